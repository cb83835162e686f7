"""Points on the Smith chart, and the way from the load to the input."""

import cmath
import math
import re

from grader.bank.figure_schema import ENDS
from grader.errors import InputError
from grader.figures.labels import METRES, OHMS, named_value
from grader.figures.plot_values import PlotValues
from grader.figures.sketch import (
    CURVE,
    GUIDE,
    LABEL_SIZE,
    MARK,
    MARK_GUIDE,
    SOLID,
    Area,
    Pen,
    Sketch,
    origin_beside,
    stacked,
)
from grader.figures.smith_grid import FINE_RADIUS, RADIUS, coarse_grid, fine_grid, place
from grader.figures.smith_scales import WAVELENGTH_RADIUS, draw_scales
from grader.messages import Message
from grader.quantities.unit import Dimension
from grader.typeset.box import Box
from grader.typeset.layout import layout
from grader.typeset.mathml import Math, row, text

__all__ = ["RADIUS", "draw_blank_smith", "draw_smith"]

_FARTHEST = 1.3  # an active load lies outside the chart; beyond this |Γ| it is left out
_SIDES = (1 - 1j, -1 - 1j, 1 + 1j, -1 + 1j, 1, -1, -1j, 1j)
_NORMALISED = re.compile(r"[zy](_|\d|$)")
_SAME_POINT = 0.05  # pt


def draw_blank_smith(words: dict[str, str]) -> Sketch:
    sketch = Sketch()
    sketch.include(fine_grid(), 0)
    draw_scales(sketch, words)
    return sketch


def draw_smith(values: PlotValues) -> Sketch:
    plot, labels = values.plot, values.labels
    is_fine = plot.grid == "fine"
    grid, radius = (draw_blank_smith(values.words["smith"]), FINE_RADIUS) if is_fine else (coarse_grid(), RADIUS)
    sketch = Sketch()
    for pen, outlines in grid.strokes.items():
        sketch.strokes[pen] += outlines
    load = plot.reflection or plot.load or ""
    marked = [name for mark in plot.mark for name in mark.labelled]
    reflections = {name: _point_of(name, values) for name in (load, plot.input, *plot.points) if name}
    reflections |= {name: _marked_point(name, values) for name in marked if not _is_distance(name, values)}
    points = {name: place(value, radius) for name, value in reflections.items() if abs(value) <= _FARTHEST}
    path: list[complex] = []
    if load in points and abs(points[load]) > 3:
        sketch.circle(GUIDE, 0, abs(points[load]))
        if plot.input in points:
            path = _draw_way(sketch, points[load], points[plot.input])
    inked = path[::2]
    for name, point in points.items():
        if is_fine and name in (load, plot.input) and abs(point) > 3:  # to the scales
            inked += _draw_spoke(sketch, GUIDE, point / abs(point) * WAVELENGTH_RADIUS)
        if name in marked and labels.unit(name).dimension == Dimension() and abs(point) > 3:
            inked += _draw_spoke(sketch, MARK_GUIDE, point)
        sketch.circle(MARK if name in marked else SOLID, point, 2.2)

    names = _names_by_point({name: point for name, point in points.items() if name not in ENDS}, values)
    distances = [labels.symbol(name) for name in marked if _is_distance(name, values)]
    if path and distances:
        names.append((path[len(path) // 2], distances))
    taken = [Area.of(point, Box()).grown(3) for point in points.values()]
    on_path = [Area.of(point, Box()).grown(2) for point in inked]
    for point, symbols in names:
        label = layout(row(*[part for symbol in symbols for part in (text(", "), symbol)][1:]), LABEL_SIZE)
        origin = _clear_place(label, point, radius, taken, on_path)
        sketch.write_over(label, origin)
        taken.append(Area.of(origin, label).grown(0.8))
    sketch.labels += [label for label in grid.labels if not any(map(Area.of(*label).grown(1).meets, taken))]
    stated = [layout(named_value(name, labels, plot.on), LABEL_SIZE) for name in marked]
    sketch.write(stacked(stated, centred=True), (sketch.bounds().bottom + 3) * 1j, 1j)
    return sketch


def _is_distance(name: str, values: PlotValues) -> bool:
    unit = values.labels.unit(name)
    return unit.dimension == METRES or unit.counts == "wavelength" or unit.is_angle


def _marked_point(name: str, values: PlotValues) -> complex:
    """The standing-wave ratio is read where the circle of the load meets the real axis."""
    if values.labels.unit(name).dimension not in (OHMS, OHMS.power(-1), Dimension()):
        remedy = Message("Mark an impedance, an admittance, a Γ, a standing-wave ratio or a distance.")
        raise InputError(Message("'{name}' has no place on a Smith chart", name=name), remedy=remedy)
    return _reading(name, values) if name.startswith("SWR") else _point_of(name, values)


def _point_of(name: str, values: PlotValues) -> complex:
    """A normalised impedance or admittance goes where the chart's own circles read it."""
    if not _NORMALISED.match(name) or values.labels.unit(name).dimension != Dimension():
        return values.reflection(name)
    return _reading(name, values)


def _reading(name: str, values: PlotValues) -> complex:
    return 1 if cmath.isinf(values.labels.value(name)) else 1 - 2 / (values.of(name) + 1 or math.nan)


def _names_by_point(points: dict[str, complex], values: PlotValues) -> list[tuple[complex, list[Math]]]:
    """An impedance and its Γ share a point, and so a label."""
    names: list[tuple[complex, list[Math]]] = []
    for name, point in points.items():
        shared = next((symbols for other, symbols in names if abs(other - point) < _SAME_POINT), None)
        if shared is None:
            names.append((point, [values.labels.symbol(name)]))
        else:
            shared.append(values.labels.symbol(name))
    return names


def _draw_spoke(sketch: Sketch, pen: Pen, end: complex) -> list[complex]:
    """Returns points along it, for labels to keep off."""
    sketch.line(pen, 0, end)
    return [end * reach / abs(end) for reach in range(0, int(abs(end)), 6)]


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


def _clear_place(label: Box, point: complex, radius: float, taken: list[Area], on_path: list[Area]) -> complex:
    """On the first side where it covers no other label or point, and if it can be helped, not the arc or the rim."""
    outwards_first = sorted(_SIDES, key=lambda side: -(side / abs(side) * point.conjugate()).real)
    places = (origin_beside(label, point + reach * side, side) for reach in range(4, 400, 7) for side in outwards_first)
    for attempt, origin in enumerate(places):
        area = Area.of(origin, label).grown(0.8)
        is_tidy = not any(map(area.meets, on_path)) and not _crosses_rim(area, radius)
        if (is_tidy or attempt >= 2 * len(_SIDES)) and not any(map(area.meets, taken)):
            break
    return origin


def _crosses_rim(area: Area, radius: float) -> bool:
    return len({math.hypot(x, y) > radius for x in (area.left, area.right) for y in (area.top, area.bottom)}) > 1
