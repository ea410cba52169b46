import json
import re
import shutil
from collections import Counter

import openpyxl
import pytest
from pypdf import PdfReader

from tests.helpers import Course, rows, run, write_csv
from tests.toy import TOY, toy_course
from tests.worked import DATA

EVERYTHING = "pdf,html,csv,json,xlsx"


def snapshot(folder):
    return {path.relative_to(folder): path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def pdf_text(path):
    return " ".join(" ".join(page.extract_text() for page in PdfReader(path).pages).split())


@pytest.fixture(scope="module")
def issued(tmp_path_factory):
    return Course(tmp_path_factory.mktemp("issued"), 2, language="es", formats=EVERYTHING)


def test_each_student_gets_every_file_and_every_item(issued):
    folder, items = issued.out / "students" / "s1", list(issued.keys()["s1"])
    assert len(items) == 14 + 4 + 10
    assert (folder / "answers.csv").read_bytes().startswith(b"\xef\xbb\xbfstudent_id;item;answer;unit")
    assert json.loads((folder / "answers.json").read_text("utf-8"))["answers"] == dict.fromkeys(items, "")
    cells = list(openpyxl.load_workbook(folder / "answers.xlsx").active.iter_rows(min_row=2))
    assert [row[1].value for row in cells] == items
    assert {row[2].number_format for row in cells} == {"@"}
    numbers = [f"{n}{letter}" for n, last in ((1, 14), (2, 4), (3, 10)) for letter in "abcdefghijklmn"[:last]]
    for text in (
        pdf_text(folder / "sheet.pdf"),
        re.sub("<[^>]*>", "", (folder / "sheet.html").read_text("utf-8")),
    ):
        assert all(number in text for number in numbers)
        assert not any(item in text for item in items)
        assert text.count("±0,5°") == 1


def test_the_html_sheet_needs_nothing_else(issued):
    page = (issued.out / "students" / "s1" / "sheet.html").read_text("utf-8")
    assert page.count("<svg") >= 3
    assert not re.search(r"<script|<link|src=|href=|url\(", page)


def test_nothing_a_student_gets_holds_a_key(issued):
    folder = issued.out / "students" / "s1"
    texts = [
        re.sub("<[^>]*>", " ", (folder / name).read_text("utf-8"))
        for name in ("sheet.html", "answers.csv", "answers.json")
    ]
    everything = " ".join([*texts, pdf_text(folder / "sheet.pdf")]).replace(",", ".")
    long_keys = re.findall(r"\d+\.\d{4}", " ".join(issued.keys()["s1"].values()))
    assert len(long_keys) > 10
    assert not [key for key in long_keys if key[:5] in everything]


def test_the_class_pdf_starts_each_student_on_a_fresh_leaf(tmp_path):
    course = toy_course(tmp_path, 3, formats="pdf")
    pages = [page.extract_text() for page in PdfReader(course.out / "instructor" / "class.pdf").pages]
    assert [re.findall(r"Placeholder \d", page)[:1] for page in pages] == [
        ["Placeholder 1"],
        [],
        ["Placeholder 2"],
        [],
        ["Placeholder 3"],
    ]


def test_a_newcomer_changes_nobody_else(issued, tmp_path):
    shutil.copytree(issued.out, tmp_path / "copy")
    before = snapshot(tmp_path / "copy" / "students")
    roster = write_csv(
        tmp_path / "more.csv", [("student_id", "name"), ("a0", "New"), ("s2", "Placeholder 2")]
    )
    output = run("generate", issued.assignment, "--roster", roster, "--out", tmp_path / "copy").output
    assert "1 new, 2 unchanged" in output
    assert "keep their sheets: s1" in output
    after = snapshot(tmp_path / "copy" / "students")
    assert {path: data for path, data in after.items() if path.parts[0] != "a0"} == before
    assert len(after) == len(before) + 5
    key = rows(tmp_path / "copy" / "instructor" / "key.csv")
    assert [row for row in key if row["student_id"] != "a0"] == rows(issued.out / "instructor" / "key.csv")
    assert "New" in pdf_text(tmp_path / "copy" / "instructor" / "class.pdf")


def test_the_same_inputs_give_the_same_variants_in_any_order(tmp_path):
    ids = [f"s{n}" for n in range(30)]
    first, second = Course(tmp_path / "a", ids), Course(tmp_path / "b", ids[::-1])
    assert first.keys() == second.keys()
    assert first.keys() != Course(tmp_path / "c", ids, seed="other").keys()
    for problem in ("P1", "P2"):
        assert len({str(givens) for givens in first.givens(problem).values()}) == 30


def test_without_a_seed_nobody_can_reproduce_the_keys(course, tmp_path):
    for out in ("a", "b"):
        run(
            "generate",
            course.assignment,
            "--roster",
            course.roster,
            "--out",
            tmp_path / out,
            "--formats",
            "csv",
        )
    assert rows(tmp_path / "a/instructor/key.csv") != rows(tmp_path / "b/instructor/key.csv")


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ("points: 7", "points: 6"),
        ("language: en", "language: es"),
        ("exam1", "exam2"),
        ("draw: 10", "draw: 9"),
    ],
)
def test_a_record_is_never_contradicted(course, old, new):
    before = snapshot(course.out)
    course.assignment.write_text(course.assignment.read_text().replace(old, new))
    assert re.search(r"assignment.yaml:\d+: \w+: is not what was issued", course.generate(status=1).output)
    assert snapshot(course.out) == before


