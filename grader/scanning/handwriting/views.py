"""One line of writing, set in several ways for the model. Each way makes its own mistakes."""

from dataclasses import dataclass

import cv2
import numpy as np

from grader.scanning.handwriting.glyphs import Glyph, Line
from grader.scanning.pixels import Pixels, resized

HEIGHT = 48  # the model's
_WIDEST = 640


@dataclass(frozen=True)
class View:
    sharp: bool = False  # of the sharpened strokes
    stretch: float = 1  # sideways
    fill: float = 0.8  # the share of the height that the writing takes
    gap: float | None = None  # between signs, in digit heights; None leaves them where they are
    levelled: bool = False  # an exponent is set on the line, and a comma is enlarged
    slant: float = 0
    weight: float = 1  # under 1 thickens the strokes

    def of(self, line: Line) -> Pixels:
        """Darkness, HEIGHT rows of it."""
        glyphs = _levelled(line) if self.levelled else list(line.glyphs)
        strokes = _joined(glyphs if self.gap is None else _spaced(glyphs, round(self.gap * line.size)))
        height, width = strokes.shape
        if self.slant:
            shear = np.array([[1, self.slant, max(0, -self.slant * height)], [0, 1, 0]])
            width += round(abs(self.slant) * height)
            strokes = cv2.warpAffine(strokes, shear, (width, height))
        rows = round(self.fill * HEIGHT)
        columns = int(np.clip(width * rows / height * self.stretch, 4, _WIDEST))
        small = cv2.resize(strokes, (columns, rows), interpolation=cv2.INTER_AREA if rows < height else cv2.INTER_CUBIC)
        above = (HEIGHT - rows) // 2
        return np.pad(
            np.clip(small, 0, 1) ** self.weight, ((above, HEIGHT - rows - above), (10, 10 + (4 - columns) % 8))
        )


def _levelled(line: Line) -> list[Glyph]:
    raised = line.raised
    body = [
        Glyph(resized(glyph.picture, 1.4), glyph.left, glyph.top)
        if line.is_comma(glyph) and glyph.height < 0.35 * line.size
        else glyph
        for glyph in line.glyphs[: len(line.glyphs) - len(raised)]
    ]
    if len(raised) < 2:  # alone it may be a degree sign, which would become a zero
        return [*body, *raised]
    digits = [glyph for glyph in raised[:-1] if not line.is_dash(glyph)] or raised
    scale = float(np.clip(line.size / np.median([glyph.height for glyph in digits]), 1, 1.7))
    own_base, base = np.median([glyph.bottom for glyph in digits]), line.base(body[0])
    return body + [
        Glyph(resized(glyph.picture, scale), glyph.left, round(base + (glyph.top - own_base) * scale))
        for glyph in raised
    ]


def _spaced(glyphs: list[Glyph], gap: int) -> list[Glyph]:
    lefts = np.cumsum([0, *(glyph.width + gap for glyph in glyphs[:-1])])
    return [Glyph(glyph.picture, int(left), glyph.top) for glyph, left in zip(glyphs, lefts, strict=True)]


def _joined(glyphs: list[Glyph]) -> Pixels:
    left, top = min(glyph.left for glyph in glyphs), min(glyph.top for glyph in glyphs)
    right, bottom = max(glyph.right for glyph in glyphs), max(glyph.bottom for glyph in glyphs)
    strokes = np.zeros((bottom - top, right - left), np.float32)
    for glyph in glyphs:
        area = strokes[glyph.top - top : glyph.bottom - top, glyph.left - left : glyph.right - left]
        np.maximum(area, glyph.picture, out=area)
    return strokes
