"""Answers as students arrive at them, in the units of the boxes: a number, an option's number, or a set of those."""

import cmath
import math

from grader.variants.by_hand import solve_by_hand
from grader.variants.solving import columns


def _in_boxes(task, values):
    answers = {}
    for step in task.problem.keyed:
        value = complex(values[step.name])
        if step.takes_several:
            printed = enumerate(task.variant.options(step), 1)
            answers[step.name] = {number for number, option in printed if int(option.value.real) & int(value.real)}
        elif step.options:
            answers[step.name] = [option.value for option in task.variant.options(step)].index(value) + 1
        else:
            answers[step.name] = complex(math.inf) if cmath.isinf(value) else value / step.unit.scale
    return answers


def key(task):
    return _in_boxes(task, task.variant.values)


def keys(task):
    """That of each solution."""
    return [_in_boxes(task, variant.values) for variant in task.variant.solutions]


def by_hand(task):
    """Every step rounded to four digits before the next one uses it."""
    table = columns([*task.problem.given, *task.problem.steps], [task.variant.values])
    solved = solve_by_hand(task.problem, table, 1, 4)
    return _in_boxes(task, {name: column.flat[0] for name, column in solved.items()})


def reach(step, value, tolerance=0.02):
    relative = tolerance if step.relative_tolerance is None else step.relative_tolerance
    return max(relative * abs(value), step.absolute_tolerance / step.unit.scale)


def wrong_answers(step, right, is_complex):
    """Another option; or 10 % off, each way that the boxes allow, where the step's own tolerance is not that wide."""
    if step.takes_several:
        return [right ^ {number} for number in range(1, len(step.options) + 1)]
    if step.options:
        return [right % len(step.options) + 1]
    if cmath.isinf(right):
        return [1000 + 0j]
    miss = max(0.1 * abs(right), 1.5 * reach(step, right)) or 1e-3
    along = right / abs(right) if right else 1
    return [right + miss * along * turn for turn in ((1, -1, 1j, -1j) if is_complex else (1, -1))]


def wrong_in_every_solution(task, step, is_complex):
    first, *others = (key[step.name] for key in keys(task))

    def fits(answer, right):
        if step.options or cmath.isinf(right):
            return answer == right
        return abs(answer - right) <= 1.5 * reach(step, right)

    return [one for one in wrong_answers(step, first, is_complex) if not any(fits(one, right) for right in others)]


def edge_answers(step, right, is_complex):
    """On the rim of what sbornik itself marks correct."""
    if step.options or cmath.isinf(right):
        return []
    turns = (1, -1, 1j, -1j, cmath.rect(1, 1)) if is_complex else (1, -1)
    return [right + reach(step, right) * turn for turn in turns]
