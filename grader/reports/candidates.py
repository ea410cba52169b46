"""Find the classmates worth comparing with each student, without looking at every pair."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from grader.notation.numeric import Array, Flags
from grader.reports.values import ItemValues, Rows

# These bound the work for one answer, whatever the size of the class.
_PARTNERS = 3  # the later answers that it is looked up with
_STRIPS = 256  # the class is cut into this many strips by the first answer of a look-up
_MOST_STRIPS = 12
_MOST_IN_A_STRIP = 8


class _Ranking(NamedTuple):
    """The class in order of one item's value, and the ranks that each student's answer reaches."""

    order: Rows
    rank: Rows
    low: Rows
    high: Rows


def candidates(columns: Sequence[ItemValues], telling: Flags) -> tuple[Rows, Rows]:
    """Pairs in which two of the student's `telling` answers are near the other's keys, or answers."""
    students = telling.shape[1]
    by_keys = [_ranking(column, column.keys) for column in columns]
    by_answers = [_ranking(column, column.answers) for column in columns]
    found = [np.zeros(0, dtype=np.intp)]
    for first, second, rows in _look_ups(telling):
        for rankings in (by_keys, by_answers):
            own, other = _near_both(rankings[first], rankings[second], rows)
            found.append((own * students + other)[own != other])
    pairs = np.sort(np.concatenate(found))
    pairs = pairs[np.diff(pairs, prepend=-1) > 0]
    return pairs // students, pairs % students


def _ranking(column: ItemValues, values: Array) -> _Ranking:
    part = column.most_varied
    line, answers = column.wrapped(values[part]), column.wrapped(column.answers[part])
    order = np.argsort(line, kind="stable")
    rank = np.empty_like(order)
    rank[order] = np.arange(len(order))
    low = np.searchsorted(line[order], answers - column.reach[part], "left")
    return _Ranking(order, rank, low, np.searchsorted(line[order], answers + column.reach[part], "right"))


def _look_ups(telling: Flags) -> Iterator[tuple[int, int, Rows]]:
    so_far = telling.cumsum(axis=0)
    for first in range(len(telling)):
        rows = np.flatnonzero(telling[first])
        for second in range(first + 1, len(telling)):
            paired = telling[second, rows] & (so_far[second, rows] - so_far[first, rows] <= _PARTNERS)
            if paired.any():
                yield first, second, rows[paired]


def _near_both(first: _Ranking, second: _Ranking, rows: Rows) -> tuple[Rows, Rows]:
    students = len(first.order)
    height = students // _STRIPS + 1
    strips = (first.rank[second.order] // height).astype(np.uint8)
    by_strip = np.argsort(strips, kind="stable")
    places = strips[by_strip].astype(np.intp) * students + by_strip
    rows = rows[first.high[rows] > first.low[rows]]
    which, strip = _ranges(first.low[rows] // height, (first.high[rows] - 1) // height + 1, _MOST_STRIPS)
    rows = rows[which]
    low, high = (np.searchsorted(places, strip * students + end[rows]) for end in (second.low, second.high))
    which, place = _ranges(low, high, _MOST_IN_A_STRIP)
    own, other = rows[which], second.order[by_strip[place]]
    near = (first.low[own] <= first.rank[other]) & (first.rank[other] < first.high[own])
    return own[near], other[near]


def _ranges(starts: Rows, stops: Rows, most: int) -> tuple[Rows, Rows]:
    """The first `most` members of each range, each with the number of its range."""
    lengths = np.minimum(stops - starts, most)
    which = np.repeat(np.arange(len(starts)), lengths)
    return which, starts[which] + np.arange(len(which)) - (lengths.cumsum() - lengths)[which]
