"""A problem's plot, drawn and described."""

from grader.bank.figure_schema import Plot
from grader.figures.drawing import Drawing
from grader.figures.labels import Labels
from grader.figures.plot_values import PlotValues
from grader.figures.smith import draw_smith
from grader.figures.standing_wave import draw_standing_wave
from grader.figures.stub import draw_stub
from grader.figures.waves import draw_waves
from grader.files.course import Course
from grader.files.wording import wording


def draw_plot(plot: Plot, labels: Labels, course: Course | None = None) -> Drawing:
    """`course` may reword the legend and the description, which holds no value."""
    words = wording(course or Course(), "figures")
    values = PlotValues(plot, labels)
    if plot.kind == "waves":
        sketch = draw_waves(values, words["legend"])
    else:
        sketch = {"standing-wave": draw_standing_wave, "stub": draw_stub, "smith": draw_smith}[plot.kind](values)
    return Drawing(sketch, words["plots"][plot.kind])
