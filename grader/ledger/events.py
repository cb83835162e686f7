"""What can happen to one student's answers. Events are only ever added."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum
from typing import NamedTuple

from grader.classroom import ROW, Typed


class Route(StrEnum):
    BROWSER = "browser"
    DRAFT = "draft"  # typed in the browser, and accepted by the lecturer
    PAPER = "paper"
    TABLE = "table"
    FORM = "form"  # a table whose rows have times
    QUIZ = "quiz"
    SCAN = "scan"  # what a machine read on one page, or the lecturer confirmed there


@dataclass(frozen=True, eq=False)
class Entry:
    """Answers that arrived together. A label that is left out keeps its answer; an empty text clears it."""

    id: int  # in the order of arrival
    route: Route
    answers: Mapping[str, Typed]
    received: datetime
    source: str = ""  # the file
    import_id: int | None = None
    times: tuple[datetime, ...] = ()  # when it says it was sent; two where its date reads two ways
    signed: str = ""  # see Submission
    is_stranger: bool = False
    variants: tuple[str, ...] = ()  # the codes of the quiz variants that it answers; none for the issued sheet
    is_finished: bool = True  # false for a quiz attempt that was still open
    settled_place: int | None = None  # from a record of format 1, whose order of answers stands

    @property
    def texts(self) -> dict[str, str]:
        return {label: typed.text for label, typed in self.answers.items() if label != ROW}

    @property
    def moment(self) -> datetime:
        """To show: when it was sent, or else when it was recorded."""
        return self.possible_times[0] if self.times else self.received

    @property
    def possible_times(self) -> tuple[datetime, ...]:
        """A reading that lies after the import is the wrong one, unless both do."""
        return tuple(sorted([time for time in self.times if time <= self.received] or self.times))


class Pick(NamedTuple):
    """The lecturer chose this entry's answer."""

    entry: int
    seen: int  # the last entry that had arrived by then


class Departure(NamedTuple):
    """A later edition of a timestamped file no longer has the entry's row."""

    seen: int  # the last entry that had arrived by then
    is_explained: bool  # the row now stands under another number or name


@dataclass(frozen=True)
class History:
    """One student's events."""

    entries: Sequence[Entry] = ()
    withdrawn: frozenset[int] = frozenset()  # entries that the lecturer stopped counting
    taken_back: frozenset[int] = frozenset()  # entries whose whole import is as if it had never come
    departures: Mapping[int, Departure] = field(default_factory=dict)  # by entry
    picks: Mapping[str, Pick] = field(default_factory=dict)  # by label, in the order made
    dealt: tuple[str, ...] = ()  # the quiz variants on the sheet until an attempt brings others

    def is_void(self, entry: Entry) -> bool:
        return entry.id in self.withdrawn or entry.id in self.taken_back

    def stands(self, entry: Entry) -> bool:
        return not self.is_void(entry) and entry.id not in self.departures
