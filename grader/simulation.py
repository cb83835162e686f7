"""Simulated students, for the demo, the benchmark and the tests."""

import cmath
import random
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field

import numpy as np

from grader.bank.problem import Step
from grader.formulas.arithmetic import Values, as_values
from grader.quantities.printing import quantity_text
from grader.variants.rounding import rounded
from grader.variants.sheet import Sheet, Task
from grader.variants.solving import columns, mistaken_value, solve

Answers = dict[str, str]  # by label
Slip = Callable[[complex], complex]
_SLIPS: tuple[Slip, ...] = (
    lambda value: -value,
    complex.conjugate,
    lambda value: value * 1000,
    lambda value: value * 1.4,
    lambda value: value * 0.63,
)


@dataclass
class Work:
    """One student's work on one problem."""

    answers: dict[str, str] = field(default_factory=dict)  # by step
    slipped: set[str] = field(default_factory=set)  # the steps at which they erred


def answers_to(sheet: Sheet, chance: random.Random, digits: int = 4, error_rate: float = 0) -> Answers:
    """What a student writes who rounds every step to `digits`, errs now and then, and goes on from the error."""
    answers: Answers = {}
    for task in sheet.tasks:
        work = worked_task(task, chance, digits, error_rate)
        answers |= {task.labels[step]: text for step, text in work.answers.items()}
    return answers


def worked_task(
    task: Task, chance: random.Random, digits: int, error_rate: float, slips: Sequence[Slip] = _SLIPS
) -> Work:
    problem, key, work = task.problem, task.variant.values, Work()
    problem = chance.choice(problem.solutions) if problem.forked else problem
    likes_polar = chance.random() < 0.5

    def write_down(step: Step, computed: Values) -> Values:
        value = complex(computed[0])
        if step.is_manual:
            return computed
        if step.ask and chance.random() < error_rate:
            value = _erring(step, value, task, chance, slips)
            work.slipped.add(step.name)
        if step.options:
            if step.ask and value in step.answers:
                work.answers[step.name] = ", ".join(map(str, task.variant.numbers_of(step, value)))
            return as_values([value])
        polar = (step.polar or likes_polar) and bool(value.real and value.imag)
        noted = rounded(as_values([value]), step.unit, digits, in_degrees=polar)
        if step.ask and not np.isnan(noted[0]):
            work.answers[step.name] = quantity_text(complex(noted[0]), step.unit, digits, polar)
        return noted

    solve(problem, columns(problem.given, [key]), 1, write_down)
    return work


def _erring(step: Step, value: complex, task: Task, chance: random.Random, slips: Sequence[Slip]) -> complex:
    if step.options:
        return chance.choice(step.options).value
    if step.mistakes and chance.random() < 0.6:
        key = task.variant.values
        named = complex(mistaken_value(chance.choice(step.mistakes), columns(key, [key])).ravel()[0])
        if not cmath.isnan(named):
            return named
    return chance.choice(slips)(value) if cmath.isfinite(value) else 0j
