"""The comment that goes to a student with the grade. Like the report, it never tells of suspected copying."""

from html import escape

from grader.files.course import Course
from grader.files.wording import fill, wording
from grader.marking.results import Part, Result
from grader.presentation.feedback import explanation, grade_text
from grader.presentation.rich import PLAIN
from grader.quantities.printing import decimal_text


def comment_on(result: Result, course: Course) -> str:
    """Lines of plain text, escaped because Moodle shows them as HTML. Nothing that a user typed is in them."""
    assert result.grade is not None  # an absent student is sent nothing
    total = fill(
        wording(course, "lms")["comment"]["total"],
        points=decimal_text(float(result.points)),
        out_of=decimal_text(float(result.out_of)),
        grade=grade_text(result.grade, course),
    )
    pending = [wording(course, "sheet")["report"]["provisional"]] * result.is_provisional
    return escape(
        "\n".join([total, *pending, *(_line(part, course) for part in result.parts if part.out_of)]), quote=False
    )


def _line(part: Part, course: Course) -> str:
    words, mark = wording(course, "lms")["comment"], part.mark
    is_decided = part.override is not None and part.override.points is not None
    line = fill(
        words["waiting" if part.is_waiting or part.is_outdated else "part"],
        label=part.label,
        verdict=words["decided"] if is_decided else wording(course, "marking")["verdicts"][mark.verdict],
        points=decimal_text(float(part.points)),
        out_of=decimal_text(float(part.out_of)),
    )
    return f"{line} {PLAIN.line(explanation(mark.mistake, part.step, part.variant, course))}" if mark.mistake else line
