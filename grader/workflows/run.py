"""An open run: the record, and everything that is computed from it."""

import os
from collections.abc import Callable, Collection, Mapping, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path

from grader.bank.assignment import Assignment
from grader.course.settings import read_settings, within_course
from grader.files.course import Course
from grader.ledger.counting import Ledger
from grader.marking.grading import grade_class
from grader.marking.marks import Rules
from grader.marking.results import Result
from grader.marking.review import MAY_CHANGE_POINTS, ReviewItem, review_items
from grader.marking.statistics import ClassStatistics, class_statistics
from grader.record.allowances import allowances_in
from grader.record.assignment import issued_assignment
from grader.record.database import Record
from grader.record.decisions import marking_decisions
from grader.record.drafts import all_drafts
from grader.record.history import ledger_in, ledgers_of
from grader.record.imports import standing_notices
from grader.record.rows import row_named, shared_rows
from grader.record.rulings import Ruling, standing_rulings
from grader.record.sheets import issued_sheets, shared_sheets
from grader.variants.sheet import Sheet
from grader.workflows.answers.concerns import concerns_of, handed_in_late
from grader.workflows.answers.forms import manual_labels_on
from grader.workflows.scans.concerns import for_the_class, scan_concerns
from grader.workflows.standing import Standing

Clock = Callable[[], datetime]


def this_second() -> datetime:
    return datetime.now(UTC).replace(microsecond=0)


@dataclass(frozen=True)
class Marked:
    results: list[Result]
    statistics: ClassStatistics
    review: list[ReviewItem]
    dismissed: Sequence[ReviewItem] = ()


class Run:
    """Reads the assignment and the sheets once; go on with `afresh` after changing either."""

    def __init__(self, record: Record, clock: Clock = this_second) -> None:
        self.record, self.folder, self.clock = record, record.folder, clock

    def afresh(self) -> "Run":
        return Run(self.record, self.clock)

    @cached_property
    def assignment(self) -> Assignment:
        return issued_assignment(self.record)

    @property
    def printed_assignment(self) -> Assignment:
        """With the heading and address that the course gives to all."""
        return (
            within_course(self.assignment, read_settings(self.course.folder)) if self.course.folder else self.assignment
        )

    @cached_property
    def course(self) -> Course:
        """The course that built the run, for its templates and wording; marks never depend on it."""
        path = self.record.fact("course")
        return Course((self.folder / path).resolve()) if path and (self.folder / path).is_dir() else Course()

    @cached_property
    def sheets(self) -> list[Sheet]:
        """Each student's."""
        return issued_sheets(self.record)

    @cached_property
    def rows(self) -> dict[str, str]:
        """By letter, the codes of the variants that the class shares; none if everyone has their own."""
        return shared_rows(self.record)

    @cached_property
    def printed_sheets(self) -> list[Sheet]:
        return shared_sheets(self.record) or self.sheets

    @property
    def rules(self) -> Rules:
        return Rules(self.assignment.settings.tolerance, self.assignment.settings.credits)

    @cached_property
    def labels(self) -> list[str]:
        """Every label that some student has, in the order of the sheet."""
        tasks = (task for sheet in self.printed_sheets for task in sheet.tasks)
        return [
            label for _, label in sorted({(task.number, label) for task in tasks for label in task.labels.values()})
        ]

    @cached_property
    def manual_labels(self) -> list[str]:
        """Those under which some student has a part marked by hand."""
        manual = {label for sheet in self.printed_sheets for label in manual_labels_on(sheet)}
        return [label for label in self.labels if label in manual]

    def standing(self, student: str, now: datetime | None = None) -> Standing:
        with self.record.transaction(writing=False):
            allowances, ledger = allowances_in(self.record, student), ledger_in(self.record, student)
        return Standing(student, self.assignment, allowances, ledger, now or self.clock(), bool(self.rows))

    def standings(self, only: Collection[str] | None = None) -> dict[str, Standing]:
        ledgers, allowances, now = self._ledgers(), allowances_in(self.record), self.clock()
        return {
            student: Standing(
                student, self.assignment, allowances, ledgers.get(student, Ledger()), now, bool(self.rows)
            )
            for student in (sheet.person.id for sheet in self.sheets)
            if only is None or student in only
        }

    def results(self, only: Collection[str] | None = None) -> list[Result]:
        standings = self.standings(only)
        return self._with_concerns(self._graded(standings), standings)[0]

    def marked(self) -> Marked:
        standings = self.standings()
        results, concerns = self._with_concerns(self._graded(standings), standings)
        late = {student: when for student, standing in standings.items() if (when := handed_in_late(standing))}
        statistics, dismissed = class_statistics(results), standing_rulings(self.record, Ruling.DISMISSED)
        notices, concerns = standing_notices(self.record), for_the_class(self.record, concerns)
        ledgers = {student: standing.ledger for student, standing in standings.items()}
        items = review_items(results, statistics, notices, late, self.rules.tolerance, concerns, ledgers)
        return Marked(
            results,
            statistics,
            [item for item in items if item.key not in dismissed],
            [item for item in items if item.key in dismissed],
        )

    def _ledgers(self) -> Mapping[str, Ledger]:
        return ledgers_of(self.record)

    def _graded(self, standings: Mapping[str, Standing]) -> list[Result]:
        """In the order of `standings`."""
        return self._grade({student: standing.ledger for student, standing in standings.items()})

    def _grade(self, ledgers: Mapping[str, Ledger]) -> list[Result]:
        answers = {student: ledger.answers for student, ledger in ledgers.items() if self._can_mark(ledger)}
        decisions, scale = marking_decisions(self.record), self.assignment.settings.grade_scale
        return grade_class(self.sheets, answers, decisions, self.rules, scale, ledgers)

    def _can_mark(self, ledger: Ledger) -> bool:
        """Answers to an unknown row get no grade, rather than a wrong one."""
        return ledger.is_present and (not self.rows or bool(row_named(ledger.row, self.rows)))

    def _with_concerns(
        self, graded: Sequence[Result], standings: Mapping[str, Standing]
    ) -> tuple[list[Result], list[ReviewItem]]:
        drafts, dismissed = all_drafts(self.record), standing_rulings(self.record, Ruling.DISMISSED)
        results, concerns = [], []
        for result in graded:
            student = result.sheet.person.id
            own = list(concerns_of(result, standings[student], drafts.get(student), self.rows))
            own += scan_concerns(self.record, result, standings[student].ledger, self.assignment.settings.look_over)
            is_open = any(item.concern in MAY_CHANGE_POINTS and item.key not in dismissed for item in own)
            results.append(replace(result, has_open_question=True) if is_open else result)
            concerns += own
        return results, concerns


def keep_assignment(record: Record, assignment: Assignment, course: Course) -> None:
    record.set_fact("assignment", assignment.source.text)
    record.set_fact("course", _relative(course.folder, record.folder) if course.folder else "")


def _relative(path: Path, start: Path) -> str:
    """So that a course and its runs can be moved together."""
    try:
        return Path(os.path.relpath(path, start.resolve())).as_posix()
    except ValueError:  # another drive on Windows
        return path.as_posix()
