"""Whether writing is struck through or scribbled over."""

import cv2
import numpy as np

from grader.scanning.pixels import Pixels, px

_SLOPES = np.arange(-0.8, 0.81, 0.04)
_MOST_HOLES = 4  # within a digit's width; an 8 beside an 8 has as many


def is_crossed_out(strokes: Pixels) -> bool:
    solid = (strokes > 0.4).astype(np.uint8)
    return (
        _is_blotted(solid)
        or _is_scribbled(solid)
        or any(_is_struck(_levelled(solid, slope), len(solid)) for slope in _SLOPES)
    )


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


def _is_struck(level: Pixels, height: int) -> bool:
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
    return bool(min(above.mean(), below.mean()) > 0.25 and (length == long or sticks_out))
