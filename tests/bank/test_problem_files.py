import math

import numpy as np
import pytest

from grader.bank.catalogue import Catalogue
from grader.errors import InputError
from grader.files.course import Course
from grader.variants.setting import seeded_variants
from tests.support import problem_from, problem_text

STEP = "steps: {y: {formula: x, ask: у}}"


def members(given):
    domain = problem_from(f"given:\n  x: {given}\n{STEP}").given["x"].domain
    return list(domain.at(np.arange(domain.size)))


@pytest.mark.parametrize(
    ("given", "expected"),
    [
        ("{from: 0.1, to: 0.3, step: 0.1}", [0.1, 0.2, 0.3]),
        ("{from: '1,5', to: '1,7'}", [1.5, 1.6, 1.7]),
        ("{from: 1e-3, to: 2e-3, step: 1e-3}", [0.001, 0.002]),
        ("{from: 500 kHz, to: 1.6, step: 0.5, unit: MHz}", [5e5, 1e6, 1.5e6]),
        ("{choice: [50,75,100]}", None),
        ("[010, 50-j25, inf]", [10, 50 - 25j, math.inf]),
        ("{from: 1.0, to: 1.20}", [1 + n / 100 for n in range(21)]),
        ("{from:\u00a01,\u00a0to: 2}", [1, 2]),
        ("2,5 kΩ", [2500]),
        ("{re: [1, 2], im: -3}", [1 - 3j, 2 - 3j]),
        ("{abs: 2, arg: [90, 180]}", [2j, -2]),
    ],
)
def test_the_values_of_a_given(given, expected):
    if expected is None:
        with pytest.raises(InputError, match="put a space after the comma"):
            members(given)
    else:
        assert members(given) == pytest.approx(expected)


@pytest.mark.parametrize(
    ("body", "line", "clue"),
    [
        ("steps:\n  y:\n    formla: 1", 5, "Did you mean 'formula'"),
        (f"given:\n  x: {{form: 1, to: 2}}\n{STEP}", 4, "must be 'rectangular' or 'polar'"),
        (f"given:\n  x: {{from: 1, too: 2}}\n{STEP}", 4, "Did you mean 'to'"),
        (f"given:\n  x: {{re: {{from: 1, to: 2, stepp: 1}}}}\n{STEP}", 4, "Did you mean 'step'"),
        (f"given:\n  x: {{from: 1, to: 2, unit: Mhzz}}\n{STEP}", 4, "Did you mean 'MHz'"),
        (f"given:\n  x: {{from: 3, to: 2}}\n{STEP}", 4, "range is empty"),
        (f"given:\n  x: {{from: 0, to: 1e9, step: 1}}\n{STEP}", 4, "limit"),
        (f"given:\n  x: {{from: 1, to: 2, choice: [1]}}\n{STEP}", 4, "exactly one way"),
        (f"given:\n  x: {{choice: [1,5, 2,5]}}\n{STEP}", 4, "1.5"),
        (f"given:\n  x: {{from: 1,5, to: 3}}\n{STEP}", 4, "1.5"),
        (f"given:\n  x: {{value: 5 V, unit: m}}\n{STEP}", 4, "wrong unit"),
        (f"given:\n  x: {{formula: y}}\n{STEP}", 4, "only givens above"),
        ("given: {Z_C: 1}\nsteps:\n  y:\n    ask: у\n    formula: Z_c * 2", 7, "Did you mean 'Z_C'"),
        ("steps:\n  a: {formula: b, ask: а}\n  b: {formula: a}", 5, "a → b → a"),
        (f"given:\n  x: 50-75 Ω\n{STEP}", 4, "looks like a range"),
        (f"given:\n\tx: 1\n{STEP}", 4, "in place of tabs"),
        ("given: {w: 1, L: 2}\nsteps: {y: {formula: jwL, ask: у}}", 4, "j*w*L"),
        ("steps:\n  a: {formula: 1, ask: а, tolerance: 500%}", 4, "accept anything"),
        ("steps:\n  a: {formula: 1}", 3, "0 steps are asked"),
        ("steps:\n  a: {formula: 1, ask: първо, второ}", 4, "single quotes"),
        ("steps:\n  a: {formula: 1, ask: а, points: много}", 4, "must be a number"),
        ("steps:\n  a: {formula: 1, ask: а}\n  a: {formula: 2}", 5, "appears twice"),
        ("steps:\n  lambda: {formula: 1, ask: а}", 4, "cannot be a name"),
        (f"given: {{x: 1}}\nlevel: 4\n{STEP}", 4, "less than or equal to 3"),
        (f"given: {{x: 1}}\nrequire: [x + 1]\n{STEP}", 4, "not a condition"),
        (f"given: {{x: 1}}\nstatement: >\n  Първи ред\n  и {{{{ xx }}}}\n{STEP}", 6, "Did you mean 'x'"),
        (f"given: {{x: 1}}\nstatement: Отговорът е {{{{ y.value }}}}\n{STEP}", 4, "on the worksheet"),
        (f"given: {{x: 1}}\nstatement: Цена $5\n{STEP}", 4, "never closed"),
        (f"given: {{x: 1}}\ncircuit: [{{line: z}}]\n{STEP}", 4, "unknown name 'z'"),
    ],
)
def test_errors_give_file_line_and_remedy(body, line, clue):
    with pytest.raises(InputError) as caught:
        problem_from(body)
    assert str(caught.value).startswith(f"trial.yaml, line {line}")
    assert clue in str(caught.value)


