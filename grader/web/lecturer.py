"""The lecturer's way in, and what all of the lecturer's pages share."""

from collections.abc import Iterator
from contextlib import contextmanager

from flask import Blueprint, Response, abort, flash, get_flashed_messages, redirect, request, session, url_for
from flask.typing import ResponseReturnValue

from grader.classroom import Person
from grader.documents.views import View, person_view
from grader.errors import InputError
from grader.files.translation import translated
from grader.files.wording import fill
from grader.variants.sheet import Sheet
from grader.web.guards import form_token, is_same, require_form_token, turn_away
from grader.web.site import page, served, site, stop, words

LECTURER_PATH = "/lecturer"
ENTRANCE_PATH = f"{LECTURER_PATH}/enter"
_LONGEST_REASON, _LONGEST_MESSAGE = 500, 600
pages = Blueprint("lecturer", __name__)


@pages.get(f"{ENTRANCE_PATH}/<secret>")
def enter(secret: str) -> ResponseReturnValue:
    """The secret is changed for a cookie, so that it does not stay on a screen that others see."""
    if not is_same(secret, site().secret):
        turn_away("wrong-secret")
    session["lecturer"] = True
    return redirect(url_for("roll.everyone"), 303)


def private_pages(name: str, most_bytes: int | None = None) -> Blueprint:
    """Pages that only the lecturer may open, and only the lecturer's own forms may post to."""
    private = Blueprint(name, __name__, url_prefix=LECTURER_PATH)

    @private.before_request
    def require_lecturer() -> None:
        if not session.get("lecturer"):
            stop(403, "wrong-secret")
        request.max_content_length = most_bytes
        require_form_token(site().secret)

    @private.after_request
    def notice_new_sheets(response: Response) -> Response:
        if request.method == "POST" and response.status_code == 303:
            site().live.after_own_change()
        return response

    return private


def lecturer_page(name: str, /, **view: object) -> str:
    return page(
        f"lecturer/{name}",
        say=words()["lecturer"],
        section=request.blueprint,
        base=request.script_root + LECTURER_PATH,
        csrf=form_token(site().secret),
        messages=get_flashed_messages(with_categories=True),
        **view,
    )


def tell(message: str, **values: object) -> None:
    """Show one of the wording's `messages` on the next page."""
    flash(fill(words()["lecturer"]["messages"][message], **values), "good")


def warn(message: str, **values: object) -> None:
    flash(fill(words()["lecturer"]["messages"][message], **values), "bad")


@contextmanager
def explained() -> Iterator[None]:
    """Show a refusal on the next page."""
    try:
        yield
    except InputError as error:
        flash(translated(error.message)[:_LONGEST_MESSAGE], "bad")


def reason_for(decision: str) -> str:
    return request.form.get("reason", "").strip()[:_LONGEST_REASON] or str(words()["lecturer"]["reasons"][decision])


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
