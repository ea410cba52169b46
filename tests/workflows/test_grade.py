import json
import zipfile

import openpyxl
import pytest

from tests.helpers import Course, write_csv
from tests.toy import paper, toy_course


@pytest.fixture
def toy(tmp_path):
    return toy_course(tmp_path)


def test_long_wide_and_json_give_the_same_marks(tmp_path):
    course = Course(tmp_path, 6)
    keys, inbox = course.keys(), tmp_path / "in"
    course.hand_in({"s1": keys["s1"]}, "in/long.csv")
    write_csv(
        inbox / "wide.csv",
        [("student_id", *keys["s2"]), *((who, *keys[who].values()) for who in ("s2", "s3"))],
    )
    (inbox / "one.json").write_text(json.dumps({"student_id": "s4", "answers": keys["s4"]}))
    with zipfile.ZipFile(inbox / "more.zip", "w") as archive:
        archive.writestr("deep/list.json", json.dumps([{"student_id": "s5", "answers": keys["s5"]}]))
    output = course.grade(inbox).output
    assert course.grades() == {**{f"s{n}": ("graded", 10) for n in range(1, 6)}, "s6": ("missing", 0)}
    assert "5 graded, 0 to review, 1 missing" in output
    assert list(course.report("grades")[0].items())[4:] == [
        ("max_score", "10"),
        ("P1", "7"),
        ("P2", "2"),
        ("P3", "1"),
    ]
    sheet = openpyxl.load_workbook(course.out / "reports" / "report.xlsx").worksheets[0]
    assert [cell.value for cell in sheet[2]][:5] == ["s1", "Placeholder 1", "graded", 10, 10]


def test_the_columns_are_those_of_the_contract(toy):
    toy.grade()
    headers = {
        "instructor/givens.csv": "student_id,problem,name,value,unit,si",
        "instructor/key.csv": "student_id,item,kind,value,unit,si,points",
        "reports/grades.csv": "student_id,name,status,score,max_score,P1",
        "reports/items.csv": "student_id,item,typed,read_as,expected,unit,verdict,reason,points,max_points",
        "reports/review.csv": "student_id,file,item,reason,detail",
        "reports/changes.csv": "student_id,item,before,after",
    }
    assert {name: (toy.out / name).read_text("utf-8").splitlines()[0] for name in headers} == headers


@pytest.mark.parametrize("language", ["en", "es"])
def test_the_blank_files_can_be_filled_in_and_handed_back(tmp_path, language):
    course = Course(tmp_path, 3, language=language, formats="csv,json,xlsx")
    keys, students = course.keys(), course.out / "students"
    separator = ";" if language == "es" else ","
    lines = [
        line.split(separator) for line in (students / "s1/answers.csv").read_text("utf-8-sig").splitlines()
    ]
    filled = [lines[0], *([*line[:2], keys["s1"][line[1]], *line[3:]] for line in lines[1:])]
    write_csv(students / "s1/answers.csv", filled, delimiter=separator, encoding="utf-8-sig")
    content = json.loads((students / "s2/answers.json").read_text("utf-8"))
    (students / "s2/answers.json").write_text(json.dumps(content | {"answers": keys["s2"]}))
    book = openpyxl.load_workbook(students / "s3/answers.xlsx")
    for row in book.active.iter_rows(min_row=2):
        row[2].value = keys["s3"][row[1].value]
    book.save(students / "s3/answers.xlsx")
    course.grade(students)
    assert course.grades() == dict.fromkeys(course.ids, ("graded", 10))


def test_one_bad_file_never_stops_the_class(tmp_path):
    course = toy_course(tmp_path, 5)
    course.hand_in(
        {"s1": paper(), "ghost": paper(), "s2": paper() | {"P1.aa": "4", "P1.c": "12 or 13"}}, "in/all.csv"
    )
    (tmp_path / "in" / "s3.csv").write_bytes(b"\x00\x01\x02 junk \xff")
    (tmp_path / "in" / "broken.json").write_text('{"student_id": "s5", "answers": {')
    write_csv(tmp_path / "in" / "s4.csv", [("item", "answer"), ("P1.a", "4")])
    course.grade(tmp_path / "in")
    statuses = {"s1": ("graded", 8), "s2": ("review", 7), "s3": ("review", 0), "s4": ("review", 0)}
    assert course.grades().items() >= statuses.items()
    review = course.report("review")
    assert {(row["student_id"], row["item"]) for row in review} >= {
        ("ghost", ""),
        ("s2", "P1.aa"),
        ("s2", "P1.c"),
    }
    assert {row["file"] for row in review} >= {"in/all.csv#ghost", "in/s3.csv", "in/broken.json", "in/s4.csv"}
    assert all(row["reason"] and row["detail"] for row in review)

    course.override(
        "s5,,,,,in/all.csv#ghost",
        "s2,P1.aa,,a stray row",
        "s2,P1.c,,,12",
        ",,,,,s3.csv,yes",
        "s3,P1.a,1,on paper",
        ",,,,,broken.json",
        "s4,,,,,s4.csv",
    )
    for _ in range(2):
        course.grade()
        assert course.reviews() == []
        assert [score for _, score in course.grades().values()] == [8, 8, 1, 1, 8]


