"""Writing with the stroke font, a little differently each time."""

import re
from dataclasses import dataclass
from random import Random
from typing import Self

import numpy as np
from PIL import Image, ImageChops, ImageDraw

from grader.scanning.layout import Box
from grader.scanning.pixels import Pixels
from grader.scanning.simulated.font import SIGNS, strokes_of
from grader.scanning.simulated.strikes import Shape, strike_paths

Colour = tuple[int, int, int]
BLACK, BLUE, PENCIL = (25, 25, 30), (35, 60, 170), (165, 165, 168)
_EXPONENT = re.compile(r"\^(?:\(([^)]*)\)|(-?\d+))")
_AROUND = 12  # mm of page round a box on which the pen may stray
_FINER = 3  # strokes are drawn this much larger, for smooth edges


@dataclass(frozen=True)
class Strike:
    shape: Shape = "line"
    colour: Colour = BLUE
    thickness: float = 0.3  # mm
    share: float = 1  # of the answer's length


@dataclass(frozen=True)
class Written:
    text: str  # signs that the font lacks are left as spaces; 10^8 and e^(j30°) are raised
    crossed_out: bool = False
    shift: float = 0  # mm to the right
    strike: Strike | None = None  # a crossing-out in another manner or with another pen
    underlined: bool = False


@dataclass(frozen=True)
class Hand:
    colour: Colour = BLUE
    size: float = 4.6  # mm
    slant: float = 0.1
    thickness: float = 0.36  # mm
    tremor: float = 0.16  # in tenths of a digit's height

    @classmethod
    def someones(cls, chance: Random) -> Self:
        colour = chance.choice((BLUE, BLUE, BLUE, BLACK, PENCIL))
        return cls(colour, chance.uniform(3.8, 5.4), chance.uniform(-0.05, 0.25), chance.uniform(0.3, 0.45))

    def write(self, page: Image.Image, per_mm: float, box: Box, written: Written, chance: Random) -> None:
        """On an RGB page."""
        strokes = self._strokes(written.text, chance)
        if not strokes:
            return
        length = max(stroke[:, 0].max() for stroke in strokes)
        if written.crossed_out:
            strokes.append(_curve(np.array([[-1, 6.5], [length / 2, chance.uniform(4.8, 5.8)], [length + 1, 4]])))
        if written.underlined:
            strokes.append(_curve(np.array([[-1, chance.uniform(11.5, 13)], [length + 1, chance.uniform(11.5, 13)]])))
        scale = np.array([min(self.size / 10, (box.width - 5) / max(length, 1)), self.size / 10])
        start = np.array([chance.uniform(2, 3.5) + written.shift, (box.height - self.size) / 2 - 0.4]) + _AROUND
        _draw(page, per_mm, box, [start + stroke * scale for stroke in strokes], self)
        if strike := written.strike:
            paths = strike_paths(strike.shape, length, strike.share, chance)
            _draw(page, per_mm, box, [start + path * scale for path in paths], strike)

    def _strokes(self, text: str, chance: Random) -> list[Pixels]:
        strokes, left = [], 0.0
        for index, piece in enumerate(_EXPONENT.split(text.replace("−", "-"))):
            size, lift = (0.62, 2.6) if index % 3 else (1, 0)
            for sign in piece or "":
                if sign not in SIGNS:
                    left += 2.5
                    continue
                own_size, own_lift = size * chance.uniform(0.94, 1.06), lift + chance.gauss(0, 0.25)
                for stroke in strokes_of(sign):
                    shaky = stroke + [[chance.gauss(0, self.tremor) for _ in point] for point in stroke]
                    x, y = (_curve(shaky) * own_size).T
                    strokes.append(np.column_stack([left + x + self.slant * (10 - y), y - own_lift]))
                left += own_size * max(stroke[:, 0].max() for stroke in strokes_of(sign)) + chance.uniform(1.7, 2.7)
        return strokes


def _draw(page: Image.Image, per_mm: float, box: Box, strokes: list[Pixels], tool: Hand | Strike) -> None:
    """`strokes` are in mm from the top left of the page round the box."""
    size = [round((side + 2 * _AROUND) * per_mm) for side in (box.width, box.height)]
    ink = Image.new("RGB", (size[0] * _FINER, size[1] * _FINER), "white")
    pen, radius = ImageDraw.Draw(ink), tool.thickness * per_mm * _FINER / 2
    for stroke in strokes:
        points = [(float(x), float(y)) for x, y in stroke * per_mm * _FINER]
        pen.line(points, tool.colour, round(2 * radius))
        for point in points:
            pen.circle(point, radius - 0.5, tool.colour)
    left, top = round((box.x - _AROUND) * per_mm), round((box.y - _AROUND) * per_mm)
    area = (left, top, left + size[0], top + size[1])
    page.paste(ImageChops.multiply(page.crop(area), ink.reduce(_FINER)), area)


def _curve(points: Pixels) -> Pixels:
    """A Catmull-Rom spline through them."""
    padded = np.vstack([points[0], points, points[-1]])
    t = np.linspace(0, 1, 6)[:, None]
    weights = t ** np.arange(4) @ np.array([[0, 2, 0, 0], [-1, 0, 1, 0], [2, -5, 4, -1], [-1, 3, -3, 1]]) / 2
    return np.vstack([weights @ padded[start : start + 4] for start in range(len(points) - 1)])
