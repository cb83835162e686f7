"""Mending a problem after it was issued. The givens stay; the keys and marks follow the correction."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.bank.catalogue import Catalogue, is_path
from grader.bank.problem import Problem, Quantity
from grader.errors import InputError, suggest
from grader.files.course import Course
from grader.presentation.presented import check_presentable
from grader.record.problems import Correction, add_corrections, issued_problems
from grader.record.sheets import issued_slots
from grader.variants.setting import checked
from grader.variants.sheet import labels_of
from grader.workflows.changes import Change, changed_marks
from grader.workflows.overriding import label_among
from grader.workflows.run import Run


@dataclass(frozen=True)
class Target:
    problem: Problem
    steps: tuple[str, ...]


def correct_target(
    run: Run,
    text: str,
    formula: str | None = None,
    tolerance: str | None = None,
    drop: bool | None = None,
    reason: str = "",
) -> list[Change]:
    """Apply what is given to the steps that `text` names; with nothing given, take over the edited file."""
    if formula is None and tolerance is None and drop is None:
        edited = _edited_problem(run, text)
        return _correct(run, edited.id, [Correction("source", "", edited.source.text)], reason)
    target = _target(run, text)
    if formula is not None and len(target.steps) > 1:
        raise InputError(f"{text} has several parts", remedy="Name the one whose formula is wrong, such as 1б.")
    corrections = []
    for step in target.steps:
        corrections += [Correction("formula", step, formula)] if formula is not None else []
        corrections += [Correction("tolerance", step, tolerance.strip())] if tolerance is not None else []
        corrections += [Correction("dropped", step, "yes" if drop else "no")] if drop is not None else []
    return _correct(run, target.problem.id, corrections, reason)


def _target(run: Run, text: str) -> Target:
    """What `text` names: a label (1б), a problem's number or id, or a step (id.step)."""
    problems, slots = issued_problems(run.record).by_id, issued_slots(run.record)
    if text in problems:
        return Target(problems[text], tuple(step.name for step in problems[text].asked))
    problem_id, _, step = text.rpartition(".")
    if problem_id in problems:
        if step not in problems[problem_id].steps:
            raise InputError(f"{problem_id} has no step '{step}'", remedy=suggest(step, problems[problem_id].steps))
        return Target(problems[problem_id], (step,))
    if not text[:1].isdecimal():
        raise InputError(f"the run has no problem '{text}'", remedy=suggest(text, problems))
    label = "" if text.isdecimal() else label_among(text, run.labels)
    number = int(label[:-1] or text)
    if number not in slots:
        raise InputError(f"the run has no problem {number}", remedy=f"They are numbered 1 to {len(slots)}.")
    targets = [
        Target(problem, steps)
        for problem in slots[number].candidates
        if (steps := tuple(step for step, own in labels_of(problem, number).items() if label in ("", own)))
    ]
    if len(targets) > 1:
        names = ", ".join(f"{one.problem.id}.{one.steps[0]}" if label else one.problem.id for one in targets)
        raise InputError(f"students have different problems under {text}", remedy=f"Name one of: {names}.")
    return targets[0]


def _edited_problem(run: Run, text: str) -> Problem:
    """The file `text`, or the course's present file of the problem that `text` names."""
    catalogue = Catalogue(run.course if run.course.folder else Course.around(Path()))
    edited = catalogue.problem(text if is_path(text) else _target(run, text).problem.id)
    issued = issued_problems(run.record).by_id
    if edited.id not in issued:
        raise edited.source.error(("id",), f"the run has no problem '{edited.id}'", suggest(edited.id, issued))
    _check_same_questions(issued[edited.id], edited)
    return edited


def _correct(run: Run, problem_id: str, corrections: Sequence[Correction], reason: str) -> list[Change]:
    """Record `corrections`, unless they leave some student without a key, and say which marks change."""
    with run.record.transaction():
        before = run.results()
        add_corrections(run.record, problem_id, corrections, reason)
        corrected = Run(run.record)
        variants = [task.variant for sheet in corrected.sheets for task in sheet.tasks if task.problem.id == problem_id]
        for variant in variants:
            checked(variant)
        if variants:
            check_presentable(variants[0].problem, variants[0])
        after = corrected.results()
        if any(result.sheet.tasks and not result.out_of for result in after):
            raise InputError("that would leave a student nothing to be graded on", remedy="Keep at least one part.")
        return changed_marks(before, after)


def _check_same_questions(issued: Problem, edited: Problem) -> None:
    """The students' sheets hold these givens, and their answers stand in these boxes."""

    def outline(quantity: Quantity) -> tuple[object, ...]:
        return quantity.name, quantity.unit.text, [(option.key, option.value) for option in quantity.options]

    remedy = "A correction may change formulas, tolerances, mistakes and texts. For more, build a new run."
    if sorted(map(outline, issued.given.values())) != sorted(map(outline, edited.given.values())):
        raise edited.source.error(("given",), "the givens' names, units or cases differ from those issued", remedy)
    if list(map(outline, issued.asked)) != list(map(outline, edited.asked)):
        raise edited.source.error(
            ("steps",), "the asked steps, their units or options differ from those issued", remedy
        )
