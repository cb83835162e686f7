"""What a person works out on the way to a step's result: βl, its tangent, a numerator and a denominator.

Each such value gets a name of its own, so that it is rounded and printed like a step.
"""

import cmath
from collections.abc import Collection, Iterator, Mapping
from enum import Enum, auto
from functools import reduce
from typing import NamedTuple

from grader.formulas.functions import FUNCTIONS
from grader.formulas.tree import Apply, Bound, Constant, Formula, Name, Number, names_in, unbound, walk
from grader.presentation.calculator import calculated
from grader.presentation.precision import Link

_MOST_TERMS = 6  # of a sum that is written out
_NOISE, _POLE = 1e-11, 1e9
_DOTS = Bound("…")


class Kind(Enum):
    ANGLE = auto()  # what goes into a function, real or complex
    FUNCTION = auto()
    SILENT = auto()  # it only stands among the numbers


class Intermediate(NamedTuple):
    kind: Kind
    written: Formula  # over givens and steps
    formula: Formula  # over earlier intermediates too


class Staged(NamedTuple):
    numbers: Formula  # with the values of its functions
    reduced: Formula | None  # and then with its terms, or its numerators and denominators, worked out
    exact: Formula  # the last of these that can be computed: a long sum has dots in it


class Stages:
    def __init__(self, values: Mapping[str, complex], polar: Collection[str]) -> None:
        """`polar` are the names that are printed as modulus and angle."""
        self.values, self._polar = dict(values), set(polar)
        self.intermediates: dict[str, Intermediate] = {}
        self.links: dict[str, Link] = {}
        self._names: dict[tuple[Kind, Formula], str] = {}

    def staged(self, formula: Formula) -> Staged:
        numbers = self._with_functions(formula, is_whole=True)
        if any(isinstance(node, Apply) and node.operator == "sum" for node in walk(numbers)):
            written, reduced = self._with_sums(numbers, False), self._with_sums(numbers, True)
            return Staged(written, None, numbers) if _DOTS in walk(written) else Staged(written, reduced, reduced)
        reduced = self._reduced(numbers)
        return Staged(numbers, None if reduced == numbers else reduced, reduced)

    def comes_out_polar(self, formula: Formula) -> bool | None:
        """As products of moduli and angles do, and sums do not. None where nothing is worked out."""
        if isinstance(formula, Apply) and formula.operator == "exp":
            return True
        complex_names = [name for name in names_in(formula) if self.values[name].imag]
        if not isinstance(formula, Apply) or not complex_names:
            return None
        has_sum = any(_is_sum(node) and self.value(node).imag for node in walk(formula))
        return not has_sum and not self._polar.isdisjoint(complex_names)

    def value(self, formula: Formula) -> complex:
        value = calculated(formula, self.values)
        size = _NOISE * max(abs(value), isinstance(formula, Apply) and _has_angle(formula))
        return complex(*(0 if abs(part) <= size < cmath.inf else part for part in (value.real, value.imag)))

    def silent(self, formula: Formula) -> Formula:
        """Its value in rectangular form."""
        is_plain = isinstance(formula, Number) or (isinstance(formula, Name) and formula.name not in self._polar)
        return formula if is_plain else self._named(Kind.SILENT, formula, formula)

    def _named(self, kind: Kind, written: Formula, formula: Formula, polar: bool = False) -> Formula:
        if (kind, written) not in self._names:
            name = self._names[kind, written] = f"#{len(self._names)}"
            self.values[name] = self.value(formula)
            self.intermediates[name] = Intermediate(kind, written, formula)
            self.links[name] = Link(formula, polar, 1)
            self._polar |= {name} if polar else set()
        return Name(self._names[kind, written])

    def _with_functions(self, formula: Formula, is_whole: bool = False) -> Formula:
        if not isinstance(formula, Apply) or formula.operator == "sum":
            return formula
        if not (_has_angle(formula) and names_in(formula)):
            return Apply(formula.operator, tuple(map(self._with_functions, formula.operands)))
        [operand], is_power = formula.operands, formula.operator == "exp"
        turns = FUNCTIONS[formula.operator].angle == "real" or self.value(operand).imag  # cosh 2 has no angle in it
        if not (turns and abs(self.value(formula)) < _POLE):
            return formula
        angle = _without_signs(operand) if is_power else operand
        if isinstance(angle, Apply) and self.value(angle):
            sign = self.value(operand) / self.value(angle)
            operand = self._named(Kind.ANGLE, angle, self._with_functions(angle))
            operand = Apply("*", (Constant("j"), operand)) if abs(sign.imag) > abs(sign.real) else operand
            operand = Apply("neg", (operand,)) if sign.real + sign.imag < 0 else operand
        call = Apply(formula.operator, (operand,))
        return call if is_whole else self._named(Kind.FUNCTION, formula, call, polar=is_power)

    def _adds_in_parts(self, formula: Formula) -> bool:
        """Whether it is a sum with a complex term that is not yet in rectangular form."""
        return _is_sum(formula) and any(
            self.value(term).imag and self.value(term).real and (isinstance(term, Apply) or self._is_polar(term))
            for term in _terms(formula)
        )

    def _is_polar(self, formula: Formula) -> bool:
        return isinstance(formula, Name) and formula.name in self._polar

    def _with_terms(self, formula: Formula) -> Formula:
        if isinstance(formula, Apply) and _is_sum(formula):
            return Apply(formula.operator, tuple(map(self._with_terms, formula.operands)))
        return self.silent(formula)

    def _reduced(self, formula: Formula) -> Formula:
        match formula:
            case Apply("/", (above, below)) if self.value(below).imag and any(map(_is_sum, walk(formula))):
                return Apply("/", (self._worked_out(above), self._worked_out(below)))
            case Apply() if self._adds_in_parts(formula):
                return self._with_terms(formula)
            case Apply(operator, operands):
                return Apply(operator, tuple(map(self._reduced, operands)))
        return formula

    def _worked_out(self, formula: Formula) -> Formula:
        return self.silent(formula) if isinstance(formula, Apply) else formula

    def _with_sums(self, formula: Formula, as_values: bool) -> Formula:
        match formula:
            case Apply("sum", (term, Bound() as counter, *ends)):
                first, last = (round(self.value(end).real) for end in ends)
                terms = [unbound(term, counter, Number(index)) for index in range(first, last + 1)]
                if len(terms) > _MOST_TERMS:
                    terms = [*terms[:2], _DOTS, terms[-1]]
                elif as_values:
                    terms = list(map(self.silent, terms))
                return added(terms)
            case Apply(operator, operands):
                return Apply(operator, tuple(self._with_sums(operand, as_values) for operand in operands))
        return formula


def added(terms: list[Formula]) -> Formula:
    return reduce(lambda left, right: Apply("+", (left, right)), terms) if terms else Number(0)


def _has_angle(formula: Apply) -> bool:
    return formula.operator in FUNCTIONS and bool(FUNCTIONS[formula.operator].angle)


def _is_sum(formula: Formula) -> bool:
    return isinstance(formula, Apply) and formula.operator in ("+", "-")


def _terms(formula: Formula) -> Iterator[Formula]:
    if isinstance(formula, Apply) and _is_sum(formula):
        yield from (term for operand in formula.operands for term in _terms(operand))
    else:
        yield formula


def _without_signs(formula: Formula) -> Formula:
    """2βl from −j2βl."""
    match formula:
        case Constant("j"):
            return Number(1)
        case Number(value):
            return Number(abs(value))
        case Apply("neg", (inner,)):
            return _without_signs(inner)
        case Apply("/", (above, below)):
            return Apply("/", (_without_signs(above), below))
        case Apply("*", operands):
            left, right = map(_without_signs, operands)
            return right if left == Number(1) else left if right == Number(1) else Apply("*", (left, right))
    return formula