def test_what_was_received_is_kept(toy):
    first = toy.hand_in({"s1": paper()}, "first.csv")
    toy.grade(first)
    first.unlink()
    toy.grade(toy.hand_in({"s2": paper(a="9")}, "late.csv"))
    assert toy.grades() == {"s1": ("graded", 8), "s2": ("graded", 7), "s3": ("missing", 0)}
    assert {row["student_id"] for row in toy.report("changes")} == {"s2"}
    toy.grade(toy.hand_in({"s2": paper()}, "late.csv"))
    assert toy.grades()["s2"] == ("graded", 8)
    assert toy.report("changes") == [{"student_id": "s2", "item": "P1.a", "before": "0", "after": "1"}]
    toy.grade()
    assert toy.report("changes") == []


def test_a_path_used_again_for_someone_else_loses_nobody(toy):
    toy.grade(toy.hand_in({"s1": paper()}))
    toy.grade(toy.hand_in({"s2": paper()}))
    assert toy.grades() == {"s1": ("graded", 8), "s2": ("graded", 8), "s3": ("missing", 0)}


def test_grading_the_folder_above_does_not_hand_in_the_key(toy, tmp_path):
    toy.grade(tmp_path)
    assert {status for status, _ in toy.grades().values()} == {"missing"}


def test_nobody_can_replace_a_classmates_work(toy, tmp_path):
    toy.grade(toy.hand_in({"s1": paper()}, "own.csv"))
    (tmp_path / "copy.json").write_text(json.dumps({"student_id": "s1", "answers": paper()}))
    toy.grade(tmp_path / "copy.json")
    assert toy.grades()["s1"] == ("graded", 8)
    toy.grade(toy.hand_in({"s1": paper(a="1", b="1")}, "forged.csv"))
    assert toy.grades()["s1"] == ("review", 8)
    assert [reason for *_, reason in toy.reviews()] == ["several-submissions"] * 2
    toy.override("s1,,,,,forged.csv")
    toy.grade()
    assert toy.grades()["s1"] == ("graded", 6)
    toy.grade(toy.hand_in({"s1": paper(c="1")}, "third.csv"))
    assert toy.grades()["s1"] == ("review", 6)


def test_two_files_that_arrive_together_are_marked_where_they_agree(toy):
    toy.grade(toy.hand_in({"s1": paper(a="9")}, "x.csv"), toy.hand_in({"s1": paper()}, "y.csv"))
    assert toy.grades()["s1"] == ("review", 7)
    assert toy.items()["s1"]["P1.a"]["reason"] == "conflicting-answers"


def test_a_file_for_another_assignment_is_noticed(toy, tmp_path):
    (tmp_path / "old.json").write_text(
        json.dumps({"student_id": "s1", "assignment": "exam0", "answers": paper()})
    )
    toy.grade(tmp_path / "old.json")
    assert toy.reviews() == [("s1", "", "other-assignment")]
    assert toy.grades()["s1"] == ("review", 0)


def test_overrides_change_a_mark_or_void_an_item(toy):
    toy.mark({"s1": paper(a="9"), "s2": paper(count="?")})
    text = "student_id;item;points;note;void\r\ns1;p1.A;0,5;Bien planteado;\r\n*;P1.count;;;sí\r\n*;P1.zero;100%;;\r\n"
    (toy.out / "instructor" / "overrides.csv").write_bytes(text.encode("cp1252"))
    toy.grade(feedback="html")
    assert toy.grades() == {"s1": ("graded", 6.5), "s2": ("graded", 7), "s3": ("missing", 0)}
    assert {row["max_score"] for row in toy.report("grades")} == {"7"}
    assert toy.items()["s1"]["P1.a"]["verdict"] == "overridden"
    assert "Bien planteado" in (toy.out / "reports" / "feedback" / "s1.html").read_text("utf-8")


@pytest.mark.parametrize(
    "line",
    [
        "s1,P1.a,2",
        "s1,P1.a,-1",
        "s1,P1.a,many",
        "s1,P1.nope,1",
        "s9,P1.a,1",
        "s1,,1",
        "s1,P1.a",
        "s1,,,,,nope.csv",
        "s1,P1.a,,,,,maybe",
    ],
)
def test_a_bad_override_is_reported_and_not_applied(toy, line):
    toy.override(line)
    toy.mark({"s1": paper(a="9")})
    (row,) = toy.report("review")
    assert row["reason"] == "bad-override"
    assert row["detail"].startswith("Row 2 was not applied")
    assert toy.grades()["s1"][1] == 7


