"""LibreOffice workbooks. No kept library gives their formulas and formats, so the XML is read here."""

import io
import re
import unicodedata
from collections.abc import Iterator
from datetime import datetime, timedelta
from pathlib import Path
from xml.etree.ElementTree import Element, ParseError, iterparse

from grader.tables.archive import damaged
from grader.tables.cells import EMPTY, Cell, Grid, Row, check_size
from grader.tables.damage import date_cell, formula_cell, number_cell, time_cell
from grader.tables.merging import Merge, filled_down

_OFFICE, _STYLE, _TABLE, _TEXT = (
    f"{{urn:oasis:names:tc:opendocument:xmlns:{name}:1.0}}" for name in ("office", "style", "table", "text")
)
_SPACES = {f"{_TEXT}s": " ", f"{_TEXT}tab": "\t", f"{_TEXT}line-break": "\n"}
_DURATION = re.compile(r"PT(\d+)H(\d+)M([\d.]+)S")


def read_ods(xml: bytes, path: Path) -> list[Grid]:
    check_size(path, cells=xml.count(b"</table:table-cell>"))
    try:
        return list(_grids(xml, path))
    except (ParseError, ValueError, OverflowError, LookupError, RecursionError):
        raise damaged(path) from None


def _grids(xml: bytes, path: Path) -> Iterator[Grid]:
    hidden_styles = set()
    rows: list[Row] = []
    merges: list[Merge] = []
    hidden_rows: set[int] = set()
    number = 1
    all_rows = all_cells = 0
    for _, element in iterparse(io.BytesIO(xml)):
        if element.tag == f"{_TABLE}table-row":
            repeats = int(element.get(f"{_TABLE}number-rows-repeated", 1))
            if cells := _cells(element, number, merges, path):
                all_rows += repeats
                all_cells += repeats * len(cells)
                check_size(path, all_rows, cells=all_cells)
                rows += [Row(number + offset, cells) for offset in range(repeats)]
                if element.get(f"{_TABLE}visibility", "visible") != "visible":
                    hidden_rows.update(range(number, number + repeats))
            number += repeats
            element.clear()
        elif element.tag == f"{_STYLE}style" and any(part.get(f"{_TABLE}display") == "false" for part in element):
            hidden_styles.add(element.get(f"{_STYLE}name"))
        elif element.tag == f"{_TABLE}table":
            hidden = element.get(f"{_TABLE}style-name") in hidden_styles
            rows = filled_down(rows, merges, path)
            yield Grid(element.get(f"{_TABLE}name", ""), rows, hidden=hidden, hidden_rows=frozenset(hidden_rows))
            rows, merges, hidden_rows, number = [], [], set(), 1


def _cells(row: Element, number: int, merges: list[Merge], path: Path) -> list[Cell]:
    """Adds the row's merged cells to `merges`."""
    cells: list[Cell] = []
    width = 0
    for element in row:
        repeats = int(element.get(f"{_TABLE}number-columns-repeated", 1))
        cell = _value(element)
        formula = element.get(f"{_TABLE}formula")
        if formula and (cell.text or not len(element)):
            cell = formula_cell(re.sub(r"^\w+:|\[\.|[\[\]]", "", formula), cell, number)
        if cell.text:
            check_size(path, columns=width + repeats)
            cells += [EMPTY] * (width - len(cells)) + [cell] * repeats
            if height := element.get(f"{_TABLE}number-rows-spanned"):
                merges.append(Merge(number, number + int(height) - 1, width))
        width += repeats
    return cells


def _value(element: Element) -> Cell:
    shown = "\n".join(_text(part) for part in element if part.tag == f"{_TEXT}p").strip()
    kind = element.get(f"{_OFFICE}value-type")
    if kind in ("float", "currency", "percentage") and not shown.startswith(("#", "Err:")):
        value = float(element.attrib[f"{_OFFICE}value"])
        return number_cell(value, "%" if kind == "percentage" else _number_format(shown))
    if kind == "date":
        moment = datetime.fromisoformat(element.attrib[f"{_OFFICE}date-value"])
        return date_cell(moment, "m.y" if re.fullmatch(r"[^\W\d]+\W+\d+", shown) and moment.day == 1 else "d.m.y")
    if kind == "time" and (span := _DURATION.fullmatch(element.get(f"{_OFFICE}time-value", ""))):
        return time_cell(timedelta(hours=int(span[1]), minutes=int(span[2]), seconds=float(span[3])))
    return Cell(unicodedata.normalize("NFC", shown))


def _number_format(shown: str) -> str:
    if shown.endswith("%"):
        return '0"%"'
    return "0" * len(shown) if re.fullmatch(r"0\d+", shown) else ""


def _text(element: Element) -> str:
    inner = "".join(_text(child) + (child.tail or "") for child in element)
    return _SPACES.get(element.tag) or (element.text or "") + inner
