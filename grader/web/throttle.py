"""Counting wrong links and codes by the address that they come from."""

from collections import Counter
from datetime import datetime, timedelta
from threading import Lock

MOST_MISSES = 20
WINDOW = timedelta(minutes=1)
_MOST_ADDRESSES = 10_000


class Throttle:
    """Only misses are brought here, so a classmate behind the same address is never locked out."""

    def __init__(self, most: int = MOST_MISSES) -> None:
        self._most, self._lock = most, Lock()
        self._misses: Counter[str] = Counter()
        self._since: datetime | None = None

    def is_one_too_many(self, address: str, now: datetime) -> bool:
        with self._lock:
            if self._since is None or not self._since <= now < self._since + WINDOW:
                self._misses.clear()
                self._since = now
            if address not in self._misses and len(self._misses) >= _MOST_ADDRESSES:
                return True
            self._misses[address] += 1
            return self._misses[address] > self._most
