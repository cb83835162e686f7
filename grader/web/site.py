"""What all requests share, and what every page is made with."""

import secrets
from collections.abc import Iterable
from datetime import datetime
from pathlib import Path
from typing import Any, NoReturn, cast
from urllib.parse import unquote, urlsplit

from flask import abort, current_app, g, make_response, request

from grader.documents.templating import render_template
from grader.files.wording import fill, wording
from grader.web.throttle import Throttle
from grader.workflows.live import LiveRun, ServedRun
from grader.workflows.run import Clock, this_second


class Site:
    def __init__(self, folder: Path, clock: Clock = this_second) -> None:
        self.live = LiveRun(folder, clock)
        self.clock = clock
        self.secret = secrets.token_hex(16)  # the lecturer's; it is kept nowhere
        self.throttle = Throttle()

    @property
    def prefix(self) -> str:
        """The path of the assignment's `url`, under which every page lives."""
        return unquote(urlsplit(self.live.latest.assignment.settings.url or "").path)

    def close(self) -> None:
        self.live.record.close()


def site() -> Site:
    return cast(Site, current_app.extensions["site"])


def served() -> ServedRun:
    """The run as this request found it."""
    return cast(ServedRun, g.get("run") or site().live.latest)


def arrival() -> datetime:
    """When this request came, which is what a deadline is compared with."""
    return cast(datetime, g.arrival)


def public_address() -> str:
    return served().assignment.settings.url or request.url_root.rstrip("/")


def words(area: str = "web") -> dict[str, Any]:
    return wording(served().course, area)


def moment_text(moment: datetime | None, seconds: bool = False) -> str:
    if moment is None:
        return ""
    local = served().assignment.local(moment)
    return fill(words()["moment"], date=f"{local:%d.%m.%Y}", time=local.strftime("%H:%M:%S" if seconds else "%H:%M"))


def posted_texts(labels: Iterable[str]) -> dict[str, str]:
    """The form's answers, for those labels that it has."""
    return {label: request.form[label].strip() for label in labels if label in request.form}


def page(name: str, /, **view: object) -> str:
    """Fill in templates/web/<name>.html."""
    settings = served().assignment.settings
    return render_template(
        served().course,
        f"web/{name}.html",
        words=words(),
        sheet_words=words("sheet"),
        root=request.script_root,
        title=settings.title,
        course=settings.heading.course,
        has_practice=settings.practice,
        **view,
    )


def stop(status: int, message: str) -> NoReturn:
    """End the request with the page that says `message`, a key of the wording's `errors`."""
    abort(make_response(page("message", message=words()["errors"][message]), status))
