"""A piece of maths with what decides whether it needs brackets."""

from enum import IntEnum
from typing import NamedTuple

from grader.typeset.mathml import Math, fenced, flattened


class Rank(IntEnum):
    """How tightly a term holds together."""

    SUM = 0
    PRODUCT = 1
    POWER = 2
    ATOM = 3


class Term(NamedTuple):
    math: Math
    rank: Rank
    is_negative: bool = False  # it begins with a minus

    def bracketed(self) -> "Term":
        return Term(fenced(self.math), Rank.ATOM)

    def at_least(self, rank: Rank) -> "Term":
        """Itself, in brackets if it is looser than `rank` or begins with a minus."""
        return self.bracketed() if self.rank < rank or self.is_negative else self


def term_of(math: Math) -> Term:
    """A number or an author's symbol, which may be as much as βl or d/λ."""
    first, *rest = flattened(math) or [math]
    if any(item.tag == "mo" and item.text in "+−/" for item in rest):
        rank = Rank.SUM
    elif rest and not (len(rest) == 1 and rest[0].is_fenced and first.base.tag in ("mi", "mover")):  # but Z(z)
        rank = Rank.PRODUCT
    else:
        rank = Rank.POWER if first.tag in ("msup", "msubsup", "mfrac", "msqrt") else Rank.ATOM
    return Term(math, rank, first.text == "−")


def first_token(math: Math) -> Math:
    while math.tag == "mrow" and math.children:
        math = math.children[0]
    return math
