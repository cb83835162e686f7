"""Running a problem's chain on many sets of givens at once."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.bank.problem import Given, Mistake, Problem, Step
from grader.formulas.arithmetic import UNDEFINED, Values, as_values
from grader.formulas.evaluate import AngleChange, evaluate, holds
from grader.formulas.tree import Formula, names_in
from grader.quantities.unit import NO_UNIT
from grader.variants.rounding import rounded

Table = dict[str, Values]  # by name, with the variants along the last axis
Goal = tuple[str, int]  # a step, and the index of one of its routes


def columns(names: Iterable[str], rows: Sequence[Mapping[str, complex]]) -> Table:
    return {name: as_values([row[name] for row in rows]) for name in names}


def select(table: Mapping[str, Values], which: NDArray[Any]) -> Table:
    return {name: column[..., which] for name, column in table.items()}


def with_computed_givens(problem: Problem, drawn: Mapping[str, Values], count: int) -> Table:
    """All the givens: those in `drawn`, and the rest from their formulas, rounded as they will be printed."""
    table = dict(drawn)
    for name, given in problem.given.items():
        if given.formula and name not in table:
            exact = np.broadcast_to(evaluate(given.formula, table), count)
            table[name] = _as_printed(exact, given)
    return {name: table[name] for name in problem.given}


def _as_printed(exact: Values, given: Given) -> Values:
    """A power that has no level cannot be printed in dBm, so it becomes undefined; `rounded` would keep it."""
    if not given.unit.is_level:
        return rounded(exact, given.unit, given.digits, in_degrees=given.polar)
    levels = rounded(as_values([given.unit.from_si(value) for value in exact.tolist()]), NO_UNIT, given.digits)
    return as_values([given.unit.to_si(level) for level in levels.real.tolist()])


def solve(
    problem: Problem,
    givens: Mapping[str, Values],
    shape: int | tuple[int, ...],
    write_down: Callable[[Step, Values], Values] | None = None,
    angle: AngleChange | None = None,
    up_to: Goal | None = None,
) -> Table:
    """The givens and every step, or only what `up_to` needs.

    `write_down` turns a step's result into the value that later steps use.
    """
    table = {name: givens[name] for name in problem.given}
    for name, formula in (_formulas_for(problem, *up_to) if up_to else _main_formulas(problem)).items():
        value = np.broadcast_to(evaluate(formula, table, angle), shape)
        table[name] = write_down(problem.steps[name], value) if write_down else value
    return table


def solutions(problem: Problem, table: Table, count: int) -> list[tuple[Problem, Table]]:
    """Each valid solution with its values. `table` has those of the first."""
    return [(problem, table), *((other, solve(other, table, count)) for other in problem.solutions[1:])]


def _main_formulas(problem: Problem) -> dict[str, Formula]:
    return {name: step.formula for name, step in problem.steps.items()}


def _formulas_for(problem: Problem, goal: str, route: int) -> dict[str, Formula]:
    last = problem.steps[goal].routes[route]
    needed = {needed for name in names_in(last) for needed in (name, *problem.needs.get(name, ()))}
    return {name: formula for name, formula in _main_formulas(problem).items() if name in needed} | {goal: last}


def mistaken_value(mistake: Mistake, table: Mapping[str, Values]) -> Values:
    """What the mistake leads to; undefined in the variants where it cannot be made."""
    value = evaluate(mistake.formula, table)
    return as_values(np.where(holds(mistake.when, table), value, UNDEFINED)) if mistake.when else value
