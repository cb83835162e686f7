"""Where the elements that have an id came to lie."""

from collections.abc import Sequence
from typing import Any, NamedTuple


class Anchor(NamedTuple):
    """In px from the top left of its page, borders included."""

    page: int  # from 0
    x: float
    y: float
    width: float
    height: float


def anchors_of(pages: Sequence[Any]) -> dict[str, Anchor]:
    """Of WeasyPrint's pages. An element that spans several is given on the first."""
    return {
        name: Anchor(number, left, top, right - left, bottom - top)
        for number, page in reversed(list(enumerate(pages)))
        for name, (left, top, right, bottom) in page.anchors.items()
    }
