"""The values of a plot's own formulas in one variant."""

from collections.abc import Mapping

from grader.bank.decibels import speaks_decibels
from grader.bank.figure_schema.formulas import is_plain_number, plot_formula
from grader.figures.labels import Labels
from grader.formulas.arithmetic import Reals, Values
from grader.formulas.constants import CONSTANTS
from grader.formulas.evaluate import evaluate
from grader.formulas.tree import Formula, names_in
from grader.quantities.unit import DECIBELS_PER_NEPER, Unit
from grader.quantities.unit_names import parse_unit


def formula_in(text: str, labels: Labels, variable: str = "") -> Formula:
    """As in a step, a given named c or e hides the constant."""
    return plot_formula(text, tuple(name for name in CONSTANTS if name == variable or _exists(name, labels)))


def value_of(formula: Formula, labels: Labels, variables: Mapping[str, Reals]) -> Values:
    return evaluate(
        formula, {name: labels.value(name) for name in names_in(formula) if name not in variables} | {**variables}
    )


def coordinate(text: str, labels: Labels, axis: Unit) -> float:
    """In SI."""
    formula = formula_in(text, labels)
    value = float(value_of(formula, labels, {}).real)
    return value * axis.scale if is_plain_number(formula) else value / level_factor(formula, labels, axis)


def level_factor(formula: Formula, labels: Labels, axis: Unit) -> float:
    """An axis in dB holds nepers. This turns them into decibels for a formula that works with the decibel figure."""
    if axis.counts != "decibel":
        return 1
    units = [labels.unit(name) for name in names_in(formula) if _exists(name, labels)]
    has_figure = any(unit.counts == "decibel" and unit != parse_unit(unit.text) for unit in units)
    return DECIBELS_PER_NEPER if has_figure or speaks_decibels(formula) else 1


def _exists(name: str, labels: Labels) -> bool:
    try:
        labels.unit(name)
    except KeyError:
        return False
    return True
