"""What all of the lecturer's pages share."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory

from flask import Blueprint, abort, flash, g, get_flashed_messages, redirect, request, url_for
from flask.typing import ResponseReturnValue
from werkzeug.datastructures import FileStorage

from grader.classroom import Person
from grader.documents.views import View, person_view
from grader.errors import InputError
from grader.files.translation import translated
from grader.files.wording import fill
from grader.files.writing import safe_name
from grader.variants.sheet import Sheet
from grader.web.guards import form_token, require_form_token
from grader.web.place import LECTURER_PATH, page, place, words
from grader.web.site import Site, served

ENTRANCE_PATH = f"{LECTURER_PATH}/enter"
LONGEST_REASON, _LONGEST_MESSAGE = 500, 600


def private_pages(name: str, most_bytes: int | None = None) -> Blueprint:
    """Pages that only the lecturer may open, and only the lecturer's own forms may post to."""
    private = Blueprint(name, __name__, url_prefix=LECTURER_PATH)

    @private.before_request
    def require_lecturer() -> None:
        g.form_secret = place().require_lecturer()
        if most_bytes:
            request.max_content_length = request.max_form_memory_size = most_bytes
        require_form_token(g.form_secret)

    return private


def lecturer_view() -> View:
    return {
        "say": _phrases(),
        "section": request.blueprint,
        "base": request.script_root + LECTURER_PATH,
        "csrf": form_token(g.form_secret),
        "messages": get_flashed_messages(with_categories=True),
    }


def _phrases() -> View:
    """Only a run with parts marked by hand has that section."""
    phrases: View = words()["lecturer"]
    if request.blueprint == "manual" or (isinstance(place(), Site) and served().manual_labels):
        return phrases
    return phrases | {"sections": {name: text for name, text in phrases["sections"].items() if name != "manual"}}


def lecturer_page(name: str, /, **view: object) -> str:
    return page(f"lecturer/{name}", **lecturer_view() | view)


@contextmanager
def uploaded(field: str) -> Iterator[Path | None]:
    """The form's file under its own name, which is all that a fault in it then tells of its place."""
    sent = request.files.get(field)
    if sent is None or not sent.filename:
        yield None
        return
    name = PureWindowsPath(sent.filename)
    with TemporaryDirectory() as scratch:
        # The folder's name becomes part of an import's source, by which a second upload of the file is recognised.
        path = saved_as(sent, Path(scratch, "upload"))
        try:
            yield path
        except InputError as error:
            raise InputError(
                error.fault, name.name if error.file == str(path) else error.file, error.place, error.remedy
            ) from None


def saved_as(sent: FileStorage, folder: Path) -> Path:
    """In a new folder, under as much of its own name as is safe."""
    name = PureWindowsPath(sent.filename or "")
    path = folder / f"{safe_name(name.stem)}.{safe_name(name.suffix[1:10])}"
    folder.mkdir()
    sent.save(path)
    return path


def tell(message: str, **values: object) -> None:
    """Show one of the wording's `messages` on the next page."""
    flash(fill(words()["lecturer"]["messages"][message], **values), "good")


def warn(message: str, **values: object) -> None:
    flash(fill(words()["lecturer"]["messages"][message], **values), "bad")


@contextmanager
def explained(text_of: Callable[[InputError], str] = lambda error: translated(error.message)) -> Iterator[None]:
    """Show a refusal on the next page."""
    try:
        yield
    except InputError as error:
        text = text_of(error)[:_LONGEST_MESSAGE]
        flash(text if error.file else text[:1].upper() + text[1:], "bad")


def reason_for(decision: str) -> str:
    return request.form.get("reason", "").strip()[:LONGEST_REASON] or str(words()["lecturer"]["reasons"][decision])


def back_to(code: str) -> ResponseReturnValue:
    """To the same place in the review list, where the next item now stands; or to the part on the student's page."""
    place = request.form.get("place", type=int)
    if place is None and code:
        label = request.form.get("label")
        return redirect(url_for("roll.student", code=code, _anchor=label and f"part-{label}"), 303)
    return redirect(url_for("review.listing", _anchor=f"item-{place}" if place and place > 1 else None), 303)


def sheet_with_code(code: str) -> Sheet:
    """Addresses name a student by the variant code, which is always digits."""
    return next((sheet for sheet in served().sheets if sheet.person.code == code), None) or abort(404)


def name_of(person: Person) -> str:
    return f"{person.name} ({person.id})"[:150] if person.name else person.id[:150]


def student_view(person: Person) -> View:
    return person_view(person) | {"url": url_for("roll.student", code=person.code)}
