"""Drawing a fair variant for each student, different from everyone else's."""

from collections.abc import Iterable, Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

import numpy as np

from grader.bank.problem import Problem
from grader.errors import InputError
from grader.formulas.evaluate import holds
from grader.formulas.tree import Apply
from grader.messages import Message
from grader.variants.chance import random_indices, sample, shuffled, solved_at
from grader.variants.fairness import ADMISSIBLE, FAIR, ROBUST, Test, has_value, is_defined, passing
from grader.variants.solving import Table, select, solutions
from grader.variants.tolerance import digits_to_keep
from grader.variants.variant import Givens, Orders, Variant

# Draws per student and round. Most students are done after the first two.
_ROUNDS = (2, 6, 24, *[100] * 4, *[1000] * 40)
_ROUNDS_BEFORE_PROBING = 3
_MOST_TESTED_IN_A_ROUND = 48
_MOST_DRAWS_AT_ONCE = 50_000
_REPEATS_BEFORE_SHARING = 150
_PROBE_DRAWS = 20_000
_LEAST_ROBUST_SHARE = 0.03

Fingerprint = tuple[complex, ...]


def fingerprint(problem: Problem, given: Givens) -> Fingerprint:
    return tuple(given[name] for name in problem.given)


class Ticket(NamedTuple):
    """All that a draw depends on, besides the problem."""

    secret: str
    student: str


def draw_variants(
    problem: Problem, tickets: Sequence[Ticket], tolerance: float, issued: Iterable[Givens] = (), distinct: bool = True
) -> list[Variant]:
    """A variant per ticket, unlike each other and `issued` while the problem has enough.

    When two tickets draw the same givens in one round, the earlier one keeps them.
    """
    taken = {fingerprint(problem, given) for given in issued}
    chosen: dict[Ticket, Givens] = {}
    fallback: dict[Ticket, Givens] = {}
    repeats = dict.fromkeys(tickets, 0)
    combinations = problem.combinations()
    for round_number in range(len(_ROUNDS)):
        waiting = [ticket for ticket in tickets if ticket not in chosen]
        for ticket, candidates in _round(problem, waiting, round_number, tolerance):
            fresh = next((values for values in candidates if fingerprint(problem, values) not in taken), None)
            if fresh is None and candidates:
                fallback.setdefault(ticket, candidates[0])
                repeats[ticket] += len(candidates)
                if repeats[ticket] >= _REPEATS_BEFORE_SHARING or len(taken) >= combinations:
                    fresh = fallback[ticket]
            if fresh is not None:
                chosen[ticket] = fresh
                if distinct:
                    taken.add(fingerprint(problem, fresh))
    chosen = fallback | chosen
    if len(chosen) < len(repeats):
        remedy = Message(
            "Loosen it, or narrow the ranges to values that meet it. 'sbornik check' shows what is rejected."
        )
        raise problem.source.error(
            ("require",), Message("too few draws are acceptable to give everyone a variant"), remedy
        )
    return [Variant(problem, chosen[ticket], option_orders(problem, ticket)) for ticket in tickets]


