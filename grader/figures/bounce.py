"""The bounce diagram: the line across, time downwards, and a ray for each wave."""

import math
from typing import NamedTuple

from grader.figures.axes import TICK_SIZE
from grader.figures.callouts import DOT
from grader.figures.plot_values import PlotValues
from grader.figures.reflections import Reflections
from grader.figures.sketch import CURVE, GRID, LABEL_SIZE, MARK, THIN, WIRE, Sketch, spread, stacked
from grader.quantities.unit import NO_UNIT, Unit
from grader.typeset.latex import from_latex
from grader.typeset.layout import layout
from grader.typeset.mathml import Math, equation, number, row, text
from grader.typeset.numbers import quantity_math

_WIDTH = 170.0
_TRANSIT = 29.0  # the height of one
_TOP = -10.0


class _Note(NamedTuple):
    """A label beside one end, at a time in delays."""

    end: str
    transits: float
    lines: tuple[Math, ...]


def draw_bounce(values: PlotValues) -> Sketch:
    plot = values.plot
    line = None if plot.is_blank else Reflections(values)
    transits = line.transits if line else plot.transits
    sketch = Sketch()
    _draw_frame(sketch, values, line, transits)
    for index in range(transits):
        name = from_latex(f"u_{{{index // 2 + 1}}}^{'-' if index % 2 else '+'}")
        _draw_ray(sketch, index, _stated(name, line.wave(index), line.voltage_unit) if line else _to_fill_in(name))
    delay = values.labels.symbol(plot.delay) if plot.delay else from_latex("T")
    notes = _voltages(values, line, delay) if line else [_moment(index, delay) for index in range(transits + 1)]
    if line:
        notes = _with_marks(sketch, notes, values, line)
    for end, x, side in (("input", -7, -1), ("load", _WIDTH + 7, 1)):
        column = sorted((note for note in notes if note.end == end), key=lambda note: note.transits)
        boxes = [stacked([layout(one, LABEL_SIZE) for one in note.lines], flush_right=side < 0) for note in column]
        centres = spread(
            [note.transits * _TRANSIT for note in column], [box.height + 2 for box in boxes], _TOP - 3, math.inf
        )
        for box, centre in zip(boxes, centres, strict=True):
            sketch.write(box, complex(x, centre), side)
    return sketch


def _x_of(end: str) -> float:
    return _WIDTH if end == "load" else 0


def _stated(symbol: Math, value: float, unit: Unit) -> Math:
    return equation(symbol, quantity_math(value, unit)) if math.isfinite(value) else symbol


def _to_fill_in(symbol: Math) -> Math:
    return equation(symbol, text("." * 16))


def _draw_frame(sketch: Sketch, values: PlotValues, line: Reflections | None, transits: int) -> None:
    words, bottom = values.words, (transits * _TRANSIT + 16) * 1j
    for end, name, side in (("input", "generator", 1), ("load", "load", -1)):
        x, symbol = _x_of(end), from_latex(words["symbols"][f"reflection_at_{name}"])
        stated = _stated(symbol, line.at_load if end == "load" else line.at_generator, NO_UNIT) if line else None
        heading = [layout(text(words["ends"][name]), LABEL_SIZE), layout(stated or _to_fill_in(symbol), LABEL_SIZE)]
        sketch.write(stacked(heading, centred=True), complex(x, _TOP - 5), -1j)
        sketch.arrow(x + _TOP * 1j, x + bottom, WIRE)
        sketch.write(layout(from_latex("t"), LABEL_SIZE), x + bottom + 5 * side - 3j, side)
    sketch.line(GRID, 0, _WIDTH)
    towards = layout(row(from_latex("x"), text(f", {words['towards']['load']}")), TICK_SIZE)
    sketch.write(towards, _WIDTH / 2 + 14 + bottom - 3j, -1)
    sketch.arrow(_WIDTH / 2 + 18 + bottom - 3j, _WIDTH / 2 + 40 + bottom - 3j, THIN)


def _draw_ray(sketch: Sketch, index: int, name: Math) -> None:
    """Its label is in the wedge above it, on the side where that is wide."""
    start = complex(_WIDTH * (index % 2), index * _TRANSIT)
    way = complex(-_WIDTH if index % 2 else _WIDTH, _TRANSIT)
    sketch.line(CURVE, start, start + way)
    sketch.head(start + way * 0.42, way)
    label = layout(name, LABEL_SIZE)
    side = 1 if index % 2 else -1
    share = 1 - (label.width + 12) / _WIDTH  # of the ray, at the label's inner edge
    sketch.write(label, complex((start + way).real + 12 * side, start.imag + max(share, 0.3) * _TRANSIT - 1), side - 1j)


def _moment(transits: int, delay: Math) -> _Note:
    time = row(number(str(transits)), delay) if transits > 1 else delay if transits else number("0")
    return _Note("load" if transits % 2 else "input", transits, (time,))


def _voltages(values: PlotValues, line: Reflections, delay: Math) -> list[_Note]:
    notes = []
    for end in ("input", "load"):
        voltage = from_latex(values.words["symbols"][f"voltage_at_{end}"])
        for arrival in line.arrivals(end):
            (time,) = _moment(arrival.transits, delay).lines
            if not arrival.transits:
                time = equation(from_latex("t"), time)
            elif values.plot.delay:
                time = _stated(time, arrival.transits * line.delay, line.time_unit)
            notes.append(_Note(end, arrival.transits, (time, _stated(voltage, arrival.voltage, line.voltage_unit))))
    return notes


def _with_marks(sketch: Sketch, notes: list[_Note], values: PlotValues, line: Reflections) -> list[_Note]:
    """A time is marked on the end that `at` names. A voltage is marked where it first occurs, or else at the bottom."""
    at = values.plot.at
    for spot in line.spots:
        end, transits = at, math.nan if spot.place is None else spot.place / line.delay
        if spot.place is None:
            found = (
                (one, arrival.transits)
                for one in (at, "input" if at == "load" else "load")
                for arrival in line.arrivals(one)
                if math.isclose(arrival.voltage, spot.level or 0, rel_tol=1e-6)
            )
            end, transits = next(found, (at, math.nan))
        if 0 <= transits <= line.transits:
            sketch.circle(MARK, complex(_x_of(end), transits * _TRANSIT), DOT)
        else:
            transits = line.transits + 1
        lines = spot.labels[::-1]
        same = next((note for note in notes if note.end == end and abs(note.transits - transits) < 1e-6), None)
        if same:
            notes, lines = [note for note in notes if note is not same], (*same.lines, *lines)
        notes = [*notes, _Note(end, transits, tuple(dict.fromkeys(lines)))]
    return notes
