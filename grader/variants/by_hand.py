"""What flawless students get on a calculator, each with a different habit of rounding."""

from collections.abc import Mapping

import numpy as np

from grader.bank.problem import Problem, Step
from grader.formulas.arithmetic import Reals, Values, as_values
from grader.variants.rounding import rounded, significant
from grader.variants.solving import Goal, Table, solve

# One row per habit. A complex value is rounded by parts, or as polar in degrees or radians. An angle such as βl
# stays in the calculator, or is noted in radians, in degrees, as a share of a turn, or in radians and then degrees.
_HABITS = (
    ("parts", ""),
    ("degrees", ""),
    ("radians", ""),
    ("parts", "radians"),
    ("radians", "radians"),
    ("parts", "degrees"),
    ("degrees", "degrees"),
    ("parts", "turns"),
    ("degrees", "turns"),
    ("parts", "radians degrees"),
    ("degrees", "radians degrees"),
)
HABITS = len(_HABITS)
_IN_DEGREES, _IN_RADIANS = (np.array([[form == kind] for form, _ in _HABITS]) for kind in ("degrees", "radians"))
_NOTES_ANGLE = {
    per_radian: np.array([[unit in units] for _, units in _HABITS])
    for unit, per_radian in (("radians", 1), ("degrees", 180 / np.pi), ("turns", 0.5 / np.pi))
}


def as_noted(step: Step, value: Values, digits: int) -> Values:
    """`value` as each habit writes it down."""
    return value if step.options else rounded(value, step.unit, digits, _IN_DEGREES, _IN_RADIANS)


def solve_by_hand(
    problem: Problem,
    givens: Mapping[str, Values],
    count: int,
    digits: int,
    written: Mapping[str, Values] | None = None,
    up_to: Goal | None = None,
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
        for per_radian, habits in _NOTES_ANGLE.items():
            angle = np.where(habits, significant(angle * per_radian, digits) / per_radian, angle)
        return angle

    solve(problem, givens, (HABITS, count), write_down, note_angle, up_to)
    return computed
