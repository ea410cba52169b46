"""The fields of sheet.pdf, and what real viewers make of them."""

import random
import shutil
from io import BytesIO
from itertools import combinations

import pypdfium2
import pytest
from pypdf import PdfReader, PdfWriter
from pypdf.annotations import FreeText

from grader.answers.field_names import BoxName, Stamp, box_name, find_stamp, parse_name
from tests.helpers import ROOT, Course, rows, run, write_csv
from tests.pdf.sheets import RIGHT, blank, filled, put
from tests.pdf.viewers import boxes_for, needs_pdfjs, saved, widgets, with_pdfium, with_pdfjs, with_pypdf
from tests.toy import TOY, toy_course

EVERY_KIND = """\
  - quick-return
  - constraint-modelling
  - epicyclic-train-design
  - {id: theory, draw: 2}
"""


@pytest.fixture(scope="module")
def every_kind(tmp_path_factory):
    return Course(tmp_path_factory.mktemp("kinds"), ["a.1/ñ", "s2"], EVERY_KIND, language="es", formats="pdf")


def as_a_spaniard_types(text):
    return text.replace("-", "−").replace(".", ",").replace("theta", "θ")


@pytest.mark.parametrize(
    ("who", "viewer"), [("a.1/ñ", "pdfium"), pytest.param("s2", "pdf.js", marks=needs_pdfjs)]
)
def test_the_key_typed_in_a_viewer_earns_full_marks(every_kind, tmp_path, who, viewer):
    folders = sorted((every_kind.out / "students").iterdir())
    data = (folders[every_kind.ids.index(who)] / "sheet.pdf").read_bytes()
    keys = [row for row in rows(every_kind.out / "instructor" / "key.csv") if row["student_id"] == who]
    texts = {box: as_a_spaniard_types(text) for key in keys for box, text in boxes_for(key).items()}
    assert sorted(texts) == sorted(label for label, _, _ in widgets(PdfReader(BytesIO(data))))
    assert "P1.jacobian [7,7]" in texts
    typed = with_pdfium(data, texts) if viewer == "pdfium" else with_pdfjs(data, texts, tmp_path)
    every_kind.grade(put(every_kind, f"{viewer}/hoja.pdf", typed))
    assert every_kind.grades()[who] == ("graded", pytest.approx(sum(float(key["points"]) for key in keys)))


def test_the_fields_are_text_fields_that_lie_apart_on_their_pages(every_kind):
    pdf = PdfReader(BytesIO(blank(every_kind, "s2")), strict=True)
    boxes = [(page, list(map(float, widget["/Rect"]))) for _, page, widget in widgets(pdf)]
    assert {field["/FT"] for field in pdf.get_fields().values()} == {"/Tx"}
    assert len(pdf.get_fields()) == len(boxes) + len(pdf.pages)
    assert {note.get_object()["/Subtype"] for page in pdf.pages for note in page["/Annots"]} == {"/Widget"}
    for page, (left, bottom, right, top) in boxes:
        assert 0 < left < right - 12 < pdf.pages[page].mediabox.width - 12
        assert 0 < bottom < top - 12 < pdf.pages[page].mediabox.height - 12
    for (page, a), (other, b) in combinations(boxes, 2):
        assert page != other or a[2] < b[0] or b[2] < a[0] or a[3] < b[1] or b[3] < a[1]


def test_a_note_in_the_room_for_working_holds_nobody(tmp_path):
    # Each problem takes most of a leaf.
    text = TOY.replace("Start from", "Take your time. " * 100 + "Start from")
    course = toy_course(tmp_path, 1, text=text, entry="toy\n  - toy\n  - toy", formats="pdf")
    writer = PdfWriter(clone_from=BytesIO(blank(course)))
    page = next(n for n, page in enumerate(writer.pages) if "Room for working" in page.extract_text())
    writer.add_annotation(page, FreeText(text="20/50 = 0.4", rect=(100, 70, 200, 90)))
    course.grade(put(course, "mine.pdf", with_pypdf(saved(writer), {"P1.a": "4"})))
    assert (course.grades()["s1"][0], course.reviews()) == ("graded", [])


def test_a_matrix_is_laid_out_as_its_tooltips_say(issued):
    at = {label: widget["/Rect"] for label, _, widget in widgets(PdfReader(BytesIO(blank(issued))))}
    assert at["P1.grid [1,1]"][0] == at["P1.grid [2,1]"][0] < at["P1.grid [1,2]"][0]
    assert at["P1.grid [1,1]"][1] == at["P1.grid [1,2]"][1] > at["P1.grid [2,1]"][1]
    assert at["P1.pair [1]"][0] < at["P1.pair [2]"][0]


