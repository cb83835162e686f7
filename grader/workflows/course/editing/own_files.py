"""The files of a course's own problems. Text that the course could not use waits in a draft beside its file."""

import hashlib
import shutil
from collections.abc import Container
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path

from grader.bank.catalogue import YAML_SUFFIXES, bundled_paths, stated_id, yaml_files
from grader.errors import InputError
from grader.files.course import confined
from grader.files.text import decode, read_bytes, read_text, too_large
from grader.files.writing import replacing, safe_name
from grader.files.yaml_tree import MOST_BYTES
from grader.workflows.course.backup import set_aside
from grader.workflows.course.opened import OpenCourse

PROBLEMS, DRAFT_SUFFIX = "problems", ".draft"


@dataclass(frozen=True)
class OwnFile:
    """The file, its draft, or both may be missing."""

    folder: Path  # the course's
    path: Path

    @property
    def draft(self) -> Path:
        return self.path.with_name(self.path.name + DRAFT_SUFFIX)

    @property
    def present(self) -> list[Path]:
        return [path for path in (self.path, self.draft) if path.is_file()]

    @property
    def name(self) -> str:
        """How pages name it; empty until it is first saved."""
        return self.path.relative_to(self.folder / PROBLEMS).as_posix() if self.present else ""

    @property
    def latest(self) -> Path | None:
        """The draft, unless the file was edited elsewhere after it."""
        return max(reversed(self.present), key=lambda path: path.stat().st_mtime_ns, default=None)

    @property
    def id(self) -> str:
        """What the bank knows it by; empty while it is only a draft."""
        return stated_id(self.text_in(self.path), self.path) if self.path.is_file() else ""

    @property
    def edition(self) -> str:
        """It differs once either text does."""
        return digest("\0".join(path.suffix + self.text_in(path) for path in self.present)) if self.present else ""

    @property
    def damage(self) -> InputError | None:
        """Why the latest text cannot be read whole."""
        try:
            if self.latest:
                self.read(self.latest)
        except InputError as error:
            return error
        return None

    def read(self, path: Path) -> str:
        return read_text(confined(path, self.folder), MOST_BYTES)

    def text_in(self, path: Path) -> str:
        """As much of it as can be read, so that a damaged file can be mended."""
        with suppress(InputError):
            return self.read(path)
        with suppress(InputError):
            return as_typed(read_bytes(confined(path, self.folder), MOST_BYTES).decode(errors="replace"))
        return ""


def own_files(course: OpenCourse) -> list[OwnFile]:
    return files_under(course.folder)


def files_under(folder: Path) -> list[OwnFile]:
    drafted = (path.with_suffix("") for path in (folder / PROBLEMS).rglob(f"*{DRAFT_SUFFIX}") if path.is_file())
    paths = {*yaml_files(folder / PROBLEMS), *(path for path in drafted if path.suffix.lower() in YAML_SUFFIXES)}
    return [OwnFile(folder, path) for path in sorted(paths)]


def file_named(course: OpenCourse, name: str) -> OwnFile | None:
    return next((own for own in own_files(course) if own.name == name), None)


def new_file(course: OpenCourse, stem: str = "problem") -> OwnFile:
    return OwnFile(course.folder, course.folder / PROBLEMS / f"{free_name(safe_name(stem), _stems(course))}.yaml")


def free_id(course: OpenCourse, stem: str) -> str:
    return free_name(stem, _stems(course) | {own.id.casefold() for own in own_files(course)})


def free_name(stem: str, taken: Container[str], sign: str = "-") -> str:
    """`taken` is in lower case, since Windows ignores the case of file names."""
    names = (stem if number == 1 else f"{stem}{sign}{number}" for number in count(1))
    return next(name for name in names if name.casefold() not in taken)


def _stems(course: OpenCourse) -> set[str]:
    return {*bundled_paths(), *(own.path.stem.casefold() for own in own_files(course))}


def keep_copies(course: OpenCourse, paths: list[Path], what: str) -> None:
    """In a new folder of the course's backups, laid out as the course is."""
    place = set_aside(course.folder, what, course.clock())
    for path in paths:
        with replacing(place / path.relative_to(course.folder)) as scratch:
            shutil.copy2(confined(path, course.folder), scratch)


def as_typed(text: str) -> str:
    """Without the line ends that a form adds, or what no text file holds."""
    return text.replace("\r\n", "\n").replace("\r", "\n").replace("\0", "")


def as_read(text: str, path: Path) -> str:
    """What would be read from `path` if `text` were saved in it."""
    if len(content := text.encode()) > MOST_BYTES:
        raise too_large(path, MOST_BYTES)
    return decode(content, path)


def digest(text: str) -> str:
    return hashlib.sha256(text.encode()).hexdigest()[:16]
