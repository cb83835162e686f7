"""Students' photos in forms and on pages."""

from collections.abc import Iterator, Mapping
from functools import partial
from io import BytesIO
from pathlib import PureWindowsPath
from threading import BoundedSemaphore

from flask import Response, abort, request, send_file
from werkzeug.datastructures import FileStorage

from grader.documents.views import View
from grader.files.translation import translated
from grader.files.wording import fill
from grader.ledger.attachments import Attachment, attachment_under, part_under
from grader.record.photos import Photo, photo_content
from grader.spreadsheets.origins import in_words
from grader.tables.cells import MEGABYTE
from grader.variants.sheet import Sheet
from grader.web.bodies import MOST_UPLOAD_BYTES
from grader.web.place import arrival, words
from grader.web.site import served, site
from grader.workflows.answers.forms import manual_labels_on
from grader.workflows.handing_in import LONGEST_MANUAL_ANSWER
from grader.workflows.handwork.photos import MOST_PHOTOS, add_photo, remove_photo
from grader.workflows.handwork.pictures import MOST_MEGABYTES, MOST_MEGAPIXELS, MOST_PHOTO_BYTES, photo_from, turned

BUSY = "busy"
_PLACES = BoundedSemaphore(12)  # half of the server's threads; the others stay free for those who hand in
_LIMITS = {
    "most": MOST_PHOTOS,
    "megabytes": MOST_MEGABYTES,
    "megapixels": MOST_MEGAPIXELS,
    "at_once": MOST_UPLOAD_BYTES // MEGABYTE,
    "characters": LONGEST_MANUAL_ANSWER,
}
_LONGEST_NAME = 60


def make_room_for_photos(sheet: Sheet) -> None:
    """Before the form is read."""
    if request.mimetype == "multipart/form-data" and manual_labels_on(sheet):
        request.max_content_length = MOST_UPLOAD_BYTES


def take_posted_photos(sheet: Sheet) -> dict[str, list[str]]:
    """Add the form's photos to the draft, and remove the one that it names. Returns the refused files, by fault."""
    labels, refused = manual_labels_on(sheet), dict[str, list[str]]()
    label, _, name = request.form.get("remove", "").partition(" ")
    if label in labels:
        site().live.record.committed(partial(remove_photo, served(), sheet, label, name, arrival()))
    for label in labels:
        files = (sent for sent in request.files.getlist(Attachment.PHOTOS.of(label)) if sent.filename)
        for count, sent in enumerate(files):
            if fault := _take(sheet, label, sent) if count < MOST_PHOTOS else "too-many":
                refused.setdefault(fault, []).append(PureWindowsPath(sent.filename or "").name[:_LONGEST_NAME])
    return refused


def _take(sheet: Sheet, label: str, sent: FileStorage) -> str | None:
    if not _PLACES.acquire(blocking=False):
        return BUSY
    try:
        photo = photo_from(sent.stream)
    finally:
        _PLACES.release()
    if not isinstance(photo, Photo):
        return photo
    return site().live.record.committed(partial(add_photo, served(), sheet, label, photo, arrival()))


def refusal_of(refused: Mapping[str, list[str]]) -> str:
    phrases = words()["by_hand"]["refused"]
    return " ".join(
        fill(phrases[fault], name=name, **_LIMITS) for fault, names in refused.items() for name in names[:MOST_PHOTOS]
    )


def photo_response(student: str, name: str) -> Response:
    content = photo_content(served().record, student, name, "small" in request.args) or abort(404)
    quarters = request.args.get("turn", 0, type=int) % 4
    return send_file(BytesIO(turned(content, quarters) if quarters else content), "image/jpeg")


def photo_views(address: str, names: str, handed_in: str | None = None) -> list[View]:
    """`address` is that of the student's page. Photos that are not among those `handed_in` say so."""
    return [
        {"name": name, "url": f"{address}/photos/{name}", "is_draft": handed_in is not None and name not in handed_in}
        for name in names.split()
    ]


def photos_among(address: str, texts: Mapping[str, str]) -> list[View]:
    names = (text for label, text in texts.items() if attachment_under(label) is Attachment.PHOTOS)
    return photo_views(address, " ".join(names))


def handwork_views(
    address: str, sheet: Sheet, shown: Mapping[str, str], counted: Mapping[str, str]
) -> Iterator[tuple[str, View]]:
    """For each part marked by hand, its label and what its field needs."""
    for label in manual_labels_on(sheet):
        field = Attachment.PHOTOS.of(label)
        photos = photo_views(address, shown.get(field, ""), counted.get(field, ""))
        upload = {"field": field, "address": f"{address}/photos", "most_bytes": MOST_PHOTO_BYTES}
        yield label, upload | {"photos": photos, "limits": _LIMITS}


def by_part(texts: Mapping[str, str]) -> dict[str, str]:
    """For showing: each part's text, and its attachments in words."""
    pieces: dict[str, list[str]] = {}
    for label, text in texts.items():
        pieces.setdefault(part_under(label), []).append(translated(in_words(label, text)))
    return {label: " · ".join(filter(None, own)) for label, own in pieces.items()}
