"""Short item numbers in submissions: every spelling is read, and none that may mean something else."""

import csv
import io
import json
import shutil
from dataclasses import replace

import openpyxl
import pytest

from grader.course.item_numbers import ItemNumber
from grader.files.file_errors import FileError
from grader.intake.files.read import read_answer_file
from grader.storage.folder import Folder
from grader.storage.record import open_record, record_bytes
from tests.files.sending import workbook
from tests.helpers import Course, rows, run, write_csv
from tests.toy import RIGHT, TOY, toy_course
from tests.worked import DATA

NUMBERS = (
    ItemNumber("1a", "P1.speed", "ω_2"),
    ItemNumber("1b", "P1.v_B", "v_B"),
    ItemNumber("1c", "P1.B", "r_B"),
    ItemNumber("1d", "P1.force", "E"),
    ItemNumber("1e", "P1.torque", "M"),
    ItemNumber("2a", "P2.mass", "m"),
    ItemNumber("2b", "P2.angle", "θ"),
    ItemNumber("3a", "P3.q1"),
    ItemNumber("3b", "P3.q2"),
)
SPELLINGS = [
    *("2b", "2.b", "2 b)", "2b)", "2B", "P2b", "p2.b", "2-b", "(2b)", "2(b)", "2. b)", "2.b)", "02b"),
    *("Problema 2 b", "Ej. 2b", "apartado 2b", "2b) θ", "2b) angle", "2b) P2.angle", "P2.angle (2b)"),
]


def read(content):
    """What was read with no doubt, and whether anything is left for a person."""
    data = content.encode() if isinstance(content, str) else content
    try:
        found = read_answer_file(data, [entry.item for entry in NUMBERS], NUMBERS)
    except FileError:
        return {}, True
    answers = [answer for paper in found.papers for answer in paper.answers if answer.text]
    sure = [a for a in answers if a.known and not a.doubt and not a.assumed]
    return {a.item: f"{a.text} {a.unit}".strip() for a in sure}, bool(found.notes) or sure != answers


def table(*lines, delimiter=","):
    text = io.StringIO()
    csv.writer(text, delimiter=delimiter).writerows(lines)
    return text.getvalue()


FILES = {
    "long": lambda label: table(["student_id", "item", "answer"], ["s1", "1a", "7"], ["s1", label, "3,5"]),
    "spanish": lambda label: table(["Nº", "Respuesta"], ["1a", "7"], [label, "3,5"], delimiter=";"),
    "wide": lambda label: table(["student_id", "1a", label], ["s1", "7", "3,5"]),
    "headless": lambda label: table(["1a", "7"], [label, "3,5"], delimiter=";"),
    "json": lambda label: json.dumps({"student_id": "s1", "answers": {"1a": 7, label: "3,5"}}),
    "flat json": lambda label: json.dumps({"1a": 7, label: "3,5"}),
    "colons": lambda label: f"ID: s1\n1a: 7\n{label}: 3,5\n",
    "equals": lambda label: f"- **1a** = 7\n- {label} = 3,5\n",
    "html": lambda label: f"<p>1a) 7</p><p>{label}: 3,5</p>",
    "form": lambda label: table(
        ["Timestamp", "Email", "1a", label], ["2027-03-01 10:00", "a@b.c", "7", "3,5"]
    ),
}


@pytest.mark.parametrize("kind", FILES)
def test_each_spelling_is_read_in_each_kind_of_file(kind):
    for label in SPELLINGS:
        found, is_doubted = read(FILES[kind](label))
        assert (found["P1.speed"], is_doubted) == ("7", False), label
        # The name before an equals sign is left for the answer's own reader.
        assert found["P2.angle"].rpartition("= ")[2] == "3,5", label


