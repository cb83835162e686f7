"""Teachers in a list from Moodle, whose download holds everyone in the course and does not say who is who."""

import re
from collections import Counter
from collections.abc import Callable, Sequence

from grader.classroom import Person
from grader.errors import first_few
from grader.messages import Message, joined
from grader.tables.cells import Row
from grader.tables.class_lists.entries import has_title
from grader.tables.layout import Layout

_ROLE_HEADER = re.compile(r"рол[яи]|roles?", re.IGNORECASE)
_STAFF = re.compile(r"преподавател|учител|асистент|лектор|мениджър|teacher|manager|instructor|\bta\b", re.IGNORECASE)
_STUDENT = re.compile(r"студент|ученик|курсист|student|learner", re.IGNORECASE)
_STAFF_ADDRESS = re.compile(r"(?:teacher|lecturer|admin|prof|doc)(?![a-z])", re.IGNORECASE)
_FACULTY_NUMBER = re.compile(r"[^@]*\d{4}[^@]*")
_MOODLE_COLUMNS = {"first-name", "last-name", "email"}
_MOST_SUSPECTS = 5


def role_column(layout: Layout) -> int | None:
    return next((column for column, text in enumerate(layout.header.texts) if _ROLE_HEADER.fullmatch(text)), None)


def is_staff(row: Row, column: int) -> bool:
    return bool(_STAFF.search(role := row.cell(column).text)) and not _STUDENT.search(role)


def is_participants_list(layout: Layout) -> bool:
    return _MOODLE_COLUMNS <= layout.columns.keys() <= {*_MOODLE_COLUMNS, "number", "group", "ignore"}


def teacher_warning(people: Sequence[Person]) -> Message | None:
    """None where all look alike and have faculty numbers, which teachers have not."""
    signs: list[Callable[[Person], object]] = [  # in which a teacher differs from most students
        lambda person: bool(_FACULTY_NUMBER.fullmatch(person.id)),
        lambda person: bool(person.group),
        lambda person: person.email.lower().rpartition("@")[2],
        lambda person: bool(re.search(r"\d", person.email.partition("@")[0])),
    ]
    are_numbered = all(_FACULTY_NUMBER.fullmatch(person.id) for person in people)
    odd = Counter(2 * [person for person in people if has_title(person.name) or _STAFF_ADDRESS.match(person.email)])
    for sign in () if are_numbered else signs:
        usual, count = Counter(map(sign, people)).most_common(1)[0]
        if 2 * count > len(people) and usual:
            odd.update(person for person in people if sign(person) != usual)
    if not odd and (are_numbered or len(people) == 1):
        return None
    most = max(odd.values(), default=0)
    suspects = [f"{person.name} ({person.email})" for person, count in odd.items() if count == most]
    text = Message("Moodle's list of participants includes teachers, and does not say who they are.")
    likely = Message("Most likely: {names}.", names=first_few(suspects)) if 0 < len(suspects) <= _MOST_SUSPECTS else ""
    remedy = Message("Delete their rows, or in Moodle filter the participants by the role Student before downloading.")
    return joined((text, likely, remedy))
