"""The class PDF is the students' own sheets, in order, whatever has happened to them."""

import re

import pytest
from pypdf import PdfReader, PdfWriter

from tests.helpers import Course, write_csv
from tests.toy import toy_course


def sheet(course, who):
    return course.out / "students" / who / "sheet.pdf"


def texts(path):
    return [page.extract_text() for page in PdfReader(path, strict=True).pages]


def names(course):
    pages = texts(course.out / "instructor" / "class.pdf")
    return ["".join(re.findall(r"Exam · (.*?) · ", page)) for page in pages]


@pytest.fixture
def three(tmp_path):
    return toy_course(tmp_path, 3, formats="pdf")


def test_it_has_every_page_of_every_sheet_as_it_is(tmp_path, monkeypatch):
    # A sheet as it was issued never takes the slow way.
    monkeypatch.delattr("grader.render.joined_pdf._rewritten")
    course, expected = Course(tmp_path, 3, formats="pdf"), []
    for who in course.ids:
        expected += [""] * (len(expected) % 2) + texts(sheet(course, who))
    assert len(expected) > 9
    assert texts(course.out / "instructor" / "class.pdf") == expected


def test_a_new_name_and_a_newcomer_take_their_places(three):
    people = [("s1", "Placeholder 1"), ("s2", "1 0 R (>>stream"), ("s3", "Placeholder 3"), ("s4", "New")]
    write_csv(three.roster, [("student_id", "name"), *people])
    three.generate("--formats", "pdf")
    assert names(three) == ["Placeholder 1", "", "1 0 R (>>stream", "", "Placeholder 3", "", "New"]


def test_a_deleted_sheet_is_written_and_joined_again(three):
    joined = three.out / "instructor" / "class.pdf"
    before = joined.read_bytes(), sheet(three, "s2").read_bytes()
    sheet(three, "s2").unlink()
    joined.write_bytes(b"out of date")
    three.generate("--formats", "pdf")
    assert (joined.read_bytes(), sheet(three, "s2").read_bytes()) == before


@pytest.mark.parametrize("incremental", [False, True])
def test_a_sheet_that_another_program_saved_is_joined_too(three, incremental):
    writer = PdfWriter(sheet(three, "s1"), incremental=incremental)
    writer.add_blank_page()
    writer.add_blank_page()
    writer.write(sheet(three, "s1"))
    (three.out / "instructor" / "class.pdf").unlink()
    three.generate("--formats", "pdf")
    assert names(three) == ["Placeholder 1", "", "", "", "Placeholder 2", "", "Placeholder 3"]


@pytest.mark.parametrize(
    "harm", [lambda data: b"", lambda data: data[: len(data) // 2], lambda data: b"<html>"]
)
def test_a_damaged_sheet_is_named(three, harm):
    sheet(three, "s2").write_bytes(harm(sheet(three, "s2").read_bytes()))
    three.enrol(["s1", "s2", "s3", "s4"])
    assert (
        f"{sheet(three, 's2')}: is damaged. Delete it" in three.generate("--formats", "pdf", status=1).output
    )
    assert not (three.out / "instructor" / "class.pdf").exists()
    sheet(three, "s2").unlink()
    three.generate("--formats", "pdf")
    assert names(three)[::2] == [f"Placeholder {n}" for n in (1, 2, 3, 4)]
