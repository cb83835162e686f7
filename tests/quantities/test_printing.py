import math

import pytest

from grader.quantities.printing import decimal_text, digits_of, quantity_text, real_text
from grader.quantities.unit_names import parse_unit


@pytest.mark.parametrize(
    ("number", "digits", "text"),
    [
        (2.675, 3, "2,68"),
        (-0.125, 2, "−0,13"),
        (9.9996, 4, "10"),
        (123456, 4, "123500"),
        (999999, 4, "1·10⁶"),
        (0.0001, 4, "0,0001"),
        (-2.02e-8, 4, "−2,02·10⁻⁸"),
        (-0.0, 4, "0"),
        (math.inf, 4, "∞"),
        (math.nan, 4, "?"),
    ],
)
def test_real_text(number, digits, text):
    assert real_text(number, digits) == text


@pytest.mark.parametrize(
    ("value", "unit", "polar", "text"),
    [
        (38.3 - 166j, "Ω", False, "38,3 − j166 Ω"),
        (38.3 - 166j, "Ω", True, "170,4∠−77,01° Ω"),
        (-0.074j, "mA", False, "−j74 mA"),
        (math.pi / 6, "°", False, "30°"),
        (1, "dB", False, "8,686 dB"),
        (0, "V", True, "0 V"),
        (complex(math.inf, 0), "Ω", False, "∞"),
    ],
)
def test_quantity_text(value, unit, polar, text):
    assert quantity_text(value, parse_unit(unit), polar=polar) == text


def test_rounded_digits_give_their_value():
    assert digits_of(-202_449_999).value == -2.024e8


def test_decimal_text():
    assert [decimal_text(number) for number in (1.005, 100, 2.5, -0.001, -1.5)] == ["1,01", "100", "2,5", "0", "−1,5"]
