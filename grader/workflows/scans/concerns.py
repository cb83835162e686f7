"""What scanning leaves for the lecturer, as items of the review list."""

from collections.abc import Iterator, Sequence

from grader.ledger.counting import Ledger
from grader.marking.results import Result
from grader.marking.review import Concern, ReviewItem
from grader.record.database import Record
from grader.record.scans import lacking_pages, page_owners, pages_among, standing_pages
from grader.workflows.scans.states import states_on
from grader.workflows.scans.waiting import is_unplaced, pages_of, waiting_boxes

_OF_BOXES = (Concern.SCANNED_BOXES, Concern.UNSEEN_BOXES)


def scan_concerns(record: Record, result: Result, ledger: Ledger, look_over: bool) -> Iterator[ReviewItem]:
    if not (pages := pages_of(ledger)):
        return
    if waiting := waiting_boxes(record, result, ledger):
        yield ReviewItem(Concern.SCANNED_BOXES, result, count=len(waiting))
    if lacking := lacking_pages(record, pages):
        yield ReviewItem(Concern.MISSING_PAGE, result, pages=tuple(lacking))
    states = states_on(record, pages_among(record, pages), result, ledger, waiting) if look_over else ()
    if unseen := sum(one.is_unseen for one in states):
        yield ReviewItem(Concern.UNSEEN_BOXES, result, count=unseen)


def for_the_class(record: Record, concerns: Sequence[ReviewItem]) -> list[ReviewItem]:
    """One item for all boxes of a kind, and one for all pages that are nobody's."""
    owners = page_owners(record)
    counts = {kind: sum(item.count for item in concerns if item.concern is kind) for kind in _OF_BOXES}
    counts[Concern.SCANNED_PAGES] = sum(is_unplaced(page, owners) for page in standing_pages(record))
    others = [item for item in concerns if item.concern not in _OF_BOXES]
    return others + [ReviewItem(concern, count=count) for concern, count in counts.items() if count]
