"""A learning system is one description: with a made-up one added, rosters and exports know it."""

import zipfile

import pytest

from grader.lms.class_list import ClassList
from grader.lms.file_zip import FileZip, Reach
from grader.lms.gradebook import Column, Gradebook, Upload, upload_text
from grader.lms.system import System
from grader.lms.systems import SYSTEMS
from grader.messages.message import quoting
from tests.helpers import rows, run, write_csv
from tests.toy import paper, toy_course


class People(ClassList):
    def headings(self, header):
        return {"id_number": ("toynumber",)} if "Toy Number" in header else {}

    def identity(self, cells):
        if "id_number" in cells:
            cells["id_number"] = cells["id_number"].removeprefix("T")
        return None if cells.get("id_number") == "demo" else cells


class Marks(Gradebook):
    name = quoting("gradebook", "Toy marks")

    def columns(self, table, places):
        return [Column(at, cell[:-4], 20) for at, cell in enumerate(table.header) if cell.endswith(" /20")]

    def upload(self, download, column, rows):
        key = download.places["id_number"]
        text = upload_text([download.header, *rows], [key, column.at], key)
        return Upload(text.encode(), ".csv", [quoting("upload-step", "Press Toy.")])


class Parcels(FileZip):
    cannot_reach = quoting("cannot-reach", "Toy cannot reach these")

    def reach(self, sending):
        return Reach({who: f"box{who}" for who in sending.recipients})

    def entry(self, student, address, file_name):
        return f"{address}/{file_name}"

    def steps(self, sending):
        return []


@pytest.fixture
def with_toy():
    SYSTEMS.append(System("Toy", People(), (Marks(),), Parcels()))
    yield
    SYSTEMS.pop()


def test_the_round_trip_with_a_new_system(with_toy, tmp_path):
    course = toy_course(tmp_path, 1)
    table = [
        ("Toy Number", "Name", "Work /20"),
        ("T71", "Ana", ""),
        ("T72", "Luis", ""),
        ("Tdemo", "Demo", ""),
    ]
    course.roster, course.out = write_csv(tmp_path / "toy.csv", table), tmp_path / "class"
    course.generate("--formats", "html,csv")
    course.grade(course.hand_in({"71": paper(a="9")}))
    assert course.grades() == {"71": ("graded", 7), "72": ("missing", 0)}

    said = run("export", "grades", course.out, "--into", course.roster, "--out", tmp_path / "up.csv").output
    assert rows(tmp_path / "up.csv") == [{"Toy Number": "T71", "Work /20": "17.50"}]
    assert "Toy marks" in said and "Press Toy." in said

    run("export", "sheets", course.out, "--format", "html", "--out", tmp_path)
    with zipfile.ZipFile(tmp_path / "toy-sheets.zip") as archive:
        assert archive.namelist() == ["box71/sheet.html", "box72/sheet.html"]
