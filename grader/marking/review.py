"""What in a marked class needs the lecturer's eye."""

import cmath
import hashlib
import json
import re
from collections import Counter
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from enum import StrEnum
from functools import cached_property

from grader.classroom import ROW, Notice
from grader.ledger.attachments import part_under
from grader.ledger.counting import Ledger
from grader.ledger.events import Route
from grader.ledger.questions import Question
from grader.ledger.sameness import gist
from grader.marking.digits import holds_key_digits
from grader.marking.marks import Verdict
from grader.marking.results import Match, Part, Result
from grader.marking.statistics import ClassStatistics, PartStatistics
from grader.variants.tolerance import relative_tolerance

_BARE_NUMBER = re.compile(r"0|-[\d.,]+")
_NEAR_MISS = 1.5  # of the tolerance
_FEWEST_TO_DOUBT_A_KEY = 8
_RIGHT_SHARE_OF_A_DOUBTED_KEY = 0.1


class Concern(StrEnum):
    """In the order of their weight."""

    DOUBTED_KEY = "doubted-key"
    IMPORT = "import"
    SCANNED_PAGES = "scanned-pages"
    SCANNED_BOXES = "scanned-boxes"
    MISSING_PAGE = "missing-page"
    UNSEEN_BOXES = "unseen-boxes"
    MANUAL = "manual"
    NO_ROW = "no-row"
    OTHER_NAME = "other-name"
    TWO_ANSWERS = "two-answers"
    ROW_LEFT = "row-left"
    DRAFT = "draft"
    COPYING = "copying"
    STRAY = "stray"
    UNREADABLE = "unreadable"
    ANSWER_CHANGED = "answer-changed"
    LOST_IMAGINARY = "lost-imaginary"
    KEY_DIGITS = "key-digits"
    LATE = "late"
    MAYBE_LATE = "maybe-late"
    MANY_ATTEMPTS = "many-attempts"
    NEAR_MISS = "near-miss"


MAY_CHANGE_POINTS = (
    *(Concern.NO_ROW, Concern.OTHER_NAME, Concern.TWO_ANSWERS, Concern.ROW_LEFT, Concern.DRAFT),
    *(Concern.SCANNED_BOXES, Concern.MISSING_PAGE, Concern.UNSEEN_BOXES),
)
# These may be left as they are. The others need a decision on an answer.
DISMISSIBLE = (
    *(Concern.DOUBTED_KEY, Concern.IMPORT, Concern.ROW_LEFT, Concern.DRAFT),
    *(Concern.LATE, Concern.MAYBE_LATE, Concern.MANY_ATTEMPTS, Concern.MISSING_PAGE),
)


@dataclass(frozen=True)
class ReviewItem:
    concern: Concern
    result: Result | None = None
    part: Part | None = None
    match: Match | None = None
    notice: Notice | None = None
    statistics: PartStatistics | None = None
    handed_in: datetime | None = None
    question: Question | None = None
    texts: Mapping[str, str] = field(default_factory=dict)  # the answers in question, by label
    count: int = 0
    local: Callable[[datetime], datetime] = datetime.astimezone  # for showing the times of `question`
    pages: tuple[int, ...] = ()  # of the sheet, that no scan has
    manual_label: str = ""  # of the part marked by hand, across the class
    has_offered_points: bool = False

    @property
    def label(self) -> str:
        if len(parts := set(map(part_under, self.texts))) == 1 and ROW not in parts:
            return parts.pop()
        return self.part.label if self.part else self.statistics.label if self.statistics else self.manual_label

    @property
    def phrase(self) -> str:
        """The name of its wording, which for a part marked by hand may not be its concern's usual one."""
        if self.has_offered_points:
            return "offered-points"
        return "work-changed" if self.part and self.part.step.is_manual else self.concern

    @cached_property
    def key(self) -> str:
        """Names the item for as long as it says the same; empty unless it may be dismissed."""
        if self.concern not in DISMISSIBLE:
            return ""
        subject = (
            self.concern,
            self.result and self.result.sheet.person.code,
            self.notice and self.notice.text,
            self.statistics and (self.statistics.problem.id, self.label),
            self.concern is Concern.LATE and self.handed_in and self.handed_in.timestamp(),
            sorted(self.texts.items()) or self.pages,
        )
        return hashlib.sha256(json.dumps(subject).encode()).hexdigest()[:8]


