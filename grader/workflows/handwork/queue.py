"""One part marked by hand, across the class."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property
from hashlib import sha256
from typing import Literal

from grader.classroom import Person
from grader.ledger.attachments import part_under
from grader.ledger.counting import Ledger
from grader.ledger.events import Route
from grader.ledger.sameness import gist
from grader.marking.results import Part, Result
from grader.record.drafts import Draft, all_drafts
from grader.record.history import ledger_in
from grader.workflows import overriding
from grader.workflows.run import Run

State = Literal["waiting", "changed", "marked", "absent"]
# Of a work with nothing to show: the student left it empty in the browser, or it may be on paper or in a draft.
Lack = Literal["empty", "on-paper", "draft"]


@dataclass(frozen=True, eq=False)
class Work:
    result: Result
    part: Part

    @property
    def person(self) -> Person:
        return self.result.sheet.person

    @property
    def state(self) -> State:
        if self.result.absent:
            return "absent"
        return "waiting" if self.part.is_waiting else "changed" if self.part.is_outdated else "marked"

    @property
    def needs_points(self) -> bool:
        return self.state in ("waiting", "changed")

    @property
    def edition(self) -> str:
        """For a hidden field: it changes with anything that the lecturer is shown of the work and its points."""
        shown = self.person.code, self.part.task.problem.id, self.part.typed, self.part.handwork, self.part.override
        return sha256(repr(shown).encode()).hexdigest()[:16]

    @property
    def has_nothing_to_show(self) -> bool:
        photos, room, offered_points = self.part.handwork
        return not (gist(self.part.typed) or photos or room or gist(offered_points))


def give_points(run: Run, work: Work, points: str, comment: str | None = None) -> None:
    """Without a `comment`, the earlier one stays."""
    earlier = work.part.override.reason if work.part.override else ""
    overriding.set_points(run, work.result, work.part, points, earlier if comment is None else comment)


class Queue:
    """In the order of the class list; where students have different problems, one problem after another."""

    def __init__(self, run: Run, results: Sequence[Result], label: str) -> None:
        self._run, self.label = run, label
        self.works = [work for result in results if (work := works_in(result).get(label))]
        self.works.sort(key=lambda work: work.part.task.problem.id)

    @cached_property
    def present(self) -> list[Work]:
        return [work for work in self.works if work.state != "absent"]

    @cached_property
    def to_mark(self) -> list[Work]:
        return [work for work in self.works if work.needs_points]

    def after(self, work: Work) -> Work | None:
        """The next that needs points. Whoever marks from the stack goes on to all that have none."""
        at = self.works.index(work)
        if work.state == "absent":
            return next((one for one in self.works[at + 1 :] if one.state != "marked"), None)
        return next((one for one in (*self.works[at + 1 :], *self.works[:at]) if one.needs_points), None)

    def neighbour(self, work: Work, step: Literal[-1, 1]) -> Work | None:
        works = self.works if work.state == "absent" else self.present
        at = works.index(work) + step
        return works[at] if 0 <= at < len(works) else None

    @cached_property
    def lacking(self) -> dict[Work, Lack]:
        """The waiting works that have nothing to show. An absent student is not among them, and stays absent."""
        drafts, record = all_drafts(self._run.record), self._run.record
        return {
            work: _lack(self.label, ledger_in(record, work.person.id), drafts.get(work.person.id))
            for work in self.works
            if work.state == "waiting" and work.has_nothing_to_show
        }

    def give_zero(self, codes: Collection[str]) -> int:
        """To the students with these variant codes who still have nothing to show. Returns how many they are."""
        works = [work for work in self.lacking if work.person.code in codes]
        with self._run.record.transaction():
            for work in works:
                give_points(self._run, work, "0")
        return len(works)


def works_in(result: Result) -> dict[str, Work]:
    """By label, but for the parts that were dropped."""
    return {part.label: Work(result, part) for part in result.parts if part.step.is_manual and part.out_of}


def queues_of(run: Run, results: Sequence[Result]) -> list[Queue]:
    """Without the parts that were dropped."""
    return [queue for label in run.manual_labels if (queue := Queue(run, results, label)).works]


def _lack(label: str, ledger: Ledger, draft: Draft | None) -> Lack:
    if draft and label in map(part_under, draft.filled):
        return "draft"
    routes = {entry.route for entry in ledger.history.entries if ledger.history.stands(entry)}
    return "empty" if routes and routes <= {Route.BROWSER, Route.DRAFT} else "on-paper"
