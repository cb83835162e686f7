"""A step of voltage going to and fro on a lossless line between resistive ends."""

import math
from typing import NamedTuple

from grader.bank.figure_schema.plot import MOST_TRANSITS
from grader.figures.marks import Spot, places_of, spots_of
from grader.figures.plot_values import PlotValues
from grader.quantities.unit import NO_UNIT, Unit


class Arrival(NamedTuple):
    """The voltage of an end, from so many one-way delays on."""

    transits: int
    voltage: float


class Reflections:
    """Without a `delay` in the plot, time is counted in delays."""

    def __init__(self, values: PlotValues) -> None:
        plot, labels = values.plot, values.labels
        self.at_generator = _real(values.reflection(plot.R_G or "short"))
        self.at_load = _real(values.load_reflection)
        self.first_wave = _real(values.of(plot.E)) * (1 - self.at_generator) / 2
        self.delay = values.of(plot.delay, 1).real if values.of(plot.delay, 1).real > 1e-25 else math.nan
        self.time_unit: Unit = labels.unit(plot.delay) if plot.delay else NO_UNIT
        self.voltage_unit: Unit = labels.unit(plot.E or "")
        self.spots: list[Spot] = spots_of(values, self.time_unit, self.voltage_unit)
        reached = [place / self.delay + 1e-9 for place in places_of(self.spots)]
        self.transits = max([plot.transits, *(math.floor(count) + 1 for count in reached if 0 < count < MOST_TRANSITS)])

    @property
    def is_drawable(self) -> bool:
        return math.isfinite(self.first_wave + self.at_load + self.delay)

    def wave(self, index: int) -> float:
        """The wave that sets out after `index` delays: from the generator if that is even."""
        return self.first_wave * self.at_load ** ((index + 1) // 2) * self.at_generator ** (index // 2)

    def arrivals(self, end: str) -> list[Arrival]:
        """Each adds the wave that comes and the one that leaves."""
        moments = range(1 if end == "load" else 0, self.transits + 1, 2)
        return [Arrival(moment, self._sum(moment + 1)) for moment in moments]

    @property
    def final_voltage(self) -> float:
        """NaN if the waves never die away."""
        both = self.at_generator * self.at_load
        return self.first_wave * (1 + self.at_load) / (1 - both) if abs(both) < 1 - 1e-9 else math.nan

    def _sum(self, waves: int) -> float:
        total = math.fsum(map(self.wave, range(waves)))
        return 0 if abs(total) < 1e-12 * abs(self.first_wave) else total


def _real(value: complex) -> float:
    return value.real if abs(value.imag) <= 1e-9 * abs(value.real) and abs(value.real) < 1e12 else math.nan
