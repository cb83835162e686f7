"""Complex arithmetic with one unsigned infinity, and with rounding noise set to zero.

An open circuit is exactly infinite and a short exactly zero, so keys never hold 1e16 or 1e-17 in their place.
What has no value, such as 0/0, is NaN.
"""

import numpy as np
from numpy.typing import NDArray

Values = NDArray[np.complex128]
Reals = NDArray[np.float64]
Flags = NDArray[np.bool_]

INFINITY = complex(np.inf, 0)
UNDEFINED = complex(np.nan, 0)
NOISE = 1e-13


def as_values(numbers: object) -> Values:
    return np.asarray(numbers, dtype=np.complex128)


def from_parts(real: Reals, imaginary: Reals) -> Values:
    joined = np.empty(np.broadcast_shapes(np.shape(real), np.shape(imaginary)), np.complex128)
    joined.real, joined.imag = real, imaginary
    return joined


def denoise(z: Values, scale: Reals | None = None) -> Values:
    """Zero each part that is noise beside `scale`. Such a zero is positive, which puts √−1 at +j."""
    floor = NOISE * (np.abs(z) if scale is None else scale)
    floor = np.where(floor < np.inf, floor, 0)
    return from_parts(np.where(np.abs(z.real) <= floor, 0, z.real), np.where(np.abs(z.imag) <= floor, 0, z.imag))


def _settle(result: Values, infinite: Flags, undefined: Flags) -> Values:
    return as_values(np.where(undefined, UNDEFINED, np.where(infinite | np.isinf(result), INFINITY, result)))


def add(a: Values, b: Values) -> Values:
    total = denoise(a + b, np.abs(a) + np.abs(b))
    if np.isfinite(total).all():
        return total
    return _settle(total, np.isinf(a) | np.isinf(b), np.isnan(a) | np.isnan(b))


def subtract(a: Values, b: Values) -> Values:
    difference = add(a, -b)
    if np.isfinite(difference).all():
        return difference
    return as_values(np.where(np.isinf(a) & np.isinf(b), UNDEFINED, difference))


def negate(z: Values) -> Values:
    return as_values(np.where(np.isinf(z), INFINITY, -z))


def multiply(a: Values, b: Values) -> Values:
    product = a * b
    if np.isfinite(product).all():
        return product
    infinite = np.isinf(a) | np.isinf(b)
    return _settle(product, infinite, np.isnan(a) | np.isnan(b) | (infinite & ((a == 0) | (b == 0))))


def divide(a: Values, b: Values) -> Values:
    quotient = as_values(a / b)
    if np.isfinite(quotient).all() and np.isfinite(b).all():
        return quotient
    undefined = np.isnan(a) | np.isnan(b) | ((a == 0) & (b == 0)) | (np.isinf(a) & np.isinf(b))
    return _settle(np.where(np.isinf(b), 0, quotient), np.isinf(a) | (b == 0), undefined)


def power(base: Values, exponent: Values) -> Values:
    result = denoise(as_values(denoise(base) ** exponent))
    if np.isfinite(result).all() and np.isfinite(exponent).all():
        return result
    undefined = np.isnan(base) | ~np.isfinite(exponent)  # infinity has no sign to say whether it grows
    grows, shrinks = exponent.real > 0, exponent.real < 0
    infinite = (np.isinf(base) & grows) | ((base == 0) & shrinks)
    return _settle(np.where(np.isinf(base) & shrinks, 0, result), infinite, undefined)


def equal(a: Values, b: Values) -> Flags:
    return np.asarray((subtract(a, b) == 0) | (np.isinf(a) & np.isinf(b)))


def less(a: Values, b: Values) -> Flags:
    """Compares real parts. 0.1 + 0.2 is neither less nor more than 0.3."""
    return np.asarray((a.real < b.real) & ~equal(as_values(a.real), as_values(b.real)))


def at_most(a: Values, b: Values) -> Flags:
    return np.asarray((a.real < b.real) | equal(as_values(a.real), as_values(b.real)))
