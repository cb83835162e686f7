"""Typeset maths: letters and filled outlines at known places. A point is x + jy in pt, with y growing downwards."""

from collections.abc import Iterable
from typing import NamedTuple

from grader.typeset.fonts import Face

Segment = tuple[complex, ...]  # the end of a straight line, or a Bézier curve's two handles and its end
Outline = tuple[Segment, ...]  # the first segment is the starting point


class Run(NamedTuple):
    """Letters of one face and size on one baseline."""

    origin: complex
    text: str
    offsets: tuple[float, ...]
    face: Face
    size: float


class Box(NamedTuple):
    """Its origin is the left end of the baseline."""

    width: float = 0
    ascent: float = 0
    descent: float = 0
    runs: tuple[Run, ...] = ()
    outlines: tuple[Outline, ...] = ()

    @property
    def height(self) -> float:
        return self.ascent + self.descent


def polyline(*points: complex) -> Outline:
    return tuple([(point,) for point in points])


def rectangle(corner: complex, width: float, height: float) -> Outline:
    return polyline(corner, corner + width, corner + complex(width, height), corner + height * 1j, corner)


def moved(outline: Outline, shift: complex) -> Outline:
    return tuple([tuple([point + shift for point in segment]) for segment in outline])


def combined(placed: Iterable[tuple[complex, Box]], width: float) -> Box:
    """One box from several, each with its origin at the given point."""
    ascent = descent = 0.0
    runs: list[Run] = []
    outlines: list[Outline] = []
    for at, box in placed:
        ascent, descent = max(ascent, box.ascent - at.imag), max(descent, box.descent + at.imag)
        runs += [Run(run[0] + at, *run[1:]) for run in box.runs]
        if box.outlines:
            outlines += [moved(outline, at) for outline in box.outlines]
    return Box(width, ascent, descent, tuple(runs), tuple(outlines))


def side_by_side(*boxes: Box) -> Box:
    placed: list[tuple[complex, Box]] = []
    x = 0.0
    for box in boxes:
        placed.append((x, box))
        x += box.width
    return combined(placed, x)
