"""A header that is written over two or three rows, as one row."""

import re
from collections.abc import Mapping
from itertools import pairwise

from grader.tables.cells import Cell, Row
from grader.tables.components import component_named
from grader.tables.headers import IDENTIFYING, UNSURE, meaning_of
from grader.tables.labels import PART, has_label, problem_named

_FIRST_PART = ("а", "a")


def goes_on(upper: Row, lower: Row, chosen: Mapping[str, str]) -> bool:
    """Whether `lower` may be more of the header: it has no value under the headers that tell the student."""
    if _states_facts(upper, chosen):
        return False
    for above, below in zip(upper.texts, lower.texts, strict=False):
        is_value = below and not meaning_of(below, chosen)[0] and not meaning_of(f"{above} {below}", chosen)[0]
        if is_value and meaning_of(above, chosen)[0] in (*IDENTIFYING, UNSURE):
            return False
    return True


def _states_facts(row: Row, chosen: Mapping[str, str]) -> bool:
    """Such as "Група:" and "41" above the table."""
    return any(
        meaning_of(name, chosen)[0] in ("group", "time") and (name.endswith(":") or _is_fact(value))
        for name, value in pairwise([*filter(None, row.texts), ""])
    )


def _is_fact(text: str) -> bool:
    return bool(re.fullmatch(r"\w{0,4}[ -]?\d\d[\w. ]*|\d[./].*", text)) and not text.lower().startswith("зад")


def joined_rows(upper: Row, lower: Row, chosen: Mapping[str, str]) -> Row:
    """An upper cell also stands over the empty ones to its right, as a merged cell does."""
    columns = range(max(len(upper.cells), len(lower.cells)))
    letters = [found[1] if (found := PART.match(lower.cell(column).text)) else "" for column in columns]
    if not any(letter.lower() in _FIRST_PART for letter in letters):
        letters = ["" if letter.isascii() else letter for letter in letters]  # d and l are symbols then
    cells, over, is_used = [], "", False
    for column in columns:
        above, below = upper.cell(column).text, lower.cell(column).text
        if above or (not below and not has_label(over) and not problem_named(over)):
            over, is_used = above, False
        elif letters[column].lower() in _FIRST_PART:
            over = _centred(upper, letters, column) or ("" if is_used else over)
        is_used = is_used or bool(letters[column])
        if letters[column] and (problem := problem_named(over)):
            cells.append(Cell(f"{problem}{letters[column]}) {PART.sub('', below, count=1)}".strip()))
        elif below and has_label(over) and component_named(below):
            cells.append(Cell(f"{over} ({below})", note=upper.cell(column).note))
        else:
            text = _either(above, below, chosen)
            left_out = [one for one in (upper.cell(column).note, above, below) if one and one != text]
            cells.append(Cell(text, note=", ".join(left_out)))
    return Row(lower.number, cells)


def _centred(upper: Row, letters: list[str], first: int) -> str:
    """A problem's heading that stands over a later one of its parts."""
    for column in range(first + 1, len(letters)):
        if not letters[column] or letters[column].lower() in _FIRST_PART:
            break
        if text := upper.cell(column).text:
            return text
    return ""


def _either(above: str, below: str, chosen: Mapping[str, str]) -> str:
    if not above or not below or above == below:
        return above or below
    if has_label(above):
        return above
    both, upper, lower = (meaning_of(text, chosen)[0] for text in (f"{above} {below}", above, below))
    if both not in ("", UNSURE):
        return f"{above} {below}"
    return below if has_label(below) or lower not in ("", UNSURE) or (lower and upper in ("", UNSURE)) else above
