"""What a file says beside its answers: the issue, the name, the account and the time."""

import json
from datetime import UTC, datetime

import pytest

from grader.intake.files.read import read_answer_file
from grader.storage.folder import Folder
from grader.storage.record import open_record
from tests.files.sending import BLANK_HEADER, read, workbook
from tests.helpers import Course
from tests.web.served import Site

HEADER = f"{BLANK_HEADER},form,issue"
CANVAS = "{about},section,section_id,submitted,attempt,550: P1.torque,1.0,{more}n correct,n incorrect,score\n"


def only_paper(content):
    answer_file = read(content)
    (paper,) = answer_file.papers
    assert answer_file.notes == []
    assert all(answer.known and not answer.doubt for answer in paper.answers)
    return paper


@pytest.mark.parametrize("language", ["en", "es"])
def test_every_blank_file_and_the_pages_download_name_their_issue(tmp_path, language):
    course = Course(tmp_path, 1, "  - simple-train", language=language, formats="csv,json,xlsx")
    record = open_record(Folder(course.out))
    files = [path.read_bytes() for path in (course.out / "students" / "s1").glob("answers.*")]
    files.append(Site(course).press("s1", "download", {"P1.reduction": "1,5"}).data)
    assert len(files) == 4
    for data in files:
        answer_file = read_answer_file(data, list(record.points))
        (paper,) = answer_file.papers
        assert (paper.issue, paper.name, answer_file.notes) == (record.issue, "", [])
        assert [answer.item for answer in paper.answers] == list(record.points)


@pytest.mark.parametrize("typed", ["3.14", "3,14", "(1, 2)", "(1,5, -2,5)", "a,c", "20, horario"])
@pytest.mark.parametrize(
    ("header", "end", "issue"), [(HEADER, ",bcdfghjk", "bcdfghjk"), (HEADER[:-6], "", "")]
)
def test_split_cells_are_mended_in_new_and_old_blank_files(typed, header, end, issue):
    paper = only_paper(f"{header}\n7,P1.v_B,{typed},mm,Speed,exam1,form1 kind=number{end}\n")
    assert (paper.answers[0].text, paper.assignment, paper.issue) == (typed, "exam1", issue)


@pytest.mark.parametrize(
    ("content", "issue"),
    [
        (f"{HEADER}\n7,P1.v_B,1\n7,P3.q7,b,,,,,Bcdfghjk", "bcdfghjk"),
        ("id,P3.q7,issue\n7,b,bcdfghjk", "bcdfghjk"),
        ("id: 7\nissue: bcdfghjk\nP3.q7: b", "bcdfghjk"),
        ("id: 7\nP1.v_B: 1\nissue: bcdfghjk\nP3.q7: b", "bcdfghjk"),
        ('{"id": 7, "issue": "bcdfghjk", "P3.q7": "b"}', "bcdfghjk"),
        ('{"issue": "bcdfghjk", "papers": [{"id": 7, "P3.q7": "b"}]}', "bcdfghjk"),
        ('[{"id": 7, "item": "P3.q7", "answer": "b", "issue": "bcdfghjk"}]', "bcdfghjk"),
        ("id,P3.q7,Issue\n7,b,the figure was unclear", ""),
    ],
)
def test_the_issue_is_never_an_answer(content, issue):
    assert only_paper(content).issue == issue


def test_rows_of_two_issues_are_two_papers():
    papers = read(f"{HEADER}\n7,P1.v_B,1,,,,,bbbbbbbb\n7,P3.q7,b,,,,,cccccccc").papers
    assert [(paper.issue, len(paper.answers)) for paper in papers] == [("bbbbbbbb", 1), ("cccccccc", 1)]


