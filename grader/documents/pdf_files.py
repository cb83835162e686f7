"""PDF files that are written only when their content has changed."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from contextlib import closing
from pathlib import Path
from typing import TypeVar

import pikepdf

from grader.classroom import Person
from grader.documents.engine import Press
from grader.documents.pool import rendered
from grader.documents.printing import Printing
from grader.files.course import Course
from grader.files.writing import safe_name, write_bytes
from grader.messages import Message, verbatim

Item = TypeVar("Item")
_CAPTIONS = {"worksheets": Message("worksheets"), "solutions": Message("solutions"), "reports": Message("reports")}


def write_document(path: Path, html: str, course: Course) -> None:
    _write_documents([(path, html)], Press.of(course), lambda done: None)


def student_file(folder: Path, person: Person) -> Path:
    return folder / f"{safe_name(person.id)}.pdf"


def write_for_students(
    folder: Path, items: Sequence[tuple[Person, Item]], html_of: Callable[[Item, Printing], str], printing: Printing
) -> int:
    """A file per student, with progress reported under the folder's name. Returns how many were rendered."""
    documents = ((student_file(folder, person), html_of(item, printing)) for person, item in items)
    press = Press.of(printing.course)
    caption = _CAPTIONS.get(folder.name, verbatim(folder.name))
    return _write_documents(documents, press, lambda done: printing.progress(caption, done, len(items)))


def _write_documents(documents: Iterable[tuple[Path, str]], press: Press, report: Callable[[int], None]) -> int:
    """How many had to be rendered. `report` hears how many are ready."""
    kept = written = 0

    def stale() -> Iterator[tuple[Path, str]]:
        nonlocal kept
        for path, html in documents:
            if fingerprint_in(path) == press.fingerprint(html):
                kept += 1
                report(kept + written)
            else:
                yield path, html

    report(0)
    with closing(rendered(press, stale())) as results:
        for path, content in results:
            write_bytes(path, content)
            written += 1
            report(kept + written)
    return written


def opened(path: Path) -> pikepdf.Pdf | None:
    """None for a file that is missing or damaged."""
    try:
        return pikepdf.open(path, attempt_recovery=False)
    except (OSError, pikepdf.PdfError, pikepdf.PasswordError):
        return None


def fingerprint_in(path: Path) -> str:
    if (pdf := opened(path)) is None:
        return ""
    with pdf:
        identifiers = pdf.trailer.get("/ID")
        return str(identifiers[0]) if identifiers else ""
