"""From an assignment and a class list to worksheets, a key and a blank answer table."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from datetime import UTC
from pathlib import Path

from grader.bank.assignment import Assignment, load_assignment
from grader.bank.catalogue import Catalogue
from grader.bank.slots import slots_of
from grader.classroom import Person
from grader.documents.engine import ensure_pdf_support
from grader.documents.key import write_key
from grader.documents.pool import keeping_workers
from grader.documents.printing import Printing
from grader.documents.worksheets import write_solutions, write_worksheets
from grader.files.course import Course
from grader.files.yaml_tree import read_yaml
from grader.messages import Message
from grader.record.database import Record
from grader.record.students import people
from grader.record.submissions import last_entry_id
from grader.spreadsheets.blank import write_blank_answers
from grader.tables.roster import read_roster, roster_summary
from grader.workflows.changes import changed_marks, summary_of
from grader.workflows.folder import exclusive
from grader.workflows.issuing import issue, open_assignment
from grader.workflows.links import addresses
from grader.workflows.listener import Listener, write_all
from grader.workflows.run import Run
from grader.workflows.scans.own_work import OwnWork
from grader.workflows.scans.printed import identity_of, keeping_layouts
from grader.workflows.unit_warnings import unit_warnings

MOST_STUDENTS = 10_000


@dataclass(frozen=True)
class Built:
    folder: Path
    students: int
    new_students: list[Person]
    answer_table: Path
    rows: Sequence[str] = ()


def class_from_roster(path: Path, columns: Mapping[str, str], listener: Listener) -> list[Person]:
    roster, notices = read_roster(path, columns, MOST_STUDENTS)
    listener.remark(roster_summary(roster))
    for notice in notices:
        listener.remark(notice.text)
    return roster


def anonymous_class(size: int) -> list[Person]:
    return [Person(f"{number:03}") for number in range(1, size + 1)]


def build(
    assignment_path: Path,
    roster: Sequence[Person],
    folder: Path | None,
    listener: Listener,
    seed: int | None = None,
    solutions: bool = False,
    pdf: bool = True,
    rows: int | None = None,
) -> Built:
    """`rows` goes before the assignment's own; 0 gives everyone a sheet of their own."""
    assignment = load_assignment(read_yaml(assignment_path))
    rows = assignment.settings.rows if rows is None else rows
    folder = folder or Path("output", assignment.settings.id)
    catalogue = Catalogue(Course.around(assignment_path.parent))
    slots = slots_of(assignment, catalogue)  # a faulty file is refused before the folder is made
    if pdf:
        ensure_pdf_support()
    with exclusive(folder, listener.remark), Record(folder, may_create=True) as record:
        with record.transaction():
            had = set() if record.is_empty else {person.code for person in people(record)}
            before = Run(record).results() if had and last_entry_id(record) else []
            remarks = open_assignment(record, assignment, catalogue, seed) + issue(record, roster, rows)
        run = Run(record)
        if not all(result.absent for result in before) and (changes := changed_marks(before, run.results())):
            remarks.append(
                Message(
                    "The edited assignment changes marks: {changes}. Run 'sbornik grade' again.",
                    changes=summary_of(changes),
                )
            )
        for remark in [*remarks, *unit_warnings(slots), *_skipped_times(assignment)]:
            listener.remark(remark)
        table = write_printed(run, listener, solutions, pdf)
        new = [sheet.person for sheet in run.sheets if sheet.person.code not in had]
        return Built(folder, len(run.sheets), new, table, list(run.rows))


def write_printed(run: Run, listener: Listener, solutions: bool = False, pdf: bool = True) -> Path:
    """The sheets, the key and the table for the answers, which it returns. The run's folder must be locked."""
    folder = run.folder
    table: list[Path] = []
    jobs: list[Callable[[], object]] = [
        lambda: table.append(write_blank_answers(folder, run.sheets, run.labels, run.course, bool(run.rows)))
    ]
    if pdf:
        printing = printing_of(run, listener)
        jobs.append(lambda: write_worksheets(folder, run.printed_sheets, printing))
        jobs.append(lambda: write_key(folder / "key.pdf", run.printed_sheets, printing))
        if solutions:
            jobs.append(lambda: write_solutions(folder, run.printed_sheets, printing))
    with keeping_workers(), keeping_layouts(run):
        write_all(jobs)
    return table[0]


def _skipped_times(assignment: Assignment) -> Iterator[Message]:
    times = {Message("The opening time"): assignment.opens, Message("The deadline"): assignment.deadline}
    for which, written in times.items():
        if written and (taken := assignment.local(written.astimezone(UTC))).time() != written.time():
            yield Message(
                "{which}, {written}, is in the hour that summer time skips, so it is taken as {taken}.",
                which=which,
                written=f"{written:%d.%m.%Y %H:%M}",
                taken=f"{taken:%H:%M}",
            )


def printing_of(run: Run, listener: Listener) -> Printing:
    assignment = run.printed_assignment
    links, work = addresses(run, assignment.settings.url), OwnWork(run)
    return Printing(run.course, assignment, links, listener.progress, identity_of(run), work.crops, work.loose_writing)
