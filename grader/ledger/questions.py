"""What in a student's ledger the lecturer should look at."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum

from grader.ledger.claims import Claim
from grader.ledger.counting import Counted, Ledger
from grader.ledger.events import Entry
from grader.ledger.sameness import gist


class Doubt(StrEnum):
    OTHER_NAME = "other-name"
    TWO_ANSWERS = "two-answers"
    ROW_LEFT = "row-left"
    LATE = "late"
    MAYBE_LATE = "maybe-late"


@dataclass(frozen=True)
class Question:
    """About one entry. Where its answers do not count, `against` is the entry of those that do."""

    doubt: Doubt
    entry: Entry
    texts: Mapping[str, str]  # the entry's answers that are in question, by label
    against: Entry | None = None
    counting: Mapping[str, str] = field(default_factory=dict)  # what counts in their place


def questions_on(ledger: Ledger, deadline: datetime | None) -> Iterator[Question]:
    grouped: dict[tuple[Doubt, Entry, Entry | None], dict[str, str]] = defaultdict(dict)
    for label, part in ledger.parts.items():
        for rival in part.rivals:
            against = part.claim.entry if part.claim else None
            grouped[_doubt_about(rival, ledger), rival.entry, against][label] = rival.typed.text
        if part.claim and part.is_strangers:
            grouped[Doubt.OTHER_NAME, part.claim.entry, part.claim.entry][label] = part.claim.typed.text
        if part.claim and deadline and (doubt := _lateness(part.claim, part, deadline)):
            grouped[doubt, part.claim.entry, part.claim.entry][label] = part.claim.typed.text
    for (doubt, entry, against), texts in grouped.items():
        counting = {label: claim.typed.text for label in texts if (claim := ledger.parts[label].claim)}
        yield Question(doubt, entry, texts, against, counting)


def _doubt_about(rival: Claim, ledger: Ledger) -> Doubt:
    if rival.entry.id in ledger.history.departures:
        return Doubt.ROW_LEFT
    return Doubt.OTHER_NAME if rival.entry.is_stranger else Doubt.TWO_ANSWERS


def _lateness(claim: Claim, part: Counted, deadline: datetime) -> Doubt | None:
    """An answer is not late if the same had been given in time."""
    times = claim.entry.possible_times
    if not times or times[-1] <= deadline or part.is_picked:
        return None
    timely = [one for one in part.displaced if not one.entry.times or one.entry.possible_times[-1] <= deadline]
    if gist(claim.typed.text) == (gist(timely[-1].typed.text) if timely else ""):
        return None
    return Doubt.LATE if times[0] > deadline else Doubt.MAYBE_LATE
