"""Units in problem files, from loading to marks, solutions, records and exports."""

import sqlite3
from contextlib import closing

import pytest

from grader.bank.units import unit_named
from grader.checking.units import unit_findings
from grader.errors import InputError
from grader.lms.canvas_units import scaled_unit
from grader.lms.targets import Target
from grader.variants.setting import seeded_variants
from tests.support import Classroom, marks_for, number_of, problem_from, problem_text, sbornik

HEATING = """
given:
  P: {from: 37, to: 53, step: 0.5, unit: dBm}
  A: {from: 1, to: 6, step: 0.1, unit: dB}
  t: {from: 2, to: 9, unit: h}
  theta: {from: 25, to: 90, unit: °C}
  alpha: {value: 0.004, unit: 1/K}
  m: {from: 2, to: 9, unit_label: kg}
  l: {from: 0.05, to: 0.2, step: 0.01, unit: λ}
statement: Дадени са {{ P }}, {{ A }}, {{ t }}, {{ theta }}, {{ alpha }}, {{ m }} и {{ l }}.
steps:
  P_2: {formula: P * 10**(-A / 10), unit: dBm, ask: мощността}
  W: {formula: P_2 * t, unit: kWh, ask: енергията}
  k: {formula: 1 + alpha * (theta - 20), ask: множителя}
  w: {formula: W / m, unit_label: J/kg, ask: енергията на килограм}
  phi: {formula: 2 * pi * l, unit: °, ask: ъгъла}
"""
SET = {"P": "50", "A": "3", "t": "2", "theta": "70", "m": "4", "l": "0,125"}


def given_value(entry):
    problem = problem_from(f"given: {{x: {entry}}}\nsteps: {{y: {{formula: x, ask: у}}}}")
    return seeded_variants(problem, 1, typed={})[0].values["x"], problem.given["x"].unit.text


@pytest.mark.parametrize(
    ("entry", "value", "printed"),
    [
        ("5 µC", 5e-6, "µC"),
        ("{value: 90 min, unit: h}", 5400, "h"),
        ("{value: 36, unit: km/h}", 10, "km/h"),
        ("2 кВтч", 7.2e6, "kWh"),
        ("4 mWb", 0.004, "mWb"),
        ("119 °C", 119, "°C"),
        ("{value: 300, unit: K}", 300, "K"),
        ("-10 dBm", 1e-4, "dBm"),
        ("{from: 3, to: 3, unit: dBW}", 1.99526, "dBW"),
        ("{formula: 0.0123, digits: 2, unit: dBm}", 0.0125893, "dBm"),
        ("0.25 λ", 0.25, "λ"),
        ("{value: 5 kg, unit_label: kg}", 5, "kg"),
        ("{value: 5, unit: mh}", 0.005, "mH"),
        ("{value: 5, unit: мкС}", 5e-6, "µs"),
    ],
)
def test_what_formulas_see(entry, value, printed):
    assert given_value(entry) == (pytest.approx(value, rel=1e-5), printed)


@pytest.mark.parametrize("text", ["°F", "kg", "t", "N", "ppm", "dBµV", "mmHg", "Ohmm", "dBi", "eV", "rpm"])
def test_no_unit_of_another_kind_is_suggested(text):
    with pytest.raises(InputError, match=f"unit_label: {text}"):
        unit_named(text)


def test_a_slip_of_case_is():
    with pytest.raises(InputError, match="Did you mean 'kWh'"):
        unit_named("KWH")


@pytest.mark.parametrize(
    "step",
    ["P - A, unit: dBm", "P - 3, unit: dBm", "10 * log10(P), unit: dBm", "10**(P / 10), unit: mW", "P - P, unit: dB"],
)
def test_a_formula_that_takes_dbm_for_decibels_is_refused(step):
    with pytest.raises(InputError, match="in watts"):
        problem_from(f"given: {{P: 20 dBm, A: 3 dB}}\nsteps: {{y: {{ask: у, formula: {step}}}}}")


