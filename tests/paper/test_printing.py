"""The printed answer sheet: its boxes, its codes, and the layout that is kept."""

import shutil

import pypdfium2
import pytest

from grader.bank.catalogue import find_problem
from grader.bank.draw import draw_variants
from grader.bank.load import load_problem
from grader.course.paper.codes import students_by_code
from grader.course.paper.sizing import rooms
from grader.intake.paper.straighten import find_codes
from grader.storage.folder import Folder
from grader.storage.layouts import load_layouts
from grader.storage.record import open_record
from tests.helpers import run
from tests.paper.exam import PROBLEM, STUDENTS, Exam, saved
from tests.worked import DATA


def texts(path):
    return [page.get_textpage().get_text_bounded() for page in pypdfium2.PdfDocument(path)]


def test_each_page_says_in_words_and_in_its_codes_whose_it_is(issued):
    path, record = issued.out / "instructor" / "answer-sheets.pdf", open_record(Folder(issued.out))
    pages, document = texts(path), pypdfium2.PdfDocument(path)
    assert len(pages) == 2 * (3 + 3)
    for place, who in (0, "s1"), (3, "s2"), (4, "s3"), (7, None):
        top, bottom = find_codes(document[place].render(scale=1.5).to_pil().convert("L"))
        assert top.code == bottom.code and (top.code.issue, top.code.page) == (record.issue, place % 2 + 1)
        assert students_by_code(record).get(top.code.sheet) == who
        assert (f"Student {who}" if who else "Spare sheet 1") in pages[place]
    assert "on your answer sheet" in " ".join(texts(issued.out / "instructor" / "class.pdf")[0].split())


def test_numbers_of_different_sizes_get_the_same_boxes(issued):
    names = {"P1.a", "P1.c", "P1.zero", "P1.pair"}
    assert len({cell.boxes for cell in issued.layout.cells if cell.item in names}) == 1


@pytest.mark.parametrize("name", ["water-pump", "mass-matrix", "epicyclic-reducer"])
def test_the_boxes_hold_the_keys_of_students_who_are_yet_to_come(name):
    problem = load_problem(find_problem(name))
    room = rooms(problem, [])
    for variant in draw_variants(problem, [bytes([n]) for n in range(5)], []).variants:
        for item in problem.items(variant).values():
            boxes, key = room[item.name].boxes, variant.keys[item.name]
            assert (boxes.kind == "free") == bool(item.slot.symbols)
            if boxes.kind == "decimal" and not item.slot.shape:
                assert abs(key) < 10**boxes.before and round(key, boxes.after) == pytest.approx(
                    key, 2e-3, 1e-3
                )


def test_a_late_student_and_other_paper_leave_printed_sheets_readable(exam):
    page = exam.sheet(0, exam.right("s1")).pictures()[0]
    assert "pages 7 to 8" in exam.issue([*STUDENTS, "s4"]).output
    assert len(load_layouts(Folder(exam.out))) == 1
    assert "laid out again" in exam.issue([*STUDENTS, "s4"], "paper: letter\n").output
    late = exam.sheet(3, exam.right("s4")).pictures()[0]
    exam.grade(saved(exam.folder / "scan.pdf", [late, page]))
    assert exam.verdicts("s1")["b"] == exam.verdicts("s4")["b"] == "correct"


def test_a_corrected_key_is_marked_from_the_same_scans(graded):
    corrected = PROBLEM.replace("a/x + 1, same_as: 3", "a/x + 1000, same_as: 1002")
    (graded.out / "own" / "toy.yaml").write_text(corrected, encoding="utf-8")
    output = run("grade", graded.out, "--corrected", "toy", "--feedback", "none").output
    assert "The key of 1h does not fit" in output
    assert graded.reviews()["s1", "P1.count"] == "handwriting"


def test_format_1_still_opens_and_its_pages_can_still_be_read(tmp_path):
    """The folder holds the reading of the first page of s1's sheet, and the scan beside it is the second."""
    shutil.copytree(DATA / "paper-1", tmp_path, dirs_exist_ok=True)
    exam = Exam(tmp_path)
    exam.grade(tmp_path / "second-page.png")
    assert exam.verdicts("s1") == dict.fromkeys(exam.right("s1"), "correct") | {"law": "blank"}
