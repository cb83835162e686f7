"""Whether a plot's formulas can be drawn, and whether a plot on the sheet tells what it should and no more."""

from collections.abc import Iterator, Sequence

import numpy as np

from grader.bank.figure_schema import Plot
from grader.bank.figure_schema.formulas import plot_formula
from grader.bank.problem import Problem
from grader.checking.findings import Finding
from grader.checking.units import formula_finding
from grader.errors import InputError
from grader.figures.formula_plot import are_complex, axes_of, curve_values, formula_graph, range_of
from grader.figures.plot_values import PlotValues
from grader.figures.reflections import Reflections
from grader.figures.step_response import step_graph
from grader.files.course import Course
from grader.files.wording import wording
from grader.files.yaml_tree import Keys
from grader.formulas.constants import CONSTANTS
from grader.formulas.dimensions import dimension_of, dimension_text
from grader.formulas.tree import names_in
from grader.messages import Message
from grader.presentation.values import sheet_labels
from grader.quantities.unit import Dimension, Unit
from grader.variants.variant import Variant

_TRIED = 30  # variants, for what is a slip in the file rather than in a draw


def plot_findings(problem: Problem, index: int, variants: Sequence[Variant]) -> Iterator[Finding]:
    plot, keys = problem.plots[index], ("plots", index)
    words = wording(Course(), "figures")
    drawn = [PlotValues(plot, sheet_labels(variant, Course()), words) for variant in variants]
    yield from _given_away(problem, plot, keys)
    if plot.kind == "formula":
        yield from _in_units(problem, plot, keys)
        yield from _in_curves(problem, plot, keys, drawn[:_TRIED])
    try:
        if plot.kind in ("bounce", "step-response") and not plot.is_blank:
            fault = Message("the ends are not resistive, or the delay is not positive")
            remedy = Message("For other ends, write the voltage as a plot with 'kind: formula'.")
            yield from _if_any(
                problem, keys, fault, remedy, [not Reflections(one).is_drawable for one in drawn[:_TRIED]]
            )
        yield from _unreadable(problem, plot, keys, drawn)
    except InputError:
        return  # drawing the plot reports it


def _if_any(problem: Problem, keys: Keys, fault: Message, remedy: Message, flags: list[bool]) -> Iterator[Finding]:
    if any(flags):
        fault = Message("{fault} in {count} of {total} variants", fault=fault, count=sum(flags), total=len(flags))
        yield Finding("figure", problem.source.error(keys, fault, remedy), seed=flags.index(True) + 1)


def _given_away(problem: Problem, plot: Plot, keys: Keys) -> Iterator[Finding]:
    asked = {step.name for step in problem.asked}
    for name in (name for mark in plot.mark for name in mark.labelled if plot.on == "sheet" and name in asked):
        fault = Message("the sheet's plot marks '{name}', which is asked for", name=name)
        remedy = Message("Unless it is to be read off the plot, mark it only in the solution.")
        yield Finding("figure", problem.source.error((*keys, "mark"), fault, remedy), is_fault=False)


def _in_units(problem: Problem, plot: Plot, keys: Keys) -> Iterator[Finding]:
    x, y = axes_of(plot)
    units = {name: quantity.unit for name, quantity in (*problem.given.items(), *problem.steps.items())}
    with_variable = units | {x.name: x.stated_unit}
    for number, curve in enumerate(plot.curves):
        yield from _of_axis(problem, (*keys, "curves", number), curve.formula, with_variable, y.stated_unit)
    for name, axis in (("x", x), ("y", y)):
        for key, text in (("from", axis.from_), ("to", axis.to)):
            yield from _of_axis(problem, (*keys, name, key), text or "0", units, axis.stated_unit)
    for number, mark in enumerate(plot.mark):
        yield from _of_axis(problem, (*keys, "mark", number), mark.at or "0", units, x.stated_unit)


def _of_axis(problem: Problem, keys: Keys, text: str, units: dict[str, Unit], axis: Unit) -> Iterator[Finding]:
    formula = plot_formula(text, tuple(name for name in CONSTANTS if name in units))
    if any(unit.counts == "label" for unit in (axis, *(units[name] for name in names_in(formula)))):
        return
    known: dict[str, Dimension | None] = {name: unit.dimension._replace(kelvin=0) for name, unit in units.items()}
    try:
        found = dimension_of(formula, known)
    except InputError as error:
        yield formula_finding(problem, keys, formula, Message("the formula {fault}", fault=error.fault))
        return
    if found not in (None, stated := axis.dimension._replace(kelvin=0)):
        fault = Message(
            "the formula gives {found}, but its axis has {unit}",
            found=dimension_text(found or stated),
            unit=axis.text or dimension_text(stated),
        )
        yield formula_finding(problem, keys, formula, fault)


def _in_curves(problem: Problem, plot: Plot, keys: Keys, drawn: Sequence[PlotValues]) -> Iterator[Finding]:
    ranges = list(map(range_of, drawn))
    is_empty = [not -np.inf < start < end < np.inf for start, end in ranges]
    remedy = Message("Make 'to' finite and larger than 'from'.")
    yield from _if_any(problem, (*keys, "x"), Message("the range is empty or endless"), remedy, is_empty)
    for number, curve in enumerate(() if any(is_empty) else plot.curves):
        here = (*keys, "curves", number)
        curves = [curve_values(curve, one, np.linspace(*ends, 61)) for one, ends in zip(drawn, ranges, strict=True)]
        remedy = Message("Plot its abs(…), re(…), im(…) or arg(…), or narrow the range.")
        flags = [bool(are_complex(heights).any()) for heights in curves]
        yield from _if_any(problem, here, Message("the curve has complex values"), remedy, flags)
        flags = [not np.isfinite(heights).any() for heights in curves]
        yield from _if_any(
            problem, here, Message("the curve has no finite value"), Message("Correct its formula."), flags
        )


def _unreadable(problem: Problem, plot: Plot, keys: Keys, drawn: Sequence[PlotValues]) -> Iterator[Finding]:
    graphs = list(map(formula_graph if plot.kind == "formula" else step_graph, drawn)) if plot.readable else []
    remedy = Message(
        "It must be a round value on a line of the grid, at which a curve ends, jumps, turns or crosses zero. "
        "Give it a coarser 'step', or print it in the statement."
    )
    for name in plot.readable:
        fault = Message("'{name}' cannot be read off the plot", name=name)
        yield from _if_any(problem, (*keys, "readable"), fault, remedy, [not one.can_be_read(name) for one in graphs])
