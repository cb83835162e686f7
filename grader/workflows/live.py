"""A run that stays open while other commands change its record."""

from collections.abc import Collection
from functools import cached_property
from pathlib import Path
from threading import Lock

from grader.marking.results import Result
from grader.record.database import Record
from grader.record.history import marking_changes
from grader.record.links import links_of
from grader.record.shared import SharedRecord
from grader.record.students import people
from grader.record.submissions import all_submissions
from grader.variants.sheet import Sheet
from grader.workflows.run import Marked, Run


class ServedRun(Run):
    """It marks a student again only when their answers, or the decisions on them, have changed."""

    def __init__(self, record: Record) -> None:
        super().__init__(record)
        self._marking = Lock()
        self._kept: dict[str, tuple[int, Result]] = {}

    @cached_property
    def sheet_of(self) -> dict[str, Sheet]:
        """By student."""
        return {sheet.person.id: sheet for sheet in self.sheets}

    def results(self, only: Collection[str] | None = None) -> list[Result]:
        """Marking one student costs a fifth of marking 300, so all whose results are outdated go together."""
        wanted = [student for student in self.sheet_of if only is None or student in only]
        with self._marking:
            changes = marking_changes(self.record)
            kept = {student for student, (seen, _) in self._kept.items() if seen == changes[student]}
            if not kept.issuperset(wanted):
                for result in super().results({*wanted, *changes} - kept):
                    self._kept[result.sheet.person.id] = changes[result.sheet.person.id], result
            return [self._kept[student][1] for student in wanted]

    def marked(self) -> Marked:
        # A student whom `build` has just added is not among these sheets.
        submissions = [one for one in all_submissions(self.record) if one.student in self.sheet_of]
        return self._reviewed(self.results(), submissions)


class LiveRun:
    """Answers and decisions are always read afresh; the sheets only when a build, correction or quiz changes them."""

    def __init__(self, folder: Path) -> None:
        self.record = SharedRecord(folder)
        self.latest = ServedRun(self.record)
        self._version: int | None = None
        self._issue: object = None
        self.current()

    def current(self) -> ServedRun:
        [(version,)] = self.record.execute("PRAGMA data_version")  # it counts other connections' changes only
        if version == self._version:
            return self.latest
        with self.record.transaction(writing=False):
            if (issue := self._what_is_issued()) != self._issue:
                run = ServedRun(self.record)
                _ = run.assignment, run.course, run.sheet_of  # all from one state of the record
                self.latest, self._issue = run, issue
            self._version = version
        links_of(self.record)
        return self.latest

    def after_own_change(self) -> ServedRun:
        """`current` alone does not notice sheets that were changed through this very record."""
        self._version = None
        return self.current()

    def _what_is_issued(self) -> object:
        sizes = self.record.execute(
            "SELECT (SELECT count(*) FROM issued), (SELECT count(*) FROM corrections), (SELECT count(*) FROM pool)"
        )
        dealt = self.record.execute("SELECT * FROM dealt")
        return sizes, dealt, people(self.record), self.record.fact("assignment"), self.record.fact("course")
