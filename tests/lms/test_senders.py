"""Whose each file of a download is, when it was sent, and which files the system wrote itself."""

import random
from datetime import UTC, datetime

import pytest

from grader.course.students import Directory, Student
from grader.lms.senders import download_of, is_systems_own, is_text_box, sender_of

CLASS = Directory(
    [
        Student("1001", "Ana Uno", "ana@example.edu", {"username": "auno", "canvas": "501"}),
        Student("1002", "Ben Dos", "ben@example.edu", {"username": "bdos", "canvas": "502"}),
        Student("1003", "María José Núñez-Tres", "mj@example.edu"),
        Student("1004", "Cy Cuatro", "cy1@example.edu"),
        Student("1005", "Cy Cuatro", "cy2@example.edu"),
    ]
)
UUID = "0a1b2c3d-0000-4000-8000-00000000000f"
NINE = datetime(2026, 10, 23, 9, tzinfo=UTC)
METADATA = b"""---
submission_71:
  :submitters:
  - :name: Ana Uno
    :sid: '1001'
    :email: ana@example.edu
  :created_at: 2026-10-23 02:00:00.000000000 -07:00
  :results: &1
    output: |
      submission_72:
        :submitters:
        - :sid: '1001'
  :history:
  - :submitters:
    - :name: Cy Cuatro
    :created_at: 2026-10-01 09:00:00.000000000 Z
...
submission_72:
  :results: *1
  :submitters:
  - :name: Benjamin
    :sid:
    :email: BEN@example.edu
  :created_at: 2026-10-23 09:00:00.000000000 Z
73.pdf:
  :submitters:
  - :name: Cy Cuatro
    :sid: 1005
submission_74:
  :submitters:
  - {':name': Ana Uno, ':sid': '1001'}
  - {':name': Ben Dos, ':sid': '1002'}
submission_75:
  :submitters:
  - :name: Ben Dos
    :sid: '1001'
    :email: ben@example.edu
damaged: [
"""
BESIDE = {"g.zip/assignment_9_export/submission_metadata.yml": METADATA}


def who(path, beside=BESIDE):
    sender = sender_of(path, CLASS, beside.get)
    return sender and (sender.student.id if sender.student else "")


@pytest.mark.parametrize(
    "when",
    [
        "Oct 23, 2026 905 PM",
        "Oct 23, 2026 0905 PM",
        "Oct 23, 2026 9_05 PM",
        "23 October, 2026 905 PM",
        "23 October 2026 2105",
        "23 oct 2026 2105",
        "23 de octubre de 2026 2105",
        "oct. 23, 2026 905 p. m.",
        "23 de oct de 2026 905 p.\u00a0m",
        "2026-10-23 2105",
    ],
)
@pytest.mark.parametrize("ending", ["/a.csv", " - a - May 1, 2020 100 AM.csv", ".html", " - a.zip/b.csv"])
def test_brightspace_gives_the_time_in_the_name(when, ending):
    sender = sender_of(f"d.zip/88-7001 - Ana Uno - {when}{ending}", CLASS)
    assert (sender.student.id, sender.time) == ("1001", datetime(2026, 10, 23, 21, 5))


@pytest.mark.parametrize(
    ("name", "student"),
    [
        ("Uno, Ana", "1001"),
        ("auno Ana Uno", "1001"),
        ("1005 Cy Cuatro", "1005"),
        ("x99 Ben Dos", "1002"),
        ("Mari\u0301a Jose\u0301 Nu\u0301n\u0303ez-Tres", "1003"),
        ("Cy Cuatro", ""),
        ("bdos Ana Uno", ""),
        ("Ben Ana Uno", ""),
        ("Ana Otra", ""),
        ("Grupo 1 - Ana Uno", ""),
        ("Anonymous User 3", ""),
    ],
)
def test_brightspace_names(name, student):
    assert who(f"d.zip/88-7001 - {name} - Oct 23, 2026 1205 AM/a.csv") == student


