"""An imported file, parsed once for whichever reader takes it."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from grader.files.text import read_bytes
from grader.tables.answer_files import MOST_TEXT_BYTES, files_in
from grader.tables.archive import is_zip, unpack
from grader.tables.cells import MOST_BYTES, Grid
from grader.tables.grid import is_document, parse_grids


@dataclass(frozen=True)
class Opened:
    """Either tables, or a folder or zip of students' own files."""

    path: Path
    grids: Sequence[Grid] = ()  # those that have rows
    files: Mapping[str, Callable[[], bytes]] | None = None  # by name, how to get each
    text: bytes | None = field(default=None, repr=False)  # the content, if it may be one student's own file
    text_name: str = ""  # that file's name, inside its zip if it has one


def open_file(path: Path) -> Opened:
    if path.is_dir():
        return Opened(path, files={name: partial(read_bytes, path / name, MOST_TEXT_BYTES) for name in files_in(path)})
    content = read_bytes(path, MOST_BYTES)
    parts = unpack(content, path) if is_zip(content) else {}
    if not is_document(parts) and (len(parts) > 1 or any("_assignsubmission_" in name for name in parts)):
        return Opened(path, files={name: partial(parts.__getitem__, name) for name in sorted(parts)})
    grids = [grid for grid in parse_grids(content, path) if grid.rows]
    name, text = next(iter(parts.items())) if len(parts) == 1 else (path.name, content)
    is_text = all(grid.separator for grid in grids) or name.lower().endswith((".html", ".htm"))
    return Opened(path, grids, text=text if is_text else None, text_name=name)
