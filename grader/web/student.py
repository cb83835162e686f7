"""A student's own pages. The token in the address is all that says who they are."""

from dataclasses import replace
from functools import partial

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.documents.views import View, person_view
from grader.files.wording import fill
from grader.reading.answer import LONGEST_ANSWER
from grader.record.allowances import set_finished
from grader.record.drafts import draft_of
from grader.record.links import student_with_token
from grader.variants.sheet import Sheet
from grader.web.answer_views import field_views, live_reading, mark_view, total_view
from grader.web.guards import form_token, require_form_token, turn_away
from grader.web.pdf import worksheet_response
from grader.web.place import arrival, page, posted_texts, words
from grader.web.problem_views import problem_view, rules_view, solution_view
from grader.web.site import moment_text, served, site
from grader.workflows.answers.forms import edition_of, labels_on, touched
from grader.workflows.handing_in import hand_in, save_draft, standing_for_showing
from grader.workflows.links import STUDENT_PATH
from grader.workflows.standing import Standing

pages = Blueprint("student", __name__, url_prefix=f"{STUDENT_PATH}/<token>")


@pages.get("")
def sheet(token: str) -> str:
    return _sheet_page(token, _sheet_of(token))


@pages.post("")
def submit(token: str) -> ResponseReturnValue:
    own = _sheet_of(token)
    texts, edition = posted_texts(labels_on(own)), request.form.get("edition", "")
    if request.form.get("action") == "save":
        typed = touched(texts, edition, own)
        site().live.record.committed(partial(save_draft, served(), own.person.id, typed, arrival()))
        return redirect(url_for(".sheet", token=token), 303)
    outcome = site().live.record.committed(partial(hand_in, served(), own, texts, edition, arrival()))
    if isinstance(outcome, int):
        return redirect(url_for(".receipt", token=token, number=outcome), 303)
    return _sheet_page(token, own, outcome), 409


@pages.post("/draft")
def draft(token: str) -> ResponseReturnValue:
    own, record = _sheet_of(token), site().live.record
    record.committed(partial(save_draft, served(), own.person.id, posted_texts(labels_on(own)), arrival()))
    return "", 204


@pages.post("/reading")
def reading(token: str) -> View:
    return live_reading(_visible_sheet(token).tasks)


@pages.post("/finish")
def finish(token: str) -> ResponseReturnValue:
    student = _sheet_of(token).person.id
    if served().standing(student, arrival()).may_finish:
        set_finished(served().record, student, True)
    return redirect(url_for(".sheet", token=token), 303)


@pages.get("/receipt/<int:number>")
def receipt(token: str, number: int) -> str:
    own = _sheet_of(token)
    standing = served().standing(own.person.id, arrival())
    if not 1 <= number <= len(standing.attempts):
        abort(404)
    attempt = standing.attempts[number - 1]
    return page(
        "receipt",
        **_common_view(token, own, standing),
        number=number,
        when=moment_text(attempt.moment, seconds=True),
        is_latest=standing.ledger.counts(attempt),
        fields=field_views(own.tasks, attempt.texts),
    )


@pages.get("/worksheet.pdf")
def worksheet(token: str) -> ResponseReturnValue:
    return worksheet_response(_visible_sheet(token))


def _sheet_of(token: str) -> Sheet:
    student = student_with_token(served().record, token)
    if student not in served().sheet_of:
        turn_away("wrong-link")
    require_form_token(token)
    return served().sheet_of[student]


def _visible_sheet(token: str) -> Sheet:
    own = _sheet_of(token)
    return own if served().standing(own.person.id).sees_problems else abort(404)


def _sheet_page(token: str, own: Sheet, refusal: str = "") -> str:
    run, standing = served(), standing_for_showing(served(), own.person.id)
    if not standing.sees_problems:
        return page("waiting", **_common_view(token, own, standing), opens=moment_text(run.assignment.opens))
    counted = standing.ledger.own_texts
    unsent = draft_of(run.record, own.person.id).unlike(counted)
    shown = counted if standing.closure else counted | unsent
    return page(
        "sheet",
        **_common_view(token, own, standing),
        **_marks_view(standing),
        csrf=form_token(token),
        edition=edition_of(own, standing.ledger, shown),
        storage=f"{run.assignment.settings.id} {own.person.code}",
        refusal=refusal and fill(words()["refused"][refusal], most=LONGEST_ANSWER),
        replaces={label: counted[label] for label in unsent if refusal == "stale" and counted.get(label)},
        instructions=[line for line in run.assignment.settings.instructions.split("\n") if line.strip()],
        rules=rules_view(own.tasks),
        problems=[problem_view(task) for task in own.tasks],
        fields=field_views(own.tasks, shown),
        unsent=unsent,
        solutions={task.number: solution_view(task) for task in own.tasks if standing.sees_solutions},
    )


def _common_view(token: str, own: Sheet, standing: Standing) -> View:
    settings = served().assignment.settings
    return {
        "address": url_for(".sheet", token=token),
        "student": person_view(own.person),
        "deadline": "" if standing.closure in ("released", "closed") else moment_text(standing.deadline),
        "closure": standing.closure,
        "attempts_left": standing.attempts_left if settings.attempts else None,
        "receipts": [moment_text(attempt.moment) for attempt in standing.attempts],
        "has_answers": standing.ledger.is_present,
        "may_finish": standing.may_finish,
        "shows_marks": standing.sees_marks or standing.sees_verdicts,
        "marks_when": "" if standing.sees_marks else _marks_moment(standing),
        "solutions_when": "" if standing.sees_solutions else settings.show_solutions,
    }


def _marks_moment(standing: Standing) -> str:
    settings = standing.assignment.settings
    return (
        "after-finishing"
        if settings.show_marks == "after-submission" and not settings.attempts
        else settings.show_marks
    )


def _marks_view(standing: Standing) -> View:
    if not (standing.sees_marks or standing.sees_verdicts):
        return {"marks": {}, "total": None}
    [result] = served().results(only={standing.student})
    is_final = standing.sees_marks
    if not is_final:  # or attempts could be used to find out what arouses suspicion
        unheld = tuple(part._replace(points=part.points + part.held) for part in result.parts)
        result = replace(result, parts=unheld, matches=())
    # Between attempts, a verdict on an option would let the others be ruled out, and so would a total.
    parts = [part for part in result.parts if not result.absent and (is_final or not part.step.options)]
    return {
        "marks": {part.label: mark_view(part, is_final, standing.sees_solutions) for part in parts},
        "total": total_view(result) if len(parts) == len(result.parts) else None,
    }
