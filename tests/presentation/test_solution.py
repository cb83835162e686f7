import cmath
import math
import re

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from grader.bank.catalogue import Catalogue
from grader.files.course import Course
from grader.formulas.evaluate import evaluate
from grader.formulas.parse import parse_formula, scope_of
from grader.presentation.formula_printing import in_numbers
from grader.presentation.presented import check_presentable, present
from grader.presentation.rich import PLAIN
from grader.typeset.numbers import number_math
from grader.typeset.plain import to_text
from grader.variants.setting import seeded_variants
from grader.variants.sheet import Task
from tests.presentation.calculator import calculate, read_quantity
from tests.presentation.support import MIXED, presented, problem_of

BANK = Catalogue(Course())
COMPLEX, NEGATIVE = "{value: 3-j4}", "{value: -2}"
POLAR = "{abs: 2, arg: 30}"
WORKED_IN_KM = {
    "attenuation-from-voltages",
    "current-waves",
    "distortionless-line",
    "line-as-two-port",
    "loading-coils",
    "open-and-short-tests",
    "open-line-voltage-rise",
    "primary-parameters",
    "secondary-parameters",
    "series-impedance-shunt-admittance",
    "wave-at-two-points",
}


def sides(formula, unit="", **givens):
    listed = ", ".join(f"{name}: {spec}" for name, spec in givens.items())
    text = f"given: {{{listed}}}\nstatement: x\nsteps:\n  y: {{formula: '{formula}', unit: '{unit}', ask: y}}"
    return [to_text(side) for side in presented(text).solution[-1].sides[1:]]


@pytest.mark.parametrize(
    ("formula", "printed"),
    [
        ("2 * pi / lam", "2π/λ"),
        ("j * Z * tan(beta * l)", "jZ tg(βl)"),
        ("exp(-j * 2 * beta * l)", "e^(−j2βl)"),
        ("exp(-(j * beta) * l)", "e^(−jβl)"),
        ("abs(Z)**2 * re(Z)", "|Z|² Re{Z}"),
        ("l * conj(Z + l)", "l(Z + l)^∗"),
        ("l - (Z - beta)", "l − (Z − β)"),
        ("l + (Z - beta)", "l + Z − β"),
        ("l + -2 * beta", "l − 2β"),
        ("l * 2", "l·2"),
        ("(-l)**2 - l**2", "(−l)² − l²"),
        ("sin(beta * l)**2", "sin²(βl)"),
        ("ln(lam)**2", "(ln(λ))²"),
        ("SWR * l", "SWR·l"),
        ("l + lam % beta", "l + (λ mod β)"),
        ("l if lam > 100 else 2 * l", "2l"),
        ("l + lam * (l > 1)", "l + λ·1"),
        ("lossless_input_impedance(inf, Z, beta, l)", "−jZ cotg(βl)"),
    ],
)
def test_formulas_print_as_in_a_textbook(formula, printed):
    assert sides(formula, lam=7, Z=COMPLEX, beta=0.3, l=2, SWR=3)[0] == printed


