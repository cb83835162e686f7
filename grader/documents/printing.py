"""What all the documents of one assignment share."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field

from grader.bank.assignment import Assignment
from grader.files.course import Course

Progress = Callable[[str, int, int], None]  # what, how many are done, of how many


def _silently(what: str, done: int, total: int) -> None:
    """The progress report that says nothing."""


@dataclass(frozen=True)
class Printing:
    course: Course
    assignment: Assignment
    links: Mapping[str, tuple[str, str]] = field(default_factory=dict)  # by student: the private URL and short code
    progress: Progress = _silently
