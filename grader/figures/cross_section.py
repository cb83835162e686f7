"""Cross-sections of lines. They are not to scale, so a dimension that is asked for cannot be measured off them."""

from grader.bank.figure_schema import Coaxial, TwoWire
from grader.figures.labels import Labels, label_box
from grader.figures.sketch import DIELECTRIC, GUIDE, METAL, SOLID, THIN, Sketch, stacked

_WIRE_RADIUS = 13.0
_SHIELD_RADIUS = 34.0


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


def _measure(sketch: Sketch, labels: Labels, radius: str | None, diameter: str | None, size: float, x: float) -> None:
    """The radius or the diameter of a circle round the origin, carried out to `x`."""
    side = 1 if x > 0 else -1
    top, bottom = -size * 1j, 0j if radius else size * 1j
    for level in (top, bottom):
        sketch.line(THIN, level, x + 3 * side + level)
    sketch.dimension(x + top, x + bottom)
    sketch.write(label_box(radius or diameter or "", labels), x + 6 * side + (top + bottom) / 2, side)
