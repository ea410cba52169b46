"""Answers typed as lines of text, Markdown or a web page, and the units that headings state."""

import random
import time
from io import BytesIO

import pytest
import xlsxwriter

from tests.files.sending import answers, read, zipped
from tests.helpers import rows, run, write_csv
from tests.toy import toy_course
from tests.worked import DATA

FAULTS = DATA / "readers"
SPEED, DISTANCE = "P1.pitch_line_speed", "P1.shaft_distance"


def torque(content):
    (answer,) = [answer for answer in read(content).papers[0].answers if answer.item == "P1.torque"]
    return answer


@pytest.mark.parametrize(
    ("name", "verdict", "items"),
    [
        ("dash-lines.txt", "unreadable", [SPEED, DISTANCE]),
        ("struck-out.html", "correct", [SPEED, DISTANCE]),
        ("markdown-lines.txt", "correct", [SPEED, DISTANCE]),
        ("form-unit-in-words.csv", "correct", [DISTANCE]),
        ("form-unit-in-mm.csv", "correct", [DISTANCE]),
        (
            "canvas-quiz-report.csv",
            "correct",
            ["P1.second_speed", "P1.reduction", "P1.output_speed", SPEED, DISTANCE],
        ),
    ],
)
def test_files_that_were_once_misread(tmp_path, name, verdict, items):
    options = ["--roster", FAULTS / "roster.csv", "--seed", "s", "--formats", "csv", "--out", tmp_path]
    run("generate", FAULTS / "assignment.yaml", *options)
    run("grade", tmp_path, FAULTS / name, "--feedback", "none")
    marked = [row for row in rows(tmp_path / "reports" / "items.csv") if row["verdict"] != "blank"]
    assert [(row["student_id"], row["item"], row["verdict"]) for row in marked] == [
        ("1001", item, verdict) for item in items
    ]
    reviews = [row["item"] for row in rows(tmp_path / "reports" / "review.csv")]
    assert reviews == (items if verdict == "unreadable" else [])


@pytest.mark.parametrize(
    "joint", [" - ", " – ", " — ", " − ", "-", "–", "- ", " —", " --", ".-", ")-", ":- ", "\t- ", " (N·m) - "]
)
def test_a_dash_that_may_be_a_minus_sign_is_doubted(joint):
    assert torque(f"P1.torque{joint}8,43").doubt.code == "dash-or-minus"
    assert torque(f"P2.mass = 1\ntorque {joint.strip()[-1]} 8,43").doubt.code == "dash-or-minus"


def test_a_dash_only_separates_when_every_line_has_one_and_one_of_them_shows_it():
    assert answers("P1.torque - -3\nP2.mass - 4")[""] == {"P1.torque": "-3", "P2.mass": "4"}
    assert answers("P1.torque - 3\nP3.q7 - b")[""] == {"P1.torque": "3", "P3.q7": "b"}
    assert torque("P1.torque - 3\nP3.q7 - b\nP2.mass 4").doubt


def test_random_lines_read_as_they_were_written():
    dice = random.Random(14)
    bullets = [
        "",
        "- ",
        "* ",
        "+ ",
        "• ",
        "– ",
        "-",
        "1. ",
        "2.- ",
        "c) ",
        "(iv) ",
        "> ",
        "### ",
        "- [x] ",
        "o\t",
    ]
    joints = [" ", "\t", ": ", ":", "=", " = ", " := ", " -> ", " → ", " => ", " -- ", ".- ", ") ", " .... "]
    values = ["8.43", "-8,43", "−3e-2", ".5", "(1, -2)", "x**2 + y**2", "2*pi*3", "b", "3 N·m", "a_1 + b_2"]
    for _ in range(300):
        expected = {item: dice.choice(values) for item in ("P1.v_B", "P1.torque", "P2.mass")}
        lines = [dice.choice(["student_id: 007", "**ID:** 007", "- NIA = 007", "student_id - 007"])]
        for item, value in expected.items():
            mark = dice.choice(["", "", "**", "`", "__", "*"])
            joint = dice.choice(joints)
            answer = f"{mark}{value}{mark}" if "*" not in value and joint[-1] == " " else value
            lines.append(f"{dice.choice(bullets)}{mark}{item}{mark}{joint}{answer}")
        assert answers("\n".join(lines)) == {"007": expected}, lines


