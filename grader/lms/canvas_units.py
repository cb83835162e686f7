"""Units in which Canvas, which keeps four decimals of a typed number, loses nothing."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from grader.lms.targets import Target
from grader.quantities.unit import Unit
from grader.quantities.unit_names import with_prefix

_LEAST_VALUE, _LEAST_REACH, _LARGE = 0.05, 0.0005, 1e6
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


class Scaled(NamedTuple):
    text: str
    scale: float
    has_power: bool = False  # whether `text` begins with a power of ten


def scaled_unit(unit: Unit, keys: Sequence[Target]) -> Scaled:
    """One unit for all of `keys`, so that it tells nothing of any."""
    telling = [key for key in keys if not key.is_infinite and abs(key.value) > key.reach]
    if not telling or unit.is_level:
        return Scaled(unit.text, unit.scale)
    least = min(abs(key.value) for key in telling) / unit.scale
    reach = min(max(key.reach, abs(key.value) / 1e4) for key in telling) / unit.scale
    most = min(least / _LEAST_VALUE, reach / _LEAST_REACH)  # the largest factor on the unit that will do
    if most >= 1 and least < _LARGE:
        return Scaled(unit.text, unit.scale)
    if most < 1 and unit.text:
        for smaller in (with_prefix(prefix, unit) for prefix in "Mkmµnp"):
            if smaller and smaller.scale <= most * unit.scale:
                return Scaled(smaller.text, smaller.scale)
    power = 3 * math.floor(math.log10(min(most, least)) / 3)
    return Scaled(f"10{str(power).translate(_SUPERSCRIPTS)} {unit.text}".strip(), unit.scale * 10.0**power, True)
