"""The pictures of a student's own work that their report shows, as JPEG."""

from functools import cached_property

from grader.ledger.attachments import Attachment, attachment_under, part_under
from grader.ledger.claims import Claim
from grader.ledger.counting import Ledger
from grader.record.history import ledger_in
from grader.record.photos import photo_content
from grader.record.scans import KeptBox, Page, page_of, pages_if_written_on, picture_path, standing_pages
from grader.workflows.run import Run
from grader.workflows.scans.waiting import pages_of


class OwnWork:
    def __init__(self, run: Run) -> None:
        self._run, self._record = run, run.record

    def crops(self, student: str) -> dict[str, bytes]:
        """By label, of each scanned or photographed answer that counts."""
        if not (self._pages or self._run.manual_labels):
            return {}
        ledger = ledger_in(self._record, student)
        return self._first_photos(student, ledger) | {
            box.label: path.read_bytes()
            for _, box in self._scanned(ledger)
            if (box.kind == "room" or not box.handwriting.blank) and (path := picture_path(self._record, box.crop))
        }

    def loose_writing(self, student: str) -> list[bytes]:
        """Page by page, if the lecturer found an answer that is not in its box."""
        if not self._pages:
            return []
        ledger = ledger_in(self._record, student)
        answered = (box for claim, box in self._scanned(ledger) if claim.typed.text and box.kind != "room")
        if not any(box.handwriting.lacks_answer for box in answered):
            return []
        pages = pages_if_written_on(self._record, pages_of(ledger))
        return [path.read_bytes() for page in pages if (path := picture_path(self._record, page.loose_writing))]

    @cached_property
    def _pages(self) -> dict[int | None, Page]:
        return {page.id: page for page in standing_pages(self._record)}

    def _scanned(self, ledger: Ledger) -> list[tuple[Claim, KeptBox]]:
        return [
            (claim, box)
            for claim in _counted(ledger)
            if (page := self._pages.get(page_of(claim.entry)))
            for box in page.boxes
            if box.label == part_under(claim.label)
        ]

    def _first_photos(self, student: str, ledger: Ledger) -> dict[str, bytes]:
        return {
            part_under(claim.label): photo
            for claim in _counted(ledger)
            if attachment_under(claim.label) is Attachment.PHOTOS
            and (photo := photo_content(self._record, student, claim.typed.text.partition(" ")[0], is_thumbnail=True))
        }


def _counted(ledger: Ledger) -> list[Claim]:
    return [part.claim for part in ledger.parts.values() if part.claim]
