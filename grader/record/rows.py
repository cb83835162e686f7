"""Rows А, Б, …: the few variants that a whole class shares when a test is photocopied."""

import re
from collections.abc import Mapping

from grader.classroom import PART_LETTERS
from grader.record.database import Record
from grader.record.students import new_code, people

ROW_LETTERS = PART_LETTERS.upper()
_WORDS = re.compile(r"ВАРИАНТ|ВАР\b|РЕД|ГРУПА|ГР\b|VARIANT|ROW|GROUP|\.0+$|[\W_]")
# What a Latin letter may stand for: by its sound, its shape or its place in the alphabet.
_LATIN = {"A": "А", "B": "БВ", "V": "В", "C": "В", "G": "Г", "D": "ГД", "E": "ДЕ"}


def shared_rows(record: Record) -> dict[str, str]:
    """By letter, the code that is printed on the row's sheet."""
    return dict(record.execute("SELECT letter, code FROM shared_rows ORDER BY rowid"))


def add_rows(record: Record, secret: str, count: int) -> None:
    """So that there are at least `count`."""
    used = {text for person in people(record, also_removed=True) for text in (person.id, person.code)}
    for letter in ROW_LETTERS[len(shared_rows(record)) : count]:
        code = new_code(secret, f"row {letter}", {*used, *shared_rows(record).values()})
        record.execute("INSERT INTO shared_rows VALUES (?, ?)", letter, code)


def row_named(text: str, rows: Mapping[str, str]) -> str | None:
    """The letter of the one row that `text` can mean: by its letter, its code, or its number."""
    said = _WORDS.sub("", text.strip().upper())
    fitting = [
        letter
        for number, (letter, code) in enumerate(rows.items(), 1)
        if said in (letter, code, letter + code, str(number)) or letter in _LATIN.get(said, "")
    ]
    return fitting[0] if len(fitting) == 1 else None
