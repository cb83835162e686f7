"""The answers of a flawless student who also rounded the steps that they did not write down."""

import numpy as np

from grader.bank.problem import Problem, Step
from grader.formulas.arithmetic import Flags, Values
from grader.variants.by_hand import as_noted, solve_by_hand
from grader.variants.solving import Table
from grader.variants.tolerance import digits_to_keep, matches

# Shares of the tolerance. An answer with no more digits than the unwritten steps shows such work, and may have been
# rounded once more on the way.
_SHARE_FOR_A_SHORT_ANSWER, _SHARE_FOR_A_LONG_ANSWER = 0.6, 0.05


def rounded_on_the_way(
    problem: Problem, step: Step, readings: Values, key: Table, correct_so_far: Table, tolerance: float
) -> Flags:
    """Students × readings: whether some habit of rounding leads there from the student's correct answers."""
    hits, asked_for = np.zeros(readings.shape, bool), digits_to_keep(tolerance)
    for digits in (asked_for - 1, asked_for) if problem.needs[step.name] else ():
        noted = as_noted(step, readings.T[:, None], digits)  # readings × habits × students
        is_that_short = np.isclose(noted, readings.T[:, None], rtol=1e-9, atol=0).any(axis=1, keepdims=True)
        share = np.where(is_that_short, _SHARE_FOR_A_SHORT_ANSWER, _SHARE_FOR_A_LONG_ANSWER)
        for route in range(len(step.routes)):
            hand = solve_by_hand(problem, key, len(readings), digits, correct_so_far, (step.name, route))
            hits |= matches(step, noted, hand[step.name], tolerance, share).any(axis=1).T
    return hits
