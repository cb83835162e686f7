"""Numbers and quantities as maths, rounded as `grader.quantities.printing` rounds them."""

import cmath
import math
from functools import lru_cache

from grader.quantities.printing import digits_of, real_text, unit_for
from grader.quantities.unit import Unit
from grader.typeset.mathml import Math, identifier, number, operator, row, sup, text

_J = identifier("j")
_MINUS = operator("-")


@lru_cache(maxsize=4096)
def number_math(value: complex, digits: int = 4, polar: bool = False) -> Math:
    """38,3 − j166, or 0,447e^(j63,43°). A part that is zero is left out; a positive real number is never polar."""
    if not cmath.isfinite(value):
        return identifier(real_text(abs(value)))
    if polar and (value.imag or value.real < 0):
        angle = math.degrees(cmath.phase(complex(value.real, value.imag or 0.0)))
        exponent = row(*_sign(angle), _J, *_magnitude(angle, digits), text("°"))
        return row(*_magnitude(abs(value), digits), sup(identifier("e"), exponent))
    real = (*_sign(value.real), *_magnitude(value.real, digits))
    if not value.imag:
        return row(*real)
    imaginary = (_J, *_magnitude(value.imag, digits))
    if not value.real:
        return row(*_sign(value.imag), *imaginary)
    return row(*real, _MINUS if value.imag < 0 else operator("+"), *imaginary)


def quantity_math(value_in_si: complex, unit: Unit, digits: int = 4, polar: bool = False) -> Math:
    """A value in SI, printed in `unit`. Infinity has no unit."""
    if not cmath.isfinite(value_in_si):
        return number_math(value_in_si)
    unit = unit_for(value_in_si, unit)
    printed = number_math(unit.from_si(value_in_si), digits, polar)
    if not unit.text:
        return printed
    if unit.text.startswith("1/"):  # "0,05 1/m" would read as one number
        return row(printed, text(" "), sup(text(unit.text[2:]), row(_MINUS, number("1"))))
    return row(printed, text(unit.text if unit.text == "°" else f" {unit.text}"))


def _sign(part: float) -> tuple[Math, ...]:
    return (_MINUS,) if part < 0 else ()


@lru_cache(maxsize=4096)
def _magnitude(part: float, digits: int) -> tuple[Math, ...]:
    rounded = digits_of(part, digits)
    if not rounded.exponent:
        return (number(rounded.mantissa),)
    power = row(*_sign(rounded.exponent), number(str(abs(rounded.exponent))))
    return number(rounded.mantissa), operator("*"), sup(number("10"), power)
