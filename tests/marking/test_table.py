"""The marking table, on a problem whose keys are known by heart."""

import random
import shutil

import numpy as np
import pytest

from tests.helpers import Course, numbers, vector
from tests.toy import TOY, paper, toy_course

CASES = [
    ("a", "4.4", "correct", ""),
    ("a", "3.6", "correct", ""),
    ("a", "4.44", "wrong", ""),
    ("a", "3.599", "wrong", ""),
    ("a", "400 cm", "correct", ""),
    ("a", "4 m a la izquierda", "mistake", "sign-flipped"),
    ("a", "4 kg", "unreadable", None),
    ("a", "", "blank", ""),
    ("b", "8,08", "correct", ""),
    ("b", "7.92", "correct", ""),
    ("b", "8.0801", "wrong", ""),
    ("b", "sqrt(64)", "correct", ""),
    ("b", "800", "mistake", "power-of-ten"),
    ("b", "2", "mistake", "ratio-inverted"),
    ("b", "12", "mistake", "tripled"),
    ("zero", "0", "correct", ""),
    ("zero", "-0.01", "correct", ""),
    ("zero", "0.011", "wrong", ""),
    ("angle", "-350", "correct", ""),
    ("angle", "730.5", "correct", ""),
    ("angle", "9.49", "wrong", ""),
    ("angle", "pi/18 rad", "correct", ""),
    ("angle", "190", "mistake", "opposite-direction"),
    ("angle", "350", "mistake", "measured-other-way"),
    ("angle", "0.1745", "mistake", "degrees-as-radians"),
    ("pair", "(101, 0.14)", "correct", ""),
    ("pair", "(99, -0.06)", "correct", ""),
    ("pair", "(100, 0.15)", "wrong", ""),
    ("pair", "(101.1, 0.04)", "wrong", ""),
    ("pair", "(0.04, 100)", "mistake", "components-swapped"),
    ("pair", "(60, 80)", "mistake", "wrong-direction"),
    ("pair", "(1, 2, 3)", "unreadable", None),
    ("ratio", "2/202", "correct", ""),
    ("ratio", "1/100", "mistake", "rounded-too-early"),
    ("ratio", "1/102", "wrong", ""),
    ("ratio", "101", "mistake", "ratio-inverted"),
    ("count", "3,0", "correct", ""),
    ("count", "3.01", "wrong", ""),
]


@pytest.fixture(scope="module")
def marked(tmp_path_factory):
    course = toy_course(tmp_path_factory.mktemp("table"), len(CASES))
    return course.mark(
        {who: paper(**{case[0]: case[1]}) for who, case in zip(course.ids, CASES, strict=True)}
    )


@pytest.mark.parametrize("case", CASES, ids=str)
def test_one_answer_changes_only_its_own_item(marked, case):
    name, _, verdict, reason = case
    items = dict(marked[f"s{CASES.index(case) + 1}"])
    row = items.pop(f"P1.{name}")
    assert row["verdict"] == verdict
    assert reason is None or row["reason"] == reason
    assert float(row["points"]) == (1 if verdict == "correct" else 0.25 if reason == "tripled" else 0)
    assert {other["verdict"] for other in items.values()} == {"correct"}


def outcomes(items, *names):
    return [(items[f"P1.{n}"]["verdict"], float(items[f"P1.{n}"]["points"])) for n in names]


def test_follow_through_and_its_guards(tmp_path):
    course = toy_course(tmp_path, 8, "follow_through: 50%\npartial_credit: {tripled: 75%}")
    items = course.mark(
        {
            "s1": paper(a="7", b="14", c="21", pair="(175; 0.07)"),
            "s2": paper(a="7", b="8", c="15"),
            "s3": paper(a="4.3", b="8.6", c="12.9"),
            "s4": paper(a="0", b="0", c="0"),
            "s5": paper(b="-5", c="-1"),
            "s6": paper(b="150", c="154"),
            "s7": paper(a="1e-30", b="0", c="0"),
            "s8": paper(a="7", b="21", c="28"),
        }
    )
    wrong, half = ("wrong", 0), ("carried", 0.5)
    assert outcomes(items["s1"], "a", "b", "c", "pair") == [wrong, half, half, wrong]
    assert items["s1"]["P1.b"]["reason"] == "P1.a"
    assert outcomes(items["s2"], "b", "c") == [("correct", 1), half]
    assert outcomes(items["s3"], "a", "b", "c") == [("correct", 1), ("carried", 1), ("carried", 1)]
    for who in ("s4", "s5", "s6", "s7"):
        assert outcomes(items[who], "b", "c") == [wrong, wrong]
        assert items[who]["P1.c"]["reason"] == "not-carried"
    assert outcomes(items["s8"], "b", "c") == [("mistake", 0.375), half]


