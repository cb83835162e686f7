"""A Word document as one grid: its tables and the paragraphs between them, in their order."""

from collections.abc import Iterator
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError, fromstring

from grader.tables.archive import damaged
from grader.tables.cells import Grid, check_size
from grader.tables.containers.building import GridBuilder
from grader.tables.merging import Merge

_CHARACTERS = {"tab": "\t", "br": "\n", "cr": "\n", "noBreakHyphen": "-"}
_NOT_SHOWN = ("del", "moveFrom", "pPr", "Fallback")  # tracked changes, tab stops, a text box's second copy


def read_word(xml: bytes, path: Path) -> Grid:
    rows, cells = xml.count(b"</w:tr>"), xml.count(b"</w:tc>")
    check_size(path, rows + max(xml.count(b"</w:p>") - cells, 0), cells=cells)
    builder = GridBuilder(path)
    try:
        _add_blocks(builder, fromstring(xml), 1)
    except (ParseError, ValueError, LookupError, RecursionError):
        raise damaged(path) from None
    return builder.finish()


def _add_blocks(builder: GridBuilder, parent: Element, number: int) -> int:
    """Returns the number of the next row."""
    for block in _nearest(parent, "p", "tbl"):
        is_table = _name(block) == "tbl"
        number = _add_table(builder, block, number) if is_table else builder.put_lines(number, _text(block))
    return number


def _add_table(builder: GridBuilder, table: Element, number: int) -> int:
    tops: dict[int, int] = {}  # by column, the row in which its last cell began
    bottoms: dict[tuple[int, int], int] = {}
    for row in _nearest(table, "tr"):
        if row.find("{*}tc/{*}tbl") is not None:  # a frame that holds lists side by side
            number = _add_blocks(builder, row, number)
            continue
        column = max(int(_setting(row, "{*}trPr/{*}gridBefore") or 0), 0)
        for cell in _nearest(row, "tc"):
            if _setting(cell, "{*}tcPr/{*}vMerge") in ("", "continue") and column in tops:
                bottoms[tops[column], column] = number
            else:
                tops[column] = number
                builder.put_text(number, column, _text(cell))
            column += max(int(_setting(cell, "{*}tcPr/{*}gridSpan") or 1), 1)
        number += 1
    builder.merges += [Merge(top, bottom, column) for (top, column), bottom in bottoms.items()]
    return number


def _name(element: Element) -> str:
    return element.tag.rpartition("}")[2]


def _nearest(parent: Element, *names: str) -> Iterator[Element]:
    """The elements of these names, through any content controls around them."""
    for child in parent:
        if _name(child) in names:
            yield child
        elif _name(child) not in _NOT_SHOWN:
            yield from _nearest(child, *names)


def _setting(element: Element, where: str) -> str | None:
    found = element.find(where)
    return None if found is None else next(iter(found.attrib.values()), "")


def _text(element: Element) -> str:
    name = _name(element)
    if name == "t":
        return element.text or ""
    text = _CHARACTERS.get(name) or "".join(_text(child) for child in element if _name(child) not in _NOT_SHOWN)
    raised = name == "sup" or (name == "r" and _setting(element, "{*}rPr/{*}vertAlign") == "superscript")
    if raised and any(map(str.isdigit, text)):
        return f"^({text})"
    if name == "f":  # a fraction of the equation editor
        return "/".join(f"({_text(part)})" for part in element if _name(part) in ("num", "den"))
    if name == "rad":
        return f"√({text})"
    return text + "\n" if name == "p" else text
