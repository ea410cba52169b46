"""The marks of an issued folder as they stand, kept in memory, for a program that asks again and again.

They are what `grade` would give now, from the same `assess`. Nothing is written and no lock is taken.
"""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from datetime import UTC, datetime
from functools import cached_property
from pathlib import Path
from threading import Lock

from grader.course.assess import assess
from grader.course.decision import Decision
from grader.course.record import Record
from grader.course.results import Result, Results
from grader.course.scoring import Remembered
from grader.course.students import Directory
from grader.course.submission import Submission
from grader.messages.message import Message
from grader.storage.decision_log import DecisionLog
from grader.storage.folder import Folder
from grader.storage.other_issues import with_other_issues
from grader.storage.overrides import read_overrides
from grader.storage.received import Inbox
from grader.storage.record import open_record
from grader.storage.stray_copies import stray_copies
from grader.workflows.keep_times import with_worksheet
from grader.workflows.merge_copies import merge_stray_copies
from grader.workflows.take_in import all_submissions, take_in_page, timing_decisions


@dataclass(frozen=True)
class Marks:
    """The three things that marks are a function of, and the results."""

    folder: Folder
    record: Record
    inbox: Inbox
    submissions: list[Submission]
    decisions: list[Decision]
    remembered: Remembered

    @cached_property
    def results(self) -> Results:
        """Those of the whole class."""
        return self.given(self.decisions)

    @cached_property
    def by_student(self) -> dict[str, Result]:
        """Each student's result, by their id."""
        return {result.student.id: result for result in self.results.students}

    @cached_property
    def directory(self) -> Directory:
        """The index of the students."""
        return Directory(self.record.students.values())

    def given(self, decisions: Sequence[Decision], only: str | None = None) -> Results:
        """What the results would be with these decisions in place of the real ones."""
        return assess(self.record, self.submissions, decisions, only, self.remembered)


class LiveMarks:
    """Follows a folder, and reads again only the part of it that has changed."""

    def __init__(self, folder: Folder) -> None:
        self.folder = folder
        self.notes: list[Message] = []
        """About stray copies of the folder's files."""
        self._lock, self._stamps = Lock(), dict[str, object]()
        self._marks: Marks | None = None

    @property
    def is_loaded(self) -> bool:
        """Whether `now` will be quick."""
        return self._marks is not None

    def now(self) -> Marks:
        """The marks for the files as they are at this moment."""
        with self._lock:
            stamps, marks = self._look(), self._marks
            if not marks or stamps["issued"] != self._stamps["issued"]:
                marks = self._with_work(self._record(), {})
            elif stamps["work"] != self._stamps["work"]:
                marks = self._with_work(marks.record, marks.remembered)
            elif stamps["decisions"] != self._stamps["decisions"]:
                marks = replace(marks, decisions=self._decisions(marks.record, marks.inbox))
            self._stamps, self._marks = stamps, marks
            return marks

    def _look(self) -> dict[str, object]:
        folder = self.folder
        neighbours = sorted(folder.root.parent.glob("*/instructor/record.json"))
        journal = folder.database.with_name(f"{folder.database.name}-wal")
        return {
            "issued": _stamp([folder.record, folder.participants]) + _stamp(neighbours, copies=False),
            "work": _stamp([folder.received, folder.database, journal]),
            "decisions": _stamp(
                [folder.overrides, folder.times, folder.extensions, folder.lms_status, folder.decision_log]
            ),
        }

    def _record(self) -> Record:
        return with_other_issues(self.folder, with_worksheet(self.folder, open_record(self.folder), None))

    def _with_work(self, record: Record, remembered: Remembered) -> Marks:
        inbox = Inbox(self.folder)
        if inbox.keeps_old_marks != record.keeps_old_marks:
            record, remembered = replace(record, keeps_old_marks=inbox.keeps_old_marks), {}
        self.notes = merge_stray_copies(self.folder, inbox)
        take_in_page(self.folder, inbox, datetime.now(UTC))
        submissions = list(all_submissions(inbox, record))
        return Marks(self.folder, record, inbox, submissions, self._decisions(record, inbox), remembered)

    def _decisions(self, record: Record, inbox: Inbox) -> list[Decision]:
        folder, directory, now = self.folder, Directory(record.students.values()), datetime.now(UTC)
        decisions = read_overrides(folder, record, directory, now)
        return DecisionLog(folder, inbox).recalled(
            decisions + timing_decisions(folder, record, directory, now)
        )


def _stamp(paths: Iterable[Path], *, copies: bool = True) -> list[tuple[object, ...]]:
    """What changes when one of these files does, or a stray copy of one."""
    found = []
    for path in paths:
        for file in (path, *(stray_copies(path) if copies else ())):
            try:
                about = file.stat()
            except OSError:
                continue
            if about.st_size:
                found.append((file, about.st_mtime_ns, about.st_size, about.st_ino))
    return list(found)
