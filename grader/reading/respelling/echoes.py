"""A complex value followed by one number of its other form: 38,3 - j166 -77°, or 170∠-77° (R = 38,3)."""

import cmath
import math
import re
from collections.abc import Iterator

from grader.quantities.unit import Unit
from grader.quantities.unit_table import DEGREE
from grader.reading.answer import Reading, read_answer
from grader.reading.respelling.guess import LETTER, NUMBER, UNIT, Guess, J, possible

_COMPLEX = rf"(?<!{LETTER}){J}(?!{LETTER})|[∠<]"
_VALUE = rf".*?(?:[\d°)]|\d ?{J}){UNIT}??"
_NAME = rf"(?:(?:и|с|под) )?\|?(?!{J}\b|{J}\d){LETTER}+\|?(?: ?\(\w+\))?(?: ?[=:≈] ?| )"
_ECHO = re.compile(
    rf"(?P<value>{_VALUE})(?P<gap> ?[;∠</(] ?|, | |(?=-))(?P<name>{_NAME})?"
    rf"(?P<number>[-+]?{J}?{NUMBER}(?: ?°|{UNIT})?)\)?\.?"
)
_ROUNDING = 0.01  # of the modulus, and in radians


def without_echo(text: str, box: Unit) -> Iterator[Guess]:
    """The number is passed over only if it agrees with the value, and cannot be a term or factor of it."""
    found = _ECHO.fullmatch(text) if re.search(_COMPLEX, text) and not box.is_angle else None
    value = read_answer(found["value"], box) if found else None
    if not found or not isinstance(value, Reading) or not value.values[0].imag:
        yield Guess(text)
        return
    gap, number, whole = found["gap"].strip(), found["number"], value.values[0]
    angle = read_answer(number, DEGREE)
    is_marked = isinstance(angle, Reading) and bool(angle.unit and angle.unit.is_angle)
    is_angle = (is_marked or bool(found["name"]) or gap in ("∠", "<")) and _is_angle_of(angle, whole)
    if not is_angle and (is_marked or not _is_size_of(read_answer(number, value.unit or box), whole)):
        yield Guess(text)
        return
    may_be_factor = gap in ("∠", "<") and not whole.real  # j5∠90°
    may_be_term = not is_angle and not found["name"] and (gap == "/" or (not gap and number[0] in "+-"))
    if may_be_factor or may_be_term:
        yield from (Guess(text), possible(found["value"]))
        return
    yield Guess(found["value"])
    if not is_angle:
        yield possible(number)  # the box may ask for it alone


def _is_angle_of(angle: object, whole: complex) -> bool:
    return isinstance(angle, Reading) and any(
        cmath.isfinite(one) and abs(math.remainder(one.real - cmath.phase(whole), math.tau)) <= _ROUNDING
        for one in angle.values
    )


def _is_size_of(size: object, whole: complex) -> bool:
    parts = (abs(whole), whole.real, whole.imag, 1j * whole.imag)
    return isinstance(size, Reading) and any(abs(size.values[0] - part) <= _ROUNDING * abs(part) for part in parts)
