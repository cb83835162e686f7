"""Excel's binary workbooks, .xls and .xlsb. calamine gives the values, and the notes what was typed and shown."""

import io
import struct
from collections.abc import Callable
from pathlib import Path
from xml.etree.ElementTree import ParseError

from python_calamine import CalamineError, CalamineSheet, CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

from grader.tables.cells import Cell, Grid
from grader.tables.containers.binary_notes import BookNotes, SheetNotes
from grader.tables.containers.building import GridBuilder
from grader.tables.damage import formula_cell, value_cell

_DAMAGE = (CalamineError, ParseError, struct.error, ValueError, LookupError, OverflowError, OSError)


def read_binary_excel(content: bytes, read_notes: Callable[[], BookNotes], path: Path) -> list[Grid] | None:
    """None for a damaged file. The notes come first, as they refuse a sheet that would fill calamine's memory."""
    try:
        notes = read_notes()
        for sheet in notes.sheets:
            sheet.check_area()
        book, builder = CalamineWorkbook.from_filelike(io.BytesIO(content)), GridBuilder(path)
        grids = []
        for about, sheet in zip(book.sheets_metadata, notes.sheets, strict=True):
            if about.typ == SheetTypeEnum.WorkSheet and sheet.styles:
                _add_sheet(builder, book.get_sheet_by_name(about.name), sheet, notes)
                grids.append(builder.finish(about.name, about.visible != SheetVisibleEnum.Visible))
        return grids
    except BaseException as error:
        if isinstance(error, _DAMAGE) or type(error).__name__ == "PanicException":  # Rust's, which has no import
            return None
        raise


def _add_sheet(builder: GridBuilder, sheet: CalamineSheet, notes: SheetNotes, book: BookNotes) -> None:
    top, left = sheet.start or (0, 0)
    values = sheet.to_python()
    for at, style in notes.styles.items():
        row, column = at.row - top, at.column - left
        value = values[row][column] if 0 <= row < len(values) and 0 <= column < len(values[row]) else None
        cell = Cell(notes.errors[at]) if at in notes.errors else value_cell(value, book.number_format(style))
        if formula := notes.formulas.get(at):
            cell = formula_cell(formula, cell, at.row + 1)
        builder.put(at.row + 1, at.column, cell)
    builder.merges, builder.hidden_rows = notes.merges, notes.hidden_rows
