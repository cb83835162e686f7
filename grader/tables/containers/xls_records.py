"""The notes of an Excel 97-2003 workbook, from the records that [MS-XLS] describes."""

import struct
from collections.abc import Iterator
from pathlib import Path

from grader.tables.archive import protected
from grader.tables.cells import check_size
from grader.tables.containers.binary_notes import BookNotes, Position, SheetNotes
from grader.tables.containers.compound_file import stream
from grader.tables.merging import Merge

_BEGIN, _END, _PASSWORD, _SHEET, _FORMAT, _STYLE = 0x809, 0x0A, 0x2F, 0x85, 0x41E, 0xE0
_ROW, _MERGES, _NUMBERS, _FORMULA, _FLAG_OR_ERROR = 0x208, 0xE5, 0xBD, 0x06, 0x205
_CELLS = (0x203, 0x27E, 0xFD, 0x204, 0xD6, _FORMULA, _FLAG_OR_ERROR)
_EXCEL_97 = b"\x00\x06"
_HIDDEN = 0x20
_ADDRESS = struct.Struct("<HH")


def xls_notes(content: bytes, path: Path) -> BookNotes:
    data = stream(content, "workbook", "book")
    is_97 = data[4:6] == _EXCEL_97  # Excel 95 spells texts and addresses otherwise
    book = BookNotes()
    starts = set()
    for kind, body in _records(data, 0):
        if kind == _PASSWORD:
            raise protected(path)
        if kind == _STYLE:
            book.format_of_style += struct.unpack_from("<H", body, 2)
        elif kind == _FORMAT:
            text = body[5:].decode("utf-16-le" if body[4] & 1 else "latin-1") if is_97 else body[3:].decode("latin-1")
            book.formats[struct.unpack_from("<H", body)[0]] = text
        elif kind == _SHEET:
            if (start := struct.unpack_from("<I", body)[0]) in starts:
                raise ValueError("two sheets in one place")
            starts.add(start)
            book.sheets.append(_sheet(data, start, is_97, path))
            check_size(path, cells=sum(len(sheet.styles) for sheet in book.sheets))
    return book


def _records(data: bytes, at: int) -> Iterator[tuple[int, bytes]]:
    """Those of the part that begins `at`, without the charts inside it."""
    depth = 0
    while True:
        kind, size = struct.unpack_from("<HH", data, at)
        depth += (kind == _BEGIN) - (kind == _END)
        if depth <= 0:
            return
        if depth == 1:
            yield kind, data[at + 4 : at + 4 + size]
        at += 4 + size


def _sheet(data: bytes, start: int, is_97: bool, path: Path) -> SheetNotes:
    sheet = SheetNotes(path)
    for kind, body in _records(data, start):
        if kind in _CELLS:
            row, column, style = struct.unpack_from("<HHH", body)
            sheet.add_cell(at := Position(row, column), style)
            if kind == _FLAG_OR_ERROR and body[7]:
                sheet.add_error(at, body[6])
            if kind == _FORMULA and body[6] == 2 and body[12:14] == b"\xff\xff":
                sheet.add_error(at, body[8])
            if kind == _FORMULA and is_97:
                sheet.add_formula(at, body[22 : 22 + struct.unpack_from("<H", body, 20)[0]], _ADDRESS)
        elif kind == _NUMBERS:
            row, first = struct.unpack_from("<HH", body)
            for column, (style,) in enumerate(struct.iter_unpack("<H4x", body[4:-2]), first):
                sheet.add_cell(Position(row, column), style)
        elif kind == _ROW and body[12] & _HIDDEN:
            sheet.hidden_rows.add(struct.unpack_from("<H", body)[0] + 1)
        elif kind == _MERGES:
            ranges = struct.iter_unpack("<HHH2x", body[2:])
            sheet.merges += [Merge(top + 1, bottom + 1, column) for top, bottom, column in ranges]
    return sheet
