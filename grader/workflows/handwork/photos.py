"""A student adds a photo to the draft, or takes one out. Handing in then treats photos as it treats texts."""

from datetime import datetime
from typing import Literal

from grader.ledger.attachments import Attachment
from grader.record.history import ledger_in
from grader.record.photos import Photo, forget_unused_photos, keep_photo, photo_names
from grader.variants.sheet import Sheet
from grader.workflows.answers.forms import manual_labels_on
from grader.workflows.handing_in import photos_at_hand, save_draft
from grader.workflows.run import Run

MOST_PHOTOS = 4  # of one part
_MOST_KEPT = 24  # for each part, over all hand-ins, so that nobody can fill the disk

NoRoom = Literal["too-many", "full"]


def add_photo(run: Run, sheet: Sheet, label: str, photo: Photo, now: datetime) -> NoRoom | None:
    student = sheet.person.id
    with run.record.transaction():
        if photo.name in (names := _names(run, sheet, label)):
            return None
        if len(names) >= MOST_PHOTOS:
            return "too-many"
        forget_unused_photos(run.record, student)
        if len(photo_names(run.record, student) - {photo.name}) >= _MOST_KEPT * len(manual_labels_on(sheet)):
            return "full"
        keep_photo(run.record, student, photo)
        save_draft(run, student, {Attachment.PHOTOS.of(label): " ".join([*names, photo.name])}, now)
    return None


def remove_photo(run: Run, sheet: Sheet, label: str, name: str, now: datetime) -> None:
    """One that was handed in counts until the next hand-in, and stays in the history."""
    with run.record.transaction():
        if name in (names := _names(run, sheet, label)):
            names.remove(name)
            save_draft(run, sheet.person.id, {Attachment.PHOTOS.of(label): " ".join(names)}, now)
            forget_unused_photos(run.record, sheet.person.id)


def _names(run: Run, sheet: Sheet, label: str) -> list[str]:
    return photos_at_hand(run, sheet, ledger_in(run.record, sheet.person.id))[Attachment.PHOTOS.of(label)].split()
