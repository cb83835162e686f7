import pytest

from tests.figures.problems import FIRST_LINE, findings
from tests.figures.test_formula_plot import formula


@pytest.mark.parametrize(
    ("part", "reason"),
    [
        ("load: E", "'E' is in V, but is drawn as a load"),
        ("second_source: R", "'R' is in Ω, but is drawn as a source's EMF"),
        ("second_source: [E, u]", "'u' is in V, but is drawn as an impedance"),
        ("{series: L, element: capacitor}", "as a capacitor"),
        ("{line: Z_C, length: R}", "as a length"),
        ("line: E", "as a line"),
        ("{stub: Z_C, end: l}", "as a load"),
        ("current: E", "as a current"),
        ("voltage: R", "as a voltage"),
        ("branch: [[load: R], [shunt: E]]", "as an impedance"),
    ],
)
def test_a_quantity_drawn_as_another_kind_is_a_fault_at_its_line(part, reason):
    (finding,) = findings(f"circuit:\n  - source: E\n  - {part}")
    assert finding.is_fault
    assert reason in finding.error.fault
    assert f"line {FIRST_LINE + 2}" in finding.error.place


def test_notes_pure_numbers_and_latex_suit_any_part():
    parts = "source: [E, R_G], switch: T, {series: e, element: source}, {line: [Z_C, E], length: k}, shunt: L"
    assert findings(f"circuit: [{parts}, series: $U$, {{stub: SWR, end: z_T}}, load: [R, u]]") == []


@pytest.mark.parametrize(
    ("plot", "reason"),
    [
        ("{kind: smith, load: E, Z_C: Z_C}", "drawn as an impedance"),
        ("{kind: waves, incident: E, wavelength: T}", "drawn as a length"),
        ("{kind: bounce, E: E, Z_C: Z_C, load: Z}", "not resistive"),
        (formula("E / R"), "gives A, but its axis has V"),
        (formula("E * sin(t)"), "needs a pure number"),
        (formula("E", x="name: t, to: l, unit: ns"), "gives m, but its axis has ns"),
        (formula("E", x="name: t, from: t_1, to: T, unit: ns"), "range is empty"),
        (formula("E * Z / R"), "complex values"),
        (formula("E / 0"), "no finite value"),
        (formula("U_1 if t < t_3 else 0", more="on: sheet, readable: t_3"), "'t_3' cannot be read"),
        (formula("U_1 * exp(-t / t_2)", more="on: sheet, readable: [U_1, t_2]"), "'t_2' cannot be read"),
        (formula("E + U_1", more="on: sheet, readable: U_1"), "'U_1' cannot be read"),
    ],
)
def test_faults_of_plots(plot, reason):
    (finding,) = findings(f"plots: [{plot}]")
    assert finding.is_fault
    assert reason in finding.error.fault


@pytest.mark.parametrize(
    "plot",
    [
        formula("U_1 if t < t_2 else 0", more="on: sheet, readable: [U_1, t_2]"),
        formula("U_1 * sin(pi * t / t_2)", more="on: sheet, readable: [U_1, t_2]"),
        formula("U_1 * min(t / t_2, 1)", more="on: sheet, readable: [U_1, t_2]"),
        "{kind: step-response, on: sheet, E: E, R_G: Z_C, Z_C: Z_C, load: open, delay: T, readable: [T, E]}",
    ],
)
def test_round_values_at_a_curves_features_can_be_read(plot):
    assert findings(f"plots: [{plot}]") == []


def test_an_answer_marked_on_the_sheet_is_a_warning():
    (finding,) = findings(f"plots: [{formula('E', more='on: sheet, mark: u')}]")
    assert not finding.is_fault
