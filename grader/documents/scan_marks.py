"""Makes a rendered worksheet fit for scanning: draws its corner codes, and keeps its layout in the PDF.

The codes name the layout, which is known only after rendering, so they are drawn last.
"""

import io
import json
from collections.abc import Mapping
from dataclasses import asdict, dataclass
from itertools import combinations, groupby
from pathlib import Path
from typing import Self

import pikepdf

from grader.documents.anchors import Anchor
from grader.errors import InputError
from grader.messages import Message
from grader.scanning.layout import CODE_SIDE, CORNERS, FACULTY_NUMBER, MOST_SHEET_PAGES, Box, Code, Kind, Layout

_LAYOUT_KEY = "/SbornikLayout"
_ORDER_MARK = "\n<!--scan "
_BODY = "scanned-sheet"  # the id by which scan.css clears the margins
_NAME_LINE = "name-line"
_MM_PER_PX, _PT_PER_MM = 25.4 / 96, 72 / 25.4
_LEAST_GAP = 3
_NUMBER_WIDTH, _NUMBER_TO_CODE = 55, 7.5
_FRAME = 0.25


@dataclass(frozen=True)
class Field:
    label: str
    kind: Kind
    unit: str


@dataclass(frozen=True)
class Order:
    """What to mark a sheet with. It travels at the end of the HTML, so it is part of the PDF's fingerprint."""

    run: str
    sheet: str
    fields: tuple[Field, ...]
    asks_number: bool

    def attached_to(self, html: str) -> str:
        return f"{html}{_ORDER_MARK}{json.dumps(asdict(self))}-->"

    @classmethod
    def in_html(cls, html: str) -> Self | None:
        _, mark, order = html.rpartition(_ORDER_MARK)
        if not (mark and order.endswith("}-->")):
            return None
        data = json.loads(order.removesuffix("-->"))
        return cls(**data | {"fields": tuple(Field(**field) for field in data["fields"])})


def marked(content: bytes, order: Order, anchors: Mapping[str, Anchor]) -> bytes:
    with pikepdf.open(io.BytesIO(content)) as pdf:
        layout = _layout(pdf, order, anchors)
        for number, page in enumerate(pdf.pages, 1):
            page.contents_add(b"q\n", prepend=True)
            page.contents_add(f"\nQ q {_drawing(layout, number)} Q".encode())
        pdf.Root[_LAYOUT_KEY] = layout.as_json()
        pdf.save(result := io.BytesIO(), fix_metadata_version=False)
    return result.getvalue()


def layout_in(pdf: Path | bytes) -> Layout | None:
    """None for a sheet that is not for scanning, and for a file that is missing or damaged."""
    try:
        with pikepdf.open(io.BytesIO(pdf) if isinstance(pdf, bytes) else pdf, attempt_recovery=False) as document:
            text = document.Root.get(_LAYOUT_KEY)
            return None if text is None else Layout.from_json(str(text))
    except (OSError, pikepdf.PdfError, pikepdf.PasswordError):
        return None


def _layout(pdf: pikepdf.Pdf, order: Order, anchors: Mapping[str, Anchor]) -> Layout:
    if _BODY not in anchors:
        raise _unfit(Message("this copy of the template leaves no room for the codes of 'scan: true'"), "page.html")
    if not all(_anchor_of(field, anchors) for field in order.fields):
        raise _unfit(Message("this copy of the template does not mark the boxes for 'scan: true'"), "parts.html")
    if (pages := len(pdf.pages)) > MOST_SHEET_PAGES:
        fault = Message("a sheet for scanning has more than the limit of {limit} pages", limit=MOST_SHEET_PAGES)
        raise InputError(fault, remedy=Message("Give it fewer problems."))
    width, height = (round(float(pdf.pages[0].mediabox[side]) / _PT_PER_MM, 1) for side in (2, 3))
    placed = [_box(field, anchor) for field in order.fields if (anchor := _anchor_of(field, anchors))]
    boxes, rooms = [box for box in placed if box.kind != "room"], [box for box in placed if box.kind == "room"]
    if order.asks_number:  # on every page, since pages come in any order and a row is shared
        right, top = Layout(order.run, order.sheet, pages, width, height, ()).code_at(1)
        left = round(right - _NUMBER_TO_CODE - _NUMBER_WIDTH, 1)
        boxes += [
            Box(FACULTY_NUMBER, page, left, top, _NUMBER_WIDTH, CODE_SIDE, "faculty-number")
            for page in range(1, pages + 1)
        ]
    for one, other in combinations(boxes, 2):
        if one.page == other.page and _gap(one, other) < _LEAST_GAP - 0.1:
            fault = Message(
                "boxes {one} and {other} are less than 3 mm apart, too near for 'scan: true'",
                one=one.label,
                other=other.label,
            )
            raise _unfit(fault, "")
    name_line = _box(Field("", "room", ""), anchors[_NAME_LINE]) if _NAME_LINE in anchors else None
    return Layout(order.run, order.sheet, pages, width, height, tuple(boxes), tuple(rooms), name_line)


def _anchor_of(field: Field, anchors: Mapping[str, Anchor]) -> Anchor | None:
    """A course's older copy of the template prints a box in place of a room."""
    return anchors.get(f"room-{field.label}") or anchors.get(f"box-{field.label}")


def _box(field: Field, anchor: Anchor) -> Box:
    x, y, width, height = (round(side * _MM_PER_PX, 1) for side in (anchor.x, anchor.y, anchor.width, anchor.height))
    return Box(field.label, anchor.page + 1, x, y, width, height, field.kind, field.unit)


def _gap(one: Box, other: Box) -> float:
    beside = max(one.x - other.x - other.width, other.x - one.x - one.width)
    return max(beside, one.y - other.y - other.height, other.y - one.y - one.height)


def _unfit(fault: Message, template: str) -> InputError:
    remedy = Message("Delete the course's own copy to use the bundled one, or remove 'scan' from the assignment.")
    return InputError(fault, f"templates/documents/{template}", remedy=remedy)


def _drawing(layout: Layout, page: int) -> str:
    """PDF operators, in millimetres from the top left."""
    operators = [f"{_PT_PER_MM:.5f} 0 0 {-_PT_PER_MM:.5f} 0 {layout.height * _PT_PER_MM:.3f} cm 0 g 0.27 G {_FRAME} w"]
    sheet = layout.id
    operators += [_code(Code(sheet, page, corner), *layout.code_at(corner)) for corner in CORNERS]
    operators += [
        f"{box.x + _FRAME / 2} {box.y + _FRAME / 2} {box.width - _FRAME} {box.height - _FRAME} re S"
        for box in layout.boxes_on(page)
        if box.kind == "faculty-number"
    ]
    return "\n".join(operators)


def _code(code: Code, x: float, y: float) -> str:
    import segno

    rows = segno.make_qr(str(code), error="m", mask=2, boost_error=False).matrix
    bars = []
    for top, row in enumerate(rows):
        left = 0
        for dark, run in groupby(row):
            length = len(list(run))
            if dark:
                bars.append(f"{left} {top} {length} 1 re")
            left += length
    module = CODE_SIDE / len(rows)
    return f"q {module} 0 0 {module} {x:.2f} {y:.2f} cm {' '.join(bars)} f Q"
