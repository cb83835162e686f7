"""Linear equations, solved as formulas by Cramer's rule."""

from collections.abc import Callable, Collection, Sequence
from functools import lru_cache, reduce
from math import isqrt
from typing import NamedTuple

from grader.formulas.tree import Apply, Formula, Name, Number, names_in

_ZERO, _ONE = Number(0), Number(1)


class NotLinearError(ValueError):
    pass


class Linear(NamedTuple):
    """Σ coefficient · unknown + rest"""

    coefficients: dict[str, Formula]
    rest: Formula

    def each(self, change: Callable[[Formula], Formula]) -> "Linear":
        rest = _ZERO if self.rest == _ZERO else change(self.rest)
        return Linear({name: change(factor) for name, factor in self.coefficients.items()}, rest)

    def solved_for(self, unknown: str) -> Formula:
        """From this form being zero, with the other unknowns taken as known."""
        others = (_times(factor, Name(name)) for name, factor in self.coefficients.items() if name != unknown)
        return _over(reduce(_minus, others, _negated(self.rest)), self.coefficients[unknown])


def linear_form(formula: Formula, unknowns: Collection[str]) -> Linear:
    """An equation gives its left side less its right."""

    def is_known(part: Formula) -> bool:
        return not any(name in unknowns for name in names_in(part))

    if is_known(formula):
        return Linear({}, formula)
    match formula:
        case Name(name):
            return Linear({name: _ONE}, _ZERO)
        case Apply("+" | "-" | "==" as sign, (left, right)):
            first, second = linear_form(left, unknowns), linear_form(right, unknowns)
            join = _plus if sign == "+" else _minus
            names = first.coefficients | second.coefficients
            joined = {name: join(*(one.coefficients.get(name, _ZERO) for one in (first, second))) for name in names}
            return Linear(joined, join(first.rest, second.rest))
        case Apply("neg", (inner,)):
            return linear_form(inner, unknowns).each(_negated)
        case Apply("*", (factor, inner)) if is_known(factor):
            return linear_form(inner, unknowns).each(lambda part: _times(factor, part))
        case Apply("*", (inner, factor)) if is_known(factor):
            return linear_form(inner, unknowns).each(lambda part: _times(factor, part))
        case Apply("/", (inner, factor)) if is_known(factor):
            return linear_form(inner, unknowns).each(lambda part: _over(part, factor))
    raise NotLinearError


def cramer(equations: Sequence[Linear], unknowns: Sequence[str], wanted: str) -> Formula:
    if len(unknowns) == 1:
        return equations[0].solved_for(wanted)

    def determinant(replaced: str) -> Formula:
        entries = (
            _negated(one.rest) if name == replaced else one.coefficients.get(name, _ZERO)
            for one in equations
            for name in unknowns
        )
        return Apply("det", tuple(entries))

    return Apply("/", (determinant(wanted), determinant("")))


@lru_cache(maxsize=256)
def expanded(entries: tuple[Formula, ...]) -> Formula:
    """A determinant, whose entries go row by row, as a sum of products."""
    size = isqrt(len(entries))
    if size == 1:
        return entries[0]
    total: Formula = _ZERO
    for column in range(size):
        minor = tuple(entry for index, entry in enumerate(entries[size:]) if index % size != column)
        total = (_minus if column % 2 else _plus)(total, _times(entries[column], expanded(minor)))
    return total


# These leave out zeros, ones and double signs, as a person would.


def _is_negative(formula: Formula) -> bool:
    """Whether it is written with a minus in front."""
    match formula:
        case Apply("neg", _):
            return True
        case Apply("+" | "-" | "*" | "/", (first, _)):
            return _is_negative(first)
    return False


def _negated(formula: Formula) -> Formula:
    match formula:
        case Number(0):
            return formula
        case Apply("neg", (inner,)):
            return inner
        case Apply("+" | "-" as sign, (left, right)) if _is_negative(left):
            return (_minus if sign == "+" else _plus)(_negated(left), right)
        case Apply("*" | "/" as sign, (left, right)) if _is_negative(left):
            return Apply(sign, (_negated(left), right))
        case Apply("-", (left, right)):
            return Apply("-", (right, left))
    return Apply("neg", (formula,))


def _plus(left: Formula, right: Formula) -> Formula:
    return right if left == _ZERO else left if right == _ZERO else Apply("+", (left, right))


def _minus(left: Formula, right: Formula) -> Formula:
    return _negated(right) if left == _ZERO else left if right == _ZERO else Apply("-", (left, right))


def _times(left: Formula, right: Formula) -> Formula:
    if _ZERO in (left, right):
        return _ZERO
    if isinstance(right, Apply) and right.operator == "neg":
        return _negated(_times(left, right.operands[0]))
    return right if left == _ONE else left if right == _ONE else Apply("*", (left, right))


def _over(above: Formula, below: Formula) -> Formula:
    if _is_negative(below):
        return _over(_negated(above), _negated(below))
    return above if below == _ONE else Apply("/", (above, below))
