"""Adding answers to a run, and writing its results."""

from collections.abc import Callable, Mapping, Sequence
from pathlib import Path

from grader.documents.engine import ensure_pdf_support
from grader.documents.reports import write_class_report, write_grade_list, write_reports
from grader.spreadsheets.results import write_results_csv, write_results_workbook
from grader.workflows.answers.importing import import_answers
from grader.workflows.build import printing_of
from grader.workflows.folder import exclusive
from grader.workflows.listener import Listener, write_all
from grader.workflows.run import Marked, Run


def grade_run(run: Run, files: Sequence[Path], columns: Mapping[str, str], listener: Listener, pdf: bool) -> Marked:
    with exclusive(run.folder, listener.remark):
        if files:
            import_answers(run, files, columns, listener)
            run = run.afresh() if run.rows or run.record.fact("exported") else run
        marked = run.marked()
        write_results(run, marked, listener, pdf)
    return marked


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
