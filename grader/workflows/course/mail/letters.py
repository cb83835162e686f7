"""One student's letter: its words, its PDF, and the bytes that the server gets."""

import re
from dataclasses import dataclass
from email.header import Header
from email.message import Message as Mime
from email.mime.application import MIMEApplication
from email.mime.multipart import MIMEMultipart
from email.mime.text import MIMEText
from email.policy import compat32
from email.utils import formatdate, make_msgid

from grader.course.mail_account import MailAccount
from grader.course.mailings import Mailing
from grader.documents.engine import Press, ensure_pdf_support
from grader.documents.pdf_files import fingerprint_in, student_file
from grader.documents.reports import report_html
from grader.documents.worksheets import solutions_html, worksheet_html
from grader.errors import InputError
from grader.files.wording import wording
from grader.files.writing import safe_name
from grader.messages import Message
from grader.tables.spelling import tidy
from grader.workflows.build import printing_of
from grader.workflows.course.mail.recipients import Recipient, run_of
from grader.workflows.course.opened import OpenCourse
from grader.workflows.listener import Listener
from grader.workflows.scans.printed import with_layout_kept

LONGEST_SUBJECT, LONGEST_BODY = 200, 10_000
_FIELD = re.compile(r"\{\s*(\w+)\s*\}")
_FOLDERS = {"sheet": "worksheets", "report": "reports", "solutions": "solutions"}


@dataclass(frozen=True)
class Text:
    subject: str
    body: str
    file_name: str  # of the PDF, if there is one


@dataclass(frozen=True)
class Party:
    name: str
    address: str


def field_names(course: OpenCourse) -> dict[str, str]:
    """By what may stand in braces, in Bulgarian or English, the field that it means."""
    fields = wording(course.course, "mail")["fields"]
    return {name.lower(): field for field, word in fields.items() for name in (field, word)}


def carries_link(course: OpenCourse, mailing: Mailing) -> bool:
    names = field_names(course)
    return any(names.get(name.lower()) in ("link", "code") for name in _FIELD.findall(mailing.subject + mailing.body))


def check_words(course: OpenCourse, mailing: Mailing) -> None:
    words = {field: f"{{{word}}}" for field, word in wording(course.course, "mail")["fields"].items()}
    if not (mailing.subject and mailing.body):
        raise InputError(Message("the letter needs a subject and a text"), remedy=Message("Write both."))
    if len(mailing.subject) > LONGEST_SUBJECT or len(mailing.body) > LONGEST_BODY:
        remedy = Message(
            "Keep the subject to {subject} characters and the text to {body}.",
            subject=LONGEST_SUBJECT,
            body=LONGEST_BODY,
        )
        raise InputError(Message("the letter is too long"), remedy=remedy)
    for found in _FIELD.finditer(f"{mailing.subject}\n{mailing.body}"):
        if found[1].lower() not in field_names(course):
            remedy = Message("Use one of: {names}.", names=", ".join(words.values()))
            raise InputError(Message("nothing can be put in place of {field}", field=found[0][:50]), remedy=remedy)
    if mailing.content == "link" and not carries_link(course, mailing):
        remedy = Message("Write {field} where it should stand.", field=words["link"])
        raise InputError(Message("the letter lacks the student's link"), remedy=remedy)


def sender_of(course: OpenCourse, account: MailAccount) -> Party:
    return Party(account.name or course.settings.heading.lecturer, account.sender)


def text_for(course: OpenCourse, mailing: Mailing, recipient: Recipient) -> Text:
    words, names, run = wording(course.course, "mail"), field_names(course), run_of(course, mailing)
    person, settings = recipient.member.person, course.settings
    values = {
        "name": person.name or words["nameless"],
        "number": person.id,
        "link": recipient.link,
        "code": recipient.member.link.code,
        "work": run.assignment.settings.title if run else "",
        "course": settings.heading.course or course.folder.name,
        "lecturer": sender_of(course, settings.mail).name if settings.mail else settings.heading.lecturer,
    }

    def filled(text: str) -> str:
        return _FIELD.sub(lambda found: values.get(names.get(found[1].lower(), ""), found[0]), text)

    file_name = safe_name(f"{words['files'][mailing.content]}-{mailing.run}-{person.id}") + ".pdf" if run else ""
    return Text(tidy(filled(mailing.subject)), filled(mailing.body).strip() + "\n", file_name)


def pdf_for(course: OpenCourse, mailing: Mailing, recipient: Recipient) -> bytes | None:
    """As the record has it now. A file that was printed before is taken only if it says the same."""
    if not ((run := run_of(course, mailing)) and (result := recipient.result)):
        return None
    printing, press = printing_of(run, Listener()), Press.of(run.course)
    if mailing.content == "report":
        html = report_html(result, printing)
    else:
        html = (worksheet_html if mailing.content == "sheet" else solutions_html)(result.sheet, printing)
    printed = student_file(run.folder / _FOLDERS[mailing.content], result.sheet.person)
    if fingerprint_in(printed) == press.fingerprint(html):
        return printed.read_bytes()
    ensure_pdf_support()
    return with_layout_kept(run, press.pdf(html))


def as_bytes(sender: Party, recipient: Party, text: Text, pdf: bytes | None) -> bytes:
    """Every name and subject is encoded whole. EmailMessage would obey an encoded word that somebody typed."""
    letter: Mime = MIMEText(re.sub(r"\r?\n", "\r\n", text.body), "plain", "utf-8")
    if pdf:
        attached = MIMEApplication(pdf, "pdf")
        attached.add_header("Content-Disposition", "attachment", filename=text.file_name)
        letter = MIMEMultipart(_subparts=[letter, attached])
    for header, party in (("From", sender), ("To", recipient)):
        name = Header(tidy(party.name), "utf-8", header_name=header).encode() if tidy(party.name) else ""
        letter[header] = f"{name}\n <{party.address}>" if name else party.address
    letter["Subject"] = Header(text.subject, "utf-8", header_name="Subject").encode()
    letter["Date"] = formatdate(localtime=True)
    letter["Message-ID"] = make_msgid(domain=sender.address.partition("@")[2])
    return letter.as_bytes(policy=compat32.clone(linesep="\r\n"))
