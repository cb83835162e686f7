"""The European symbols of two-terminal elements."""

import cmath
import math

from grader.figures.sketch import SOLID, TERMINAL, WIRE, Sketch, arc

HALF_WIDTH = {"resistor": 4.5, "inductor": 3.5, "capacitor": 7.5, "source": 10.0}
_HALF_LENGTH = {"resistor": 12.0, "inductor": 13.0, "capacitor": 1.8, "source": 10.0}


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


def draw_terminal(sketch: Sketch, at: complex) -> None:
    sketch.circle(TERMINAL, at, 1.9)


def draw_junction(sketch: Sketch, at: complex) -> None:
    sketch.circle(SOLID, at, 1.5)
