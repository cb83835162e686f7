import math

import pytest
from hypothesis import given
from hypothesis import strategies as st

from grader.quantities.printing import rectangular_text
from grader.quantities.unit import Unit
from grader.typeset.numbers import number_math, quantity_math
from grader.typeset.plain import to_text


@pytest.mark.parametrize(
    ("value", "unit", "polar", "text"),
    [
        (38.3 - 166j, Unit("Ω"), False, "38,3 − j166 Ω"),
        (-74j, Unit("Ω"), False, "−j74 Ω"),
        (0.2 + 0.4j, Unit(), True, "0,4472e^(j63,43°)"),
        (complex(-1, -0.0), Unit(), True, "1e^(j180°)"),
        (5, Unit("V"), True, "5 V"),
        (2.02e8, Unit("m/s"), False, "2,02·10⁸ m/s"),
        (1e8, Unit("MHz", 1e6), False, "100 MHz"),
        (-math.pi / 2, Unit("°", math.pi / 180), False, "−90°"),
        (0.05, Unit("1/m"), False, "0,05 m⁻¹"),
        (math.inf, Unit("Ω"), True, "∞"),
    ],
)
def test_prints_as_the_course_does(value, unit, polar, text):
    assert to_text(quantity_math(value, unit, polar=polar)) == text


@given(st.complex_numbers(max_magnitude=1e30, allow_nan=False))
def test_agrees_with_plain_printing(value):
    assert to_text(number_math(value)) == rectangular_text(value)
