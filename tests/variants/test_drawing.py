import math
from decimal import ROUND_HALF_UP, Context

import numpy as np
import pytest

from grader.errors import InputError
from grader.variants.drawing import Ticket, draw_variants
from grader.variants.rounding import significant
from grader.variants.setting import seeded_variants
from tests.support import BANK, WORKED_EXAMPLES, number_of, problem_from


def drawn(problem, students, issued=()):
    variants = draw_variants(problem, [Ticket("secret", str(one)) for one in students], 0.02, issued)
    return [variant.given for variant in variants]


@pytest.mark.parametrize("case", WORKED_EXAMPLES, ids=lambda case: case["problem"])
def test_keys_of_the_worked_examples(case):
    [variant] = seeded_variants(BANK.problem(case["problem"]), 1, typed=case["given"])
    for step, exact in case["exact"].items():
        assert variant.values[step] == pytest.approx(number_of(exact), rel=1e-6)


def test_a_draw_does_not_depend_on_the_rest_of_the_class():
    problem = BANK.problem("two-lines-in-cascade")
    assert drawn(problem, range(60))[17] == drawn(problem, [17])[0]


def test_everyone_differs_until_the_variants_run_out():
    problem = problem_from("given: {x: {from: 1, to: 60}}\nrequire: [x <= 50]\nsteps: {y: {formula: x, ask: у}}")
    first = drawn(problem, range(45))
    assert len({given["x"] for given in first + drawn(problem, range(45, 50), first)}) == 50
    assert {given["x"] for given in drawn(problem, range(80))} == set(range(1, 51))


def by_hand(number, digits):
    return float(Context(digits, ROUND_HALF_UP).create_decimal(repr(number)))


def test_rounding_takes_halves_up():
    numbers = [2.675, -2.675, 0.0012345, 999.5, 1000, 1e-10, 0.0]
    assert list(significant(np.array(numbers), 3)) == pytest.approx([by_hand(one, 3) for one in numbers], rel=1e-12)


LONG_STUB = """
    given: {f: {from: 50, to: 150, unit: MHz}, eps: {from: 1.2, to: 3, step: 0.1}, l: {from: 1, to: %s, unit: m}}
    steps:
      v: {formula: c / sqrt(eps)}
      lam: {formula: v / f}
      beta: {formula: 2 * pi / lam}
      X: {formula: 50 * tan(beta * l), ask: X}
"""


@pytest.mark.parametrize("longest", [20, 300])
def test_four_digits_land_well_inside_the_tolerance(longest):
    for variant in seeded_variants(problem_from(LONG_STUB % longest), 1, 100):
        f, eps, length = (variant.values[name].real for name in ("f", "eps", "l"))
        beta = by_hand(2 * math.pi / by_hand(by_hand(3e8 / math.sqrt(eps), 4) / f, 4), 4)
        assert 50 * math.tan(beta * length) == pytest.approx(variant.values["X"], rel=0.0106)


@pytest.mark.parametrize(
    ("rest", "clue"),
    [
        ("require:\n  - x > 0\n  - x > 99\nsteps: {y: {formula: x, ask: у}}", r"line 6 \(require\).*satisfies this"),
        ("require: [x > 5, x < 4]\nsteps: {y: {formula: x, ask: у}}", "together"),
        ("steps: {y: {formula: (x - x) / 0, ask: у}}", "no value"),
        ("steps: {a: {formula: 1 + x / 7e6}, y: {formula: a - 1, ask: у}}", "calculator"),
    ],
)
def test_a_problem_without_variants_says_why(rest, clue):
    with pytest.raises(InputError, match=clue):
        drawn(problem_from("given: {x: {from: 1, to: 9}}\n" + rest), [1])


def test_a_computed_given_is_used_as_printed():
    problem = problem_from("given: {x: 2, m: {formula: sqrt(x), digits: 3}}\nsteps: {y: {formula: m * m, ask: у}}")
    assert seeded_variants(problem, 1)[0].values["y"] == pytest.approx(1.41**2)


def test_set_keeps_the_seeds_other_givens_and_skips_require():
    problem = BANK.problem("reflection-at-load")
    [plain], [matched] = (seeded_variants(problem, 5, typed=typed) for typed in ({}, {"Z_T": "0,001 kΩ"}))
    assert (matched.values["Z_C"], matched.values["Z_T"]) == (plain.values["Z_C"], 1)
    assert seeded_variants(problem, 5, 50)[0].given == plain.given


def test_options_come_in_every_order():
    problem = problem_from("steps: {q: {formula: b, ask: Кое?, options: {a: А, b: Б, d: Д}}}")
    assert len({tuple(variant.orders["q"]) for variant in seeded_variants(problem, 1, 60)}) == 6
