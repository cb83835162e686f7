"""One run on the web."""

from datetime import datetime
from functools import lru_cache
from pathlib import Path
from typing import cast
from urllib.parse import unquote, urlsplit

from flask import g, has_app_context, session

from grader.documents.views import View
from grader.files.course import Course
from grader.web.place import Place, place, stop, time_text
from grader.workflows.live import LiveRun, ServedRun
from grader.workflows.practice import Practice, PracticeBank
from grader.workflows.run import Clock, Run, this_second


class Site(Place):
    def __init__(self, folder: Path, clock: Clock = this_second, live: LiveRun | None = None) -> None:
        super().__init__(clock)
        self.live = live or LiveRun(folder, clock)

    @property
    def run(self) -> ServedRun:
        """As the present request found it."""
        return cast(ServedRun, (has_app_context() and g.get("run")) or self.live.latest)

    @property
    def course(self) -> Course:
        return self.run.course

    @property
    def url(self) -> str | None:
        return self.run.assignment.settings.url

    @property
    def tolerance(self) -> float:
        return self.run.assignment.settings.tolerance

    @property
    def prefix(self) -> str:
        """The path of the assignment's `url`, under which every page lives."""
        return prefix_of(self.url)

    def frame(self) -> View:
        settings = self.run.assignment.settings
        return {
            "title": settings.title,
            "course": self.run.printed_assignment.settings.heading.course,
            "has_practice": settings.practice,
            "course_bar": None,
        }

    def practice(self) -> PracticeBank | None:
        return _practice(self.run) if self.run.assignment.settings.practice else None

    def require_lecturer(self) -> str:
        return self.secret if session.get("lecturer") else stop(403, "wrong-secret")

    def close(self) -> None:
        self.jobs.close()
        self.live.record.close()


@lru_cache(maxsize=1)
def _practice(run: Run) -> Practice:
    return Practice(run)


def prefix_of(url: str | None) -> str:
    return unquote(urlsplit(url or "").path)


def site() -> Site:
    return cast(Site, place())


def served() -> ServedRun:
    return site().run


def moment_text(moment: datetime | None, seconds: bool = False) -> str:
    return time_text(served().assignment.local(moment), seconds) if moment else ""
