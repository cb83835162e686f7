"""Where one student stands: whether they may hand in, and what they may see."""

from dataclasses import dataclass
from datetime import datetime
from typing import Literal

from grader.bank.assignment import Assignment, Moment
from grader.record.allowances import Allowances, Releasable, allowances_in
from grader.record.history import BROWSER, Entry, history_of
from grader.workflows.run import Run

MOST_ATTEMPTS = 200  # where the assignment sets no limit, so that nobody can fill the disk
Closure = Literal["late", "released", "no-attempts", "finished"]


@dataclass(frozen=True)
class Standing:
    student: str
    assignment: Assignment
    allowances: Allowances
    history: list[Entry]
    now: datetime

    @property
    def attempts(self) -> list[Entry]:
        """Answers from paper and from files use up none."""
        return [entry for entry in self.history if entry.source == BROWSER]

    @property
    def extra_attempts(self) -> int:
        return self.allowances.extra_attempts.get(self.student, 0)

    @property
    def attempts_left(self) -> int:
        return max((self.assignment.settings.attempts or MOST_ATTEMPTS) + self.extra_attempts - len(self.attempts), 0)

    @property
    def extension(self) -> datetime | None:
        return self.allowances.extensions.get(self.student)

    @property
    def deadline(self) -> datetime | None:
        """After a release, only an extension gives more time."""
        general = self.allowances.deadline_of(self.student, self.assignment.deadline)
        return self.extension or general if self.allowances.released else general

    @property
    def has_finished(self) -> bool:
        return self.student in self.allowances.finished

    @property
    def closure(self) -> Closure | None:
        """Why nothing more can be handed in."""
        if self._is_past_deadline:
            return "late"
        if self.allowances.released and not self.extension:
            return "released"
        if not self.attempts_left:
            return "no-attempts"
        return "finished" if self.has_finished else None

    @property
    def sees_verdicts(self) -> bool:
        """Between attempts: right or wrong, but nothing that points to the right value."""
        return bool(self.attempts) and self.assignment.settings.show_marks == "after-submission"

    @property
    def sees_marks(self) -> bool:
        return self._is_due("marks", self.assignment.settings.show_marks)

    @property
    def sees_solutions(self) -> bool:
        return self._is_due("solutions", self.assignment.settings.show_solutions)

    @property
    def may_finish(self) -> bool:
        """Whether giving up the remaining attempts would show anything more."""
        settings = self.assignment.settings
        is_prompt = "after-submission" in (settings.show_marks, settings.show_solutions)
        return not self.closure and bool(self.attempts) and (is_prompt or bool(self.allowances.released))

    @property
    def _is_past_deadline(self) -> bool:
        return self.deadline is not None and self.now > self.deadline

    def _is_due(self, what: Releasable, moment: Moment) -> bool:
        if not self.closure:
            return False
        reached = {"after-submission": bool(self.history), "after-deadline": self._is_past_deadline}
        return what in self.allowances.released or reached.get(moment, False)


def standing_of(run: Run, student: str, now: datetime) -> Standing:
    with run.record.transaction(writing=False):
        return Standing(student, run.assignment, allowances_in(run.record), history_of(run.record, student), now)
