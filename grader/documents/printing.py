"""What all the documents of one assignment share."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field

from grader.bank.assignment import Assignment
from grader.files.course import Course
from grader.scanning.layout import run_mark

Progress = Callable[[str, int, int], None]  # what, how many are done, of how many
Crops = Callable[[str], Mapping[str, bytes]]  # for a student, by label, the JPEG of each scanned answer that counts


def _silently(what: str, done: int, total: int) -> None:
    """The progress report that says nothing."""


def _no_crops(student: str) -> Mapping[str, bytes]:
    return {}


def _no_writing(student: str) -> Sequence[bytes]:
    return ()


@dataclass(frozen=True)
class Printing:
    course: Course
    assignment: Assignment
    links: Mapping[str, tuple[str, str]] = field(default_factory=dict)  # by student: the private URL and short code
    progress: Progress = _silently
    run: str = ""  # what tells this run from others of its assignment; a scanned sheet's codes carry a short digest
    crops: Crops = _no_crops
    loose_writing: Callable[[str], Sequence[bytes]] = _no_writing  # for a student, JPEGs of answers outside the boxes

    @property
    def run_mark(self) -> str:
        return run_mark(self.run or self.assignment.settings.id)
