"""The review list, and the lecturer's decisions on answers and on copying."""

from flask import abort, request
from flask.typing import ResponseReturnValue

from grader.documents.views import View, points_text
from grader.errors import InputError
from grader.marking.results import Part, Result
from grader.marking.review import Concern, ReviewItem
from grader.messages import NOTHING, Message
from grader.record.decisions import Kind
from grader.spreadsheets.concerns import described
from grader.web.answer_views import mark_view
from grader.web.lecturer import (
    back_to,
    lecturer_page,
    name_of,
    private_pages,
    reason_for,
    sheet_with_code,
    student_view,
    tell,
    warn,
)
from grader.web.site import served
from grader.workflows import overriding

pages = private_pages("review")
_SHARES = {"full": "100%", "half": "50%", "none": "0"}


@pages.get("/review")
def listing() -> str:
    marked = served().marked()
    return lecturer_page(
        "review",
        items=[_item_view(item) for item in marked.review],
        dismissed=[_item_view(item) for item in marked.dismissed],
        rows=list(served().rows),
    )


@pages.post("/students/<code>/override")
def override(code: str) -> ResponseReturnValue:
    result = _result_of(code)
    part = next((part for part in result.parts if part.label == request.form.get("label")), None) or abort(400)
    about = {"student": name_of(result.sheet.person), "label": part.label, "most": points_text(part.out_of)}
    decision = request.form.get("decision", "")
    if request.form.get("typed", "").split() != part.typed.split():  # a browser respells line breaks
        warn("answer-changed", **about)
        return back_to(code)
    try:
        _decide(result, part, decision)
    except InputError as error:
        if error.file:  # the record's fault, not the form's
            raise
        warn("bad-reading" if decision == "read" else "bad-points", **about)
    else:
        tell("overridden", points=points_text(overriding.part_of(_result_of(code), part.label).points), **about)
    return back_to(code)


@pages.post("/students/<code>/copying")
def copying(code: str) -> ResponseReturnValue:
    result, decision = _result_of(code), request.form.get("decision", "")
    if decision == "undo":
        overriding.undo_last(served(), result.sheet.person.id, Kind.COPIED)
    elif decision in ("copied", "own"):
        overriding.decide_copying(served(), result, decision == "copied", reason_for(decision))
    else:
        abort(400)
    tell("decided", student=name_of(result.sheet.person))
    return back_to(code)


def _decide(result: Result, part: Part, decision: str) -> None:
    if decision == "undo":
        overriding.withdraw(served(), result, part)
    elif decision == "read":
        if not (text := request.form.get("read_as", "").strip()):
            raise InputError(NOTHING)
        overriding.set_reading(served(), result, part, text, reason_for(decision))
    elif decision in (*_SHARES, "points"):
        points = _SHARES.get(decision) or request.form.get("points", "")
        overriding.set_points(served(), result, part, points, reason_for(decision))
    else:
        abort(400)


def _result_of(code: str) -> Result:
    return served().results(only={sheet_with_code(code).person.id})[0]


def _item_view(item: ReviewItem) -> View:
    heading, details = described(item, served().course)
    return {
        "concern": str(item.concern),
        "heading": heading,
        "details": details,
        "is_english": item.notice is not None and not isinstance(item.notice.text, Message),
        "key": item.key,
        "entry": item.question and item.question.entry.id,
        "against": item.question and item.question.against and item.question.against.id,
        "labels": " ".join(item.texts),
        "label": item.label,
        "student": student_view(item.result.sheet.person) if item.result else None,
        "mark": mark_view(item.part) if item.part else None,
        "is_manual": item.concern is Concern.MANUAL or bool(item.part and item.part.step.is_manual),
    }
