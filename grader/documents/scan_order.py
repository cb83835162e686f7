"""What a sheet for scanning asks to have found on its pages."""

from collections.abc import Sequence

from grader.documents.printing import Printing
from grader.documents.scan_marks import Field, Order
from grader.presentation.presented import Presented
from grader.presentation.questions import Question
from grader.scanning.layout import Kind, sheet_mark
from grader.variants.sheet import Sheet


def order_for(sheet: Sheet, problems: Sequence[Presented], printing: Printing) -> Order:
    fields = [
        Field(question.label, _kind_of(question), question.unit)
        for problem in problems
        for question in problem.questions
    ]
    person = sheet.person
    return Order(printing.run_mark, sheet_mark(person.code or person.id), tuple(fields), asks_number=not person.name)


def _kind_of(question: Question) -> Kind:
    return "room" if question.step.is_manual else "option" if question.options else "number"