def test_another_seed_or_a_lost_record_is_refused(course):
    assert "another seed" in course.generate("--seed", "x", status=1).output
    (course.out / "instructor" / "record.json").unlink()
    assert "record.json) is missing" in course.generate(status=1).output


def test_an_id_that_lost_its_zeros_is_not_a_new_student(tmp_path):
    course = toy_course(tmp_path, ["00123", "00456"])
    course.enrol(["123", "456"])
    assert 'looks like "00123"' in course.generate(status=1).output


def test_an_edited_problem_does_not_reach_a_newcomer(tmp_path):
    course = toy_course(tmp_path, 1)
    (tmp_path / "own" / "toy.yaml").write_text(TOY.replace("one_of: [2]", "one_of: [3]"))
    course.enrol(["s1", "s2"])
    assert "Edited since it was issued: toy" in course.generate("--formats", "csv").output
    assert course.keys()["s2"]["P1.a"] == "4"


def test_too_few_variants_are_spread_evenly(tmp_path):
    course = toy_course(tmp_path, 12, entry="{id: toy, given: {x: [2, 3, 4, 5]}}")
    assert "too few variants" in course.output
    assert Counter(givens["x"] for givens in course.givens().values()) == {2: 3, 3: 3, 4: 3, 5: 3}


@pytest.mark.parametrize(("listed", "issued"), [([1, 2, 3], {2: 3, 3: 3}), ([1], {1: 6})])
def test_a_listed_value_that_hides_a_mistake_is_issued_only_if_there_is_no_other(tmp_path, listed, issued):
    course = toy_course(tmp_path, 6, entry=f"{{id: toy, given: {{x: {listed}}}}}")
    assert "too few variants" in course.output
    assert Counter(givens["x"] for givens in course.givens().values()) == issued


def test_a_moodle_participants_list_is_a_roster(course, tmp_path):
    roster, out = DATA / "lms" / "moodle-participants-es.csv", tmp_path / "moodle"
    run("generate", course.assignment, "--roster", roster, "--out", out, "--formats", "html")
    assert sorted(path.name for path in (out / "students").iterdir()) == [
        "00012345",
        *(f"2026010{n}" for n in range(2, 7)),
    ]
    assert "Ana María Ejemplo Núñez" in (out / "students" / "00012345" / "sheet.html").read_text("utf-8")


def test_options_are_shuffled_with_none_of_these_last(tmp_path):
    course = Course(tmp_path, 60, "  - theory", formats="html")
    keys = course.keys()
    for number in range(1, 11):
        assert {own[f"P1.q{number}"] for own in keys.values()} == set("abcd")
    for who, own in keys.items():
        page = (course.out / "students" / who / "sheet.html").read_text("utf-8")
        questions = [re.findall("<li>(.*?)</li>", options) for options in re.findall("<ol>(.*?)</ol>", page)]
        assert (
            sum(options[-1] == "None of these." for options in questions) == page.count("None of these.") == 4
        )
        assert questions[4]["abcd".index(own["P1.q5"])] == "A worm and its wheel."


