"""Whose a page is when its codes do not say: on rows and nameless sheets, the lecturer confirms a faculty number."""

from collections.abc import Sequence
from difflib import get_close_matches

from grader.classroom import ROW, Person, Typed
from grader.errors import InputError
from grader.files.course import SETTINGS_NAME
from grader.messages import Message
from grader.record.decisions import Kind, add_decision
from grader.record.history import ledger_in
from grader.record.rows import row_named
from grader.record.rulings import Ruling, add_ruling
from grader.record.scans import Page, add_page_entry, page_entries, standing_entries
from grader.record.students import identify, people
from grader.scanning.outcome import Handwriting
from grader.tables.students import StudentFinder
from grader.workflows.course.opened import OpenCourse
from grader.workflows.run import Run
from grader.workflows.scans.reading import readings_on

_LONGEST_NUMBER, _MOST_OFFERED = 40, 4


class ClassList:
    """The run's own, or for nameless sheets the course's."""

    def __init__(self, run: Run) -> None:
        listed: Sequence[Person] = [sheet.person for sheet in run.sheets]
        if not run.rows and run.course.folder and (run.course.folder / SETTINGS_NAME).is_file():
            with OpenCourse(run.course.folder) as course:
                listed = [member.person for member in course.students()]
        self._by_id, self._finder = {person.id: person for person in listed}, StudentFinder(listed)

    def find(self, number: str) -> Person | None:
        return self._finder.find(number=number).person if number else None

    def likely(self, handwriting: Handwriting) -> list[Person]:
        """Those whose number it may be, the likeliest first."""
        read = [self.find(text) for text in (handwriting.text, *handwriting.runners_up)]
        near = [self._by_id[one] for one in get_close_matches(handwriting.text, self._by_id, _MOST_OFFERED, 0.7)]
        return list(dict.fromkeys(filter(None, (*read, *near))))[:_MOST_OFFERED]


def confirm_number(run: Run, page: Page, number: str) -> Person:
    """Also to put a wrong one right. A nameless sheet may go to somebody whom no class list has."""
    number = number.strip()
    person = ClassList(run).find(number[:100])
    if not person and (run.rows or len(number) > _LONGEST_NUMBER or not (number.isalnum() and not number.isalpha())):
        fault = Message("'{said}' is not in the class list.", said=number[:_LONGEST_NUMBER])
        raise InputError(fault, remedy=Message("Check the number, or add the student to the class list."))
    person = person or Person(number)
    with run.record.transaction():
        (give_row_page if run.rows else _name_sheet)(run, page, person)
    return person


def give_row_page(run: Run, page: Page, person: Person) -> None:
    """Inside a transaction. What the lecturer has confirmed on the page goes with it."""
    record, letter = run.record, row_named(page.sheet, run.rows) or ""
    owner, own = standing_entries(record, page)
    if owner == person.id:
        return
    if (had := row_named(ledger_in(record, person.id).row, run.rows)) not in (None, letter):
        fault = Message(
            "{student} had row {had}, but this page is of row {row}", student=person.id, had=had, row=letter
        )
        raise InputError(fault, remedy=Message("Check the number, or first put right the student's other pages."))
    moved = [entry.answers for entry in own] or [{ROW: Typed(letter)}, readings_on(page)]
    for entry, student in page_entries(record, page):
        add_decision(record, Kind.DISCARDED, student, str(entry), True)
    for answers in moved:
        add_page_entry(record, person.id, page, answers, run.clock())


def _name_sheet(run: Run, page: Page, person: Person) -> None:
    holders = {one.id: one.code for one in people(run.record, also_removed=True)}
    if holders.get(person.id, page.sheet) != page.sheet:
        fault = Message("{student} has the sheet {code} already", student=person.id, code=holders[person.id])
        raise InputError(fault, remedy=Message("Check the number, or first put right the student's other pages."))
    identify(run.record, next(old for old, code in holders.items() if code == page.sheet), person)
    add_ruling(run.record, Ruling.IDENTIFIED, page.sheet, True)
