"""Copy evidence: wrong answers that fit a classmate's sheet or answers too well for chance. It changes no mark."""

import math
from collections import defaultdict
from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

import numpy as np
import pandas as pd

from grader.course.record import Record
from grader.course.results import Result
from grader.notation.numeric import Array, Flags
from grader.reports.candidates import candidates
from grader.reports.chance import joint_surprise, surprise_of_steps, surprise_of_values
from grader.reports.values import ItemValues, Rows, numeric_columns

# A pair is listed when at most one honest class in 10 ** this would hold a match as good.
LISTED_FROM = 3
_BATCH = 100_000
# Honest students often agree on a number of two figures, because they guess it.
_ROUND_GUESS = 1.0
# A fit has several ways to happen: key or answer, rounded or only near.
_SEVERAL_WAYS = math.log10(2)
_COLUMNS = ["student_id", "other_id", "evidence", "one_in", "answers", "fit_sheet", "shared_wrong"]


class Pair(NamedTuple):
    """A student whose wrong answers fit a classmate's, and how surprising that is."""

    student: Result
    other: Result
    surprise: float
    fit_sheet: tuple[str, ...]
    """The items where the student's answer is the other's key, or follows from the other's numbers."""
    shared_wrong: tuple[str, ...]
    """The items where both gave the same value, which neither sheet explains."""
    one_way: bool = False
    """The values clearly belong to the other's sheet. One such fit among shared values may be an accident."""

    @property
    def ids(self) -> tuple[str, str]:
        """The student's id, and the classmate's."""
        return self.student.student.id, self.other.student.id

    @property
    def one_in(self) -> int:
        """In how many honest classes chance would give one such match.

        The estimate is good to a power of ten or so, and beyond a billion its size tells nothing more.
        """
        return int(10 ** min(int(self.surprise), 9))


class _Match(NamedTuple):
    own: int
    other: int
    surprises: dict[int, float]
    """By column, for the answers that fit."""
    on_sheet: frozenset[int]


def copy_evidence(record: Record, results: Sequence[Result]) -> list[Pair]:
    """The pairs with evidence of copying, the strongest first."""
    results = sorted(results, key=lambda result: result.student.id)
    columns = numeric_columns(record, results) if len(results) > 1 else []
    if not columns:
        return []
    pairs = list(_Comparison(record, results, columns).pairs())
    fitting = {pair.ids: len(pair.fit_sheet) for pair in pairs}
    kept: dict[frozenset[str], Pair] = {}
    for pair in sorted(pairs, key=lambda pair: (-len(pair.fit_sheet), -pair.surprise)):
        one_way = len(pair.fit_sheet) - fitting.get(pair.ids[::-1], 0) >= 2
        kept.setdefault(frozenset(pair.ids), pair._replace(one_way=one_way))
    return sorted(kept.values(), key=lambda pair: (-pair.one_in, pair.ids))


def similarity_table(pairs: Sequence[Pair]) -> pd.DataFrame:
    """similarity.csv: a row for each pair."""
    rows = [
        (
            *pair.ids,
            "fits-other-sheet" if pair.one_way else "shared-wrong-values",
            pair.one_in,
            len(pair.fit_sheet) + len(pair.shared_wrong),
            " ".join(pair.fit_sheet),
            " ".join(pair.shared_wrong),
        )
        for pair in pairs
    ]
    return pd.DataFrame(rows, columns=_COLUMNS)


def _telling(columns: Sequence[ItemValues]) -> Flags:
    """(columns, students): wrong with no explanation, not a round guess, and not one number written again."""
    telling = np.array([column.wrong & (column.figures > 1) for column in columns])
    sizes = np.array([np.abs(column.answers).max(axis=0) for column in columns])
    for index in range(1, len(columns)):
        telling[index] &= ~((sizes[:index] == sizes[index]) & telling[:index]).any(axis=0)
    return telling


