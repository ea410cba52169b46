"""Tables that a problem's formulas look values up in."""

import random

import numpy as np
import pytest

from grader.bank.lookups import Table, lookups_of
from tests.helpers import run, solve
from tests.toy import toy_course

SHAFT = """\
id: toy
topic: tests
title: Shaft
text: A shaft of {steel}.
few_variants: It is a toy.
given:
  steel: {label: Steel, words: {mild: mild steel, alloy: alloy steel}}
  d: {symbol: d, one_of: [14], unit: mm, label: Diameter}
tables:
  steels:
    caption: Strengths
    columns: {steel: {}, strength: {symbol: σ, unit: kp/mm^2}}
    rows: [[mild, 40], [alloy, 90]]
  size:
    caption: Size factors
    between_rows: interpolate
    columns: {d: {unit: cm}, k: {symbol: k}}
    rows: [[1, 0.90], [2, 0.80], [5, 0.50]]
  stock:
    caption: Stock sizes
    between_rows: round-up
    columns: {d: {unit: mm}}
    rows: [[20], [30], [45], [60]]
parts: {first: First., second: Second.}
steps:
  twice: {is: 2*d, unit: mm}
  k: {is: size.k(twice)}
  limit: {is: k*steels.strength(steel), unit: kp/mm^2}
  bar: {is: stock.d(twice), unit: mm}
ask:
  twice: {label: Twice, sense: magnitude, part: first}
  k: {label: Factor, sense: magnitude, part: first}
  limit: {label: Limit, sense: magnitude, part: second}
  bar: {label: Bar, sense: magnitude, part: second}
"""


def written(tmp_path, text=SHAFT):
    (tmp_path / "toy.yaml").write_text(text, "utf-8")
    return tmp_path / "toy.yaml"


def test_each_way_of_reading(tmp_path):
    answers = solve(written(tmp_path), steel="alloy", d="17.5mm")["answers"]
    assert [answers[name]["value"] for name in ("k", "limit", "bar")] == pytest.approx([0.65, 58.5, 45])


@pytest.mark.parametrize("way", ["none", "interpolate", "round-down", "round-up"])
def test_against_a_search_row_by_row(way):
    dice = random.Random(way)
    rows = {key: dice.randrange(100) for key in dice.sample(range(40), 12)}
    columns = {"x": {"unit": "in"}, "y": {}}
    cells = [[str(key), str(value)] for key, value in rows.items()]
    table = Table.model_validate({"caption": "T", "columns": columns, "rows": cells, "between_rows": way})
    keys, expected = np.arange(-2, 42, 0.5), []
    for key in keys:
        below = max((row for row in rows if row <= key), default=None)
        above = min((row for row in rows if row >= key), default=None)
        if below is None or above is None or (way == "none" and below != above):
            expected.append(np.nan)
        elif way == "interpolate":
            expected.append(np.interp(key, [below, above], [rows[below], rows[above]]))
        else:
            expected.append(rows[above if way == "round-up" else below])
    found = lookups_of("t", table, {})["t.y"].compute(keys * 25.4 / 1000)
    assert found == pytest.approx(expected, nan_ok=True, abs=1e-6)


def test_the_sheet_has_each_table_where_it_is_needed(tmp_path):
    sheet = run("bank", "show", written(tmp_path), "--solution", "--language", "es").output
    places = [sheet.index(text) for text in ("Size factors", "First.", "Second.", "Strengths", "Stock sizes")]
    assert places == sorted(places)
    assert "0,90 | 0,80 | 0,50" in sheet
    assert "k(2,8 cm) = 0,8 + (2,8 − 2)/(5 − 2)·(0,5 − 0,8) = 0,72" in sheet


def test_follow_through_reads_the_table_with_the_students_own_value(tmp_path):
    course = toy_course(tmp_path, 2, text=SHAFT, entry="{id: toy, given: {steel: mild}}")
    own = {"P1.twice": "35", "P1.k": "0.65", "P1.limit": "26", "P1.bar": "45"}
    marks = course.mark({"s1": own, "s2": own | {"P1.twice": "70", "P1.k": "0.3", "P1.bar": "60"}})
    assert [row["verdict"] for row in marks["s1"].values()] == ["wrong", "carried", "carried", "carried"]
    assert [marks["s2"][item]["verdict"] for item in ("P1.k", "P1.bar")] == ["wrong", "wrong"]


def test_outside_the_table(tmp_path):
    error = run("solve", written(tmp_path), "--set", "d=4cm", status=1).output
    assert 'd = 8\xa0cm is outside the table "size", which runs from 1\xa0cm to 5\xa0cm' in error
    path = written(tmp_path, SHAFT.replace("[14]", "[14, 40]"))
    assert "is outside the table" in run("bank", "check", path, "--variants", 2, status=1).output


@pytest.mark.parametrize(
    ("old", "new", "said"),
    [
        ("{d: {unit: cm}", "{d: {unit: kg}", "the first column of the table is in kg"),
        ("strength(steel), unit: kp/mm^2", "strength(steel), unit: kp", "does not come out in kp"),
        ("[1, 0.90]", "[1, 0,90]", "row 1 has 3 values for 2 columns"),
        ("tables:", "tablas:", 'Did you mean "tables"?'),
        ("mild: mild steel", "mild: [steel]", "given.steel.words.mild"),
        ("size.k(twice)", "size.K(twice)", 'write "size.k(…)"'),
        ("[2, 0.80]", "[1, 0.80]", 'two rows start with "1"'),
        ("[alloy, 90]", "[aloy, 90]", 'add a row that starts with "alloy"'),
        ("[mild, 40]", "[mild, 40 kp]", '"40 kp" is not a number'),
        ("{steel: {}", "{metal: {}", 'must be the name of a given that has "words"'),
        ("    between_rows: interpolate\n", "", "has no row for d = 2.8\xa0cm"),
    ],
)
def test_a_slip_in_a_table(tmp_path, old, new, said):
    (error,) = run("solve", written(tmp_path, SHAFT.replace(old, new)), status=1).output.splitlines()
    assert said in error
