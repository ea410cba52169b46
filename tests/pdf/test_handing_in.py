"""A sheet's PDF as a submission, by each route and in each state that it may come in."""

import json
import random
from io import BytesIO
from zipfile import ZipFile

import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText, PolyLine
from pypdf.generic import DecodedStreamObject, NameObject, TextStringObject

from grader.files.file_errors import MB, FileError
from grader.intake.files.collect import collect
from grader.intake.files.read import read_answer_file
from tests.helpers import run
from tests.pdf.sheets import AS_A_TABLE, RIGHT, blank, filled, put
from tests.pdf.viewers import merged, saved, widgets, with_pdfium, with_pypdf
from tests.toy import toy_course
from tests.web.served import Site, words

ITEMS = list(AS_A_TABLE)


def scan():
    writer = PdfWriter()
    writer.add_blank_page(595, 842)
    return saved(writer)


def zipped(files):
    with ZipFile(data := BytesIO(), "w") as archive:
        for name, content in files.items():
            archive.writestr(name, content)
    return data.getvalue()


def edited(data, change, label="P1.a"):
    """`change` is given a writer, and the page's index and the widget of one box."""
    writer = PdfWriter(clone_from=BytesIO(data))
    change(writer, *next((index, widget) for own, index, widget in widgets(writer) if own == label))
    return saved(writer)


def text_over(writer, index, widget):
    writer.add_annotation(index, FreeText(text="4 m", rect=widget["/Rect"]))


def text_in_the_margin(writer, index, widget):
    writer.add_annotation(index, FreeText(text="1a is 5", rect=(2, 2, 40, 14)))


def ink_in_the_margin(writer, index, widget):
    writer.add_annotation(index, PolyLine([(2, 2), (9, 30)]))


def printed_into(writer, index, widget):
    left, bottom, _, _ = widget["/Rect"]
    add_content(writer.pages[index], f"BT {left + 5} {bottom + 5} Td (4) Tj ET")


def add_content(page, more=""):
    content = DecodedStreamObject()
    content.set_data(b"q\n" + page.get_contents().get_data() + f"\nQ {more}".encode())
    page.replace_contents(content)


def without(writer, index, widget):
    writer.pages[index]["/Annots"].remove(widget.indirect_reference)


def locked(data):
    writer = PdfWriter(clone_from=BytesIO(data))
    writer.encrypt("secret", algorithm="RC4-128")
    return saved(writer)


def read(data):
    """The answers of the only paper, by item, and the code and item of each note."""
    answer_file = read_answer_file(data, ITEMS)
    (paper,) = answer_file.papers
    return {a.item: a for a in paper.answers}, [(note.message.code, note.item) for note in answer_file.notes]


def refusal(data):
    with pytest.raises(FileError) as caught:
        read_answer_file(data, ITEMS)
    return caught.value.code


def test_it_counts_under_any_name_and_from_a_zip_or_an_lms(course):
    put(course, "in/Scan 0001.txt", filled(course))
    put(
        course,
        "in/mail.zip",
        zipped({"work/sheet.pdf": filled(course, "s2", {"P1.count": "9"}), "work/b.pdf": scan()}),
    )
    put(course, "in/Exam_s3_attempt_2026-03-01-10-00-00_sheet.pdf", merged(scan(), filled(course, "s3")))
    course.grade(course.folder / "in")
    assert course.grades() == {"s1": ("graded", 9), "s2": ("graded", 8), "s3": ("graded", 9)}
    assert course.uses()["in/mail.zip/work/b.pdf"] == "skipped"


def test_merged_sheets_each_count_for_their_own_student(course):
    both = merged(filled(course, "s2", {"P1.count": "9"}), filled(course))
    assert not PdfReader(BytesIO(both)).get_fields()
    course.grade(put(course, "all.pdf", both))
    assert course.grades() == {"s1": ("graded", 9), "s2": ("graded", 8), "s3": ("missing", 0)}


def test_a_classmates_sheet_and_another_issues_are_held(course, tmp_path):
    resit = toy_course(tmp_path / "resit", 1, seed="resit", formats="pdf")
    put(course, "in/resit.pdf", filled(resit))
    put(course, "in/s3.pdf", filled(course, "s2"))
    course.grade(course.folder / "in")
    assert course.grades() == dict.fromkeys(course.ids, ("review", 0))
    assert course.reviews() == [
        ("s1", "", "other-issue"),
        ("s2", "", "name-mismatch"),
        ("s3", "", "name-mismatch"),
    ]


