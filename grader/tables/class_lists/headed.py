"""The students of a table that has a header."""

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from pathlib import Path

from grader.classroom import Person
from grader.errors import InputError
from grader.messages import Message
from grader.tables.cells import EMPTY, MOST_COLUMNS, Row
from grader.tables.class_lists.entries import (
    GONE,
    Entry,
    Unread,
    has_title,
    is_office_text,
    is_person,
    is_total,
    quoted_row,
    shape,
)
from grader.tables.class_lists.groups import group_alone
from grader.tables.class_lists.loose import loose_entries
from grader.tables.headers import usual_meaning
from grader.tables.layout import Layout, holds_student, mostly, sample_below
from grader.tables.spelling import (
    faculty_number,
    is_date,
    is_plain_number,
    is_shortened,
    looks_like_email,
    number_among_words,
    without_number_words,
)

_CANVAS_EXTRAS = ("points possible", "student, test", "test student")
_NO_NUMBER = re.compile(r"няма|без(?: .*)?|нов[а]?|n/?a|none|null|0+", re.IGNORECASE)


def is_canvas(layout: Layout) -> bool:
    return {"ID", "Section"} <= set(layout.header.texts)


def refuse_spoilt_number(text: str, path: Path, place: str, is_date_cell: bool = False) -> None:
    if is_date_cell:
        fault = Message("Excel has turned the faculty number into a date")
    elif is_shortened(number := faculty_number(text)) or text.startswith("#"):
        fault = Message("Excel has turned the faculty number into '{text}'", text=number)
    else:
        return
    remedy = Message("Format the column as text and paste the numbers in again from the original list.")
    raise InputError(fault, path, place, remedy)


class HeadedTable:
    def __init__(self, layout: Layout, path: Path, end: int = MOST_COLUMNS) -> None:
        self.layout, self.path = layout, path
        self._columns = range(layout.left, end)
        self._is_canvas = is_canvas(layout)
        self._has_names = any("name" in meaning for meaning in layout.columns)
        self._overfull = layout.grid.overfull_rows(layout.header)
        sample = sample_below(layout.grid, layout.header)
        # Where the usual numbers are seen, anything else in their column is suspect. Otherwise anything goes.
        self._is_usual = any(mostly(is_plain_number, sample, column) for column in layout.columns.get("number", ()))
        shapes = Counter(shape(faculty_number(layout.text(row, "number"))) for row in sample)
        self._shape = shapes.most_common(1)[0][0] if shapes else ""
        self._last_student = next((row.number for row in reversed(layout.body) if holds_student(row)), None)

    def entries(self) -> Iterator[Entry | Unread]:
        own, others, beside = [], [], []
        headed = {column for columns in self.layout.columns.values() for column in columns}
        headed |= {column for column in self.layout.unknown if not group_alone(self.layout.header.cell(column).text)}
        for row in self.layout.body:
            name = self.layout.name(row)
            if self._is_canvas and (not name or name.lower() in _CANVAS_EXTRAS):
                continue
            if self._is_canvas:  # it writes "Петров, Иван"
                name = " ".join(reversed(name.split(", ", 1)))
            if not (entry := self._entry(row, name)):
                others.append((row, name))
                continue
            own.append(entry)
            rest = Row(row.number, [EMPTY if at in headed else cell for at, cell in enumerate(row.cells)])
            if holds_student(rest) or any(len(text) > 15 for text in rest.texts):  # a second list, with no header
                beside.append(rest)
        found = loose_entries(beside, self.layout.left)
        second = [one for one in found if isinstance(one, Entry) and is_person(one.person.name)]
        edge = min((one.columns.start for one in second), default=self._columns.stop)
        for entry in own:
            entry.columns = range(self._columns.start, edge)
        yield from own + second
        names = {row.number: name for row, name in others}
        for one in loose_entries([row for row, _ in others], self.layout.left):
            is_named = isinstance(one, Unread) and self._is_named(one.row, names[one.row.number])
            yield replace(one, is_like_student=True) if isinstance(one, Unread) and is_named else one

    def _is_named(self, row: Row, name: str) -> bool:
        is_header = bool(usual_meaning(name)[0]) or not re.search(r"[^\W\d]{2}", name)
        return not is_header and not group_alone(name) and not is_office_text(quoted_row(row))

    def _entry(self, row: Row, name: str) -> Entry | None:
        layout = self.layout
        number, email = self._number(row, name), layout.email(row)
        if not number and (not email or has_title(name) or (self._is_usual and self._is_footer(row, name))):
            return None
        person = Person(number or email.lower(), name, layout.text(row, "group"), email)
        entry = Entry(person, row, self._columns)
        if row.number in self._overfull:
            text = Message("'{row}' has more cells than the header. Check the name and group.", row=quoted_row(row))
            entry.doubts.append(text)
        if number and not re.search(r"[\d@]", number):
            entry.doubts.append(Message("'{number}' has no digits. Check that it is a faculty number.", number=number))
        if gone := next(filter(GONE.match, row.texts), ""):
            text = Message(
                "{name} is marked '{mark}', and is included. Delete the row if that is wrong.",
                name=name or person.id,
                mark=gone,
            )
            entry.doubts.append(text)
        return entry

    def _is_footer(self, row: Row, name: str) -> bool:
        return not is_person(name) and (is_office_text(quoted_row(row)) or (self._has_names and not name))

    def _number(self, row: Row, name: str) -> str:
        """Empty where the cell holds a caption, a total, a date or a signature."""
        layout = self.layout
        cell, text = layout.cell(row, "number"), without_number_words(layout.text(row, "number"))
        number = faculty_number(text)
        if cell.moment:
            is_in_list = self._last_student is None or row.number < self._last_student or cell.moment.year > 2100
            if name and is_in_list and not is_office_text(quoted_row(row)):
                refuse_spoilt_number(text, self.path, layout.grid.place(row), is_date_cell=True)
            return ""
        if is_shortened(number) or text.startswith("#"):
            refuse_spoilt_number(text, self.path, layout.grid.place(row))
        if looks_like_email(number):
            return number.lower()
        if self._is_usual and shape(number) == self._shape and is_plain_number(text):
            return "" if len(number) < 5 and is_office_text(quoted_row(row)) else number
        if self._is_usual and is_person(name) and shape(among := number_among_words(text)) == self._shape:
            return among  # "012345*", or "012345 (нов)"
        return number if re.search(r"\w", number) and self._is_odd_number(row, text, name) else ""

    def _is_odd_number(self, row: Row, text: str, name: str) -> bool:
        if is_date(text) or _NO_NUMBER.fullmatch(text) or group_alone(text) or usual_meaning(text)[0] == "number":
            return False
        if is_office_text(text) or any(map(is_total, row.texts)) or name.isdecimal() or text.endswith(":"):
            return False
        if is_plain_number(text):
            opening = next(filter(None, row.texts))  # "Инспектор", before a telephone and a name
            return not is_office_text(opening if is_person(name) else quoted_row(row))
        if self._is_usual:
            is_one_word = bool(re.fullmatch(r"[\w/.*-]+", text)) and self._has_names
            return is_one_word and is_person(name) and not is_office_text(quoted_row(row))
        is_alone = len(self.layout.columns) > 1 and sum(map(bool, row.texts)) == 1
        is_caption = is_alone and bool(re.search(r"[^\W\d]{3}.*[ :]", text) or not re.search(r"\d", text))
        return not is_caption and not has_title(name)
