"""The long jobs of a course. Each opens the course by itself, since it runs in a process of its own."""

from pathlib import Path
from tempfile import TemporaryDirectory

from grader.bank.assignment import Assignment, load_assignment
from grader.classroom import Person
from grader.documents.worksheets import worksheet_pdf
from grader.errors import InputError
from grader.files.course import confined
from grader.files.wording import wording
from grader.files.writing import safe_name
from grader.files.yaml_tree import read_yaml
from grader.messages import Message
from grader.record.database import Record
from grader.tables.roster import roster_summary
from grader.workflows import lms_advice
from grader.workflows.build import build, printing_of, write_printed
from grader.workflows.course.grades import audience
from grader.workflows.course.opened import OUTPUT, OpenCourse
from grader.workflows.course.updating import update_runs
from grader.workflows.course.works import work_named
from grader.workflows.delivering import numbered
from grader.workflows.export import FORMATS, export
from grader.workflows.folder import exclusive
from grader.workflows.listener import Listener
from grader.workflows.live import ServedRun
from grader.workflows.run import Run


def class_for(folder: Path, assignment_path: Path, listener: Listener) -> tuple[list[Person], Path]:
    """Whom of the course's class the assignment is for, and its place among the runs."""
    assignment = load_assignment(read_yaml(assignment_path))
    with OpenCourse(folder) as course:
        people = _audience_of(course, assignment)
        for remark in (roster_summary([member.person for member in course.students()]), *course.roster_notices):
            listener.remark(remark)
        return people, course.run_folder(assignment.settings.id)


def _audience_of(course: OpenCourse, assignment: Assignment) -> list[Person]:
    if not (people := audience(course, assignment.settings.students)):
        fault = Message("there is nobody to make '{title}' for", title=assignment.settings.title)
        raise InputError(fault, remedy=Message("Add the class list, or change whom it is for."))
    return people


def _class_of(course: OpenCourse, assignment: Assignment, run: ServedRun | None) -> list[Person]:
    """A run that was built for a part of the class stays so; its late students come by `update_runs`."""
    if run is None:
        return _audience_of(course, assignment)
    is_settled = assignment.settings.students == run.assignment.settings.students == "all"
    others = [] if is_settled else audience(course, assignment.settings.students)
    return [*(sheet.person for sheet in run.sheets), *(one for one in others if not run.directory.find(one))]


def build_work(folder: Path, name: str, listener: Listener) -> Path:
    """Issue it to those whom it is for, and print it. Returns the file of all sheets."""
    with OpenCourse(folder) as course:
        if any(member.pending for member in course.members()):
            update_runs(folder, listener)
        work, run_folder = work_named(course, name), course.run_folder(name)
        if work is None or work.assignment is None or work.fault:
            raise (work and work.fault) or InputError(Message("there is no run '{name}' in output", name=name))
        people = _class_of(course, work.assignment, work.run)
    if work.path:
        build(work.path, people, run_folder, listener)
    else:
        with exclusive(run_folder, listener.remark), Record(run_folder) as record:
            write_printed(Run(record), listener)
    return run_folder / "worksheets.pdf"


def sample_sheet(course: OpenCourse, assignment_path: Path) -> bytes:
    """A sheet as a student would get it, with numbers that nobody gets."""
    person = Person(*wording(course.course, "course")["sample_student"])
    with TemporaryDirectory() as scratch:
        build(assignment_path, [person], Path(scratch), Listener(), pdf=False)
        with Record(Path(scratch)) as record:
            run = Run(record)
            return worksheet_pdf(run.printed_sheets[0], printing_of(run, Listener()))


def export_work(folder: Path, name: str, assignment_path: Path, lms: str, variants: int, listener: Listener) -> Path:
    """A Moodle quiz comes back to be marked, so its run stands among the course's."""
    file = confined(folder / "exports" / f"{safe_name(name)}-{lms}{FORMATS[lms].suffix}", folder)
    run_folder = confined(folder / OUTPUT / f"{safe_name(name)}-{lms}", folder) if lms.startswith("moodle") else None
    advice = lms_advice.after_export(lms, export(assignment_path, lms, variants, file, listener, folder=run_folder))
    for remark in numbered(advice):
        listener.remark(remark)
    return file
