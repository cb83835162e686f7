"""One zip of a whole course, and the way back from it. PDFs that a build makes again are left out."""

import shutil
import sqlite3
import zipfile
import zlib
from collections.abc import Iterator
from contextlib import closing
from datetime import datetime
from itertools import count
from pathlib import Path, PurePosixPath
from tempfile import TemporaryDirectory

from grader.course.store import STORE_NAME, Store
from grader.errors import InputError
from grader.files.course import SETTINGS_NAME, confined
from grader.files.writing import PARTIAL_SUFFIX, replacing, safe_name
from grader.messages import Message
from grader.record.database import RECORD_NAME, Record

BACKUPS = "backups"
MOST_UNPACKED_BYTES, MOST_FILES = 20 * 1024**3, 200_000
_MARK = "sbornik-backup.txt"
_OURS = (SETTINGS_NAME, STORE_NAME, f"{STORE_NAME}-journal", "output", "assignments", "problems", "templates")
_PRINTED = ("worksheets", "solutions", "reports", "worksheets.pdf", "reports.zip", "solutions.zip")
# The unpacked course waits in the first, and is renamed to the second once the old one is out of its way.
_UNPACKED, _MOVING_IN = ".restoring", ".restored"


def write_backup(folder: Path, path: Path) -> None:
    """The course may be in use meanwhile."""
    with (
        replacing(path) as scratch,
        zipfile.ZipFile(scratch, "w", zipfile.ZIP_DEFLATED, strict_timestamps=False) as archive,
    ):
        archive.writestr(_MARK, "A backup of a sbornik course.\n")
        for file in _files_in(folder, folder):
            name = file.relative_to(folder).as_posix()
            if file.name in (STORE_NAME, RECORD_NAME):
                with TemporaryDirectory() as temporary:
                    archive.write(_snapshot(file, Path(temporary, file.name)), name)
            elif file.resolve() != path.resolve():
                archive.write(file, name)


def _files_in(folder: Path, course: Path) -> Iterator[Path]:
    for path in sorted(folder.iterdir()):
        parts = path.relative_to(course).parts
        is_printed = len(parts) == 3 and parts[0] == "output" and path.name in _PRINTED
        is_litter = path.name.startswith((".", "~$")) or path.name.endswith(("-journal", PARTIAL_SUFFIX))
        if not (is_printed or is_litter or path.is_symlink() or parts in ((BACKUPS,), (_MARK,))):
            yield from _files_in(path, course) if path.is_dir() else [path] * path.is_file()


def _snapshot(file: Path, copy: Path) -> Path:
    """One state of a database that is being written. A damaged one goes in as it is."""
    try:
        with closing(sqlite3.connect(file, 60)) as source, closing(sqlite3.connect(copy)) as target:
            source.backup(target)
    except sqlite3.DatabaseError:
        return file
    return copy


def unpack_backup(path: Path, folder: Path) -> Path:
    """Into a scratch folder of the course, checked. Nothing else is touched."""
    scratch = folder / f"{_UNPACKED}{PARTIAL_SUFFIX}"
    shutil.rmtree(scratch, ignore_errors=True)
    remedy = Message("Choose a file that was made as a backup of a course.")
    try:
        with zipfile.ZipFile(path) as archive:
            entries = [entry for entry in archive.infolist() if entry.filename != _MARK]
            if _MARK not in archive.namelist() or not all(_stays_inside(entry.filename) for entry in entries):
                raise InputError(Message("is not a backup of a course"), path.name, remedy=remedy)
            if len(entries) > MOST_FILES or sum(entry.file_size for entry in entries) > MOST_UNPACKED_BYTES:
                raise InputError(
                    Message("unpacks to more than the limit of 20 GB or 200,000 files"), path.name, remedy=remedy
                )
            scratch.mkdir(parents=True)
            archive.extractall(scratch, entries)
        Store(scratch).close()
        for record in scratch.glob(f"output/*/{RECORD_NAME}"):
            Record(record.parent, may_create=True).close()
    except BaseException as error:
        shutil.rmtree(scratch, ignore_errors=True)
        if isinstance(error, zipfile.BadZipFile | zlib.error | EOFError | RuntimeError):
            raise InputError(Message("is not a backup of a course"), path.name, remedy=remedy) from None
        raise
    return scratch


def _stays_inside(name: str) -> bool:
    parts = PurePosixPath(name.replace("\\", "/")).parts
    return (
        bool(parts)
        and parts[0] not in ("/", BACKUPS)
        and ":" not in parts[0]
        and not any(part.startswith(".") for part in parts)
    )


def restore(unpacked: Path, folder: Path, now: datetime) -> None:
    """What the folder held goes into its backups. Nothing may have the course open."""
    (unpacked / _MARK).write_text(set_aside(folder, "before-restoring", now).name, encoding="utf-8")
    unpacked.rename(folder / _UNPACKED)
    try:
        finish_restoring(folder)
    except OSError:
        _give_up(folder)
        raise


def finish_restoring(folder: Path) -> None:
    """Go on from wherever a restoring was stopped."""
    if (unpacked := folder / _UNPACKED).is_dir():
        aside = _aside_for(unpacked)
        for name in {*_OURS, *(path.name for path in unpacked.iterdir())}:
            if (folder / name).exists():
                (folder / name).rename(aside / name)
        unpacked.rename(folder / _MOVING_IN)
    if (moving := folder / _MOVING_IN).is_dir():
        for path in moving.iterdir():
            path.unlink() if path.name == _MARK else path.rename(folder / path.name)
        moving.rmdir()


def _give_up(folder: Path) -> None:
    """On Windows a file that is open in Excel cannot be moved. The course is then put back as it was."""
    if (unpacked := folder / _UNPACKED).is_dir():
        for path in _aside_for(unpacked).iterdir():
            path.rename(folder / path.name)
        shutil.rmtree(unpacked)


def _aside_for(unpacked: Path) -> Path:
    return confined(unpacked.parent / BACKUPS / (unpacked / _MARK).read_text(encoding="utf-8"), unpacked.parent)


def set_aside(folder: Path, what: str, now: datetime) -> Path:
    """A new folder among the course's backups."""
    stem = f"{now.astimezone():%Y-%m-%d-%H%M%S}-{safe_name(what)}"
    places = (folder / BACKUPS / (stem if number == 1 else f"{stem}-{number}") for number in count(1))
    place = confined(next(place for place in places if not place.exists()), folder)
    place.mkdir(parents=True)
    return place
