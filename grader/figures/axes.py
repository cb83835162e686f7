"""A frame with a grid, ticks and titles, and curves clipped to it."""

import cmath
import math
from collections.abc import Iterable, Sequence
from itertools import pairwise
from typing import NamedTuple

from grader.figures.sketch import BOLD_GRID, CURVE, FINE_GRID, GRID, LABEL_SIZE, Pen, Sketch
from grader.quantities.unit import NO_UNIT, Unit
from grader.typeset.box import Box
from grader.typeset.layout import layout
from grader.typeset.mathml import Math, row, text
from grader.typeset.numbers import number_math

TICK_SIZE = 8.0
_FINEST_CELL = 3.8  # pt: any closer and lines cannot be counted
_SANE = 1e30


class Scale(NamedTuple):
    """An axis. Its ends and steps are in `unit`."""

    title: Math
    unit: Unit
    low: float
    high: float
    step: float
    length: float
    fine_steps: int = 1  # grid cells to a step

    def place(self, value_in_si: float) -> float:
        return (value_in_si / self.unit.scale - self.low) / (self.high - self.low) * self.length

    @property
    def ends_in_si(self) -> tuple[float, float]:
        return self.low * self.unit.scale, self.high * self.unit.scale

    @property
    def steps(self) -> int:
        return round((self.high - self.low) / self.step)

    def pen_for(self, cell: int) -> Pen:
        """A fine grid is like graph paper: numbered lines are the darkest, then every fifth."""
        if cell % self.fine_steps == 0:
            return BOLD_GRID if self.fine_steps > 1 else GRID
        return GRID if self.fine_steps % 5 == 0 and cell % 5 == 0 else FINE_GRID


def scale_for(
    title: Math, unit: Unit, low: float, high: float, length: float, most_steps: int, readable: Sequence[float] = ()
) -> Scale:
    """An axis with round ends that covers `low` to `high`, in SI. Fine lines pass through the `readable` values."""
    low, high = low / unit.scale, high / unit.scale
    if not (1 / _SANE < high - low < _SANE and high - low > abs(high) * 1e-9):
        low, high = 0, 1
    least = (high - low) / most_steps
    decade = 10.0 ** math.floor(math.log10(least))
    step = next(factor * decade for factor in (1, 2, 5, 10, 20) if factor * decade >= least * (1 - 1e-9))
    low, high = math.floor(low / step + 1e-9) * step, math.ceil(high / step - 1e-9) * step
    scale = Scale(title, unit, low, high, step, length)
    if not readable:
        return scale
    round_parts = {1: (2, 5, 4, 10, 20), 2: (2, 4, 10, 8, 20), 5: (5, 10, 2, 20, 25)}[int(f"{step:e}"[0])]
    fitting = [parts for parts in round_parts if length / scale.steps / parts >= _FINEST_CELL] or [1]

    def misses(parts: int) -> int:
        return sum(abs(math.remainder(value / unit.scale / step * parts, 1)) > 1e-6 for value in readable)

    usual = max(parts for parts in fitting if parts in (1, 2, 4, 5, 10))
    return scale._replace(fine_steps=min([usual, *fitting], key=misses))


