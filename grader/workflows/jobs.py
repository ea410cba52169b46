"""Long jobs for a server: one at a time, each in a process of its own, so that no page waits for them."""

import os
import pickle
import subprocess
import sys
import time
import traceback
from collections.abc import Callable, Iterable, Iterator, Sized
from contextlib import suppress
from dataclasses import dataclass, field
from threading import Condition, Event, Thread
from typing import IO, Any, TypeVar

from grader.messages.errors import MessageError, failure_of
from grader.messages.message import Message

T = TypeVar("T")
# It is called with `track=`. It is pickled, and so is what it returns.
Work = Callable[..., Any]

_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"
_SECONDS_BETWEEN_REPORTS = 0.2
_CUT_SHORT = Message("cut-short", "The job stopped before it had finished. Nothing is lost: start it again.")


@dataclass(eq=False)
class Job:
    """A piece of work, how far it has come, and how it ended."""

    title: Message
    work: Work
    step: Message | None = None
    done: int = 0
    total: int | None = None
    outcome: Any = None
    failure: Message | None = None
    finished: Event = field(default_factory=Event)
    _process: "subprocess.Popen[bytes] | None" = None
    _is_stopped: bool = False

    def run_apart(self) -> None:
        """Do the work in another process, and wait for it. That process ends if this one does."""
        try:
            with subprocess.Popen(
                [sys.executable, "-c", _START, *map(str, sys.path)],
                stdin=subprocess.PIPE,
                stdout=subprocess.PIPE,
                creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
            ) as self._process:
                assert self._process.stdin and self._process.stdout
                _send(self._process.stdin, self.work)
                while not self._hear(*pickle.load(self._process.stdout)):
                    continue
        except (OSError, EOFError, pickle.UnpicklingError):
            self.failure = None if self._is_stopped else _CUT_SHORT
        finally:
            self.finished.set()

    def run_here(self) -> None:
        """Do the work in this thread."""
        _perform(self.work, self._hear)
        self.finished.set()

    def stop(self) -> None:
        """End work that would otherwise go on for ever."""
        self._is_stopped = True
        if self._process:
            self._process.terminate()
            self.finished.wait()

    def _hear(self, kind: str, news: Any) -> bool:
        """Take in one piece of news from the work, and return whether it was the last."""
        if kind == "progress":
            self.step, self.done, self.total = news
        elif kind == "outcome":
            self.outcome = news
        else:
            self.failure = news
        return kind != "progress"


class Queue:
    """Runs jobs in turn. With `apart` off, each is done before `add` returns, and none is put off."""

    def __init__(self, *, apart: bool = True) -> None:
        self._apart, self._changed = apart, Condition()
        self._start_at: dict[Job, float] = {}
        if apart:
            Thread(target=self._work_through, daemon=True).start()

    def cancel(self, job: Job | None) -> None:
        """Drop a job, unless it has started."""
        with self._changed:
            if job and self._start_at.pop(job, None) is not None:
                job.finished.set()

    def add(self, job: Job, delay: float = 0.0) -> None:
        """Run a job once `delay` seconds have passed."""
        with self._changed:
            self._start_at[job] = time.monotonic() + delay
            self._changed.notify()
        if not self._apart and not delay:
            del self._start_at[job]
            job.run_here()

    def _work_through(self) -> None:
        while True:
            with self._changed:
                job = min(self._start_at, key=self._start_at.__getitem__, default=None)
                wait = self._start_at[job] - time.monotonic() if job else None
                if not job or (wait and wait > 0):
                    self._changed.wait(wait)
                    continue
                del self._start_at[job]
            job.run_apart()


def serve() -> None:
    """The whole life of a job's process."""
    requests, replies = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # so that nothing printed is taken for a reply
    with suppress(KeyboardInterrupt):
        work = pickle.load(requests)
        Thread(target=_end_with_parent, args=(requests.fileno(),), daemon=True).start()
        _perform(work, lambda *news: _send(replies, news))


def _end_with_parent(pipe: int) -> None:
    """Every file is written whole or not at all, so the work may be cut at any point."""
    os.read(pipe, 1)
    os._exit(0)


def _perform(work: Work, tell: Callable[[str, Any], object]) -> None:
    def track(steps: Iterable[T], description: Message, total: int | None = None) -> Iterator[T]:
        told, total = 0.0, len(steps) if isinstance(steps, Sized) else total
        tell("progress", (description, 0, total))
        for done, step in enumerate(steps, 1):
            yield step
            if time.monotonic() - told > _SECONDS_BETWEEN_REPORTS:
                tell("progress", (description, done, total))
                told = time.monotonic()

    try:
        tell("outcome", work(track=track))
    except Exception as error:
        if not isinstance(error, MessageError | OSError):
            traceback.print_exc()
        tell("failure", failure_of(error))


def _send(pipe: IO[bytes], message: object) -> None:
    pipe.write(pickle.dumps(message))
    pipe.flush()
