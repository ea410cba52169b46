"""How each item behaved across the class, and how well the items agree."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

import numpy as np
import pandas as pd

from grader.answers.slot import CHOICE_KINDS
from grader.course.record import Record, item_id
from grader.course.results import Marked, Result
from grader.messages.message import Message, Text
from grader.notation.numeric import Array, Flags

# With fewer students than this, correlations are mostly noise.
ENOUGH_STUDENTS = 30
FEWEST_FOR_A_WARNING = 8
_FEWEST_FOR_A_FIGURE = 3
_STRONG_SHARE = 0.27
_NEARLY_NOBODY = 0.15
_ONE_SIDED_1_PERCENT = 2.33

Alert = Literal["", "nearly-all-miss", "strong-miss"]


class NamedMistake(NamedTuple):
    code: str
    why: Message
    students: int


class Option(NamedTuple):
    text: Text
    picked: int
    right_for: int
    """On how many sheets it is the key. A choice that depends on the numbers has no single key."""


@dataclass(frozen=True)
class ItemFigures:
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
        return self.students - self.verdicts["blank"]


@dataclass(frozen=True)
class Statistics:
    students: int
    """Those with something to mark."""
    items: list[ItemFigures]
    void: list[str]
    """Items that are void for all of them."""
    alpha: float


def class_statistics(record: Record, results: Sequence[Result]) -> Statistics:
    """Late penalties are left out, since they say nothing of the items. A figure that does not exist is NaN."""
    present = sorted((result for result in results if result.marked), key=lambda result: result.student.id)
    columns = {item: index for index, item in enumerate(record.points)}
    points = [[np.nan] * len(columns) for _ in present]
    groups = defaultdict[tuple[int, str, str], tuple[list[int], list[Marked]]](lambda: ([], []))
    for row, result in enumerate(present):
        sheet, own = record.variants[result.student.id], points[row]
        for marked in result.marked:
            if marked.max_points:
                line = marked.line
                own[columns[line.id]] = marked.points
                question = sheet[line.position].questions.get(line.item.name, "")
                rows, members = groups[line.position, question, "" if question else line.item.name]
                rows.append(row)
                members.append(marked)
    table = np.array(points).reshape(len(present), len(columns))
    totals = np.nansum(table, axis=1), np.isfinite(table) @ np.array(list(record.points.values()))
    items = []
    for position, problem in enumerate(record.problems):
        for question, name in [(q, "") for q in problem.questions] or [("", n) for n in problem.points]:
            rows, members = groups[position, question, name]
            if rows:
                title = f"{item_id(position)} ({question})" if question else item_id(position, name)
                case = record.variants[present[rows[0]].student.id][position].case
                items.append(_figures(title, case, members, totals[0][rows], totals[1][rows]))
    unused = np.isnan(table).all(axis=0)
    void = [item for item, index in columns.items() if present and unused[index]]
    return Statistics(len(present), items, void, _alpha(table[:, ~unused]))


def _figures(title: str, case: str, members: Sequence[Marked], scores: Array, out_of: Array) -> ItemFigures:
    line = members[0].line
    points = np.array([marked.points for marked in members])
    credit, others = points / line.points, out_of - line.points
    rest = np.round(np.divide(scores - points, others, out=np.zeros(len(points)), where=others > 1e-9), 9)
    strong = rest >= np.quantile(rest, 1 - _STRONG_SHARE)
    outcomes = [marked.mark.outcome for marked in members]
    named = Counter((o.reason, o.why) for o in outcomes if o.verdict == "mistake" and o.why)
    mistakes = [NamedMistake(code, why, count) for (code, why), count in named.items()]
    discrimination = _correlation(credit, rest)
    attempted = np.array([outcome.verdict not in ("blank", "unreadable") for outcome in outcomes])
    return ItemFigures(
        title,
        line.position,
        case,
        line.item.label,
        len(members),
        float(credit.mean()),
        discrimination,
        float(credit[strong].mean()),
        Counter(outcome.verdict for outcome in outcomes),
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
    members = [marked for marked in members if marked.line.item.slot.kind in CHOICE_KINDS]
    sheets = [marked.line.item.slot.options for marked in members]
    picked = Counter([own[n] for own, m in zip(sheets, members, strict=True) for n in m.mark.read or ()])
    right = Counter([own[n] for own, m in zip(sheets, members, strict=True) for n in m.line.key])
    offered = {text for own in set(sheets) for text in own}
    options = [Option(text, picked[text], right[text]) for text in offered]
    return sorted(options, key=lambda option: (-option.picked, option.text.say("en")))


def _alpha(points: Array) -> float:
    """Cronbach's alpha. Each covariance is over the students for whom neither item is void."""
    students, items = points.shape
    if students < _FEWEST_FOR_A_FIGURE or items < 2:
        return np.nan
    covariance = np.nan_to_num(pd.DataFrame(points).cov().to_numpy())
    if covariance.sum() < 1e-12:
        return np.nan
    return float(items / (items - 1) * (1 - covariance.trace() / covariance.sum()))
