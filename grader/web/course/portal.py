"""A student's one page for the semester. The token in the address is all that says who they are."""

from flask import Blueprint, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.course import members
from grader.course.members import Member
from grader.documents.views import View, person_view
from grader.errors import InputError
from grader.record import links
from grader.web.answer_views import total_view
from grader.web.course.site import course_site, opened
from grader.web.guards import is_same, turn_away
from grader.web.place import page, time_text, words
from grader.workflows.course.grades import gradebook_of
from grader.workflows.course.links import PORTAL_PATH as PORTAL_PATH
from grader.workflows.course.protocol import final_view
from grader.workflows.course.works import is_published, person_in, works_of
from grader.workflows.handing_in import standing_for_showing
from grader.workflows.links import STUDENT_PATH
from grader.workflows.live import ServedRun

pages = Blueprint("portal", __name__)


@pages.get("/")
def home() -> str:
    return page("home", error="", code="")


@pages.post("/")
def enter() -> ResponseReturnValue:
    """By the code for the semester, or by one that is printed on a sheet."""
    code = request.form.get("code", "")
    if token := members.token_for_code(opened().store, code):
        return redirect(url_for(".semester", token=token), 303)
    for run in opened().runs().values():
        if token := links.token_for_code(run.record, code):
            return redirect(f"{course_site().root}{STUDENT_PATH}/{token}", 303)
    return turn_away("wrong-code", code)


@pages.route(f"{STUDENT_PATH}/<path:rest>", methods=["GET", "POST"])
def unknown_link(rest: str) -> ResponseReturnValue:
    turn_away("wrong-link")


@pages.get(f"{PORTAL_PATH}/<token>")
def semester(token: str) -> str:
    present = (member for member in opened().known_members() if not member.has_left)
    member = next((member for member in present if is_same(token, member.link.token)), None) or turn_away("wrong-link")
    shown = [
        _work_view(run, person.id)
        for work in works_of(opened())
        if (run := work.run) and is_published(run) and (person := person_in(run, member))
    ]
    return page(
        "course/semester",
        say=words("course")["semester"],
        student=person_view(member.person),
        current=[one for one in shown if one["closure"] in (None, "not-open")],
        past=[one for one in shown if one["closure"] not in (None, "not-open")],
        final=_final_view(member),
    )


def _work_view(run: ServedRun, student: str) -> View:
    standing, assignment = standing_for_showing(run, student), run.assignment
    moment = assignment.opens if standing.closure == "not-open" else None if standing.closure else standing.deadline
    return {
        "title": assignment.settings.title,
        "url": f"{course_site().root}{STUDENT_PATH}/{links.link_of(run.record, student).token}",
        "closure": standing.closure,
        "moment": time_text(assignment.local(moment)) if moment else "",
        "has_answers": standing.ledger.is_present,
        "total": total_view(run.results(only={student})[0]) if standing.sees_marks else None,
    }


def _final_view(member: Member) -> View | None:
    if not course_site().settings.final.released:
        return None
    try:
        book = gradebook_of(opened(), only=member)
    except InputError:  # the lecturer's pages tell of it
        return None
    return final_view(book.lines[0], book, opened().course)