class Axes:
    """The top left corner of the frame is the sketch's origin."""

    def __init__(self, x: Scale, y: Scale) -> None:
        self.x, self.y = x, y
        self.width, self.height = x.length, y.length
        self.sketch = Sketch()
        foot = self.height * 1j
        for scale, along, across, start in ((x, 1, foot, 0j), (y, -1j, self.width, foot)):
            cells = scale.steps * scale.fine_steps
            for cell in range(1, cells + 1):
                at = start + along * scale.length * cell / cells
                self.sketch.line(scale.pen_for(cell), at, at + across)
        level = self.point(0, 0).imag
        self.zero = zero = level * 1j if 0 <= level <= self.height else foot
        if zero != foot:
            self.sketch.line(GRID, foot, foot + self.width)
        self.sketch.arrow(zero, zero + self.width + 12)
        self.sketch.arrow(foot, -13j)
        self._label()

    def point(self, x: float, y: float) -> complex:
        return complex(self.x.place(x), self.height - self.y.place(y))

    def spans(self, point: complex) -> bool:
        """Whether the point is over, on or under the frame."""
        return -1e-6 <= point.real <= self.width + 1e-6

    def holds(self, point: complex) -> bool:
        return self.spans(point) and -1e-6 <= point.imag <= self.height + 1e-6

    def name_ends(self, origin: str, onwards: str) -> None:
        """Under the axis of a plot along a line: what is at its zero, and where it leads."""
        baseline = (self.height + 23) * 1j
        near, far = (layout(text(words), TICK_SIZE) for words in (origin, onwards))
        if self.x.low == 0:
            self.sketch.labels.append((baseline - min(near.width / 2, 14), near))
        self.sketch.labels.append((baseline + self.width - 26 - far.width, far))
        self.sketch.arrow(baseline + self.width - 22 - 2.5j, baseline + self.width - 2.5j)

    def add_legend(self, entries: Sequence[tuple[Pen | None, Math]]) -> None:
        """In rows under everything that is drawn so far."""
        at = complex(0, self.sketch.bounds().bottom + 8)
        for pen, name in entries:
            label, sample = layout(name, TICK_SIZE), 22 if pen else 0
            if at.real and at.real + sample + label.width > self.width + 20:
                at = complex(0, self.sketch.bounds().bottom + 8)
            middle = at + max(0, label.height / 2 - 5) * 1j
            if pen:
                self.sketch.line(pen, middle, middle + 18)
            self.sketch.labels.append((middle + sample + 2.5j, label))
            at += sample + label.width + 12

    def curve(self, samples: Iterable[tuple[float, float]], pen: Pen = CURVE) -> None:
        """Breaks at a value that is not finite, and where it leaves the frame at the top or the bottom."""
        pieces: list[list[complex]] = [[]]
        for start, end in pairwise([self.point(x, y) for x, y in samples]):
            if pieces[-1] and 0 <= start.imag <= self.height and 0 <= end.imag <= self.height:
                pieces[-1].append(end)
                continue
            entry, leaving = (min(max(point.imag, 0), self.height) for point in (start, end))
            if not cmath.isfinite(end - start) or (entry == leaving and entry != start.imag):
                pieces.append([])
                continue
            slope = (end - start) / (end - start).imag if start.imag != end.imag else 0
            if not pieces[-1] or entry != start.imag:
                pieces.append([start + slope * (entry - start.imag)])
            pieces[-1].append(end + slope * (leaving - end.imag))
        for piece in filter(None, pieces):
            self.sketch.line(pen, *piece)

    def _label(self) -> None:
        ticks = _ticks(self.x)
        spacing = self.width / self.x.steps
        stride = math.ceil((max(tick.width for tick in ticks) + 5) / spacing)
        baseline = (self.height + 11) * 1j
        for index in range(0, len(ticks), stride):
            self.sketch.labels.append((index * spacing - ticks[index].width / 2 + baseline, ticks[index]))
        self.sketch.labels.append((self.width + ticks[-1].width / 2 + 7 + baseline, _title(self.x)))
        for index, tick in enumerate(_ticks(self.y)):
            level = self.height * (1 - index / self.y.steps) + 0.33 * TICK_SIZE
            self.sketch.labels.append((complex(-4 - tick.width, min(level, self.height + 1)), tick))
        self.sketch.write(_title(self.y), -5 - 7j, -1 - 1j)


def _ticks(scale: Scale) -> list[Box]:
    first = round(scale.low / scale.step)
    return [layout(number_math((first + n) * scale.step, 10), TICK_SIZE) for n in range(scale.steps + 1)]


def _title(scale: Scale) -> Box:
    return layout(scale.title if scale.unit == NO_UNIT else row(scale.title, text(f", {scale.unit.text}")), LABEL_SIZE)
