"""A mailing before it goes. The form carries all that is known of it, and nothing is kept until it is sent."""

import hashlib
import re
from dataclasses import replace
from io import BytesIO
from typing import cast, get_args

from flask import abort, flash, redirect, request, send_file, url_for
from flask.typing import ResponseReturnValue

from grader.course.mailings import Content, Mailing, mailing_with
from grader.course.members import Member
from grader.documents.views import View, person_view
from grader.files.translation import translated
from grader.files.wording import fill
from grader.web.course.mail import mail_page, start, title_of
from grader.web.course.site import course_site, opened
from grader.web.lecturer import explained, private_pages
from grader.web.pdf import rendering
from grader.web.place import words
from grader.workflows.course.mail.letters import LONGEST_BODY, LONGEST_SUBJECT, check_words, pdf_for, text_for
from grader.workflows.course.mail.planning import Plan, account_of, begin, drafted, planned
from grader.workflows.course.mail.reasons import REASONS
from grader.workflows.course.mail.recipients import Recipient
from grader.workflows.course.mail.sending import check_password, send_trial
from grader.workflows.course.mail.smtp import Password

pages = private_pages("mail_preview")


@pages.get("/mail/new")
def first() -> ResponseReturnValue:
    with explained():
        plan = planned(opened(), _posted_mailing(), _chosen())
        with explained():
            check_words(opened(), plan.mailing)
        return _preview(plan)
    return redirect(url_for("mail.overview"), 303)


@pages.post("/mail/new")
def act() -> ResponseReturnValue:
    with explained():
        plan = planned(opened(), _posted_mailing(), _chosen())
        if mailing_with(opened().store, plan.mailing.key):  # by the first of two clicks
            return redirect(url_for("mail.one", key=plan.mailing.key), 303)
        with explained():
            check_words(opened(), plan.mailing)
            if _carried_out(plan, request.form.get("action", ""), Password(request.form.get("password", ""))):
                return redirect(url_for("mail.one", key=plan.mailing.key), 303)
        return _preview(plan)
    return redirect(url_for("mail.overview"), 303)


def _carried_out(plan: Plan, action: str, password: Password) -> bool:
    """Whether the mailing has begun. It goes only as it was last shown."""
    say = words("mail")["preview"]
    if action not in ("trial", "send") or not plan.going:
        if password.text:  # Enter was pressed in its field
            flash(say["only_refreshed"], "warn")
    elif not password.text:
        flash(say["no_password"], "bad")
    elif action == "trial":
        send_trial(opened(), plan, password)
        flash(fill(say["trial_sent"], address=account_of(opened()).sender), "good")
    elif request.form.get("shown") == _digest(plan):
        check_password(opened(), password)
        with opened().editing:
            if begin(opened(), plan):
                start(plan.mailing, password, {})
        return True
    else:
        flash(say["changed"], "warn")
    return False


@pages.get("/mail/sample.pdf")
def sample() -> ResponseReturnValue:
    plan = planned(opened(), replace(_posted_mailing(), repeats=True), _chosen()[:1])
    recipient = plan.going[0] if plan.going else abort(404)
    with rendering():
        content = pdf_for(opened(), plan.mailing, recipient) or abort(404)
    name = text_for(opened(), plan.mailing, recipient).file_name
    return send_file(BytesIO(content), "application/pdf", download_name=name)


def _posted_mailing() -> Mailing:
    form = request.form
    asked, _, run = request.values.get("what", "").partition("/")
    content = cast(Content, asked) if asked in get_args(Content) else abort(400)
    mailing = drafted(opened(), content, run, form.get("subject"), form.get("body"), "repeats" in form)
    return replace(mailing, key=form["key"]) if re.fullmatch("[0-9a-f]{16}", form.get("key", "")) else mailing


def _chosen() -> list[Member]:
    """Those who are ticked, if any are; or else the group, or everyone."""
    keys, group = set(" ".join(request.values.getlist("student")).split()), request.values.get("group")
    students = opened().students()
    if keys:
        return [one for one in students if str(one.key) in keys]
    return [one for one in students if not group or one.person.group == group]


def _digest(plan: Plan) -> str:
    mailing, going = plan.mailing, [(one.member.key, one.address) for one in plan.going]
    return hashlib.sha256(ascii([mailing.subject, mailing.body, going]).encode()).hexdigest()


def _preview(plan: Plan) -> str:
    mailing, what = plan.mailing, f"{plan.mailing.content}/{plan.mailing.run}"
    return mail_page(
        "mail-preview",
        caption=title_of(mailing),
        work_url=course_site().work_url(mailing.run, True) if mailing.run else "",
        carried={"key": mailing.key, "what": what, "shown": _digest(plan)}
        | {"group": request.values.get("group", ""), "student": " ".join(request.values.getlist("student"))},
        subject=mailing.subject,
        body=mailing.body,
        longest={"subject": LONGEST_SUBJECT, "body": LONGEST_BODY},
        repeats=mailing.repeats,
        offers_repeats=mailing.repeats or bool(plan.left_out.keys() & {"already", "maybe"}),
        warnings=[translated(warning) for warning in plan.warnings],
        sender=account_of(opened()).sender,
        letter=_letter_view(mailing, plan.going[0], what) if plan.going else None,
        going=[_recipient_view(one) for one in plan.going],
        left_out=[
            {"reason": translated(REASONS[reason]), "students": [_recipient_view(one) for one in own]}
            for reason, own in plan.left_out.items()
        ],
    )


def _letter_view(mailing: Mailing, recipient: Recipient, what: str) -> View:
    text = text_for(opened(), mailing, recipient)
    return _recipient_view(recipient) | {
        "subject": text.subject,
        "paragraphs": [part.splitlines() for part in text.body.split("\n\n")],
        "file_name": text.file_name,
        "file_url": url_for(".sample", what=what, student=recipient.member.key),
    }


def _recipient_view(recipient: Recipient) -> View:
    own = {"address": recipient.address, "url": url_for("students.one", key=recipient.member.key)}
    return person_view(recipient.member.person) | own
