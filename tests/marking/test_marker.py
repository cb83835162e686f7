import cmath
import math
import random
from fractions import Fraction

import pytest
import yaml

from grader.classroom import Typed
from grader.marking.answers import StepAnswers
from grader.marking.follow_through import follow_through
from grader.marking.marker import mark_variants
from grader.marking.marks import Rules
from grader.variants.setting import seeded_variants
from grader.variants.solving import columns
from tests.support import BANK, ROOT, WORKED_EXAMPLES, marks_for, problem_from

TYPED = yaml.safe_load(next((ROOT / "tests").rglob("typed-answers.yaml")).read_text(encoding="utf-8"))
LINE = {"Z_C": "100", "Z_T": "10+j10", "l": "100", "lam": "55"}
CASCADE = next(case["given"] for case in WORKED_EXAMPLES if case["problem"] == "two-lines-in-cascade")


def one_step(formula, unit="", extra=""):
    return problem_from(f"steps: {{y: {{formula: '{formula}', unit: '{unit}', ask: у, {extra}}}}}")


def verdicts(problem, answers, given=None):
    marks = marks_for(problem, answers, given)
    return [marks[step].verdict for step in answers]


def typed(value):
    return f"{value.real:.5g}{value.imag:+.5g}j"


@pytest.mark.parametrize("case", WORKED_EXAMPLES, ids=lambda case: case["problem"])
def test_the_solutions_of_the_lectures_earn_full_points(case):
    assert set(verdicts(case["problem"], case["as_in_notes"], case["given"])) == {"correct"}


@pytest.mark.parametrize("group", TYPED, ids=lambda group: str(group["formula"]))
def test_answers_as_students_type_them(group):
    problem = one_step(group["formula"], group.get("unit", ""))
    for verdict in ("correct", "wrong", "unreadable"):
        for text in group.get(verdict, []):
            assert verdicts(problem, {"y": text}) == [verdict], text


@pytest.mark.parametrize(
    ("formula", "unit", "extra", "right", "wrong"),
    [
        ("-pi / 6", "°", "", ["-30", "330°", "-0,5236", "5,76 rad", "-390"], ["30", "-30 rad", "-31"]),
        ("pi", "°", "", ["180", "-180", "-177"], ["-175", "0"]),
        ("0", "°", "", ["0", "360°"], ["1"]),
        ("0", "°", "tolerance: 2", ["-2", "358"], ["2,1°"]),
        ("100", "V", "tolerance: 5%", ["95", "105"], ["94,9"]),
        ("0.001", "mV", "tolerance: 0.5", ["1,5", "0,5"], ["1,6"]),
        ("0.85", "%", "", ["85", "85 %", "0,85"], ["0,85 %", "8,5"]),
        ("20 * log10(10)", "dB", "", ["20", "20 dB", "2,303 Np"], ["20 Np"]),
    ],
)
def test_tolerances(formula, unit, extra, right, wrong):
    problem = one_step(formula, unit, extra)
    assert {text: verdicts(problem, {"y": text})[0] for text in right + wrong} == dict.fromkeys(
        right, "correct"
    ) | dict.fromkeys(wrong, "wrong")


def test_a_reactance_may_be_written_with_its_j():
    problem = problem_from("steps: {X_L: {formula: 70, unit: Ω, ask: х}, R: {formula: 70, unit: Ω, ask: р}}")
    assert verdicts(problem, {"X_L": "j70", "R": "j70"}) == ["correct", "wrong"]
    assert verdicts(problem, {"X_L": "-j70"}) == ["wrong"]


