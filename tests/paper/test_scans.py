"""`grader grade` on scans: what is taken unseen, what waits, and what becomes of each page."""

import shutil
from random import Random

import pytest
from PIL import Image, ImageDraw

from grader.intake.paper import read
from grader.intake.paper.read import read_page
from grader.storage.folder import Folder
from grader.storage.record import open_record
from tests.helpers import rows, run
from tests.paper.exam import Exam, saved
from tools.handwriting.scans import photograph
from tools.handwriting.scribe import Area


def test_clear_right_answers_and_empty_rows_need_nobody(scanned):
    assert scanned.verdicts("s1") == dict.fromkeys(scanned.right("s1"), "correct") | {"law": "blank"}
    assert {row["student_id"]: row["status"] for row in scanned.report("grades")} == {
        "s1": "graded",
        "s2": "review",
        "s3": "review",
    }


def test_all_else_waits_and_earns_nothing_yet(scanned):
    # c is s2's own b plus a, so it earns full marks by follow-through.
    assert scanned.reviews() == {
        ("s2", "P1.a"): "handwriting",
        ("s2", "P1.b"): "handwriting",
        ("s2", "P1.angle"): "handwriting",
        ("s2", "P1.law"): "handwritten-formula",
        ("s3", "page-2"): "missing-page",
    }
    assert float(scanned.report("grades")[1]["score"]) == 6
    assert "s3 (2/2)" in scanned.output and "provisional" in scanned.output


def test_confirming_without_the_app(graded, monkeypatch):
    monkeypatch.setattr(read, "read_page", None)
    x, proposed = graded.x("s2"), graded.report("to-confirm")
    assert [(row["item"], row["answer"]) for row in proposed] == [
        ("P1.a", str(2 * x)),
        ("P1.b", str(6 * x)),
        ("P1.angle", "10"),
        ("P1.law", ""),
    ]
    assert (graded.out / "reports" / "to-confirm.html").read_text("utf-8").count("data:image/jpeg") == 4
    graded.decide(
        *(",".join(row.values()) for row in proposed[:3]), "s2,P1.law,50%", "s3,page-2,,never handed in"
    )
    verdicts = graded.verdicts("s2")
    assert [verdicts[name] for name in ("a", "b", "c", "count")] == ["correct", "mistake", "carried", "blank"]
    assert (graded.reviews(), graded.report("to-confirm")) == ({}, [])
    assert float(graded.report("grades")[1]["score"]) == 8.75


def test_a_note_alone_confirms_nothing(graded):
    graded.decide("*,P1.a,,fine")
    assert ("s2", "P1.a") in graded.reviews()


@pytest.mark.parametrize("form", ["html", "pdf"])
def test_feedback_shows_the_handwriting(graded, form):
    run("grade", graded.out, "--feedback", form)
    page = (graded.out / "reports" / "feedback" / f"s2.{form}").read_bytes()
    assert page.count(b"data:image/jpeg" if form == "html" else b"/DCTDecode") >= 10
    assert form == "pdf" or b"provisional" in page


def test_odd_pages_are_named_and_go_to_nobody(graded):
    other = Exam(graded.folder / "other")
    other.issue(["s1"], seed="2")
    again, late = graded.sheet(0, graded.right("s1")).pictures(), graded.sheet(2).pictures()[1]
    torn, stacked, notes = late.copy(), again[1].copy(), Image.new("L", late.size, 250)
    ImageDraw.Draw(torn).rectangle((0, 180, 1300, 1500), fill=255)
    stacked.paste(late.crop((0, 1600, 300, 1782)), (0, 1600))
    ImageDraw.Draw(notes).text((200, 300), "Rough work", font_size=80)
    pages = [other.sheet(0).pictures()[0], notes, Image.new("L", late.size, 250), torn, stacked, again[1]]
    output = graded.grade(saved(graded.folder / "more.tif", pages)).output
    assert {file: reason for (_, file), reason in graded.reviews().items() if "#" in file} == {
        "more.tif#p1": "foreign-page",
        "more.tif#p2": "unknown-page",
        "more.tif#p4": "unreadable-page",
        "more.tif#p5": "unreadable-page",
    }
    assert all(f"more.tif#p{number}" in output for number in range(1, 7))
    assert graded.report("grades")[0]["status"] == "graded"
    # The scanner saves the next scan over the last one.
    graded.grade(saved(graded.folder / "more.tif", [late]))
    assert not [key for key in graded.reviews() if key[0] == "s3"]
    assert ("", "more.tif#p1") in graded.reviews()


