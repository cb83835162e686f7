"""The class, and one student across all assignments."""

from functools import partial

from flask import abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.classroom import Person
from grader.course.entered import set_admission
from grader.course.members import Member
from grader.documents.views import View, person_view
from grader.files.translation import translated
from grader.web.answer_views import total_view
from grader.web.course.site import course_page, course_site, opened, tell
from grader.web.downloads import made
from grader.web.jobs import started
from grader.web.lecturer import explained, name_of, private_pages
from grader.web.place import public_address
from grader.workflows.course.grades import gradebook_of
from grader.workflows.course.links import address_of, write_course_links
from grader.workflows.course.protocol import final_view
from grader.workflows.course.students import change_student, replace_links
from grader.workflows.course.updating import update_runs

pages = private_pages("students")
_DETAILS = ("id", "name", "group", "email")


@pages.get("/students")
def everyone() -> str:
    with explained():
        opened().members()
    views = [member_view(member) for member in opened().known_members()]
    return course_page(
        "students",
        "students",
        notices=[translated(text) for text in opened().roster_notices],
        rows=[view for view in views if not view["has_left"]],
        left=[view for view in views if view["has_left"]],
        groups=sorted({view["group"] for view in views if not view["has_left"]} - {""}),
    )


@pages.post("/students")
def add() -> ResponseReturnValue:
    with explained():
        change_student(opened(), None, person := _posted_person())
        tell("joined", student=name_of(person))
        return after_change()
    return redirect(url_for(".everyone"), 303)


@pages.get("/students/<int:key>")
def one(key: int) -> str:
    member, book = _member(key), gradebook_of(opened(), only=_member(key))
    [line] = book.lines
    works = [
        {
            "title": work.title,
            "url": f"{course_site().work_url(work.name, True)}/students/{result.sheet.person.code}",
            "total": total_view(result),
        }
        for work in book.works
        if (result := line.results.get(work.name))
    ]
    return course_page(
        "student",
        "students",
        student=member_view(member),
        link=(address_of(member, public_address()), member.link.code),
        works=works,
        final=final_view(line, book, opened().course),
        admission={True: "yes", False: "no", None: "rule"}[line.admission],
        is_admitted=line.final.is_admitted,
    )


@pages.post("/students/<int:key>")
def change(key: int) -> ResponseReturnValue:
    member, action = _member(key), request.form.get("action")
    with explained():
        if action == "link":
            replace_links(opened(), member)
            tell("relinked")
        elif action == "admission":
            set_admission(opened().store, key, {"yes": True, "no": False}.get(request.form.get("admission", "")))
            tell("saved")
        else:
            new = None if action == "leave" else member.person if action == "return" else _posted_person()
            change_student(opened(), member, new)
            tell({"leave": "left", "return": "joined"}.get(action or "", "saved"), student=name_of(member.person))
            return after_change()
    return redirect(url_for(".one", key=key), 303)


@pages.post("/students/update")
def after_change() -> ResponseReturnValue:
    if opened().run_names() and any(member.pending for member in opened().members()):
        return started("class", "", partial(update_runs, opened().folder))
    return redirect(url_for("students.everyone"), 303)


@pages.get("/students/links.xlsx")
def links() -> ResponseReturnValue:
    return made("links.xlsx", lambda path: write_course_links(path, opened(), public_address()))


def member_view(member: Member) -> View:
    own = {"email": member.person.email, "has_left": member.has_left, "url": url_for("students.one", key=member.key)}
    return person_view(member.person) | own


def _member(key: int) -> Member:
    return next((member for member in opened().members() if member.key == key), None) or abort(404)


def _posted_person() -> Person:
    number, name, group, email = (request.form.get(detail, "").strip() for detail in _DETAILS)
    return Person(number, name, group, email)