def review_items(
    results: Sequence[Result],
    statistics: ClassStatistics,
    notices: Sequence[Notice],
    late: Mapping[str, datetime],
    tolerance: float,
    others: Sequence[ReviewItem] = (),
    ledgers: Mapping[str, Ledger] | None = None,
) -> list[ReviewItem]:
    by_student = {result.sheet.person.id: result for result in results}
    items = list(others)
    items += [ReviewItem(Concern.DOUBTED_KEY, statistics=part) for part in statistics.parts if _is_doubted(part)]
    items += [
        ReviewItem(Concern.IMPORT, by_student.get(one.student), notice=one) for one in notices if one.needs_decision
    ]
    items += [ReviewItem(Concern.LATE, by_student[student], handed_in=when) for student, when in late.items()]
    items += _to_mark_by_hand(results)
    for result in results:
        items += _of_sheet(result, tolerance, (ledgers or {}).get(result.sheet.person.id, Ledger()))
    weight = {concern: rank for rank, concern in enumerate(Concern)}
    return sorted(items, key=lambda item: weight[item.concern])


def _is_doubted(part: PartStatistics) -> bool:
    """Many tried and hardly anyone agrees with the key."""
    agreed = part.verdicts[Verdict.CORRECT] + part.verdicts[Verdict.CARRIED]
    tried = agreed + part.verdicts[Verdict.WRONG]
    return tried >= _FEWEST_TO_DOUBT_A_KEY and agreed <= _RIGHT_SHARE_OF_A_DOUBTED_KEY * tried


def _to_mark_by_hand(results: Sequence[Result]) -> Iterator[ReviewItem]:
    """One item for each part, which also tells if a table has numbers for it."""
    parts = [part for result in results if not result.absent for part in result.parts if part.step.is_manual]
    waiting = [part for part in parts if part.is_waiting]
    offered = {part.label for part in waiting if gist(part.handwork.offered_points)}
    for (_, label), count in sorted(Counter((part.task.number, part.label) for part in waiting).items()):
        yield ReviewItem(Concern.MANUAL, count=count, manual_label=label, has_offered_points=label in offered)


def _of_sheet(result: Result, tolerance: float, ledger: Ledger) -> Iterator[ReviewItem]:
    if result.copied is None:
        yield from (ReviewItem(Concern.COPYING, result, match=match) for match in result.matches)
    if result.strays:
        yield ReviewItem(Concern.STRAY, result)
    for part in result.parts:
        if part.is_outdated:
            yield ReviewItem(Concern.ANSWER_CHANGED, result, part)
        elif part.is_waiting and not (part.awaits_confirming or part.step.is_manual):
            yield ReviewItem(Concern.UNREADABLE, result, part)
        elif (
            part.mark.verdict is Verdict.WRONG
            and not result.matches
            and (concern := _doubt_about(part, tolerance, ledger))
        ):
            yield ReviewItem(concern, result, part)


def _may_come_from_excel(part: Part, ledger: Ledger) -> bool:
    """An answer typed into Moodle's gaps or our own forms never stood alone in a cell."""
    claim = ledger.parts[part.label].claim if part.label in ledger.parts else None
    return claim is None or claim.entry.route in (Route.TABLE, Route.FORM)


def _doubt_about(part: Part, tolerance: float, ledger: Ledger) -> Concern | None:
    """Why a wrong answer may yet deserve its points."""
    key = part.variant.values[part.step.name]
    reach = relative_tolerance(part.step, tolerance) * abs(key)
    if part.override or part.step.options or not part.out_of or cmath.isinf(key):
        return None
    # Excel takes -j74 and -20+j35 for formulas on empty cells, and a CSV keeps only what they come to.
    if (
        key.imag
        and key.real <= 0
        and _may_come_from_excel(part, ledger)
        and _BARE_NUMBER.fullmatch(part.typed)
        and abs(part.mark.readings[0] - key.real) <= reach
    ):
        return Concern.LOST_IMAGINARY
    is_near = any(abs(value - key) < _NEAR_MISS * reach for value in part.mark.readings)
    if is_near and not part.mark.is_explained:
        return Concern.NEAR_MISS
    return Concern.KEY_DIGITS if holds_key_digits(part) else None
