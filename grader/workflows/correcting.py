"""Mending a problem after it was issued. The givens stay; the keys and marks follow the correction."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from pathlib import Path

from grader.bank.catalogue import Catalogue, is_path
from grader.bank.problem import Problem, Quantity
from grader.errors import InputError, suggest
from grader.files.course import Course
from grader.messages import Message
from grader.presentation.presented import check_presentable
from grader.record.problems import Correction, Kind, add_corrections, issued_problems, keep_pictures
from grader.record.sheets import issued_slots
from grader.variants.setting import checked
from grader.variants.sheet import labels_of
from grader.workflows.changes import Change, changed_marks
from grader.workflows.overriding import label_among
from grader.workflows.run import Run

_LONGEST_LABEL = 20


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
    is_trial: bool = False,
) -> list[Change]:
    """Apply what is given to the steps that `text` names; with nothing given, take over the edited file.

    A trial says what would change, and records nothing.
    """
    if is_trial:
        with run.record.trial():
            return correct_target(run, text, formula, tolerance, drop, reason)
    if formula is None and tolerance is None and drop is None:
        edited = _edited_problem(run, text)
        return _correct(run, {edited.id: [Correction("source", "", edited.source.text)]}, reason, edited)
    targets = _targets(run, text)
    is_absolute = tolerance is not None and not tolerance.strip().endswith("%")
    if (formula is not None or is_absolute) and len(_only(targets, text).steps) > 1:
        raise InputError(
            Message("{target} has several parts", target=text), remedy=Message("Name the one to correct, such as 1б.")
        )
    changes: list[tuple[Kind, str]] = [("formula", formula)] if formula is not None else []
    changes += [("tolerance", _tolerance_text(tolerance))] if tolerance is not None else []
    changes += [("dropped", "yes" if drop else "no")] if drop is not None else []
    corrections = {
        target.problem.id: [
            Correction(kind, step, value)
            for step in target.steps
            for kind, value in changes
            if not (kind == "tolerance" and target.problem.steps[step].is_manual)
        ]
        for target in targets
    }
    return _correct(run, corrections, reason)


def problems_under(run: Run, text: str) -> list[tuple[Problem, str]]:
    """Each problem that `text` touches, with the letters of its parts that it names."""
    return [
        (
            target.problem,
            ", ".join(label[-1] for step, label in labels_of(target.problem, 1).items() if step in target.steps),
        )
        for target in _targets(run, text)
    ]


def _tolerance_text(typed: str) -> str:
    """A bare 5 is far likelier to lack its % than to be meant as ±5."""
    text = typed.strip()
    if re.fullmatch(r"[\d.,]+", text):
        remedy = Message(
            "Write {number}% for a relative one, or +-{number} for an absolute one in the part's unit.", number=text
        )
        raise InputError(Message("the tolerance {number} has no unit", number=text), remedy=remedy)
    return text.removeprefix("+-").removeprefix("±")


def _targets(run: Run, text: str) -> list[Target]:
    """What `text` names: a label (1б), a problem's number or id, or a step (id.step)."""
    problems, slots = issued_problems(run.record).by_id, issued_slots(run.record)
    if text in problems:
        return [Target(problems[text], tuple(step.name for step in problems[text].asked))]
    problem_id, _, step = text.rpartition(".")
    if problem_id in problems:
        if step not in problems[problem_id].steps:
            raise InputError(
                Message("{problem} has no step '{step}'", problem=problem_id, step=step),
                remedy=suggest(step, problems[problem_id].steps),
            )
        return [Target(problems[problem_id], (step,))]
    if not text[:1].isdecimal() or len(text) > _LONGEST_LABEL:
        raise InputError(Message("the run has no problem '{problem}'", problem=text), remedy=suggest(text, problems))
    label = "" if text.isdecimal() else label_among(text, run.labels)
    number = int(label[:-1] or text)
    if number not in slots:
        raise InputError(
            Message("the run has no problem {number}", number=number),
            remedy=Message("They are numbered 1 to {count}.", count=len(slots)),
        )
    targets = [
        Target(problem, steps)
        for problem in slots[number].candidates
        if (steps := tuple(step for step, own in labels_of(problem, number).items() if label in ("", own)))
    ]
    elsewhere = {problem for other, slot in slots.items() if other != number for problem in slot.candidates}
    if any(target.problem in elsewhere for target in targets):  # a correction holds wherever the problem stands
        raise _ambiguous(Message("the problems under {target} also stand under other numbers", target=text), targets)
    return targets


