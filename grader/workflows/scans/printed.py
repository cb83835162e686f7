"""Every sheet that leaves with codes on it has its layout and a copy kept, so that it scans after any rebuild."""

from collections.abc import Iterator
from contextlib import contextmanager

from grader.documents.pdf_files import student_file
from grader.documents.scan_marks import layout_in
from grader.documents.worksheets import worksheet_layouts
from grader.record.scans import keep_layouts, kept_layouts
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
