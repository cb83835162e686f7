"""The manual, as pages of the course's site."""

from flask import abort, redirect, send_file, url_for
from flask.typing import ResponseReturnValue
from markupsafe import Markup

from grader.files.manual import GUIDE, manual_files, page_html
from grader.web.course.site import course_page
from grader.web.lecturer import private_pages

pages = private_pages("help")


@pages.get("/help")
def guide() -> ResponseReturnValue:
    return redirect(url_for("help.part", name=GUIDE))


@pages.get("/help/<path:name>")
def part(name: str) -> ResponseReturnValue:
    """Under the files' own names, so that their links to each other work."""
    path = manual_files().get(name) or abort(404)
    if path.suffix == ".png":
        return send_file(path, "image/png")
    return course_page("help", "help", text=Markup(page_html(name)), language="bg" if ".bg." in name else "en")
