"""The incident and the reflected wave along a line at t = 0."""

import cmath
import math

from grader.figures.axes import Axes, scale_for
from grader.figures.callouts import draw_marks
from grader.figures.marks import places_of, spots_of
from grader.figures.plot_values import PlotValues
from grader.figures.sketch import CURVE, GUIDE, SECOND_CURVE, Sketch
from grader.quantities.unit import NO_UNIT
from grader.typeset.latex import from_latex
from grader.typeset.mathml import text


def draw_waves(values: PlotValues) -> Sketch:
    """Relative to the incident amplitude, so it is right whether the phasors are RMS values or amplitudes."""
    plot = values.plot
    onwards = 1 if plot.at == "input" else -1  # z runs from the load, against the incident wave
    reference = abs(values.of(plot.incident)) or math.nan
    spots = spots_of(values, values.length_unit, None, are_sizes=True)
    span = values.span(3, places_of(spots))
    places = values.places(0, span)
    waves = [
        (kind, pen, way, [values_at_0 / reference * cmath.exp(-way * values.gamma * x) for x in places])
        for kind, pen, way, name in (
            ("incident", CURVE, onwards, plot.incident),
            ("reflected", SECOND_CURVE, -onwards, plot.reflected),
        )
        if name and not cmath.isnan(values_at_0 := values.of(name))
    ]
    peak = max((abs(phasor) for *_, phasors in waves for phasor in phasors[:1] + phasors[-1:]), default=1)
    axes = Axes(
        scale_for(from_latex("x" if onwards > 0 else "z"), values.length_unit, 0, span, 260, 10),
        scale_for(from_latex("u/U_m^+"), NO_UNIT, -peak, peak, 95, 6),
    )
    ends, towards, legend = (values.words[key] for key in ("ends", "towards", "legend"))
    axes.name_ends(ends[plot.at], towards["load" if onwards > 0 else "generator"])
    for _, pen, _, phasors in waves:
        samples = list(zip(places, phasors, strict=True))
        axes.curve(((place, phasor.imag) for place, phasor in samples), pen)
        for sign in (1, -1) if values.alpha else ():
            axes.curve(((place, sign * abs(phasor)) for place, phasor in samples[::10] + samples[-1:]), GUIDE)
    names = [(pen, text(f"{legend[kind]} {'→' if way > 0 else '←'}")) for kind, pen, way, _ in waves]
    axes.add_legend([*names, (None, from_latex("t = 0"))])

    def heights_at(place: float) -> list[float]:
        """On a lossy line the envelopes, since it is the amplitudes that are asked for."""
        there = [phasors[0] * cmath.exp(-way * values.gamma * place) for *_, way, phasors in waves]
        return [abs(phasor) if values.alpha else phasor.imag for phasor in there]

    draw_marks(axes, spots, heights_at if places else None)
    return axes.sketch
