"""Questions with several right options."""

import pytest

from grader.errors import InputError
from grader.marking.answers import read_step_answer
from grader.variants.variant import solved
from tests.support import Classroom, marks_for, problem_from

OPTIONS = "{loss: загуби, delay: 'закъснение, което расте', echo: отражение, noise: шум}"


def asking(formula):
    return problem_from(f"given: {{g: 2}}\nsteps:\n  k:\n    ask: Кои?\n    options: {OPTIONS}\n    formula: {formula}")


def chosen(text):
    problem = asking("[loss, noise]")
    [variant] = solved(problem, [({"g": 2}, {})])
    reading = read_step_answer(text, problem.steps["k"], variant)
    return variant.numbers_of(problem.steps["k"], reading.values[0]) if hasattr(reading, "values") else reading.reason


@pytest.mark.parametrize(
    "text",
    [
        *("1, 4", "1,4", "1.4", "14", "4 1", "1;4", "1 и 4", "1), 4)", "(1) (4)", "1+4", "№1 и №4", "1/4", "14,0"),
        *("верни са 1 и 4", "Отговор: 4, 1.", "1-ви и 4-ти", "[1, 4]", "1\n4", "1) загуби, 4) шум", "1. загуби 4. шум"),
        *("загуби, шум", "Шум и загуби", "загуби; шум", "loss, noise"),
    ],
)
def test_spellings_of_a_set(text):
    assert chosen(text) == [1, 4]


def test_an_option_may_hold_a_comma():
    assert chosen("закъснение, което расте") == [2]
    assert chosen("1) загуби, 2) закъснение, което расте") == chosen("загуби; закъснение, което расте") == [1, 2]


@pytest.mark.parametrize("text", ["1-3", "1 или 4", "1, 5", "11", "всички без 2", "1) шум, 4) загуби", "0"])
def test_what_is_in_doubt_waits(text):
    assert chosen(text) == "not-options"


@pytest.mark.parametrize(
    ("formula", "right"),
    [
        ("[loss, delay]", "loss, delay"),
        ("'[echo]'", "echo"),
        ("loss, noise", "loss, noise"),
        ("'[loss, delay if g > 1 else echo]'", "loss, delay"),
        ("'[loss, echo if g > 5 else []]'", "loss"),
        ("'[loss, echo] if g > 5 else noise'", "noise"),
    ],
)
def test_only_the_whole_set_is_right(formula, right):
    verdicts = [marks_for(asking(formula), {"k": text})["k"].verdict for text in (right, "loss, delay, echo", "delay")]
    assert verdicts == ["correct", "wrong", "wrong"]


@pytest.mark.parametrize(
    "formula", ["loss and delay", "loss or delay", "loss + delay", "g > 1 and loss or echo", "not loss", "'[loss, 3]'"]
)
def test_computing_with_options_is_refused(formula):
    with pytest.raises(InputError, match=r"steps\.k\.formula.*\[first, second\]"):
        asking(formula)


def test_the_key_lists_them_and_a_table_is_marked(tmp_path):
    room = Classroom(tmp_path, ["trial"], size=1)
    room.write_problem(f"steps:\n  k: {{ask: 'Кои?', options: {OPTIONS}, formula: [loss, noise]}}")
    room.build()
    [row] = room.key()
    assert row["answers"] == {"k": ["loss", "noise"]}
    typed = ",".join(str(row["options"]["k"].index(key) + 1) for key in ("noise", "loss"))
    assert room.grade({"000001": {"1а": typed}})["000001"]["answers"]["1а"]["verdict"] == "correct"
