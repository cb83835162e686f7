"""Mending a problem after it was issued. What would change is shown first."""

from collections import Counter

from flask import redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.bank.catalogue import Catalogue
from grader.bank.problem import Problem
from grader.documents.views import View, points_text
from grader.errors import InputError
from grader.files.translation import translated
from grader.record.database import Record
from grader.record.problems import issued_problems
from grader.record.sheets import issued_slots
from grader.variants.sheet import Task
from grader.web.lecturer import explained, lecturer_page, private_pages, student_view, tell
from grader.web.problem_views import problem_view
from grader.web.site import served
from grader.workflows.changes import Change, summary_of
from grader.workflows.correcting import correct_target, problems_under
from grader.workflows.run import Run

pages = private_pages("problems")
_MOST_CHANGES_SHOWN = 100


@pages.get("/problems")
def listing() -> str:
    run = served()
    tasks = [task for sheet in run.printed_sheets for task in sheet.tasks]
    counts, examples = (
        Counter((one.number, one.problem.id) for one in tasks),
        {(one.number, one.problem.id): one for one in tasks},
    )
    slots = [
        {
            "number": number,
            "points": points_text(slot.points),
            "labels": [label for label in run.labels if label[:-1] == str(number)],
            "problems": [
                _problem_view(examples[number, problem.id], counts[number, problem.id])
                for problem in slot.candidates
                if (number, problem.id) in examples
            ],
        }
        for number, slot in issued_slots(run.record).items()
    ]
    return lecturer_page("problems", slots=slots, has_rows=bool(run.rows))


@pages.post("/problems")
def correct() -> ResponseReturnValue:
    form = request.form
    fields = {name: form.get(name, "").strip()[:2000] for name in ("target", "change", "value", "reason")}
    target, change, value, reason = fields.values()
    with explained(), Record(served().folder) as record:  # its own connection, so that hand-ins need not wait
        run, is_trial = Run(record), "confirmed" not in form
        touched = [{"title": problem.title, "labels": labels} for problem, labels in problems_under(run, target)]
        changes = correct_target(
            run,
            target,
            formula=value if change == "formula" else None,
            tolerance=value if change == "tolerance" else None,
            drop={"drop": True, "restore": False}.get(change),
            reason=reason,
            is_trial=is_trial,
        )
        summary = translated(summary_of(changes))
        if is_trial:
            shown = [_change_view(one) for one in changes[:_MOST_CHANGES_SHOWN]]
            return lecturer_page("correction", fields=fields, touched=touched, changes=shown, summary=summary)
        tell("corrected", summary=summary)
    return redirect(url_for(".listing"), 303)


def _problem_view(task: Task, students: int) -> View:
    problem, issued = task.problem, issued_problems(served().record)
    written = problem.source.data["steps"]
    steps = [
        {
            "target": f"{problem.id}.{step.name}",
            "formula": str(written[step.name].get("formula", "")),
            "is_dropped": (problem.id, step.name) in issued.dropped,
        }
        for step in problem.asked
    ]
    return problem_view(task) | {
        "id": problem.id,
        "students": students,
        "steps": steps,
        "is_edited": _is_edited(problem),
    }


def _is_edited(problem: Problem) -> bool:
    """Whether the course's own file of it says something else by now."""
    course = served().course
    try:
        path = Catalogue(course).paths.get(problem.id)
        is_own = path is not None and course.folder is not None and path.is_relative_to(course.folder)
        return is_own and Catalogue(course).problem(problem.id).edition != problem.edition
    except InputError:
        return False


def _change_view(change: Change) -> View:
    def total(when: str) -> View:
        result = getattr(change, when)
        return {"points": points_text(result.points), "out_of": points_text(result.out_of), "grade": result.grade}

    return {"student": student_view(change.after.sheet.person), "before": total("before"), "after": total("after")}
