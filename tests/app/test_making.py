"""A problem made from a machine in the app: the form, the check, and the file that the command would write."""

import pickle
import re

import yaml
from playwright.sync_api import expect

from grader.derive.gallery import gallery
from grader.workflows.compose import issue
from tests.app.driver import TOKEN, App, upload, values, words
from tests.app.test_in_a_browser import look
from tests.helpers import run
from tests.web.browser import DESKTOP, chromium, needs_browser, tab_to, watched_page
from tests.web.served import in_a_thread

FOUR_BAR = """\
kind: linkage
ground: {O2: [0, 0], O4: [200 mm, 0]}
links:
  crank: {points: [O2, A], length: 60 mm}
  coupler: {points: [A, B], length: 180 mm}
  rocker: {points: [O4, B], length: 140 mm}
drivers:
  motor: {link: crank, angle: 60 deg, speed: 10 rad/s}
branch:
  B: {left_of: [A, O4]}
"""
ASKED = ["rocker.angle", "coupler.omega", "rocker.omega"]


def opened(app, text=FOUR_BAR):
    """The address of the form of a machine file."""
    page = app.post("/problems/upload", machine=upload("My Four-bar.yaml", text))
    assert values(page, "id") == ["my-four-bar"]
    return re.search(r'action="(/problems/new/\w+)"', page)[1]


def made(app, form, **fields):
    """The address of the result, and its page."""
    page = app.post(form, fields)
    return re.search(r'href="(/problems/made/\w+)/problem', page)[1], page


def by_the_command(folder, name, machine, asked):
    folder.mkdir()
    (folder / "machine.yaml").write_bytes(machine)
    asks = [word for output in asked for word in ("--ask", output)]
    run("bank", "new", name, "--from", folder / "machine.yaml", *asks, "--out", folder)
    return (folder / f"{name}.yaml").read_bytes()


def test_an_own_machine_becomes_a_problem_that_an_earlier_draft_can_set(tmp_path, monkeypatch):
    monkeypatch.setattr(issue, "FILE_NAMES", {"csv": "answers.csv"})
    app = App(tmp_path / "course")
    app.post("/assignments", title="Problems")
    result, page = made(app, opened(app), ask=ASKED)
    assert "It passes its check" in page
    assert "Resolución" in app.get(f"{result}/sheet", solved=1, **{"in": "es"})
    assert not (app.root / "problems").exists()
    assert "is saved in problems" in words(app.post(result))
    saved = app.root / "problems" / "my-four-bar.yaml"
    assert app.get(f"{result}/machine") == FOUR_BAR
    # The real app does its jobs in another process.
    (making,) = app.course.making.values()
    assert pickle.loads(pickle.dumps(making.job.work)) == making.order
    assert pickle.loads(pickle.dumps(making.job.outcome)).text == saved.read_text("utf-8")

    saved.write_text(edited := saved.read_text("utf-8") + "# my own note\n", "utf-8")
    assert "already a problem" in app.post(result, status=422)
    assert app.get("/problems/own/my-four-bar/file") == edited

    app.post("/a/problems-2/problems", problem="my-four-bar")
    app.post("/a/problems-2/roster", roster=upload("list.csv", "student_id,name\nA1,Placeholder\n"))
    app.post("/a/problems-2/issue")
    assert "omega" in (app.root / "problems-2" / "instructor" / "key.csv").read_text("utf-8")


def test_what_cannot_be_made_is_refused_in_plain_words(tmp_path):
    app = App(tmp_path)
    assert "not a machine" in app.post(
        "/problems/upload", machine=upload("a.yaml", "given: {a: 1}"), status=422
    )
    app.get("/problems/gallery/nothing", 404)
    form = opened(app)
    crank = re.search(r'name="(number\.\w+)" value="60"', app.get(form))[1]
    for fields, why in (
        ({crank: "900"}, "cannot be assembled"),
        ({crank: "-5"}, "above zero"),
        ({crank: "6o"}, "is not a number"),
        ({crank: "62,5", "ask": []}, "Tick at least one"),
        ({"id": "four-bar"}, "already a problem"),
        ({"id": "../four"}, "cannot be an id"),
        ({"id": "mine", "title.en": "For $5"}, "dollar signs"),
    ):
        said = words(app.post(form, {"ask": ASKED} | fields, status=422))
        assert why in said and ".yaml" not in said
    assert not list(tmp_path.iterdir())


def test_a_problem_that_fails_its_check_is_not_saved(tmp_path):
    """Every student's four-bar has one degree of freedom, so the answer could be copied."""
    app = App(tmp_path)
    result, page = made(app, opened(app), ask=["count.mobility"])
    assert "does not pass its check" in page
    app.post(result, status=422)
    assert not list(tmp_path.iterdir())


def test_a_problem_of_the_bank_starts_with_its_own_questions_ticked(tmp_path):
    page = App(tmp_path).get("/problems/bank/four-bar")
    assert values(page, "id") == ["four-bar-2"]
    assert {"P.acceleration", "link4.alpha"} <= set(re.findall(r'name="ask" value="([^"]*)" checked', page))


@needs_browser
def test_the_app_writes_the_same_file_as_the_command(tmp_path):
    app = App(course := tmp_path / "curso")
    with in_a_thread(app.flask) as address, chromium() as browser, watched_page(browser, DESKTOP) as page:
        page.goto(f"{address}/problems/gallery/pump-jack?token={TOKEN}&language=es")
        look(page, "Medidas")
        before = page.locator("#moving").get_attribute("src")
        tab_to(page, "[name^=number]")
        page.keyboard.type("30")
        expect(page.get_by_text("no se puede montar")).to_be_visible()
        page.locator(":focus").fill("0,59")
        page.keyboard.press("ArrowUp")
        expect(page.locator(":focus")).to_have_value("0,6")
        expect(page.locator("#said")).to_be_empty()
        expect(page.locator("#moving")).not_to_have_attribute("src", before)
        for output in gallery()["pump-jack"].asked:
            page.locator(f"[value='{output}']").uncheck()
        asked = ["beam.omega", "pitman.omega", "H.velocity.y"]
        for output in asked:
            page.locator(f"[value='{output}']").press("Space")
        page.get_by_label("Título (Español)").fill("Bomba: la mía")
        page.get_by_label("Identificador").fill("bomba")
        page.keyboard.press("Enter")
        look(page, "Supera la comprobación")
        with page.expect_download() as download:
            page.get_by_role("link", name="↓ La máquina").click()
        machine = download.value.path().read_bytes()
        page.get_by_role("button", name="Guardar en el curso").click()
        expect(page.get_by_role("button", name="Empezar una tarea")).to_be_visible()
    saved = (course / "problems" / "bomba.yaml").read_bytes()
    assert saved == by_the_command(tmp_path / "command", "bomba", machine, asked)
    assert yaml.safe_load(machine)["values"]["L2"] == "0.6 m"
    assert yaml.safe_load(saved)["title"] == {"en": "Pump jack", "es": "Bomba: la mía"}
