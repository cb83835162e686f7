"""Saving typed text, so that none is lost and nothing else in the course stops working."""

from dataclasses import dataclass
from pathlib import Path

from grader.bank.catalogue import stated_id
from grader.errors import InputError
from grader.files.course import confined
from grader.files.system_errors import system_reason
from grader.files.writing import write_bytes
from grader.messages import Message
from grader.workflows.course.editing.examining import examine
from grader.workflows.course.editing.own_files import DRAFT_SUFFIX, OwnFile, as_read, keep_copies, new_file
from grader.workflows.course.editing.uses import Breakage, broken_by
from grader.workflows.course.opened import OpenCourse
from grader.workflows.starter import copy_problem


class ChangedMeanwhileError(Exception):
    """The file or its draft is not what the typed text began from."""


@dataclass(frozen=True)
class Saved:
    own: OwnFile
    is_draft: bool
    breakages: list[Breakage]  # why sound text is a draft


def save(course: OpenCourse, own: OwnFile, text: str, edition: str, overwrites: bool = False) -> Saved:
    """`edition` is the one that the lecturer has seen. What is replaced without having been edited goes to backups."""
    read = as_read(text, own.path)
    with course.editing:
        if edition != own.edition and not (own.latest and own.text_in(own.latest) == read):
            raise ChangedMeanwhileError
        is_usable, target, breakages = examine(course, own, text).is_usable, own, []
        problem_id = stated_id(read, own.path)
        if not own.present or (is_usable and not own.path.exists() and problem_id != own.path.stem):
            target = new_file(course, problem_id)
        if is_usable:
            breakages = broken_by(course, target, read)
        is_draft = not is_usable or bool(breakages)
        if unseen := own.present if overwrites else _unseen(own, is_draft):
            keep_copies(course, unseen, "replaced-problem")
        if is_draft:
            target = own if own.present else target
            write_bytes(confined(target.draft, course.folder), text.encode())
            return Saved(target, True, breakages)
        write_bytes(confined(target.path, course.folder), text.encode())
        remove(own.draft)
        return Saved(target, False, [])


def _unseen(own: OwnFile, is_draft: bool) -> list[Path]:
    """Of what saving replaces, all but the one text that the editor opened whole."""
    replaced = [path for path in own.present if path == own.draft or not is_draft]
    return [path for path in replaced if path != own.latest or own.damage]


def copy_as_draft(course: OpenCourse, problem_id: str, new_id: str | None) -> OwnFile:
    """Until it is saved, no assignment draws the copy beside its original."""
    with course.editing:
        return OwnFile(course.folder, copy_problem(problem_id, new_id, course.course, DRAFT_SUFFIX).with_suffix(""))


def discard_draft(course: OpenCourse, own: OwnFile) -> None:
    with course.editing:
        if own.draft.is_file():
            keep_copies(course, [own.draft], "draft")
            remove(own.draft)


def remove(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except OSError as error:
        fault = Message("cannot be removed ({reason})", reason=system_reason(error))
        raise InputError(fault, path, remedy=Message("Close it in other programs and try again.")) from None