def test_carried_marks_with_nothing_correct_need_no_person(tmp_path):
    course = toy_course(tmp_path, 1)
    course.mark({"s1": {"P1.a": "7", "P1.b": "14"}})
    assert course.grades() == {"s1": ("graded", 1)}


@pytest.mark.parametrize(
    ("language", "evidence", "typed", "verdict"),
    [
        ("es", "4,0", "8,000", "correct"),
        ("es", "4,0", "8.000", "unreadable"),
        ("es", "4.0", "8,000", "correct"),
        ("en", "4.0", "8.000", "correct"),
        ("en", "4.0", "8,000", "unreadable"),  # read as 8000, but 8.000 would pass
        ("en", "4.0", "5,123", "wrong"),  # read as 5123, and 5.123 fails too
        ("en", "4", "8,000", "unreadable"),
        ("en", "4", "8.000", "correct"),
    ],
)
def test_the_reading_that_scores_is_never_picked(tmp_path, language, evidence, typed, verdict):
    course = toy_course(tmp_path, 1, language=language)
    row = course.mark({"s1": {"P1.a": evidence, "P1.b": typed}})["s1"]["P1.b"]
    assert row["verdict"] == verdict
    if verdict == "unreadable":
        (review,) = course.report("review")
        assert float(row["points"]) == 0
        score = "P1 scores" if language == "en" else "P1 puntúa"
        assert f"8, {score} 2." in review["detail"]
        assert f"8000, {score} 1." in review["detail"]


def test_a_formula_that_holds_only_by_coincidence_goes_to_a_person(tmp_path):
    course = Course(tmp_path, 4, "  - {id: water-pump, parts: [closure], given: {guide_x: 4, force_y: -100}}")
    typed = ["x_A/cos(theta)", "4/cos θ", "x_A^2/(4*cos(theta))", "x_A*cos(theta)"]
    items = course.mark(
        {who: {"P1.slide_distance_of_theta": text} for who, text in zip(course.ids, typed, strict=True)}
    )
    verdicts = [items[who]["P1.slide_distance_of_theta"]["verdict"] for who in course.ids]
    assert verdicts == ["correct", "correct", "unreadable", "mistake"]


def test_numbers_may_be_put_into_some_entries_and_not_others(tmp_path):
    text = TOY.replace("ask:\n", "ask:\n  arm: {label: R, symbols: [x, turn], vary: [turn]}\n")
    text = text.replace(
        "steps:\n",
        'steps:\n  arm: {is: "x^2*[cos(turn), sin(turn)]", unit: m^2, same_as: "polar(x*x, turn)"}\n',
    )
    typed = ["(4 cos(turn); x^2 sin(turn))", "(x*x*cos(turn); 2^2*sin(turn))", "(2x cos(turn); 4 sin(turn))"]
    course = toy_course(tmp_path, 3, text=text)
    items = course.mark({who: {"P1.arm": answer} for who, answer in zip(course.ids, typed, strict=True)})
    assert [items[who]["P1.arm"]["verdict"] for who in course.ids] == ["correct", "correct", "unreadable"]


def test_nobodys_marks_depend_on_who_else_handed_in(tmp_path):
    dice, course = (
        random.Random(3),
        Course(tmp_path, 12, "  - water-pump", "partial_credit: {sign-flipped: 50%}"),
    )
    answers = {}
    for who, keys in course.keys("si").items():
        answers[who], factor = {}, 1
        for item in filter(keys.get, keys):
            factor *= dice.choice([1, 1, 1, 1, 1.009, -1, 2])
            value = np.array(numbers(course.keys()[who][item])) * factor
            answers[who][item] = (
                "" if dice.random() < 0.2 else vector(value) if value.ndim else f"{value:.10f}"
            )
    shutil.copytree(course.out, tmp_path / "fresh")
    together = course.mark(answers)
    assert len({row["verdict"] for own in together.values() for row in own.values()}) == 5
    for who in course.ids[:6]:
        course.out = shutil.copytree(tmp_path / "fresh", tmp_path / who)
        assert course.mark({who: answers[who]}) == {who: together[who]}


def test_repeating_a_huge_value_is_not_following_through(tmp_path):
    items = toy_course(tmp_path, 2).mark(
        {"s1": paper(a="3000", b="", c="3000"), "s2": paper(a="3000", b="6000", c="9000")}
    )
    assert outcomes(items["s1"], "c") == [("wrong", 0)]
    assert outcomes(items["s2"], "b", "c") == [("carried", 1), ("carried", 1)]
