"""The values that each student could have gone on with. `follow_through` has the worked example."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from grader.formulas.arithmetic import Flags, Values, as_values
from grader.formulas.evaluate import evaluate
from grader.formulas.tree import Formula, names_in
from grader.marking.step_sets import StepSets, has_one_at_most, is_empty, no_steps, overlap
from grader.marking.student_rows import Integers, pairs, places

MOST_KEPT = 32  # per student and step
MOST_COMBINED = 1024  # per student and formula


@dataclass(frozen=True)
class Candidates:
    """Parallel arrays, sorted by student and then from the likeliest candidate to the least likely."""

    student: Integers
    value: Values
    rests_on: StepSets  # the steps whose mistaken answer went into the value
    passes_over: StepSets  # the steps whose written answer was left aside for a different value

    @classmethod
    def clean(cls, student: Integers, value: Values) -> "Candidates":
        return cls(student, value, no_steps(len(student)), no_steps(len(student)))

    def __getitem__(self, which: Flags | Integers) -> "Candidates":
        return Candidates(self.student[which], self.value[which], self.rests_on[which], self.passes_over[which])

    @property
    def is_clean(self) -> Flags:
        """It rests on no mistake."""
        return is_empty(self.rests_on)

    @property
    def likeliest(self) -> "Candidates":
        """One for each student who has any."""
        return self[places(self.student) == 0]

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
    distinct = candidates[_first_of_each_kind(candidates)]
    return distinct[places(distinct.student) < MOST_KEPT]


def _first_of_each_kind(rows: Candidates) -> Integers:
    columns = (rows.value.real, rows.value.imag, rows.rests_on, rows.passes_over, rows.student)
    order = np.lexsort(columns)
    differs_from_previous = np.ones(len(order), bool)
    differs_from_previous[1:] = np.any([column[order][1:] != column[order][:-1] for column in columns], axis=0)
    return np.sort(order[differs_from_previous])


def derived(formula: Formula, givens: Mapping[str, Values], steps: Mapping[str, Candidates], count: int) -> Candidates:
    """The formula's value for each plausible choice among the candidates of the steps that it uses."""
    names = names_in(formula)
    choices = _Choices(np.arange(count), no_steps(count), no_steps(count), {})
    for name in (name for name in names if name in steps):
        choices = choices.within_budget().with_each_of(name, steps[name], count)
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

    def __getitem__(self, which: Flags | Integers) -> "_Choices":
        operands = {name: values[which] for name, values in self.operands.items()}
        return _Choices(self.student[which], self.rests_on[which], self.passes_over[which], operands)

    def with_each_of(self, name: str, options: Candidates, count: int) -> "_Choices":
        old, new = pairs(self.student, options.student, count)
        rests_on = self.rests_on[old] | options.rests_on[new]
        passes_over = self.passes_over[old] | options.passes_over[new]
        keep = _is_plausible(rests_on, passes_over)
        kept = self[old[keep]]
        return _Choices(
            kept.student, rests_on[keep], passes_over[keep], kept.operands | {name: options.value[new[keep]]}
        )

    def within_budget(self) -> "_Choices":
        """Bounds a product of many steps. Clean choices have their own budget, so mistakes cannot crowd them out."""
        is_clean, within = is_empty(self.rests_on), np.zeros(len(self.student), bool)
        for kind in (is_clean, ~is_clean):
            within[kind] = places(self.student[kind]) < MOST_COMBINED // MOST_KEPT
        return self[within]


def _is_plausible(rests_on: StepSets, passes_over: StepSets) -> Flags:
    """Whoever goes on from a mistake goes on from what they wrote, but for one slip of the pen.

    Allowing every mixture would scatter so many values that a guess would often hit one.
    """
    return is_empty(rests_on) | (~overlap(rests_on, passes_over) & has_one_at_most(passes_over))
