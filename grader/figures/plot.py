"""A problem's plot, drawn, captioned and described."""

from functools import cache

from grader.bank.figure_schema import Plot
from grader.figures.bounce import draw_bounce
from grader.figures.caption import Caption
from grader.figures.drawing import Drawing
from grader.figures.formula_plot import draw_formula
from grader.figures.labels import Labels, named_value
from grader.figures.plot_values import PlotValues
from grader.figures.sketch import Sketch
from grader.figures.smith import draw_blank_smith, draw_smith
from grader.figures.standing_wave import draw_standing_wave
from grader.figures.step_response import draw_step_response
from grader.figures.stub import draw_stub
from grader.figures.waves import draw_waves
from grader.files.course import Course
from grader.files.wording import fill, wording
from grader.typeset.latex import from_latex
from grader.typeset.plain import to_text

_MOST_HEIGHT = 640  # pt: a large Smith chart or a long bounce diagram must not be scaled down


def _draw_blank_smith(values: PlotValues) -> Sketch:
    return draw_blank_smith(values.words["smith"])


_KINDS = {
    "standing-wave": draw_standing_wave,
    "waves": draw_waves,
    "stub": draw_stub,
    "smith": draw_smith,
    "smith-blank": _draw_blank_smith,
    "formula": draw_formula,
    "bounce": draw_bounce,
    "step-response": draw_step_response,
}


def draw_plot(plot: Plot, labels: Labels, course: Course | None = None) -> Drawing:
    """`course` may reword the plot. On the sheet, its description tells no more than its labels."""
    course = course or Course()
    if plot.kind == "smith-blank" and not plot.caption:
        return _blank_smith(course)
    values = PlotValues(plot, labels, wording(course, "figures"))
    sketch, description = _KINDS[plot.kind](values), [_description(values)]
    if source := _default_caption(values) if plot.caption is None else plot.caption:
        caption = Caption(source, lambda name: named_value(name, labels, plot.on))
        caption.write_under(sketch)
        description += [caption.text] if plot.caption else []
    if marked := [to_text(named_value(name, labels, plot.on)) for mark in plot.mark for name in mark.labelled]:
        description.append(fill(values.words["marked"], labels="; ".join(marked)))
    return Drawing(sketch, " ".join(description), _MOST_HEIGHT)


@cache
def _blank_smith(course: Course) -> Drawing:
    """The same for every student."""
    words = wording(course, "figures")
    return Drawing(draw_blank_smith(words["smith"]), words["plots"]["smith-blank"], _MOST_HEIGHT)


def _phrase(plot: Plot) -> str:
    if plot.kind == "step-response":
        return f"step-response-{plot.at}"
    return "bounce-blank" if plot.kind == "bounce" and plot.is_blank else plot.kind


def _description(values: PlotValues) -> str:
    plot, phrases = values.plot, values.words["plots"]
    if plot.x and plot.y:
        x, y = (to_text(from_latex(latex)) for latex in (plot.x.latex, plot.y.symbol))
        return fill(phrases["formula" if plot.curves else "formula-blank"], x=x, y=y)
    return str(phrases[_phrase(plot)])


def _default_caption(values: PlotValues) -> str:
    """On the sheet, the statement says what the plot is."""
    plot, phrases = values.plot, values.words["captions"]
    if plot.on == "sheet" or plot.is_blank:
        return ""
    if plot.x and plot.y:
        return fill(phrases["formula"], x=f"${plot.x.latex}$", y=f"${plot.y.symbol}$")
    if plot.kind == "smith":
        chart = fill(phrases["smith-normalised"], Z_C=f"{{{{ {plot.Z_C} }}}}") if plot.Z_C else phrases["smith"]
        return f"{chart} {phrases['smith-arc']}" if plot.input else str(chart)
    return str(phrases["waves-both" if plot.reflected else _phrase(plot)])
