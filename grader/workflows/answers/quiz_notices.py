"""What there is to say about attempts at a Moodle quiz."""

from collections import Counter
from collections.abc import Collection, Iterator, Sequence
from pathlib import Path

from grader.classroom import Notice
from grader.lms.codes import code_in
from grader.lms.responses import ResponseRow
from grader.messages import Message, joined
from grader.record.pool import Attempt
from grader.tables.spelling import shortened, tidy

_MOST_OTHER_QUESTIONS = 10


def attempt_notices(student: str, own: Sequence[Attempt], counted: Attempt, has_answers: bool) -> Iterator[Notice]:
    def opening(attempt: Attempt) -> tuple[object, ...]:
        return attempt.started, *(code for code, _ in attempt.responses)

    finished = [attempt for attempt in own if attempt.is_finished]
    if {opening(attempt) for attempt in own} - {opening(attempt) for attempt in finished}:
        if counted.is_finished:
            state = Message("{student} has an unfinished attempt; an earlier one counts.", student=student)
        elif has_answers:
            state = Message("{student} has an unfinished attempt; it is marked as it stands.", student=student)
        else:
            state = Message("{student} has an unfinished attempt; Moodle gives no answers for it.", student=student)
        remedy = Message("To have it count, let Moodle submit it, and download the responses again.")
        yield Notice(joined((state, remedy)), student, not counted.is_finished)
    if len(finished) > 1:
        text = Message(
            "{student} made {count} attempts; the last with answers counts.", student=student, count=len(finished)
        )
        yield Notice(text, student, False)


def doubled_problem(student: str, number: int, code: str, summary: str) -> Notice:
    text = Message(
        "{student} had two questions of problem {number}, and only one counts. Not marked: {code}, '{answers}'.",
        student=student,
        number=number,
        code=code,
        answers=tidy(summary),
    )
    return Notice(text, student)


def lacking_problem(number: int, students: Sequence[str]) -> Notice:
    """No `students` stands for all."""
    fault = Message("Every attempt lacks problem {number}, which counts as unanswered.", number=number)
    if students:
        fault = Message(
            "The attempt of {students} lacks problem {number}, which counts as unanswered.",
            students=shortened(", ".join(students), 200),
            number=number,
        )
    remedy = Message(
        "If the quiz was meant to be without it, use 'sbornik correct DIR {number} --drop'.", number=number
    )
    return Notice(joined((fault, remedy)))


def file_notices(
    path: Path, students: Sequence[str], rows: Sequence[ResponseRow], ours: Collection[str]
) -> Iterator[Notice]:
    others: Counter[str] = Counter()
    for student, row in zip(students, rows, strict=True):
        for question, summary in row.responses:
            if not (code := code_in(question)):
                others[shortened(question)] += 1
            elif code not in ours:
                text = Message(
                    "{place}: {code} is a variant of another export; grade the file with its run as well. "
                    "Not marked here: '{answers}'.",
                    place=row.place,
                    code=code,
                    answers=tidy(summary),
                )
                yield Notice(text, student)
    for question, attempts in others.most_common(_MOST_OTHER_QUESTIONS):
        text = Message(
            "{file}: the question '{question}' ({count} attempts) is not sbornik's, and is not marked.",
            file=path.name,
            question=question,
            count=attempts,
        )
        yield Notice(text, needs_decision=False)
    if (more := len(others) - _MOST_OTHER_QUESTIONS) > 0:
        yield Notice(
            Message("{file}: nor are {count} more questions.", file=path.name, count=more), needs_decision=False
        )
    if rows and not any(row.who.number or row.who.email for row in rows):
        yield Notice(
            Message(
                "{file} tells students by name alone, so namesakes are taken for one. "
                "Ask Moodle's administrator to show e-mails or ID numbers in reports.",
                file=path.name,
            )
        )
