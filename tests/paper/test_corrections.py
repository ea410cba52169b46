"""Answers that were put right, in each manner of the benchmark's students, and answers that a scan lost."""

from random import Random

import pytest

from benchmarks.paper_class import think
from grader.intake.paper.read import read_page
from grader.storage.folder import Folder
from grader.storage.record import open_record
from tools.handwriting.scribe import Style
from tools.handwriting.sheets import spaced, write_cell

# By item: the answer, how it was put right, and what it replaces.
CORRECTIONS = {
    "a": ("-37.25", "struck", "-81.46"),
    "b": ("37.25", "left standing", "87.25"),
    "c": ("37.25", "struck", "-81.46"),
    "zero": ("", "struck", "81.46"),
    "angle": ("37.25", "overwritten", "42.25"),
    "count": ("372", "crossed", "572"),
}


@pytest.fixture(scope="module")
def read(issued):
    sheet = issued.sheet(0)
    for name, correction in CORRECTIONS.items():
        write_cell(sheet.pen(name), sheet.cells(name)[0], *correction)
    page, _ = read_page(sheet.pictures()[0], open_record(Folder(issued.out)).issue, [issued.layout])
    return {item[3:]: own for item, own in page.items.items()}


def test_the_spare_row_is_the_reading_that_is_proposed(read):
    assert [read[name].text for name in ("a", "b", "c", "count")] == ["-37.25", "37.25", "37.25", "372"]


def test_a_row_that_is_struck_out_and_written_again_clearly_is_read_like_any_other(read):
    assert not read["a"].doubt


@pytest.mark.parametrize("name", [name for name in CORRECTIONS if name != "a"])
def test_every_other_correction_is_doubted(read, name):
    assert read[name].doubt


def test_every_simulated_number_fits_its_boxes(issued):
    answers = [meant for seed in range(20) for meant in think(issued.out, Random(seed)).values()]
    entries = [entry for meant in answers for entry in meant.entries if entry.cell.rows[0].digits]
    assert {entry.manner for entry in entries} >= {"clean", "overwritten", "struck"}
    for cell, text, _, first in entries:
        assert {len(spaced(own, cell.boxes)) for own in (text, first)} == {len(cell.rows[0].digits)}


def test_pencil_that_a_black_and_white_scan_loses_is_not_taken_for_a_blank(issued):
    sheet = issued.sheet(0)
    for pen in sheet.pens:
        pen.style = Style(darkness=0.3)
    sheet.fill({"a": "37.25", "pick": "b", "law": "32"})
    issue, items = open_record(Folder(issued.out)).issue, {}
    for picture in sheet.pictures():
        items |= read_page(picture.point(lambda grey: 255 * (grey > 128)), issue, [issued.layout])[0].items
    assert all(items[f"P1.{name}"].doubt for name in ("a", "pick", "law"))