@pytest.mark.parametrize(
    ("content", "expected"),
    [
        (
            "1e 5\n2a) 4 kg\n3a b\n3b) a, c",
            {"P1.torque": "5", "P2.mass": "4 kg", "P3.q1": "b", "P3.q2": "a, c"},
        ),
        ("1b) (3, 4)\n1e) -2\n2a (g): 40", {"P1.v_B": "(3, 4)", "P1.torque": "-2", "P2.mass": "40 g"}),
        ("1. 1a: 7\n2. 2b: 3", {"P1.speed": "7", "P2.angle": "3"}),
        ("Problema 2. Rotor\na) 4\nb) 30\n\nP3\n(a) c", {"P2.mass": "4", "P2.angle": "30", "P3.q1": "c"}),
        ("problema;apartado;respuesta\n2;a;4\n1;b;(3, 4)", {"P2.mass": "4", "P1.v_B": "(3, 4)"}),
        (
            '{"answers": {"2": {"a": 4}, "P1": {"a": 3, "1e": 5}}}',
            {"P2.mass": "4", "P1.speed": "3", "P1.torque": "5"},
        ),
        ("id,2a) Mass to add (g),17: 1a) Speed (↺+)\ns1,40,7", {"P2.mass": "40 g", "P1.speed": "7"}),
        ("nº,pregunta,respuesta\n2a,Masa,4\n2b,Ángulo,", {"P2.mass": "4"}),
        ('[{"number": "2a", "answer": 4}]', {"P2.mass": "4"}),
        ('{"number": 17, "answers": {"2a": 4}}', {"P2.mass": "4"}),
        ("Nº,id,1a,2a,Resultado\n,s1,7,4,", {"P1.speed": "7", "P2.mass": "4"}),
        # The blank workbook, saved as a CSV.
        (
            "item,answer,unit,question\n(1a)  P1.speed,7,,(1a) Speed\n(2a)  P2.mass,,kg,(2a) Mass",
            {"P1.speed": "7"},
        ),
        ("student_id,item,answer\n2a,4", {"P2.mass": "4"}),
        (workbook([["Apartado", "Respuesta"], ["1e", 5], ["2A", 4]]), {"P1.torque": "5", "P2.mass": "4"}),
        # P1.B is the third item, and E is the symbol of the fourth.
        ("item,answer\n1b,1\nP1.B,2\n1e,3", {"P1.v_B": "1", "P1.B": "2", "P1.torque": "3"}),
    ],
)
def test_the_ways_that_students_set_them_out(content, expected):
    assert read(content) == (expected, False)


@pytest.mark.parametrize(
    "doubtful",
    [
        *("1.B: 5", "1E: 5", "P1.b: 5"),  # also an id or a symbol
        *("1e5", "1e-5", "1e+5"),  # a power of ten
        *("3 b", "3. b", "3b", "3) a, b"),  # an option of question 3
        *("1. a = 5", "2z: 5", "1b x: 5", "1b.x = 5", "2b - 5"),
        *("2b) P2.mass = 5", "P2.mass (2b): 5", "2b) m = 5", "2b) mass: 5"),  # two items
    ],
)
def test_a_line_that_may_mean_something_else_goes_to_a_person(doubtful):
    assert read(f"1a: 7\n{doubtful}\n") == ({"P1.speed": "7"}, True)


@pytest.mark.parametrize(
    "content",
    [
        "student_id,number,item,answer\ns1,1a,P1.speed,7\ns1,2b,P2.mass,5",
        "student_id,item,answer,question\ns1,P1.speed,7,(1a) Speed\ns1,P2.mass,5,(2b) Angle",
        "apartado;respuesta;nombre interno\n1a;7;P1.speed\n2b;5;P2.mass",
        '[{"number": "1a", "item": "P1.speed", "answer": 7}, {"number": "2b", "item": "P2.mass", "answer": 5}]',
        "student_id,1a,2b) P2.mass\ns1,7,5",
        # What Excel makes of `1e5` and of `2 a`.
        workbook([["item", "answer"], ["1a", 7], [100000, 3], [2 / 24, 5]], formats={"A4": "h:mm AM/PM"}),
    ],
)
def test_a_row_that_names_two_items_or_none_goes_to_a_person(content):
    assert read(content) == ({"P1.speed": "7"}, True)