def test_beside_a_table_it_is_blank_or_a_duplicate_or_disputed(course):
    for who, data in (
        ("s1", blank(course)),
        ("s2", filled(course, "s2")),
        ("s3", filled(course, "s3", {"P1.a": "9"})),
    ):
        put(course, f"in/{who}.pdf", data)
        course.hand_in({who: AS_A_TABLE}, f"in/{who}.csv")
    course.grade(course.folder / "in")
    assert [course.uses()[f"in/{who}.pdf"] for who in ("s1", "s2")] == ["blank", "duplicate"]
    assert [status for status, _ in course.grades().values()] == ["graded", "graded", "review"]


def test_a_flattened_copy_holds_its_student_and_is_never_read(course):
    for who in ("s1", "s2"):
        put(course, f"in/{who[1]}-copy.pdf", merged(with_pdfium(blank(course, who), RIGHT, flatten=True)))
    course.hand_in({"s2": AS_A_TABLE}, "in/table.csv")
    course.grade(course.folder / "in")
    assert course.grades() == {"s1": ("review", 0), "s2": ("review", 9), "s3": ("missing", 0)}
    assert course.reviews() == [("s1", "", "flattened-pdf"), ("s2", "", "flattened-pdf")]
    assert "use Save, not Print" in run("check", course.folder / "in" / "1-copy.pdf", status=1).output


def test_each_entry_is_read_as_its_own_box_says(course):
    cases = {
        "s1": {"P1.pair [1]": "0,1 km", "P1.pair [2]": "4,0 cm", "P1.grid [1,2]": "", "P1.grid [2,1]": "-"},
        "s2": {"P1.pair [2]": "", "P1.grid [2,2]": "", "P1.a": "400 cm"},
        "s3": {"P1.pair [1]": "(100; 0.04)", "P1.pair [2]": "", "P1.grid [2,2]": "800 cm"},
    }
    course.grade(*(put(course, f"{who}.pdf", filled(course, who, changes)) for who, changes in cases.items()))
    assert course.grades() == {"s1": ("graded", 9), "s2": ("review", 7), "s3": ("review", 8)}
    assert [(who, item) for who, item, _ in course.reviews()] == [
        ("s2", "P1.pair"),
        ("s2", "P1.grid"),
        ("s3", "P1.grid"),
    ]


def test_check_reads_numbers_in_boxes_with_either_decimal_mark(issued, tmp_path):
    dice = random.Random(3)
    for mark in ".,.,":
        values = [round(dice.uniform(-99, 99), dice.choice([0, 1, 2, 4])) for _ in range(6)]
        boxes = [box for box in RIGHT if "[" in box]
        texts = {
            box: f"{value:g}".replace(".", mark).replace("-", "−")
            for box, value in zip(boxes, values, strict=True)
        }
        (tmp_path / "mine.pdf").write_bytes(
            with_pypdf(blank(issued), texts | {"P1.a": "3 kg", "P1.b": "50 cm"})
        )
        found = {row["item"]: row for row in json.loads(run("check", tmp_path / "mine.pdf", "--json").stdout)}
        assert (found["P1.pair"]["value"], found["P1.grid"]["value"]) == (
            values[:2],
            [values[2:4], values[4:]],
        )
        assert (found["P1.a"]["status"], found["P1.b"]["value"], found["P1.c"]["status"]) == (
            "unreadable",
            0.5,
            "blank",
        )


def test_the_page_loads_only_the_students_own_pdf(course):
    site = Site(course)
    own, other = (
        site.press("s1", "upload", {"file": (BytesIO(filled(course, who)), "a.pdf")}) for who in ("s1", "s2")
    )
    assert "Answers loaded: 9" in own.text
    assert "which is not yours" in words(other.text)
    assert 'value="1/101"' in site.get("s1").text


@pytest.mark.parametrize(
    ("changes", "doubt"),
    [
        ({"P1.pair [1]": "0", "P1.pair [2]": ""}, "half-filled"),
        ({"P1.pair [1]": "3,5", "P1.pair [2]": " "}, "half-filled"),
        ({"P1.pair [1]": "1; 2", "P1.pair [2]": "0"}, "several-in-a-box"),
    ],
)
def test_a_vector_is_never_completed_by_a_guess(issued, changes, doubt):
    assert read(filled(issued, changes=changes))[0]["P1.pair"].doubt.code == doubt


