"""Results as pandas tables, and as the CSV files that programs read."""

from collections.abc import Sequence
from itertools import chain

import numpy as np
import pandas as pd

from grader.course.attribution import FileUse
from grader.course.record import Record, item_id
from grader.course.results import Result
from grader.course.review import Review
from grader.files.writing import csv_bytes
from grader.messages.message import Message
from grader.notation.numbers import plain
from grader.storage.last_run import Points

_OF_AN_ITEM = Message("review-item", "Item {number}: {detail}")


def grades_table(record: Record, results: Sequence[Result]) -> pd.DataFrame:
    """grades.csv: a row for each student."""
    assignment = record.assignment
    table = pd.DataFrame(
        [(r.student.id, r.student.name, r.status, r.score, r.max_score) for r in results],
        columns=["student_id", "name", "status", "score", "max_score"],
    )
    for position in range(len(record.problems)):
        table[item_id(position)] = [round(result.problem_scores[position], 9) for result in results]
    if assignment.due:
        table["handed_in"] = [
            assignment.local(r.time).isoformat(" ", "minutes") if r.time else "" for r in results
        ]
        table["late_penalty"] = [result.late_penalty for result in results]
    if assignment.scale:
        table["grade"] = [result.grade(assignment.scale) if result.marked else np.nan for result in results]
    return table


def review_table(record: Record, reviews: Sequence[Review]) -> pd.DataFrame:
    """review.csv: all that needs a person. A detail opens with the number that the sheet gives its item."""
    rows = []
    for r in reviews:
        number = record.item_numbers.get(r.item, r.item)
        detail = r.detail if number == r.item else _OF_AN_ITEM.fill(number=number, detail=r.detail)
        rows.append((r.student_id, r.file, r.item, r.reason, detail.say(record.assignment.language)))
    return pd.DataFrame(rows, columns=["student_id", "file", "item", "reason", "detail"])


def files_table(uses: Sequence[FileUse]) -> pd.DataFrame:
    """files.csv: what became of each file that is not in review.csv."""
    return pd.DataFrame(uses, columns=["student_id", "file", "use"])


def changes_table(before: Points | None, after: Points) -> pd.DataFrame:
    """changes.csv. A first run changes nothing. A blank means that the student had nothing to mark."""
    if before is None:
        before = after
    rows = []
    for student_id, now in after.items():
        then = before.get(student_id, {})
        if then == now:
            continue
        for item in {**then, **now}:
            absent = 0.0 if item == "late_penalty" else np.nan
            if then.get(item) != now.get(item):
                rows.append((student_id, item, then.get(item, absent), now.get(item, absent)))
    return pd.DataFrame(rows, columns=["student_id", "item", "before", "after"])


def to_csv(table: pd.DataFrame) -> bytes:
    """A table as the CSV that programs read, with plain numbers."""
    columns = [_as_texts(table[name]) for name in table.columns]
    return csv_bytes(chain([list(table.columns)], zip(*columns, strict=True)))


def _as_texts(column: "pd.Series[float]") -> list[str]:
    if column.dtype.kind != "f":
        return list(map(str, column.tolist()))
    distinct, where = np.unique(column.to_numpy(), return_inverse=True)
    texts = ["" if np.isnan(number) else plain(number) for number in distinct]
    return [texts[index] for index in where.tolist()]
