"""One writer at a time in a run's folder."""

import sqlite3
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager, suppress
from pathlib import Path

from grader.errors import InputError
from grader.files.system_errors import system_reason
from grader.files.writing import PARTIAL_SUFFIX
from grader.messages import Message

_LOCK_NAME = ".lock"
_PATIENCE_SECONDS = 3600
_POLL_SECONDS = 0.5


@contextmanager
def exclusive(folder: Path, tell: Callable[[Message], None]) -> Iterator[None]:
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


def _acquire(connection: sqlite3.Connection, folder: Path, tell: Callable[[Message], None]) -> None:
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
                tell(Message("Waiting for another sbornik command that is writing in {folder}…", folder=folder))
    raise InputError(
        Message("is still in use by another sbornik command"), folder, remedy=Message("Stop that one and try again.")
    )


def _unwritable(folder: Path, error: OSError | sqlite3.Error) -> InputError:
    reason = system_reason(error)
    return InputError(
        Message("cannot be written ({why})", why=reason), folder, remedy=Message("Name a folder where you may write.")
    )