def test_a_missing_path_or_record_is_bad_input(toy, tmp_path):
    assert "no such file" in toy.grade(tmp_path / "nope", status=1).output
    toy.out = tmp_path
    assert "nothing was issued here" in toy.grade(status=1).output


def test_the_unit_column_counts_only_when_the_student_changed_it(toy, tmp_path):
    lines = [
        ("P1.a", "400 cm", "m"),
        ("P1.b", "800", "cm"),
        ("P1.c", "12 m", "cm"),
        ("P1.zero", "0", "banana"),
    ]
    toy.grade(
        write_csv(
            tmp_path / "units.csv",
            [("student_id", "item", "answer", "unit"), *(("s1", *line) for line in lines)],
        )
    )
    assert [toy.items()["s1"][line[0]]["verdict"] for line in lines] == [
        "correct",
        "correct",
        "unreadable",
        "unreadable",
    ]


@pytest.mark.parametrize(
    ("row", "first"), [("s1,,,,,answers.csv", ("graded", 7)), (",,,,,answers.csv,yes", ("missing", 0))]
)
def test_a_decision_on_a_file_does_not_pass_to_another_saved_over_it(toy, row, first):
    toy.override(row)
    toy.mark({"nobody": paper(a="9")})
    toy.mark({"s2": paper()})
    assert toy.grades() == {"s1": first, "s2": ("graded", 8), "s3": ("missing", 0)}
    assert toy.reviews() == []


def test_the_earlier_of_two_submissions_can_be_chosen(toy):
    toy.grade(toy.hand_in({"s1": paper()}, "first.csv"))
    toy.grade(toy.hand_in({"s1": paper(a="9")}, "second.csv"))
    toy.override("s1,,,,,first.csv")
    for _ in range(2):
        toy.grade()
        assert toy.grades()["s1"] == ("graded", 8)


def test_an_override_is_questioned_when_its_answer_changes(toy):
    toy.override("s1,P1.ratio,,,0.5")
    toy.mark({"s1": paper(ratio="0.5 or so")})
    assert toy.grades()["s1"] == ("graded", 7)
    for _ in range(2):
        toy.mark({"s1": paper()})
        assert toy.reviews() == [("s1", "P1.ratio", "changed-since-override")]
    toy.override("s1,P1.ratio,,Too late,0.5")
    toy.grade()
    assert toy.grades()["s1"] == ("graded", 7)


def test_points_for_everyone_reach_a_student_whose_reading_was_settled(toy):
    toy.override("s1,P1.ratio,,,0.5", "*,P1.ratio,100%")
    toy.mark({"s1": paper(ratio="0.5 or so")})
    assert toy.grades()["s1"] == ("graded", 8)


def test_a_blank_file_does_not_hide_replaced_work(toy):
    toy.grade(toy.hand_in({"s1": dict.fromkeys(paper(), "")}, "blank.csv"), toy.hand_in({"s1": paper()}))
    toy.mark({"s2": paper()})
    assert toy.grades()["s1"] == ("graded", 8)


def test_withdrawing_one_student_never_withdraws_a_class(toy):
    toy.override("s2,,,,,answers.csv,yes")
    toy.mark(dict.fromkeys(toy.ids, paper()))
    assert list(toy.grades().values()) == [("graded", 8), ("review", 8), ("graded", 8)]
    toy.override("s2,,,,,answers.csv#s2,yes")
    toy.grade()
    assert list(toy.grades().values()) == [("graded", 8), ("missing", 0), ("graded", 8)]


def test_an_answer_with_no_item_can_be_settled(toy):
    toy.mark({"s1": paper() | {"": "42"}})
    assert toy.reviews() == [("s1", "?", "unknown-item")]
    toy.override("s1,?,,A stray number")
    toy.grade()
    assert toy.grades()["s1"] == ("graded", 8)


def test_a_drawn_question_is_voided_by_its_name_and_not_its_place(tmp_path):
    course = Course(tmp_path, 12, "  - {id: theory, draw: 3}", formats="html")
    course.override("*,P1.q1,,,,,yes", "*,P1 (skew-shafts),,,,,yes")
    items = course.mark(course.keys())
    assert course.reviews() == [("*", "", "bad-override")]
    for who in course.ids:
        questions = (
            (course.out / "students" / who / "sheet.html")
            .read_text("utf-8")
            .split('<div class="question')[1:]
        )
        assert [row["reason"] == "void" for row in items[who].values()] == [
            "A worm and its wheel" in text for text in questions
        ]
    assert {row["max_score"] for row in course.report("grades")} == {"2", "3"}
