"""The class list."""

import re
from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from itertools import dropwhile
from pathlib import Path
from statistics import mode

from grader.classroom import Notice, Person
from grader.errors import InputError
from grader.tables.cells import Cell, Grid, Row
from grader.tables.grid import read_grids
from grader.tables.headers import chosen_meanings
from grader.tables.layout import Layout, find_layout, headers_seen, skipped_sheet
from grader.tables.spelling import (
    faculty_number,
    folded,
    is_shortened,
    looks_like_email,
    looks_like_number,
    name_words,
    shortened,
)

_CANVAS_EXTRAS = ("points possible", "student, test", "test student")
_NO_HEADER = Row(0, [])


def read_roster(path: Path, columns: Mapping[str, str] = {}) -> tuple[list[Person], list[Notice]]:
    """The students of every sheet, in the file's order."""
    chosen = chosen_meanings({header: meaning for header, meaning in columns.items() if not meaning[:1].isdigit()}, ())
    grids = [grid for grid in read_grids(path) if grid.rows]
    roster = _Roster(path)
    layouts = [None if grid.hidden else find_layout(grid, chosen, (), _identifies) for grid in grids]
    if not any(layouts):
        layouts = [None if grid.hidden else _headerless(grid) for grid in grids]
    if not any(layouts):
        remedy = f"{headers_seen(grids)} Head the column 'Фак. №', or name it with --column 'HEADER=number'."
        raise InputError("has no column of faculty numbers or e-mails", path, remedy=remedy)
    for grid, layout in zip(grids, layouts, strict=True):
        if layout:
            roster.add_sheet(layout)
        else:
            roster.notices.append(skipped_sheet(path, grid, "header with a faculty number or e-mail"))
    if not roster.people:
        raise InputError("lists no students", path, remedy="Give each a row with a faculty number or an e-mail.")
    return list(roster.people.values()), [*roster.notices, *roster.lost_zeros()]


def _identifies(layout: Layout) -> bool:
    return "number" in layout.columns or "email" in layout.columns


