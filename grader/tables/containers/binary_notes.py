"""What calamine does not tell of a binary workbook, and without which -j74 would be read as 0 and 25% as 0.25."""

import struct
from dataclasses import dataclass, field
from pathlib import Path
from typing import NamedTuple

from openpyxl.styles.numbers import BUILTIN_FORMATS

from grader.tables.cells import MOST_CELLS, check_size, column_letter
from grader.tables.merging import Merge

_ERRORS = {0: "#NULL!", 7: "#DIV/0!", 15: "#VALUE!", 23: "#REF!", 29: "#NAME?", 36: "#NUM!"}
_BETWEEN = {0x03: "+", 0x04: "-", 0x05: "*", 0x06: "/", 0x07: "^"}
_AROUND = {0x12: "+{}", 0x13: "-{}", 0x14: "{}%", 0x15: "({})"}
_SPACE, _INTEGER, _NUMBER = b"\x19\x40", 0x1E, 0x1F
_ADDRESS, _LOST_ADDRESS = (0x24, 0x44, 0x64), (0x2A, 0x4A, 0x6A)
_MOST_AREA = 5 * MOST_CELLS  # calamine fills the whole rectangle, its empty cells too


class Position(NamedTuple):
    row: int  # both from 0
    column: int


@dataclass
class SheetNotes:
    path: Path
    styles: dict[Position, int] = field(default_factory=dict)  # of every filled cell
    formulas: dict[Position, str] = field(default_factory=dict)
    errors: dict[Position, str] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)  # from 1
    merges: list[Merge] = field(default_factory=list)
    _rows: set[int] = field(default_factory=set)

    def add_cell(self, at: Position, style: int) -> None:
        self.styles[at] = style
        self._rows.add(at.row)
        check_size(self.path, len(self._rows), at.column + 1, len(self.styles))

    def add_error(self, at: Position, code: int) -> None:
        self.errors[at] = _ERRORS.get(code, "#N/A")

    def add_formula(self, at: Position, tokens: bytes, address: struct.Struct) -> None:
        if formula := _arithmetic(tokens, address):
            self.formulas[at] = f"={formula}"

    def check_area(self) -> None:
        rows, columns = self._rows, {at.column for at in self.styles}
        area = (max(rows) - min(rows) + 1) * (max(columns) - min(columns) + 1) if rows else 0
        check_size(self.path, cells=area if area > _MOST_AREA else 0)


@dataclass
class BookNotes:
    sheets: list[SheetNotes] = field(default_factory=list)  # in the workbook's order
    formats: dict[int, str] = field(default_factory=lambda: dict(BUILTIN_FORMATS))
    format_of_style: list[int] = field(default_factory=list)

    def number_format(self, style: int) -> str:
        return self.formats.get(self.format_of_style[style], "") if style < len(self.format_of_style) else ""


def _arithmetic(tokens: bytes, address: struct.Struct) -> str:
    """A formula of numbers and addresses, from its reverse Polish form. Any other was not typed as an answer."""
    stack: list[str] = []
    at = 0
    while at < len(tokens):
        token, at = tokens[at], at + 1
        if token in _BETWEEN:
            stack[-2:] = [_BETWEEN[token].join(stack[-2:])]
        elif token in _AROUND:
            stack.append(_AROUND[token].format(stack.pop()))
        elif token in (_INTEGER, _NUMBER):
            form = "<H" if token == _INTEGER else "<d"
            stack.append(f"{struct.unpack_from(form, tokens, at)[0]:.15g}")
            at += struct.calcsize(form)
        elif token in _ADDRESS + _LOST_ADDRESS:
            row, column = address.unpack_from(tokens, at)
            stack.append(f"{column_letter(column & 0x3FFF)}{row + 1}" if token in _ADDRESS else "#REF!")
            at += address.size
        elif tokens.startswith(_SPACE, at - 1):
            at += 3
        else:
            return ""
    return "".join(stack)
