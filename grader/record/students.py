"""The class, as the record knows it."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import replace
from itertools import count

from grader.classroom import Person
from grader.record.database import Record
from grader.record.decisions import Kind, add_decision, standing_decisions
from grader.variants.chance import random_bytes

_CODES = range(100_000, 1_000_000)  # digits alone, since letters come in two alphabets


def people(record: Record, also_removed: bool = False) -> list[Person]:
    """By group and faculty number, the order in which sheets are handed out."""
    removed = () if also_removed else _removed(record)
    former: dict[str, tuple[str, ...]] = defaultdict(tuple)
    for old, student in record.execute("SELECT id, student FROM former_ids"):
        former[student] += (old,)
    rows = record.execute("SELECT id, name, study_group, email, code FROM students")
    listed = (replace(Person(*row), former_ids=former[row[0]]) for row in rows if row[0] not in removed)
    return sorted(listed, key=lambda person: (person.group, len(person.id), person.id))


def _removed(record: Record) -> set[str]:
    return {decision.student for decision in standing_decisions(record, Kind.REMOVED)}


def remove(record: Record, student: str, reason: str) -> None:
    """Leave the student out of every list. Their sheet and answers are kept, and return if they are enrolled again."""
    with record.transaction():
        add_decision(record, Kind.REMOVED, student, "", True, reason)
        record.execute("DELETE FROM links WHERE student = ?", student)


def enrol(record: Record, secret: str, roster: Sequence[Person]) -> None:
    """Add the new students and bring the others' details up to date. Nobody is removed."""
    known = {person.id: person for person in people(record, also_removed=True)}
    for student in sorted(_removed(record) & {person.id for person in roster}):
        add_decision(record, Kind.REMOVED, student, "", None)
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
            code = new_code(secret, person.id, used)
            used.add(code)
            details = (person.name, person.group, person.email)
            record.execute("INSERT INTO students VALUES (?, ?, ?, ?, ?)", person.id, *details, code)


def new_code(secret: str, owner: str, used: Collection[str]) -> str:
    draws = (int.from_bytes(random_bytes(8, secret, owner, "code", attempt)) for attempt in count())
    return next(code for draw in draws if (code := str(_CODES[draw % len(_CODES)])) not in used)


def renumber(record: Record, new_ids: Mapping[str, str]) -> None:
    """Give students their corrected faculty numbers, with all that is theirs. Two may exchange numbers."""
    tables = record.execute(
        "SELECT tables.name FROM sqlite_master AS tables, pragma_table_info(tables.name) AS columns "
        "WHERE tables.type = 'table' AND columns.name = 'student'"
    )
    aside = {old: f" {old}" for old in new_ids}  # no faculty number starts with a space
    with record.transaction():
        record.execute("PRAGMA defer_foreign_keys = ON")
        for old, new in (*aside.items(), *((aside[old], new) for old, new in new_ids.items())):
            record.execute("UPDATE students SET id = ? WHERE id = ?", new, old)
            for (table,) in tables:
                record.execute(f'UPDATE "{table}" SET student = ? WHERE student = ?', new, old)
        record.execute_many("INSERT OR REPLACE INTO former_ids VALUES (?, ?)", new_ids.items())


def identify(record: Record, old_id: str, person: Person) -> None:
    """A nameless sheet turns out to be this person's."""
    if old_id != person.id:
        renumber(record, {old_id: person.id})
    if old_id != person.id or person.name:
        details = (person.name, person.group, person.email)
        record.execute("UPDATE students SET name = ?, study_group = ?, email = ? WHERE id = ?", *details, person.id)
