"""Whether a draw may be issued. Each test takes solved variants and says which of them pass."""

from collections.abc import Callable

import numpy as np

from grader.bank.problem import Problem, Step
from grader.formulas.arithmetic import Flags, Values, as_values
from grader.formulas.evaluate import holds
from grader.variants.by_hand import HABITS, solve_by_hand
from grader.variants.rounding import half_last_place, rounded
from grader.variants.solving import Table, mistaken_value, select, solutions, solve
from grader.variants.tolerance import allowance, digits_to_keep, distance, matches

Test = Callable[[Problem, Table, int, float], Flags]
MISTAKE_MARGIN = 1.5  # tolerances between a named mistake and the key
_AT_ONCE = 1000  # bounds the memory of tests that solve each variant many times


def _all(flags: list[Flags], count: int) -> Flags:
    """The variants for which every flag holds, in every row that it has."""
    result = np.ones(count, bool)
    for flag in flags:
        result &= flag.all(axis=0) if flag.ndim == 2 else flag
    return result


def meets_requirements(problem: Problem, table: Table, count: int, tolerance: float) -> Flags:
    return _all([holds(condition, table) for condition in problem.require], count)


def is_defined(problem: Problem, table: Table, count: int, tolerance: float) -> Flags:
    givens = [~np.isnan(table[name]) for name in problem.given]
    return _all(givens + [has_value(step, table[name]) for name, step in problem.steps.items()], count)


def has_value(step: Step, value: Values) -> Flags:
    if step.options:
        return np.isin(value, step.answers)
    return np.asarray(np.isfinite(value) if step.system else ~np.isnan(value))  # a singular system gives ∞


def survives_rounding(problem: Problem, table: Table, count: int, tolerance: float) -> Flags:
    """With the digits that the sheet asks for, every answer lands within half the tolerance of the key."""
    hand = solve_by_hand(problem, table, count, digits_to_keep(tolerance))
    return _all([matches(step, hand[step.name], table[step.name], tolerance, 0.5) for step in problem.asked], count)


def survives_a_digit_less(problem: Problem, table: Table, count: int, tolerance: float) -> Flags:
    """With one digit fewer, every answer still matches the key or follows from the student's earlier answers."""
    hand = solve_by_hand(problem, table, count, digits_to_keep(tolerance) - 1)
    passed = []

    def write_down(step: Step, followed: Values) -> Values:
        if not step.ask:
            return followed
        own = hand[step.name]
        passed.append(
            matches(step, own, followed, tolerance, 0.8) | matches(step, own, table[step.name], tolerance, 0.8)
        )
        return own

    solve(problem, table, (HABITS, count), write_down)
    return _all(passed, count)


def is_well_conditioned(problem: Problem, table: Table, count: int, tolerance: float) -> Flags:
    """Rounding errors at their worst, not only as they happen to fall, stay inside the tolerance.

    This is what protects a student whose route has other intermediate results than ours.
    """
    digits, rows = digits_to_keep(tolerance), {name: 2 * index for index, name in enumerate(problem.steps)}

    def nudge(step: Step, value: Values) -> Values:
        exact = table[step.name]
        error = exact - rounded(exact, step.unit, digits)
        nudged = as_values(value).copy()
        for row, (part, lost, direction) in enumerate([(exact.real, error.real, 1), (exact.imag, error.imag, 1j)]):
            is_rounded = np.abs(lost) > 1e-10 * np.abs(part)
            nudged[rows[step.name] + row] += is_rounded * direction * half_last_place(part, step.unit, digits)
        return nudged

    with np.errstate(all="ignore"):
        moved = solve(problem, table, (2 * len(rows), count), nudge)
        spreads = {
            step.name: np.sqrt((distance(step, moved[step.name], table[step.name]) ** 2).sum(axis=0))
            for step in problem.asked
        }
    return _all([spreads[s.name] <= 0.75 * allowance(s, table[s.name], tolerance) for s in problem.asked], count)


def tells_mistakes_apart(problem: Problem, table: Table, count: int, tolerance: float) -> Flags:
    """No named mistake earns the points by landing near the key."""
    return _all(
        [
            ~matches(step, mistaken_value(mistake, table), key[step.name], tolerance, MISTAKE_MARGIN)
            for _, key in solutions(problem, table, count)
            for step in problem.asked
            if not step.options
            for mistake in step.mistakes
        ],
        count,
    )


# No variant is issued without these.
ADMISSIBLE: tuple[Test, ...] = (meets_requirements, is_defined)
FAIR: tuple[Test, ...] = (survives_rounding,)
# These are waived only for a problem in which hardly any draw passes them, and `check` reports such a problem.
ROBUST: tuple[Test, ...] = (tells_mistakes_apart, survives_a_digit_less, is_well_conditioned)


def passing(tests: tuple[Test, ...], problem: Problem, table: Table, count: int, tolerance: float) -> Flags:
    """Which variants pass all of `tests`, in every solution. A later test runs only on those that are left.

    `require` speaks of the first solution alone, so that it can say which one that is.
    """
    left = np.ones(count, bool)
    for test in tests:
        for solution in [problem] if test is meets_requirements else problem.solutions:
            indices = np.flatnonzero(left)
            for start in range(0, len(indices), _AT_ONCE):
                part = indices[start : start + _AT_ONCE]
                values = select(table, part)
                values = values if solution is problem else solve(solution, values, len(part))
                left[part] = test(solution, values, len(part), tolerance)
    return left
