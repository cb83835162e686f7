"""The final protocol, a page and a sheet for each group."""

from collections.abc import Sequence
from itertools import groupby
from pathlib import Path

from grader.documents.engine import ensure_pdf_support
from grader.documents.long_documents import write_in_parts
from grader.documents.reports import percent_text
from grader.documents.views import View, document_html
from grader.files.course import Course
from grader.files.wording import fill, wording
from grader.presentation.feedback import grade_text
from grader.quantities.printing import decimal_text
from grader.tables.writing import Sheet, Value, write_workbook
from grader.workflows.course.grades import Gradebook, Line
from grader.workflows.course.opened import OpenCourse


def final_view(line: Line, book: Gradebook, course: Course) -> View:
    """No percentage is rounded across a limit that it has not reached."""
    final, rules, say = line.final, book.rules, wording(course, "course")["protocol"]
    parts = [
        ""
        if (percent := final.parts[part.name]) is None
        else percent_text(percent, list(filter(None, (part.at_least, part.admit_from))))
        for part in rules.parts
    ]
    note = say["not_admitted"] if not final.is_admitted else say["absent"] if final.grade is None and parts else ""
    return {
        "id": line.person.id,
        "name": line.person.name,
        "group": line.person.group,
        "parts": parts,
        "percent": "" if final.percent is None else percent_text(final.percent, rules.grade_scale),
        "grade": grade_text(final.grade, course) if final.grade else "",
        "note": note or (fill(say["short_of"], parts=", ".join(final.short_of)) if final.short_of else ""),
        "provisional": line.is_provisional,
    }


def final_json(line: Line) -> View:
    final = line.final
    return {
        "student": line.person.id,
        "percent": None if final.percent is None else float(final.percent),
        "grade": final.grade,
        "parts": {name: None if percent is None else float(percent) for name, percent in final.parts.items()},
        "admitted": final.is_admitted,
        "provisional": line.is_provisional,
    }


def write_protocol_pdf(path: Path, book: Gradebook, course: OpenCourse) -> None:
    ensure_pdf_support()
    say, rules = wording(course.course, "course")["protocol"], book.rules
    total = sum(part.weight for part in rules.parts)
    common = {
        "title": say["title"],
        "say": say,
        "heading": course.settings.heading.model_dump(),
        "final_parts": [
            {"name": part.name, "weight": decimal_text(float(100 * part.weight / total), 1)} for part in rules.parts
        ],
        "scale": [
            {"grade": grade_text(grade, course.course), "percent": decimal_text(float(limit))}
            for grade, limit in enumerate(rules.grade_scale, 3)
        ],
    }
    pages = [
        document_html(
            "protocol",
            course.course,
            group=group,
            students=[final_view(one, book, course.course) for one in lines],
            **common,
        )
        for group, lines in _groups(book)
    ]
    write_in_parts(path, pages, course.course, say["title"], lambda done: None)


def write_protocol_workbook(path: Path, book: Gradebook, course: Course) -> None:
    say, results = wording(course, "course")["protocol"], wording(course, "results")
    captions, names = results["columns"], wording(course, "marking")["grades"]
    header = ["№", *(captions[key] for key in ("number", "name", "group"))]
    header += [f"{part.name}, %" for part in book.rules.parts]
    header += [captions[key] for key in ("percent", "grade", "grade_name", "note")]

    def row(number: int, line: Line) -> list[Value]:
        view, grade = final_view(line, book, course), line.final.grade
        percents = [float(text.replace(",", ".")) if text else None for text in (*view["parts"], view["percent"])]
        note = "; ".join(filter(None, (view["note"], results["provisional"] * line.is_provisional)))
        return [number, view["id"], view["name"], view["group"], *percents, grade, names.get(str(grade)), note]

    sheets = [
        Sheet(
            fill(say["group"], group=group) if group else say["no_group"],
            header,
            [row(number, line) for number, line in enumerate(lines, 1)],
            text_columns=(1, 2, 3),
            frozen_columns=3,
        )
        for group, lines in _groups(book)
    ]
    write_workbook(path, sheets)


def _groups(book: Gradebook) -> list[tuple[str, Sequence[Line]]]:
    lines = sorted(book.lines, key=lambda line: (len(line.person.group), line.person.group))
    return [(group, list(own)) for group, own in groupby(lines, lambda line: line.person.group)] or [("", [])]
