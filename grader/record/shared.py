"""The record as the threads of a server share it."""

from collections import deque
from collections.abc import Callable
from concurrent.futures import Future
from contextlib import suppress
from pathlib import Path
from threading import Lock
from typing import Any, TypeVar

from grader.errors import InputError
from grader.record.database import Record

Outcome = TypeVar("Outcome")


class SharedRecord(Record):
    def __init__(self, folder: Path) -> None:
        self._waiting: deque[tuple[Callable[[], Any], Future[Any]]] = deque()
        self._committing = Lock()
        super().__init__(folder)
        self.execute("PRAGMA synchronous = FULL")  # a receipt is given only for what is on the disk
        self.execute("PRAGMA journal_mode = PERSIST")  # making and deleting the journal is half of a commit's time

    def close(self) -> None:
        with self._turn:
            with suppress(InputError):  # a damaged file is closed too
                self.execute("PRAGMA journal_mode = DELETE")
            super().close()

    def committed(self, change: Callable[[], Outcome]) -> Outcome:
        """Make a change in one commit with all others that are waiting, so that a slow disk is waited for once.

        If one of them fails, none is made, and each caller gets the error.
        """
        outcome: Future[Outcome] = Future()
        self._waiting.append((change, outcome))
        with self._committing:
            if not outcome.done():
                self._commit_waiting()
        return outcome.result()

    def _commit_waiting(self) -> None:
        with self._turn:
            batch = [self._waiting.popleft() for _ in range(len(self._waiting))]
            try:
                with self.transaction():
                    results = [change() for change, _ in batch]
            except Exception as error:
                for _, outcome in batch:
                    outcome.set_exception(error)
            else:
                for (_, outcome), result in zip(batch, results, strict=True):
                    outcome.set_result(result)
