import re

import pytest

from grader.web.student.app import create_app
from tests.helpers import ROOT, solve
from tests.web.served import words


@pytest.fixture(scope="module")
def client():
    return create_app().test_client()


def test_the_browsers_language_is_the_default(client):
    assert "Bomba de agua" in client.get("/", headers={"Accept-Language": "es-ES,es;q=0.9"}).text
    assert "Water pump" in client.get("/").text


def test_the_key_earns_full_marks_and_the_form_does_not_hold_it(client):
    answers = solve("rotor-two-plane", "--seed", "abc")["answers"]
    typed = {
        f"P1.{name}": f"{answers[name]['value']:.5f}" for name in ("mass_3", "angle_3", "mass_4", "angle_4")
    }
    assert typed["P1.angle_3"][:6] not in words(client.get("/practice/rotor-two-plane/abc").text)
    assert "2 / 2" in words(client.post("/practice/rotor-two-plane/abc", data=typed).text)


def test_only_the_banks_ids_are_served_and_numbers_cannot_be_picked(client):
    own = (ROOT / "problem_bank" / "exam" / "theory.yaml").as_posix().replace("/", "%2F")
    assert {client.get(f"/practice/{name}/1").status_code for name in ("nope", "pyproject.yaml", own)} == {
        404
    }
    assert (
        client.get("/practice/water-pump/1?theta=120&set=theta%3D120").text
        == client.get("/practice/water-pump/1").text
    )


def test_every_language_that_has_a_catalogue_is_offered(client, monkeypatch):
    for module in ("app", "practice"):
        monkeypatch.setattr(f"grader.web.student.{module}.languages", lambda: ("en", "es", "gl"))
    page = client.get("/", headers={"Accept-Language": "gl"}).text
    assert '<html lang="gl">' in page
    assert re.findall(r'<a href="/\?lang=(\w+)" lang="\w+">(\w+)', page) == [
        ("en", "English"),
        ("es", "Español"),
    ]
    # The problems' own text is in English and Spanish only.
    assert "Water pump" in page
    assert '<html lang="en">' in client.get("/?lang=xx").text