def test_users_text_stays_text(tmp_path):
    names = ["<script>alert(1)</script>", '#read("/x") $a$ *b*', "=1+1", "{=A1}"]
    ids = ["../../escape", "CON", "a/b", "=cmd"]
    course = toy_course(tmp_path / "course", 1)
    roster = write_csv(tmp_path / "odd.csv", [("student_id", "name"), *zip(ids, names, strict=True)])
    course.out = tmp_path / "deep" / "down" / "out"
    run("generate", course.assignment, "--roster", roster, "--out", course.out)
    course.grade(
        course.hand_in({who: {"P1.a": name, "P1.b": "-8"} for who, name in zip(ids, names, strict=True)}),
        feedback="html",
    )
    assert all(path.is_relative_to(course.out) for path in (tmp_path / "deep").rglob("*") if path.is_file())
    assert len(list((course.out / "students").iterdir())) == 4
    assert all(name in pdf_text(course.out / "instructor" / "class.pdf") for name in names)
    assert not any("<script" in path.read_text("utf-8") for path in course.out.rglob("*.html"))
    assert [row["name"] for row in course.report("grades")][2] == "'=1+1"
    assert course.items()["CON"]["P1.b"]["typed"] == "-8"
    for path in course.out.rglob("*.xlsx"):
        cells = [cell for sheet in openpyxl.load_workbook(path) for row in sheet.iter_rows() for cell in row]
        assert not [cell.value for cell in cells if cell.data_type == "f"]


def test_a_name_that_no_font_has_raises_a_warning(tmp_path):
    course = toy_course(tmp_path, 1)
    write_csv(
        course.roster,
        [("student_id", "name"), ("s1", "Placeholder 1"), ("s2", "Ωμέγα Иванов"), ("s3", "A \U00050000")],
    )
    assert "PDF of s3." in course.generate("--formats", "pdf").output
    assert "Иванов" in pdf_text(course.out / "students" / "s2" / "sheet.pdf")


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ("id: a\ntitle: T\nproblems: [water-pum]", r':3: problems.1: .*Did you mean "water-pump"'),
        ("id: a\ntitle: T\nlanguaje: es\nproblems: [theory]", r':3: languaje: .*Did you mean "language"'),
        ("id: a\ntitle: T\nid: b\nproblems: [theory]", r':3: "id" is also on line 1'),
        ("id: a\ntitle: T\nproblems:\n  - {id: theory, points: 1,5}", r":4: .*decimal point"),
        (
            "id: a\ntitle: T\nproblems:\n  - {id: theory, points: -1}",
            r":4: problems.1.points: should be greater",
        ),
        ("id: a\ntitle: T\nproblems:\n  - {id: theory, draw: 9999}", r":4: .*there are only \d+ questions"),
        ("id: a\ntitle: T\nproblems:\n\t- theory", r":4: .*tabs"),
        ("id: a\ntitle: T\ntolerance: 0.5\nproblems: [theory]", r":3: tolerance: .*% sign"),
        ("id: a\ntitle: T\ndue: 2026-03-02\nproblems: [theory]", r"needs a time zone"),
        ("id: a\ntitle: T\npartial_credit: {typo: 5%}\nproblems: [theory]", r":3: .*not a named mistake"),
        ("id: a\ntitle: T\nproblems: [{id: water-pump, parts: [x]}]", r':3: .*no part or answer "x"'),
        ("id: a\nproblems: [theory]", r"title: is missing"),
        ("", r"expected lines such as"),
    ],
)
def test_a_bad_assignment_names_the_line_and_the_fix(tmp_path, text, message):
    (tmp_path / "a.yaml").write_text(text)
    roster = write_csv(tmp_path / "r.csv", [("student_id",), ("s1",)])
    output = run(
        "generate", tmp_path / "a.yaml", "--roster", roster, "--out", tmp_path / "out", status=1
    ).output
    assert "a.yaml" in output
    assert re.search(message, output), output
    assert not (tmp_path / "out").exists()
