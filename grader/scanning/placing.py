"""Where a page lies in a picture: a transform from its millimetres to the picture's pixels."""

from collections.abc import Iterator, Sequence

import cv2
import numpy as np

from grader.scanning.codes import Sighting, mapped, outline_on_page
from grader.scanning.layout import CODE_SIDE, Layout
from grader.scanning.pixels import Pixels, darkness, shrunk

_MOST_MISFIT = 2.5  # mm; a curled page's codes do not lie in one plane
_BLANK_SIDE = 1000
_MOST_SPECKS, _LEAST_SIGN = 60, 9  # pixels at that size
_FAINTEST, _SURELY_INK, _OVER_BACKGROUND = 0.12, 0.2, 2


def placed_by(sightings: Sequence[Sighting], layout: Layout) -> Pixels | None:
    """None if the codes cannot be of one flat page, seen from the front."""
    if len({one.code.corner for one in sightings}) < len(sightings):
        return None
    on_page = np.concatenate([outline_on_page(layout, one.code.corner) for one in sightings])
    seen = np.concatenate([one.outline for one in sightings])
    if len(sightings) > 2:
        transform = cv2.findHomography(on_page, seen)[0]
    else:  # too few to tell a perspective: only a turn, a scale and a shift
        turn, shift = np.polyfit(on_page @ [1, 1j], seen @ [1, 1j], 1)
        transform = np.array([[turn.real, -turn.imag, shift.real], [turn.imag, turn.real, shift.imag], [0, 0, 1]])
    if transform is None or np.linalg.det(transform) <= 0:
        return None
    misfit = np.linalg.norm(mapped(np.linalg.inv(transform), seen) - on_page, axis=1).max()
    return transform if misfit < _MOST_MISFIT else None


def lies_on(sighting: Sighting, layout: Layout, to_picture: Pixels) -> bool:
    x, y = mapped(np.linalg.inv(to_picture), sighting.centre[None])[0]
    return bool(0 < x < layout.width and 0 < y < layout.height)


def guessed_placings(grey: Pixels, layout: Layout) -> Iterator[Pixels]:
    """Without codes: the page fills the picture, or is the bright shape in it, any way up."""
    height, width = grey.shape
    page = np.array([[0, 0], [layout.width, 0], [layout.width, layout.height], [0, layout.height]], np.float32)
    outlines = [np.array([[0, 0], [width, 0], [width, height], [0, height]], np.float32)]
    bright = cv2.threshold(cv2.blur(grey, (round(CODE_SIDE),) * 2), 0, 1, cv2.THRESH_OTSU)[1]
    if shapes := cv2.findContours(bright, cv2.RETR_EXTERNAL, cv2.CHAIN_APPROX_SIMPLE)[0]:
        paper = cv2.convexHull(max(shapes, key=cv2.contourArea))
        corners = cv2.approxPolyDP(paper, 0.03 * cv2.arcLength(paper, True), True)
        if len(corners) == 4:
            outlines.append(corners[:, 0].astype(np.float32))
    for outline in outlines:
        for turns in range(4):
            yield cv2.getPerspectiveTransform(page, np.roll(outline, turns, axis=0))


def is_blank(grey: Pixels) -> bool:
    """But for dust, the shadow of its edges and what shows through. A black picture is a failed scan."""
    small = shrunk(grey, _BLANK_SIDE)
    rim = _BLANK_SIDE // 25
    dark = darkness(small, 21)[rim:-rim, rim:-rim]
    if not dark.size or np.median(small) <= 100:
        return False
    faintest = np.clip(_OVER_BACKGROUND * np.percentile(dark, 98), _FAINTEST, _SURELY_INK)
    sides = cv2.connectedComponentsWithStats((dark > faintest).astype(np.uint8))[2][1:, 2:4]
    return bool((dark > _SURELY_INK).sum() <= _MOST_SPECKS and sides.max(initial=0) < _LEAST_SIGN)
