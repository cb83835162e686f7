"""What a respelling gives, and the pieces of patterns that several use."""

from collections.abc import Callable, Iterator
from enum import IntEnum
from typing import NamedTuple

from grader.quantities.unit import Unit


class Weight(IntEnum):
    MEANT = 0  # it earns the points if it is right
    POSSIBLE = 1  # if it is right, the lecturer decides: counting it would reward a hedge


class Guess(NamedTuple):
    text: str
    weight: Weight = Weight.MEANT


Respelling = Callable[[str, Unit], Iterator[Guess]]  # of plain text typed in a box; the likeliest guess comes first

LETTER = r"[^\W\d_]"
DECIMAL = r"\d+(?:[.,]\d+)?"
NUMBER = rf"{DECIMAL}(?:[eE][-+]?\d+| ?[*.xх] ?10 ?\^ ?(?:\([-+]?\d+\)|[-+]?\d+))?"
J = "[jJiйЙј]"
UNIT = rf"(?: ?(?:1/)?(?!{J}(?!{LETTER})){LETTER}+(?:/{LETTER}+)?| ?\({LETTER}+(?:/{LETTER}+)?\))"


def possible(text: str) -> Guess:
    return Guess(text, Weight.POSSIBLE)
