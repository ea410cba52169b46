import csv
import io
import random
from datetime import datetime, timedelta, timezone

import pytest

from grader.files.file_errors import FileError
from grader.files.text import decode
from grader.intake.files.read import read_answer_file
from tests.files.sending import BLANK_HEADER, ITEMS, answers, read, workbook

CLEAN = "student_id,item,answer\n007,P1.torque,12.5\n007,P3.q7,b\n"
EXPECTED = {"007": {"P1.torque": "12.5", "P3.q7": "b"}}


@pytest.mark.parametrize(
    "text",
    [
        CLEAN,
        CLEAN.replace("\n", "\r"),
        CLEAN.replace("\n", "\r\r\n"),
        CLEAN.replace(",", "|"),
        CLEAN.replace(",", " , "),
        CLEAN.replace("\n", ",,\n"),
        CLEAN.replace("\n", ";;\n"),
        CLEAN + CLEAN.splitlines()[0] + "\nGracias\n" * 2,
        "sep=;\n" + CLEAN.replace(",", ";"),
        "Examen 1, grupo A\n\n,,\n" + CLEAN,
        "# student_id,item,answer\n" + CLEAN,
        f"```csv\n{CLEAN}```\n",
        "".join(f'"{line}"\n' for line in CLEAN.splitlines()),
        'student_id,item,answer\n"007,P1.torque,""12.5"""\n007,P3.q7,b',
        'student_id, item, answer\n"007", "P1.torque", "12.5"\n="007",P3.q7,b',
        "RESPUESTA;Apartado;Matrícula\n12.5;p1.TORQUE;007\nb;P3 q7;007",
        "student_id,item,answer\n007,torque,12.5\n,q7,b",
        "student_id,item,answer\n007,P1.torque,12.5\nP3.q7,b",
        "student_id,item,answer\n007,,\n,P1.torque,12.5\n,P3.q7,b",
        "student_id: 007\nitem,answer\nP1.torque,12.5\nP3.q7,b",
        "item,answer\nstudent_id,007\nP1.torque,12.5\nP3.q7,b",
        "007,P1.torque,12.5\n007,P3.q7,b",
        "student_id,007\nP1.torque,12.5\nP3.q7,b",
        "ID: 007\nP1.torque = 12.5\nP3.q7: b",
        "<p>student_id: 007</p><p>P1.torque =&nbsp;12.5<br>P3.q7 = <b>b</b></p>",
        "<table>\n<tr><th>id</th>\n<th>P1.torque</th><th>P3.q7</th></tr>"
        "<tr><td><p>007</p></td><td>12.5</td><td>b</td></tr></table>",
        "| student_id | item | answer |\n|---|---|---|\n| 007 | P1.torque | 12.5 |\n| 007 | P3.q7 | b |",
        "student_id,name,P1.torque,P3.q7\n007,Ana,12.5,b",
        "student_id,item,value,unit,si,points\n007,P1.torque,12.5,,12.5,1\n007,P3.q7,b,,,1",
    ],
)
def test_every_form_reads_like_the_clean_file(text):
    assert answers(text) == EXPECTED


@pytest.mark.parametrize(
    "encoding",
    ["utf-8", "utf-8-sig", "utf-16", "utf-16-le", "utf-16-be", "utf-32", "cp1252", "mac_roman", "cp850"],
)
def test_encodings(encoding):
    text = "nombre;ángulo\nÍñigo Muñoz García;30°\n"
    assert decode(text.encode(encoding)) == text


def test_text_that_has_been_through_two_encodings():
    assert decode("Muñoz".encode().decode("cp1252").encode()) == "Muñoz"
    assert decode("Muñoz\n".encode() + "Peña".encode("cp1252")) == "Muñoz\nPeña"


