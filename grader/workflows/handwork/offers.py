"""Numbers that a table has under a part marked by hand.

They are probably the lecturer's points, but the table may as well be a form that students filled in. So they are kept
apart from the answer, and earn nothing until the lecturer takes them from a named file.
"""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from grader.classroom import Submission
from grader.errors import InputError, suggest
from grader.ledger.attachments import Attachment
from grader.ledger.sameness import gist
from grader.messages import Message
from grader.record.history import ledger_in
from grader.workflows import overriding
from grader.workflows.answers.forms import manual_labels_on
from grader.workflows.answers.stated_units import possible_sheets
from grader.workflows.handwork.queue import Queue, Work, give_points, queues_of
from grader.workflows.run import Run

_LIKE_POINTS = re.compile(r"[-–—]|[\d.,]+ ?%?")


@dataclass(frozen=True)
class Offer:
    work: Work
    source: str  # the file
    points: Fraction | None  # None if the part cannot have so many, or the cell is in doubt

    @property
    def file(self) -> str:
        return self.source.rpartition("/")[2]


def with_points_apart(run: Run, submission: Submission) -> Submission:
    """A row with a time was sent by a student, so all of it is answers."""
    if submission.when or not run.manual_labels:
        return submission
    by_hand = [manual_labels_on(sheet) for sheet in possible_sheets(run, submission)]

    def label_for(label: str, text: str) -> str:
        is_points = all(label in own for own in by_hand) and _LIKE_POINTS.fullmatch(text)
        return Attachment.POINTS.of(label) if is_points else label

    return replace(submission, answers={label_for(label, one.text): one for label, one in submission.answers.items()})


def offers_in(run: Run, queue: Queue) -> Iterator[Offer]:
    """Not the numbers that the lecturer has already taken, or seen and passed over."""
    for work in queue.to_mark:
        number, override = work.part.handwork.offered_points, work.part.override
        if gist(number) and not (override and override.handwork.offered_points == number):
            counted = ledger_in(run.record, work.person.id).parts[Attachment.POINTS.of(queue.label)]
            if claim := counted.claim:
                is_sound = not (claim.typed.doubt or counted.is_strangers)
                yield Offer(work, claim.entry.source, _points(number, work) if is_sound else None)


def take_offers(run: Run, offers: Iterable[Offer]) -> int:
    """Returns how many were taken."""
    works = [offer.work for offer in offers if offer.points is not None]
    with run.record.transaction():
        for work in works:
            give_points(run, work, work.part.handwork.offered_points)
    return len(works)


def offers_of_file(run: Run, name: str) -> Sequence[Offer]:
    """For every part."""
    offers = [offer for queue in queues_of(run, run.results()) for offer in offers_in(run, queue)]
    if not (own := [offer for offer in offers if offer.file == name]):
        fault = Message("no imported file named '{name}' has points to take", name=name)
        remedy = suggest(name, sorted({offer.file for offer in offers})) or Message("Import the table first.")
        raise InputError(fault, remedy=remedy)
    return own


def _points(number: str, work: Work) -> Fraction | None:
    try:
        return overriding.points_in(number, work.part)
    except InputError:
        return None