def test_numbers_are_marked_checked_and_overridden_as_ids_are(tmp_path):
    course = toy_course(tmp_path, 2, formats="csv,json,xlsx")
    own = course.out / "students" / "s1"
    numbers = [f"1{letter}" for letter in "abcdefgh"]
    assert [row["question"][1:3] for row in rows(own / "answers.csv")] == numbers
    assert list(json.loads((own / "answers.json").read_text())["numbers"]) == numbers
    assert openpyxl.load_workbook(own / "answers.xlsx").active["B5"].number_format == '"(1d)  "@'
    listed = {row["number"]: row["item"] for row in rows(course.out / "instructor" / "numbers.csv")}
    assert listed == dict(zip(numbers, course.keys()["s1"], strict=True))

    course.override("s2,1D,0.5,Half,,,", "*,1.h,,,,,yes")
    path = course.hand_in({who: dict(zip(numbers, RIGHT.values(), strict=True)) for who in course.ids})
    course.grade(path)
    assert course.grades() == {"s1": ("graded", 7), "s2": ("graded", 6.5)}
    mine = write_csv(tmp_path / "mine.csv", [("student_id", "item", "answer"), ("s1", "1d", "0")])
    assert "1d P1.zero read" in " ".join(run("check", mine, "--blank", own / "answers.csv").output.split())


def test_an_override_of_a_drawn_question_by_its_number_is_refused_as_by_its_id(tmp_path):
    course = Course(tmp_path, 6, "  - {id: theory, draw: 3}")
    course.override("*,1a,,,,,yes")
    course.grade()
    assert course.reviews() == [("*", "", "bad-override")]


def test_sheets_that_lettered_their_parts_take_a_letter_only_for_a_part_of_one_item(tmp_path):
    parts = dict(zip(RIGHT, ["one", "two", "two", *["three"] * 5], strict=True))
    steps, _, ask = TOY.partition("ask:\n")
    for name, part in parts.items():
        ask = ask.replace(f"  {name}: {{", f"  {name}: {{part: {part}, ", 1)
    course = toy_course(
        tmp_path, 1, text=f"{steps}parts: {{one: First., two: Second., three: Third.}}\nask:\n{ask}"
    )
    folder = Folder(course.out)
    folder.record.write_bytes(record_bytes(replace(open_record(folder), numbered=False)))
    marks = course.mark({"s1": {"1a": "4", "1b": "8", "1d": "0", "1.c": "12"}})["s1"]
    assert [marks[f"P1.{name}"]["verdict"] for name in ("a", "b", "c", "zero")] == ["correct", "blank"] * 2
    assert course.reviews() == [("s1", "1b", "unknown-item"), ("s1", "1d", "unknown-item")]


def test_a_released_folder_prints_a_newcomers_sheet_as_it_printed_the_others(tmp_path):
    old = shutil.copytree(DATA / "stored" / "format-1", tmp_path / "old")
    roster = write_csv(tmp_path / "more.csv", [("student_id", "name"), ("new", "Placeholder")])
    for _ in range(2):
        shutil.rmtree(old / "students", ignore_errors=True)
        run("generate", old / "assignment.yaml", "--roster", roster, "--out", old, "--formats", "html,csv")
        page = (old / "students" / "new" / "sheet.html").read_text("utf-8")
        assert '<span class="code">P1.' in page
        assert "<i>a</i>" not in page
        assert "number=" not in (old / "students" / "new" / "answers.csv").read_text("utf-8")


def test_a_correction_cannot_give_an_items_number_to_another(tmp_path):
    text = TOY.replace("label: ", "part: one, label: ").replace(
        "ask:", "parts: {one: First., two: Second.}\nask:"
    )
    text = text.replace("part: one, label: Length", "label: Length").replace(
        "part: one, label: Angle", "label: Angle"
    )
    course = toy_course(tmp_path, 1, text=text.replace("part: one, label: N", "part: two, label: N"))
    (tmp_path / "fixed.yaml").write_text(text.replace("part: one, label: A", "part: two, label: A"), "utf-8")
    assert "other items" in course.grade("--corrected", tmp_path / "fixed.yaml", status=1).output
