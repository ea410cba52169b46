"""The plots and the sentences of report.html."""

import re
import statistics
from collections import Counter

import pytest

from grader.reports.page_words import PAGE_WORDS
from tests.helpers import ROOT
from tests.machines.read_plots import read_bars
from tests.toy import RIGHT, paper, toy_course

# How many of the toy's eight items each student answers, all of them rightly.
ANSWERED = [1, 3, 3, 4, 6, 6, 6, 6, 7, 8, 8]


def graded_page(folder, **options):
    course = toy_course(folder, len(ANSWERED), **options)
    course.mark({f"s{n}": dict(list(paper().items())[:count]) for n, count in enumerate(ANSWERED, 1)})
    return (course.out / "reports/report.html").read_text("utf-8")


@pytest.mark.parametrize(("language", "settings", "top"), [("en", "", 8), ("es", "scale: {to: 10}", 10)])
def test_the_histogram_shows_how_many_have_each_grade(tmp_path, language, settings, top):
    page = graded_page(tmp_path, language=language, settings=settings)
    bars = read_bars(re.search(r'<div class="histogram">(.*?)</div>', page, re.DOTALL)[1])
    tenths = sorted(Counter(min(9, 10 * count // 8) for count in ANSWERED).items())
    tallest = max(height for _, _, height, _ in bars)
    for (start, end, height, label), (tenth, students) in zip(bars, tenths, strict=True):
        assert (start, end) == pytest.approx((top * tenth / 10, top * (tenth + 1) / 10), abs=top / 200)
        assert (label, 4 * height / tallest) == (students, pytest.approx(students, abs=0.01))


def test_the_bars_show_each_items_difficulty_and_discrimination(tmp_path):
    page = graded_page(tmp_path)

    def bars(title):
        cells = re.findall(rf'data-title="{title}[^>]*>(.*?)</td>', page)
        return [
            [float(n) / 80 for n in re.findall(r'(?:<rect x=|(?<=\d") width=)"(\S+)"', cell)]
            for cell in cells
        ]

    credits = [[int(count > item) for count in ANSWERED] for item in range(len(RIGHT))]
    assert bars("Difficulty") == [pytest.approx([0, statistics.mean(own)], abs=1e-3) for own in credits]
    first, *others = bars("Discrimination")
    assert first == []
    for bar, own in zip(others, credits[1:], strict=True):
        rest = [count - credit for count, credit in zip(ANSWERED, own, strict=True)]
        assert bar == pytest.approx([0.5, statistics.correlation(own, rest) / 2], abs=1e-3)


def test_the_templates_ask_for_exactly_the_sentences_that_there_are_with_their_fields():
    text = "".join(path.read_text("utf-8") for path in (ROOT / "grader/reports/templates").glob("*.html"))
    asked = dict(re.findall(r'say\("([\w-]+)"((?:[^()]|\([^()]*\))*)\)', text))
    assert {*asked, "histogram"} == set(PAGE_WORDS)
    for code, arguments in asked.items():
        assert set(re.findall(r"(\w+)=", arguments)) == set(
            re.findall(r"\{(\w+)\}", PAGE_WORDS[code].english)
        )
