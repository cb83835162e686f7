"""Excel workbooks."""

import io
import re
import unicodedata
import warnings
from collections.abc import Mapping
from datetime import date, datetime, time, timedelta
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils.escape import unescape

from grader.errors import InputError
from grader.tables.archive import damaged
from grader.tables.cells import EMPTY, Cell, Grid, Row, check_size
from grader.tables.damage import date_cell, formula_cell, number_cell, time_cell

_LAST_ROW = 1_048_576  # Excel's own
_FORMULA = re.compile(rb"<(?:\w+:)?f[ >/]")
Formulas = Mapping[tuple[str, int, int], str]


def read_xlsx(content: bytes, parts: Mapping[str, bytes], path: Path) -> list[Grid]:
    sheets = [xml for name, xml in parts.items() if name.startswith("xl/worksheets/")]
    # Counting tags refuses a huge sheet long before parsing it would.
    filled = [count for xml in sheets for row in xml.split(b"</row>") if (count := row.count(b"</c>"))]
    check_size(path, len(filled), max(filled, default=0), sum(filled))
    try:
        with warnings.catch_warnings():
            warnings.simplefilter("ignore")  # about styles and extensions that do not matter here
            # openpyxl gives either formulas or their results, so a workbook with formulas is read twice.
            formulas = _formulas(content, path) if any(map(_FORMULA.search, sheets)) else {}
            return [
                Grid(sheet.title, _rows(sheet, formulas, path), hidden=sheet.sheet_state != "visible")
                for sheet in _sheets(content, results=True)
            ]
    except InputError:
        raise
    except Exception:  # openpyxl has no error type of its own for a damaged file
        raise damaged(path) from None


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
    value = cell.value
    if value is None:
        return EMPTY
    if isinstance(value, str | bool):
        return Cell(unicodedata.normalize("NFC", unescape(str(value))).strip())
    if isinstance(value, date):
        moment = value if isinstance(value, datetime) else datetime.combine(value, time())
        return date_cell(moment, cell.number_format)
    if isinstance(value, time):
        return time_cell(timedelta(hours=value.hour, minutes=value.minute, seconds=value.second))
    return time_cell(value) if isinstance(value, timedelta) else number_cell(value, cell.number_format)
