"""How each item behaved across the class, and how well the items agree."""

from collections import Counter, defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
import pandas as pd

from grader.answers.slot import CHOICE_KINDS
from grader.bank.problem import Variant
from grader.course.record import Record, item_id
from grader.course.results import Marked, Result
from grader.messages.language import SOURCE_LANGUAGE
from grader.messages.message import Message, Text
from grader.notation.numeric import Array, Flags
from grader.reports.by_item import marks_by_item

# With fewer students than this, correlations are mostly noise.
ENOUGH_STUDENTS = 30
FEWEST_FOR_A_WARNING = 8
_FEWEST_FOR_A_FIGURE = 3
_STRONG_SHARE = 0.27
_NEARLY_NOBODY = 0.15
_ONE_SIDED_1_PERCENT = 2.33

Alert = Literal["", "nearly-all-miss", "strong-miss"]


class NamedMistake(NamedTuple):
    """A mistake, and how many students made it on one item."""

    code: str
    why: Message
    students: int


class Option(NamedTuple):
    """An option of a choice, and how many students picked it."""

    text: Text
    picked: int
    right_for: int
    """On how many sheets it is the key. A choice that depends on the numbers has no single key."""


@dataclass(frozen=True)
class ItemFigures:
    """The statistics of one item, or of one question of a pool."""

    id: str
    """`P1.v_B`, or for a question of a pool `P3 (its name)`, wherever it fell on each sheet."""
    position: int
    case: str
    """A case of the problem in which to read the texts."""
    label: Text
    students: int
    difficulty: float
    """The mean share of its points that was earned."""
    discrimination: float
    strong: float
    """The difficulty among those who did best on the rest."""
    verdicts: Counter[str]
    mistakes: list[NamedMistake]
    options: list[Option]
    alert: Alert

    @property
    def answered(self) -> int:
        """How many students did not leave it blank."""
        return self.students - self.verdicts["blank"]


@dataclass(frozen=True)
class Statistics:
    """The figures of a whole class."""

    students: int
    """Those with something to mark."""
    items: list[ItemFigures]
    void: list[str]
    """Items that are void for all of them."""
    alpha: float


def class_statistics(record: Record, results: Sequence[Result]) -> Statistics:
    """The figures of each item, and the reliability of the whole. One that does not exist is NaN.

    Late penalties are left out, since they say nothing of the items.
    """
    present = sorted((result for result in results if result.marked), key=lambda result: result.student.id)
    sheets = [record.variants[result.student.id] for result in present]
    columns = marks_by_item(record, present)
    table = np.column_stack([_points(column) for column in columns.values()])
    scores, out_of = np.nansum(table, axis=1), np.isfinite(table) @ np.array(list(record.points.values()))
    items = []
    for position in range(len(record.problems)):
        variants = [sheet[position] for sheet in sheets]
        for title, marks in _asked(record, position, variants, columns).items():
            if rows := sorted(marks):
                members = [marks[row] for row in rows]
                items.append(_figures(title, variants[rows[0]].case, members, scores[rows], out_of[rows]))
    void = [item for item, points in zip(columns, table.T, strict=True) if present and np.isnan(points).all()]
    return Statistics(len(present), items, void, _alpha(table[:, ~np.isnan(table).all(axis=0)]))


def _points(column: Sequence[Marked]) -> Array:
    """Each student's points for an item, or NaN where it is void."""
    return np.array([marked.points if marked.max_points else np.nan for marked in column], dtype=float)


def _asked(
    record: Record, position: int, variants: Sequence[Variant], columns: Mapping[str, Sequence[Marked]]
) -> dict[str, dict[int, Marked]]:
    """By the title of each of a problem's items or questions, the marks that count, by student."""
    problem, ids = record.problems[position], record.item_ids[position]
    if not problem.questions:
        return {
            item: {row: marked for row, marked in enumerate(columns[item]) if marked.max_points}
            for item in ids.values()
        }
    asked: dict[str, dict[int, Marked]] = defaultdict(dict)
    for name, item in ids.items():
        for row, marked in enumerate(columns[item]):
            if marked.max_points:
                asked[variants[row].questions[name]][row] = marked
    return {f"{item_id(position)} ({question})": asked[question] for question in problem.questions}


