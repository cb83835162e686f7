"""Who may hand in for longer or more often, who has finished, and what the lecturer has released."""

from dataclasses import dataclass
from datetime import datetime
from typing import Any, Literal

from grader.record.database import Record
from grader.record.decisions import Kind, add_decision, standing_decisions
from grader.record.rulings import Ruling, add_ruling, standing_rulings

Releasable = Literal["marks", "solutions"]
RELEASABLE: tuple[Releasable, ...] = ("marks", "solutions")
Gate = Literal["open", "closed"]


@dataclass(frozen=True)
class Allowances:
    extensions: dict[str, datetime]
    extra_attempts: dict[str, int]
    finished: frozenset[str]  # gave up their remaining attempts, or were shown what points to the right values
    released: frozenset[Releasable]
    gate: Gate | None  # set by hand; None leaves it to the assignment

    def deadline_of(self, student: str, general: datetime | None) -> datetime | None:
        """An extension never shortens the time."""
        return general and max(general, self.extensions.get(student, general))


def allowances_in(record: Record, student: str | None = None) -> Allowances:
    """Everyone's, or only those of `student`."""
    decisions = standing_decisions(record, Kind.EXTENSION, Kind.EXTRA_ATTEMPTS, Kind.FINISHED, student=student)

    def by_student(kind: Kind) -> dict[str, Any]:
        return {one.student: one.value for one in decisions if one.kind is kind}

    return Allowances(
        {student: datetime.fromisoformat(until) for student, until in by_student(Kind.EXTENSION).items()},
        by_student(Kind.EXTRA_ATTEMPTS),
        frozenset(by_student(Kind.FINISHED)),
        frozenset(what for what in RELEASABLE if record.fact(f"released {what}")),
        standing_rulings(record, Ruling.GATE).get(""),
    )


def set_gate(record: Record, gate: Gate | None) -> None:
    add_ruling(record, Ruling.GATE, "", gate)


def set_extension(record: Record, student: str, until: datetime | None) -> None:
    add_decision(record, Kind.EXTENSION, student, "", until and until.isoformat())


def set_extra_attempts(record: Record, student: str, count: int) -> None:
    add_decision(record, Kind.EXTRA_ATTEMPTS, student, "", count)


def set_finished(record: Record, student: str, finished: bool) -> None:
    add_decision(record, Kind.FINISHED, student, "", finished or None)


def set_released(record: Record, what: Releasable, released: bool) -> None:
    record.set_fact(f"released {what}", "yes" if released else "")
