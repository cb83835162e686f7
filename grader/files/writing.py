"""Writing that leaves either the old file or the whole new one."""

import errno
import hashlib
import os
import re
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from grader.errors import InputError
from grader.files.system_errors import system_reason
from grader.messages import Message

PARTIAL_SUFFIX = ".partial"
_WINDOWS_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)
_LONGEST_NAME = 80


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that takes the place of `path` once the block has finished."""
    scratch = path.with_name(f".{path.name}.{os.getpid()}{PARTIAL_SUFFIX}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        scratch.replace(path)
    except OSError as error:
        raise InputError(
            Message("cannot be written ({reason})", reason=system_reason(error)), path, remedy=_remedy(error)
        ) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def write_bytes(path: Path, content: bytes) -> None:
    with replacing(path) as scratch:
        scratch.write_bytes(content)


def _remedy(error: OSError) -> Message:
    if error.errno in (errno.ENOSPC, errno.EFBIG):
        return Message("Free some disk space and run the command again.")
    if isinstance(error, PermissionError):
        return Message(
            "If it is open in Excel or a PDF viewer, close it and run the command again. Is the folder read-only?"
        )
    return Message("Check the path and run the command again.")


def safe_name(text: str) -> str:
    """A file name for `text` on any system. Ordinary names stay as they are; different texts stay different."""
    plain = re.sub(r"[^\w@.+-]", "_", text).strip(".")[:_LONGEST_NAME]
    if plain and plain == text and not _WINDOWS_DEVICES.fullmatch(plain.partition(".")[0]):
        return plain
    return f"{plain.replace('.', '_')}-{hashlib.sha256(text.encode()).hexdigest()[:8]}"
