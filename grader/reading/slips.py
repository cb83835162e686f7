"""Texts that the grammar would accept, though their writer surely meant something else."""

from itertools import pairwise

from grader.reading.arithmetic import is_power_of_ten
from grader.reading.grammar import Node
from grader.reading.outcome import CannotRead
from grader.reading.tokens import Token

_UNITS = ("UNIT", "PREFIX", "MARK")


def refuse_slips(node: Node) -> None:
    if node.kind == "run":
        _refuse_missing_operators(node.parts)
    if node.kind in ("sum", "product"):
        _refuse_open_ends(node.parts)
    for part in node.parts:
        if isinstance(part, Node):
            refuse_slips(part)


def _refuse_missing_operators(factors: list[Node | Token]) -> None:
    """50 j25 is not 1250j, and 1,5 2,5 is not 3,75."""
    kinds = [factor.kind for factor in factors]
    if kinds.count("J") > 1 or kinds.count("turn") > 1:
        raise CannotRead("missing-operator")
    for place, (previous, factor) in enumerate(pairwise(factors)):
        starts_with_digit = factor.kind == "NUMBER" or (factor.kind == "power" and not is_power_of_ten(factor))
        if starts_with_digit and (previous.kind != "J" or "NUMBER" in kinds[:place] or "group" in kinds[:place]):
            raise CannotRead("missing-operator")
        if previous.kind in _UNITS and factor.kind not in ("turn", "exponential", "call", "J"):
            raise CannotRead("missing-operator")
        if _ends_open(previous) and factor.kind not in _UNITS and factor.kind not in ("turn", "exponential", "J"):
            raise CannotRead("ambiguous")


def _refuse_open_ends(parts: list[Node | Token]) -> None:
    """Nothing shows where the angle ends in 5∠180−30 or 5∠60°/2."""
    for place, (part, operator) in enumerate(pairwise(parts)):
        if isinstance(operator, Node):
            continue
        following = next(later for later in parts[place + 1 :] if isinstance(later, Node))
        if isinstance(part, Token):
            if operator.text == "-" and part.text == "+" and not operator.spaced and not _has(following, "J"):
                raise CannotRead("several-answers")  # 50+-2
            continue
        last = _last_factor(part)
        closed_by_mark = operator.kind == "TIMES" and isinstance(last, Node) and last.parts[-1].kind == "MARK"
        if _ends_open(last) and not closed_by_mark and not _has(following, "turn", "exponential", "J"):
            raise CannotRead("ambiguous")


def _ends_open(factor: Node | Token) -> bool:
    if not isinstance(factor, Node) or _has(factor, "group"):
        return False
    return factor.kind == "turn" or (factor.kind == "exponential" and _has(factor, "J"))


def _last_factor(part: Node | Token) -> Node | Token:
    return _last_factor(part.parts[-1]) if isinstance(part, Node) and part.kind in ("product", "run") else part


def _has(part: Node | Token, *kinds: str) -> bool:
    return part.kind in kinds or (isinstance(part, Node) and any(_has(inner, *kinds) for inner in part.parts))
