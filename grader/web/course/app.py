"""The WSGI application of a course. It sends each request to the course's pages, a run's, or the choice of a course."""

import re
import secrets
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from threading import Condition
from wsgiref.types import StartResponse, WSGIEnvironment

from flask import Flask, Response

from grader.errors import InputError
from grader.files.course import Course
from grader.files.wording import wording
from grader.record.links import student_with_token
from grader.web import assets, jobs, practice
from grader.web.app import add_run_pages, configure, take_prefix
from grader.web.course import (
    access,
    bank,
    class_list,
    columns,
    compose,
    grades,
    guide,
    home,
    lobby,
    lti_grades,
    lti_launch,
    lti_setup,
    lti_students,
    mail,
    mail_account,
    mail_preview,
    portal,
    rules,
    settings,
    students,
)
from grader.web.course.editor import files as problem_files
from grader.web.course.editor import form as editor
from grader.web.course.hosts import LOOPBACK, is_ours
from grader.web.course.site import RUNS_PATH, CourseSite, MountedRun
from grader.web.guards import with_safe_headers
from grader.web.place import LECTURER_PATH, PLACE_KEY
from grader.web.site import prefix_of
from grader.workflows.course.lti.tool import Tool
from grader.workflows.links import STUDENT_PATH
from grader.workflows.run import Clock, this_second

_PAGES = (
    assets,
    practice,
    portal,
    access,
    jobs,
    home,
    students,
    class_list,
    bank,
    editor,
    problem_files,
    compose,
    grades,
    rules,
    columns,
    mail,
    mail_account,
    mail_preview,
    settings,
    lti_launch,
    lti_setup,
    lti_students,
    lti_grades,
    guide,
)
_OWN_PATHS = (LECTURER_PATH, f"{portal.PORTAL_PATH}/", f"{lti_launch.LTI_PATH}/", "/static/", "/practice")
_PATIENCE_SECONDS = 60


class CourseApp:
    """Until a course is open, it offers to make or choose one; `offered` is where to make it."""

    def __init__(
        self, folder: Path | None, clock: Clock = this_second, host: str = LOOPBACK[0], offered: Path | None = None
    ) -> None:
        self.clock, self.host = clock, host
        self.lobby = lobby.Lobby(self, offered)
        self.secret = self.lobby.secret
        self.site: CourseSite | None = None
        self.tool: Tool | None = None
        self._mounted: dict[str, MountedRun] = {}
        self._run_of_link: dict[str, str] = {}
        self._changing, self._requests, self._is_paused = Condition(), 0, False
        self.pages, self.run_pages, self.lobby_pages = apps = [Flask(__name__, static_folder=None) for _ in range(3)]
        key = secrets.token_bytes(32)
        for app in apps:
            configure(app, self.lobby, folder or Path(), key)
            app.extensions["courses"] = self
        add_run_pages(self.run_pages)
        for app in (self.pages, self.run_pages):
            app.after_request(lti_launch.framed_by_platform)
        for module in _PAGES:
            self.pages.register_blueprint(module.pages)
        self.pages.register_blueprint(access.private)
        for module in (assets, lobby):
            self.lobby_pages.register_blueprint(module.pages)
        if folder:
            self.open(folder)

    def open(self, folder: Path) -> CourseSite:
        site = CourseSite(folder, self.clock)
        self.tool = Tool(site.opened)
        site.secret, self.site, self._mounted = self.secret, site, {}
        return site

    def close(self) -> None:
        if self.tool:
            self.tool.close()
        if self.site:
            self.site.close()

    @contextmanager
    def alone(self) -> Iterator[None]:
        """From inside a request: all others have ended, and new ones wait."""
        with self._changing:
            self._requests -= 1
            self._changing.wait_for(lambda: not self._is_paused)
            self._is_paused = True
            self._changing.wait_for(lambda: not self._requests, _PATIENCE_SECONDS)
        try:
            yield
        finally:
            with self._changing:
                self._is_paused, self._requests = False, self._requests + 1
                self._changing.notify_all()

    def __call__(self, environ: WSGIEnvironment, start_response: StartResponse) -> Iterable[bytes]:
        with self._changing:
            self._changing.wait_for(lambda: not self._is_paused)
            self._requests += 1
        try:
            if not is_ours(environ.get("HTTP_HOST", ""), self.host, self.site):
                refusal = Response(wording(Course(), "web")["errors"]["wrong-host"], 421, mimetype="text/plain")
                return with_safe_headers(refusal)(environ, start_response)
            environ["SCRIPT_NAME"] = ""
            return (self._route(environ, self.site) if self.site else self.lobby_pages)(environ, start_response)
        finally:
            with self._changing:
                self._requests -= 1
                self._changing.notify_all()

    def _route(self, environ: WSGIEnvironment, site: CourseSite) -> Flask:
        environ[PLACE_KEY] = site
        take_prefix(environ, prefix_of(site.url))
        path = environ["PATH_INFO"].encode("latin-1").decode(errors="replace")
        if found := re.match(f"{RUNS_PATH}/([^/]+){LECTURER_PATH}", path):
            if found[1] in site.opened.run_names():
                take_prefix(environ, f"{RUNS_PATH}/{found[1]}")
                return self._mount(environ, site, found[1])
        elif not self._is_own_page(path):
            return self._route_link(environ, site)
        return self.pages

    def _is_own_page(self, path: str) -> bool:
        return path == "/" or path.startswith(_OWN_PATHS)

    def _route_link(self, environ: WSGIEnvironment, site: CourseSite) -> Flask:
        """A run's own link, also under the address that the run had when it was served alone."""
        if (name := self._run_of_link.get(_token_in(environ))) and site.opened.is_open(name):
            return self._mount(environ, site, name)  # whose pages check the token again
        runs, own = site.opened.runs(), prefix_of(site.url)
        prefixes = {prefix_of(run.assignment.settings.url).removeprefix(own) for run in runs.values()} - {""}
        for prefix in sorted(prefixes, key=len, reverse=True):
            if take_prefix(trial := dict(environ), prefix):
                environ.update(trial)
                break
        if token := _token_in(environ):
            for name, run in runs.items():
                if student_with_token(run.record, token):
                    self._run_of_link[token] = name
                    return self._mount(environ, site, name)
        return self.pages

    def _mount(self, environ: WSGIEnvironment, site: CourseSite, name: str) -> Flask:
        try:
            environ[PLACE_KEY] = self.mounted(site, name)
        except InputError:  # the course's first page says what is wrong with it
            return self.pages
        return self.run_pages

    def mounted(self, site: CourseSite, name: str) -> MountedRun:
        live = site.opened.live(name)
        if name not in self._mounted or self._mounted[name].live is not live:
            self._mounted[name] = MountedRun(site, name, live)
        return self._mounted[name]


def _token_in(environ: WSGIEnvironment) -> str:
    found = re.match(f"{STUDENT_PATH}/([0-9a-f]+)", environ["PATH_INFO"])
    return found[1] if found else ""
