"""The variants that `show` and `mark` work on: drawn from a seed, perhaps with givens set by hand."""

from collections.abc import Mapping, Sequence
from contextlib import suppress

import numpy as np

from grader.bank.assignment import DEFAULT_TOLERANCE
from grader.bank.problem import Given, Problem
from grader.bank.values import value_of
from grader.errors import InputError, suggest
from grader.formulas.arithmetic import as_values
from grader.messages import Message
from grader.variants.chance import drawn_at, random_indices, secret_of_seed
from grader.variants.drawing import Ticket, draw_variants, option_orders, unsolved
from grader.variants.fairness import has_value
from grader.variants.solving import columns, with_computed_givens
from grader.variants.variant import Variant, solved


def seed_ticket(seed: int, number: int = 1) -> Ticket:
    return Ticket(secret_of_seed(seed), str(number))


def seeded_variants(
    problem: Problem, seed: int, count: int = 1, typed: Mapping[str, str] | None = None
) -> list[Variant]:
    """Givens in `typed` may leave their ranges; with any of them, `require` and fairness are not enforced."""
    tickets = [seed_ticket(seed, number) for number in range(1, count + 1)]
    if not typed and problem.given:
        return _fair_variants(problem, tickets)
    fixed = {name: _set_value(problem, name, text) for name, text in (typed or {}).items()}
    drawn = drawn_at(problem, random_indices(problem, count, seed, problem.id))
    if drawn.keys() - fixed.keys():
        with suppress(InputError):  # the other givens are those of the same seed without --set, if it has any
            drawn = columns(drawn, [variant.values for variant in _fair_variants(problem, tickets)])
    drawn |= {name: np.full(count, value, complex) for name, value in fixed.items()}
    table = with_computed_givens(problem, drawn, count)
    draws = [
        ({name: complex(column[index]) for name, column in table.items()}, option_orders(problem, ticket))
        for index, ticket in enumerate(tickets)
    ]
    return [checked(variant) for variant in solved(problem, draws)]


def _fair_variants(problem: Problem, tickets: Sequence[Ticket]) -> list[Variant]:
    """The first is drawn alone, so that it is the same whatever the count."""
    [first] = draw_variants(problem, tickets[:1], DEFAULT_TOLERANCE)
    return [first, *draw_variants(problem, tickets[1:], DEFAULT_TOLERANCE, [first.values])]


def checked(variant: Variant) -> Variant:
    """`variant`, unless one of its steps has no value."""
    for solution in variant.solutions:
        for name, step in solution.problem.steps.items():
            if not has_value(step, as_values(solution.values[name])):
                is_alternative = solution is not variant and variant.problem.steps[name].alternatives
                keys = ("steps", name, "alternatives" if is_alternative else "formula")
                remedy = Message("Look for 0/0, ∞ − ∞ or 0·∞ in the formula, or use other givens.")
                fault = Message("has no value for these givens")
                raise unsolved(solution.problem, name) or variant.problem.source.error(keys, fault, remedy)
    return variant


def _set_value(problem: Problem, name: str, text: str) -> complex:
    given: Given | None = problem.given.get(name)
    try:
        if given is None:
            raise InputError(
                Message("{problem} has no given '{name}'", problem=problem.id, name=name),
                remedy=suggest(name, problem.given),
            )
        if not given.options:
            return value_of(text, given.unit)
        cases = {case.key: case.value for case in given.options}
        if text.strip() not in cases:
            raise InputError(Message("'{text}' is not one of its cases", text=text), remedy=suggest(text, cases))
        return cases[text.strip()]
    except InputError as error:
        raise InputError(error.fault, place=Message("--set {name}", name=name), remedy=error.remedy) from None
