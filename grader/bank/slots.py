"""The numbered places on a sheet, each with the problems that may fill it."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from pathlib import Path

from grader.bank.assignment import MOST_PROBLEMS, Assignment, Entry
from grader.bank.catalogue import Catalogue, is_path
from grader.bank.problem import Problem
from grader.bank.validation import placed
from grader.errors import InputError, suggest
from grader.files.course import confined
from grader.messages import Message


@dataclass(frozen=True)
class Slot:
    candidates: tuple[Problem, ...]
    points: Fraction  # the same whichever candidate a student gets

    def points_for(self, problem: Problem, step: str) -> Fraction:
        return self.points * problem.steps[step].points / problem.points


def slots_of(assignment: Assignment, catalogue: Catalogue) -> list[Slot]:
    slots: list[Slot] = []
    files: dict[str, Problem] = {}
    tree = assignment.source
    for index, entry in enumerate(assignment.settings.problems):
        with placed(tree, "problems", index):
            candidates = _candidates(entry, catalogue, Path(tree.file).parent)
            for problem in candidates:
                if files.setdefault(problem.id, problem).edition != problem.edition:
                    raise InputError(
                        Message("two different problems have the id '{problem}'", problem=problem.id),
                        remedy=Message("Change one id."),
                    )
            if len(candidates) < entry.pick:
                remedy = Message("Pick fewer, or widen 'from', 'topic' or 'level'. 'sbornik list' shows the bank.")
                raise InputError(
                    Message("picks {pick} of only {count} problems", pick=entry.pick, count=len(candidates)),
                    remedy=remedy,
                )
            if entry.points == 0:
                raise InputError(Message("the problem is worth nothing"), remedy=Message("Give more than 0 points."))
        slots += [Slot(candidates, entry.points or max(problem.points for problem in candidates))] * entry.pick
    if len(slots) > MOST_PROBLEMS:
        raise tree.error(
            ("problems",),
            Message("passes the limit of {most} problems", most=MOST_PROBLEMS),
            Message("Split the assignment."),
        )
    if total := assignment.settings.points:
        factor = total / sum(slot.points for slot in slots)
        return [replace(slot, points=slot.points * factor) for slot in slots]
    return slots


def _candidates(entry: Entry, catalogue: Catalogue, beside: Path) -> tuple[Problem, ...]:
    def find(reference: str) -> Problem:
        if not is_path(reference):
            return catalogue.problem(reference)
        path = beside / reference.replace("\\", "/").replace("\0", "")
        return catalogue.problem_at(confined(path, catalogue.course.folder or beside))

    if entry.problem is not None:
        if entry.model_fields_set - {"problem", "points"}:
            raise InputError(
                Message("names a problem and also picks"), remedy=Message("Keep either 'problem' or 'pick'.")
            )
        return (find(entry.problem),)
    if entry.from_:
        problems = list({problem.id: problem for problem in map(find, entry.from_)}.values())
    else:
        headers = catalogue.headers
        _check_known(
            entry.topic,
            sorted({header.topic for header in headers}),
            lambda word: Message("unknown topic '{word}'", word=word),
        )
        _check_known(
            entry.exclude,
            [word for header in headers for word in (header.id, *header.tags)],
            lambda word: Message("unknown id or tag '{word}'", word=word),
        )
        problems = [find(header.id) for header in headers if not entry.topic or header.topic in entry.topic]
    _check_known(entry.level, ["1", "2", "3"], lambda word: Message("unknown level '{word}'", word=word))
    return tuple(sorted((problem for problem in problems if _fits(problem, entry)), key=lambda problem: problem.id))


def _check_known(words: tuple[str, ...], known: list[str], fault: Callable[[str], Message]) -> None:
    for word in words:
        if word not in known:
            raise InputError(fault(word), remedy=suggest(word, known))


def _fits(problem: Problem, entry: Entry) -> bool:
    return (
        (not entry.topic or problem.topic in entry.topic)
        and (not entry.level or str(problem.level) in entry.level)
        and entry.kind in (None, "concept" if problem.is_concept else "numeric")
        and not {problem.id, *problem.tags} & set(entry.exclude)
    )
