"""Rectangles on a page, in mm."""

import math
from dataclasses import dataclass

from grader.scanning.layout import Box

_ANSWER_WIDTH, _ANSWER_HEIGHT = 70, 13  # larger writing is working
_SIDEWAYS = 4  # times as far, since people write along a line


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
