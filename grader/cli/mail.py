"""The command that mails the students."""

from enum import StrEnum
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

from typer import Option, prompt

from grader.cli.console import Terminal, say, say_table, tell
from grader.cli.course import CourseFolder
from grader.cli.options import Commands
from grader.errors import InputError, suggest
from grader.files.course import Course
from grader.files.language import spoken
from grader.messages import Message, joined

if TYPE_CHECKING:
    from grader.course.mailings import Mailing
    from grader.course.members import Member
    from grader.workflows.course.mail.planning import Plan
    from grader.workflows.course.mail.smtp import Password
    from grader.workflows.course.opened import OpenCourse

_MOST_TEXT_BYTES = 100_000


class What(StrEnum):
    LINK = "link"
    SHEET = "sheet"
    REPORT = "report"
    SOLUTIONS = "solutions"


def mail(
    folder: CourseFolder = None,
    what: Annotated[What, Option(help="Each student's link for the semester, or their PDF of --run.")] = What.LINK,
    run: Annotated[str, Option(metavar="ASSIGNMENT", help="Its folder in output, such as homework-1.")] = "",
    group: Annotated[str, Option(help="Only this group.")] = "",
    students: Annotated[
        list[str] | None, Option("--student", metavar="STUDENT", help="Only this student. Repeatable.")
    ] = None,
    subject: Annotated[str | None, Option(help="The subject; {name} is the student's name.")] = None,
    text: Annotated[Path | None, Option(metavar="FILE", help="The text, with {name} and {link} in it.")] = None,
    again: Annotated[bool, Option("--again", help="Also to those who were sent the same before.")] = False,
    resume: Annotated[
        bool, Option("--resume", help="Go on with the latest sending that stopped, in its own words.")
    ] = False,
    trial: Annotated[bool, Option("--trial", help="Send the first student's letter to yourself.")] = False,
    send: Annotated[bool, Option("--send", help="Send the letters. Without it they are only shown.")] = False,
) -> None:
    """Mail each student their link, sheet, report or solutions, through the account in course.yaml."""
    from grader.files.text import read_text
    from grader.workflows.course.mail import planning, sending
    from grader.workflows.course.mail.letters import check_words
    from grader.workflows.course.opened import OpenCourse

    is_new = any((what is not What.LINK, run, group, students, subject, text, again, trial))
    if (resume and is_new) or (trial and send) or (what is What.LINK) == bool(run):
        remedy = Message("A PDF needs --what and --run. Give --trial without --send, and --resume with --send only.")
        raise InputError(Message("say what to mail"), remedy=remedy)
    with OpenCourse(folder or Course.around(Path()).folder or Path()) as course:
        if resume:
            _resume(course, send)
            return
        body = read_text(text, _MOST_TEXT_BYTES) if text else None
        mailing = planning.drafted(course, what.value, Path(run).name, subject, body, again)
        check_words(course, mailing)
        plan = planning.planned(course, mailing, _chosen(course, group, students or []))
        _show(course, plan)
        if not plan.going:
            say(Message("There is nobody to send it to."))
        elif trial:
            sending.send_trial(course, plan, _password(course))
            say(Message("The trial letter went to {address}.", address=planning.account_of(course).sender))
        elif send:
            sending.check_password(course, password := _password(course))
            planning.begin(course, plan)
            _send(course, mailing, password)
        else:
            say(Message("Nothing was sent. Add --trial for a letter to yourself, or --send."))


def _chosen(course: "OpenCourse", group: str, named: list[str]) -> list["Member"]:
    from grader.classroom import Person
    from grader.course.joining import Directory
    from grader.tables.spelling import folded

    members = [one for one in course.students() if not group or folded(one.person.group) == folded(group)]
    if group and not members:
        remedy = suggest(group, sorted({one.person.group for one in course.students()} - {""}))
        raise InputError(Message("has no group '{group}'", group=group), course.roster_path, remedy=remedy)
    directory, people = Directory(one.person for one in members), []
    for name in named:
        if not (person := directory.find(Person(name))):
            remedy = Message("Give a faculty number from the class list.")
            raise InputError(Message("has no student '{student}'", student=name), course.roster_path, remedy=remedy)
        people.append(person)
    return [one for one in members if not named or one.person in people]


def _show(course: "OpenCourse", plan: "Plan") -> None:
    from grader.workflows.course.mail.letters import text_for
    from grader.workflows.course.mail.reasons import REASONS

    if plan.going:
        text = text_for(course, plan.mailing, plan.going[0])
        say(Message("The letter to {address}: {subject}", address=plan.going[0].address, subject=text.subject))
        say(f"\n{text.body}" + f"[{text.file_name}]\n" * bool(text.file_name))
        say(Message("Recipients: {count}", count=len(plan.going)))
        say_table([("", one.member.person.id, one.member.person.name, one.address) for one in plan.going])
    for reason, own in plan.left_out.items():
        say(Message("Left out: {count}. {why}", count=len(own), why=REASONS[reason]))
        say_table([("", one.member.person.id, one.member.person.name, one.address) for one in own])
    for warning in plan.warnings:
        tell(Message("Note: {text}", text=warning))


def _resume(course: "OpenCourse", send: bool) -> None:
    from grader.course.mailings import letters_of
    from grader.workflows.course.mail.planning import mailings_of

    mailings = mailings_of(course)
    stopped = next(
        (one for one in mailings if any(x.state == "waiting" for x in letters_of(course.store, one.key))), None
    )
    if stopped and send:
        _send(course, stopped, _password(course))
        return
    if shown := stopped or next(iter(mailings), None):
        say(joined((shown.run, shown.subject), ": "))
        _report(course, shown)
    if not stopped:
        say(Message("No letter is waiting."))


def _password(course: "OpenCourse") -> "Password":
    from grader.workflows.course.mail.planning import account_of
    from grader.workflows.course.mail.smtp import Password

    question = Message("The password of {address}", address=account_of(course).sender)
    return Password(prompt(spoken(question), hide_input=True, err=True))


def _send(course: "OpenCourse", mailing: "Mailing", password: "Password") -> None:
    from grader.workflows.course.mail.sending import send_mailing

    try:
        with Terminal() as terminal:
            send_mailing(course.folder, mailing, password, {}, terminal)
    finally:
        _report(course, mailing)


def _report(course: "OpenCourse", mailing: "Mailing") -> None:
    from grader.course.mailings import letters_of
    from grader.workflows.course.mail.reasons import REASONS

    letters = letters_of(course.store, mailing.key)
    states = [letter.state for letter in letters]
    say(Message("Sent: {sent} of {count}.", sent=states.count("sent"), count=len(letters)))
    say_table([("", one.student, one.address, REASONS.get(one.reason, ""), one.reply) for one in letters if one.reason])
    if "unknown" in states:
        say(Message("A letter that may have gone is sent again only with --again and its --student."))
    if "waiting" in states:
        say(Message("Waiting: {count}. To go on, run 'sbornik mail --resume --send'.", count=states.count("waiting")))


COMMANDS: Commands = {"mail": mail}
