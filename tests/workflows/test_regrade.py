import shutil

import yaml

from tests.helpers import ROOT, Course, run
from tests.toy import TOY, paper, toy_course
from tests.worked import DATA

MISKEYED = TOY.replace("{is: b + a, unit: m, same_as: 6*x}", "{is: b - a, unit: m, same_as: 2*x}")


def test_only_the_flag_brings_a_correction_in_and_then_it_stays(tmp_path):
    course = toy_course(tmp_path, 2, text=MISKEYED)
    givens = course.givens()
    course.mark({"s1": paper(), "s2": paper(c="4")})
    (tmp_path / "own" / "toy.yaml").write_text(TOY.replace("one_of: [2]", "one_of: [5]"))
    course.grade()
    assert course.grades() == {"s1": ("graded", 7), "s2": ("graded", 8)}
    course.grade("--corrected", "toy")
    assert [list(row.values()) for row in course.report("changes")] == [
        ["s1", "P1.c", "0", "1"],
        ["s2", "P1.c", "1", "0"],
    ]
    (tmp_path / "own" / "toy.yaml").unlink()
    course.grade()
    assert course.grades() == {"s1": ("graded", 8), "s2": ("graded", 7)}
    assert (course.givens(), course.keys()["s1"]["P1.c"]) == (givens, "12")


def test_a_tolerance_is_corrected_in_the_assignment(tmp_path):
    course = toy_course(tmp_path, 1)
    course.mark({"s1": paper(c="12.5")})
    course.assignment.write_text(course.assignment.read_text() + "tolerance: 5%\n")
    course.grade("--corrected", course.assignment)
    assert course.grades()["s1"] == ("graded", 8)
    course.generate("--formats", "csv")


def test_a_correction_cannot_change_what_the_sheets_asked(tmp_path):
    course = toy_course(tmp_path, 1)
    record = (course.out / "instructor" / "record.json").read_bytes()
    edits = {
        "asks other items": ("  count: {label: N, kind: integer}\n", ""),
        "units": ("b + a, unit: m", "b + a, unit: cm"),
        "disagree": ("is: b + a", "is: b - a"),
    }
    for message, (old, new) in edits.items():
        (tmp_path / "fixed.yaml").write_text(TOY.replace(old, new))
        assert message in course.grade("--corrected", tmp_path / "fixed.yaml", status=1).output
    assert (course.out / "instructor" / "record.json").read_bytes() == record


def test_a_theory_key_follows_each_students_own_letters(tmp_path):
    course = Course(tmp_path, 8, "  - theory", formats="html")
    theory = yaml.safe_load((ROOT / "problem_bank" / "exam" / "theory.yaml").read_text("utf-8"))
    question = theory["questions"]["skew-shafts"]
    question["right"], question["wrong"][1] = question["wrong"][1], question["right"]
    (tmp_path / "theory.yaml").write_text(yaml.safe_dump(theory, sort_keys=False))
    course.grade("--corrected", tmp_path / "theory.yaml")
    for who, keys in course.keys().items():
        options = (
            (course.out / "students" / who / "sheet.html")
            .read_text("utf-8")
            .split("<ol>")[5]
            .split("<li>")[1:]
        )
        assert options["abcd".index(keys["P1.q5"])].startswith("Two external spur gears.")


def test_a_correction_cannot_reorder_options(tmp_path):
    text = TOY.replace("count: {label: N, kind: integer}", "count: {label: N, options: [One, Two, Three]}")
    course = toy_course(tmp_path, 1, text=text)
    (tmp_path / "fixed.yaml").write_text(text.replace("One, Two, Three", "Three, Two, One"))
    assert "options are not those" in course.grade("--corrected", tmp_path / "fixed.yaml", status=1).output


def test_a_released_record_whose_key_is_out_by_two_pi_still_grades_but_says_so(tmp_path):
    (tmp_path / "instructor").mkdir()
    shutil.copy(DATA / "unit-faults" / "spring-record.json", tmp_path / "instructor" / "record.json")
    assert run("grade", tmp_path).output.count("The key of P1 may be wrong") == 1
