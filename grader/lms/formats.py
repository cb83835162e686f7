"""The formats in which questions are exported."""

from collections.abc import Callable, Mapping
from typing import NamedTuple

from grader.lms import refusals
from grader.lms.canvas import canvas_package
from grader.lms.moodle import moodle_xml
from grader.lms.moodle_backup.archive import moodle_backup
from grader.lms.qti21 import qti21_package
from grader.lms.quiz import Quiz
from grader.messages import Message


class Format(NamedTuple):
    name: str
    suffix: str
    caption: Message
    write: Callable[[Quiz], bytes]
    obstacles: refusals.Obstacles = lambda _: iter(())
    copies_pictures: bool = False  # into every variant


# By name, the recommended one first.
FORMATS: Mapping[str, Format] = {
    one.name: one
    for one in (
        Format("moodle-quiz", ".mbz", Message("A ready quiz for Moodle"), moodle_backup, refusals.in_moodle),
        Format(
            "moodle",
            ".xml",
            Message("Questions for Moodle's question bank"),
            moodle_xml,
            refusals.in_moodle,
            copies_pictures=True,
        ),
        Format("canvas", ".zip", Message("A quiz for Canvas"), canvas_package, refusals.in_canvas),
        Format("qti21", ".zip", Message("A QTI 2.1 package for other systems"), qti21_package),
    )
}
