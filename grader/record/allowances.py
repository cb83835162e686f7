"""Who may hand in for longer or more often, who has finished, and what the lecturer has released."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal

from grader.record.database import Record
from grader.record.decisions import add_decision, standing_decisions

Releasable = Literal["marks", "solutions"]
RELEASABLE: tuple[Releasable, ...] = ("marks", "solutions")


@dataclass(frozen=True)
class Allowances:
    extensions: dict[str, datetime]
    extra_attempts: dict[str, int]
    finished: frozenset[str]  # gave up their remaining attempts, or were shown what points to the right values
    released: frozenset[Releasable]

    def deadline_of(self, student: str, general: datetime | None) -> datetime | None:
        """An extension never shortens the time."""
        return general and max(general, self.extensions.get(student, general))


def allowances_in(record: Record) -> Allowances:
    def by_student(kind: str) -> dict[str, Any]:
        return {student: value for (student, _), (value, _) in standing_decisions(record, kind).items()}

    return Allowances(
        {student: datetime.fromisoformat(until) for student, until in by_student("extension").items()},
        by_student("extra-attempts"),
        frozenset(by_student("finished")),
        frozenset(what for what in RELEASABLE if record.fact(f"released {what}")),
    )


def set_extension(record: Record, student: str, until: datetime | None) -> None:
    add_decision(record, "extension", student, "", until and until.isoformat(), "")


def set_extra_attempts(record: Record, student: str, count: int) -> None:
    add_decision(record, "extra-attempts", student, "", count, "")


def set_finished(record: Record, student: str, finished: bool) -> None:
    add_decision(record, "finished", student, "", finished or None, "")


def set_released(record: Record, what: Releasable, released: bool) -> None:
    record.set_fact(f"released {what}", "yes" if released else "")