@pytest.mark.parametrize(
    ("entry", "student"),
    [
        ("Uno, Ana(1001)/Submission attachment(s)/a.csv", "1001"),
        ("Uno, Ana(auno)/Adjuntos de la entrega/comments.txt", "1001"),
        ("Uno, Ana(auno)/Adjuntos del envio/a.zip/timestamp.txt", "1001"),
        ("Uno, Ana(auno)/Uno, Ana(auno)_submissionText.html", "1001"),
        ("Uno, Ana(auno)__submissionText.html", "1001"),
        ("Uno, Ana(auno)_Submission attachment(s)_feedback_comments.txt", "1001"),
        ("Uno, Ana (Anita)(a_uno)/Submission attachment(s)/grades.csv", ""),
        (f"Nunez-Tres, Maria Jose({UUID})/Submission attachment(s)/index.html", "1003"),
        ("Cuatro, Cy(cy2)/Submission attachment(s)/a.csv", "1005"),
        ("Dos, Ben(1001)/Submission attachment(s)/a.csv", ""),
        (f"{UUID} anónimo/Adjuntos de la entrega/a.csv", ""),
        (f"Grupo 1 ({UUID})/Submission attachment(s)/a.csv", ""),
        ("Uno, Ana(1001)/a.csv", None),
        ("Máquinas, grupo A(2026)/tarea/a.csv", None),
    ],
)
def test_sakais_folders_hold_work(entry, student):
    assert who(f"s.zip/HW1/{entry}") == student
    assert not is_systems_own(f"s.zip/HW1/{entry}")


@pytest.mark.parametrize(
    ("stamp", "time"),
    [(b"20261023090000000", NINE), (b"2026-10-23T09:00:00.120Z\n", NINE), (b"2026139" * 9, None)],
)
def test_sakais_timestamp_is_in_utc(stamp, time):
    beside = {"s/Uno, Ana(1001)/timestamp.txt": stamp}
    assert sender_of("s/Uno, Ana(1001)/Submission attachment(s)/a.csv", CLASS, beside.get).time == time


def test_sakais_table_gives_what_the_folder_does_not():
    table = (
        '"HW1";"Puntos"\n""\n"Identificador";"ID";"Apellido";"Nombre";"Calificación";"Fecha";"Retraso"\n'
        '"1004";"u77";"Cuatro";"Cy";"";"2026-10-23T09:00:00Z";"Tarde"\n'
    )
    beside = {"s/grades.csv": table.encode()}
    sender = sender_of("s/Cuatro, Cy(u77)_Adjuntos de la entrega_a.csv", CLASS, beside.get)
    assert (sender.student.id, sender.time, sender.late) == ("1004", NINE, True)


def test_gradescopes_metadata_says_whose_and_when():
    export = "g.zip/assignment_9_export"
    entries = ["submission_71/a", "submission_72/a", "73.pdf", *(f"submission_{n}/a" for n in (74, 75, 76))]
    senders = [sender_of(f"{export}/{entry}", CLASS, BESIDE.get) for entry in entries]
    assert [one.student and one.student.id for one in senders] == ["1001", "1002", "1005", None, None, None]
    assert [one.time for one in senders[:3]] == [NINE, NINE, None]
    assert len({one.account for one in senders}) == 6
    assert who("mail/submission_71/a.csv") is None


def test_gradescopes_metadata_as_a_table():
    table = b"First Name,Last Name,Student ID,Email,Submission ID,Submission Time\n"
    beside = {"g/submission_metadata.csv": table + b"Cy,Cuatro,1004,,71,2026-10-23 05:00:00 -0400\n"}
    sender = sender_of("g/submission_71/a.csv", CLASS, beside.get)
    assert (sender.student.id, sender.time) == ("1004", NINE)


def test_canvas_says_late():
    names = ["unoana_LATE_501_70001_a.csv", "LATE_anon_aB3xZ_70001_a.csv", "unoana_501_70001_LATE_a.csv"]
    assert [sender_of(name, CLASS).late for name in names] == [True, True, False]


