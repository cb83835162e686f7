"""Traced curves on axes that suit them, and what a student can read off those axes."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from grader.figures.axes import Axes, Scale, scale_for
from grader.figures.callouts import Level, draw_marks
from grader.figures.marks import Spot, fits, on_neither_axis
from grader.figures.plot_values import PlotValues
from grader.figures.sketch import CURVES, GUIDE
from grader.figures.tracing import Trace, essential
from grader.formulas.arithmetic import Reals
from grader.quantities.unit import Unit
from grader.typeset.mathml import Math

_SHARP_TURN = math.radians(10)
_NEAR = 0.75  # pt
_ON_FINE_GRID = 1.8  # a curve's width, so that it shows where it runs along a line


class Extent(NamedTuple):
    """What an axis is to cover, in SI."""

    title: Math
    unit: Unit
    low: float
    high: float


def height_of(traces: Sequence[Trace], spots: Sequence[Spot]) -> tuple[float, float]:
    """From zero, with a little room beyond the curves."""
    levels = [0, *(end for one in traces for end in (one.low, one.high)), *(spot.level or 0 for spot in spots)]
    levels = list(filter(math.isfinite, levels))
    return 1.03 * min(levels), 1.03 * max(levels)


class Graph:
    """On the sheet it is larger, and has a fine grid through the values that are to be read."""

    def __init__(self, values: PlotValues, across: Extent, up: Extent, traces: Sequence[Trace]) -> None:
        self.values, self.traces = values, traces
        for name in values.plot.readable:
            if not any(fits(values.labels.unit(name), extent.unit) for extent in (across, up)):
                raise on_neither_axis(name)
        on_sheet = values.plot.on == "sheet"
        self.pens = [pen._replace(width=_ON_FINE_GRID) if on_sheet else pen for pen in CURVES]
        self.x = scale_for(*across, 380 if on_sheet else 240, 10, self._to_read(across))
        self.y = scale_for(*up, 160 if on_sheet else 105, 8 if on_sheet else 6, self._to_read(up))

    def _to_read(self, extent: Extent) -> list[float]:
        plot, labels = self.values.plot, self.values.labels
        numbers = [self.values.of(name).real for name in plot.readable if fits(labels.unit(name), extent.unit)]
        return [0, *filter(math.isfinite, numbers)] if plot.on == "sheet" else []

    def draw(self, spots: Sequence[Spot], levels: Sequence[Level] = ()) -> Axes:
        axes = Axes(self.x, self.y)
        for one, pen in zip(self.traces, self.pens, strict=False):
            xs, ys = self._on_paper(one)
            kept = essential(xs, np.clip(ys, -1, self.y.length + 1), 0.08)
            axes.curve(zip(one.places[kept].tolist(), one.heights[kept].tolist(), strict=True), pen)
            for x in map(self.x.place, one.poles):
                if 1 < x < axes.width:
                    axes.sketch.line(GUIDE, x, x + axes.height * 1j)
        draw_marks(axes, spots, lambda place: [one.height_at(place) for one in self.traces], levels)
        return axes

    def can_be_read(self, name: str) -> bool:
        """Whether the value is on a line of the grid, at which a curve ends, jumps, turns or crosses zero."""
        unit, value = self.values.labels.unit(name), self.values.of(name)
        landmarks = np.concatenate([np.empty(0), *map(self._landmarks, self.traces)])
        for scale, coordinates in ((self.x, landmarks.real), (self.y, landmarks.imag)):
            place = scale.place(value.real)
            if fits(unit, scale.unit) and not value.imag and -1e-6 <= place <= scale.length + 1e-6:
                cell = scale.length / scale.steps / scale.fine_steps
                if abs(math.remainder(place, cell)) < 0.01 and (abs(coordinates - place) < _NEAR).any():
                    return True
        return False

    def _on_paper(self, one: Trace) -> tuple[Reals, Reals]:
        """In pt from the lower left corner."""

        def placed(scale: Scale, values: Reals) -> Reals:
            return (values / scale.unit.scale - scale.low) / (scale.high - scale.low) * scale.length

        return placed(self.x, one.places), placed(self.y, one.heights)

    def _landmarks(self, one: Trace) -> np.ndarray:
        xs, ys = self._on_paper(one)
        points = (xs + 1j * ys)[~np.isnan(ys)]
        if not len(points):
            return points
        steps = np.diff(points)
        turns = (abs(np.diff(np.angle(steps))) > _SHARP_TURN) | (steps[1:].imag * steps[:-1].imag < 0)
        zeros = points[1:][np.diff(points.imag > self.y.place(0))]
        seen = np.concatenate([points[[0, -1]], points[1:-1][turns], zeros])
        poles = [complex(self.x.place(pole), math.nan) for pole in one.poles]
        return np.concatenate([seen[(seen.imag > -_NEAR) & (seen.imag < self.y.length + _NEAR)], poles])
