"""Telling what a sheet holds beside the students that were read."""

import re
from collections.abc import Collection, Iterator, Sequence

from grader.classroom import Notice
from grader.errors import first_few
from grader.messages import Message
from grader.tables.cells import Row, said_of
from grader.tables.class_lists.entries import GONE, Unread, shape
from grader.tables.class_lists.sheet import ListSheet
from grader.tables.spelling import folded, shortened

_MOST_NAMED = 30
_WORD_WITH_DIGITS = re.compile(r"\b(?=\w*\d{4})\w{5,20}\b")


def unread_notices(sheet: ListSheet, unread: Sequence[Unread]) -> Iterator[Notice]:
    """Titles above the first student go without saying."""
    first = min(entry.row.number for entry in sheet.entries)
    others = []
    for one in sorted(unread, key=lambda one: one.row.number):
        has_key = any(re.search(r"\d{5}|@", text) for text in one.row.texts)
        if one.is_like_student and has_key:
            text = Message(
                "'{row}' is left out, as it does not fit the list. If it is a student, write it like the other rows.",
                row=one.text,
            )
        elif GONE.match(one.text):
            text = Message("any students under '{row}' are included. Delete their rows if that is wrong.", row=one.text)
        elif one.is_like_student and (one.row.number >= first - 1 or one.text[0].isdigit()):
            text = Message(
                "'{row}' has no faculty number or e-mail and is left out. Add one if it is a student.", row=one.text
            )
        else:
            others += [one] if one.row.number > first and re.search(r"[^\W\d]", one.text) else []
            continue
        yield _notice(sheet, one.row, text)
    if others:
        quoted = [Message("'{text}'", text=text) for text in dict.fromkeys(shortened(one.text, 40) for one in others)]
        text = Message("left out, as they are no students: {rows}.", rows=first_few(quoted))
        yield _notice(sheet, others[0].row, text, needs_decision=False)


def stray_numbers(sheet: ListSheet, unread: Sequence[Unread], ids: Collection[str], usual: str) -> Iterator[Notice]:
    """The net under every layout: a number of the `usual` shape that is nobody's, wherever it stands."""
    told = {one.row.number for one in unread if one.is_like_student}
    first = min((entry.row.number for entry in sheet.entries), default=0)
    strays = {
        word: row
        for row in sheet.grid.rows
        if row.number >= first and row.number not in told
        for column, text in enumerate(row.texts)
        if column not in sheet.explained_columns
        for word in _WORD_WITH_DIGITS.findall(text)
        if word not in ids and shape(word) == usual and folded(word) not in ids
    }
    if strays:
        text = Message(
            "these look like faculty numbers, but were not read as students: {numbers}. "
            "If they are, give each a row like the others.",
            numbers=first_few(list(strays), _MOST_NAMED),
        )
        yield _notice(sheet, next(iter(strays.values())), text)


def _notice(sheet: ListSheet, row: Row, text: Message, needs_decision: bool = True) -> Notice:
    return Notice(said_of(sheet.path, sheet.grid.place(row), text), "", needs_decision)
