"""The sheet that figures are drawn on. A point is x + jy in pt, with y growing downwards."""

import cmath
import math
from collections import defaultdict
from collections.abc import Sequence
from typing import NamedTuple

from grader.typeset.box import Box, Outline, Segment, combined, moved, polyline, rectangle

LABEL_SIZE = 9.5
_HEAD = 5.5  # the length of an arrow's head


class Pen(NamedTuple):
    layer: int  # higher layers are painted later
    stroke: str = ""
    width: float = 0
    fill: str = ""
    dash: tuple[float, ...] = ()


BLACK, BLUE, RED, WHITE = "#000000", "#174a8c", "#b01030", "#ffffff"
DIELECTRIC = Pen(0, BLACK, 1.7, fill="#eef2f7")
FINE_GRID = Pen(0, "#cfcfcf", 0.3)
GRID = Pen(1, "#a0a0a0", 0.4)
BOLD_GRID = Pen(2, "#606060", 0.55)
METAL = Pen(1, BLACK, 0.7, fill="#b4b4b4")
BACKING = Pen(2, fill=WHITE)
GUIDE = Pen(3, "#444444", 0.45, dash=(3, 2))
THIN = Pen(3, BLACK, 0.45)
WIRE = Pen(4, BLACK, 0.7)
LINE = Pen(5, BLACK, 1.8)
SECOND_CURVE = Pen(5, "#b3501b", 1.1, dash=(5, 1.6))
CURVE = Pen(6, BLUE, 1.2)
CURVES = (CURVE, SECOND_CURVE, Pen(5, "#1d7a46", 1.2, dash=(1.2, 1.6)), Pen(5, "#6a3d9a", 1.1, dash=(6, 1.6, 1.2, 1.6)))
MARK_GUIDE = Pen(6, RED, 0.6, dash=(3, 1.5))
SOLID = Pen(7, fill=BLACK)
TERMINAL = Pen(8, BLACK, 0.7, fill=WHITE)
MARK = Pen(9, RED, 0.7, fill=RED)


class Area(NamedTuple):
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def of(cls, origin: complex, box: Box) -> "Area":
        return cls(origin.real, origin.imag - box.ascent, origin.real + box.width, origin.imag + box.descent)

    def grown(self, margin: float) -> "Area":
        return Area(self.left - margin, self.top - margin, self.right + margin, self.bottom + margin)

    def meets(self, other: "Area") -> bool:
        across = self.left < other.right and other.left < self.right
        return across and self.top < other.bottom and other.top < self.bottom


class Sketch:
    def __init__(self) -> None:
        self.strokes: dict[Pen, list[Outline]] = defaultdict(list)
        self.labels: list[tuple[complex, Box]] = []

    def line(self, pen: Pen, *points: complex) -> None:
        self.strokes[pen].append(polyline(*points))

    def circle(self, pen: Pen, centre: complex, radius: float) -> None:
        *open_part, last = arc(centre, radius, 0, math.tau)
        self.strokes[pen].append((*open_part, (*last[:2], open_part[0][0])))

    def head(self, tip: complex, direction: complex) -> None:
        back = -_HEAD * direction / abs(direction)
        self.line(SOLID, tip, tip + back * (1 + 0.28j), tip + back * (1 - 0.28j))

    def arrow(self, start: complex, tip: complex, pen: Pen = WIRE) -> None:
        self.line(pen, start, tip - (tip - start) / abs(tip - start) * _HEAD / 2)
        self.head(tip, tip - start)

    def dimension(self, start: complex, end: complex, gap: float = 0) -> None:
        """Arrows to both points, with a `gap` in the middle for a label."""
        middle, half_gap = (start + end) / 2, (end - start) / abs(end - start) * gap / 2
        self.arrow(middle - half_gap, start, THIN)
        self.arrow(middle + half_gap, end, THIN)

    def write(self, box: Box, at: complex, side: complex = 0) -> None:
        """Put a label on the given side of a point: 1 is right, -1j above, 0 centred on it."""
        if box.runs:
            self.labels.append((origin_beside(box, at, side), box))

    def write_over(self, box: Box, origin: complex, margin: float = 0.8) -> None:
        """A label that hides the grid behind it."""
        area = Area.of(origin, box).grown(margin)
        corner = complex(area.left, area.top)
        self.strokes[BACKING].append(rectangle(corner, area.right - area.left, area.bottom - area.top))
        self.labels.append((origin, box))

    def include(self, other: "Sketch", shift: complex) -> None:
        for pen, outlines in other.strokes.items():
            self.strokes[pen] += [moved(outline, shift) for outline in outlines] if shift else outlines
        self.labels += [(origin + shift, box) for origin, box in other.labels]

    def bounds(self) -> Area:
        """Curves are cut at their extremes, so their handles need not be counted."""
        points = [segment[-1] for outlines in self.strokes.values() for outline in outlines for segment in outline]
        for origin, box in self.labels:
            points += (origin - box.ascent * 1j, origin + complex(box.width, box.descent))
        xs, ys = [point.real for point in points], [point.imag for point in points]
        return Area(min(xs), min(ys), max(xs), max(ys))


def origin_beside(box: Box, at: complex, side: complex) -> complex:
    return at + complex((side.real - 1) * box.width / 2, box.ascent + (side.imag - 1) * box.height / 2)


def stacked(boxes: Sequence[Box], centred: bool = False, flush_right: bool = False) -> Box:
    """Labels one under another, on evenly spaced baselines unless one is tall."""
    width = max((box.width for box in boxes), default=0)
    placed = []
    y = 0.0
    for box in boxes:
        y += max(box.ascent, 0.85 * LABEL_SIZE)
        placed.append((complex((width - box.width) * (0.5 if centred else flush_right), y), box))
        y += max(box.descent, 0.27 * LABEL_SIZE) + 1.5
    return combined(placed, width)._replace(ascent=0, descent=max(y - 1.5, 0))


def spread(wanted: Sequence[float], sizes: Sequence[float], low: float, high: float) -> list[float]:
    """Centres for labels in a row, in rising order and near the wanted ones. Only `high` gives way if they must."""
    centres, edge = list(wanted), high
    for index in reversed(range(len(centres))):
        centres[index] = min(centres[index], edge - sizes[index] / 2)
        crowded = index and wanted[index] - wanted[index - 1] < (sizes[index] + sizes[index - 1]) / 2
        if crowded:  # share the shift with the neighbour
            midway = (wanted[index] + wanted[index - 1] + sizes[index]) / 2
            centres[index] = min(midway, edge - sizes[index] / 2)
        edge = centres[index] - sizes[index] / 2
    edge = low
    for index, size in enumerate(sizes):
        centres[index] = max(centres[index], edge + size / 2)
        edge = centres[index] + size / 2
    return centres


def arc(centre: complex, radius: float, start: float, sweep: float) -> Outline:
    """Angles are in radians and run clockwise."""
    count = max(1, math.ceil(abs(sweep) / (math.pi if radius < 3 else math.pi / 2) - 1e-9))
    turn, handle = cmath.rect(1, sweep / count), 4j / 3 * math.tan(sweep / count / 4)
    spoke = cmath.rect(radius, start)
    segments: list[Segment] = [(centre + spoke,)]
    for _ in range(count):
        following = spoke * turn
        segments.append((centre + spoke * (1 + handle), centre + following * (1 - handle), centre + following))
        spoke = following
    return tuple(segments)
