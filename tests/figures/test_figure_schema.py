import pytest
from pydantic import ValidationError

from grader.bank.figure_schema import Part, Plot
from tests.figures.samples import MANUAL, circuit, plot


def test_names_leave_out_literals_and_ends():
    parts = circuit("[source: [E, $R$], {stub: Z_C, end: open, length: l}, branch: [[load: Z], [load: short]]]")
    assert parts.names() == parts.shown() == ("E", "Z_C", "l", "Z")
    assert circuit("[coaxial: {inner_radius: a, outer_radius: b, medium: e}]").names() == ("a", "b", "e")


def test_only_an_exercise_shows_values():
    keys = "kind: standing-wave, U_max: a, U_min: b, z_min: z, wavelength: w"
    assert plot(f"{{{keys}}}").shown() == ()
    assert plot(f"{{{keys}, on: sheet}}").shown() == ("a", "b", "z", "w")


@pytest.mark.parametrize(
    ("read", "text", "reason"),
    [
        (circuit, "[]", "at least one part"),
        (circuit, "[{line: Z, load: R}]", "exactly one of 'load', 'line'"),
        (circuit, "[{series: Z, length: l}]", "'length' cannot go with 'series'"),
        (circuit, "[stub: Z]", "needs 'end'"),
        (circuit, "[line: Z, source: E]", "first part"),
        (circuit, "[load: Z, line: Z]", "nothing can follow 'load'"),
        (circuit, "[source: [a, b, c]]", "at most two"),
        (circuit, "[series: 50 Ω]", "neither the name"),
        (circuit, "[series: $\\foo$]", "foo is not known"),
        (circuit, "[two_wire: {distance: d}]", "'radius', 'diameter'"),
        (circuit, "[two_wire: {distance: d, radius: a}, load: R]", "only part"),
        (circuit, f"[{'series: R, ' * 25}]", "limit of 24"),
        (circuit, "[second_source: E]", "use 'source'"),
        (circuit, "[{load: R, action: opens}]", "'action' cannot go with 'load'"),
        (plot, "{kind: bounce, E: E, load: R}", "needs 'Z_C'"),
        (plot, "{kind: bounce, on: sheet, mark: t}", "takes no 'mark'"),
        (plot, "{kind: smith-blank, load: Z}", "'load' cannot go with 'smith-blank'"),
        (plot, "{kind: smith-blank, caption: '{{ Z.value }}'}", "only words"),
        (plot, "{kind: smith-blank, caption: 'за 5 $'}", "only words"),
        (plot, "{kind: smith, load: open, mark: {}}", "a mark is a name"),
        (plot, "{kind: formula, x: {name: t, to: 1}, y: {symbol: u}}", "needs 'curves'"),
        (plot, "{kind: formula, x: {name: t, to: 1}, y: {symbol: P, unit: dBm}, curves: t}", "cannot be in dBm"),
        (plot, "{kind: formula, x: {name: t, to: 1}, y: {symbol: u}, curves: t, readable: a}", "on: sheet"),
        (plot, "{kind: smith, load: Z}", "needs 'Z_C'"),
        (plot, "{kind: smith, load: open, beta: b}", "'beta' cannot go with 'smith'"),
        (plot, "{kind: waves, incident: U}", "'wavelength', 'beta', 'gamma'"),
        (plot, "{kind: waves, incident: U, gamma: g, alpha: a}", "already holds"),
        (plot, "{kind: standing-wave, U_max: U, beta: b}", "needs 'U_min'"),
        (plot, "{kind: stub, load: open, Z_C: '50', length: l, beta: b}", "not the name"),
    ],
)
def test_faults_are_explained(read, text, reason):
    with pytest.raises(ValidationError, match=reason):
        read(text)


@pytest.mark.parametrize("key", [*Part.model_fields, *Plot.model_fields])
def test_the_manual_has_every_key(key):
    assert f"`{key}`" in MANUAL
