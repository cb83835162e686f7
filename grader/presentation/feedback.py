"""What a student is told about one marked answer."""

from dataclasses import dataclass, replace

from grader.bank.problem import Step
from grader.files.course import Course
from grader.files.wording import wording
from grader.marking.marks import IMPOSSIBLE, Mark, Verdict
from grader.marking.results import Part
from grader.presentation.questions import option_line, right_option
from grader.presentation.rich import Line, equal_forms
from grader.presentation.texts import line_of
from grader.presentation.values import KEY_DIGITS, both_forms, forms_of, sheet_labels, solution_labels
from grader.quantities.unit import Unit
from grader.typeset.numbers import quantity_math
from grader.variants.variant import Variant

DROPPED = "dropped"
_READING_DIGITS = 6


@dataclass(frozen=True)
class Feedback:
    """What does not apply is empty."""

    verdict: str  # its Bulgarian name
    typed: str
    reading: Line
    reason: str  # why it is unreadable, or what "carried" means
    mistake: Line
    right: Line
    code: str  # of the verdict, or DROPPED


def feedback_on(mark: Mark, step: Step, variant: Variant, course: Course) -> Feedback:
    words, variant = wording(course, "marking"), variant.solutions[mark.solution]
    right: Line
    if step.is_manual:
        right = ()
    elif step.options:
        right = right_option(step, sheet_labels(variant, course))
    else:
        right = equal_forms(both_forms(variant.values[step.name], step))
    carried = words["carried"] if mark.verdict is Verdict.CARRIED else ""
    return Feedback(
        verdict=words["verdicts"][mark.verdict],
        typed=mark.text,
        reading=() if mark.value is None else reading_of(mark.value, mark.unit, mark.polar, step, variant, course),
        reason=why_unreadable(mark.reason, course) if mark.reason else carried,
        mistake=_what_went_wrong(mark, step, variant, course),
        right=right,
        code=str(mark.verdict),
    )


def feedback_on_part(part: Part, course: Course) -> Feedback:
    """Nobody is told that they erred in a part that the lecturer has dropped: its key may be what is wrong."""
    feedback = feedback_on(part.mark, part.step, part.task.variant, course)
    if part.out_of:
        return feedback
    return replace(feedback, code=DROPPED, verdict=wording(course, "marking")[DROPPED], reason="", mistake=(), right=())


def _what_went_wrong(mark: Mark, step: Step, variant: Variant, course: Course) -> Line:
    """The named mistake, and then why the value cannot be."""
    named = explanation(mark.mistake, step, variant, course) if mark.mistake and mark.mistake != IMPOSSIBLE else ()
    if not mark.breach:
        return named
    words = wording(course, "marking")
    sentences = [words["mistakes"][IMPOSSIBLE], words["impossible"][mark.breach]]
    if mark.follows:
        sentences.append(words["impossible-but-follows"])
    return (*named, (" " if named else "") + " ".join(sentences))


def reading_of(value: complex, unit: Unit | None, polar: bool, step: Step, variant: Variant, course: Course) -> Line:
    """How an answer was understood: in the box's unit, unless the typed `unit` measures something else."""
    if step.options:
        return option_line(step, value, sheet_labels(variant, course))
    shown = unit if unit and unit.dimension != step.unit.dimension else step.unit
    forms = forms_of(value, polar) if polar else (False,)
    digits = (_READING_DIGITS, KEY_DIGITS)
    return equal_forms(quantity_math(value, shown, count, form) for count, form in zip(digits, forms, strict=False))


def why_unreadable(code: str, course: Course) -> str:
    """A code in both lists is a doubt about a table's cell, whose sentence also fits a typed answer."""
    reasons = wording(course, "marking") | wording(course, "unreadable") | wording(course, "doubts")
    return str(reasons.get(code, reasons["syntax"]))


def explanation(code: str, step: Step, variant: Variant, course: Course) -> Line:
    for mistake in step.mistakes:
        if mistake.code == code:
            return line_of(mistake.say, solution_labels(variant, course))
    return (wording(course, "marking")["mistakes"].get(code, code),)


def grade_text(grade: int, course: Course) -> str:
    """Добър 4"""
    return f"{wording(course, 'marking')['grades'][str(grade)]} {grade}"
