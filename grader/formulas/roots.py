"""The one real root of an equation in a range, for many equations at once."""

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

from grader.formulas.arithmetic import Reals, Values

# The left side less the right, at each x, for the equations with the indices given.
Gap = Callable[[Reals, NDArray[np.intp]], Values]

_POINTS = 64
_WIDE = 100  # a range whose ends differ by this factor is searched on a logarithmic scale
_HALVINGS, _SECANTS = 10, 4
_INSIDE = 1e-9  # of the range: an end such as 0 is often a pole
_VANISHED = 1e-4  # what may be left of the gap after the secants; across a pole or a jump it does not shrink


def only_roots(gap: Gap, low: Reals, high: Reals) -> Reals:
    """NaN where the sides cross nowhere from `low` to `high`, or more than once."""
    grid, everyone = _grid(low, high), np.arange(len(low))
    gaps = gap(grid, everyone).copy()
    signs = np.sign(_signed(gaps))
    point, crossing = np.nonzero(signs[:-1] * signs[1:] < 0)
    inside = _narrowed(gap, grid[point, crossing], grid[point + 1, crossing], crossing)

    grid[0], grid[-1] = low, high
    gaps[[0, -1]] = gap(grid[[0, -1]], everyone)
    point, touching = np.nonzero(gaps == 0)

    roots = np.concatenate([inside, grid[point, touching]])
    owners = np.concatenate([crossing, touching])[~np.isnan(roots)]
    found = np.full(len(low), np.nan)
    found[owners] = roots[~np.isnan(roots)]
    return np.where((np.bincount(owners, minlength=len(low)) == 1) & (low < high), found, np.nan)


def _grid(low: Reals, high: Reals) -> Reals:
    """Points × equations."""
    share = np.linspace(_INSIDE, 1 - _INSIDE, _POINTS)[:, None]
    return np.where((low > 0) & (high > _WIDE * low), low * (high / low) ** share, low + (high - low) * share)


def _signed(gap: Values) -> Reals:
    """One real number that changes sign at a root, also where both sides are imaginary, as in jX == jY."""
    return np.asarray(gap.real + np.pi * gap.imag)


def _narrowed(gap: Gap, left: Reals, right: Reals, which: NDArray[np.intp]) -> Reals:
    """The root between each `left` and `right`, where the sign changes; NaN if that is a pole."""
    at_left, at_right = _signed(gap(left, which)), _signed(gap(right, which))
    for turn in range(_HALVINGS + _SECANTS):
        if turn == _HALVINGS:
            before = np.minimum(np.abs(at_left - at_right), np.finfo(float).max)
        share = 0.5 if turn < _HALVINGS else np.nan_to_num(at_left / (at_left - at_right))
        middle = left + (right - left) * share
        at_middle = gap(middle, which)
        is_left = np.sign(_signed(at_middle)) == np.sign(at_left)
        left, at_left = np.where(is_left, middle, left), np.where(is_left, _signed(at_middle), at_left)
        right, at_right = np.where(is_left, right, middle), np.where(is_left, at_right, _signed(at_middle))
    return np.where(np.abs(at_middle) <= _VANISHED * before, middle, np.nan)
