"""A run's grades and documents as one file to download. These run as jobs, so each opens the record by itself."""

from pathlib import Path

from grader.documents.engine import ensure_pdf_support
from grader.documents.pdf_files import student_file
from grader.documents.reports import write_reports
from grader.documents.worksheets import write_solutions
from grader.errors import InputError
from grader.files.writing import write_bytes
from grader.lms.gradebooks import HOW_TO_GET_A_WORKSHEET
from grader.lms.packaging import zipped
from grader.messages import Message, joined
from grader.record.database import Record
from grader.workflows import lms_advice
from grader.workflows.build import printing_of
from grader.workflows.folder import exclusive
from grader.workflows.gradebook import opened_download, write_feedback_zip, write_grades
from grader.workflows.listener import Listener
from grader.workflows.run import Run

DELIVERIES = {"moodle": ".csv", "moodle-worksheet": ".csv", "moodle-feedback": ".zip", "canvas": ".csv"}
DOCUMENTS = ("reports", "worksheets", "solutions")


def deliver(
    folder: Path, lms: str, into: Path | None, as_grade: bool, item: str | None, documents: str, listener: Listener
) -> Path:
    if into is None and lms in ("moodle-worksheet", "moodle-feedback"):
        raise InputError(Message("this needs Moodle's grading worksheet"), remedy=HOW_TO_GET_A_WORKSHEET)
    file = folder / "lms" / f"{lms}{DELIVERIES[lms]}"
    download = opened_download(into, file, {})
    with Record(folder) as record:
        if download and lms == "moodle-feedback":
            write_feedback_zip(Run(record), file, download, documents, listener)
            advice = lms_advice.after_gradebook(lms)
        else:
            sent = write_grades(Run(record), lms, file, download, as_grade, item, listener)
            advice = lms_advice.after_gradebook(lms, sent.most, sent.by_email)
    for remark in numbered(advice):
        listener.remark(remark)
    return file


def numbered(advice: lms_advice.Advice) -> list[Message]:
    return [*(joined((f"{number}.", step)) for number, step in enumerate(advice.steps, 1)), *advice.notes]


def pack_documents(run_folder: Path, what: str, listener: Listener) -> Path:
    """A zip of everyone's `reports` or `solutions`."""
    ensure_pdf_support()
    with exclusive(run_folder, listener.remark), Record(run_folder) as record:
        run = Run(record)
        if what == "reports":
            results = [result for result in run.results() if not result.absent]
            write_reports(run_folder, results, printing_of(run, listener))
            people = [result.sheet.person for result in results]
        else:
            write_solutions(run_folder, run.printed_sheets, printing_of(run, listener))
            people = [sheet.person for sheet in run.printed_sheets]
        if not people:
            raise InputError(Message("nobody has handed in yet"))
        files = (student_file(run_folder / what, person) for person in people)
        write_bytes(path := run_folder / f"{what}.zip", zipped((file.name, file.read_bytes()) for file in files))
    return path
