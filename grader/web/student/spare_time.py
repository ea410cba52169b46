"""Work that a server does ahead of its visitors, while none of them is waiting."""

import threading
import time
from collections.abc import Callable, Iterable
from contextlib import suppress

from flask import Flask

Preparations = Callable[[], Iterable[Callable[[], object]]]
_SECONDS_BETWEEN_LOOKS = 0.1


class SpareTime:
    """Watches an application's requests, and does its preparations in between."""

    def __init__(self, app: Flask, preparations: Preparations) -> None:
        self._preparations = preparations
        self._serving: set[int] = set()
        self._stopped = threading.Event()
        app.before_request(lambda: self._serving.add(threading.get_ident()))
        app.teardown_request(lambda _: self._serving.discard(threading.get_ident()))

    def start(self, head_start: float = 0) -> None:
        """Begin in a thread, which ends when all is prepared, and leave it to itself for up to so many seconds."""
        thread = threading.Thread(target=self._work, name="spare-time", daemon=True)
        thread.start()
        thread.join(head_start)

    def stop(self) -> None:
        """End after the job in hand."""
        self._stopped.set()

    def _work(self) -> None:
        for job in self._preparations():
            while self._serving:
                time.sleep(_SECONDS_BETWEEN_LOOKS)
            if self._stopped.is_set():
                return
            # The request that needs a failed job does it again, and reports the error.
            with suppress(Exception):
                job()
