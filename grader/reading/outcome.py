"""What reading an answer can give."""

from dataclasses import dataclass
from typing import Literal

from grader.quantities.unit import Unit

# Each has a sentence for the student in templates/wording/unreadable.yaml.
Reason = Literal[
    "ambiguous",
    "bad-number",
    "brackets",
    "date",
    "disagreeing",
    "division-by-zero",
    "incomplete",
    "missing-operator",
    "mixed-units",
    "not-a-number",
    "out-of-range",
    "several-answers",
    "spreadsheet-error",
    "syntax",
    "too-deep",
    "too-long",
    "unknown-symbol",
    "unknown-unit",
]


@dataclass(frozen=True)
class Reading:
    values: tuple[complex, ...]  # in SI, likeliest first; several only where the text is ambiguous
    unit: Unit | None  # as typed; None for a bare number, which is read in the box's unit
    polar: bool
    swapped_angle: complex | None  # the value if its degrees were radians, or its radians degrees
    doubts: tuple[complex, ...] = ()  # what else may have been meant: never worth points, but never wrong either


@dataclass(frozen=True)
class Unreadable:
    reason: str


class CannotRead(Exception):
    """Leaves the reader's inner stages; callers get an Unreadable."""

    def __init__(self, reason: Reason) -> None:
        super().__init__(reason)
        self.reason = reason
