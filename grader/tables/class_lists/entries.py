"""What a row of a class list turns out to hold."""

import re
from dataclasses import dataclass, field

from grader.classroom import Person
from grader.messages import Message
from grader.tables.cells import Row
from grader.tables.spelling import looks_like_name, shortened

_OFFICE_WORDS = re.compile(
    r"\b(?:общо|обща средна|общ брой|всичко|брой|бр\.|total|sum|count"
    r"|average|среден успех|(?:не)?явили|(?:не)?издържали"
    r"|преподавател\w*|лектор|асистент|квестор|изпитващ\w*|декан\w*|ректор|инспектор|секретар\w*|ръководител"
    r"|отговорник|изготвил\w*|съставил\w*|проверил\w*|утвър\w+|подпис\w*|печат|дата|отпечатан\w*|стр\.|страница|page"
    r"|протокол\w*|заповед|списък|университет|факултет|катедра|специалност|дисциплина|семестър|сесия|учебна"
    r"|адрес|бул\.|ул\.|тел|телефон|факс|lecturer|teacher|dean|signature|date)(?![^\W\d])",
    re.IGNORECASE,
)
_TITLE = re.compile(r"\b(?:проф|доц|ас|преп|prof|assoc|dr)\.|\bд-р\b|\b(?:проф|доц)\b", re.IGNORECASE)
GONE = re.compile(r"отписан|прекъсна|напусна|отстранен", re.IGNORECASE)
_TOTAL = re.compile(r"(?:общо|всичко|брой|total|sum)\b", re.IGNORECASE)


@dataclass
class Entry:
    """A student, as one row gives them."""

    person: Person
    row: Row
    columns: range  # of the sheet, which tell whose caption stands above
    doubts: list[Message] = field(default_factory=list)
    is_loose: bool = False  # found by its values alone, under no header


@dataclass(frozen=True)
class Unread:
    """A row, or the part of one, that gave no student."""

    row: Row
    text: str
    is_like_student: bool


def quoted_row(row: Row) -> str:
    return shortened(" | ".join(filter(None, row.texts)), 200)


def is_office_text(text: str) -> bool:
    """A title, total or signature."""
    return bool(_OFFICE_WORDS.search(text)) or has_title(text)


def has_title(text: str) -> bool:
    return bool(_TITLE.search(text))


def is_total(text: str) -> bool:
    return bool(_TOTAL.match(text))


def is_person(name: str) -> bool:
    return looks_like_name(name) and len(name.split()) > 1 and not is_office_text(name)


def shape(number: str) -> str:
    """What the faculty numbers of one class mostly have in common."""
    return "@" if "@" in number else re.sub(r"[^\W\d]", "a", re.sub(r"\d", "0", number))
