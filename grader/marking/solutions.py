"""Which of a problem's valid solutions a student took.

Say a is 40 or 60, and b = a + 7. The class is marked against each solution, and each student keeps one set of marks.

    answers    against 40, 47      against 60, 67     kept
    60, 67     wrong, carried      correct, correct   the second
    60, 47     wrong, correct      correct, wrong     the second: the answer to a says which was taken
    –, 67      blank, wrong        blank, correct     the second: it earns more
"""

import cmath
from collections.abc import Mapping, Sequence

from grader.bank.problem import Problem
from grader.marking.marks import MIXED_SOLUTIONS, NONE, Mark, Rules, Verdict

Marks = Mapping[str, Mark]


def of_solution_taken(
    problem: Problem, marks: Sequence[Marks], keys: Sequence[Mapping[str, complex]], rules: Rules
) -> dict[str, Mark]:
    """From one student's marks against each solution, and the values of each."""

    def fit(index: int) -> tuple[object, ...]:
        own = marks[index]
        right = [own[step.name].verdict is Verdict.CORRECT for step in problem.asked]
        return (
            sum(is_right for step, is_right in zip(problem.asked, right, strict=True) if step.alternatives),
            sum(step.points * own[step.name].credit for step in problem.asked),
            right,
            sum(mark.verdict is Verdict.UNREADABLE for mark in own.values()),  # it may be this solution's value
            sum(mark.is_explained for mark in own.values()),
            -sum(_distance(mark, keys[index][name]) for name, mark in own.items()),
        )

    taken = max(range(len(marks)), key=fit)

    def kept(name: str, mark: Mark) -> Mark:
        if (
            mark.verdict is Verdict.WRONG
            and not mark.credit
            and any(other[name].verdict is Verdict.CORRECT for other in marks)
        ):
            mark = mark._replace(mistake=MIXED_SOLUTIONS, credit=rules.credits.get(MIXED_SOLUTIONS, NONE))
        return mark._replace(solution=taken)

    return {name: kept(name, mark) for name, mark in marks[taken].items()}


def _distance(mark: Mark, key: complex) -> float:
    """From 0 to 1."""
    if mark.value is None or mark.value == key:
        return 0
    return abs(mark.value - key) / (abs(mark.value) + abs(key)) if cmath.isfinite(mark.value - key) else 1
