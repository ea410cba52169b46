"""An answer that is not right, and whose reading rests on a guess, goes to a person."""

import pytest

from grader.answers.read import Typed
from grader.bank.catalogue import find_problem
from grader.bank.draw import draw_variants
from grader.bank.load import load_problem
from grader.marking.mark import mark_problem
from grader.marking.marks import Policy, Script
from grader.notation.typed.reading import Habit
from tests.files.sending import workbook
from tests.helpers import Course, run
from tests.toy import TOY, paper, toy_course

# The keys are a = 4 m, b = 8 m, c = 12 m, angle = 10° and pair = (100, 0.04) m.
CASES = [
    ("b", "2.- 8", "correct", ""),
    ("b", "2(4)", "correct", ""),
    ("b", "(8)", "correct", ""),
    ("b", "2.- 9", "unreadable", "assumed"),
    ("b", "2.-8", "correct", ""),
    ("b", "8(1.5)", "unreadable", "assumed"),
    ("b", "b^2 = 64", "unreadable", "assumed"),
    ("b", "b_cm = 800", "unreadable", "assumed"),
    ("pair", "2 (100; 0.04)", "unreadable", "assumed"),
    ("c", "- 12", "unreadable", "ambiguous"),
    ("b", "3π", "wrong", ""),
    ("b", "b = 9,3 metros (2 c.s.).", "wrong", ""),
    ("b", "(9)", "wrong", ""),
    ("b", "8000", "unreadable", "decimal-point-lost"),
    ("b", "8012", "unreadable", "decimal-point-lost"),
    ("b", "80123", "unreadable", "decimal-point-lost"),
    ("b", "8.012.345", "unreadable", "decimal-point-lost"),
    ("angle", "10125", "unreadable", "decimal-point-lost"),
    ("pair", "(100125; 0.04)", "unreadable", "decimal-point-lost"),
    ("pair", "(100125; 40)", "unreadable", "decimal-point-lost"),
    ("b", "8000 m", "mistake", "power-of-ten"),
    ("b", "8012.5", "mistake", "power-of-ten"),
    ("b", "8e3", "mistake", "power-of-ten"),
    ("b", "800", "mistake", "power-of-ten"),
    ("pair", "(100125.5; 40.1)", "mistake", "power-of-ten"),
    ("b", "9000", "wrong", ""),
]


@pytest.fixture(scope="module")
def course(tmp_path_factory):
    course = toy_course(tmp_path_factory.mktemp("guesses"), len(CASES))
    course.mark({who: paper(**{case[0]: case[1]}) for who, case in zip(course.ids, CASES, strict=True)})
    return course


@pytest.mark.parametrize("case", CASES, ids=lambda case: ascii(case[1]))
def test_verdict(course, case):
    (name, _, verdict, reason), who = case, course.ids[CASES.index(case)]
    row = course.items()[who][f"P1.{name}"]
    assert (row["verdict"], row["reason"]) == (verdict, reason)
    assert ((who, f"P1.{name}", reason) in course.reviews()) == (verdict == "unreadable")


def test_the_review_says_what_was_assumed_and_a_decision_settles_it(tmp_path):
    course = toy_course(tmp_path, 3)
    course.mark({"s1": paper(b="2.- 9"), "s2": paper(b="8000"), "s3": paper(b="8000")})
    assert '"2.-" was taken as the mark of a list' in course.report("review")[0]["detail"]
    assert "Read as 8000, P1 scores 7. Read as 8, P1 scores 8." in course.report("review")[1]["detail"]
    course.override("s1,P1.b,,,2.- 9", "s2,P1.b,,,8", "s3,P1.b,,,8000")
    course.grade()
    assert course.grades() == {"s1": ("graded", 7), "s2": ("graded", 8), "s3": ("graded", 7)}


def test_a_point_lost_from_an_answer_that_follows_through(tmp_path):
    row = toy_course(tmp_path, 1).mark({"s1": paper(a="7", b="14000")})["s1"]["P1.b"]
    assert row["reason"] == "decimal-point-lost"


def test_a_students_own_decimal_mark_is_doubted_only_if_that_makes_the_answer_right(tmp_path):
    answers = {
        "s1": paper(a="9,125", b="18250", c="12,0", pair=""),
        "s2": paper(a="9,125", b="18250", c="12", pair=""),
    }
    items = toy_course(tmp_path, 2, language="es").mark(answers)
    assert [items[who]["P1.a"]["verdict"] for who in answers] == ["wrong", "unreadable"]


def test_an_accountants_negative_and_a_number_cell(tmp_path):
    """The key of student 1001 is -870.27 rpm."""
    course = Course(tmp_path, ["1001", "1002"], "  - simple-train")
    course.assignment.write_text("id: hw1\ntitle: Homework 1\nproblems: [simple-train]\n")
    course.out, item = tmp_path / "hw1", "P1.second_speed"
    course.generate("--seed", "s", "--formats", "csv")
    number = round(1000 * float(course.keys()["1002"][item]))
    cell = tmp_path / "1002.xlsx"
    cell.write_bytes(workbook([("student_id", "item", "answer"), ("1002", item, number)]))
    course.grade(course.hand_in({"1001": {item: "(870.27)"}}), cell)
    assert course.reviews() == [("1001", item, "ambiguous"), ("1002", item, "decimal-point-lost")]


@pytest.mark.parametrize(("text", "verdict"), [("2.- 9", "wrong"), ("8000", "mistake"), ("- 8", "mistake")])
def test_a_self_check_is_told_nothing_by_the_guard(tmp_path, text, verdict):
    (tmp_path / "toy.yaml").write_text(TOY, encoding="utf-8")
    problem = load_problem(find_problem("toy", [tmp_path]))
    script = Script(draw_variants(problem, [b"1"]).variants[0], {"b": Typed(text)}, Habit())
    (marks,) = mark_problem(problem, [script], Policy(), doubting=False)
    assert (marks["b"].outcome.verdict, marks["b"].outcome.other_readings) == (verdict, ())


def test_the_student_is_told_of_an_assumption_before_handing_in(tmp_path):
    course = toy_course(tmp_path, 1)
    blank = next((course.out / "students").rglob("answers.csv"))
    said = run("check", course.hand_in({"s1": paper(b="2.- 8")}), "--blank", blank, status=None).output
    assert '8 m "2.-" was taken as the mark of a list, and left out.' in said
