"""Scanning files. Importing this loads none of the scanning libraries."""

from collections.abc import Container, Iterable, Iterator, Mapping
from hashlib import sha256
from pathlib import Path

from grader.errors import InputError
from grader.messages import Message
from grader.scanning.extra import ensure_scan_support
from grader.scanning.layout import Layout, Printings, SheetId
from grader.scanning.outcome import ScannedPage, Source


def count_pages(path: Path) -> int:
    """Quickly. A file that is no scan, or has too many pages, raises an InputError."""
    ensure_scan_support()
    from grader.scanning.files import opened

    with opened(path) as file:
        return len(file)


def scan_files(
    paths: Iterable[Path],
    run: str,
    layouts: Iterable[Layout],
    seen: Container[str] = (),
    printings: Printings | None = None,
) -> Iterator[ScannedPage]:
    """Every page in order, with one in memory at a time. A bad page or file is one more result.

    `run` is the run's mark, `layouts` are all that it has ever printed, and `seen` holds digests of earlier pictures.
    Writing outside the boxes is looked for only if `printings` is given.
    """
    ensure_scan_support()
    by_id = {layout.id: layout for layout in layouts}
    for path in paths:
        try:
            yield from _scan_file(path, run, by_id, seen, printings)
        except InputError as error:
            yield ScannedPage(Source(path.name, 0), "refused", fault=error.message)


def place_by_hand(scanned: ScannedPage, layout: Layout, page: int, printings: Printings | None = None) -> ScannedPage:
    """Read a picture as the page that the lecturer says it is. None of its readings is confident."""
    ensure_scan_support()
    from grader.scanning.pages import placed_by_hand

    return placed_by_hand(scanned.picture, scanned, layout, page, printings)


def _scan_file(
    path: Path, run: str, layouts: Mapping[SheetId, Layout], seen: Container[str], printings: Printings | None
) -> Iterator[ScannedPage]:
    from grader.scanning.files import opened
    from grader.scanning.pages import pages_in

    with opened(path) as file:
        for number in range(1, len(file) + 1):
            source = Source(path.name, number)
            try:
                grey, is_bilevel = file.picture(number)
            except InputError as error:
                placed = InputError(
                    error.fault, error.file, Message("scanned page {number}", number=number), error.remedy
                )
                yield ScannedPage(source, "refused", fault=placed.message)
                continue
            base = ScannedPage(source, "seen", sha256(grey.tobytes()).hexdigest()[:32], is_bilevel=is_bilevel)
            yield from [base] if base.digest in seen else pages_in(grey, base, run, layouts, printings)
