"""Grades in the tables that Moodle and Canvas import."""

import csv
import io
import re
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from grader.errors import InputError, suggest
from grader.files.course import Course
from grader.lms.comments import comment_on
from grader.lms.downloads import DOWNLOAD_AGAIN, Download, Identity
from grader.lms.overwriting import replaced_comments, replaced_grades
from grader.marking.results import Result
from grader.messages import Message, joined
from grader.quantities.printing import to_hundredths
from grader.tables.spelling import name_words
from grader.tables.writing import Value

HIGHEST_GRADE = 6
HOW_TO_GET_A_WORKSHEET = Message(
    "In the Moodle assignment's settings tick 'Offline grading worksheet', then choose 'Download grading worksheet' "
    "among its submissions' actions."
)
_CANVAS_ASSIGNMENT = re.compile(r"(.*) \(\d+\)", re.DOTALL)
_CANVAS_POINTS = "points possible"
_CANVAS_EXCUSED = ("ex", "excused")
_CANVAS_PEOPLE = ["Student", "ID", "SIS User ID", "SIS Login ID", "Section"]
Table = list[list[str]]


@dataclass(frozen=True)
class Scoring:
    as_grade: bool  # the 2–6 grade, not the points
    course: Course

    def most(self, results: Iterable[Result]) -> float:
        return HIGHEST_GRADE if self.as_grade else to_hundredths(max(result.out_of for result in results))

    def common_maximum(self, results: Iterable[Result]) -> Fraction | None:
        """What to scale points to when a dropped part has left sheets with different totals."""
        totals = {result.out_of for result in results}
        return max(totals) if len(totals) > 1 else None

    def value(self, result: Result, most: Fraction | None = None) -> float:
        """Points are scaled to `most`, and rounding never takes them past it."""
        if self.as_grade:
            return result.grade or 0
        rounded = to_hundredths(result.points if most is None else most * result.percent / 100)
        return rounded if most is None else min(rounded, float(most))


def moodle_grades(graded: Sequence[tuple[Identity, Result]], title: str, scoring: Scoring) -> list[list[Value]]:
    most = scoring.common_maximum(result for _, result in graded)
    rows: list[list[Value]] = [
        [*who, scoring.value(result, most), comment_on(result, scoring.course)] for who, result in graded
    ]
    return [["ID number", "Email address", "Full name", title, "Feedback"], *rows]


def canvas_grades(graded: Sequence[tuple[Identity, Result]], title: str, scoring: Scoring) -> list[list[Value]]:
    """Without Canvas's own ID, students are matched by their SIS ID or login."""
    most = scoring.common_maximum(result for _, result in graded)
    rows: list[list[Value]] = [
        [who.name, "", who.number, who.email, "", scoring.value(result, most)] for who, result in graded
    ]
    return [
        [*_CANVAS_PEOPLE, title],
        ["    Points Possible", "", "", "", "", scoring.most(result for _, result in graded)],
        *rows,
    ]


def participant_numbers(worksheet: Download) -> dict[int, str]:
    """By row, the number by which a Moodle assignment knows the student."""
    numbers = {row: re.fullmatch(r"\D+?(\d+)\s*", worksheet.cells[row][0]) for row in worksheet.identities}
    if worksheet.column("Identifier", "Идентификатор") != 0 or not all(numbers.values()):
        raise InputError(Message("is not a grading worksheet"), worksheet.path, remedy=HOW_TO_GET_A_WORKSHEET)
    return {row: found[1] for row, found in numbers.items() if found}


def filled_worksheet(worksheet: Download, results: Mapping[int, Result], scoring: Scoring) -> tuple[Table, list[str]]:
    """The worksheet with grades and comments in the rows of `results`, and remarks."""
    participant_numbers(worksheet)
    grade, most = worksheet.column("Grade", "Оценка"), worksheet.column("Maximum grade", "Максимална оценка")
    if grade is None or most is None:
        remedy = Message(
            "Set the assignment's grade type to 'Point', and download the worksheet again in English or Bulgarian."
        )
        raise InputError(Message("has no columns 'Grade' and 'Maximum grade'"), worksheet.path, remedy=remedy)
    comments = worksheet.column("Feedback comments", "Обратни коментари")
    table = [list(row) for row in worksheet.cells]
    for row, result in results.items():
        table[row][grade] = _scaled(result, table[row][most], scoring, worksheet)
        if comments is not None:
            table[row][comments] = comment_on(result, scoring.course).replace("\n", "<br>")
    remarks = replaced_grades(worksheet, table, grade)
    if comments is not None:
        return table, remarks + replaced_comments(worksheet, table, comments)
    remark = Message(
        "{file} has no column for comments. For them, tick 'Feedback comments' in the assignment.",
        file=worksheet.path.name,
    )
    return table, [*remarks, remark]


