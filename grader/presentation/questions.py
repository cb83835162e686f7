"""The parts of a problem that a student answers."""

import math
from dataclasses import dataclass, field
from fractions import Fraction
from typing import NamedTuple

from grader.bank.problem import Step
from grader.files.wording import fill, wording
from grader.presentation.rich import Line, equal_forms, joined
from grader.presentation.texts import line_of
from grader.presentation.values import VariantLabels, both_forms, sheet_labels
from grader.quantities.printing import quantity_text, real_text
from grader.typeset.mathml import Math, equation, number
from grader.variants.sheet import Task
from grader.variants.tolerance import relative_tolerance
from grader.variants.variant import Variant


class Choice(NamedTuple):
    number: int  # from 1, in this student's order
    key: str
    text: Line


@dataclass(frozen=True, eq=False)
class Question:
    label: str  # 1а
    step: Step
    ask: Line  # follows "Определете:"; with options it is a whole question
    symbol: Math
    points: Fraction
    options: tuple[Choice, ...]
    tolerance: str  # "допуск 5 %" where it differs from the assignment's; else empty
    _labels: VariantLabels = field(repr=False)

    @property
    def letter(self) -> str:
        return self.label[-1]

    @property
    def unit(self) -> str:
        return self.step.unit.text

    @property
    def key(self) -> tuple[Math, ...]:
        """With its unit: both forms of a complex value, one of a real one, or the right option's number."""
        value = self._labels.value(self.step.name)
        if self.step.is_manual:
            return ()
        if self.options:
            return (number(option_numbers(self.step, self._labels.variant, value)),)
        return both_forms(value, self.step)

    @property
    def answer(self) -> Line:
        """The key as a book prints it: symbol = value, or the right option, in each solution."""
        words = wording(self._labels.course, "sheet")
        if self.step.is_manual:
            return (words["see_solution"],)
        solutions = self._labels.variant.solutions_of(self.step.name)
        return joined(
            (self._answer_in(sheet_labels(one, self._labels.course)) for one in solutions), f" {words['or']} "
        )

    def _answer_in(self, labels: VariantLabels) -> Line:
        if self.options:
            return right_option(self.step, labels)
        first, *others = both_forms(labels.value(self.step.name), self.step)
        return equal_forms((equation(self.symbol, first), *others))


def question_of(task: Task, step: Step, labels: VariantLabels, tolerance: float) -> Question:
    options = enumerate(task.variant.options(step), 1)
    return Question(
        label=task.labels[step.name],
        step=step,
        ask=line_of(step.ask, labels) if step.ask else (),
        symbol=labels.symbol(step.name),
        points=task.points[step.name],
        options=tuple(Choice(position, option.key, line_of(option.text, labels)) for position, option in options),
        tolerance=_own_tolerance(step, tolerance, wording(labels.course, "sheet")),
        _labels=labels,
    )


def option_number(step: Step, variant: Variant, value: complex) -> int:
    return variant.numbers_of(step, value)[0]


def option_numbers(step: Step, variant: Variant, value: complex) -> str:
    """2, or 1, 4"""
    return ", ".join(map(str, variant.numbers_of(step, value)))


def option_line(step: Step, value: complex, labels: VariantLabels) -> Line:
    """2) its text; and so for each of several"""
    options = labels.variant.options(step)
    numbers = labels.variant.numbers_of(step, value)
    return joined(((f"{number}) ", *line_of(options[number - 1].text, labels)) for number in numbers), "; ")


def right_option(step: Step, labels: VariantLabels) -> Line:
    return option_line(step, labels.value(step.name), labels)


def _own_tolerance(step: Step, default: float, words: dict[str, str]) -> str:
    relative = relative_tolerance(step, default)
    if step.unit.is_level:  # a share of the watts would be taken for a share of the printed number
        return f"{words['own_tolerance']}\u00a0±{real_text(10 * math.log10(1 + relative), 2)}\u00a0dB"
    if not step.is_numeric or (relative == default and not step.absolute_tolerance):
        return ""
    limits = [f"{real_text(100 * relative)} %"] if relative else []
    if step.absolute_tolerance or not relative:
        limits.append(f"±{quantity_text(step.absolute_tolerance, step.unit)}")
    limits = [limit.replace(" ", "\u00a0") for limit in limits]
    if len(limits) > 1:
        return fill(words["wider_tolerance"], relative=limits[0], absolute=limits[1])
    return f"{words['own_tolerance']}\u00a0{limits[0]}"