def test_a_page_that_comes_again_with_another_answer_is_shown(graded):
    changed = graded.sheet(0, graded.right("s1") | {"count": 4}).pictures()[0]
    graded.grade(saved(graded.folder / "photos" / "s3.jpg", [changed]).parent)
    assert [key for key in graded.reviews() if key[0] == "s1"] == [("s1", "P1.count")]
    run("withdraw", graded.out, graded.folder / "photos")
    assert graded.verdicts("s1")["count"] == "correct"
    assert len(list((graded.out / "instructor" / "scans").glob("*.json"))) == 1


def test_a_spare_sheet_is_given_to_a_student_and_checked_against_their_numbers(exam):
    pages = [*exam.sheet(3, exam.right("s2")).pictures(), exam.sheet(4).pictures()[1]]
    exam.grade(saved(exam.folder / "spare.pdf", pages))
    assert exam.reviews() == {("", "spare.pdf#p1"): "spare-sheet", ("", "spare.pdf#p2"): "spare-sheet"}
    table = exam.out / "instructor" / "overrides.csv"
    empty = table.read_bytes()
    exam.decide("s1,,,,,spare.pdf#p1")
    assert exam.reviews()["s1", "spare-sheet"] == "spare-fits-other-sheet"
    table.write_bytes(empty)
    exam.decide("s2,,,,,spare.pdf#p1")
    assert (exam.reviews(), float(exam.report("grades")[1]["score"])) == ({}, 10)


def test_pages_follow_a_corrected_id(graded):
    run("rename", graded.out, "s1", "z9")
    assert graded.verdicts("z9")["a"] == "correct"


def test_a_scan_may_be_larger_than_other_files_and_a_broken_one_stops_nothing(exam):
    scan = saved(exam.folder / "in" / "big.png", exam.sheet(0, exam.right("s1")).pictures()[:1])
    shutil.copy(scan, scan.with_name("cut.png"))
    scan.with_name("cut.png").write_bytes(scan.read_bytes()[:9000])
    scan.with_name("bad.pdf").write_bytes(b"%PDF-1.4 nothing")
    with scan.open("ab") as file:
        file.write(bytes(21_000_000))
    exam.grade(scan.parent)
    assert exam.verdicts("s1")["a"] == "correct"
    assert {row["file"] for row in rows(exam.out / "reports" / "review.csv")} == {
        "",
        "in/bad.pdf",
        "in/cut.png#p1",
    }


def reading(exam, picture):
    return read_page(picture, open_record(Folder(exam.out)).issue, [exam.layout])[0].items


def test_a_bowed_photo_reads_as_the_page_does(issued):
    sheet = issued.sheet(
        0, {"a": "-12.5", "b": "0.037", "zero": "48260", "pair": ["7", "-0.9"], "ratio": "25/36"}
    )
    items = reading(issued, photograph(Image.fromarray(sheet.pens[0].paper), Random(3)).rotate(180))
    assert {item[3:]: own.text for item, own in items.items() if own.text.strip("?")} == {
        "a": "-12.5",
        "b": "0.037",
        "zero": "48260",
        "pair": "(7; -0.9)",
        "ratio": "25/36",
    }


def test_what_is_not_plainly_written_is_doubted(issued):
    sheet = issued.sheet(0, {"a": "4 ", "b": "8", "c": "12", "pair": ["7"], "count": "3"})
    pen, sign = sheet.pens[0], sheet.cells("c")[0].rows[0].sign
    for _ in range(4):
        pen.cross_out(Area(*sheet.cells("b")[0].rows[0].digits[4]))
    x, y, *_ = sheet.cells("pick")[0].rows[0].ticks[1]
    pen.line((x - 1.4, y), (x - 3.1, y + 2), (x - 1.4, y + 4.2), (x + 0.2, y + 2), (x - 1.4, y))
    pen.paper[int(12 * sign.y) : int(12 * sign.bottom), int(12 * sign.x) : int(12 * sign.right)] = 40
    pen.tick(Area(*sheet.cells("zero")[0].rows[0].sign))
    hidden = sheet.cells("angle")[0].area
    pen.paper[int(12 * hidden.y) : int(12 * hidden.bottom), : int(12 * hidden.right) - 20] = 255
    doubts = {item[3:]: own.doubt for item, own in reading(issued, sheet.pictures()[0]).items()}
    assert doubts.pop("b") in ("crossed-out", "digit")
    assert {name: doubts[name] for name in ("a", "c", "zero", "angle", "pair", "pick", "count")} == {
        "a": "gap",
        "c": "tick",
        "zero": "tick",
        "angle": "hidden",
        "pair": "gap",
        "pick": "tick",
        "count": "",
    }


def test_retyping_an_answer_brings_up_what_followed_from_the_first_reading(graded):
    graded.decide("s2,P1.b,,,7")
    assert graded.reviews()["s2", "P1.c"] == "handwriting"
