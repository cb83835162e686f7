"""Adding answers to a run, and writing its results."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from grader.classroom import Notice
from grader.documents.engine import ensure_pdf_support
from grader.documents.reports import write_class_report, write_grade_list, write_reports
from grader.errors import InputError, counted, first_few
from grader.lms.responses import HOW_TO_DOWNLOAD, read_responses
from grader.record.submissions import all_submissions, import_submissions, set_notices
from grader.spreadsheets.results import is_results_file, write_results_csv, write_results_workbook
from grader.tables.answers import answers_in_file
from grader.tables.opening import Opened, open_file
from grader.workflows.attempts import import_attempts
from grader.workflows.build import printing_of
from grader.workflows.folder import exclusive
from grader.workflows.listener import Listener, write_all
from grader.workflows.run import Marked, Run


def grade_run(run: Run, files: Sequence[Path], columns: Mapping[str, str], listener: Listener, pdf: bool) -> Marked:
    with exclusive(run.folder, listener.remark):
        run = import_answers(run, files, columns, listener)
        marked = run.marked()
        write_results(run, marked, listener, pdf)
    return marked


def import_answers(run: Run, files: Sequence[Path], columns: Mapping[str, str], listener: Listener) -> Run:
    """All of `files` are recorded, or none. Returns the run as it is then: a Moodle quiz changes its sheets."""
    imports = []
    with run.record.transaction():
        for path in files:
            source, file = _source(path, run.folder), open_file(path)
            if is_results_file(file, run.course):
                raise InputError("holds results, not answers", path, remedy="To change a mark, use 'sbornik override'.")
            rows = read_responses(file, columns, is_expected=bool(run.record.fact("exported")))
            if rows is None:
                imports.append(_import_table(run, file, source, columns))
            else:
                imports.append(import_attempts(run.record, path, source, rows))
                run = Run(run.record)
    for path, (students, notices) in zip(files, imports, strict=True):
        for notice in notices:
            listener.remark(notice.text)
        listener.remark(
            f"{path.name}: new answers from {counted(students, 'student')}."
            if students
            else f"{path.name}: nothing new."
        )
    return run


def _import_table(run: Run, file: Opened, source: str, columns: Mapping[str, str]) -> tuple[int, list[Notice]]:
    path = file.path
    if not run.sheets and run.record.fact("exported"):
        raise InputError("is not Moodle's Responses download", path, remedy=HOW_TO_DOWNLOAD)
    found = answers_in_file(file, [sheet.person for sheet in run.sheets], run.labels, columns)
    students, passed_over = import_submissions(run.record, source, found.submissions)
    set_notices(run.record, source, found.notices)
    present = {submission.student for submission in all_submissions(run.record)} if passed_over else set()
    if passed_over := [student for student in passed_over if student in present]:
        text = (
            f"{path.name}: answers that were cleared here, or replaced from another file, count as before for "
            f"{first_few(passed_over)}. Type a dash to blank an answer; 'sbornik override --absent' withdraws them all."
        )
        return students, [*found.notices, Notice(text)]
    return students, found.notices


def _source(path: Path, folder: Path) -> str:
    """What tells one imported file from another: its name with its folder's, as groups' files often share a name."""
    path = path.resolve()
    return path.name if path.parent == folder.resolve() else f"{path.parent.name}/{path.name}"


def write_results(run: Run, marked: Marked, listener: Listener, pdf: bool) -> None:
    folder, results = run.folder, marked.results
    jobs: list[Callable[[], object]] = [
        lambda: write_results_csv(folder / "results.csv", results, run.labels, run.course),
        lambda: write_results_workbook(
            folder / "results.xlsx", results, marked.statistics, marked.review, run.labels, run.course
        ),
    ]
    if pdf:
        jobs.append(lambda: _write_documents(run, marked, listener))
    write_all(jobs)


def _write_documents(run: Run, marked: Marked, listener: Listener) -> None:
    ensure_pdf_support()
    folder, results, printing = run.folder, marked.results, printing_of(run, listener)
    write_all(
        [
            lambda: write_reports(folder, results, printing),
            lambda: write_class_report(folder / "class-report.pdf", results, printing),
            lambda: write_grade_list(folder / "grade-list.pdf", results, printing),
        ]
    )
