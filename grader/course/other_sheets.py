"""Whether a paper answers another sheet than its student's: a classmate's, or one of another issue."""

import math
from functools import cache, cached_property
from typing import Any, NamedTuple

import numpy as np

from grader.answers.compare import band, within
from grader.answers.slot import NUMERIC_KINDS, Slot
from grader.bank.graph import stacked
from grader.course.record import Record
from grader.course.results import Marked, Result
from grader.notation.numeric import Array, Flags

# A paper is held if chance would give so good a fit to at most this share of those that miss half of their own sheet.
_BY_CHANCE = 0.01
# However few the sheets, a wrong answer is taken to fit each at least this often.
_LEAST_CHANCE = 0.02
_LEAST_CHANCE_OF_A_COUNT = 0.2
_SAME_NUMBER = 0.5  # of the band


class SheetName(NamedTuple):
    """A student's sheet in this issue, or in the one that has this folder."""

    student_id: str
    folder: str = ""


class Fit(NamedTuple):
    """The sheets that a paper fits best, which have the same keys if they are several."""

    sheets: list[SheetName]
    answers: int
    """How many answers are right for them and not for the student's own."""


class OtherSheets:
    """The keys of every sheet that is known. It looks at no submission but the one that it is asked about."""

    def __init__(self, record: Record) -> None:
        self._record = record
        self._keys = cache(self._all_keys)

    def fit(self, result: Result) -> Fit | None:
        """The sheet that explains a student's numbers far better than their own does, if there is one."""
        numbers = _numbers(result)
        right = [marked for marked in numbers if marked.mark.outcome.verdict == "correct"]
        if len(numbers) < max(2 * len(right), 2):
            return None
        missed = _telling([m for m in numbers if m.mark.outcome.verdict not in ("correct", "overridden")])
        if len(missed) < 2:
            return None
        fits = np.array([self._fits(marked) for marked in missed])
        if (gained := fits.sum(axis=0)).max() < 2:
            return None
        lost = sum(~self._fits(marked) for marked in right)
        scores = gained - 4 * lost
        best = int(np.argmax(scores))
        if scores[best] < 2 or self._chance(missed, fits, best) > _BY_CHANCE:
            return None
        return Fit([self._names[at] for at in np.flatnonzero(scores == scores[best])], int(gained[best]))

    def has_the_answers(self, result: Result, position: int) -> bool:
        """Whether all of a student's numbers for one problem are the keys of one sheet, to about three figures."""
        fits = [
            self._fits(marked, _SAME_NUMBER)
            for marked in _numbers(result)
            if marked.line.position == position
        ]
        return len(fits) > 1 and bool(np.all(fits, axis=0).any())

    @cached_property
    def _names(self) -> list[SheetName]:
        issues = {"": self._record.variants, **self._record.other_issues}
        return [SheetName(who, folder) for folder, variants in issues.items() for who in variants]

    def _fits(self, marked: Marked, share: float = 1) -> Flags:
        """For each sheet, whether this answer would be right on it."""
        slot = marked.line.item.slot
        keys, bands = self._keys(marked.line.position, marked.line.item.name, slot)
        return within(slot, stacked([marked.mark.read]), keys, share, bands)

    def _all_keys(self, position: int, name: str, slot: Slot) -> tuple[Array, Array]:
        """An item's key on each sheet, or NaN where that sheet asks something else, and its band."""
        record, nothing = self._record, np.full(slot.shape, np.nan).tolist()
        variants = (
            own[position]
            for issue in (record.variants, *record.other_issues.values())
            for own in issue.values()
        )
        keys = [variant.keys.get(name) if variant else None for variant in variants]
        found = stacked([key if key is not None and _shape(key) == slot.shape else nothing for key in keys])
        return found, band(slot, found)

    def _chance(self, missed: list[Marked], fits: Flags, best: int) -> float:
        """How often some sheet would fit so many of these answers, if each fitted as often as it does the rest."""
        fitting = np.flatnonzero(fits[:, best])
        chance = float(fits.shape[1] * math.comb(len(missed), len(fitting)))
        for row in fitting:
            least = (
                _LEAST_CHANCE_OF_A_COUNT if missed[row].line.item.slot.kind == "integer" else _LEAST_CHANCE
            )
            chance *= max(least, (fits[row].sum() - 1) / fits.shape[1])
        return chance


def _shape(key: Any) -> tuple[int, ...]:
    return (len(key), *_shape(key[0])) if isinstance(key, list) and key else ()


def _numbers(result: Result) -> list[Marked]:
    return [m for m in result.marked if m.mark.read is not None and m.line.item.slot.kind in NUMERIC_KINDS]


def _telling(missed: list[Marked]) -> list[Marked]:
    """Without zeros, and without one number written again."""
    by_size = {tuple(np.abs(np.ravel(marked.mark.read))): marked for marked in missed}
    return [marked for size, marked in by_size.items() if any(size)]
