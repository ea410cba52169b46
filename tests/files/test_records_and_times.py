from datetime import UTC, date, datetime

import pytest

from grader.files.file_errors import FileError
from grader.files.tables import NamedRow, read_records
from grader.files.times import parse_time, read_times
from grader.messages.errors import GraderError
from tests.files.sending import LMS, workbook

COLUMNS = {"student_id": ["id"], "item": [], "points": ["puntos"], "note": ["nota"], "answer": []}
HEADER = "student_id,item,points,note\n"


def records(content):
    return read_records(content.encode() if isinstance(content, str) else content, COLUMNS, ["student_id"])


def test_records_have_every_column_and_the_row_that_the_user_sees():
    cells = {"student_id": "007", "item": "", "points": "1,5", "note": "sí", "answer": ""}
    assert records("Cambios\n\nNota;ID;Puntos\n# x\nsí;007;1,5".encode("cp1252")) == [NamedRow(5, cells)]
    assert records(HEADER) == []


@pytest.mark.parametrize(
    ("cells", "points", "note"),
    [("1,5,good", "1,5", "good"), ("1,good, at last", "1", "good, at last"), ("2,2nd try", "2", "2nd try")],
)
def test_spills_that_have_one_reading(cells, points, note):
    (record,) = records(f"{HEADER}7,P3.q7,{cells}")
    assert (record.cells["points"], record.cells["note"]) == (points, note)


@pytest.mark.parametrize(
    ("content", "code"),
    [
        (HEADER + "7,P3.q7,1,5", "spill"),
        (HEADER + "7,P3.q7,1,5,", "spill"),
        (HEADER + "7,P3.q7,1,5,good, at last", "spill"),
        ("student_id,item,points,note,answer\n7,P3.q7,1,5,good", "spill"),
        ("student_id,item,answer,note\n7,P1.x,1,5 mm", "spill"),
        ("item,points\nP1.x,1", "no-header"),
        (workbook([["id", "points"], [7, date(2026, 5, 1)]]), "date-cell"),
        (workbook([["id"], [7]], [["id"], [8]]), "several-tables"),
    ],
    ids=range(8),
)
def test_refusals(content, code):
    with pytest.raises(FileError) as raised:
        records(content)
    assert raised.value.code == code


@pytest.mark.parametrize(
    "text",
    [
        "Monday, 2 March 2026, 10:15 PM",
        "Monday, March 2, 2026, 10:15 PM",
        "lunes, 2 de marzo de 2026, 22:15",
        "2 mar. 2026 a las 22:15 h",
        "Mar 2 2026 10:15pm",
        "2026-03-02T22:15:00",
        "2026/03/02 10:15:00 p.\xa0m.",
    ],
)
def test_times(text):
    assert parse_time(text) == datetime(2026, 3, 2, 22, 15)


@pytest.mark.parametrize("text", ["2026-03-02 00:15Z", "2026-03-02T01:15+01:00", "2026/03/02 12:15 AM GMT"])
def test_zones(text):
    assert parse_time(text) == datetime(2026, 3, 2, 0, 15, tzinfo=UTC)


@pytest.mark.parametrize(
    ("text", "code"),
    [
        ("2/3/2026 22:15", "ambiguous-time"),
        ("13/03/26 22:15", "ambiguous-time"),
        ("2026-03-02", "unreadable-time"),
        ("2026-02-30 10:00", "unreadable-time"),
        ("2026-03-02 10:00 CST", "unreadable-time"),
    ],
)
def test_times_that_are_refused(text, code):
    with pytest.raises(FileError) as raised:
        parse_time(text)
    assert raised.value.code == code


def times_in(path):
    return [(row.student, parse_time(row.text)) for row in read_times(path) if row.text]


def test_both_moodle_worksheets_give_the_same_times():
    times = times_in(LMS / "moodle-worksheet-en.csv")
    assert times == times_in(LMS / "moodle-worksheet-es.csv")
    assert (len(times), times[0]) == (5, ("00012345", datetime(2026, 3, 2, 22, 15)))


def test_a_plain_table_of_times(tmp_path):
    path = tmp_path / "times.csv"
    moments = [datetime(2026, 3, 2, 22, 15), datetime(2026, 3, 3, 0, 1)]
    path.write_bytes(workbook([["student_id", "time"], ["007", moments[0]], ["008", moments[1]]]))
    assert times_in(path) == [("007", moments[0]), ("008", moments[1])]
    with pytest.raises(GraderError, match="No times"):
        read_times(LMS / "canvas-gradebook.csv")
