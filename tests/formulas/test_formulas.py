import cmath
import math

import numpy as np
import pytest

from grader.errors import InputError
from grader.formulas.dimensions import dimension_of
from grader.formulas.evaluate import evaluate
from grader.formulas.parse import parse_formula, scope_of
from grader.physics.lines import LINE_FUNCTIONS
from grader.quantities.unit import Dimension

DEFINITIONS = {name: function.definition for name, function in LINE_FUNCTIONS.items()}


def value(text, **values):
    return evaluate(parse_formula(text, scope_of(*values), DEFINITIONS), values)


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("(0.1 + 0.2) - 0.3", 0),
        ("sin(7 * pi)", 0),
        ("cos(pi / 2)", 0),
        ("re(exp(j * pi / 2))", 0),
        ("log10(abs(reflection(12j, 50)))", 0),
        ("acos(0.1 * 3 / 0.3)", 0),
        ("1 / 0", math.inf),
        ("-j / 0", math.inf),
        ("5 / inf", 0),
        ("j * inf + 3", math.inf),
        ("tan(pi / 2)", math.inf),
        ("0 ** -1", math.inf),
        ("inf ** -2", 0),
        ("9 ** 9 ** 9", math.inf),
        ("mod(0.3, 0.1)", 0),
        ("floor(0.3 / 0.1)", 3),
        ("0.1 + 0.2 == 0.3", 1),
        ("0.1 + 0.2 > 0.3", 0),
        ("1 < 2 < 2", 0),
        ("inf == inf and not inf < 5", 1),
        ("-2 ** 2", -4),
        ("2 * 3 ^ 2", 18),
        ("1e-20 + 1e-20", 2e-20),
    ],
)
def test_exact_values(text, expected):
    assert value(text) == expected


@pytest.mark.parametrize(
    "text", ["0 / 0", "inf - inf", "0 * inf", "inf / inf", "sqrt(0 / 0)", "exp(-inf)", "10 ** -inf"]
)
def test_what_has_no_value_is_undefined(text):
    assert cmath.isnan(value(text))


def test_a_formula_written_out_by_hand_has_its_limit_at_a_quarter_wave():
    assert value("50 * (100 + 50j * tan(pi / 2)) / (50 + 100j * tan(pi / 2))") == pytest.approx(25)


def test_arrays_take_their_own_cases():
    np.testing.assert_array_equal(value("1 / x if x > 1 else -x", x=np.array([0, 1, 4])), [0, -1, 0.25])


def test_a_name_hides_a_constant_but_not_inside_a_line_function():
    assert value("c + phase_velocity(4)", c=1) == 1.5e8 + 1


@pytest.mark.parametrize(
    ("text", "clue"),
    [
        ("__import__('os').system('x')", "not allowed"),
        ("x.__class__", "not allowed"),
        ("[x for x in x]", "not allowed"),
        ("open('f')", "unknown function"),
        ("sqr(x)", "Did you mean 'sqrt'"),
        ("2 x", "Write products with *"),
        ("x(1 + x)", "For a product"),
        ("0,5 * x", "write 0.5"),
        ("max(1,5)", "decimal comma"),
        ("50 - j25", "Write 25j"),
        ("lambda / 4", "lam"),
        ("х + 1", "Cyrillic"),
        ("reflection(x)", "reflection(Z, Z_C)"),
        ("1e999", "too large"),
        ("9" * 400, "too large"),
        ("x+" * 300 + "x", "500 characters"),
        ("-" * 60 + "x", "40 levels"),
        ("parallel(x, " * 12 + "x" + ")" * 12, "1000 terms"),
    ],
)
def test_bad_formulas_are_refused_with_a_clue(text, clue):
    with pytest.raises(InputError) as caught:
        value(text, x=1)
    assert clue in str(caught.value)


OHM, METRE = Dimension(0, 0, 1, -1), Dimension(1)
KNOWN = {"Z": OHM, "l": METRE, "beta": Dimension(-1), "f": Dimension(0, -1)}


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("sqrt(Z * Z)", OHM),
        ("c / (4 * f)", METRE),
        ("sqrt(mu_0 / eps_0)", OHM),
        ("lossless_input_impedance(inf, Z, beta, l)", OHM),
        ("Z + 5", OHM),
        ("l ** -2", Dimension(-2)),
        ("arg(Z)", Dimension()),
        ("50 - 25j", None),
    ],
)
def test_dimensions(text, expected):
    assert dimension_of(parse_formula(text, scope_of(*KNOWN), DEFINITIONS), KNOWN) == expected


@pytest.mark.parametrize("text", ["Z + l", "tan(l)", "Z if l > f else Z", "l ** beta", "max(Z, l)"])
def test_mixed_dimensions(text):
    with pytest.raises(InputError):
        dimension_of(parse_formula(text, scope_of(*KNOWN), DEFINITIONS), KNOWN)
