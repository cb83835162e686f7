"""Whether writing is struck through or scribbled over.

A heavy crossing-out shows in the strokes alone. A light one leaves the answer legible, and shows as ink that the
reading does not account for.
"""

import re
from dataclasses import dataclass

import cv2
import numpy as np

from grader.scanning.pixels import Pixels, px
from grader.scanning.tracing import forks, longest_straight, ridges, thinned, unevenness, widest_firm_span

_SLOPES = np.arange(-0.8, 0.81, 0.04)
_SLANTS = [side * angle for angle in range(12, 58, 3) for side in (-1, 1)]  # degrees; negative ones rise
_LEVELS = range(-9, 10, 3)
_LONGEST_BAR = 1.9  # in digit heights; that of a 5 may run into a minus
_MOST_UNDERLINED = 0.9  # in digit heights
_MOST_HOLES = 4  # within a digit's width; an 8 beside an 8 has as many
# How many forks a sign usually has. Other signs have none.
_FORKS = dict.fromkeys("235Ω", 0.5) | dict.fromkeys("69jeAmWµ", 1) | dict.fromkeys("478+×∞k", 2)
_NO_SIGN = re.compile(r"[,·°^() ]")  # too small to count, or not written
_LEAST_STROKE = px(1.5)  # JPEG leaves shorter flecks round dark ink
_DARKEST_FLECK, _PALE, _PALER = 0.14, 0.45, 0.62  # of the darkest ink
MOST_SIGNS_OF_SHORT = 2  # a stroke through so few has little to cross, and they may hide most of it


@dataclass(frozen=True, eq=False)
class Marks:
    dark: Pixels  # 0 on paper
    grain: float
    backdrop: float  # how dark the back of the leaf shows through
    pen: float  # the darkness of the darkest ink


@dataclass(frozen=True)
class _Chain:
    """The widest run of joined strokes. A crossing-out chains signs together; honest ones touch here and there."""

    length: float  # in digit heights
    share: float  # of the writing's width
    firm_share: float  # the same, without strokes that only blur together
    forks: int

    def is_struck(self, signs: int, spare_forks: float) -> bool:
        """`spare_forks` is how many more a sign has, on average, than it should."""
        is_long = self.length > (3 if self.share > 0.6 else 4.5)
        is_forked = self.share > 0.4 and spare_forks > (1 if self.share > 0.6 else 1.7)
        is_dense = self.share > 0.45 and self.firm_share > 0.3 and self.length > 1.75 and self.forks > 3.3 * self.length
        joins_signs = signs > 1 and self.length > 1.1 and self.forks >= (2 if signs == 2 else 4)
        joins_most = self.firm_share > 0.55 or (self.share > 0.7 and spare_forks > 0.7)
        joins_two_of_three = signs == 3 and self.share > 0.5 and self.firm_share > 0.45 and self.forks >= 2
        return is_long or is_forked or is_dense or (joins_signs and joins_most) or joins_two_of_three


def count_signs(text: str) -> int:
    return max(1, len(_NO_SIGN.sub("", text)))


def is_crossed_out(strokes: Pixels) -> bool:
    solid = (strokes > 0.4).astype(np.uint8)
    return _is_blotted(solid) or _is_scribbled(solid) or _has_strike(solid, len(solid), flanked=0.25)


def is_lightly_crossed_out(marks: Marks, text: str, size: float) -> bool:
    """`text` is what was read, and `size` is the height of a digit."""
    all_ink = ridges(marks.dark, marks.grain, marks.backdrop, marks.pen)
    mask = _without_rules(all_ink, size)
    if not mask.any():
        return False
    lines, signs = thinned(mask), count_signs(text)
    if _has_paler_pen(lines, marks, signs) or (signs == 1 and _is_lone_sign_struck(mask, lines, marks, text)):
        return True
    if _is_grazed(all_ink, mask, size) or (signs > 1 and _is_slashed(all_ink, mask, lines, text, size)):
        return True
    left, top, width, height = cv2.boundingRect(mask)
    piece = _largest_piece(lines, cv2.CC_STAT_WIDTH)
    span = cv2.boundingRect(piece)[2]
    chain = _Chain(span / size, span / width, widest_firm_span(marks.dark, mask) / width, forks(piece))
    spare_forks = (forks(lines) - sum(_FORKS.get(sign, 0) for sign in text)) / signs
    if chain.is_struck(signs, spare_forks):
        return True
    writing = mask[top : top + height, left : left + width]
    return chain.share > 0.6 and signs > 1 and _has_strike(writing, 0.9 * size, flanked=0.12)


def _largest_piece(lines: Pixels, measure: int) -> Pixels:
    _, labels, facts, _ = cv2.connectedComponentsWithStats(lines)
    return np.asarray(labels == 1 + facts[1:, measure].argmax(), np.uint8)


def _is_grazed(all_ink: Pixels, writing: Pixels, size: float) -> bool:
    """By a rule along the heads or feet of several signs. An underlining meets only a comma or a j."""
    if (all_ink > writing).any(axis=0).sum() < _LONGEST_BAR * size:
        return False
    labels = np.asarray(cv2.connectedComponents(all_ink)[1], np.intp)
    touched = np.isin(labels, labels[all_ink > writing]) & (writing > 0)
    return bool((touched.sum(axis=0) > px(0.3)).sum() > _MOST_UNDERLINED * size)


