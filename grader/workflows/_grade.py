"""Take in submissions, and grade everything received so far."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

import pandas as pd

from grader._errors import GraderError
from grader.course._assignment import Reveal
from grader.course._bases import outdated_decisions
from grader.course._desk import Desk
from grader.course._enrol import some
from grader.course._folder import Folder
from grader.course._hand_in import HandIn, choose
from grader.course._inbox import Inbox
from grader.course._last_run import last_run_file, points_of, previous_run
from grader.course._overrides import read_overrides
from grader.course._papers import Papers, sort_papers
from grader.course._participants import class_directory
from grader.course._record import Record, open_record
from grader.course._results import Result, mark_class
from grader.course._times import load_times
from grader.files._writing import write_files
from grader.reports._page import report_page
from grader.reports._sheets import report_sheets
from grader.reports._similarity import copy_evidence, similarity_table
from grader.reports._statistics import class_statistics
from grader.reports._tables import (
    changes_table,
    files_table,
    grades_table,
    items_table,
    review_table,
    to_csv,
)
from grader.reports._workbook import workbook
from grader.workflows._correct import apply_corrections
from grader.workflows._feedback import FeedbackFormat, old_feedback, write_feedback
from grader.workflows._progress import Track, silently, without_garbage_collection


@dataclass(frozen=True)
class Graded:
    grades: pd.DataFrame
    items: pd.DataFrame
    review: pd.DataFrame
    changes: pd.DataFrame
    notes: list[str]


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
    with folder.locked(), without_garbage_collection():
        record, notes = apply_corrections(folder, open_record(folder), corrected)
        students, previous = class_directory(folder, record, times), previous_run(folder)
        overrides = read_overrides(folder.instructor / "overrides.csv", record, students)
        inbox = Inbox(folder, overrides.claims)
        receipts = Desk(folder.database).receipts() if folder.database.exists() else []
        taken = sum(1 for _ in track(inbox.take_in(submissions, receipts), "Taking in files"))
        notes += ["No files were found in what you gave."] if submissions and not taken else []
        clock = load_times(folder, record, students, times)
        papers = sort_papers(record, inbox, track(inbox.files, "Reading files"), students, overrides)
        hand_ins = {who: choose(record, who, own) for who, own in papers.by_student.items()}
        bases, outdated = outdated_decisions(overrides, hand_ins, previous.get("bases", {}))
        results, reviews = mark_class(record, hand_ins, overrides, clock, papers.reviews + outdated)
        points, reveal = points_of(results), reveal or record.assignment.reveal
        graded = Graded(
            grades_table(record, results),
            items_table(results),
            review_table(reviews, record.assignment.language),
            changes_table(previous.get("points"), points),
            [*notes, *clock.notes, *_remarks(record, results, hand_ins, papers)],
        )
        reports = _reports(folder, record, results, graded, files_table(hand_ins, papers.skipped))
        write_files(
            reports
            | last_run_file(
                folder, results, points=points, bases=bases, reveal=reveal, receipts=len(receipts)
            ),
            dropping=old_feedback(folder),
        )
        graded.notes.extend(write_feedback(folder, record, results, feedback, reveal, track))
    return graded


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
        "items": graded.items,
        "review": graded.review,
        "changes": graded.changes,
    }
    tables |= {"files": files, "similarity": similarity_table(pairs)}
    reports = {f"{name}.csv": to_csv(table) for name, table in tables.items()}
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
