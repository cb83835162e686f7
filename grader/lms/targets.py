"""The answers that earn points or feedback, as ranges of the numbers that are typed into boxes."""

import cmath
import math
from collections.abc import Iterator, Sequence
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from grader.bank.problem import Step
from grader.formulas.arithmetic import as_values
from grader.lms.forms import IMAGINARY, Form
from grader.lms.quiz import Item, Quiz
from grader.presentation.feedback import explanation
from grader.presentation.questions import Question
from grader.presentation.rich import Line
from grader.variants.solving import Table, columns, mistaken_value
from grader.variants.tolerance import allowance

_FINEST = 1e-9  # of a value; Moodle keeps 14 digits
_MARGIN_DIGITS = 4


class Window(NamedTuple):
    centre: Decimal
    margin: Decimal

    @property
    def holds_zero(self) -> bool:
        return abs(self.centre) <= self.margin


class Target(NamedTuple):
    """The key of a step in one of the problem's solutions, or where a named mistake leads in it."""

    step: Step
    value: complex  # SI
    reach: float  # how far from it an answer may lie
    credit: Fraction = Fraction(1)
    explanation: Line = ()
    solution: int = 0

    @property
    def is_infinite(self) -> bool:
        return cmath.isinf(self.value)

    def windows(self, box: str, scale: float) -> list[Window]:
        """What a box accepts, where a typed 1 means `scale`. The windows of two boxes enclose our own disc."""
        if self.step.unit.is_level:
            return [self._window_of_levels()]
        centre = self.value.imag if box == IMAGINARY else self.value.real
        centres = _turns(centre, self.reach) if self.step.unit.is_angle and box != IMAGINARY else [centre]
        reach = max(self.reach, _FINEST * max(map(abs, centres)))
        return [_window(one / scale, reach / scale) for one in centres]

    def _window_of_levels(self) -> Window:
        low, high = (self.step.unit.from_si(abs(self.value) + side * self.reach).real for side in (-1, 1))
        return _window((low + high) / 2, max((high - low) / 2, _FINEST))


def _turns(angle: float, reach: float) -> list[float]:
    """The angle itself, then its equals from −360° to 360°."""
    nearest = -round(angle / math.tau)
    others = (angle + turns * math.tau for turns in (nearest, nearest - 1, nearest + 1) if turns)
    return [angle, *(other for other in others if abs(other) <= math.tau + reach + _FINEST)]


def _window(centre: float, reach: float) -> Window:
    """Rounded outwards, so that no engine's arithmetic refuses an answer on the edge."""
    if not reach:
        return Window(Decimal(), Decimal())
    place = math.floor(math.log10(reach)) - _MARGIN_DIGITS + 1
    middle = round(centre / 10.0**place)
    margin = math.ceil(reach / 10.0**place + abs(centre / 10.0**place - middle) + 0.01)
    return Window(Decimal(middle).scaleb(place), Decimal(margin).scaleb(place))


def number_text(number: Decimal | Fraction) -> str:
    """With a dot and no exponent, which every importer reads in every language."""
    exact = Decimal(f"{float(number):.10g}") if isinstance(number, Fraction) else number
    return f"{exact.normalize() + 0:f}"


class Expected(NamedTuple):
    """What is foreseen of one part of one variant."""

    keys: list[Target]  # one for each solution, in their order
    mistakes: list[Target]  # those that can be made in this variant

    @property
    def finite_keys(self) -> list[Target]:
        return [key for key in self.keys if not key.is_infinite]


Targets = dict[str, Expected]  # by asked step, but for those that are marked by hand


def targets_of(quiz: Quiz) -> dict[str, Targets]:
    """By variant code."""
    found: dict[str, Targets] = {}
    for problem, items in (pair for pool in quiz.pools for pair in pool.problems.items()):
        found |= {item.code: {step.name: Expected([], []) for step in problem.keyed} for item in items}
        for solution in range(len(problem.solutions)):
            variants = [item.presented.task.variant.solutions[solution] for item in items]
            table = columns([*problem.given, *problem.steps], [variant.values for variant in variants])
            for step in problem.keyed:
                keys = table[step.name]
                reaches = allowance(step, keys, quiz.assignment.settings.tolerance)
                for item, key, reach in zip(items, keys.tolist(), reaches.tolist(), strict=True):
                    found[item.code][step.name].keys.append(Target(step, key, reach, solution=solution))
                for item, mistake in _mistakes(step, solution, table, items, quiz):
                    found[item.code][step.name].mistakes.append(mistake)
    return found


def _mistakes(
    step: Step, solution: int, table: Table, items: Sequence[Item], quiz: Quiz
) -> Iterator[tuple[Item, Target]]:
    settings = quiz.assignment.settings
    for mistake in step.mistakes:
        values = as_values(mistaken_value(mistake, table)).reshape(-1)
        values = values.repeat(len(items) // len(values))  # a constant formula has one value for all
        reaches = allowance(step, values, settings.tolerance)
        credit = settings.credits.get(mistake.code, mistake.credit)
        for item, value, reach in zip(items, values.tolist(), reaches.tolist(), strict=True):
            if _can_be_given(step, value, reach, item.forms[step.name]):
                said = explanation(mistake.code, step, item.presented.task.variant.solutions[solution], quiz.course)
                yield item, Target(step, value, reach, credit, said, solution)


def _can_be_given(step: Step, value: complex, reach: float, form: Form) -> bool:
    if step.options:
        return value in step.answers
    typed = step.unit.from_si(value)
    return cmath.isfinite(typed) and (IMAGINARY in form or abs(typed.imag) <= reach / step.unit.scale)


def numbers_named(question: Question, target: Target) -> list[int]:
    """Those printed beside its options, in rising order."""
    named = {option.key for option in target.step.options_in(target.value)}
    return [option.number for option in question.options if option.key in named]


def listed_spellings(question: Question, target: Target) -> list[str]:
    """Options 1 and 4 are typed as the number 14, but a student used to the sheets may write 1,4."""
    digits = list(map(str, numbers_named(question, target)))
    return ["".join(digits), *[".".join(digits)] * (len(digits) == 2)]
