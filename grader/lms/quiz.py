"""What every writer is given: pools of rendered variants, from each of which a student gets one."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from grader.bank.assignment import Assignment
from grader.bank.problem import Problem
from grader.bank.slots import Slot
from grader.files.course import Course
from grader.files.wording import fill, wording
from grader.lms.forms import Forms
from grader.presentation.presented import Presented
from grader.presentation.rich import MATHJAX
from grader.quantities.printing import decimal_text


@dataclass(frozen=True)
class Item:
    code: str
    presented: Presented
    forms: Forms


@dataclass(frozen=True)
class Pool:
    number: int
    points: Fraction
    problems: Mapping[Problem, Sequence[Item]]

    @property
    def items(self) -> list[Item]:
        return [item for items in self.problems.values() for item in items]


@dataclass(frozen=True)
class Quiz:
    title: str
    assignment: Assignment
    course: Course
    pools: Sequence[Pool]

    @property
    def words(self) -> dict[str, Any]:
        return wording(self.course, "lms")

    @property
    def points(self) -> Fraction:
        return sum((pool.points for pool in self.pools), Fraction())

    @property
    def instructions(self) -> str:
        """As HTML."""
        return MATHJAX.paragraphs(tuple((line,) for line in self.assignment.settings.instructions.splitlines()))

    @property
    def identifier(self) -> str:
        """Unlike that of any other export, which an LMS would overwrite."""
        return f"quiz-{self.pools[0].items[0].code}"

    def name_of(self, pool: Pool) -> str:
        """Sorts as the pools do, and tells the points, which Moodle leaves to the lecturer to enter."""
        title = next(iter(pool.problems)).title if len(pool.problems) == 1 else self.words["pool"]
        points = fill(wording(self.course, "sheet")["points"], points=decimal_text(float(pool.points)))
        return f"{pool.number:0{len(str(len(self.pools)))}}. {title} ({points})"


def pooled_problems(slots: Sequence[Slot]) -> list[Sequence[Problem]]:
    """Each slot's share of the candidates. An LMS draws from each pool alone, so a problem in two may come up twice."""
    alike: dict[tuple[Problem, ...], list[int]] = defaultdict(list)
    for index, slot in enumerate(slots):
        alike[slot.candidates].append(index)
    shares: dict[int, Sequence[Problem]] = {}
    used: set[Problem] = set()
    for candidates in sorted(alike, key=len):
        indexes, unused = alike[candidates], [problem for problem in candidates if problem not in used]
        available = unused if len(unused) >= len(indexes) else candidates
        for turn, index in enumerate(indexes):
            shares[index] = available[turn % len(available) :: len(indexes)]
        used.update(candidates)
    return [shares[index] for index in range(len(slots))]