@pytest.mark.parametrize(
    "text",
    [
        "**P1.torque:** 162.5",
        "**P1.torque = 162.5**",
        "P1.torque: ~~120~~ 162.5",
        "P1.torque - torque on the crank: 162.5",
        "| **P1.torque** | **162.5** |",
        "| item | answer |\n|:--|--:|\n| `P1.torque` | ~~120~~ 162.5 |",
        "<p>P1.torque = <strike><b>120</b> N</strike>162.5</p>",
        "<p>P1.torque = 1<del>9</del><ins>6</ins>2.5</p>",
        '<p>P1.torque = <span style="TEXT-DECORATION: line-through;">1</span>162.5</p>',
        "<p>P1.torque = <span style='text-decoration-line:underline line-through'>1</span>162.5</p>",
        "<style><!-- p{margin:0} .c1, span.c3{text-decoration:line-through} --></style>"
        '<p>P1.torque = <span class="c2 c3">1</span>162.5',
        '<div style="display: none"><p>P1.torque = 1<br></p></div><p>P1.torque = 162.5',
        "<p>P1.torque = <span hidden>1</span>162.5</p>",
        '<p>P1.torque = <font style="font-size:0px">1</font><span style="font-size:0.9em">162.5</span></p>',
        '<p>P1.torque = <span class="sr-only">1</span><span aria-hidden="true">162.5</span></p>',
        "<p>P1.torque = <!-- a > 1 -->162.5</p>",
        "<p><s>P1.torque = 120</p><p>P1.torque = 162.5</p>",
        '<ul><li style="text-decoration:line-through">P1.torque = 120<li>P1.torque = 162.5</ul>',
        "<table><tr><td>P1.torque</td><td><s>1</s>162.5</td></tr></table>",
        '<table><tr style="display:none"><td>P1.torque</td><td>162.5</td></tr></table>',
        "<b>P1.torque</b> = 162.5<hr>Thanks",
    ],
)
def test_what_is_struck_out_hidden_or_only_emphasis_is_left_out(text):
    assert answers(text) == {"": {"P1.torque": "162.5"}}


@pytest.mark.parametrize(
    ("written", "text"),
    [
        ("10<sup><b>3</b></sup>", "10³"),
        ("10<sup>&ndash;</sup><sup>3</sup>", "10⁻³"),
        ('10<span style="vertical-align: super">3</span>', "10³"),
        ("x<sup>1.<i>5</i></sup>", "x^(1.5)"),
        ("2<sub>1</sub>", "2₁"),
        ("r<sub>a</sub>", "r_a"),
    ],
)
def test_raised_and_lowered_text_never_joins_the_figures(written, text):
    assert answers(f"<p>P1.v<sub>B</sub> = {written}</p>") == {"": {"P1.v_B": text}}


@pytest.mark.parametrize("piece", ["<s>", "</s>", "<!--", "<style>", "<p a='", "** ", "~~", "(", "- "])
def test_a_long_run_of_marks_is_read_quickly(piece):
    start = time.process_time()
    assert torque(f"<p>P1.torque = 3</p><p>P2.mass {piece * 20_000}").text == "3"
    assert time.process_time() - start < 3


