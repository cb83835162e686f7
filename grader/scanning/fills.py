"""The grey fills of a page's figures, and whether writing on them would show in a scan. Pictures are at PER_MM."""

import cv2
import numpy as np

from grader.scanning.areas import Area
from grader.scanning.pixels import PER_MM, Pixels, px

PALEST_FILL = 25  # that may come out black
_PALEST_GREY, _DARKEST_GREY = 8, 160  # on which a pen still shows
_LEAST_FILL, _EDGE = px(1) | 1, px(0.5)
_LEAST_PATCH = px(1) ** 2
_MOST_GRAIN = 60  # under which pencil still shows
_LEAST_LIGHT = 0.3  # of the paper's
_PAPER_WITHIN = 10  # mm

Window = tuple[slice, slice]


class Fills:
    def __init__(self, printed: Pixels) -> None:
        """`printed` is darkness in bytes."""
        self.printed = printed
        self.shades = cv2.morphologyEx(printed, cv2.MORPH_OPEN, np.ones((_LEAST_FILL, _LEAST_FILL), np.uint8))
        is_grey = (self.shades >= _PALEST_GREY) & (self.shades <= _DARKEST_GREY)
        is_plain = (is_grey & (printed - self.shades <= PALEST_FILL)).astype(np.uint8)
        inner = cv2.erode(is_plain, np.ones((2 * _EDGE + 1,) * 2, np.uint8))
        self.plain = inner > 0  # clear of their edges and of what is drawn on them
        self.patches = _patches(inner) if self.plain.any() else []

    def murky(self, grey: Pixels, seen: Pixels) -> list[Area]:
        """Those that came out so dark or so grainy that they may hide writing. `seen` is the darkness of `grey`."""
        areas = []
        for around, inside in self.patches:
            rows, columns = around
            area = Area(*(at / PER_MM for at in (columns.start, rows.start, columns.stop, rows.stop)))
            paper = np.percentile(grey[area.grown(_PAPER_WITHIN).slices(PER_MM)], 95)
            is_dark = np.median(grey[around][inside]) < _LEAST_LIGHT * paper
            if inside.sum() >= _LEAST_PATCH and (is_dark or grain_of(seen[around][inside]) > _MOST_GRAIN):
                areas.append(area)
        return areas


def grain_of(fill: Pixels) -> float:
    """How dark its specks get. Writing may cover much of it, so it is judged by its paler part alone."""
    return 3 * float(np.percentile(fill, 60))


def _patches(inner: Pixels) -> list[tuple[Window, Pixels]]:
    """The window round each, and its mask within that."""
    _, labels, facts, _ = cv2.connectedComponentsWithStats(inner)
    windows = (np.s_[top : top + height, left : left + width] for left, top, width, height, _ in facts[1:])
    return [(window, labels[window] == label) for label, window in enumerate(windows, 1)]