class _Comparison:
    def __init__(self, record: Record, results: Sequence[Result], columns: Sequence[ItemValues]) -> None:
        self.record, self.results, self.columns = record, results, columns
        self.telling = _telling(columns)
        self.positions = np.array([column.position for column in columns])
        self.worth = [self._worth(column, rows) for column, rows in zip(columns, self.telling, strict=True)]
        # How many students have at least so many telling answers, and so could have matched as many.
        self.at_least = np.bincount(self.telling.sum(axis=0))[::-1].cumsum()[::-1]
        size = range(len(columns) + 1)
        self.ways = np.array([[math.log10(max(math.comb(n, k), 1)) for k in size] for n in size])
        self.steps: dict[tuple[int, str], dict[str, float]] = {}

    def pairs(self) -> Iterator[Pair]:
        """Two who copied from a third also match each other, so each answer is put down to one classmate."""
        for _, matches in groupby(self._matches(), key=lambda match: match.own):
            settled: set[int] = set()
            for match in sorted(matches, key=lambda m: (-len(m.on_sheet), -sum(m.surprises.values()))):
                fresh = {index: value for index, value in match.surprises.items() if index not in settled}
                if len(fresh) > 1 and (surprise := self._surprise(match, fresh)) >= LISTED_FROM:
                    settled |= set(fresh)
                    yield Pair(
                        self.results[match.own],
                        self.results[match.other],
                        surprise,
                        tuple(self.columns[index].id for index in fresh if index in match.on_sheet),
                        tuple(self.columns[index].id for index in fresh if index not in match.on_sheet),
                    )

    def _worth(self, column: ItemValues, telling: Flags) -> Array:
        """(4, students): the surprise of fitting a key and an answer, each as a rounding and as only near."""
        rows, worth = np.flatnonzero(telling), np.zeros((4, len(telling)))
        worth[:, rows] = [
            surprise_of_values(column, rows, values, window, besides=besides) - _SEVERAL_WAYS
            for values, besides in ((column.keys, 1), (column.answers, 2))
            for window in (column.rounding, column.reach)
        ]
        worth[2:] = np.where(column.figures > 2, worth[2:], np.minimum(worth[2:], _ROUND_GUESS))
        return worth

    def _matches(self) -> Iterator[_Match]:
        """The candidates that would be listed if their fits were independent, in order of student."""
        students, others = candidates(self.columns, self.telling)
        for start in range(0, len(students), _BATCH):
            own, other = students[start : start + _BATCH], others[start : start + _BATCH]
            fits = [self._fits(index, own, other) for index in range(len(self.columns))]
            surprises, on_sheet = np.array([fit[0] for fit in fits]), np.array([fit[1] for fit in fits])
            at_best = surprises.sum(axis=0) - self._searched(own, surprises > 0)
            for at in np.flatnonzero(at_best >= LISTED_FROM):
                found = {
                    int(index): float(surprises[index, at]) for index in np.flatnonzero(surprises[:, at])
                }
                sheet = frozenset(index for index in found if on_sheet[index, at])
                yield _Match(int(own[at]), int(other[at]), found, sheet)

    def _fits(self, index: int, students: Rows, others: Rows) -> tuple[Array, Flags]:
        """On one item: each pair's surprise, and whether the other's sheet explains the value."""
        column, asked = self.columns[index], np.flatnonzero(self.telling[index, students])
        own, other = students[asked], others[asked]
        keys, answers = column.keys[:, other], column.answers[:, other]
        fits = np.array(
            [
                column.fits(own, v, window)
                for v in (keys, answers)
                for window in (column.rounding, column.reach)
            ]
        )
        # With the same numbers, the same slip gives the same value.
        fits &= ~np.isclose(column.keys[:, own], keys, rtol=1e-9, atol=1e-12).all(axis=0)
        surprises, on_sheet = np.zeros(len(students)), np.zeros(len(students), dtype=bool)
        surprises[asked] = (fits * self.worth[index][:, own]).max(axis=0, initial=0)
        on_sheet[asked] = fits[1] | ~column.wrong[other]
        return surprises, on_sheet

    def _searched(self, own: Rows, fitting: Flags) -> Array:
        """The surprise lost by looking everywhere: at each classmate, student, problem and set of answers."""
        lost = np.log10((len(self.results) - 1) * self.at_least[fitting.sum(axis=0)])
        telling = self.telling[:, own]
        for position in np.unique(self.positions):
            rows = self.positions == position
            count = fitting[rows].sum(axis=0)
            lost += self.ways[telling[rows].sum(axis=0), count] + _SEVERAL_WAYS * (count > 0)
        return np.asarray(lost)

    def _surprise(self, match: _Match, surprises: dict[int, float]) -> float:
        by_problem: dict[int, dict[str, float]] = defaultdict(dict)
        for index, value in surprises.items():
            by_problem[self.columns[index].position][self.columns[index].name] = value
        total = 0.0
        for position, fits in by_problem.items():
            name = self.record.variants[self.results[match.other].student.id][position].case
            case = self.record.problems[position].cases[name]
            if (position, name) not in self.steps:
                variants = (self.record.variants[result.student.id][position] for result in self.results)
                self.steps[position, name] = surprise_of_steps(case, [v for v in variants if v.case == name])
            total += joint_surprise(case, self.steps[position, name], fits)
        fitting = np.isin(np.arange(len(self.columns)), list(surprises))
        return total - float(self._searched(np.array([match.own]), fitting[:, None])[0])
