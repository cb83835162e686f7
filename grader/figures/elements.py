"""The European symbols of two-terminal elements, and which of them a label calls for."""

import cmath
import math
from collections.abc import Sequence

from grader.bank.figure_schema import ENDS, Part, is_literal
from grader.figures.labels import OHMS, Labels, told_value
from grader.figures.sketch import LINE, SOLID, TERMINAL, THIN, WIRE, Sketch, arc

HALF_WIDTH = {"resistor": 4.5, "inductor": 3.5, "capacitor": 7.5, "source": 10.0, "step": 10.0, "dc": 10.0}
_HALF_LENGTH = {"resistor": 12.0, "inductor": 13.0, "capacitor": 1.8, "source": 10.0, "step": 10.0, "dc": 2.2}
SWITCH_REACH = 12.5  # on the side to which its blade opens
_HOP = 3.0
_REACTIVE = {OHMS._replace(second=1): "inductor", OHMS.power(-1)._replace(second=1): "capacitor"}


def element_for(names: Sequence[str], labels: Labels, chosen: str | None = None) -> str:
    """Henries, also per metre, are a coil, and farads a capacitor."""
    if chosen or not names or is_literal(names[0]):
        return chosen or "resistor"
    return _REACTIVE.get(labels.unit(names[0]).dimension._replace(metre=0), "resistor")


def source_symbol(part: Part) -> str:
    return "source" if part.waveform == "any" else part.waveform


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
    elif element == "dc":
        sketch.line(WIRE, near + side, near - side)
        sketch.line(LINE, far + side / 2, far - side / 2)
        _draw_plus(sketch, near - 5 * along + 0.6 * side)
    elif element == "step":
        sketch.circle(WIRE, middle, abs(half))
        sketch.line(WIRE, *(middle + corner for corner in (-5.5 + 4j, -1 + 4j, -1 - 4j, 5.5 - 4j)))
        _draw_plus(sketch, near - 3.5 * along + 0.6 * side)
    else:
        sketch.circle(WIRE, middle, abs(half))
        sketch.arrow(middle + 0.75 * half, middle - 0.8 * half)


def _draw_plus(sketch: Sketch, at: complex) -> None:
    sketch.line(WIRE, at - 2.2, at + 2.2)
    sketch.line(WIRE, at - 2.2j, at + 2.2j)


def draw_switch(sketch: Sketch, closes: bool, start: complex, end: complex) -> None:
    """As it is before t = 0, with an arrow for the way in which its blade then moves."""
    along = (end - start) / abs(end - start)
    pivot, contact = (start + end) / 2 - 10 * along, (start + end) / 2 + 10 * along
    sketch.line(WIRE, start, pivot)
    sketch.line(WIRE, contact, end)
    sketch.line(WIRE, pivot, pivot + along * cmath.rect(22, -0.5 if closes else -0.12))
    draw_terminal(sketch, pivot)
    draw_terminal(sketch, contact)
    first, last = (-1.1, 0.4) if closes else (0.45, -1.05)
    heading = math.copysign(1, last - first)
    sketch.strokes[THIN].append(arc(pivot, 13, cmath.phase(along) + first, last - first - 0.2 * heading))
    sketch.head(pivot + along * cmath.rect(13, last), along * cmath.rect(heading, last - 0.2 * heading) * 1j)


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
