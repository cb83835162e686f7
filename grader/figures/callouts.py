"""Marked points and levels. Their labels stand outside the frame, where no curve can run through them."""

import math
from collections.abc import Callable, Sequence
from typing import NamedTuple

from grader.figures.axes import Axes
from grader.figures.marks import Spot
from grader.figures.sketch import GUIDE, LABEL_SIZE, MARK, MARK_GUIDE, Pen, spread, stacked
from grader.typeset.layout import layout
from grader.typeset.mathml import Math, row, text

DOT = 2.3
HeightsAt = Callable[[float], list[float]]  # the curves' values at a place


class Level(NamedTuple):
    value: float
    label: Math
    pen: Pen = GUIDE


def draw_marks(axes: Axes, spots: Sequence[Spot], heights_at: HeightsAt | None, levels: Sequence[Level] = ()) -> None:
    """`levels` are the plot's own. A mark at the same height takes the place of one."""
    marked = [Level(spot.level or 0, spot.labels[0], MARK_GUIDE) for spot in spots if spot.place is None]
    heights = [axes.y.place(level.value) for level in marked]
    kept = [level for level in levels if not any(abs(axes.y.place(level.value) - taken) < 0.01 for taken in heights)]
    _draw_levels(axes, [*kept, *marked])
    _draw_places(axes, [spot for spot in spots if spot.place is not None], heights_at)


def _within(coordinate: float, most: float) -> float:
    return min(max(coordinate, 0), most) if not math.isnan(coordinate) else most


def _draw_levels(axes: Axes, levels: list[Level]) -> None:
    levels.sort(key=lambda level: _within(axes.point(0, level.value).imag, axes.height))
    heights = [axes.point(0, level.value).imag for level in levels]
    boxes = [layout(level.label, LABEL_SIZE) for level in levels]
    wanted = [_within(height, axes.height) for height in heights]
    centres = spread(wanted, [max(box.height + 1, 12) for box in boxes], -math.inf, axes.height - 2)
    edge = axes.width + (4 if axes.zero.imag == axes.height else 15)  # clear of the axis's arrow
    for level, height, box, centre in zip(levels, heights, boxes, centres, strict=True):
        if axes.holds(height * 1j):
            axes.sketch.line(level.pen, height * 1j, axes.width + height * 1j, complex(edge - 1, centre))
        axes.sketch.write(box, complex(edge, centre), 1)


def _draw_places(axes: Axes, spots: list[Spot], heights_at: HeightsAt | None) -> None:
    """A place beyond the frame keeps its label, with an arrow that points to it."""
    spots.sort(key=lambda spot: _within(axes.x.place(spot.place or 0), axes.width))
    boxes, wanted = [], []
    for spot in spots:
        place = spot.place or 0
        x, lines = axes.x.place(place), list(spot.labels)
        if axes.spans(x):
            _draw_point(
                axes, place, [spot.level] if spot.level is not None else heights_at(place) if heights_at else []
            )
        elif lines and math.isfinite(x):
            lines[-1] = row(lines[-1], text(" →")) if x > 0 else row(text("← "), lines[-1])
        if lines:
            boxes.append(stacked([layout(line, LABEL_SIZE) for line in lines], centred=True))
            wanted.append(x)
    sizes = [box.width + 10 for box in boxes]
    centres = spread([_within(x, axes.width) for x in wanted], sizes, 0, axes.width + 30)
    top = min([-8.0, *(origin.imag - box.ascent - 1 for origin, box in axes.sketch.labels if origin.real > axes.width)])
    for x, box, centre in zip(wanted, boxes, centres, strict=True):
        if axes.spans(x):
            reach = max(box.width / 2 - 6, 0)
            axes.sketch.line(MARK_GUIDE, x, complex(min(max(x, centre - reach), centre + reach), top + 1))
        axes.sketch.write(box, complex(centre, top), -1j)


def _draw_point(axes: Axes, place: float, heights: list[float]) -> None:
    x = axes.x.place(place)
    axes.sketch.line(MARK_GUIDE, x, x + axes.height * 1j)
    for point in (axes.point(place, height) for height in heights):
        if axes.holds(point):
            axes.sketch.circle(MARK, point, DOT)
