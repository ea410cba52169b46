"""The gradebook as tables, with what a course's marks say about its topics and its commonest mistakes."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from typing import NamedTuple

import pandas as pd

from grader.bank.syllabus import TOPICS, topic_name, topic_of
from grader.course.gradebook import Entry, Gradebook, Standing
from grader.messages.language import Language
from grader.messages.message import Message, Text, joined
from grader.render.blocks import Rich
from grader.render.plain import plain_text
from grader.reports.texts import general_text
from grader.reports.workbook import workbook

_COMMONEST = 10
_DROPPED = Message("gradebook-remark", "{name}: dropped")
_MISSING = Message("gradebook-remark", "{name}: nothing handed in")
_PROVISIONAL = Message("gradebook-remark", "{name}: provisional")
_RESIT = Message("gradebook-remark", "{name}: the resit counts")


@dataclass
class Earned:
    """Points earned, out of those that could have been."""

    points: float = 0.0
    most: float = 0.0

    @property
    def share(self) -> float:
        """From 0 to 1."""
        return max(0.0, self.points / self.most)


class CommonMistake(NamedTuple):
    """A named mistake in one problem, and how many students made it."""

    problem: Text
    explanation: Rich
    students: int


def gradebook_table(book: Gradebook) -> pd.DataFrame:
    """gradebook.csv: a row for each student, and each mark on the course's scale."""
    own = ("student_id", "name", "total")
    names = [f"{column.id}_" if column.id in own else column.id for column in book.columns]
    rows = [
        (
            row.student.id,
            row.student.name,
            *(book.mark(entry.share) for entry in row.entries),
            book.mark(row.share),
        )
        for row in book.rows
    ]
    table = pd.DataFrame(rows, columns=["student_id", "name", *names, "total"])
    return table.astype(dict.fromkeys([*names, "total"], float))


def gradebook_workbook(book: Gradebook, language: Language) -> bytes:
    """gradebook.xlsx: the marks with remarks on them, each student's standing by topic, and the mistakes."""
    remarks = [joined(_remarks(book, row), "; ").say(language) for row in book.rows]
    topics = pd.DataFrame(
        [(row.student.id, row.student.name) for row in book.rows], columns=["student_id", "name"]
    )
    standings = [by_topic([row]) for row in book.rows]
    for topic in by_topic(book.rows):
        marks = [book.mark(own[topic].share) if topic in own else None for own in standings]
        topics[topic_name(topic).say(language)] = pd.Series(marks, dtype=float)
    mistakes = [
        (one.problem.say(language), one.students, plain_text(one.explanation))
        for one in commonest_mistakes(book, language)
    ]
    sheets = {
        Message("gradebook", "Gradebook"): gradebook_table(book).assign(remarks=remarks),
        Message("topics", "Topics"): topics,
        Message("mistakes", "Mistakes"): pd.DataFrame(mistakes, columns=["label", "students", "detail"]),
    }
    return workbook(sheets, language)


def by_topic(rows: Iterable[Standing]) -> dict[str, Earned]:
    """What these students earned in each topic, in the order of teaching. Only work that was handed in says anything."""
    earned: dict[str, Earned] = defaultdict(Earned)
    for (topic, _), own in by_problem(rows).items():
        earned[topic].points += own.points
        earned[topic].most += own.most
    return dict(sorted(earned.items(), key=lambda pair: ([*TOPICS, pair[0]].index(pair[0]), pair[0])))


def by_problem(rows: Iterable[Standing]) -> dict[tuple[str, str], Earned]:
    """The same for each topic and problem id. A pool of questions is in several topics."""
    earned: dict[tuple[str, str], Earned] = defaultdict(Earned)
    for entry in _entries(rows):
        assert entry.result and entry.sitting
        record = entry.sitting.record
        variants = record.variants[entry.result.student.id]
        for marked in entry.result.marked:
            if marked.max_points:
                position = marked.line.position
                problem, question = (
                    record.problems[position],
                    variants[position].questions.get(marked.line.item.name),
                )
                own = earned[topic_of(problem, question), problem.id]
                own.points += marked.points
                own.most += marked.max_points
    return earned


def commonest_mistakes(book: Gradebook, language: Language) -> list[CommonMistake]:
    """The named mistakes that most students made. One that spoils several items of a problem counts once."""
    students, described = defaultdict(set), {}
    for entry in _entries(book.rows):
        assert entry.result and entry.sitting
        who, record = entry.result.student.id, entry.sitting.record
        for marked in entry.result.marked:
            outcome, position = marked.mark.outcome, marked.line.position
            if outcome.verdict == "mistake" and outcome.why:
                key = (record.problems[position].id, outcome.reason)
                students[key].add(who)
                described[key] = record.problems[position], record.variants[who][position].case, outcome.why
    found = []
    for key in sorted(students, key=lambda key: (-len(students[key]), key))[:_COMMONEST]:
        problem, case, why = described[key]
        found.append(
            CommonMistake(
                problem.first.spec.title, general_text(problem, case, why, language), len(students[key])
            )
        )
    return found


def _entries(rows: Iterable[Standing]) -> Iterator[Entry]:
    return (entry for row in rows for entry in row.entries if entry.result and entry.result.marked)


def _remarks(book: Gradebook, row: Standing) -> Iterator[Message]:
    for column, entry in zip(book.columns, row.entries, strict=True):
        is_handed_in = bool(entry.result and entry.result.marked)
        applies = {
            _PROVISIONAL: entry.is_provisional,
            _MISSING: not is_handed_in and column.counts,
            _RESIT: is_handed_in and entry.sitting is not column.sittings[0],
            _DROPPED: entry.is_dropped,
        }
        yield from (remark.fill(name=column.id) for remark, is_so in applies.items() if is_so)
