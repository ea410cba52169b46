"""Share a long job between this process and helper processes, one for each other core.

A helper is a fresh interpreter that imports only this package. Nothing is forked and the user's script is never
run again, so it is safe from any program, notebook or thread. A helper only computes: it writes no file, and it
ends when its pipes close, which they do even if this process is killed.

Whatever a helper fails to do is done again here. An error is therefore raised in this process, as it would be
with no helpers, and a machine that cannot start them is only slower.
"""

import copyreg
import gc
import io
import os
import pickle
import subprocess
import sys
import weakref
from collections import deque
from collections.abc import Callable, Generator, Iterator, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from functools import partial
from pathlib import Path
from queue import SimpleQueue
from threading import Lock, Thread
from typing import IO, Generic, TypeVar, cast

from grader.bank.load import load_problem
from grader.bank.problem import Problem
from grader.storage.cache import program_version

Job = TypeVar("Job")
Done = TypeVar("Done")

_MOST_HELPERS = 7
# A helper takes about a second to start, so each process must have this much to do.
_SECONDS_EACH = 1.5
_START = f"import sys; sys.path[:] = sys.argv[1:]; from {__name__} import serve; serve()"


def helpers_for(seconds: float) -> int:
    """How many helpers are worth starting for about this much work."""
    # In a frozen or an embedded program, the executable is not an interpreter.
    if not Path(sys.executable or "").name.lower().startswith("python"):
        return 0
    cores = len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1
    return max(0, min(_MOST_HELPERS, cores - 1, int(seconds / _SECONDS_EACH) - 1))


def shared_out(work: Callable[[Job], Done], jobs: Sequence[Job], helpers: int) -> Generator[Done, None, None]:
    """What `work` returns for each job, in any order. Both are pickled for the helpers, so it must change nothing."""
    waiting = deque(jobs)
    # Each job that a helper took comes back as a call, which gives its result or else does the job here.
    returned: SimpleQueue[Callable[[], Done]] = SimpleQueue()
    with ExitStack() as running:
        with suppress(OSError):
            for _ in range(helpers):
                running.enter_context(_helper(work, waiting, returned))
        for _ in jobs:
            own = _take(waiting) if returned.empty() else []
            yield work(own[0]) if own else returned.get()()


class StandingHelper(Generic[Job, Done]):
    """Does jobs one at a time in a helper that stays, so that this process's other threads can run meanwhile.

    Until it is started, and whenever it fails, the jobs are done here.
    """

    def __init__(self, work: Callable[[Job], Done]) -> None:
        self._work, self._turn = work, Lock()
        self._pipes: tuple[IO[bytes], IO[bytes]] | None = None
        self._end: Callable[[], object] = lambda: None

    def start(self) -> None:
        """Start the helper, if there is a core to spare. Jobs wait until it is ready."""
        if not helpers_for(2 * _SECONDS_EACH):
            return
        with self._turn, suppress(Exception):
            process = _started()
            self._end = weakref.finalize(self, _end, process)
            requests, replies = cast(tuple[IO[bytes], IO[bytes]], (process.stdin, process.stdout))
            _send(requests, _pickled(self._work))
            if program_version() == pickle.load(replies):
                self._pipes = requests, replies

    def stop(self) -> None:
        """End the helper. A job that it had in hand is done again here."""
        self._end()

    def __call__(self, job: Job) -> Done:
        """What the work returns for this job."""
        with self._turn:
            if self._pipes:
                requests, replies = self._pipes
                with suppress(Exception):
                    _send(requests, _pickled(job))
                    return cast(Done, pickle.load(replies))
                self._pipes = None
        return self._work(job)


def _end(process: subprocess.Popen[bytes]) -> None:
    with suppress(OSError), process:
        process.kill()


def serve() -> None:
    """The whole life of a helper: read the work, then answer each job in turn."""
    gc.set_threshold(50_000, 20)  # its work makes many objects and few cycles
    requests, replies = sys.stdin.buffer, os.fdopen(os.dup(1), "wb")
    os.dup2(2, 1)  # so that nothing printed is taken for a reply
    work = pickle.load(requests)
    _send(replies, _pickled(program_version()))
    # The next job goes on while the reply is being read.
    with ThreadPoolExecutor(1) as sender:
        while True:  # until the pipe closes, which raises EOFError
            sender.submit(_send, replies, _pickled(work(pickle.load(requests))))


def _started() -> subprocess.Popen[bytes]:
    return subprocess.Popen(
        [sys.executable, "-c", _START, *map(str, sys.path)],
        stdin=subprocess.PIPE,
        stdout=subprocess.PIPE,
        stderr=subprocess.DEVNULL,
        env=os.environ | {"OPENBLAS_NUM_THREADS": "1"},
        creationflags=getattr(subprocess, "CREATE_NO_WINDOW", 0),
    )


@contextmanager
def _helper(
    work: Callable[[Job], Done], waiting: deque[Job], returned: SimpleQueue[Callable[[], Done]]
) -> Iterator[None]:
    opening = _pickled(work)  # now, while no job is running to fill its caches
    process = _started()
    pipes = (process.stdin, process.stdout)
    feeder = Thread(target=_feed, args=(*pipes, opening, work, waiting, returned), daemon=True)
    feeder.start()
    try:
        yield
    finally:
        process.kill()
        process.wait()
        feeder.join()


def _feed(
    requests: IO[bytes],
    replies: IO[bytes],
    opening: bytes,
    work: Callable[[Job], Done],
    waiting: deque[Job],
    returned: SimpleQueue[Callable[[], Done]],
) -> None:
    """Keep a helper two jobs ahead until there are none left, and hand back those that it does not finish."""
    taken: deque[Job] = deque()
    with suppress(Exception), replies, requests:
        _send(requests, opening)
        # The helper has other code if a checkout was edited while this process ran.
        if pickle.load(replies) != program_version():
            return
        while True:
            while len(taken) < 2 and (more := _take(waiting)):
                taken += more
                _send(requests, _pickled(more[0]))
            if not taken:
                return
            returned.put(partial(_as_it_is, pickle.load(replies)))
            taken.popleft()
    for job in taken:
        returned.put(partial(work, job))


def _as_it_is(done: Done) -> Done:
    return done


def _take(waiting: deque[Job]) -> list[Job]:
    """The next job, or none. Any thread may take one."""
    try:
        return [waiting.popleft()]
    except IndexError:
        return []


def _pickled(message: object) -> bytes:
    data = io.BytesIO()
    pickler = pickle.Pickler(data)
    # A loaded problem holds compiled formulas, so it travels as its source.
    pickler.dispatch_table = copyreg.dispatch_table | {
        Problem: lambda problem: (load_problem, (problem.source,))
    }
    pickler.dump(message)
    return data.getvalue()


def _send(pipe: IO[bytes], data: bytes) -> None:
    pipe.write(data)
    pipe.flush()
