"""What scanning leaves for the lecturer, as items of the review list."""

from collections.abc import Iterator, Mapping, Sequence

from grader.ledger.claims import Claim
from grader.ledger.counting import Ledger
from grader.marking.results import Result
from grader.marking.review import Concern, ReviewItem
from grader.record.database import Record
from grader.record.scans import Page, lacking_pages, page_of, page_owners, standing_pages


def waiting_boxes(result: Result, ledger: Ledger) -> set[tuple[int | None, str]]:
    """The page and label of each box that the lecturer must read."""
    claims: list[Claim] = []
    for part in result.parts:
        if counted := ledger.parts.get(part.label):
            claims += counted.unconfirmed
            if counted.claim and part.awaits_confirming:
                claims.append(counted.claim)
    return {(page_of(claim.entry), claim.label) for claim in claims}


def pages_of(ledger: Ledger) -> set[int]:
    return {page for entry in ledger.history.entries if (page := page_of(entry)) and ledger.history.stands(entry)}


def scan_concerns(record: Record, result: Result, ledger: Ledger) -> Iterator[ReviewItem]:
    if pages := pages_of(ledger):
        if waiting := waiting_boxes(result, ledger):
            yield ReviewItem(Concern.SCANNED_BOXES, result, count=len(waiting))
        if lacking := lacking_pages(record, pages):
            yield ReviewItem(Concern.MISSING_PAGE, result, pages=tuple(lacking))


def is_unplaced(page: Page, owners: Mapping[int, str]) -> bool:
    has_nothing_to_give = page.status == "read" and not page.is_needed
    return not (page.is_discarded or page.id in owners or has_nothing_to_give)


def for_the_class(record: Record, concerns: Sequence[ReviewItem]) -> list[ReviewItem]:
    """One item for all waiting boxes, and one for all pages that are nobody's."""
    owners = page_owners(record)
    counts = {
        Concern.SCANNED_BOXES: sum(item.count for item in concerns if item.concern is Concern.SCANNED_BOXES),
        Concern.SCANNED_PAGES: sum(is_unplaced(page, owners) for page in standing_pages(record)),
    }
    others = [item for item in concerns if item.concern is not Concern.SCANNED_BOXES]
    return others + [ReviewItem(concern, count=count) for concern, count in counts.items() if count]
