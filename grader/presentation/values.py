"""A variant's givens and results as maths."""

import cmath
from dataclasses import dataclass, field
from functools import cached_property

from grader.bank.problem import Problem, Quantity
from grader.files.course import Course
from grader.presentation.symbols import symbols_of
from grader.presentation.working_units import handy_unit
from grader.quantities.printing import EXACT
from grader.quantities.unit import Unit
from grader.typeset.mathml import Math, equation
from grader.typeset.numbers import number_math, quantity_math
from grader.variants.variant import Variant

KEY_DIGITS = 4


def forms_of(value: complex, polar: bool) -> tuple[bool, ...]:
    """Whether each printed form is polar: a complex value has two, the one asked for first."""
    return (polar, not polar) if value.imag and cmath.isfinite(value) else (False,)


def both_forms(value: complex, quantity: Quantity, digits: int = KEY_DIGITS) -> tuple[Math, ...]:
    return tuple(quantity_math(value, quantity.unit, digits, polar) for polar in forms_of(value, quantity.polar))


@dataclass(frozen=True, eq=False)
class VariantLabels:
    """What texts and figures print for each name."""

    variant: Variant
    course: Course
    told: frozenset[str]  # the names that are labelled with their values
    _printed: dict[str, Math] = field(default_factory=dict)

    @property
    def problem(self) -> Problem:
        return self.variant.problem

    @cached_property
    def _symbols(self) -> dict[str, Math]:
        return symbols_of(self.problem, self.course)

    def label(self, name: str) -> Math:
        return equation(self.symbol(name), self.quantity(name)) if name in self.told else self.symbol(name)

    def symbol(self, name: str) -> Math:
        return self._symbols[name]

    def value(self, name: str) -> complex:
        return self.variant.values[name]

    def unit(self, name: str) -> Unit:
        return self.problem.quantity(name).unit

    def quantity(self, name: str) -> Math:
        """Number and unit."""
        if name not in self._printed:
            value, unit = self.value(name), self.unit(name)
            unit = unit if name in self.problem.given else handy_unit(value, unit)
            self._printed[name] = quantity_math(value, unit, *self._style(name))
        return self._printed[name]

    def number(self, name: str) -> Math:
        value = self.value(name)
        return number_math(self.unit(name).from_si(value) if cmath.isfinite(value) else value, *self._style(name))

    def _style(self, name: str) -> tuple[int, bool]:
        return EXACT if name in self.problem.given else KEY_DIGITS, self.problem.quantity(name).polar


def sheet_labels(variant: Variant, course: Course) -> VariantLabels:
    return VariantLabels(variant, course, frozenset(variant.problem.given))


def solution_labels(variant: Variant, course: Course) -> VariantLabels:
    return VariantLabels(variant, course, frozenset(variant.values))
