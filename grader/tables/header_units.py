"""The places in a header where a unit may stand."""

import re
from collections.abc import Sequence
from functools import lru_cache

from grader.classroom import Typed
from grader.tables.cells import Cell
from grader.tables.components import Split
from grader.tables.labels import LABEL, has_label
from grader.tables.spelling import tidy

_LONGEST_HEADER = 2_000
_IN = r"(?:(?:във|в|in) )"
_PLACES = [
    re.compile(pattern)
    for pattern in (
        r"\[([^\[\]]+)\]",
        r"\{([^{}]+)\}",
        r"\(((?:[^()]|\([^()]*\))+)\)",
        rf"(?:[,;:] ?| [-–—/] |\b{_IN})(?=([^,;:()\[\]]{{1,40}}?)[.:?* ]*(?:$|[,;)\]]| [(\[]))",
    )
]


def units_over(headers: Sequence[Cell], pieces: Sequence[Typed], split: Split | None) -> tuple[str, ...]:
    """What may be a unit in the headers of the cells that make an answer; without a `split`, of the last one filled."""
    used = split.sized if split else [index for index, piece in enumerate(pieces) if piece.text][-1:]
    return tuple(spelling for index in used for spelling in unit_spellings(headers[index]))


@lru_cache(maxsize=4096)
def unit_spellings(header: Cell) -> tuple[str, ...]:
    """What may be a unit: the m of "1б [m]", "1б (m)", "1б, m", "1б m" and "1б) Дължина в m", or of a row below."""
    text, note = tidy(header.text[:_LONGEST_HEADER]), tidy(header.note[:_LONGEST_HEADER])
    label = LABEL.match(text)
    rest = text[label.end() :].lstrip(" ).:_/") if label else ""
    found = [rest, *_set_apart(text), note, *_set_apart(note)]
    return tuple(dict.fromkeys(re.sub(f"^{_IN}", "", one.strip()) for one in found if one.strip()))


def _set_apart(text: str) -> list[str]:
    """Without the part's own letter: "Задача 1 [а]" is not in amperes."""
    matches = [match for place in _PLACES for match in place.finditer(text)]
    if has_label(text):
        matches = [one for one in matches if has_label(f"{text[: one.start(1)]}?{text[one.end(1) :]}")]
    # Square brackets stay on as well: they say that it is a unit, even one that is not known here.
    return [match[1] for match in matches] + [match[0] for match in matches if match.re is _PLACES[0]]