def canvas_students(gradebook: Download) -> Download:
    """Without the rows that are not people."""
    if gradebook.column("ID") is None or gradebook.column("Section") is None:
        remedy = Message("In Canvas open Grades, and choose Export > Export Entire Gradebook.")
        raise InputError(Message("is not a Canvas gradebook"), gradebook.path, remedy=remedy)
    not_people = (_CANVAS_POINTS, "student, test", "test student", "")
    students = {row: who for row, who in gradebook.identities.items() if who.name.lower() not in not_people}
    return replace(gradebook, identities=students)


def excused_rows(gradebook: Download, title: str) -> list[int]:
    """The students whom the lecturer has excused from the assignment in Canvas."""
    column = _assignment_column(gradebook, title)
    rows = () if column is None else ((row, gradebook.cells[row][column]) for row in gradebook.identities)
    return [row for row, text in rows if text.strip().lower() in _CANVAS_EXCUSED]


def filled_gradebook(
    gradebook: Download, results: Mapping[int, Result], title: str, must_exist: bool, scoring: Scoring
) -> tuple[Table, list[str]]:
    """The gradebook with grades in the column of `title`, which is added if need be, and remarks."""
    table, name = [list(row) for row in gradebook.cells], gradebook.path.name
    possible = next((row for row in table if _CANVAS_POINTS in (cell.strip().lower() for cell in row[:2])), None)
    titles, named = _assignment_titles(gradebook), _assignment_column(gradebook, title)
    if must_exist and named is None:
        fault = Message("has no assignment '{title}'", title=title)
        raise InputError(fault, gradebook.path, remedy=suggest(title, titles.values()))
    column = max([*titles, gradebook.column("Section") or 0]) + 1 if named is None else named
    if named is None:
        for cells in table:
            cells.insert(column, "")
        table[0][column] = title.lstrip("=+-@ \t")
        if possible:
            possible[column] = f"{scoring.most(results.values()):g}"
    excused = [row for row in excused_rows(gradebook, title) if row in results]
    for row, result in results.items():
        if row not in excused:
            table[row][column] = _scaled(result, possible[column] if possible else "", scoring, gradebook)
    if named is None:
        new = Message("{file} has no assignment '{title}', so Canvas will offer to create it.", file=name, title=title)
        others = Message(
            "To fill one of its own instead, name it with --item: {titles}.", titles=", ".join(titles.values())
        )
        return table, [joined((new, others if titles else ""))]
    remarks = replaced_grades(gradebook, table, column)
    if excused:
        names = ", ".join(str(gradebook.identities[row]) for row in excused)
        remarks.append(
            Message("Excused (EX) in {file}, and left so, though they handed in work: {names}.", file=name, names=names)
        )
    return table, remarks


def _assignment_titles(gradebook: Download) -> dict[int, str]:
    headers = enumerate(gradebook.cells[0])
    return {index: found[1] for index, text in headers if (found := _CANVAS_ASSIGNMENT.fullmatch(text))}


def _assignment_column(gradebook: Download, title: str) -> int | None:
    header, titles = gradebook.cells[0], _assignment_titles(gradebook)
    named = [
        index
        for index, text in enumerate(header)
        if name_words(title) in map(name_words, (text, titles.get(index, text)))
    ]
    if len(named) > 1:
        remedy = Message("Name one with --item: {titles}.", titles=", ".join(header[index] for index in named))
        raise InputError(
            Message("has several assignments called '{title}'", title=title), gradebook.path, remedy=remedy
        )
    return named[0] if named else None


def _scaled(result: Result, maximum: str, scoring: Scoring, download: Download) -> str:
    """Written with a dot, which both systems read in every language."""
    number = re.sub(r"[\s\u00a0]|[.,](?=.*[.,])", "", maximum).replace(",", ".")
    if number and not re.fullmatch(r"\d{1,9}(\.\d{1,9})?", number):
        fault = Message("gives '{maximum}' as the maximum grade", maximum=maximum)
        raise InputError(fault, download.path, remedy=DOWNLOAD_AGAIN)
    most = Fraction(number or 0) or None  # Canvas allows an assignment of 0 points
    if scoring.as_grade and most and most < HIGHEST_GRADE:
        remedy = Message("Set it to {grade} and download the file again, or use --value points.", grade=HIGHEST_GRADE)
        fault = Message("has a maximum grade of {maximum}, too low for a 2–6 grade", maximum=maximum)
        raise InputError(fault, download.path, remedy=remedy)
    return f"{scoring.value(result, most):.12g}"


def verbatim_csv(table: Table, with_byte_order_mark: bool = True) -> bytes:
    """For a download that goes back to the system that wrote it, where any change to a cell may matter."""
    text = io.StringIO()
    csv.writer(text).writerows(table)
    return text.getvalue().encode("utf-8-sig" if with_byte_order_mark else "utf-8")


def feedback_file_name(who: Identity, participant: str, file: str) -> str:
    """Moodle splits the name at underscores, and goes by the number alone."""
    name = re.sub(r"[\W_]+", " ", who.name)[:60].strip() or "Student"
    return f"{name}_{participant}_assignsubmission_file_{file}"
