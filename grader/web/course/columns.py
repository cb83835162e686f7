"""Columns of the gradebook whose points are typed in, such as an oral exam's."""

from collections.abc import Mapping

from flask import abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.entered import entered_points
from grader.documents.views import person_view
from grader.files.translation import translated
from grader.quantities.printing import decimal_text
from grader.web.course.site import course_page, form_fault, opened, tell
from grader.web.lecturer import explained, private_pages
from grader.workflows.course.weighing import enter_column, remove_column, set_column

pages = private_pages("columns", 4 * 1024 * 1024)


@pages.post("/grades/columns")
def define() -> ResponseReturnValue:
    key = request.form.get("key") or None
    if key and key not in opened().settings.final.columns:
        abort(404)
    with explained(form_fault):
        if key and request.form.get("action") == "remove":
            remove_column(opened(), key)
        else:
            name, out_of = (request.form.get(field, "").strip() for field in ("name", "out_of"))
            return redirect(url_for(".entry", key=set_column(opened(), key, name, out_of.replace(",", "."))), 303)
    return redirect(url_for("grades.table"), 303)


@pages.get("/grades/column")
def entry() -> str:
    return _page(_key())


@pages.post("/grades/column")
def save() -> ResponseReturnValue:
    """Only fields that were typed in count, so an old tab undoes nothing."""
    key, form = _key(), request.form
    texts = {
        member: text
        for member in opened().students()
        if (text := form.get(f"points-{member.key}", "").strip()) != form.get(f"shown-{member.key}", text)
    }
    if refused := enter_column(opened(), key, texts):
        return _page(key, {member.key: (texts[member], translated(why)) for member, why in refused.items()}), 422
    tell("points-saved", count=len(texts))
    if not any(key in part.columns for part in opened().settings.final.parts):
        tell("column-unused", "warn")
    return redirect(url_for("grades.table"), 303)


def _key() -> str:
    key = request.args.get("key", "")
    return key if key in opened().settings.final.columns else abort(404)


def _page(key: str, refused: Mapping[int, tuple[str, str]] = {}) -> str:
    column, points = opened().settings.final.columns[key], entered_points(opened().store)
    rows = []
    for member in opened().students():
        shown = decimal_text(float(points[member.key, key]), 4) if (member.key, key) in points else ""
        text, fault = refused.get(member.key, (shown, ""))
        rows.append(person_view(member.person) | {"key": member.key, "shown": shown, "text": text, "fault": fault})
    return course_page(
        "column",
        "grades",
        column={"key": key, "name": column.name, "out_of": decimal_text(float(column.out_of), 4)},
        address=url_for(".entry", key=key),
        rows=rows,
        groups=sorted({member.person.group for member in opened().students()} - {""}),
        refused=len(refused),
    )
