"""A second core for a large class. It marks the first papers while the rest are being read, and makes the workbook.

It works on a guess: that a paper counts, as it stands, for the student whom it names. Its marks are used only where
`assess` comes to the very same answers, and no student's marks depend on who is marked with them.
"""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from contextlib import contextmanager
from dataclasses import replace
from functools import cached_property, partial
from typing import Any, NamedTuple

import pandas as pd

from grader.answers.read import Typed
from grader.course.hand_in import typed_answers
from grader.course.record import Record
from grader.course.scoring import Candidate, ProblemMarks, as_read, mark_each, score
from grader.course.submission import Submission
from grader.messages.message import Message
from grader.reports.items import rows_by_student
from grader.reports.workbook import workbook
from grader.storage.folder import Folder
from grader.storage.record import open_record
from grader.workflows.workers import StandingHelper, helpers_for

# Roughly what grading takes for each item of each sheet.
_SECONDS_AN_ITEM = 5e-5

# Of every so many papers, the helper takes this share, since it starts sooner.
_ROUND, _SHARE = 5000, 0.58

# Answers by item, with a plain text for each of which nothing else is known, as that is far quicker to send.
_Sent = dict[str, Typed | str]


class _Ahead(NamedTuple):
    """One student's answers as the helper has them, and what it will give for them and their fellows."""

    answers: _Sent
    marks: Future[dict[str, Sequence[ProblemMarks]]]
    rows: Future[dict[str, bytes]]


class SecondCore:
    """A helper that opens the folder's record for itself, while this process takes the files in."""

    def __init__(self, folder: Folder, waiting: ThreadPoolExecutor) -> None:
        self._helper, self._waiting = StandingHelper(_Helper(folder)), waiting
        self._ahead: dict[str, _Ahead] = {}
        self._rows: dict[str, Future[dict[str, bytes]]] = {}
        waiting.submit(self._helper.start)

    def reading(self, record: Record, submissions: Iterable[Submission]) -> Iterator[Submission]:
        """The same submissions. The helper is given its share of them as they pass."""
        size, sent = min(_ROUND, len(record.students)), dict[str, _Sent]()
        for number, submission in enumerate(submissions):
            who = submission.vouched_for or submission.paper.student
            if number % size >= _SHARE * size:
                self._send(record, sent)
                sent = {}
            elif who in record.students:
                sent[who] = _to_send(typed_answers(submission.paper.answers, record.units(who)))
            yield submission
        self._send(record, sent)

    def mark(self, record: Record, batch: Sequence[Candidate]) -> Iterator[Sequence[ProblemMarks]]:
        """What `mark_each` gives."""
        theirs = {}
        for candidate in batch:
            ahead = self._ahead.pop(candidate.student_id, None)
            if ahead and ahead.answers == _to_send(as_read(candidate)):
                theirs[candidate.student_id] = ahead.marks
                if not candidate.rulings:
                    self._rows[candidate.student_id] = ahead.rows
        rest = [candidate for candidate in batch if candidate.student_id not in theirs]
        own = mark_each(record, rest) if rest else iter(())
        return (theirs[who].result().pop(who) if who in theirs else next(own) for who, _, _ in batch)

    def item_rows(self) -> dict[str, bytes]:
        """The rows of items.csv of the students whom the helper marked, and about whom nothing was decided."""
        return {who: made[who] for who, rows in self._rows.items() if who in (made := rows.result())}

    def workbook(self, sheets: Mapping[Message, pd.DataFrame]) -> Callable[[], bytes]:
        """Start on the workbook, and return what waits for it."""
        return self._ask(partial(_Helper.workbook, sheets=sheets)).result

    def stop(self) -> None:
        """End the helper."""
        self._waiting.submit(self._helper.stop)

    def _send(self, record: Record, sent: Mapping[str, _Sent]) -> None:
        if sent:
            marks = self._ask(partial(_Helper.mark, sent=sent, keeps_old_marks=record.keeps_old_marks))
            rows = self._ask(_Helper.rows)
            self._ahead |= {who: _Ahead(answers, marks, rows) for who, answers in sent.items()}

    def _ask(self, job: Callable[["_Helper"], Any]) -> Future[Any]:
        return self._waiting.submit(self._helper, job)


@contextmanager
def second_core(folder: Folder, record: Record) -> Iterator[SecondCore | None]:
    """One, if there is a core to spare and enough to do. The record must be the one that is on the disk."""
    # The helper's rows of items.csv would not know which handwritten answers are waiting.
    if folder.layouts.exists() or not helpers_for(
        _SECONDS_AN_ITEM * len(record.students) * len(record.points)
    ):
        yield None
        return
    with ThreadPoolExecutor(1) as waiting:
        core = SecondCore(folder, waiting)
        try:
            yield core
        finally:
            core.stop()


class _Helper:
    """The other process's side. Each job is one of its methods."""

    def __init__(self, folder: Folder) -> None:
        self._folder = folder
        self._batch: list[Candidate] = []
        self._marks: list[Sequence[ProblemMarks]] = []

    def __setstate__(self, state: dict[str, Any]) -> None:
        """On arriving in the helper, it opens the record without waiting for a job."""
        vars(self).update(state, _record=open_record(state["_folder"]))

    def __call__(self, job: Callable[["_Helper"], Any]) -> Any:
        return job(self)

    @cached_property
    def _record(self) -> Record:
        return open_record(self._folder)

    def mark(self, sent: Mapping[str, _Sent], keeps_old_marks: bool) -> dict[str, Sequence[ProblemMarks]]:
        self._batch = [
            Candidate(
                who, {item: Typed(own) if isinstance(own, str) else own for item, own in answers.items()}, {}
            )
            for who, answers in sent.items()
        ]
        self._marks = list(mark_each(replace(self._record, keeps_old_marks=keeps_old_marks), self._batch))
        return dict(zip(sent, self._marks, strict=True))

    def rows(self) -> dict[str, bytes]:
        """Those of the batch that was marked last."""
        return rows_by_student(score(self._record, self._batch, marker=lambda record, batch: self._marks))

    def workbook(self, sheets: Mapping[Message, pd.DataFrame]) -> bytes:
        return workbook(sheets, self._record.assignment.language)


def _to_send(answers: Mapping[str, Typed]) -> _Sent:
    plain = Typed()[1:]
    return {item: typed.text if typed[1:] == plain else typed for item, typed in answers.items()}
