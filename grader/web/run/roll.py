"""Who has handed in, one student's page, and the release of results."""

from collections.abc import Mapping
from fractions import Fraction

from flask import abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.bank.assignment import read_moment
from grader.documents.views import View, points_text
from grader.marking.results import Result
from grader.record.allowances import RELEASABLE, Gate, allowances_in, set_finished, set_gate, set_released
from grader.record.decisions import Kind, standing_decisions
from grader.record.drafts import Draft, all_drafts, draft_of
from grader.record.links import issue_link
from grader.record.rows import row_named
from grader.web.answer_views import field_views, mark_view, total_view
from grader.web.lecturer import lecturer_page, private_pages, sheet_with_code, student_view, tell, warn
from grader.web.pdf import worksheet_response
from grader.web.photos import by_part, photo_response, photo_views, photos_among
from grader.web.place import arrival, public_address
from grader.web.problem_views import problem_view
from grader.web.run.history import entry_view, history_view
from grader.web.site import moment_text, served
from grader.workflows.handing_in import allow
from grader.workflows.handwork.queue import queues_of, works_in
from grader.workflows.links import addresses
from grader.workflows.standing import MOST_ATTEMPTS, Shut, Standing, why_shut

pages = private_pages("roll")
_YEARS = range(2000, 2200)


@pages.get("")
def everyone() -> str:
    run = served()
    marked, allowances, settings = run.marked(), allowances_in(run.record), run.assignment.settings
    standings, drafts, shut = run.standings(), all_drafts(run.record), _why_shut()
    rows = [_row_view(result, standings[result.sheet.person.id], drafts) for result in marked.results]
    return lecturer_page(
        "class",
        rows=rows,
        groups=sorted({row["group"] for row in rows} - {""}),
        present=marked.statistics.present,
        to_review=len(marked.review),
        to_mark=sum(len(queue.to_mark) for queue in queues_of(run, marked.results)),
        opens=moment_text(run.assignment.opens),
        deadline=moment_text(run.assignment.deadline),
        shut=shut,
        gate=allowances.gate,
        is_printed=(run.folder / "worksheets.pdf").is_file(),
        has_rows=bool(run.rows),
        locked_out=[row for row in rows if row["closure"] == "finished" and not shut],
        releases=[
            {"what": what, "is_released": what in allowances.released, "moment": getattr(settings, f"show_{what}")}
            for what in RELEASABLE
        ],
    )


@pages.post("/release")
def release() -> ResponseReturnValue:
    """With `released=ask`, it first asks if some students can still hand in."""
    wish = request.form.get("released")
    what = next((what for what in RELEASABLE if what == request.form.get("what")), None) or abort(400)
    still_open = [one for one in served().standings().values() if not one.closure and not one.extension]
    if wish == "ask" and still_open:
        waiting = sum(not one.ledger.is_present for one in still_open)
        return lecturer_page("release", what=what, still_open=len(still_open), waiting=waiting)
    set_released(served().record, what, wish in ("yes", "ask"))
    tell(f"{what}-released" if wish in ("yes", "ask") else "withdrawn")
    return redirect(url_for(".everyone"), 303)


@pages.post("/gate")
def gate() -> ResponseReturnValue:
    gates: dict[str, Gate] = {"open": "open", "closed": "closed"}
    set_gate(served().record, gates.get(request.form.get("gate", "")))
    tell("gate-closed" if _why_shut() else "gate-open")
    return redirect(url_for(".everyone"), 303)


@pages.post("/reopen")
def reopen() -> ResponseReturnValue:
    with served().record.transaction():
        for code in request.form.get("codes", "").split():
            set_finished(served().record, sheet_with_code(code).person.id, False)
    tell("reopened")
    return redirect(url_for(".everyone"), 303)


@pages.get("/students/<code>")
def student(code: str) -> str:
    run, sheet = served(), sheet_with_code(code)
    standing, draft = run.standing(sheet.person.id, arrival()), draft_of(run.record, sheet.person.id)
    [result] = run.results(only={sheet.person.id})
    address, unsent = url_for(".student", code=code), draft.unlike(standing.ledger.own_texts)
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
        history=history_view(sheet.person.id, standing.ledger, address),
        is_marked_absent=bool(standing_decisions(run.record, Kind.ABSENT, student=sheet.person.id)),
        rows=list(run.rows),
        row=row_named(standing.ledger.row, run.rows),
        draft=by_part(unsent),
        draft_photos=photos_among(address, unsent),
        photos={label: photo_views(address, work.part.handwork.photos) for label, work in works_in(result).items()},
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
    standing = run.standing(sheet_with_code(code).person.id, arrival())
    try:
        extension = run.assignment.local(read_moment(until)) if until else None
        extra = int(request.form.get("extra_attempts") or 0)
    except (ValueError, OverflowError):
        extension, extra = None, -1
    if 0 <= extra <= MOST_ATTEMPTS and (extension is None or extension.year in _YEARS):
        allow(run, standing, extension, extra)
        tell("allowed")
        if extension and extension != standing.extension and extension < arrival():
            warn("extension-past")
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


@pages.get("/students/<code>/photos/<name>")
def photo(code: str, name: str) -> ResponseReturnValue:
    return photo_response(sheet_with_code(code).person.id, name)


def _why_shut() -> Shut | None:
    run = served()
    return "on-paper" if run.rows else why_shut(run.assignment, allowances_in(run.record), arrival())


def _row_view(result: Result, standing: Standing, drafts: Mapping[str, Draft]) -> View:
    ledger, draft = standing.ledger, drafts.get(standing.student)
    counting = [entry for entry in ledger.history.entries if ledger.labels_from(entry)]
    return student_view(result.sheet.person) | {
        "last": entry_view(counting[-1]) if counting else None,
        "attempts": len(standing.attempts),
        "extension": moment_text(standing.extension),
        "has_draft": bool(draft and any(draft.unlike(ledger.own_texts).values())),
        "closure": standing.closure,
        "is_waiting": result.is_provisional,
        "percent": -1 if result.absent else float(result.percent),
        "total": total_view(result),
    }
