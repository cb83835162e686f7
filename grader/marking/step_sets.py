"""Sets of a problem's asked steps, one set in each row of an array. A set is a number with a bit for each step."""

import numpy as np
from numpy.typing import NDArray

from grader.bank.problem import Problem
from grader.formulas.arithmetic import Flags

StepSets = NDArray[np.int64]  # | is the union


def no_steps(rows: int) -> StepSets:
    return np.zeros(rows, np.int64)


def only(problem: Problem, name: str, where: Flags | bool = True) -> StepSets:
    """The set of this one step, and elsewhere the empty set."""
    return np.where(where, 1 << [step.name for step in problem.asked].index(name), 0)


def is_empty(sets: StepSets) -> Flags:
    return np.asarray(sets == 0)


def overlap(first: StepSets, second: StepSets) -> Flags:
    return ~is_empty(first & second)


def has_one_at_most(sets: StepSets) -> Flags:
    return np.asarray(np.bitwise_count(sets) <= 1)
