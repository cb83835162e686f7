"""The lecturer's word on a scanned page, or on one of its boxes."""

from collections.abc import Collection

from grader.classroom import Person, Typed
from grader.errors import InputError
from grader.ledger.sameness import gist
from grader.messages import Message
from grader.reading.answer import LONGEST_ANSWER
from grader.record.decisions import Kind, add_decision
from grader.record.history import ledger_in
from grader.record.rows import row_named
from grader.record.rulings import Ruling, add_ruling, standing_rulings
from grader.record.scans import (
    Page,
    add_page,
    add_page_entry,
    keep_pictures,
    looked_over,
    page_entries,
    page_owners,
    pages_among,
    picture_path,
    standing_entries,
    standing_pages,
)
from grader.scanning.batch import place_by_hand
from grader.scanning.outcome import ScannedPage, Source
from grader.workflows.run import Run
from grader.workflows.scans.copies import copies_in
from grader.workflows.scans.owners import give_row_page
from grader.workflows.scans.printed import latest_layouts
from grader.workflows.scans.reading import readings_on
from grader.workflows.scans.waiting import unsought_answers


def page_numbered(run: Run, number: int) -> Page:
    if not (pages := standing_pages(run.record, number)):
        raise _outdated()
    return pages[0]


def confirm(run: Run, page: Page, label: str, text: str) -> None:
    """What the box says. A dash is no answer."""
    if len(text) > LONGEST_ANSWER:
        raise InputError(Message("an answer may have at most {limit} characters", limit=LONGEST_ANSWER))
    typed = Typed(text.strip() if gist(text) else "")
    with run.record.transaction():
        owner, own = standing_entries(run.record, page)
        if not own or label not in (box.label for box in page.answer_boxes):
            raise _outdated()
        said = next((one.answers[label] for one in reversed(own) if label in one.answers), Typed(""))
        if typed != said or (page.id, label) in unsought_answers(run.record, ledger_in(run.record, owner)):
            add_page_entry(run.record, owner, page, {label: typed}, run.clock())


def look_over(run: Run, boxes: Collection[tuple[int, str]]) -> None:
    """The lecturer has seen these boxes, each named by its page and label."""
    record, shown = run.record, set(boxes)
    with record.transaction():
        owners = page_owners(record)
        for page in pages_among(record, {page for page, _ in shown} & owners.keys()):
            seen = looked_over(record, owners[page.id]).get(page.id, [])
            labels = [box.label for box in page.answer_boxes if box.label in seen or (page.id, box.label) in shown]
            if labels != seen:
                add_decision(record, Kind.LOOKED_OVER, owners[page.id], str(page.id), labels)


def discard_page(run: Run, page: Page) -> None:
    """With all that was read or confirmed on it. The picture stays."""
    record = run.record
    with record.transaction():
        if str(page.id) not in standing_rulings(record, Ruling.PAGE_DISCARDED):
            owner, own = standing_entries(record, page)
            add_ruling(record, Ruling.PAGE_DISCARDED, str(page.id), [entry.id for entry in own])
            for entry in own:
                add_decision(record, Kind.DISCARDED, owner, str(entry.id), True)


def restore_page(run: Run, page: Page) -> None:
    record = run.record
    with record.transaction():
        students = dict(page_entries(record, page))
        for entry in standing_rulings(record, Ruling.PAGE_DISCARDED).get(str(page.id), ()):
            add_decision(record, Kind.DISCARDED, students[entry], str(entry), None)
        add_ruling(record, Ruling.PAGE_DISCARDED, str(page.id), None)


def place(run: Run, page: Page, person: Person, number: int, row: str = "") -> Page:
    """Read the picture anew as page `number` of the student's sheet, or of `row`. All its boxes will wait."""
    code = run.rows.get(row_named(row, run.rows) or "", "") if run.rows else person.code
    layout, picture = latest_layouts(run).get(code), picture_path(run.record, page.picture)
    if not layout:
        fault = Message("no sheet for scanning was printed for {student}", student=person.id)
        raise InputError(fault, remedy=Message("Check the number and the row."))
    content = picture.read_bytes() if picture else b""
    unplaced = ScannedPage(
        Source(page.file, page.number), page.status, page.digest, picture=content, is_bilevel=page.is_bilevel
    )
    scanned = place_by_hand(unplaced, layout, number, copies_in(run.folder))
    keep_pictures(run.record, scanned)
    with run.record.transaction():
        discard_page(run, page_numbered(run, page.id))
        # A picture of several sheets stays, since it may have to be placed for each.
        placed = add_page(run.record, page.import_id, scanned, layout, None if page.status == "mixed" else page.id)
        if run.rows:
            give_row_page(run, placed, person)
        else:
            add_page_entry(run.record, person.id, placed, readings_on(placed), run.clock())
    return placed


def _outdated() -> InputError:
    return InputError(Message("the scanned page has since been moved or set aside"), remedy=Message("Reload the page."))
