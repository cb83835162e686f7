"""One student's version of a problem."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from grader.bank.problem import Option, Problem, Step
from grader.variants.solving import columns, solve

Givens = Mapping[str, complex]
Orders = Mapping[str, Sequence[str]]  # for each step with options, their keys as printed


@dataclass(frozen=True, eq=False)
class Variant:
    problem: Problem
    values: Mapping[str, complex]  # every given and step, in SI units
    orders: Orders

    @property
    def given(self) -> dict[str, complex]:
        return {name: self.values[name] for name in self.problem.given}

    def options(self, step: Step) -> list[Option]:
        """The step's options as printed for this student, who answers with a number from 1."""
        by_key = {option.key: option for option in step.options}
        return [by_key[key] for key in self.orders.get(step.name, by_key)]

    def numbers_of(self, step: Step, value: complex) -> list[int]:
        """Those printed beside the options that `value` names."""
        named = step.options_in(value)
        return [number for number, option in enumerate(self.options(step), 1) if option in named]

    @property
    def solutions(self) -> tuple["Variant", ...]:
        """Itself, then the same givens solved in each other valid way."""
        return (self, *self._other_solutions)

    def solutions_of(self, name: str) -> tuple["Variant", ...]:
        """Those that are worth listing for a step: all, unless its value is the same in each."""
        return self.solutions if name in self.problem.forked else (self,)

    @cached_property
    def _other_solutions(self) -> list["Variant"]:
        return [solved(other, [(self.given, self.orders)])[0] for other in self.problem.solutions[1:]]


def solved(problem: Problem, draws: Sequence[tuple[Givens, Orders]]) -> list[Variant]:
    values = solve(problem, columns(problem.given, [given for given, _ in draws]), len(draws))
    rows = zip(*(column.tolist() for column in values.values()), strict=True)
    return [
        Variant(problem, dict(zip(values, row, strict=True)), orders)
        for row, (_, orders) in zip(rows, draws, strict=True)
    ]