def test_struck_runs_of_a_workbook_are_left_out_and_struck_cells_are_doubted():
    stream = BytesIO()
    with xlsxwriter.Workbook(stream) as book:
        sheet, struck = book.add_worksheet(), book.add_format({"font_strikeout": True})
        sheet.write_column(0, 0, ["item", "P1.torque", "P2.mass"])
        sheet.write(0, 1, "answer")
        sheet.write_rich_string(1, 1, struck, "120", "162.5")
        sheet.write(2, 1, 4, struck)
    cell = '<table-cell value-type="string"{}><p>{}</p></table-cell>'.format
    table = [
        cell("", "item") + cell("", "answer"),
        cell("", "P1.torque") + cell("", '<span style-name="s">120</span>162.5'),
        cell("", "P2.mass") + cell(' style-name="s"', "4"),
    ]
    content = (
        '<content><automatic-styles><style name="s"><text-properties text-line-through-style="solid"/></style>'
        "</automatic-styles><body><spreadsheet><table>{}</table></spreadsheet></body></content>"
    ).format("".join(f"<table-row>{row}</table-row>" for row in table))
    for data in (stream.getvalue(), zipped({"content.xml": content})):
        mended, doubted = read(data).papers[0].answers
        assert (mended.text, mended.doubt, doubted.doubt.code) == ("162.5", None, "struck-cell")


def under(heading, cell="1.5"):
    return torque(f'id,"{heading}"\n7,{cell}')


@pytest.mark.parametrize(
    ("words", "unit"),
    [
        ("(metres)", "metres"),
        ("[in mm]", "mm"),
        ("(en metros por segundo)", "metros por segundo"),
        ("(kg·m²)", "kg·m²"),
        ("(N/(m·s))", "N/(m·s)"),
        (": distance in metres, to 2 decimals", "metres"),
        ("in metres (m)", "metres"),
        ("(answer in cm)", "cm"),
        ("(rad/s, antihorario positivo)", "rad/s"),
        ("(mm) (2 points)", "mm"),
        ("(unidades: cm)", "cm"),
        ("/ mm", "mm"),
        (": distance mm", "mm"),
        ("(º)", "º"),
        ("(%)", "%"),
        ("(in)", "in"),
        *((words, "") for words in ("(2 points)", "(10%)", "(see figure)", "(par)", "(speed)", "(x, y)")),
        *((words, "") for words in ("(at 300 rpm)", ": force in bar 3", ": v(t) en t = 2 s", ": mass m")),
        ("(measured between the two shafts)", ""),
    ],
)
def test_a_heading_states_a_unit_in_any_words(words, unit):
    answer = under(f"P1.torque {words}")
    assert (answer.unit, answer.doubt) == (unit, None)


@pytest.mark.parametrize(
    "text",
    [
        "id,Torque in kJ [P1.torque]\n7,1",
        "id,torque (kJ)\n7,1",
        "item,answer (kJ)\nP1.torque,1",
        "P1.torque (kJ) 1",
    ],
)
def test_a_unit_counts_wherever_it_stands(text):
    assert torque(text).unit == "kJ"


@pytest.mark.parametrize(
    "words",
    [
        "(furlongs)",
        "(graus)",
        "in milimeteres",
        "(x10^3 mm)",
        "in thousands of rpm",
        "(SI units)",
        "(mm or m)",
    ],
)
def test_what_may_be_a_unit_is_doubted_unless_the_answer_has_its_own(words):
    assert under(f"P1.torque {words}").assumed.code == "unclear-unit"
    assert [under(f"P1.torque {words}", cell).assumed for cell in ("3 mm", "b", "")] == [None] * 3


def test_an_answer_in_a_sentence_before_the_first_line_is_noted():
    assert [note.message.code for note in read("I got P2.mass as 4\nP1.torque = 3").notes] == ["stray-text"]


def test_an_odd_heading_holds_only_the_answers_that_are_wrong(tmp_path):
    course = toy_course(tmp_path)
    table = [("student_id", "P1.b (furlongs)"), ("s1", "8"), ("s2", "0.04"), ("s3", "5 m")]
    course.grade(write_csv(tmp_path / "form.csv", table))
    assert course.grades() == {"s1": ("graded", 1), "s2": ("review", 0), "s3": ("graded", 0)}
    assert "furlongs" in course.report("review")[0]["detail"]
