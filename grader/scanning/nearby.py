"""Writing outside the boxes, and which box each piece of it may be the answer for. Lengths are in mm."""

from collections.abc import Container, Sequence
from functools import reduce

import numpy as np

from grader.scanning.areas import Area
from grader.scanning.layout import Box, Layout
from grader.scanning.pieces import outside, pieces_of
from grader.scanning.pixels import COARSE
from grader.scanning.unprinted import Comparison

_NEAR, _WITHIN_REACH = 8, 20  # above or below a box
_PARAGRAPH_GAP = 3.5
_LONGEST_QUESTION, _LONGEST_OPTIONS = 10, 60  # below the box
_MOST_SHOWN = 33  # above and below a question
_AROUND_NAME = 4


class Surroundings:
    """Of all the boxes on one page."""

    def __init__(self, comparison: Comparison, layout: Layout, page: int) -> None:
        self._frames = [Area.of(box) for box in layout.boxes_on(page)]
        self._printed_rows = comparison.printed.max(axis=1)
        ink = comparison.unprinted.copy()
        if layout.name_line and layout.name_line.page == page:
            ink[Area.of(layout.name_line).grown(_AROUND_NAME).slices(COARSE)] = 0
        outside_rooms = outside(layout.rooms_on(page), ink)
        self._pieces = pieces_of(outside_rooms, comparison.printed, self._frames)
        self._in_rooms = pieces_of(ink - outside_rooms, comparison.printed, self._frames)
        self._murky = comparison.murky

    def pieces_for(self, box: Box, lacks_answer: bool) -> list[Area]:
        """Those that may be the box's answer, or a correction of it."""
        frame, question = Area.of(box), self.question_of(box)
        if lacks_answer:
            return [one for one in self._pieces if one.is_level_with(question) or self._may_answer(one, frame)]
        return [one for one in self._pieces if self._may_correct(one, frame)]

    def to_show(self, box: Box, pieces: Sequence[Area]) -> Area:
        whole, most = reduce(Area.joined, pieces, Area.of(box)), self.question_of(box).grown(_MOST_SHOWN)
        return Area(whole.left, max(whole.top, most.top), whole.right, min(whole.bottom, most.bottom))

    def loose(self, shown: Container[Area]) -> list[Area]:
        """All that may hold any box's answer. A short piece that is `shown` with a box is that box's."""
        pieces = (one for one in self._pieces if not (one in shown and one.fits_an_answer))
        return [*pieces, *self._in_rooms, *self._murky]

    def _may_answer(self, piece: Area, frame: Area) -> bool:
        is_lone = piece.fits_an_answer and self._is_nearest(piece, frame)
        return piece.distance(frame) < (_WITHIN_REACH if is_lone else _NEAR)

    def _may_correct(self, piece: Area, frame: Area) -> bool:
        is_near = piece.distance(frame) < _NEAR and self._is_nearest(piece, frame)
        return is_near and (piece.fits_an_answer or piece.is_level_with(frame))

    def _is_nearest(self, piece: Area, frame: Area) -> bool:
        return piece.distance(frame) < min(map(piece.distance, self._frames)) + 1.5

    def question_of(self, box: Box) -> Area:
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
