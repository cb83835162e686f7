"""The course's assignments, built or not."""

import re
from dataclasses import dataclass
from functools import lru_cache
from pathlib import Path

from grader.bank.assignment import Assignment, load_assignment
from grader.bank.catalogue import yaml_files
from grader.classroom import Person
from grader.course.members import Member
from grader.errors import InputError
from grader.files.course import confined
from grader.files.text import read_text
from grader.files.yaml_tree import MOST_BYTES, parse_yaml
from grader.record.allowances import allowances_in
from grader.record.rulings import Ruling, add_ruling, standing_rulings
from grader.tables.names import is_name_of
from grader.workflows.course.opened import OpenCourse
from grader.workflows.live import ServedRun
from grader.workflows.run import Run

ASSIGNMENTS = "assignments"


@dataclass(frozen=True)
class Work:
    name: str  # its folder in output/
    path: Path | None = None  # its file, if the course has one
    assignment: Assignment | None = None  # as the file has it, or else as it was issued
    run: ServedRun | None = None
    fault: InputError | None = None  # why the file or the record cannot be read

    @property
    def title(self) -> str:
        return self.assignment.settings.title if self.assignment else self.name

    @property
    def is_export(self) -> bool:
        return self.run is not None and bool(self.run.record.fact("exported"))

    @property
    def is_edited(self) -> bool:
        """The file says something that the run has not been told."""
        return bool(self.run and self.assignment and self.assignment.settings != self.run.assignment.settings)


def works_of(course: OpenCourse) -> list[Work]:
    """Homework 2 before homework 10, and what is handed in on paper last."""
    files: dict[str, Work] = {}
    for path in yaml_files(course.folder / ASSIGNMENTS):
        work = _from_file(path, course.folder)
        files.setdefault(path.stem if work.name in files else work.name, work)
    works, names = {}, course.run_names()
    for name in names:
        try:
            run = course.live(name).current()
        except InputError as fault:
            works[name] = Work(name, fault=fault)
            continue
        own = name if name in files else run.assignment.settings.id
        is_its_file = own == name or (own not in names and not run.record.fact("exported"))
        filed = (files.pop(own, None) if is_its_file else None) or Work(name)
        works[name] = Work(name, filed.path, filed.assignment or run.assignment, run, filed.fault)
    return sorted((files | works).values(), key=_order)


def work_named(course: OpenCourse, name: str) -> Work | None:
    return next((work for work in works_of(course) if work.name == name), None)


def _from_file(path: Path, root: Path) -> Work:
    try:
        assignment = _loaded(read_text(confined(path, root), MOST_BYTES), str(path))
    except InputError as fault:
        return Work(path.stem, path, fault=fault)
    return Work(assignment.settings.id, path, assignment)


@lru_cache(maxsize=256)
def _loaded(text: str, file: str) -> Assignment:
    return load_assignment(parse_yaml(text, file))


def _order(work: Work) -> tuple[object, ...]:
    settings = work.assignment and work.assignment.settings
    stage = (settings.hand_in == "paper", settings.students == "failed", not settings.rows) if settings else (False,)
    return stage, re.sub(r"\d+", lambda digits: digits[0].zfill(9), work.name)


def is_published(run: Run) -> bool:
    """Whether students' pages list it. A run that nobody has shown them may be next week's exam."""
    if (ruling := standing_rulings(run.record, Ruling.PUBLISHED).get("")) is not None:
        return bool(ruling)
    allowances, settings = allowances_in(run.record, ""), run.assignment.settings
    return bool(settings.opens or allowances.released or allowances.gate == "open")


def set_published(run: Run, is_shown: bool) -> None:
    add_ruling(run.record, Ruling.PUBLISHED, "", is_shown)


def person_in(run: ServedRun, member: Member) -> Person | None:
    """A newcomer's number may still be somebody else's in a run that has not heard of the change."""
    person = run.directory.find(member.person)
    return None if person and member.pending == "new" and not is_name_of(person.name, member.person.name) else person
