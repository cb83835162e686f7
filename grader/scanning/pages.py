"""Whose page a picture shows."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace

import cv2
import numpy as np

from grader.errors import InputError
from grader.messages import Message
from grader.scanning.boxes import Cut, contents_of, rooms_of
from grader.scanning.codes import Sighting, code_near, codes_in
from grader.scanning.layout import CORNERS, Layout, Printings, SheetId
from grader.scanning.outcome import Doubt, ScannedPage, Status
from grader.scanning.pixels import Pixels, jpeg
from grader.scanning.placing import guessed_placings, is_blank, lies_on, placed_by

THUMBNAIL_SIDE = 400
_FAULTS: dict[Status, Message] = {
    "foreign": Message("The page is from another assignment."),
    "unknown": Message("The page is from a printing of this assignment that is not on record."),
    "mixed": Message("The picture shows parts of several sheets. Scan each page by itself."),
    "unreadable": Message("The codes in the page's corners cannot be read. Scan it again, or say whose it is."),
}


@dataclass(frozen=True)
class _PageId:
    sheet: SheetId
    page: int


def pages_in(
    grey: Pixels, base: ScannedPage, run: str, layouts: Mapping[SheetId, Layout], printings: Printings | None = None
) -> list[ScannedPage]:
    """`base` says where the picture is from."""
    try:
        return _pages_in(grey, base, run, layouts, printings)
    except (cv2.error, np.linalg.LinAlgError):  # a sliver of a picture, or codes that lie on one line
        return [_listed(grey, base, "unreadable")]


def _pages_in(
    grey: Pixels, base: ScannedPage, run: str, layouts: Mapping[SheetId, Layout], printings: Printings | None
) -> list[ScannedPage]:
    if is_blank(grey):
        return [replace(base, status="blank")]
    sightings = _with_close_looks(grey, codes_in(grey), layouts)
    groups = _by_page(sightings)
    cuts = [
        cut
        for which, own in groups.items()
        if which.sheet in layouts and (cut := _cut_by_codes(grey, layouts[which.sheet], own, sightings))
    ]
    pages = [_read(cut, base, printings) for cut in cuts]
    if pages and len(pages) == len(groups):
        return pages
    if len(groups) > 1 or len({one.code for one in sightings}) < len(sightings):
        return [*pages, _listed(grey, base, "mixed")]
    status: Status = "unreadable"
    for which in groups:
        base = replace(base, sheet=which.sheet, page=which.page)
        if which.sheet not in layouts:
            status = "unknown" if which.sheet.run == run else "foreign"
    return [_listed(grey, base, status)]


def _listed(grey: Pixels, base: ScannedPage, status: Status) -> ScannedPage:
    return replace(base, status=status, fault=_FAULTS[status], picture=jpeg(grey), thumbnail=jpeg(grey, THUMBNAIL_SIDE))


def placed_by_hand(
    picture: bytes, base: ScannedPage, layout: Layout, page: int, printings: Printings | None = None
) -> ScannedPage:
    grey = cv2.imdecode(np.frombuffer(picture, np.uint8), cv2.IMREAD_GRAYSCALE) if picture else None
    if grey is None or not 1 <= page <= layout.pages:
        fault = Message("cannot be placed as page {page} of a sheet of {pages}", page=page, pages=layout.pages)
        raise InputError(fault, base.source.file, remedy=Message("Choose another page, or scan it again."))
    by_codes = [placed_by(own, layout) for own in _by_page(codes_in(grey)).values()]
    placings = [*(one for one in by_codes if one is not None), *guessed_placings(grey, layout)]
    best = min((Cut.of(grey, layout, page, one) for one in placings), key=lambda cut: cut.lost)
    return _read(best, base, printings, "placed-by-hand")


def _by_page(sightings: Sequence[Sighting]) -> dict[_PageId, list[Sighting]]:
    groups = defaultdict(list)
    for one in sightings:
        groups[_PageId(one.code.sheet, one.code.page)].append(one)
    return groups


def _with_close_looks(grey: Pixels, sightings: list[Sighting], layouts: Mapping[SheetId, Layout]) -> list[Sighting]:
    """What is found in a missing code's place may well be another sheet's."""
    found = list(sightings)
    for which, own in _by_page(sightings).items():
        if (layout := layouts.get(which.sheet)) and (to_picture := placed_by(own, layout)) is not None:
            for corner in set(CORNERS) - {one.code.corner for one in own}:
                found += [one for one in code_near(grey, layout, corner, to_picture) if not any(map(one.is_at, found))]
    return found


def _cut_by_codes(grey: Pixels, layout: Layout, own: list[Sighting], everyones: list[Sighting]) -> Cut | None:
    """All sheets have their boxes in much the same places, so beside another one a page must show that it is on top."""
    others = [one for one in everyones if one not in own]
    to_picture = placed_by(own, layout)
    if to_picture is None or len(own) < (len(CORNERS) if others else 2):
        return None
    if any(lies_on(one, layout, to_picture) for one in others):
        return None
    cut = Cut.of(grey, layout, own[0].code.page, to_picture)
    # Two codes can be a whole box out, and then the last box is not found.
    return None if cut.lost and len(own) == 2 else cut


def _read(cut: Cut, base: ScannedPage, printings: Printings | None, doubt: Doubt = "") -> ScannedPage:
    picture, thumbnail = jpeg(cut.picture), jpeg(cut.picture, THUMBNAIL_SIDE)
    contents = contents_of(cut, printings, doubt)
    return ScannedPage(
        base.source,
        "read",
        base.digest,
        picture=picture,
        thumbnail=thumbnail,
        sheet=cut.layout.id,
        page=cut.page,
        boxes=(*contents.boxes, *rooms_of(cut)),
        loose_writing=contents.loose_writing,
        is_bilevel=base.is_bilevel,
    )
