"""Cloze questions, imported and answered as Moodle would."""

import html
import json
import math
import random
import re

import pytest

from grader.lms.moodle.cloze import ClozeOption, Field, field_text, near, whole_weights
from tests.helpers import EXAM, run
from tests.lms import importers
from tests.lms.campus import listed_under
from tests.toy import TOY

BANK = [problem["id"] for problem in json.loads(run("bank", "list", "--json").stdout)]
FORMULA_ONLY = TOY.partition("ask:")[0] + "ask: {a: {label: A, sense: right, symbols: [x], vary: [x]}}"


def export(folder, problems="  - toy", *options, text=TOY, title="Exam", settings="", status=0):
    (folder / "own").mkdir(exist_ok=True)
    (folder / "own" / "toy.yaml").write_text(text, encoding="utf-8")
    head = f"id: exam1\ntitle: {title}\nbanks: [own]\n{settings}\nproblems:\n{problems}\n"
    (folder / "a.yaml").write_text(head, encoding="utf-8")
    said = run("export", "moodle-xml", folder / "a.yaml", "--seed", "test", *options, status=status).output
    return [] if status else importers.moodle_xml(folder / "a-moodle.xml"), said


@pytest.fixture(scope="module")
def toy(tmp_path_factory):
    (question,), said = export(tmp_path_factory.mktemp("toy"), settings="partial_credit: {sign-flipped: 50%}")
    assert "only 1 different" in said and "follow-through" in said and "P1.pair" in said
    names = ["a", "b", "c", "zero", "angle", "x", "y", "ratio", "count"]
    return dict(zip(names, question.fields, strict=True))


@pytest.mark.parametrize(
    ("name", "right", "wrong"),
    [
        ("a", [4, 3.6, 4.4], [3.59, 4.41]),
        ("b", [8, 7.92, 8.08], [7.91, 8.09]),
        ("zero", [0, 0.01, -0.01], [0.011]),
        ("angle", [10, 9.5, 10.5, 370, -350.4], [10.6, 190, -10]),
        ("x", [100, 101], [101.1]),
        ("y", [0.04, 0.14, -0.06], [0.15]),
        ("ratio", ["1/101", "1 / 101"], ["1/100", "1", "0.0099", "-1/101"]),
        ("count", [3], [3.01, 2]),
    ],
)
def test_tolerances_are_those_of_the_sheet(toy, name, right, wrong):
    assert all(toy[name].respond(answer)[0] == 1 for answer in right)
    assert all(toy[name].respond(answer)[0] < 1 for answer in wrong)


def test_named_mistakes_earn_their_credit_and_are_explained(toy):
    assert toy["b"].respond(12) == (0.25, "It is doubled and not tripled.")
    assert toy["a"].respond(-4)[0] == 0.5 and "sign" in toy["a"].respond(-4)[1]
    assert "180°" in toy["angle"].respond(-170)[1]
    assert "upside down" in toy["ratio"].respond("101")[1]
    assert "power of ten" in toy["c"].respond(12000)[1]


def width_of(field):
    """Moodle keeps a numerical answer as PHP prints it, with fourteen figures."""
    answers = [answer for _, answer, _ in field.options]
    if field.kind == "NUMERICAL":
        printed = (f"{float(answer.partition(':')[0]):.14g}" for answer in answers)
        answers = [re.sub(r"^(-?\d)e", r"\1.0e", text).replace("e-0", "e-") for text in printed]
    return max(map(len, answers))


def test_no_box_gives_its_answer_away_by_its_width(toy):
    assert {width_of(field) for field in toy.values()} == {12}


def test_a_shortened_value_accepts_all_that_the_whole_one_does():
    dice = random.Random(4)
    for _ in range(500):
        value = dice.uniform(-1, 1) * 10 ** dice.randint(-9, 9)
        field = importers.cloze_field(1, "NUMERICAL", "=" + near(value, abs(value) / 100))
        shares = (0.9900001, 1.0099999, 0.9899, 1.0101)
        assert [field.respond(value * share)[0] for share in shares] == [1, 1, 0, 0]
        assert width_of(field) <= 12


def test_a_matrix_keeps_its_rows_and_has_its_own_hint(tmp_path):
    (question,), _ = export(tmp_path, "  - newton-step", "--variants", 1)
    row = re.search(r"<td [^>]*><small>(A [^<]*)</small>(<table.*?</table>)", question.text)
    assert "4 × 4" in row[1] and "[[" not in question.text
    assert row[2].count("<tr>") == 4 and len(importers.cloze_fields(row[2])) == 16


def test_components_share_their_items_weight(toy):
    assert [field.weight for field in toy.values()] == [2, 2, 2, 2, 2, 1, 1, 2, 2]


def test_weights_keep_their_proportions():
    dice = random.Random(1)
    for _ in range(200):
        shares = [
            dice.choice([0.25, 0.7, 1, 1.5, 3]) / dice.choice([1, 2, 3, 7, 9])
            for _ in range(dice.randint(1, 20))
        ]
        weights = whole_weights(shares)
        assert sum(weights) < 1100
        assert [w / sum(weights) for w in weights] == pytest.approx(
            [s / sum(shares) for s in shares], abs=0.003
        )


