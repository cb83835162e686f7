"""Parts of a straightened page for the lecturer to look at, with boxes in yellow and writing in pink."""

from collections.abc import Iterable, Sequence
from functools import reduce

import numpy as np

from grader.scanning.areas import Area
from grader.scanning.layout import Box
from grader.scanning.pixels import PER_MM, Pixels, jpeg, resized

_AROUND_AREA, _AROUND_WRITING = 4, 1.5  # mm
_CONTEXT = 8  # mm of print, to tell what the writing is about
_PAGE_SCALE = 0.6


def box_in(straight: Pixels, area: Area, box: Box) -> bytes:
    """Its neighbours may be in the picture too."""
    return jpeg(_tinted(straight, [box], ())[area.grown(_AROUND_AREA).slices(PER_MM)])


def row_of(straight: Pixels, area: Area, boxes: Sequence[Box], pieces: Sequence[Area] = ()) -> bytes:
    """From margin to margin."""
    rows, _ = area.grown(_CONTEXT).slices(PER_MM)
    return jpeg(resized(_tinted(straight, boxes, pieces)[rows], _PAGE_SCALE))


def writing_on(straight: Pixels, pieces: Sequence[Area], unanswered: Sequence[Box]) -> bytes:
    return row_of(straight, reduce(Area.joined, [*pieces, *map(Area.of, unanswered)]), unanswered, pieces)


def _tinted(straight: Pixels, boxes: Iterable[Box], pieces: Iterable[Area]) -> Pixels:
    blue, green = straight.copy(), straight.copy()
    for piece in pieces:
        where = piece.grown(_AROUND_WRITING).slices(PER_MM)
        blue[where] = green[where] = straight[where] * 0.9
    for box in boxes:
        where = Area.of(box).slices(PER_MM)
        blue[where], green[where] = straight[where] // 2, straight[where]
    return np.dstack([blue, green, straight])
