"""Every sheet that leaves with codes on it has its layout and a copy kept, so that it scans after any rebuild."""

from collections.abc import Iterator
from contextlib import contextmanager
from functools import cache

from grader.documents.pdf_files import student_file
from grader.documents.printing import Crops
from grader.documents.scan_marks import layout_in
from grader.documents.worksheets import worksheet_layouts
from grader.ledger.attachments import Attachment, attachment_under, part_under
from grader.record.history import ledger_in
from grader.record.photos import photo_content
from grader.record.scans import Page, keep_layouts, kept_layouts, page_of, picture_path, standing_pages
from grader.scanning.layout import Layout
from grader.variants.chance import random_bytes
from grader.workflows.run import Run
from grader.workflows.scans.copies import keep_copy


def identity_of(run: Run) -> str:
    return random_bytes(16, run.record.fact("secret") or "", run.assignment.settings.id, "scan").hex()


@contextmanager
def keeping_layouts(run: Run) -> Iterator[None]:
    """Around the writing of worksheets. Those that are there before may be a killed build's."""
    _keep_those_in_folder(run)
    try:
        yield
    finally:
        _keep_those_in_folder(run)


def _keep_those_in_folder(run: Run) -> None:
    if run.assignment.settings.scan:
        layouts = worksheet_layouts(run.folder, run.printed_sheets)
        keep_layouts(run.record, layouts.values())
        for person in (sheet.person for sheet in run.printed_sheets if sheet.person.id in layouts):
            keep_copy(run.folder, layouts[person.id].id, student_file(run.folder / "worksheets", person).read_bytes())


def with_layout_kept(run: Run, pdf: bytes) -> bytes:
    if run.assignment.settings.scan and (layout := layout_in(pdf)):
        keep_layouts(run.record, [layout])
        keep_copy(run.folder, layout.id, pdf)
    return pdf


def all_layouts(run: Run) -> list[Layout]:
    _keep_those_in_folder(run)
    return kept_layouts(run.record)


def latest_layouts(run: Run) -> dict[str, Layout]:
    """By variant code."""
    in_folder = worksheet_layouts(run.folder, run.printed_sheets).values() if run.assignment.settings.scan else ()
    return {layout.sheet: layout for layout in (*kept_layouts(run.record), *in_folder)}


def crops_of(run: Run) -> Crops:
    @cache
    def pages() -> dict[int | None, Page]:
        return {page.id: page for page in standing_pages(run.record)}

    def crops(student: str) -> dict[str, bytes]:
        parts = ledger_in(run.record, student).parts if pages() or run.manual_labels else {}
        claims = [part.claim for part in parts.values() if part.claim]
        first_photos = {
            part_under(claim.label): photo
            for claim in claims
            if attachment_under(claim.label) is Attachment.PHOTOS
            and (photo := photo_content(run.record, student, claim.typed.text.partition(" ")[0], is_thumbnail=True))
        }
        return first_photos | {
            box.label: path.read_bytes()
            for claim in claims
            if (page := pages().get(page_of(claim.entry)))
            for box in page.boxes
            if box.label == part_under(claim.label) and (path := picture_path(run.record, box.crop))
        }

    return crops
