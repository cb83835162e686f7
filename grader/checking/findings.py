"""What a check reports."""

import re
from dataclasses import dataclass, field

from grader.errors import InputError


@dataclass(frozen=True)
class Finding:
    code: (
        str  # invalid, markup, figure, units, physical, infinite, fairness, mistake, variety, unprinted, route, expect
    )
    error: InputError
    is_fault: bool = True  # otherwise a warning
    seed: int | None = None  # `sbornik show --seed` prints a variant that has it

    @property
    def line(self) -> int:
        """In its file; 0 where the fault has none."""
        found = re.match(r"line (\d+)", self.error.place)
        return int(found[1]) if found else 0


@dataclass
class Report:
    subject: str
    findings: list[Finding] = field(default_factory=list)
    # For a problem that could be drawn:
    variants: int | None = None  # an estimate of how many fair ones there are
    rejected: dict[str, float] = field(default_factory=dict)  # the share of all draws, by cause
    neighbour_share: float | None = None  # of the points, earned with another student's answers

    @property
    def passes(self) -> bool:
        return not any(finding.is_fault for finding in self.findings)
