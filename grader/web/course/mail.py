"""The page „Писма“: the choice of what to send, and how each mailing has fared."""

from collections import Counter
from contextlib import suppress
from datetime import datetime
from functools import partial

from flask import abort, flash, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.course.mailings import Letter, Mailing, letters_of
from grader.documents.views import View, person_view
from grader.errors import InputError
from grader.files.translation import translated
from grader.files.wording import fill
from grader.web.course.site import course_page, course_site, opened
from grader.web.jobs import job_view
from grader.web.lecturer import explained, private_pages
from grader.web.place import time_text, words
from grader.workflows.course.mail.planning import has_public_address, mailings_of
from grader.workflows.course.mail.reasons import REASONS, Trouble
from grader.workflows.course.mail.sending import cancel, check_password, send_mailing
from grader.workflows.course.mail.smtp import Password
from grader.workflows.course.works import works_of
from grader.workflows.jobs import Job

pages = private_pages("mail")
_JOB = "mail"


def mail_page(name: str, /, **view: object) -> str:
    return course_page(name, "mail", mail=words("mail"), **view)


@pages.get("/mail")
def overview() -> ResponseReturnValue:
    is_public = True
    with explained():
        is_public = has_public_address(opened())
        opened().members()
    if not (account := course_site().settings.mail):
        return redirect(url_for("mail_account.form"), 303)
    students = [one for one in opened().known_members() if not one.has_left]
    return mail_page(
        "mail",
        sender=account.sender,
        is_public=is_public,
        works=[{"name": work.name, "title": work.title} for work in works_of(opened()) if work.run],
        students=[person_view(one.person) | {"key": one.key} for one in students],
        groups=sorted({one.person.group for one in students} - {""}),
        mailings=[_mailing_view(one) for one in mailings_of(opened())],
    )


@pages.get("/mail/<key>")
def one(key: str) -> str:
    mailing, job = _mailing(key), _job_of(key)
    is_running = bool(job and not job.is_over)  # asked first, so that a letter on its way is never shown as unknown
    letters = letters_of(opened().store, key)
    fault = Trouble(mailing.trouble).message if mailing.trouble else job.fault if job else ""
    states = ("unknown", "refused", "withheld", "waiting", "sent")
    return mail_page(
        "mail-sending",
        mailing=_mailing_view(mailing),
        job=job_view(job) if job and is_running else None,
        fault=translated(fault),
        reply=mailing.reply,
        sender=account.sender if (account := course_site().settings.mail) else "",
        letters={state: [_letter_view(one) for one in letters if one.state == state] for state in states},
    )


@pages.post("/mail/<key>")
def go_on(key: str) -> ResponseReturnValue:
    mailing, password = _mailing(key), Password(request.form.get("password", ""))
    ticked = (value.partition(" ") for value in request.form.getlist("again"))
    again = {student: int(tries) for tries, _, student in ticked if tries.isdecimal() and len(tries) < 9}
    if not (again or any(one.state == "waiting" for one in letters_of(opened().store, key))):
        flash(words("mail")["sending"]["none_ticked"], "warn")
    else:
        with explained():
            check_password(opened(), password)
            start(mailing, password, again)
    return redirect(url_for(".one", key=key), 303)


@pages.post("/mail/<key>/stop")
def stop(key: str) -> ResponseReturnValue:
    cancel(opened(), _mailing(key))
    return redirect(url_for(".one", key=key), 303)


def start(mailing: Mailing, password: Password, again: dict[str, int]) -> None:
    """Unless it is under way, as after a double click."""
    with opened().editing:
        if not (job := _job_of(mailing.key)) or job.is_over:
            work = partial(send_mailing, opened().folder, mailing, password, again)
            course_site().jobs.start(_JOB, mailing.key, work)


def title_of(mailing: Mailing) -> str:
    title = mailing.run
    if mailing.run in opened().run_names():
        with suppress(InputError):  # the course's first page says what is wrong with it
            title = opened().live(mailing.run).current().assignment.settings.title
    return fill(words("mail")["contents"][mailing.content], work=title)


def _mailing(key: str) -> Mailing:
    return next((one for one in mailings_of(opened()) if one.key == key), None) or abort(404)


def _job_of(key: str) -> Job | None:
    with opened().editing:
        jobs = course_site().jobs.all()
    return next((job for job in reversed(jobs) if (job.kind, job.subject) == (_JOB, key)), None)


def _mailing_view(mailing: Mailing) -> View:
    job = _job_of(mailing.key)
    counts = Counter(letter.state for letter in letters_of(opened().store, mailing.key))
    return {
        "url": url_for("mail.one", key=mailing.key),
        "title": title_of(mailing),
        "made": time_text(datetime.fromisoformat(mailing.made).astimezone()),
        "is_running": bool(job and not job.is_over),
        "total": counts.total(),
        **{state: counts[state] for state in ("sent", "waiting", "unknown", "refused")},
    }


def _letter_view(letter: Letter) -> View:
    return {
        "id": letter.student,
        "name": letter.name,
        "address": letter.address,
        "value": f"{letter.tries} {letter.student}",
        "reason": translated(REASONS.get(letter.reason, "")),
        "reply": letter.reply,
    }
