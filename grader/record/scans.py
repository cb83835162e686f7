"""The layouts that were printed, and the pages that came back. Pictures are files beside the record."""

import json
import re
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import astuple, dataclass, replace
from datetime import datetime
from hashlib import sha256
from pathlib import Path
from typing import Any

from grader.classroom import Submission, Typed
from grader.files.writing import write_bytes
from grader.ledger.events import Entry, Route
from grader.messages import NOTHING, Message
from grader.record.database import Record
from grader.record.decisions import Kind, standing_decisions
from grader.record.history import histories
from grader.record.rulings import Ruling, standing_rulings, taken_back_imports
from grader.record.submissions import add_entries, last_entry_id, new_entry
from grader.scanning.layout import FACULTY_NUMBER, Layout
from grader.scanning.outcome import Handwriting, ScannedPage, Status

PICTURES, _SOURCE = "scans", ": scan "
_COLUMNS = (
    "id, import_id, file, number, status, digest, fault, picture, thumbnail, sheet, page, boxes, expected, "
    "loose_writing, is_bilevel"
)


@dataclass(frozen=True)
class KeptBox:
    label: str
    kind: str
    unit: str
    crop: str
    handwriting: Handwriting


@dataclass(frozen=True)
class Page:
    id: int
    import_id: int
    file: str
    number: int  # in the file
    status: Status
    digest: str
    fault: Message
    picture: str
    thumbnail: str
    sheet: str  # its variant code
    page: int  # of the sheet
    boxes: tuple[KeptBox, ...]
    is_discarded: bool
    is_needed: bool  # it has answers, or may have work for marking by hand
    loose_writing: str  # the picture of what is written outside its boxes, if anything is
    is_bilevel: bool = False  # scanned in black and white, which can erase pencil

    @property
    def answer_boxes(self) -> list[KeptBox]:
        return [box for box in self.boxes if box.label != FACULTY_NUMBER and box.kind != "room"]

    @property
    def rooms(self) -> list[KeptBox]:
        return [box for box in self.boxes if box.kind == "room"]

    @property
    def number_box(self) -> KeptBox | None:
        return next((box for box in self.boxes if box.label == FACULTY_NUMBER), None)


def keep_layouts(record: Record, layouts: Iterable[Layout]) -> None:
    known = {name for (name,) in record.execute("SELECT id FROM layouts")}
    if new := [(str(one.id), one.as_json()) for one in layouts if str(one.id) not in known]:
        with record.transaction():
            record.execute_many("INSERT OR IGNORE INTO layouts VALUES (?, ?)", new)


def kept_layouts(record: Record) -> list[Layout]:
    """Oldest first."""
    with record.decoding():
        return [Layout.from_json(text) for (text,) in record.execute("SELECT layout FROM layouts ORDER BY rowid")]


def picture_path(record: Record, name: str) -> Path | None:
    path = record.folder / PICTURES / name
    return path if re.fullmatch(r"[0-9a-f]{24}\.jpg", name) and path.is_file() else None


def keep_pictures(record: Record, scanned: ScannedPage) -> None:
    """Before the page is added, so that the record never names a picture that is not there."""
    for content in (scanned.picture, scanned.thumbnail, scanned.loose_writing, *(box.crop for box in scanned.boxes)):
        if content:
            write_bytes(record.folder / PICTURES / _name_of(content), content)


def _name_of(content: bytes) -> str:
    return f"{sha256(content).hexdigest()[:24]}.jpg" if content else ""


def add_page(
    record: Record, import_id: int, scanned: ScannedPage, layout: Layout | None, replaces: int | None = None
) -> Page:
    boxes = [
        (one.box.label, one.box.kind, one.box.unit, _name_of(one.crop), *astuple(one.handwriting))
        for one in scanned.boxes
    ]
    expected = layout.needed_pages if layout else []
    record.execute(
        f"INSERT INTO scan_pages VALUES (NULL{', ?' * 15})",
        *(import_id, scanned.source.file, scanned.source.page, scanned.status, scanned.digest),
        json.dumps(scanned.fault.as_data(), ensure_ascii=False) if scanned.fault else "",
        *(_name_of(scanned.picture), _name_of(scanned.thumbnail), scanned.sheet.sheet if scanned.sheet else ""),
        *(scanned.page, json.dumps(boxes, ensure_ascii=False), json.dumps(expected), replaces),
        *(_name_of(scanned.loose_writing), scanned.is_bilevel),
    )
    return standing_pages(record, record.execute("SELECT max(id) FROM scan_pages")[0][0])[0]


