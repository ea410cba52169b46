"""`Batcher`: work that costs little more for many jobs than for one, shared by the threads that want it at once."""

import threading
import time
from collections.abc import Callable, Sequence
from concurrent.futures import Future
from typing import Generic, TypeVar

Job = TypeVar("Job")
Done = TypeVar("Done")


class Batcher(Generic[Job, Done]):
    """Does one batch at a time, of all the jobs that came during the last one.

    `work` gives a result for each job, in order. If it fails it must have changed nothing: each job is then done
    alone, so that an error reaches only the thread whose job caused it. With `linger`, a batch does not start
    until that many seconds have passed with no new job.
    """

    def __init__(self, work: Callable[[Sequence[Job]], Sequence[Done]], *, linger: float = 0) -> None:
        self._work, self._linger = work, linger
        self._turn = threading.Condition()
        self._waiting: list[tuple[Job, Future[Done]]] = []
        self._is_busy = False

    def __call__(self, job: Job) -> Done:
        """The job's result, which this thread or another works out."""
        future: Future[Done] = Future()
        with self._turn:
            self._waiting.append((job, future))
            self._turn.wait_for(lambda: future.done() or not self._is_busy)
            if future.done():
                return future.result()
            self._is_busy = True
        try:
            self._settle(self._gather())
        finally:
            with self._turn:
                self._is_busy = False
                self._turn.notify_all()
        return future.result()

    def _gather(self) -> list[tuple[Job, Future[Done]]]:
        counted = 0
        while self._linger and counted < len(self._waiting):
            counted = len(self._waiting)
            time.sleep(self._linger)
        with self._turn:
            batch, self._waiting = self._waiting, []
        return batch

    def _settle(self, batch: Sequence[tuple[Job, Future[Done]]]) -> None:
        try:
            results = self._work([job for job, _ in batch])
        except Exception as error:
            if len(batch) == 1:
                batch[0][1].set_exception(error)
                return
            for alone in batch:
                self._settle([alone])
            return
        for (_, future), result in zip(batch, results, strict=True):
            future.set_result(result)
