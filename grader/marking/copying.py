"""Noticing answers that belong to a classmate's variant.

Only wrong answers that no known mistake explains are evidence: a forgotten sign can land exactly on another
variant, and carried answers only repeat what an earlier one says. The chance of a fit is measured on a sample of
the problem's variants, and must be so small that among all pairs of students an honest one is hardly ever named.
"""

import math
from collections import defaultdict
from collections.abc import Mapping, Sequence
from functools import cached_property, lru_cache

import numpy as np

from grader.bank.problem import Problem, Step
from grader.formulas.arithmetic import UNDEFINED, Flags, Reals, Values, as_values
from grader.marking.answers import MOST_READINGS
from grader.marking.diagnosis import DIMENSION
from grader.marking.marks import Mark, Verdict
from grader.marking.results import Match
from grader.marking.student_rows import Integers
from grader.variants.chance import sample
from grader.variants.fairness import ADMISSIBLE, passing
from grader.variants.sheet import Task
from grader.variants.solving import Table, columns, select, solutions
from grader.variants.tolerance import distance, matches, relative_tolerance

FALSE_ALARMS_PER_CLASS = 0.02  # a bound that assumes every student has unexplained wrong answers
HIGHEST_CHANCE = 1e-5  # however small the class, one fitting answer accuses nobody
# Shares of the tolerance. A copy agrees to the last digit, which honest mistakes do far more rarely than roughly.
_ROUGH, _CLOSE = 1.0, 0.15
_SAMPLE_DRAWS = 12_000
_MOST_IN_SAMPLE = 2_000
_SUSPECTS_AT_ONCE = 250


