"""The values that each student could have gone on with, for a whole class at once.

A student may continue from what they wrote or from what their calculator held, and may do one here and the other
there. So each step has several candidate values per student, and each candidate remembers which mistaken answers
it rests on.
"""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from grader.formulas.arithmetic import Flags, Values, as_values
from grader.formulas.evaluate import evaluate
from grader.formulas.tree import Formula, names_in

Integers = NDArray[np.int64]

MOST_KEPT = 32  # per student and step
MOST_COMBINED = 1024  # per student and formula


@dataclass(frozen=True)
class Candidates:
    """Parallel arrays, sorted by student and then from the likeliest candidate to the least likely."""

    student: Integers
    value: Values
    rests_on: Integers  # a bit for each asked step whose mistaken answer went into the value
    passes_over: Integers  # a bit for each asked step whose written answer was left aside for a different value

    @classmethod
    def clean(cls, student: Integers, value: Values) -> "Candidates":
        none = np.zeros(len(student), np.int64)
        return cls(student, value, none, none)

    def __getitem__(self, which: Flags | Integers) -> "Candidates":
        return Candidates(self.student[which], self.value[which], self.rests_on[which], self.passes_over[which])

    @property
    def rank(self) -> Integers:
        return np.asarray(np.arange(len(self.student)) - np.searchsorted(self.student, self.student))

    def first_values(self, otherwise: Values) -> Values:
        """Each student's likeliest candidate."""
        values, first = as_values(otherwise).copy(), self.rank == 0
        values[self.student[first]] = self.value[first]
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
    return distinct[distinct.rank < MOST_KEPT]


def derived(formula: Formula, givens: Mapping[str, Values], steps: Mapping[str, Candidates], count: int) -> Candidates:
    """The formula's value for each plausible choice among the candidates of the steps that it uses."""
    names = names_in(formula)
    used = [name for name in names if name in steps]
    student = np.arange(count)
    rests_on = passes_over = np.zeros(count, np.int64)
    operands: dict[str, Values] = {}
    for position, name in enumerate(used):
        options = steps[name]
        left, right = _pairs(student, options.student, count)
        rests_on, passes_over = rests_on[left] | options.rests_on[right], passes_over[left] | options.passes_over[right]
        student, keep = student[left], _plausible(rests_on, passes_over)
        if position < len(used) - 1:
            keep &= _within_budget(student, keep, rests_on)
        student, rests_on, passes_over = student[keep], rests_on[keep], passes_over[keep]
        operands = {other: values[left[keep]] for other, values in operands.items()} | {
            name: options.value[right[keep]]
        }
    operands |= {name: givens[name][student] for name in names if name not in steps}
    value = np.broadcast_to(evaluate(formula, operands), len(student))
    return Candidates(student, value, rests_on, passes_over)[~np.isnan(value)]


def _pairs(left: Integers, right: Integers, count: int) -> Sequence[Integers]:
    """The indices of every pair of rows that belong to one student."""
    sizes = np.bincount(right, minlength=count)
    repeats = sizes[left]
    left_rows = np.repeat(np.arange(len(left)), repeats)
    within = np.arange(len(left_rows)) - np.repeat(np.cumsum(repeats) - repeats, repeats)
    return left_rows, (np.cumsum(sizes) - sizes)[left[left_rows]] + within


def _plausible(rests_on: Integers, passes_over: Integers) -> Flags:
    """Whoever goes on from a mistake goes on from what they wrote, but for one slip of the pen.

    Allowing every mixture would scatter so many values that a guess would often hit one.
    """
    one_at_most = passes_over & (passes_over - 1) == 0
    return np.asarray((rests_on == 0) | ((rests_on & passes_over == 0) & one_at_most))


def _within_budget(student: Integers, keep: Flags, rests_on: Integers) -> Flags:
    """Bounds a product of many steps. Clean candidates have their own budget, so mistakes cannot crowd them out."""
    within = np.zeros(len(student), bool)
    for kind in (keep & (rests_on == 0), keep & (rests_on != 0)):
        owners = student[kind]
        within[kind] = np.arange(len(owners)) - np.searchsorted(owners, owners) < MOST_COMBINED // MOST_KEPT
    return within
