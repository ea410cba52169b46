"""Write the reports and the feedback for a class's results."""

from collections.abc import Mapping
from dataclasses import dataclass
from functools import partial

import pandas as pd

from grader.course.assignment import Reveal
from grader.course.record import Record
from grader.course.results import Results
from grader.files.writing import write_files
from grader.messages.excerpts import some
from grader.messages.message import Message
from grader.reports.items import items_csv
from grader.reports.page import report_page
from grader.reports.sheets import report_sheets
from grader.reports.similarity import copy_evidence, similarity_table
from grader.reports.slips import most_slipped_on, slips_of, slips_table
from grader.reports.statistics import class_statistics
from grader.reports.tables import changes_table, files_table, grades_table, review_table, to_csv
from grader.reports.to_confirm import to_confirm_files
from grader.reports.workbook import workbook
from grader.storage.folder import Folder
from grader.storage.last_run import last_run_file, previous_points, summarise
from grader.storage.scans import cut_out
from grader.workflows.feedback import FeedbackFormat, plan_feedback
from grader.workflows.progress import Track
from grader.workflows.second_core import SecondCore
from grader.workflows.take_in import TakenIn

_CHECK_THE_KEY = Message("doubted-items", "Check the key and wording of {items} (see report.html).")
_COPYING = Message("copy-evidence", "Pairs of students with evidence of copying: {pairs} (see report.html).")


@dataclass(frozen=True)
class Graded:
    """The main tables of a run, and what the instructor should be told."""

    grades: pd.DataFrame
    review: pd.DataFrame
    changes: pd.DataFrame
    scores: list[float]
    """Of the students who had something to mark."""
    notes: list[Message]


def publish(
    folder: Folder,
    taken: TakenIn,
    results: Results,
    feedback: FeedbackFormat,
    reveal: Reveal | None,
    track: Track,
    core: SecondCore | None,
) -> Graded:
    """The reports replace the old ones, and outdated feedback goes, in one step. The new feedback follows."""
    record, run = taken.record, summarise(results.students, taken.receipts, taken.drafts, taken.inputs)
    graded = Graded(
        grades=grades_table(record, results.students),
        review=review_table(record, results.reviews),
        changes=changes_table(previous_points(folder), run.points),
        scores=[result.score for result in results.students if result.marked],
        notes=[],
    )
    files = {folder.reports / name: data for name, data in _reports(record, results, graded, core).items()}
    files |= last_run_file(folder, run, feedback, reveal) | taken.log.after_run(
        taken.decisions, results.bases
    )
    pages = plan_feedback(folder, record, results.students, feedback, reveal or record.assignment.reveal)
    if folder.scans.is_dir():
        waiting = to_confirm_files(record, results.students, partial(cut_out, folder))
        files |= {folder.reports / name: data for name, data in waiting.items()}
    write_files(files, dropping=pages.stale)
    graded.notes.extend(pages.write(track))
    return graded


def _reports(
    record: Record, results: Results, graded: Graded, core: SecondCore | None
) -> Mapping[str, bytes]:
    """Each report by its name. What they find that calls for a look is added to the notes."""
    students = results.students
    statistics, pairs = class_statistics(record, students), copy_evidence(record, students)
    if doubted := [item.id for item in statistics.items if item.alert]:
        graded.notes.append(_CHECK_THE_KEY.fill(items=some(doubted)))
    if pairs:
        graded.notes.append(_COPYING.fill(pairs=len(pairs)))
    slips = slips_of(record, students)
    commonest = most_slipped_on(record, slips)
    sheets = report_sheets(record, statistics, commonest, pairs, graded.grades, graded.review)
    finished_workbook = (
        core.workbook(sheets) if core else partial(workbook, sheets, record.assignment.language)
    )
    return {
        "grades.csv": to_csv(graded.grades),
        "review.csv": to_csv(graded.review),
        "changes.csv": to_csv(graded.changes),
        "files.csv": to_csv(files_table(results.uses)),
        "similarity.csv": to_csv(similarity_table(pairs)),
        "slips.csv": to_csv(slips_table(record, slips)),
        "items.csv": items_csv(students, core.item_rows() if core else {}),
        "report.html": report_page(record, students, statistics, commonest, pairs, graded.review),
        "report.xlsx": finished_workbook(),
    }
