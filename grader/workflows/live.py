"""A run that stays open while other commands change its record."""

from collections.abc import Mapping
from functools import cached_property
from pathlib import Path
from threading import Lock

from grader.course.joining import Directory
from grader.ledger.counting import Ledger
from grader.marking.results import Result
from grader.record.allowances import allowances_in
from grader.record.database import Record
from grader.record.history import ledger_in, ledgers_of, marking_changes
from grader.record.links import links_of
from grader.record.shared import SharedRecord
from grader.record.sheets import variants_had
from grader.record.students import people
from grader.variants.sheet import Sheet
from grader.workflows.run import Clock, Marked, Run, this_second
from grader.workflows.standing import Standing

_READ_ONE_BY_ONE = 20
_NO_EVENTS = Ledger()


class ServedRun(Run):
    """It reads and marks a student's answers again only when they, or the decisions on them, have changed."""

    def __init__(self, record: Record, clock: Clock = this_second) -> None:
        super().__init__(record, clock)
        self._marking = Lock()
        self._kept_ledgers: dict[str, tuple[object, Ledger]] = {}
        self._kept_results: dict[str, tuple[Ledger, Result]] = {}
        self._kept_marking: tuple[object, Marked] | None = None

    @cached_property
    def sheet_of(self) -> dict[str, Sheet]:
        """By student."""
        return {sheet.person.id: sheet for sheet in self.sheets}

    @cached_property
    def directory(self) -> Directory:
        return Directory(sheet.person for sheet in self.sheets)

    def marked(self) -> Marked:
        now, extensions = self.clock(), allowances_in(self.record).extensions
        turns = (self.assignment.opens, self.assignment.deadline, *extensions.values())
        state = self.record.state, [now > moment for moment in turns if moment]
        if not self._kept_marking or self._kept_marking[0] != state:
            self._kept_marking = state, super().marked()
        return self._kept_marking[1]

    def _ledgers(self) -> Mapping[str, Ledger]:
        with self.record.transaction(writing=False):
            changes, kept = marking_changes(self.record), self._kept_ledgers
            outdated = [student for student in changes if student not in kept or kept[student][0] != changes[student]]
            fresh = ledgers_of(self.record) if len(outdated) > _READ_ONE_BY_ONE else {}
            for student in outdated:
                kept[student] = changes[student], fresh.get(student) or ledger_in(self.record, student)
            return {student: kept[student][1] for student in changes}

    def _graded(self, standings: Mapping[str, Standing]) -> list[Result]:
        """Marking one student costs a fifth of marking 300, so all whose results are outdated go together."""
        with self._marking:
            ledgers, kept = self._ledgers(), self._kept_results
            outdated = {
                student: ledger
                for student in self.sheet_of
                if (ledger := ledgers.get(student, _NO_EVENTS)) is not kept.get(student, (None,))[0]
            }
            if outdated.keys() & standings.keys():
                kept |= {one.sheet.person.id: (outdated[one.sheet.person.id], one) for one in self._grade(outdated)}
            return [kept[student][1] for student in standings]


class LiveRun:
    """Answers and decisions are always read afresh; the sheets only when a build, correction or quiz changes them."""

    def __init__(self, folder: Path, clock: Clock = this_second) -> None:
        self.record, self._clock = SharedRecord(folder), clock
        self.latest = ServedRun(self.record, clock)
        self._version: int | None = None
        self._issue: object = None
        self.current()

    def current(self) -> ServedRun:
        [(version,)] = self.record.execute("PRAGMA data_version")  # it counts other connections' changes only
        if version == self._version:
            return self.latest
        with self.record.transaction(writing=False):
            if (issue := self._what_is_issued()) != self._issue:
                run = ServedRun(self.record, self._clock)
                _ = run.assignment, run.course, run.rows, run.sheet_of  # all from one state of the record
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
            "SELECT (SELECT count(*) FROM issued), (SELECT count(*) FROM corrections), (SELECT count(*) FROM pool), "
            "(SELECT count(*) FROM shared_issued), (SELECT count(*) FROM dealt)"
        )
        facts = self.record.fact("assignment"), self.record.fact("course")
        return sizes, variants_had(self.record), people(self.record), facts
