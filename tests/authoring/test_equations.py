"""Equations, linear systems and sums."""

import math

import numpy as np
import pytest

from grader.checking.problem import check_problem
from grader.errors import InputError
from grader.variants.setting import seeded_variants
from tests.support import marks_for, problem_from

MESHES = """
given:
  E: {from: 10, to: 50, unit: V}
  Z_1: {re: {from: 10, to: 90}, im: {from: -40, to: 40}, unit: Ω}
  Z_2: {re: {from: 10, to: 90}, im: {from: -40, to: 40}, unit: Ω}
  Z_3: {re: {from: 10, to: 90}, im: {from: -40, to: 40}, unit: Ω}
statement: '{{ E }}, {{ Z_1 }}, {{ Z_2 }}, {{ Z_3 }}'
steps:
  I_1: {solve: Z_1 * I_1 + Z_3 * (I_1 - I_2) == E, unit: A, ask: първия ток}
  I_2: {solve: I_2 * (Z_2 + Z_3) = Z_3 * I_1, unit: A, ask: втория ток}
"""


def value(step, given="{g: 30}", name="w"):
    return seeded_variants(problem_from(f"given: {given}\nsteps:\n  {step}"), 1, typed={"g": "30"})[0].values[name]


@pytest.mark.parametrize(
    ("equation", "between", "root"),
    [
        ("w**3 + w == g", "[0, 10]", 3),
        ("w**3 + w == g", "[3, 10]", 3),
        ("w**3 + w == g", "[-60, 3]", 3),
        ("w == g", "[0, 63]", 30),
        ("1 / w == g", "[0, 10]", 1 / 30),
        ("ln(w) == -g / 10", "[0, 10]", math.exp(-3)),
        ("sqrt(w) == g", "[1e-6, 1e9]", 900),
        ("tan(w) == -g", "[0.1, 3]", math.pi - math.atan(30)),
        ("tan(w) == w", "[2, 6]", 4.493409457909064),
        ("j * w == j * g", "[0, 100]", 30),
        ("abs(w + 18j) == g", "[0, g]", 24),
        ("cos(w) == 0.5", "[0, pi]", math.pi / 3),
        ("(w if w < 5 else w**2) == g", "[0, 10]", math.sqrt(30)),
    ],
)
def test_the_one_root_in_the_range_is_found(equation, between, root):
    assert value(f"w: {{solve: '{equation}', between: {between}, ask: x}}") == pytest.approx(root, rel=1e-10)


@pytest.mark.parametrize("equation", ["w**2 == -g", "(w - 1) * (w - 2) == 0", "1 / (w - 3.3) == 0", "floor(w) == 2.5"])
def test_no_root_or_several_are_refused(equation):
    with pytest.raises(InputError, match=r"steps\.w\.between.*no root in this range, or several"):
        value(f"w: {{solve: '{equation}', between: [0, 10], ask: x}}")


def test_the_range_is_in_the_steps_unit_and_the_equation_may_use_later_steps():
    steps = "w: {solve: area == g * 1e-6, between: [1, 9], unit: mm, ask: x}\n  area: {formula: w**2}"
    assert value(steps) == pytest.approx(math.sqrt(30) * 1e-3)


def test_a_root_is_followed_through():
    problem = problem_from("""
        given: {g: 15}
        steps:
          a: {formula: 2 * g, ask: x}
          w: {solve: w**3 + w == a, between: [0, 10], ask: y}""")
    assert marks_for(problem, {"a": "45,2", "w": "3,469"})["w"].verdict == "carried"


def test_a_complex_system_agrees_with_lapack():
    for variant in seeded_variants(problem_from(MESHES), 1, 20):
        e, z_1, z_2, z_3 = variant.given.values()
        currents = np.linalg.solve([[z_1 + z_3, -z_3], [-z_3, z_2 + z_3]], [e, 0])
        assert [variant.values["I_1"], variant.values["I_2"]] == pytest.approx(list(currents))
    assert check_problem(problem_from(MESHES), 0.02).findings == []


def test_three_unknowns_and_one():
    steps = """x: {solve: x + y + z == g / 5, ask: x}
  y: {solve: 2 * y + 5 * z == -4}
  z: {solve: 2 * x + 5 * y - z == 27}
  w: {solve: (w - x) / 2 == -w + y}"""
    assert [value(steps, name=name) for name in "xyzw"] == pytest.approx([5, 3, -2, 11 / 3])


def test_putting_a_wrong_unknown_into_either_equation_is_carried():
    given = {"E": "30", "Z_1": "10", "Z_2": "20", "Z_3": "40"}  # I_1 = 1,286 A
    for second in ("1,16", "1,425"):
        assert marks_for(problem_from(MESHES), {"I_1": "1,74", "I_2": second}, given)["I_2"].verdict == "carried"


@pytest.mark.parametrize(
    ("formula", "total"),
    [
        ("sum(k, k, 1, g)", 465),
        ("sum(0.5**k, k, 0, 3)", 1.875),
        ("sum(g, k, 1, 0)", 0),
        ("sum(k if k > 2 else 0, k, 1, 4) + sum(j**n, n, 1, 2)", 6 + 1j),
    ],
)
def test_sums(formula, total):
    assert value(f"w: {{formula: '{formula}', ask: x}}") == pytest.approx(total)


@pytest.mark.parametrize(
    ("step", "fault"),
    [
        ("solve: w**2 == g", "not linear in w. Add 'between"),
        ("solve: w + g", "is not an equation"),
        ("solve: g == 30", "does not hold 'w'"),
        ("solve: w == g, between: [5, 1]", "is not a range"),
        ("solve: w == g, formula: g", "both 'solve' and 'formula'"),
        ("formula: g, between: [0, 1]", "needs 'solve'"),
        ("solve: w - w == 0", "no single solution"),
        ("formula: 'sum(g, g, 1, 2)'", "counter k is no given"),
        ("formula: 'sum(k for k in range(3))'", r"Write sum\(term"),
        ("formula: 'sum(sum(n, n, 1, k), k, 1, 2)'", "inside a sum"),
        ("formula: 'sum(k, k, 1, 1e9)'", "has no value"),
    ],
)
def test_faults(step, fault):
    with pytest.raises(InputError, match=fault):
        value(f"w: {{{step}, ask: x}}")


def test_check_compares_the_units_of_an_equations_sides():
    problem = problem_from("""
        given: {R: {from: 11, to: 99, step: 0.01, unit: Ω}}
        statement: '{{ R }}'
        steps:
          w: {solve: w**3 == R, between: [0, 10], unit: m, ask: x}""")
    assert [(one.code, one.is_fault) for one in check_problem(problem, 0.02).findings] == [("units", True)]
