import math
from itertools import pairwise

import pytest

from grader.errors import InputError
from grader.figures.sketch import CURVE, GUIDE
from tests.figures.problems import FIRST_LINE, drawn, problem_with, texts
from tests.figures.test_plot import reader


def formula(curve, x="name: t, to: 50, unit: ns", y="symbol: u, unit: V", more=""):
    return f"{{kind: formula, x: {{{x}}}, y: {{{y}}}, curves: '{curve}', {more}}}"


def pieces(drawing, pen=CURVE):
    read = reader(drawing)
    return [[read(segment[0]) for segment in outline] for outline in drawing.sketch.strokes[pen]]


def test_a_jump_is_upright_and_in_its_place():
    (points,) = pieces(drawn(formula("E / 3 if t < 1.2345 * T else E")))
    assert points == [pytest.approx(one, abs=1e-4) for one in [(0, 4), (12.345, 4), (12.345, 12), (50, 12)]]


def test_a_jump_at_the_end_of_the_range_is_left_out():
    (points,) = pieces(drawn(formula("E * floor(t / T)")))
    assert points[-1] == pytest.approx((50, 48))


def test_a_smooth_curve_is_followed_between_its_points_too():
    (points,) = pieces(drawn(formula("E * sin(3 * t / T) * exp(-t / t_1)")))
    for (t_a, u_a), (t_b, u_b) in pairwise(points):
        t = (t_a + t_b) / 2
        assert (u_a + u_b) / 2 == pytest.approx(12 * math.sin(0.3 * t) * math.exp(-t / 35), abs=0.15)


@pytest.mark.parametrize(
    ("curve", "poles"),
    [
        ("E * tan(t / T)", [15.708, 47.124]),
        ("E * T**2 / (t - t_1)**2", [35]),
        ("E * T / (t - 2.5 * T)", [25]),
        ("E * ln(abs(t / t_1 - 1))", [35]),
    ],
)
def test_a_pole_breaks_the_curve_and_does_not_set_the_scale(curve, poles):
    drawing = drawn(formula(curve))
    assert [line[0][0] for line in pieces(drawing, GUIDE)] == pytest.approx(poles, abs=1e-3)
    assert len(pieces(drawing)) == len(poles) + 1
    for piece in pieces(drawing):
        assert not any(piece[0][0] < pole < piece[-1][0] for pole in poles)
        assert max(abs(u) for _, u in piece) < 1000


def test_a_sharp_peak_is_no_pole():
    drawing = drawn(formula("E / (1 + (30 * (t - 2.222 * T) / T)**2)"))
    (points,) = pieces(drawing)
    assert max(u for _, u in points) == pytest.approx(12, rel=0.01)
    assert GUIDE not in drawing.sketch.strokes


def test_a_given_hides_a_constant_and_the_variable_hides_a_given():
    (points,) = pieces(drawn(formula("e * T / t_1", x="name: T, to: t_1, unit: ns")))
    assert points == [pytest.approx((0, 0)), pytest.approx((35, 7))]


@pytest.mark.parametrize("curve", ["alpha * x", "20 * log10(exp(alpha * x))"])
def test_decibels_come_out_the_same_from_nepers_and_from_a_logarithm(curve):
    (points,) = pieces(drawn(formula(curve, x="name: x, to: l, unit: m", y="symbol: A, unit: dB")))
    assert points[-1] == pytest.approx((2, 6))


@pytest.mark.parametrize(
    ("x", "words"),
    [("name: z", ["товар", "къмгенератора"]), ("name: x", ["вход", "къмтовара"]), ("name: z, origin: none", [])],
)
def test_a_plot_along_a_line_names_its_ends(x, words):
    drawing = drawn(formula("E", x=f"{x}, to: l, unit: m", more="caption: ''"))
    assert [text for text in texts(drawing) if "а" <= text[0] <= "я"] == words


@pytest.mark.parametrize(
    ("curve", "reason"), [("E *", "cannot read"), ("sine(t)", "unknown function 'sine'"), ("E * tau", "name 'tau'")]
)
def test_a_fault_has_its_line(curve, reason):
    with pytest.raises(InputError, match=f"line {FIRST_LINE + 1}.*{reason}"):
        problem_with(f"plots:\n  - {formula(curve)}")


def test_only_what_is_readable_or_labelled_counts_as_printed():
    keys = "on: sheet, readable: U_1, mark: T, caption: 'при {{ R }}'"
    (plot,) = problem_with(f"plots: [{formula('U_1 if t < t_1 else E', more=keys)}]").plots
    assert set(plot.shown()) == {"U_1", "T", "R"}
