"""Making or choosing a course, before one is open. Only the lecturer's secret link leads here."""

import re
from itertools import count
from pathlib import Path
from typing import TYPE_CHECKING, cast

from flask import Blueprint, abort, g, redirect, request
from flask.typing import ResponseReturnValue

from grader.bank.assignment import DEFAULT_TOLERANCE
from grader.documents.views import View
from grader.errors import InputError
from grader.files.course import Course
from grader.files.writing import safe_name
from grader.messages import Message
from grader.web.bodies import MOST_LECTURER_BYTES
from grader.web.course.site import course_page
from grader.web.guards import is_same, require_form_token
from grader.web.lecturer import ENTRANCE_PATH, explained, uploaded
from grader.web.place import Place, place, stop, words
from grader.workflows.course.backup import restore, unpack_backup
from grader.workflows.course.configuring import courses_home, create_course, known_courses

if TYPE_CHECKING:
    from grader.web.course.app import CourseApp

pages = Blueprint("lobby", __name__)


class Lobby(Place):
    def __init__(self, courses: "CourseApp", offered: Path | None) -> None:
        super().__init__(courses.clock)
        self.courses, self.offered = courses, offered

    @property
    def course(self) -> Course:
        return Course()

    @property
    def url(self) -> None:
        return None

    @property
    def tolerance(self) -> float:
        return DEFAULT_TOLERANCE

    def frame(self) -> View:
        return {"title": words("course")["lobby"]["title"], "course": "", "has_practice": False, "course_bar": None}

    def practice(self) -> None:
        return None

    def require_lecturer(self) -> str:
        return (
            self.secret
            if is_same((request.view_args or {}).get("secret", ""), self.secret)
            else stop(403, "wrong-secret")
        )


@pages.route(f"{ENTRANCE_PATH}/<secret>", methods=["GET", "POST"])
def choose(secret: str) -> ResponseReturnValue:
    lobby = cast(Lobby, place())
    g.form_secret, request.max_content_length = lobby.require_lecturer(), MOST_LECTURER_BYTES
    require_form_token(secret)
    if request.method == "POST":
        with explained(), lobby.courses.alone():
            if lobby.courses.site is None:  # a double click makes one course
                lobby.courses.open(_chosen(lobby))
        return redirect(request.path, 303)
    known = [{"name": folder.name, "path": str(folder)} for folder in known_courses()]
    return course_page("lobby", "", known=known, address=request.path, where=str(lobby.offered or courses_home()))


def _chosen(lobby: Lobby) -> Path:
    action, name = request.form.get("action"), request.form.get("name", "").strip()[:200]
    if action == "create" and name:
        create_course(folder := lobby.offered or _free_folder(name), name)
        return folder
    if action == "restore":
        with uploaded("backup") as path:
            folder = lobby.offered or _free_folder((path or abort(400)).stem)
            restore(unpack_backup(path or abort(400), folder), folder, lobby.clock())
        return folder
    if text := request.form.get("path", "").strip().strip('"').replace("\0", ""):
        return Path(text).expanduser()
    raise InputError(Message("the course needs a name"))


def _free_folder(name: str) -> Path:
    stem = safe_name("-".join(re.findall(r"\w+", name))[:60] or "course")
    folders = (courses_home() / (stem if number == 1 else f"{stem}-{number}") for number in count(1))
    return next(folder for folder in folders if not folder.exists())
