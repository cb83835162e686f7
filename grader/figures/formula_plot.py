"""Curves of the author's own formulas."""

import numpy as np

from grader.bank.figure_schema import Curve, HorizontalAxis, Plot, VerticalAxis, is_literal
from grader.figures.graph import Extent, Graph, height_of
from grader.figures.labels import label_math, named_value
from grader.figures.marks import spots_of
from grader.figures.plot_formulas import coordinate, formula_in, level_factor, value_of
from grader.figures.plot_values import PlotValues
from grader.figures.sketch import Sketch
from grader.figures.tracing import Function, trace
from grader.formulas.arithmetic import Reals, Values
from grader.typeset.latex import from_latex

_NOISE = 1e-9


def axes_of(plot: Plot) -> tuple[HorizontalAxis, VerticalAxis]:
    assert plot.x and plot.y  # the schema requires them of this kind
    return plot.x, plot.y


def range_of(values: PlotValues) -> tuple[float, float]:
    x, _ = axes_of(values.plot)
    return coordinate(x.from_ or "0", values.labels, x.stated_unit), coordinate(x.to, values.labels, x.stated_unit)


def curve_values(curve: Curve, values: PlotValues, places: Reals) -> Values:
    (x, y), labels = axes_of(values.plot), values.labels
    formula = formula_in(curve.formula, labels, x.name)
    heights = value_of(formula, labels, {x.name: places * level_factor(formula, labels, x.stated_unit)})
    with np.errstate(invalid="ignore"):
        return np.broadcast_to(heights / level_factor(formula, labels, y.stated_unit), places.shape)


def are_complex(heights: Values) -> np.ndarray:
    return np.asarray(abs(heights.imag) > _NOISE * abs(heights.real))


def formula_graph(values: PlotValues) -> Graph:
    x, y = axes_of(values.plot)
    start, end = range_of(values)
    traces = [trace(_real_part(curve, values), start, end) for curve in values.plot.curves]
    low, high = (
        coordinate(stated, values.labels, y.stated_unit) if stated else found
        for stated, found in zip(
            (y.from_, y.to), height_of(traces, spots_of(values, x.stated_unit, y.stated_unit)), strict=True
        )
    )
    across, up = (
        Extent(from_latex(x.latex), x.stated_unit, start, end),
        Extent(from_latex(y.symbol), y.stated_unit, low, high),
    )
    return Graph(values, across, up, traces)


def draw_formula(values: PlotValues) -> Sketch:
    plot, graph = values.plot, formula_graph(values)
    axes = graph.draw(spots_of(values, graph.x.unit, graph.y.unit))
    origin = axes_of(plot)[0].measured_from
    if origin != "none":
        axes.name_ends(
            values.words["ends"][origin], values.words["towards"]["generator" if origin == "load" else "load"]
        )
    axes.add_legend(
        [
            (pen, label_math(name, values.labels) if is_literal(name) else named_value(name, values.labels, plot.on))
            for curve, pen in zip(plot.curves, graph.pens, strict=False)
            if (name := curve.label)
        ]
    )
    return axes.sketch


def _real_part(curve: Curve, values: PlotValues) -> Function:
    def function(places: Reals) -> Reals:
        heights = curve_values(curve, values, places)
        return np.where(are_complex(heights) | ~(abs(heights) < 1e60), np.nan, heights.real)

    return function
