"""From a student's percentages to the final grade. The arithmetic is exact.

Homeworks of 50 %, 100 % and 50 % with the lowest dropped make 75 %. At a weight of 30, beside an exam of 50 % at 70,
that is 57,5 % in all, a 3. But if the exam needs at least 60 %, the grade is 2.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from grader.course.settings import Final, FinalPart
from grader.marking.results import LOWEST_GRADE, grade_for


@dataclass(frozen=True)
class Scores:
    """One student's percentages. Where they were absent there is none."""

    runs: Mapping[str, Fraction]
    columns: Mapping[str, Fraction]


@dataclass(frozen=True)
class FinalGrade:
    parts: Mapping[str, Fraction | None]  # by name; None where a part with `at_least` was not sat at all
    percent: Fraction | None
    grade: int | None
    is_admitted: bool
    short_of: tuple[str, ...] = ()  # the parts that are under their `at_least`

    @property
    def may_resit(self) -> bool:
        return self.is_admitted and self.grade in (None, LOWEST_GRADE)


def final_grade(rules: Final, scores: Scores, admission: bool | None = None) -> FinalGrade:
    """`admission` is the lecturer's word, in place of the parts' `admit_from`."""
    parts = {part.name: _percent_of(part, scores) for part in rules.parts}
    earned = {part.name: parts[part.name] or Fraction() for part in rules.parts}
    by_rule = all(earned[part.name] >= (part.admit_from or 0) for part in rules.parts)
    is_admitted = by_rule if admission is None else admission
    if not parts or not is_admitted or None in parts.values():
        return FinalGrade(parts, None, None, is_admitted)
    total = sum((part.weight for part in rules.parts), Fraction())
    percent = sum(part.weight * earned[part.name] for part in rules.parts) / total
    short_of = tuple(part.name for part in rules.parts if earned[part.name] < (part.at_least or 0))
    return FinalGrade(
        parts, percent, LOWEST_GRADE if short_of else grade_for(percent, rules.grade_scale), True, short_of
    )


def _percent_of(part: FinalPart, scores: Scores) -> Fraction | None:
    own = [*map(scores.runs.get, part.runs), *map(scores.columns.get, part.columns)]
    resits = [scores.runs[name] for name in part.resits if name in scores.runs]
    if part.at_least is not None and not resits and all(percent is None for percent in own):
        return None
    counted = sorted(percent or Fraction() for percent in own)[part.drop_lowest :]
    return max([sum(counted, Fraction()) / max(len(counted), 1), *resits])
