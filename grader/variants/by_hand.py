"""What flawless students get on a calculator, each with a different habit of rounding."""

from collections.abc import Mapping

import numpy as np

from grader.bank.problem import Problem, Step
from grader.formulas.arithmetic import Reals, Values, as_values
from grader.variants.rounding import rounded, significant
from grader.variants.solving import Table, solve

# One row per habit: complex values by parts, or polar in degrees or radians; βl left in the calculator, or noted.
_IN_DEGREES = np.array([[False], [True], [False]] * 2)
_IN_RADIANS = np.array([[False], [False], [True]] * 2)
_ROUNDS_ANGLES = np.array([[False]] * 3 + [[True]] * 3)
HABITS = len(_ROUNDS_ANGLES)


def as_noted(step: Step, value: Values, digits: int) -> Values:
    """`value` as each habit writes it down."""
    return value if step.options else rounded(value, step.unit, digits, _IN_DEGREES, _IN_RADIANS)


def solve_by_hand(
    problem: Problem,
    givens: Mapping[str, Values],
    count: int,
    digits: int,
    written: Mapping[str, Values] | None = None,
    up_to: str | None = None,
) -> Table:
    """Every step rounded to `digits`, as arrays of habits × variants.

    Where `written` has a defined value for a step, later steps go on from that, but the result still holds what
    the student would have computed for the step itself.
    """
    computed: Table = {}

    def write_down(step: Step, value: Values) -> Values:
        value = computed[step.name] = as_noted(step, value, digits)
        own = written.get(step.name) if written else None
        return value if own is None else as_values(np.where(np.isnan(own), value, own))

    def note_angle(angle: Reals) -> Reals:
        return np.where(_ROUNDS_ANGLES, significant(angle, digits), angle)

    solve(problem, givens, (HABITS, count), write_down, note_angle, up_to)
    return computed
