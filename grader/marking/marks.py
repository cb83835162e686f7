"""What marking says of one answer, and the rules it goes by."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from enum import StrEnum
from fractions import Fraction
from typing import NamedTuple

from grader.bank.assignment import DEFAULT_TOLERANCE
from grader.quantities.unit import Unit
from grader.variants.physical_ranges import Breach

FULL, NONE, HALF = Fraction(1), Fraction(0), Fraction(1, 2)
IMPOSSIBLE, MIXED_SOLUTIONS = "impossible", "mixed-solutions"  # codes of mistakes


class Verdict(StrEnum):
    CORRECT = "correct"
    CARRIED = "carried"
    WRONG = "wrong"
    UNREADABLE = "unreadable"
    BLANK = "blank"
    MANUAL = "manual"  # it awaits the lecturer's points
    MARKED = "marked"  # it has them


KEYED_VERDICTS = tuple(verdict for verdict in Verdict if verdict not in (Verdict.MANUAL, Verdict.MARKED))


class Mark(NamedTuple):
    verdict: Verdict
    credit: Fraction = NONE  # the share of the step's points
    text: str = ""  # as typed
    value: complex | None = None  # how it was read, in SI; for a question with options, the option's value
    unit: Unit | None = None  # the unit that was typed, if any
    polar: bool = False
    mistake: str | None = None  # a code of the step's own mistakes, or a general one
    reason: str = ""  # why it is unreadable: a key of wording/unreadable.yaml, doubts.yaml or marking.yaml
    readings: tuple[complex, ...] = ()  # all that the text could mean, `value` among them
    breach: Breach | None = None  # why the value is impossible, whichever mistake led to it
    follows: bool = False  # it was rightly worked out from an earlier wrong answer
    solution: int = 0  # the one among the problem's `solutions` that the student took

    @property
    def is_explained(self) -> bool:
        """That a value is impossible does not say how it came about: it may have been misread."""
        return self.follows or self.mistake not in (None, IMPOSSIBLE)


@dataclass(frozen=True)
class Rules:
    tolerance: float = DEFAULT_TOLERANCE
    credits: Mapping[str, Fraction] = field(default_factory=dict)  # for "carried" and by mistake code

    @property
    def carried(self) -> Fraction:
        return self.credits.get(Verdict.CARRIED, HALF)