def test_a_wrong_answer_is_carried_across_steps_that_are_not_asked():
    z_in2 = 100j * math.tan(2.5 * 20)
    load, t = 7 + 5j + z_in2, math.tan(3.10649 * 10)
    z_in = 50 * (load + 50j * t) / (50 + 1j * load * t)
    answers = {
        "beta_2": "2,5",
        "Z_in2": typed(z_in2),
        "Z_in": typed(z_in),
        "P": str(25e3 * z_in.real / abs(50 + z_in) ** 2),
    }
    marks = marks_for("two-lines-in-cascade", answers, CASCADE)
    assert [(marks[step].verdict, marks[step].credit) for step in answers] == [("wrong", 0), *[("carried", 0.5)] * 3]
    assert marks["I"].verdict == "blank"


def test_a_slip_of_the_pen_costs_only_its_own_answer():
    assert verdicts("two-lines-in-cascade", {"beta_2": "2,69", "Z_in2": "-j48,5"}, CASCADE) == ["wrong", "correct"]


def test_a_rounded_value_here_and_the_exact_one_there():
    problem = problem_from("""
        given: {x: 1.014}
        steps:
          a: {formula: x, ask: а}
          p: {formula: a ** 20}
          q: {formula: a ** 50}
          y: {formula: p * q, ask: у}
    """)
    for p, q in [(1.01, 1.014), (1.014, 1.01), (1.01, 1.01), (1.014, 1.014)]:
        assert verdicts(problem, {"a": "1,01", "y": str(p**20 * q**50)}) == ["correct", "correct"]
    assert verdicts(problem, {"a": "1,01", "y": "2,3"}) == ["correct", "wrong"]


def test_rounding_a_step_that_was_left_blank():
    assert verdicts("two-lines-in-cascade", {"Z_in2": "-j53,4"}, CASCADE) == ["correct"]
    assert verdicts("two-lines-in-cascade", {"Z_in2": "-j51"}, CASCADE) == ["wrong"]


def test_an_angle_noted_in_degrees():
    given = {"Z_C": "60", "Z_T": "160-j50", "U_2": "94", "l": "20", "beta": "0,23"}
    answers = {"U_plus": "63+j5", "U_minus": "30,9-j5", "U_1": "0,13-j31,9"}  # βl = 264°
    assert set(verdicts("waves-from-load", answers, given)) == {"correct"}


def test_a_power_of_ten_that_lost_its_superscript_waits_for_the_lecturer():
    assert verdicts(one_step("1.958e8", "m/s"), {"y": "1,958.108"}) == ["unreadable"]


def test_another_route_is_followed_too():
    gamma = 0.5 * cmath.exp(1j)
    answers = {"Gamma_in": "0,5e^{j1}", "Z_in": typed(100 * (1 + gamma) / (1 - gamma)), "SWR": "3"}
    assert verdicts("loaded-lossless-line", answers, LINE) == ["wrong", "carried", "carried"]


@pytest.mark.parametrize(
    "answers",
    [
        {"Gamma_T": "0", "SWR": "1", "Gamma_in": "0", "Z_in": "100"},
        {"Gamma_T": "0,0001", "SWR": "1", "Z_in": "100"},
        {"Gamma_in": "0,004", "Z_in": "100"},
        {"Gamma_T": "1", "SWR": "∞"},
        {"Gamma_T": "j", "SWR": "∞"},
        {"beta": "0", "Z_in": "10+j10"},
        {"beta": "π/100", "Z_in": "10+j10"},
        {"beta": "1e-9", "Gamma_T": "0,5", "Gamma_in": "0,5"},
    ],
)
def test_an_invented_value_that_makes_the_rest_trivial_earns_nothing(answers):
    assert not any(mark.credit for mark in marks_for("loaded-lossless-line", answers, LINE).values())


