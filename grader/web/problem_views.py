"""Problems and their solutions as the web templates see them."""

from collections.abc import Iterable
from fractions import Fraction
from functools import lru_cache

from markupsafe import Markup

from grader.documents.views import View, points_text, prose_view, question_view
from grader.files.course import Course
from grader.presentation.presented import present
from grader.presentation.rich import BROWSER, Line
from grader.presentation.rules import needs_neper, rule_text
from grader.typeset.mathml import Math, operator, row, to_mathml
from grader.variants.sheet import Task
from grader.variants.variant import Variant
from grader.web.place import place

MOST_PROBLEMS_KEPT = 3000  # the problems of a large class; each is some 10 KB


def markup(line: Line) -> Markup:
    return Markup(BROWSER.line(line))


def problem_view(task: Task) -> View:
    """All that a student sees before answering. It holds no answer."""
    return _problem_view(task.number, task.variant, tuple(task.points.items()), place().course, place().tolerance)


def solution_view(task: Task) -> View:
    presented = present(task, place().course, place().tolerance)
    steps = [
        {
            "title": step.title,
            "opens": step.opens,
            "heading": markup(step.heading),
            "lines": [{"words": markup(words), "sides": _sides(sides)} for words, sides in step.lines],
            # For templates that print a step as one sentence and one equation.
            "letter": step.letter,
            "sentence": markup(step.sentence),
            "sides": _sides(step.sides),
            "answer": markup(step.answer),
        }
        for step in presented.solutions
    ]
    return {"steps": steps, "plots": [Markup(plot.svg()) for plot in presented.solution_plots]}


def rules_view(tasks: Iterable[Task]) -> list[str]:
    names = ["tolerance", "units", "rms"] + ["neper"] * needs_neper(task.problem for task in tasks)
    return [rule_text(name, place().course, place().tolerance) for name in names]


@lru_cache(maxsize=MOST_PROBLEMS_KEPT)
def _problem_view(
    number: int, variant: Variant, points: tuple[tuple[str, Fraction], ...], course: Course, tolerance: float
) -> View:
    presented = present(Task(number, variant, dict(points)), course, tolerance)
    return {
        "number": number,
        "title": presented.title,
        "points": points_text(presented.points),
        **prose_view(presented, BROWSER, markup),
        "figures": [Markup(figure.svg()) for figure in presented.figures],
        "questions": [question_view(question, presented, markup) for question in presented.questions],
    }


def _sides(sides: tuple[Math, ...]) -> list[Markup]:
    """Browsers never break a formula, so each side of an equation is one of its own."""
    return [Markup(to_mathml(row(operator("="), side) if index else side)) for index, side in enumerate(sides)]
