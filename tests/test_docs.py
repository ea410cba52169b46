"""Every command that the manual shows is run, and every link in it leads somewhere."""

import re
import shlex
import shutil
import zipfile

import pytest
from waitress.server import BaseWSGIServer

from tests.helpers import ROOT, Course, run, write_csv
from tests.toy import paper, toy_course
from tests.worked import DATA

PAGES = sorted(
    path.relative_to(ROOT).as_posix() for path in [ROOT / "README.md", *(ROOT / "docs").rglob("*.md")]
)
# What a reader of each LMS's section has downloaded.
DOWNLOADS = {
    "Moodle": ("moodle-gradebook-en.csv", "Ana María Ejemplo Núñez_4812_assignsubmission_file/a.csv"),
    "Canvas": ("canvas-gradebook.csv", "ejemplonúñezanamaría_50101_880001_a.csv"),
    "Blackboard": ("blackboard-gradebook.xls", "Tarea 1_aejemplo_attempt_2026-03-02-22-15-07_a.csv"),
}
# The PDFs and workbooks are slow to write, and have tests of their own.
_QUICKER = {"generate": ["--formats", "html,csv"], "app": ["--no-browser"]}


def text_of(page):
    return (ROOT / page).read_text("utf-8")


def blocks(text, language):
    return re.findall(rf"(?s)```{language}\n(.*?)```", text)


def commands(text):
    lines = [line.strip() for block in blocks(text, "sh") for line in block.splitlines()]
    return [shlex.split(line, comments=True)[1:] for line in lines if line.startswith("grader ")]


def run_all(shown):
    assert shown
    for command in shown:
        if ">" in command:
            command = command[: command.index(">")]
        run(*command, *_QUICKER.get(command[0], []), input="")


@pytest.fixture
def here(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    # `serve` does everything but wait for visitors, and takes a free port.
    monkeypatch.setattr(
        BaseWSGIServer, "run", lambda server: server.task_dispatcher.shutdown() and server.close()
    )
    monkeypatch.setattr(BaseWSGIServer, "bind_server_socket", lambda server: server.bind(("127.0.0.1", 0)))
    return tmp_path


@pytest.mark.parametrize(
    "page",
    [page for page in PAGES if commands(text_of(page)) and page not in ("docs/lms.md", "docs/moodle.md")],
)
def test_the_commands_of_a_page(page, here):
    shutil.copytree(ROOT / "docs" / "examples", here / "docs" / "examples")
    for folder in ("downloads", "entregas"):
        write_csv(here / folder / "a.csv", [("student_id", "item", "answer"), ("A001", "P1.torque", "5")])
    if not any(command[0] == "generate" for command in commands(text_of(page))):
        course = toy_course(here, ["A001"])
        shutil.copy(course.out / "students" / "A001" / "answers.csv", here)
    run_all(commands(text_of(page)))
    for code in blocks(text_of(page), "python"):
        exec(code, {})  # noqa: S102


@pytest.mark.parametrize("section", [*DOWNLOADS, "Moodle quiz questions"])
def test_the_commands_for_each_lms(section, here):
    course = toy_course(here / "scratch", 1)
    shutil.copytree(here / "scratch" / "own", here / "own")
    shutil.copy(course.assignment, here)
    if section in DOWNLOADS:
        gradebook, entry = DOWNLOADS[section]
        shutil.copy(DATA / "lms" / "moodle-worksheet-en.csv", "worksheet.csv")
        shutil.copy(DATA / "lms" / gradebook, f"gradebook{gradebook[-4:]}")
        for name in ("submissions.zip", "gradebook_MEC101.zip"):
            with zipfile.ZipFile(name, "w") as archive:
                archive.write(course.hand_in({"00012345": paper()}), entry)
    if section == "Blackboard":
        run("generate", "assignment.yaml", "--roster", "gradebook.xls", "--out", "hw1", "--formats", "csv")
    run_all(commands(text_of("docs/lms.md").split(f"\n## {section}\n")[1].split("\n## ")[0]))


def test_the_assignment_in_the_instructors_guide(tmp_path):
    course = Course(tmp_path, 2, "  - theory")
    course.assignment.write_text(blocks(text_of("docs/instructors.md"), "yaml")[0], "utf-8")
    course.out = tmp_path / "guide"
    course.generate("--formats", "csv")
    course.mark(course.keys())
    assert [row["grade"] for row in course.report("grades")] == ["10", "10"]


def anchors(page):
    titles = re.findall(r"(?m)^#+ (.*)", page.read_text("utf-8"))
    return {re.sub(r"[^\w -]", "", title.lower()).replace(" ", "-") for title in titles}


@pytest.mark.parametrize("page", PAGES)
def test_links(page):
    text = re.sub(r"(?s)```.*?```|`[^`\n]*`", "", text_of(page))
    for target in re.findall(r'(?:\]\(|src=")([^)"]+)', text):
        name, _, anchor = target.partition("#")
        path = (ROOT / page).parent / name if name else ROOT / page
        assert path.exists(), target
        assert not anchor or anchor in anchors(path), target
