import pytest

from grader.scanning.handwriting.reader import read_box
from grader.scanning.simulated.pen import BLUE, PENCIL, Hand, Written
from tests.scanning.support import crop_with


@pytest.mark.parametrize(
    ("written", "unit", "typed"),
    [
        ("71,17", "", "71,17"),
        ("-0.25", "", "-0,25"),
        ("38,3-j166 Ω", "Ω", "38,3-j166 Ω"),
        ("5 kΩ", "Ω", "5 kΩ"),
        ("5∠-53°", "V", "5∠-53°"),
        ("1,5e^(-j30°)", "V", "1,5e^(-j30°)"),
        ("2.10^8", "m/s", "2·10^8"),
        ("3·10^-6", "F", "3·10^-6"),
        ("10^3", "", "10^3"),
        ("∞", "Ω", "∞"),
    ],
)
def test_an_answer_is_read_as_it_would_be_typed(written, unit, typed):
    handwriting = read_box(crop_with(written), "number", unit)
    assert (handwriting.text, handwriting.confident) == (typed, True)


@pytest.mark.parametrize(("kind", "text"), [("option", "3"), ("option", "1, 4"), ("faculty-number", "021317034")])
def test_option_and_faculty_numbers(kind, text):
    assert read_box(crop_with(text), kind).text == text


@pytest.mark.parametrize(("written", "unit"), [("17 mV", "mA"), ("12 kW", ""), ("-", ""), ("5    7", "")])
def test_what_is_no_answer_for_this_box_waits(written, unit):
    handwriting = read_box(crop_with(written), "number", unit)
    assert not handwriting.confident
    assert not handwriting.blank


@pytest.mark.parametrize(
    ("written", "doubt"),
    [
        (Written("38,3", crossed_out=True), "crossed-out"),
        (Written("2", crossed_out=True), "crossed-out"),
        (Written("123,4", shift=38), "overflowing"),
        (Written("-12", shift=-6), "overflowing"),
    ],
)
def test_spoilt_writing_waits(written, doubt):
    assert read_box(crop_with(written), "number").doubt == doubt


@pytest.mark.parametrize("colour", [BLUE, (150, 190, 250), PENCIL, (225, 225, 225), (244, 244, 244)])
def test_one_pale_stroke_is_never_blank(colour):
    assert not read_box(crop_with("1", Hand(colour)), "number").blank


@pytest.mark.parametrize("grain", [0, 3, 8])
def test_an_empty_box_is_blank_on_grainy_paper(grain):
    assert read_box(crop_with("", grain=grain), "number").blank
