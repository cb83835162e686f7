"""Each student's one link for the semester."""

from pathlib import Path

from grader.course.members import Member
from grader.files.wording import wording
from grader.tables.writing import Sheet, write_workbook
from grader.workflows.course.opened import OpenCourse

PORTAL_PATH = "/my"


def address_of(member: Member, url: str) -> str:
    return f"{url}{PORTAL_PATH}/{member.link.token}"


def write_course_links(path: Path, course: OpenCourse, url: str) -> None:
    words = wording(course.course, "web")["links"]
    header = [words[column] for column in ("number", "name", "group", "email", "link", "code")]
    rows = [
        [one.person.id, one.person.name, one.person.group, one.person.email, address_of(one, url), one.link.code]
        for one in course.students()
    ]
    write_workbook(path, [Sheet(words["sheet"], header, rows, text_columns=range(len(header)))])
