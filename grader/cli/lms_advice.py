"""What to do next in each LMS, and what its own marking cannot do."""

from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

if TYPE_CHECKING:
    from grader.workflows.export import Exported

_MEGABYTE = 1024 * 1024
_LARGE_UPLOAD = 8 * _MEGABYTE
_MANY_FOR_CANVAS = 1000
_ADVICE = {
    "moodle": """
In Moodle:
  1. Question bank > Import > Moodle XML format. Import it once: a second import adds every question again.
  2. In the quiz, add one random question from each category above, with 'Also show questions from subcategories'
     ticked, and set its mark to the points in the category's name.
  3. In the course settings, set Appearance > Force language to Bulgarian before the first attempt.
     An English interface reads 12,5 as 125.

Moodle cannot give follow-through credit, read units or polar form, or hold an unreadable answer for you, and it
marks the two parts of a complex number separately. For all that, open the quiz's Results > Responses, tick
'question text', download the table, and run:
  sbornik grade "{folder}" responses.csv""",
    "canvas": """
In Canvas: Settings > Import Course Content > QTI .zip file. Students must type the decimal mark of their language.

Canvas cannot keep a problem's parts together: each number is a question of its own, from a variant of its own.
It gives no follow-through or partial credit, names no mistakes, reads no units or polar form, and takes what it
cannot read for 0. Its answers cannot be marked again by sbornik.""",
    "qti21": """
Import it as a QTI 2.1 package; Moodle and Canvas need their own --format.

A QTI player cannot give follow-through credit, read units or polar form, or hold an unreadable answer for you.
Whether it reads a decimal comma is up to the player. Its answers cannot be marked again by sbornik.""",
}
UPLOADS = {
    "moodle": "In Moodle, first create a grade item with a maximum of {most:g}. Then, in Grades > Import > CSV file, "
    "map the ID number or e-mail to the user, and the last two columns to the item and its feedback.",
    "moodle-worksheet": "In the Moodle assignment, choose 'Upload grading worksheet', in the language of the download.",
    "moodle-feedback": "In the Moodle assignment, choose 'Upload multiple feedback files in a zip'.",
    "canvas": "In Canvas, open Grades > Import and choose it.",
}


def after_export(lms: str, exported: "Exported", file: Path) -> Iterator[str]:
    quiz, size = exported.quiz, exported.size / _MEGABYTE
    yield f"{sum(len(pool.items) for pool in quiz.pools)} variants are in {file} ({size:.1f} MB), as '{quiz.title}':"
    for pool in quiz.pools:
        yield f"  {quiz.name_of(pool)}: {len(pool.items)} of {', '.join(problem.id for problem in pool.problems)}"
    yield f"They are recorded in {exported.folder}. Keep that folder, and keep it from students."
    if exported.size > _LARGE_UPLOAD:
        yield "If the LMS refuses a file this large, export fewer --variants."
    parts = sum(len(item.forms) for pool in quiz.pools for item in pool.items)
    if lms == "canvas" and parts > _MANY_FOR_CANVAS:
        yield f"Canvas may hang on an import of over {_MANY_FOR_CANVAS} questions. Fewer --variants is safer."
    yield _ADVICE[lms].format(folder=exported.folder)