@needs_pdfjs
def test_a_minus_sign_and_greek_are_drawn_in_the_embedded_font(issued, tmp_path):
    """pdf.js draws no appearance for a text that the field's font cannot show."""
    text = "−2πωθφ√3·10⁻²°"
    data = with_pdfjs(blank(issued), {"P1.a": text}, tmp_path)
    (widget,) = (widget for label, _, widget in widgets(PdfReader(BytesIO(data))) if label == "P1.a")
    (font,) = widget["/AP"]["/N"]["/Resources"]["/Font"].values()
    assert len(font.get_object()["/FontDescriptor"]["/FontFile2"].get_data()) > 10_000
    with pypdfium2.PdfDocument(with_pdfium(data, {}, flatten=True)) as pdf:
        assert text in pdf[0].get_textpage().get_text_bounded()


def test_only_a_pdf_without_fields_claims_to_be_archival(issued, tmp_path):
    run("bank", "show", "simple-train", "--out", tmp_path / "preview.pdf")
    preview = (tmp_path / "preview.pdf").read_bytes()
    assert (b"pdfaid:part" in preview, b"/Annots" in preview) == (True, False)
    assert b"pdfaid" not in blank(issued)


def test_no_two_students_share_the_name_of_a_field(issued):
    first, second = (set(PdfReader(BytesIO(blank(issued, who))).get_fields()) for who in ("s1", "s2"))
    assert len(first) > len(RIGHT)
    assert not first & second


def test_any_id_comes_back_from_the_name_of_a_field():
    dice = random.Random(16)
    for _ in range(300):
        assignment, student, item = (
            "".join(dice.choices("a1.:%/ ñ(\\李_-~", k=dice.randint(1, 9))) for _ in "abc"
        )
        box = BoxName(
            Stamp(assignment, "bcdfghjk", student), item, dice.choice([(), (3,), (7, 7)]), dice.randrange(49)
        )
        name = box_name(box)
        assert (name.isascii(), "." in name) == (True, False)
        assert parse_name(f"1.{name}+1") == box
        assert find_stamp(f"page 1 of 2{box.stamp.text}more") == box.stamp


def test_a_sheet_that_was_typed_in_is_never_written_over_nor_printed_for_the_class(course):
    typed = with_pdfium(blank(course), {"P1.a": "987654"})
    put(course, "issued/students/s1/sheet.pdf", typed)
    write_csv(course.roster, [("student_id", "name"), ("s1", "One"), ("s2", "Two"), ("s3", "Placeholder 3")])
    assert "has been written in" in course.generate("--formats", "pdf").output
    assert blank(course) == typed
    assert "Two" in PdfReader(BytesIO(blank(course, "s2"))).pages[0].extract_text()
    whole = (course.out / "instructor" / "class.pdf").read_bytes()
    assert (b"/Widget" in whole, b"(987654)" in whole) == (False, False)
    assert not any("/Annots" in page for page in PdfReader(BytesIO(whole), strict=True).pages)


def test_a_sheet_still_counts_after_its_id_is_corrected(course):
    typed = filled(course)
    put(course, "issued/students/s1/sheet.pdf", typed)
    run("rename", course.out, "s1", "t1")
    assert blank(course, "t1") == typed
    course.grade(course.out / "students" / "t1" / "sheet.pdf")
    assert course.grades()["t1"] == ("graded", 9)


def test_a_folder_of_the_first_format_gets_sheets_to_type_in(tmp_path):
    old = shutil.copytree(ROOT / "tests" / "data" / "stored" / "format-1", tmp_path / "old")
    write_csv(old / "new.csv", [("student_id", "name"), ("n1", "Newcomer")])
    run("generate", old / "assignment.yaml", "--roster", old / "new.csv", "--out", old, "--formats", "pdf")
    keys = [row for row in rows(old / "instructor" / "key.csv") if row["student_id"] == "n1"]
    texts = {box: text for key in keys for box, text in boxes_for(key).items()}
    (tmp_path / "mine.pdf").write_bytes(
        with_pypdf((old / "students" / "n1" / "sheet.pdf").read_bytes(), texts)
    )
    run("grade", old, tmp_path / "mine.pdf", "--feedback", "none")
    verdicts = [row["verdict"] for row in rows(old / "reports" / "items.csv") if row["student_id"] == "n1"]
    assert verdicts == ["correct"] * len(keys)
