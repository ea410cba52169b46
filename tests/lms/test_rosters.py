"""Class lists as each system and each office writes them."""

import io
import random

import pytest
import xlsxwriter

from grader.lms.roster import read_roster_with_notes
from grader.messages.errors import GraderError
from tests.helpers import ROOT

DATA = ROOT / "tests" / "data"
BOTH = [("1001", "Ana Uno"), ("1002", "Ben Dos")]
MAILED = [("ana@example.edu", "Ana Uno"), ("ben@example.edu", "Ben Dos")]


def read(path):
    students, notes = read_roster_with_notes(path)
    return [(student.id, student.name) for student in students], " ".join(note.say("en") for note in notes)


@pytest.fixture
def written(tmp_path):
    def write(content):
        (tmp_path / "class.csv").write_bytes(content.encode() if isinstance(content, str) else content)
        return tmp_path / "class.csv"

    return write


@pytest.mark.parametrize(
    ("name", "people"),
    [
        ("brightspace", BOTH),
        ("brightspace-id-only", BOTH),
        ("google-classroom", MAILED),
        ("two-surnames", [("A01", "Ana Uno Sur"), ("A02", "Ana Dos Norte")]),
    ],
)
def test_the_samples(name, people):
    assert read(DATA / "rosters" / f"roster-{name}.csv") == (people, "")


@pytest.mark.parametrize(
    "heading",
    [
        "SID",
        "sis_id",
        "Org Defined ID",
        "Student #",
        "Nº de expediente",
        "No. de control",
        "Núm. cuenta",
        "Boleta",
    ],
)
def test_an_id_heading_outranks_a_bare_id(written, heading):
    path = written(f"id,Name,{heading}\n1002,Ana Uno,1001\n7,Ben Dos,1002")
    assert read(path) == (BOTH, "")
    assert "7" in read_roster_with_notes(path)[0][1].aliases.values()


@pytest.mark.parametrize(
    ("text", "people"),
    [
        (
            "Código UA;Nombre de usuario;Apellido;Nombre;Indicador de fin de línea\n"
            "#1001;#auno;Uno;Ana;#\n#1002;#bdos;Dos;Ben;#",
            BOTH,
        ),
        ("OrgDefinedId,Username,End-of-Line Indicator\n#1,#auno,#\n#,#bdos,#", [("auno", ""), ("bdos", "")]),
        ("End-of-Line Indicator,Name,OrgDefinedId\n#,Ana Uno,#1001\n#,Ben Dos,#1002", BOTH),
        ("OrgDefinedId,Name\n#1001,\n#1002,Ben Dos", [("1001", ""), BOTH[1]]),
        (
            "Apellidos,Nombre,Dirección de correo electrónico,T1\nFecha,,,2 mar 2026\nPuntos,,,10\n"
            "Uno,Ana,ana@example.edu,\nDos,Ben,ben@example.edu,",
            MAILED,
        ),
        ('"T1";"Puntos"\n""\nIdentificador;ID;Apellido;Nombre;Nota\n1001;a;Uno;Ana;\n1002;b;Dos;Ben;', BOTH),
        ("ID estudiante;Nombre;# Número;T1 [10]\n1001;Ana Uno;5;\n1002;Ben Dos;6;", BOTH),
        ("Name,SID,Email,Status\nAna Uno,,ana@example.edu,Graded\nBen Dos,2,ben@example.edu,Missing", MAILED),
        ("ID,Name,SID\n1001,Ana Uno,\n1002,Ben Dos,", BOTH),
    ],
)
def test_other_systems_lists(written, text, people):
    assert read(written(text)) == (people, "")


def test_the_id_that_a_brightspace_list_used_to_give_is_kept():
    ana = read_roster_with_notes(DATA / "rosters" / "roster-brightspace.csv")[0][0]
    assert ana.aliases["username"] == "auno" and "#auno" in ana.aliases.values()


def test_staff_are_left_out_and_named(written):
    text = "First Name,Last Name,SID,Email,Role\nAna,Uno,1001,,Student\nP,Q,,p@example.edu,TA\nBen,Dos,1002,,"
    people, notes = read(written(text))
    assert people == BOTH and '"P Q, TA" (row 3)' in notes


def test_sakais_roster_lists_its_students_again_by_group(written):
    header, ana, ben = (
        ["Name", "User ID", "Role"],
        ["Ana Uno", "1001", "access"],
        ["Ben Dos", "1002", "access"],
    )
    sheets = [[["Site"], [], header, [], ana, ben], [["G1"], [], header, [], ana, ["G2"], header, ana, ben]]
    with xlsxwriter.Workbook(data := io.BytesIO(), {"in_memory": True}) as book:
        for rows in sheets:
            sheet = book.add_worksheet()
            for number, row in enumerate(rows):
                sheet.write_row(number, 0, row)
    assert read(written(data.getvalue())) == (BOTH, "")


