"""Values that can be written down without a formula: ±1, a round number, a given or an earlier answer over again."""

from collections.abc import Sequence

import numpy as np

from grader.bank.problem import Problem, Quantity, Step
from grader.formulas.arithmetic import Flags, Reals, Values, as_values
from grader.formulas.tree import names_in
from grader.variants.solving import Table
from grader.variants.tolerance import distance, matches

THREE_DIGITS, FOUR_DIGITS = 6e-3, 6e-4  # the most that rounding changes a number by
_RADIANS_PER_REACH = 0.25  # an angle has no size to take a share of: a reach of 20 % is 3°
_ALL_BUT_THE_SAME, _WIDEST_NUDGE = 0.025, 0.21


def is_pure_number(step: Step) -> bool:
    return step.unit.text in ("", "%")


def known_before(problem: Problem, step: Step) -> list[Quantity]:
    """The numbers on the sheet when a student comes to `step`."""
    earlier = list(problem.steps.values())[: list(problem.steps).index(step.name)]
    return [
        one
        for one in (*problem.given.values(), *(one for one in earlier if one.ask and one.is_numeric))
        if not one.options
    ]


def used_by(problem: Problem, step: Step) -> list[Quantity]:
    """Those of them that some route to `step` rests on."""
    direct = {name for route in step.routes for name in names_in(route)}
    used = direct.union(*(problem.needs.get(name, ()) for name in direct))
    return [one for one in known_before(problem, step) if one.name in used]


class Landmarks:
    """What a student can copy into one box: the sheet's values of its kind, and 1 or a right angle, of either sign."""

    def __init__(self, step: Step, sources: Sequence[Quantity], sheet: Table, key: Table, tolerance: float) -> None:
        """`sheet` has the givens and each student's answers."""
        self.step, self.sources = step, sources
        self.all = self._of(sheet)
        # On a half-wave line, repeating the load is the very thing to know.
        self.telling = ~matches(step, self._of(key), key[step.name], tolerance)
        one = np.ones(len(key[step.name]))
        numbers = as_values([one, 2 * np.pi * one, 3 * one, *(sheet[source.name] for source in self.sources)])
        self.numbers = as_values(np.concatenate([numbers, np.abs(numbers), numbers.real, numbers.imag]))

    def _of(self, table: Table) -> Values:
        """Landmarks × students."""
        unit, count = self.step.unit, len(table[self.step.name])
        fixed = (0, np.pi / 2, np.pi) if unit.is_angle else (1, 1j) if is_pure_number(self.step) else ()
        rows = [np.full(count, value, complex) for value in fixed]
        for source in self.sources:
            if source.unit.dimension == unit.dimension and source.unit.is_angle == unit.is_angle:
                rows += [table[source.name], as_values(np.abs(table[source.name]))]
        positive = as_values(rows).reshape(len(rows), count)
        return np.concatenate([positive, -positive])

    def within(self, reach: float | Reals, value: Values) -> Flags:
        """Whether `value` differs from a landmark by at most `reach`, as a share of the larger."""
        size = _RADIANS_PER_REACH if self.step.unit.is_angle else np.maximum(np.abs(value), np.abs(self.all))
        gap = distance(self.step, value, self.all)
        return self._any(np.isfinite(gap) & (gap <= reach * size))

    def nudged_to(self, value: Values) -> Flags:
        """Whether `value` is a landmark, or one changed by a few whole percent: Z_C + 5 %, or 0,9."""
        change = value / self.all - 1
        is_whole = np.abs(change - np.round(change.real, 2)) <= FOUR_DIGITS
        return self.within(_ALL_BUT_THE_SAME, value) | self._any(is_whole & (np.abs(change) <= _WIDEST_NUDGE))

    def left_over(self, value: Values) -> Flags:
        """Whether `value` is what such a change leaves: the 0,1·P that goes with 0,9·P, or 2·U with 0,99·U."""
        share = value / self.all
        is_difference = (np.abs(share) <= _WIDEST_NUDGE) & (np.abs(share.imag) <= THREE_DIGITS)
        return self._any(is_difference | (np.abs(share / 2 - 1) <= _ALL_BUT_THE_SAME))

    def lend_digits_to(self, value: Values, within: float) -> Flags:
        """Whether `value` is 1, 2π, c or any number on the sheet, with its comma moved or a sign or j put in."""
        copies = has_digits_of(value, self.numbers, within) & _is_on_an_axis(value / self.numbers, within)
        return np.asarray(copies.any(axis=0) | is_about_a_power_of_ten(value))

    def _any(self, flags: Flags) -> Flags:
        return np.asarray((flags & self.telling).any(axis=0))


def has_digits_of(value: Values, other: Values, within: float) -> Flags:
    """Whether the moduli differ only by a power of ten."""
    decades = np.log10(np.abs(value) / np.abs(other))
    return np.asarray(np.abs(decades - np.round(decades)) <= np.log10(1 + within))


def is_about_a_power_of_ten(value: Values) -> Flags:
    """As 999, 1000, 1,03 and 0,094 are: within 1 %, or up to ten whole percent off."""
    percent = 100 * np.abs(value) / 10 ** np.round(np.log10(np.abs(value))) - 100
    is_near = (np.abs(percent) <= 1) | ((np.abs(percent) < 10.5) & (np.abs(percent - percent.round()) < 1e-6))
    return np.asarray(is_near & _is_on_an_axis(value, THREE_DIGITS))


def is_round(step: Step, value: Values) -> Flags:
    """Whether it has two digits at most, in both parts or in its modulus and angle, or is all but a power of ten."""
    number = value / step.unit.scale
    in_parts = _is_short(number.real) & _is_short(number.imag)
    in_polar = _is_short(np.abs(number)) & _is_short(np.angle(number, deg=True))
    return in_parts | in_polar | is_about_a_power_of_ten(number)


def _is_on_an_axis(value: Values, within: float) -> Flags:
    return np.asarray(np.minimum(np.abs(value.real), np.abs(value.imag)) <= within * np.abs(value))


def _is_short(number: Reals) -> Flags:
    two_digits = number / 10 ** (np.floor(np.log10(np.abs(number))) - 1)
    return np.asarray((number == 0) | (np.abs(two_digits - np.round(two_digits)) < 1e-6))