def _figures(title: str, case: str, members: Sequence[Marked], scores: Array, out_of: Array) -> ItemFigures:
    line = members[0].line
    points = np.array([marked.points for marked in members])
    credit, others = points / line.points, out_of - line.points
    rest = np.round(np.divide(scores - points, others, out=np.zeros(len(points)), where=others > 1e-9), 9)
    strong = rest >= np.quantile(rest, 1 - _STRONG_SHARE)
    outcomes = [marked.mark.outcome for marked in members]
    verdicts = [outcome.verdict for outcome in outcomes]
    named = Counter([outcome.why for outcome in outcomes if outcome.verdict == "mistake" and outcome.why])
    mistakes = [NamedMistake(why.code, why, count) for why, count in named.items()]
    discrimination = _correlation(credit, rest)
    attempted = np.array([verdict not in ("blank", "unreadable") for verdict in verdicts])
    return ItemFigures(
        title,
        line.position,
        case,
        line.item.label,
        len(members),
        float(credit.mean()),
        discrimination,
        float(credit[strong].mean()),
        Counter(verdicts),
        sorted(mistakes, key=lambda mistake: (-mistake.students, mistake.code)),
        _options(members),
        _alert(credit, rest, strong, attempted, discrimination),
    )


def _correlation(first: Array, second: Array) -> float:
    if len(first) < _FEWEST_FOR_A_FIGURE or min(np.ptp(first), np.ptp(second)) < 1e-9:
        return np.nan
    return float(np.corrcoef(first, second)[0, 1])


def _alert(credit: Array, rest: Array, strong: Flags, attempted: Flags, correlation: float) -> Alert:
    if len(credit) < FEWEST_FOR_A_WARNING or not attempted.any():
        return ""
    if attempted.sum() >= FEWEST_FOR_A_WARNING and credit[attempted].mean() <= _NEARLY_NOBODY:
        return "nearly-all-miss"
    # In a large class a tiny correlation is significant, and follow-through alone can cause one.
    backwards = correlation < -max(0.15, _ONE_SIDED_1_PERCENT / np.sqrt(len(credit) - 1))
    tried = strong & attempted
    missed = tried.sum() >= 4 and credit[tried].mean() < min(0.5, rest[tried].mean() - 0.3)
    return "strong-miss" if backwards or missed else ""


def _options(members: Sequence[Marked]) -> list[Option]:
    """Each option that was offered, the most picked first."""
    # Many sheets are alike, and they are quicker to count than the options' texts.
    alike = Counter(
        (marked.line.item.slot, marked.mark.read, marked.line.key)
        for marked in members
        if marked.line.item.slot.kind in CHOICE_KINDS
    )
    picked: Counter[Text] = Counter()
    right: Counter[Text] = Counter()
    for (slot, read, key), students in alike.items():
        for position in read or ():
            picked[slot.options[position]] += students
        for position in key:
            right[slot.options[position]] += students
    offered = {text for slot in {slot for slot, _, _ in alike} for text in slot.options}
    options = [Option(text, picked[text], right[text]) for text in offered]
    return sorted(options, key=lambda option: (-option.picked, option.text.say(SOURCE_LANGUAGE)))


def _alpha(points: Array) -> float:
    """Cronbach's alpha. Each covariance is over the students for whom neither item is void."""
    students, items = points.shape
    if students < _FEWEST_FOR_A_FIGURE or items < 2:
        return np.nan
    covariance = np.nan_to_num(pd.DataFrame(points).cov().to_numpy())
    if covariance.sum() < 1e-12:
        return np.nan
    return float(items / (items - 1) * (1 - covariance.trace() / covariance.sum()))
