"""The first page, where a short code is typed, and the files that every page loads."""

from pathlib import PurePosixPath

from flask import Blueprint, abort, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue

from grader.documents.templating import template_file
from grader.record.links import token_for_code
from grader.web.guards import turn_away
from grader.web.site import page, served

pages = Blueprint("entrance", __name__)
# Named here, since Windows may have any media type on file for a suffix.
_MEDIA_TYPES = {
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".ttf": "font/ttf",
}
_FRESH_SECONDS = 3600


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


@pages.get("/static/<path:name>")
def asset(name: str) -> ResponseReturnValue:
    is_public = name.startswith(("web/", "fonts/")) or name in ("fonts.css", "maths.css")
    media_type = _MEDIA_TYPES.get(PurePosixPath(name).suffix)
    path = template_file(served().course, name) if is_public and media_type else None
    return send_file(path, media_type, max_age=_FRESH_SECONDS) if path else abort(404)
