"""Typing in paper sheets, one after another, without the mouse."""

from collections.abc import Mapping

from flask import redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.documents.views import View
from grader.files.wording import fill
from grader.reading.answer import LONGEST_ANSWER
from grader.record.drafts import draft_of
from grader.record.history import history_of
from grader.tables.students import StudentFinder
from grader.variants.sheet import Sheet
from grader.web.answer_views import field_views, live_reading
from grader.web.lecturer import lecturer_page, name_of, private_pages, sheet_with_code, student_view, tell, warn
from grader.web.problem_views import problem_view
from grader.web.site import posted_texts, served, words
from grader.workflows.handing_in import counted_texts, edition_of, enter_from_paper, filled_in, labels_on

pages = private_pages("paper")


@pages.get("/paper")
def find() -> ResponseReturnValue:
    wanted = request.args.get("student", "").strip()[:100]
    person = StudentFinder([sheet.person for sheet in served().sheets]).find(number=wanted).person if wanted else None
    if person:
        return redirect(url_for(".entry", code=person.code))
    return lecturer_page("paper-find", unknown=wanted), 404 if wanted else 200


@pages.get("/paper/<code>")
def entry(code: str) -> str:
    """With ?draft, it offers what the student typed in the browser and did not hand in."""
    sheet = sheet_with_code(code)
    return _entry_page(sheet, draft_of(served().record, sheet.person.id).answers if "draft" in request.args else {})


@pages.post("/paper/<code>")
def save(code: str) -> ResponseReturnValue:
    sheet = sheet_with_code(code)
    texts = posted_texts(labels_on(sheet))
    if refusal := enter_from_paper(served(), sheet, texts, request.form.get("edition")):
        said = fill(words()["lecturer"]["paper"][refusal.replace("-", "_")], most=LONGEST_ANSWER)
        return _entry_page(sheet, filled_in(texts) if refusal == "stale" else texts, said), 409
    unreadable = [label for label, field in field_views(sheet.tasks, texts).items() if field["unreadable"]]
    tell("entered", student=name_of(sheet.person), count=sum(map(bool, texts.values())))
    if unreadable:
        warn("entered-unreadable", labels=", ".join(unreadable[:30]))
    return redirect(url_for(".find"), 303)


@pages.post("/paper/<code>/reading")
def reading(code: str) -> View:
    return live_reading(sheet_with_code(code).tasks)


def _entry_page(sheet: Sheet, texts: Mapping[str, str], refusal: str = "") -> str:
    history = history_of(served().record, sheet.person.id)
    return lecturer_page(
        "paper-entry",
        student=student_view(sheet.person),
        has_answers=bool(history),
        edition=edition_of(sheet, history),
        refusal=refusal,
        problems=[problem_view(task) for task in sheet.tasks],
        fields=field_views(sheet.tasks, counted_texts(served(), history) | dict(texts)),
    )
