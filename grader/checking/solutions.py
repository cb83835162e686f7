"""Whether a problem's alternatives say what their author is likely to mean."""

from collections.abc import Iterator
from itertools import combinations

from grader.bank.problem import Problem
from grader.checking.findings import Finding
from grader.messages import Message


def unlinked_alternatives(problem: Problem) -> Iterator[Finding]:
    """Two lists of alternatives look like pairs, but every mixture of them is a solution."""
    for first, second in combinations((step for step in problem.steps.values() if step.alternatives), 2):
        if len(first.alternatives) == len(second.alternatives) and first.name not in problem.needs[second.name]:
            fault = Message(
                "each value of {second} is accepted with each of {first}", first=first.name, second=second.name
            )
            remedy = Message("If they go in pairs, keep 'alternatives' in one, and compute the other from it.")
            keys = ("steps", second.name, "alternatives")
            yield Finding("route", problem.source.error(keys, fault, remedy), is_fault=False)
