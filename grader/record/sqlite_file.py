"""A versioned SQLite file: opening it, upgrading it, and changing it all at once or not at all."""

import sqlite3
from collections.abc import Iterable, Iterator, Sequence
from contextlib import closing, contextmanager
from datetime import UTC, datetime
from pathlib import Path
from threading import RLock
from typing import Any, ClassVar, Self

from grader.errors import InputError
from grader.messages import Message

_PATIENCE_SECONDS = 60
_RESTORE = Message("Restore it from a backup.")
_REMEDIES = {
    sqlite3.SQLITE_FULL: Message("Free some disk space and run the command again."),
    sqlite3.SQLITE_IOERR: Message("Check that the disk has space and is connected, and run the command again."),
    sqlite3.SQLITE_BUSY: Message("Close any program that has it open, and run the command again."),
    sqlite3.SQLITE_READONLY: Message("Copy the folder to a place where you may write."),
    sqlite3.SQLITE_CANTOPEN: Message("Check that you may write in its folder."),
}


def now() -> str:
    return stamp(datetime.now(UTC))


def stamp(moment: datetime) -> str:
    return moment.astimezone(UTC).isoformat(timespec="seconds")


class SqliteFile:
    """Close it, or use it in a `with` block.

    Threads take the one connection in turns: a waiting one wakes at once, where SQLite would have it sleep.
    """

    application_id: ClassVar[int]
    formats: ClassVar[Sequence[Sequence[str]]]  # for each version, the statements that make it from the one before

    def __init__(self, path: Path) -> None:
        self.path, self._turn = path, RLock()
        with self._explained():
            # The default rollback journal keeps the data in one file, which can be copied.
            self._connection = _connected(path)
        try:
            self.execute("PRAGMA foreign_keys = ON")
            if not self.is_empty and self._version < len(self.formats):
                self._upgrade_old_file()
        except InputError:
            self._connection.close()
            raise

    def __enter__(self) -> Self:
        return self

    def __exit__(self, *_: object) -> None:
        self.close()

    def close(self) -> None:
        with self._turn:
            self._connection.close()

    @property
    def is_empty(self) -> bool:
        """Whether the tables are still to be made. Refuses a file that is not ours in a known format."""
        [(application, version, tables)] = self.execute(
            "SELECT application_id, user_version, (SELECT count(*) FROM sqlite_master) "
            "FROM pragma_application_id, pragma_user_version"
        )
        if tables and application != self.application_id:
            raise InputError(Message("is not a sbornik record"), self.path, remedy=Message("Use another folder."))
        if version > len(self.formats):
            fault = Message(
                "has format {version}, which is newer than this sbornik knows ({known})",
                version=version,
                known=len(self.formats),
            )
            raise InputError(fault, self.path, remedy=Message("Upgrade sbornik. The record has not been changed."))
        return not tables

    @property
    def _version(self) -> int:
        return int(self.execute("PRAGMA user_version")[0][0])

    @property
    def state(self) -> tuple[int, int]:
        """It differs after any change, through this connection or another."""
        [(theirs, ours)] = self.execute("SELECT data_version, total_changes() FROM pragma_data_version")
        return theirs, ours

    def create_tables(self) -> None:
        """Those of every format that the file does not have yet."""
        with self.transaction():
            for (trigger,) in self.execute("SELECT name FROM sqlite_master WHERE type = 'trigger'"):
                self.execute(f'DROP TRIGGER "{trigger}"')
            first = self._version
            for version, statements in enumerate(self.formats[first:], first + 1):
                for statement in statements:
                    self.execute(statement)
                if first:
                    self._carry_over(version)
            self._guard_tables()
            self.execute(f"PRAGMA application_id = {self.application_id}")
            self.execute(f"PRAGMA user_version = {len(self.formats)}")

    def _carry_over(self, version: int) -> None:
        """Fill in what `version` has added, from the data of the version before."""

    def _guard_tables(self) -> None:
        """Make the triggers."""

    def _upgrade_old_file(self) -> None:
        try:
            self.create_tables()
        except InputError as error:
            if error.remedy not in (_REMEDIES[sqlite3.SQLITE_READONLY], _REMEDIES[sqlite3.SQLITE_CANTOPEN]):
                raise
            with closing(self._connection) as on_disk:  # an archive can still be read
                self._connection = _connected(":memory:")
                on_disk.backup(self._connection)
            self.create_tables()
            self.execute("PRAGMA query_only = ON")

    def execute(self, statement: str, *parameters: object) -> list[Any]:
        with self._turn, self._explained():
            return self._connection.execute(statement, parameters).fetchall()

    def execute_many(self, statement: str, rows: Iterable[Sequence[object]]) -> None:
        with self._turn, self._explained():
            self._connection.executemany(statement, rows)

    @contextmanager
    def transaction(self, writing: bool = True) -> Iterator[None]:
        """Everything inside sees one state of the record. An inner transaction is part of the outer one."""
        with self._turn:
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

    @contextmanager
    def trial(self) -> Iterator[None]:
        """A transaction that is never committed."""
        with self._turn:
            self.execute("BEGIN IMMEDIATE")
            try:
                yield
            finally:
                with self._explained():
                    self._connection.rollback()

    @contextmanager
    def decoding(self) -> Iterator[None]:
        """For reading stored JSON, whose damage SQLite does not notice."""
        try:
            yield
        except (ValueError, LookupError, TypeError):
            raise InputError(Message("is damaged"), self.path, remedy=_RESTORE) from None

    @contextmanager
    def _explained(self) -> Iterator[None]:
        try:
            yield
        except (sqlite3.IntegrityError, sqlite3.ProgrammingError):
            raise
        except UnicodeEncodeError:
            raise InputError(
                Message("an argument or file name is not valid text"), remedy=Message("Type it again.")
            ) from None
        except sqlite3.DatabaseError as error:
            remedy = _REMEDIES.get(getattr(error, "sqlite_errorcode", 0) & 0xFF, _RESTORE)
            raise InputError(Message("cannot be used ({error})", error=error), self.path, remedy=remedy) from None


def _connected(path: Path | str) -> sqlite3.Connection:
    return sqlite3.connect(path, _PATIENCE_SECONDS, isolation_level=None, check_same_thread=False)
