"""The sheets of report.xlsx."""

from collections.abc import Sequence

import pandas as pd

from grader.course.record import Record, item_id
from grader.messages.message import Message
from grader.reports.similarity import Pair, similarity_table
from grader.reports.slips import SlippedOn
from grader.reports.statistics import ENOUGH_STUDENTS, Statistics
from grader.reports.texts import Texts
from grader.reports.words import ALERTS, TOO_FEW, VERDICTS


def report_sheets(
    record: Record,
    statistics: Statistics,
    slips: Sequence[SlippedOn],
    pairs: Sequence[Pair],
    grades: pd.DataFrame,
    review: pd.DataFrame,
) -> dict[Message, pd.DataFrame]:
    """Each sheet's table, by its name."""
    texts = Texts(record)
    mistakes = [
        (item.id, mistake.students, mistake.code, texts.plain(item, mistake.why))
        for item in statistics.items
        for mistake in item.mistakes
    ]
    options = [
        (
            item.id,
            texts.plain(item, item.label),
            texts.plain(item, option.text),
            option.picked,
            option.right_for,
        )
        for item in statistics.items
        for option in item.options
    ]
    return {
        Message("grades", "Grades"): grades,
        Message("items", "Items"): _items(statistics, texts),
        Message("review", "Review"): review,
        Message("mistakes", "Mistakes"): pd.DataFrame(
            mistakes, columns=["item", "students", "code", "detail"]
        ),
        Message("slips", "Slips"): pd.DataFrame(
            [
                (item_id(slip.position), slip.students, slip.quantity, texts.plain(slip, slip.label))
                for slip in slips
            ],
            columns=["item", "students", "code", "detail"],
        ),
        Message("options", "Options"): pd.DataFrame(
            options, columns=["item", "label", "option", "picked", "right_for"]
        ),
        Message("reliability", "Reliability"): pd.DataFrame(
            [(statistics.students, statistics.alpha, _remark(statistics.students, texts))],
            columns=["students", "alpha", "warning"],
        ),
        Message("copy-evidence", "Copy evidence"): similarity_table(pairs),
    }


def _items(statistics: Statistics, texts: Texts) -> pd.DataFrame:
    language = texts.record.assignment.language
    rows = [
        (
            item.id,
            texts.plain(item, item.label),
            item.students,
            item.answered,
            item.difficulty,
            item.discrimination,
            *(item.verdicts[verdict] for verdict in VERDICTS),
            ALERTS[item.alert].say(language) if item.alert else _remark(item.students, texts),
        )
        for item in statistics.items
    ]
    figures = ["students", "answered", "difficulty", "discrimination"]
    return pd.DataFrame(rows, columns=["item", "label", *figures, *VERDICTS, "warning"])


def _remark(students: int, texts: Texts) -> str:
    return TOO_FEW.say(texts.record.assignment.language) if students < ENOUGH_STUDENTS else ""
