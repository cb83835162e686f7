"""Ink on top of text, on the grid of a plot, or on a grey fill. Pictures are darkness in bytes, at PER_MM."""

import cv2
import numpy as np
from numpy.lib.stride_tricks import sliding_window_view

from grader.scanning.fills import PALEST_FILL, Fills, grain_of
from grader.scanning.pixels import Pixels, px

_BLUR = 0.7
_SHADE = 8  # levels of darkness that count as one
_USUAL_SHARE = 0.993
_DARKER_TIMES, _DARKER_BY = 1.1, 15
_PALEST_LINE = 90  # that may come out black
_PATCH, _SLACK = px(5), px(0.4)


def darker_than_print(seen: Pixels, fills: Fills, where: Pixels, faintest: float) -> Pixels:
    """A mask. How dark each shade of print comes out is learnt from the page, of which writing covers little."""
    shades = _at_its_darkest(fills.printed, fills.shades) // _SHADE
    rest = (~fills.plain).astype(np.uint8)
    counts = cv2.calcHist([shades, seen], [0, 1], rest, [256, 256], [0, 256, 0, 256]).cumsum(axis=1)
    usual = (counts < _USUAL_SHARE * counts[:, -1:]).sum(axis=1)
    usual[0] = 0  # bare paper between lines, where much writing must not come to look usual
    least = 1.3 * 255 * faintest
    limits = np.maximum.accumulate(np.clip(usual * _DARKER_TIMES + _DARKER_BY, least, 255))
    limit = cv2.LUT(shades, limits.astype(np.uint8))
    for around, inside in fills.patches:
        limit[around][inside] = np.clip(grain_of(seen[around][inside]), least, 255)
    return _without_drift(cv2.compare(seen, limit, cv2.CMP_GT) * where, seen, limit)


def as_seen(darkness: Pixels) -> Pixels:
    return cv2.GaussianBlur(darkness, (0, 0), _BLUR)


def _at_its_darkest(printed: Pixels, fills: Pixels) -> Pixels:
    """A printer thickens a hairline, and a copier may blacken a grey fill."""
    solid = printed | ((printed > _PALEST_LINE) | (fills > PALEST_FILL)) * np.uint8(255)
    return as_seen(cv2.dilate(solid, np.ones((3, 3))))


def _without_drift(above: Pixels, seen: Pixels, limit: Pixels) -> Pixels:
    """Without what goes away when the print around it is moved a little."""
    height, width = (side // _PATCH for side in seen.shape)
    patches = cv2.resize(above[: height * _PATCH, : width * _PATCH], (width, height), interpolation=cv2.INTER_AREA)
    side, middle = 2 * _PATCH, np.s_[_PATCH // 2 : -_PATCH // 2]
    for top, left in np.argwhere(patches[1:-1, 1:-1] > 1) * _PATCH + _PATCH // 2:
        window = np.s_[top : top + side, left : left + side]
        around = limit[top - _SLACK : top + side + _SLACK, left - _SLACK : left + side + _SLACK]
        tries = seen[window] > sliding_window_view(around, (side, side))
        best = tries[np.unravel_index(np.count_nonzero(tries, axis=(2, 3)).argmin(), tries.shape[:2])]
        above[window][middle, middle] *= best[middle, middle]
    return above
