"""The gradebook. The toy's items are worth 1.25 each on a scale of ten, and `count` and `ratio` feed no other."""

import shutil

import openpyxl
import pytest
import yaml

import grader
from tests.app.driver import App, words
from tests.helpers import Course, rows, run
from tests.toy import paper, toy_course

SEVEN, SIX = paper(count="9"), paper(count="9", ratio="5")


def week(root, name, papers, students=3, own_id=None):
    course = toy_course(root.parent / "made" / name, students)
    course.assignment.write_text(course.assignment.read_text().replace("exam1", own_id or name))
    course.out = root / name
    course.generate("--formats", "csv")
    if papers:
        course.mark(papers)
    return course


@pytest.fixture(scope="module")
def made(tmp_path_factory):
    root = tmp_path_factory.mktemp("gradebook") / "course"
    week(root, "hw2", {"s1": paper(), "s2": SIX})
    week(root, "hw10", {"s1": SIX, "s2": SEVEN, "s3": paper()})
    return root


@pytest.fixture
def root(made, tmp_path):
    return shutil.copytree(made, tmp_path / "course")


def totals(root, settings=None):
    if settings:
        (root / "course.yaml").write_text(settings)
    totals.said = run("gradebook", root).output
    # A resit's roster numbers its placeholders afresh, so two students may have one name.
    in_order = sorted(rows(root / "gradebook.csv"), key=lambda row: (row["name"], row["student_id"]))
    return [row["total"] for row in in_order]


def test_the_total_is_the_mean_out_of_ten_with_missing_work_as_zero(root):
    assert totals(root) == ["8.75", "8.13", "5"]
    assert (root / "gradebook.csv").read_text().splitlines()[::3] == [
        "student_id,name,hw2,hw10,total",
        "s3,Placeholder 3,0,10,5",
    ]
    assert grader.gradebook(root)["total"].tolist() == [8.75, 8.13, 5]
    sheet = openpyxl.load_workbook(root / "gradebook.xlsx").worksheets[0]
    assert [cell.value for cell in sheet[4]][2:] == [0, 10, 5, "hw2: nothing handed in"]


@pytest.mark.parametrize(
    ("settings", "expected"),
    [
        ("weights: {hw2: 25%, hw10: 75%}", ["8.13", "8.44", "7.5"]),
        ("weights: {hw2: 0}", ["7.5", "8.75", "10"]),
        ("drop_lowest: 1", ["10", "8.75", "10"]),
        ("drop_lowest: 5", ["10", "8.75", "10"]),
        ("drop_lowest: 1\nnever_drop: hw10", ["8.75", "8.75", "10"]),
        ("missing: skip", ["8.75", "8.13", "10"]),
        ("scale: {to: 100, decimals: 0}", ["88", "81", "50"]),
        ("# nothing yet", ["8.75", "8.13", "5"]),
    ],
)
def test_what_course_yaml_can_say(root, settings, expected):
    assert totals(root, settings) == expected


def test_a_slip_in_course_yaml_is_named(root):
    totals(root, "weights: {hw11: 3}")
    assert 'course.yaml:1: weights: "hw11" is neither' in totals.said
    (root / "course.yaml").write_text("wieghts: {hw2: 3}")
    assert "course.yaml:1" in run("gradebook", root, status=1).output
    assert "one issued assignment" in run("gradebook", root / "hw2", status=1).output


def test_resits(root):
    week(root, "again", {"s1": SEVEN, "s3": SIX}, ["s1", "s3"], own_id="hw2")
    assert totals(root) == ["8.75", "8.13", "8.75"]
    assert "counts as its resit" in totals.said
    assert totals(root, "resits: {again: hw2}\nresit_counts: latest") == ["8.13", "8.13", "8.75"]
    assert "counts as its resit" not in totals.said
    assert totals(root, "weights: {again: 1}") == ["8.75", "5.42", "5.83"]


def test_it_follows_decisions_corrected_ids_and_weeks_not_yet_handed_in(root):
    week(root, "hw11", {})
    (root / "hw2" / "instructor" / "overrides.csv").write_text(
        "student_id,item,points\ns1,P1.a,0\ns2,P9.x,1\n"
    )
    run("rename", root / "hw10", "s3", "t3")
    assert totals(root) == ["8.13", "8.13", "5"]
    assert rows(root / "gradebook.csv")[2] == {
        "student_id": "t3", "name": "Placeholder 3", "hw2": "0", "hw10": "10", "hw11": "", "total": "5"
    }  # fmt: skip
    assert "provisional mark for: s2" in totals.said
    assert "do not count yet: hw11" in totals.said


def test_the_rules_are_set_in_the_app(root):
    (root / "course.yaml").write_text("# agreed in September\nweights: {final: 4}\n")
    rules = {"name": "Machines", "scale": "10", "drop_lowest": "0", "missing": "zero", "resit_counts": "best"}
    page = App(root).post(
        "/gradebook/rules", rules | {"weight.hw2": "1", "weight.hw10": "3", "drop.hw2": "on"}
    )
    assert "s2 7.5 8.75 8.44" in words(page)
    text = (root / "course.yaml").read_text()
    assert text.startswith("# agreed")
    assert yaml.safe_load(text)["weights"] == {"final": 4, "hw2": 1, "hw10": 3}
    assert totals(root) == ["8.13", "8.44", "7.5"]


def test_the_weakest_topics_get_a_follow_up(tmp_path):
    course = Course(tmp_path / "w", 1, "  - simple-train\n  - rotor-single-plane\n  - cam-harmonic")
    keys = course.keys()["s1"]
    flipped = next(item for item, key in keys.items() if item.startswith("P1") and key.startswith("-"))
    course.mark(
        {"s1": {item: key for item, key in keys.items() if item[:2] == "P2"} | {flipped: keys[flipped][1:]}}
    )
    app = App(tmp_path)
    page = words(app.get("/gradebook/topics"))
    assert "Gears 0 % Cams 0 % Balancing 100 %" in page
    assert "1 student" in page
    app.post("/gradebook/follow-up")
    drafted = yaml.safe_load((tmp_path / "follow-up-cams-gears" / "assignment.yaml").read_text())["problems"]
    assert {"simple-train", "cam-harmonic"} < set(drafted)
    assert not any("rotor" in name for name in drafted)
