"""What a unit is. Their spellings are in `unit_names`."""

import math
from dataclasses import dataclass
from typing import Literal, NamedTuple

DECIBELS_PER_NEPER = 20 / math.log(10)


class Dimension(NamedTuple):
    """Powers of the four base units that a circuit needs. Radians and nepers are pure numbers."""

    metre: float = 0
    second: float = 0
    volt: float = 0
    ampere: float = 0

    def times(self, other: "Dimension") -> "Dimension":
        return Dimension(*(mine + theirs for mine, theirs in zip(self, other, strict=True)))

    def power(self, exponent: float) -> "Dimension":
        return Dimension(*(mine * exponent for mine in self))


@dataclass(frozen=True)
class Unit:
    text: str = ""  # the standard spelling, as printed: "kΩ", "dB/km", "°"
    scale: float = 1.0  # one of this unit in SI, with angles in radians and levels in nepers
    dimension: Dimension = Dimension()  # noqa: RUF009  (a named tuple cannot change)
    # The pure number in the numerator: "°/m" has "degree". Spelled-out SI would lose it.
    counts: Literal["", "radian", "degree", "neper", "decibel", "percent"] = ""

    @property
    def is_angle(self) -> bool:
        return self.counts in ("radian", "degree") and self.dimension == Dimension()


NO_UNIT = Unit()
