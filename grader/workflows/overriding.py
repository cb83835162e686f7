"""The lecturer's last word on one student's answers."""

from fractions import Fraction

from grader.bank.validation import percentage, plain_number
from grader.errors import InputError, suggest
from grader.marking.answers import read_step_answer
from grader.marking.results import Override, Part, Result
from grader.messages import Message
from grader.quantities.printing import decimal_text
from grader.reading.answer import Unreadable
from grader.record.decisions import (
    Kind,
    add_absence,
    add_copy_decision,
    add_override,
    standing_decisions,
    undo_decision,
)
from grader.record.students import remove
from grader.tables.labels import read_labels
from grader.tables.students import StudentFinder
from grader.workflows.run import Run

_PRINTED_PLACE = Fraction(1, 200)  # points are printed with two decimals


def result_of(run: Run, student: str) -> Result:
    return run.results(only={student_named(run, student)})[0]


def student_named(run: Run, student: str) -> str:
    """The student with this faculty number, e-mail or variant code."""
    people = [sheet.person for sheet in run.sheets]
    person = StudentFinder(people).find(number=student).person
    if person is None:
        remedy = suggest(student, (person.id for person in people)) or Message(
            "Give a faculty number from the class list."
        )
        raise InputError(Message("has no student '{student}'", student=student), run.folder, remedy=remedy)
    return person.id


def label_among(text: str, labels: list[str]) -> str:
    label = read_labels([text], labels)[0].label
    if not label:
        raise InputError(
            Message("there is no part '{label}'", label=text),
            remedy=Message("The labels are {labels}.", labels=", ".join(labels)),
        )
    return label


def part_of(result: Result, label: str) -> Part:
    parts = {part.label: part for part in result.parts}
    return parts[label_among(label, list(parts))]


def set_points(run: Run, result: Result, part: Part, points: str, reason: str) -> None:
    """For a part marked by hand the reason is a comment, and may be empty."""
    given = points_in(points, part)
    reason = reason.strip() if part.step.is_manual else _given(reason)
    override = Override(reason, given, typed=part.typed, handwork=part.handwork)
    add_override(run.record, result.sheet.person.id, part.label, override)


def points_in(points: str, part: Part) -> Fraction:
    """`points` is a number, or a share of the part such as 50%."""
    if not part.out_of:
        raise InputError(
            Message("{label} does not count", label=part.label),
            remedy=Message("If it was dropped, 'sbornik correct --restore' it first."),
        )
    remedy = Message("Give 0 to {most}, or a share such as 50%.", most=decimal_text(float(part.out_of)))
    try:
        share = percentage(points.strip())
        given = plain_number(points.strip()) if share is None else share * part.out_of
    except ValueError:
        raise InputError(Message("cannot read '{points}' as points", points=points), remedy=remedy) from None
    if given > part.out_of + _PRINTED_PLACE:
        raise InputError(
            Message("{points} is more than {label} is worth", points=points, label=part.label), remedy=remedy
        )
    return part.out_of if given >= part.out_of - _PRINTED_PLACE else given


def set_reading(run: Run, result: Result, part: Part, text: str, reason: str) -> None:
    """Mark the answer as if it said `text`, so that later answers follow through from it."""
    if part.step.is_manual:
        fault = Message("{label} is marked by hand", label=part.label)
        raise InputError(fault, remedy=Message("Give it points with --points."))
    if isinstance(read_step_answer(text, part.step, part.task.variant), Unreadable):
        raise InputError(
            Message("cannot read '{text}' either", text=text), remedy=Message("Write it like 2,5 or 50-j25 or 5∠30°.")
        )
    override = Override(_given(reason), read_as=text, typed=part.typed)
    add_override(run.record, result.sheet.person.id, part.label, override)


def withdraw(run: Run, result: Result, part: Part) -> None:
    add_override(run.record, result.sheet.person.id, part.label, None)


def undo_last(run: Run, student: str, *kinds: Kind) -> bool:
    """Take back the latest standing decision of one of these kinds, and no other. Whether there was one."""
    with run.record.transaction():
        decisions = standing_decisions(run.record, *kinds, student=student)
        if decisions:
            undo_decision(run.record, decisions[-1])
    return bool(decisions)


def mark_absent(run: Run, result: Result, reason: str) -> None:
    add_absence(run.record, result.sheet.person.id, _given(reason))


def remove_student(run: Run, result: Result, reason: str) -> None:
    remove(run.record, result.sheet.person.id, _given(reason))


def decide_copying(run: Run, result: Result, copied: bool, reason: str) -> None:
    add_copy_decision(run.record, result.sheet.person.id, copied, _given(reason))


def _given(reason: str) -> str:
    if not reason.strip():
        raise InputError(
            Message("an override needs a reason"), remedy=Message("Add --reason '…'. It is kept in the record.")
        )
    return reason.strip()
