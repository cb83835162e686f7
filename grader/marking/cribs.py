"""Telling work after a slip from a crib, whose answers follow from one another without any formula.

Γ = 0,011 gives SWR ≈ 1 and Z ≈ Z_C on every sheet. Credit is refused only for such a result, one that can be copied or
guessed, however odd the wrong answer before it. Yet an honest slip can lead near Z_C too, so each wrong answer has a
*reach*: how near to a landmark such as 1 or Z_C a result may come. A recognisable slip has none.
"""

from dataclasses import dataclass

import numpy as np

from grader.bank.problem import Problem, Step
from grader.formulas.arithmetic import Flags, Reals, Values
from grader.marking.follow_through import Followed
from grader.marking.step_sets import is_empty, only, overlap
from grader.marking.student_rows import Integers
from grader.marking.triviality import (
    FOUR_DIGITS,
    THREE_DIGITS,
    Landmarks,
    has_digits_of,
    is_pure_number,
    is_round,
    known_before,
    used_by,
)
from grader.variants.solving import Table
from grader.variants.tolerance import allowance, distance

# The reaches.
_SLIP = 0.0  # it takes the right value to get there, which no crib has
_UNEXPLAINED = 0.03  # copying the landmark would do about as well
_DEGENERATE = 0.2  # a term all but drops out of the formula

_CLOSE_FACTOR = 2  # between an answer and the right value
_ABOUT_ZERO = 0.1001  # for a pure number, the edge included
_ROUGHLY = 0.035  # how far copied digits may be nudged where no calculator gave them
_WIDEST_ANGLE = 0.15  # radians; 2 % of many turns takes in any answer


@dataclass(frozen=True)
class _Doubt:
    """Per student, about one wrong answer or all those that a value rests on."""

    reach: Reals
    borrowed: Flags  # it is 1000 or has a given's digits, so a product or quotient needs no calculator
    nudged: Flags  # it is about a landmark, so their difference needs none
    chosen: Integers  # how many of them look chosen rather than computed

    @classmethod
    def uniform(cls, count: int, reach: float) -> "_Doubt":
        return cls(np.full(count, reach), np.zeros(count, bool), np.zeros(count, bool), np.zeros(count, np.int64))


@dataclass(frozen=True)
class _Looks:
    """What is seen of each answer without knowing the right value."""

    value: Values
    round: Flags
    borrowed: Flags
    nudged: Flags


