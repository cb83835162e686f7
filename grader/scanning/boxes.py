"""What each box of a straightened page holds, and what is written around it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from grader.scanning.areas import Area
from grader.scanning.files import printed_pages
from grader.scanning.frames import Crop, crop_of, straightened
from grader.scanning.handwriting.reader import read_box
from grader.scanning.layout import Box, Layout, Printings
from grader.scanning.nearby import Surroundings
from grader.scanning.outcome import Doubt, Handwriting, ScannedBox
from grader.scanning.pixels import PER_MM, Pixels, jpeg
from grader.scanning.showing import box_in, row_of, writing_on
from grader.scanning.unprinted import compared

_UNCOMPARED_REACH = 10  # mm above and below an empty box that the lecturer is shown
_ABOVE_ROOM, _BELOW_ROOM = 12, 8  # mm of a room's crop, for its question and for what spills over
_LEAST_ROOM = 15  # with less, the work must be elsewhere on the page


@dataclass(frozen=True, eq=False)
class Cut:
    """A straightened page and its boxes."""

    layout: Layout
    page: int
    picture: Pixels
    crops: list[Crop]

    @classmethod
    def of(cls, grey: Pixels, layout: Layout, page: int, to_picture: Pixels) -> "Cut":
        picture = straightened(grey, layout, to_picture)
        return cls(layout, page, picture.grey, [crop_of(picture, box) for box in layout.boxes_on(page)])

    @property
    def lost(self) -> int:
        return sum(not crop.found for crop in self.crops)


@dataclass(frozen=True)
class Contents:
    boxes: list[ScannedBox]
    loose_writing: bytes = b""


def contents_of(cut: Cut, printings: Printings | None, doubt: Doubt = "") -> Contents:
    """`doubt` is cast on each confident reading. Without `printings`, only the boxes themselves are looked at."""
    places = zip(cut.layout.boxes_on(cut.page), cut.crops, strict=True)
    boxes = [_read(box, crop, doubt) for box, crop in places]
    if printings is None:
        return Contents(boxes)
    if not (around := surroundings_of(cut, printings(cut.layout.id))):
        return Contents([_uncompared(one, cut) for one in boxes])
    return _looked_around(boxes, cut, around)


def surroundings_of(cut: Cut, pdfs: Sequence[bytes]) -> Surroundings | None:
    pages = printed_pages(pdfs, cut.page, PER_MM)
    return Surroundings(compared(cut.picture, pages), cut.layout, cut.page) if pages else None


def rooms_of(cut: Cut) -> list[ScannedBox]:
    """Cut out from margin to margin, and never read."""

    def crop(room: Box) -> Pixels:
        area = Area(0, room.y - _ABOVE_ROOM, cut.layout.width, room.y + room.height + _BELOW_ROOM)
        return cut.picture[area.slices(PER_MM)] if room.height >= _LEAST_ROOM else cut.picture

    return [ScannedBox(room, Handwriting(), jpeg(crop(room))) for room in cut.layout.rooms_on(cut.page)]


def _read(box: Box, crop: Crop, doubt: Doubt) -> ScannedBox:
    handwriting = read_box(crop.grey, box.kind, box.unit)
    if not crop.found:
        handwriting = replace(handwriting, doubt="not-found")
    elif handwriting.confident:
        handwriting = replace(handwriting, doubt=doubt)
    return ScannedBox(box, handwriting, jpeg(crop.grey))


def _looked_around(boxes: Sequence[ScannedBox], cut: Cut, around: Surroundings) -> Contents:
    looked_at, shown = [], []
    for one in boxes:
        box, handwriting = one.box, one.handwriting
        waits_anyway = box.kind == "faculty-number" or handwriting.doubt == "not-found"
        if not waits_anyway and (pieces := around.pieces_for(box, handwriting.lacks_answer)):
            crop = box_in(cut.picture, around.to_show(box, pieces), box)
            one = ScannedBox(box, replace(handwriting, doubt="overflowing"), crop)
            shown += pieces
        elif handwriting.blank and not waits_anyway:
            one = replace(one, crop=row_of(cut.picture, around.question_of(box), [box]))
        looked_at.append(one)
    unanswered = [one.box for one in boxes if one.handwriting.lacks_answer and one.box.kind != "faculty-number"]
    loose = around.loose(shown)
    return Contents(looked_at, writing_on(cut.picture, loose, unanswered) if loose else b"")


def _uncompared(one: ScannedBox, cut: Cut) -> ScannedBox:
    """Print cannot be told from writing, so a person must look round an empty box."""
    box = one.box
    if not one.handwriting.blank or box.kind == "faculty-number":
        return one
    row = Area(0, box.y - _UNCOMPARED_REACH, cut.layout.width, box.y + box.height + _UNCOMPARED_REACH)
    return ScannedBox(box, Handwriting(doubt="unsure"), box_in(cut.picture, row, box))
