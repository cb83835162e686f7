"""What each box of a straightened page holds, and what is written around it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from grader.scanning.files import printed_pages
from grader.scanning.frames import Crop, crop_of, straightened
from grader.scanning.handwriting.reader import read_box
from grader.scanning.layout import Box, Layout, Printings
from grader.scanning.nearby import Area, Surroundings, shown
from grader.scanning.outcome import Doubt, Handwriting, ScannedBox
from grader.scanning.pixels import PER_MM, Pixels, jpeg
from grader.scanning.unprinted import COARSE, compared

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


def boxes_of(cut: Cut, printings: Printings | None, doubt: Doubt = "") -> list[ScannedBox]:
    """`doubt` is cast on each confident reading. Without `printings`, only the boxes themselves are looked at."""
    places = zip(cut.layout.boxes_on(cut.page), cut.crops, strict=True)
    boxes = [_read(box, crop, doubt) for box, crop in places]
    if printings is None or not any(map(_needs_a_look_around, boxes)):
        return boxes
    around = _surroundings(cut, printings(cut.layout.id))
    return [_looked_around(one, cut, around) if _needs_a_look_around(one) else one for one in boxes]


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


def _needs_a_look_around(one: ScannedBox) -> bool:
    """The others wait in any case."""
    return one.box.kind != "faculty-number" and one.handwriting.doubt != "not-found"


def _surroundings(cut: Cut, pdfs: Sequence[bytes]) -> Surroundings | None:
    pages = printed_pages(pdfs, cut.page, COARSE)
    boxes, rooms = cut.layout.boxes_on(cut.page), cut.layout.rooms_on(cut.page)
    return Surroundings(compared(cut.picture, pages), boxes, rooms) if pages else None


def _looked_around(one: ScannedBox, cut: Cut, around: Surroundings | None) -> ScannedBox:
    box, handwriting = one.box, one.handwriting
    lacks_answer = not handwriting.text or handwriting.doubt in ("crossed-out", "illegible")
    if around and (area := around.writing_for(box, lacks_answer)):
        return ScannedBox(box, replace(handwriting, doubt="overflowing"), jpeg(shown(cut.picture, area, box)))
    if not around and handwriting.blank:  # print cannot be told from writing, so a person must look
        row = Area(0, box.y - _UNCOMPARED_REACH, cut.layout.width, box.y + box.height + _UNCOMPARED_REACH)
        return ScannedBox(box, Handwriting(doubt="unsure"), jpeg(shown(cut.picture, row, box)))
    return one
