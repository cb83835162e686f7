"""The answers that earn points or feedback, as ranges of the numbers that are typed into boxes."""

import cmath
import math
from collections.abc import Iterator
from decimal import Decimal
from fractions import Fraction
from typing import NamedTuple

from grader.bank.problem import Step
from grader.formulas.arithmetic import as_values
from grader.lms.forms import IMAGINARY, Form
from grader.lms.quiz import Item, Quiz
from grader.presentation.feedback import explanation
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
    """The key of a step, or where a named mistake leads."""

    step: Step
    value: complex  # SI
    reach: float  # how far from it an answer may lie
    credit: Fraction = Fraction(1)
    explanation: Line = ()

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


Targets = dict[str, list[Target]]  # by asked step: the key, then the mistakes that can be made in this variant


def targets_of(quiz: Quiz) -> dict[str, Targets]:
    """By variant code."""
    found: dict[str, Targets] = {item.code: {} for pool in quiz.pools for item in pool.items}
    for pool in quiz.pools:
        for problem, items in pool.problems.items():
            table = columns([*problem.given, *problem.steps], [item.presented.task.variant.values for item in items])
            for step in problem.asked:
                for item, target in _of_step(step, table, list(items), quiz):
                    found[item.code].setdefault(step.name, []).append(target)
    return found


def _of_step(step: Step, table: Table, items: list[Item], quiz: Quiz) -> Iterator[tuple[Item, Target]]:
    settings, keys = quiz.assignment.settings, table[step.name]
    reaches = allowance(step, keys, settings.tolerance)
    for item, key, reach in zip(items, keys.tolist(), reaches.tolist(), strict=True):
        yield item, Target(step, key, reach)
    for mistake in step.mistakes:
        values = as_values(mistaken_value(mistake, table)).reshape(-1)
        values = values.repeat(len(items) // len(values))  # a constant formula has one value for all
        reaches, credit = (
            allowance(step, values, settings.tolerance),
            settings.credits.get(mistake.code, mistake.credit),
        )
        for item, value, reach in zip(items, values.tolist(), reaches.tolist(), strict=True):
            if _can_be_typed(step.unit.from_si(value), reach / step.unit.scale, item.forms[step.name]):
                said = explanation(mistake.code, step, item.presented.task.variant, quiz.course)
                yield item, Target(step, value, reach, credit, said)


def _can_be_typed(value: complex, reach: float, form: Form) -> bool:
    return cmath.isfinite(value) and (IMAGINARY in form or abs(value.imag) <= reach)
