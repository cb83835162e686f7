"""The lists, tables and emphasis in an author's text. Only marks that can mean nothing else count: U*I and |Γ| stay."""

import re
from collections.abc import Callable, Iterator, Sequence
from itertools import takewhile

from grader.presentation.rich import Block, Grid, Line, Listing, Styled

STAND_IN = "\ue002"  # for a piece of maths, which has * and | of its own
_BULLET = re.compile(r"[-*•] (.+)")
_RULE = re.compile(r"\|? ?:?-+:? ?(\| ?:?-+:? ?)+\|?|\| ?:?-+:? ?\|")
_BAR = re.compile(r"(?<!\\)\|")
_EMPHASIS = re.compile(rf"(?<![\w*\\)|{STAND_IN}])(\*{{1,3}})(?=[^\s*])(.+?)(?<=[^\s*\\])\1(?![\w*({STAND_IN}])")
_TAGS = {"*": ("i",), "**": ("b",), "***": ("b", "i")}

Filler = Callable[[str], Line]  # turns words with stand-ins into pieces; it is called in the order of the text


def blocks_of(text: str, filled: Filler) -> Iterator[Block]:
    """A line that is no part of a list or table is a paragraph."""
    lines = lines_of(text)
    while lines:
        if rows := _rows(lines):
            cells = [[inline(cell, filled) for cell in _cells(row)] for row in rows]
            width = max(map(len, cells))
            yield Grid(tuple((*row, *[()] * (width - len(row))) for row in cells))
            lines = lines[len(rows) + 1 :]
        elif len(items := _bulleted(lines) or _numbered(lines)) > 1:
            yield Listing(tuple(inline(item, filled) for item in items), is_numbered=lines[0].startswith("1"))
            lines = lines[len(items) :]
        else:
            yield inline(lines.pop(0), filled)


def lines_of(text: str) -> list[str]:
    return [tidy for line in text.split("\n") if (tidy := re.sub("[\0- ]+", " ", line).strip())]


def inline(words: str, filled: Filler) -> Line:
    found = _EMPHASIS.search(words)
    if not found:
        return filled(words.replace("\\*", "*"))
    before, inside = inline(words[: found.start()], filled), inline(found[2], filled)
    for tag in _TAGS[found[1]]:
        inside = (Styled(tag, inside),)
    return (*before, *inside, *inline(words[found.end() :], filled))


def _rows(lines: Sequence[str]) -> list[str]:
    """Of the table that begins here, without the rule under its header."""
    if len(lines) < 2 or not _RULE.fullmatch(lines[1]):
        return []
    is_framed = lines[0].startswith("|")
    body = list(takewhile(lambda line: line[0] == line[-1] == "|" if is_framed else _BAR.search(line), lines[2:]))
    next_table = next((index - 1 for index, line in enumerate(body) if index and _RULE.fullmatch(line)), len(body))
    return [lines[0], *body[:next_table]]


def _cells(row: str) -> list[str]:
    return [cell.strip().replace("\\|", "|") for cell in _BAR.split(row.removeprefix("|").removesuffix("|"))]


def _bulleted(lines: Sequence[str]) -> list[str]:
    return [line[2:] for line in takewhile(_BULLET.fullmatch, lines)]


def _numbered(lines: Sequence[str]) -> list[str]:
    counted = takewhile(lambda pair: pair[1].startswith(f"{pair[0]}. "), enumerate(lines, 1))
    return [line.partition(" ")[2] for _, line in counted]
