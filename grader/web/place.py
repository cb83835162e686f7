"""What a request is served by, a run or a course, and what every page is made with."""

import secrets
from abc import ABC, abstractmethod
from collections.abc import Iterable
from datetime import datetime
from typing import Any, NoReturn, cast

from flask import abort, current_app, g, has_request_context, make_response, request

from grader.documents.templating import render_template
from grader.documents.views import View
from grader.files.course import Course
from grader.files.wording import fill, wording
from grader.web.throttle import Throttle
from grader.workflows.jobs import Job, Jobs
from grader.workflows.practice import PracticeBank
from grader.workflows.run import Clock

LECTURER_PATH = "/lecturer"
PLACE_KEY = "sbornik.place"  # in a request's environment, where one application serves several


class Place(ABC):
    def __init__(self, clock: Clock) -> None:
        self.clock = clock
        self.secret = secrets.token_hex(16)  # of the lecturer's link; it is kept nowhere
        self.throttle, self.jobs = Throttle(), Jobs()

    @property
    @abstractmethod
    def course(self) -> Course:
        """Whose templates and wording the pages use."""

    @property
    @abstractmethod
    def url(self) -> str | None:
        """Where students reach it."""

    @property
    @abstractmethod
    def tolerance(self) -> float: ...

    @abstractmethod
    def frame(self) -> View:
        """What every page shows: `title`, `course`, `has_practice`."""

    @abstractmethod
    def practice(self) -> PracticeBank | None: ...

    @abstractmethod
    def require_lecturer(self) -> str:
        """End the request unless it is the lecturer's. Returns the secret that their forms' token follows from."""

    def frame_of_job(self, job: Job) -> View:
        """The `frame` that a job's page stands in, and where it leads `onward`."""
        return {"frame": "web/lecturer/page.html", "onward": None, "section": "files"}

    @property
    def root(self) -> str:
        """The path of the first page, the static files and practice."""
        return request.script_root

    @property
    def cookie_path(self) -> str:
        return self.root + LECTURER_PATH


def place() -> Place:
    mounted = request.environ.get(PLACE_KEY) if has_request_context() else g.get("place")
    return cast(Place, mounted or current_app.extensions["site"])


def arrival() -> datetime:
    """When this request came, which is what a deadline is compared with."""
    return cast(datetime, g.arrival)


def public_address() -> str:
    return place().url or request.host_url.rstrip("/") + place().root


def words(area: str = "web") -> dict[str, Any]:
    return wording(place().course, area)


def time_text(local: datetime, seconds: bool = False) -> str:
    return fill(words()["moment"], date=f"{local:%d.%m.%Y}", time=local.strftime("%H:%M:%S" if seconds else "%H:%M"))


def posted_texts(labels: Iterable[str]) -> dict[str, str]:
    """The form's answers, for those labels that it has. Ticked options come as a list: 1, 4."""
    posted = {label: request.form.getlist(label) for label in labels if label in request.form}
    return {
        label: ", ".join(filter(None, map(str.strip, texts))).replace("\r\n", "\n") for label, texts in posted.items()
    }


def page(name: str, /, **view: object) -> str:
    """Fill in templates/web/<name>.html."""
    common = {"words": words(), "sheet_words": words("sheet"), "root": place().root, **place().frame()}
    return render_template(place().course, f"web/{name}.html", **common | view)


def stop(status: int, message: str) -> NoReturn:
    """End the request with the page that says `message`, a key of the wording's `errors`."""
    abort(make_response(page("message", message=words()["errors"][message]), status))
