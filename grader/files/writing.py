"""Writing that leaves either the old file or the whole new one."""

import errno
import hashlib
import os
import re
import time
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path

from grader.errors import InputError
from grader.files.system_errors import system_reason
from grader.messages import Message

PARTIAL_SUFFIX = ".partial"
_WINDOWS_DEVICES = re.compile(r"con|prn|aux|nul|(com|lpt)\d", re.IGNORECASE)
_LONGEST_NAME = 80
_RETRIES, _RETRY_SECONDS = 20, 0.1


@contextmanager
def replacing(path: Path) -> Iterator[Path]:
    """Yield a scratch path that takes the place of `path` once the block has finished."""
    scratch = path.with_name(f".{path.name}.{os.getpid()}{PARTIAL_SUFFIX}")
    try:
        path.parent.mkdir(parents=True, exist_ok=True)
        yield scratch
        _put_in_place(scratch, path)
    except OSError as error:
        raise InputError(
            Message("cannot be written ({reason})", reason=system_reason(error)), path, remedy=_remedy(error)
        ) from None
    finally:
        with suppress(OSError):
            scratch.unlink()


def _put_in_place(scratch: Path, path: Path) -> None:
    """Windows refuses while anyone reads the old file, as a download or a virus scanner does for a moment."""
    for _ in range(_RETRIES if os.name == "nt" else 0):
        with suppress(PermissionError):
            scratch.replace(path)
            return
        time.sleep(_RETRY_SECONDS)
    scratch.replace(path)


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
