"""The examples of docs/authoring.md, run as a reader would run them."""

import re
import shlex

import pytest

from grader.formulas.constants import CONSTANTS
from grader.formulas.functions import FUNCTIONS
from grader.physics.lines import LINE_FUNCTIONS
from grader.variants.setting import seeded_variants
from tests.support import ROOT, problem_from, sbornik

PAGE = (ROOT / "docs/authoring.md").read_text(encoding="utf-8")
PROBLEMS = re.findall(r"```yaml\n(id: (.*?)\n.*?)```", PAGE, re.DOTALL)
VALUES = re.findall(r"\| `([^`]*\(.*?)` \| `([-+.\dej]+)` \|\n", PAGE)


@pytest.fixture
def course(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    sbornik("init", ".")
    for text, name in PROBLEMS:
        (tmp_path / "problems" / f"{name}.yaml").write_text(text, encoding="utf-8")


def test_every_problem_passes_the_check(course):
    reports = sbornik("check", *(name for _, name in PROBLEMS), "--json")
    assert [report["findings"] for report in reports] == [[]] * PAGE.count("```yaml")


def test_the_tutorial(course):
    output = "".join(sbornik(*shlex.split(line)) for line in re.findall(r"^\$ sbornik (.*)", PAGE, re.MULTILINE))
    assert all(text in output for text in ("= 100 Ω", "= 50 cm", "mistake (free-space)", "1 of 1 pass"))


@pytest.mark.parametrize(("formula", "value"), VALUES)
def test_the_values_in_the_tables(formula, value):
    [variant] = seeded_variants(problem_from(f"steps: {{y: {{formula: '{formula}', ask: у}}}}"), 1)
    assert variant.values["y"] == pytest.approx(complex(value), rel=1e-5)


def test_every_function_has_an_example():
    called = set(re.findall(r"(\w+)\(", " ".join(formula for formula, _ in VALUES)))
    assert called == FUNCTIONS.keys() | LINE_FUNCTIONS.keys() | {"sum"}
    assert all(f"`{name}`" in PAGE for name in CONSTANTS)
