"""Where a system marks one of a quiz's kinds of parts otherwise than sbornik, or leaves it to the lecturer."""

from collections.abc import Callable, Iterator

from grader.bank.problem import Problem
from grader.errors import first_few
from grader.lms.forms import TICKS, UPLOAD, Forms
from grader.lms.quiz import Quiz
from grader.messages import Message


def of_moodle(quiz: Quiz) -> Iterator[Message]:
    if problems := _those(quiz, _can_be_mixed):
        yield Message(
            "Several solutions are valid in {problems}. Moodle marks each gap alone, so it also accepts a mixture of "
            "them. sbornik demands one solution when it marks the responses again.",
            problems=problems,
        )
    if problems := _those(quiz, _with(TICKS)):
        yield Message(
            "Several options are right in {problems}. Moodle gives nothing if a wrong one is ticked, but a share for "
            "only some of the right ones. sbornik demands the whole set when it marks the responses again.",
            problems=problems,
        )


def of_canvas(quiz: Quiz) -> Iterator[Message]:
    if problems := _those(quiz, _can_be_mixed):
        yield Message(
            "Several solutions are valid in {problems}. Each question in Canvas accepts the value of any of them, so a "
            "mixture earns full points too.",
            problems=problems,
        )
    if problems := _those(quiz, _with(TICKS)):
        yield Message(
            "Several options are right in {problems}. Canvas adds a share for each right tick and takes one off for "
            "each wrong one. Where most options are right, ticking all of them thus earns a part of the points.",
            problems=problems,
        )
    if problems := _those(quiz, _with(UPLOAD)):
        yield Message(
            "Students upload a file for the parts marked by hand in {problems}. Those earn nothing until you give "
            "their points in SpeedGrader.",
            problems=problems,
        )


def of_qti21(quiz: Quiz) -> Iterator[Message]:
    if problems := _those(quiz, _with(UPLOAD)):
        yield Message(
            "Students write or upload the parts marked by hand in {problems}. The player's score leaves them out, "
            "though its maximum does not: add their points yourself.",
            problems=problems,
        )


def _can_be_mixed(problem: Problem, forms: Forms) -> bool:
    """Whether two boxes depend on the solution."""
    return sum(len(form) for name, form in forms.items() if name in problem.forked) > 1


def _with(box: str) -> Callable[[Problem, Forms], bool]:
    return lambda _, forms: any(box in form for form in forms.values())


def _those(quiz: Quiz, test: Callable[[Problem, Forms], bool]) -> Message:
    pairs = (pair for pool in quiz.pools for pair in pool.problems.items())
    ids = (problem.id for problem, items in pairs if any(test(problem, item.forms) for item in items))
    return first_few(list(dict.fromkeys(ids)))
