"""Reading with the box's unit given as text."""

import cmath
import math

from grader.quantities.unit_names import parse_unit
from grader.reading.answer import Reading, read_answer


def read(text, box=""):
    return read_answer(text, parse_unit(box))


def polar(modulus, degrees):
    return cmath.rect(modulus, math.radians(degrees))


def fits(reading, value, box, tolerance):
    """Whether one of the reading's values is `value`, in a unit of the box's dimension."""
    assert isinstance(reading, Reading), reading
    if reading.unit and reading.unit.dimension != parse_unit(box).dimension:
        return False
    return any(
        read_value == value or (cmath.isfinite(value) and abs(read_value - value) <= tolerance * abs(value))
        for read_value in reading.values
    )
