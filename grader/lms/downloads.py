"""Tables of people that an LMS wrote, and who of the class is in each row."""

import codecs
import csv
import io
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

from grader.classroom import Person
from grader.errors import InputError
from grader.files.text import decode, read_bytes
from grader.messages import Message
from grader.tables.archive import is_zip
from grader.tables.cells import MOST_BYTES, Cell, Grid, Row
from grader.tables.grid import parse_grids
from grader.tables.headers import chosen_meanings
from grader.tables.layout import Layout, find_layout, no_student_column
from grader.tables.spelling import faculty_number, folded, is_shortened, looks_like_email, number_key
from grader.tables.students import StudentFinder

DOWNLOAD_AGAIN = Message("Download the file again.")


class Identity(NamedTuple):
    number: str
    email: str
    name: str

    def __str__(self) -> str:
        key = self.number or self.email
        return f"{key} ({self.name})" if key and self.name else key or self.name


def identity_of(layout: Layout, row: Row) -> Identity:
    number, email = faculty_number(layout.text(row, "number")), layout.email(row)
    if looks_like_email(number):
        number, email = "", email or number
    return Identity("" if is_shortened(number) or number == "-" else number, email, layout.name(row))


@dataclass(frozen=True)
class Download:
    path: Path
    cells: list[list[str]]  # as they stand in the file, the header first, and all as long as it
    identities: Mapping[int, Identity]  # by index in `cells`
    has_byte_order_mark: bool = True  # Canvas may not know its own header behind one that it did not write

    def column(self, *headers: str) -> int | None:
        wanted = set(map(folded, headers))
        return next((index for index, text in enumerate(self.cells[0]) if folded(text) in wanted), None)


def read_download(path: Path, columns: Mapping[str, str]) -> Download:
    content = read_bytes(path, MOST_BYTES)
    cells = _cells(content, path)
    grid = Grid("", [Row(index, [Cell(text.strip()) for text in row]) for index, row in enumerate(cells)])
    layout = find_layout(
        grid, chosen_meanings(columns, ()), (), lambda one: not one.header.number and one.names_students
    )
    if layout is None:
        remedy = Message("Download it again, or name a column with --column 'HEADER=number'.")
        raise no_student_column(path, [grid], remedy)
    identities = {row.number: who for row in layout.body if any(who := identity_of(layout, row))}
    return Download(path, cells, identities, content.startswith(codecs.BOM_UTF8))


def _cells(content: bytes, path: Path) -> list[list[str]]:
    grid = next((grid for grid in parse_grids(content, path) if grid.rows), Grid("", []))
    rows = [row.texts for row in grid.rows]
    if grid.separator and not is_zip(content):  # a grid's cells are trimmed
        try:
            untrimmed = list(csv.reader(io.StringIO(decode(content, path)), delimiter=grid.separator))
        except csv.Error:
            untrimmed = []
        untrimmed = [row for row in untrimmed if "".join(row).strip()]
        rows = untrimmed if [[text.strip() for text in row] for row in untrimmed] == rows else rows
    for row, texts in zip(grid.rows, rows, strict=True):
        if any(texts[len(rows[0]) :]):
            raise InputError(Message("has more cells than the header"), path, grid.place(row), DOWNLOAD_AGAIN)
    return [(texts + [""] * len(rows[0]))[: len(rows[0])] for texts in rows]


def match_rows(identities: Mapping[int, Identity], people: Sequence[Person]) -> tuple[dict[int, Person], list[int]]:
    """Each row's student, and the rows that only a name matched. Two rows that claim one student get nobody."""
    found: dict[int, Person] = {}
    by_name = []
    for key in ("email", "number", "name"):
        taken = {person.id for person in found.values()}
        left = [person for person in people if person.id not in taken]
        finder, unclaimed = StudentFinder(left), (row for row in identities if row not in found)
        claims = {row: person for row in unclaimed if (person := _claimed(finder, identities[row], key))}
        counts = Counter(claims.values())
        sure = {row: person for row, person in claims.items() if counts[person] == 1}
        found |= sure
        by_name = list(sure)
    return found, by_name


def _claimed(finder: StudentFinder, who: Identity, key: str) -> Person | None:
    if not (text := getattr(who, key)):
        return None
    person = finder.find(**{key: text}).person
    if person is None or (key == "number" and number_key(text) != number_key(person.id)):
        return None  # the finder also takes a sheet's code for a number
    is_namesake = (who.email and person.email) or (
        who.number and any(map(str.isdigit, person.id)) and "@" not in person.id
    )
    return None if key == "name" and is_namesake else person
