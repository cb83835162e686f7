"""The lecturer's key: every student's answers, a few lines each."""

import zlib
from collections.abc import Iterator, Sequence
from itertools import accumulate
from pathlib import Path

from grader.bank.problem import Step
from grader.documents.long_documents import write_in_parts
from grader.documents.printing import Printing
from grader.documents.views import View, document_html, person_view
from grader.files.course import Course
from grader.files.wording import wording
from grader.messages import Message
from grader.presentation.keys import key_text
from grader.presentation.symbols import symbols_of
from grader.typeset.plain import to_text
from grader.variants.sheet import Sheet, Task

_FEWEST_IN_PART, _MOST_IN_PART, _ONE_IN = 20, 80, 16


def write_key(path: Path, sheets: Sequence[Sheet], printing: Printing) -> None:
    parts = list(_parts(sheets))
    students = [0, *accumulate(map(len, parts))]
    title = f"{printing.assignment.settings.title}: {wording(printing.course, 'sheet')['key'].lower()}"
    documents = [key_html(part, printing) for part in parts]
    write_in_parts(
        path,
        documents,
        printing.course,
        title,
        lambda done: printing.progress(Message("key"), students[done], len(sheets)),
    )


def key_html(sheets: Sequence[Sheet], printing: Printing) -> str:
    students = []
    for sheet in sheets:
        problems = _problems(sheet, printing.course)
        answers = [answer for problem in problems for answer in problem["answers"]]
        students.append(person_view(sheet.person) | {"problems": problems, "answers": answers})
    return document_html("key", printing.course, printing.assignment, students=students)


def _parts(sheets: Sequence[Sheet]) -> Iterator[Sequence[Sheet]]:
    """A part ends at a student chosen by id, not by place, so a newcomer does not shift all the later parts."""
    start = 0
    for end, sheet in enumerate(sheets, 1):
        is_chosen = zlib.crc32(sheet.person.id.encode("utf-8", "replace")) % _ONE_IN == 0
        if end == len(sheets) or end - start == _MOST_IN_PART or (is_chosen and end - start >= _FEWEST_IN_PART):
            yield sheets[start:end]
            start = end


def _problems(sheet: Sheet, course: Course) -> list[View]:
    """With `pick`, a label means another quantity for each student."""
    return [
        {
            "number": task.number,
            "title": task.problem.title,
            "answers": [_answer(task, one, course) for one in task.problem.asked],
        }
        for task in sheet.tasks
    ]


def _answer(task: Task, step: Step, course: Course) -> View:
    symbol = to_text(symbols_of(task.problem, course)[step.name]) if step.is_numeric else ""
    return {"label": task.labels[step.name], "symbol": symbol, "value": key_text(step, task.variant, course)}
