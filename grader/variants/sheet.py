"""What one student was given."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from functools import lru_cache

from grader.bank.problem import Problem
from grader.classroom import Person, part_label
from grader.variants.variant import Variant


@dataclass(frozen=True)
class Task:
    """A numbered problem on a sheet."""

    number: int
    variant: Variant
    points: Mapping[str, Fraction]  # by asked step; 0 for a part that the lecturer dropped

    @classmethod
    def alone(cls, variant: Variant, number: int = 1) -> "Task":
        """A problem outside any assignment, worth what its file says."""
        return cls(number, variant, {step.name: step.points for step in variant.problem.asked})

    @property
    def problem(self) -> Problem:
        return self.variant.problem

    @property
    def labels(self) -> Mapping[str, str]:
        """By asked step: 1а, 1б, …"""
        return labels_of(self.problem, self.number)


@dataclass(frozen=True)
class Sheet:
    person: Person
    tasks: tuple[Task, ...]


@lru_cache(maxsize=1024)
def labels_of(problem: Problem, number: int) -> dict[str, str]:
    return {step.name: part_label(number, index) for index, step in enumerate(problem.asked)}
