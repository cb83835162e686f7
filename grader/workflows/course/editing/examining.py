"""What typed text makes: its faults, and a variant if it has one."""

import hashlib
from collections.abc import Mapping
from dataclasses import dataclass, replace
from functools import lru_cache
from weakref import WeakValueDictionary

from grader.bank.assignment import DEFAULT_TOLERANCE
from grader.bank.loading import load_problem
from grader.bank.pictures import Picture
from grader.bank.problem import Problem
from grader.checking.findings import Finding, Report
from grader.checking.problem import check_problem, findings_by_reading, reporting_to
from grader.files.yaml_tree import YamlTree, parse_yaml
from grader.marking.marks import Rules
from grader.marking.results import Part
from grader.presentation.presented import check_presentable
from grader.variants.setting import seeded_variants
from grader.variants.sheet import Task
from grader.variants.variant import Variant
from grader.workflows.course.editing.own_files import OwnFile, as_read
from grader.workflows.course.editing.uses import id_fault
from grader.workflows.course.opened import OpenCourse
from grader.workflows.practice import PracticeBank

# Caches keep thousands of problems, and each pause in typing makes one. Those with one picture must share its bytes.
_PROBLEMS: WeakValueDictionary[tuple[str, str], Problem] = WeakValueDictionary()
_PICTURES: WeakValueDictionary[tuple[str, bytes], Picture] = WeakValueDictionary()


@dataclass(frozen=True)
class Examined:
    findings: list[Finding]  # those that need no more than one variant
    problem: Problem | None  # None if it does not load
    variant: Variant | None  # None if it cannot be drawn or printed
    has_good_id: bool

    @property
    def is_usable(self) -> bool:
        return self.variant is not None and self.has_good_id


def examine(course: OpenCourse, own: OwnFile, text: str, seed: int = 1) -> Examined:
    report, problem, variant, of_id = Report(own.name), None, None, None
    with reporting_to(report):
        tree = parse_yaml(as_read(text, own.path), str(own.path))
        if of_id := id_fault(course, own, tree):
            report.findings.append(Finding("invalid", of_id))
        problem = _loaded(tree)
        report.findings += findings_by_reading(problem)
        variant = variant_of(course, problem, seed, {})
    return Examined(sorted(report.findings, key=lambda finding: finding.line), problem, variant, of_id is None)


def variant_of(course: OpenCourse, problem: Problem, seed: int, givens: Mapping[str, str]) -> Variant:
    [variant] = seeded_variants(problem, seed, 1, givens)
    check_presentable(problem, variant, course.course)
    return variant


@lru_cache(maxsize=4)
def full_check(problem: Problem) -> Report:
    return check_problem(problem, DEFAULT_TOLERANCE)


def tried(task: Task, texts: Mapping[str, str]) -> list[Part]:
    """The answered parts, marked as in practice."""
    parts = PracticeBank([], [], Rules(), "").marked(task, texts) if any(texts.values()) else []
    return [part for part in parts if texts.get(part.label) and not part.step.is_manual]


def _loaded(tree: YamlTree) -> Problem:
    problem = load_problem(tree)
    fresh = replace(problem, pictures=tuple(map(_shared_picture, problem.pictures)))
    return _PROBLEMS.setdefault((problem.source.file, problem.edition), fresh)


def _shared_picture(picture: Picture) -> Picture:
    key = picture.file, hashlib.sha256(picture.content).digest()
    known = _PICTURES.setdefault(key, picture)
    if (known.on, known.description, known.size) != (picture.on, picture.description, picture.size):
        known = _PICTURES[key] = replace(picture, content=known.content, svg=known.svg)
    return known
