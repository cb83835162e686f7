"""An assignment's own page: its problems, points and dates, and building, showing and exporting it."""

from functools import partial
from typing import Any

from flask import abort, current_app, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.documents.views import points_text
from grader.errors import InputError
from grader.files.translation import translated
from grader.files.writing import write_bytes
from grader.web.course.assignment_form import apply_form, edition_of, entry_views, field_values
from grader.web.course.site import course_page, course_site, form_fault, opened, tell
from grader.web.downloads import made
from grader.web.jobs import started
from grader.web.lecturer import explained, private_pages
from grader.workflows.course import composing
from grader.workflows.course.producing import build_work, export_work, sample_sheet
from grader.workflows.course.weighing import leave_out
from grader.workflows.course.works import Work, is_published, set_published, work_named
from grader.workflows.export import FORMATS

pages = private_pages("compose")
_MOST_EXPORTED = 1000


@pages.get("/new")
def offer() -> str:
    starters = [
        {"name": name, "title": one.settings.title, "is_paper": one.settings.hand_in == "paper"}
        | {"problems": sum(entry.pick for entry in one.settings.problems)}
        for name, one in composing.starters().items()
    ]
    return course_page("new", "home", starters=starters)


@pages.post("/new")
def create() -> ResponseReturnValue:
    stem = request.form.get("starter", "")
    return _to(composing.new_from(opened(), composing.starters().get(stem) or abort(400), stem))


@pages.get("/works/<name>")
def form(name: str) -> str:
    return _page(_work(name))


@pages.post("/works/<name>")
def save(name: str) -> ResponseReturnValue:
    """Every button of the form saves it first. A built assignment is built again, or its run would not hear of it."""
    work, action = _work(name), request.form.get("action", "save")
    if request.form.get("edition") != edition_of(work):
        tell("edited-meanwhile", "bad")
        return _to(name)

    def change(data: Any) -> None:
        apply_form(data, work, request.form, action)

    try:
        composing.edit(opened(), work, change)
    except InputError as error:
        return _page(work, error), 422
    if action == "build" or (work.run and not work.is_export and _work(name).is_edited):
        return started("build", name, partial(build_work, opened().folder, name))
    if action == "bank":
        return redirect(url_for("bank.listing", work=name), 303)
    if action == "sample":
        return redirect(url_for(".sample", name=name), 303)
    tell("saved")
    return _to(name)


@pages.get("/works/<name>/sample.pdf")
def sample(name: str) -> ResponseReturnValue:
    path = _work(name).path or abort(404)
    return made("sample.pdf", lambda file: write_bytes(file, sample_sheet(opened(), path)), is_shown=True)


@pages.post("/works/<name>/publish")
def publish(name: str) -> ResponseReturnValue:
    is_shown = request.form.get("shown") == "yes"
    set_published(_work(name).run or abort(404), is_shown)
    tell("published" if is_shown else "hidden")
    return redirect(course_site().work_url(name, True), 303)


@pages.post("/works/<name>/export")
def export(name: str) -> ResponseReturnValue:
    lms, variants = request.form.get("format", ""), request.form.get("variants", 0, int)
    if lms not in FORMATS or not 1 <= variants <= _MOST_EXPORTED:
        abort(400)
    return started(
        "export", name, partial(export_work, opened().folder, name, _work(name).path or abort(404), lms, variants)
    )


@pages.post("/works/<name>/discard")
def discard(name: str) -> ResponseReturnValue:
    work, keep_file = _work(name), request.form.get("keep") == "file"
    with explained(), current_app.extensions["courses"].alone():
        if course_site().jobs.is_busy:
            tell("busy", "bad")
            return _to(name)
        composing.discard_work(opened(), work, keep_file)
        if not (keep_file and work.path):
            leave_out(opened(), work)
            tell("discarded", title=work.title)
            return redirect(url_for("home.overview"), 303)
    return _to(name)


def _page(work: Work, refusal: InputError | None = None) -> str:
    fault = refusal or work.fault
    try:
        entries, total = entry_views(work, opened().course)
    except InputError as error:
        entries, total, fault = [], None, fault or error
    typed = request.form.to_dict() if refusal else {}
    return course_page(
        "compose",
        "home",
        work={"name": work.name, "title": work.title, "url": course_site().work_url(work.name, False)},
        run_url=course_site().work_url(work.name, True) if work.run else "",
        is_export=work.is_export,
        is_edited=work.is_edited,
        is_published=bool(work.run and is_published(work.run)),
        has_file=work.path is not None,
        fault=form_fault(refusal) if refusal else translated(fault.message) if fault else "",
        edition=edition_of(work),
        values=work.assignment and not work.fault and field_values(work.assignment) | typed,
        entries=entries,
        total=points_text(total) if total else "",
        students=sum(not member.has_left for member in opened().known_members()),
        formats={name: translated(one.caption) for name, one in FORMATS.items()},
    )


def _work(name: str) -> Work:
    return work_named(opened(), name) or abort(404)


def _to(name: str) -> ResponseReturnValue:
    return redirect(course_site().work_url(name, False), 303)
