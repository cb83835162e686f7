"""Zip files, which workbooks are too, opened only when they unpack to a bearable size."""

import io
import zipfile
import zlib
from pathlib import Path

from grader.errors import InputError
from grader.tables.cells import MEGABYTE, MOST_FILES, MOST_UNPACKED_BYTES

REMOVE_PASSWORD = "Open it, remove the password (in Excel: File > Info > Protect Workbook) and save it again."
_ENCRYPTED_FLAG = 0x1


def is_zip(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def damaged(path: Path) -> InputError:
    return InputError("is damaged or incomplete", path, remedy="Download it again, or open it and save it anew.")


def unpack(content: bytes, path: Path) -> dict[str, bytes]:
    """The files of a zip by name. zipfile reads no more than the declared sizes, so those can be trusted."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            entries = [entry for entry in archive.infolist() if not entry.is_dir()]
            if len(entries) > MOST_FILES or sum(entry.file_size for entry in entries) > MOST_UNPACKED_BYTES:
                limit = f"{MOST_UNPACKED_BYTES // MEGABYTE} MB or {MOST_FILES:,} files"
                remedy = "Copy the table alone into a new workbook, or unpack the zip and name the folder."
                raise InputError(f"unpacks to more than the limit of {limit}", path, remedy=remedy)
            if any(entry.flag_bits & _ENCRYPTED_FLAG for entry in entries):
                raise InputError("is protected by a password", path, remedy="Unpack it and name the file inside.")
            return {entry.filename: _read(archive, entry) for entry in entries if not is_litter(entry.filename)}
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, ValueError):
        raise damaged(path) from None


def _read(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    with archive.open(entry) as file:
        return file.read(entry.file_size + 1)


def is_litter(name: str) -> bool:
    """Whether a file is one that macOS, Windows or an open editor leaves in folders."""
    base = name.rpartition("/")[2].lower()
    return base.startswith(("._", ".~", "~$")) or base in (".ds_store", "thumbs.db", "desktop.ini")
