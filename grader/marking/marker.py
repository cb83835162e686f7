"""The marks of many students on one problem."""

from collections.abc import Mapping, Sequence
from fractions import Fraction

import numpy as np

from grader.bank.problem import Problem, Step
from grader.classroom import Typed
from grader.formulas.arithmetic import UNDEFINED, as_values
from grader.marking.answers import StepAnswers
from grader.marking.diagnosis import DIMENSION, diagnose
from grader.marking.follow_through import Followed, follow_through
from grader.marking.marks import FULL, NONE, Mark, Rules, Verdict
from grader.reading.answer import Reading, Unreadable
from grader.variants.solving import Table, columns, select
from grader.variants.variant import Variant

_NOTHING = Typed("")
_STUDENTS_AT_ONCE = 1000  # bounds memory; no student's marks depend on who else is in the batch


def mark_variants(
    variants: Sequence[Variant], typed: Sequence[Mapping[str, Typed]], rules: Rules
) -> list[dict[str, Mark]]:
    """For variants of one problem and the answers to each by step name, the marks by step name."""
    marks: list[dict[str, Mark]] = []
    for start in range(0, len(variants), _STUDENTS_AT_ONCE):
        batch = slice(start, start + _STUDENTS_AT_ONCE)
        marks += _mark_batch(variants[0].problem, variants[batch], typed[batch], rules)
    return marks


def _mark_batch(
    problem: Problem, variants: Sequence[Variant], typed: Sequence[Mapping[str, Typed]], rules: Rules
) -> list[dict[str, Mark]]:
    key = columns([*problem.given, *problem.steps], [variant.values for variant in variants])
    answers = {
        step.name: StepAnswers.read(step, variants, [row.get(step.name, _NOTHING) for row in typed])
        for step in problem.asked
    }
    followed = follow_through(problem, key, answers, rules.tolerance)
    by_step = [_mark_step(step, answers[step.name], key, followed, rules) for step in problem.asked]
    return [dict(zip(answers, row, strict=True)) for row in zip(*by_step, strict=True)]


def _mark_step(step: Step, answers: StepAnswers, key: Table, followed: Followed, rules: Rules) -> list[Mark]:
    judged = followed.judged[step.name]
    mistakes = _mistakes(step, answers, key, followed, rules)
    rows = zip(answers.typed, answers.readings, judged.correct, judged.carried, judged.value.tolist(), strict=True)
    marks = []
    for student, (typed, reading, correct, carried, value) in enumerate(rows):
        if typed.doubt and not correct:  # a damaged cell that fits the key is past doubt
            marks.append(Mark(Verdict.UNREADABLE, text=typed.text, reason=typed.doubt))
        elif reading is None:
            marks.append(Mark(Verdict.BLANK, text=typed.text))
        elif isinstance(reading, Unreadable):
            marks.append(Mark(Verdict.UNREADABLE, text=typed.text, reason=reading.reason))
        else:
            code, credit = mistakes.get(student, (None, FULL if correct else rules.carried if carried else NONE))
            verdict = Verdict.CORRECT if correct else Verdict.CARRIED if carried else Verdict.WRONG
            marks.append(
                Mark(verdict, credit, typed.text, value, reading.unit, reading.polar, code, "", reading.values)
            )
    return marks


def _mistakes(
    step: Step, answers: StepAnswers, key: Table, followed: Followed, rules: Rules
) -> dict[int, tuple[str, Fraction]]:
    """The code and credit of each wrong answer that a known mistake explains."""
    judged = followed.judged[step.name]
    credits = {mistake.code: mistake.credit for mistake in step.mistakes} | dict(rules.credits)
    wrong = ~judged.correct & ~judged.carried & ~np.isnan(judged.value)
    found = {}
    for student in np.flatnonzero(wrong & ~answers.right_dimension).tolist():
        found[student] = (DIMENSION, credits.get(DIMENSION, NONE) if judged.right_number[student] else NONE)
    students = np.flatnonzero(wrong & answers.right_dimension)
    if not len(students):
        return found
    readings = [answers.readings[student] for student in students.tolist()]
    swapped = as_values([(isinstance(one, Reading) and one.swapped_angle) or UNDEFINED for one in readings])
    from_key, from_own = (
        diagnose(step, answers.values[students], swapped, select(table, students), rules.tolerance)
        for table in (key, followed.working_for(step.name))
    )
    for student, plain, on_top in zip(students.tolist(), from_key, from_own, strict=True):
        if plain:
            found[student] = (plain, credits.get(plain, NONE))
        elif on_top and not judged.trivial[student]:
            share = rules.carried if judged.rests_on_mistake[student] else FULL
            found[student] = (on_top, credits.get(on_top, NONE) * share)
    return found
