"""Where one student stands: whether they may hand in, and what they may see."""

from dataclasses import dataclass
from datetime import datetime
from functools import cached_property
from typing import Literal

from grader.bank.assignment import Assignment, Moment
from grader.ledger.counting import Ledger
from grader.ledger.events import Entry
from grader.record.allowances import Allowances, Releasable

MOST_ATTEMPTS = 200  # where the assignment sets no limit, so that nobody can fill the disk
ATTEMPTS_WITH_VERDICTS = 3  # where it sets none, or the key could be found by stepping through the values
_ATTEMPTS_OF_PLAIN_WORK = 5
Shut = Literal["late", "released", "closed", "not-open", "on-paper"]
Closure = Shut | Literal["no-attempts", "finished"]


def why_shut(assignment: Assignment, allowances: Allowances, now: datetime, student: str = "") -> Shut | None:
    """Why hand-in is closed to the class, or to a `student` of it, whom an extension may let in."""
    extension, gate = allowances.extensions.get(student), allowances.gate
    deadline = _deadline(assignment, allowances, student)
    if deadline and now > deadline and (gate != "open" or allowances.released):
        return "late"
    if allowances.released:
        return None if extension else "released"
    if gate:
        return "closed" if gate == "closed" and not extension else None
    if assignment.opens and now < assignment.opens:
        return "not-open"
    return "on-paper" if assignment.settings.hand_in == "paper" and not extension else None


def _deadline(assignment: Assignment, allowances: Allowances, student: str) -> datetime | None:
    """Once hand-in was stopped by a release or by hand, only an extension gives more time."""
    general = allowances.deadline_of(student, assignment.deadline)
    is_stopped = allowances.released or allowances.gate == "closed" or assignment.settings.hand_in == "paper"
    return allowances.extensions.get(student, general) if is_stopped else general


@dataclass(frozen=True)
class Standing:
    student: str
    assignment: Assignment
    allowances: Allowances
    ledger: Ledger
    now: datetime
    has_rows: bool = False  # the test was photocopied, and only paper tells which row the student had

    @property
    def attempts(self) -> list[Entry]:
        """Answers from paper and from files use up none."""
        return self.ledger.attempts

    @property
    def extra_attempts(self) -> int:
        return self.allowances.extra_attempts.get(self.student, 0)

    @property
    def attempts_left(self) -> int:
        """An attempt that the lecturer withdrew is given back."""
        used = sum(map(self.ledger.history.stands, self.attempts))
        return max((self.assignment.settings.attempts or MOST_ATTEMPTS) + self.extra_attempts - used, 0)

    @property
    def extension(self) -> datetime | None:
        return self.allowances.extensions.get(self.student)

    @property
    def deadline(self) -> datetime | None:
        return _deadline(self.assignment, self.allowances, self.student)

    @property
    def latest_time(self) -> datetime | None:
        """What is sent after it is late."""
        return self.allowances.deadline_of(self.student, self.assignment.deadline)

    @property
    def has_finished(self) -> bool:
        return self.student in self.allowances.finished

    @cached_property
    def closure(self) -> Closure | None:
        """Why nothing more can be handed in."""
        shut = "on-paper" if self.has_rows else why_shut(self.assignment, self.allowances, self.now, self.student)
        if shut in ("late", "released"):
            return shut
        if not self.attempts_left:
            return "no-attempts"
        return "finished" if self.has_finished else shut

    @property
    def sees_problems(self) -> bool:
        """Not before hand-in opens, and not those of a test on paper before its results."""
        if self.has_rows:
            return self.ledger.is_present and (self.sees_marks or self.sees_solutions)
        if self.assignment.settings.hand_in == "paper" and self.closure:
            return bool(self.attempts) or self.sees_marks or self.sees_solutions
        return self.closure != "not-open"

    @property
    def sees_verdicts(self) -> bool:
        """Between attempts: right or wrong, but nothing that points to the right value."""
        return (
            bool(self.attempts) and self.assignment.settings.show_marks == "after-submission" and self.has_verdicts_left
        )

    @property
    def has_verdicts_left(self) -> bool:
        return bool(self.assignment.settings.attempts) or len(self.attempts) <= ATTEMPTS_WITH_VERDICTS

    @property
    def may_be_probing(self) -> bool:
        """Many hand-ins where verdicts are shown and attempts are free."""
        is_prompt = self.assignment.settings.show_marks == "after-submission"
        return is_prompt and not self.has_verdicts_left and len(self.attempts) > _ATTEMPTS_OF_PLAIN_WORK

    @property
    def sees_marks(self) -> bool:
        return self._is_due("marks", self.assignment.settings.show_marks)

    @property
    def sees_solutions(self) -> bool:
        return self._is_due("solutions", self.assignment.settings.show_solutions)

    @property
    def learns_of_the_key(self) -> bool:
        """Marks tell nothing to a student who has handed nothing in."""
        return self.sees_solutions or (self.sees_marks and self.ledger.is_present)

    @property
    def may_finish(self) -> bool:
        """Whether giving up the remaining attempts would show anything more."""
        settings = self.assignment.settings
        is_prompt = "after-submission" in (settings.show_marks, settings.show_solutions)
        return not self.closure and bool(self.attempts) and (is_prompt or bool(self.allowances.released))

    def _is_due(self, what: Releasable, moment: Moment) -> bool:
        if not self.closure:
            return False
        is_paused = self.closure in ("closed", "not-open")  # it may open again
        reached = {
            "after-submission": self.ledger.is_present and not is_paused,
            "after-deadline": self.deadline is not None and self.now > self.deadline,
        }
        return what in self.allowances.released or reached.get(moment, False)
