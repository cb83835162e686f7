"""One writer at a time in a run's folder."""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from grader.errors import InputError
from grader.files.writing import PARTIAL_SUFFIX

_LOCK_NAME = ".lock"
_PATIENCE_SECONDS = 3600
_POLL_SECONDS = 0.5


@contextmanager
def exclusive(folder: Path, tell: Callable[[str], None]) -> Iterator[None]:
    """Wait for any other command that writes here, then clear what a killed one left.

    The lock is SQLite's on an empty file: it works on every system, and dies with its process.
    """
    try:
        folder.mkdir(parents=True, exist_ok=True)
        connection = sqlite3.connect(folder / _LOCK_NAME, _POLL_SECONDS, isolation_level=None)
    except (OSError, sqlite3.Error) as error:
        raise _unwritable(folder, error) from None
    with closing(connection):
        _acquire(connection, folder, tell)
        for pattern in (f".*{PARTIAL_SUFFIX}", f"*/.*{PARTIAL_SUFFIX}"):
            for leftover in folder.glob(pattern):
                with suppress(OSError):
                    leftover.unlink()
        yield


def _acquire(connection: sqlite3.Connection, folder: Path, tell: Callable[[str], None]) -> None:
    for attempt in range(int(_PATIENCE_SECONDS / _POLL_SECONDS)):
        try:
            connection.execute("PRAGMA journal_mode = OFF")
            connection.execute("BEGIN EXCLUSIVE")
            return
        except sqlite3.Error as error:
            if error.sqlite_errorcode == sqlite3.SQLITE_NOTADB:
                (folder / _LOCK_NAME).write_bytes(b"")
            elif error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
                raise _unwritable(folder, error) from None
            elif not attempt:
                tell(f"Waiting for another sbornik command that is writing in {folder}…")
    raise InputError("is still in use by another sbornik command", folder, remedy="Stop that one and try again.")


def _unwritable(folder: Path, error: Exception) -> InputError:
    reason = getattr(error, "strerror", None) or error
    return InputError(f"cannot be written ({reason})", folder, remedy="Name a folder where you may write.")
