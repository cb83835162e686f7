"""Where a printed sheet has its boxes and codes. Lengths are in mm from the top left of a page; pages count from 1."""

import json
import re
from base64 import b32encode
from collections.abc import Callable, Sequence
from dataclasses import asdict, dataclass
from hashlib import sha256
from typing import Literal, NamedTuple, Self

Kind = Literal["number", "option", "faculty-number", "room"]
FACULTY_NUMBER = "faculty-number"  # the label of that box

# Printed sheets depend on these, so they must not change.
CODE_SIDE = 10.5
_CODE_FROM_SIDE, _CODE_FROM_END = 17, 8
CORNERS = range(4)  # top left, top right, bottom left, bottom right
_CODE = re.compile(r"S([A-Z2-7]{6})([A-Z0-9]{6})([A-Z2-7]{4})([0-9A-F]{2})([0-3])")
MOST_SHEET_PAGES = 0xFF


class Point(NamedTuple):
    x: float
    y: float


@dataclass(frozen=True)
class Box:
    label: str  # 1а, or FACULTY_NUMBER
    page: int
    x: float  # this and the next three are of the frame's outer edge
    y: float
    width: float
    height: float
    kind: Kind = "number"
    unit: str = ""  # as printed beside it


@dataclass(frozen=True)
class SheetId:
    """One printing of one sheet."""

    run: str
    sheet: str  # its variant code
    layout: str

    def __str__(self) -> str:
        return f"{self.run}{self.sheet}{self.layout}"


Printings = Callable[[SheetId], Sequence[bytes]]  # the worksheet's PDF in each wording that is still to be had


@dataclass(frozen=True)
class Code:
    """What one corner says. Twenty capitals and digits fit the smallest QR code."""

    sheet: SheetId
    page: int
    corner: int

    def __str__(self) -> str:
        return f"S{self.sheet}{self.page:02X}{self.corner}"

    @classmethod
    def parse(cls, text: str) -> Self | None:
        found = _CODE.fullmatch(text)
        return cls(SheetId(found[1], found[2], found[3]), int(found[4], 16), int(found[5])) if found else None


@dataclass(frozen=True)
class Layout:
    run: str  # from `run_mark`
    sheet: str  # from `sheet_mark`
    pages: int
    width: float
    height: float
    boxes: tuple[Box, ...]
    rooms: tuple[Box, ...] = ()  # of the parts marked by hand; no machine reads them
    name_line: Box | None = None  # of a nameless sheet; what is written there is no answer

    @property
    def id(self) -> SheetId:
        boxes = (*self.boxes, *self.rooms)
        places = [[box.label, box.page, box.x, box.y, box.width, box.height, box.kind, box.unit] for box in boxes]
        return SheetId(self.run, self.sheet, _digest(json.dumps([self.pages, self.width, self.height, places]), 4))

    def boxes_on(self, page: int) -> list[Box]:
        return [box for box in self.boxes if box.page == page]

    def rooms_on(self, page: int) -> list[Box]:
        return [room for room in self.rooms if room.page == page]

    @property
    def needed_pages(self) -> list[int]:
        """Those with answers. Work for marking by hand may be on any page, such as on a printed chart."""
        if self.rooms:
            return list(range(1, self.pages + 1))
        return sorted({box.page for box in self.boxes if box.label != FACULTY_NUMBER})

    def code_at(self, corner: int) -> Point:
        """The top left of that corner's code."""
        x = self.width - _CODE_FROM_SIDE - CODE_SIDE if corner % 2 else _CODE_FROM_SIDE
        return Point(x, self.height - _CODE_FROM_END - CODE_SIDE if corner > 1 else _CODE_FROM_END)

    def as_json(self) -> str:
        return json.dumps(asdict(self))

    @classmethod
    def from_json(cls, text: str) -> Self:
        data = json.loads(text)
        boxes = {name: tuple(Box(**box) for box in data.get(name, ())) for name in ("boxes", "rooms")}
        return cls(**data | boxes | {"name_line": data.get("name_line") and Box(**data["name_line"])})


def run_mark(identity: str) -> str:
    """Too short to tell anything of `identity`."""
    return _digest(identity, 6)


def sheet_mark(variant_code: str) -> str:
    """A record's codes stand as they are, so no two sheets of a run share a mark."""
    return variant_code if re.fullmatch("[0-9]{6}", variant_code) else _digest(variant_code, 6)


def _digest(text: str, length: int) -> str:
    return b32encode(sha256(text.encode("utf-8", "replace")).digest()).decode()[:length]
