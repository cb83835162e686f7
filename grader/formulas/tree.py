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
class Apply:
    """An operator or a function of `functions.FUNCTIONS` with its operands.

    The operators are + - * / ** and `neg`; the comparisons < <= > >= == !=; `and`, `or` and `not`; and `if`, whose
    operands are the condition, the value when it holds and the value otherwise.
    """

    operator: str
    operands: tuple["Formula", ...]


Formula = Number | Name | Constant | Apply


def walk(formula: Formula) -> Iterator[Formula]:
    yield formula
    if isinstance(formula, Apply):
        for operand in formula.operands:
            yield from walk(operand)


def names_in(formula: Formula) -> tuple[str, ...]:
    return tuple(dict.fromkeys(node.name for node in walk(formula) if isinstance(node, Name)))


def substitute(formula: Formula, replacements: Mapping[str, Formula]) -> Formula:
    if isinstance(formula, Apply):
        return replace(formula, operands=tuple(substitute(operand, replacements) for operand in formula.operands))
    return replacements.get(formula.name, formula) if isinstance(formula, Name) else formula
