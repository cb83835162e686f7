"""A stub's own line, standing above the circuit."""

from grader.figures.elements import draw_element, draw_terminal
from grader.figures.sketch import LINE, THIN, WIRE, Sketch
from grader.typeset.box import Box

_LEAST_HEIGHT = 38.0


def upright_line(width: float, bridge: str, label: Box, length: Box | None) -> Sketch:
    """Its left foot is the origin. `bridge` is `open`, `short` or an element; `length` is the last row of `label`."""
    sketch = Sketch()
    top = -max(_LEAST_HEIGHT, length.height if length else label.height) * 1j
    for x in (0, width):
        sketch.line(LINE, x, x + top)
        draw_terminal(sketch, x)
        draw_terminal(sketch, x + top)
    corner = top - 9j
    if bridge == "short":
        sketch.line(WIRE, top, corner, width + corner, width + top)
    elif bridge != "open":
        for x in (0, width):
            sketch.line(WIRE, x + top, x + corner)
        draw_element(sketch, bridge, corner, width + corner)
    if length is None:
        sketch.write(label, width + 6 + top / 2, 1)
        return sketch
    for level in (0, top):
        sketch.line(THIN, width + 4 + level, width + 12 + level)
    sketch.dimension(width + 9, width + 9 + top)
    sketch.write(label, width + 16 + (top + length.height * 1j) / 2, 1 - 1j)
    return sketch
