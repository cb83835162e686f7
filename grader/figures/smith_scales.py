"""The scales round and under the large Smith chart."""

import cmath
import math

from grader.figures.axes import TICK_SIZE
from grader.figures.sketch import THIN, Sketch, arc, stacked
from grader.figures.smith_grid import FINE_RADIUS, MAJOR, NUMBER_SIZE, place
from grader.typeset.box import Box
from grader.typeset.layout import layout
from grader.typeset.mathml import text
from grader.typeset.numbers import number_math

WAVELENGTH_RADIUS = FINE_RADIUS + 35
_OUTSIDE = WAVELENGTH_RADIUS + 19
_DEGREES_PER_TICK = 2
_WAVELENGTH_TICKS = 250  # in the half wavelength of one turn


def draw_scales(sketch: Sketch, words: dict[str, str]) -> None:
    _draw_angles(sketch)
    _draw_wavelengths(sketch)
    _draw_modulus(sketch, words["modulus"])
    for key, corner in (("generator", -1 - 1j), ("load", -1 + 1j), ("upper", 1 - 1j), ("lower", 1 + 1j)):
        lines = [layout(text(line), TICK_SIZE) for line in words[key].splitlines()]
        sketch.write(stacked(lines), complex(corner.real * (_OUTSIDE - 4), corner.imag * (_OUTSIDE - 8)), -corner)
    for way in (1, -1):
        start, sweep = math.pi + way * math.radians(36), way * math.radians(18)
        sketch.strokes[THIN].append(arc(0, _OUTSIDE + 2, start, 0.97 * sweep))
        sketch.head(cmath.rect(_OUTSIDE + 2, start + sweep), cmath.rect(way, start + sweep) * 1j)


def _number(value: float) -> Box:
    return layout(number_math(value), NUMBER_SIZE)


def _beside(sketch: Sketch, label: Box, spoke: complex, radius: float, side: int) -> None:
    """Just outside a circle, or with a `side` of −1 just inside it."""
    reach = (abs(spoke.real) * label.width + abs(spoke.imag) * label.height) / 2
    sketch.write(label, spoke * (radius + side * (reach + 1.6)))


def _draw_angles(sketch: Sketch) -> None:
    for degrees in range(180, -180, -_DEGREES_PER_TICK):
        spoke = place(cmath.rect(1, math.radians(degrees)), 1)
        sketch.line(MAJOR, spoke * FINE_RADIUS, spoke * (FINE_RADIUS + (2.2 if degrees % 10 else 4)))
        if degrees % 20 == 0:
            label = layout(text(f"{degrees}°".replace("-", "−")), NUMBER_SIZE)
            _beside(sketch, label, spoke, FINE_RADIUS + 4, 1)


def _draw_wavelengths(sketch: Sketch) -> None:
    """Both run from the short circuit: the outer numbers clockwise, the inner ones the other way."""
    sketch.circle(MAJOR, 0, WAVELENGTH_RADIUS)
    for tick in range(_WAVELENGTH_TICKS):
        spoke, reach = cmath.rect(1, math.pi + math.tau * tick / _WAVELENGTH_TICKS), 1.4 if tick % 5 else 2.8
        sketch.line(MAJOR, spoke * (WAVELENGTH_RADIUS - reach), spoke * (WAVELENGTH_RADIUS + reach))
        if tick % 10 == 0:
            for count, side in ((tick, 1), (-tick % _WAVELENGTH_TICKS, -1)):
                _beside(sketch, _number(count / _WAVELENGTH_TICKS / 2), spoke, WAVELENGTH_RADIUS + 2.8 * side, side)


def _draw_modulus(sketch: Sketch, title: str) -> None:
    """A ruler for the compass, as long as the chart's radius."""
    level = (WAVELENGTH_RADIUS + 20) * 1j
    sketch.line(MAJOR, level, level + FINE_RADIUS)
    for tick in range(51):
        at = level + FINE_RADIUS * tick / 50
        sketch.line(MAJOR, at, at + (2.2j if tick % 5 else 4j))
        if tick % 5 == 0:
            sketch.write(_number(tick / 50), at + 5.5j, 1j)
    sketch.write(layout(text(title), TICK_SIZE), level - 7 + 4j, -1)