def test_a_sheet_that_is_there_twice_is_in_doubt_only_where_it_differs(issued):
    answers, _ = read(merged(blank(issued), filled(issued), filled(issued, changes={"P1.pair [2]": "7"})))
    assert [item for item, answer in answers.items() if answer.doubt] == ["P1.pair"]
    assert answers["P1.b"].text == "8"


def test_what_a_box_only_shows_is_neither_read_nor_lost(issued):
    typed = with_pdfium(blank(issued), {"P1.a": "45", "P1.b": "8"})
    answer = read(edited(typed, lambda writer, index, widget: widget.pop("/V")))[0]["P1.a"]
    assert (answer.text, answer.doubt.code) == ("", "only-shown")
    answer = read(with_pypdf(typed, {"P1.a": "4"}))[0]["P1.a"]
    assert (answer.text, answer.assumed.code) == ("4", "shows-other")
    answer = read(with_pdfium(typed, {"P1.a": ""}))[0]["P1.a"]
    assert (answer.text, answer.doubt) == ("", None)


def test_a_value_may_be_kept_in_a_parent_field(issued):
    def split(writer, index, widget):
        parent = type(widget)({NameObject("/T"): widget.pop("/T"), NameObject("/V"): TextStringObject("−π")})
        widget[NameObject("/Parent")] = writer._add_object(parent)

    assert read(edited(blank(issued), split))[0]["P1.a"].text == "−π"


@pytest.mark.parametrize(
    ("change", "untyped", "partly", "whole"),
    [
        (text_over, "written-over", [("written-over", "P1.a")], [("written-over", "P1.a")]),
        (printed_into, "written-over", [("written-over", "P1.a")], []),
        (text_in_the_margin, "not-answers", [("stray-text", "")], [("stray-text", "")]),
        (ink_in_the_margin, "not-answers", [("stray-text", "")], []),
        (lambda writer, index, widget: add_content(writer.pages[index]), "not-answers", [], []),
        (lambda writer, index, widget: writer.add_blank_page(), "not-answers", [], []),
        (without, "flattened-pdf", [("missing-boxes", "")], [("missing-boxes", "")]),
    ],
)
def test_whatever_else_is_done_to_a_sheet_is_noticed(issued, change, untyped, partly, whole):
    assert refusal(edited(blank(issued), change)) == untyped
    assert read(edited(filled(issued, changes={"P1.a": ""}), change))[1] == partly
    assert read(edited(filled(issued), change))[1] == whole


def test_a_lost_box_of_a_matrix_is_not_taken_for_a_zero(issued):
    assert read(edited(filled(issued), without, "P1.grid [1,2]"))[0]["P1.grid"].doubt.code == "missing-boxes"


def test_a_flattened_page_among_good_ones_is_named(issued):
    flat = with_pdfium(blank(issued, "s2"), RIGHT, flatten=True)
    assert ("flattened-pdf", "") in read(merged(filled(issued), flat))[1]


def test_a_password_holds_a_sheet_but_not_a_scan(issued):
    assert (refusal(locked(filled(issued))), refusal(locked(scan()))) == ("encrypted", "not-answers")


def test_a_file_that_is_cut_short_never_passes_for_an_earlier_state_of_itself(issued):
    writer = PdfWriter(BytesIO(blank(issued)), incremental=True)
    for label, _, widget in widgets(writer):
        widget[NameObject("/V")] = TextStringObject(RIGHT[label])
    whole, dice = saved(writer), random.Random(5)
    assert read(whole)[0]["P1.c"].text == "12"
    for end in (*dice.sample(range(len(blank(issued)) + 20, len(whole) - 9), 6), 500, len(whole) // 2):
        assert refusal(whole[:end]) == "damaged"


@pytest.mark.parametrize("in_a_zip", [False, True])
def test_a_huge_sheet_is_too_large_and_a_huge_scan_is_still_a_scan(issued, tmp_path, in_a_zip):
    for data, code in ((filled(issued), "too-large"), (scan(), "not-answers")):
        writer = PdfWriter(clone_from=BytesIO(data))
        writer.add_attachment("photo", bytes(21 * MB))
        (tmp_path / "big").write_bytes(zipped({"a.pdf": saved(writer)}) if in_a_zip else saved(writer))
        assert [found.error.code for found in collect(tmp_path / "big")] == [code]