class CribGuard:
    """For each asked step in the order of the chain: ask `shows_no_work`, then `weigh` the answers to it."""

    def __init__(self, problem: Problem, key: Table, followed: Followed, tolerance: float) -> None:
        self.problem, self.key, self.judged, self.tolerance = problem, key, followed.judged, tolerance
        self.sheet = key | {name: judged.value for name, judged in self.judged.items()}
        self.doubts: dict[str, _Doubt] = {}

    def shows_no_work(self, step: Step) -> Flags:
        """Whether what earlier wrong answers lead to could be had without the formula."""
        judged = self.judged[step.name]
        if step.options or not judged.rests_on.any():
            return np.zeros(len(judged.value), bool)
        doubt, value, expected = self._inherited(step), judged.value, judged.expected
        window = allowance(step, expected, self.tolerance)
        with np.errstate(all="ignore"):
            landmarks = Landmarks(step, used_by(self.problem, step), self.sheet, self.key, self.tolerance)
            is_rough = judged.follows & (distance(step, value, expected) > THREE_DIGITS * np.abs(expected))
            signs = [
                # The result is about a landmark, or about zero.
                landmarks.within(_DEGENERATE if step.unit.is_angle else doubt.reach, expected),
                (is_rough | (doubt.chosen > 0)) & landmarks.nudged_to(value),
                is_pure_number(step) & (np.abs(expected) <= doubt.reach / 2),
                doubt.nudged & landmarks.left_over(expected),
                # Its digits are copied.
                (doubt.borrowed | (doubt.nudged & (doubt.chosen > 0))) & landmarks.lend_digits_to(value, THREE_DIGITS),
                is_rough & (doubt.chosen > 0) & landmarks.lend_digits_to(value, _ROUGHLY),
                # It is a guess that came near, or one of a row of round numbers such as 1, 2, 3.
                is_rough & (doubt.nudged | is_round(step, value)),
                (doubt.chosen > 1) & (is_rough | is_round(step, value)),
                # Copied digits cancel in what is left of a degenerate formula.
                doubt.borrowed & (doubt.reach == _DEGENERATE) & is_round(step, value),
                # The tolerance takes in nearly anything.
                window > _WIDEST_ANGLE if step.unit.is_angle else window >= np.abs(expected),
            ]
        is_void = ~is_empty(judged.rests_on) & ((expected == 0) | np.isinf(expected))
        return np.asarray(is_void | ((doubt.reach > _SLIP) & np.any(signs, axis=0)))

    def weigh(self, step: Step, named_from_key: Flags, named_from_own: Flags) -> None:
        """Note how made-up each answer looks. The flags say where a named mistake explains it."""
        judged, this = self.judged[step.name], only(self.problem, step.name)
        if not any(overlap(later.rests_on, this).any() for later in self.judged.values()):
            return
        if step.options:
            self.doubts[step.name] = _Doubt.uniform(len(judged.value), _UNEXPLAINED)
            return
        with np.errstate(all="ignore"):
            value = judged.value
            landmarks = Landmarks(step, known_before(self.problem, step), self.sheet, self.key, self.tolerance)
            borrowed = landmarks.lend_digits_to(value, FOUR_DIGITS)
            looks = _Looks(value, is_round(step, value), borrowed, landmarks.nudged_to(value))
            from_key = _reach(step, looks, self.key[step.name], named_from_key)
            from_own = np.where(judged.follows, _SLIP, _reach(step, looks, judged.expected, named_from_own))
        # Made-up answers can agree with one another, so the student's own working clears no more than it is clear.
        reach = np.minimum(from_key, np.maximum(from_own, self._inherited(step).reach))
        doubted = reach > _SLIP
        chosen = doubted & (looks.round | looks.borrowed | looks.nudged) & ~judged.follows & ~named_from_key
        self.doubts[step.name] = _Doubt(
            reach, looks.borrowed & doubted, looks.nudged & doubted, chosen.astype(np.int64)
        )

    def _inherited(self, step: Step) -> _Doubt:
        """The worst among the wrong answers that the step rests on."""
        rests_on = self.judged[step.name].rests_on
        worst = _Doubt.uniform(len(rests_on), _SLIP)
        for name, doubt in self.doubts.items():
            used = overlap(rests_on, only(self.problem, name))
            worst = _Doubt(
                np.maximum(worst.reach, np.where(used, doubt.reach, _SLIP)),
                worst.borrowed | (used & doubt.borrowed),
                worst.nudged | (used & doubt.nudged),
                worst.chosen + used * doubt.chosen,
            )
        return worst


def _reach(step: Step, looks: _Looks, right: Values, named: Flags) -> Reals:
    named = named & (np.abs(looks.value) > step.absolute_tolerance)  # about zero fits any mistake with a small result
    explained = named | (has_digits_of(looks.value, right, THREE_DIGITS) & ~looks.round)
    close = np.abs(np.log(looks.value / right)) <= np.log(_CLOSE_FACTOR)  # a wrong phase counts as distance too
    about_zero = is_pure_number(step) & (np.abs(looks.value) <= _ABOUT_ZERO) & ~close
    rules = [  # the first that applies decides
        (explained & looks.nudged, _UNEXPLAINED),
        (explained, _SLIP),
        (looks.nudged | about_zero, _DEGENERATE),
        (close & ~looks.round & ~looks.borrowed, _SLIP),
    ]
    return np.select([applies for applies, _ in rules], [reach for _, reach in rules], _UNEXPLAINED)
