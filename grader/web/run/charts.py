"""How the class did, in charts."""

from grader.documents.statistics_views import part_view, slip_view, summary_view
from grader.documents.views import View
from grader.marking.marks import KEYED_VERDICTS, Verdict
from grader.marking.statistics import PartStatistics
from grader.web.lecturer import lecturer_page, private_pages
from grader.web.place import words
from grader.web.problem_views import markup
from grader.web.site import served

pages = private_pages("charts")


@pages.get("/charts")
def charts() -> str:
    statistics, names = served().marked().statistics, words("marking")
    most = max(*statistics.grades.values(), 1)
    verdicts = {*KEYED_VERDICTS, *(verdict for part in statistics.parts for verdict in part.verdicts)}
    return lecturer_page(
        "charts",
        **summary_view(statistics),
        grades=[
            {"grade": grade, "name": names["grades"][str(grade)], "students": count, "share": count / most}
            for grade, count in statistics.grades.items()
        ],
        verdicts={str(verdict): names["verdicts"][verdict] for verdict in Verdict if verdict in verdicts},
        parts=[_part_view(part) for part in statistics.parts],
        mistakes=[slip_view(slip, served().course, markup) for slip in statistics.slips],
    )


def _part_view(part: PartStatistics) -> View:
    bars, start = [], 0.0
    for verdict in Verdict:
        if count := part.verdicts[verdict]:
            width = 100 * count / part.students
            bars.append({"code": str(verdict), "count": count, "start": round(start, 2), "width": round(width, 2)})
            start += width
    return part_view(part) | {"bars": bars}
