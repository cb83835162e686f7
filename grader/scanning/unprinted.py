"""The ink on a page that the printer did not put there."""

from collections.abc import Sequence
from dataclasses import dataclass

import cv2
import numpy as np

from grader.scanning.aligning import laid_on
from grader.scanning.areas import Area
from grader.scanning.fills import Fills
from grader.scanning.over_print import as_seen, darker_than_print
from grader.scanning.pixels import COARSE, PER_MM, Pixels, px, resized

_WIDEST_STROKE, _WIDEST_HOLE = 2, 8  # mm
_SPREAD = np.ones((5, 5), np.uint8)  # of toner, of a lens, and of what is left of the drift
_RIM = 4 * COARSE  # where the paper's edge casts a shadow
_FAINTEST, _SURELY_INK = 0.1, 0.18
_BLACK = 24  # darker greys are noise, and one divided by another may come to anything
_LEAST_STREAK = 130 * COARSE


@dataclass(frozen=True, eq=False)
class Comparison:
    """Two masks at COARSE, both as the page was printed."""

    printed: Pixels
    unprinted: Pixels
    murky: Sequence[Area] = ()  # where the scan cannot tell


def compared(straight: Pixels, printings: Sequence[Pixels]) -> Comparison:
    """`printings` are the page at PER_MM, in each wording that it has had."""
    clean = cv2.resize(np.minimum.reduce(printings), straight.shape[::-1])
    expected = _darkness(clean, px(_WIDEST_STROKE))
    fills = Fills(255 - clean)
    scanned = laid_on(expected, _strokes(straight, fills))
    printed = ((_coarse(expected) > 0.05) | (_coarse(clean) < 0.85)).astype(np.uint8)
    near_print, on_page = cv2.dilate(printed, _SPREAD) > 0, np.zeros(printed.shape, bool)
    on_page[_RIM:-_RIM, _RIM:-_RIM] = True
    dark, paper = _coarse(scanned), on_page & ~near_print
    # Grain, and the back of the leaf showing through, cover more of a page than writing does.
    background = float(np.percentile(dark[paper][::7], 98)) if paper.any() else 0
    faintest = float(np.clip(1.6 * background, _FAINTEST, _SURELY_INK))
    seen = as_seen(scanned)
    over_print = _coarse(darker_than_print(seen, fills, _fine(near_print, clean), faintest)) > 0.3
    ink = on_page & np.where(near_print, over_print, dark > faintest)
    return Comparison(printed, _without_streaks(ink.astype(np.uint8)), fills.murky(straight, seen))


def _darkness(grey: Pixels, widest_stroke: int) -> Pixels:
    """As `pixels.darkness`, in bytes, which is quicker on a whole page."""
    paper = cv2.morphologyEx(cv2.blur(grey, (3, 3)), cv2.MORPH_CLOSE, np.ones((widest_stroke | 1,) * 2, np.uint8))
    return 255 - cv2.divide(grey, paper, scale=255)


def _strokes(grey: Pixels, fills: Fills) -> Pixels:
    """Without the outlines of what is solid, such as a punched hole. A fill that came out dark is no hole."""
    small = np.maximum(resized(grey, COARSE / PER_MM), _BLACK)
    solid = cv2.subtract(_darkness(small, _WIDEST_HOLE * COARSE), _darkness(small, _WIDEST_STROKE * COARSE)) > 127
    covered = cv2.dilate(solid.astype(np.uint8), np.ones((_WIDEST_STROKE * COARSE + 3,) * 2))
    return np.asarray(_darkness(grey, px(_WIDEST_STROKE)) * (_fine(covered == 0, grey) | fills.plain))


def _coarse(picture: Pixels) -> Pixels:
    return resized(picture, COARSE / PER_MM).astype(np.float32) / 255


def _fine(mask: Pixels, like: Pixels) -> Pixels:
    return cv2.resize(mask.astype(np.uint8), like.shape[::-1], interpolation=cv2.INTER_NEAREST)


def _without_streaks(ink: Pixels) -> Pixels:
    """A fold, or dirt on a copier's glass, draws a line across the whole page."""
    for around in (0, np.pi / 2):
        lines = cv2.HoughLines(ink, 2, np.pi / 1440, _LEAST_STREAK, min_theta=around - 0.06, max_theta=around + 0.06)
        for distance, angle in () if lines is None else lines.reshape(-1, 2)[:12]:
            normal = np.array([np.cos(angle), np.sin(angle)])
            along = sum(ink.shape) * np.array([-normal[1], normal[0]])
            start, end = (np.rint(distance * normal + step).astype(int).tolist() for step in (-along, along))
            cv2.line(ink, start, end, (0,), COARSE)
    return ink
