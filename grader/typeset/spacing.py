"""How much room goes between the elements of a row: the rules that every output shares."""

from enum import Enum

from grader.typeset.mathml import APPLY, Math, flattened
from grader.typeset.symbols import FUNCTIONS

OPENING = frozenset("([{⌊⌈⟨")
CLOSING = frozenset(")]}⌋⌉⟩")
RELATIONS = frozenset("=<>≤≥≠≈≡∼∝≪≫∈→←↔⇒⇔⊥")
SIGNS = frozenset("+−±∓")
_PRODUCTS = frozenset("·×÷∥")
_SCRIPTED = ("msub", "msup", "msubsup")


class Gap(Enum):
    """In ems."""

    NONE = 0.0
    THIN = 0.14
    TERM = 0.22
    RELATION = 0.28


def is_function_name(math: Math) -> bool:
    name = math.children[0] if math.tag in _SCRIPTED else math
    return name.tag == "mi" and name.text in FUNCTIONS


def spaced(math: Math) -> list[tuple[Gap, Math]]:
    """The visible elements of a row, each with the gap before it. A sign that follows no operand hugs its number."""
    result: list[tuple[Gap, Math]] = []
    pending = Gap.NONE
    after_operand = False
    items = flattened(math)
    for index, item in enumerate(items):
        sign = item.text if item.tag == "mo" else ""
        following = items[index + 1] if index + 1 < len(items) else None
        if sign == APPLY:
            pending = Gap.NONE if following and _starts_with_bracket(following) else Gap.THIN
            after_operand = False
            continue
        before = after = Gap.NONE
        if sign in RELATIONS or (len(sign) > 1 and sign.isalpha()):
            before = after = Gap.RELATION
        elif after_operand and following and (sign in SIGNS or sign in _PRODUCTS):
            before = after = Gap.TERM if sign in SIGNS else Gap.THIN
        elif sign in (",", ";", ":"):
            after = Gap.TERM
        elif after_operand and ((following and following.text == APPLY) or is_function_name(item)):
            before = Gap.THIN
        result.append((max(pending, before, key=lambda gap: gap.value) if result else Gap.NONE, item))
        pending = after
        after_operand = not sign or sign in CLOSING or sign in "|′!"
    return result


def _starts_with_bracket(math: Math) -> bool:
    base = math.children[0] if math.tag in _SCRIPTED else math
    return (base.children[0] if base.is_fenced else base).text in OPENING
