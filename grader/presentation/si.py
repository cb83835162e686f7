"""The unit in which formulas see a quantity."""

import math
import re
from functools import cache

from grader.quantities.unit import Unit
from grader.quantities.unit_names import parse_unit


def power_of_ten(unit: Unit) -> int | None:
    """6 for MHz and 0 for Ω; None where more than the decimal comma moves, as from ° to rad."""
    exponent = round(math.log10(unit.scale))
    return exponent if math.isclose(unit.scale, 10.0**exponent) else None


@cache
def si_unit(unit: Unit) -> Unit:
    """m for cm, rad for °, Np/m for dB/km; but dB/m where the problem's formulas work in decibels."""
    spellings = {"°": "rad", "%": "", "dB": "Np" if power_of_ten(unit) is None else "dB"}

    def without_prefix(found: re.Match[str]) -> str:
        name = found[1]
        if name in spellings:
            return spellings[name]
        return name if (parsed := parse_unit(name)) and parsed.scale == 1 else name[1:]

    text = re.sub(r"(?:10+ )?([^\W\d²³]+|[°%])", without_prefix, unit.text)
    return Unit(f"1{text}" if text.startswith("/") else text, 1.0, unit.dimension)
