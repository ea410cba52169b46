"""What a sheet says in each language."""

import shutil
import subprocess
import sys
from pathlib import Path

from pypdf import PdfReader

import grader
from grader.render.statement import points_label
from tests.toy import toy_course

FRENCH = r"""
msgid ""
msgstr ""
"Content-Type: text/plain; charset=utf-8\n"
"Plural-Forms: nplurals=2; plural=(n > 1);\n"

msgctxt "decimal-mark"
msgid "."
msgstr ","

msgctxt "problem"
msgid "Problem {n}. "
msgstr "Exercice {n}. "
"""


def test_points_agree_with_their_number():
    labels = [points_label(points, "es") for points in (1, 0.9999999, 0.5, 1.5, 2)]
    assert labels == ["1 punto", "1 punto", "0,5 puntos", "1,5 puntos", "2 puntos"]
    assert [points_label(points, "en") for points in (1, 2.5)] == ["1 point", "2.5 points"]


def test_a_language_with_only_a_catalogue_gets_sheets_and_feedback(tmp_path):
    course = toy_course(tmp_path, 1)
    package = shutil.copytree(Path(grader.__file__).parent, tmp_path / "checkout" / "grader")
    (package.parent / "problem_bank").mkdir()
    (package / "messages" / "catalogues" / "fr.po").write_text(FRENCH, encoding="utf-8")
    course.assignment.write_text(course.assignment.read_text().replace("language: en", "language: fr"))
    out = tmp_path / "french"
    for command in (
        ["generate", course.assignment, "--roster", course.roster, "--out", out],
        ["grade", out, course.hand_in({"s1": {"P1.a": "4"}})],
    ):
        subprocess.run([sys.executable, "-m", "grader", *command], cwd=package.parent, check=True)
    printed = PdfReader(out / "students" / "s1" / "sheet.pdf").pages[0].extract_text()
    for text in (printed, (out / "students" / "s1" / "sheet.html").read_text("utf-8")):
        assert all(words in text for words in ("Exercice 1. Toy", "Start from", "±0,5°", "Tolerance"))
    assert "<mn>100</mn><mo>;</mo><mn>0,04</mn>" in (out / "reports" / "feedback" / "s1.html").read_text(
        "utf-8"
    )
