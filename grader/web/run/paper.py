"""Typing in paper sheets, one after another, without the mouse."""

from collections.abc import Mapping

from flask import redirect, request, url_for
from flask.typing import ResponseReturnValue
from markupsafe import escape

from grader.documents.views import View, points_text
from grader.errors import InputError
from grader.files.wording import fill
from grader.ledger.attachments import Attachment
from grader.reading.answer import LONGEST_ANSWER
from grader.record.drafts import draft_of
from grader.record.rows import row_named
from grader.tables.students import StudentFinder
from grader.variants.sheet import Sheet
from grader.web.answer_views import field_views, live_reading
from grader.web.lecturer import (
    explained,
    lecturer_page,
    name_of,
    private_pages,
    sheet_with_code,
    student_view,
    tell,
    warn,
)
from grader.web.place import posted_texts, words
from grader.web.problem_views import problem_view
from grader.web.site import served
from grader.workflows.answers.choosing import set_row
from grader.workflows.answers.forms import edition_of, labels_on, manual_labels_on, touched
from grader.workflows.handing_in import enter_from_paper
from grader.workflows.handwork.queue import Work, give_points, works_in
from grader.workflows.overriding import points_in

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
    if served().rows and not row_named(served().standing(sheet.person.id).ledger.row, served().rows):
        return lecturer_page("paper-row", student=student_view(sheet.person), rows=served().rows)
    return _entry_page(sheet, draft_of(served().record, sheet.person.id).answers if "draft" in request.args else {})


@pages.post("/paper/<code>")
def save(code: str) -> ResponseReturnValue:
    sheet = sheet_with_code(code)
    texts = posted_texts(labels_on(sheet))
    edition = request.form.get("edition")
    works = _works_on(sheet)
    points = {name: text for name, text in posted_texts(works).items() if text}
    if any(_points_field(works[name], text)["unreadable"] for name, text in points.items()):
        return _entry_page(sheet, texts | points, words()["lecturer"]["paper"]["bad_points"]), 422
    with served().record.transaction():
        if not (refusal := enter_from_paper(served(), sheet, texts, edition)):
            for name, text in points.items():
                give_points(served(), works[name], text)
    if refusal:
        said = fill(words()["lecturer"]["paper"][refusal.replace("-", "_")], most=LONGEST_ANSWER)
        kept = touched(texts, edition or "", sheet) if refusal == "stale" else texts
        return _entry_page(sheet, kept | points, said), 409
    unreadable = [label for label, field in field_views(sheet.tasks, texts).items() if field["unreadable"]]
    tell("entered", student=name_of(sheet.person), count=sum(map(bool, texts.values())) + len(points))
    if unreadable:
        warn("entered-unreadable", labels=", ".join(unreadable[:30]))
    return redirect(url_for(".find"), 303)


@pages.post("/paper/<code>/row")
def choose_row(code: str) -> ResponseReturnValue:
    with explained():
        set_row(served(), sheet_with_code(code).person.id, request.form.get("row", ""))
    return redirect(url_for(".entry", code=code), 303)


@pages.post("/paper/<code>/reading")
def reading(code: str) -> View:
    sheet = sheet_with_code(code)
    if work := _works_on(sheet).get(request.form.get("label", "")):
        return _points_field(work, request.form.get("text", "").strip())
    return live_reading(sheet.tasks)


def _works_on(sheet: Sheet) -> dict[str, Work]:
    """The parts marked by hand, by the name of the field for their points."""
    results = served().results(only={sheet.person.id}) if manual_labels_on(sheet) else []
    return {Attachment.POINTS.of(label): work for result in results for label, work in works_in(result).items()}


def _points_field(work: Work, text: str) -> View:
    """An empty field leaves the part as it is."""
    say, part, is_unreadable = words()["lecturer"], work.part, False
    most = points_text(part.out_of)
    line = say["decide"]["now"] if part.override else say["paper"]["points_later"]
    line = fill(line, points=points_text(part.points), out_of=most)
    if text:
        try:
            line = fill(say["manual"]["points_of"], points=points_text(points_in(text, part)), out_of=most)
        except InputError:
            line, is_unreadable = fill(say["manual"]["bad_points"], most=most), True
    return {"text": text, "reading": escape(line), "unreadable": is_unreadable}


def _entry_page(sheet: Sheet, texts: Mapping[str, str], refusal: str = "") -> str:
    ledger = served().standing(sheet.person.id).ledger
    return lecturer_page(
        "paper-entry",
        student=student_view(sheet.person),
        has_answers=ledger.is_present,
        edition=edition_of(sheet, ledger, ledger.own_texts),
        row=row_named(ledger.row, served().rows),
        refusal=refusal,
        problems=[problem_view(task) for task in sheet.tasks],
        fields=field_views(sheet.tasks, ledger.own_texts | dict(texts)),
        points={
            work.part.label: _points_field(work, texts.get(name, "")) | {"name": name}
            for name, work in _works_on(sheet).items()
        },
    )
