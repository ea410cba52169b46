"""How a sheet is set out: its guide, its notes, its data, and what goes on each leaf."""

import html
import re

import pytest
from pypdf import PdfReader

from grader.answers.read import Typed, habit_of, read_answer
from grader.answers.slot import Slot
from grader.bank.problem import Item
from grader.messages.message import quoting
from grader.notation.units import parse_unit
from grader.render.guide import guide
from tests.helpers import Course, rows, run
from tests.toy import TOY, toy_course

LETTERS = tuple(quoting("option", f"#{n}") for n in range(4))
SYMBOLS = {name: name for name in ("a", "b", "x", "y", "theta")}


def shown(tmp_path, text, *options):
    (tmp_path / "toy.yaml").write_text(text, encoding="utf-8")
    return " ".join(run("bank", "show", tmp_path / "toy.yaml", "--language", "en", *options).output.split())


@pytest.mark.parametrize("language", ["en", "es"])
@pytest.mark.parametrize(
    ("kind", "form", "meant"),
    [
        ("number", {}, [1234.5, 0.0015, 10 / 3, 75**0.5]),
        ("exact", {}, [-7 / 3]),
        ("vector", {"shape": (2,)}, [[2.5, -4]]),
        ("integer", {"shape": (3,)}, [[3, 1, 4]]),
        ("matrix", {"shape": (2, 2)}, [[[1, 0], [2.5, -4]]]),
        ("design", {"shape": (4,)}, [[1, 2, 3, 4]]),
        ("choices", {"options": LETTERS}, [(1,), (0, 2)]),
        ("formula", {"symbols": SYMBOLS}, None),
        ("equations", {"symbols": SYMBOLS, "shape": (1,)}, None),
    ],
)
def test_each_example_in_the_guide_is_read_as_it_is_meant(kind, form, meant, language):
    slot = Slot(kind, parse_unit(""), **form)
    lines = guide([Item("x", slot, 1, quoting("label", "X"))], language)
    examples = [
        [s["spans"][0] for s in line if isinstance(s, dict) and s["style"] == "code"] for line in lines
    ]
    typed = [Typed(text) for text in next(filter(None, reversed(examples)))]
    readings = [read_answer(slot, one, habit_of([one], language)) for one in typed]
    assert {(reading.status, reading.assumed) for reading in readings} == {("read", None)}
    if meant:
        assert [flat(reading.value) for reading in readings] == [
            pytest.approx(flat(value)) for value in meant
        ]


def flat(value):
    return [n for part in value for n in flat(part)] if isinstance(value, list | tuple) else [value]


def test_the_guide_has_only_the_kinds_that_are_asked_and_each_convention_once(tmp_path):
    text = shown(tmp_path, TOY)
    for said in (
        "Numbers.",
        "Counts.",
        "Exact values.",
        "Vectors.",
        "Directions.",
        "magnitude",
        "Tolerance. ±1 %",
        "±0.5°",
    ):
        assert text.count(said) == 1, said
    assert not any(title in text for title in ("Matrices.", "Formulas.", "Choices.", "Designs.", "↺"))
    assert "1a A (→+) (1 pt) Tolerance ±10 %." in text.replace(" [m]", "")
    assert "±1 %, or ±0.01 m if under 0.01 m" in text


def test_what_three_items_share_is_said_once_for_them(tmp_path):
    text = shown(tmp_path, TOY.replace("sense: right", "convention: Positive uphill."))
    assert text.count("Positive uphill.") == 1
    assert "1a, 1c, 1d: Positive uphill." in text


def test_a_word_is_a_row_of_data_only_if_the_statement_does_not_say_it(tmp_path):
    worded = TOY.replace(
        "given:\n", "given:\n  side: {label: Bend, words: {left: {value: 1, en: leftwards, es: a}}}\n"
    )
    assert "Bend: leftwards" in shown(tmp_path, worded)
    text = shown(tmp_path, worded.replace("Start from $x$.", "It bends {side}."))
    assert "It bends leftwards." in text
    assert "Bend:" not in text


def test_a_points_name_is_italic_and_a_quotient_in_a_sentence_has_a_slash(tmp_path):
    text = TOY.replace("  pair: {is:", "  pair: {symbol: P, is:").replace(
        "$x$.", "$pair$, $x/(2*a)$ and $sin(turn)/2$."
    )
    assert "Start from P, x/(2 a) and (sin turn)/2." in shown(tmp_path, text)
    shown(tmp_path, text, "--out", tmp_path / "toy.html")
    statement = re.search(r"<p>Start from.*?</p>", (tmp_path / "toy.html").read_text("utf-8"))[0]
    assert "<mi>P</mi>" in statement
    assert "mfrac" not in statement


def leaves_of(course):
    return [
        " ".join(page.extract_text().split())
        for page in PdfReader(course.out / "students/s1/sheet.pdf").pages
    ]


@pytest.mark.parametrize("paper", ["a4", "letter"])
def test_a_problem_that_fits_on_a_leaf_is_never_split(tmp_path, paper):
    names = ["vector-angle", "triple-product", "hooke-joint", "simple-train"]
    course = Course(tmp_path, 1, "".join(f"  - {name}\n" for name in names), f"paper: {paper}", formats="pdf")
    leaves = leaves_of(course)
    for number, item in (row.values() for row in rows(course.out / "instructor" / "numbers.csv")):
        (leaf,) = (leaf for leaf in leaves if f"Problem {item[1]}. " in leaf)
        assert re.search(rf"\b{number[0]} ?{number[1]}\b", leaf)
    assert all("Problem" in leaf for leaf in leaves)


def test_a_problem_too_long_for_a_leaf_shows_its_data_on_each(tmp_path):
    steps = "".join(f"  s{n}: {{is: {n + 9}*x, unit: m, same_as: x*{n + 9}}}\n" for n in range(60))
    asked = "".join(f"  s{n}: {{label: Multiple {n}, sense: right}}\n" for n in range(60))
    text = TOY.replace("steps:\n", f"steps:\n{steps}").replace("ask:\n", f"ask:\n{asked}")
    course = toy_course(tmp_path, 1, text=text, formats="pdf,html")
    leaves = leaves_of(course)
    assert len(leaves) == 3
    assert all("Length" in leaf and "Problem 1. Toy" in leaf for leaf in leaves)
    assert sum(leaf.count("Multiple") for leaf in leaves) == 60
    page = html.unescape(re.sub("<[^>]*>", "", (course.out / "students/s1/sheet.html").read_text("utf-8")))
    assert re.search(r"1aa\s+Multiple 26", page)
