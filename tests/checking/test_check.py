import json

import pytest

from grader.checking.problem import check_problem
from grader.variants.setting import seeded_variants
from tests.support import BANK, problem_from, problem_text, spawned

GIVEN = """given:
  f: {from: 50, to: 900, unit: MHz}
  R: {from: 10, to: 300, unit: Ω}
statement: Дадени са {{ f }} и {{ R }}.
"""


def findings(body):
    return check_problem(problem_from(body), 0.02).findings


@pytest.mark.parametrize("problem_id", BANK.paths)
def test_the_bank_passes_without_a_warning(problem_id):
    problem = BANK.problem(problem_id)
    assert [str(finding.error) for finding in check_problem(problem, 0.02).findings] == []
    assert (problem.id, problem.topic) == (problem_id, BANK.paths[problem_id].parent.name)
    assert problem.is_concept == problem_id.startswith("concept-")
    assert any(step.mistakes for step in problem.asked)


@pytest.mark.parametrize(
    ("step", "code"),
    [
        ("formula: c * f, unit: m", "units"),
        ("formula: c / f + R, unit: m", "units"),
        ("formula: c / f / 1e6", "units"),
        ("formula: -c / f, unit: m", "physical"),
        ("formula: j * R - R, unit: Ω", "physical"),
        ("formula: 'R / floor(R / (R + 50) * 2)', unit: Ω", "infinite"),
        ("formula: c / f, unit: m, mistakes: {same: {formula: 1.01 * c / f, say: Не.}}", "mistake"),
        ("formula: c / f, unit: m, also: [2 * c / f]", "route"),
        ("formula: 50 + R / 1000, unit: Ω", "variety"),
        ("formula: c / f, unit: m, say: '$\\nonsense{x}$'", "invalid"),
    ],
)
def test_faults(step, code):
    assert {one.code for one in findings(f"{GIVEN}steps: {{y: {{ask: у, {step}}}}}") if one.is_fault} == {code}


def test_a_given_that_is_not_printed():
    [finding] = findings(GIVEN.replace("{{ f }}", "{{ f.symbol }}") + "steps: {y: {ask: у, formula: c / f, unit: m}}")
    assert "Put {{ f }} in the statement" in str(finding.error)


def test_long_lines_are_unfair_and_the_share_is_reported():
    steps = "steps: {beta: {formula: 2 * pi * f / c, unit: 1/m}, X: {formula: R * tan(beta * l), unit: Ω, ask: Х}}"
    body = GIVEN.replace("statement: ", "  l: {from: 20, to: 90, step: 0.1, unit: m}\nstatement: И {{ l }}. ") + steps
    report = check_problem(problem_from(body), 0.02)
    assert "fairness" in {finding.code for finding in report.findings if finding.is_fault}
    assert report.rejected["rounding"] > 0.75


def test_the_failing_seed_shows_the_fault():
    body = GIVEN + "expect: [y > 0.4]\nsteps: {y: {ask: у, formula: c / f, unit: m}}"
    [finding] = findings(body)
    assert seeded_variants(problem_from(body), finding.seed)[0].values["y"].real <= 0.4


def test_the_command_goes_on_after_a_broken_file_and_exits_1(tmp_path):
    (tmp_path / "bad.yaml").write_text(problem_text("steps: 5"), encoding="utf-8")
    (tmp_path / "a.yaml").write_text("id: a\ntitle: А\nproblems: [reflection-at-load]", encoding="utf-8")
    done = spawned("check", "bad.yaml", "a.yaml", "--json", cwd=tmp_path)
    reports = [json.loads(line) for line in done.stdout.splitlines()]
    assert done.returncode == 1
    assert [(one["subject"], one["passes"]) for one in reports] == [
        ("bad.yaml", False),
        ("reflection-at-load", True),
        ("a.yaml", True),
    ]
