"""What a blank answer file says of its items, and in which language `grader check` then speaks."""

import pytest

from grader.answers import form
from tests.helpers import run

FORM = "form1 item=P1.v_B symbol=v_B language={} kind=vector unit=dm/s size=2"


@pytest.mark.parametrize(("written", "read"), [("en", "en"), ("es", "es"), ("ca", "ca"), ("xx", "en")])
def test_a_form_carries_any_language_that_has_a_catalogue(written, read, monkeypatch):
    monkeypatch.setattr(form, "languages", lambda: ("en", "ca", "es"))
    assert form.write_form(form.find_forms(FORM.format(written))["P1.v_B"]) == FORM.format(read)


def test_check_refuses_a_file_in_the_language_of_the_sheet(tmp_path, monkeypatch):
    monkeypatch.setenv("GRADER_LANGUAGE", "en")
    (tmp_path / "answers.csv").write_text(FORM.format("es"))
    (tmp_path / "mine.csv").write_text("")
    assert "mine.csv: El archivo está vacío." in run("check", tmp_path / "mine.csv", status=None).output


def test_check_speaks_the_terminals_language_when_no_file_gives_one(tmp_path, monkeypatch):
    monkeypatch.setenv("GRADER_LANGUAGE", "es")
    (tmp_path / "mine.csv").write_text("item,answer\nP1.v_B,3\n")
    assert "mine.csv: no dice qué pide la hoja." in run("check", tmp_path / "mine.csv", status=None).output
