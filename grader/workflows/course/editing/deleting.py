"""Deleting an own problem into the course's backups, and bringing it back. Its pictures stay where they are."""

import shutil
from dataclasses import dataclass
from datetime import datetime

from grader.errors import InputError
from grader.files.course import confined
from grader.files.writing import replacing
from grader.messages import Message
from grader.workflows.course.backup import BACKUPS
from grader.workflows.course.editing.own_files import PROBLEMS, OwnFile, files_under, keep_copies, own_files
from grader.workflows.course.editing.saving import remove
from grader.workflows.course.opened import OpenCourse

_KIND = "deleted-problem"


@dataclass(frozen=True)
class Deleted:
    kept: OwnFile  # in its folder of the backups

    @property
    def name(self) -> str:
        return self.kept.folder.name

    @property
    def when(self) -> datetime:
        """In this computer's time."""
        return datetime.fromtimestamp(self.kept.folder.stat().st_mtime).astimezone()


def delete(course: OpenCourse, own: OwnFile) -> None:
    with course.editing:
        keep_copies(course, own.present, _KIND)
        for path in own.present:
            remove(path)


def deleted_problems(course: OpenCourse) -> list[Deleted]:
    """The last one first."""
    places = sorted((course.folder / BACKUPS).glob(f"*-{_KIND}*"), reverse=True)
    return [Deleted(kept) for place in places for kept in files_under(place)]


def bring_back(course: OpenCourse, deleted: Deleted) -> None:
    kept = deleted.kept
    with course.editing:
        for other in own_files(course):
            if other.name.casefold() == kept.name.casefold() or (kept.id and other.id == kept.id):
                fault = Message("the problem in {file} has taken its name", file=other.name)
                raise InputError(fault, kept.name, remedy=Message("Delete that one first."))
        home = (course.folder / PROBLEMS / kept.name).parent
        for path in kept.present:
            with replacing(confined(home / path.name, course.folder)) as scratch:
                shutil.copy2(path, scratch)
        for path in kept.present:
            remove(path)
