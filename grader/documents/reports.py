"""What is printed after marking: each student's report, the class report and the grade list.

None of them tells of suspected copying, which is for the lecturer's own spreadsheet.
"""

import math
from base64 import b64encode
from collections.abc import Sequence
from fractions import Fraction
from functools import partial
from itertools import groupby
from pathlib import Path

from markupsafe import Markup

from grader.documents.long_documents import write_in_parts
from grader.documents.pdf_files import write_document, write_for_students
from grader.documents.printing import Printing
from grader.documents.statistics_views import part_view, slip_view, summary_view
from grader.documents.views import View, document_html, markup, person_view, points_text
from grader.files.course import Course
from grader.files.wording import wording
from grader.marking.marks import Verdict
from grader.marking.results import LOWEST_GRADE, Part, Result
from grader.marking.statistics import PartStatistics, class_statistics
from grader.presentation.feedback import feedback_on_part, grade_text
from grader.presentation.rich import EQUALS, Line
from grader.presentation.symbols import symbols_of
from grader.quantities.printing import decimal_text

_WEAK_DISCRIMINATION = 0.1
_MOST_SLIPS = 10
_LONGEST_TYPED = 300
_MOST_IN_LIST = 500  # a longer list is several, each to be signed: one table of thousands would fill the memory


def write_reports(folder: Path, results: Sequence[Result], printing: Printing) -> int:
    """reports/<student>.pdf for each who handed something in. Returns how many were rendered."""
    present = [(result.sheet.person, result) for result in results if not result.absent]
    return write_for_students(folder / "reports", present, report_html, printing)


def write_class_report(path: Path, results: Sequence[Result], printing: Printing) -> None:
    course, statistics = printing.course, class_statistics(results)
    most = max(*statistics.grades.values(), 1)
    html = document_html(
        "class-report",
        course,
        printing.assignment,
        **summary_view(statistics),
        provisional=sum(result.is_provisional for result in results),
        grades=[
            {"name": grade_text(grade, course), "students": count, "height": count / most}
            | {"percent": decimal_text(100 * count / max(statistics.present, 1), 0)}
            for grade, count in statistics.grades.items()
        ],
        parts=[_statistics_view(part, course) for part in statistics.parts],
        mistakes=[
            {"symbol": _symbol(slip.parts[0], course) if len(slip.parts) == 1 else ""} | slip_view(slip, course, markup)
            for slip in statistics.slips[:_MOST_SLIPS]
        ],
    )
    write_document(path, html, course)


def write_grade_list(path: Path, results: Sequence[Result], printing: Printing) -> None:
    course = printing.course
    students = [person_view(result.sheet.person) | _total_view(result, course) for result in results]
    page = partial(document_html, "grade-list", course, printing.assignment, scale=_scale_view(printing))
    starts = range(0, len(students) or 1, _MOST_IN_LIST)
    parts = [page(students=students[start : start + _MOST_IN_LIST], before=start) for start in starts]
    write_in_parts(path, parts, course, printing.assignment.settings.title, lambda done: None)


def report_html(result: Result, printing: Printing) -> str:
    course, crops = printing.course, printing.crops(result.sheet.person.id)

    def view(part: Part) -> View:
        crop = _address_of(crops[part.label]) if part.label in crops else ""
        return _part_view(part, result.copied, course) | {"crop": crop}

    problems = [
        {"number": number, "title": title, "parts": list(map(view, parts))}
        for (number, title), parts in groupby(result.parts, lambda part: (part.task.number, part.task.problem.title))
    ]
    return document_html(
        "report",
        course,
        printing.assignment,
        student=person_view(result.sheet.person),
        total=_total_view(result, course),
        scale=_scale_view(printing),
        problems=problems,
        loose_writing=list(map(_address_of, printing.loose_writing(result.sheet.person.id))),
    )


def _address_of(jpeg: bytes) -> str:
    return f"data:image/jpeg;base64,{b64encode(jpeg).decode()}"


def percent_text(percent: Fraction, scale: Sequence[Fraction]) -> str:
    """To one decimal, but never rounded across the beginning of a grade."""
    for places in range(1, 9):
        shown = Fraction(math.floor(percent * 10**places + Fraction(1, 2)), 10**places)
        if all((shown >= limit) == (percent >= limit) for limit in (*scale, Fraction(100))):
            break
    return decimal_text(float(shown), places)


def _total_view(result: Result, course: Course) -> View:
    return {
        "absent": result.absent,
        "points": points_text(result.points),
        "out_of": points_text(result.out_of),
        "percent": percent_text(result.percent, result.scale),
        "grade": grade_text(result.grade, course) if result.grade else wording(course, "marking")["absent"],
        "provisional": result.is_provisional,
    }


def _scale_view(printing: Printing) -> list[View]:
    limits = enumerate(printing.assignment.settings.grade_scale, LOWEST_GRADE + 1)
    return [
        {"grade": grade_text(grade, printing.course), "percent": decimal_text(float(limit), 4)}
        for grade, limit in limits
    ]


def _part_view(part: Part, copied: bool | None, course: Course) -> View:
    withheld = wording(course, "sheet")["report"]["withheld"] if part.held and copied else ""
    feedback = feedback_on_part(part, course)
    typed = "".join(letter if letter.isprintable() else " " for letter in part.typed[:_LONGEST_TYPED])
    return {
        "label": part.label,
        "symbol": "" if not part.step.is_numeric else markup((symbols_of(part.task.problem, course)[part.step.name],)),
        "typed": typed + "…" * (len(part.typed) > _LONGEST_TYPED),
        "reading": _in_column(feedback.reading),
        "right": _in_column(feedback.right),
        "verdict": feedback.verdict,
        "verdict_code": feedback.code,
        "reason": feedback.reason,
        "mistake": markup(feedback.mistake),
        "points": points_text(part.points),
        "out_of": points_text(part.out_of),
        "waiting": part.is_waiting or bool(part.held and not copied),
        "dropped": not part.out_of,
        "override": part.override.reason if part.override else withheld,
    }


def _in_column(line: Line) -> Markup:
    """Each form on a line of its own; one too long for its column may break before its imaginary part."""
    lines = (Markup("\u00a0=<br>") if piece == EQUALS else markup((piece,)) for piece in line)
    return Markup().join(lines).replace("\u00a0j", " j")


def _statistics_view(part: PartStatistics, course: Course) -> View:
    return part_view(part) | {
        "number": part.example.task.number,
        "symbol": _symbol(part, course),
        "students": part.students,
        "blank": part.verdicts[Verdict.BLANK],
        "is_weak": part.discrimination is not None and part.discrimination < _WEAK_DISCRIMINATION,
    }


def _symbol(part: PartStatistics, course: Course) -> str:
    return markup((symbols_of(part.problem, course)[part.step.name],)) if part.step.is_numeric else ""
