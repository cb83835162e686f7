"""The Flask application: its pages, and what happens around each request."""

import hashlib
import logging
import secrets
from collections.abc import Iterable
from pathlib import Path
from urllib.parse import urlsplit
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask, Response, g, request
from flask.sessions import SecureCookieSessionInterface
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from grader.errors import InputError
from grader.files.translation import translated
from grader.web import assets, entrance, jobs, practice, student
from grader.web.guards import refuse_other_sites, with_safe_headers
from grader.web.place import page, place, public_address, words
from grader.web.run import (
    charts,
    confirming,
    corrections,
    files,
    gradebooks,
    history,
    looking_over,
    manual,
    manual_work,
    paper,
    review,
    roll,
    scans,
)
from grader.web.site import Site, site

MOST_FORM_BYTES = 256 * 1024
_LECTURER_PAGES = (
    roll,
    paper,
    scans,
    confirming,
    looking_over,
    review,
    manual,
    manual_work,
    history,
    corrections,
    charts,
    files,
    gradebooks,
    jobs,
)
_MESSAGES = {404: "missing", 413: "too-large"}
_log = logging.getLogger("sbornik")


def create_app(shared: Site) -> Flask:
    app = _App(__name__, static_folder=None)
    configure(app, shared, shared.live.record.path, secrets.token_bytes(32))
    add_run_pages(app)
    for public in (entrance, practice, assets):
        app.register_blueprint(public.pages)
    return app


def configure(app: Flask, shared: object, home: Path, key: bytes) -> None:
    """What the applications of a run and of a course have in common."""
    app.extensions["site"] = shared
    app.url_map.strict_slashes = app.url_map.merge_slashes = False  # such a redirect would name the proxy's back end
    app.session_interface = _LecturerCookie()
    app.config.update(
        SECRET_KEY=key,
        SESSION_COOKIE_NAME=cookie_name(home),
        SESSION_COOKIE_SAMESITE="Lax",
        MAX_CONTENT_LENGTH=MOST_FORM_BYTES,
    )
    app.before_request(_begin)
    app.after_request(with_safe_headers)
    app.register_error_handler(Exception, _explain)


def add_run_pages(app: Flask) -> None:
    app.before_request(_find_run)
    app.after_request(_notice_new_sheets)
    for pages in (student, *_LECTURER_PAGES):
        app.register_blueprint(pages.pages)


def cookie_name(home: Path) -> str:
    """Cookies ignore the port, and a lecturer may serve two folders at once."""
    return f"sbornik-{hashlib.sha256(bytes(home.resolve())).hexdigest()[:8]}"


def is_secure() -> bool:
    return request.is_secure or urlsplit(public_address())[:2] == ("https", request.host)


def take_prefix(environ: WSGIEnvironment, prefix: str) -> bool:
    """Move `prefix` from the start of the path to the script's name. Whether it was there."""
    spelt, path = prefix.encode().decode("latin-1"), environ.get("PATH_INFO", "")  # as WSGI spells a path
    if is_there := f"{path}/".startswith(f"{spelt}/"):
        environ["PATH_INFO"] = path.removeprefix(spelt) or "/"
    environ["SCRIPT_NAME"] = environ.get("SCRIPT_NAME", "") + spelt
    return is_there


class _App(Flask):
    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        """A proxy may pass the prefix on or take it off."""
        environ["SCRIPT_NAME"] = ""
        take_prefix(environ, self.extensions["site"].prefix)
        return super().__call__(environ, start_response)


class _LecturerCookie(SecureCookieSessionInterface):
    def get_cookie_path(self, app: Flask) -> str:
        return place().cookie_path

    def get_cookie_secure(self, app: Flask) -> bool:
        return is_secure()


def _begin() -> None:
    g.arrival = place().clock()
    refuse_other_sites()


def _find_run() -> None:
    if request.blueprint != "assets":
        g.run = site().live.current()


def _notice_new_sheets(response: Response) -> Response:
    """A decision may have changed a student's row or quiz attempt."""
    if request.method == "POST" and response.status_code == 303 and g.get("form_secret"):
        site().live.after_own_change()
    return response


def _explain(error: Exception) -> ResponseReturnValue:
    """The log names the page by its pattern, since its path may be a secret. Only the lecturer reads a fault."""
    if isinstance(error, HTTPException):
        status = error.code or 400
        return page("message", message=words()["errors"][_MESSAGES.get(status, "bad-request")]), status
    is_explained = isinstance(error, InputError)
    _log.error(
        "Error in %s: %s", request.url_rule, error if is_explained else "", exc_info=None if is_explained else error
    )
    if isinstance(error, InputError) and g.get("form_secret"):
        return page("message", message=translated(error.message)), 500
    return page("message", message=words()["errors"]["failed"]), 500
