"""How a class did, and how well each part told strong students from weak ones."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from grader.bank.problem import Problem, Step
from grader.marking.marks import Verdict
from grader.marking.results import LOWEST_GRADE, Part, Result

_FEWEST_FOR_A_CORRELATION = 5


class _Row(NamedTuple):
    student: str
    part: Part
    total: float  # of the sheet


@dataclass(frozen=True)
class PartStatistics:
    """One asked step. Where students got different problems under one number, each problem has its own."""

    label: str
    problem: Problem
    step: Step
    students: int
    facility: float  # the mean share of its points that was earned: low means difficult
    discrimination: float | None  # its correlation with the rest of the sheet; None when that says nothing
    verdicts: Counter[Verdict]
    mistakes: Counter[str]
    example: Part  # one student's, for wording that needs a variant


@dataclass(frozen=True)
class Slip:
    """One mistake, in whichever parts it was made."""

    code: str
    parts: list[PartStatistics]
    students: int  # who made it at least once
    out_of: int  # who had one of those parts


@dataclass(frozen=True)
class ClassStatistics:
    present: int
    absent: int
    grades: dict[int, int]  # students by grade, 2 to 6
    mean_percent: float
    mean_grade: float
    parts: list[PartStatistics]
    slips: list[Slip]  # the commonest first

    def commonest_mistakes(self, most: int = 10) -> list[tuple[PartStatistics, str, int]]:
        """Each slip's first part, its code, and how many made it."""
        return [(slip.parts[0], slip.code, slip.students) for slip in self.slips[:most]]


def class_statistics(results: Sequence[Result]) -> ClassStatistics:
    present = [result for result in results if not result.absent]
    groups: dict[tuple[int, str, str], list[_Row]] = defaultdict(list)
    for result in present:
        total = float(result.points)
        for part in result.parts:
            if part.out_of:
                groups[part.task.number, part.task.problem.id, part.label].append(
                    _Row(result.sheet.person.id, part, total)
                )
    parts = {key: _part_statistics(groups[key]) for key in sorted(groups)}
    grades = Counter(result.grade for result in present)
    return ClassStatistics(
        present=len(present),
        absent=len(results) - len(present),
        grades={grade: grades[grade] for grade in range(LOWEST_GRADE, 7)},
        mean_percent=sum(float(result.percent) for result in present) / max(len(present), 1),
        mean_grade=sum(result.grade or 0 for result in present) / max(len(present), 1),
        parts=list(parts.values()),
        slips=_slips([(parts[key], groups[key]) for key in parts]),
    )


def _slips(groups: Sequence[tuple[PartStatistics, Sequence[_Row]]]) -> list[Slip]:
    """Mistakes of different parts are one slip if the student is told the same of them."""
    alike: dict[str, list[tuple[str, PartStatistics, Sequence[_Row]]]] = defaultdict(list)
    for part, rows in groups:
        said = {mistake.code: mistake.say.text for mistake in part.step.mistakes}
        for code in part.mistakes:
            alike[said.get(code, code)].append((code, part, rows))
    slips = [
        Slip(
            code=own[0][0],
            parts=[part for _, part, _ in own],
            students=len({row.student for code, _, rows in own for row in rows if row.part.mark.mistake == code}),
            out_of=len({row.student for *_, rows in own for row in rows}),
        )
        for own in alike.values()
    ]
    return sorted(slips, key=lambda slip: -slip.students)


def _part_statistics(rows: Sequence[_Row]) -> PartStatistics:
    first = rows[0].part
    earned = np.array([float(row.part.points) for row in rows])
    rest = np.array([row.total for row in rows]) - earned
    varies = len(rows) >= _FEWEST_FOR_A_CORRELATION and min(np.ptp(earned), np.ptp(rest)) > 1e-9
    return PartStatistics(
        label=first.label,
        problem=first.task.problem,
        step=first.step,
        students=len(rows),
        facility=float(earned.mean()) / float(first.out_of),
        discrimination=float(np.corrcoef(earned, rest)[0, 1]) if varies else None,
        verdicts=Counter(row.part.mark.verdict for row in rows),
        mistakes=Counter(row.part.mark.mistake for row in rows if row.part.mark.mistake),
        example=first,
    )
