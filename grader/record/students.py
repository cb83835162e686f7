"""The class, as the record knows it."""

from collections.abc import Sequence
from itertools import count

from grader.classroom import Person
from grader.record.database import Record
from grader.record.decisions import REMOVED, add_decision, standing_decisions
from grader.variants.chance import random_bytes

_CODES = range(100_000, 1_000_000)  # digits alone, since letters come in two alphabets


def people(record: Record, also_removed: bool = False) -> list[Person]:
    """By group and faculty number, the order in which sheets are handed out."""
    removed = {} if also_removed else standing_decisions(record, REMOVED)
    rows = record.execute("SELECT id, name, study_group, email, code FROM students")
    listed = (Person(*row) for row in rows if (row[0], "") not in removed)
    return sorted(listed, key=lambda person: (person.group, len(person.id), person.id))


def remove(record: Record, student: str, reason: str) -> None:
    """Leave the student out of every list. Their sheet and answers are kept, and return if they are enrolled again."""
    with record.transaction():
        add_decision(record, REMOVED, student, "", True, reason)
        record.execute("DELETE FROM links WHERE student = ?", student)


def enrol(record: Record, secret: str, roster: Sequence[Person]) -> None:
    """Add the new students and bring the others' details up to date. Nobody is removed."""
    known = {person.id: person for person in people(record, also_removed=True)}
    for student, _ in standing_decisions(record, REMOVED).keys() & {(person.id, "") for person in roster}:
        add_decision(record, REMOVED, student, "", None, "")
    # A code that is also a faculty number could be taken for it in an answer table.
    used = {person.code for person in known.values()} | set(known) | {person.id for person in roster}
    for person in sorted(roster, key=lambda person: person.id):
        if old := known.get(person.id):
            details = (person.name or old.name, person.group or old.group, person.email or old.email)
            if details != (old.name, old.group, old.email):
                record.execute(
                    "UPDATE students SET name = ?, study_group = ?, email = ? WHERE id = ?", *details, old.id
                )
        else:
            draws = (int.from_bytes(random_bytes(8, secret, person.id, "code", attempt)) for attempt in count())
            code = next(code for draw in draws if (code := str(_CODES[draw % len(_CODES)])) not in used)
            used.add(code)
            details = (person.name, person.group, person.email)
            record.execute("INSERT INTO students VALUES (?, ?, ?, ?, ?)", person.id, *details, code)
