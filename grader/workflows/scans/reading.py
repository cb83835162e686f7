"""Reading files of scans into a run, page by page, so that a batch that was stopped goes on where it was."""

from collections import Counter
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from shutil import rmtree

from grader.classroom import SCANNED, UNREAD, Typed
from grader.errors import InputError
from grader.ledger.attachments import Attachment
from grader.messages import Message
from grader.record.database import Record
from grader.record.imports import Import, add_import, all_imports
from grader.record.scans import Page, add_page, add_page_entry, keep_pictures, standing_pages
from grader.record.students import people
from grader.scanning.batch import count_pages, scan_files
from grader.scanning.extra import ensure_scan_support
from grader.scanning.layout import Layout, run_mark
from grader.scanning.outcome import ScannedPage
from grader.workflows.folder import exclusive
from grader.workflows.listener import Listener
from grader.workflows.run import Run
from grader.workflows.scans.copies import copies_in
from grader.workflows.scans.printed import all_layouts, identity_of


@dataclass
class Batch:
    counts: Counter[str] = field(default_factory=Counter)  # of pages, by status
    digests: set[str] = field(default_factory=set)  # of its pictures, new or not

    @property
    def summary(self) -> Message:
        read, seen, blank = (self.counts[status] for status in ("read", "seen", "blank"))
        return Message(
            "Pages read: {read}; scanned before: {seen}; blank: {blank}; to look at: {other}.",
            read=read,
            seen=seen,
            blank=blank,
            other=self.counts.total() - read - seen - blank,
        )


def scan_into(run: Run, files: Sequence[Path], listener: Listener) -> Batch:
    ensure_scan_support()
    sizes, batch = _page_counts(files, listener), Batch()
    with exclusive(run.folder, listener.remark):
        if not (layouts := all_layouts(run)):
            remedy = Message("Give the assignment 'scan: true', build it again, and print those sheets.")
            raise InputError(Message("has no sheets that were printed for scanning"), run.folder, remedy=remedy)
        keeper, done = _Keeper(run, layouts), 0
        for path, size in sizes.items():
            pages = scan_files([path], run_mark(identity_of(run)), layouts, keeper.seen, copies_in(run.folder))
            may_lack_pencil = False
            for picture in keeper.kept(pages):
                may_lack_pencil |= any(map(_may_lack_pencil, picture))
                batch.counts.update(page.status for page in picture)
                batch.digests.update(page.digest for page in picture)
                for page in picture:
                    if page.fault:
                        listener.remark(_fault_of(page))
                listener.progress(Message("pages"), done + picture[0].source.page, sum(sizes.values()))
            if may_lack_pencil:
                listener.remark(
                    Message(
                        "{file} is in black and white, which can erase pencil. Check its empty boxes against the "
                        "paper, or scan it again in grey.",
                        file=path.name,
                    )
                )
            done += size
    return batch


def scan_uploads(folder: Path, uploads: Path, listener: Listener) -> None:
    """A job. `uploads` holds a numbered folder for each file, and is deleted."""
    try:
        with Record(folder) as record:
            listener.remark(scan_into(Run(record), sorted(uploads.glob("*/*")), listener).summary)
    except InputError as error:
        raise _by_name(error) from None
    finally:
        rmtree(uploads, ignore_errors=True)


def readings_on(page: Page) -> dict[str, Typed]:
    """A doubtful reading enters as no text at all, so nothing is marked by it or follows from it."""
    return {Attachment.ROOM.of(room.label): Typed(room.crop, SCANNED) for room in page.rooms} | {
        box.label: Typed(box.handwriting.text, SCANNED) if box.handwriting.confident else Typed("", UNREAD)
        for box in page.answer_boxes
        if not box.handwriting.blank
    }


def _page_counts(files: Sequence[Path], listener: Listener) -> dict[Path, int]:
    """Of the files that can be opened. The others stop the batch only if it has nothing else."""
    sizes, faults = {}, []
    for path in files:
        try:
            sizes[path] = count_pages(path)
        except InputError as error:
            faults.append(error)
    for fault in faults[not sizes :]:
        listener.remark(_by_name(fault).message)
    if faults and not sizes:
        raise faults[0]
    return sizes


def _may_lack_pencil(page: ScannedPage) -> bool:
    return page.is_bilevel and any(one.handwriting.blank and one.box.kind != "room" for one in page.boxes)


def _by_name(error: InputError) -> InputError:
    return InputError(error.fault, Path(error.file).name, error.place, error.remedy)


def _fault_of(page: ScannedPage) -> Message:
    if page.status == "refused":
        return page.fault
    return Message("{file}, page {number}: {fault}", file=page.source.file, number=page.source.page, fault=page.fault)


class _Keeper:
    def __init__(self, run: Run, layouts: Iterable[Layout]) -> None:
        self._run, self._layouts = run, {layout.id: layout for layout in layouts}
        self._students = {person.code: person.id for person in people(run.record, also_removed=True)}
        pages = standing_pages(run.record)
        self.seen = {page.digest for page in pages}
        self._refused = {(page.file, page.number) for page in pages if page.status == "refused"}

    def kept(self, pages: Iterable[ScannedPage]) -> Iterator[list[ScannedPage]]:
        """The pages of each picture of one file, which are kept together or not at all."""
        record, import_id = self._run.record, 0
        for _, group in groupby(map(self._noted, pages), lambda page: page.source):
            picture = list(group)
            if new := [page for page in picture if self._is_new(page)]:
                for page in new:
                    keep_pictures(record, page)
                with record.transaction():
                    import_id = import_id or self._new_import(new[0].source.file)
                    for page in new:
                        self._add(import_id, page)
            yield picture

    def _noted(self, page: ScannedPage) -> ScannedPage:
        if page.status != "blank":
            self.seen.add(page.digest)
        return page

    def _is_new(self, page: ScannedPage) -> bool:
        if page.status == "refused":
            return (page.source.file, page.source.page) not in self._refused
        return page.status not in ("blank", "seen")

    def _new_import(self, file: str) -> int:
        number = len(all_imports(self._run.record)) + 1
        add_import(self._run.record, Import(number, f"scan/{file}", self._run.clock(), "scan"), {})
        return number

    def _add(self, import_id: int, scanned: ScannedPage) -> None:
        """A row's page is nobody's until the lecturer has confirmed its faculty number."""
        layout = self._layouts.get(scanned.sheet) if scanned.sheet else None
        page = add_page(self._run.record, import_id, scanned, layout)
        if page.status == "read" and (student := self._students.get(page.sheet)):
            add_page_entry(self._run.record, student, page, readings_on(page), self._run.clock())
