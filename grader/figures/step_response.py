"""The staircase of the voltage at one end of a line after a step."""

import math

import numpy as np

from grader.figures.callouts import Level
from grader.figures.graph import Extent, Graph, height_of
from grader.figures.plot_values import PlotValues
from grader.figures.reflections import Reflections
from grader.figures.sketch import Sketch
from grader.figures.tracing import EMPTY, Trace
from grader.typeset.latex import from_latex


def step_graph(values: PlotValues) -> Graph:
    plot, line = values.plot, Reflections(values)
    staircase = _staircase(line, plot.at)
    low, high = height_of([staircase], line.spots)
    if plot.on == "solution" and math.isfinite(line.final_voltage):
        low, high = min(low, line.final_voltage), max(high, line.final_voltage)
    across = Extent(from_latex("t" if plot.delay else "t/T"), line.time_unit, 0, line.transits * line.delay)
    up = Extent(from_latex(values.words["symbols"][f"voltage_at_{plot.at}"]), line.voltage_unit, low, high)
    return Graph(values, across, up, [staircase])


def draw_step_response(values: PlotValues) -> Sketch:
    line = Reflections(values)
    is_explained = values.plot.on == "solution" and math.isfinite(line.final_voltage)
    final = [Level(line.final_voltage, from_latex(r"u(\infty)"))] if is_explained else []
    return step_graph(values).draw(line.spots, final).sketch


def _staircase(line: Reflections, end: str) -> Trace:
    places, heights = [0.0], [0.0]
    for arrival in line.arrivals(end):
        if arrival.transits < line.transits:
            places += [arrival.transits * line.delay] * 2
            heights += [heights[-1], arrival.voltage]
    places.append(line.transits * line.delay)
    heights.append(heights[-1])
    if not math.isfinite(sum(places) + sum(heights)):
        return EMPTY
    first = int(places[1] == 0)  # a point that stands twice has no direction
    return Trace(np.array(places[first:]), np.array(heights[first:]), min(heights), max(heights))
