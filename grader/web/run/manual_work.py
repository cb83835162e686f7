"""One student's work on a part marked by hand, and its points."""

from flask import abort, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.documents.views import View, points_text
from grader.errors import InputError
from grader.files.translation import translated
from grader.files.wording import fill
from grader.ledger.attachments import part_under
from grader.ledger.counting import Ledger
from grader.record.drafts import draft_of
from grader.record.history import ledger_in
from grader.record.rows import row_named
from grader.record.scans import standing_pages
from grader.spreadsheets.origins import route_of
from grader.web.answer_views import model_answer
from grader.web.lecturer import LONGEST_REASON, lecturer_page, name_of, private_pages
from grader.web.photos import photo_views
from grader.web.place import words
from grader.web.problem_views import problem_view, solution_view
from grader.web.run.manual import progress_view, queue_of, work_url, work_view
from grader.web.run.scans import picture_url
from grader.web.site import served
from grader.workflows import overriding
from grader.workflows.handwork.queue import Queue, Work, give_points
from grader.workflows.scans.waiting import pages_of

pages = private_pages("manual_work")
_WORK = "/manual/<label>/work/<code>"


@pages.get(_WORK)
def show(label: str, code: str) -> str:
    queue = queue_of(label)
    return _work_page(queue, _work_in(queue, code))


@pages.post(_WORK)
def save(label: str, code: str) -> ResponseReturnValue:
    """No points leave the work waiting. The script posts `quietly`, and goes on by itself."""
    queue, is_quiet = queue_of(label), "quietly" in request.form
    work = _work_in(queue, code)
    points, comment = (request.form.get(name, "").strip()[:LONGEST_REASON] for name in ("points", "comment"))
    if fault := _fault_of(work, points, comment):
        is_outdated = request.form.get("edition") != work.edition
        if is_quiet:
            return {"fault": fault, "is_outdated": is_outdated}, 422
        return _work_page(queue, work, fault, {"points": points, "comment": comment}), 422
    _record(work, points, comment)
    said = _said_of(work, points)
    progress, onward = progress_view(queue), work_url(queue.after(work))
    if is_quiet and onward:
        total = progress["total"] + (work.state == "absent" and bool(points))
        done = progress["done"] + bool(points) - (work.state == "marked")
        return {"next": onward, "said": said, "done": done, "total": total}
    flash(said, "good")
    return {"next": progress["url"], "is_last": True} if is_quiet else redirect(onward or progress["url"], 303)


def _work_in(queue: Queue, code: str) -> Work:
    return next((work for work in queue.works if work.person.code == code), None) or abort(404)


def _fault_of(work: Work, points: str, comment: str) -> str:
    say = words()["lecturer"]["manual"]
    if request.form.get("edition") != work.edition:
        return str(say["outdated"])
    if not (points or (comment and not work.part.override)):
        return ""
    if _needs_row(ledger_in(served().record, work.person.id)):
        return str(say["no_row"])
    try:
        overriding.points_in(points, work.part)
    except InputError:
        return fill(say["bad_points"], most=points_text(work.part.out_of))
    return ""


def _record(work: Work, points: str, comment: str) -> None:
    before = work_view(work)
    if not points:
        if work.part.override:
            overriding.withdraw(served(), work.result, work.part)
    elif work.needs_points or (points, comment) != (before["points"], before["comment"]):
        give_points(served(), work, points, comment)


def _said_of(work: Work, points: str) -> str:
    about = {"student": name_of(work.person), "label": work.part.label, "most": points_text(work.part.out_of)}
    given = points and points_text(overriding.points_in(points, work.part))
    return fill(words()["lecturer"]["messages"]["overridden" if points else "left-unmarked"], points=given, **about)


def _needs_row(ledger: Ledger) -> bool:
    return bool(served().rows) and not row_named(ledger.row, served().rows)


def _work_page(queue: Queue, work: Work, fault: str = "", typed: View | None = None) -> str:
    record, part, student = served().record, work.part, work.person.id
    ledger, problem = ledger_in(record, student), problem_view(part.task)
    unsent = draft_of(record, student).unlike(ledger.own_texts)
    claim = ledger.parts[part.label].claim if part.label in ledger.parts else None
    return lecturer_page(
        "manual-work",
        section="manual",
        queue=progress_view(queue),
        work=work_view(work) | (typed or {}),
        fault=fault,
        text=part.typed,
        text_source=translated(route_of(claim.entry)) if claim else "",
        offered_points=part.handwork.offered_points,
        photos=photo_views(url_for("roll.student", code=work.person.code), part.handwork.photos),
        room=picture_url(part.handwork.room),
        scans=_scan_views(ledger, part.handwork.room),
        has_draft=any(text and part_under(label) == part.label for label, text in unsent.items()),
        needs_row=_needs_row(ledger),
        problem=problem,
        question=next(one for one in problem["questions"] if one["label"] == part.label),
        model=model_answer(part.task, part.label),
        solution=solution_view(part.task),
        previous=work_url(queue.neighbour(work, -1)),
        following=work_url(queue.neighbour(work, 1)),
        onward=work_url(queue.after(work)),
    )


def _scan_views(ledger: Ledger, room: str) -> list[View]:
    """The page with the room comes first."""
    own = [page for number in sorted(pages_of(ledger)) for page in standing_pages(served().record, number)]
    own.sort(key=lambda page: (room not in (one.crop for one in page.rooms), page.page))
    return [{"page": one.page, "url": picture_url(one.picture), "thumbnail": picture_url(one.thumbnail)} for one in own]