@pytest.mark.parametrize(
    "header",
    [
        "Nombre,Primer apellido,Segundo apellido",
        "Nombres,Ap. paterno,Ap. materno",
        "Nombre,1er apellido,2º apellido",
        "Nombre del alumno,Apellido paterno del alumno,Apellido materno del alumno",
        "Primer nombre,Segundo nombre,Apellidos",
        "Student first name,Student last name,Second surname",
    ],
)
def test_a_name_in_parts(written, header):
    assert read(written(f"NIA,{header}\n1,Ana,Uno,Sur"))[0] == [("1", "Ana Uno Sur")]


def test_a_whole_name_beside_the_surname_is_not_doubled(written):
    assert read(written("NIA,Full name,Surname\n1,Ana Uno,Uno"))[0] == [("1", "Ana Uno")]


FOOTERS = [
    "Número de alumnos:,2",
    "Total,2",
    "TOTAL ALUMNOS,2",
    "Total: 2",
    ",Total,2",
    ",Total de matriculados: 2",
    "2 alumnos",
    "2,estudiantes",
    "Nº de alumnos,2",
    "Count,2",
    "Class average,,7.5",
    "Media,7.5",
    "Anzahl,2",
    "Generated on 1 March, 2026, by the office, page 1",
    "Impreso el 01/03/2026",
    "Página 1 de 1",
    "Profesor:,Nadie Ejemplo,p@example.edu",
    "Fecha,01/03/2026",
    "Firma",
    "*** Fin del listado ***",
    "-----,-----",
]


@pytest.mark.parametrize("footer", FOOTERS)
def test_a_footer_is_left_out_and_named(written, footer):
    people, notes = read(written(f"student_id,name,email\n1001,Ana Uno\n1002,Ben Dos\n{footer}"))
    assert people == BOTH and "left out" in notes and "(row 4)" in notes


def test_the_sample_with_a_footer():
    people, notes = read(DATA / "rosters" / "roster-footer.csv")
    assert people == [("A1", "Ana Uno"), ("A2", "Ben Dos")] and "Número de alumnos" in notes


def test_no_student_passes_for_a_footer(written):
    dice = random.Random(2)
    surnames = ["Media", "Page", "Count", "Date", "Suma", "Puntos", "No", "Fin", "Media Luna", "Totale"]
    for _ in range(60):
        columns = dice.sample(["student_id", "first name", "last name"], 3)
        who = dice.choice(["7", "media", "total2", "A-1", "urn:x:1", "12345678 Z", "no.de"])
        cells = {
            "student_id": who,
            "first name": dice.choice(["Max", "Student 2"]),
            "last name": dice.choice(surnames),
        }
        text = ",".join(columns) + "\n" + ",".join(cells[column] for column in columns)
        assert read(written(text)) == ([(who, f"{cells['first name']} {cells['last name']}")], ""), text


def test_a_row_that_may_be_a_footer_is_kept_and_named(written):
    people, notes = read(written("student_id,name\n1001,Ana Uno\n1002,Ben Dos\nCoordina,Nadie Ejemplo"))
    assert len(people) == 3 and '"Coordina" (row 4)' in notes


def test_the_sample_in_another_code_page():
    assert "encoding" in read(DATA / "rosters" / "roster-cp1251.csv")[1]


@pytest.mark.parametrize(
    ("name", "encoding"),
    [
        ("Ян Ли", "cp1251"),
        ("Иван Петров", "koi8-r"),
        ("Иван Петров", "cp866"),
        ("Νίκος", "cp1253"),
        ("Dvořák", "cp1250"),
        ("Łukasz", "iso8859-2"),
        ("Yıldız", "cp1254"),
        ("محمد", "cp1256"),
        ("דוד", "cp1255"),
        ("王伟", "gbk"),
        ("山田", "shift_jis"),
        ("Иван", "ascii"),
        ("Иван Петров".encode().decode("latin-1"), "utf-8"),
    ],
)
def test_garbled_names_get_a_notice(written, name, encoding):
    notes = read(written(f"student_id,name\n1,Ana\n2,{name}".encode(encoding, "replace")))[1]
    assert "encoding" in notes and "(row 3)" in notes and "(row 2)" not in notes


@pytest.mark.parametrize(
    ("name", "encoding"),
    [("Íñigo Núñez Güell", one) for one in ("cp1252", "cp850", "mac_roman", "utf-8")]
    + [("M.ª Mercè Gonçalves", "cp1252"), ("Иван Dvořák", "utf-8"), ("王伟", "utf-16")],
)
def test_sound_names_get_none(written, name, encoding):
    assert read(written(f"student_id,name\n1,{name}".encode(encoding))) == ([("1", name)], "")


@pytest.mark.parametrize(
    ("name", "cause", "not_cause"),
    [
        ("no-identity-fields", "no identity fields", "anonymous"),
        ("anonymous", "anonymous", "identity fields"),
    ],
)
def test_a_worksheet_without_ids_is_refused_with_its_cause(name, cause, not_cause):
    with pytest.raises(GraderError) as refusal:
        read(DATA / "lms" / "real" / f"worksheet-{name}.csv")
    said = str(refusal.value).partition(".csv")[2]
    assert cause in said and not_cause not in said
