"""Ways of making the files that the tests read."""

import zipfile
from io import BytesIO

import openpyxl

from grader.intake.files.read import read_answer_file
from tests.worked import DATA

LMS = DATA / "lms"
ITEMS = ["P1.v_B", "P1.torque", "P2.mass", "P3.q7"]
BLANK_HEADER = "student_id,item,answer,unit,question,assignment"


def read(content):
    return read_answer_file(content.encode() if isinstance(content, str) else content, ITEMS)


def answers(content):
    """Each student's answers, as text and unit, from a file that must raise no doubt and no note."""
    submission = read(content)
    assert submission.notes == []
    found = {}
    for paper in submission.papers:
        assert [answer.doubt for answer in paper.answers if answer.doubt] == []
        assert paper.student not in found
        found[paper.student] = {a.item: f"{a.text} {a.unit}".strip() for a in paper.answers}
    return found


def zipped(entries, compression=zipfile.ZIP_DEFLATED):
    stream = BytesIO()
    with zipfile.ZipFile(stream, "w", compression) as archive:
        for name, data in entries.items():
            archive.writestr(name, data)
    return stream.getvalue()


def workbook(*sheets, formats=None, hidden=()):
    """An .xlsx with these lists of rows; `formats` gives number formats by cell of the first sheet."""
    book = openpyxl.Workbook()
    book.remove(book.active)
    for number, rows in enumerate(sheets, 1):
        sheet = book.create_sheet(f"Hoja{number}")
        sheet.sheet_state = "hidden" if number in hidden else "visible"
        for row in rows:
            sheet.append(row)
    for cell, code in (formats or {}).items():
        book.worksheets[0][cell].number_format = code
    stream = BytesIO()
    book.save(stream)
    return stream.getvalue()


def with_part(package, name, change):
    """A workbook with one of its XML parts changed."""
    with zipfile.ZipFile(BytesIO(package)) as archive:
        parts = {part: archive.read(part) for part in archive.namelist()}
    return zipped({**parts, name: change(parts[name])})
