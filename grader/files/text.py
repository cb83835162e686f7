"""Bytes and text from users' files, in the encodings that Windows programs save."""

import codecs
import unicodedata
from pathlib import Path

from grader.errors import InputError, suggest
from grader.files.system_errors import system_reason
from grader.files.yaml_faults import at_line
from grader.messages import Message, joined

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF8, "utf-8-sig"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_SAVE_AS_UTF8 = Message("Save it as UTF-8 text and try again.")


def read_bytes(path: Path, most_bytes: int) -> bytes:
    try:
        with path.open("rb") as file:
            content = file.read(most_bytes + 1)
    except FileNotFoundError:
        files = [entry.name for entry in path.parent.iterdir() if entry.is_file()] if path.parent.is_dir() else []
        remedy = Message("Check the path, and that {folder} is the folder you meant to be in.", folder=Path.cwd())
        raise InputError(Message("no such file"), path, remedy=joined((suggest(path.name, files), remedy))) from None
    except OSError as error:
        remedy = (
            Message("Name a file, not a folder.")
            if path.is_dir()
            else Message("Close it in other programs and try again.")
        )
        raise InputError(
            Message("cannot be read ({reason})", reason=system_reason(error)), path, remedy=remedy
        ) from None
    if len(content) > most_bytes:
        raise too_large(path, most_bytes)
    return content


def too_large(path: Path, most_bytes: int) -> InputError:
    limit = f"{most_bytes // 1024**2} MB" if most_bytes >= 1024**2 else f"{most_bytes // 1024} KB"
    return InputError(
        Message("is larger than the limit of {limit}", limit=limit), path, remedy=Message("Split or shorten it.")
    )


def read_text(path: Path, most_bytes: int) -> str:
    return decode(read_bytes(path, most_bytes), path)


def decode(content: bytes, path: Path) -> str:
    """UTF-8, UTF-16 or cp1251 as composed text with plain line ends."""
    encoding = _encoding(content)
    try:
        text = content.decode(encoding)
    except UnicodeDecodeError as error:
        line = content[: error.start].count(b"\n") + 1
        raise InputError(Message("is damaged or mixes encodings"), path, at_line(line), _SAVE_AS_UTF8) from None
    if "\0" in text:
        raise InputError(Message("is not a text file"), path, remedy=_SAVE_AS_UTF8)
    return unicodedata.normalize("NFC", text.lstrip("\ufeff").replace("\r\n", "\n").replace("\r", "\n"))


def _encoding(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return encoding
    # Unmarked UTF-16 shows in the high bytes of its spaces, digits and line ends.
    even, odd = content[:4096:2].count(0), content[1:4096:2].count(0)
    if abs(even - odd) > min(len(content), 4096) // 50 + 1:  # more than a stray zero byte
        return "utf-16-be" if even > odd else "utf-16-le"
    # Text in cp1251 hardly ever forms a UTF-8 sequence, so a few bad bytes among good ones are damage.
    as_utf8 = content.decode("utf-8", "replace")
    bad = as_utf8.count("\ufffd")
    good = len(as_utf8) - len(as_utf8.encode("ascii", "ignore")) - bad
    return "cp1251" if bad > good else "utf-8"


def stamp_of(path: Path) -> object:
    """It differs once the file is written or replaced. None if there is no file."""
    try:
        status = path.stat()
    except OSError:
        return None
    return path, status.st_ino, status.st_mtime_ns, status.st_size
