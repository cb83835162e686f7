"""The two grids of the Smith chart: a small one for solutions, and one to work on with ruler and compass."""

import cmath
import math
from collections import defaultdict
from functools import cache

from grader.figures.sketch import GRID, WIRE, Pen, Sketch, arc, origin_beside
from grader.typeset.box import Outline
from grader.typeset.layout import layout
from grader.typeset.numbers import number_math

RADIUS = 68.0
FINE_RADIUS = 184.0
NUMBER_SIZE = 6.5
MAJOR = Pen(1, "#303030", 0.45)
_MINOR = Pen(0, "#909090", 0.25)  # dark enough to survive a photocopier
_COARSE_VALUES = (0.2, 0.5, 1, 2, 5)
_NUMBERED = (0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 1, 1.2, 1.4, 1.6, 1.8, 2, 3, 4, 5, 10, 20)
# Where both r and |x| are within a limit, the circles are that step apart: about 1 to 2 mm.
_STEPS = {0.5: 0.02, 1: 0.05, 2: 0.1, 3: 0.2, 5: 0.5, 10: 1, 20: 5}
_ENDLESS = 1e6


def place(reflection: complex, radius: float) -> complex:
    return radius * reflection.conjugate()


def _point(normalised: complex, radius: float) -> complex:
    return place((normalised - 1) / (normalised + 1), radius)


@cache
def coarse_grid() -> Sketch:
    grid = Sketch()
    grid.circle(WIRE, 0, RADIUS)
    grid.line(GRID, -RADIUS, RADIUS)
    for value in _COARSE_VALUES:
        grid.circle(GRID, RADIUS * value / (1 + value), RADIUS / (1 + value))
        grid.write(layout(number_math(value), NUMBER_SIZE), _point(value, RADIUS) - 1 + 1.5j, -1 + 1j)
        for reactance in (value, -value):
            grid.strokes[GRID].append(_reactance_arc(reactance, 0, _ENDLESS, RADIUS))
            rim = _point(reactance * 1j, RADIUS)
            label = layout(number_math(reactance * 1j), NUMBER_SIZE)
            clearance = 2 + (abs(rim.real) * label.width + abs(rim.imag) * label.height) / (2 * RADIUS)
            grid.write(label, rim * (1 + clearance / RADIUS))
    return grid


@cache
def fine_grid() -> Sketch:
    grid = Sketch()
    grid.circle(WIRE, 0, FINE_RADIUS)
    grid.line(MAJOR, -FINE_RADIUS, FINE_RADIUS)
    grid.circle(WIRE, 0, 1.6)
    for value, stretches in _stretches().items():
        pen = MAJOR if value in _NUMBERED else _MINOR
        for start, end in stretches:
            halves = [(start, end), (-end, -start)] if start else [(-end, end)]
            grid.strokes[pen] += [_resistance_arc(value, *half) for half in halves]
            grid.strokes[pen] += [_reactance_arc(sign * value, start, end, FINE_RADIUS) for sign in (1, -1)]
    for index, value in enumerate(_NUMBERED):
        label = layout(number_math(value), NUMBER_SIZE)
        side = 1j if 0.5 < value <= 2 and index % 2 == 0 else -1j  # by turns, where they crowd
        grid.write_over(label, origin_beside(label, _point(value, FINE_RADIUS) + 3 * side, side), 0.4)
        for reactance in (value, -value):
            label, rim = layout(number_math(reactance), NUMBER_SIZE), _point(reactance * 1j, 1)
            inwards = 2.5 + (abs(rim.real) * label.width + abs(rim.imag) * label.height) / 2
            resistance = inwards / FINE_RADIUS * (1 + reactance**2) / 2  # moves it so far along its own arc
            at = _point(complex(resistance, reactance), FINE_RADIUS) if value < 10 else rim * (FINE_RADIUS - inwards)
            grid.write_over(label, origin_beside(label, at, 0), 0.4)
    return grid


def _stretches() -> dict[float, list[tuple[float, float]]]:
    """For each circle of r, between which |x| it is drawn; and the same with r and x exchanged."""
    stretches: dict[float, list[tuple[float, float]]] = defaultdict(list)
    zones = {limit: [round(step * n, 2) for n in range(1, round(limit / step) + 1)] for limit, step in _STEPS.items()}
    zones[_ENDLESS] = [10, 20, 50]
    inner = 0.0
    for limit, circles in zones.items():
        for value in circles:
            start = 0 if value > inner else inner
            if stretches[value] and stretches[value][-1][1] == start:
                start = stretches[value].pop()[0]
            stretches[value].append((start, limit))
        inner = limit
    for value in _NUMBERED:  # these run unbroken, so that the eye can follow them from their numbers
        stretches[value] = [(0, _ENDLESS if value in (1, 2, 5) else stretches[value][-1][1])]
    return stretches


def _resistance_arc(resistance: float, start: float, end: float) -> Outline:
    """Between two reactances."""
    first, last = (2 * math.atan(reactance / (1 + resistance)) for reactance in (start, end))
    size = FINE_RADIUS / (1 + resistance)
    return arc(FINE_RADIUS - size, size, math.pi + first, last - first)


def _reactance_arc(reactance: float, start: float, end: float, radius: float) -> Outline:
    """Between two resistances."""
    centre = place(1 + 1j / reactance, radius)
    first, last = (_point(complex(resistance, reactance), radius) - centre for resistance in (start, end))
    return arc(centre, radius / abs(reactance), cmath.phase(first), cmath.phase(last / first))
