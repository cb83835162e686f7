"""The lecturer's way into a course: the secret link of this start, or the password."""

from datetime import timedelta

from flask import Blueprint, g, make_response, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.course import access
from grader.web.app import is_secure
from grader.web.course.site import CourseSite, course_site, opened, tell
from grader.web.guards import is_same, turn_away
from grader.web.lecturer import ENTRANCE_PATH, explained, private_pages
from grader.web.place import LECTURER_PATH, arrival, page, words
from grader.web.throttle import WINDOW

pages = Blueprint("access", __name__)
private = private_pages("account")
_LONGEST_PASSWORD = 1000


@pages.route(f"{ENTRANCE_PATH}/<secret>", methods=["GET", "POST"])
def enter(secret: str) -> ResponseReturnValue:
    """The secret is changed for a cookie, so that it does not stay on a screen that others see."""
    if not is_same(secret, course_site().secret):
        turn_away("wrong-secret")
    return signed_in(course_site(), "")


@pages.route(f"{LECTURER_PATH}/login", methods=["GET", "POST"])
def login() -> ResponseReturnValue:
    site, error, status = course_site(), "", 200
    if request.method == "POST":
        # Counted before the password is looked at, or a guesser would only have to ignore the refusals.
        if site.guesses.is_one_too_many(request.remote_addr or "", arrival()) or site.all_guesses.is_one_too_many(
            "", arrival()
        ):
            error, status = "too_many", 429
        elif access.is_password(opened().store, request.form.get("password", "")[:_LONGEST_PASSWORD]):
            return signed_in(site, "")
        else:
            error, status = "wrong", 403
    has_password = bool(access.password_hash(opened().store))
    shown = page("course/login", say=words("course")["login"], error=error, has_password=has_password)
    return shown, status, {"Retry-After": str(WINDOW.seconds)} if status == 429 else {}


@private.post("/logout")
def logout() -> ResponseReturnValue:
    access.sign_out(opened().store, g.form_secret)
    return redirect(url_for("access.login"), 303)


@private.post("/password")
def password() -> ResponseReturnValue:
    new = request.form.get("password", "")[:_LONGEST_PASSWORD]
    with explained():
        if new == request.form.get("again", "")[:_LONGEST_PASSWORD]:
            access.set_password(opened().store, new)
            tell("password-set")
            return signed_in(course_site(), "/settings")
        tell("passwords-differ", "bad")
    return redirect(url_for("settings.form"), 303)


def signed_in(site: CourseSite, path: str) -> ResponseReturnValue:
    """On to the lecturer's page at `path`."""
    return signed_in_at(site, f"{site.root}{LECTURER_PATH}{path}", access.SIGN_IN_LASTS)


def signed_in_at(site: CourseSite, address: str, lasts: timedelta | None) -> ResponseReturnValue:
    """Without `lasts`, until the browser is closed."""
    response, token = make_response(redirect(address, 303)), access.sign_in(site.opened.store, arrival())
    response.set_cookie(site.sign_in_cookie, token, lasts, path="/", secure=is_secure(), httponly=True, samesite="Lax")
    return response
