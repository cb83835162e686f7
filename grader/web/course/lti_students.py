"""Moodle's class list, and who there is who here."""

from flask import abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.lti.users import User, all_users
from grader.course.members import Member
from grader.documents.views import View
from grader.web.course.class_list import understood_page
from grader.web.course.lti_launch import tool
from grader.web.course.lti_setup import lti_page, tell
from grader.web.course.site import opened
from grader.web.course.students import member_view
from grader.web.lecturer import explained, name_of, private_pages
from grader.workflows.course.lti import joining

pages = private_pages("lti_students")


@pages.get("/moodle/students")
def everyone() -> str:
    with explained():
        opened().members()
    users, students = joining.joined_users(opened()), joining.Class(opened().known_members())
    taken = {user.member for user in users}
    return lti_page(
        "students",
        platform=bool(tool().platform),
        unjoined=[
            _user_view(user, students.pointed_to(user.profile))
            for user in sorted(users, key=lambda user: not user.has_launched)
            if user.member is None and user.is_enrolled
        ],
        joined=[_user_view(user, [students.by_key[user.member]]) for user in users if user.member in students.by_key],
        free=[member_view(one) for one in students.by_key.values() if one.key not in taken and not one.has_left],
    )


@pages.post("/moodle/students/list")
def understood() -> ResponseReturnValue:
    """Shown and accepted like an uploaded list."""
    with explained():
        tool().read_class_list()
        return understood_page(*joining.as_class_list(opened()), "moodle")
    return redirect(url_for(".everyone"), 303)


@pages.post("/moodle/students")
def change() -> ResponseReturnValue:
    asked = request.form.get("user")
    user = next((user for user in all_users(opened().store) if user.profile.id == asked), None) or abort(404)
    with explained():
        if "number" in request.form:
            member = joining.join(opened(), user, request.form["number"])
            tell("joined", user=joining.name_in(user.profile), student=name_of(member.person))
        elif user.member is not None:
            joining.part(opened(), user)
            tell("parted-relinked" if user.has_launched else "parted", user=joining.name_in(user.profile))
    return redirect(url_for(".everyone"), 303)


def _user_view(user: User, members: list[Member]) -> View:
    return {
        "id": user.profile.id,
        "name": joining.name_in(user.profile),
        "details": [detail for detail in (user.profile.number, user.profile.email) if detail],
        "has_launched": user.has_launched,
        "is_enrolled": user.is_enrolled,
        "members": [member_view(member) for member in dict.fromkeys(members)],
    }
