"""Typed answers as the web templates see them: how each is read, and how it was marked."""

from collections.abc import Iterable, Mapping

from flask import abort, request
from markupsafe import Markup

from grader.bank.problem import Step
from grader.documents.reports import percent_text
from grader.documents.views import View, points_text
from grader.marking.answers import read_step_answer
from grader.marking.marks import Verdict
from grader.marking.results import Part, Result
from grader.presentation.feedback import feedback_on_part, grade_text, reading_of, why_unreadable
from grader.presentation.questions import option_numbers
from grader.reading.answer import Unreadable
from grader.variants.sheet import Task
from grader.variants.variant import Variant
from grader.web.place import place, words
from grader.web.problem_views import markup, solution_view


def field_views(tasks: Iterable[Task], texts: Mapping[str, str]) -> dict[str, View]:
    """By label: the text, and how it is read."""
    return {
        label: _field_view(texts.get(label, ""), task.problem.steps[step], task.variant)
        for task in tasks
        for step, label in task.labels.items()
    }


def live_reading(tasks: Iterable[Task]) -> View:
    """The reply to the script's question about one field."""
    label = request.form.get("label", "")
    return field_views(tasks, {label: request.form.get("text", "")}).get(label) or abort(400)


def _field_view(text: str, step: Step, variant: Variant) -> View:
    """Always the likeliest reading, never the one that marking would choose: that would tell of the key."""
    view: View = {"text": text, "reading": Markup(), "unreadable": False, "option": "", "handwork": None, "model": []}
    reading = read_step_answer(text, step, variant) if text else None
    if reading is None:
        return view
    if isinstance(reading, Unreadable):
        return view | {"reading": markup((why_unreadable(reading.reason, place().course),)), "unreadable": True}
    value = reading.values[0]
    line = (f"{words()['read_as']} ", *reading_of(value, reading.unit, reading.polar, step, variant, place().course))
    if reading.polar and len(reading.values) > 1:
        line += (f". {words()['unmarked_angle']}",)
    return view | {"reading": markup(line), "option": option_numbers(step, variant, value)}


def mark_view(part: Part, explained: bool = True, with_key: bool = True) -> View:
    """A named mistake, and the lecturer's reason, may each give the right value away."""
    feedback = feedback_on_part(part, place().course)
    return {
        "typed": part.typed,
        "verdict": feedback.verdict,
        "code": feedback.code,
        "points": points_text(part.points),
        "out_of": points_text(part.out_of),
        "waiting": part.is_outdated if part.step.is_manual else part.is_waiting,
        "dropped": not part.out_of,
        "reason": feedback.reason if part.mark.verdict is Verdict.CARRIED else "",
        "mistake": markup(feedback.mistake) if explained else "",
        "override": part.override.reason if part.override and explained else "",
        "right": markup(feedback.right) if with_key else "",
    }


def model_answer(task: Task, label: str) -> View:
    """Of a part marked by hand: what the solution says of it, and the solution's figures."""
    worked = solution_view(task)
    own = [step | {"opens": "", "title": ""} for step in worked["steps"] if step["letter"] == label[-1]]
    return worked | {"steps": [step for step in own if step["lines"]]}


def total_view(result: Result) -> View | None:
    if result.grade is None:
        return None
    return {
        "points": points_text(result.points),
        "out_of": points_text(result.out_of),
        "percent": percent_text(result.percent, result.scale),
        "grade": grade_text(result.grade, place().course),
        "provisional": result.is_provisional,
    }
