"""Sampling a function finely enough that its jumps, corners and poles come out sharp."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from grader.formulas.arithmetic import Reals

Function = Callable[[Reals], Reals]  # NaN where it has no real value
_EVEN = 401
_PARTS, _ROUNDS = 8, 7
_MOST_POINTS = 20_000
_BESIDE_POLE = 1e-6  # of the range


class Trace(NamedTuple):
    """A curve in SI. A height of NaN breaks it."""

    places: Reals
    heights: Reals
    low: float  # what an axis must cover, which beside a pole is not everything
    high: float
    poles: tuple[float, ...] = ()

    def height_at(self, place: float) -> float:
        """At a jump, the value after it."""
        if not (len(self.places) and self.places[0] <= place <= self.places[-1]):
            return np.nan
        return float(np.interp(place + 1e-8 * (self.places[-1] - self.places[0]), self.places, self.heights))


EMPTY = Trace(np.empty(0), np.empty(0), 0, 0)


def trace(function: Function, start: float, end: float) -> Trace:
    if not (-1e30 < start < end < 1e30 and end - start > 1e-6 * abs(end)):
        return EMPTY
    places = np.linspace(start, end, _EVEN)
    heights = function(np.minimum(places, end - 1e-10 * (end - start)))  # a jump at the very end is not shown
    usual = heights[~np.isnan(heights)]
    if not len(usual):
        return EMPTY
    low, middle, high = np.quantile(usual, (0.1, 0.5, 0.9)).tolist()
    size = max(high - low, 1e-3 * abs(middle)) or float(np.ptp(usual))
    for _ in range(_ROUNDS):
        rough = _rough_intervals(places, heights, 1e-3 * size + 0.02 * np.maximum(abs(heights - middle) - 3 * size, 0))
        if not len(rough) or len(places) + len(rough) * _PARTS > _MOST_POINTS:
            break
        added = (places[rough, None] + np.diff(places)[rough, None] * np.arange(1, _PARTS) / _PARTS).ravel()
        after = np.repeat(rough + 1, _PARTS - 1)
        places, heights = np.insert(places, after, added), np.insert(heights, after, function(added))

    beside = _BESIDE_POLE * (end - start)
    far = np.flatnonzero(abs(heights - middle) > 3 * size)
    around = np.fmax(*(abs(function(places[far] + side) - middle) for side in (-beside, beside)))
    at_poles = far[abs(heights[far] - middle) > around + size]  # a spike too narrow to have a top
    if not len(at_poles):
        return Trace(places, heights, float(np.nanmin(heights)), float(np.nanmax(heights)))
    heights[at_poles] = np.nan
    poles = places[at_poles][np.diff(places[at_poles], prepend=-np.inf) > beside]
    low, high = max(low - size / 2, float(usual.min())), min(high + size / 2, float(usual.max()))
    return Trace(places, heights, low, high, tuple(poles.tolist()))


def _rough_intervals(places: Reals, heights: Reals, tolerances: Reals) -> np.ndarray:
    """Those beside a point that lies off the chord of its neighbours, and those in which the curve begins or ends."""
    shares = (places[1:-1] - places[:-2]) / (places[2:] - places[:-2])
    is_off = abs(heights[:-2] + (heights[2:] - heights[:-2]) * shares - heights[1:-1]) > tolerances[1:-1]
    return np.flatnonzero(np.append(is_off, False) | np.insert(is_off, 0, False) | np.diff(np.isnan(heights)))


def essential(xs: Reals, ys: Reals, tolerance: float) -> list[int]:
    """The indices of the points without which a line would move by more than `tolerance`, and of its breaks."""
    points = xs + 1j * np.nan_to_num(ys)
    edges = np.flatnonzero(np.diff(np.isnan(ys), prepend=True, append=True)).tolist()
    pending = [(first, after - 1) for first, after in zip(edges[::2], edges[1::2], strict=True)]
    kept = {index for first, last in pending for index in (first, last, last + 1) if index < len(xs)}
    while pending:
        first, last = pending.pop()
        if last - first < 2:
            continue
        chord, spokes = points[last] - points[first], points[first + 1 : last] - points[first]
        shares = np.clip((spokes * chord.conjugate()).real / (abs(chord) ** 2 or 1), 0, 1)
        distances = abs(spokes - shares * chord)
        if distances.max() > tolerance:
            farthest = first + 1 + int(distances.argmax())
            kept.add(farthest)
            pending += [(first, farthest), (farthest, last)]
    return sorted(kept)
