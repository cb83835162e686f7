"""The paths of all pens in a box, the palest as plain as the darkest, and how tangled they are."""

from collections.abc import Iterable

import cv2
import numpy as np

from grader.scanning.pixels import Pixels, px, resized

_FAINTEST, _FAINTEST_RIDGE = 0.05, 0.011  # JPEG rings round a dark stroke nearly as much
_LEAST_HOLE = 8  # pixels
_SPUR = px(0.75)  # a shorter branch is a blot or a serif
_THINNINGS = 6

# Tables by a pixel's eight neighbours, which are the bits of a byte, clockwise from above.
_BITS = np.array([[128, 1, 2], [64, 0, 4], [32, 16, 8]], np.float32)
_NEIGHBOURS = (np.arange(256)[:, None] >> np.arange(8)) & 1
_COUNT = _NEIGHBOURS.sum(axis=1)
_IS_ON_ONE_SIDE = (np.roll(_NEIGHBOURS, -1, axis=1) > _NEIGHBOURS).sum(axis=1) == 1
_IS_END = _IS_ON_ONE_SIDE & (_COUNT <= 3)
_UP, _RIGHT, _DOWN, _LEFT = _NEIGHBOURS.T[::2]
_IS_EDGE = _IS_ON_ONE_SIDE & (_COUNT >= 3) & (_COUNT <= 6)
_PEELINGS = (  # Zhang and Suen's
    _IS_EDGE & (_RIGHT * _DOWN * (_UP + _LEFT) == 0),
    _IS_EDGE & (_UP * _LEFT * (_RIGHT + _DOWN) == 0),
)


def ridges(dark: Pixels, grain: float, backdrop: float, pen: float) -> Pixels:
    """A mask of what is darker than both its sides. `dark` is 0 on paper, and `pen` is the darkest ink."""
    smooth = cv2.GaussianBlur(dark, (0, 0), 1)
    xx, yy, xy = (cv2.Sobel(smooth, cv2.CV_32F, x, y) / 4 for x, y in ((2, 0), (0, 2), (1, 1)))
    bend, near = np.hypot((xx - yy) / 2, xy) - (xx + yy) / 2, cv2.dilate(smooth, np.ones((5, 5)))
    is_ridge = bend > np.maximum(max(_FAINTEST_RIDGE, 0.8 * grain), 0.04 * near)
    is_core = smooth > 0.75 * np.maximum(near, 0.5 * pen)  # where strokes meet, the ridge is flat
    mask = (is_ridge & (smooth > max(_FAINTEST, 2.5 * grain, backdrop)) | is_core).astype(np.uint8)
    _, labels, facts, _ = cv2.connectedComponentsWithStats(1 - mask, connectivity=4)
    return np.asarray(mask | (facts[:, cv2.CC_STAT_AREA] < _LEAST_HOLE)[labels])


def widest_firm_span(dark: Pixels, mask: Pixels) -> float:
    """Of the strokes in `mask` that run into each other, and do not just blur together over a paler gap."""
    smooth = cv2.GaussianBlur(resized(dark, 2), (0, 0), 1.2)
    firm = cv2.resize(mask, smooth.shape[::-1], interpolation=cv2.INTER_NEAREST) * (
        cv2.Laplacian(smooth, -1, ksize=3) < 0
    )
    return float(cv2.connectedComponentsWithStats(firm)[2][1:, cv2.CC_STAT_WIDTH].max(initial=0) / 2)


def thinned(mask: Pixels) -> Pixels:
    """To lines one pixel wide."""
    lines = mask.copy()
    for peeling in _PEELINGS * _THINNINGS:
        lines[peeling[_neighbours(lines)]] = 0
    return lines


def forks(lines: Pixels) -> int:
    """A stroke that ends on another makes one, and a stroke that crosses another makes two."""
    lines = lines.copy()
    for _ in range(_SPUR):
        lines[_IS_END[_neighbours(lines)]] = 0
    ends = int((_IS_END[_neighbours(lines)] & (lines > 0)).sum())
    pieces = int((cv2.connectedComponentsWithStats(lines)[2][1:, cv2.CC_STAT_AREA] > 1).sum())
    holes = cv2.connectedComponents(np.pad(1 - lines, 1, constant_values=1), connectivity=4)[0] - 2
    return ends + 2 * holes - 2 * pieces  # by Euler's formula


def unevenness(dark: Pixels, lines: Pixels) -> float:
    """How many times more ink the heavy stretches of `lines` have than the light ones."""
    light, heavy = np.percentile(cv2.GaussianBlur(dark, (0, 0), 2.5)[lines > 0], [30, 80])
    return float(heavy / max(light, 1e-6))


def longest_straight(mask: Pixels, lines: Pixels, angles: Iterable[float]) -> int:
    """The length of the longest straight stroke at any of these angles, in degrees. `lines` is `mask` thinned."""
    core = (cv2.dilate(lines, np.ones((3, 3))) & mask) * np.uint8(255)
    corners = np.array([[0, 0, 1], [core.shape[1], 0, 1], [0, len(core), 1], [core.shape[1], len(core), 1]])
    longest = 0
    for angle in angles:
        turn = cv2.getRotationMatrix2D((0, 0), angle, 1)
        moved = corners @ turn.T
        turn[:, 2] += 2 - moved.min(axis=0)
        level = cv2.warpAffine(core, turn, (np.ptp(moved, axis=0).astype(int) + 5).tolist()).ravel() > 100
        edges = np.flatnonzero(level[1:] != level[:-1])
        longest = max(longest, int((edges[1::2] - edges[::2]).max(initial=0)))
    return longest


def _neighbours(mask: Pixels) -> Pixels:
    return cv2.filter2D(mask, -1, _BITS, borderType=cv2.BORDER_CONSTANT)