@pytest.mark.parametrize(
    ("formula", "a", "printed"),
    [
        ("5 - a", NEGATIVE, "5 − (−2)"),
        ("5 + a * 3", NEGATIVE, "5 − 2·3"),
        ("5 + a", "{value: -j4}", "5 − j4"),
        ("5 + a * 3", "{value: -3+j4}", "5 + (−3 + j4)·3"),
        ("2 * abs(a)", "{value: -j4}", "2·4"),
        ("a * 3", NEGATIVE, "−2·3"),
        ("-a * 3", NEGATIVE, "−(−2)·3"),
        ("a**2", NEGATIVE, "(−2)²"),
        ("j * a * 3", NEGATIVE, "j(−2)·3"),
        ("5 + a", COMPLEX, "5 + 3 − j4"),
        ("5 - a", COMPLEX, "5 − (3 − j4)"),
        ("j * a", COMPLEX, "j(3 − j4)"),
        ("j * a", "{value: j4}", "j(j4)"),
        ("j * a**2", "5", "j·5²"),
        ("re(a) * im(a)", COMPLEX, "3·(−4)"),
        ("a**2", POLAR, "(2e^(j30°))²"),
        ("abs(a)**2", POLAR, "2²"),
        ("2 * pi * a", "100 MHz", "2π·100·10⁶"),
        ("a**2", "5 mm", "(5·10⁻³)²"),
        ("a * 3", "25 cm", "0,25·3"),
        ("a * 2", "{value: 3-j4, unit: kΩ}", "(3 − j4)·10³·2"),
        ("a * 2", "{abs: 2, arg: 30, unit: mV}", "2·10⁻³·e^(j30°)·2"),
        ("c**2 * a", "2", "(3·10⁸)²·2"),
    ],
)
def test_numbers_get_brackets_and_dots_only_where_needed(formula, a, printed):
    assert sides(formula, a=a)[1] == printed


@pytest.mark.parametrize(
    ("formula", "unit", "a", "printed"),
    [
        ("a / 4", "cm", "1 m", ["a/4", "1/4", "0,25 m", "25 cm"]),
        ("atan(a)", "°", "2", ["arctg(a)", "arctg(2)", "1,107 rad", "63,43°"]),
        ("a * 2", "dB/km", "0.001 Np/m", ["a·2", "0,001·2", "0,002 Np/m", "17,37 dB/km"]),
        ("20 * log10(a)", "dB", "2", ["20 lg(a)", "20·lg(2)", "6,021 dB"]),
        ("a / 8", "%", "2", ["a/8", "2/8", "0,25", "25 %"]),
        ("a", "Ω", "3+j4 Ω", ["a", "3 + j4 Ω", "5e^(j53,13°) Ω"]),
        ("re(a)", "", "1.23456+j4", ["Re{a}", "1,235"]),
        ("1 / a", "kΩ", "0 S", ["1/a", "1/0", "∞"]),
        ("reflection(a, 50)", "", "{value: inf, unit: Ω}", ["1"]),
        ("2 * pi", "", "1", ["2π", "6,283"]),
    ],
)
def test_results_are_in_si_then_in_the_unit_and_no_stage_repeats(formula, unit, a, printed):
    assert sides(formula, unit, a=a) == printed


@pytest.mark.parametrize(
    ("formula", "unit", "length", "printed"),
    [
        ("a * l", "Np", "27 km", ["0,02·27", "0,54 Np"]),
        ("1 / a", "m", "27 km", ["1/0,02", "50 km", "50000 m"]),
        ("a * l", "Np", "270 m", ["0,02·10⁻³·270", "0,0054 Np"]),
        ("l / c", "s", "27 km", ["27·10³/(3·10⁸)", "9·10⁻⁵ s"]),
    ],
)
def test_a_problem_all_in_km_is_worked_in_km_unless_a_constant_is_in_metres(formula, unit, length, printed):
    assert sides(formula, unit, a="0.02 Np/km", l=length)[1:] == printed


def test_sentences_conversions_and_options():
    steps = {step.name: step for step in presented(MIXED, end="open", alpha="2", phi="40", f="100").solution}
    assert to_text(steps["alpha"].equation) == "α = 2 dB/km = 0,0002303 Np/m"
    assert to_text(steps["phi"].equation) == "φ = 40° = 0,6981 rad"
    assert (steps["A"].letter, PLAIN.line(steps["A"].sentence)) == ("б", "Определяме затихването в кабела:")
    assert (steps["beta"].letter, steps["beta"].sentence) == ("", ())
    assert steps["kind"].equation is None
    assert re.fullmatch(r"Верен отговор: \d\) капацитивен", PLAIN.line(steps["kind"].answer))


