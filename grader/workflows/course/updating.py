"""Bringing the runs into line with the course's class."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

from grader.course.joining import Directory
from grader.course.members import Member, settle
from grader.files.wording import wording
from grader.record.database import Record
from grader.record.students import enrol, people, remove, renumber
from grader.workflows.build import write_printed
from grader.workflows.course.opened import OpenCourse
from grader.workflows.folder import exclusive
from grader.workflows.issuing import fill_sheets
from grader.workflows.listener import Listener, write_all
from grader.workflows.run import Run


def update_runs(folder: Path, listener: Listener, pdf: bool = True) -> None:
    """Tell every run who has joined, left or been corrected, and print what that changes. It can be repeated."""
    with OpenCourse(folder) as course:
        members = course.members()
        changed = [path for name in course.run_names() if _update(path := course.run_folder(name), members, listener)]
        settle(course.store, members)
    write_all([partial(_print, path, listener, pdf) for path in changed])


def _update(folder: Path, members: Sequence[Member], listener: Listener) -> bool:
    with exclusive(folder, listener.remark), Record(folder) as record, record.transaction():
        run, before = Run(record), people(record)
        course, everyone = Directory(member.person for member in members), people(record, also_removed=True)
        own = {found.id: person for person in everyone if (found := course.find(person))}
        pending = [member for member in members if member.pending]
        takes_all = bool(own) and run.assignment.settings.students == "all" and not record.fact("exported")
        joining = [one for one in pending if one.pending == "new" and (takes_all or one.person.id in own)]
        staying = [one for one in pending if not one.has_left and (one in joining or own.get(one.person.id) in before)]
        numbers = {own[one.person.id].id: one.person.id for one in staying if one.person.id in own}
        taken = {person.id for person in everyone} - numbers.keys()
        renumber(record, {old: new for old, new in numbers.items() if old != new and new not in taken})
        enrol(record, record.fact("secret") or "", [one.person for one in staying if one.person.id not in taken])
        for member in pending:
            if member.has_left and (person := own.get(member.person.id)) and person in before:
                remove(record, person.id, wording(run.course, "course")["left_reason"])
        if has_changed := people(record) != before:
            for remark in fill_sheets(record):
                listener.remark(remark)
        return has_changed and not record.fact("exported")


def _print(folder: Path, listener: Listener, pdf: bool) -> None:
    with exclusive(folder, listener.remark), Record(folder) as record:
        write_printed(Run(record), listener, pdf=pdf and (folder / "worksheets.pdf").exists())