def _only(targets: Sequence[Target], text: str) -> Target:
    if len(targets) > 1:
        raise _ambiguous(Message("students have different problems under {target}", target=text), targets)
    return targets[0]


def _ambiguous(fault: Message, targets: Sequence[Target]) -> InputError:
    names = (
        f"{one.problem.id}{'.' + one.steps[0] if len(one.steps) == 1 else ''} ({one.problem.title})" for one in targets
    )
    return InputError(fault, remedy=Message("Name one of: {names}.", names=", ".join(names)))


def _edited_problem(run: Run, text: str) -> Problem:
    """The file `text`, or the course's present file of the problem that `text` names."""
    catalogue = Catalogue(run.course if run.course.folder else Course.around(Path()))
    edited = catalogue.problem(text if is_path(text) else _only(_targets(run, text), text).problem.id)
    issued = issued_problems(run.record).by_id
    if edited.id not in issued:
        raise edited.source.error(
            ("id",), Message("the run has no problem '{problem}'", problem=edited.id), suggest(edited.id, issued)
        )
    _check_same_questions(issued[edited.id], edited)
    return edited


def _correct(
    run: Run, corrections: Mapping[str, Sequence[Correction]], reason: str, edited: Problem | None = None
) -> list[Change]:
    """Record `corrections` by problem, unless they leave some student without a key, and say which marks change."""
    with run.record.transaction():
        before, issued = run.results(), issued_problems(run.record).by_id
        if edited:
            keep_pictures(run.record, edited)
        for problem_id, own in corrections.items():
            add_corrections(run.record, problem_id, own, reason)
            now = issued_problems(run.record).by_id[problem_id]
            _check_same_scales(issued[problem_id], now)
            _check_same_questions(issued[problem_id], now)
        corrected = Run(run.record)
        tasks = [task for sheet in corrected.printed_sheets for task in sheet.tasks if task.problem.id in corrections]
        for problem, variant in {task.problem: checked(task.variant) for task in tasks}.items():
            check_presentable(problem, variant, run.course)
        after = corrected.results()
        if any(result.sheet.tasks and not result.out_of for result in after):
            raise InputError(
                Message("that would leave a student nothing to be graded on"), remedy=Message("Keep at least one part.")
            )
        return changed_marks(before, after)


def _check_same_scales(issued: Problem, corrected: Problem) -> None:
    """Givens in dB are frozen either as nepers or as decibel figures, whichever the formulas meant then."""
    for name, given in issued.given.items():
        if given.unit != corrected.given[name].unit:
            remedy = Message(
                "Keep to the issued way: exp(…) for a level in nepers; 10**(…) or 8.686 for one in decibels."
            )
            raise InputError(
                Message("the correction changes whether {name} is in nepers or decibels", name=name), remedy=remedy
            )


def _check_same_questions(issued: Problem, edited: Problem) -> None:
    """The students' sheets hold these givens, and their answers stand in these boxes."""

    def outline(quantity: Quantity) -> tuple[object, ...]:
        return quantity.name, quantity.unit.text, [(option.key, option.value) for option in quantity.options]

    remedy = Message("A correction may change formulas, tolerances, mistakes and texts. For more, build a new run.")
    if sorted(map(outline, issued.given.values())) != sorted(map(outline, edited.given.values())):
        raise edited.source.error(
            ("given",), Message("the givens' names, units or cases differ from those issued"), remedy
        )
    if list(map(outline, issued.asked)) != list(map(outline, edited.asked)):
        raise edited.source.error(
            ("steps",), Message("the asked steps, their units or options differ from those issued"), remedy
        )