@pytest.mark.parametrize(
    "content",
    [
        "id,name,item,answer\n7,Ana Uno,P3.q7,b",
        "id,Nombre,Apellidos,item,answer\n7,Ana,Uno,P3.q7,b\n,,,P1.v_B,1",
        "id,Alumno,item,answer\n7,Ana Uno,P3.q7,b",
        "Last name,First name,id,P3.q7\nUno,Ana,7,b",
        "Student,id,P3.q7\nAna Uno,7,b",
        "Name: Ana Uno\nID: 7\nP3.q7 = b",
        "Alumno: Ana Uno\nNIA: 7\nP3.q7 = b",
        "ID: 7\nP3.q7 = b\nNombre y apellidos: Ana Uno",
        "Name,Ana Uno\nid,7\nitem,answer\nP3.q7,b",
        "item,answer\nid,7\nstudent,Ana Uno\nP3.q7,b",
        "Name: Ana Uno\nID: 7\nP1.v_B,P3.q7\n1,b",
        json.dumps({"id": 7, "name": "Ana Uno", "answers": {"P3.q7": "b"}}),
        json.dumps({"student": {"id": 7, "first_name": "Ana", "last_name": "Uno"}, "P3.q7": "b"}),
        json.dumps({"id": 7, "nombre": "Ana Uno", "work": {"answers": {"P3.q7": "b"}}}),
        json.dumps([{"id": 7, "name": "Ana Uno", "item": "P3.q7", "answer": "b"}]),
        workbook([["id", "Full name", "P3.q7"], ["7", "Ana Uno", "b"]]),
    ],
)
def test_the_name_is_read_in_every_shape(content):
    paper = only_paper(content)
    assert (paper.student, paper.name) == ("7", "Ana Uno")


@pytest.mark.parametrize(
    "content",
    [
        "id,item,name,answer\n7,P1.v_B,Speed,1\n7,P1.torque,Torque,2",
        "student,item,answer\nauno,P3.q7,b",
        "student,P3.q7\nauno,b",
        '{"student": "auno", "P3.q7": "b"}',
        '{"name": "Homework", "papers": [{"id": 7, "P3.q7": "b"}]}',
    ],
)
def test_other_things_are_not_taken_for_a_name(content):
    assert only_paper(content).name == ""


def test_each_student_of_a_list_of_lines_has_their_own_name():
    papers = read("id: 7\nName: Ana\nP3.q7: a\nid: 8\nP3.q7: b\nid: 9\nName: Cy\nP3.q7: c").papers
    assert [(paper.student, paper.name) for paper in papers] == [("7", "Ana"), ("8", ""), ("9", "Cy")]


@pytest.mark.parametrize("cell", ["ayer por la tarde", "46323.375", "2026-10-28", "2026-10-28 9:00 XYZT"])
def test_a_time_that_cannot_be_read_names_its_cell(cell):
    paper = only_paper(f"Email,Timestamp,P3.q7\na@example.edu,{cell},b")
    assert paper.time is None
    assert all(part in paper.time_doubt.say("en") for part in ("cell B2", cell))


def test_a_workbooks_date_with_no_time_is_not_taken_for_midnight():
    paper = only_paper(workbook([["Timestamp", "id", "P3.q7"], [datetime(2026, 10, 28), "7", "b"]]))
    assert (paper.time, paper.time_doubt.code) == (None, "unreadable-time")


@pytest.mark.parametrize(
    ("about", "cells", "more", "student", "account"),
    [
        ("name,id,sis_id", "Ana Uno,1002,1001", "", "1001", "1001"),
        ("name,id,sis_id", "Ana Uno,1002,1001", "551: Your student ID,0.0,", "0429", "1001"),
        ("name,id,sis_id", "Ana Uno,1002,", "", "Ana Uno", ""),
        ("name,id", "Ana Uno,1002", "", "Ana Uno", ""),
    ],
)
def test_canvas_own_number_is_never_the_students_id(about, cells, more, student, account):
    row = f"{cells},A,12,2026-10-23 09:00:00 UTC,1,12.5,0.0,{'0429,0.0,' if more else ''}0,1,0.0"
    paper = only_paper(CANVAS.format(about=about, more=more) + row)
    assert (paper.student, paper.account, paper.name) == (student, account, "Ana Uno")
    assert (paper.time, paper.answers[0].text) == (datetime(2026, 10, 23, 9, tzinfo=UTC), "12.5")


def test_a_canvas_report_gives_its_time_whatever_the_heading():
    header = "nombre,id,sis_id,sección,presentado,intento,550: P1.torque,1.0,n bien,n mal,nota"
    paper = only_paper(f"{header}\nAna Uno,1002,1001,A,2026-10-23 09:00:00 UTC,1,12.5,0.0,0,1,0.0")
    assert (paper.student, paper.time) == ("1001", datetime(2026, 10, 23, 9, tzinfo=UTC))
