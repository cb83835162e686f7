"""|U| against the distance z from the load."""

import cmath
import math

from grader.figures.axes import Axes, scale_for
from grader.figures.callouts import Level, draw_marks
from grader.figures.marks import places_of, spots_of
from grader.figures.plot_values import PlotValues
from grader.figures.sketch import GUIDE, LABEL_SIZE, Sketch
from grader.quantities.unit import NO_UNIT
from grader.typeset.box import Box
from grader.typeset.latex import from_latex
from grader.typeset.layout import layout


def draw_standing_wave(values: PlotValues) -> Sketch:
    plot, half_wave = values.plot, values.wavelength / 2
    on_sheet = plot.on == "sheet"
    incident, reflection = _waves(values)
    first_minimum = round((cmath.phase(reflection) + math.pi) / math.tau, 12) % 1 * half_wave if reflection else 0
    if math.isnan(incident * abs(reflection)):
        first_minimum = math.nan
    highest, lowest = incident * (1 + abs(reflection)), incident * abs(1 - abs(reflection))

    voltage = plot.U_max or plot.incident
    voltage_unit = values.labels.unit(voltage) if voltage else NO_UNIT
    spots = spots_of(values, values.length_unit, voltage_unit if voltage else None, are_sizes=True)
    span = values.span(1, places_of(spots))
    span = min(span, 1.25 * values.wavelength) if on_sheet else span
    readable = [first_minimum, half_wave] if on_sheet and math.isfinite(first_minimum + half_wave) else []
    x = scale_for(from_latex("z"), values.length_unit, 0, span, 410 if on_sheet else 220, 12, readable)
    end = span if plot.length or values.alpha else x.ends_in_si[1]
    places = values.places(0, end, first_minimum)
    forward = [incident * cmath.exp(values.gamma * z) for z in places]
    backward = [incident * reflection * cmath.exp(-values.gamma * z) for z in places]
    waves = list(zip(places, forward, backward, strict=True))

    y = scale_for(
        from_latex(r"|\dot U|" if voltage else r"|\dot U|/|\dot U^+|"),
        voltage_unit,
        0,
        1.03 * max((abs(there) + abs(back) for _, there, back in waves), default=0),
        160 if on_sheet else 95,
        10 if on_sheet else 6,
        [highest, lowest] if on_sheet and math.isfinite(highest) else [],
    )
    axes = Axes(x, y)
    axes.curve((z, abs(there + back)) for z, there, back in waves)
    axes.name_ends(values.words["ends"]["load"], values.words["towards"]["generator"])
    is_explained = not on_sheet and waves and abs(reflection) > 1e-9
    extremes = []
    if is_explained and values.alpha:
        for sign in (1, -1):
            axes.curve(((z, abs(abs(there) + sign * abs(back))) for z, there, back in waves[::5] + waves[-1:]), GUIDE)
    elif is_explained:
        extremes = [Level(highest, from_latex("U_{MAX}")), Level(lowest, from_latex("U_{MIN}"))]
        if not places_of(spots):
            _mark_minima(axes, [z for z in (first_minimum, first_minimum + half_wave) if z <= end], lowest)

    def size_at(z: float) -> list[float]:
        return [incident * abs(cmath.exp(values.gamma * z) + reflection * cmath.exp(-values.gamma * z))]

    draw_marks(axes, spots, size_at if waves else None, extremes)
    return axes.sketch


def _waves(values: PlotValues) -> tuple[float, complex]:
    """The size of the incident wave at the load, and Γ there."""
    plot = values.plot
    if not plot.U_max:
        return abs(values.of(plot.incident, 1)), values.load_reflection
    highest, lowest = abs(values.of(plot.U_max)), abs(values.of(plot.U_min))
    angle = 2 * values.gamma.imag * values.of(plot.z_min).real - math.pi
    return (highest + lowest) / 2, cmath.rect((highest - lowest) / (highest + lowest or math.nan), angle)


def _symbol(latex: str) -> Box:
    return layout(from_latex(latex), LABEL_SIZE)


def _mark_minima(axes: Axes, minima: list[float], lowest: float) -> None:
    feet = [axes.point(z, lowest) for z in minima]
    period = _symbol(r"\lambda/2")
    if len(feet) == 2 and (feet[1] - feet[0]).real > period.width + 24:
        axes.sketch.dimension(feet[0].real - 7j, feet[1].real - 7j, gap=period.width + 6)
        axes.sketch.write(period, (feet[0] + feet[1]).real / 2 - 7j)
        axes.sketch.line(GUIDE, feet[1], feet[1].real - 10j)
    if feet and feet[0].real:  # at the load itself, the mark would lie on the axis
        label = _symbol("z_{MIN}")
        axes.sketch.line(GUIDE, feet[0], feet[0].real - 13j)
        axes.sketch.write(label, max(feet[0].real, label.width / 2) - 15j, -1j)
