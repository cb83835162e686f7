"""Who has handed in, one student's page, and the release of results."""

from fractions import Fraction

from flask import abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.bank.assignment import read_moment
from grader.documents.views import View, points_text
from grader.marking.results import Result
from grader.record.allowances import RELEASABLE, allowances_in, set_released
from grader.record.drafts import draft_of
from grader.record.history import BROWSER, PAPER, Entry, history_of
from grader.record.links import issue_link
from grader.web.answer_views import field_views, mark_view, total_view
from grader.web.lecturer import lecturer_page, private_pages, sheet_with_code, student_view, tell, warn
from grader.web.pdf import worksheet_response
from grader.web.problem_views import problem_view
from grader.web.site import arrival, moment_text, public_address, served, words
from grader.workflows.handing_in import allow
from grader.workflows.links import addresses
from grader.workflows.standing import MOST_ATTEMPTS, Standing, standing_of

pages = private_pages("roll")
_YEARS = range(2000, 2200)


@pages.get("")
def everyone() -> str:
    run = served()
    marked, allowances, settings = run.marked(), allowances_in(run.record), run.assignment.settings
    rows = [
        _row_view(result, Standing(student, run.assignment, allowances, history_of(run.record, student), arrival()))
        for result in marked.results
        for student in [result.sheet.person.id]
    ]
    return lecturer_page(
        "class",
        rows=rows,
        present=marked.statistics.present,
        to_review=len(marked.review),
        deadline=moment_text(run.assignment.deadline),
        releases=[
            {"what": what, "is_released": what in allowances.released, "moment": getattr(settings, f"show_{what}")}
            for what in RELEASABLE
        ],
    )


@pages.post("/release")
def release() -> ResponseReturnValue:
    is_released = request.form.get("released") == "yes"
    what = next((what for what in RELEASABLE if what == request.form.get("what")), None) or abort(400)
    set_released(served().record, what, is_released)
    tell(f"{what}-released" if is_released else "withdrawn")
    return redirect(url_for(".everyone"), 303)


@pages.get("/students/<code>")
def student(code: str) -> str:
    run, sheet = served(), sheet_with_code(code)
    standing, draft = standing_of(run, sheet.person.id, arrival()), draft_of(run.record, sheet.person.id)
    [result] = run.results(only={sheet.person.id})
    return lecturer_page(
        "student",
        student=student_view(sheet.person),
        total=total_view(result),
        link=addresses(run, public_address())[sheet.person.id],
        closure=standing.closure,
        has_finished=standing.has_finished,
        deadline=moment_text(standing.deadline),
        extension=f"{run.assignment.local(standing.extension):%d.%m.%Y %H:%M}" if standing.extension else "",
        extra_attempts=standing.extra_attempts,
        attempts_used=len(standing.attempts),
        history=[_entry_view(entry) | {"answers": entry.texts} for entry in reversed(standing.history)],
        draft=draft.unlike(_typed_in(result)),
        draft_saved=moment_text(draft.saved, seconds=True),
        matches=[{"student": match.student, "labels": ", ".join(match.labels)} for match in result.matches],
        copied=result.copied,
        held=points_text(sum((part.held for part in result.parts), Fraction())),
        problems=[problem_view(task) for task in sheet.tasks],
        fields=field_views(sheet.tasks, {part.label: part.mark.text for part in result.parts}),
        marks={part.label: mark_view(part) for part in result.parts},
    )


@pages.post("/students/<code>/allowance")
def allowance(code: str) -> ResponseReturnValue:
    run, until = served(), request.form.get("extension", "").strip()
    standing = standing_of(run, sheet_with_code(code).person.id, arrival())
    try:
        extension = run.assignment.local(read_moment(until)) if until else None
        extra = int(request.form.get("extra_attempts") or 0)
    except (ValueError, OverflowError):
        extension, extra = None, -1
    if 0 <= extra <= MOST_ATTEMPTS and (extension is None or extension.year in _YEARS):
        allow(run, standing, extension, extra)
        tell("allowed")
    else:
        warn("bad-allowance", most=MOST_ATTEMPTS)
    return redirect(url_for(".student", code=code), 303)


@pages.post("/students/<code>/link")
def reissue(code: str) -> ResponseReturnValue:
    issue_link(served().record, sheet_with_code(code).person.id)
    tell("reissued")
    return redirect(url_for(".student", code=code), 303)


@pages.get("/students/<code>/worksheet.pdf")
def worksheet(code: str) -> ResponseReturnValue:
    return worksheet_response(sheet_with_code(code))


def _row_view(result: Result, standing: Standing) -> View:
    return student_view(result.sheet.person) | {
        "last": _entry_view(standing.history[-1]) if standing.history else None,
        "attempts": len(standing.attempts),
        "extension": moment_text(standing.extension),
        "has_draft": any(draft_of(served().record, standing.student).unlike(_typed_in(result)).values()),
        "total": total_view(result),
    }


def _typed_in(result: Result) -> dict[str, str]:
    return {part.label: part.typed for part in result.parts}


def _entry_view(entry: Entry) -> View:
    names = words()["lecturer"]["sources"]
    source = {BROWSER: names["browser"], PAPER: names["paper"]}.get(entry.source, entry.source)
    return {"source": source, "when": moment_text(entry.moment)}