class _Roster:
    def __init__(self, path: Path) -> None:
        self.path = path
        self.people: dict[str, Person] = {}
        self.places: dict[str, str] = {}
        self.notices: list[Notice] = []

    def add_sheet(self, layout: Layout) -> None:
        canvas = {"ID", "Section"} <= set(layout.header.texts)
        overfull = layout.grid.overfull_rows(layout.header) if layout.header.cells else set()
        numbered = any(layout.text(row, "number") for row in layout.body)
        if layout.unknown and not any("name" in meaning for meaning in layout.columns):
            remedy = "If there is one, name it with --column 'HEADER=name'."
            self.notices.append(Notice(f"{self.path.name}: no column of names was recognised. {remedy}"))
        if canvas and layout.header.texts.index("ID") in layout.columns.get("number", ()):
            text = "it has no faculty numbers or e-mails, so Canvas's own ID stands for them."
            self.notices.append(Notice(f"{self.path.name}: {text}", needs_decision=False))
        for row in layout.body:
            place, name = layout.grid.place(row), layout.name(row)
            if canvas and (not name or name.lower() in _CANVAS_EXTRAS):
                continue
            if canvas:  # it writes "Петров, Иван"
                name = " ".join(reversed(name.split(", ", 1)))
            number, email = self._number(layout, row), layout.email(row)
            quoted = shortened(" | ".join(filter(None, row.texts)), 200)
            if not number and not email:
                self._notice(
                    place, f"'{quoted}' has no faculty number or e-mail and is left out. Add one if it is a student."
                )
                continue
            person = Person(number or email.lower(), name, layout.text(row, "group"), email)
            if row.number in overfull:
                self._notice(place, f"'{quoted}' has more cells than the header. Check the name and group.", person.id)
            if numbered and not number:
                self._notice(place, f"{name or email} has no faculty number, so the e-mail stands for it.", person.id)
            if number and not re.search(r"[\d@]", number):
                self._notice(place, f"'{number}' has no digits. Check that it is a faculty number.", person.id)
            self._add(person, place)

    def _number(self, layout: Layout, row: Row) -> str:
        cell, text = layout.cell(row, "number"), layout.text(row, "number")
        number = faculty_number(text)
        if is_shortened(number) or cell.moment or text.startswith("#"):
            remedy = "Format the column as text and paste the numbers in again from the original list."
            fault = f"Excel has turned the faculty number into {'a date' if cell.moment else repr(number)}"
            raise InputError(fault, self.path, layout.grid.place(row), remedy)
        if looks_like_email(number):
            return number.lower()
        # Lines such as "Група 42" or "Общо: 25" stand between the students of a printed list.
        alone = len(layout.columns) > 1 and sum(map(bool, row.texts)) == 1
        caption = alone and (bool(re.search(r"[^\W\d]{3}.*[ :]", text)) or not re.search(r"\d", text))
        caption = caption or bool(re.match(r"(total|sum|общо|всичко|брой)\b", text, re.IGNORECASE))
        caption = caption or (text.endswith(":") and not re.search(r"\d", text))  # "Инспектор:" beside a signature
        return number if re.search(r"\w", number) and not caption else ""

    def _add(self, person: Person, place: str) -> None:
        key = folded(person.id)
        first = self.people.setdefault(key, person)
        first_place = self.places.setdefault(key, place)
        if first is person:
            return
        names = [sorted(name_words(one.name)) for one in (first, person)]
        emails = {one.email.lower() for one in (first, person)} - {""}
        if names[0] != names[1] or (not names[0] and len(emails) > 1):
            who = " and ".join(one.name or one.email or "a nameless student" for one in (first, person))
            fault = f"{who} have the same faculty number or e-mail, '{person.id}'"
            raise InputError(fault, self.path, f"{first_place} and {place}", "Correct one of them.")
        self._notice(place, f"{first.id} is listed again; {first_place} counts.", first.id, needs_decision=False)

    def lost_zeros(self) -> Iterator[Notice]:
        numbers = [key for key in self.people if key.isdecimal()]
        padded = [len(number) for number in numbers if number.startswith("0")]
        length = mode(padded or map(len, numbers)) if numbers else 0
        usual = sum(len(number) == length for number in numbers)
        for number in numbers:
            # Without a zero in sight, only a rare number that is one digit short is suspect.
            short = len(number) < length if padded else len(number) == length - 1 >= 4 and usual >= 0.6 * len(numbers)
            if short and not number.startswith("0"):
                remedy = f"If it is {number.zfill(length)}, format the column as text and correct it."
                text = f"{self.path.name}, {self.places[number]}: {number} may have lost a leading zero. {remedy}"
                yield Notice(text, self.people[number].id)

    def _notice(self, place: str, text: str, student: str = "", needs_decision: bool = True) -> None:
        self.notices.append(Notice(f"{self.path.name}, {place}: {text}", student, needs_decision))


def _headerless(grid: Grid) -> Layout | None:
    """The layout of a bare list, if exactly one column holds numbers or e-mails throughout."""
    rows = list(dropwhile(_is_title, map(_split_number, grid.rows)))
    if not rows:
        return None

    def columns_of(test: Callable[[str], object]) -> list[int]:
        return [column for column in range(len(rows[0].cells)) if all(test(row.cell(column).text) for row in rows)]

    numbers, emails = columns_of(looks_like_number), columns_of(looks_like_email)
    if len(numbers) > 1 or len(emails) > 1 or not (numbers or emails):
        return None
    words = columns_of(lambda text: re.fullmatch(r"[^\W\d](?:[^\W\d]|[\s.,'’-])+", text))
    if words and all(" " in row.cell(words[0]).text for row in rows):
        names = {"name": words[:1]}
    elif len(words) <= 3:
        parts = ("first-name", "middle-name", "last-name")
        names = {meaning: [column] for meaning, column in zip(parts, words, strict=False)}
    else:
        return None
    return Layout(replace(grid, rows=rows), _NO_HEADER, {"number": numbers, "email": emails, **names}, {})


def _is_title(row: Row) -> bool:
    texts = list(filter(None, row.texts))
    return len(texts) == 1 and " " in texts[0] and not looks_like_number(texts[0].split()[0])


def _split_number(row: Row) -> Row:
    """A line such as "1. 012345 Иван Петров" as two cells."""
    line = len(row.cells) == 1 and re.fullmatch(
        r"(?:\d{1,3}[.)]\s+)?(\w*\d{4}\w*)[\s–-]+(\D+)", row.cells[0].text[:200]
    )
    return Row(row.number, [Cell(line[1]), Cell(line[2])]) if line else row
