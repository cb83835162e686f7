"""The lecturer's decisions on which answers count, and the views of a student's history."""

from collections.abc import Callable

from flask import abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.documents.views import View
from grader.files.translation import translated
from grader.ledger.counting import Ledger
from grader.ledger.events import Entry
from grader.record.decisions import Kind, standing_decisions
from grader.spreadsheets.origins import in_words, label_name, news_of, route_of, state_of
from grader.web.lecturer import back_to, explained, name_of, private_pages, reason_for, sheet_with_code, tell
from grader.web.photos import by_part, photos_among
from grader.web.site import moment_text, served
from grader.workflows import overriding
from grader.workflows.answers import choosing

pages = private_pages("history")


@pages.post("/students/<code>/answers")
def decide(code: str) -> ResponseReturnValue:
    run, person, form = served(), sheet_with_code(code).person, request.form
    student, entry, labels = person.id, form.get("entry", 0, int), form.get("labels", "").split()
    decisions: dict[str, Callable[[], object]] = {
        "pick": lambda: choosing.pick(run, student, entry, labels),
        "unpick": lambda: choosing.undo_picks(run, student, entry, labels),
        "discard": lambda: choosing.discard(run, student, entry),
        "restore": lambda: choosing.discard(run, student, entry, False),
        "discard-late": lambda: choosing.discard_late(run, student),
        "accept-draft": lambda: choosing.accept_draft(run, student),
        "row": lambda: choosing.set_row(run, student, form.get("row", "")),
        "absent": lambda: overriding.mark_absent(run, overriding.result_of(run, student), reason_for("absent")),
        "present": lambda: overriding.undo_last(run, student, Kind.ABSENT),
    }
    with explained():
        (decisions.get(form.get("decision", "")) or abort(400))()
        tell("decided", student=name_of(person))
    return back_to(code)


@pages.post("/imports")
def take_back() -> ResponseReturnValue:
    is_taken_back = request.form.get("decision") == "take-back"
    with explained():
        choosing.take_back(served(), request.form.get("import", 0, int), is_taken_back)
        tell("taken-back" if is_taken_back else "restored")
    return redirect(url_for("files.listing"), 303)


@pages.post("/drafts")
def accept_drafts() -> ResponseReturnValue:
    tell("drafts-accepted", count=len(choosing.accept_timely_drafts(served(), served().marked().review)))
    return redirect(url_for("review.listing"), 303)


@pages.post("/dismissals")
def dismiss() -> ResponseReturnValue:
    marked, key = served().marked(), request.form.get("key")
    if key and any(item.key == key for item in (*marked.review, *marked.dismissed)):
        choosing.dismiss(served(), key, request.form.get("decision") != "restore")
    return back_to("")


def entry_view(entry: Entry) -> View:
    return {
        "source": translated(route_of(entry)),
        "when": moment_text(entry.moment),
        "order": int(entry.moment.timestamp()),
    }


def history_view(student: str, ledger: Ledger, address: str = "") -> list[View]:
    """Newest first. `address` is that of the lecturer's page on the student."""
    discarded = {int(one.label) for one in standing_decisions(served().record, Kind.DISCARDED, student=student)}
    return [
        entry_view(entry)
        | {
            "id": entry.id,
            "answers": by_part(entry.texts),
            "photos": photos_among(address, entry.texts),
            "state": translated(state_of(entry, ledger)),
            "is_void": ledger.history.is_void(entry),
            "is_discarded": entry.id in discarded,
            "counts": len(ledger.labels_from(entry)),
            "parts": [_part_view(label, entry, ledger) for label in entry.answers],
        }
        for entry in reversed(news_of(ledger))
    ]


def _part_view(label: str, entry: Entry, ledger: Ledger) -> View:
    counts = label in ledger.labels_from(entry)
    return {
        "label": label,
        "name": translated(label_name(label)),
        "text": translated(in_words(label, entry.answers[label].text)),
        "counts": counts,
        "is_picked": counts and ledger.parts[label].is_picked,
    }
