"""Whether the sheet tells a student every given that the answers need."""

from collections.abc import Iterator

from grader.bank.problem import Problem
from grader.checking.findings import Finding
from grader.messages import Message


def unprinted_givens(problem: Problem) -> Iterator[Finding]:
    printed = _printed_names(problem)
    for name in problem.given:
        if name not in printed and (users := [step.name for step in problem.asked if name in problem.needs[step.name]]):
            fault = Message("{step} needs the given '{name}', which the sheet does not print", step=users[0], name=name)
            yield Finding(
                "unprinted",
                problem.source.error(("statement",), fault, Message("Put {{ {name} }} in the statement.", name=name)),
            )


def _printed_names(problem: Problem) -> set[str]:
    printed = {name for figure in (problem.circuit, *problem.plots) if figure for name in figure.shown()}
    for mention in (mention for text in problem.sheet_texts for mention in text.mentions):
        if mention.printed:
            tells = mention.reveals_value or not mention.attribute
        else:  # a case that chooses between texts is told by them
            tells = mention.name in problem.given and bool(problem.given[mention.name].options)
        if tells:
            printed.add(mention.name)
    return printed
