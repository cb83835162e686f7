"""Where answers came from, in a few words."""

from collections.abc import Callable, Mapping
from datetime import datetime

from grader.classroom import ROW
from grader.ledger.attachments import Attachment, attachment_under, part_under
from grader.ledger.claims import claims_of
from grader.ledger.counting import Ledger
from grader.ledger.events import Entry, Route
from grader.messages import NOTHING, Message, joined, verbatim

_ROUTES = {
    Route.BROWSER: Message("in the browser"),
    Route.DRAFT: Message("from a draft"),
    Route.PAPER: Message("from paper"),
    Route.SCAN: Message("from a scan"),
}


def route_of(entry: Entry) -> Message:
    route = _ROUTES.get(entry.route) or verbatim(entry.source.rpartition("/")[2])
    return Message("{route}, as '{name}'", route=route, name=entry.signed) if entry.signed else route


def origin_of(entry: Entry, local: Callable[[datetime], datetime]) -> Message:
    first, *other = (f"{local(time):%d.%m.%Y %H:%M}" for time in entry.possible_times or [entry.received])
    when = Message("{first} or {second}", first=first, second=other[0]) if other else first
    return joined((route_of(entry), when), ", ")


def label_name(label: str) -> str:
    return Message("variant") if label == ROW else part_under(label)


def in_words(label: str, text: str) -> str:
    """The text itself, unless it is an attachment's."""
    match attachment_under(label):
        case Attachment.PHOTOS:
            return Message("photos: {count}", count=len(text.split()))
        case Attachment.ROOM:
            return Message("the scanned work")
        case Attachment.POINTS:
            return Message("a number from a table: {number}", number=text)
    return text


def listed(texts: Mapping[str, str]) -> Message:
    answers = (joined((label_name(label), in_words(label, text) or "–"), ": ") for label, text in texts.items())
    return joined(answers, "; ")


def state_of(entry: Entry, ledger: Ledger) -> Message:
    """Why an entry does not count as it stands; nothing if it may."""
    if entry.id in ledger.history.taken_back:
        return Message("the import was taken back")
    if entry.id in ledger.history.withdrawn:
        return Message("withdrawn")
    return Message("has left the file") if entry.id in ledger.history.departures else NOTHING


def news_of(ledger: Ledger) -> list[Entry]:
    """The student's entries, without the rows that only repeat an earlier import."""
    claimants = {claim.entry for claim in claims_of(ledger.history)}
    return [
        entry
        for entry in ledger.history.entries
        if entry in claimants or entry.import_id is None or entry.id in ledger.history.taken_back
    ]
