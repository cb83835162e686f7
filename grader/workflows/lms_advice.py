"""What to do next in each LMS, and what its own marking cannot do. The terminal and the browser both show it."""

from collections.abc import Iterator, Sequence
from datetime import UTC, datetime
from pathlib import Path
from typing import NamedTuple

from grader.bank.assignment import Assignment
from grader.lms import caveats
from grader.lms.moodle_backup.activity import is_hidden
from grader.messages import Message, joined
from grader.workflows.export import Exported

_MEGABYTE = 1024 * 1024
_LARGE_UPLOAD = 8 * _MEGABYTE
_MANY_FOR_CANVAS = 1000
_MANY_TO_RESTORE = 500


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
    advice = {"moodle-quiz": _ready_quiz, "moodle": _moodle_questions, "canvas": _canvas, "qti21": _qti21}[lms](
        exported
    )
    kept = Message(
        "They are recorded in {folder}. Keep that folder, and keep it from students.", folder=exported.folder
    )
    large = [Message("If the LMS refuses a file this large, export fewer --variants.")] * (
        exported.size > _LARGE_UPLOAD
    )
    return Advice(advice.steps, [kept, *large, *advice.notes])


def _ready_quiz(exported: Exported) -> Advice:
    steps = [
        Message("In the Moodle course open More > Course reuse > Restore, choose the file, and press 'Restore'."),
        Message("Press 'Continue', choose this course, and change nothing on the next pages, up to 'Perform restore'."),
        Message(
            "The quiz appears in the course's first section, usually within minutes. Restore it once: a second time "
            "adds a second quiz."
        ),
        Message(
            "Open the quiz. If its menus are in English, the site lacks Bulgarian, and students cannot submit. Ask the "
            "administrator for the language pack; or open the quiz's Settings, close the error boxes and save, after "
            "which it works in English, and reads 12,5 as 125."
        ),
    ]
    is_large = sum(len(pool.items) for pool in exported.quiz.pools) > _MANY_TO_RESTORE
    slow = [Message("Restoring this many variants may take Moodle a quarter of an hour or more.")] * is_large
    return Advice(steps, [*slow, *_quiz_rules(exported.quiz.assignment), *_marking_again(exported)])


def _quiz_rules(assignment: Assignment) -> Iterator[Message]:
    """What the lecturer may not expect of the settings that the assignment gave."""
    if is_hidden(assignment):
        yield Message("The assignment is handed in on paper, so the quiz is hidden until you show it to students.")
    if assignment.deadline is None:
        yield Message(
            "The assignment has no deadline, so the quiz stays open and shows no solutions until you set 'Close the "
            "quiz' in its settings."
        )
    elif assignment.deadline < datetime.now(UTC):
        yield Message(
            "The deadline has passed, so the quiz is closed. Change the assignment's deadline and export again."
        )
    if assignment.settings.attempts is None:
        yield Message(
            "The assignment does not limit attempts. Each new one keeps the student's numbers and answers, and the "
            "last counts."
        )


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
    return Advice(steps, [Message("--format moodle-quiz makes this quiz for you."), *_marking_again(exported)])


def _marking_again(exported: Exported) -> list[Message]:
    limits = Message(
        "Moodle cannot give follow-through credit, read units or polar form, or hold an unreadable answer for you, "
        "and it marks the two parts of a complex number separately."
    )
    remedy = Message(
        "For all that, open the quiz's Results > Responses, tick 'question text', press 'Show report', download the "
        'table, and run: sbornik grade "{folder}" responses.csv',
        folder=exported.folder,
    )
    return [*caveats.of_moodle(exported.quiz), joined((limits, remedy))]


def _canvas(exported: Exported) -> Advice:
    steps = [
        Message("In Canvas: Settings > Import Course Content > QTI .zip file."),
        Message("Open the new quiz, set its dates, and publish it. Students must type a decimal dot."),
        Message("When it has closed, tick 'Let Students See Their Quiz Responses' in it to show the solutions."),
    ]
    return Advice(steps, [*_canvas_notes(exported), *caveats.of_canvas(exported.quiz)])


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


def _qti21(exported: Exported) -> Advice:
    limits = Message(
        "A QTI player cannot give follow-through credit, read units or polar form, or hold an unreadable answer for "
        "you. Whether it reads a decimal comma is up to the player. Its answers cannot be marked again by sbornik."
    )
    step = Message("Import it as a QTI 2.1 package; Moodle and Canvas need their own --format.")
    return Advice([step], [limits, *caveats.of_qti21(exported.quiz)])


def after_gradebook(lms: str, most: float = 0, by_email: bool = True) -> Advice:
    """`lms` is moodle, moodle-worksheet, moodle-feedback or canvas. The first needs the rest, from `gradebook.Sent`."""
    if lms == "moodle":
        return _moodle_grades(most, by_email)
    uploads = {
        "moodle-worksheet": Message(
            "In the Moodle assignment, choose 'Upload grading worksheet', in the language of the download."
        ),
        "moodle-feedback": Message("In the Moodle assignment, choose 'Upload feedback files in a zip'."),
        "canvas": Message("In Canvas, open Grades > Import and choose it."),
    }
    return Advice([uploads[lms]])


def _moodle_grades(most: float, by_email: bool) -> Advice:
    email = Message(
        "In Grades > Import > CSV file, set both 'Map from' and 'Map to' to 'Email address'. The form's own "
        "choice, 'User ID', fails."
    )
    number = Message(
        "Not every student has an e-mail here, so in Grades > Import > CSV file set both 'Map from' and 'Map to' to "
        "'ID number'. It works only if Moodle has the faculty numbers."
    )
    steps = [
        Message("In Moodle, first create a grade item with a maximum of {most}.", most=f"{most:g}"),
        email if by_email else number,
        Message("Map the last two columns to the item and its feedback."),
    ]
    twice = Message(
        "If the answers came from a Moodle quiz, its own grade counts in the course total too. Set the quiz's weight "
        "to 0 in Grades > Gradebook setup."
    )
    return Advice(steps, [twice])
