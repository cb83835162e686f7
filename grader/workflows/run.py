"""An open run: the record, and everything that is computed from it."""

import os
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path

from grader.bank.assignment import Assignment, load_assignment
from grader.classroom import Submission, Typed
from grader.files.course import Course
from grader.files.yaml_tree import parse_yaml
from grader.marking.grading import grade_class
from grader.marking.marks import Rules
from grader.marking.results import Result
from grader.marking.review import ReviewItem, review_items
from grader.marking.statistics import ClassStatistics, class_statistics
from grader.record.allowances import allowances_in
from grader.record.database import Record
from grader.record.decisions import marking_decisions
from grader.record.sheets import issued_sheets
from grader.record.submissions import all_notices, all_submissions
from grader.variants.sheet import Sheet


@dataclass(frozen=True)
class Marked:
    results: list[Result]
    statistics: ClassStatistics
    review: list[ReviewItem]


class Run:
    """Reads the assignment and the sheets once; make a new Run after changing either."""

    def __init__(self, record: Record) -> None:
        self.record, self.folder = record, record.folder

    @cached_property
    def assignment(self) -> Assignment:
        return load_assignment(parse_yaml(self.record.fact("assignment") or "", "the assignment as issued"))

    @cached_property
    def course(self) -> Course:
        """The course that built the run, for its templates and wording; marks never depend on it."""
        path = self.record.fact("course")
        return Course((self.folder / path).resolve()) if path and (self.folder / path).is_dir() else Course()

    @cached_property
    def sheets(self) -> list[Sheet]:
        return issued_sheets(self.record)

    @property
    def rules(self) -> Rules:
        return Rules(self.assignment.settings.tolerance, self.assignment.settings.credits)

    @cached_property
    def labels(self) -> list[str]:
        """Every label that some student has, in the order of the sheet."""
        found = {
            (task.number, label) for sheet in self.sheets for task in sheet.tasks for label in task.labels.values()
        }
        return [label for _, label in sorted(found)]

    def results(self, only: Collection[str] | None = None) -> list[Result]:
        return self._results(all_submissions(self.record), only)

    def marked(self) -> Marked:
        submissions = all_submissions(self.record)
        return self._reviewed(self._results(submissions, None), submissions)

    def _reviewed(self, results: list[Result], submissions: Sequence[Submission]) -> Marked:
        statistics = class_statistics(results)
        late = self._late(submissions)
        return Marked(
            results, statistics, review_items(results, statistics, all_notices(self.record), late, self.rules.tolerance)
        )

    def answers(self, submissions: Sequence[Submission]) -> dict[str, dict[str, Typed]]:
        """For each student and label, the answer that counts: the latest."""
        answers: dict[str, dict[str, Typed]] = {}
        for submission in self._in_order_sent(submissions):
            answers.setdefault(submission.student, {}).update(submission.answers)
        return answers

    def _results(self, submissions: Sequence[Submission], only: Collection[str] | None) -> list[Result]:
        decisions, scale = marking_decisions(self.record), self.assignment.settings.grade_scale
        return grade_class(self.sheets, self.answers(submissions), decisions, self.rules, scale, only)

    def _in_order_sent(self, submissions: Sequence[Submission]) -> list[Submission]:
        """As recorded, except that an older download imported late does not displace what was sent after it."""
        latest: dict[str, datetime] = {}
        moments = []
        for submission in submissions:
            before = latest.get(submission.student, datetime.min.replace(tzinfo=UTC))
            moments.append(self.assignment.local(submission.when) if submission.when else before)
            latest[submission.student] = max(before, moments[-1])
        return [submissions[index] for index in sorted(range(len(moments)), key=moments.__getitem__)]

    def _late(self, submissions: Sequence[Submission]) -> dict[str, datetime]:
        general, allowances = self.assignment.deadline, allowances_in(self.record)
        sent = ((one.student, self.assignment.local(one.when)) for one in submissions if one.when)
        return {
            student: when
            for student, when in sent
            if (deadline := allowances.deadline_of(student, general)) and when > deadline
        }


def keep_assignment(record: Record, assignment: Assignment, course: Course) -> None:
    record.set_fact("assignment", assignment.source.text)
    record.set_fact("course", _relative(course.folder, record.folder) if course.folder else "")


def _relative(path: Path, start: Path) -> str:
    """So that a course and its runs can be moved together."""
    try:
        return Path(os.path.relpath(path, start.resolve())).as_posix()
    except ValueError:  # another drive on Windows
        return path.as_posix()
