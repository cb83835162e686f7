"""A class list, uploaded or pasted, shown as it was understood before it is accepted."""

import json
from pathlib import Path
from tempfile import TemporaryDirectory

from flask import abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.classroom import Notice, Person
from grader.documents.views import person_view
from grader.errors import InputError
from grader.files.translation import translated
from grader.messages import Message
from grader.tables.roster import read_roster, roster_summary
from grader.web.bodies import MOST_UPLOAD_BYTES
from grader.web.course.site import course_page, opened, tell
from grader.web.course.students import after_change
from grader.web.lecturer import explained, private_pages, uploaded
from grader.web.place import words
from grader.workflows.build import MOST_STUDENTS
from grader.workflows.course.students import difference, take_class_list

pages = private_pages("class_list", MOST_UPLOAD_BYTES)
_MOST_NOTICES = 100


@pages.post("/students/list")
def understood() -> ResponseReturnValue:
    with explained():
        return understood_page(*_read(), "students")
    return redirect(url_for("students.everyone"), 303)


@pages.post("/students/accept")
def accept() -> ResponseReturnValue:
    try:
        people = [
            Person(str(number), str(name), str(group), str(email))
            for number, name, group, email in map(json.loads, request.form.getlist("student"))
        ]
    except (ValueError, TypeError, LookupError):
        abort(400)
    with explained():
        take_class_list(opened(), people, keep_missing=request.form.get("missing") != "leave")
        tell("class-taken", count=len(opened().students()))
        return after_change()
    return redirect(url_for("students.everyone"), 303)


def understood_page(people: list[Person], notices: list[Notice], section: str) -> str:
    found = difference(opened(), people)
    new = {person.id for person in found.new}
    rows = [
        person_view(person)
        | {"email": person.email, "is_new": person.id in new, "was": found.known_as.get(person.id, "")}
        | {"value": json.dumps([person.id, person.name, person.group, person.email], ensure_ascii=False)}
        for person in people
    ]
    return course_page(
        "class-list",
        section,
        summary=translated(roster_summary(people)),
        notices=[translated(notice.text) for notice in notices[:_MOST_NOTICES]],
        more_notices=max(len(notices) - _MOST_NOTICES, 0),
        rows=rows,
        is_first=len(new) == len(people) and not found.missing,
        missing=[person_view(person) for person in found.missing],
    )


def _read() -> tuple[list[Person], list[Notice]]:
    with uploaded("list") as path:
        if path:
            return read_roster(path, {}, MOST_STUDENTS)
    if not (text := request.form.get("pasted", "")).strip():
        raise InputError(Message("there is no list"), remedy=Message("Choose its file, or paste it."))
    with TemporaryDirectory() as scratch:
        path = Path(scratch, words("course")["class_list"]["pasted_name"])
        path.write_bytes(text.encode("utf-8-sig"))
        try:
            return read_roster(path, {}, MOST_STUDENTS)
        except InputError as error:
            raise InputError(error.fault, path.name, error.place, error.remedy) from None
