"""How many digits each result of a worked solution needs, so that a calculator gets the next result from it."""

import cmath
import math
from collections.abc import Mapping
from functools import lru_cache
from typing import NamedTuple

from grader.formulas.tree import Formula, names_in
from grader.presentation.calculator import calculated
from grader.presentation.values import KEY_DIGITS
from grader.quantities.printing import digits_of

MOST_DIGITS = 10
_MINOR = 10
_SLACK = 1.49  # in last places: once rounded, the calculator's result is at most one off
_GUARD_SLACK = 2.49  # two off in a digit beyond the key's, or each step would ask one more of the step before


class Rounded(NamedTuple):
    """A value as printed: real and imaginary part, or modulus and degrees."""

    parts: tuple[float, float]
    places: tuple[float, float]  # what one in the last digit of each is worth
    polar: bool
    digits: tuple[int, int] = (KEY_DIGITS, KEY_DIGITS)

    @property
    def value(self) -> complex:
        return cmath.rect(self.parts[0], math.radians(self.parts[1])) if self.polar else complex(*self.parts)

    def miss(self, computed: complex) -> float:
        """How far `computed` is from it, in last places."""
        if not cmath.isfinite(computed):
            return math.inf
        first, second = (part - mine for part, mine in zip(_parts(computed, self.polar), self.parts, strict=True))
        second = math.remainder(second, 360) if self.polar else second
        return max(abs(first) / self.places[0], abs(second) / self.places[1])


@lru_cache(maxsize=1024)
def rounded(value: complex, digits: int, polar: bool) -> Rounded:
    """A much smaller part gets a digit less, and no extra digits beyond the larger part's last place.

    Each would cost every step before it one more.
    """
    if not cmath.isfinite(value) or not value:
        return Rounded((abs(value), 0), (math.inf, math.inf), False)
    polar = polar and bool(value.imag)
    exact = _parts(value, polar)
    largest = max(map(abs, exact))
    parts, places, counts = [], [], []
    for part, size in zip(exact, (exact[0], 10) if polar else (largest, largest), strict=True):
        smaller_by = max(0, _decade(size) - _decade(part or size))
        kept = max(KEY_DIGITS - (abs(part) < size / _MINOR), digits - smaller_by)
        counts.append(kept)
        parts.append(digits_of(part, kept).value)
        places.append(max(10.0 ** (_decade(part or size) - kept + 1), math.ulp(0)))  # it may underflow
    return Rounded((parts[0], parts[1]), (places[0], places[1]), polar, (counts[0], counts[1]))


def _parts(value: complex, polar: bool) -> tuple[float, float]:
    return (abs(value), math.degrees(math.atan2(value.imag, value.real))) if polar else (value.real, value.imag)


def _decade(number: float) -> int:
    return math.floor(math.log10(abs(number)))


class Link(NamedTuple):
    """One printed result, and how a reader would get it."""

    formula: Formula | None  # without conditions; None for a given that is converted
    polar: bool
    scale: float  # of a unit that it is converted to by more than a power of ten; else 1
    earlier: Formula | None = None  # a stage before `formula`, from which the result must come out as well


def enough_digits(links: Mapping[str, Link], values: Mapping[str, complex]) -> dict[str, Rounded]:
    """Each link's exact value, rounded no further than those that use it allow. `links` are in solving order."""
    digits = {name: _digits_to_convert(values[name], link) for name, link in links.items()}
    printed = {name: rounded(values[name], digits[name], link.polar) for name, link in links.items()}
    shown = {**values, **{name: number.value for name, number in printed.items()}}

    def sharpen(name: str, formula: Formula) -> bool:
        """Add a digit to the operand that matters most, if the step does not come out and that can help."""
        target = printed[name]
        blunt = [other for other in names_in(formula) if other in links and digits[other] < MOST_DIGITS]
        slack = _SLACK if digits[name] == KEY_DIGITS else _GUARD_SLACK
        if not blunt or target.miss(calculated(formula, shown)) <= slack:
            return False
        if target.miss(calculated(formula, values)) > slack:
            return False  # a pole or a limit, which no number of digits reaches
        alone = {other: calculated(formula, {**values, other: shown[other]}) for other in blunt}
        worst = max(blunt, key=lambda other: abs(alone[other] - values[name]))
        digits[worst] += 1
        printed[worst] = rounded(values[worst], digits[worst], links[worst].polar)
        shown[worst] = printed[worst].value
        return True

    changed = True
    while changed:  # a digit added for one step can undo the luck of another
        changed = False
        for name, link in reversed(list(links.items())):
            for formula in filter(None, (link.formula, link.earlier)):
                while printed[name].places[0] < math.inf and sharpen(name, formula):
                    changed = True
    return printed


def _digits_to_convert(value: complex, link: Link) -> int:
    if link.scale == 1 or not link.formula or not value or not cmath.isfinite(value):
        return KEY_DIGITS
    target = rounded(value / link.scale, KEY_DIGITS, link.polar)
    tried = range(KEY_DIGITS, MOST_DIGITS)
    return next(
        (n for n in tried if target.miss(rounded(value, n, link.polar).value / link.scale) <= _SLACK), MOST_DIGITS
    )
