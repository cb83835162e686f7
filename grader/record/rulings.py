"""The lecturer's decisions that are not about one student."""

import json
from enum import StrEnum
from typing import Any

from grader.record.database import Record, now


class Ruling(StrEnum):
    TAKEN_BACK = "taken-back"  # the subject is an import
    DISMISSED = "dismissed"  # the subject is the key of a review item
    GATE = "gate"  # hand-in was opened or closed by hand
    PUBLISHED = "published"  # on the students' pages of the course
    PAGE_DISCARDED = "page-discarded"  # the subject is a scanned page; the value lists the entries that went with it
    IDENTIFIED = "identified"  # the subject is a nameless sheet's code


def add_ruling(record: Record, kind: Ruling, subject: str, value: object) -> None:
    """A value of None withdraws the standing one."""
    if standing_rulings(record, kind).get(subject) != value:
        record.execute("INSERT INTO rulings VALUES (NULL, ?, ?, ?, ?)", now(), kind, subject, json.dumps(value))


def standing_rulings(record: Record, kind: Ruling) -> dict[str, Any]:
    """The values by subject."""
    latest = dict(record.execute("SELECT subject, value FROM rulings WHERE kind = ? ORDER BY id", kind))
    with record.decoding():
        return {subject: json.loads(value) for subject, value in latest.items() if value != "null"}


def taken_back_imports(record: Record) -> set[int]:
    return set(map(int, standing_rulings(record, Ruling.TAKEN_BACK)))
