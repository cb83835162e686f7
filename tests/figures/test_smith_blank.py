import cmath
import math

import pytest

from grader.figures.raster import points_of
from grader.figures.smith_grid import FINE_RADIUS, fine_grid
from grader.figures.smith_scales import WAVELENGTH_RADIUS
from tests.figures.geometry import label_areas, overlapping_labels
from tests.figures.problems import texts
from tests.figures.samples import draw, plot

BLANK = plot("{kind: smith-blank}")


def normalised(point):
    reflection = point.conjugate() / FINE_RADIUS
    return (1 + reflection) / (1 - reflection)


def test_it_is_on_the_sheet_large_lean_and_drawn_once():
    drawing = draw(BLANK)
    assert BLANK.on == "sheet"
    assert drawing.width == pytest.approx(drawing.sketch.bounds().right - drawing.sketch.bounds().left, abs=8)
    assert 160 < drawing.width * 25.4 / 72 < 170
    assert len(drawing.svg()) < 50_000
    assert draw(BLANK, Z_C=75).svg() is drawing.svg()
    assert not overlapping_labels(drawing)


def test_each_line_of_the_grid_keeps_a_round_r_or_x():
    lines = [one for pen, outlines in fine_grid().strokes.items() if pen.layer < 2 for one in outlines]
    assert len(lines) > 150
    for line in lines:
        values = [normalised(point) for point in points_of(line) if abs(point - FINE_RADIUS) > 30]
        assert not values or any(
            all(abs(part - round(parts[0], 2)) < 0.003 * (1 + abs(part)) ** 2 for part in parts)
            for parts in ([value.real for value in values], [value.imag for value in values])
        )


def test_the_numbers_stand_at_what_they_name():
    drawing, seen = draw(BLANK), 0
    for text, area in zip(texts(drawing), label_areas(drawing), strict=True):
        centre = complex(area.left + area.right, area.top + area.bottom) / 2
        if not text.strip("−°").replace(",", "").isdigit() or centre.imag > WAVELENGTH_RADIUS + 20:
            continue
        value, seen = float(text.strip("°").replace("−", "-").replace(",", ".")), seen + 1
        degrees = -math.degrees(cmath.phase(centre))
        if text.endswith("°"):
            assert math.remainder(degrees - value, 360) == pytest.approx(0, abs=1e-6)
        elif abs(centre) > FINE_RADIUS:
            clockwise = 1 if abs(centre) > WAVELENGTH_RADIUS else -1
            assert math.remainder(180 - degrees - 720 * value * clockwise, 360) == pytest.approx(0, abs=1e-6)
        elif abs(centre.imag) < 8:
            assert normalised(centre.real + 0j).real == pytest.approx(value)
        else:
            assert normalised(centre).imag == pytest.approx(value, rel=0.1 if abs(value) < 10 else 0.2)
    assert seen == 128
