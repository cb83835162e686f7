"""The lines of a worked solution. Expected numbers are from the lecture notes' example, or from a pocket calculator."""

import pytest

from grader.files.course import Course
from grader.presentation.presented import present
from grader.presentation.rules import needs_neper
from grader.presentation.terminal import as_text
from grader.variants.setting import seeded_variants
from grader.variants.sheet import Task
from tests.presentation.support import presented
from tests.support import BANK


def lines(shown):
    return [line.strip() for line in as_text(shown, solution=True).partition("Решение:\n")[2].split("\n")]


def solution(steps, given="{}"):
    return lines(presented(f"given: {given}\nstatement: x\nsteps: {{{steps}}}"))


def test_the_angle_its_tangent_and_the_quotient_are_shown():
    given = {"Z_C": "100", "Z_T": "10+j10", "l": "100", "lam": "55"}
    [variant] = seeded_variants(BANK.problem("loaded-lossless-line"), 1, typed=given)
    text = "\n".join(lines(present(Task.alone(variant), Course())))
    assert "= 11,4" in text and " rad = 654,5" in text and " rad) = −2,1" in text
    assert "100·((10 − j209" in text or "100·(10 − j209" in text
    assert "e^(−j2βl) = e^(−j22,8" in text and "°)·e^(j130,9°)" in text


def test_each_part_opens_with_its_question_and_then_what_prepares_it():
    steps = (
        "k: {formula: 2, say: Удвояваме.}, m: {formula: 3}, a: {formula: m + 1, ask: а}, b: {formula: k * a, ask: б}"
    )
    assert solution(steps) == [
        *("а) Определяме а:", "m = 3", "a = m + 1 = 3 + 1 = 4"),
        *("б) Определяме б:", "Удвояваме.", "k = 2", "b = ka = 2·4 = 8"),
    ]


def test_a_sum_of_phasors_is_added_in_parts_and_then_turned():
    given = "{a: {abs: 2, arg: 30}, b: {abs: 1, arg: -45}}"
    assert solution("y: {formula: a + b, form: polar, ask: у}", given)[1] == (
        "y = a + b = 2e^(j30°) + 1e^(−j45°) = 1,732 + j1 + 0,7071 − j0,7071 = 2,439 + j0,2929 = 2,457e^(j6,847°)"
    )


@pytest.mark.parametrize(
    ("value", "unit", "printed"),
    [
        ("5.2881", "mW", "5,288 W"),
        ("0.52881", "mW", "0,5288 W = 528,8 mW"),
        ("0.13101", "", "0,1310"),
        ("0.25", "", "0,25"),
    ],
)
def test_prefixes_and_digits(value, unit, printed):
    assert solution(f"P: {{formula: a, unit: '{unit}', ask: у}}", f"{{a: {value}}}")[1] == f"P = a = {printed}"


def test_an_equation():
    assert solution("w: {solve: w**3 + w == g, between: [0, 10], ask: корена}", "{g: 30}")[1:] == [
        *("w³ + w = g", "w³ + w = 30"),
        "Решаваме уравнението числено, с последователни опити в интервала от 0 до 10:",
        *("w = 3", "Проверка:", "3³ + 3 ≈ 30"),
    ]


def test_the_other_sign_of_a_root():
    shown = solution("x: {solve: cos(x) == x**2, between: [0, 1], alternatives: [-x], ask: корена}")
    assert "cos(0,8241 rad) ≈ 0,6792" in shown and shown[-1] == "x = −0,82413 = −0,8241"


def test_one_unknown_is_rearranged_without_double_signs():
    assert solution("u: {solve: (g - u) / 2 == u / 4, ask: у}", "{g: 3}")[2].startswith("u = (g/2)/(1/2 + 1/4) =")


def test_a_system():
    shown = solution("x: {solve: 2 * x + y == g, ask: х}, y: {solve: x - 3 * y == -1, ask: у}", "{g: 12}")
    assert shown[1:4] == ["Съставяме системата:", "2x + y = g", "x − 3y = −1"]
    assert {"Δ = |2, 1; 1, −3| = −7", "Δ₁ = |12, 1; −1, −3| = −35", "y = Δ₂/Δ = (−14)/(−7) = 2"} <= set(shown)


def test_a_sum_is_written_out():
    assert solution("s: {formula: 'sum(q**k, k, 1, 3)', ask: у}", "{q: 2}")[1].endswith(
        "= 2¹ + 2² + 2³ = 2 + 4 + 8 = 14"
    )
    assert solution("s: {formula: 'sum(k, k, 1, 100)', ask: у}")[1].endswith("= 1 + 2 + … + 100 = 5050")


def test_another_solution_has_only_the_steps_that_differ():
    steps = "r: {formula: 3}, a: {formula: r, alternatives: [-r], ask: а}, b: {formula: a + 1, ask: б}"
    shown = solution(steps)
    assert shown[shown.index("Друго вярно решение") + 1 :] == [
        *("а) Определяме а:", "a = −r = −3", "б) Определяме б:", "b = a + 1 = −3 + 1 = −2")
    ]


def test_the_bank_tags_what_needs_levels_and_leaves_the_neper_to_the_sheet():
    for problem in map(BANK.problem, BANK.paths):
        units = {one.unit.counts for one in (*problem.given.values(), *problem.asked)}
        assert ("decibels" in problem.tags) == bool(units & {"neper", "decibel"}), problem.id
    assert needs_neper([BANK.problem("matched-line")]) and not needs_neper([BANK.problem("reflection-at-load")])
