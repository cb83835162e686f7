"""The European symbols of two-terminal elements, and which of them a label calls for."""

import cmath
import math
from collections.abc import Sequence

from grader.bank.figure_schema import ENDS, is_literal
from grader.figures.labels import OHMS, Labels, told_value
from grader.figures.sketch import SOLID, TERMINAL, WIRE, Sketch, arc

HALF_WIDTH = {"resistor": 4.5, "inductor": 3.5, "capacitor": 7.5, "source": 10.0}
_HALF_LENGTH = {"resistor": 12.0, "inductor": 13.0, "capacitor": 1.8, "source": 10.0}
_HOP = 3.0
_REACTIVE = {OHMS._replace(second=1): "inductor", OHMS.power(-1)._replace(second=1): "capacitor"}


def element_for(names: Sequence[str], labels: Labels, chosen: str | None = None) -> str:
    """Henries, also per metre, are a coil, and farads a capacitor."""
    if chosen or not names or is_literal(names[0]):
        return chosen or "resistor"
    return _REACTIVE.get(labels.unit(names[0]).dimension._replace(metre=0), "resistor")


def ending(names: Sequence[str], labels: Labels) -> str:
    """Whether a termination is `open`, `short` or a `load`."""
    if names and names[0] in ENDS:
        return names[0]
    value = told_value(names[0], labels) if len(names) == 1 else None
    if value is None or labels.unit(names[0]).dimension != OHMS:  # Γ = 0 or C = 0 is no short circuit
        return "load"
    return "open" if cmath.isinf(value) else "load" if value else "short"


def draw_element(sketch: Sketch, element: str, start: complex, end: complex) -> None:
    """The symbol midway between two points, with its leads."""
    middle, along = (start + end) / 2, (end - start) / abs(end - start)
    half, side = _HALF_LENGTH[element] * along, HALF_WIDTH[element] * along * 1j
    near, far = middle - half, middle + half
    sketch.line(WIRE, start, near)
    sketch.line(WIRE, far, end)
    if element == "resistor":
        sketch.line(WIRE, near + side, far + side, far - side, near - side, near + side)
    elif element == "capacitor":
        sketch.line(WIRE, near + side, near - side)
        sketch.line(WIRE, far + side, far - side)
    elif element == "inductor":
        turns = (near + half * (2 * turn + 1) / 4 for turn in range(4))
        sketch.strokes[WIRE] += [arc(centre, abs(half) / 4, cmath.phase(-along), math.pi) for centre in turns]
    else:
        sketch.circle(WIRE, middle, abs(half))
        sketch.arrow(middle + 0.75 * half, middle - 0.8 * half)


def draw_crossing(sketch: Sketch, top: complex, bottom: complex, level: float) -> None:
    """An upright wire that hops over the wire at `level`."""
    centre = complex(top.real, level)
    sketch.line(WIRE, top, centre - _HOP * 1j)
    sketch.strokes[WIRE].append(arc(centre, _HOP, -math.pi / 2, math.pi))
    sketch.line(WIRE, centre + _HOP * 1j, bottom)


def draw_terminal(sketch: Sketch, at: complex) -> None:
    sketch.circle(TERMINAL, at, 1.9)


def draw_junction(sketch: Sketch, at: complex) -> None:
    sketch.circle(SOLID, at, 1.5)
