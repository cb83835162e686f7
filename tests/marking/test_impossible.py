"""An impossible value is named as such."""

from fractions import Fraction

import pytest

from grader.classroom import Typed
from grader.files.course import Course
from grader.files.wording import wording
from grader.marking.marker import mark_variants
from grader.marking.marks import Rules
from grader.variants.physical_ranges import Breach
from grader.variants.setting import seeded_variants
from tests.support import marks_for, problem_from, sbornik

LINE = {"Z_C": "50", "Z_T": "120+j90", "l": "23", "lam": "41,5"}
THOUSANDFOLD = {"Gamma_T": "592,7∠24,23°", "Gamma_in": "592,7∠-14,8°"}  # the key's Γ without its "0,"


def problem_of(name, formula, unit, more=""):
    return problem_from(f"steps: {{{name}: {{formula: '{formula}', unit: '{unit}', ask: у}}}}\n{more}")


@pytest.mark.parametrize(
    ("name", "formula", "unit", "text", "mistake"),
    [
        ("Gamma", "0.4", "", "557", "impossible"),
        ("SWR", "3", "", "0,7", "impossible"),
        ("beta", "2", "rad/m", "-0,3", "impossible"),
        ("l", "2", "m", "-7", "impossible"),
        ("Z_C", "50", "Ω", "-31", "impossible"),
        ("v", "2e8", "m/s", "4,1e8", "impossible"),
        ("eta", "0.8", "%", "130 %", "impossible"),
        ("P", "3", "W", "-8", "impossible"),
        ("beta", "2", "rad/m", "-2", "sign"),
        ("v", "2e8", "m/s", "3e8", None),
        ("X_L", "50", "Ω", "-31", None),
        ("v", "4e8", "m/s", "5e8", None),  # as the key is, in a waveguide
    ],
)
def test_an_impossible_value_is_named_unless_a_mistake_explains_it(name, formula, unit, text, mistake):
    mark = marks_for(problem_of(name, formula, unit), {name: text})[name]
    assert (mark.verdict, mark.mistake, mark.credit, bool(mark.breach)) == ("wrong", mistake, 0, bool(mistake))


def test_expect_takes_over_from_the_ranges():
    assert marks_for(problem_of("x", "2", "m", "expect: [x > -9]"), {"x": "-7"})["x"].mistake is None


def test_a_complex_line_may_reflect_more_than_one_whoever_else_is_marked():
    problem = problem_from("given: {Z_C: {value: 50, unit: Ω}}\nsteps: {Gamma: {formula: 20 / Z_C, ask: г}}")
    variants = [seeded_variants(problem, 1, typed={"Z_C": text})[0] for text in ("50", "50-j20")]
    marks = mark_variants(variants, [{"Gamma": Typed("1,1")}] * 2, Rules())
    assert [one["Gamma"].mistake for one in marks] == ["impossible", None]


@pytest.mark.parametrize(("credits", "credit"), [({}, 0.5), ({"impossible": Fraction(0)}, 0)])
def test_an_impossible_result_of_right_work_keeps_its_credit_but_is_not_called_carried(credits, credit):
    marks = marks_for("loaded-lossless-line", THOUSANDFOLD, LINE, Rules(credits=credits))
    told = [(marks[step].verdict, marks[step].mistake, marks[step].credit) for step in THOUSANDFOLD]
    assert told == [("wrong", "impossible", 0), ("wrong", "impossible", credit)]


def test_feedback_says_why_and_does_not_praise():
    flags = [f"--set={name}={text}" for name, text in LINE.items()]
    flags += [f"--answer={name}={text}" for name, text in (THOUSANDFOLD | {"beta": "-0,1514"}).items()]
    told = sbornik("mark", "loaded-lossless-line", *flags)
    assert told.count("физически невъзможна") == 3
    assert "Знакът на резултата е обратен. Такава" in told
    assert "Пресмятането е вярно" not in told


def test_every_breach_is_worded():
    assert set(wording(Course(), "marking")["impossible"]) == set(Breach)
