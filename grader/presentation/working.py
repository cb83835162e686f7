"""The numbers of one solution, each with the digits that the later ones need, and formulas made of them."""

import cmath
import math
from collections.abc import Sequence
from functools import lru_cache

from grader.bank.problem import Problem, Step
from grader.files.course import Course
from grader.formulas.functions import FUNCTIONS
from grader.formulas.tree import Apply, Bound, Formula, Name, Number, names_in, walk
from grader.presentation.branches import taken
from grader.presentation.calculator import calculated
from grader.presentation.formula_printing import in_numbers, in_symbols
from grader.presentation.precision import Link, enough_digits
from grader.presentation.stages import Staged, Stages
from grader.presentation.symbols import symbol_named, symbols_of
from grader.presentation.terms import Rank, term_of
from grader.presentation.values import KEY_DIGITS
from grader.presentation.working_units import needs_converting, power_of_ten, values_in_km, working_unit
from grader.quantities.printing import EXACT, digits_of
from grader.quantities.unit import Unit
from grader.typeset.mathml import Math, flattened, number, operator, row, sup, text
from grader.typeset.numbers import number_math, with_unit
from grader.variants.variant import Variant


class Working:
    def __init__(self, variant: Variant, steps: Sequence[Step], course: Course) -> None:
        """`steps` are the numeric ones that are shown, in an order in which they can be computed."""
        self.problem, self.course, self._in_si = variant.problem, course, variant.values
        self.formulas = {step.name: _with_roots_found(taken(step.formula, variant.values), variant) for step in steps}
        in_km = values_in_km(self.problem, self.formulas, variant.values)
        self.in_km = bool(in_km)
        quantities = (*self.problem.given.values(), *steps)
        self.stages = Stages(in_km or variant.values, [one.name for one in quantities if one.polar])
        self.values = self.stages.values
        self.staged: dict[str, Staged] = {}
        links: dict[str, Link] = {}
        for step in steps:
            staged = self.staged[step.name] = self._staged(step)
            scale = self.scale(step.unit)
            own = Link(
                staged.exact, step.polar, scale if power_of_ten(scale) is None else 1, staged.reduced and staged.numbers
            )
            links |= self.stages.links | {step.name: own}
        used = {name for formula in self.formulas.values() for name in names_in(formula)}
        self.converted = {
            name: Link(None, given.polar, 1)
            for name, given in self.problem.given.items()
            if name in used and needs_converting(given.unit) and self.values[name]
        }
        self.printed = enough_digits(self.converted | links, self.values)
        self._numbers: dict[str, Math] = {}

    def _staged(self, step: Step) -> Staged:
        formula, value = self.formulas[step.name], self.values[step.name]
        match formula:
            case Apply("/", (Apply("det", _) as above, Apply("det", _) as below)):
                tables = (Apply("det", tuple(map(self.stages.silent, one.operands))) for one in (above, below))
                quotient = Apply("/", tuple(map(self.stages.silent, tables)))
                return Staged(quotient, None, quotient)
            case Apply(operator, _) if operator != "root" and value and cmath.isfinite(value):
                return self.stages.staged(formula)
        return Staged(formula, None, formula)

    def scale(self, unit: Unit) -> float:
        """One of `unit` in its working unit."""
        return unit.scale / working_unit(unit, self.in_km).scale

    def unit_of(self, name: str) -> Unit:
        """The working unit, for numbers that are in it already."""
        return Unit(working_unit(self.problem.quantity(name).unit, self.in_km).text)

    def result(self, name: str) -> Math:
        """With the digits that later steps use."""
        value = self.values[name]
        return with_unit(self.number(name), self.unit_of(name)) if cmath.isfinite(value) else number_math(value)

    def has_angles(self, step: Step) -> bool:
        """Whether a function of an angle is left among its numbers."""
        calls = (node.operator for node in walk(self.staged[step.name].numbers) if isinstance(node, Apply))
        return any(name in FUNCTIONS and FUNCTIONS[name].angle == "real" for name in calls)

    def sides_of(self, equation: Formula) -> list[Formula]:
        assert isinstance(equation, Apply)
        return [taken(side, self._in_si) for side in equation.operands]

    def symbols(self, formula: Formula) -> Math:
        return _in_symbols(formula, self.problem, self.course)

    def numbers(self, formula: Formula, in_radians: Name | None = None, marks_angles: bool = True) -> Math:
        def named(name: str, part: str) -> Math | None:
            if part:
                return self._part_of(name, part)
            return row(self.number(name), text(" rad")) if Name(name) == in_radians else self.number(name)

        return in_numbers(formula, named, lambda name: self.symbols(Bound(name)), marks_angles)

    def number(self, name: str) -> Math:
        if name not in self._numbers:
            value, printed = self.values[name], self.printed.get(name)
            if printed is None:
                self._numbers[name] = self._given(name, value, self._is_polar(name))
                return self._numbers[name]
            whole = number_math(value, printed.digits, printed.polar, padded=True)
            first, *rest = flattened(whole)
            is_a_turn = printed.polar and first == number("1") and name in self.stages.intermediates
            self._numbers[name] = row(*rest) if is_a_turn else whole
        return self._numbers[name]

    def _is_polar(self, name: str) -> bool:
        printed = self.printed.get(name)
        return printed.polar if printed else self.problem.quantity(name).polar and bool(self.values[name].imag)

    def _part_of(self, name: str, part: str) -> Math | None:
        """Its modulus, real or imaginary part, where that can be read off the printed number."""
        value, printed = self.values[name], self.printed.get(name)
        if not cmath.isfinite(value) or (value.real and value.imag and self._is_polar(name) != (part == "abs")):
            return None
        value = {"abs": abs(value), "re": value.real, "im": value.imag}[part]
        if printed is None:
            return self._given(name, value, False)
        is_second = not printed.polar and (part == "im" or (part == "abs" and not self.values[name].real))
        return number_math(value, printed.digits[is_second], padded=True)

    def _given(self, name: str, value: complex, polar: bool) -> Math:
        """It keeps the digits of the statement: 100 MHz is 100·10⁶."""
        exponent = power_of_ten(self.scale(self.problem.quantity(name).unit)) or 0
        if abs(exponent) < 3 or not value or not cmath.isfinite(value):
            return number_math(value, EXACT, polar)
        mantissa = term_of(number_math(value / math.pow(10, exponent), EXACT, polar))
        power = sup(number_math(10), number_math(exponent))
        if polar:
            *modulus, turn = flattened(mantissa.math)
            return row(*modulus, operator("*"), power, turn)
        return row((mantissa.bracketed() if mantissa.rank is Rank.SUM else mantissa).math, operator("*"), power)


def _with_roots_found(formula: Formula, variant: Variant, is_whole: bool = True) -> Formula:
    """An alternative such as -theta holds the first solution's equation, which that solution has shown."""
    if not isinstance(formula, Apply) or (is_whole and formula.operator == "root"):
        return formula
    if formula.operator == "root":
        root = digits_of(calculated(formula, variant.values).real, KEY_DIGITS + 1).value
        return Number(root) if root >= 0 else Apply("neg", (Number(-root),))
    return Apply(formula.operator, tuple(_with_roots_found(operand, variant, False) for operand in formula.operands))


@lru_cache(maxsize=4096)
def _in_symbols(formula: Formula, problem: Problem, course: Course) -> Math:
    symbols = symbols_of(problem, course)
    return in_symbols(formula, symbols, lambda name: symbols.get(name) or symbol_named(name, course))
