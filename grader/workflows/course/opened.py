"""An open course: its settings, students and assignments, as the files have them at each moment."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from pathlib import Path
from threading import RLock
from typing import Self

from grader.classroom import Person
from grader.course.members import Member, all_members, follow_class_list
from grader.course.settings import CourseSchema, read_settings
from grader.course.store import Store
from grader.errors import InputError
from grader.files.course import Course, confined, is_course
from grader.files.text import stamp_of
from grader.messages import Message
from grader.record.database import RECORD_NAME
from grader.tables.roster import read_roster
from grader.workflows.build import MOST_STUDENTS
from grader.workflows.course.backup import finish_restoring
from grader.workflows.enrolling import is_respelt, same_people
from grader.workflows.live import LiveRun, ServedRun
from grader.workflows.run import Clock, this_second

OUTPUT = "output"


class OpenCourse:
    """Threads may share it. Close it, or use it in a `with` block."""

    def __init__(self, folder: Path, clock: Clock = this_second) -> None:
        finish_restoring(folder)
        if not is_course(folder):
            remedy = Message("Name the folder that has course.yaml, or make one with 'sbornik open'.")
            raise InputError(Message("is not a course"), folder, remedy=remedy)
        self.folder, self.clock = folder.resolve(), clock
        self.course, self.store = Course(self.folder), Store(self.folder)
        self.editing = RLock()  # held while one of the course's files is read in order to be written
        self._opening = RLock()
        self._live: dict[str, LiveRun] = {}
        self._roster_seen: object = None
        self.roster_notices: list[str] = []  # on the class list's file, if it was edited elsewhere
        self._members: tuple[object, list[Member]] = None, []

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        for name in list(self._live):
            self.close_run(name)
        self.store.close()

    @property
    def settings(self) -> CourseSchema:
        return read_settings(self.folder)

    @property
    def roster_path(self) -> Path:
        return confined(self.folder / self.settings.roster.replace("\\", "/").replace("\0", ""), self.folder)

    def members(self) -> list[Member]:
        """With those who have left. An edited class list is taken in first."""
        with self.editing:
            if (seen := stamp_of(self.roster_path)) and seen != self._roster_seen:
                roster, notices = read_roster(self.roster_path, {}, MOST_STUDENTS)
                self.follow(roster)
                self.roster_notices = [notice.text for notice in notices if notice.needs_decision]
        return self.known_members()

    def known_members(self) -> list[Member]:
        """As last read, so that a class list that is being edited keeps no student out."""
        if (state := self.store.state) != self._members[0]:
            self._members = state, all_members(self.store)
        return self._members[1]

    def students(self) -> list[Member]:
        return [member for member in self.members() if not member.has_left]

    def follow(self, roster: Sequence[Person], known_as: Mapping[str, str] = {}) -> None:
        """Take `roster` as what the class list's file now says."""
        with self.editing:
            if not self.known_members():
                self._start_from_runs(roster)
            members = self.known_members()
            left = {member.person.id for member in members if member.has_left}
            pairs = same_people(roster, [member.person for member in members], left)
            respelt = {new.id: old.id for new, old in pairs if is_respelt(new, old) and new.id not in known_as}
            roster = [replace(person, id=respelt.get(person.id, person.id)) for person in roster]
            moves = {new.id: old.id for new, old in pairs if new.id not in respelt} | dict(known_as)
            follow_class_list(self.store, roster, moves)
            self._roster_seen, self.roster_notices = stamp_of(self.roster_path), []

    def _start_from_runs(self, roster: Sequence[Person]) -> None:
        """The list may have changed between building a run and first opening its course."""
        found: dict[str, Person] = {}
        for run in self.runs().values():
            own = {sheet.person.id: sheet.person for sheet in run.sheets}
            known_as = {new.id: old for new, old in same_people(roster, list(own.values()))}
            for person in roster:
                if old := known_as.get(person.id) or own.get(person.id):
                    found.setdefault(person.id, replace(person, id=old.id))
        follow_class_list(self.store, list({one.id: one for one in found.values()}.values()), {})

    def run_folder(self, name: str) -> Path:
        return confined(self.folder / OUTPUT / name, self.folder)

    def run_names(self) -> list[str]:
        return sorted(
            path.parent.name for path in (self.folder / OUTPUT).glob(f"*/{RECORD_NAME}") if path.stat().st_size
        )

    def live(self, name: str) -> LiveRun:
        if not self.is_open(name):  # no hand-in waits while another run is opened
            with self._opening:
                if not self.is_open(name):
                    self._live[name] = LiveRun(self.run_folder(name), self.clock)
        return self._live[name]

    def is_open(self, name: str) -> bool:
        return name in self._live

    def runs(self) -> dict[str, ServedRun]:
        """Those that can be opened, so that one damaged record stops no other."""
        found = {}
        for name in self.run_names():
            with suppress(InputError):
                found[name] = self.live(name).current()
        return found

    def close_run(self, name: str) -> None:
        with self._opening:
            if live := self._live.pop(name, None):
                live.record.close()
