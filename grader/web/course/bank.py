"""The bank of problems: looking through it, and ticking problems for an assignment."""

import re
from functools import cache

from flask import abort, redirect, request
from flask.typing import ResponseReturnValue

from grader.bank.catalogue import SYLLABUS, Catalogue, bundled_paths
from grader.bank.problem import Problem
from grader.documents.book import BEYOND_NOTES
from grader.documents.views import View, points_text
from grader.files.course import Course
from grader.variants.setting import seeded_variants
from grader.variants.sheet import Task
from grader.web.course.editor.desk import MOST_SEED
from grader.web.course.editor.listing import Listed, deleted_views, listed_files, own_view
from grader.web.course.editor.wording import fault_text
from grader.web.course.site import course_page, course_site, opened, tell
from grader.web.lecturer import explained, private_pages
from grader.web.place import words
from grader.web.problem_views import problem_view, solution_view
from grader.workflows.course.composing import add_problems, new_of
from grader.workflows.course.editing.own_files import free_id
from grader.workflows.course.works import work_named, works_of

pages = private_pages("bank")


@pages.get("/bank")
def listing() -> str:
    """The script searches the page as it is typed in, so that ticks stay; `q` does it without the script."""
    names, wanted = words("sheet")["topics"], request.args.get("q", "").strip().lower()
    files = listed_files()
    problems, file_of = _problems(files), {one.id: one.own.name for one in files}
    by_topic: dict[str, list[View]] = {topic: [] for topic in SYLLABUS}
    for problem in sorted(problems, key=lambda one: (not one.is_concept, one.level, one.title)):
        text = _searchable(problem, names.get(problem.topic, problem.topic))
        if all(word in text for word in wanted.split()):
            by_topic.setdefault(problem.topic, []).append(
                _summary(problem) | {"text": text, "file": file_of.get(problem.id, "")}
            )
    works = [{"name": work.name, "title": work.title} for work in works_of(opened()) if work.path and not work.run]
    return course_page(
        "bank",
        "bank",
        topics=[{"name": names.get(topic, topic), "problems": own} for topic, own in by_topic.items() if own],
        faults=[fault_text(one.fault) for one in files if one.fault],  # for templates that do not list `files`
        editor=words("editor"),
        files=list(map(own_view, files)),
        deleted=deleted_views(),
        ticked=request.args.get("ticked", ""),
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
    files = listed_files()
    problem = next((one for one in _problems(files) if one.id == problem_id), None) or abort(404)
    seed = request.args.get("seed", 1, int) % MOST_SEED
    task = Task.alone(seeded_variants(problem, seed)[0])
    view = _summary(problem) | problem_view(task)
    return course_page(
        "problem",
        "bank",
        problem=view,
        solution=solution_view(task),
        seed=seed,
        editor=words("editor"),
        file=next((one.own.name for one in files if problem_id == (one.id or one.own.path.stem)), ""),
        new_id=free_id(opened(), problem_id),
    )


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


def _problems(own: list[Listed]) -> list[Problem]:
    """Those that can be read. A faulty own file hides its bundled namesake too, as it does from assignments."""
    replaced = {one.id for one in own}
    return [*(one for one in _bundled() if one.id not in replaced), *(one.problem for one in own if one.problem)]


@cache
def _bundled() -> list[Problem]:
    return list(map(Catalogue(Course()).problem_at, bundled_paths().values()))