def test_a_step_that_no_question_needs_is_left_out():
    text = "given: {a: 2}\nstatement: x\nsteps: {unused: {formula: a}, b: {formula: 2 * a}, y: {formula: b, ask: y}}"
    assert [step.name for step in presented(text).solution] == ["b", "y"]


def test_a_sensitive_step_gets_operands_with_more_digits():
    text = "given: {a: 2}\nstatement: x\nsteps: {b: {formula: sqrt(a)}, y: {formula: b - 1.41, ask: y}}"
    first, second = (to_text(step.equation) for step in presented(text, a="2").solution)
    assert (first, second) == ("b = √a = √2 = 1,414214", "y = b − 1,41 = 1,414214 − 1,41 = 0,004214")


def in_last_digits(computed, printed, polar):
    """How far apart they are, in units of the fourth digit of the larger part, or of a hundredth of a degree."""
    if polar:
        turn = abs(math.degrees(cmath.phase(computed / printed)))
        degree_digit = 0.1 if abs(math.degrees(cmath.phase(printed))) > 99.99 else 0.01
        return max(in_last_digits(abs(computed), abs(printed), False), turn / degree_digit)
    digit = 10 ** (math.floor(math.log10(max(abs(printed.real), abs(printed.imag))) + 1e-9) - 3)
    return max(abs((computed - printed).real), abs((computed - printed).imag)) / digit


@pytest.mark.parametrize("name", [*BANK.paths, "mixed"])
def test_the_printed_numbers_reproduce_the_printed_result(name):
    problem = problem_of(MIXED) if name == "mixed" else BANK.problem(name)
    variants = seeded_variants(problem, 7, 25)
    check_presentable(problem, variants[0])
    for variant in (solution for one in variants for solution in one.solutions):
        shown = present(Task.alone(variant), Course(), 0.02).solution
        assert {step.name for step in problem.asked} <= {step.name for step in shown}
        for step in shown:
            exact = variant.values[step.name]
            if step.name in problem.given or not step.sides or not exact or not cmath.isfinite(exact):
                continue
            line, unit = to_text(step.equation), problem.steps[step.name].unit
            working_scale = 1000**unit.dimension.metre if name in WORKED_IN_KM else 1
            forms = 1 + (not math.isclose(unit.scale, working_scale)) + bool(exact.imag)
            working, results = step.sides[1:-forms], step.sides[-forms:]
            for stage in working[1:]:
                assert in_last_digits(calculate(stage), *read_quantity(results[0])) <= 1.5, line
            assert in_last_digits(exact / working_scale, *read_quantity(results[0])) <= 0.501, line
            assert in_last_digits(exact / unit.scale, *read_quantity(results[-1])) <= 0.501, line


VALUES = {"a": -2.5, "b": 3 - 4j, "d": 1.5j, "g": 2.5e-7, "p": cmath.rect(2, math.pi / 6), "q": -0.5j}
EXPRESSIONS = st.recursive(
    st.sampled_from([*VALUES, "j", "pi", "2", "3j"]),
    lambda inner: st.one_of(
        st.builds("({} {} {})".format, inner, st.sampled_from("+-*/"), inner),
        st.builds(str.format, st.sampled_from(["(-{})", "({})**2", "conj({})", "abs({})", "re({})"]), inner),
    ),
    max_leaves=8,
)


@settings(max_examples=400, deadline=None)
@given(EXPRESSIONS)
def test_any_formula_reads_back_as_its_value(text):
    formula = parse_formula(text, scope_of(*VALUES), {})
    printed = in_numbers(formula, lambda name, part: None if part else number_math(VALUES[name], 12, name == "p"))
    expected = complex(evaluate(formula, VALUES))
    try:
        computed = calculate(printed)
    except ZeroDivisionError:
        return
    assert not cmath.isfinite(expected) or computed == pytest.approx(expected, rel=1e-6, abs=1e-9), to_text(printed)
