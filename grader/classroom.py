"""Who is in a class and what they hand in: the plain data that every stage shares."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

# The letters of Bulgarian enumerations, which skip й, ъ and ь.
PART_LETTERS = "абвгдежзиклмнопрстуфхцчшщюя"


def part_label(problem_number: int, part_index: int) -> str:
    return f"{problem_number}{PART_LETTERS[part_index]}"


@dataclass(frozen=True)
class Person:
    id: str  # the faculty number, or the e-mail where a class list has nothing else
    name: str = ""  # empty on the anonymous sheets of `build --variants`
    group: str = ""
    email: str = ""
    code: str = ""  # the variant code printed on the sheet; the record assigns it


class Typed(NamedTuple):
    """One answer as it was written."""

    text: str
    # Why the text may not be what the student wrote: a key of wording/doubts.yaml. It waits for the lecturer.
    doubt: str = ""


@dataclass(frozen=True)
class Submission:
    """Answers handed in together. A label that is left out keeps its earlier answer; an empty text clears it."""

    student: str
    answers: Mapping[str, Typed]
    when: datetime | None = None  # as the source states it; naive means the assignment's time zone


@dataclass(frozen=True)
class Notice:
    """Something in an imported file that the lecturer should know, in English, with its place and remedy."""

    text: str
    student: str = ""
    needs_decision: bool = True
