"""The files that every page loads."""

from pathlib import PurePosixPath

from flask import Blueprint, abort, send_file
from flask.typing import ResponseReturnValue

from grader.documents.templating import template_file
from grader.web.place import place

pages = Blueprint("assets", __name__)
# Named here, since Windows may have any media type on file for a suffix.
_MEDIA_TYPES = {
    ".css": "text/css",
    ".js": "text/javascript",
    ".svg": "image/svg+xml",
    ".png": "image/png",
    ".ttf": "font/ttf",
}
_FRESH_SECONDS = 3600


@pages.get("/static/<path:name>")
def asset(name: str) -> ResponseReturnValue:
    is_public = name.startswith(("web/", "fonts/")) or name in ("fonts.css", "maths.css")
    media_type = _MEDIA_TYPES.get(PurePosixPath(name).suffix)
    path = template_file(place().course, name) if is_public and media_type else None
    return send_file(path, media_type, max_age=_FRESH_SECONDS) if path else abort(404)
