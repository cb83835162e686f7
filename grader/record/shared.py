"""The record as the threads of a server share it."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import contextmanager, suppress
from pathlib import Path
from threading import RLock
from typing import Any

from grader.errors import InputError
from grader.record.database import Record


class SharedRecord(Record):
    """One connection, taken in turns: a waiting thread wakes at once, where SQLite would have it sleep and retry."""

    def __init__(self, folder: Path) -> None:
        self._turn = RLock()
        super().__init__(folder)
        self.execute("PRAGMA synchronous = FULL")  # a receipt is given only for what is on the disk
        self.execute("PRAGMA journal_mode = PERSIST")  # making and deleting the journal is half of a commit's time

    def close(self) -> None:
        with self._turn:
            with suppress(InputError):  # a damaged file is closed too
                self.execute("PRAGMA journal_mode = DELETE")
            super().close()

    def execute(self, statement: str, *parameters: object) -> list[Any]:
        with self._turn:
            return super().execute(statement, *parameters)

    def execute_many(self, statement: str, rows: Iterable[Sequence[object]]) -> None:
        with self._turn:
            super().execute_many(statement, rows)

    @contextmanager
    def transaction(self, writing: bool = True) -> Iterator[None]:
        with self._turn, super().transaction(writing):
            yield
