"""The examples of the authoring reference, in both languages, run as a reader would run them."""

import re
import shlex

import pytest

from grader.bank.problem_schema import ProblemSchema, StepSchema
from grader.formulas.constants import CONSTANTS
from grader.formulas.functions import FUNCTIONS
from grader.physics.lines import LINE_FUNCTIONS
from grader.variants.setting import seeded_variants
from tests.support import ROOT, problem_from, sbornik

PAGES = {name: (ROOT / "docs" / name).read_text(encoding="utf-8") for name in ("authoring.md", "authoring.bg.md")}


def problems_in(page):
    return re.findall(r"```yaml\n(id: (.*?)\n.*?)```", page, re.DOTALL)


def values_in(page):
    return re.findall(r"\| `([^`]*\(.*?)` \| `([-+.\dej]+)` \|\n", page)


@pytest.fixture(params=PAGES)
def page(request):
    return PAGES[request.param]


@pytest.fixture
def course(page, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    sbornik("init", ".")
    for text, name in problems_in(page):
        (tmp_path / "problems" / f"{name}.yaml").write_text(text, encoding="utf-8")


def test_every_problem_passes_the_check(page, course):
    reports = sbornik("check", *(name for _, name in problems_in(page)), "--json")
    assert [report["findings"] for report in reports] == [[]] * page.count("```yaml")


def test_the_tutorial(page, course):
    output = "".join(sbornik(*shlex.split(line)) for line in re.findall(r"^\$ sbornik (.*)", page, re.MULTILINE))
    mistake = re.search(r"mistakes:\n +([\w-]+):", page)[1]
    assert all(text in output for text in ("= 100 Ω", "= 50 cm", f"mistake ({mistake})", "1 of 1 pass"))


@pytest.mark.parametrize(("formula", "value"), sorted({pair for page in PAGES.values() for pair in values_in(page)}))
def test_the_values_in_the_tables(formula, value):
    [variant] = seeded_variants(problem_from(f"steps: {{y: {{formula: '{formula}', ask: у}}}}"), 1)
    assert variant.values["y"] == pytest.approx(complex(value), rel=1e-5)


def test_every_function_has_an_example(page):
    called = set(re.findall(r"(\w+)\(", " ".join(formula for formula, _ in values_in(page))))
    assert called == FUNCTIONS.keys() | LINE_FUNCTIONS.keys() | {"sum"}
    assert all(f"`{name}`" in page for name in CONSTANTS)


def test_every_key_is_described(page):
    assert [key for key in (*ProblemSchema.model_fields, *StepSchema.model_fields) if f"`{key}" not in page] == []
