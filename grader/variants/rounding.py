"""Rounding to significant digits as a person does, on arrays."""

import numpy as np
from numpy.typing import ArrayLike

from grader.formulas.arithmetic import Reals, Values, as_values, from_parts
from grader.quantities.unit import Unit


def last_place(x: Reals, digits: ArrayLike) -> Reals:
    """The worth of the last of `digits` significant digits; 1 for zero and infinity, which need no rounding."""
    size = np.abs(x)
    usable = (size > 1e-290) & (size < np.inf)
    return np.where(usable, 10.0 ** (np.floor(np.log10(np.where(usable, size, 1)) + 1e-12) + 1 - np.asarray(digits)), 1)


def half_last_place(x: Reals, unit: Unit, digits: int) -> Reals:
    """The most that rounding `x` in `unit` can move it, in SI."""
    with np.errstate(all="ignore"):
        plain = last_place(x / unit.scale, digits) * unit.scale / 2
        if not unit.is_level:
            return plain
        decibels = last_place(_level(x, unit), digits) / 2
        return np.where(x > 0, x * (10 ** (decibels / 10) - 1), plain)


def _level(power: Reals, unit: Unit) -> Reals:
    return np.round(10 * np.log10(power / unit.scale), 11)


def significant(x: Reals, digits: ArrayLike) -> Reals:
    place = last_place(x, digits)
    return np.asarray(np.sign(x) * np.floor(np.abs(x) / place + 0.5 + 1e-9) * place)


def rounded(
    z: Values, unit: Unit, digits: ArrayLike, in_degrees: ArrayLike = False, in_radians: ArrayLike = False
) -> Values:
    """`z` rounded in `unit`: by its parts, or by modulus and angle where a flag says so. The arguments broadcast."""
    with np.errstate(all="ignore"):
        real, imaginary = (significant(part / unit.scale, digits) * unit.scale for part in (z.real, z.imag))
        by_parts = from_parts(real, imaginary)
        if unit.is_level:  # it is the figure in dBm that is written down, and only a positive power has one
            level = significant(_level(z.real, unit), digits)
            by_parts = as_values(np.where((z.real > 0) & (z.imag == 0), 10 ** (level / 10) * unit.scale, by_parts))
        polar = np.logical_or(in_degrees, in_radians) & (z.real != 0) & (z.imag != 0)
        if not polar.any():
            return by_parts
        per_radian = np.where(in_degrees, 180 / np.pi, 1)
        angle = significant(np.angle(z) * per_radian, digits) / per_radian
        modulus = significant(np.abs(z) / unit.scale, digits) * unit.scale
        return as_values(np.where(polar, modulus * np.exp(1j * angle), by_parts))
