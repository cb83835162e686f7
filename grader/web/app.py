"""The Flask application: its pages, and what happens around each request."""

import hashlib
import logging
import secrets
from collections.abc import Iterable
from urllib.parse import urlsplit
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask, g, request
from flask.sessions import SecureCookieSessionInterface
from flask.typing import ResponseReturnValue
from werkzeug.exceptions import HTTPException

from grader.errors import InputError
from grader.web import charts, entrance, files, history, lecturer, paper, practice, review, roll, student
from grader.web.guards import refuse_other_sites, with_safe_headers
from grader.web.site import Site, page, public_address, site, words

MOST_FORM_BYTES = 256 * 1024
_LECTURER_PAGES = (roll, paper, review, history, charts, files)
_MESSAGES = {404: "missing", 413: "too-large"}
_log = logging.getLogger("sbornik")


def create_app(shared: Site) -> Flask:
    app = _App(__name__, static_folder=None)
    app.extensions["site"] = shared
    app.url_map.strict_slashes = app.url_map.merge_slashes = False  # such a redirect would name the proxy's back end
    app.session_interface = _LecturerCookie()
    app.config.update(
        SECRET_KEY=secrets.token_bytes(32),
        # Cookies ignore the port, and a lecturer may serve two runs at once.
        SESSION_COOKIE_NAME=f"sbornik-{hashlib.sha256(bytes(shared.live.record.path.resolve())).hexdigest()[:8]}",
        SESSION_COOKIE_SAMESITE="Lax",
        MAX_CONTENT_LENGTH=MOST_FORM_BYTES,
    )
    app.before_request(_begin)
    app.after_request(with_safe_headers)
    app.register_error_handler(Exception, _explain)
    for public in (entrance, student, practice, lecturer):
        app.register_blueprint(public.pages)
    for private in _LECTURER_PAGES:
        app.register_blueprint(private.pages)
    return app


class _App(Flask):
    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        """A proxy may pass the prefix on or take it off."""
        prefix = self.extensions["site"].prefix.encode().decode("latin-1")  # as WSGI spells a path
        path = environ.get("PATH_INFO", "")
        if f"{path}/".startswith(f"{prefix}/"):
            environ["PATH_INFO"] = path.removeprefix(prefix) or "/"
        environ["SCRIPT_NAME"] = prefix
        return super().__call__(environ, start_response)


class _LecturerCookie(SecureCookieSessionInterface):
    def get_cookie_path(self, app: Flask) -> str:
        return request.script_root + lecturer.LECTURER_PATH

    def get_cookie_secure(self, app: Flask) -> bool:
        return request.is_secure or urlsplit(public_address())[:2] == ("https", request.host)


def _begin() -> None:
    g.arrival = site().clock()
    if request.endpoint != "entrance.asset":
        g.run = site().live.current()
    refuse_other_sites()


def _explain(error: Exception) -> ResponseReturnValue:
    """The log names the page by its pattern, since its path may be a secret."""
    if isinstance(error, HTTPException):
        status = error.code or 400
        message = _MESSAGES.get(status, "bad-request")
    else:
        status, message = 500, "failed"
        is_explained = isinstance(error, InputError)
        _log.error(
            "Error in %s: %s", request.url_rule, error if is_explained else "", exc_info=None if is_explained else error
        )
    return page("message", message=words()["errors"][message]), status
