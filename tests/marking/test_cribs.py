"""Cribs earn nothing, and work after a slip keeps its credit."""

import pytest

from grader.variants.setting import seeded_variants
from tests.marking.guesser import best_gain
from tests.marking.slips import nearest_to_trivial, work_after_slips
from tests.support import BANK, marks_for, problem_from

LINE = ("loaded-lossless-line", {"Z_C": "50", "Z_T": "120+j90", "l": "23", "lam": "41,5"})
LOAD = ("swr-from-load", {"Z_C": "50", "Z_T": "120+j90", "U_plus": "37"})
TAP = ("tap-on-matched-line", {"Z_C": "75", "Z": "40+j30", "U_plus": "12"})
POWER = ("matched-line-efficiency", {"alpha": "0,004", "l": "65", "P_1": "370", "eta_min": "70"})
DELAY = ("lossless-line-from-lc", {"L_0": "420", "C_0": "68", "f": "37"})
OWN = problem_from("""
    given: {U: {value: 23, unit: V}, R_1: {value: 47, unit: Ω}, R_2: {value: 68, unit: Ω}}
    steps:
      R: {formula: R_1 + R_2, unit: Ω, ask: съпротивлението}
      I: {formula: U / R, unit: mA, ask: тока}
      U_2: {formula: U - I * R_1, unit: V, ask: напрежението}
""")
SUM = problem_from("""
    given: {x: {value: 437, unit: V}}
    steps:
      a: {formula: 2 * x, unit: V, ask: първото}
      b: {formula: a + 5, unit: V, ask: второто}
""")


def credits(problem, given, answers):
    marks = marks_for(problem, answers, given)
    return [marks[step].credit for step in answers]


@pytest.mark.parametrize(
    ("problem", "given", "answers"),
    [
        (*LINE, {"Gamma_T": "0,011", "Gamma_in": "0,005", "Z_in": "50,5", "SWR": "1,03"}),
        (*LINE, {"Gamma_T": "0,0437", "Gamma_in": "0,0437", "Z_in": "54,57", "SWR": "1,091"}),
        (*LINE, {"Gamma_in": "-0,99", "Z_in": "0,25"}),
        (*LINE, {"beta": "0,0001234", "Z_in": "121+j90"}),
        (*LINE, {"Gamma_T": "12345", "SWR": "-1"}),
        (*LINE, {"Gamma_in": "47,3", "Z_in": "-53", "SWR": "-1"}),
        (*LOAD, {"Gamma_T": "0,1", "SWR": "1,22", "U_max": "40,7", "U_min": "33,3"}),
        (*LOAD, {"Gamma_T": "0,999", "U_max": "74", "U_min": "0,037"}),
        (*TAP, {"Z_A": "77,25", "Gamma_A": "0,015", "U_2": "12,1"}),
        (*TAP, {"Z_A": "1e9", "Gamma_A": "0,99", "U_2": "24"}),
        (*POWER, {"eta": "90", "P_2": "333"}),
        (*DELAY, {"Z_C": "1", "v": "37e6", "beta": "6,28"}),
        ("load-from-standing-wave", {"z_1": "7", "z_2": "31"}, {"lam": "0,00123", "phi": "4097381"}),
        (OWN, None, {"R": "1000", "I": "23"}),
        (OWN, None, {"I": "0,1234", "U_2": "23"}),
        (SUM, None, {"a": "1000", "b": "1000"}),
    ],
)
def test_a_crib_earns_nothing(problem, given, answers):
    assert not any(credits(problem, given, answers))


@pytest.mark.parametrize(
    ("problem", "given", "answers"),
    [
        (*LINE, {"Gamma_T": "0,4742∠24,23°", "SWR": "2,804"}),
        (*LOAD, {"Gamma_T": "0,3", "U_max": "48,1"}),
        (*POWER, {"eta": "77,11", "P_2": "285,3"}),
        ("swr-from-load", {"Z_C": "50", "Z_T": "55", "U_plus": "37"}, {"Gamma_T": "0,0243", "U_max": "37,9"}),
        (OWN, None, {"R": "21", "I": "1095"}),
        (OWN, None, {"I": "0,2", "U_2": "22,99"}),  # amperes for milliamperes
    ],
)
def test_work_after_a_slip_is_carried_even_near_a_trivial_value(problem, given, answers):
    assert credits(problem, given, answers) == [0, 0.5]


@pytest.mark.parametrize(
    ("problem", "given", "answers"),
    [
        *((SUM, None, {"a": str(a), "b": str(a + 5)}) for a in (1, 2, 6, 7, 20, 40, -8)),
        (*LINE, {"Gamma_in": "-0,99", "SWR": "199"}),
        (*POWER, {"eta": "2", "P_2": "7,4"}),
        (OWN, None, {"R": "7000", "I": "3,286"}),
    ],
)
def test_a_result_that_needs_its_formula_is_carried_from_a_round_and_far_off_answer(problem, given, answers):
    assert credits(problem, given, answers) == [0, 0.5]


@pytest.mark.parametrize("problem_id", ["tap-on-matched-line", "waves-from-extremes", "load-from-reflection"])
def test_the_best_crib_that_a_guesser_finds_gains_little(problem_id):
    crib, gain = best_gain(BANK.problem(problem_id), count=30, tries=60)
    assert gain < 0.08, crib


@pytest.mark.parametrize("problem_id", ["swr-from-load", "loaded-lossless-line", "matched-line-efficiency"])
def test_simulated_students_keep_their_credit_after_a_slip(problem_id):
    problem = BANK.problem(problem_id)
    tally = work_after_slips(seeded_variants(problem, 1, 60) + nearest_to_trivial(problem, 60))
    assert tally.credited >= 0.95 * tally.deserved > 0
