"""Results as pandas tables, and as the CSV files that programs read."""

from collections.abc import Mapping, Sequence
from itertools import chain

import numpy as np
import pandas as pd

from grader.course.hand_in import HandIn
from grader.course.record import Record, item_id
from grader.course.results import Result
from grader.course.review import Review
from grader.files.writing import csv_bytes
from grader.messages.language import Language
from grader.notation.numbers import plain
from grader.storage.last_run import Points


def grades_table(record: Record, results: Sequence[Result]) -> pd.DataFrame:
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


def review_table(reviews: Sequence[Review], language: Language) -> pd.DataFrame:
    return pd.DataFrame(
        [(*review[:-1], review.detail.say(language)) for review in reviews], columns=Review._fields
    )


def files_table(hand_ins: Mapping[str, HandIn], skipped: Sequence[str]) -> pd.DataFrame:
    """What became of each file that is not in review.csv."""
    rows = [(who, label, use) for who, hand_in in hand_ins.items() for label, use in hand_in.uses.items()]
    rows += [("", label, "skipped") for label in skipped]
    return pd.DataFrame(sorted(rows), columns=["student_id", "file", "use"])


def changes_table(before: Points | None, after: Points) -> pd.DataFrame:
    """A first run changes nothing. A blank means that the student had nothing to mark."""
    rows = []
    for student_id, now in after.items() if before is not None else ():
        then = (before or {}).get(student_id, {})
        for item in {**then, **now} if then != now else ():
            absent = 0.0 if item == "late_penalty" else np.nan
            if then.get(item) != now.get(item):
                rows.append((student_id, item, then.get(item, absent), now.get(item, absent)))
    return pd.DataFrame(rows, columns=["student_id", "item", "before", "after"])


def to_csv(table: pd.DataFrame) -> bytes:
    columns = [_as_texts(table[name]) for name in table.columns]
    return csv_bytes(chain([list(table.columns)], zip(*columns, strict=True)))


def _as_texts(column: "pd.Series[float]") -> list[str]:
    if column.dtype.kind != "f":
        return list(map(str, column.tolist()))
    distinct, where = np.unique(column.to_numpy(), return_inverse=True)
    texts = ["" if np.isnan(number) else plain(number) for number in distinct]
    return [texts[index] for index in where.tolist()]
