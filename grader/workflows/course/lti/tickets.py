"""What a browser must bring back, kept on the server because a frame may have no cookies."""

import secrets
from datetime import datetime, timedelta
from threading import Lock
from typing import Generic, TypeVar

from grader.workflows.run import Clock

Kept = TypeVar("Kept")
_MOST = 20_000  # anyone can begin a launch


class Tickets(Generic[Kept]):
    """Each works once."""

    def __init__(self, clock: Clock, lasts: timedelta) -> None:
        self._clock, self._lasts, self._lock = clock, lasts, Lock()
        self._kept: dict[str, tuple[datetime, Kept]] = {}

    def issue(self, kept: Kept) -> str:
        ticket = secrets.token_hex(24)
        with self._lock:
            if len(self._kept) >= _MOST:
                del self._kept[next(iter(self._kept))]
            self._kept[ticket] = self._clock() + self._lasts, kept
        return ticket

    def redeem(self, ticket: str) -> Kept | None:
        with self._lock:
            found = self._kept.pop(ticket, None)
        return found[1] if found and self._clock() <= found[0] else None
