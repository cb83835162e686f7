"""The bank of problems: looking through it, and ticking problems for an assignment."""

import re
from functools import lru_cache

from flask import abort, redirect, request
from flask.typing import ResponseReturnValue

from grader.bank.catalogue import SYLLABUS, Catalogue, yaml_files
from grader.bank.problem import Problem
from grader.documents.book import BEYOND_NOTES
from grader.documents.views import View, points_text
from grader.errors import InputError
from grader.files.course import Course
from grader.files.translation import translated
from grader.variants.setting import seeded_variants
from grader.variants.sheet import Task
from grader.web.course.site import course_page, course_site, opened, tell
from grader.web.lecturer import explained, private_pages
from grader.web.place import words
from grader.web.problem_views import problem_view, solution_view
from grader.workflows.course.composing import add_problems, new_of
from grader.workflows.course.works import work_named, works_of

pages = private_pages("bank")
_MOST_SEED = 10**6


@pages.get("/bank")
def listing() -> str:
    """The script searches the page as it is typed in, so that ticks stay; `q` does it without the script."""
    names, wanted = words("sheet")["topics"], request.args.get("q", "").strip().lower()
    problems, faults = _bank(opened().course)
    by_topic: dict[str, list[View]] = {topic: [] for topic in SYLLABUS}
    for problem in sorted(problems, key=lambda one: (not one.is_concept, one.level, one.title)):
        text = _searchable(problem, names.get(problem.topic, problem.topic))
        if all(word in text for word in wanted.split()):
            by_topic.setdefault(problem.topic, []).append(_summary(problem) | {"text": text})
    works = [{"name": work.name, "title": work.title} for work in works_of(opened()) if work.path and not work.run]
    return course_page(
        "bank",
        "bank",
        topics=[{"name": names.get(topic, topic), "problems": own} for topic, own in by_topic.items() if own],
        faults=faults,
        wanted=wanted,
        works=works,
        chosen=request.args.get("work", ""),
    )


@pages.post("/bank")
def take() -> ResponseReturnValue:
    form, name = request.form, request.form.get("work", "")
    ticked, as_one = form.getlist("problem"), form.get("how") == "one"
    with explained():
        if name:
            add_problems(opened(), work_named(opened(), name) or abort(404), ticked, as_one)
        else:
            name = new_of(opened(), words("course")["new_title"], ticked, as_one)
        tell("problems-added", count=len(ticked))
        return redirect(course_site().work_url(name, False), 303)
    return redirect(request.script_root + request.path, 303)


@pages.get("/bank/<problem_id>")
def example(problem_id: str) -> str:
    problem = next((one for one in _bank(opened().course)[0] if one.id == problem_id), None) or abort(404)
    seed = request.args.get("seed", 1, int) % _MOST_SEED
    task = Task.alone(seeded_variants(problem, seed)[0])
    view = _summary(problem) | problem_view(task)
    return course_page("problem", "bank", problem=view, solution=solution_view(task), seed=seed)


def _summary(problem: Problem) -> View:
    return {
        "id": problem.id,
        "title": problem.title,
        "level": problem.level,
        "points": points_text(problem.points),
        "is_concept": problem.is_concept,
        "is_beyond_notes": BEYOND_NOTES in problem.tags,
    }


def _searchable(problem: Problem, topic: str) -> str:
    statement = re.findall(r"[а-я]{3,}", str(problem.source.data.get("statement", "")).lower())
    return " ".join(dict.fromkeys([problem.title.lower(), topic.lower(), problem.id, *statement]))


def _bank(course: Course) -> tuple[list[Problem], list[str]]:
    """The problems that can be read, and what is wrong with the others."""
    own = (path for folder in course.layers("problems")[1:] for path in yaml_files(folder))
    return _read_bank(course, tuple((path, path.stat().st_mtime_ns) for path in own))


@lru_cache(maxsize=1)
def _read_bank(course: Course, edition: object) -> tuple[list[Problem], list[str]]:
    catalogue, problems, faults = Catalogue(course), [], []
    for name in catalogue.paths:
        try:
            problems.append(catalogue.problem(name))
        except InputError as fault:
            faults.append(translated(fault.message))
    return problems, faults
