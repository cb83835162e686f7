"""The parts marked by hand: how far each has come, and what is decided for many students at once."""

from itertools import groupby

from flask import abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.documents.views import View, points_text
from grader.tables.students import StudentFinder
from grader.web.lecturer import lecturer_page, private_pages, student_view, tell, warn
from grader.web.site import served
from grader.workflows.handwork.offers import Offer, offers_in, take_offers
from grader.workflows.handwork.queue import Queue, Work, queues_of

pages = private_pages("manual")


@pages.get("/manual")
def overview() -> ResponseReturnValue:
    queues = queues_of(served(), served().marked().results)
    if len(queues) == 1:
        return redirect(url_for(".part", label=queues[0].label))
    return lecturer_page("manual", queues=list(map(_summary_view, queues)), works=None)


@pages.get("/manual/<label>")
def part(label: str) -> ResponseReturnValue:
    """With ?student, it leads to that student's work."""
    queue, wanted = queue_of(label), request.args.get("student", "").strip()[:100]
    if wanted:
        person = StudentFinder([work.person for work in queue.works]).find(number=wanted).person
        if person:
            return redirect(url_for("manual_work.show", label=label, code=person.code))
        warn("page-nobody", number=wanted)
    works = [work_view(work) for work in queue.works]
    groups = sorted({work["group"] for work in works} - {""})
    return lecturer_page("manual", queues=[_summary_view(queue)], works=works, groups=groups)


@pages.get("/manual/<label>/zeros")
def ask_about_zeros(label: str) -> str:
    queue = queue_of(label)
    works = [work_view(work) | {"lack": lack} for work, lack in queue.lacking.items()]
    return lecturer_page("manual-zeros", queue=progress_view(queue), works=works)


@pages.post("/manual/<label>/zeros")
def give_zeros(label: str) -> ResponseReturnValue:
    tell("zeros-given", count=queue_of(label).give_zero(" ".join(request.form.getlist("codes")).split()))
    return redirect(url_for(".part", label=label), 303)


@pages.get("/manual/<label>/table")
def ask_about_offers(label: str) -> str:
    queue = queue_of(label)
    offers = sorted(offers_in(served(), queue), key=lambda offer: offer.source)
    tables = [list(own) for _, own in groupby(offers, lambda offer: offer.source)]
    files = [{"name": own[0].file, "works": list(map(_offer_view, own))} for own in tables]
    return lecturer_page("manual-table", queue=progress_view(queue), files=files)


@pages.post("/manual/<label>/table")
def take(label: str) -> ResponseReturnValue:
    """Only the numbers that the page showed."""
    shown = set(request.form.get("seen", "").split())
    offers = [offer for offer in offers_in(served(), queue_of(label)) if offer.work.edition in shown]
    tell("points-taken", count=take_offers(served(), offers))
    return redirect(url_for(".part", label=label), 303)


def queue_of(label: str) -> Queue:
    queue = Queue(served(), served().marked().results, label)
    return queue if queue.works else abort(404)


def work_url(work: Work | None) -> str:
    return url_for("manual_work.show", label=work.part.label, code=work.person.code) if work else ""


def progress_view(queue: Queue) -> View:
    total, left = len(queue.present), len(queue.to_mark)
    return {
        "label": queue.label,
        "url": url_for("manual.part", label=queue.label),
        "total": total,
        "done": total - left,
    }


def work_view(work: Work) -> View:
    override = work.part.override
    return student_view(work.person) | {
        "work_url": work_url(work),
        "state": work.state,
        "points": points_text(work.part.points) if override and override.points is not None else "",
        "out_of": points_text(work.part.out_of),
        "comment": override.reason if override else "",
        "edition": work.edition,
    }


def _summary_view(queue: Queue) -> View:
    return progress_view(queue) | {
        "titles": list(dict.fromkeys(work.part.task.problem.title for work in queue.works)),
        "start": work_url(next(iter(queue.to_mark), None)),
        "start_of_stack": work_url(next((work for work in queue.works if work.state == "absent"), None)),
        "lacking": sum(lack != "draft" for lack in queue.lacking.values()),
        "offers": len(list(offers_in(served(), queue))),
    }


def _offer_view(offer: Offer) -> View:
    number = offer.work.part.handwork.offered_points
    return work_view(offer.work) | {"number": number, "is_sound": offer.points is not None}
