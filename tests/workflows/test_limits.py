"""Whatever one student sends, the class is graded and every report is written."""

import json
import zipfile

import openpyxl
import pytest

from tests.helpers import Course

FORMULA, NUMBER = "P1.slide_distance_of_theta", "P1.torque"
AWKWARD = {
    "long": "1" * 100_000,
    "nested": "(" * 500 + "1" + ")" * 500,
    "tower": "9^9^9^9",
    "many terms": "+".join(["theta"] * 95),
    "many quotients": "/".join(["theta"] * 95),
    "deep roots": "sqrt(" * 18 + "theta" + ")" * 18,
    "huge": "1e100*1e100*1e100*1e100*theta",
    "control characters": "a\x00b\x1b[31m\u202e\ufffe",
    "half a pair": "\ud83d",
    "markup": '#read("x") $x$ </td> ]]>',
}


@pytest.mark.parametrize("form", ["html", "pdf"])
def test_awkward_answers(tmp_path, form):
    course = Course(tmp_path, [*AWKWARD, "honest"], "  - {id: water-pump, parts: [closure, forces]}")
    papers = [
        {"student_id": who, "answers": {FORMULA: text, NUMBER: text, text[:50]: "1"}}
        for who, text in AWKWARD.items()
    ]
    (tmp_path / "all.json").write_text(
        json.dumps([*papers, {"student_id": "honest", "answers": course.keys()["honest"]}])
    )
    course.grade(tmp_path / "all.json", feedback=form)
    assert course.grades() == dict.fromkeys(AWKWARD, ("review", 0)) | {"honest": ("graded", 2)}
    assert len(list((course.out / "reports" / "feedback").iterdir())) == len(course.ids)
    assert (
        openpyxl.load_workbook(course.out / "reports" / "report.xlsx").worksheets[0].max_row
        == len(course.ids) + 1
    )


def test_oversized_files_and_stray_paths(tmp_path):
    course = Course(tmp_path / "deep" / "course", 2, "  - rotor-two-plane")
    inbox = course.hand_in({"s1": course.keys()["s1"]}, "in/s1.csv").parent
    (inbox / "large.csv").write_bytes(b"1,2,3\n" * 4_000_000)
    with zipfile.ZipFile(inbox / "packed.zip", "w", zipfile.ZIP_DEFLATED) as archive:
        for number in range(5):
            archive.writestr(f"{number}.csv", b"0" * 19_000_000)
    with zipfile.ZipFile(inbox / "paths.zip", "w") as archive:
        archive.writestr("../../../outside.csv", course.hand_in({"s2": course.keys()["s2"]}).read_bytes())
    before = {path for path in tmp_path.rglob("*") if not path.is_relative_to(course.out)}
    course.grade(inbox)
    assert set(course.grades().values()) == {("graded", 2)}
    assert [(row["file"], row["reason"]) for row in course.report("review")] == [
        ("in/large.csv", "too-large"),
        ("in/packed.zip", "too-large"),
    ]
    assert {path for path in tmp_path.rglob("*") if not path.is_relative_to(course.out)} == before
