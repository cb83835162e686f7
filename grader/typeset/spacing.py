"""How much room goes between the elements of a row: the rules that every output shares."""

from grader.typeset.mathml import APPLY, Math, flattened
from grader.typeset.symbols import FUNCTIONS

OPENING = frozenset("([{⌊⌈⟨")
CLOSING = frozenset(")]}⌋⌉⟩")
RELATIONS = frozenset("=<>≤≥≠≈≡∼∝≪≫∈→←↔⇒⇔⊥")
SIGNS = frozenset("+−±∓")
PRODUCTS = frozenset("·×÷∥")


# Gaps, in ems
THIN, AROUND_SIGN, AROUND_RELATION = 0.14, 0.22, 0.28
Spaced = tuple[float, Math]


def is_function_name(math: Math) -> bool:
    return math.base.tag == "mi" and math.base.text in FUNCTIONS


def spaced(math: Math) -> list[Spaced]:
    """The visible elements of a row, each with the gap before it. A sign that follows no operand hugs its number."""
    result: list[Spaced] = []
    pending = 0.0
    after_operand = False
    items = flattened(math)
    for index, item in enumerate(items):
        sign = item.text if item.tag == "mo" else ""
        following = items[index + 1] if index + 1 < len(items) else None
        if sign == APPLY:
            pending = 0.0 if following and _starts_with_bracket(following) else THIN
            after_operand = False
            continue
        before = after = 0.0
        if sign in RELATIONS or (len(sign) > 1 and sign.isalpha()):
            before = after = AROUND_RELATION
        elif after_operand and following and (sign in SIGNS or sign in PRODUCTS):
            before = after = AROUND_SIGN if sign in SIGNS else THIN
        elif sign in (",", ";", ":"):
            after = AROUND_SIGN
        elif after_operand and ((following and following.text == APPLY) or is_function_name(item)):
            before = THIN
        result.append((max(pending, before) if result else 0.0, item))
        pending = after
        after_operand = not sign or sign in CLOSING or sign in "|′!"
    return result


def _starts_with_bracket(math: Math) -> bool:
    base = math.base
    return (base.children[0] if base.is_fenced else base).text in OPENING
