import html
import re

import pytest

from grader.web.student.app import create_app
from tests.helpers import ROOT, solve
from tests.web.served import verdicts, words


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


def listed(page):
    return re.findall(r'<li data-problem="([\w-]+)"[^>]*"(?<!hidden)>', page)


def test_the_index_is_in_course_order_and_can_be_searched_without_scripts(client):
    page = client.get("/").text
    order = listed(page)
    assert sorted(order) == sorted(
        path.stem for path in (ROOT / "problem_bank").glob("*/*.yaml") if ".pool" not in path.name
    )
    assert (
        order.index("grashof")
        < order.index("quick-return")
        < order.index("simple-train")
        < order.index("cam-profile")
    )
    assert page.count("<img ") == len(order)
    assert client.get("/figures/four-bar.svg").text.startswith("<svg")
    assert {client.get(f"/figures/{name}.svg").status_code for name in ("nope", "theory")} == {404}
    assert listed(client.get("/?lang=es&q=RAPIDO+retor").text) == ["quick-return", "shaper"]
    assert "quick-return" not in listed(client.get("/?level=basic").text)
    assert "No problem matches" in words(client.get("/?q=<b>zeppelin").text)


def hidden_fields(page):
    return dict(
        map(html.unescape, pair) for pair in re.findall(r'type="hidden" name="(.*?)" value="(.*?)"', page)
    )


def test_help_is_a_hint_then_a_step_at_a_time_then_everything(client):
    address, item = "/practice/rotor-two-plane/abc", "P1.mass_4"
    key = f"{solve('rotor-two-plane', '--seed', 'abc')['answers']['mass_4']['value']:.5g}"
    page, pages = client.post(address, data={"P1.angle_4": "12", "action": "check"}).text, []
    while f'name="more" value="{item}"' in page:
        page = client.post(address, data={**hidden_fields(page), "P1.angle_4": "12", "more": item}).text
        pages.append(words(page))
    assert "You need" in pages[0]
    assert [len(re.findall(r"Step \d", text)) for text in pages] == list(range(len(pages)))
    assert [key in text for text in pages] == [False] * (len(pages) - 1) + [True]
    assert ('value="12"' in page, verdicts(page)) == (True, {"P1.angle_4": "wrong"})
    assert "Worked solution" not in pages[-1]
    assert "Worked solution" in client.post(address, data={"action": "mark"}).text


def test_a_check_in_practice_names_the_mistake_and_keeps_the_key_back(client):
    key = solve("simple-train", "--seed", "abc")["answers"]["second_speed"]["value"]
    page = client.post(
        "/practice/simple-train/abc", data={"P1.second_speed": f"{-key:.1f}", "action": "check"}
    ).text
    assert (verdicts(page), "sense is reversed" in page) == ({"P1.second_speed": "wrong"}, True)
    assert "Worked solution" not in page


def test_a_solution_whose_step_may_not_exist_can_be_shown(client):
    assert "Worked solution" in client.post("/practice/quick-return/x").text
