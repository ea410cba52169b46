"""A whole assignment in Spanish, in a real browser, from an empty folder to the file for the LMS."""

import os
import re
import shutil
import subprocess
import sys
import zipfile
from contextlib import contextmanager

from playwright.sync_api import expect

from tests.helpers import ROOT, numbers, rows, run, write_csv
from tests.web.browser import DESKTOP, PHONE, chromium, fits, needs_browser, serious_findings, watched_page
from tests.worked import DATA

pytestmark = needs_browser

WORKSHEET = DATA / "lms" / "moodle-worksheet-es.csv"
# In the worksheet, Íñigo handed in on the morning after the deadline.
ANA, INIGO, SEAN = "00012345", "20260102", "20260103"
FOLDERS = {ANA: "Ana María Ejemplo Núñez_4812", SEAN: "Seán O'Demo_4811"}
DROP = """([zone, name, text]) => {
  const dataTransfer = new DataTransfer();
  dataTransfer.items.add(new File([text], name));
  document.querySelector(zone).dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true, cancelable: true }));
}"""


@contextmanager
def running_app(folder):
    """Yields the address that `grader app` prints."""
    command = [sys.executable, "-u", "-m", "grader", "app", str(folder), "--no-browser"]
    spanish = os.environ | {"GRADER_LANGUAGE": "es"}
    with subprocess.Popen(command, cwd=ROOT, env=spanish, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield next(line.strip() for line in process.stdout if line.startswith("http://127.0.0.1:"))
        finally:
            process.kill()


def look(page, title):
    """Wait for a screen with no job running, and hold it to axe-core and to a phone's width."""
    expect(page.get_by_text(title).first).to_be_visible(timeout=60_000)
    page.wait_for_selector("[data-progress]", state="detached")
    page.wait_for_load_state()
    assert serious_findings(page) == [], title
    page.set_viewport_size(PHONE)
    assert fits(page), title
    page.set_viewport_size(DESKTOP)


def compose(page):
    """Returns how many clicks it took. Moving to a field, and choosing a file, each count as one."""
    look(page, "Tu primera tarea")
    page.keyboard.type("Tarea 1")
    clicks = [
        lambda: page.get_by_role("button", name="Crear").click(),
        lambda: page.locator("#add-spur-pair button").click(),
        lambda: page.locator("[name=roster]").set_input_files(WORKSHEET),
        lambda: page.get_by_text("Plazo y retrasos").click(),
        lambda: page.get_by_label("Plazo", exact=True).fill("2026-03-02T23:59"),
        lambda: page.get_by_label("Y por cada día").fill("20"),
        lambda: (
            look(page, "Íñigo Muestra Peña")
            or page.get_by_role("button", name=re.compile(r"Generar \d")).click()
        ),
    ]
    for click in clicks:
        click()
    look(page, "cada una con sus datos")
    return len(clicks)


def simulated_work(issued, folder):
    """A zip from Moodle with two unclear answers, and a late file by e-mail with a mistyped id."""
    keys = rows(issued / "instructor" / "key.csv")
    papers = {
        who: {row["item"]: row["value"] for row in keys if row["student_id"] == who}
        for who in (ANA, INIGO, SEAN)
    }
    item = [row["item"] for row in keys if row["student_id"] == ANA and row["kind"] == "number"][-1]
    meant = papers[ANA][item]
    papers[ANA][item], papers[SEAN][item] = f"{1000 * numbers(meant):.0f}", "3 o 4"

    def table(who, typed_id):
        decimal = [(typed_id, own, text.replace(".", ",")) for own, text in papers[who].items()]
        return write_csv(folder / f"{who}.csv", [("student_id", "item", "answer"), *decimal], delimiter=";")

    with zipfile.ZipFile(folder / "entregas.zip", "w") as archive:
        for who, name in FOLDERS.items():
            archive.write(table(who, who), f"{name}_assignsubmission_file/respuestas.csv")
    return folder / "entregas.zip", table(INIGO, "20269102").rename(folder / "correo.csv"), item, meant


def decide(page, title, words):
    """Press the key of the option that has these words."""
    look(page, title)
    key = page.locator(".options button", has_text=words).first.get_attribute("data-key")
    with page.expect_navigation():
        page.keyboard.press(key)


def test_a_whole_assignment(tmp_path):
    course = tmp_path / "curso"
    with (
        running_app(course) as address,
        chromium() as browser,
        watched_page(browser, DESKTOP, timezone_id="Europe/Madrid") as page,
    ):
        page.goto(address)
        assert compose(page) <= 8
        twin = shutil.copytree(course / "tarea-1", tmp_path / "commands" / "issued")
        download, late, item, meant = simulated_work(twin, tmp_path)

        page.get_by_role("link", name="Recoger").click()
        page.locator("[name=files]").first.set_input_files(download)
        look(page, "Lo que ha llegado")
        with page.expect_navigation():
            page.locator("[name=table]").set_input_files(WORKSHEET)
        page.wait_for_selector("[data-progress]", state="detached")
        page.wait_for_load_state()
        page.evaluate(DROP, [".drop", late.name, late.read_text("utf-8")])
        page.get_by_role("link", name="Decidir 3 dudas").click()

        decide(page, "¿Debe contar este archivo", "Íñigo")
        for _ in range(2):
            expect(page.get_by_text("Escribió")).to_be_visible()
            is_anas = page.get_by_text("Ana María").count()
            decide(page, "¿Cómo hay que leer", "✓" if is_anas else "No dar puntos")
        look(page, "No hay nada que decidir")
        for tab, title in (
            ("Historial", "Lo que has decidido"),
            ("Notas", "Con retraso"),
            ("Íñigo", "Prórroga hasta"),
        ):
            page.get_by_role("link", name=tab).first.click()
            look(page, title)

        page.get_by_role("link", name="Devolver").click()
        page.get_by_role("button", name="Rellenar las notas").click()
        look(page, "-upload.csv")
        with page.expect_download() as saved:
            page.get_by_role("link", name="-upload.csv").click()
        from_the_app = saved.value.path().read_bytes()
        page.get_by_role("link", name="Calificaciones").click()
        look(page, "sobre 10")

    header = ("student_id", "item", "points", "answer", "file")
    decided = [(INIGO, "", "", "", late.name), (ANA, item, "", meant, ""), (SEAN, item, "0", "", "")]
    run("grade", twin, download, late, "--times", WORKSHEET, "--feedback", "none")
    write_csv(twin / "instructor" / "overrides.csv", [header, *decided])
    run("grade", twin, "--feedback", "none")
    run("export", "grades", twin, "--into", WORKSHEET, "--out", tmp_path / "upload.csv")
    assert from_the_app == (tmp_path / "upload.csv").read_bytes()
    scores = {row["student_id"]: float(row["score"]) for row in rows(twin / "reports" / "grades.csv")}
    assert (scores[ANA], scores[INIGO]) == (10, 8)
    assert 0 < scores[SEAN] < 10