@pytest.mark.parametrize(
    ("formula", "unit", "text", "code"),
    [
        ("3 + 4j", "V", "-3-j4", "sign"),
        ("-74j", "Ω", "j74", "sign"),
        ("3 + 4j", "V", "3-j4", "conjugate"),
        ("3 + 4j", "V", "5", "modulus-only"),
        ("-74j", "Ω", "-74", "missing-j"),
        ("3 + 4j", "V", "5∠0,927°", "degrees-for-radians"),
        ("50 * tan(1.2)", "Ω", "1,047", "degrees-for-radians"),
        ("1.2", "rad", "1,2°", "degrees-for-radians"),
        ("0.031", "mW", "0,031", "si-prefix"),
        ("0.25", "cm", "0,25", "si-prefix"),
        ("3 + 4j", "V", "3+j4 A", "dimension"),
        ("10", "V", "14,14", "rms-amplitude"),
        ("10", "W", "5", "rms-amplitude"),
        ("0.01", "Np/m", "0,01 dB/m", "neper-decibel"),
        ("10", "Ω", "14,14", None),
    ],
)
def test_general_mistakes(formula, unit, text, code):
    mark = marks_for(one_step(formula, unit), {"y": text}, rules=Rules(credits={code: Fraction(1, 4)}))["y"]
    assert (mark.verdict, mark.mistake, mark.credit) == ("wrong", code, 0.25 if code else 0)


def test_a_problems_own_mistake_comes_first_and_is_found_after_another():
    problem = problem_from("""
        steps:
          a: {formula: 10, ask: а}
          y: {formula: 3 * a, ask: у, mistakes: {turned: {formula: -3 * a, say: Обратно., credit: 40%}}}
    """)
    plain, on_top = (marks_for(problem, answers)["y"] for answers in ({"y": "-30"}, {"a": "7", "y": "-21"}))
    assert [(mark.mistake, mark.credit) for mark in (plain, on_top)] == [
        ("turned", Fraction(2, 5)),
        ("turned", Fraction(1, 5)),
    ]


def test_options_go_by_the_number_on_this_sheet():
    problem = problem_from("steps: {q: {formula: b, ask: Кое?, options: {a: първо, b: второ, d: трето}}}")
    number = seeded_variants(problem, 1)[0].orders["q"].index("b") + 1
    cases = {
        f"{number})": "correct",
        "b": "correct",
        "Второ.": "correct",
        str(number % 3 + 1): "wrong",
        "4": "unreadable",
    }
    cases |= {"1, 2": "unreadable", "-": "blank"}
    assert {text: verdicts(problem, {"q": text})[0] for text in cases} == cases


def test_a_damaged_cell_waits_unless_it_fits_the_key():
    variants = seeded_variants(one_step("1.5"), 1, 2)
    marks = mark_variants(variants, [{"y": Typed(text, "date")} for text in ("1.5", "5.1")], Rules())
    assert [(one["y"].verdict, one["y"].reason) for one in marks] == [("correct", ""), ("unreadable", "date")]


def test_marks_do_not_depend_on_who_else_is_marked():
    chance, variants = random.Random(1), seeded_variants(BANK.problem("two-lines-in-cascade"), 1, 40)
    answers = [
        {
            s.name: Typed(typed(v.values[s.name] / s.unit.scale * chance.choice([1, 1.01, -1, 1.3])))
            for s in v.problem.asked
        }
        for v in variants
    ]
    alone = [mark_variants([variant], [own], Rules())[0] for variant, own in zip(variants, answers, strict=True)]
    assert mark_variants(variants, answers, Rules()) == alone


@pytest.mark.parametrize(("y", "follows"), [(21, True), (24, True), (27, True), (17, False)])
def test_the_worked_example_of_follow_through(y, follows):
    problem = problem_from("""
        steps:
          a: {formula: 10, ask: a}
          b: {formula: 2 * a, ask: b}
          y: {formula: a + b, ask: y}""")
    [variant] = seeded_variants(problem, 1)
    typed = {"a": "7", "b": "14", "y": str(y)}
    answers = {step.name: StepAnswers.read(step, [variant], [Typed(typed[step.name])]) for step in problem.asked}
    judged = follow_through(problem, columns(problem.steps, [variant.values]), answers, 0.02).judged
    assert [bool(one.follows[0]) for one in judged.values()] == [False, True, follows]
