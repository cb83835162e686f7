"""Cutting a box out by its own frame, since paper curls and a printer stretches it."""

from dataclasses import dataclass

import cv2
import numpy as np

from grader.scanning.codes import mapped
from grader.scanning.ink import MARGIN
from grader.scanning.layout import Box, Layout
from grader.scanning.pixels import PER_MM, Pixels, darkness, px, resized

_REACH = px(6)  # under half the way to the next box
_SIDE_REACH = px(1.25)
_LINE = 1  # pixels from a frame's outer edge to the middle of its line


@dataclass(frozen=True, eq=False)
class Crop:
    grey: Pixels  # with MARGIN round the box
    found: bool  # if not, it shows where the box should be


@dataclass(frozen=True, eq=False)
class Straightened:
    grey: Pixels
    source: Pixels  # crops are cut from this, so that ink is resampled only once
    to_source: Pixels


def straightened(grey: Pixels, layout: Layout, to_picture: Pixels) -> Straightened:
    middle = np.array([layout.width, layout.height]) / 2
    here, below = mapped(to_picture, np.array([middle, middle + np.array([0, 1])]))
    if (scale := PER_MM / float(np.linalg.norm(below - here))) < 0.8:  # or thin strokes would fall between pixels
        grey, to_picture = resized(grey, scale), np.diag([scale, scale, 1]) @ to_picture
    to_source = to_picture @ np.diag([1 / PER_MM, 1 / PER_MM, 1])
    return Straightened(_warped(grey, to_source, px(layout.width), px(layout.height)), grey, to_source)


def crop_of(page: Straightened, box: Box) -> Crop:
    width, height, around = px(box.width), px(box.height), _REACH + 2 * MARGIN
    shift = np.array([[1, 0, px(box.x) - around], [0, 1, px(box.y) - around], [0, 0, 1]], float)
    area = _warped(page.grey, shift, width + 2 * around, height + 2 * around)
    dark = darkness(area, px(1.5))
    corners = _frame_in(dark, width - 2 * _LINE - 1, height - 2 * _LINE - 1)
    first, right, bottom = MARGIN + _LINE, MARGIN + width - _LINE - 1, MARGIN + height - _LINE - 1
    wanted = np.array([[first, first], [right, first], [right, bottom], [first, bottom]], np.float32)
    seen = wanted + around - MARGIN if corners is None else corners
    transform = page.to_source @ shift @ cv2.getPerspectiveTransform(wanted, seen.astype(np.float32))
    return Crop(_warped(page.source, transform, width + 2 * MARGIN, height + 2 * MARGIN), corners is not None)


def _frame_in(dark: Pixels, width: int, height: int) -> Pixels | None:
    """Its corners, clockwise from the top left."""
    lines = np.minimum(dark, 0.3)  # a thick pen counts for no more than a thin frame
    thick = cv2.dilate(lines, np.ones((5, 5)))
    level, upright = cv2.blur(thick, (width, 1), anchor=(0, 0)), cv2.blur(thick, (1, height), anchor=(0, 0))
    start, span = 2 * MARGIN + _LINE, 2 * _REACH + 1

    def from_each_start(means: Pixels, down: int = 0, right: int = 0) -> Pixels:
        return means[start + down : start + down + span, start + right : start + right + span]

    scores = from_each_start(level) + from_each_start(level, down=height)
    scores = scores + from_each_start(upright) + from_each_start(upright, right=width)
    top, left = (int(at) + start for at in np.unravel_index(cv2.blur(scores, (3, 3)).argmax(), scores.shape))
    upper, lower = (_side(dark, row, left, width) for row in (top, top + height))
    before, after = (_side(dark.T, column, top, height) for column in (left, left + width))
    if upper is None or lower is None or before is None or after is None:
        return None
    return np.array([[before[0], upper[0]], [after[0], upper[1]], [after[1], lower[1]], [before[1], lower[0]]])


def _side(dark: Pixels, row: int, left: int, length: int) -> Pixels | None:
    """The rows at the two ends of the line that runs near `row`."""
    along = np.linspace(0, 1, 40)
    offsets = np.arange(-_SIDE_REACH, _SIDE_REACH + 1)
    ends = row + np.stack(np.meshgrid(offsets, offsets), axis=-1).reshape(-1, 2)
    rows = np.rint(ends[:, :1] * (1 - along) + ends[:, 1:] * along).astype(int)
    columns = np.rint(left + along * length).astype(int)
    samples = dark[rows, columns]
    best = int(np.sqrt(samples).mean(axis=1).argmax())
    near = np.max([dark[rows[best] + step, columns] for step in (-1, 0, 1)], axis=0)
    return _between_pixels(dark, ends[best], left, length) if (near > 0.1).mean() > 0.6 else None


def _between_pixels(dark: Pixels, ends: Pixels, left: int, length: int) -> Pixels:
    """The line through the middle of the frame's stroke. A crop that is half a pixel off may read otherwise."""
    along, columns, steps = np.linspace(0, 1, length), left + np.arange(length), np.arange(-2, 3)[:, None]
    line = np.array([ends[1] - ends[0], ends[0]], float)
    for _ in range(3):
        rows = np.rint(np.polyval(line, along)).astype(int) + steps
        weights = dark[np.clip(rows, 0, len(dark) - 1), columns].astype(float) ** 2 + 1e-9
        masses = weights.sum(axis=0)
        middles, usual = (rows * weights).sum(axis=0) / masses, np.median(masses)
        trust = np.exp(-((np.log(masses / usual) / 0.5) ** 2)) + 1e-6  # not where a pen crosses it, or it fades
        line = np.polyfit(along, middles, 1, w=trust)
    fitted = np.polyval(line, [0, 1])
    return fitted if np.abs(fitted - ends).max() < 2 else ends


def _warped(grey: Pixels, to_source: Pixels, width: int, height: int) -> Pixels:
    flags = cv2.INTER_CUBIC | cv2.WARP_INVERSE_MAP
    return cv2.warpPerspective(grey, to_source, (width, height), flags=flags, borderValue=(255,))
