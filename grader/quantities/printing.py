"""Numbers as a Bulgarian reader expects them: a decimal comma, halves rounded up, j before the digits."""

import cmath
import math
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from typing import NamedTuple, SupportsFloat

from grader.quantities.unit import NO_UNIT, Unit

MINUS = "−"
EXACT = 12  # enough digits to print a given whole, few enough to hide binary noise
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")
_PLAIN_EXPONENTS = range(-4, 6)


class Digits(NamedTuple):
    """A rounded real number in the pieces that any typesetter needs: −2,02·10⁸ is (True, "2,02", 8)."""

    negative: bool
    mantissa: str
    exponent: int  # 0 when no power of ten is printed

    @property
    def value(self) -> float:
        return float(f"{'-' if self.negative else ''}{self.mantissa.replace(',', '.')}e{self.exponent}")

    @property
    def magnitude_text(self) -> str:
        return self.mantissa + (f"·10{str(self.exponent).translate(_SUPERSCRIPTS)}" if self.exponent else "")


@lru_cache(maxsize=4096)
def digits_of(number: float, digits: int = 4) -> Digits:
    """A finite number to `digits` significant digits, without trailing zeros."""
    exact = Decimal(f"{abs(number):.14e}")  # 2.675 is stored just below the half, and must still round up
    if not exact:
        return Digits(False, "0", 0)
    rounded = exact.quantize(Decimal(1).scaleb(exact.adjusted() - digits + 1), ROUND_HALF_UP).normalize()
    exponent = 0 if rounded.adjusted() in _PLAIN_EXPONENTS else rounded.adjusted()
    return Digits(number < 0, f"{rounded.scaleb(-exponent):f}".replace(".", ","), exponent)


def real_text(number: float, digits: int = 4) -> str:
    if not math.isfinite(number):
        return "∞" if math.isinf(number) else "?"
    rounded = digits_of(number, digits)
    return (MINUS if rounded.negative else "") + rounded.magnitude_text


def rectangular_text(number: complex, digits: int = 4) -> str:
    """38,3 − j166; a part that is zero is left out."""
    if not cmath.isfinite(number):
        return real_text(abs(number))
    if not number.imag:
        return real_text(number.real, digits)
    imaginary = "j" + real_text(abs(number.imag), digits)
    if not number.real:
        return (MINUS if number.imag < 0 else "") + imaginary
    return f"{real_text(number.real, digits)} {MINUS if number.imag < 0 else '+'} {imaginary}"


def polar_text(number: complex, digits: int = 4) -> str:
    """170,4∠−77,01°"""
    if not cmath.isfinite(number) or not number:
        return real_text(abs(number))
    angle = math.degrees(math.atan2(number.imag, number.real))  # cmath.phase raises when the angle underflows
    return f"{real_text(abs(number), digits)}∠{real_text(angle, digits)}°"


def unit_for(value: complex, unit: Unit) -> Unit:
    """`unit`, or watts for a power that has no level in dBm."""
    return Unit("W", 1.0, unit.dimension) if unit.is_level and cmath.isnan(unit.from_si(value)) else unit


def quantity_text(value: complex, unit: Unit = NO_UNIT, digits: int = 4, polar: bool = False) -> str:
    """A value in SI, printed in `unit`. The answer reader reads every such text back."""
    if not cmath.isfinite(value):
        return real_text(abs(value))
    unit = unit_for(value, unit)
    number = (polar_text if polar else rectangular_text)(unit.from_si(value), digits)
    return f"{number}{unit.text}" if unit.text in ("", "°") else f"{number} {unit.text}"


def decimal_text(number: float, places: int = 2) -> str:
    """Points and percentages: at most `places` decimals."""
    return f"{rounded_to(number, places).normalize() + 0:f}".replace(".", ",").replace("-", MINUS)


def rounded_to(number: float, places: int) -> Decimal:
    """Halves go up, as on paper."""
    return Decimal(f"{float(number):.10f}").quantize(Decimal(1).scaleb(-places), ROUND_HALF_UP)


def to_hundredths(points: SupportsFloat) -> float:
    """The number that `decimal_text` prints, for points, which are never negative."""
    return math.floor(float(points) * 100 + 0.5 + 1e-9) / 100
