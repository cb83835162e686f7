"""What the platform's gradebook should hold, held against what it is known to hold.

Nothing is queued when a mark changes, so a change by any route, or while the site was down, is noticed alike.
"""

import hashlib
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass
from functools import cached_property
from html import unescape

from grader.course.lti.scores import EMPTY, Cell, Delivery, Failure, all_columns, all_deliveries
from grader.course.lti.users import User
from grader.course.members import Member
from grader.errors import InputError
from grader.lms.comments import comment_on
from grader.marking.results import Result
from grader.record.allowances import allowances_in
from grader.workflows.course.lti.joining import Class, joined_users
from grader.workflows.course.opened import OpenCourse
from grader.workflows.live import ServedRun


@dataclass(frozen=True)
class Score:
    points: float
    out_of: float
    comment: str  # plain text

    @cached_property
    def digest(self) -> str:
        return hashlib.sha256(repr((self.points, self.out_of, self.comment)).encode()).hexdigest()[:32]


@dataclass(frozen=True, eq=False)
class Released:
    """The scores of those who have a result in a run, and see it on their own page."""

    run: ServedRun
    state: object  # of the record and the clock, when this was so
    scores: Mapping[str, Score]  # by student
    by_result: Mapping[Result, Score]  # a result that has not changed is the same object


@dataclass(frozen=True)
class Line:
    """One student in one column."""

    run: str
    column: str
    member: Member | None
    user: User | None
    student: str  # as the run has them
    score: Score | None  # None where the cell should be empty
    delivery: Delivery

    @property
    def wanted(self) -> str:
        return self.score.digest if self.score else EMPTY

    @property
    def has_arrived(self) -> bool:
        return self.delivery.held == self.wanted

    @property
    def cell(self) -> Cell | None:
        """None where there is nobody to send it to."""
        return Cell(self.column, self.user.profile.id) if self.user and self.user.is_enrolled else None

    @property
    def failure(self) -> Failure | None:
        """Of this very score."""
        last = self.delivery.failure
        return last if last and last.score == self.wanted else None


class Books:
    """Works a run's scores out again only when its record has changed or a deadline has passed."""

    def __init__(self, course: OpenCourse) -> None:
        self._course = course
        self._kept: dict[str, Released] = {}

    def released(self) -> dict[str, Released]:
        """By run. One that is gone or cannot be read is left out, and its grades are left as they are."""
        found = {}
        for name, run in self._course.runs().items():
            with suppress(InputError):
                found[name] = _released(run, self._kept.get(name))
        self._kept = found
        return found

    def lines(self) -> list[Line]:
        """Those that have a score, or one to be taken away."""
        course, released = self._course, self.released()
        users, students, deliveries = joined_users(course), Class(course.known_members()), all_deliveries(course.store)
        return [
            line
            for column, name in all_columns(course.store).items()
            if name in released
            for line in _lines(column, name, released[name], students, users, deliveries)
            if line.score or (line.cell and not line.has_arrived)
        ]

    def is_current(self, line: Line) -> bool:
        """Sending to a class takes a while, and the lecturer may take a release back meanwhile."""
        released = self.released().get(line.run)
        return released is not None and line.score in (None, released.scores.get(line.student))


def _lines(
    column: str,
    name: str,
    released: Released,
    students: Class,
    users: Sequence[User],
    deliveries: Mapping[Cell, Delivery],
) -> Iterator[Line]:
    def line(member: Member | None, user: User | None) -> Line:
        person = students.in_run(released.run, member) if member and released.scores else None
        student = person.id if person else ""
        delivery = deliveries.get(Cell(column, user.profile.id)) if user else None
        return Line(name, column, member, user, student, released.scores.get(student), delivery or Delivery())

    user_of = {user.member: user for user in users}
    yield from (line(member, user_of.get(key)) for key, member in students.by_key.items())
    yield from (line(None, user) for user in users if user.member is None)


def _released(run: ServedRun, before: Released | None) -> Released:
    turns = (run.assignment.opens, run.assignment.deadline, *allowances_in(run.record).extensions.values())
    state = run.record.state, [run.clock() > moment for moment in turns if moment]
    if before and (before.run, before.state) == (run, state):
        return before
    students = {student for student, one in run.standings().items() if one.ledger.is_present and one.sees_marks}
    known = before.by_result if before else {}
    scores = {
        result: known.get(result)
        or Score(float(result.points), float(result.out_of), unescape(comment_on(result, run.course)))
        for result in (run.results(only=students) if students else ())
        if not result.absent and result.out_of
    }
    return Released(run, state, {result.sheet.person.id: score for result, score in scores.items()}, scores)
