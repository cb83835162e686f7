"""The units in which a solution substitutes its numbers: SI, but kilometres where the whole problem is in them."""

import cmath
import math
import re
from collections.abc import Mapping
from functools import cache, lru_cache

from grader.bank.problem import Problem
from grader.formulas.tree import Formula
from grader.presentation.calculator import calculated
from grader.quantities.unit import Unit
from grader.quantities.unit_names import parse_unit

_KILOMETRE = 1000.0
_PREFIXES = ("p", "n", "µ", "m", "", "k", "M", "G")
_HANDY = (0.01, 1000)
_IN_SI = {"°": "rad", "%": "", "h": "s", "min": "s", "Wh": "J", "Ah": "C", "dBm": "W", "dBW": "W"}


def power_of_ten(scale: float) -> int | None:
    """6 for the scale of MHz and 0 for Ω; None where more than the decimal comma moves, as from ° to rad."""
    exponent = round(math.log10(scale))
    return exponent if math.isclose(scale, 10.0**exponent) else None


def needs_converting(unit: Unit) -> bool:
    return unit.is_level or power_of_ten(unit.scale) is None


def handy_unit(value: complex, unit: Unit) -> Unit:
    """`unit`, unless its prefix makes the number clumsy: 5288 mW is 5,288 W."""
    size = abs(value) / unit.scale
    if not 0 < size < math.inf or _HANDY[0] <= size < _HANDY[1]:
        return unit
    fitting = (other for other in _with_other_prefixes(unit) if 1 <= abs(value) / other.scale < _HANDY[1])
    return next(fitting, unit)


@cache
def _with_other_prefixes(unit: Unit) -> list[Unit]:
    base = parse_unit(unit.text[1:]) if unit.text.startswith(("c", *filter(None, _PREFIXES))) else None
    if not base or (base.dimension, base.counts) != (unit.dimension, unit.counts) or unit.is_level:
        return []
    prefixes = ("m", "", "k") if base.text == "m" else _PREFIXES
    return [other for prefix in prefixes if (other := parse_unit(prefix + base.text))]


@cache
def working_unit(unit: Unit, in_km: bool) -> Unit:
    """m for cm, rad for °, Np/m for dB/km; but dB/m where the problem's formulas work in decibels."""
    if unit.is_label:
        return unit
    spellings = _IN_SI | {"dB": "Np" if power_of_ten(unit.scale) is None else "dB"}

    def respelled(found: re.Match[str]) -> str:
        name = found[1]
        if name in spellings:
            return spellings[name]
        if name.endswith(("Wh", "Ah")):
            return spellings[name[-2:]]
        name = name if (parsed := parse_unit(name)) and parsed.scale == 1 else name[1:]
        return "km" if in_km and name == "m" else name

    text = re.sub(r"(?:10+ )?(°C|[^\W\d²³]+|[°%])", respelled, unit.text)
    scale = _KILOMETRE**unit.dimension.metre if in_km else 1.0
    return Unit(f"1{text}" if text.startswith("/") else text, scale, unit.dimension)


def values_in_km(
    problem: Problem, formulas: Mapping[str, Formula], values: Mapping[str, complex]
) -> dict[str, complex] | None:
    """None unless every given length is in km, and the steps' `formulas` hold in km too, as one with c does not."""
    if not _is_given_in_km(problem):
        return None
    scaled = {
        name: value / working_unit(problem.quantity(name).unit, True).scale if cmath.isfinite(value) else value
        for name, value in values.items()
    }
    holds = all(cmath.isclose(calculated(formula, scaled), scaled[name]) for name, formula in formulas.items())
    return scaled if holds else None


@lru_cache(maxsize=1024)
def _is_given_in_km(problem: Problem) -> bool:
    units = [given.unit for given in problem.given.values() if given.unit.dimension.metre]
    return bool(units) and all("km" in unit.text for unit in units)
