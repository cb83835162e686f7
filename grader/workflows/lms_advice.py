"""What to do next in each LMS, and what its own marking cannot do. The terminal and the browser both show it."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import NamedTuple

from grader.messages import Message, joined
from grader.workflows.export import Exported

_MEGABYTE = 1024 * 1024
_LARGE_UPLOAD = 8 * _MEGABYTE
_MANY_FOR_CANVAS = 1000


class Advice(NamedTuple):
    steps: Sequence[Message]  # in order, and not numbered
    notes: Sequence[Message] = ()


def summary_of(exported: Exported, file: Path) -> list[Message]:
    """What the file holds, then a line for each pool."""
    quiz = exported.quiz
    whole = Message(
        "{count} variants are in {file} ({size} MB), as '{title}':",
        count=sum(len(pool.items) for pool in quiz.pools),
        file=file,
        size=f"{exported.size / _MEGABYTE:.1f}",
        title=quiz.title,
    )
    pools = (
        Message(
            "{pool}: {count} of {problems}",
            pool=quiz.name_of(pool),
            count=len(pool.items),
            problems=", ".join(problem.id for problem in pool.problems),
        )
        for pool in quiz.pools
    )
    return [whole, *pools]


def after_export(lms: str, exported: Exported) -> Advice:
    """`lms` is one of `export.FORMATS`."""
    advice = {"moodle": _moodle_questions, "canvas": _canvas, "qti21": _qti21}[lms](exported)
    kept = Message(
        "They are recorded in {folder}. Keep that folder, and keep it from students.", folder=exported.folder
    )
    large = [Message("If the LMS refuses a file this large, export fewer --variants.")] * (
        exported.size > _LARGE_UPLOAD
    )
    return Advice(advice.steps, [kept, *large, *advice.notes])


def _moodle_questions(exported: Exported) -> Advice:
    steps = [
        Message(
            "In the Moodle course open More > Question bank. In Moodle 5 it is More > Question banks: open a bank "
            "there, or press 'Create default question bank'."
        ),
        Message("Choose Import > Moodle XML format. Import it once: a second import adds every question again."),
        Message(
            "Add a quiz. A new one allows any number of attempts, so set its attempts and dates. Under 'Review "
            "options' leave 'General feedback' and 'Right answer' ticked only for after it closes."
        ),
        Message(
            "In the quiz's settings, set Common module settings > Force language to Bulgarian before the first "
            "attempt. An English interface reads 12,5 as 125."
        ),
        Message(
            "In the quiz, add one random question from each category above, with 'Also show questions from "
            "subcategories' ticked. In Moodle 5 press 'Switch bank' first, and 'Apply filters' after choosing."
        ),
        Message(
            "Set each question's mark to the points in its category's name, and the quiz's 'Maximum grade' to their "
            "sum. It is 10 at first."
        ),
    ]
    return Advice(steps, [_marking_again(exported)])


def _marking_again(exported: Exported) -> Message:
    limits = Message(
        "Moodle cannot give follow-through credit, read units or polar form, or hold an unreadable answer for you, "
        "and it marks the two parts of a complex number separately."
    )
    remedy = Message(
        "For all that, open the quiz's Results > Responses, tick 'question text', press 'Show report', download the "
        'table, and run: sbornik grade "{folder}" responses.csv',
        folder=exported.folder,
    )
    return joined((limits, remedy))


def _canvas(exported: Exported) -> Advice:
    steps = [Message("In Canvas: Settings > Import Course Content > QTI .zip file.")]
    return Advice(steps, list(_canvas_notes(exported)))


def _canvas_notes(exported: Exported) -> Iterator[Message]:
    if sum(len(item.forms) for pool in exported.quiz.pools for item in pool.items) > _MANY_FOR_CANVAS:
        yield Message(
            "Canvas may hang on an import of over {count} questions. Fewer --variants is safer.", count=_MANY_FOR_CANVAS
        )
    yield Message(
        "Canvas cannot keep a problem's parts together: each number is a question of its own, from a variant of its "
        "own. It gives no follow-through or partial credit, names no mistakes, reads no units or polar form, and "
        "takes what it cannot read for 0. Its answers cannot be marked again by sbornik."
    )


def _qti21(_: Exported) -> Advice:
    limits = Message(
        "A QTI player cannot give follow-through credit, read units or polar form, or hold an unreadable answer for "
        "you. Whether it reads a decimal comma is up to the player. Its answers cannot be marked again by sbornik."
    )
    return Advice([Message("Import it as a QTI 2.1 package; Moodle and Canvas need their own --format.")], [limits])


def after_gradebook(lms: str, most: float = 0) -> Advice:
    """`lms` is moodle, for which `most` is the highest grade possible, moodle-worksheet, moodle-feedback or canvas."""
    if lms == "moodle":
        return _moodle_grades(most)
    uploads = {
        "moodle-worksheet": Message(
            "In the Moodle assignment, choose 'Upload grading worksheet', in the language of the download."
        ),
        "moodle-feedback": Message("In the Moodle assignment, choose 'Upload feedback files in a zip'."),
        "canvas": Message("In Canvas, open Grades > Import and choose it."),
    }
    return Advice([uploads[lms]])


def _moodle_grades(most: float) -> Advice:
    steps = [
        Message("In Moodle, first create a grade item with a maximum of {most}.", most=f"{most:g}"),
        Message(
            "In Grades > Import > CSV file, set both 'Map from' and 'Map to' to 'Email address'. The form's own "
            "choice, 'User ID', fails."
        ),
        Message("Map the last two columns to the item and its feedback."),
    ]
    twice = Message(
        "If the answers came from a Moodle quiz, its own grade counts in the course total too. Set the quiz's weight "
        "to 0 in Grades > Gradebook setup."
    )
    return Advice(steps, [twice])
