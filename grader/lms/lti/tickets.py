"""`Tickets`: things that a server remembers for a short while."""

import threading
import time
from typing import Generic, TypeVar

Kept = TypeVar("Kept")
_MOST = 20_000


class Tickets(Generic[Kept]):
    """Values by key, each forgotten after some seconds, or sooner if there are too many."""

    def __init__(self, seconds: float) -> None:
        self._seconds, self._lock = seconds, threading.Lock()
        self._kept: dict[str, tuple[float, Kept]] = {}

    def put(self, key: str, value: Kept) -> None:
        """Remember a value."""
        with self._lock:
            self._kept[key] = time.time() + self._seconds, value
            if len(self._kept) > _MOST:
                del self._kept[next(iter(self._kept))]

    def get(self, key: str) -> Kept | None:
        """The value, unless it has run out."""
        return _unless_old(self._kept.get(key))

    def take(self, key: str) -> Kept | None:
        """The same, for one caller only."""
        with self._lock:
            return _unless_old(self._kept.pop(key, None))


def _unless_old(entry: tuple[float, Kept] | None) -> Kept | None:
    return entry[1] if entry and time.time() < entry[0] else None
