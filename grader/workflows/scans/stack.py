"""A run's scanned pages, and where each of their boxes stands."""

from collections import defaultdict
from collections.abc import Iterator
from functools import cached_property

from grader.classroom import Person
from grader.record.rulings import Ruling, standing_rulings
from grader.record.scans import Page, lacking_pages, page_owners, standing_pages
from grader.tables.spelling import number_key
from grader.workflows.run import Run
from grader.workflows.scans.states import BoxState, states_on
from grader.workflows.scans.waiting import is_unplaced, pages_of, waiting_boxes


class Stack:
    def __init__(self, run: Run) -> None:
        self._run = run
        self.pages, self._owners = standing_pages(run.record), page_owners(run.record)
        students = set(self._owners.values())
        self._results = {result.sheet.person.id: result for result in run.results(students)} if students else {}
        self._ledgers = {student: one.ledger for student, one in run.standings(students).items()}

    def owner_of(self, page: Page) -> Person | None:
        result = self._results.get(self._owners.get(page.id, ""))
        return result.sheet.person if result else None

    @cached_property
    def by_student(self) -> dict[str, list[Page]]:
        """The pages that count."""
        by_id = {page.id: page for page in self.pages}
        own = {student: sorted(pages_of(ledger) & by_id.keys()) for student, ledger in self._ledgers.items()}
        return {student: [by_id[page] for page in pages] for student, pages in own.items() if pages}

    @cached_property
    def unplaced(self) -> list[Page]:
        return [page for page in self.pages if is_unplaced(page, self._owners)]

    @cached_property
    def boxes(self) -> list[BoxState]:
        """Of the pages that count, and of those that await their faculty number."""
        record = self._run.record
        boxes: list[BoxState] = []
        for student, pages in self.by_student.items():
            result, ledger = self._results[student], self._ledgers[student]
            boxes += states_on(record, pages, result, ledger, waiting_boxes(record, result, ledger))
        return boxes + [
            BoxState(page, box, None, "blank" if box.handwriting.blank else "waiting", box.handwriting.text)
            for page in self.unplaced
            for box in page.answer_boxes
        ]

    @cached_property
    def numbers(self) -> list[BoxState]:
        """The faculty numbers: one for each page of a row, and one for each nameless sheet."""
        if self._run.rows:
            pages = [*self.unplaced, *(page for own in self.by_student.values() for page in own)]
            return [state for page in pages for state in self._number_on(page, page.id in self._owners)]
        identified = standing_rulings(self._run.record, Ruling.IDENTIFIED)
        numbers: list[BoxState] = []
        for student, pages in self.by_student.items():
            written = [(page, page.number_box.handwriting) for page in pages if page.number_box]
            if written:
                page, number = min(written, key=lambda one: (one[1].blank, not one[1].confident))
                is_own = number_key(number.text) == number_key(student)
                numbers += self._number_on(page, is_own or page.sheet in identified)
        return numbers

    @cached_property
    def to_confirm(self) -> list[BoxState]:
        """The numbers, then one part at a time: the eye keeps to one kind, and a carried answer follows its source.

        Answers that must be sought come last, a sheet at a time.
        """
        order = {label: place for place, label in enumerate(self._run.labels)}
        answers = sorted((one for one in self.boxes if one.person), key=lambda one: order.get(one.box.label, 0))
        answers.sort(key=lambda one: one.written_on[0].id if one.written_on else 0)
        return [*self.numbers, *answers]

    @cached_property
    def unseen(self) -> list[BoxState]:
        return [one for one in self.to_confirm if one.is_unseen]

    def _number_on(self, page: Page, is_decided: bool) -> Iterator[BoxState]:
        if box := page.number_box:
            person = self.owner_of(page)
            text = person.id if person and is_decided else box.handwriting.text
            yield BoxState(page, box, person, "decided" if is_decided else "waiting", text)

    @property
    def missing(self) -> list[tuple[Person, list[int]]]:
        """Who lacks which pages, of those who have any."""
        return [
            (self._results[student].sheet.person, lacking)
            for student, pages in self.by_student.items()
            if (lacking := lacking_pages(self._run.record, (page.id for page in pages)))
        ]

    @property
    def doubled(self) -> list[list[Page]]:
        copies = defaultdict(list)
        for student, pages in self.by_student.items():
            for page in pages:
                copies[student, page.page].append(page)
        return [pages for pages in copies.values() if len(pages) > 1]
