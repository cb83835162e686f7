"""What can be wrong with an assignment beyond its form."""

from collections.abc import Iterable

from grader.bank.assignment import Assignment
from grader.bank.problem import Problem
from grader.errors import suggest
from grader.marking.diagnosis import GENERAL_MISTAKES
from grader.marking.marks import Verdict
from grader.messages import Message


def check_credits(assignment: Assignment, problems: Iterable[Problem]) -> None:
    own = (mistake.code for problem in problems for step in problem.asked for mistake in step.mistakes)
    known = list(dict.fromkeys([Verdict.CARRIED.value, *GENERAL_MISTAKES, *own]))
    for code in assignment.settings.credits:
        if code not in known:
            remedy = suggest(code, known) or Message("Use 'carried', a general mistake or one that a problem names.")
            raise assignment.source.error(
                ("credits", code), Message("no mistake has the code '{code}'", code=code), remedy
            )