def test_any_feedback_survives_the_field_syntax():
    dice = random.Random(2)
    for _ in range(300):
        text = "".join(dice.choices(["}", "{", "~", "#", "\\", "&", "<b>", "=", "%", "&#1;", "é", ":"], k=5))
        (field,) = importers.cloze_fields(
            field_text(Field("NUMERICAL", [ClozeOption("1:0", 1, text), ClozeOption("2:0", 0)]), 1)
        )
        assert len(field.options) == 2
        assert "<" not in field.respond(1)[1] and html.unescape(field.respond(1)[1]) == text


def test_an_authors_text_stays_text(tmp_path):
    text = TOY.replace("Start from $x$.", '"Not {1:NUMERICAL:=5} nor <script> ]]> from $x$."')
    (question,), _ = export(tmp_path, text=text, title="Sheet 1/2 <b>")
    assert len(question.fields) == 9 and "<script>" not in question.text
    assert "Not {1:NUMERICAL:=5} nor <script> ]]>" in html.unescape(question.text)
    assert question.category == ["Sheet 1/2 ‹b›", "P1 Toy"]


def test_the_key_follows_from_the_printed_numbers(tmp_path):
    text = TOY.replace("x: {one_of: [2]", "x: {one_of: [2, 3, 5, 7, 11]")
    questions, _ = export(tmp_path, "  - toy", "--variants", 4, text=text)
    lengths = [int(re.search(r"=(\d+)\\,\\text\{m\}", question.text)[1]) for question in questions]
    assert len(set(lengths)) == 4
    assert all(
        question.fields[2].respond(6 * x)[0] == 1 for question, x in zip(questions, lengths, strict=True)
    )


def test_a_category_for_each_problem_with_figures_and_solutions(tmp_path):
    problems = EXAM.replace("draw: 10,", "draw: 10, negative: 25%,")
    questions, said = export(tmp_path, problems, "--variants", 2, settings="language: es")
    assert [question.category[1][:2] for question in questions] == ["P1", "P1", "P2", "P2", "P3", "P3"]
    assert all(image.startswith(b"\x89PNG") for image in questions[0].images) and questions[0].images
    assert all("Resolución" in question.solution for question in questions)
    assert "P2 2, P3 1" in said
    theory = questions[-1]
    letters = re.findall(r"<strong>([a-z, ]+)\) </strong>", theory.solution)
    assert all(field.respond(right)[0] == 1 for field, right in zip(theory.fields, letters, strict=True))
    assert -0.25 in [credit for field in theory.fields for credit, _, _ in field.options]
    assert "nunca baja de cero" not in theory.text and "25 %" in theory.text


def test_a_design_and_what_follows_from_it_are_not_marked(tmp_path):
    (question,), said = export(tmp_path, "  - epicyclic-train-design", "--variants", 1)
    assert listed_under(said, "cannot mark designs") == ["P1.teeth"]
    assert "P1.planet_speed" in listed_under(said, "depend on the student's design")
    assert question.text.count("Not marked here") == 3


def test_several_choices_need_every_right_letter_and_no_other(tmp_path):
    pool = (
        "format: 1\nid: toy\ntopic: tests\ntitle: Toy\ntext: Choose.\nquestions:\n"
        "  even: {topic: sums, text: Even, right: [two, four], wrong: [one, five], why: They halve.}\n"
    )
    (question,), _ = export(tmp_path, "  - toy", "--variants", 1, text=pool)
    letter = dict(zip(re.findall(r"<li>(\w+)</li>", question.text), "abcd", strict=True))
    ticks = [["two", "four"], ["two"], ["two", "four", "one"]]
    assert [question.fields[0].respond([letter[word] for word in own])[0] for own in ticks] == [1, 0.5, 0]


def test_an_assignment_of_formulas_is_refused(tmp_path):
    assert "can mark none" in export(tmp_path, text=FORMULA_ONLY, status=1)[1]


@pytest.mark.parametrize("problem", BANK)
def test_every_problem_of_the_bank_imports(tmp_path, problem):
    questions, said = export(tmp_path, f"  - toy\n  - {problem}", "--variants", 1)
    assert len(questions) == 2 or "was left out" in said
    for question in questions:
        assert ("Not marked here" in question.text) <= ("Moodle cannot mark" in said)
        for text in (question.text, question.solution):
            assert not re.search(r"<(svg|math|style|script)|[\U00010000-\U0010ffff]", text)
            formulas = re.findall(r"\\\((.*?)\\\)", text)
            assert len(formulas) == text.count(r"\(") == text.count(r"\)")
            assert all(tex.count("{") == tex.count("}") and "<" not in tex for tex in formulas)
        assert len({width_of(field) for field in question.fields if "MULTI" not in field.kind}) <= 1
        for field in question.fields:
            credit, answer, _ = max(field.options, key=lambda option: option[0])
            assert field.kind != "NUMERICAL" or math.isfinite(float(answer.partition(":")[0]))
            assert field.respond(answer.partition(":")[0])[0] == pytest.approx(credit)
