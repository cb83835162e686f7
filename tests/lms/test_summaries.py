import pytest

from grader.bank.catalogue import Catalogue
from grader.bank.values import read_in
from grader.files.course import Course
from grader.lms.summaries import answers_in
from grader.reading.answer import Unreadable
from tests.lms.support import DATA

PROBLEM = Catalogue(Course()).problem_at(DATA / "problems" / "sample-infinite.yaml")


def joined(*gaps):
    summary = "; ".join(f"част {number}: {text}" for number, text in enumerate(gaps, 1)).strip()
    text = answers_in(summary, PROBLEM, {"Z_in": ["finiteness", "re", "im"]})["Z_in"].text
    return text, read_in(text, PROBLEM.steps["Z_in"].unit)


@pytest.mark.parametrize(
    ("real", "imaginary", "value"),
    [
        ("38,3", "-166", 38.3 - 166j),
        ("−38.3", "− 166", -38.3 - 166j),
        ("38,3 Ω", "+166 Ω", 38.3 + 166j),
        (".5", ".25", 0.5 + 0.25j),
        ("1,25*10^1", "-1.25E+1", 12.5 - 12.5j),
        ("1,5 kΩ", "2 kΩ", 1500 + 2000j),
        ("1/2", "3-1", 0.5 + 2j),
        ("38,3", "-j166", 38.3 - 166j),
        ("38,3", "166j", 38.3 + 166j),
        ("38,3 − j166", "", 38.3 - 166j),
        ("38,3 − j166", "0", 38.3 - 166j),
        ("", "38,3 − j166", 38.3 - 166j),
        ("5∠90°", "-", 5j),
        ("", "-74", -74j),
        ("", "74", 74j),
        ("50", "", 50),
    ],
)
def test_two_gaps_make_one_number(real, imaginary, value):
    assert joined("", real, imaginary)[1].values[0] == pytest.approx(value)


@pytest.mark.parametrize(
    "gaps",
    [
        ("", "12; 13", "5"),
        ("", "не знам", "5"),
        ("", "5", "х?"),
        ("", "3+j4", "7"),
        ("", "3", "1+j4"),
        ("∞ (…)", "12", "5"),
    ],
)
def test_what_is_unclear_waits_with_all_that_was_typed(gaps):
    text, reading = joined(*gaps)
    assert isinstance(reading, Unreadable) and gaps[1] in text and gaps[2] in text


def test_infinity_and_blanks():
    assert joined("∞ (безкрайност)", "", "")[0] == joined("∞ (безкрайност)", "0", "0")[0] == "∞"
    assert joined("крайна стойност", "", "") == ("", None)


@pytest.mark.parametrize(
    ("summary", "expected"),
    [
        ("part 1: 1; 2; part 2: 3;", [("1; 2", ""), ("3;", "")]),
        ("част 1: part 2: 7; част 2:", [("part 2: 7", ""), ("", "")]),
        ("Teil 1: 4; Teil 2: 5", [("4", ""), ("5", "")]),
        ("part 1: 1; part 2: 2; part 2: 3", [("1", "gaps"), ("2; part 2: 3", "gaps")]),
        ("part 1: 5", [("part 1: 5", "gaps")] * 2),
        ("", [("", "")] * 2),
    ],
)
def test_splitting_loses_nothing(summary, expected):
    assert list(answers_in(summary, PROBLEM, {"Z_in": ["value"], "SWR": ["value"]}).values()) == expected
