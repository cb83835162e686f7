"""What every table format is read into, and how large it may be."""

from dataclasses import dataclass
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from grader.errors import InputError
from grader.messages import Message, joined

MEGABYTE = 1024 * 1024
MOST_BYTES = 30 * MEGABYTE
MOST_UNPACKED_BYTES = 60 * MEGABYTE
MOST_FILES = 10_000
MOST_ROWS = 100_000
MOST_COLUMNS = 1_000
MOST_CELLS = 1_000_000


class Cell(NamedTuple):
    text: str
    doubt: str = ""  # a key of wording/doubts.yaml
    moment: datetime | None = None  # set where a workbook holds a date; `text` is then the number it may have been
    note: str = ""  # in a header of several rows, what stands under `text` or over it, such as a unit


EMPTY = Cell("")


class Row(NamedTuple):
    number: int  # as a spreadsheet shows it, from 1
    cells: list[Cell]

    def cell(self, column: int) -> Cell:
        return self.cells[column] if column < len(self.cells) else EMPTY

    @property
    def texts(self) -> list[str]:
        return [cell.text for cell in self.cells]


@dataclass(frozen=True)
class Grid:
    """One sheet, without its empty rows."""

    name: str  # empty for a text file
    rows: list[Row]
    separator: str = ""  # empty for a workbook
    hidden: bool = False
    hidden_rows: frozenset[int] = frozenset()  # by hand or by a filter; they are among `rows`

    def place(self, row: Row) -> Message:
        if self.name:
            return Message("sheet '{sheet}', row {number}", sheet=self.name, number=row.number)
        return Message("row {number}", number=row.number)

    def overfull_rows(self, header: Row) -> set[int]:
        """The numbers of the rows that a separator inside an unquoted value may have split into too many cells."""
        if not self.separator:
            return set()
        width = len(header.cells)
        body = [row for row in self.rows if row.number > header.number]
        if len(body) > 1 and all(len(row.cells) > width and not row.cells[-1].text for row in body):
            width += 1  # every row ends with a separator
        # A split decimal can push out a cell that is empty; other separators do not occur in numbers.
        return {
            row.number for row in body if len(row.cells) > width and (self.separator == "," or any(row.texts[width:]))
        }


def check_size(path: Path, rows: int = 0, columns: int = 0, cells: int = 0) -> None:
    if rows > MOST_ROWS:
        fault = Message("has more than the limit of {most} rows", most=limit(MOST_ROWS))
    elif columns > MOST_COLUMNS:
        fault = Message("has more than the limit of {most} columns", most=limit(MOST_COLUMNS))
    elif cells > MOST_CELLS:
        fault = Message("has more than the limit of {most} cells", most=limit(MOST_CELLS))
    else:
        return
    raise InputError(fault, path, remedy=Message("Copy the part you need into a new file."))


def limit(number: int) -> Message:
    """A thousand or more, in groups of digits. In Bulgarian 1,000 would be one."""
    thousands, units = divmod(number, 1000)
    leading = limit(thousands) if thousands >= 1000 else thousands
    return Message("{thousands},{units}", thousands=leading, units=f"{units:03}")


def said_of(path: Path, place: str, *sentences: str) -> Message:
    """The text of a notice: "list.xlsx, row 4: …"."""
    return joined((joined((path.name, place), ", "), joined(sentences)), ": ")


def column_letter(column: int) -> str:
    """A column's name in a spreadsheet: A to Z, then AA."""
    return (column_letter(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)
