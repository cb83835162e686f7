"""What many tests need: problems from a few lines of YAML, and the command line."""

import csv
import json
import subprocess
import sys
from pathlib import Path
from textwrap import dedent

import yaml
from typer.testing import CliRunner

from grader.bank.catalogue import Catalogue
from grader.bank.loading import load_problem
from grader.classroom import Typed
from grader.cli.main import app
from grader.files.course import Course
from grader.files.yaml_tree import parse_yaml
from grader.marking.marker import mark_variants
from grader.marking.marks import Rules
from grader.variants.setting import seeded_variants

ROOT = Path(__file__).parent.parent
BANK = Catalogue(Course())
WORKED_EXAMPLES = yaml.safe_load((ROOT / "tests/data/worked-examples.yaml").read_text(encoding="utf-8"))
COMMAND = [sys.executable, "-m", "grader"]
HEAD = "id: trial\ntitle: Проба\n"


def problem_text(body):
    """`body` with the keys that every problem needs; its own first line is line 3."""
    body = dedent(body).strip("\n")
    return f"{HEAD}{body}\n" + ("" if "statement:" in body else "statement: Условие.\n")


def problem_from(body):
    return load_problem(parse_yaml(problem_text(body), "trial.yaml"))


def marks_for(problem, answers, given=None, rules=None):
    problem = BANK.problem(problem) if isinstance(problem, str) else problem
    [variant] = seeded_variants(problem, 1, typed=given)
    return mark_variants([variant], [{step: Typed(text) for step, text in answers.items()}], rules or Rules())[0]


def sbornik(*arguments):
    """Run a command in this process and return its output. An InputError propagates."""
    result = CliRunner().invoke(app, [str(argument) for argument in arguments], catch_exceptions=False)
    assert result.exit_code == 0, result.output
    return [json.loads(line) for line in result.stdout.splitlines()] if "--json" in arguments else result.output


def spawned(*arguments, **options):
    return subprocess.run([*COMMAND, *map(str, arguments)], capture_output=True, timeout=300, **options)


def number_of(value):
    return complex(value["re"], value["im"]) if isinstance(value, dict) else complex(value)


class Classroom:
    """A course folder with an assignment and a simulated class, driven through the command line."""

    def __init__(self, folder, problems, size=4, **settings):
        self.folder, self.run = folder, folder / "run"
        self.assignment, self.roster = folder / "a.yaml", folder / "roster.csv"
        (folder / "problems").mkdir(parents=True, exist_ok=True)
        self.assign(problems, **settings)
        self.enrol([f"{number:06}" for number in range(1, size + 1)])

    def assign(self, problems, **settings):
        content = {"id": "trial", "title": "Проба", "problems": problems} | settings
        self.assignment.write_text(yaml.safe_dump(content, allow_unicode=True), encoding="utf-8")

    def write_problem(self, body):
        (self.folder / "problems/own.yaml").write_text(problem_text(body), encoding="utf-8")

    def enrol(self, students):
        self.students = students
        self.table(self.roster.name, ["Фак. №", "Име"], [[one, f"Студент {one.lstrip('0')}"] for one in students])

    def table(self, name, header, rows):
        with (self.folder / name).open("w", encoding="utf-8-sig", newline="") as file:
            csv.writer(file, delimiter=";").writerows([header, *rows])
        return self.folder / name

    def build_arguments(self):
        return ["build", self.assignment, "--roster", self.roster, "-o", self.run]

    def build(self, *flags):
        return sbornik(*self.build_arguments(), "--no-pdf", *flags)

    def key(self):
        return sbornik("key", self.run, "--json")

    def answer_table(self, answers, name="answers.csv"):
        labels = sorted({label for own in answers.values() for label in own})
        rows = [[student, *(own.get(label, "") for label in labels)] for student, own in answers.items()]
        return self.table(name, ["Фак. №", *labels], rows)

    def grade(self, answers=None, name="answers.csv"):
        files = [self.answer_table(answers, name)] if answers else []
        return {row["student"]: row for row in sbornik("grade", self.run, *files, "--no-pdf", "--json")}
