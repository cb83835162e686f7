"""The nodes of a formula."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace

COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
CONDITIONS = (*COMPARISONS, "and", "or", "not")


@dataclass(frozen=True)
class Number:
    value: complex  # real, or purely imaginary as in 25j


@dataclass(frozen=True)
class Name:
    """A given or a step."""

    name: str


@dataclass(frozen=True)
class Constant:
    """A key of `constants.CONSTANTS`."""

    name: str


@dataclass(frozen=True)
class Bound:
    """The counter of a sum, or the unknown of an equation. It has a value only inside them."""

    name: str


@dataclass(frozen=True)
class Apply:
    """An operator or a function of `functions.FUNCTIONS` with its operands.

    The operators are + - * / ** and `neg`; the comparisons < <= > >= == !=; `and`, `or` and `not`; and `if`, whose
    operands are the condition, the value when it holds and the value otherwise. Four more have operands of their own:

        sum   the term, its Bound counter, the first and the last value of that
        root  an equation (==), its Bound unknown, the ends of the range with its one root
        det   the entries of a determinant, row by row
        set   sets of options, each a number with one bit per option, to be united
    """

    operator: str
    operands: tuple["Formula", ...]


Formula = Number | Name | Constant | Bound | Apply


def walk(formula: Formula) -> Iterator[Formula]:
    yield formula
    if isinstance(formula, Apply):
        for operand in formula.operands:
            yield from walk(operand)


def names_in(formula: Formula) -> tuple[str, ...]:
    return tuple(dict.fromkeys(node.name for node in walk(formula) if isinstance(node, Name)))


def varies(formula: Formula) -> bool:
    return any(isinstance(node, Name | Bound) for node in walk(formula))


def substitute(formula: Formula, replacements: Mapping[str, Formula]) -> Formula:
    if isinstance(formula, Apply):
        return replace(formula, operands=tuple(substitute(operand, replacements) for operand in formula.operands))
    return replacements.get(formula.name, formula) if isinstance(formula, Name) else formula


def unbound(formula: Formula, variable: Bound, value: Formula) -> Formula:
    """With `value` in the place of a sum's counter or an equation's unknown."""
    if isinstance(formula, Apply):
        return replace(formula, operands=tuple(unbound(operand, variable, value) for operand in formula.operands))
    return value if formula == variable else formula