def test_random_tables_come_back_as_written():
    rng = random.Random(6)
    values = ["3,14", "-2.5", "(1, 2)", "(1,5; 2)", "12", "7", "a", "", '5"', "30°", "1/3", "two\nlines"]
    for _ in range(300):
        expected = {f"0{n}7": {item: rng.choice(values) for item in ITEMS} for n in range(rng.randint(1, 3))}
        if rng.random() < 0.5:
            rows = [["student_id", *ITEMS], *([who, *given.values()] for who, given in expected.items())]
        else:
            rows = [["student_id", "item", "answer", "unit"]]
            rows += [[who, *answer, ""] for who, given in expected.items() for answer in given.items()]
        order = rng.sample(range(len(rows[0])), len(rows[0]))
        stream = io.StringIO()
        writer = csv.writer(stream, delimiter=rng.choice(",;\t"), quoting=rng.choice([0, csv.QUOTE_ALL]))
        writer.writerows([row[at] for at in order] for row in rows)
        assert answers(stream.getvalue().encode(rng.choice(["utf-8", "utf-16", "cp1252"]))) == expected


@pytest.mark.parametrize(
    "typed",
    ["3,14", "3,1", "-0,5e-3", "(1, 2)", "(1,5, -2,5)", "[[1,2],[3,4]]", "a,c", "20, horario", "1, -2"],
)
@pytest.mark.parametrize("unit", ["mm", "", "1/s"])
def test_an_answer_typed_unquoted_into_the_blank_file_is_mended(typed, unit):
    (paper,) = read(f'{BLANK_HEADER}\n007,P1.v_B,{typed},{unit},"Speed, in x",exam1\n').papers
    (answer,) = paper.answers
    assert (answer.text, answer.unit, answer.doubt, paper.assignment) == (typed, unit, None, "exam1")


@pytest.mark.parametrize(
    ("header", "cells", "expected"),
    [
        ("answer", "3,14", "3,14"),
        ("answer,unit", "3,14", "3,14"),
        ("answer,unit", "3,14,", "3,14"),
        ("answer,unit", "(1, 2)", "(1, 2)"),
        ("answer,unit", "3,1/s", "3 1/s"),
        ("answer,points", "3,2", "3"),
        ("answer,comment", "20,cw,checked", "20,cw"),
        ("answer,points", "3,14,2", "3,14"),
        ("answer,comment", "3,14,", "3,14"),
        ("answer,unit,comment", "3,mm,easy, I think", "3 mm"),
    ],
)
def test_spills_that_have_one_reading(header, cells, expected):
    assert answers(f"student_id,item,{header}\n7,P1.v_B,{cells}") == {"7": {"P1.v_B": expected}}


def test_a_semicolon_vector_in_the_spanish_blank_file():
    text = BLANK_HEADER.replace(",", ";") + "\n7;P1.v_B;(1,5; 2);mm;v;exam1"
    assert answers(text) == {"7": {"P1.v_B": "(1,5; 2) mm"}}


@pytest.mark.parametrize(
    "text",
    [
        "student_id,item,answer,comment\n7,P1.v_B,3,14",
        "student_id,item,answer,unit\n7,P1.v_B,3,1",
        "student_id,item,answer,points\n7,P1.v_B,3,14,",
        "student_id;item;answer;unit\n7;P1.v_B;3;14",
        "student_id;item;answer;unit\n7;P1.v_B;;14",
        "student_id;item;answer;unit\n7;P3.q7;;b",
        f"{BLANK_HEADER}\n7,P1.v_B,3,14,speed,exam1",
        f"{BLANK_HEADER}\n7,P1.v_B,,mm,speed,exam1,3",
        f"{BLANK_HEADER};\n7,P1.v_B,,mm,speed,exam1;3",
        "student_id,P1.v_B,P1.torque\n7,3,14,5",
        "student_id,P1.v_B,P1.torque\n7,3,14,",
        "student_id,P1.v_B,P1.torque,P2.mass\n7,3,14",
        "student_id,P1.v_B,P3.q7,P2.mass\n7,(3,b),5",
    ],
)
def test_spills_that_have_two_readings_are_doubted(text):
    doubt = read(text).papers[0].answers[0].doubt
    assert doubt.code == "spill"
    assert "row 2" in doubt.say("en")
    assert "fila 2" in doubt.say("es")


