"""A student's marked sheet: points, percent and grade."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property
from math import lcm
from typing import NamedTuple

from grader.bank.problem import Step
from grader.classroom import SCANNED, UNREAD
from grader.marking.marks import Mark, Verdict
from grader.variants.sheet import Sheet, Task
from grader.variants.variant import Variant

LOWEST_GRADE = 2


class Handwork(NamedTuple):
    """What came with a part marked by hand, besides its text. See ledger.attachments."""

    photos: str = ""
    room: str = ""
    offered_points: str = ""


class Override(NamedTuple):
    """The lecturer's word on one answer: its points, or what it says."""

    reason: str
    points: Fraction | None = None
    read_as: str | None = None
    typed: str = ""  # the answer that the lecturer saw
    handwork: Handwork = Handwork()  # and what came with it


class Part(NamedTuple):
    label: str
    task: Task
    step: Step
    typed: str  # as handed in; `mark.text` differs when the lecturer said how to read it
    mark: Mark
    points: Fraction  # what counts
    held: Fraction  # withheld while the sheet is suspected of being copied; for the lecturer's eyes only
    override: Override | None
    handwork: Handwork = Handwork()

    @property
    def out_of(self) -> Fraction:
        return self.task.points[self.step.name]

    @property
    def variant(self) -> Variant:
        """In the solution that the student took."""
        return self.task.variant.solutions[self.mark.solution]

    @property
    def is_outdated(self) -> bool:
        """The answer is no longer the one that the lecturer decided on."""
        if self.override is None:
            return False
        seen = self.override.handwork
        if self.override.points and not seen.room:  # points given from the paper itself stand when it is scanned
            seen = seen._replace(room=self.handwork.room)
        return (self.override.typed, seen) != (self.typed, self.handwork)

    @property
    def is_waiting(self) -> bool:
        """Unreadable or for marking by hand, worth something, and not yet decided."""
        decided = self.override is not None and self.override.points is not None
        return self.mark.verdict in (Verdict.UNREADABLE, Verdict.MANUAL) and not decided and bool(self.out_of)

    @property
    def awaits_confirming(self) -> bool:
        return self.is_waiting and self.mark.reason in (SCANNED, UNREAD)


class Match(NamedTuple):
    """Evidence that a sheet's answers belong to a classmate's variant. Never shown to students."""

    student: str
    labels: tuple[str, ...]  # the answers that are not correct here and fit the classmate's key
    chance: float  # that honest mistakes fit this classmate so well
    right_by_luck: tuple[str, ...] = ()  # correct answers in a problem copied whole, where the two keys are close


@dataclass(frozen=True, eq=False)
class Result:
    sheet: Sheet
    parts: tuple[Part, ...]
    absent: bool  # nothing was handed in: no grade, rather than a fail
    scale: Sequence[Fraction]
    matches: tuple[Match, ...] = ()
    copied: bool | None = None  # the lecturer's decision on `matches`; None until there is one
    strays: tuple[tuple[str, str], ...] = ()  # labels that this sheet lacks, with what was typed under them
    has_open_question: bool = False  # which answers should count

    @cached_property
    def points(self) -> Fraction:
        return _total([part.points for part in self.parts])

    @cached_property
    def out_of(self) -> Fraction:
        return _total([part.out_of for part in self.parts])

    @cached_property
    def percent(self) -> Fraction:
        return 100 * self.points / self.out_of if self.out_of else Fraction()

    @property
    def grade(self) -> int | None:
        return None if self.absent else grade_for(self.percent, self.scale)

    @property
    def is_provisional(self) -> bool:
        """Something awaits the lecturer, so the points may still change."""
        is_suspected = bool(self.matches) and self.copied is None
        has_waiting = not self.absent and any(part.is_waiting or part.is_outdated for part in self.parts)
        return is_suspected or bool(self.strays) or self.has_open_question or has_waiting


def grade_for(percent: Fraction, scale: Sequence[Fraction]) -> int:
    """2 to 6. The arithmetic is exact, so a total on a boundary gets the higher grade."""
    return LOWEST_GRADE + sum(percent >= limit for limit in scale)


def _total(points: Sequence[Fraction]) -> Fraction:
    """An exact sum, several times faster than adding fractions one by one."""
    ratios = [one.as_integer_ratio() for one in points]
    common = lcm(*{denominator for _, denominator in ratios})
    return Fraction(sum(numerator * (common // denominator) for numerator, denominator in ratios), common)
