"""A language that has only a catalogue gets all of the program's own words."""

import os
import re
import shutil
import string
import subprocess
import sys
from pathlib import Path

import pytest
from babel.messages import Catalog
from babel.messages.pofile import write_po

import grader
from tests.helpers import Course
from tools.messages import source_messages

KEPT = re.compile(r"(\{[^{}]*\}|%\(\w+\)\w|%\w|\$[^$]*\$)")
CYRILLIC = {ord(letter): ord("А") + n for n, letter in enumerate(string.ascii_letters)}
COMMON = re.compile(r"(?i)\b(the|is|are|of|and|to|for|with|your|not|no|or|students?|answers?|points?)\b")


def disguised(text):
    """The text with no Latin letter left, but for its placeholders and formulas."""
    pieces = KEPT.split(text)
    return "".join(piece if n % 2 else piece.translate(CYRILLIC) for n, piece in enumerate(pieces))


@pytest.fixture(scope="module")
def speak(tmp_path_factory):
    """Runs a command in a copy of the package that has one more catalogue, and returns what it printed."""
    checkout = tmp_path_factory.mktemp("checkout")
    package = shutil.copytree(Path(grader.__file__).parent, checkout / "grader")
    shutil.copytree(Path(grader.__file__).parent.parent / "problem_bank", checkout / "problem_bank")
    catalogue = Catalog(locale="bg", fuzzy=False)
    for entry in filter(lambda entry: entry.id, source_messages()):
        text = tuple(map(disguised, entry.id)) if entry.pluralizable else disguised(entry.id)
        catalogue.add(entry.id, text, context=entry.context)
    with (package / "messages" / "catalogues" / "bg.po").open("wb") as file:
        write_po(file, catalogue)

    def run(*words):
        settings = os.environ | {"GRADER_LANGUAGE": "bg", "PYTHONUTF8": "1"}
        command = [sys.executable, "-m", "grader", *words]
        done = subprocess.run(command, cwd=checkout, env=settings, capture_output=True, encoding="utf-8")
        return done.stdout + done.stderr

    return run


def english_in(text):
    """Common words, outside paths, codes and markup."""
    text = re.sub(r"(?s)<(style|script)\b.*?</\1>|<[^>]*>", " ", text)
    return COMMON.findall(re.sub(r"\S*\w[-_/\\.]\w\S*|--\w+", " ", text))


@pytest.mark.parametrize(
    "words", ["--help", "grade --help", "export grades --help", "grade", "grade nowhere"]
)
def test_help_and_errors_have_no_english_left(speak, words):
    printed = speak(*words.split())
    assert disguised("e") in printed
    assert english_in(printed) == []


def test_a_round_trip_has_no_english_left(speak, tmp_path):
    course, out = Course(tmp_path), tmp_path / "third"
    course.assignment.write_text(course.assignment.read_text().replace("language: en", "language: bg"))
    work = course.hand_in({"s1": {"P1.torque": "12..5", "P1.v_B": "3"}, "stranger": {"P1.torque": "1"}})
    said = speak("generate", course.assignment, "--roster", course.roster, "--out", out, "--formats", "csv")
    said += speak("grade", out, work)
    said += (out / "reports" / "review.csv").read_text("utf-8").partition("\n")[2]
    assert disguised("Students") in said
    assert english_in(said) == []
