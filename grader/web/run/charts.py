"""How the class did, in charts."""

from grader.documents.views import View
from grader.marking.marks import Verdict
from grader.marking.statistics import PartStatistics
from grader.presentation.feedback import explanation
from grader.quantities.printing import decimal_text
from grader.web.lecturer import lecturer_page, private_pages
from grader.web.place import words
from grader.web.problem_views import markup
from grader.web.site import served

pages = private_pages("charts")


@pages.get("/charts")
def charts() -> str:
    statistics, names = served().marked().statistics, words("marking")
    most = max(*statistics.grades.values(), 1)
    return lecturer_page(
        "charts",
        present=statistics.present,
        absent=statistics.absent,
        mean_percent=decimal_text(statistics.mean_percent, 1),
        mean_grade=f"{statistics.mean_grade:.2f}".replace(".", ","),
        grades=[
            {"grade": grade, "name": names["grades"][str(grade)], "students": count, "share": count / most}
            for grade, count in statistics.grades.items()
        ],
        verdicts={str(verdict): names["verdicts"][verdict] for verdict in Verdict},
        parts=[_part_view(part) for part in statistics.parts],
        mistakes=[
            {
                "label": part.label,
                "count": count,
                "text": markup(explanation(code, part.step, part.example.task.variant, served().course)),
            }
            for part, code, count in statistics.commonest_mistakes()
        ],
    )


def _part_view(part: PartStatistics) -> View:
    bars, start = [], 0.0
    for verdict in Verdict:
        if count := part.verdicts[verdict]:
            width = 100 * count / part.students
            bars.append({"code": str(verdict), "count": count, "start": round(start, 2), "width": round(width, 2)})
            start += width
    return {
        "label": part.label,
        "title": part.problem.title,
        "facility": round(100 * part.facility),
        "discrimination": "–" if part.discrimination is None else decimal_text(part.discrimination),
        "bars": bars,
    }
