"""Maths as plain Unicode, for terminals, drop-downs and alternative text."""

from functools import lru_cache

from grader.typeset.mathml import NO_BREAK_SPACE, SCRIPTED, TOKENS, Math
from grader.typeset.spacing import spaced
from grader.typeset.symbols import COMBINING

_RAISED = dict(zip("0123456789+−°′*", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻°′*", strict=True))
_LOWERED = dict(zip("0123456789", "₀₁₂₃₄₅₆₇₈₉", strict=True))


@lru_cache(maxsize=4096)
def to_text(math: Math) -> str:
    """(Z_T − Z_C)/(Z_T + Z_C), √(L₀/C₀), 0,447e^(j63,43°)"""
    if math.tag in TOKENS:
        return math.text.replace(NO_BREAK_SPACE, " ")
    if math.tag in SCRIPTED:
        below, above = math.scripts
        base = to_text(math.base) if _is_atom(math.base) or not to_text(math.base) else f"({to_text(math.base)})"
        return base + _script(below, "_", _LOWERED) + _script(above, "^", _RAISED)
    if math.tag == "mfrac":
        above, below = math.children
        is_product = all(item.tag not in ("mo", "mfrac") or item.text == "·" for _, item in spaced(above))
        return f"{to_text(above) if is_product else _grouped(above)}/{_grouped(below)}"
    if math.tag in ("msqrt", "mroot"):
        index = _script(math.children[1], "", _RAISED) if math.tag == "mroot" else ""
        radicand = math.children[0]
        return f"{index}√{_grouped(radicand) if radicand.tag not in SCRIPTED else f'({to_text(radicand)})'}"
    if math.tag in ("mover", "munder"):
        return _grouped(math.children[0]) + COMBINING.get(math.children[1].text, "\u0332")
    if math.tag == "mrow" and not math.is_fenced:
        return _row(math)
    return {"mtable": "; ", "mtr": ", "}.get(math.tag, "").join(map(to_text, math.children))


def _row(math: Math) -> str:
    items = spaced(math)
    result = ""
    previous = None
    for index, (gap, item) in enumerate(items):
        following = items[index + 1][1] if index + 1 < len(items) else None
        if gap and "·" not in (item.text, previous and previous.text):
            result += " "
        elif previous and _is_factor(previous) and _is_factor(item) and _would_run_together(previous, item):
            result += "·"
        crowded = any(other and (_is_factor(other) or other.text in ("/", "∠")) for other in (previous, following))
        result += f"({to_text(item)})" if item.tag == "mfrac" and crowded else to_text(item)
        previous = item
    return result


def _is_factor(math: Math) -> bool:
    return math.tag not in ("mo", "mtext")


def _would_run_together(left: Math, right: Math) -> bool:
    if right.is_fenced and all(item.tag == "mi" or item.text == "," for _, item in spaced(right.children[1])):
        return False  # the arguments in u⁺(x, t)
    if left.tag in SCRIPTED:
        return left.base.tag != "mi" or len(left.base.text) == 1 or not right.is_fenced
    return left.tag in ("msqrt", "mroot") or (right.base.tag == "mn" and left.text != "j")


def _is_atom(math: Math) -> bool:
    return math.tag in TOKENS or math.tag in ("mover", "munder", "msub") or math.is_fenced


def _grouped(math: Math) -> str:
    return to_text(math) if _is_atom(math) or math.tag in (*SCRIPTED, "msqrt") else f"({to_text(math)})"


def _script(script: Math | None, sign: str, small: dict[str, str]) -> str:
    if script is None:
        return ""
    is_list = sign == "_" and script.children and all(part.tag in TOKENS for part in script.children)
    letters = "".join(map(to_text, script.children)) if is_list else to_text(script)
    if set(letters) <= small.keys():
        return "".join(map(small.__getitem__, letters))
    is_word = script.tag in TOKENS or (sign == "_" and letters.isalnum())
    return sign + (letters if is_word else f"({letters})")
