"""report.html: how the class did, on one page that needs nothing else."""

import math
from collections import Counter
from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np
import pandas as pd
from jinja2 import PackageLoader

from grader.course.record import Record
from grader.course.results import Result
from grader.messages.excerpts import excerpt
from grader.messages.language import Language
from grader.notation.numbers import printed
from grader.render.html import templates
from grader.reports.similarity import LISTED_FROM, Pair
from grader.reports.statistics import ENOUGH_STUDENTS, FEWEST_FOR_A_WARNING, Statistics
from grader.reports.texts import Texts
from grader.reports.words import ALERTS, EVIDENCE, HEADINGS, VERDICTS

_BARS = 10
# Longer lists are whole in report.xlsx.
_LONGEST_LIST = 100
_COMMONEST = 15


class _Spread(NamedTuple):
    top: float
    mean: float
    median: float
    deviation: float
    lowest: float
    highest: float
    bars: list[int]


def report_page(
    record: Record,
    results: Sequence[Result],
    statistics: Statistics,
    pairs: Sequence[Pair],
    review: pd.DataFrame,
) -> bytes:
    language = record.assignment.language
    template = templates().overlay(loader=PackageLoader("grader.reports")).get_template("report.html")
    mistakes = [(item, mistake) for item in statistics.items for mistake in item.mistakes]
    page = template.render(
        assignment=record.assignment,
        problems=record.problems,
        language=language,
        say=lambda en, es: es if language == "es" else en,
        number=partial(_number, language),
        rich=Texts(record).rich,
        statuses=Counter(result.status for result in results),
        spread=_spread(record, results),
        statistics=statistics,
        mistakes=sorted(mistakes, key=lambda found: -found[1].students)[:_COMMONEST],
        review=review.head(_LONGEST_LIST).to_dict("records"),
        review_count=len(review),
        pairs=[(pair, _side_by_side(record, pair)) for pair in pairs[:_LONGEST_LIST]],
        pair_count=len(pairs),
        listed_from=10**LISTED_FROM,
        enough=ENOUGH_STUDENTS,
        fewest=FEWEST_FOR_A_WARNING,
        words={key: phrase.say(language) for key, phrase in (HEADINGS | ALERTS | EVIDENCE).items()},
        verdicts=list(VERDICTS),
    )
    return page.encode("utf-8", "replace")


def _number(language: Language, value: float, decimals: int | None = 2) -> str:
    if math.isnan(value):
        return "–"
    if decimals is None:
        return printed(value, language, 4)
    text = f"{round(value, decimals) + 0.0:,.{decimals}f}".replace(",", "\N{NARROW NO-BREAK SPACE}")
    return text.replace("-", "−").replace(".", "," if language == "es" else ".")


def _spread(record: Record, results: Sequence[Result]) -> _Spread | None:
    """Of the grades if there is a scale, else of the scores. A student with void items is scaled to the rest."""
    present = [result for result in results if result.marked and result.max_score]
    if not present:
        return None
    scale = record.assignment.scale
    top = scale.to if scale else max(result.max_score for result in present)
    marks = np.sort([r.grade(scale) if scale else top * r.score / r.max_score for r in present])
    bars = np.clip(np.floor(np.round(marks / top * _BARS, 6)), 0, _BARS - 1).astype(int)
    deviation = marks.std(ddof=1) if len(marks) > 1 else math.nan
    counts = np.bincount(bars, minlength=_BARS).tolist()
    return _Spread(top, marks.mean(), float(np.median(marks)), deviation, marks[0], marks[-1], counts)


def _side_by_side(record: Record, pair: Pair) -> list[tuple[str, ...]]:
    """For each item of the evidence: the student's key and answer, then the other's answer and key."""
    language, typed = record.assignment.language, {m.line.id: m.mark.typed for m in pair.other.marked}
    keys = {line.id: line.key for line in record.lines(pair.other.student.id)}
    return [
        (
            marked.line.id,
            _short(marked.line.key, language),
            excerpt(marked.mark.typed),
            excerpt(typed.get(marked.line.id, "")),
            _short(keys[marked.line.id], language),
        )
        for marked in pair.student.marked
        if marked.line.id in (*pair.fit_sheet, *pair.shared_wrong)
    ]


def _short(key: float | Sequence[float], language: Language) -> str:
    if isinstance(key, int | float):
        return printed(key, language, 5)
    return "(" + ("; " if language == "es" else ", ").join(_short(part, language) for part in key) + ")"
