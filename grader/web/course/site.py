"""A course on the web, and its runs as they stand in it."""

import re
from pathlib import Path
from typing import cast
from urllib.parse import quote

from flask import abort, flash, redirect, request

from grader.bank.assignment import DEFAULT_TOLERANCE
from grader.course.access import is_signed_in
from grader.course.settings import CourseSchema
from grader.documents.views import View
from grader.errors import InputError
from grader.files.course import Course
from grader.files.translation import translated
from grader.files.wording import fill
from grader.web.app import cookie_name
from grader.web.lecturer import lecturer_view
from grader.web.place import LECTURER_PATH, Place, page, place, stop, words
from grader.web.site import Site, prefix_of
from grader.web.throttle import Throttle
from grader.workflows.course.opened import OpenCourse
from grader.workflows.course.practising import CoursePractice
from grader.workflows.course.works import is_published, work_named
from grader.workflows.jobs import Job
from grader.workflows.live import LiveRun
from grader.workflows.practice import PracticeBank
from grader.workflows.run import Clock

RUNS_PATH = "/w"
_MOST_GUESSES, _MOST_GUESSES_IN_ALL = 5, 30  # of the password, in a minute


class CourseSite(Place):
    def __init__(self, folder: Path, clock: Clock) -> None:
        super().__init__(clock)
        self.opened = OpenCourse(folder, clock)
        self.guesses, self.all_guesses = Throttle(_MOST_GUESSES), Throttle(_MOST_GUESSES_IN_ALL)
        self.sign_in_cookie = f"{cookie_name(folder)}-in"
        self._practice, self._settings = CoursePractice(self.opened), CourseSchema()

    @property
    def settings(self) -> CourseSchema:
        """As last readable, so that a slip in course.yaml stops no hand-in. The lecturer's pages tell of it."""
        try:
            self._settings = self.opened.settings
        except InputError:
            return self._settings
        return self._settings

    @property
    def course(self) -> Course:
        return self.opened.course

    @property
    def url(self) -> str | None:
        return self.settings.url

    @property
    def tolerance(self) -> float:
        return DEFAULT_TOLERANCE

    @property
    def root(self) -> str:
        return quote(prefix_of(self.url))

    @property
    def cookie_path(self) -> str:
        return self.root or "/"

    @property
    def name(self) -> str:
        return self.settings.heading.course or self.opened.folder.name

    def frame(self) -> View:
        sections = words("course")["sections"]
        links = [
            {"name": name, "caption": caption, "url": self.root + LECTURER_PATH + f"/{name}" * (name != "home")}
            for name, caption in sections.items()
        ]
        bar = {"title": self.name, "links": links, "work": None}
        return {"title": self.name, "course": "", "has_practice": self.settings.practice, "course_bar": bar}

    def frame_of_job(self, job: Job) -> View:
        work = work_named(self.opened, job.subject)
        onward = work and {"title": work.title, "url": self.work_url(work.name, bool(work.run) and job.state == "done")}
        return {"frame": "web/course/page.html", "onward": onward, "section": "home"}

    def work_url(self, name: str, is_run: bool) -> str:
        """Of its run's pages, or of the page on which it is composed."""
        own = quote(name, safe="")
        return self.root + (f"{RUNS_PATH}/{own}{LECTURER_PATH}" if is_run else f"{LECTURER_PATH}/works/{own}")

    def practice(self) -> PracticeBank | None:
        return self._practice.current() if self.settings.practice else None

    def require_lecturer(self) -> str:
        token = request.cookies.get(self.sign_in_cookie, "")
        if not is_signed_in(self.opened.store, token, self.clock()):
            if request.method != "GET":
                stop(403, "signed-out")
            abort(redirect(f"{self.root}{LECTURER_PATH}/login", 303))
        return token

    def close(self) -> None:
        self.jobs.close()
        self.opened.close()


class MountedRun(Site):
    """It has the course's sign-in, practice, jobs and first page."""

    def __init__(self, within: CourseSite, name: str, live: LiveRun) -> None:
        super().__init__(live.record.folder, within.clock, live)
        self.within, self.name, self.throttle, self.jobs = within, name, within.throttle, within.jobs

    @property
    def course(self) -> Course:
        return self.within.course

    @property
    def url(self) -> str | None:
        return super().url or self.within.url

    @property
    def root(self) -> str:
        return self.within.root

    @property
    def cookie_path(self) -> str:
        return self.within.cookie_path

    def frame(self) -> View:
        settings, frame = self.run.assignment.settings, self.within.frame()
        work: View = {"url": self.within.work_url(self.name, False), "caption": words("course")["compose"]["tab"]}
        work |= {"is_published": is_published(self.run), "say": words("course")["publishing"]}
        course = settings.heading.course or self.within.settings.heading.course
        return frame | {"title": settings.title, "course": course, "course_bar": frame["course_bar"] | {"work": work}}

    def require_lecturer(self) -> str:
        return self.within.require_lecturer()


def course_site() -> CourseSite:
    return cast(CourseSite, place())


def opened() -> OpenCourse:
    return course_site().opened


def course_page(name: str, /, section: str, **view: object) -> str:
    """A page of the lecturer's, from templates/web/course/."""
    return page(f"course/{name}", **lecturer_view() | {"own": words("course"), "section": section} | view)


def tell(message: str, tone: str = "good", **values: object) -> None:
    """Show one of the course wording's `messages` on the next page."""
    flash(fill(words("course")["messages"][message], **values), tone)


def form_fault(error: InputError) -> str:
    """A form's value is refused as a line of the file that it would go into. The lecturer knows only its caption."""
    key = re.search(r"(\w+)\)$", error.place)
    caption = key and words("course")["keys"].get(key[1])
    return translated(InputError(error.fault, caption, remedy=error.remedy).message if caption else error.message)
