"""The values that each student could have gone on with, for a whole class at once.

A student may continue from what they wrote or from what their calculator held, and may do one here and the other
there. So each step has several candidate values per student, and each remembers where it came from.

Say the key is a = 10, b = 2a = 20 and y = a + b. A student writes a = 7 and b = 14. Their candidates are

    step  value  rests on  passes over
    a       7       a                     what they wrote
    a      10                  a          the 7 was a slip of the pen, and the calculator held 10
    b      14       b                     what they wrote
    b      20                  a b
    y      21       a b                   7 + 14
    y      24       b          a          10 + 14
    y      30                  a b        10 + 20: it rests on no mistake, so it is "clean"

7 + 20 is no candidate for y, since it would both rest on the answer to a and pass over it.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np
from numpy.typing import NDArray

from grader.bank.problem import Problem
from grader.formulas.arithmetic import Flags, Values, as_values
from grader.formulas.evaluate import evaluate
from grader.formulas.tree import Formula, names_in

Integers = NDArray[np.int64]
StepSets = NDArray[np.int64]  # in each row a set of asked steps: | is the union, & the intersection, 0 the empty set

MOST_KEPT = 32  # per student and step
MOST_COMBINED = 1024  # per student and formula


def step_set(problem: Problem, name: str) -> int:
    """The set of this one asked step."""
    return 1 << [step.name for step in problem.asked].index(name)


@dataclass(frozen=True)
class Candidates:
    """Parallel arrays, sorted by student and then from the likeliest candidate to the least likely."""

    student: Integers
    value: Values
    rests_on: StepSets  # the steps whose mistaken answer went into the value
    passes_over: StepSets  # the steps whose written answer was left aside for a different value

    @classmethod
    def clean(cls, student: Integers, value: Values) -> "Candidates":
        none = np.zeros(len(student), np.int64)
        return cls(student, value, none, none)

    def __getitem__(self, which: Flags | Integers) -> "Candidates":
        return Candidates(self.student[which], self.value[which], self.rests_on[which], self.passes_over[which])

    @property
    def is_clean(self) -> Flags:
        return np.asarray(self.rests_on == 0)

    @property
    def likeliest(self) -> "Candidates":
        """One for each student who has any."""
        return self[_rank(self.student) == 0]

    def passing_over(self, steps: StepSets) -> "Candidates":
        return replace(self, passes_over=self.passes_over | steps)

    def first_values(self, otherwise: Values) -> Values:
        """Each student's likeliest candidate."""
        values, first = as_values(otherwise).copy(), self.likeliest
        values[first.student] = first.value
        return values


def merged(*groups: Candidates) -> Candidates:
    """All of `groups`, each student's in the order of the groups."""
    student = np.concatenate([group.student for group in groups])
    return Candidates(
        student,
        np.concatenate([group.value for group in groups]),
        np.concatenate([group.rests_on for group in groups]),
        np.concatenate([group.passes_over for group in groups]),
    )[np.argsort(student, kind="stable")]


def pruned(candidates: Candidates) -> Candidates:
    """The likeliest few of each student, without repeats."""
    keys = (
        candidates.value.real,
        candidates.value.imag,
        candidates.rests_on,
        candidates.passes_over,
        candidates.student,
    )
    order = np.lexsort(keys)
    new = np.ones(len(order), bool)
    new[1:] = np.any([key[order][1:] != key[order][:-1] for key in keys], axis=0)
    distinct = candidates[np.sort(order[new])]
    return distinct[_rank(distinct.student) < MOST_KEPT]


def derived(formula: Formula, givens: Mapping[str, Values], steps: Mapping[str, Candidates], count: int) -> Candidates:
    """The formula's value for each plausible choice among the candidates of the steps that it uses."""
    names = names_in(formula)
    used = [name for name in names if name in steps]
    nothing = np.zeros(count, np.int64)
    choices = _Choices(np.arange(count), nothing, nothing, {})
    for name in used:
        choices = choices.with_each_of(name, steps[name], count, is_last=name == used[-1])
    operands = choices.operands | {name: givens[name][choices.student] for name in names if name not in steps}
    value = np.broadcast_to(evaluate(formula, operands), len(choices.student))
    return Candidates(choices.student, value, choices.rests_on, choices.passes_over)[~np.isnan(value)]


@dataclass(frozen=True)
class _Choices:
    """Each row is one student's choice of a candidate for every operand so far."""

    student: Integers
    rests_on: StepSets
    passes_over: StepSets
    operands: dict[str, Values]

    def with_each_of(self, name: str, options: Candidates, count: int, is_last: bool) -> "_Choices":
        old, new = _pairs(self.student, options.student, count)
        student = self.student[old]
        rests_on = self.rests_on[old] | options.rests_on[new]
        passes_over = self.passes_over[old] | options.passes_over[new]
        keep = _plausible(rests_on, passes_over)
        if not is_last:
            keep &= _within_budget(student, keep, rests_on)
        operands = {other: values[old[keep]] for other, values in self.operands.items()}
        return _Choices(student[keep], rests_on[keep], passes_over[keep], operands | {name: options.value[new[keep]]})


def _rank(student: Integers) -> Integers:
    """Each row's place among the rows of its student, from 0."""
    return np.asarray(np.arange(len(student)) - np.searchsorted(student, student))


def _pairs(left: Integers, right: Integers, count: int) -> tuple[Integers, Integers]:
    """The indices of every pair of rows that belong to one student."""
    sizes = np.bincount(right, minlength=count)
    repeats = sizes[left]
    left_rows = np.repeat(np.arange(len(left)), repeats)
    within = np.arange(len(left_rows)) - np.repeat(np.cumsum(repeats) - repeats, repeats)
    return left_rows, (np.cumsum(sizes) - sizes)[left[left_rows]] + within


def _plausible(rests_on: StepSets, passes_over: StepSets) -> Flags:
    """Whoever goes on from a mistake goes on from what they wrote, but for one slip of the pen.

    Allowing every mixture would scatter so many values that a guess would often hit one.
    """
    is_clean = rests_on == 0
    is_consistent = rests_on & passes_over == 0
    passes_over_one_at_most = passes_over & (passes_over - 1) == 0
    return np.asarray(is_clean | (is_consistent & passes_over_one_at_most))


def _within_budget(student: Integers, keep: Flags, rests_on: StepSets) -> Flags:
    """Bounds a product of many steps. Clean candidates have their own budget, so mistakes cannot crowd them out."""
    within = np.zeros(len(student), bool)
    for kind in (keep & (rests_on == 0), keep & (rests_on != 0)):
        within[kind] = _rank(student[kind]) < MOST_COMBINED // MOST_KEPT
    return within
