"""Which answers match the key, or follow from the student's own earlier ones.

A student may go on from what they wrote or from what their calculator held, and may do one here and the other there.
So a step has several *candidate* values, each with the wrong answers that it *rests on* and the answers that it *passes
over*. The chain is walked once for the whole class, and every step goes through three stages.

Say the key is a = 10, b = 2a = 20 and y = a + b = 30, and a student writes 7, 14 and 24.

    step  1. work it out            2. judge the answer       3. offer to later steps
    a     10                        7 matches nothing         7 rests on a
                                                              10 passes over a: the 7 may be a slip of the pen
    b     14 rests on a             14 follows                14 rests on b
          20                                                  20 passes over b
    y     21 = 7 + 14               24 follows
          24 = 10 + 14
          27 = 7 + 20
          30 = 10 + 20

30 rests on no mistake: it is *clean*, and would be correct. Any other candidate may pass over one answer at most, and
never one that it rests on. Whether an answer that follows shows any work, and so earns credit, is for `cribs` to say.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from grader.bank.problem import Problem, Step
from grader.formulas.arithmetic import UNDEFINED, Flags, Values, as_values
from grader.marking.answers import StepAnswers
from grader.marking.candidates import Candidates, derived, merged, pruned
from grader.marking.step_sets import StepSets, only
from grader.marking.student_rows import Integers, in_any_row
from grader.marking.unwritten_rounding import rounded_on_the_way
from grader.variants.solving import Table, select
from grader.variants.tolerance import matches


@dataclass(frozen=True)
class Judged:
    """Per student, for one asked step."""

    correct: Flags
    follows: Flags  # it matches only what comes of an earlier wrong answer
    value: Values  # the reading that counts
    right_number: Flags  # it would be correct, whatever unit was typed
    expected: Values  # the candidate that it follows, or else the likeliest
    rests_on: StepSets  # the mistaken answers behind `expected`


@dataclass(frozen=True)
class Followed:
    judged: Mapping[str, Judged]
    working: Table  # each step as it follows from the student's earlier answers
    written: Table  # each given and step as the student had it: their answer, or else the working value

    def working_for(self, step: str) -> Table:
        """What the student had before them at `step`, and what they should have got from it."""
        return self.written | {step: self.working[step]}


def follow_through(problem: Problem, key: Table, answers: Mapping[str, StepAnswers], tolerance: float) -> Followed:
    return _Chain(problem, key, answers, tolerance).run()


class _Chain:
    def __init__(self, problem: Problem, key: Table, answers: Mapping[str, StepAnswers], tolerance: float) -> None:
        self.problem, self.key, self.answers, self.tolerance = problem, key, answers, tolerance
        self.count = len(key[problem.asked[0].name])
        self.offered: dict[str, Candidates] = {}
        self.judged: dict[str, Judged] = {}
        self.working: Table = {}
        self.written = {name: key[name] for name in problem.given}

    def run(self) -> Followed:
        for name, step in self.problem.steps.items():
            worked = self._work_out(step)
            self.working[name] = worked.first_values(self.key[name])
            if step.ask:
                self.judged[name] = self._judge(step, worked)
            self.offered[name] = pruned(self._offer(step, worked) if step.ask else worked)
            self.written[name] = self.offered[name].first_values(self.key[name])
        return Followed(self.judged, self.working, self.written)

    def _work_out(self, step: Step) -> Candidates:
        """The step by each route from all that earlier steps offer. The key comes second, so it is never pruned."""
        found = merged(*(derived(route, self.key, self.offered, self.count) for route in step.routes))
        return merged(found.likeliest, Candidates.clean(np.arange(self.count), self.key[step.name]), found)

    def _judge(self, step: Step, worked: Candidates) -> Judged:
        """An answer may have several readings, and the first that fits best counts."""
        answers = self.answers[step.name]
        hits = matches(step, answers.values[worked.student], worked.value[:, None], self.tolerance)  # × readings
        right = in_any_row(worked.student, hits & worked.is_clean[:, None], self.count)
        right |= self._right_but_for_rounding(step, np.asarray(~right.any(axis=1)))
        following = in_any_row(worked.student, hits & ~worked.is_clean[:, None], self.count)

        right_number = np.asarray(right.any(axis=1))
        reading = np.where(right_number, right.argmax(axis=1), following.argmax(axis=1))
        hit_by_it = worked[hits[np.arange(len(hits)), reading[worked.student]]]
        source = merged(hit_by_it, worked.likeliest).likeliest
        return Judged(
            correct=right_number & answers.right_dimension,
            follows=following.any(axis=1) & answers.right_dimension & ~right_number,
            value=answers.values[np.arange(self.count), reading],
            right_number=right_number,
            expected=source.value,
            rests_on=source.rests_on,
        )

    def _right_but_for_rounding(self, step: Step, unmatched: Flags) -> Flags:
        readings = self.answers[step.name].values
        right = np.zeros(readings.shape, bool)
        students = np.flatnonzero(unmatched & ~np.isnan(readings[:, 0]))
        if len(students) and not step.options:
            so_far = {name: as_values(np.where(one.correct, one.value, UNDEFINED)) for name, one in self.judged.items()}
            key, so_far = select(self.key, students), select(so_far, students)
            right[students] = rounded_on_the_way(self.problem, step, readings[students], key, so_far, self.tolerance)
        return right

    def _offer(self, step: Step, worked: Candidates) -> Candidates:
        """What later steps may use for this one: the student's answer first, then what they may not have written."""
        judged, own = self.judged[step.name], self._own_answers(step)
        answered = np.bincount(own.student, minlength=self.count) > 0
        agrees = matches(step, judged.value[worked.student], worked.value, self.tolerance)
        agrees |= judged.correct[worked.student] & worked.is_clean
        left_aside = answered[worked.student] & ~agrees
        return merged(own, worked.passing_over(only(self.problem, step.name, where=left_aside)))

    def _own_answers(self, step: Step) -> Candidates:
        """The reading that matched, or all of them if none did."""
        judged, readings = self.judged[step.name], self.answers[step.name].values
        matched = (judged.correct | judged.follows)[:, None]
        usable = np.where(matched, readings == judged.value[:, None], ~np.isnan(readings))
        usable &= judged.correct[:, None] | ~_is_dead_end(step, readings)
        student, which = np.nonzero(usable)
        own = Candidates.clean(student, self._in_working_turn(step, readings[student, which], student))
        return replace(own, rests_on=only(self.problem, step.name, where=~judged.correct[student]))

    def _in_working_turn(self, step: Step, values: Values, student: Integers) -> Values:
        """333° and −27° are one answer; later formulas expect the turn that the chain is in."""
        if not step.unit.is_angle:
            return values
        working = self.working[step.name][student]
        with np.errstate(all="ignore"):
            turned = values - 2 * np.pi * np.round((values - working).real / (2 * np.pi))
        return as_values(np.where(matches(step, values, working, self.tolerance), turned, values))


def _is_dead_end(step: Step, values: Values) -> Flags:
    """Wrong answers that nothing is worked out from: zero, infinity, and a pure number ±1."""
    if step.options:
        return np.zeros(values.shape, bool)
    dead = (values == 0) | np.isinf(values)
    return np.asarray(dead if step.unit.text else dead | (values == 1) | (values == -1))
