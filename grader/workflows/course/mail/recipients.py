"""Who may be sent a mailing's letter at this moment. The preview and the sending both ask here."""

import hashlib
from collections import Counter
from collections.abc import Sequence
from dataclasses import dataclass, replace

from grader.course.joining import email_of
from grader.course.mail_account import is_mailbox
from grader.course.mailings import Content, Mailing, letters_like
from grader.course.members import Member
from grader.errors import InputError, suggest
from grader.marking.results import Result
from grader.messages import Message
from grader.workflows.course.links import address_of
from grader.workflows.course.opened import OpenCourse
from grader.workflows.course.works import person_in
from grader.workflows.live import ServedRun
from grader.workflows.standing import Standing

GIVES_THE_KEY: tuple[Content, ...] = ("report", "solutions")
_LOCAL_ADDRESS = "http://127.0.0.1:8000"  # where `sbornik open` listens, if it can


@dataclass(frozen=True)
class Recipient:
    member: Member
    link: str
    result: Result | None = None  # in the mailing's run
    standing: Standing | None = None
    edition: str = ""
    reason: str = ""  # why they are left out: a key of REASONS

    @property
    def address(self) -> str:
        return email_of(self.member.person)


def run_of(course: OpenCourse, mailing: Mailing) -> ServedRun | None:
    if mailing.content == "link":
        return None
    if mailing.run not in course.run_names():
        fault = Message("there is no run '{name}' in output", name=mailing.run)
        raise InputError(fault, remedy=suggest(mailing.run, course.run_names()))
    return course.live(mailing.run).current()


def recipients(course: OpenCourse, mailing: Mailing, members: Sequence[Member]) -> list[Recipient]:
    """One for each of `members`."""
    url = course.settings.url or _LOCAL_ADDRESS
    found = [Recipient(member, address_of(member, url)) for member in members]
    if run := run_of(course, mailing):
        found = _with_results(found, run)
    holders = Counter(email_of(member.person) for member in course.known_members() if not member.has_left)
    earlier = [] if mailing.repeats else letters_like(course.store, mailing)
    had = {(one.address, one.edition): "maybe" for one in earlier if one.state == "unknown"}
    had |= {(one.address, one.edition): "already" for one in earlier if one.state == "sent"}
    judged = []
    for one in found:
        edition = _edition(one, mailing.content, run)
        reason = _address_fault(one, holders) or _content_fault(one, mailing.content)
        judged.append(replace(one, edition=edition, reason=reason or had.get((one.address, edition), "")))
    return judged


def may_still_hand_in(standing: Standing) -> bool:
    return standing.closure in (None, "not-open")


def _with_results(found: Sequence[Recipient], run: ServedRun) -> list[Recipient]:
    ids = [person.id if (person := person_in(run, one.member)) else "" for one in found]
    results, standings = {one.sheet.person.id: one for one in run.results(set(ids))}, run.standings(set(ids))
    return [replace(one, result=results.get(n), standing=standings.get(n)) for one, n in zip(found, ids, strict=True)]


def _address_fault(one: Recipient, holders: Counter[str]) -> str:
    if one.member.has_left:
        return "left"
    if not is_mailbox(one.address):
        return "bad-address" if one.address else "no-address"
    return "shared-address" if holders[one.address] > 1 else ""


def _content_fault(one: Recipient, content: Content) -> str:
    if content == "link":
        return ""
    if not (one.result and one.standing and one.result.sheet.tasks):
        return "no-sheet"
    if one.result.absent and (one.standing.has_rows or content == "report"):
        return "absent"
    if content in GIVES_THE_KEY and may_still_hand_in(one.standing):
        return "still-open"
    if content == "solutions" and one.result.absent and not one.standing.sees_solutions:
        return "absent"  # the test may be still to come
    return "provisional" if content == "report" and one.result.is_provisional else ""


def _edition(one: Recipient, content: Content, run: ServedRun | None) -> str:
    """It changes with what the student would learn: a new link, corrected numbers, other points."""
    facts: list[object] = [one.link]
    if run and one.result:
        facts = [one.member.link.token, run.printed_assignment.settings.url] if content == "sheet" else []
        for task in one.result.sheet.tasks:
            values = task.variant.given if content == "sheet" else task.variant.values
            facts += [task.problem.id, *task.points.values(), *(f"{complex(z):.6g}" for z in values.values())]
        if content == "report":
            facts += [one.result.grade, *(f"{part.typed} {part.points}" for part in one.result.parts)]
    return hashlib.sha256("\n".join(map(str, facts)).encode(errors="replace")).hexdigest()[:16]
