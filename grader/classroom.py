"""Who is in a class and what they hand in: the plain data that every stage shares."""

from collections.abc import Mapping
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

# The letters of Bulgarian enumerations, which skip й, ъ and ь.
PART_LETTERS = "абвгдежзиклмнопрстуфхцчшщюя"
# Where a class shares a few variants, which row a student had is recorded like an answer, under this label.
ROW = "row"
# The doubts of a box that only a machine has read: confidently, or not at all.
SCANNED, UNREAD = "scanned", "unread"


def part_label(problem_number: int, part_index: int) -> str:
    return f"{problem_number}{PART_LETTERS[part_index]}"


@dataclass(frozen=True)
class Person:
    id: str  # the faculty number, or the e-mail where a class list has nothing else
    name: str = ""  # empty on the anonymous sheets of `build --variants`
    group: str = ""
    email: str = ""
    code: str = ""  # the variant code printed on the sheet; the record assigns it
    former_ids: tuple[str, ...] = ()  # before the class list was corrected; old tables still have them


class Typed(NamedTuple):
    """One answer as it was written."""

    text: str
    # Why the text may not be what the student wrote: a key of wording/doubts.yaml. It waits for the lecturer.
    doubt: str = ""

    @property
    def is_scanned(self) -> bool:
        return self.doubt in (SCANNED, UNREAD)


@dataclass(frozen=True)
class Submission:
    """Answers handed in together. A label that is left out keeps its earlier answer; an empty text clears it."""

    student: str
    answers: Mapping[str, Typed]
    when: datetime | None = None  # as the source states it; naive means the assignment's time zone
    or_when: datetime | None = None  # the other reading of a date such as 1/5/2026
    signed: str = ""  # the name or e-mail that it came under, unless the class list has that for the student
    is_stranger: bool = False  # `signed` is another name than the student's


@dataclass(frozen=True)
class Notice:
    """Something in an imported file that the lecturer should know, with its place and remedy."""

    text: str
    student: str = ""
    needs_decision: bool = True
