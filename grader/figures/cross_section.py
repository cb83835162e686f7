"""Cross-sections of lines. They are not to scale, so a dimension that is asked for cannot be measured off them."""

from grader.bank.figure_schema import Coaxial, CrossSection, Microstrip, TwoWire
from grader.figures.labels import Labels, label_box
from grader.figures.sketch import DIELECTRIC, GUIDE, METAL, SOLID, THIN, Sketch, stacked
from grader.typeset.box import rectangle

_WIRE_RADIUS = 13.0
_SHIELD_RADIUS = 34.0
_SUBSTRATE = DIELECTRIC._replace(width=0.7)


def draw_cross_section(line: CrossSection, labels: Labels) -> Sketch:
    if isinstance(line, Microstrip):
        return draw_microstrip(line, labels)
    return draw_two_wire(line, labels) if isinstance(line, TwoWire) else draw_coaxial(line, labels)


def draw_two_wire(line: TwoWire, labels: Labels) -> Sketch:
    sketch = Sketch()
    distance = label_box(line.distance, labels)
    medium = stacked([label_box(name, labels) for name in line.medium], centred=True)
    apart = max(120, distance.width + 40, medium.width + 2 * _WIRE_RADIUS + 16)
    level = (max(_WIRE_RADIUS + 4, medium.height / 2) + distance.height / 2 + 4) * 1j
    for centre in (0, apart):
        sketch.circle(METAL, centre, _WIRE_RADIUS)
        sketch.circle(SOLID, centre, 0.9)
        sketch.line(THIN, centre, centre + level + 3j)
    sketch.dimension(level, apart + level, gap=distance.width + 8)
    sketch.write(distance, apart / 2 + level)
    sketch.write(medium, apart / 2)
    _measure(sketch, labels, line.radius, line.diameter, _WIRE_RADIUS, -_WIRE_RADIUS - 12)
    return sketch


def draw_coaxial(line: Coaxial, labels: Labels) -> Sketch:
    sketch = Sketch()
    sketch.circle(DIELECTRIC, 0, _SHIELD_RADIUS)
    sketch.circle(METAL, 0, _WIRE_RADIUS)
    sketch.circle(SOLID, 0, 0.9)
    aside = _SHIELD_RADIUS + 12
    _measure(sketch, labels, line.inner_radius, line.inner_diameter, _WIRE_RADIUS, -aside)
    inner_bottom = max(_WIRE_RADIUS, *(origin.imag + box.descent for origin, box in sketch.labels))
    _measure(sketch, labels, line.outer_radius, line.outer_diameter, _SHIELD_RADIUS - DIELECTRIC.width / 2, aside)
    if line.medium:
        spot, end = -12 + 21j, complex(-aside, inner_bottom + 14)
        sketch.circle(SOLID, spot, 0.9)
        sketch.line(GUIDE, spot, end)
        sketch.write(stacked([label_box(name, labels) for name in line.medium]), end - 4 - 6j, -1 + 1j)
    return sketch


def draw_microstrip(line: Microstrip, labels: Labels) -> Sketch:
    """The origin is the middle of the substrate's upper face."""
    sketch = Sketch()
    width = label_box(line.width, labels)
    medium = stacked([label_box(name, labels) for name in line.medium], centred=True)
    strip, metal = 26.0, 4.0
    board, depth = max(80, medium.width / 2 + 12, width.width / 2 + 12), max(28, medium.height + 8)
    sketch.strokes[_SUBSTRATE].append(rectangle(-board, 2 * board, depth))
    sketch.strokes[METAL] += [
        rectangle(-strip - metal * 1j, 2 * strip, metal),
        rectangle(depth * 1j - board, 2 * board, metal),
    ]
    sketch.write(medium, depth / 2 * 1j)
    for x in (-strip, strip):
        sketch.line(THIN, x - (metal + 2) * 1j, x - 16j)
    sketch.dimension(-strip - 13j, strip - 13j)
    sketch.write(width, -18j, -1j)
    for level in (0, depth * 1j):
        sketch.line(THIN, board + 2 + level, board + 13 + level)
    sketch.dimension(board + 10, board + 10 + depth * 1j)
    sketch.write(label_box(line.height, labels), board + 16 + depth / 2 * 1j, 1)
    if line.thickness:
        x = -board - 10
        sketch.line(THIN, -strip - 2 - metal * 1j, x - 3 - metal * 1j)
        sketch.line(THIN, -board - 2, x - 3)
        sketch.arrow(x - (metal + 11) * 1j, x - metal * 1j, THIN)
        sketch.arrow(x + 11j, x, THIN)
        sketch.write(label_box(line.thickness, labels), x - 6 - metal / 2 * 1j, -1)
    return sketch


def _measure(sketch: Sketch, labels: Labels, radius: str | None, diameter: str | None, size: float, x: float) -> None:
    """The radius or the diameter of a circle round the origin, carried out to `x`."""
    side = 1 if x > 0 else -1
    top, bottom = -size * 1j, 0j if radius else size * 1j
    for level in (top, bottom):
        sketch.line(THIN, level, x + 3 * side + level)
    sketch.dimension(x + top, x + bottom)
    sketch.write(label_box(radius or diameter or "", labels), x + 6 * side + (top + bottom) / 2, side)
