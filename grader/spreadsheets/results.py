"""results.xlsx and results.csv."""

import math
from collections.abc import Sequence
from pathlib import Path

from grader.files.course import Course
from grader.files.wording import fill, wording
from grader.marking.marks import KEYED_VERDICTS, Verdict
from grader.marking.results import Part, Result
from grader.marking.review import ReviewItem
from grader.marking.statistics import ClassStatistics, PartStatistics
from grader.presentation.feedback import explanation
from grader.presentation.rich import PLAIN
from grader.quantities.printing import rounded_to, to_hundredths
from grader.spreadsheets.blank import PERSON_COLUMNS, person_cells
from grader.spreadsheets.concerns import described
from grader.tables.opening import Opened
from grader.tables.writing import Highlight, Sheet, Value, write_csv, write_workbook

_TOTALS = ("points", "out_of", "percent", "grade", "grade_name", "note")
_COLOURS: dict[Verdict, Highlight] = {Verdict.CORRECT: "good", Verdict.CARRIED: "partial", Verdict.WRONG: "bad"}


def write_results_csv(path: Path, results: Sequence[Result], labels: Sequence[str], course: Course) -> None:
    table = _grades(results, labels, course)
    write_csv(path, [table.header, *table.rows])


def write_results_workbook(
    path: Path,
    results: Sequence[Result],
    statistics: ClassStatistics,
    review: Sequence[ReviewItem],
    labels: Sequence[str],
    course: Course,
) -> None:
    sheets = [_grades(results, labels, course), _review(review, course), _answers(results, labels, course)]
    write_workbook(path, [*sheets, _analysis(statistics, course)])


def is_results_file(file: Opened, course: Course) -> bool:
    """Whether the file is one of ours, whose points must never be taken for answers."""
    totals = set(_headers(course, *_TOTALS))
    return any(totals <= set(grid.rows[0].texts) for grid in file.grids)


def _headers(course: Course, *columns: str) -> list[str]:
    return [wording(course, "results")["columns"][column] for column in columns]


def _title(course: Course, sheet: str) -> str:
    return str(wording(course, "results")["sheets"][sheet])


def _grades(results: Sequence[Result], labels: Sequence[str], course: Course) -> Sheet:
    names, [per_part] = wording(course, "marking"), _headers(course, "part_points")
    header = _headers(course, *PERSON_COLUMNS, *_TOTALS) + [fill(per_part, label=label) for label in labels]
    rows: list[list[Value]] = []
    highlights: dict[tuple[int, int], Highlight] = {}
    for index, result in enumerate(results):
        out_of = to_hundredths(result.out_of)
        note = wording(course, "results")["provisional"] if result.is_provisional else None
        if note:
            highlights[index, len(PERSON_COLUMNS) + _TOTALS.index("note")] = "attention"
        if result.absent:
            totals: list[Value] = [None, out_of, None, None, names["absent"], note]
            points = {}
        else:
            percent = math.floor(result.percent * 100) / 100  # never up, and so never across a grade's boundary
            totals = [
                to_hundredths(result.points),
                out_of,
                percent,
                result.grade,
                names["grades"][str(result.grade)],
                note,
            ]
            points = {part.label: to_hundredths(part.points) for part in result.parts if part.out_of}
        rows.append([*person_cells(result.sheet.person), *totals, *map(points.get, labels)])
    return Sheet(_title(course, "grades"), header, rows, highlights, range(len(PERSON_COLUMNS)), frozen_columns=2)


def _answers(results: Sequence[Result], labels: Sequence[str], course: Course) -> Sheet:
    header = [*_headers(course, "number", "name"), *labels]
    columns = {label: column for column, label in enumerate(header)}
    rows: list[list[Value]] = []
    highlights: dict[tuple[int, int], Highlight] = {}
    for result in results:
        if not result.absent:
            typed = {part.label: part.typed for part in result.parts} | dict(result.strays)
            highlights |= {
                (len(rows), columns[part.label]): colour for part in result.parts if (colour := _colour(part))
            }
            rows.append([result.sheet.person.id, result.sheet.person.name, *map(typed.get, labels)])
    return Sheet(_title(course, "answers"), header, rows, highlights, range(len(header)), frozen_columns=2)


def _colour(part: Part) -> Highlight | None:
    if not part.out_of:
        return "muted"
    if part.override:
        return "good" if part.points == part.out_of else "partial" if part.points else "bad"
    return "attention" if part.is_waiting else _COLOURS.get(part.mark.verdict)


def _review(review: Sequence[ReviewItem], course: Course) -> Sheet:
    rows: list[list[Value]] = []
    for item in review:
        who = person_cells(item.result.sheet.person)[:2] if item.result else [None, None]
        rows.append([*who, item.label, *described(item, course)])
    header = _headers(course, "number", "name", "part", "concern", "details")
    return Sheet(_title(course, "review"), header, rows, text_columns=range(len(header)))


def _explained(code: str, part: PartStatistics, course: Course) -> str:
    return PLAIN.line(explanation(code, part.step, part.example.task.variant, course))


def _analysis(statistics: ClassStatistics, course: Course) -> Sheet:
    verdicts = wording(course, "marking")["verdicts"]
    header = _headers(course, "part", "problem", "students", "facility", "discrimination")
    header += [*(verdicts[verdict] for verdict in KEYED_VERDICTS), *_headers(course, "mistakes")]
    rows: list[list[Value]] = [
        [
            part.label,
            part.problem.title,
            part.students,
            int(rounded_to(100 * part.facility, 0)),
            None if part.discrimination is None else float(rounded_to(part.discrimination, 2)),
            *(part.verdicts[verdict] for verdict in KEYED_VERDICTS),
            " ".join(f"{_explained(code, part, course)} ({count})" for code, count in part.mistakes.most_common(3)),
        ]
        for part in statistics.parts
    ]
    return Sheet(_title(course, "analysis"), header, rows)
