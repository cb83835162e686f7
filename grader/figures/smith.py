"""The Smith chart."""

import cmath
import math
from functools import cache

from grader.bank.figure_schema import ENDS
from grader.figures.plot_values import PlotValues
from grader.figures.sketch import BACKING, CURVE, GRID, GUIDE, LABEL_SIZE, SOLID, WIRE, Area, Sketch, arc, origin_beside
from grader.typeset.box import Box, rectangle
from grader.typeset.layout import layout
from grader.typeset.numbers import number_math

RADIUS = 68.0
_GRID_VALUES = (0.2, 0.5, 1, 2, 5)
_GRID_SIZE = 6.5
_FARTHEST = 1.3  # an active load lies outside the chart; beyond this |Γ| it is left out
_SIDES = (1 - 1j, -1 - 1j, 1 + 1j, -1 + 1j, 1, -1, -1j, 1j)


def draw_smith(values: PlotValues) -> Sketch:
    plot = values.plot
    sketch = Sketch()
    grid = _grid()
    for pen, outlines in grid.strokes.items():
        sketch.strokes[pen] += outlines
    load = plot.reflection or plot.load or ""
    reflections = {name: values.reflection(name) for name in (load, plot.input, *plot.points) if name}
    points = {name: _place(value) for name, value in reflections.items() if abs(value) <= _FARTHEST}
    path: list[complex] = []
    if load in points and abs(points[load]) > 3:
        sketch.circle(GUIDE, 0, abs(points[load]))
        if plot.input in points:
            path = _draw_way(sketch, points[load], points[plot.input])

    taken = [Area.of(point, Box()).grown(3) for point in points.values()]
    on_path = [Area.of(point, Box()).grown(2) for point in path[::2]]
    for name, point in points.items():
        sketch.circle(SOLID, point, 2.2)
        if name not in ENDS:
            taken.append(_name_point(sketch, layout(values.labels.symbol(name), LABEL_SIZE), point, taken, on_path))
    sketch.labels += [label for label in grid.labels if not any(map(Area.of(*label).grown(1).meets, taken))]
    return sketch


def _place(reflection: complex) -> complex:
    return RADIUS * reflection.conjugate()


@cache
def _grid() -> Sketch:
    grid = Sketch()
    grid.circle(WIRE, 0, RADIUS)
    grid.line(GRID, -RADIUS, RADIUS)
    for value in _GRID_VALUES:
        grid.circle(GRID, RADIUS * value / (1 + value), RADIUS / (1 + value))
        grid.write(layout(number_math(value), _GRID_SIZE), RADIUS * (value - 1) / (value + 1) - 1 + 1.5j, -1 + 1j)
        for reactance in (value, -value):
            sweep = math.copysign(2 * math.atan(value), reactance)
            centre = _place(1 + 1j / reactance)
            grid.strokes[GRID].append(arc(centre, RADIUS / value, math.copysign(math.pi / 2, reactance), sweep))
            rim = _place((reactance * 1j - 1) / (reactance * 1j + 1))
            label = layout(number_math(reactance * 1j), _GRID_SIZE)
            clearance = 2 + (abs(rim.real) * label.width + abs(rim.imag) * label.height) / (2 * RADIUS)
            grid.write(label, rim * (1 + clearance / RADIUS))
    return grid


def _draw_way(sketch: Sketch, start: complex, end: complex) -> list[complex]:
    """Clockwise, towards the generator, without the whole turns; inwards on a lossy line."""
    sweep = round(cmath.phase(end / start), 9) % math.tau
    steps = max(2, round(sweep * 12))
    path = [
        cmath.rect(abs(start) + (abs(end) - abs(start)) * step / steps, cmath.phase(start) + sweep * step / steps)
        for step in range(steps + 1)
    ]
    sketch.line(CURVE, *path)
    if steps > 3 and abs(start) * sweep > 16:
        middle = steps // 2
        direction = path[middle + 1] - path[middle - 1]
        sketch.head(path[middle] + 3 * direction / abs(direction), direction)
    return path


def _name_point(sketch: Sketch, label: Box, point: complex, taken: list[Area], on_path: list[Area]) -> Area:
    """On the first side where it covers no other label or point, and if it can be helped, not the arc or the rim."""
    outwards_first = sorted(_SIDES, key=lambda side: -(side / abs(side) * point.conjugate()).real)
    places = (origin_beside(label, point + reach * side, side) for reach in range(4, 400, 7) for side in outwards_first)
    for attempt, origin in enumerate(places):
        area = Area.of(origin, label).grown(0.8)
        is_tidy = not any(map(area.meets, on_path)) and not _crosses_rim(area)
        if (is_tidy or attempt >= 2 * len(_SIDES)) and not any(map(area.meets, taken)):
            break
    corner = complex(area.left, area.top)
    sketch.strokes[BACKING].append(rectangle(corner, area.right - area.left, area.bottom - area.top))
    sketch.labels.append((origin, label))
    return area


def _crosses_rim(area: Area) -> bool:
    return len({math.hypot(x, y) > RADIUS for x in (area.left, area.right) for y in (area.top, area.bottom)}) > 1
