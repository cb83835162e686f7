"""The lecturer's way in, and what all of the lecturer's pages share."""

from flask import Blueprint, abort, flash, get_flashed_messages, redirect, request, session, url_for
from flask.typing import ResponseReturnValue

from grader.classroom import Person
from grader.documents.views import View, person_view
from grader.files.wording import fill
from grader.variants.sheet import Sheet
from grader.web.guards import form_token, is_same, require_form_token, turn_away
from grader.web.site import page, served, site, stop, words

LECTURER_PATH = "/lecturer"
ENTRANCE_PATH = f"{LECTURER_PATH}/enter"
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


def sheet_with_code(code: str) -> Sheet:
    """Addresses name a student by the variant code, which is always digits."""
    return next((sheet for sheet in served().sheets if sheet.person.code == code), None) or abort(404)


def name_of(person: Person) -> str:
    return f"{person.name} ({person.id})"[:150] if person.name else person.id[:150]


def student_view(person: Person) -> View:
    return person_view(person) | {"url": url_for("roll.student", code=person.code)}
