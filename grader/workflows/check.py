"""Checking the problems and assignments that a lecturer names, or all that a course has."""

from collections.abc import Iterator, Sequence
from pathlib import Path

from grader.bank.assignment import DEFAULT_TOLERANCE, load_assignment
from grader.bank.catalogue import Catalogue, is_path, yaml_files
from grader.bank.problem import Problem
from grader.bank.slots import slots_of
from grader.checking.assignment import check_credits
from grader.checking.findings import Report
from grader.checking.problem import check_problem, reporting_to
from grader.files.course import Course
from grader.files.yaml_tree import read_yaml


def check(references: Sequence[str], course: Course) -> Iterator[Report]:
    """A report for each assignment and each problem, the latter once for each tolerance that it is used with."""
    catalogues = {course: Catalogue(course)}
    if not references:
        assignments = [path for folder in course.layers("assignments") for path in yaml_files(folder)]
        references = [*catalogues[course].paths, *map(str, assignments)]
    done: set[tuple[Problem, float]] = set()
    for reference in _with_folders_opened(references):
        report, problems, tolerance, is_problem = Report(reference), [], DEFAULT_TOLERANCE, False
        with reporting_to(report):
            tree = read_yaml(Path(reference)) if is_path(reference) else None
            home = Course.around(Path(reference).parent) if tree else course
            catalogue = catalogues.setdefault(home, Catalogue(home))
            if tree and isinstance(tree.data, dict) and "problems" in tree.data:
                assignment = load_assignment(tree)
                problems = [problem for slot in slots_of(assignment, catalogue) for problem in slot.candidates]
                tolerance = assignment.settings.tolerance
                check_credits(assignment, problems)
            else:
                problems, is_problem = [catalogue.problem(reference)], True
        for problem in problems:
            if (problem, tolerance) not in done:
                done.add((problem, tolerance))
                yield check_problem(problem, tolerance)
        if not is_problem:
            yield report


def _with_folders_opened(references: Sequence[str]) -> Iterator[str]:
    for reference in references:
        files = yaml_files(Path(reference)) if Path(reference).is_dir() else []
        yield from map(str, files) if files else [reference]
