import unicodedata
from datetime import datetime

import pytest

from grader.course.students import Directory, Student
from grader.lms.roster import read_roster
from grader.lms.senders import sender_of
from grader.messages.errors import GraderError
from tests.files.sending import LMS, workbook

IDS = ["20260106", "00012345", "20260102", "20260103", "20260104", "20260105"]
LISTS = sorted(path.name for path in LMS.glob("[bcm]*"))


@pytest.fixture
def roster(tmp_path):
    def read(content):
        path = tmp_path / "class.csv"
        path.write_bytes(content.encode() if isinstance(content, str) else content)
        return read_roster(path)

    return read


def directory(name):
    return Directory(read_roster(LMS / name))


def entries(section):
    text = (LMS / "zip-entry-names.txt").read_text(encoding="utf-8")
    lines = text.split(f"[{section}]\n")[1].split("\n\n")[0].splitlines()
    return [line for line in lines if not line.startswith("#")]


def senders(roster_name, section):
    people = directory(roster_name)
    found = [sender_of(entry, people) for entry in entries(section)]
    return [sender.student and sender.student.id for sender in found]


@pytest.mark.parametrize("name", LISTS)
def test_every_lms_list_gives_the_same_class(name):
    students = read_roster(LMS / name)
    assert [student.id for student in students] == IDS
    assert set(students[2].name.replace(",", "").split()) == {"Íñigo", "Muestra", "Peña"}


@pytest.mark.parametrize(
    "content",
    [
        "student_id,name,email\n007,Ana Peña,a@x.es",
        "# student_id,name,email\nstudent_id,name,email\n# 1,Example,e@x.es\n007,Ana Peña,a@x.es",
        "Lista de clase\n\nCorreo;Apellidos;Nombre;NIA\na@x.es;Peña;Ana;007\n;;;".encode("cp1252"),
        '"student_id,name,email"\n"007,Ana  Peña ,a@x.es"',
        unicodedata.normalize("NFD", "ID\tName\tE-mail\n'007\tAna Peña\ta@x.es"),
        workbook([["student_id", "name", "email"], [7, "Ana Peña", "a@x.es"]], formats={"A2": "000"}),
    ],
    ids=range(6),
)
def test_plain_rosters(roster, content):
    assert roster(content) == [Student("007", "Ana Peña", "a@x.es")]


def test_a_comma_in_an_unquoted_name(roster):
    students = roster("student_id,name,email\n1,Peña, Ana,a@x.es\n2,Ruiz, Eva")
    assert students == [Student("1", "Peña, Ana", "a@x.es"), Student("2", "Ruiz, Eva")]


@pytest.mark.parametrize(
    ("text", "ids"),
    [
        ("First name,ID number,Username,Email address\nA,1,a,a@x.es\nB,,b,b@x.es", ["a", "b"]),
        ("First name,ID number,Email address\nA,1,a@x.es\nB,,b@x.es", ["a@x.es", "b@x.es"]),
        ("Last Name,First Name,Username,Student ID\nA,A,a,1\nB,B,b,\nB,B,b_previewuser,", ["a", "b"]),
        ("Apellidos,Nombre,Cuenta,Clave,Acceso,Tarea |901\nA,A,a,,,", ["a"]),
        ("Student,ID,SIS Login ID,Section\n    Points Possible,,,\nA,501,a,S", ["a"]),
        ("Student,ID,Section\n    Points Possible,,\nA,501,S", ["501"]),
        ("Identifier,Full name,Email address\nParticipant 48,A,a@x.es", ["a@x.es"]),
    ],
)
def test_the_id_is_the_first_identifier_that_everybody_has(roster, text, ids):
    assert [student.id for student in roster(text)] == ids


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("student_id,name\nab1,A\n\nx,B\nAB1,C", "ab1 in row 2, row 5"),
        ("student_id,name,email\n1,A,a@x.es\n,B,b@x.es", "no id in row 3"),
        ('student_id,name\n"2,02601E+11",A', "rounded the id in row 2"),
        ("student_id,name\n1,A\n2;B", "row 3"),
        ("name,student_id,email\nA,B,1,a@x.es,x", "row 2"),
        ("1,Ana\n2,Eva", "student_id,name,email"),
        ("student_id,name\n", "no students"),
        ("Identifier,Status\nParticipant 48,x", "anonymous"),
        ("%PDF-1.4", "a PDF"),
    ],
)
def test_refusals_name_the_file_and_the_rows(roster, text, words):
    with pytest.raises(GraderError, match=rf"class\.csv: .*{words}"):
        roster(text)


@pytest.mark.parametrize(
    "typed",
    [
        "00012345",
        "12345",
        "12345.0",
        "12.345",
        " 12345\u200b",
        "AEjemplo@Example.edu",
        "aejemplo",
        "Participant 4812",
    ],
)
def test_find(typed):
    assert directory("moodle-worksheet-en.csv").find(typed).id == "00012345"


@pytest.mark.parametrize("typed", ["", "0", "4812", "1234", "Ana María Ejemplo Núñez", "aejemplo@other.org"])
def test_find_does_not_guess(typed):
    assert directory("moodle-worksheet-en.csv").find(typed) is None


def test_an_identifier_that_fits_two_students_is_nobodys():
    people = Directory([Student("012", "A", "x@a.es"), Student("0012", "B", "x@b.es")])
    assert [people.find("12"), people.find("x"), people.find("012").name] == [None, None, "A"]


@pytest.mark.parametrize(
    ("name", "section"),
    [
        ("moodle-worksheet-es.csv", "moodle-folders-4.1-and-later"),
        ("moodle-worksheet-es.csv", "moodle-folders-3.1-to-4.0"),
        ("moodle-worksheet-en.csv", "moodle-flat"),
        ("moodle-worksheet-en.csv", "moodle-anonymous-es"),
        ("canvas-gradebook.csv", "canvas"),
    ],
)
def test_senders(name, section):
    assert senders(name, section) == [*IDS[1:5], *IDS[4:]]


@pytest.mark.parametrize("name", ["moodle-participants-es.csv", "blackboard-gradebook.xls"])
@pytest.mark.parametrize("section", ["moodle-flat", "canvas"])
def test_namesakes_are_never_merged(name, section):
    assert senders(name, section) == [*IDS[1:4], None, None, None]
    assert len({sender_of(entry, directory(name)).label for entry in entries(section)}) == 5


@pytest.mark.parametrize("name", ["blackboard-gradebook.xls", "moodle-participants-es.csv"])
def test_blackboard_senders(name):
    assert list(dict.fromkeys(senders(name, "blackboard"))) == IDS[1:]
    assert sender_of(entries("blackboard")[-1], directory(name)).time == datetime(2026, 3, 2, 23, 51, 58)


def test_the_outermost_name_counts():
    people = directory("moodle-worksheet-en.csv")
    own, other = "Seán ODemo_4811_assignsubmission_file", "Íñigo Muestra Peña_4816_assignsubmission_file"
    for path in (f"all/{own}/a.zip/{other}/a.csv", f"{own}_{other}_a.csv"):
        assert sender_of(path, people).student.id == "20260103"


def test_a_group_is_not_the_participant_with_its_number():
    assert (
        sender_of("Grupo A_4812_assignsubmission_file/a.csv", directory("moodle-worksheet-en.csv")).student
        is None
    )


@pytest.mark.parametrize(
    "path", ["answers.csv", "tarea_1_2026_final.csv", "exam_2026_03_02.csv", "answers_20260302_221507_v2.csv"]
)
def test_a_students_own_file_name_is_not_an_lms_name(path):
    assert sender_of(path, directory("canvas-gradebook.csv")) is None
