"""A formula as a textbook would print it, in symbols or with numbers in their place."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from math import isqrt

from grader.formulas.constants import CONSTANTS
from grader.formulas.functions import FUNCTIONS
from grader.formulas.tree import Apply, Bound, Constant, Formula, Name, Number, walk
from grader.presentation.terms import Rank, Term, first_token, term_of
from grader.quantities.printing import EXACT
from grader.typeset import mathml
from grader.typeset.latex import from_latex
from grader.typeset.mathml import Math, fenced, function, function_name, identifier, operator, row, sup
from grader.typeset.numbers import number_math

# The number for a name. With "abs", "re" or "im": that part of it, or None if it cannot be read off the number.
Numbers = Callable[[str, str], Math | None]

_MINUS, _PLUS, _TIMES, _J = operator("-"), operator("+"), operator("*"), identifier("j")
_STAR = Math("mo", "∗")
_FENCES = {"abs": "||", "floor": "⌊⌋", "ceil": "⌈⌉"}


def in_symbols(formula: Formula, symbols: Mapping[str, Math], bound: Callable[[str], Math] = identifier) -> Math:
    """`formula` holds no conditions; see `branches.taken`. `bound` gives the symbol of a counter or an unknown."""
    return _Printer(lambda name, part: None if part else symbols[name], bound, numeric=False).term(formula).math


def in_numbers(
    formula: Formula, numbers: Numbers, bound: Callable[[str], Math] = identifier, marks_angles: bool = False
) -> Math:
    """With `marks_angles`, a sine or tangent says that its operand is in radians."""
    return _Printer(numbers, bound, numeric=True, marks_angles=marks_angles).term(formula).math


@dataclass(frozen=True)
class _Printer:
    named: Numbers
    bound: Callable[[str], Math]
    numeric: bool
    marks_angles: bool = False

    def term(self, formula: Formula) -> Term:
        if isinstance(formula, Name):
            return term_of(self.named(formula.name, "") or row())
        if isinstance(formula, Number):
            return _literal(formula.value)
        if isinstance(formula, Constant):
            return _constant(formula.name, self.numeric)
        if isinstance(formula, Bound):
            return term_of(self.bound(formula.name))
        if formula.operator == "det":
            cells, size = [self.term(entry).math for entry in formula.operands], isqrt(len(formula.operands))
            rows = (tuple(cells[start : start + size]) for start in range(0, len(cells), size))
            return Term(fenced(mathml.table(*rows), "|", "|"), Rank.ATOM)
        if formula.operator == "sum":
            term, counter, first, last = map(self.term, formula.operands)
            sign = Math("msubsup", "", (operator("∑"), row(counter.math, operator("="), first.math), last.math))
            return Term(row(sign, term.at_least(Rank.PRODUCT).math), Rank.SUM)
        if formula.operator in ("+", "-"):
            return self._sum(formula.operator == "-", *formula.operands)
        if formula.operator in ("*", "/", "neg"):
            negative, factors = self._factors(formula)
            product = self._product(factors, leads=not negative)
            return Term(row(_MINUS, product.math), Rank.PRODUCT, True) if negative else product
        if formula.operator == "**":
            return self._power(*formula.operands)
        return self._call(formula.operator, formula.operands)

    def _sum(self, subtracts: bool, left: Formula, right: Formula) -> Term:
        first = self.term(left)
        negative, factors = self._factors(right)
        subtracts ^= negative
        second = factors[0] if len(factors) == 1 and not subtracts else self._product(factors, leads=not subtracts)
        if isinstance(left, Apply) and left.operator == "mod":
            first = first.bracketed()
        if isinstance(right, Apply) and right.operator == "mod" and second.rank is Rank.SUM:
            second = second.bracketed()
        sign = [_MINUS] if subtracts else [] if second.is_negative else [_PLUS]  # 5 − j2, not 5 + (−j2)
        return Term(row(first.math, *sign, second.math), Rank.SUM, first.is_negative)

    def _factors(self, formula: Formula) -> tuple[bool, list[Term]]:
        """The formula's own minus signs move to the front: −(jβ)l is −jβl."""
        if not isinstance(formula, Apply) or formula.operator not in ("*", "/", "neg"):
            return False, [self.term(formula)]
        negative, factors = self._factors(formula.operands[0])
        if formula.operator == "neg":
            return not negative, factors
        if formula.operator == "*":
            other_negative, others = self._factors(formula.operands[1])
            return negative ^ other_negative, factors + others
        above = factors[0] if len(factors) == 1 else self._product(factors, leads=True)
        return negative, [Term(mathml.fraction(above.math, self.term(formula.operands[1]).math), Rank.POWER)]

    def _product(self, factors: list[Term], leads: bool) -> Term:
        """Only a product that `leads` its sum may begin with a negative number outside brackets."""
        first = factors[0]
        if not leads or first.rank is Rank.SUM:
            first = first.at_least(Rank.PRODUCT)
        if len(factors) == 1:
            return first
        items = [first.math]
        for factor in factors[1:]:
            doubles_j = items[-1] == _J and first_token(factor.math) == _J
            math = (factor.bracketed() if doubles_j else factor.at_least(Rank.PRODUCT)).math
            items += [_TIMES, math] if self._needs_dot(items[-1], math) else [math]
        return Term(row(*items), Rank.PRODUCT, first.is_negative)

    def _needs_dot(self, left: Math, right: Math) -> bool:
        start = first_token(right)
        if left == _J:
            return start.tag != "mn" and start.base.tag == "mn"  # j5² would read as (j5)²
        if start.text == "π":
            return self.numeric and mathml.flattened(left)[-1].tag != "mn"
        if self.numeric or start.base.tag == "mn":
            return True
        if start.tag == "mfrac":
            return left.tag in ("mn", "mfrac")
        return any(edge.base.tag == "mi" and len(edge.base.text) > 1 for edge in (left, right))

    def _power(self, base: Formula, exponent: Formula) -> Term:
        raised, lower = self.term(exponent).math, self.term(base)
        if isinstance(base, Apply) and lower.math.children[1:2] == (operator(mathml.APPLY),):
            if base.operator in FUNCTIONS and FUNCTIONS[base.operator].angle and raised.tag == "mn":
                name, _, argument = lower.math.children
                return Term(function(sup(name, raised), argument), Rank.POWER)
            lower = lower.bracketed()
        return Term(sup(lower.at_least(Rank.ATOM).math, raised), Rank.POWER)

    def _call(self, name: str, operands: tuple[Formula, ...]) -> Term:
        if (
            name in ("abs", "re", "im")
            and isinstance(operands[0], Name)
            and (part := self.named(operands[0].name, name))
        ):
            return term_of(part)
        terms = [self.term(operand) for operand in operands]
        inside = terms[0].math
        if name in _FENCES:
            return Term(fenced(inside, *_FENCES[name]), Rank.ATOM)
        if name == "sqrt":
            return Term(mathml.root(inside), Rank.POWER)
        if name == "exp":
            return Term(sup(identifier("e"), inside), Rank.POWER)
        if name == "conj":
            return Term(sup(terms[0].at_least(Rank.ATOM).math, _STAR), Rank.POWER)
        if name == "mod":
            left, right = (term.at_least(Rank.POWER).math for term in terms)
            return Term(row(left, operator("mod"), right), Rank.SUM)
        if len(terms) == 2:
            inside = row(inside, operator(";"), terms[1].math)
        if (
            self.marks_angles
            and FUNCTIONS[name].angle == "real"
            and not any(isinstance(node, Bound) for node in walk(operands[0]))
        ):
            inside = row((terms[0].bracketed() if terms[0].rank is Rank.SUM else terms[0]).math, mathml.text(" rad"))
        brackets = "{}" if name in ("re", "im") else "()"
        return Term(function(function_name(FUNCTIONS[name].printed), fenced(inside, *brackets)), Rank.POWER)


@lru_cache(maxsize=1024)
def _literal(value: complex) -> Term:
    return term_of(_J if value == 1j else number_math(value, EXACT))


@cache
def _constant(name: str, numeric: bool) -> Term:
    facts = CONSTANTS[name]
    return term_of(from_latex(facts.printed if numeric and facts.printed else facts.symbol))
