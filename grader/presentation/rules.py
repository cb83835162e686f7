"""The rules for answering, as a sheet, a web page and an LMS question state them."""

from collections.abc import Iterable

from grader.bank.problem import Problem
from grader.files.course import Course
from grader.files.wording import fill, wording
from grader.quantities.printing import real_text
from grader.variants.tolerance import digits_to_keep


def rule_text(name: str, course: Course, tolerance: float) -> str:
    phrase = wording(course, "sheet")["rules"][name]
    return fill(phrase, tolerance=real_text(100 * tolerance), digits=digits_to_keep(tolerance))


def needs_neper(problems: Iterable[Problem]) -> bool:
    """Whether a student meets the unit, which the lectures lack, in a problem that does not define it."""
    return any(
        "(Np)" not in problem.statement.text
        and any(one.unit.counts == "neper" for one in (*problem.given.values(), *problem.asked))
        for problem in problems
    )
