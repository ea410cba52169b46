"""Take in submissions, and grade everything received so far."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import NamedTuple

import pandas as pd

from grader.course.assignment import Reveal
from grader.course.hand_in import HandIn, choose
from grader.course.overrides import read_overrides
from grader.course.papers import Papers, sort_papers
from grader.course.record import Record
from grader.course.results import Result, mark_class
from grader.course.review import Review
from grader.course.stale_decisions import Bases, outdated_decisions
from grader.files.writing import write_files
from grader.messages.errors import GraderError
from grader.messages.excerpts import some
from grader.reports.items import items_csv
from grader.reports.page import report_page
from grader.reports.sheets import report_sheets
from grader.reports.similarity import copy_evidence, similarity_table
from grader.reports.statistics import class_statistics
from grader.reports.tables import (
    changes_table,
    files_table,
    grades_table,
    review_table,
    to_csv,
)
from grader.reports.workbook import workbook
from grader.storage.folder import Folder
from grader.storage.last_run import last_run_file, points_of, previous_run
from grader.storage.participants import class_directory
from grader.storage.received import Inbox
from grader.storage.record import open_record
from grader.storage.self_check_db import SelfCheckDb
from grader.storage.times import load_times
from grader.workflows.correct import apply_corrections
from grader.workflows.feedback import FeedbackFormat, old_feedback, write_feedback
from grader.workflows.progress import Track, silently


@dataclass(frozen=True)
class Graded:
    grades: pd.DataFrame
    review: pd.DataFrame
    changes: pd.DataFrame
    scores: list[float]
    """Of the students who had something to mark."""
    notes: list[str]


class _Marking(NamedTuple):
    results: list[Result]
    reviews: list[Review]
    files: pd.DataFrame
    bases: Bases
    receipts: int


def grade(
    directory: Path,
    submissions: Sequence[Path] = (),
    *,
    feedback: FeedbackFormat = "html",
    reveal: Reveal | None = None,
    times: Path | None = None,
    corrected: Sequence[str] = (),
    track: Track = silently,
) -> Graded:
    folder = Folder(directory)
    folder.require_record()
    for path in submissions:
        if not path.exists():
            raise GraderError(f"{path}: there is no such file or folder. Check the name; nothing was graded.")
    with folder.locked():
        return _grade(folder, submissions, feedback, reveal, times, corrected, track)


def _grade(
    folder: Folder,
    submissions: Sequence[Path],
    feedback: FeedbackFormat,
    reveal: Reveal | None,
    times: Path | None,
    corrected: Sequence[str],
    track: Track,
) -> Graded:
    record, notes = apply_corrections(folder, open_record(folder), corrected)
    previous = previous_run(folder)
    marking = _mark(folder, record, submissions, times, previous.get("bases", {}), notes, track)
    results, reveal = marking.results, reveal or record.assignment.reveal
    points = points_of(results)
    graded = Graded(
        grades_table(record, results),
        review_table(marking.reviews, record.assignment.language),
        changes_table(previous.get("points"), points),
        [result.score for result in results if result.marked],
        notes,
    )
    state = last_run_file(
        folder, results, points=points, bases=marking.bases, reveal=reveal, receipts=marking.receipts
    )
    write_files(
        _reports(folder, record, results, graded, marking.files) | state, dropping=old_feedback(folder)
    )
    notes += write_feedback(folder, record, results, feedback, reveal, track)
    return graded


def _mark(
    folder: Folder,
    record: Record,
    submissions: Sequence[Path],
    times: Path | None,
    bases: Bases,
    notes: list[str],
    track: Track,
) -> _Marking:
    students = class_directory(folder, record, times)
    overrides = read_overrides(folder.instructor / "overrides.csv", record, students)
    inbox, receipts = (
        Inbox(folder, overrides.claims),
        SelfCheckDb(folder.database).receipts() if folder.database.exists() else [],
    )
    taken = sum(1 for _ in track(inbox.take_in(submissions, receipts), "Taking in files"))
    notes += ["No files were found in what you gave."] if submissions and not taken else []
    clock = load_times(folder, record, students, times)
    papers = sort_papers(record, inbox, track(inbox.files, "Reading files"), students, overrides)
    # Each student's papers are let go as soon as their answers have been chosen.
    hand_ins = {who: choose(record, who, papers.by_student.pop(who)) for who in list(papers.by_student)}
    bases, outdated = outdated_decisions(overrides, hand_ins, bases)
    results, reviews = mark_class(record, hand_ins, overrides, clock, papers.reviews + outdated)
    notes += [*clock.notes, *_remarks(record, results, hand_ins, papers)]
    return _Marking(results, reviews, files_table(hand_ins, papers.skipped), bases, len(receipts))


def _reports(
    folder: Folder, record: Record, results: Sequence[Result], graded: Graded, files: pd.DataFrame
) -> dict[Path, bytes]:
    statistics, pairs = class_statistics(record, results), copy_evidence(record, results)
    if doubted := [item.id for item in statistics.items if item.alert]:
        graded.notes.append(f"Check the key and wording of {some(doubted)} (see report.html).")
    if pairs:
        graded.notes.append(f"Pairs of students with evidence of copying: {len(pairs)} (see report.html).")
    tables = {
        "grades": graded.grades,
        "review": graded.review,
        "changes": graded.changes,
    }
    tables |= {"files": files, "similarity": similarity_table(pairs)}
    reports = {f"{name}.csv": to_csv(table) for name, table in tables.items()}
    reports["items.csv"] = items_csv(results)
    sheets = report_sheets(record, statistics, pairs, graded.grades, graded.review)
    reports["report.xlsx"] = workbook(sheets, record.assignment.language)
    reports["report.html"] = report_page(record, results, statistics, pairs, graded.review)
    return {folder.reports / name: data for name, data in reports.items()}


def _remarks(
    record: Record, results: Sequence[Result], hand_ins: dict[str, HandIn], papers: Papers
) -> list[str]:
    remarks = []
    if empty := [who for who, hand_in in hand_ins.items() if not hand_in.answers]:
        remarks.append(f"Handed in a file with every answer blank: {some(empty)}.")
    if papers.skipped:
        remarks.append(
            f"Skipped {len(papers.skipped)} photos or documents beside answer files (see files.csv)."
        )
    if record.assignment.late and hand_ins and not any(result.time for result in results):
        remarks.append("No times of handing in are known, so nobody was marked late. Give them with --times.")
    return remarks
