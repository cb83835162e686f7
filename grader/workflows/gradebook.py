"""From a run's marks to the file that takes them, or each student's documents, into an LMS."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.classroom import Person
from grader.documents.engine import ensure_pdf_support
from grader.documents.pdf_files import student_file
from grader.documents.reports import write_reports
from grader.documents.worksheets import write_solutions, write_worksheets
from grader.errors import InputError, first_few
from grader.files.writing import write_bytes
from grader.lms import gradebooks
from grader.lms.downloads import Download, Identity, match_rows, read_download
from grader.lms.gradebooks import Scoring
from grader.lms.packaging import zipped
from grader.marking.results import Result
from grader.messages import Message
from grader.record.database import RECORD_NAME
from grader.tables.writing import write_csv
from grader.workflows.build import printing_of
from grader.workflows.folder import exclusive
from grader.workflows.listener import Listener
from grader.workflows.run import Run
from grader.workflows.scans.printed import keeping_layouts

_MOST_NAMES = 30
_FILE_NAMES = {"reports": "report.pdf", "worksheets": "worksheet.pdf", "solutions": "solutions.pdf"}


@dataclass(frozen=True)
class Sent:
    students: int
    most: float  # that a grade can be, before it is scaled to a download's maximum
    by_email: bool = True  # whether an import had better find the students by e-mail than by ID number


def write_grades(
    run: Run, lms: str, file: Path, download: Download | None, as_grade: bool, item: str | None, listener: Listener
) -> Sent:
    """`lms` is moodle, canvas or, with a `download`, moodle-worksheet."""
    scoring, title = Scoring(as_grade, run.course), item or run.assignment.settings.title
    results = _marked(run, listener)
    if download and lms == "canvas":
        download = gradebooks.canvas_students(download)
    elif download and lms == "moodle-worksheet":
        gradebooks.participant_numbers(download)
    identities = download.identities if download else dict(enumerate(_identity(one.sheet.person) for one in results))
    by_row = _matched(download, results, False, listener) if download else dict(enumerate(results))
    by_row = {row: result for row, result in by_row.items() if not result.absent}
    if download and lms != "moodle":
        if lms == "canvas":
            table, remarks = gradebooks.filled_gradebook(download, by_row, title, item is not None, scoring)
        else:
            table, remarks = gradebooks.filled_worksheet(download, by_row, scoring)
        write_bytes(file, gradebooks.verbatim_csv(table, download.has_byte_order_mark or lms != "canvas"))
    else:
        graded = [(identities[row], result) for row, result in by_row.items()]
        table_of = gradebooks.canvas_grades if lms == "canvas" else gradebooks.moodle_grades
        write_csv(file, table_of(graded, title, scoring), ",", ".")
        remarks = _lacking_keys([who for who, _ in graded]) if lms == "moodle" else []
    for remark in remarks:
        listener.remark(remark)
    excused = gradebooks.excused_rows(download, title) if download and lms == "canvas" else []
    return Sent(
        len(by_row.keys() - excused), scoring.most(by_row.values()), _is_by_email([identities[row] for row in by_row])
    )


def write_feedback_zip(run: Run, file: Path, worksheet: Download, documents: str, listener: Listener) -> int:
    """`documents` is reports, worksheets or solutions; they are brought up to date first. Returns how many went in."""
    numbers = gradebooks.participant_numbers(worksheet)
    ensure_pdf_support()
    with exclusive(run.folder, listener.remark):
        results = _marked(run, listener) if documents == "reports" else run.results()
        by_row = _matched(worksheet, results, documents != "reports", listener)
        printing = printing_of(run, listener)
        if documents == "reports":
            by_row = {row: result for row, result in by_row.items() if not result.absent}
            write_reports(run.folder, list(by_row.values()), printing)
        else:
            with keeping_layouts(run):
                (write_worksheets if documents == "worksheets" else write_solutions)(run.folder, run.sheets, printing)
        files = (
            (
                gradebooks.feedback_file_name(worksheet.identities[row], numbers[row], _FILE_NAMES[documents]),
                student_file(run.folder / documents, result.sheet.person).read_bytes(),
            )
            for row, result in by_row.items()
        )
        write_bytes(file, zipped(files))
    return len(by_row)


def opened_download(path: Path | None, file: Path, columns: Mapping[str, str]) -> Download | None:
    if file.name == RECORD_NAME or (path and file.resolve() == path.resolve()):
        raise InputError(Message("would be overwritten"), file, remedy=Message("Name a new file after -o."))
    return read_download(path, columns) if path else None


def _marked(run: Run, listener: Listener) -> list[Result]:
    results = run.results()
    if all(result.absent for result in results):
        remedy = Message("Add them with 'sbornik grade' first.")
        raise InputError(Message("has no answers yet"), run.folder, remedy=remedy)
    _tell(listener, Message("No grade, as nothing was handed in"), (one.sheet.person for one in results if one.absent))
    waiting = (result.sheet.person for result in results if result.is_provisional)
    _tell(listener, Message("The points may still change, as something waits in 'sbornik review'"), waiting)
    return results


def _matched(download: Download, results: Sequence[Result], with_absent: bool, listener: Listener) -> dict[int, Result]:
    by_id, name = {result.sheet.person.id: result for result in results}, download.path.name
    found, by_name = match_rows(download.identities, [result.sheet.person for result in results])
    wanted = [result.sheet.person for result in results if with_absent or not result.absent]
    matched = set(found.values())
    if not matched.intersection(wanted):
        remedy = Message(
            "Check that it is this class's, and has their faculty numbers or e-mails; --column names the column."
        )
        raise InputError(Message("lists none of the run's students"), download.path, remedy=remedy)
    named = (download.identities[row] for row in by_name)
    _tell(listener, Message("Matched in {file} by name alone, so check them", file=name), named)
    strangers = (who for row, who in download.identities.items() if row not in found)
    _tell(listener, Message("In {file} but not found in the run", file=name), strangers)
    missing = (person for person in wanted if person not in matched)
    _tell(listener, Message("Left out, as they are not found in {file}", file=name), missing)
    return {row: by_id[found[row].id] for row in sorted(found)}


def _is_by_email(identities: Sequence[Identity]) -> bool:
    return all(who.email for who in identities) or not all(who.number for who in identities)


def _lacking_keys(identities: Sequence[Identity]) -> list[str]:
    """One empty cell in the column that tells the student fails Moodle's whole import."""
    unnumbered = [str(who) for who in identities if not who.number]
    if not unnumbered:
        return []
    if all(who.email for who in identities):
        names = first_few(unnumbered)
        return [Message("Map by e-mail. An import by ID number would fail, as these have none: {names}.", names=names)]
    return [
        Message("Some rows lack an ID number and some an e-mail. For both, name the participants list after --into.")
    ]


def _identity(person: Person) -> Identity:
    is_email = "@" in person.id
    return Identity("" if is_email else person.id, person.email or person.id * is_email, person.name)


def _tell(listener: Listener, what: str, people: Iterable[Person | Identity]) -> None:
    if names := [str(_identity(one) if isinstance(one, Person) else one) for one in people]:
        listener.remark(Message("{what}: {names}.", what=what, names=first_few(names, _MOST_NAMES)))
