import random
from datetime import date
from io import BytesIO

import pytest
import xlsxwriter
from python_calamine import CalamineWorkbook

from grader.files.file_errors import FileError
from grader.files.formats import open_content
from grader.intake.files.read import read_answer_file
from tests.files.sending import LMS, answers, read, with_part, workbook, zipped

HEADER = ["student_id", "item", "answer"]
SHEET = "xl/worksheets/sheet1.xml"


@pytest.mark.parametrize("extension", ["xlsx", "xls", "ods"])
def test_workbooks_saved_by_libreoffice(extension):
    """Rows 3 to 9 were typed as 0.123456789012345, 25%, 1 March, =1/0, =2*3, the text 1,732, and #N/A."""
    data = (LMS / f"libreoffice-answers.{extension}").read_bytes()
    (paper,) = read_answer_file(data, [f"P1.{name}" for name in "abcdefg"]).papers
    assert paper.student == "00123"
    assert [a.doubt.code if a.doubt else (a.text, a.machine_number) for a in paper.answers] == [
        ("0.123456789012345", True),
        ("0.25", True),
        "date-cell",
        "error-cell",
        ("6", True),
        ("1,732", False),
        "error-cell",
    ]
    assert paper.answers[0].place.say("en") == "row 3"


def test_cells_agree_with_calamine():
    rng = random.Random(1)
    choices = [None, "ñ <&>", "1/3", 7, -2.5e-9]
    data = workbook([[1, *(rng.choice([*choices, rng.random()]) for _ in range(30)), 1] for _ in range(20)])
    theirs = CalamineWorkbook.from_filelike(BytesIO(data)).get_sheet_by_index(0).to_python()
    ours = [row.cells for row in open_content(data)[0].rows]
    assert [[c if type(c) is str else float(c) for c in row] for row in ours] == theirs


def test_a_formula_that_was_never_calculated_is_doubted():
    stream = BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, ["7", "P1.v_B", "=2*3"])
    for data in (stream.getvalue(), workbook([HEADER, ["7", "P1.v_B", "=2*3"]])):
        assert read(data).papers[0].answers[0].doubt.code == "unsaved-formula"


def test_a_raised_exponent_stays_an_exponent():
    stream = BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet = book.add_worksheet()
        sheet.write_row(0, 0, HEADER)
        sheet.write_row(1, 0, ["7", "P1.v_B"])
        sheet.write_rich_string(1, 2, "2·10", book.add_format({"font_script": 1}), "-3")
    assert answers(stream.getvalue()) == answers("<p>id: 7<p>P1.v_B: 2·10<sup>-3</sup>")
    assert answers(stream.getvalue()) == {"7": {"P1.v_B": "2·10⁻³"}}


@pytest.mark.parametrize("code", ['0.0 "mm/s"', "0.00E+00", "[Red]0.0", "# ?/?", r"0.0\ \m", "General"])
def test_number_formats_are_not_dates(code):
    data = workbook([HEADER, [123, "P1.v_B", 2.25]], formats={"A2": "00000", "C2": code})
    assert answers(data) == {"00123": {"P1.v_B": "2.25"}}


def test_a_csv_held_in_one_column():
    rows = [["student_id,item,answer"], ['7,P1.v_B,"3,5"']]
    assert answers(workbook(rows)) == {"7": {"P1.v_B": "3,5"}}


def test_answers_go_on_over_sheets_and_hidden_ones_are_noted():
    sheets = [["Instructions"]], [HEADER, [7, "P3.q7", "b"]], [["P1.v_B", date(2026, 3, 1)]], [["P2.mass", 1]]
    submission = read(workbook(*sheets, hidden=[4]))
    (paper,) = submission.papers
    assert [answer.item for answer in paper.answers] == ["P3.q7", "P1.v_B"]
    assert paper.answers[1].place.say("es") == "hoja Hoja3, fila 1"
    assert [note.message.code for note in submission.notes] == ["unread-sheet"]


def _changed(old, new):
    return with_part(workbook([HEADER, [7, "P3.q7", 1]]), SHEET, lambda xml: xml.replace(old, new))


def _repeated_ods():
    repeats = b'<table:table-row table:number-rows-repeated="200000"><table:table-cell '
    repeats += b'table:number-columns-repeated="900"><text:p>x</text:p></table:table-cell></table:table-row>'
    data = (LMS / "libreoffice-answers.ods").read_bytes()
    return with_part(
        data, "content.xml", lambda xml: xml.replace(b"</table:table>", repeats + b"</table:table>")
    )


@pytest.mark.parametrize(
    ("make", "code"),
    [
        (lambda: _changed(b'"C2"', b'"XFD1048576"'), "too-large"),
        (lambda: _changed(b"<sheetData>", b"<sheetData>" + b" " * 21 * 2**20), "too-large"),
        (_repeated_ods, "too-large"),
        (lambda: _changed(b"<worksheet", b'<!DOCTYPE a [<!ENTITY b "c">]><worksheet'), "damaged"),
        (lambda: _changed(b"</row>", b""), "damaged"),
        (lambda: workbook([HEADER])[:900], "damaged"),
        (lambda: (LMS / "libreoffice-answers.xls").read_bytes()[:-700], "damaged"),
        (lambda: b"\xd0\xcf\x11\xe0" + "EncryptedPackage".encode("utf-16-le"), "encrypted"),
        (lambda: b"\xd0\xcf\x11\xe0" + "WordDocument".encode("utf-16-le"), "not-answers"),
        (lambda: zipped({"[Content_Types].xml": "", "word/document.xml": ""}), "not-answers"),
        (lambda: workbook([]), "empty"),
    ],
)
def test_refusals(make, code):
    with pytest.raises(FileError) as raised:
        read(make())
    assert raised.value.code == code
