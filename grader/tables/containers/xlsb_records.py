"""The notes of an Excel Binary Workbook, from the records that [MS-XLSB] describes."""

import struct
from collections.abc import Iterator, Mapping
from pathlib import Path
from xml.etree.ElementTree import fromstring

from grader.tables.cells import check_size
from grader.tables.containers.binary_notes import BookNotes, Position, SheetNotes
from grader.tables.merging import Merge

_SHEET, _FORMAT, _STYLE, _CELL_STYLES = 156, 44, 47, 617
_ROW, _MERGE, _NUMBER_FORMULA, _ERROR, _ERROR_FORMULA = 0, 176, 9, 3, 11
_CELLS = range(2, 12)
_TOKENS_AT = {_NUMBER_FORMULA: 22, _ERROR_FORMULA: 15}
_HIDDEN = 0x10
_ADDRESS = struct.Struct("<IH")


def xlsb_notes(parts: Mapping[str, bytes], path: Path) -> BookNotes:
    book = BookNotes()
    for kind, body in _records(parts.get("xl/styles.bin", b"")):
        if kind == _FORMAT:
            book.formats[struct.unpack_from("<H", body)[0]] = _text(body, 2)
        elif kind == _CELL_STYLES:
            book.format_of_style.clear()  # those before were the named styles
        elif kind == _STYLE:
            book.format_of_style += struct.unpack_from("<H", body, 2)
    targets = {link.get("Id"): link.get("Target", "") for link in fromstring(parts["xl/_rels/workbook.bin.rels"])}
    for kind, body in _records(parts["xl/workbook.bin"]):
        if kind == _SHEET:
            book.sheets.append(_sheet(parts["xl/" + targets.pop(_text(body, 8)).removeprefix("/xl/")], path))
            check_size(path, cells=sum(len(sheet.styles) for sheet in book.sheets))
    return book


def _records(data: bytes) -> Iterator[tuple[int, bytes]]:
    at = 0
    while at < len(data):
        kind, at = _seven_bit_number(data, at)
        size, at = _seven_bit_number(data, at)
        yield kind, data[at : at + size]
        at += size


def _seven_bit_number(data: bytes, at: int) -> tuple[int, int]:
    """The number, and where it ends."""
    number = 0
    for index in range(4):
        number |= (data[at + index] & 0x7F) << 7 * index
        if data[at + index] < 0x80:
            break
    return number, at + index + 1


def _text(body: bytes, at: int) -> str:
    return body[at + 4 : at + 4 + 2 * struct.unpack_from("<I", body, at)[0]].decode("utf-16-le")


def _sheet(data: bytes, path: Path) -> SheetNotes:
    sheet = SheetNotes(path)
    row = 0
    for kind, body in _records(data):
        if kind == _ROW:
            [row] = struct.unpack_from("<I", body)
            if body[11] & _HIDDEN:
                sheet.hidden_rows.add(row + 1)
        elif kind in _CELLS:
            column, style = struct.unpack_from("<IH", body)
            sheet.add_cell(at := Position(row, column), style)
            if kind in (_ERROR, _ERROR_FORMULA):
                sheet.add_error(at, body[8])
            if start := _TOKENS_AT.get(kind):
                sheet.add_formula(at, body[start : start + struct.unpack_from("<I", body, start - 4)[0]], _ADDRESS)
        elif kind == _MERGE:
            top, bottom, column = struct.unpack_from("<III", body)
            sheet.merges.append(Merge(top + 1, bottom + 1, column))
    return sheet
