"""The lecturer's files: an answer table in, results and links out."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path
from shutil import copyfile

from flask import abort, g
from flask.typing import ResponseReturnValue

from grader.documents.key import write_key
from grader.documents.reports import write_class_report, write_grade_list
from grader.errors import InputError
from grader.files.translation import translated
from grader.record.database import RECORD_NAME, Record
from grader.record.imports import all_imports, students_by_import
from grader.spreadsheets.blank import write_blank_answers
from grader.spreadsheets.results import write_results_csv, write_results_workbook
from grader.web.bodies import MOST_UPLOAD_BYTES
from grader.web.downloads import made
from grader.web.lecturer import lecturer_page, private_pages, uploaded
from grader.web.place import public_address
from grader.web.site import moment_text, served, site
from grader.workflows.answers.importing import import_answers
from grader.workflows.build import printing_of
from grader.workflows.links import write_links
from grader.workflows.listener import Listener
from grader.workflows.run import Run

_ALL_WORKSHEETS = "worksheets.pdf"
pages = private_pages("files", MOST_UPLOAD_BYTES)


def _write_workbook(path: Path, run: Run) -> None:
    marked = run.marked()
    write_results_workbook(path, marked.results, marked.statistics, marked.review, run.labels, run.course)


_WRITERS: dict[str, Callable[[Path, Run], object]] = {
    "results.xlsx": _write_workbook,
    "results.csv": lambda path, run: write_results_csv(path, run.results(), run.labels, run.course),
    "grade-list.pdf": lambda path, run: write_grade_list(path, run.results(), printing_of(run, Listener())),
    "class-report.pdf": lambda path, run: write_class_report(path, run.results(), printing_of(run, Listener())),
    "key.pdf": lambda path, run: write_key(path, run.printed_sheets, printing_of(run, Listener())),
    "answers.xlsx": lambda path, run: write_blank_answers(
        path.parent, run.sheets, run.labels, run.course, bool(run.rows)
    ),
    "links.xlsx": lambda path, run: write_links(path, run, public_address()),
    "links.csv": lambda path, run: write_links(path, run, public_address()),
    RECORD_NAME: lambda path, run: run.record.execute("VACUUM INTO ?", str(path)),
}


class _Remarks(Listener):
    def __init__(self) -> None:
        self.texts: list[str] = []

    def remark(self, text: str) -> None:
        self.texts.append(translated(text))


@pages.get("/files")
def listing() -> str:
    return _files_page()


@pages.post("/files")
def upload() -> ResponseReturnValue:
    remarks = _Remarks()
    try:
        with uploaded("table") as path, Record(served().folder) as record:
            added = import_answers(Run(record, site().clock), [path or abort(400)], {}, remarks)
    except InputError as error:
        return _files_page(fault=translated(error.message)), 422
    g.run = site().live.current()  # a Moodle quiz brings students and their variants
    return _files_page(added=added, remarks=remarks.texts)


@pages.get("/files/<name>")
def download(name: str) -> ResponseReturnValue:
    if name not in _downloads():
        abort(404)
    if name == _ALL_WORKSHEETS:
        return made(name, partial(copyfile, served().folder / name))
    return made(name, lambda path: _WRITERS[name](path, served()))


def _downloads() -> list[str]:
    if not served().sheets:  # an export's run, before its first responses
        return [RECORD_NAME]
    return [*[_ALL_WORKSHEETS] * (served().folder / _ALL_WORKSHEETS).is_file(), *_WRITERS]


def _files_page(fault: str = "", added: int | None = None, remarks: Sequence[str] = ()) -> str:
    sizes = students_by_import(served().record)
    imports = [
        {"id": one.id, "name": one.name, "when": moment_text(one.received)}
        | {"students": sizes[one.id], "is_taken_back": one.is_taken_back}
        for one in reversed(all_imports(served().record))
    ]
    return lecturer_page(
        "files",
        downloads=_downloads(),
        imports=imports,
        has_sheets=bool(served().sheets),
        fault=fault,
        added=added,
        remarks=remarks,
    )
