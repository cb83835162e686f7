"""Which marks differ between two markings of a class."""

from collections.abc import Sequence
from typing import NamedTuple

from grader.errors import counted
from grader.marking.results import Part, Result
from grader.messages import Message


class Change(NamedTuple):
    before: Result
    after: Result
    parts: list[tuple[Part, Part]]


def changed_marks(before: Sequence[Result], after: Sequence[Result]) -> list[Change]:
    earlier = {result.sheet.person.id: result for result in before}
    changes = []
    for new in after:
        if (old := earlier.get(new.sheet.person.id)) and not (old.absent and new.absent):
            parts = [
                (was, now)
                for was, now in zip(old.parts, new.parts, strict=False)  # a new problem's parts come last
                if (was.mark.verdict, was.points, was.out_of) != (now.mark.verdict, now.points, now.out_of)
            ]
            if parts or old.grade != new.grade:
                changes.append(Change(old, new, parts))
    return changes


def summary_of(changes: Sequence[Change]) -> Message:
    grades = sum(change.before.grade != change.after.grade for change in changes)
    marks = sum(len(change.parts) for change in changes)
    return Message(
        "{marks} and {grades} of {students}",
        marks=counted(marks, "mark"),
        grades=counted(grades, "grade"),
        students=counted(len(changes), "student"),
    )
