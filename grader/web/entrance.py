"""The ways into a run that is served alone: a student's short code, and the lecturer's secret link."""

from flask import Blueprint, redirect, request, session, url_for
from flask.typing import ResponseReturnValue

from grader.record.links import token_for_code
from grader.web.guards import is_same, turn_away
from grader.web.lecturer import ENTRANCE_PATH
from grader.web.place import page
from grader.web.site import served, site

pages = Blueprint("entrance", __name__)


@pages.get("/")
def home() -> str:
    return page("home", error="", code="")


@pages.post("/")
def enter() -> ResponseReturnValue:
    code = request.form.get("code", "")
    token = token_for_code(served().record, code)
    if token is None:
        turn_away("wrong-code", code)
    return redirect(url_for("student.sheet", token=token), 303)


@pages.get(f"{ENTRANCE_PATH}/<secret>")
def enter_as_lecturer(secret: str) -> ResponseReturnValue:
    """The secret is changed for a cookie, so that it does not stay on a screen that others see."""
    if not is_same(secret, site().secret):
        turn_away("wrong-secret")
    session["lecturer"] = True
    return redirect(url_for("roll.everyone"), 303)
