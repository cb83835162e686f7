"""Which answers match the key, or follow from the student's own earlier ones."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from grader.bank.problem import Problem, Step
from grader.formulas.arithmetic import UNDEFINED, Flags, Values, as_values
from grader.marking.answers import StepAnswers
from grader.marking.candidates import Candidates, derived, merged, pruned
from grader.marking.triviality import is_invented, is_trivial
from grader.variants.by_hand import as_noted, solve_by_hand
from grader.variants.solving import Table, select
from grader.variants.tolerance import digits_to_keep, matches

# The shares of the tolerance round a value that follows from rounding steps which were never written. An answer with
# no more digits than those steps shows such work, and may have been rounded once more on the way.
_SHARE_FOR_A_SHORT_ANSWER, _SHARE_FOR_A_LONG_ANSWER = 0.6, 0.05


@dataclass(frozen=True)
class Judged:
    """Per student, for one asked step."""

    correct: Flags
    carried: Flags
    value: Values  # the reading that counts
    right_number: Flags  # it would be correct, whatever unit was typed
    # Of the value that follows from the student's earlier answers:
    rests_on_mistake: Flags
    trivial: Flags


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
        self.candidates: dict[str, Candidates] = {}
        self.judged: dict[str, Judged] = {}
        self.working: Table = {}
        self.written = {name: key[name] for name in problem.given}

    def run(self) -> Followed:
        for name, step in self.problem.steps.items():
            found = merged(*(derived(route, self.key, self.candidates, self.count) for route in step.routes))
            exact = Candidates.clean(np.arange(self.count), self.key[name])
            self.working[name] = found.first_values(self.key[name])
            if step.ask:
                judged = self.judged[name] = self._judge(step, merged(found, exact))
                self.candidates[name] = pruned(self._going_on(step, judged, found, exact))
            else:
                self.candidates[name] = pruned(merged(found[found.rank == 0], exact, found))
            self.written[name] = self.candidates[name].first_values(self.key[name])
        return Followed(self.judged, self.working, self.written)

    def _judge(self, step: Step, found: Candidates) -> Judged:
        answers = self.answers[step.name]
        readings, clean = answers.values, found.rests_on == 0
        hits = matches(step, readings[found.student], found.value[:, None], self.tolerance)
        trivial = ~clean & is_trivial(self.problem, step, found, self.written, self.key, self.tolerance)
        correct, carried = (self._by_student(found, hits & kind[:, None]) for kind in (clean, ~clean & ~trivial))
        student, which = np.nonzero(carried)
        typed = Candidates.clean(student, readings[student, which])
        carried[student, which] = ~is_trivial(self.problem, step, typed, self.written, self.key, self.tolerance)
        pending = np.flatnonzero(~correct.any(axis=1) & ~np.isnan(readings[:, 0]))
        if len(pending) and not step.options:
            correct[pending] = self._rounded_on_the_way(step, pending)
        right_number = np.asarray(correct.any(axis=1))
        is_correct = right_number & answers.right_dimension
        is_carried = carried.any(axis=1) & answers.right_dimension & ~is_correct
        counts = np.where(right_number, correct.argmax(axis=1), carried.argmax(axis=1))
        value, likeliest = readings[np.arange(self.count), counts], found.rank == 0
        return Judged(is_correct, is_carried, value, right_number, ~clean[likeliest], trivial[likeliest])

    def _by_student(self, found: Candidates, hits: Flags) -> Flags:
        """Students × readings: whether any candidate is hit."""
        rows, readings = np.nonzero(hits)
        result = np.zeros((self.count, hits.shape[1]), bool)
        result[found.student[rows], readings] = True
        return result

    def _rounded_on_the_way(self, step: Step, students: np.ndarray) -> Flags:
        """Readings that a flawless student gets by also rounding the steps that they did not write down."""
        written = {
            name: as_values(np.where(judged.correct, judged.value, UNDEFINED))[students]
            for name, judged in self.judged.items()
        }
        readings, key = self.answers[step.name].values[students], select(self.key, students)
        hits = np.zeros(readings.shape, bool)
        needs, asked_for = self.problem.needs[step.name], digits_to_keep(self.tolerance)
        for digits in (asked_for - 1, asked_for) if needs else ():
            noted = as_noted(step, readings.T[:, None], digits)  # readings × habits × students
            is_that_short = np.isclose(noted, readings.T[:, None], rtol=1e-9, atol=0).any(axis=1, keepdims=True)
            share = np.where(is_that_short, _SHARE_FOR_A_SHORT_ANSWER, _SHARE_FOR_A_LONG_ANSWER)
            for route in range(len(step.routes)):
                hand = solve_by_hand(self.problem, key, len(students), digits, written, (step.name, route))
                hits |= matches(step, noted, hand[step.name], self.tolerance, share).any(axis=1).T
        return hits

    def _going_on(self, step: Step, judged: Judged, found: Candidates, exact: Candidates) -> Candidates:
        """What later steps may use for this one: the student's answer first, then what they may not have written."""
        bit = 1 << [asked.name for asked in self.problem.asked].index(step.name)
        readings = self.answers[step.name].values
        settled = (judged.correct | judged.carried)[:, None]
        usable = np.where(settled, readings == judged.value[:, None], ~np.isnan(readings))
        usable &= judged.correct[:, None] | ~is_invented(step, readings)
        student, which = np.nonzero(usable)
        own = Candidates.clean(student, self._in_range(step, readings[student, which], student))
        own = replace(own, rests_on=np.where(judged.correct[student], 0, bit))

        others = merged(found[found.rank == 0], exact, found)
        answered = np.asarray(usable.any(axis=1))[others.student]
        agrees = matches(step, judged.value[others.student], others.value, self.tolerance)
        agrees |= judged.correct[others.student] & (others.rests_on == 0)
        return merged(own, replace(others, passes_over=others.passes_over | np.where(answered & ~agrees, bit, 0)))

    def _in_range(self, step: Step, values: Values, student: np.ndarray) -> Values:
        """333° and −27° are one answer; later formulas expect the turn that the chain is in."""
        if not step.unit.is_angle:
            return values
        with np.errstate(all="ignore"):
            turns = np.round((values - self.working[step.name][student]).real / (2 * np.pi))
            turned = values - 2 * np.pi * turns
        return as_values(
            np.where(matches(step, values, self.working[step.name][student], self.tolerance), turned, values)
        )
