"""From a mask of unprinted ink to separate pieces of writing. Lengths are in mm."""

from collections.abc import Sequence

import cv2
import numpy as np

from grader.scanning.areas import Area
from grader.scanning.ink import MARGIN
from grader.scanning.layout import Box
from grader.scanning.pixels import COARSE, PER_MM, Pixels

_LEAST_AREA, _LEAST_LENGTH = 0.7, 2  # of a sign
_LEAST_SHOWN_LENGTH = 1.5  # of a sign that may go on under print
_LARGEST_SPECK, _LEAST_DOTTED_AREA = 1.25, 2
_TOUCH, _NEAR = np.ones((3, 3), np.uint8), np.ones((5, 5), np.uint8)
_BRIDGE = np.ones((4 * COARSE + 1, 5), np.uint8)  # as high as a line of text
_WORD_GAP, _LINE_GAP = 8, 5  # what is closer together is one piece
_AROUND_ROOM = 3  # a sketch's labels often stand just outside its frame


def pieces_of(unprinted: Pixels, printed: Pixels, frames: Sequence[Area]) -> list[Area]:
    """Outside the frames."""
    ink = unprinted.copy()
    for frame in frames:
        ink[frame.grown(0.5).slices(COARSE)] = 0
    return _joined_up(_signs(ink, printed, frames)) if cv2.countNonZero(ink) >= _LEAST_AREA * COARSE**2 else []


def outside(rooms: Sequence[Box], unprinted: Pixels) -> Pixels:
    """Without the work in the rooms, and the strokes that run out of them."""
    if not rooms:
        return unprinted
    inside = np.zeros(unprinted.shape, bool)
    for room in rooms:
        inside[Area.of(room).grown(_AROUND_ROOM).slices(COARSE)] = room.height > 0
    # A stroke is broken where it crosses the printed frame.
    count, found = cv2.connectedComponents(cv2.dilate(unprinted, np.ones((2 * COARSE + 1,) * 2, np.uint8)))
    labels = np.asarray(found, np.intp)
    whole, within = (np.bincount(labels[(unprinted > 0) & where], minlength=count) for where in (True, inside))
    return np.asarray(np.where(inside | (2 * within > whole)[labels], 0, unprinted), np.uint8)


def _signs(ink: Pixels, printed: Pixels, frames: Sequence[Area]) -> Pixels:
    """Without dust, and without what a box's own crop shows whole."""
    beyond = np.ones(ink.shape, bool)
    for frame in frames:
        beyond[frame.grown(MARGIN / PER_MM).slices(COARSE)] = False
    # A stroke that runs over print is seen only in bits, and a line of text may hide all its middle.
    joined = np.where(cv2.dilate(printed, _NEAR), cv2.dilate(ink, _BRIDGE), cv2.dilate(ink, _TOUCH))
    count, found = cv2.connectedComponents(joined)
    rows, columns = np.nonzero(ink)
    labels = np.asarray(found[rows, columns], np.intp)
    lengths = np.maximum(*(_spans(along, labels, count) for along in (rows, columns)))
    touching_print = cv2.dilate(printed, _TOUCH)
    on_print = np.bincount(labels, touching_print[rows, columns], count) > 0
    is_long = lengths >= np.where(on_print, _LEAST_SHOWN_LENGTH, _LEAST_LENGTH) * COARSE
    dust = _dust(ink, touching_print)[rows, columns]
    areas, specks, outside = (np.bincount(labels, weights, count) for weights in (~dust, dust, beyond[rows, columns]))
    is_enough = areas + specks >= np.where(areas > 0, _LEAST_AREA, _LEAST_DOTTED_AREA) * COARSE**2
    ink[rows, columns] = (is_enough & is_long & (outside > 0))[labels]
    return ink


def _dust(ink: Pixels, touching_print: Pixels) -> Pixels:
    """Specks on bare paper. Many in one place may be pencil that a copier has broken into dots."""
    count, labels, facts, _ = cv2.connectedComponentsWithStats(ink)
    is_small = facts[:, [cv2.CC_STAT_WIDTH, cv2.CC_STAT_HEIGHT]].max(axis=1) <= _LARGEST_SPECK * COARSE
    on_print = np.bincount(labels[(ink & touching_print) > 0], minlength=count)
    return np.asarray((is_small & (on_print == 0))[labels])


def _spans(places: Pixels, labels: Pixels, count: int) -> Pixels:
    first, last = np.full(count, places.max()), np.zeros(count, int)
    np.minimum.at(first, labels, places)
    np.maximum.at(last, labels, places)
    return np.asarray(last - first + 1)


def _joined_up(signs: Pixels) -> list[Area]:
    reach = np.ones((_LINE_GAP * COARSE, _WORD_GAP * COARSE), np.uint8)
    rows, columns = np.nonzero(signs)
    labels = cv2.connectedComponents(cv2.dilate(signs, reach))[1][rows, columns]
    own = ((columns[labels == label] / COARSE, rows[labels == label] / COARSE) for label in np.unique(labels))
    return [Area(x.min(), y.min(), x.max(), y.max()) for x, y in own]
