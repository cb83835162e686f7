"""Excel workbooks."""

import io
import re
import warnings
import zipfile
from collections.abc import Mapping
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils import column_index_from_string
from openpyxl.utils.escape import unescape

from grader.errors import InputError
from grader.tables.archive import damaged
from grader.tables.cells import EMPTY, Cell, Grid, Row, check_size
from grader.tables.damage import formula_cell, value_cell
from grader.tables.merging import Merge, filled_down

_LAST_ROW = 1_048_576  # Excel's own
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
_MERGE = re.compile(rb"""mergeCell\s+ref=["']([A-Z]+)(\d+):[A-Z]+(\d+)""")
_HIDDEN_ROW = re.compile(rb"""<(?:\w+:)?row(?=[^<>]*\shidden=["'](?:1|true))[^<>]*\sr=["'](\d+)""")
_STRICT = b"http://purl.oclc.org/ooxml/"
_STRICT_NAMESPACE = re.compile(re.escape(_STRICT) + rb"(\w+)/")
Formulas = Mapping[tuple[str, int, int], str]


def read_xlsx(content: bytes, parts: Mapping[str, bytes], path: Path) -> list[Grid]:
    sheets = [xml for name, xml in parts.items() if name.startswith("xl/worksheets/")]
    # Counting tags refuses a huge sheet long before parsing it would.
    filled = [count for xml in sheets for row in xml.split(b"</row>") if (count := row.count(b"</c>"))]
    check_size(path, len(filled), max(filled, default=0), sum(filled))
    if _STRICT in parts["xl/workbook.xml"]:
        content = _transitional(parts)
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions that do not matter here
            # openpyxl gives either formulas or their results, so a workbook with formulas is read twice.
            formulas = _formulas(content, path) if any(map(_FORMULA.search, sheets)) else {}
            return [_grid(sheet, parts, formulas, path) for sheet in _sheets(content, results=True)]
    except InputError:
        raise
    except Exception:  # openpyxl has no error type of its own for a damaged file
        raise damaged(path) from None


def _transitional(parts: Mapping[str, bytes]) -> bytes:
    """A Strict workbook under the usual namespaces, which are the only ones that openpyxl knows."""
    content = io.BytesIO()
    with zipfile.ZipFile(content, "w") as archive:
        for name, xml in parts.items():
            archive.writestr(name, _STRICT_NAMESPACE.sub(rb"http://schemas.openxmlformats.org/\1/2006/", xml))
    return content.getvalue()


def _grid(sheet: Any, parts: Mapping[str, bytes], formulas: Formulas, path: Path) -> Grid:
    xml = parts[sheet._worksheet_path]  # openpyxl's quick mode tells nothing of merged cells and hidden rows
    merges = (
        Merge(int(top), int(bottom), column_index_from_string(column.decode()) - 1)
        for column, top, bottom in _MERGE.findall(xml)
    )
    rows = filled_down(_rows(sheet, formulas, path), merges, path)
    hidden_rows = frozenset(map(int, _HIDDEN_ROW.findall(xml)))
    return Grid(sheet.title, rows, hidden=sheet.sheet_state != "visible", hidden_rows=hidden_rows)


def _sheets(content: bytes, results: bool) -> list[Any]:
    book: Any = openpyxl.load_workbook(io.BytesIO(content), read_only=True, data_only=results, keep_links=False)
    for sheet in book.worksheets:
        sheet.reset_dimensions()  # many programs state them wrongly
    return list(book.worksheets)


def _filled_rows(sheet: Any, path: Path) -> list[tuple[int, list[Any]]]:
    rows = []
    cells = 0
    for number, row in enumerate(sheet.iter_rows(), 1):
        if number > _LAST_ROW:
            raise damaged(path)
        if row and (filled := [cell for cell in row if cell.value is not None or cell.data_type == "str"]):
            rows.append((number, filled))
            cells += filled[-1].column
            check_size(path, len(rows), filled[-1].column, cells)
    return rows


def _formulas(content: bytes, path: Path) -> Formulas:
    return {
        (sheet.title, number, cell.column): str(getattr(cell.value, "text", cell.value))
        for sheet in _sheets(content, results=False)
        for number, row in _filled_rows(sheet, path)
        for cell in row
        if cell.data_type == "f"
    }


def _rows(sheet: Any, formulas: Formulas, path: Path) -> list[Row]:
    cells = {number: {cell.column: _cell(cell) for cell in row} for number, row in _filled_rows(sheet, path)}
    for (title, number, column), formula in formulas.items():
        if title == sheet.title:
            result = cells.setdefault(number, {}).get(column)
            if result is None or result.text:  # an empty text is a result too
                cells[number][column] = formula_cell(formula, result or EMPTY, number)
    return [
        Row(number, [row.get(column, EMPTY) for column in range(1, max(row) + 1)])
        for number, row in sorted(cells.items())
        if any(cell.text for cell in row.values())
    ]


def _cell(cell: Any) -> Cell:
    if cell.value is None or isinstance(cell.value, str):
        return value_cell(unescape(cell.value or ""))
    return value_cell(cell.value, cell.number_format)
