"""Writing outside the boxes, and which box each piece of it may be the answer for. Lengths are in mm."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from functools import reduce

import cv2
import numpy as np

from grader.scanning.ink import MARGIN
from grader.scanning.layout import Box
from grader.scanning.pixels import PER_MM, Pixels
from grader.scanning.unprinted import COARSE, Comparison

_LEAST_AREA, _LEAST_LENGTH = 0.8, 2  # of a sign; dust is smaller
_WORD_GAP, _LINE_GAP = 8, 5  # what is closer together is one piece of writing
_ANSWER_WIDTH, _ANSWER_HEIGHT = 70, 13  # a larger piece is working
_NEAR, _WITHIN_REACH = 8, 20  # above or below a box
_SIDEWAYS = 4  # times as far, since people write along a line
_PARAGRAPH_GAP = 3.5
_LONGEST_QUESTION, _LONGEST_OPTIONS = 10, 60  # below the box
_SHOWN_AROUND = 4
_AROUND_ROOM = 3  # a sketch's labels often stand just outside its frame


@dataclass(frozen=True)
class Area:
    left: float
    top: float
    right: float
    bottom: float

    @classmethod
    def of(cls, box: Box) -> "Area":
        return cls(box.x, box.y, box.x + box.width, box.y + box.height)

    @property
    def fits_an_answer(self) -> bool:
        return self.right - self.left < _ANSWER_WIDTH and self.bottom - self.top < _ANSWER_HEIGHT

    def grown(self, by: float) -> "Area":
        return Area(self.left - by, self.top - by, self.right + by, self.bottom + by)

    def joined(self, other: "Area") -> "Area":
        left, top = min(self.left, other.left), min(self.top, other.top)
        return Area(left, top, max(self.right, other.right), max(self.bottom, other.bottom))

    def is_level_with(self, other: "Area") -> bool:
        return self.top < other.bottom and other.top < self.bottom

    def distance(self, other: "Area") -> float:
        beside = max(0, self.left - other.right, other.left - self.right)
        return math.hypot(beside / _SIDEWAYS, max(0, self.top - other.bottom, other.top - self.bottom))

    def slices(self, per_mm: int) -> tuple[slice, slice]:
        left, top, right, bottom = (max(0, round(at * per_mm)) for at in (self.left, self.top, self.right, self.bottom))
        return slice(top, bottom), slice(left, right)


class Surroundings:
    """Of all the boxes on one page."""

    def __init__(self, comparison: Comparison, boxes: Sequence[Box], rooms: Sequence[Box] = ()) -> None:
        self._frames = [Area.of(box) for box in boxes]
        self._printed_rows = comparison.printed.max(axis=1)
        self._pieces = _pieces(_signs(_outside(rooms, comparison.unprinted), self._frames))

    def writing_for(self, box: Box, lacks_answer: bool) -> Area | None:
        """What to show of the page, if the box's answer or a correction of it may stand outside it."""
        frame, question = Area.of(box), self._question(box)
        if lacks_answer:
            pieces = [one for one in self._pieces if one.is_level_with(question) or self._may_answer(one, frame)]
        else:
            pieces = [one for one in self._pieces if self._may_correct(one, frame)]
        if not pieces:
            return None
        whole, most = reduce(Area.joined, pieces, frame), question.grown(_WITHIN_REACH + _ANSWER_HEIGHT)
        return Area(whole.left, max(whole.top, most.top), whole.right, min(whole.bottom, most.bottom))

    def _may_answer(self, piece: Area, frame: Area) -> bool:
        is_lone = piece.fits_an_answer and self._is_nearest(piece, frame)
        return piece.distance(frame) < (_WITHIN_REACH if is_lone else _NEAR)

    def _may_correct(self, piece: Area, frame: Area) -> bool:
        is_near = piece.distance(frame) < _NEAR and self._is_nearest(piece, frame)
        return is_near and (piece.fits_an_answer or piece.is_level_with(frame))

    def _is_nearest(self, piece: Area, frame: Area) -> bool:
        return piece.distance(frame) < min(map(piece.distance, self._frames)) + 1.5

    def _question(self, box: Box) -> Area:
        """The box, and the lines of its question below it: an option may be ringed instead."""
        frame = Area.of(box)
        longest = frame.bottom + (_LONGEST_OPTIONS if box.kind == "option" else _LONGEST_QUESTION)
        end = min([longest, *(other.top - 1 for other in self._frames if other.top > frame.bottom)])
        last = round(frame.bottom * COARSE)
        for row in last + np.flatnonzero(self._printed_rows[last : round(end * COARSE)]):
            if row - last > _PARAGRAPH_GAP * COARSE:
                break
            last = int(row)
        return Area(frame.left, frame.top, frame.right, last / COARSE)


def shown(straight: Pixels, area: Area, box: Box) -> Pixels:
    """In colour, with the box tinted yellow: its neighbours may be in the picture too."""
    blue = straight.copy()
    blue[Area.of(box).slices(PER_MM)] //= 2
    cut = area.grown(_SHOWN_AROUND).slices(PER_MM)
    return np.dstack([blue[cut], straight[cut], straight[cut]])


def _outside(rooms: Sequence[Box], unprinted: Pixels) -> Pixels:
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


def _signs(unprinted: Pixels, frames: Sequence[Area]) -> Pixels:
    """Without dust, and without what a box's own crop shows whole."""
    ink, beyond = unprinted.copy(), np.ones(unprinted.shape, bool)
    for frame in frames:
        ink[frame.grown(0.5).slices(COARSE)] = 0
        beyond[frame.grown(MARGIN / PER_MM).slices(COARSE)] = False
    count, labels, facts, _ = cv2.connectedComponentsWithStats(cv2.dilate(ink, np.ones((3, 3))))
    marked = ink > 0
    lengths = facts[:, [cv2.CC_STAT_WIDTH, cv2.CC_STAT_HEIGHT]].max(axis=1) - 2
    areas, outside = (np.bincount(labels[where], minlength=count) for where in (marked, marked & beyond))
    is_sign = (areas >= _LEAST_AREA * COARSE**2) & (lengths >= _LEAST_LENGTH * COARSE) & (outside > 0)
    return np.asarray(is_sign[labels] & marked, np.uint8)


def _pieces(signs: Pixels) -> list[Area]:
    reach = np.ones((_LINE_GAP * COARSE, _WORD_GAP * COARSE), np.uint8)
    rows, columns = np.nonzero(signs)
    labels = cv2.connectedComponents(cv2.dilate(signs, reach))[1][rows, columns]
    own = ((columns[labels == label] / COARSE, rows[labels == label] / COARSE) for label in np.unique(labels))
    return [Area(x.min(), y.min(), x.max(), y.max()) for x, y in own]
