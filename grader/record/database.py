"""Opening the record, and changing it all at once or not at all."""

import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager
from datetime import UTC, datetime
from pathlib import Path
from typing import Any, Self

from grader.errors import InputError
from grader.record.schema import APPLICATION_ID, FORMAT_VERSION, STATEMENTS

RECORD_NAME = "record.sqlite"
_PATIENCE_SECONDS = 60
_RESTORE = "Restore it from a backup."
_REMEDIES = {
    sqlite3.SQLITE_FULL: "Free some disk space and run the command again.",
    sqlite3.SQLITE_IOERR: "Check that the disk has space and is connected, and run the command again.",
    sqlite3.SQLITE_BUSY: "Close any program that has it open, and run the command again.",
    sqlite3.SQLITE_READONLY: "Copy the folder to a place where you may write.",
    sqlite3.SQLITE_CANTOPEN: "Check that you may write in its folder.",
}


def now() -> str:
    return datetime.now(UTC).isoformat(timespec="seconds")


class Record:
    """One connection, for one thread at a time. Close it, or use it in a `with` block."""

    def __init__(self, folder: Path, may_create: bool = False) -> None:
        self.folder, self.path = folder, folder / RECORD_NAME
        remedy = "Name first the folder that 'sbornik build -o' wrote, such as output/homework-1."
        missing = InputError(
            "is a file" if folder.is_file() else f"holds no run ({RECORD_NAME})", folder, remedy=remedy
        )
        if not may_create and not self.path.is_file():
            raise missing
        with self._explained():
            # The default rollback journal keeps the record one file, which is safe to copy and on a network drive.
            self._connection = sqlite3.connect(
                self.path, _PATIENCE_SECONDS, isolation_level=None, check_same_thread=False
            )
        try:
            self.execute("PRAGMA foreign_keys = ON")
            if self.is_empty and not may_create:  # a first build that was stopped before it issued anything
                raise missing
        except InputError:
            self.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        self._connection.close()

    @property
    def is_empty(self) -> bool:
        """Whether the tables are still to be made. Refuses a file that is not a record in a known format."""
        [(application, version, tables)] = self.execute(
            "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master) "
            "FROM pragma_application_id, pragma_user_version"
        )
        if tables and application != APPLICATION_ID:
            raise InputError("is not a sbornik record", self.path, remedy="Use another folder.")
        if version > FORMAT_VERSION:
            fault = f"has format {version}, which is newer than this sbornik knows ({FORMAT_VERSION})"
            raise InputError(fault, self.path, remedy="Upgrade sbornik. The record has not been changed.")
        return not tables

    def create_tables(self) -> None:
        for statement in STATEMENTS:
            self.execute(statement)

    def execute(self, statement: str, *parameters: object) -> list[Any]:
        with self._explained():
            return self._connection.execute(statement, parameters).fetchall()

    def execute_many(self, statement: str, rows: Iterable[Sequence[object]]) -> None:
        with self._explained():
            self._connection.executemany(statement, rows)

    @contextmanager
    def transaction(self, writing: bool = True) -> Iterator[None]:
        """Everything inside sees one state of the record. An inner transaction is part of the outer one."""
        if self._connection.in_transaction:
            yield
            return
        self.execute("BEGIN IMMEDIATE" if writing else "BEGIN")
        try:
            yield
            self.execute("COMMIT")
        finally:
            with self._explained():
                self._connection.rollback()

    def fact(self, name: str) -> str | None:
        rows = self.execute("SELECT value FROM facts WHERE name = ?", name)
        return str(rows[0][0]) if rows else None

    def set_fact(self, name: str, value: str) -> None:
        if self.fact(name) != value:
            self.execute("INSERT OR REPLACE INTO facts VALUES (?, ?)", name, value)

    @contextmanager
    def decoding(self) -> Iterator[None]:
        """For reading stored JSON, whose damage SQLite does not notice."""
        try:
            yield
        except (ValueError, LookupError, TypeError):
            raise InputError("is damaged", self.path, remedy=_RESTORE) from None

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.IntegrityError, sqlite3.ProgrammingError):
            raise
        except UnicodeEncodeError:
            raise InputError("an argument or file name is not valid text", remedy="Type it again.") from None
        except sqlite3.DatabaseError as error:
            remedy = _REMEDIES.get(getattr(error, "sqlite_errorcode", 0) & 0xFF, _RESTORE)
            raise InputError(f"cannot be used ({error})", self.path, remedy=remedy) from None
