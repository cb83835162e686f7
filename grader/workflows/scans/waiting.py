"""Which scanned boxes and pages wait for the lecturer."""

from collections.abc import Mapping

from grader.ledger.claims import Claim
from grader.ledger.counting import Counted, Ledger
from grader.ledger.events import Route
from grader.ledger.sameness import gist
from grader.marking.results import Result
from grader.record.database import Record
from grader.record.scans import Page, page_of, pages_if_written_on
from grader.scanning.outcome import Handwriting


def waiting_boxes(record: Record, result: Result, ledger: Ledger) -> set[tuple[int | None, str]]:
    """The page and label of each box that the lecturer must read."""
    claims: list[Claim] = []
    for part in result.parts:
        if counted := ledger.parts.get(part.label):
            claims += counted.unconfirmed
            if counted.claim and part.awaits_confirming:
                claims.append(counted.claim)
    undecided = {part.label for part in result.parts if part.out_of and not part.override}
    unsought = {(page, label) for page, label in unsought_answers(record, ledger) if label in undecided}
    return {(page_of(claim.entry), claim.label) for claim in claims} | unsought


def unsought_answers(record: Record, ledger: Ledger) -> set[tuple[int, str]]:
    """The boxes of parts that have no answer, if the sheet has loose writing that nobody has searched for one."""
    pages = pages_if_written_on(record, pages_of(ledger))
    arrivals = {page_of(one): one.id for one in reversed(ledger.history.entries) if ledger.history.stands(one)}
    written = max((arrivals[page.id] for page in pages if page.loose_writing), default=0)
    return {
        (page.id, box.label)
        for page in pages
        for box in page.answer_boxes
        if _is_unsought(box.handwriting, ledger.parts.get(box.label, Counted(None)), written)
    }


def _is_unsought(handwriting: Handwriting, counted: Counted, written: int) -> bool:
    """`written` is the last entry that brought loose writing."""
    if counted.claim and not _is_no_answer(counted.claim):
        return False
    claims = filter(None, (*counted.displaced, counted.claim))
    looks = sum(_is_no_answer(one) and one.entry.route is Route.SCAN and one.entry.id > written for one in claims)
    # A box that seemed to hold an answer was first shown without the loose writing.
    return looks < (1 if handwriting.lacks_answer else 2)


def _is_no_answer(claim: Claim) -> bool:
    return not (claim.typed.is_scanned or gist(claim.typed.text))


def pages_of(ledger: Ledger) -> set[int]:
    return {page for entry in ledger.history.entries if (page := page_of(entry)) and ledger.history.stands(entry)}


def is_unplaced(page: Page, owners: Mapping[int, str]) -> bool:
    has_nothing_to_give = page.status == "read" and not (page.is_needed or page.loose_writing)
    return not (page.is_discarded or page.id in owners or has_nothing_to_give)
