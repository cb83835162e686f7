"""One reading from several forms of the same value: 50−j25 = 55,9∠−26,6°."""

import cmath
import math
import re
from dataclasses import replace

from grader.quantities.unit import Unit
from grader.reading.outcome import CannotRead, Reading
from grader.reading.tokens import Token
from grader.reading.value import MOST_VALUES, read_value

_ROUNDING = 0.025  # two digits of a modulus and a whole degree of its angle
_ROUNDED_WORKING = 0.01  # a result computed from more digits than the working shows
_COARSEST_ROUNDING = 0.05  # 1,049 ≈ 1,0; beyond that, "rounding" would be a second guess


def read_agreeing(forms: list[list[Token]], box: Unit) -> Reading:
    """The last form's reading, with the value of the most exact form."""
    readings = [read_value(form, box) for form in forms]
    if len(readings) == 1:
        return readings[0]
    unit = next((reading.unit for reading in reversed(readings) if reading.unit), None)
    if unit and any(reading.unit and reading.unit.dimension != unit.dimension for reading in readings):
        raise CannotRead("disagreeing")
    meanings = [_meanings(reading, unit, box) for reading in readings]
    units = [reading.unit or box for reading in readings]
    exact = max(reversed(range(len(forms))), key=lambda at: (units[at].is_level == box.is_level, _digits(forms[at])))
    values = [
        value
        for value in meanings[exact]
        if all(
            any(
                _agree_in_decibels(value, other, form) if own.is_level else _agree(value, other, form, unit or box)
                for other in others
            )
            for form, others, own in zip(forms, meanings, units, strict=True)
        )
    ]
    if not values:
        raise CannotRead("disagreeing")
    return replace(readings[exact], values=tuple(values[:MOST_VALUES]), unit=unit)


def _meanings(reading: Reading, typed: Unit | None, box: Unit) -> list[complex]:
    """Working without a unit may be in the unit of the result or in SI: 1,5/4 = 37,5 cm."""
    if reading.unit or not typed or typed.is_level or box.is_level or cmath.isinf(reading.values[0]):
        return list(reading.values)
    others = [value * (scale / box.scale) for value in reading.values[:1] for scale in (typed.scale, 1.0)]
    return [*reading.values, *(value for value in dict.fromkeys(others) if value not in reading.values)]


def _digits(form: list[Token]) -> float:
    """Significant digits in the longest number; a fraction, root or π counts as exact."""
    if any(token.kind in ("OVER", "FUNCTION", "PI") for token in form):
        return math.inf
    mantissas = [re.split("[eеEЕ]", token.text)[0] for token in form if token.kind == "NUMBER"]
    return max((len(re.sub(r"\D", "", mantissa).strip("0")) for mantissa in mantissas), default=0)


def _agree_in_decibels(exact: complex, other: complex, form: list[Token]) -> bool:
    """A level may be off by half of its last digit, and by the rounding of the watts."""
    decimals = max((len(re.sub(r"^\d*[.,]?", "", token.text)) for token in form if token.kind == "NUMBER"), default=0)
    return bool(abs(exact - other) <= (10 ** (0.05 / 10**decimals) - 1 + _ROUNDING) * abs(other))


def _agree(exact: complex, other: complex, form: list[Token], unit: Unit) -> bool:
    if cmath.isinf(exact) or cmath.isinf(other):
        return exact == other
    gap = abs(math.remainder((exact - other).real, math.tau)) if unit.is_angle else abs(exact - other)
    numbers = [token for token in form if token.kind == "NUMBER"]
    allowed = _ROUNDING
    if len(numbers) == 1 and numbers[0].number:  # a lone number may be off by half of its last digit
        figures = re.sub(r"\D", "", re.split("[eеEЕ]", numbers[0].text)[0])
        allowed = min(0.5 / (int(figures) or 1) + 0.002, _COARSEST_ROUNDING)
        allowed = max(allowed, _ROUNDED_WORKING)
    return gap <= allowed * max(abs(exact), abs(other))
