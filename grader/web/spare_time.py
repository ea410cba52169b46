"""Work that a server does ahead of its visitors, while none of them is waiting."""

import threading
import time
from collections.abc import Callable, Iterator
from contextlib import suppress

from flask import Flask

Preparations = Callable[[], Iterator[Callable[[], object]]]  # gives the jobs that are still to do
_LULL_SECONDS = 0.5


class SpareTime:
    """Watches an application's requests, and does its preparations in between."""

    def __init__(self, app: Flask, preparations: Preparations) -> None:
        self._preparations = preparations
        self._serving: set[int] = set()
        self._quiet_from = 0.0
        self._stopped = threading.Event()
        app.before_request(lambda: self._serving.add(threading.get_ident()))
        app.teardown_request(self._served)

    def _served(self, _: BaseException | None) -> None:
        self._quiet_from = time.monotonic() + _LULL_SECONDS
        self._serving.discard(threading.get_ident())

    def start(self, *, at_once: bool = True) -> None:
        """Do the first job now, if `at_once`. The rest wait in a thread for the first lull."""
        if at_once and (first := next(self._preparations(), None)):
            first()
        self._served(None)
        threading.Thread(target=self._work, name="spare-time", daemon=True).start()

    def stop(self) -> None:
        """End after the job in hand."""
        self._stopped.set()

    def _work(self) -> None:
        while not self._stopped.is_set():
            # The request that needs a failed job does it again, and reports the error.
            with suppress(Exception):
                is_quiet = not self._serving and time.monotonic() >= self._quiet_from
                if is_quiet and (job := next(self._preparations(), None)):
                    job()
                    continue
            self._stopped.wait(_LULL_SECONDS)
