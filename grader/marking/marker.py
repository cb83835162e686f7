"""The marks of many students on one problem."""

from collections.abc import Mapping, Sequence
from fractions import Fraction
from typing import NamedTuple

import numpy as np

from grader.bank.problem import Problem, Step
from grader.classroom import SCANNED, Typed
from grader.formulas.arithmetic import UNDEFINED, Flags, as_values
from grader.marking.answers import StepAnswers
from grader.marking.cribs import CribGuard
from grader.marking.diagnosis import DIMENSION, diagnose, impossibilities
from grader.marking.follow_through import follow_through
from grader.marking.marks import FULL, IMPOSSIBLE, NONE, Mark, Rules, Verdict
from grader.marking.solutions import of_solution_taken
from grader.reading.answer import Reading, Unreadable
from grader.variants.physical_ranges import Breach
from grader.variants.solving import Table, columns, select
from grader.variants.variant import Variant, solved

_NOTHING = Typed("")

_STUDENTS_AT_ONCE = 1000  # bounds memory; no student's marks depend on who else is in the batch


def mark_variants(
    variants: Sequence[Variant], typed: Sequence[Mapping[str, Typed]], rules: Rules
) -> list[dict[str, Mark]]:
    """For variants of one problem and the answers to each by step name, the marks by step name."""
    marks: list[dict[str, Mark]] = []
    for start in range(0, len(variants), _STUDENTS_AT_ONCE):
        batch = slice(start, start + _STUDENTS_AT_ONCE)
        marks += _mark_solutions(variants[0].problem, variants[batch], typed[batch], rules)
    return marks


def _mark_solutions(
    problem: Problem, variants: Sequence[Variant], typed: Sequence[Mapping[str, Typed]], rules: Rules
) -> list[dict[str, Mark]]:
    if not problem.forked:
        return _mark_batch(problem, variants, typed, rules)
    draws = [(variant.given, variant.orders) for variant in variants]
    keys = [solved(solution, draws) for solution in problem.solutions]
    marks = [_mark_batch(own[0].problem, own, typed, rules) for own in keys]
    return [
        of_solution_taken(problem, [one[student] for one in marks], [one[student].values for one in keys], rules)
        for student in range(len(variants))
    ]


def _mark_batch(
    problem: Problem, variants: Sequence[Variant], typed: Sequence[Mapping[str, Typed]], rules: Rules
) -> list[dict[str, Mark]]:
    key = columns([*problem.given, *problem.steps], [variant.values for variant in variants])
    answers = {
        step.name: StepAnswers.read(step, variants, [row.get(step.name, _NOTHING) for row in typed])
        for step in problem.asked
    }
    marker = _Marker(problem, key, answers, rules)
    marks = {name: marker.mark(step) for name, step in problem.steps.items() if step.ask}
    return [dict(zip(answers, row, strict=True)) for row in zip(*(marks[name] for name in answers), strict=True)]


class _Named(NamedTuple):
    """The mistakes that lead to a wrong answer from the key, and from the student's own working."""

    from_key: str | None = None
    from_own: str | None = None


class _Award(NamedTuple):
    verdict: Verdict
    credit: Fraction = NONE
    mistake: str | None = None


_CORRECT, _UNNAMED = _Award(Verdict.CORRECT, FULL), _Named()


class _Marker:
    """Marks the steps of a batch, which must come in the order of the chain."""

    def __init__(self, problem: Problem, key: Table, answers: Mapping[str, StepAnswers], rules: Rules) -> None:
        self.problem, self.key, self.answers, self.rules = problem, key, answers, rules
        self.followed = follow_through(problem, key, answers, rules.tolerance)
        self.guard = CribGuard(problem, key, self.followed, rules.tolerance)

    def mark(self, step: Step) -> list[Mark]:
        answers, judged = self.answers[step.name], self.followed.judged[step.name]
        if step.is_manual:
            return [Mark(Verdict.MANUAL, text=typed.text) for typed in answers.typed]
        no_work = self.guard.shows_no_work(step)
        carried = judged.follows & ~no_work
        named = self._named_mistakes(step, ~judged.correct & ~carried & ~np.isnan(judged.value))
        self.guard.weigh(step, *np.array([[bool(one.from_key), bool(one.from_own)] for one in named]).T)
        breaches = impossibilities(self.problem, step, answers.values, self.key)

        marks = []
        rows = zip(answers.typed, answers.readings, judged.correct.tolist(), judged.value.tolist(), strict=True)
        for student, (typed, reading, correct, value) in enumerate(rows):
            # A damaged cell that fits the key is past doubt, and so is a scanned box that fits the student's working.
            fits = correct or (typed.doubt == SCANNED and carried[student] and not breaches[student])
            if typed.doubt and not fits:
                marks.append(Mark(Verdict.UNREADABLE, text=typed.text, reason=typed.doubt))
            elif reading is None:
                marks.append(Mark(Verdict.BLANK, text=typed.text))
            elif isinstance(reading, Unreadable):
                marks.append(Mark(Verdict.UNREADABLE, text=typed.text, reason=reading.reason))
            else:
                breach = None if correct or not answers.right_dimension[student] else breaches[student]
                follows = bool(carried[student])
                if correct:
                    award = _CORRECT
                elif follows:
                    award = self._award_carried(breach)
                else:
                    award = self._award_wrong(step, student, named[student], no_work[student], breach)
                read = (typed.text, value, reading.unit, reading.polar)
                marks.append(
                    Mark(award.verdict, award.credit, *read, award.mistake, "", reading.values, breach, follows)
                )
        return marks

    def _named_mistakes(self, step: Step, wrong: Flags) -> list[_Named]:
        answers, named = self.answers[step.name], [_UNNAMED] * len(wrong)
        students = np.flatnonzero(wrong & answers.right_dimension)
        if len(students):
            readings = [answers.readings[student] for student in students.tolist()]
            swapped = as_values([(isinstance(one, Reading) and one.swapped_angle) or UNDEFINED for one in readings])
            from_key, from_own = (
                diagnose(step, answers.values[students], swapped, select(table, students), self.rules.tolerance)
                for table in (self.key, self.followed.working_for(step.name))
            )
            for student, plain, on_top in zip(students.tolist(), from_key, from_own, strict=True):
                named[student] = _Named(plain, on_top)
        return named

    def _award_carried(self, breach: Breach | None) -> _Award:
        """An impossible result is not praised, but the work that led to it keeps its credit."""
        if breach:
            return _Award(Verdict.WRONG, self.rules.credits.get(IMPOSSIBLE, self.rules.carried), IMPOSSIBLE)
        return _Award(Verdict.CARRIED, self.rules.carried)

    def _award_wrong(self, step: Step, student: int, named: _Named, no_work: bool, breach: Breach | None) -> _Award:
        judged = self.followed.judged[step.name]
        if not self.answers[step.name].right_dimension[student]:
            credit = self._credit(step, DIMENSION) if judged.right_number[student] else NONE
            return _Award(Verdict.WRONG, credit, DIMENSION)
        if named.from_key:
            return _Award(Verdict.WRONG, self._credit(step, named.from_key), named.from_key)
        if named.from_own and not no_work:
            share = self.rules.carried if judged.rests_on[student] else FULL
            return _Award(Verdict.WRONG, self._credit(step, named.from_own) * share, named.from_own)
        return _Award(Verdict.WRONG, NONE, IMPOSSIBLE if breach else None)

    def _credit(self, step: Step, code: str) -> Fraction:
        own = next((mistake.credit for mistake in step.mistakes if mistake.code == code), NONE)
        return self.rules.credits.get(code, own)