def standing_pages(record: Record, only: int | None = None) -> list[Page]:
    """Without those that were placed anew by hand, or whose import was taken back."""
    query = (
        f"SELECT {_COLUMNS} FROM scan_pages WHERE id NOT IN (SELECT replaces FROM scan_pages WHERE replaces NOT NULL)"
    )
    rows = record.execute(f"{query} ORDER BY id") if only is None else record.execute(f"{query} AND id = ?", only)
    taken_back, discarded = taken_back_imports(record), standing_rulings(record, Ruling.PAGE_DISCARDED)
    with record.decoding():
        return [_page(row, str(row[0]) in discarded) for row in rows if row[1] not in taken_back]


def _page(row: Sequence[Any], is_discarded: bool) -> Page:
    *origin, fault, picture, thumbnail, sheet, page, boxes, expected, loose_writing, is_bilevel = row
    own_id, import_id, file, number, status, digest = origin
    said = Message.from_data(json.loads(fault)) if fault else NOTHING
    kept = tuple(
        KeptBox(label, kind, unit, crop, Handwriting(text, tuple(runners_up), doubt))
        for label, kind, unit, crop, text, runners_up, doubt in json.loads(boxes)
    )
    rest = is_discarded, page in json.loads(expected), loose_writing, bool(is_bilevel)
    return Page(own_id, import_id, file, number, status, digest, said, picture, thumbnail, sheet, page, kept, *rest)


def pages_among(record: Record, pages: Collection[int]) -> list[Page]:
    """By their numbers on the sheet."""
    with record.decoding():
        rows = record.execute(f"SELECT {_COLUMNS} {_chosen(pages)} ORDER BY page, id", *pages)
        return [_page(row, False) for row in rows]


def pages_if_written_on(record: Record, pages: Collection[int]) -> list[Page]:
    """These pages of one student if any has loose writing, and otherwise none."""
    is_written_on = record.execute(f"SELECT 1 {_chosen(pages)} AND loose_writing != ''", *pages)
    return pages_among(record, pages) if is_written_on else []


def _chosen(pages: Collection[int]) -> str:
    return f"FROM scan_pages WHERE id IN ({', '.join('?' * len(pages))})"


def looked_over(record: Record, student: str) -> dict[int, list[str]]:
    """By page, the labels of the accepted and blank boxes that the lecturer has seen."""
    return {int(one.label): one.value for one in standing_decisions(record, Kind.LOOKED_OVER, student=student)}


def lacking_pages(record: Record, pages: Iterable[int]) -> list[int]:
    """The numbers of the sheet's needed pages that are not among these scanned ones."""
    rows = [record.execute("SELECT page, expected FROM scan_pages WHERE id = ?", page)[0] for page in set(pages)]
    with record.decoding():
        return sorted({number for _, expected in rows for number in json.loads(expected)} - {page for page, _ in rows})


def add_page_entry(record: Record, student: str, page: Page, answers: Mapping[str, Typed], now: datetime) -> None:
    """Inside a transaction."""
    entry = new_entry(last_entry_id(record) + 1, f"{_SOURCE}{page.id}", Submission(student, answers), now)
    add_entries(record, [(student, replace(entry, route=Route.SCAN, import_id=page.import_id))])


def page_entries(record: Record, page: Page) -> list[tuple[int, str]]:
    """The id and student of each, oldest first. The page is the last one's."""
    return record.execute("SELECT id, student FROM submissions WHERE source = ? ORDER BY id", f"{_SOURCE}{page.id}")


def standing_entries(record: Record, page: Page) -> tuple[str, list[Entry]]:
    """Whose the page is, if anybody's, and those of its entries that are not withdrawn."""
    if not (entries := page_entries(record, page)):
        return "", []
    history = histories(record, owner := entries[-1][1])[owner]
    return owner, [entry for entry in history.entries if page_of(entry) == page.id and history.stands(entry)]


def page_owners(record: Record) -> dict[int, str]:
    rows = record.execute("SELECT source, student FROM submissions WHERE route = ? ORDER BY id", Route.SCAN)
    return {int(source.removeprefix(_SOURCE)): student for source, student in rows}


def page_of(entry: Entry) -> int | None:
    return int(entry.source.removeprefix(_SOURCE)) if entry.route is Route.SCAN else None
