"""A student's own pages. The token in the address is all that says who they are."""

from functools import partial

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.documents.views import View
from grader.files.wording import fill
from grader.ledger.attachments import Attachment
from grader.reading.answer import LONGEST_ANSWER
from grader.record.allowances import set_finished
from grader.record.drafts import draft_of
from grader.record.links import student_with_token
from grader.variants.sheet import Sheet
from grader.web.answer_views import field_views, live_reading
from grader.web.guards import form_token, require_form_token, turn_away
from grader.web.pdf import worksheet_response
from grader.web.photos import (
    BUSY,
    by_part,
    handwork_views,
    make_room_for_photos,
    photo_response,
    photo_views,
    photos_among,
    refusal_of,
    take_posted_photos,
)
from grader.web.place import arrival, page, posted_texts, words
from grader.web.problem_views import problem_view, rules_view, solution_view
from grader.web.site import moment_text, served, site
from grader.web.student_views import common_view, marks_view
from grader.workflows.answers.forms import edition_of, labels_on, manual_labels_on, touched
from grader.workflows.handing_in import hand_in, photos_at_hand, save_draft, standing_for_showing
from grader.workflows.links import STUDENT_PATH

pages = Blueprint("student", __name__, url_prefix=f"{STUDENT_PATH}/<token>")


@pages.get("")
def sheet(token: str) -> str:
    return _sheet_page(token, _sheet_of(token))


@pages.post("")
def submit(token: str) -> ResponseReturnValue:
    own = _sheet_of(token)
    texts, edition = posted_texts(labels_on(own)), request.form.get("edition", "")
    refused = take_posted_photos(own)
    at_part = request.form.get("upload") or request.form.get("remove", "").partition(" ")[0]
    if refused or at_part or request.form.get("action") == "save":
        typed = touched(texts, edition, own)
        site().live.record.committed(partial(save_draft, served(), own.person.id, typed, arrival()))
        if refused:
            return _sheet_page(token, own, photo_faults=refusal_of(refused)), 422
        anchor = f"photos-{at_part}" if at_part in manual_labels_on(own) else None
        return redirect(url_for(".sheet", token=token, _anchor=anchor), 303)
    outcome = site().live.record.committed(partial(hand_in, served(), own, texts, edition, arrival()))
    if isinstance(outcome, int):
        return redirect(url_for(".receipt", token=token, number=outcome), 303)
    return _sheet_page(token, own, outcome), 409


@pages.post("/draft")
def draft(token: str) -> ResponseReturnValue:
    own, record = _sheet_of(token), site().live.record
    record.committed(partial(save_draft, served(), own.person.id, posted_texts(labels_on(own)), arrival()))
    return "", 204


@pages.post("/photos")
def change_photos(token: str) -> ResponseReturnValue:
    """For the script, which sends one photo at a time. The reply has the part's photos as they now are."""
    own, label = _visible_sheet(token), request.form.get("label", "")
    if label not in manual_labels_on(own):
        abort(400)
    refused, standing = take_posted_photos(own), served().standing(own.person.id, arrival())
    shown, address = photos_at_hand(served(), own, standing.ledger), url_for(".sheet", token=token)
    handwork = dict(handwork_views(address, own, shown, standing.ledger.own_texts))[label]
    fault = refusal_of(refused) or (words()["closed"][standing.closure] if standing.closure else "")
    reply = {"photos": page("photos", label=label, photos=handwork["photos"]), "fault": fault}
    return reply, 503 if BUSY in refused else 200


@pages.get("/photos/<name>")
def photo(token: str, name: str) -> ResponseReturnValue:
    return photo_response(_sheet_of(token).person.id, name)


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
    attempt, address = standing.attempts[number - 1], url_for(".sheet", token=token)
    return page(
        "receipt",
        **common_view(token, own, standing),
        number=number,
        when=moment_text(attempt.moment, seconds=True),
        is_latest=standing.ledger.counts(attempt),
        fields=field_views(own.tasks, attempt.texts),
        photos={
            label: photo_views(address, attempt.texts.get(Attachment.PHOTOS.of(label), ""))
            for label in manual_labels_on(own)
        },
    )


@pages.get("/worksheet.pdf")
def worksheet(token: str) -> ResponseReturnValue:
    return worksheet_response(_visible_sheet(token))


def _sheet_of(token: str) -> Sheet:
    student = student_with_token(served().record, token)
    if student not in served().sheet_of:
        turn_away("wrong-link")
    make_room_for_photos(served().sheet_of[student])
    require_form_token(token)
    return served().sheet_of[student]


def _visible_sheet(token: str) -> Sheet:
    own = _sheet_of(token)
    return own if served().standing(own.person.id).sees_problems else abort(404)


def _sheet_page(token: str, own: Sheet, refusal: str = "", photo_faults: str = "") -> str:
    run, standing = served(), standing_for_showing(served(), own.person.id)
    if not standing.sees_problems:
        return page("waiting", **common_view(token, own, standing), opens=moment_text(run.assignment.opens))
    counted = standing.ledger.own_texts
    unsent = draft_of(run.record, own.person.id).unlike(counted)
    shown = counted if standing.closure else counted | unsent
    address, fields = url_for(".sheet", token=token), field_views(own.tasks, shown)
    for label, handwork in handwork_views(address, own, shown, counted):
        fields[label]["handwork"] = handwork
    return page(
        "sheet",
        **common_view(token, own, standing),
        **marks_view(standing),
        csrf=form_token(token),
        edition=edition_of(own, standing.ledger, shown),
        storage=f"{run.assignment.settings.id} {own.person.code}",
        refusal=photo_faults or (refusal and fill(words()["refused"][refusal], most=LONGEST_ANSWER)),
        replaces=by_part({label: counted[label] for label in unsent if refusal == "stale" and counted.get(label)}),
        instructions=[line for line in run.assignment.settings.instructions.split("\n") if line.strip()],
        rules=rules_view(own.tasks),
        problems=[problem_view(task) for task in own.tasks],
        fields=fields,
        unsent=by_part(unsent),
        unsent_photos=photos_among(address, unsent),
        solutions={task.number: solution_view(task) for task in own.tasks if standing.sees_solutions},
    )
