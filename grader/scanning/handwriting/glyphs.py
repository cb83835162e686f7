"""The separate signs in a line of writing, and where each stands against the line."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise

import cv2
import numpy as np

from grader.scanning.pixels import Pixels, resized


@dataclass(frozen=True, eq=False)
class Glyph:
    """One sign, or several that touch."""

    picture: Pixels
    left: int
    top: int

    @property
    def width(self) -> int:
        return int(self.picture.shape[1])

    @property
    def height(self) -> int:
        return int(self.picture.shape[0])

    @property
    def right(self) -> int:
        return self.left + self.width

    @property
    def bottom(self) -> int:
        return self.top + self.height

    @property
    def is_infinity(self) -> bool:
        """Two loops side by side, each of nearly its whole height."""
        paper = np.pad(self.picture <= 0.35, 1, constant_values=True).astype(np.uint8)
        holes = cv2.connectedComponentsWithStats(paper, connectivity=4)[2][2:]
        loops = holes[holes[:, cv2.CC_STAT_HEIGHT] > 0.5 * self.height]
        return len(loops) == 2 and self.width > 1.6 * self.height


@dataclass(frozen=True)
class Line:
    glyphs: tuple[Glyph, ...]  # from the left
    size: float  # the height of a digit

    def base(self, glyph: Glyph) -> float:
        """Where the digits nearest to it stand: writing climbs and falls."""
        tall = [other for other in self.glyphs if other.height > 0.7 * self.size and other is not glyph] or [glyph]
        nearest = sorted(tall, key=lambda other: abs(other.left - glyph.left))[:3]
        return float(np.median([other.bottom for other in nearest]))

    def is_comma(self, glyph: Glyph) -> bool:
        inner = glyph not in (self.glyphs[0], self.glyphs[-1])
        return inner and glyph.top > self.base(glyph) - 0.42 * self.size and glyph.width < 0.6 * self.size

    def is_dash(self, glyph: Glyph) -> bool:
        return glyph.width > max(1.8 * glyph.height, 0.3 * self.size) and glyph.height < 0.4 * self.size

    @property
    def widest_gap(self) -> float:
        """In digit heights."""
        return max((after.left - before.right for before, after in pairwise(self.glyphs)), default=0) / self.size

    @cached_property
    def commas(self) -> int:
        """Those that touch nothing."""
        return sum(map(self.is_comma, self.glyphs))

    @property
    def tails(self) -> int:
        """Marks that hang under the line, as a comma does also where it touches a digit."""
        return sum(glyph.bottom > self.base(glyph) + 0.25 * self.size for glyph in self.glyphs)

    @cached_property
    def raised(self) -> tuple[Glyph, ...]:
        """The exponent or degree sign at its end."""
        starts = range(1, len(self.glyphs)) if not self.is_dash(self.glyphs[-1]) else ()  # that is the bar of a 5
        return next((self.glyphs[start:] for start in starts if self._is_raised_from(start)), ())

    def _is_raised_from(self, start: int) -> bool:
        tall, tail = [glyph for glyph in self.glyphs[:start] if glyph.height > 0.6 * self.size], self.glyphs[start:]
        if not tall or (self.is_dash(tail[0]) and tail[0].top > tall[-1].top + 0.3 * self.size):
            return False
        base = np.percentile([glyph.bottom for glyph in tall[-3:]], 25)  # a j hangs lower
        lifts = [(base - glyph.bottom) / self.size for glyph in tail]
        begins_high = tail[0].top < base - 0.8 * self.size
        return bool(begins_high and min(lifts) > 0.08 and lifts[-1] > 0.3 and np.median(lifts) > 0.3)


def sharpened(strokes: Pixels) -> Pixels:
    """At twice the size, with only the ridge of each stroke, so that signs which blur together come apart."""
    large = resized(np.pad(strokes, 2), 2)
    near = cv2.GaussianBlur(large, (0, 0), 0.8)
    ridges = np.clip(near - 0.8 * cv2.GaussianBlur(large, (0, 0), 3.5), 0, None)
    strongest = np.maximum(cv2.dilate(ridges, np.ones((13, 13))), 0.5 * ridges.max() + 1e-6)
    return np.asarray(np.clip(1.5 * ridges / strongest - 0.15, 0, 1), np.float32)


def line_of(strokes: Pixels) -> Line:
    count, labels, facts, _ = cv2.connectedComponentsWithStats((strokes > 0.35).astype(np.uint8))
    size = _digit_height(facts[1:]) if count > 1 else float(len(strokes))
    groups: list[list[int]] = []
    for label in sorted(range(1, count), key=lambda label: facts[label, 0] + facts[label, 2] / 2):
        if facts[label, cv2.CC_STAT_AREA] < 4:
            continue
        if groups and any(_are_one_sign(facts[label], facts[other], size) for other in groups[-1]):
            groups[-1].append(label)
        else:
            groups.append([label])
    glyphs = []
    for group in groups:
        mask = cv2.dilate(np.isin(labels, group).astype(np.uint8), np.ones((3, 3)))
        left, top, width, height = cv2.boundingRect(mask)
        glyphs.append(Glyph((strokes * mask)[top : top + height, left : left + width], left, top))
    return Line(tuple(glyphs) or (Glyph(strokes, 0, 0),), size + 2)


def _digit_height(facts: Pixels) -> float:
    """Of the first few tall marks, since an exponent may follow."""
    heights = facts[np.argsort(facts[:, cv2.CC_STAT_LEFT]), cv2.CC_STAT_HEIGHT]
    return float(np.median(heights[heights >= 0.5 * np.percentile(heights, 85)][:4]))


def _are_one_sign(one: Pixels, other: Pixels, size: float) -> bool:
    """As the bar of a 5 and the dot of a j are with the rest, but not a comma tucked under a digit."""
    small, large = sorted((one, other), key=lambda facts: facts[cv2.CC_STAT_AREA])
    overlap = min(one[0] + one[2], other[0] + other[2]) - max(one[0], other[0])
    hangs = small[1] > large[1] + 0.65 * size and small[2] < 0.5 * size and small[1] + small[3] >= large[1] + large[3]
    return bool(overlap > 0.55 * min(one[2], other[2]) and not hangs)