@lru_cache(maxsize=256)
def _population(problem: Problem) -> tuple[Table, float]:
    """A sample of the variants that could have been issued, and their share of all draws."""
    table = sample(problem, _SAMPLE_DRAWS)
    admissible = np.flatnonzero(passing(ADMISSIBLE, problem, table, _SAMPLE_DRAWS, 0))
    kept = admissible[: _MOST_IN_SAMPLE // len(problem.solutions)]
    return _in_every_solution(problem, select(table, kept), len(kept)), max(len(admissible), 1) / _SAMPLE_DRAWS


def _in_every_solution(problem: Problem, table: Table, count: int) -> Table:
    """The asked steps of all the variants in the first solution, then in the second, and so on."""
    tables = [values for _, values in solutions(problem, table, count)]
    return {step.name: np.concatenate([values[step.name] for values in tables]) for step in problem.asked}


def _readings(marks: Sequence[Mark]) -> Values:
    values = np.full((len(marks), MOST_READINGS), UNDEFINED)
    for row, mark in enumerate(marks):
        values[row, : len(mark.readings)] = mark.readings
    return values


def _fitting_pairs(step: Step, answers: Values, keys: Values, tolerance: float) -> tuple[Integers, Integers, Flags]:
    """Each row of `answers` and index in `keys` that match, and whether closely.

    Only keys of about the right modulus are compared.
    """
    rows, columns = np.nonzero(~np.isnan(answers))
    values, order = answers[rows, columns], np.argsort(np.abs(keys))
    relative = min(relative_tolerance(step, tolerance) * 1.001, 0.999)
    margin = np.inf if step.unit.is_angle else step.absolute_tolerance
    with np.errstate(invalid="ignore"):
        low = np.searchsorted(np.abs(keys)[order], np.abs(values) / (1 + relative) - margin)
        high = np.searchsorted(np.abs(keys)[order], np.abs(values) / (1 - relative) + margin, "right")
    sizes = np.maximum(high - low, 0)
    answer = np.repeat(np.arange(len(values)), sizes)
    key = order[np.arange(len(answer)) - np.repeat(np.cumsum(sizes) - sizes - low, sizes)]
    fits = matches(step, values[answer], keys[key], tolerance)
    answer, key = answer[fits], key[fits]
    return rows[answer], key, matches(step, values[answer], keys[key], tolerance, _CLOSE)


class Cohort:
    """The students who have one problem under one number, with the marks of those who were marked."""

    def __init__(self, tasks: Mapping[int, Task], marks: Mapping[int, Mapping[str, Mark]], tolerance: float) -> None:
        """Both mappings go by the student's index in the class."""
        self.tasks, self.marks, self.tolerance = tasks, marks, tolerance
        self.problem = next(iter(tasks.values())).problem
        self.members = np.array(list(tasks))
        self.unexplained: dict[int, list[Step]] = {}
        for student, own in marks.items():
            if steps := [step for step in self.problem.asked if not step.options and _is_unexplained(own[step.name])]:
                self.unexplained[student] = steps

    @cached_property
    def _keys(self) -> Table:
        rows = [task.variant.values for task in self.tasks.values()]
        return _in_every_solution(self.problem, columns(rows[0], rows), len(rows))

    def _keys_of(self, student: int, step: Step) -> Values:
        """One for each solution."""
        return as_values([one.values[step.name] for one in self.tasks[student].variant.solutions])

    def add_surprise(self, suspects: Sequence[int], surprise: Reals) -> None:
        """To suspects × classmates, add −ln of the chance of each fit, as if answers were independent."""
        population, _ = _population(self.problem)
        for step in self.problem.asked:
            rows = [row for row, who in enumerate(suspects) if any(s is step for s in self.unexplained.get(who, ()))]
            if rows:
                answers = _readings([self.marks[suspects[row]][step.name] for row in rows])
                hit, _, closely = _fitting_pairs(step, answers, population[step.name], self.tolerance)
                rough, close = (np.bincount(hits, minlength=len(rows)) + 1 for hits in (hit, hit[closely]))
                answer, member, closely = _fitting_pairs(step, answers, self._keys[step.name], self.tolerance)
                chance = np.where(closely, close[answer], rough[answer]) / (len(population[step.name]) + 1)
                surprise[np.array(rows)[answer], self.members[member % len(self.members)]] -= np.log(chance)

    def fitting(self, student: int, other: int) -> list[Step]:
        """The steps at which the student's answer matches the other's key."""
        if student not in self.marks or other not in self.tasks:
            return []
        return [step for step in self.problem.asked if step.is_numeric and self._fits(student, other, step, _ROUGH)]

    def _fits(self, student: int, other: int, step: Step, share: float) -> bool:
        readings = as_values(self.marks[student][step.name].readings)
        return bool(matches(step, readings[:, None], self._keys_of(other, step), self.tolerance, share).any())

    def chance(self, student: int, other: int) -> float:
        """That honest mistakes fit the other's key this well. Answers that go together count as one."""
        wrong = self.unexplained[student]
        fit = [step for step in self.fitting(student, other) if any(step is one for one in wrong)]
        if 2 * len(fit) < len(wrong):
            return 1
        population, admissible_share = _population(self.problem)
        size = len(population[fit[0].name]) + 1
        hits = [self._as_good_fits(student, other, step, population[step.name]) for step in fit]
        apart = math.prod((int(np.sum(hit)) + 1) / size for hit in hits)
        together = int(np.all(hits, axis=0).sum()) / size
        givens = frozenset().union(*(self.problem.needs[step.name] for step in fit))
        same_givens = 1 / (self.problem.combinations(givens) * admissible_share)
        return min(1, max(apart, together, same_givens) * math.comb(len(wrong), len(fit)))

    def _as_good_fits(self, student: int, other: int, step: Step, keys: Values) -> Flags:
        """Which of `keys` the student's answer fits as well as it fits the other's."""
        readings = as_values(self.marks[student][step.name].readings)
        share = _CLOSE if self._fits(student, other, step, _CLOSE) else _ROUGH
        return np.asarray(matches(step, readings[:, None], keys, self.tolerance, share).any(axis=0))

    def right_by_luck(self, student: int, other: int) -> list[str]:
        """In a problem copied whole, the labels of answers that are correct only because the two keys are close."""
        fit = self.fitting(student, other)
        own = self.marks[student] if fit else {}
        read = [step for step in self.problem.asked if fit and own[step.name].readings and not step.options]
        if len(fit) < len(read) or all(own[step.name].verdict is Verdict.CORRECT for step in read):
            return []

        def gap(step: Step, owner: int) -> float:
            return float(distance(step, as_values(own[step.name].readings)[:, None], self._keys_of(owner, step)).min())

        return [self.tasks[student].labels[step.name] for step in fit if gap(step, other) <= gap(step, student)]


def _is_unexplained(mark: Mark) -> bool:
    return mark.verdict is Verdict.WRONG and mark.mistake in (None, DIMENSION)


def find_matches(cohorts: Sequence[Cohort], students: Sequence[str]) -> dict[int, list[Match]]:
    """For each student's index, the classmates whose keys fit beyond chance, the best fit first."""
    limit = min(FALSE_ALARMS_PER_CLASS / max(len(students) * (len(students) - 1), 1), HIGHEST_CHANCE)
    suspects = sorted({student for cohort in cohorts for student in cohort.unexplained})
    found: dict[int, list[Match]] = defaultdict(list)
    for start in range(0, len(suspects), _SUSPECTS_AT_ONCE):
        group = suspects[start : start + _SUSPECTS_AT_ONCE]
        surprise = np.zeros((len(group), len(students)))
        for cohort in cohorts:
            if cohort.unexplained:
                cohort.add_surprise(group, surprise)
        for row, other in np.argwhere(surprise > -math.log(limit)).tolist():
            student = group[row]
            chances = [cohort.chance(student, other) for cohort in cohorts if student in cohort.unexplained]
            chance = math.prod(chances) * math.comb(len(chances), sum(one < 1 for one in chances))
            if chance < limit and other != student:
                found[student].append(_match(cohorts, student, other, students[other], chance))
    return {student: _without_echoes(own) for student, own in found.items()}


def _without_echoes(found: Sequence[Match]) -> list[Match]:
    """Best first, leaving out a classmate whose key only resembles that of a better match."""
    kept: list[Match] = []
    for match in sorted(found, key=lambda match: match.chance):
        explained = {label for better in kept for label in better.labels}
        if 2 * len(explained.intersection(match.labels)) < len(match.labels):
            kept.append(match)
    return kept


def _match(cohorts: Sequence[Cohort], student: int, other: int, name: str, chance: float) -> Match:
    labels = [
        cohort.tasks[student].labels[step.name]
        for cohort in cohorts
        for step in cohort.fitting(student, other)
        if cohort.marks[student][step.name].verdict is not Verdict.CORRECT
    ]
    lucky = [label for cohort in cohorts for label in cohort.right_by_luck(student, other)]
    return Match(name, tuple(labels), chance, tuple(lucky))