def test_a_wide_row_is_mended_when_only_one_comma_can_be_decimal():
    found = answers("student_id,P1.v_B,P3.q7,P1.torque\n7,(1, 2),b,3,14")
    assert found == {"7": {"P1.v_B": "(1, 2)", "P3.q7": "b", "P1.torque": "3,14"}}


@pytest.mark.parametrize("last", ["b", 'b"'])
def test_a_stray_quote_does_not_swallow_the_next_rows(last):
    found = answers(f'student_id,item,answer\n7,P1.v_B,"3\n7,P1.torque,4\n7,P3.q7,{last}\n')
    assert found["7"]["P1.torque"] == "4"


@pytest.mark.parametrize(
    "text",
    [
        "id,P1.v_B (m/s),P1.torque [N·m]\n7,1,2",
        "id,P1.v_B,P1.torque\n,(m/s),N·m\n7,1,2",
        "id,P1.v_B,unit,P1.torque,unit\n7,1,m/s,2,N·m",
        "id,P1.v_B,P1.torque,P1.torque unit,P1.v_B_unit\n7,1,2,N·m,m/s",
        "id,item,answer\n7,P1.v_B (m/s),1\n7,P1.torque: par en N·m,2",
    ],
)
def test_units_stated_beside_the_answers_are_kept(text):
    assert answers(text) == {"7": {"P1.v_B": "1 m/s", "P1.torque": "2 N·m"}}


def test_an_item_that_fits_two_is_left_as_typed():
    text = b"item,answer\nP1.V_B,1\nP1.v_b,2\nmass,3\nP1.v_B.x,4\nP9.z,5"
    (paper,) = read_answer_file(text, ["P1.v_B", "P1.v_b", "P1.mass", "P2.mass"]).papers
    assert [answer.known for answer in paper.answers] == [False, True, False, False, False]
    assert paper.answers[0].item == "P1.V_B"


def test_one_overlong_answer_leaves_the_others_readable():
    assert answers(f'id,P3.q7\n1,"{"9" * 200_000}"\n2,b')["2"] == {"P3.q7": "b"}


def test_repeats_are_all_kept():
    assert [a.text for a in read(CLEAN + "007,P3.q7,c").papers[0].answers] == ["12.5", "b", "c"]
    assert [p.answers[0].text for p in read("id,P3.q7\n7,a\n7,b").papers] == ["a", "b"]


def test_a_row_without_id_between_two_students_is_nobodys():
    text = "id,item,answer\nA,P1.v_B,1\nA,P3.q7,a\n,P1.v_B,2\nB,P3.q7,b"
    assert answers(text)[""] == {"P1.v_B": "2"}


def test_an_id_dragged_down_the_column_does_not_become_three_classmates():
    submission = read("id,item,answer\n101,P1.v_B,1\n102,P1.torque,2\n103,P3.q7,b")
    assert [(paper.student, len(paper.answers)) for paper in submission.papers] == [("101", 3)]
    assert [note.message.code for note in submission.notes] == ["dragged-id"]


def test_our_own_apostrophes_are_taken_off():
    assert answers("student_id,item,answer\n'-7,P1.v_B,'-x") == {"-7": {"P1.v_B": "-x"}}


@pytest.mark.parametrize(
    ("text", "code"),
    [
        (CLEAN + "007;P1.v_B;3", "stray-text"),
        (CLEAN + "007,P1.v_B = 3,", "stray-text"),
        ("007,P1.v_B,3\n" + CLEAN, "stray-text"),
        ("id,P3.q7,velocidad\n7,b,3", "unread-column"),
    ],
)
def test_what_is_not_read_is_noted(text, code):
    assert [note.message.code for note in read(text).notes] == [code]