SAKAI = "s.zip/HW1/Uno, Ana(1001)"
OWN = [
    "s.zip/HW1/grades.csv",
    "s.zip/HW1/grades.xls",
    f"{SAKAI}/timestamp.txt",
    f"{SAKAI}/comments.txt",
    f"{SAKAI}_comments.txt",
    f"{SAKAI}/feedbackText.html",
    f"{SAKAI}/Feedback Attachment(s)/answers.csv",
    f"{SAKAI}/Adjuntos al comentario/sheet.zip/answers.csv",
    f"{SAKAI}_Feedback Attachment(s)answers.csv",
    f"s.zip/HW1/Grupo 1 ({UUID})/members.txt",
    "d.zip/index.html",
    "g.zip/assignment_9_export/submission_metadata.yml",
]
WORK = ["d.zip/88-7001 - Ana Uno - Oct 23, 2026 905 PM/a.csv", "g.zip/assignment_9_export/submission_71/a"]


@pytest.mark.parametrize("path", OWN)
def test_a_systems_own_files(path):
    assert is_systems_own(path) and is_systems_own(path, OWN + WORK)


@pytest.mark.parametrize("name", ["index.html", "x/grades.csv", "submission_metadata.yml", "comments.txt"])
def test_the_same_names_elsewhere_are_work(name):
    path = f"mail/ana.zip/{name}"
    assert not is_systems_own(path, [path, *OWN, *WORK])


@pytest.mark.parametrize(
    ("path", "is_box"),
    [
        (f"{SAKAI}/Uno, Ana(1001)_submissionText.html", True),
        (f"{SAKAI}/Submission attachment(s)/a_submissionText.html", False),
        ("m.zip/Ana Uno_4812_assignsubmission_onlinetext/onlinetext.html", True),
        ("m.zip/Ana Uno_4812_assignsubmission_file/onlinetext.html", False),
        ("c.zip/unoana_501_text.html", True),
        ("c.zip/unoana_501_70001_text.html", False),
        ("mail/text.html", False),
    ],
)
def test_a_text_box(path, is_box):
    assert is_text_box(path) == is_box


def test_attempts_in_folders_of_their_own_are_of_one_download():
    paths = [f"in/d.zip/88-7001 - Ana Uno - Oct 23, 2026 {time} PM/a.csv" for time in (905, 1005)]
    assert [download_of(path) for path in (*paths, "in/mail/a.csv")] == ["in/d.zip", "in/d.zip", ""]


ANAS = [
    "m.zip/Ana Uno_4812_assignsubmission_file/",
    "m.zip/Ana Uno_4812_assignsubmission_file_",
    "c.zip/unoana_501_70001_",
    "unzipped/unoana_501_70001_",
    "b.zip/HW1_auno_attempt_2026-10-23-09-00-00_",
    "d.zip/88-7001 - Ana Uno - Oct 23, 2026 905 PM/",
    "d.zip/88-7001 - Ana Uno - Oct 23, 2026 905 PM - ",
    f"{SAKAI}/Submission attachment(s)/",
    f"{SAKAI}_Submission attachment(s)_",
    "g.zip/assignment_9_export/submission_71/",
]
CHOSEN = [
    "Ben Dos_4813_assignsubmission_file_",
    "_4813_assignsubmission_file_",
    "dosben_502_70002_",
    "HW1_bdos_attempt_2026-10-01-09-00-00_",
    "89-7001 - Ben Dos - Oct 1, 2026 905 PM - ",
    "Dos, Ben(1002)_Submission attachment(s)_",
    "Dos, Ben(1002)_Feedback Attachment(s)",
    "x.zip/Dos, Ben(1002)/",
    "x.zip/assignment_9_export/submission_72/",
    "Dos, Ben(1002)_",
    "x.zip/",
]


@pytest.mark.parametrize("start", ANAS)
def test_no_name_that_a_student_chooses_hides_work_or_changes_the_sender(start):
    dice, plain = random.Random(start), sender_of(start + "a.csv", CLASS, BESIDE.get)
    assert plain.student.id == "1001"
    for _ in range(150):
        last = dice.choice(["a.csv", "index.html", "grades.csv", "comments.txt", "submission_metadata.yml"])
        path = start + "".join(dice.choices(CHOSEN, k=dice.randrange(4))) + last
        assert sender_of(path, CLASS, BESIDE.get) == plain, path
        assert not is_systems_own(path), path
