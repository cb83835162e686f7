"""The gradebook, the resit and the final protocol."""

from flask import abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.documents.reports import percent_text
from grader.documents.views import View, points_text
from grader.files.translation import translated
from grader.marking.results import Result
from grader.web.course.site import course_page, course_site, opened, tell
from grader.web.downloads import made
from grader.web.lecturer import explained, private_pages
from grader.workflows.course.grades import Gradebook, Line, gradebook_of
from grader.workflows.course.protocol import final_view, write_protocol_pdf, write_protocol_workbook
from grader.workflows.course.weighing import make_resit, release_final
from grader.workflows.course.works import work_named

pages = private_pages("grades")


@pages.get("/grades")
def table() -> ResponseReturnValue:
    with explained():
        return _table(gradebook_of(opened()))
    return redirect(url_for("rules.form"), 303)


@pages.post("/grades/resit")
def resit() -> ResponseReturnValue:
    name, parts = request.form.get("work", ""), opened().settings.final.parts
    index = next((index for index, part in enumerate(parts) if name in part.runs), None)
    if index is None:
        abort(400)
    new = make_resit(opened(), index, work_named(opened(), name) or abort(404))
    tell("resit-made")
    return redirect(course_site().work_url(new, False), 303)


@pages.post("/grades/release")
def release() -> ResponseReturnValue:
    release_final(opened(), request.form.get("released") == "yes")
    tell("saved")
    return redirect(url_for(".table"), 303)


@pages.get("/grades/protocol.<any(pdf, xlsx):kind>")
def protocol(kind: str) -> ResponseReturnValue:
    book = gradebook_of(opened())
    if kind == "pdf":
        return made("protocol.pdf", lambda path: write_protocol_pdf(path, book, opened()))
    return made("protocol.xlsx", lambda path: write_protocol_workbook(path, book, opened().course))


def _table(book: Gradebook) -> str:
    rules, works = book.rules, [work for work in book.works if work.run]
    counting = {name for part in rules.parts for name in (*part.runs, *part.resits)}
    urls = {work.name: course_site().work_url(work.name, True) for work in works}
    # The exam is what a resit is most likely wanted of.
    sat = [
        (part.at_least is None, work)
        for part in reversed(rules.parts)
        for work in reversed(works)
        if work.name in part.runs
    ]
    return course_page(
        "grades",
        "grades",
        remarks=[translated(remark) for remark in book.remarks],
        works=[{"title": one.title, "url": urls[one.name], "counts": one.name in counting} for one in works],
        columns=[
            {"key": key, "name": one.name, "out_of": points_text(one.out_of)} for key, one in rules.columns.items()
        ],
        parts=[part.name for part in rules.parts],
        rows=[_row_view(line, book, urls) for line in book.lines],
        groups=sorted({line.person.group for line in book.lines} - {""}),
        admitted=sum(line.final.is_admitted for line in book.lines),
        passed=sum(line.final.is_admitted and not line.final.may_resit for line in book.lines),
        may_resit=sum(line.final.may_resit for line in book.lines),
        provisional=sum(line.is_provisional for line in book.lines),
        resits=[{"name": work.name, "title": work.title} for _, work in sorted(sat, key=lambda pair: pair[0])],
        is_released=rules.released,
    )


def _row_view(line: Line, book: Gradebook, urls: dict[str, str]) -> View:
    return final_view(line, book, opened().course) | {
        "url": url_for("students.one", key=line.member.key) if line.member else "",
        "order": line.final.grade or 0,
        "cells": [_cell_view(line.results.get(name), url) for name, url in urls.items()],
        "points": [points_text(line.points[key]) if key in line.points else "" for key in book.rules.columns],
    }


def _cell_view(result: Result | None, url: str) -> View | None:
    if result is None:
        return None
    return {
        "url": f"{url}/students/{result.sheet.person.code}",
        "text": "–" if result.absent else percent_text(result.percent, result.scale),
        "is_provisional": result.is_provisional,
    }
