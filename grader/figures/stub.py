"""The input reactance of a lossless stub against its length."""

import cmath
import math

from grader.bank.figure_schema import ENDS
from grader.figures.axes import Axes, scale_for
from grader.figures.callouts import draw_marks
from grader.figures.labels import label_box
from grader.figures.marks import spots_of
from grader.figures.plot_values import PlotValues
from grader.figures.sketch import GUIDE, SOLID, Sketch
from grader.typeset.latex import from_latex

_LEAST_RANGE, _MOST_RANGE = 3, 8  # of the vertical axis, in Z_C


def draw_stub(values: PlotValues) -> Sketch:
    plot, half_wave = values.plot, values.wavelength / 2
    line, length, reflection = abs(values.of(plot.Z_C)), values.of(plot.length).real, values.load_reflection

    def reactance(place: float) -> float:
        turned = reflection * cmath.rect(1, -math.tau * place / half_wave)
        return line * ((1 + turned) / (1 - turned)).imag if abs(1 - turned) > 1e-7 else math.nan

    # One wavelength that holds the working point.
    half_waves = length / half_wave
    start = (math.ceil(half_waves) - 2) * half_wave if 2 < half_waves < 1e6 else 0
    working = reactance(length) if plot.on == "solution" else math.nan
    reach = min(max(_LEAST_RANGE * line, 1.1 * abs(working)), _MOST_RANGE * line)
    axes = Axes(
        scale_for(from_latex("l"), values.length_unit, start, start + 2 * half_wave, 240, 10),
        scale_for(from_latex("X"), values.labels.unit(plot.Z_C or ""), -reach, reach, 110, 8),
    )
    first_pole = cmath.phase(reflection) / math.tau * half_wave
    axes.curve((place, reactance(place)) for place in values.places(*axes.x.ends_in_si, first_pole))
    axes.name_ends(values.words["ends"][plot.load if plot.load in ENDS else "load"], values.words["towards"]["input"])
    point = axes.point(length, working)
    if plot.mark:
        spots = spots_of(values, axes.x.unit, axes.y.unit)
        draw_marks(axes, spots, lambda place: [reactance(place)])
    elif plot.on == "solution" and 0 <= point.real <= axes.width + 1e-6:
        label = label_box(plot.length or "", values.labels)
        axes.sketch.line(GUIDE, point.real - 4j, point.real + axes.height * 1j)
        axes.sketch.write(label, max(point.real, label.width / 2 + 5) - 6j, -1j)
        if 0 <= point.imag <= axes.height:
            axes.sketch.line(GUIDE, point.imag * 1j, point)
            axes.sketch.circle(SOLID, point, 2.3)
    return axes.sketch
