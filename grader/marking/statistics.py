"""How a class did, and how well each part told strong students from weak ones."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from grader.bank.problem import Problem, Step
from grader.marking.marks import Verdict
from grader.marking.results import LOWEST_GRADE, Part, Result

_FEWEST_FOR_A_CORRELATION = 5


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
class ClassStatistics:
    present: int
    absent: int
    grades: dict[int, int]  # students by grade, 2 to 6
    mean_percent: float
    mean_grade: float
    parts: list[PartStatistics]

    def commonest_mistakes(self, most: int = 10) -> list[tuple[PartStatistics, str, int]]:
        counted = [(part, code, count) for part in self.parts for code, count in part.mistakes.items()]
        return sorted(counted, key=lambda entry: -entry[2])[:most]


def class_statistics(results: Sequence[Result]) -> ClassStatistics:
    present = [result for result in results if not result.absent]
    groups: dict[tuple[int, str, str], list[tuple[Part, float]]] = defaultdict(list)
    for result in present:
        total = float(result.points)
        for part in result.parts:
            if part.out_of:
                groups[part.task.number, part.task.problem.id, part.label].append((part, total))
    grades = Counter(result.grade for result in present)
    return ClassStatistics(
        present=len(present),
        absent=len(results) - len(present),
        grades={grade: grades[grade] for grade in range(LOWEST_GRADE, 7)},
        mean_percent=sum(float(result.percent) for result in present) / max(len(present), 1),
        mean_grade=sum(result.grade or 0 for result in present) / max(len(present), 1),
        parts=[_part_statistics(groups[key]) for key in sorted(groups)],
    )


def _part_statistics(rows: Sequence[tuple[Part, float]]) -> PartStatistics:
    first = rows[0][0]
    earned = np.array([float(part.points) for part, _ in rows])
    rest = np.array([total for _, total in rows]) - earned
    varies = len(rows) >= _FEWEST_FOR_A_CORRELATION and min(np.ptp(earned), np.ptp(rest)) > 1e-9
    return PartStatistics(
        label=first.label,
        problem=first.task.problem,
        step=first.step,
        students=len(rows),
        facility=float(earned.mean()) / float(first.out_of),
        discrimination=float(np.corrcoef(earned, rest)[0, 1]) if varies else None,
        verdicts=Counter(part.mark.verdict for part, _ in rows),
        mistakes=Counter(part.mark.mistake for part, _ in rows if part.mark.mistake),
        example=first,
    )
