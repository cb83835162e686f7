"""Copies of the worksheets, by which print is told from writing. A rebuild replaces the originals."""

import io
from contextlib import suppress
from hashlib import sha256
from pathlib import Path

import pikepdf

from grader.files.writing import write_bytes
from grader.scanning.layout import Printings, SheetId

_COPIES = "printed"
_MOST_WORDINGS = 5  # of one layout that are compared; words of an earlier one pass for writing, which is safe


def keep_copy(run_folder: Path, sheet: SheetId, pdf: bytes) -> None:
    """Once for each wording: two renderings of one differ in their bytes, but not in their fingerprint."""
    with pikepdf.open(io.BytesIO(pdf)) as document:
        wording = sha256(bytes(document.trailer.ID[0])).hexdigest()[:8]
    if not (path := run_folder / _COPIES / f"{sheet}-{wording}.pdf").exists():
        write_bytes(path, pdf)


def copies_in(run_folder: Path) -> Printings:
    def copies(sheet: SheetId) -> list[bytes]:
        with suppress(OSError):
            paths = sorted((run_folder / _COPIES).glob(f"{sheet}-*.pdf"), key=lambda path: path.stat().st_mtime)
            return [path.read_bytes() for path in paths[-_MOST_WORDINGS:]]
        return []

    return copies