def _round(
    problem: Problem, tickets: Sequence[Ticket], number: int, tolerance: float
) -> Iterator[tuple[Ticket, Sequence[Givens]]]:
    size = _ROUNDS[number]
    for start in range(0, len(tickets), _MOST_DRAWS_AT_ONCE // size):
        group = tickets[start : start + _MOST_DRAWS_AT_ONCE // size]
        tests = FAIR + ROBUST if number < _ROUNDS_BEFORE_PROBING else attainable_tests(problem, tolerance)
        indices = np.stack([random_indices(problem, size, *ticket, problem.id, number) for ticket in group])
        yield from zip(group, _fair_draws(problem, indices, tests, tolerance), strict=True)


def option_orders(problem: Problem, ticket: Ticket) -> Orders:
    return {
        step.name: shuffled((option.key for option in step.options), *ticket, problem.id, step.name)
        for step in problem.asked
        if step.options
    }


def _fair_draws(
    problem: Problem, indices: np.ndarray, tests: tuple[Test, ...], tolerance: float
) -> list[list[dict[str, complex]]]:
    """From students × draws × givens, each student's draws that pass, solved. Equal draws are tested once."""
    students, size, width = indices.shape
    distinct, which = np.unique(indices.reshape(students * size, width), axis=0, return_inverse=True)
    which = which.reshape(students, size)
    table = solved_at(problem, distinct)
    wanted = passing(ADMISSIBLE, problem, table, len(distinct), tolerance)[which]
    wanted &= wanted.cumsum(axis=1) <= _MOST_TESTED_IN_A_ROUND
    tested = np.unique(which[wanted])
    fair = tested[passing(tests, problem, select(table, tested), len(tested), tolerance)]
    rows = zip(*(column[fair].tolist() for column in table.values()), strict=True)
    values = {index: dict(zip(table, row, strict=True)) for index, row in zip(fair.tolist(), rows, strict=True)}
    return [
        [values[index] for index in draws[kept].tolist() if index in values]
        for draws, kept in zip(which, wanted, strict=True)
    ]


@lru_cache(maxsize=256)
def attainable_tests(problem: Problem, tolerance: float) -> tuple[Test, ...]:
    """The strictest tests that a usable share of the problem's draws passes. Explains why, if none would do."""
    table = sample(problem, _PROBE_DRAWS)
    admissible = np.flatnonzero(passing(ADMISSIBLE, problem, table, _PROBE_DRAWS, tolerance))[:2000]
    if not len(admissible):
        raise _inadmissible(problem, table, tolerance)
    first = admissible[:400]
    if passing(FAIR + ROBUST, problem, select(table, first), len(first), tolerance).mean() >= _LEAST_ROBUST_SHARE:
        return FAIR + ROBUST
    if passing(FAIR, problem, select(table, admissible), len(admissible), tolerance).any():
        return FAIR
    fault = Message(
        "no variant can be solved on a calculator: rounding to {digits} digits spoils the answers",
        digits=digits_to_keep(tolerance),
    )
    remedy = Message(
        "Use shorter lines, avoid differences of near-equal values, or give an answer near zero a 'tolerance'."
    )
    raise problem.source.error(("steps",), fault, remedy)


def unsolved(problem: Problem, name: str) -> InputError | None:
    """Why a step has no value, if it is the unknown of an equation."""
    step = problem.steps.get(name)
    if step and step.system:
        fault = Message("the equations have no single solution")
        return problem.source.error(("steps", name, "solve"), fault, Message("See that none follows from the others."))
    if step and isinstance(step.formula, Apply) and step.formula.operator == "root":
        fault = Message("the equation has no root in this range, or several")
        remedy = Message("Give a range, in the step's unit, in which its sides cross exactly once.")
        return problem.source.error(("steps", name, "between"), fault, remedy)
    return None


def _inadmissible(problem: Problem, table: Table, tolerance: float) -> InputError:
    source = problem.source
    for solution, values in solutions(problem, table, _PROBE_DRAWS):
        for name, column in values.items():
            step = solution.steps.get(name)
            if (has_value(step, column) if step and not step.options else ~np.isnan(column)).any():
                continue
            keys = ("given" if name in problem.given else "steps", name, "formula")
            return unsolved(solution, name) or source.error(
                keys, Message("the formula has no value in any variant"), Message("Look for 0/0, ∞ − ∞ or 0·∞.")
            )
    if not passing((is_defined,), problem, table, _PROBE_DRAWS, tolerance).any():
        return source.error(
            ("steps",), Message("a formula never gives one of its step's options"), Message("Let it give their keys.")
        )
    remedy = Message("Loosen it, or widen the ranges. Numbers in a condition are in SI units: 100 MHz is 100e6.")
    for index, condition in enumerate(problem.require):
        if not holds(condition, table).any():
            return source.error(
                ("require", index),
                Message("none of {count} draws satisfies this condition", count=_PROBE_DRAWS),
                remedy,
            )
    return source.error(
        ("require",), Message("none of {count} draws satisfies these conditions together", count=_PROBE_DRAWS), remedy
    )