def test_marks_and_follow_through():
    right = {"P_2": "47", "W": "0,1002", "k": "1,2", "w": "90210 J/kg", "phi": "45"}
    assert {mark.verdict for mark in marks_for(problem_from(HEATING), right, SET).values()} == {"correct"}
    marks = marks_for(problem_from(HEATING), {"P_2": "44 dBm", "W": "50,24 Wh", "w": "90 kJ"}, SET)
    assert [marks[name].verdict for name in ("P_2", "W", "w")] == ["wrong", "carried", "unreadable"]


def test_a_tolerance_in_dbm_is_in_decibels():
    problem = problem_from("steps: {y: {formula: 0.1, unit: dBm, tolerance: 0.5 dB, ask: у}}")
    assert [marks_for(problem, {"y": text})["y"].verdict for text in ("19,5", "20,5", "20,7")] == ["correct"] * 2 + [
        "wrong"
    ]


def test_the_solution_converts_to_si(tmp_path):
    (tmp_path / "p.yaml").write_text(problem_text(HEATING), encoding="utf-8")
    shown = sbornik("show", tmp_path / "p.yaml", *(f"--set={name}={text}" for name, text in SET.items()))
    for line in ("P = 50 dBm = 100 W", "t = 2 h = 7200 s", "= 50,12 W = 47 dBm", "J = 0,1002 kWh", "±0,086\u00a0dB"):
        assert line in shown


def test_check_knows_the_dimensions_and_warns_of_a_forgiven_case():
    assert list(unit_findings(problem_from(HEATING))) == []
    [warning] = unit_findings(problem_from("given: {p: 5 Pa}\nsteps: {y: {formula: p, unit: A, ask: у}}"))
    assert not warning.is_fault


@pytest.mark.parametrize(("written", "read"), [("Hs", "ns"), ("HF", "nF"), ("B", "V")])
def test_check_warns_of_latin_letters_that_are_read_as_cyrillic_ones(written, read):
    [warning] = unit_findings(
        problem_from(f"given: {{p: 5 {written}}}\nsteps: {{y: {{formula: p, unit: {read}, ask: у}}}}")
    )
    assert f"'{written}' is read as {read}" in str(warning)


def test_an_export_accepts_levels_as_they_are_typed():
    step = problem_from(HEATING).steps["P_2"]
    key = Target(step, 0.1, 0.002)
    [window] = key.windows("value", scaled_unit(step.unit, [key]).scale)
    ends = float(window.centre - window.margin), float(window.centre + window.margin)
    assert ends == pytest.approx((19.9123, 20.0860), abs=1e-4)


@pytest.mark.parametrize(("is_earlier", "units", "seconds"), [(True, ["H", "µs"], 1), (False, ["h", "µC"], 3600)])
def test_a_run_keeps_the_meanings_with_which_it_was_issued(tmp_path, is_earlier, units, seconds):
    room = Classroom(tmp_path, ["trial"], size=1)
    body = """
    given: {t: 2 %s, q: {value: 5, unit: %s}}
    statement: '{{ t }}, {{ q }}'
    steps: {a: {formula: 3 * t, unit: %s, ask: а}, b: {formula: 2 * q, unit: %s, tolerance: 1 %s, ask: б}}
    """
    room.write_problem(body % (*units, *units, units[1]))
    room.build()
    if is_earlier:  # as stored before h and C had their present meanings
        with closing(sqlite3.connect(room.run / "record.sqlite", isolation_level=None)) as record:
            record.execute("DROP TRIGGER problems_update")
            record.execute("UPDATE problems SET source = ?", [problem_text(body % ("h", "µC", "h", "µC", "µC"))])
    [key] = room.key()
    assert (list(key["units"].values()), number_of(key["answers"]["a"])) == (units, 6 * seconds)
    [result] = room.grade({"000001": {"1а": "6 h", "1б": "10,9 µC"}}).values()
    assert [answer["verdict"] for answer in result["answers"].values()] == ["correct", "correct"]