@pytest.mark.parametrize(
    "text",
    [
        "{{ x.__class__ }}",
        "{{ x['__class__'] }}",
        "{{ cycler.__init__.__globals__ }}",
        "{{ 9 ** 9 ** 9 }}",
        "{{ 'a' * 10000000000 }}",
        "{% for i in range(10) %}{% endfor %}",
        "{% include '/etc/passwd' %}",
        "{{ x | attr('y') }}",
        "{{ " + "(" * 2000 + "x" + ")" * 2000 + " }}",
    ],
)
def test_a_statement_cannot_run_anything(text):
    with pytest.raises(InputError, match=r"trial\.yaml, line 4"):
        problem_from(f'given: {{x: 1}}\nstatement: "{text}"\n{STEP}')


def test_steps_may_use_later_ones_and_keep_their_letters():
    problem = problem_from("steps:\n  a: {formula: 2 * b, ask: а}\n  b: {formula: 3, ask: б}")
    assert [step.name for step in problem.asked] == ["a", "b"]
    assert seeded_variants(problem, 1)[0].values["a"] == 6


@pytest.mark.parametrize(
    ("given", "formula", "unit", "printed"),
    [
        ("20 dB", "exp(-x)", "", 0.1),
        ("20 dB", "10 ** (-x / 20)", "", 0.1),
        ("20 dB", "x", "Np", math.log(10)),
        ("20 dB", "x / 8.686", "Np", 20 / 8.686),
        ("20 dB", "x + 20 * log10(10)", "dB", 40),
        ("0.1", "-20 * log10(x)", "dB", 20),
        ("0.1", "-ln(x)", "dB", 20),
        ("6 dB", "20 * log10(exp(x))", "dB", 6),
        ("1 dB", "-20 * log10(0.1 * e ** (-2 * x))", "dB", 22),
        ("2 Np", "8.686 * x", "dB", 17.372),
    ],
)
def test_decibels_mean_what_the_author_means(given, formula, unit, printed):
    problem = problem_from(f"given: {{x: {given}}}\nsteps: {{y: {{formula: '{formula}', unit: '{unit}', ask: у}}}}")
    assert seeded_variants(problem, 1)[0].values["y"] / problem.steps["y"].unit.scale == pytest.approx(printed)


@pytest.mark.parametrize("in_nepers", ["exp(x)", "e**x", "tanh(x) + log10(2)"])
def test_a_level_used_both_ways_is_refused(in_nepers):
    with pytest.raises(InputError, match=r"x / 8\.686"):
        problem_from(f"given: {{x: 3 dB}}\nsteps: {{a: {{formula: 10**(x/20), ask: а}}, b: {{formula: {in_nepers}}}}}")


@pytest.mark.parametrize("encoding", ["utf-8-sig", "cp1251", "utf-16"])
def test_a_course_overrides_the_bank_with_files_from_notepad(tmp_path, encoding):
    (tmp_path / "problems").mkdir()
    text = problem_text("steps: {y: {formula: 1, ask: у}}").replace("trial", "reflection-at-load")
    (tmp_path / "problems/Моя задача.YAML").write_bytes(text.replace("\n", "\r\n").encode(encoding))
    (tmp_path / "problems/broken.yaml").write_text("id: [", encoding="utf-8")
    assert Catalogue(Course.around(tmp_path)).problem("reflection-at-load").title == "Проба"
