"""Where a student stands, as their pages show it."""

from dataclasses import replace

from flask import url_for

from grader.documents.views import View, person_view
from grader.variants.sheet import Sheet
from grader.web.answer_views import mark_view, total_view
from grader.web.site import moment_text, served
from grader.workflows.standing import Standing


def common_view(token: str, own: Sheet, standing: Standing) -> View:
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


def marks_view(standing: Standing) -> View:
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
