import cmath
import math
import random

import pytest

from grader.errors import InputError
from grader.figures.sketch import BOLD_GRID, CURVE, FINE_GRID, GRID, GUIDE, SOLID
from grader.figures.smith import RADIUS
from tests.figures.geometry import overlapping_labels
from tests.figures.samples import PLOTS, draw, plot

EXERCISE = plot("{kind: standing-wave, on: sheet, U_max: U_max, U_min: U_min, z_min: z_min, wavelength: lam}")
ODD = [0, -1, -50, 1e-300, 1e300, math.inf, math.nan, complex(math.inf, math.nan), 50j, 1e-7, 900, 30 + 1e5j, 0.25]


def curve(drawing):
    return [segment[0] for outline in drawing.sketch.strokes[CURVE] if len(outline) > 2 for segment in outline]


def grid_lines(drawing):
    return [line for pen in (BOLD_GRID, GRID, FINE_GRID) for line in drawing.sketch.strokes[pen]]


def reader(drawing):
    """Turns a point into values as a student does, from the numbers printed along the axes."""
    numbers = {}
    for origin, box in drawing.sketch.labels:
        text = "".join(run.text for run in box.runs).replace(",", ".").replace("−", "-")
        if text.lstrip("-").replace(".", "").isdigit():
            numbers[origin + box.width / 2] = float(text)
    baseline = max(at.imag for at in numbers)
    across = sorted((at.real, value) for at, value in numbers.items() if at.imag == baseline)
    up = [value for at, value in numbers.items() if at.imag != baseline]
    height = max(segment[0].imag for outline in grid_lines(drawing) for segment in outline)

    def read(point):
        x = across[0][1] + point.real / across[-1][0] * (across[-1][1] - across[0][1])
        return x, max(up) - point.imag / height * (max(up) - min(up))

    return read


def dots(drawing):
    return [(outline[0][0] + outline[1][-1]) / 2 for outline in drawing.sketch.strokes[SOLID] if len(outline[1]) == 3]


@pytest.mark.parametrize("example", PLOTS)
def test_examples_of_the_manual_have_no_overlapping_labels(example):
    dice = random.Random(3)
    for _ in range(30):
        load, lam = complex(dice.uniform(0, 300), dice.uniform(-300, 300)), 10 ** dice.uniform(-2, 3)
        drawing = draw(example, Z_T=load, Z_in=load * dice.choice([1, 0.3j]), lam=lam, l_2=lam * dice.uniform(0, 9))
        assert not overlapping_labels(drawing)


@pytest.mark.parametrize("example", PLOTS)
def test_odd_values_give_a_small_finite_drawing(example):
    dice = random.Random(4)
    single = [{name: value} for name in example.names() for value in ODD]
    for values in single + [{name: dice.choice(ODD) for name in example.names()} for _ in range(60)]:
        svg = draw(example, **values).svg()
        assert "nan" not in svg and "inf" not in svg, values
        assert len(svg) < 30_000, values


def test_standing_wave_is_the_voltage_of_the_line_equations():
    drawing = draw(plot("{kind: standing-wave, load: Z_T, Z_C: Z_C, gamma: gamma, incident: U_plus, length: l}"))
    at_load = (50 - 25j) * 2 * (65 + 80j) / (65 + 80j + 50)
    points = list(map(reader(drawing), curve(drawing)))
    assert (points[0][0], points[-1][0]) == pytest.approx((0, 12))
    for z, voltage in points:
        angle = (0.05 + 1.3j) * z
        assert voltage == pytest.approx(abs(at_load * (cmath.cosh(angle) + 50 / (65 + 80j) * cmath.sinh(angle))))


def test_an_exercise_has_grid_lines_through_what_must_be_read():
    dice = random.Random(5)
    for _ in range(200):
        highest, half_wave = dice.randint(2, 30), dice.randint(4, 37)
        lowest, first = dice.randrange(highest), dice.randrange(half_wave)
        drawing = draw(EXERCISE, U_max=highest, U_min=lowest, z_min=first / 100, lam=half_wave / 50)
        read = reader(drawing)
        lines = grid_lines(drawing)
        xs, ys = ({0, *(round(read(line[0][0])[axis], 6) for line in lines)} for axis in (0, 1))
        assert {first, first + half_wave} <= xs
        assert {lowest, highest} <= ys
        points = {(round(x, 6), round(y, 6)) for x, y in map(read, curve(drawing))}
        assert {(first, lowest), (first + half_wave, lowest)} <= points
        assert max(y for _, y in points) == highest


def test_an_exercise_gives_nothing_away():
    drawing = draw(EXERCISE)
    assert GUIDE not in drawing.sketch.strokes
    assert not any(letter.isdigit() for letter in drawing.description)
    assert "M" not in "".join(run.text for _, box in drawing.sketch.labels for run in box.runs)


@pytest.mark.parametrize(("at", "sign"), [("input", -1), ("load", 1)])
def test_the_incident_wave_decays_towards_the_load(at, sign):
    drawing = draw(plot(f"{{kind: waves, incident: U_plus, gamma: gamma, length: l, at: {at}}}"))
    for x, u in map(reader(drawing), curve(drawing)):
        assert u == pytest.approx(math.exp(sign * 0.05 * x) * math.sin(sign * 1.3 * x - math.atan(0.5)), abs=1e-9)


@pytest.mark.parametrize("length", [0.05, 0.41, 60.05])
@pytest.mark.parametrize(("end", "law"), [("short", math.tan), ("open", lambda angle: -1 / math.tan(angle))])
def test_the_working_point_of_a_stub(end, law, length):
    drawing = draw(plot(f"{{kind: stub, load: {end}, Z_C: Z_C, length: l_2, wavelength: lam}}"), l_2=length)
    (point,) = map(reader(drawing), dots(drawing))
    assert point == pytest.approx((100 * length, 50 * law(math.tau * length / 0.6)))
    for piece in drawing.sketch.strokes[CURVE]:  # a reactance only rises, so no piece jumps across a pole
        heights = [segment[0].imag for segment in piece]
        assert heights == sorted(heights, reverse=True)


def test_smith_chart_turns_clockwise_from_the_load_to_the_input():
    drawing = draw(plot("{kind: smith, load: Z_T, input: Z_in, Z_C: Z_C}"), Z_T=50 + 50j, Z_in=25 - 25j)
    assert dots(drawing) == pytest.approx([RADIUS * (0.2 - 0.4j), RADIUS * (-0.2 + 0.4j)])
    assert max(point.real for point in curve(drawing)) == pytest.approx(RADIUS * math.sqrt(0.2), rel=0.01)


def test_an_impedance_needs_the_line():
    with pytest.raises(InputError, match="Z_C"):
        draw(plot("{kind: smith, reflection: Gamma_T, input: Z_in}"))
