"""A mailing before it is sent: its words, whom it reaches, and what the lecturer should know first."""

import secrets
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from urllib.parse import urlsplit

from grader.course.mail_account import MailAccount, is_loopback
from grader.course.mailings import Content, Letter, Mailing, add_mailing, all_mailings, keep_letters, letters_like
from grader.course.members import Member
from grader.errors import InputError
from grader.files.course import SETTINGS_NAME
from grader.files.wording import wording
from grader.messages import Message
from grader.record.sqlite_file import stamp
from grader.tables.spelling import tidy
from grader.workflows.course.mail.copies import catch_up
from grader.workflows.course.mail.letters import carries_link
from grader.workflows.course.mail.reasons import REASONS
from grader.workflows.course.mail.recipients import GIVES_THE_KEY, Recipient, recipients
from grader.workflows.course.opened import OpenCourse


@dataclass(frozen=True)
class Plan:
    mailing: Mailing
    going: Sequence[Recipient]
    left_out: dict[str, list[Recipient]]  # by reason
    warnings: Sequence[Message]


def account_of(course: OpenCourse) -> MailAccount:
    if account := course.settings.mail:
        return account
    remedy = Message("Give 'host' and 'sender' under 'mail', or fill them in on the page Писма of 'sbornik open'.")
    raise InputError(Message("names no mail account"), SETTINGS_NAME, remedy=remedy)


def mailings_of(course: OpenCourse) -> list[Mailing]:
    catch_up(course.store)
    return all_mailings(course.store)


def drafted(
    course: OpenCourse, content: Content, run: str, subject: str | None, body: str | None, repeats: bool
) -> Mailing:
    """Words that are not given are those with which the same thing was last sent, or else the usual ones."""
    run, usual = "" if content == "link" else run, wording(course.course, "mail")["letters"][content]
    last = next((one for one in mailings_of(course) if (one.content, one.run) == (content, run)), None)
    if subject is None:
        subject = last.subject if last else usual["subject"]
    if body is None:
        body = last.body if last else usual["body"]
    subject = tidy(subject).encode(errors="replace").decode()  # an argument may be in no valid encoding
    lines = "\n".join(body.splitlines()).strip()
    return Mailing(secrets.token_hex(8), stamp(course.clock()), content, run, subject, lines, repeats)


def planned(course: OpenCourse, mailing: Mailing, members: Sequence[Member]) -> Plan:
    catch_up(course.store)
    everyone = recipients(course, mailing, members)
    going = [one for one in everyone if not one.reason]
    left_out = {reason: own for reason in REASONS if (own := [one for one in everyone if one.reason == reason])}
    return Plan(mailing, going, left_out, list(_warnings(course, mailing, going)))


def has_public_address(course: OpenCourse) -> bool:
    return not is_loopback(urlsplit(course.settings.url or "//localhost").hostname or "localhost")


def _warnings(course: OpenCourse, mailing: Mailing, going: Sequence[Recipient]) -> Iterator[Message]:
    if carries_link(course, mailing) and not has_public_address(course):
        yield Message("The course has no public 'url' in course.yaml, so the links work only on this computer.")
    if mailing.content in GIVES_THE_KEY:
        yield Message(
            "The letter shows the right answers, so it goes only to those who can no longer hand in. "
            "Whoever gets it has finished, even if you later open hand-in or move the deadline."
        )
    if mailing.content == "sheet" and any(one.standing and not one.standing.sees_problems for one in going):
        yield Message("Students cannot see these problems on the site yet. The letter shows them at once.")


def begin(course: OpenCourse, plan: Plan) -> bool:
    """Record every letter as waiting. False if this very mailing was begun before, as by a double click."""
    key, made = plan.mailing.key, plan.mailing.made
    letters = [
        Letter(key, one.member.person.id, one.member.person.name, one.address, one.edition, changed=made)
        for one in plan.going
    ]
    students = {letter.student for letter in letters}
    with course.store.transaction():
        if is_new := add_mailing(course.store, plan.mailing, letters):
            waiting = (one for one in letters_like(course.store, plan.mailing) if one.state == "waiting")
            taken = [replace(one, state="withheld", reason="superseded") for one in waiting if one.student in students]
            keep_letters(course.store, taken)
    return is_new
