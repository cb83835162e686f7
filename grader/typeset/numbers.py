"""Numbers and quantities as maths, rounded as `grader.quantities.printing` rounds them."""

import cmath
import math
from functools import lru_cache

from grader.quantities.printing import digits_of, real_text, unit_for
from grader.quantities.unit import Unit
from grader.typeset.mathml import Math, identifier, number, operator, row, sup, text

_J = identifier("j")
_MINUS = operator("-")
_EXACTLY = 1e-12


@lru_cache(maxsize=4096)
def number_math(value: complex, digits: int | tuple[int, int] = 4, polar: bool = False, padded: bool = False) -> Math:
    """38,3 − j166, or 0,447e^(j63,43°). A part that is zero is left out; a positive real number is never polar.

    Each of its two numbers may have `digits` of its own. A rounded one that is `padded` keeps its zeros: 0,1310.
    """
    first, second = (digits, digits) if isinstance(digits, int) else digits
    if not cmath.isfinite(value):
        return identifier(real_text(abs(value)))
    if polar and (value.imag or value.real < 0):
        angle = math.degrees(cmath.phase(complex(value.real, value.imag or 0.0)))
        exponent = row(*_sign(angle), _J, *_magnitude(angle, second, padded), text("°"))
        return row(*_magnitude(abs(value), first, padded), sup(identifier("e"), exponent))
    real = (*_sign(value.real), *_magnitude(value.real, first, padded))
    if not value.imag:
        return row(*real)
    imaginary = (_J, *_magnitude(value.imag, second, padded))
    if not value.real:
        return row(*_sign(value.imag), *imaginary)
    return row(*real, _MINUS if value.imag < 0 else operator("+"), *imaginary)


def quantity_math(
    value_in_si: complex, unit: Unit, digits: int | tuple[int, int] = 4, polar: bool = False, padded: bool = False
) -> Math:
    """A value in SI, printed in `unit`. Infinity has no unit."""
    if not cmath.isfinite(value_in_si):
        return number_math(value_in_si)
    unit = unit_for(value_in_si, unit)
    return with_unit(number_math(unit.from_si(value_in_si), digits, polar, padded), unit)


def with_unit(printed: Math, unit: Unit) -> Math:
    if not unit.text:
        return printed
    if unit.text.startswith("1/"):  # "0,05 1/m" would read as one number
        return row(printed, text(" "), sup(text(unit.text[2:]), row(_MINUS, number("1"))))
    return row(printed, text(unit.text if unit.text == "°" else f" {unit.text}"))


def _sign(part: float) -> tuple[Math, ...]:
    return (_MINUS,) if part < 0 else ()


@lru_cache(maxsize=4096)
def _magnitude(part: float, digits: int, padded: bool) -> tuple[Math, ...]:
    rounded = digits_of(part, digits)
    missing = digits - len(rounded.mantissa.replace(",", "").lstrip("0"))
    if padded and missing > 0 and not math.isclose(rounded.value, part, rel_tol=_EXACTLY):
        rounded = rounded._replace(mantissa=rounded.mantissa + "," * ("," not in rounded.mantissa) + "0" * missing)
    if not rounded.exponent:
        return (number(rounded.mantissa),)
    power = row(*_sign(rounded.exponent), number(str(abs(rounded.exponent))))
    return number(rounded.mantissa), operator("*"), sup(number("10"), power)
