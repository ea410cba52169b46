import pytest

from tests.helpers import Course, rows, run, write_csv
from tests.toy import paper, toy_course
from tests.web.served import Site, links

LATE = "due: 2099-03-02 12:00\ntimezone: UTC\nlate: {per_day: 25%}"


def rename(course, *words, status=0):
    return run("rename", course.out, *words, status=status).output


def roster(course, *people):
    write_csv(course.roster, [("student_id", "name"), *people])


@pytest.mark.parametrize(("old", "new"), [("1001", "1010"), ("429", "0429"), ("a1", "A1"), ("x/y", "Ł02")])
def test_generate_notices_a_corrected_id_and_rename_keeps_the_numbers(tmp_path, old, new):
    course = Course(tmp_path, [old, "2002"], "  - simple-train", formats="csv,html")
    keys = course.keys()
    course.mark(keys)
    before = course.grades()
    roster(course, (new, "Placeholder 1"), ("2002", "Placeholder 2"))
    assert f'grader rename "{course.out}" "{old}" "{new}"' in course.generate(status=1).output
    for _ in range(2):
        rename(course, old, new)
        assert course.grades() == {new: before[old], "2002": before["2002"]}
        assert course.report("changes") == course.report("similarity") == []
    assert "0 new, 2 unchanged" in course.generate("--formats", "csv").output
    assert course.keys() == {new: keys[old], "2002": keys["2002"]}
    assert sorted(path.name for path in (course.out / "students").iterdir()) == sorted([new, "2002"])
    assert {row["student_id"] for row in rows(course.out / "students" / new / "answers.csv")} == {new}
    assert new in (course.out / "students" / new / "sheet.html").read_text("utf-8")


def test_work_links_drafts_and_decisions_follow(tmp_path):
    course = toy_course(tmp_path, 2, LATE)
    site = Site(course)
    site.press("s1", "hand-in", paper(count="three or so"))
    site.press("s1", "check", paper(count="three or so", zero="0.001"))
    course.override("s1,P1.count,0.5,Método,,,")
    write_csv(course.out / "instructor" / "times.csv", [("student_id", "time"), ("s1", "2099-03-05 11:00")])
    write_csv(
        course.out / "instructor" / "extensions.csv",
        [("alumno", "plazo"), ("S1", "2099-03-04")],
        delimiter=";",
    )
    course.grade(feedback="html")
    before = links(course)
    rename(course, "s1", "new")
    assert course.grades()["new"] == ("graded", 7.5 * 0.75)
    assert links(course) == {"new": before["s1"], "s2": before["s2"]}
    assert 'value="0.001"' in site.get("s1").text
    assert [path.name for path in (course.out / "reports" / "feedback").iterdir()] == ["new.html"]
    assert rows(course.out / "instructor" / "overrides.csv")[0]["student_id"] == "new"
    # The decision still knows which answer it was about.
    site.press("s1", "hand-in", paper())
    course.grade()
    assert course.reviews() == [("new", "P1.count", "changed-since-override")]


def test_every_old_id_is_still_recognised(tmp_path):
    course = toy_course(tmp_path, 2)
    rename(course, "s1", "t1")
    rename(course, "t1", "u1")
    assert "still has" in course.generate("--formats", "csv").output
    course.override("t1,P1.a,0.5,,,,")
    course.grade(course.hand_in({"s1": paper()}, "s1.csv"))
    assert course.grades() == {"u1": ("graded", 7.5), "s2": ("missing", 0)}


def test_what_a_student_wrote_in_their_folder_is_kept(tmp_path):
    course = toy_course(tmp_path, 1)
    course.hand_in({"s1": paper()}, "issued/students/s1/answers.csv")
    rename(course, "s1", "t1")
    course.grade(course.out / "students")
    assert course.grades() == {"t1": ("graded", 8)}


def test_a_second_sheet_is_dropped_only_when_asked(tmp_path):
    course = Course(tmp_path, ["1001"], "  - simple-train")
    first = course.keys()["1001"]
    roster(course, ("1010", "Another Spelling"))
    assert '"1001" "1010" --replace' in course.generate("--formats", "csv").output
    assert "add --replace" in rename(course, "1001", "1010", status=1)
    rename(course, "1001", "1010", "--replace")
    assert course.keys() == {"1010": first}
    assert [path.name for path in (course.out / "students").rglob("*")] == ["1010", "answers.csv"]


def test_an_old_id_that_goes_to_a_newcomer_gives_them_nobodys_work(tmp_path):
    course = toy_course(tmp_path, 1)
    course.override("s1,P1.a,0.5,,,,")
    course.mark({"s1": paper()})
    rename(course, "s1", "t1")
    roster(course, ("t1", "Placeholder 1"), ("s1", "Somebody Else"))
    course.generate("--formats", "csv")
    course.grade()
    assert course.grades() == {"t1": ("review", 0.5), "s1": ("review", 0)}


@pytest.mark.parametrize(
    ("old", "new"), [("nobody", "x"), ("s1", "S2"), ("s1", "p2@example.edu"), ("s1", "*"), ("s1", " ")]
)
def test_a_rename_that_cannot_be_right_changes_nothing(tmp_path, old, new):
    course = toy_course(tmp_path, 2)
    before = (course.out / "instructor" / "record.json").read_bytes()
    assert "nothing was changed" in rename(course, old, new, status=1)
    assert (course.out / "instructor" / "record.json").read_bytes() == before
