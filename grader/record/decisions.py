"""The lecturer's word on one student, each decision with its reason."""

import json
from collections import defaultdict
from enum import StrEnum
from fractions import Fraction
from typing import Any, NamedTuple

from grader.marking.grading import Decisions
from grader.marking.results import Handwork, Override
from grader.record.database import Record, now


class Kind(StrEnum):
    OVERRIDE = "override"
    COPIED = "copied"
    REMOVED = "removed"  # from the class
    ABSENT = "withdrawn"  # the value is the last submission that it covers; earlier overrides rest with it
    DISCARDED = "discarded"  # the label is a submission that does not count
    PICK = "pick"  # the label is the part and the submission; the value has the fields of ledger.events.Pick
    EXTENSION = "extension"
    EXTRA_ATTEMPTS = "extra-attempts"
    FINISHED = "finished"
    LOOKED_OVER = "looked-over"  # the label is a scanned page; the value lists the labels of its boxes


class Decision(NamedTuple):
    id: int
    kind: Kind
    student: str
    label: str
    value: Any
    reason: str


def add_decision(record: Record, kind: Kind, student: str, label: str, value: object, reason: str = "") -> None:
    """A value of None withdraws the standing one."""
    stored = json.dumps(value, ensure_ascii=False)
    record.execute("INSERT INTO decisions VALUES (NULL, ?, ?, ?, ?, ?, ?)", now(), kind, student, label, stored, reason)


def undo_decision(record: Record, decision: Decision) -> None:
    add_decision(record, decision.kind, decision.student, decision.label, None)


def standing_decisions(record: Record, *kinds: Kind, student: str | None = None) -> list[Decision]:
    """The latest of each kind, student and label, unless it was withdrawn; oldest first."""
    places = ", ".join("?" * len(kinds))
    query = f"SELECT id, kind, student, label, value, reason FROM decisions WHERE kind IN ({places})"
    rows = (
        record.execute(query, *kinds)
        if student is None
        else record.execute(f"{query} AND student = ?", *kinds, student)
    )
    latest = {tuple(row[1:4]): row for row in sorted(rows)}
    with record.decoding():
        return [
            Decision(number, Kind(kind), whose, label, json.loads(value), reason)
            for number, kind, whose, label, value, reason in sorted(latest.values())
            if value != "null"
        ]


def add_absence(record: Record, student: str, reason: str) -> None:
    """What the student has handed in so far stops counting. Each such decision has a label, to be undone alone."""
    [(last, count)] = record.execute("SELECT coalesce(max(id), 0), (SELECT count(*) FROM decisions) FROM submissions")
    add_decision(record, Kind.ABSENT, student, str(count), last, reason)


def add_override(record: Record, student: str, label: str, override: Override | None) -> None:
    """None withdraws the standing one."""
    if override is None:
        add_decision(record, Kind.OVERRIDE, student, label, None, "")
        return
    points = None if override.points is None else str(override.points)
    value: dict[str, object] = {"points": points, "read_as": override.read_as, "typed": override.typed}
    if any(override.handwork):
        value["handwork"] = override.handwork._asdict()
    add_decision(record, Kind.OVERRIDE, student, label, value, override.reason)


def add_copy_decision(record: Record, student: str, copied: bool | None, reason: str) -> None:
    add_decision(record, Kind.COPIED, student, "", copied, reason)


def marking_decisions(record: Record) -> Decisions:
    overrides: dict[str, dict[str, Override]] = defaultdict(dict)
    copied = {}
    for decision in standing_decisions(record, Kind.OVERRIDE, Kind.ABSENT, Kind.COPIED):
        student, value = decision.student, decision.value
        if decision.kind is Kind.ABSENT:
            overrides.pop(student, None)
        elif decision.kind is Kind.COPIED:
            copied[student] = value
        else:
            points = None if value["points"] is None else Fraction(value["points"])
            seen = value["typed"], Handwork(**value.get("handwork", {}))
            overrides[student][decision.label] = Override(decision.reason, points, value["read_as"], *seen)
    return Decisions(dict(overrides), copied)
