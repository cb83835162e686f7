"""Degrees and radians: turning by an angle, and which of the two an unmarked angle is likelier in."""

import math

from grader.quantities.unit import Unit
from grader.quantities.unit_table import DEGREE, RADIAN

_NOISE = 1e-15


def turned(radians: float) -> complex:
    """e^(j·radians), exact at right angles, so that 74∠−90° has no real part."""
    cosine, sine = math.cos(radians), math.sin(radians)
    return complex(0 if abs(cosine) < _NOISE else cosine, 0 if abs(sine) < _NOISE * abs(radians) else sine)


def likelier_unit(angle: float, exponent: bool) -> Unit:
    """Degrees, except for an exponent within one turn of radians."""
    return RADIAN if exponent and abs(angle) <= math.tau else DEGREE


def swapped_scale(unit: Unit) -> float:
    """The scale of `unit` with radians for its degrees, or degrees for its radians."""
    return unit.scale * {"degree": 1 / DEGREE.scale, "radian": DEGREE.scale}.get(unit.counts, 1)
