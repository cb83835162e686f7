"""Zip files, which workbooks are too, opened only when they unpack to a bearable size."""

import io
import unicodedata
import zipfile
import zlib
from contextlib import suppress
from pathlib import Path

from grader.errors import InputError
from grader.messages import Message
from grader.tables.cells import MEGABYTE, MOST_FILES, MOST_UNPACKED_BYTES, limit

REMOVE_PASSWORD = Message("Open it, remove the password (in Excel: File > Info > Protect Workbook) and save it again.")
_ENCRYPTED_FLAG, _UTF8_FLAG = 0x1, 0x800


def is_zip(content: bytes) -> bool:
    return content.startswith((b"PK\x03\x04", b"PK\x05\x06"))


def damaged(path: Path) -> InputError:
    remedy = Message("Download it again, or open it and save it anew.")
    return InputError(Message("is damaged or incomplete"), path, remedy=remedy)


def protected(path: Path, remedy: Message = REMOVE_PASSWORD) -> InputError:
    return InputError(Message("is protected by a password"), path, remedy=remedy)


def unpack(content: bytes, path: Path) -> dict[str, bytes]:
    """The files of a zip by name. zipfile reads no more than the declared sizes, so those can be trusted."""
    try:
        with zipfile.ZipFile(io.BytesIO(content)) as archive:
            entries = [entry for entry in archive.infolist() if not entry.is_dir()]
            if len(entries) > MOST_FILES or sum(entry.file_size for entry in entries) > MOST_UNPACKED_BYTES:
                fault = Message(
                    "unpacks to more than the limit of {size} MB or {files} files",
                    size=MOST_UNPACKED_BYTES // MEGABYTE,
                    files=limit(MOST_FILES),
                )
                remedy = Message("Copy the table alone into a new workbook, or unpack the zip and name the folder.")
                raise InputError(fault, path, remedy=remedy)
            if any(entry.flag_bits & _ENCRYPTED_FLAG for entry in entries):
                raise protected(path, Message("Unpack it and name the file inside."))
            return {_name(entry): _read(archive, entry) for entry in entries if not is_litter(entry.filename)}
    except (zipfile.BadZipFile, zlib.error, EOFError, NotImplementedError, OSError, ValueError):
        raise damaged(path) from None


def _name(entry: zipfile.ZipInfo) -> str:
    """A Mac writes UTF-8 without saying so, with й in two parts, and a Bulgarian Windows writes cp866."""
    name = entry.filename
    if not entry.flag_bits & _UTF8_FLAG:
        with suppress(UnicodeEncodeError):
            raw = name.encode("cp437")
            try:
                name = raw.decode()
            except UnicodeDecodeError:
                name = raw.decode("cp866")
    return unicodedata.normalize("NFC", name.replace("\\", "/"))


def _read(archive: zipfile.ZipFile, entry: zipfile.ZipInfo) -> bytes:
    with archive.open(entry) as file:
        return file.read(entry.file_size + 1)


def is_litter(name: str) -> bool:
    """Whether a file is one that macOS, Windows or an open editor leaves in folders."""
    base = name.rpartition("/")[2].lower()
    hidden = base.startswith(("._", ".~", "~$")) or "__MACOSX" in name.split("/")
    return hidden or base in (".ds_store", ".localized", "icon\r", "thumbs.db", "desktop.ini")
