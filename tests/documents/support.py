"""Simulated classes, and PDFs read back by Poppler."""

import shutil
import subprocess

import pytest

from grader.bank.assignment import DEFAULT_SCALE, load_assignment
from grader.bank.catalogue import Catalogue
from grader.classroom import Person, Typed
from grader.documents.printing import Printing
from grader.files.course import Course
from grader.files.yaml_tree import parse_yaml
from grader.marking.grading import Decisions, grade_class
from grader.marking.marks import Rules
from grader.quantities.printing import quantity_text
from grader.variants.setting import seeded_variants
from grader.variants.sheet import Sheet, Task

BANK = Catalogue(Course())


def printing_of(settings="", course=None, **others):
    tree = parse_yaml(f"id: a\ntitle: Домашна работа № 1\nproblems: [any]\n{settings}", "a.yaml")
    return Printing(course or Course(), load_assignment(tree), **others)


def sheets_of(count, *problems):
    """`problems` are ids or Problems."""
    problems = [BANK.problem(one) if isinstance(one, str) else one for one in problems or ["reflection-at-load"]]
    rows = zip(*(seeded_variants(problem, 1, count) for problem in problems), strict=True)
    return [
        Sheet(
            Person(f"0121{index:02}", f"Студент {index}", "31", code=f"K{index:03}"),
            tuple(Task.alone(variant, number) for number, variant in enumerate(variants, 1)),
        )
        for index, variants in enumerate(rows, 1)
    ]


def raw_pages_of(path):
    if not shutil.which("pdftotext"):
        pytest.skip("reading PDFs back needs Poppler's pdftotext")
    command = ["pdftotext", "-raw", "-enc", "UTF-8", str(path), "-"]
    text = subprocess.run(command, capture_output=True, check=True).stdout.decode("utf-8")
    return text.split("\f")[:-1]


def pages_of(path):
    """The text of each page, with single plain spaces."""
    return [" ".join(page.split()) for page in raw_pages_of(path)]


def text_of(path):
    return " ".join(pages_of(path))


def results_of(sheets, answers, overrides=None):
    """`answers` holds texts by student and label."""
    typed = {student: {label: Typed(text) for label, text in row.items()} for student, row in answers.items()}
    return grade_class(sheets, typed, Decisions(overrides or {}), Rules(), DEFAULT_SCALE)


def right_answers(sheet):
    return {
        task.labels[step.name]: step.option_for(task.variant.values[step.name]).key
        if step.options
        else quantity_text(task.variant.values[step.name], step.unit)
        for task in sheet.tasks
        for step in task.problem.asked
    }
