"""A plot's parameters as numbers. What cannot be drawn comes back as NaN, which leaves the axes empty."""

import cmath
import math
from collections.abc import Iterable
from typing import Any

from grader.bank.figure_schema import ENDS, Plot
from grader.errors import InputError
from grader.figures.labels import METRES, OHMS, Labels
from grader.messages import Message
from grader.quantities.unit import Unit

_METRE = Unit("m", dimension=METRES)
_MOST_WAVELENGTHS = 8
_WAVELENGTHS_OF_A_LONG_LINE = 3
_MOST_NEPERS = 20
_LARGEST = 1e25
_POINTS = 150


class PlotValues:
    """`words` is the wording of figures."""

    def __init__(self, plot: Plot, labels: Labels, words: dict[str, Any]) -> None:
        self.plot, self.labels, self.words = plot, labels, words
        gamma = self.of(plot.gamma) if plot.gamma else complex(self.of(plot.alpha, 0).real, self.of(plot.beta).real)
        self.alpha = gamma.real
        wavelength = self.of(plot.wavelength).real if plot.wavelength else math.tau / (gamma.imag or math.nan)
        self.wavelength = abs(wavelength) if 1 / _LARGEST < abs(wavelength) < _LARGEST else math.nan
        self.gamma = complex(self.alpha, math.tau / self.wavelength)

    def of(self, name: str | None, default: complex = math.nan) -> complex:
        value = complex(self.labels.value(name) if name else default)
        return value if abs(value.real) + abs(value.imag) < _LARGEST else complex(math.nan, math.nan)

    @property
    def length_unit(self) -> Unit:
        name = self.plot.z_min or self.plot.length or self.plot.wavelength
        return self.labels.unit(name) if name else _METRE

    @property
    def load_reflection(self) -> complex:
        return self.reflection(self.plot.reflection or self.plot.load or "")

    def reflection(self, name: str) -> complex:
        """Γ of an impedance or an admittance. Any other quantity is taken to be Γ itself."""
        if name in ENDS:
            return 1 if name == "open" else -1
        sign = {OHMS: 1, OHMS.power(-1): -1}.get(self.labels.unit(name).dimension)
        if not sign:
            return self.of(name)
        if not self.plot.Z_C:
            raise InputError(
                Message("the plot shows '{name}' but has no 'Z_C'", name=name), remedy=Message("Add Z_C to the plot.")
            )
        if cmath.isinf(self.labels.value(name)):
            return sign
        line = self.of(self.plot.Z_C)
        normalised = self.of(name) / (line or math.nan) if sign > 0 else self.of(name) * line
        return sign * (normalised - 1) / (normalised + 1 or math.nan)

    def span(self, wavelengths: float, marked: Iterable[float] = ()) -> float:
        """How much of the line to show: all of it, or its first waves if there are too many to tell apart."""
        length = self.of(self.plot.length).real
        if not length > 0:
            length = wavelengths * self.wavelength
        elif length > _MOST_WAVELENGTHS * self.wavelength:
            length = _WAVELENGTHS_OF_A_LONG_LINE * self.wavelength
        length = max([length, *(place for place in marked if place <= _MOST_WAVELENGTHS * self.wavelength)])
        return min(length, _MOST_NEPERS / abs(self.alpha)) if self.alpha else length

    def places(self, start: float, end: float, anchor: float = 0) -> list[float]:
        """Where to sample a curve: at both ends, and evenly between, at `anchor` and each quarter wave from it."""
        quarters = (end - start) / self.wavelength * 4
        if not (1e-9 < quarters < 8 * _MOST_WAVELENGTHS and math.isfinite(anchor + self.alpha)):
            return []
        step = self.wavelength / 4 / max(5, round(_POINTS / quarters))
        first, last = math.floor((start - anchor) / step + 1e-6) + 1, math.ceil((end - anchor) / step - 1e-6)
        return [start, *(anchor + index * step for index in range(first, last)), end]
