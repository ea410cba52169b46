"""report.html: how the class did, on one page that needs nothing else."""

import math
import re
from collections import Counter
from collections.abc import Sequence
from functools import cache, partial
from itertools import pairwise
from typing import NamedTuple

import numpy as np
import pandas as pd
from jinja2 import PackageLoader, Template
from markupsafe import Markup, escape

from grader.course.record import Record
from grader.course.results import Result
from grader.drawing.plot import Plot, Ruler, gauge, ruler
from grader.drawing.scene import Run
from grader.drawing.surface import Surface
from grader.messages.excerpts import excerpt
from grader.messages.language import Language
from grader.messages.message import uses_decimal_comma
from grader.notation.numbers import printed
from grader.render.html import templates
from grader.reports.page_words import PAGE_WORDS
from grader.reports.similarity import LISTED_FROM, Pair
from grader.reports.slips import SlippedOn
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
    slips: Sequence[SlippedOn],
    pairs: Sequence[Pair],
    review: pd.DataFrame,
) -> bytes:
    """The class report, in the assignment's language."""
    language = record.assignment.language
    mistakes = [(item, mistake) for item in statistics.items for mistake in item.mistakes]
    page = _template().render(
        assignment=record.assignment,
        problems=record.problems,
        numbers=record.item_numbers if record.numbered else {},
        language=language,
        say=partial(_say, language),
        bar=_bar,
        histogram=partial(_histogram, language),
        number=partial(_number, language),
        rich=Texts(record).rich,
        statuses=Counter(result.status for result in results),
        spread=_spread(record, results),
        statistics=statistics,
        mistakes=sorted(mistakes, key=lambda found: -found[1].students)[:_COMMONEST],
        slips=slips[:_COMMONEST],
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


@cache
def _template() -> Template:
    return templates().overlay(loader=PackageLoader("grader.reports")).get_template("report.html")


def _say(language: Language, code: str, **values: object) -> Markup:
    """One of the page's sentences. Its values are escaped, unless they are marked as HTML already."""
    return escape(PAGE_WORDS[code].say(language)).format(**values)


def _bar(value: float, low: float = 0) -> Markup:
    """A bar from zero, on a scale that runs from `low` to 1."""
    return Markup(gauge(value, Ruler(low, 1)))


def _histogram(language: Language, spread: _Spread) -> Markup:
    """How many students there are in each tenth of the scale."""
    caption = PAGE_WORDS["histogram"].fill(top=printed(spread.top, language, 4)).say(language)
    edges = [spread.top * edge / _BARS for edge in range(_BARS + 1)]
    labelled = edges if spread.top % _BARS == 0 else edges[::2]
    across = ruler(labelled, language, figures=4, title=[Run(caption)])._replace(grid=None)
    paper = Surface(110, 60)
    plot = Plot(paper, 10 + 12j, 92 + 37j, across, Ruler(0, max(spread.bars)))
    for (start, end), count in zip(pairwise(edges), spread.bars, strict=True):
        if count:
            plot.bar(start, end, count, str(count))
    plot.axes()
    svg = paper.drawing(f"{caption}: {', '.join(map(str, spread.bars))}").svg
    # HTML needs no namespace, and the page then holds no address at all.
    return Markup(re.sub(r' xmlns="[^"]*"', "", svg, count=1))


def _number(language: Language, value: float, decimals: int | None = 2) -> str:
    if math.isnan(value):
        return "–"
    if decimals is None:
        return printed(value, language, 4)
    text = f"{round(value, decimals) + 0.0:,.{decimals}f}".replace(",", "\N{NARROW NO-BREAK SPACE}")
    return text.replace("-", "−").replace(".", "," if uses_decimal_comma(language) else ".")


def _spread(record: Record, results: Sequence[Result]) -> _Spread | None:
    """The spread of the grades if there is a scale, else of the scores. One with void items is scaled to the rest."""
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
    return (
        "("
        + ("; " if uses_decimal_comma(language) else ", ").join(_short(part, language) for part in key)
        + ")"
    )
