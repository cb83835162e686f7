"""A problem as plain text."""

from collections.abc import Iterator

from grader.files.wording import fill, wording
from grader.presentation.presented import Presented
from grader.presentation.rich import PLAIN
from grader.presentation.rules import needs_neper, rule_text
from grader.quantities.printing import decimal_text
from grader.typeset.mathml import equation


def as_text(presented: Presented, solution: bool) -> str:
    """The statement and the questions, then the worked solution or else just the answers."""
    blocks = [[presented.title], list(_problem(presented)), list((_solution if solution else _answers)(presented))]
    return "\n\n".join("\n".join(lines) for lines in blocks)


def _problem(presented: Presented) -> Iterator[str]:
    words = wording(presented.course, "sheet")
    yield from (PLAIN.paragraphs((block,)) for block in (*presented.statement, presented.constants) if block)
    if needs_neper([presented.task.problem]):
        yield rule_text("neper", presented.course, presented.tolerance)
    yield from (f"[{figure.description}]" for figure in presented.figures)
    for question in presented.questions:
        if lead_in := presented.lead_in(question):
            yield lead_in
        notes = "; ".join(
            filter(None, (fill(words["points"], points=decimal_text(float(question.points))), question.tolerance))
        )
        box = f": {PLAIN.math(question.symbol)} = … {question.unit}".rstrip() if question.step.is_numeric else ""
        box = f" {words['several']}" if question.step.takes_several else box
        yield f"  {question.letter}) {PLAIN.line(question.ask)}{box} ({notes})"
        yield from (f"     {option.number}) {PLAIN.line(option.text)}" for option in question.options)


def _answers(presented: Presented) -> Iterator[str]:
    yield f"{wording(presented.course, 'sheet')['key']}:"
    yield from (f"  {question.letter}) {PLAIN.line(question.answer)}" for question in presented.questions)


def _solution(presented: Presented) -> Iterator[str]:
    yield f"{wording(presented.course, 'sheet')['solution']}:"
    for step in presented.solutions:
        if step.title:
            yield f"  {step.title}"
        if step.opens:
            yield f"  {step.opens}) {PLAIN.line(step.heading)}"
        for words, sides in step.lines:
            if words:
                yield f"     {PLAIN.line(words)}"
            if sides:
                yield f"      {PLAIN.math(equation(*sides))}"
