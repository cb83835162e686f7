from itertools import pairwise

import pytest

from grader.figures.sketch import CURVE
from tests.figures.geometry import overlapping_labels
from tests.figures.problems import drawn, texts
from tests.figures.test_formula_plot import pieces

LINE = "E: E, R_G: R_G, Z_C: Z_C, delay: T"


def by_characteristics(load, transits):
    """Each end sees the other's u + Z_C·i of one delay ago behind Z_C. It uses no Γ."""
    voltages, arriving = [], 0
    for moment in range(transits):
        emf, resistance = (0, load) if moment % 2 else (12, 25)
        current = (emf - arriving) / (resistance + 50)  # into the line
        voltages.append(arriving + 50 * current)
        arriving = voltages[-1] + 50 * current
    return voltages


@pytest.mark.parametrize(("load", "ohms"), [("R", 150), ("open", 1e15), ("short", 0), ("Z_C", 50)])
@pytest.mark.parametrize(("at", "first"), [("input", 0), ("load", 1)])
def test_the_staircase_agrees_with_the_method_of_characteristics(load, ohms, at, first):
    (points,) = pieces(drawn(f"{{kind: step-response, {LINE}, load: {load}, at: {at}, transits: 8}}"))
    for moment, voltage in list(enumerate(by_characteristics(ohms, 8)))[first::2]:
        (level,) = [u for (start, u), (end, _) in pairwise(points) if start < 10 * moment + 5 < end]
        assert level == pytest.approx(voltage, abs=0.02)


def test_the_lattice_has_each_wave_and_each_voltage():
    labels = texts(drawn(f"{{kind: bounce, {LINE}, load: R, transits: 3}}"))
    for ending in ("=−0,3333", "=0,5", "1+=8V", "1−=4V", "2+=−1,333V", "=10nsuT=12V", "=20nsuВХ=10,67V"):
        assert any(label.endswith(ending) for label in labels), (ending, labels)


def test_the_lattice_on_the_sheet_is_the_same_whatever_the_values():
    blank = drawn(f"{{kind: bounce, on: sheet, {LINE}, load: R}}")
    assert blank.svg() == drawn("{kind: bounce, on: sheet}").svg()
    assert len(blank.sketch.strokes[CURVE]) == 6


@pytest.mark.parametrize("kind", ["bounce", "step-response"])
def test_marks_lengthen_the_time_shown_and_stay_apart(kind):
    drawing = drawn(f"{{kind: {kind}, {LINE}, load: R, transits: 1, mark: [u, u_1, T, {{at: t_1, value: U_1}}]}}")
    assert not overlapping_labels(drawing)
    assert any("t1=35ns" in label for label in texts(drawing))
    assert any(label.startswith(("4T", "40")) for label in texts(drawing))
