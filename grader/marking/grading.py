"""From a class's sheets, answers and the lecturer's decisions to their results."""

from collections import defaultdict
from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from grader.classroom import Typed
from grader.ledger.attachments import Attachment, attachment_under
from grader.marking.copying import Cohort, find_matches
from grader.marking.marker import mark_variants
from grader.marking.marks import FULL, NONE, Mark, Rules, Verdict
from grader.marking.results import Handwork, Match, Override, Part, Result
from grader.reading.answer import read_answer
from grader.variants.sheet import Sheet, Task

Answers = Mapping[str, Mapping[str, Typed]]  # by student and label; an absent student has no entry
_NOTHING = Typed("")


@dataclass(frozen=True)
class Decisions:
    overrides: Mapping[str, Mapping[str, Override]] = field(default_factory=dict)  # by student and label
    copied: Mapping[str, bool] = field(default_factory=dict)


def grade_class(
    sheets: Sequence[Sheet],
    answers: Answers,
    decisions: Decisions,
    rules: Rules,
    scale: Sequence[Fraction],
    only: Collection[str] | None = None,
) -> list[Result]:
    """A result per sheet, or for the students in `only`; either way copying is looked for among all sheets."""
    students = [sheet.person.id for sheet in sheets]
    wanted = [index for index, student in enumerate(students) if only is None or student in only]
    typed = {
        index: _as_decided(answers.get(students[index], {}), decisions.overrides.get(students[index], {}))
        for index in wanted
    }
    tasks: dict[tuple[int, str], dict[int, Task]] = defaultdict(dict)
    for index, sheet in enumerate(sheets):
        for task in sheet.tasks:
            tasks[task.number, task.problem.id][index] = task
    cohorts = {key: _marked_cohort(tasks[key], typed, rules) for key in sorted(tasks)}
    matches = find_matches(list(cohorts.values()), students)

    results = []
    for index in wanted:
        sheet, student = sheets[index], students[index]
        own, overrides = answers.get(student, {}), decisions.overrides.get(student, {})
        found, copied = tuple(matches.get(index, ())), decisions.copied.get(student)
        suspected = bool(found) if copied is None else copied
        parts = [
            _part(task, step, mark, own, overrides, found if suspected else None)
            for task in sheet.tasks
            for step, mark in cohorts[task.number, task.problem.id].marks[index].items()
        ]
        is_absent = student not in answers and not overrides
        results.append(Result(sheet, tuple(parts), is_absent, scale, found, copied, _strays(own, parts)))
    return results


def _strays(answers: Mapping[str, Typed], parts: Sequence[Part]) -> tuple[tuple[str, str], ...]:
    labels = sorted(label for label in answers.keys() - {part.label for part in parts} if not attachment_under(label))
    return tuple((label, answers[label].text) for label in labels if read_answer(answers[label].text) is not None)


def _as_decided(answers: Mapping[str, Typed], overrides: Mapping[str, Override]) -> Mapping[str, Typed]:
    """How to read an answer holds for that answer, not for one that the student hands in later."""
    read_as = {
        label: Typed(override.read_as)
        for label, override in overrides.items()
        if override.read_as is not None and override.typed == answers.get(label, _NOTHING).text
    }
    return {**answers, **read_as}


def _marked_cohort(tasks: Mapping[int, Task], typed: Mapping[int, Mapping[str, Typed]], rules: Rules) -> Cohort:
    marked = [index for index in tasks if index in typed]
    labels = next(iter(tasks.values())).labels
    rows = [{step: typed[index].get(label, _NOTHING) for step, label in labels.items()} for index in marked]
    marks = mark_variants([tasks[index].variant for index in marked], rows, rules)
    return Cohort(tasks, dict(zip(marked, marks, strict=True)), rules.tolerance)


def _part(
    task: Task,
    step: str,
    mark: Mark,
    answers: Mapping[str, Typed],
    overrides: Mapping[str, Override],
    suspicion: Sequence[Match] | None,
) -> Part:
    label, out_of = task.labels[step], task.points[step]
    override = overrides.get(label)
    points, held = out_of if mark.credit is FULL else NONE if mark.credit is NONE else out_of * mark.credit, NONE
    if override and override.points is not None:
        points = min(override.points, out_of)
        mark = mark._replace(verdict=Verdict.MARKED) if mark.verdict is Verdict.MANUAL else mark
    elif suspicion is not None and (
        mark.verdict is not Verdict.CORRECT or any(label in match.right_by_luck for match in suspicion)
    ):
        points, held = NONE, points
    part = Part(label, task, task.problem.steps[step], answers.get(label, _NOTHING).text, mark, points, held, override)
    return part._replace(handwork=_handwork(label, answers)) if part.step.is_manual else part


def _handwork(label: str, answers: Mapping[str, Typed]) -> Handwork:
    kinds = (Attachment.PHOTOS, Attachment.ROOM, Attachment.POINTS)
    return Handwork(*(answers.get(kind.of(label), _NOTHING).text for kind in kinds))
