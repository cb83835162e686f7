"""What a unit is. Their spellings are in `unit_names`."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

DECIBELS_PER_NEPER = 20 / math.log(10)


class Dimension(NamedTuple):
    """Powers of the base units that a circuit needs. Radians and nepers are pure numbers."""

    metre: float = 0
    second: float = 0
    volt: float = 0
    ampere: float = 0
    kelvin: float = 0

    def times(self, other: "Dimension") -> "Dimension":
        return Dimension(*(mine + theirs for mine, theirs in zip(self, other, strict=True)))

    def power(self, exponent: float) -> "Dimension":
        return Dimension(*(mine * exponent for mine in self))


POWER = Dimension(volt=1, ampere=1)


@dataclass(frozen=True)
class Unit:
    text: str = ""  # the standard spelling, as printed: "kΩ", "dB/km", "°"
    scale: float = 1.0  # one of this unit in SI, with angles in radians and levels in nepers; for dBm, 0 dBm
    dimension: Dimension = Dimension()  # noqa: RUF009  (a named tuple cannot change)
    # The pure number in the numerator: "°/m" has "degree". Spelled-out SI would lose it.
    counts: Literal["", "radian", "degree", "neper", "decibel", "percent", "power-level", "wavelength", "label"] = ""

    @property
    def is_angle(self) -> bool:
        return self.counts in ("radian", "degree") and self.dimension == Dimension()

    @property
    def is_level(self) -> bool:
        """dBm or dBW, whose numbers are not proportional to their watts."""
        return self.counts == "power-level"

    @property
    def is_label(self) -> bool:
        """λ or an author's own: printed after the number, and never converted."""
        return self.counts in ("wavelength", "label")

    def to_si(self, number: complex) -> complex:
        return (10 ** (number / 10) if self.is_level else number) * self.scale

    def from_si(self, value: complex) -> complex:
        """Only a positive power has a level."""
        if not self.is_level:
            return value / self.scale
        if value.imag or not value.real > 0:
            return complex(math.nan)
        return complex(round(10 * math.log10(value.real / self.scale), 11))  # or 0 dBm would print as noise


NO_UNIT = Unit()
