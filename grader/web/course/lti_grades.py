"""Which grades have arrived in Moodle, and why the others have not."""

from flask import redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.lti.scores import all_columns, doubt_all, hurry
from grader.documents.views import View
from grader.files.translation import translated
from grader.files.wording import fill
from grader.web.course.lti_launch import tool
from grader.web.course.lti_setup import lti_page, tell
from grader.web.course.site import course_site, opened
from grader.web.lecturer import name_of, private_pages
from grader.web.place import arrival, time_text, words
from grader.workflows.course.lti.joining import name_in
from grader.workflows.course.lti.owed import Line
from grader.workflows.course.works import works_of
from grader.workflows.live import ServedRun

pages = private_pages("lti_grades")


@pages.get("/moodle/grades")
def overview() -> str:
    lines, placed = tool().courier.books.lines(), set(all_columns(opened().store).values())
    works = [
        {
            "title": work.title,
            "url": course_site().work_url(work.name, True),
            "is_placed": work.name in placed,
        }
        | _deliveries_view(run, [line for line in lines if line.run == work.name])
        for work in works_of(opened())
        if (run := work.run) and not work.is_export
    ]
    return lti_page(
        "grades",
        platform=bool(tool().platform),
        works=works,
        lost=sorted(placed - opened().runs().keys()),
        troubles=[translated(trouble) for trouble in tool().courier.troubles],
    )


@pages.post("/moodle/grades")
def send() -> ResponseReturnValue:
    if request.form.get("what") == "all":
        doubt_all(opened().store)
    hurry(opened().store, arrival())
    tool().courier.read_lists_soon()
    tell("sending")
    return redirect(url_for(".overview"), 303)


def _deliveries_view(run: ServedRun, lines: list[Line]) -> View:
    """Students who wait for one reason are listed together."""
    say, waiting = words("lti")["grades"], [line for line in lines if not line.has_arrived]
    by_reason: dict[str, list[Line]] = {}
    for line in waiting:
        by_reason.setdefault(_reason(line), []).append(line)
    groups = [
        {
            "reason": reason,
            "students": [fill(say["student" if line.score else "withdrawal"], name=_name(line)) for line in own],
            "next_try": time_text(run.assignment.local(min(tries)))
            if (tries := [line.failure.next_try for line in own if line.cell and line.failure])
            else "",
        }
        for reason, own in by_reason.items()
    ]
    return {"arrived": len(lines) - len(waiting), "waiting": len(waiting), "groups": groups}


def _reason(line: Line) -> str:
    say = words("lti")["grades"]
    if not line.cell:
        return str(say["not_enrolled" if line.user else "no_user"])
    return translated(line.failure.trouble) if line.failure else str(say["queued"])


def _name(line: Line) -> str:
    return name_of(line.member.person) if line.member else name_in(line.user.profile) if line.user else ""
