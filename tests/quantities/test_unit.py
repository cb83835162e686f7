from grader.quantities.unit import Dimension
from grader.quantities.unit_names import parse_unit


def test_dimensions_follow_the_lines_formulas():
    inductance, capacitance = parse_unit("H/m").dimension, parse_unit("F/m").dimension
    assert inductance.times(capacitance.power(-1)).power(0.5) == parse_unit("Ω").dimension
    assert inductance.times(capacitance).power(-0.5) == Dimension(metre=1, second=-1)


def test_only_degrees_and_radians_are_angles():
    assert [text for text in ("°", "rad", "mrad", "°/m", "Np", "%", "") if parse_unit(text).is_angle] == [
        "°",
        "rad",
        "mrad",
    ]
