"""A class's statistics as they are printed. The report and the charts both round them here."""

from collections.abc import Callable

from markupsafe import Markup

from grader.documents.views import View
from grader.files.course import Course
from grader.marking.statistics import ClassStatistics, PartStatistics, Slip
from grader.presentation.feedback import explanation
from grader.presentation.rich import Line
from grader.quantities.printing import decimal_text, rounded_to

_MOST_LABELS = 6


def summary_view(statistics: ClassStatistics) -> View:
    return {
        "present": statistics.present,
        "absent": statistics.absent,
        "mean_percent": decimal_text(statistics.mean_percent, 1),
        "mean_grade": _two_places(statistics.mean_grade),
    }


def part_view(part: PartStatistics) -> View:
    return {
        "label": part.label,
        "title": part.problem.title,
        "facility": int(rounded_to(100 * part.facility, 0)),
        "discrimination": "–" if part.discrimination is None else _two_places(part.discrimination),
    }


def slip_view(slip: Slip, course: Course, markup: Callable[[Line], Markup]) -> View:
    first, labels = slip.parts[0], list(dict.fromkeys(part.label for part in slip.parts))
    is_one_problem = all(part.problem is first.problem for part in slip.parts)
    return {
        "label": ", ".join(labels[:_MOST_LABELS]) + "…" * (len(labels) > _MOST_LABELS),
        "title": first.problem.title if is_one_problem else "",
        "text": markup(explanation(slip.code, first.step, first.example.task.variant, course)),
        "count": slip.students,
        "students": slip.out_of,
    }


def _two_places(number: float) -> str:
    whole, _, decimals = decimal_text(number).partition(",")
    return f"{whole},{decimals:0<2}"
