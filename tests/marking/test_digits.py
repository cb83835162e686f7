import random
from fractions import Fraction

import pytest

from grader.classroom import Typed
from grader.marking.digits import holds_key_digits
from grader.marking.marker import mark_variants
from grader.marking.marks import Rules
from grader.marking.results import Part
from grader.variants.setting import seeded_variants
from grader.variants.sheet import Task
from tests.support import BANK, marks_for, problem_from


def flagged(formula, unit, texts):
    problem = problem_from(f"steps: {{y: {{formula: '{formula}', unit: '{unit}', ask: у}}}}")
    [variant] = seeded_variants(problem, 1)
    task = Task(1, variant, {"y": Fraction(1)})
    marks = mark_variants([variant] * len(texts), [{"y": Typed(text)} for text in texts], Rules())
    parts = (
        Part("1а", task, problem.steps["y"], one["y"].text, one["y"], Fraction(), Fraction(), None) for one in marks
    )
    return [part.typed for part in parts if holds_key_digits(part)]


@pytest.mark.parametrize(
    ("formula", "unit", "suspect", "plain"),
    [
        ("38.3 - 166j", "Ω", ["38,3-166", "170,4*77", "166-j38,3", "170,4+j283"], ["38,3+j166", "38,3-j100", "40-j90"]),
        ("2.4537", "", ["245", "24,54", "1/2,45", "2,45*3"], ["2,45", "-2,45", "2,6", "25", "не знам", ""]),
        ("38.3 - 166j", "Ω", ["38,3+j166 (капацитивен)", "38,3+j166 -77°"], ["Zвх = 38,3+j166 ома", "170,4∠77°"]),
        ("38.3 - 166j", "Ω", [], ["38,3+j166 = 170,4∠77°", "получих 170,4 под ъгъл 77°", "40+j90 (капацитивен)"]),
        ("-1240", "var", ["1240 отдадена"], ["1240", "1,24e3", "1,24·10³ var", "1,24 kvar"]),
        ("3.62", "", ["3/62", "3:62"], ["3/26"]),
        ("0.62", "", ["0,62∠-47,5°"], ["6,2", "0,7"]),
        ("1.98e8", "m/s", ["1,98*10/8", "1,98*10^7"], ["3*10^8", "1,98e5"]),
        ("50", "Ω", [], ["5", "500", "100/50", "10"]),
        ("0.1234", "dBm", ["-20,91", "123,4"], ["17"]),
        ("0", "", [], ["1", "10"]),
        ("inf", "", [], ["1000"]),
    ],
)
def test_only_an_unexplained_wrong_answer_with_the_keys_digits_is_flagged(formula, unit, suspect, plain):
    assert flagged(formula, unit, suspect + plain) == suspect


def test_a_misread_answer_that_comes_out_impossible_is_flagged():
    marks = marks_for("loaded-lossless-line", {"SWR": "2,618*10^-1"}, {"Z_C": "50", "Z_T": "50+j50"})
    [variant] = seeded_variants(BANK.problem("loaded-lossless-line"), 1, typed={"Z_C": "50", "Z_T": "50+j50"})
    mark, task = marks["SWR"], Task(1, variant, {"SWR": Fraction(1)})
    assert mark.breach
    assert holds_key_digits(
        Part("1а", task, variant.problem.steps["SWR"], mark.text, mark, Fraction(), Fraction(), None)
    )


@pytest.mark.parametrize("formula", ["2.4537", "873.2", "38.3 - 166j"])
def test_under_one_in_a_hundred_random_wrong_answers_is_flagged(formula):
    chance = random.Random(1)
    numbers = [[f"{10 ** chance.uniform(-1, 3):.4g}" for _ in range(1 + ("j" in formula))] for _ in range(1000)]
    assert len(flagged(formula, "Ω", ["-j".join(one) for one in numbers])) < 10
