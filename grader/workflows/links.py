"""The students' private links, for their worksheets and for a mail merge."""

from pathlib import Path

from grader.errors import InputError
from grader.files.wording import wording
from grader.messages import Message
from grader.record.links import links_of
from grader.tables.writing import Sheet, write_csv, write_workbook
from grader.workflows.run import Run

STUDENT_PATH = "/s"


def addresses(run: Run, url: str | None) -> dict[str, tuple[str, str]]:
    """By student, the private address under `url` and the short code. Without a `url` there are none."""
    links = links_of(run.record) if url else {}
    return {student: (f"{url}{STUDENT_PATH}/{link.token}", link.code) for student, link in links.items()}


def write_links(path: Path, run: Run, url: str) -> None:
    if path.suffix.lower() not in (".xlsx", ".csv"):
        raise InputError(Message("is neither .xlsx nor .csv"), path, remedy=Message("Name a file such as links.xlsx."))
    words, links = wording(run.course, "web")["links"], addresses(run, url)
    header = [words[column] for column in ("number", "name", "group", "email", "link", "code")]
    everyone = (sheet.person for sheet in run.sheets)
    rows = [[person.id, person.name, person.group, person.email, *links[person.id]] for person in everyone]
    if path.suffix.lower() == ".csv":
        write_csv(path, [header, *rows])
    else:
        write_workbook(path, [Sheet(words["sheet"], header, rows, text_columns=range(len(header)))])