def test_google_forms():
    (paper,) = read(
        '"Marca temporal","Nombre de usuario","Escribe tu número de matrícula ","P1.v_B: velocidad (mm/s)",'
        '"P1.v_B: velocidad (mm/s) [Puntuación]"\n'
        '"2026/03/02 5:39:29 p.\u202fm. GMT-5","ana@example.edu","007","3,5","1 / 1"'
    ).papers
    assert (paper.student, paper.account, paper.from_form) == ("007", "ana@example.edu", True)
    assert paper.time == datetime(2026, 3, 2, 17, 39, 29, tzinfo=timezone(timedelta(hours=-5)))
    assert [(a.item, a.text, a.unit) for a in paper.answers] == [("P1.v_B", "3,5", "mm/s")]


def test_a_timestamp_whose_day_could_be_the_month_is_left_out():
    papers = read(
        "Timestamp,Email Address,P3.q7\n3/2/2026 22:15:07,a@x.es,b\n13/2/2026 1:15:07,a@x.es,c"
    ).papers
    assert [paper.time for paper in papers] == [None, datetime(2026, 2, 13, 1, 15, 7)]


def test_microsoft_forms_response_numbers_are_not_students():
    start, end = datetime(2026, 3, 2, 9), datetime(2026, 3, 2, 10, 30, 5)
    header = ["ID", "Start time", "Completion time", "Email", "Name", "ID", "P3.q7", "Points - P3.q7"]
    rows = [[1, start, end, "anonymous", "", "007", "b", 1], [2, start, end, "a@x.es", "Ana", "", "c", 0]]
    papers = read(workbook([header, *rows])).papers
    assert [(p.student, p.time, len(p.answers)) for p in papers] == [("007", end, 1), ("a@x.es", end, 1)]


@pytest.mark.parametrize(
    ("data", "code"),
    [
        (b"%PDF-1.7\n", "not-answers"),
        (b"\xff\xd8\xff\xe0", "not-answers"),
        (b"\x00\x00\x00\x18ftypheic", "not-answers"),
        (b"<!doctype html><svg></svg>", "not-answers"),
        (bytes(range(256)), "not-answers"),
        (b"Rar!\x1a\x07", "other-archive"),
        (b" \n", "empty"),
        (b"See the photo", "no-answers"),
        (b"student_id,item,answer\n", "no-answers"),
        (b"item,answer,answer\nP3.q7,a,b", "repeated-column"),
        (CLEAN.encode("utf-16")[:-1], "damaged"),
        pytest.param(b"a\n" * 400_000, "too-large", id="rows"),
        pytest.param(b"," * 2_000_001, "too-large", id="cells"),
        pytest.param(b"item,answer\n" + b'x",y","\n' * 5000, "stray-quotes", id="quotes"),
    ],
)
def test_refusals(data, code):
    with pytest.raises(FileError) as raised:
        read(data)
    assert raised.value.code == code


def test_a_regular_file_reads_as_it_does_row_by_row():
    """A last line of mere words changes nothing, but takes a file past the short cuts for regular ones."""
    dice = random.Random(4)
    cells = [
        "12.5",
        "3,14",
        '"3,14"',
        "(1, 2)",
        '"(1; 2)"',
        "",
        " b ",
        "'=5",
        '5"',
        "(1",
        "a;b",
        '"a',
        "10^3",
    ]
    for _ in range(400):
        separator, header = dice.choice(",;\t"), BLANK_HEADER.split(",")[: dice.randint(3, 6)]
        rows = [
            ["007", item, dice.choice(cells), dice.choice(["", "m/s", "N·m", "14", "2)"]), "Par", "exam1"]
            for item in ITEMS
        ]
        text = "".join(separator.join(row[: len(header)]) + "\n" for row in [header, *rows])
        assert read(text) == read(text + '\n "Gracias"'), text