def _is_slashed(all_ink: Pixels, writing: Pixels, lines: Pixels, text: str, size: float) -> bool:
    """By a straight line that is longer than any sign's. In a long, cramped answer, strokes line up by chance."""
    slants = [angle for angle in _SLANTS if not ("/" in text and angle < -40)]
    longest = float(np.interp(count_signs(text), (4, 8), (1.25, 1.7))) * size
    is_slanting = longest_straight(all_ink, thinned(all_ink), slants) > longest
    return is_slanting or longest_straight(writing, lines, _LEVELS) > longest + 0.2 * size


def _is_lone_sign_struck(mask: Pixels, lines: Pixels, marks: Marks, text: str) -> bool:
    """It has one crossing too many, something sticks out of it, or one of its lines is drawn twice."""
    sign = _largest_piece(lines, cv2.CC_STAT_HEIGHT)
    _, _, width, height = cv2.boundingRect(sign)
    has_long_bar = text in ("4", "7") and width > 0.9 * height
    is_slashed = text != "∞" and longest_straight(mask, lines, _SLANTS) > 0.9 * np.hypot(width, height)
    is_doubled = unevenness(marks.dark, sign) > (1.37 if text == "4" else 1.31)  # a 4 is heavy where it crosses itself
    return has_long_bar or is_slashed or is_doubled or forks(sign) > (1 if text in ("1", "3") else 2)


def _has_paler_pen(lines: Pixels, marks: Marks, signs: int) -> bool:
    """Whether some strokes are by a lighter pen than the darkest, whichever of the two wrote the answer."""
    smooth = cv2.GaussianBlur(marks.dark, (0, 0), 0.8)
    darkest_near, own = (cv2.dilate(smooth, np.ones((side, side)))[lines > 0] for side in (5, 3))
    is_ink = smooth[lines > 0] > _DARKEST_FLECK * marks.pen
    if (is_ink & (own < _PALER * np.percentile(own, 75))).mean() > 0.09:
        return True
    if signs <= MOST_SIGNS_OF_SHORT and (is_ink & (darkest_near < 0.55 * marks.pen)).sum() > px(0.4):
        return True
    _, labels, facts, _ = cv2.connectedComponentsWithStats(lines)
    is_stroke = facts[labels[lines > 0].astype(int), cv2.CC_STAT_AREA] >= _LEAST_STROKE
    return bool((is_stroke & (darkest_near < _PALE * marks.pen)).sum() > px(0.7 + 0.2 * signs))


def _without_rules(mask: Pixels, size: float) -> Pixels:
    """Without level lines that have the writing on one side only: an underlining, or what is left of a frame."""
    level = cv2.morphologyEx(
        cv2.dilate(mask, np.ones((4, 1))), cv2.MORPH_OPEN, np.ones((1, round(1.4 * size) | 1)), borderValue=(0,)
    )
    count, labels = cv2.connectedComponents(level)
    rest = mask & (1 - level)
    kept, shortest = mask.copy(), 0.3 * cv2.boundingRect(rest)[2]  # a shorter one may be the crest of a wave
    for line in (labels == label for label in range(1, count)):
        columns, passed = line.any(axis=0), np.cumsum(line, axis=0) > 0
        above, below = ((rest & side)[:, columns].sum() for side in (~passed, passed))
        if columns.sum() > shortest and min(above, below) <= 0.12 * max(above, below):
            kept[line] = 0
    return kept


def _has_strike(solid: Pixels, height: float, flanked: float) -> bool:
    """`flanked` is the share of the line that must have writing on each side."""
    return any(_is_struck(_levelled(solid, slope), height, flanked) for slope in _SLOPES)


def _is_blotted(solid: Pixels) -> bool:
    return bool(cv2.blur(solid.astype(np.float32), (px(4), px(3)), borderType=cv2.BORDER_CONSTANT).max() > 0.8)


def _is_scribbled(solid: Pixels) -> bool:
    """Strokes that cross many times enclose many small holes."""
    _, _, facts, centres = cv2.connectedComponentsWithStats(1 - np.pad(solid, 1), connectivity=4)
    holes = np.sort(centres[2:, 0][facts[2:, cv2.CC_STAT_AREA] >= 3])
    return bool((holes[_MOST_HOLES:] - holes[:-_MOST_HOLES] < px(4)).any())


def _levelled(solid: Pixels, slope: float) -> Pixels:
    """Sheared so that a line of that slope lies level, and thickened so that it may waver."""
    height, width = solid.shape
    rise = abs(slope) * width
    shear = np.array([[1, 0, 0], [slope, 1, rise if slope < 0 else 0]])
    level = cv2.warpAffine(solid, shear, (width, height + int(rise) + 1), flags=cv2.INTER_NEAREST)
    return cv2.dilate(level, np.ones((2, 1)))


def _is_struck(level: Pixels, height: float, flanked: float) -> bool:
    """By a line with writing on both sides, which is longer than any sign's or sticks out at both ends."""
    width = level.shape[1]
    long = round(max(px(6), min(1.7 * height, 0.9 * width), 1.25 * height))
    length = min(long, max(px(2.5), round(0.9 * width)))
    lines = cv2.erode(level, np.ones((1, length)), borderValue=(0,))
    if not lines.any():
        return False
    row, column = np.unravel_index(lines.argmax(), lines.shape)
    span = level[:, max(0, column - length // 2) : column + length // 2] if length == long else level
    above, below = span[: max(0, row - px(0.4))].any(axis=0), span[row + px(0.9) :].any(axis=0)
    sticks_out = not np.take(above | below, [0, 1, -2, -1]).any()
    return bool(min(above.mean(), below.mean()) > flanked and (length == long or sticks_out))
