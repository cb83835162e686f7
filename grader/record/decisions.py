"""The lecturer's word on single answers and on suspected copying, each with its reason."""

import json
from collections import defaultdict
from fractions import Fraction
from typing import Any

from grader.marking.grading import Decisions
from grader.marking.results import Override
from grader.record.database import Record, now

REMOVED = "removed"  # from the class
WITHDRAWN = "withdrawn"  # the value is the id of the student's last submission that no longer counts


def add_decision(record: Record, kind: str, student: str, label: str, value: object, reason: str) -> None:
    stored = json.dumps(value, ensure_ascii=False)
    record.execute("INSERT INTO decisions VALUES (NULL, ?, ?, ?, ?, ?, ?)", now(), kind, student, label, stored, reason)


def standing_decisions(record: Record, kind: str) -> dict[tuple[str, str], tuple[Any, str]]:
    """By student and label, the value and reason of each latest decision that was not withdrawn."""
    rows = record.execute("SELECT student, label, value, reason FROM decisions WHERE kind = ? ORDER BY id", kind)
    with record.decoding():
        latest = {(student, label): (json.loads(value), reason) for student, label, value, reason in rows}
    return {about: decision for about, decision in latest.items() if decision[0] is not None}


def add_override(record: Record, student: str, label: str, override: Override | None) -> None:
    """None withdraws the standing one."""
    if override is None:
        add_decision(record, "override", student, label, None, "")
        return
    points = None if override.points is None else str(override.points)
    value = {"points": points, "read_as": override.read_as, "typed": override.typed}
    add_decision(record, "override", student, label, value, override.reason)


def add_copy_decision(record: Record, student: str, copied: bool | None, reason: str) -> None:
    add_decision(record, "copied", student, "", copied, reason)


def marking_decisions(record: Record) -> Decisions:
    overrides: dict[str, dict[str, Override]] = defaultdict(dict)
    for (student, label), (value, reason) in standing_decisions(record, "override").items():
        points = None if value["points"] is None else Fraction(value["points"])
        overrides[student][label] = Override(reason, points, value["read_as"], value["typed"])
    copied = {student: value for (student, _), (value, _) in standing_decisions(record, "copied").items()}
    return Decisions(dict(overrides), copied)
