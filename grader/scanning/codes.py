"""Finding the corner codes in a picture."""

from collections.abc import Iterator
from dataclasses import dataclass

import cv2
import numpy as np
import zxingcpp

from grader.scanning.layout import CODE_SIDE, CORNERS, Code, Layout
from grader.scanning.pixels import Pixels, darkness, resized

_CLOSE_UP = 12  # pixels per mm
_CLOSE_UP_REACH = 14  # mm


@dataclass(frozen=True, eq=False)
class Sighting:
    code: Code
    outline: Pixels  # its four corners in the picture, clockwise from its own top left

    @property
    def centre(self) -> Pixels:
        return np.asarray(self.outline.mean(axis=0))

    def is_at(self, other: "Sighting") -> bool:
        return bool(np.linalg.norm(self.centre - other.centre) < np.linalg.norm(self.outline[0] - self.centre))


def codes_in(grey: Pixels) -> list[Sighting]:
    """It tries harder until every page that it has seen has all its corners."""
    found: list[Sighting] = []
    for picture in _treatments(grey):
        scale = grey.shape[1] / picture.shape[1]
        for seen in _read(picture):
            sighting = Sighting(seen.code, seen.outline * scale)
            if not any(sighting.is_at(other) for other in found):
                found.append(sighting)
        if found and len(found) >= len(CORNERS) * len({(one.code.sheet, one.code.page) for one in found}):
            break
    return found


def code_near(grey: Pixels, layout: Layout, corner: int, to_picture: Pixels) -> list[Sighting]:
    """A close look at where a corner's code should be."""
    left, top = np.array(layout.code_at(corner)) - _CLOSE_UP_REACH
    from_close_up = to_picture @ np.array([[1 / _CLOSE_UP, 0, left], [0, 1 / _CLOSE_UP, top], [0, 0, 1]])
    side = round((CODE_SIDE + 2 * _CLOSE_UP_REACH) * _CLOSE_UP)
    flags = cv2.INTER_CUBIC | cv2.WARP_INVERSE_MAP
    close_up = cv2.warpPerspective(grey, from_close_up, (side, side), flags=flags, borderMode=cv2.BORDER_REPLICATE)
    for picture in (close_up, _sharpened(close_up, 3), cv2.GaussianBlur(close_up, (0, 0), 1.6)):
        if found := _read(picture):
            return [Sighting(one.code, mapped(from_close_up, one.outline)) for one in found]
    return []


def outline_on_page(layout: Layout, corner: int) -> Pixels:
    return np.asarray(CODE_SIDE * np.array([[0, 0], [1, 0], [1, 1], [0, 1]]) + layout.code_at(corner))


def mapped(transform: Pixels, points: Pixels) -> Pixels:
    return np.asarray(cv2.perspectiveTransform(np.asarray(points, float)[None], transform)[0])


def _treatments(grey: Pixels) -> Iterator[Pixels]:
    yield grey
    yield cv2.GaussianBlur(grey, (0, 0), 1.1)  # a copier makes grey out of dots
    even = np.asarray(255 * (1 - np.clip(2 * darkness(grey, max(grey.shape) // 40), 0, 1) ** 1.5), np.uint8)
    yield even
    if max(grey.shape) < 2600:
        yield _sharpened(resized(grey, 2), 2.5)


def _sharpened(grey: Pixels, radius: float) -> Pixels:
    return cv2.addWeighted(grey, 2.5, cv2.GaussianBlur(grey, (0, 0), radius), -1.5, 0)


def _read(grey: Pixels) -> list[Sighting]:
    found = []
    formats = zxingcpp.BarcodeFormats(zxingcpp.BarcodeFormat.QRCode)
    for symbol in zxingcpp.read_barcodes(np.ascontiguousarray(grey), formats, try_invert=False):
        if code := Code.parse(symbol.text):
            at = symbol.position
            corners = (at.top_left, at.top_right, at.bottom_right, at.bottom_left)
            found.append(Sighting(code, np.array([[corner.x, corner.y] for corner in corners], float)))
    return found
