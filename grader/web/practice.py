"""Practice on fresh variants, marked at once. It needs no link and records nothing."""

import secrets
from fractions import Fraction
from functools import lru_cache

from flask import Blueprint, abort, redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.bank.problem import Problem
from grader.documents.views import View, points_text
from grader.variants.sheet import Task
from grader.web.answer_views import field_views, live_reading, mark_view, model_answer
from grader.web.place import page, place, posted_texts, words
from grader.web.problem_views import problem_view, rules_view, solution_view
from grader.workflows.practice import PracticeBank

pages = Blueprint("practice", __name__, url_prefix="/practice")
_VARIANT = "/<problem>/<string(length=12):seed>"


@pages.get("")
def topics() -> str:
    names = words("sheet")["topics"]
    by_topic: dict[str, list[View]] = {topic: [] for topic in names}
    for problem in _bank().problems.values():
        address = url_for(".fresh", problem=problem.id)
        by_topic.setdefault(_topic_of(problem), []).append(
            {"title": problem.title, "level": problem.level, "url": address}
        )
    listed = [
        {"name": names.get(topic, topic), "url": url_for(".fresh", topic=topic), "problems": problems}
        for topic, problems in by_topic.items()
        if problems
    ]
    return page("topics", topics=listed)


@pages.get("/new")
def fresh() -> ResponseReturnValue:
    """Of one problem, or of any in a topic."""
    problems, wanted = _bank().problems.values(), request.args
    fitting = [one.id for one in problems if one.id == wanted.get("problem") or _topic_of(one) == wanted.get("topic")]
    if not fitting:
        abort(404)
    return redirect(url_for(".exercise", problem=secrets.choice(fitting), seed=secrets.token_hex(6)))


@pages.route(_VARIANT, methods=["GET", "POST"])
def exercise(problem: str, seed: str) -> str:
    task = _task(_bank(), problem, seed)
    texts = posted_texts(task.labels.values())
    is_checked = request.method == "POST"
    parts = [part for part in _bank().marked(task, texts) if not part.step.is_manual] if is_checked else []
    is_solved = request.form.get("action") == "solution" or (is_checked and all(p.points == p.out_of for p in parts))
    fields = field_views([task], texts)
    for step in task.problem.asked:
        if step.is_manual:  # nobody is there to mark it
            label = task.labels[step.name]
            fields[label]["model"] = model_answer(task, label)["steps"] if is_checked else []
    out_of = sum((task.points[step.name] for step in task.problem.keyed), Fraction())
    return page(
        "exercise",
        address=url_for(".exercise", problem=problem, seed=seed),
        again=url_for(".fresh", problem=problem),
        another=url_for(".fresh", topic=_topic_of(task.problem)),
        rules=rules_view([task]),
        problem=problem_view(task) | {"points": points_text(out_of)},
        fields=fields,
        marks={part.label: mark_view(part, with_key=is_solved) | {"waiting": False} for part in parts},
        points=points_text(sum((part.points for part in parts), Fraction())),
        solution=solution_view(task) if is_solved else None,
    )


@pages.post(f"{_VARIANT}/reading")
def reading(problem: str, seed: str) -> View:
    return live_reading([_task(_bank(), problem, seed)])


def _topic_of(problem: Problem) -> str:
    """A topic with no Bulgarian name goes among the others."""
    return problem.topic if problem.topic in words("sheet")["topics"] or not problem.topic.isascii() else "other"


def _bank() -> PracticeBank:
    return place().practice() or abort(404)


@lru_cache(maxsize=500)
def _task(bank: PracticeBank, problem: str, seed: str) -> Task:
    return bank.task(problem, seed) or abort(404)
