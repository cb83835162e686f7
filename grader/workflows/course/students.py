"""Changing the class in one place, for all assignments."""

import shutil
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path
from tempfile import TemporaryDirectory

from grader.classroom import Person
from grader.course.members import Member, reissue_link
from grader.errors import InputError
from grader.files.course import Course
from grader.files.wording import wording
from grader.files.yaml_editing import assign
from grader.messages import Message
from grader.record.links import issue_link
from grader.tables.roster import read_roster
from grader.tables.spelling import faculty_number, folded, looks_like_email, tidy
from grader.tables.writing import write_csv
from grader.workflows.build import MOST_STUDENTS
from grader.workflows.course.backup import set_aside
from grader.workflows.course.configuring import edit_settings
from grader.workflows.course.opened import OpenCourse
from grader.workflows.course.works import person_in
from grader.workflows.enrolling import is_respelt, same_people

_ROSTER_NAME = "roster.csv"
_LONGEST_DETAIL = 200


@dataclass(frozen=True)
class Difference:
    """How a class list stands to the course's students."""

    new: Sequence[Person]
    known_as: Mapping[str, str]  # by the listed number, the one that the student has had
    missing: Sequence[Person]


def difference(course: OpenCourse, roster: Sequence[Person]) -> Difference:
    present = [member.person for member in course.known_members() if not member.has_left]
    known_as = {listed.id: known.id for listed, known in same_people(roster, present)}
    listed, ids = {known_as.get(person.id, person.id) for person in roster}, {person.id for person in present}
    return Difference(
        [person for person in roster if known_as.get(person.id, person.id) not in ids],
        known_as,
        [person for person in present if person.id not in listed],
    )


def take_class_list(course: OpenCourse, roster: Sequence[Person], keep_missing: bool) -> None:
    """A detail that the new list lacks, such as the e-mail, stays as it was."""
    with course.editing:
        found, old = difference(course, roster), {one.person.id: one.person for one in course.known_members()}
        completed = [_completed(one, old.get(found.known_as.get(one.id, one.id))) for one in roster]
        known_as = {
            new.id: found.known_as[listed.id]
            for new, listed in zip(completed, roster, strict=True)
            if listed.id in found.known_as
        }
        _set_class(course, [*completed, *(found.missing if keep_missing else ())], known_as)


def change_student(course: OpenCourse, old: Member | None, new: Person | None) -> None:
    """Without `old` a late student joins, and without `new` one leaves."""
    with course.editing:
        others = [member.person for member in course.students() if not old or member.key != old.key]
        if new:
            new = _checked(new, others)
        _set_class(course, [*others, *filter(None, [new])], {new.id: old.person.id} if old and new else {})


def replace_links(course: OpenCourse, member: Member) -> None:
    """Those of the runs too, since the semester's page has shown them."""
    reissue_link(course.store, member)
    for run in course.runs().values():
        if person := person_in(run, member):
            issue_link(run.record, person.id)


def _completed(listed: Person, known: Person | None) -> Person:
    if not known:
        return listed
    number = known.id if is_respelt(listed, known) else listed.id
    return Person(number, listed.name or known.name, listed.group or known.group, listed.email or known.email)


def _checked(person: Person, others: Sequence[Person]) -> Person:
    name, group, email = (tidy(text)[:_LONGEST_DETAIL] for text in (person.name, person.group, person.email))
    number = faculty_number(person.id)[:_LONGEST_DETAIL] or email.lower()
    if email and not looks_like_email(email):
        raise InputError(
            Message("'{email}' is not an e-mail address", email=email), remedy=Message("Correct it, or leave it out.")
        )
    if not number:
        raise InputError(
            Message("a student needs a faculty number or an e-mail"), remedy=Message("Fill in one of them.")
        )
    if holder := next((other for other in others if folded(other.id) == folded(number)), None):
        fault = Message("{number} already belongs to {name}", number=number, name=holder.name or holder.id)
        raise InputError(fault, remedy=Message("Check the faculty number."))
    return Person(number, name, group, email)


def _set_class(course: OpenCourse, roster: Sequence[Person], known_as: Mapping[str, str]) -> None:
    """The list is written as a plain table, and taken as it then reads. The one before goes into the backups."""
    path = course.folder / _ROSTER_NAME
    rows = [wording(Course(), "course")["roster_header"], *((one.id, one.name, one.group, one.email) for one in roster)]
    if not roster:
        raise InputError(Message("the class would be empty"), remedy=Message("Add the other students first."))
    with TemporaryDirectory() as scratch:
        write_csv(trial := Path(scratch, _ROSTER_NAME), rows)
        read = read_roster(trial, {}, MOST_STUDENTS)[0]
    if lost := sorted({person.id for person in roster} - {person.id for person in read}):
        fault = Message("'{number}' cannot be a faculty number", number=lost[0])
        raise InputError(fault, remedy=Message("Check the faculty number."))
    if path.exists():
        shutil.copy(path, set_aside(course.folder, "roster", course.clock()))
    write_csv(path, rows)
    if course.roster_path != path:
        edit_settings(course, lambda data: assign(data, {"roster": _ROSTER_NAME}))
    course.follow(read, known_as)
