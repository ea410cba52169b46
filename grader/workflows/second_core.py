"""Let a second core take part of the grading of a large class: a share of the marking, and the workbook."""

from collections.abc import Callable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from functools import partial
from typing import Any

import pandas as pd

from grader.answers.read import Typed
from grader.course.record import Record
from grader.course.scoring import Candidate, ProblemMarks, as_read, mark_each
from grader.messages.message import Message
from grader.reports.workbook import workbook
from grader.storage.folder import Folder
from grader.storage.record import open_record
from grader.workflows.workers import StandingHelper, helpers_for

# Roughly what grading takes for each item of each sheet.
_SECONDS_AN_ITEM = 5e-5
# The helper gets a little more, since this process also turns every mark into a result.
_HELPERS_SHARE = 0.55

# A plain text stands for an answer of which nothing else is known, as it is far quicker to send.
_Sent = tuple[str, dict[str, Typed | str]]


class SecondCore:
    """A helper that opens the folder's record for itself, while this process reads the files."""

    def __init__(self, folder: Folder, waiting: ThreadPoolExecutor) -> None:
        self._helper, self._waiting = StandingHelper(_OnRecord(folder)), waiting
        waiting.submit(self._helper.start)

    def mark(self, record: Record, batch: Sequence[Candidate]) -> Iterator[Sequence[ProblemMarks]]:
        """What `mark_each` gives. No student's marks depend on who is marked with them."""
        own = round(len(batch) * (1 - _HELPERS_SHARE))
        job = partial(_marked, list(map(_to_send, batch[own:])), record.keeps_old_marks)
        theirs = self._waiting.submit(self._helper, job)
        yield from mark_each(record, batch[:own])
        yield from theirs.result()

    def workbook(self, sheets: Mapping[Message, pd.DataFrame]) -> Callable[[], bytes]:
        """Start on the workbook, and return what waits for it."""
        return self._waiting.submit(self._helper, partial(_workbook, sheets)).result

    def stop(self) -> None:
        """End the helper."""
        self._waiting.submit(self._helper.stop)


@contextmanager
def second_core(folder: Folder, record: Record) -> Iterator[SecondCore | None]:
    """One, if there is a core to spare and enough to do. The record must be the one that is on the disk."""
    if not helpers_for(_SECONDS_AN_ITEM * len(record.students) * len(record.points)):
        yield None
        return
    with ThreadPoolExecutor(1) as waiting:
        core = SecondCore(folder, waiting)
        try:
            yield core
        finally:
            core.stop()


class _OnRecord:
    """Does jobs on a folder's record, which a helper opens as soon as it has this."""

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._record: Record | None = None

    def __setstate__(self, state: dict[str, Any]) -> None:
        self._folder = state["_folder"]
        self._record = open_record(self._folder)

    def __call__(self, job: Callable[[Record], Any]) -> Any:
        self._record = self._record or open_record(self._folder)
        return job(self._record)


def _to_send(candidate: Candidate) -> _Sent:
    plain = Typed()[1:]
    answers = as_read(candidate).items()
    return candidate.student_id, {
        item: typed.text if typed[1:] == plain else typed for item, typed in answers
    }


def _marked(sent: Sequence[_Sent], keeps_old_marks: bool, record: Record) -> list[Sequence[ProblemMarks]]:
    batch = [
        Candidate(
            who, {item: Typed(own) if isinstance(own, str) else own for item, own in answers.items()}, {}
        )
        for who, answers in sent
    ]
    return list(mark_each(replace(record, keeps_old_marks=keeps_old_marks), batch))


def _workbook(sheets: Mapping[Message, pd.DataFrame], record: Record) -> bytes:
    return workbook(sheets, record.assignment.language)
