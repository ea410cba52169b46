"""Crashes, full disks, open files, moves and odd machines: none may lose or change a mark."""

import errno
import json
import os
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

from grader.storage import folder as _folder
from tests.helpers import ROOT, Course, rows, run, write_csv
from tests.toy import paper, toy_course
from tests.web.served import Site, verdicts
from tests.worked import DATA

TABLES = ("grades", "items", "review", "similarity", "files")


def snapshot(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file() and path.name[0] != "."}


def tables(course):
    return {name: (course.out / "reports" / f"{name}.csv").read_bytes() for name in TABLES}


def start(*arguments, **environment):
    command = [sys.executable, "-m", "grader", *map(str, arguments)]
    return subprocess.Popen(
        command, cwd=ROOT, env=os.environ | environment, stdout=subprocess.PIPE, stderr=subprocess.STDOUT
    )


class Killed(BaseException):
    """Like a kill, nothing in the product catches it or tidies up after it."""


def interruptions(monkeypatch, error):
    """Yields again and again, each time with one more change to the disk allowed before `error` strikes."""
    state = {"left": 0}

    def guarded(function, changes):
        def call(path, *arguments, **options):
            if changes(path, *arguments):
                state["left"] -= 1
                if state["left"] < 0:
                    if function.__name__ == "open":
                        with function(path, "wb") as half_written:
                            half_written.write(b"half")
                    raise error
            return function(path, *arguments, **options)

        return call

    for allowed in range(500):
        state["left"] = allowed
        with monkeypatch.context() as patch:
            patch.setattr(Path, "open", guarded(Path.open, lambda path, mode="r", *_: mode == "wb"))
            if isinstance(error, Killed):
                patch.setattr(Path, "replace", guarded(Path.replace, lambda *_: True))
            yield patch
        if state["left"] >= 0:
            assert allowed > 3
            return


def attempt(patch, *arguments):
    try:
        result = run(*arguments, status=None)
        assert result.exit_code == 0 or "cannot be written (No space left" in result.output
    except Killed:
        pass
    patch.undo()


FAILURES = [Killed(), OSError(errno.ENOSPC, "No space left on device")]


@pytest.mark.parametrize("error", FAILURES, ids=["killed", "disk full"])
def test_generate_stopped_at_every_write(tmp_path, monkeypatch, error):
    course = toy_course(tmp_path, 1, entry="{id: toy, given: {x: [2, 3, 4]}}", formats="csv,html")
    shutil.copytree(course.out, tmp_path / "start")
    course.enrol(["s1", "s2"])
    course.generate("--formats", "csv,html")
    whole = snapshot(course.out)
    for patch in interruptions(monkeypatch, error):
        shutil.rmtree(course.out)
        shutil.copytree(tmp_path / "start", course.out)
        before = snapshot(course.out)
        attempt(
            patch,
            "generate",
            course.assignment,
            "--roster",
            course.roster,
            "--out",
            course.out,
            "--formats",
            "csv,html",
        )
        assert all(data in (before.get(path), whole[path]) for path, data in snapshot(course.out).items())
        course.generate("--formats", "csv,html")
        assert snapshot(course.out) == whole


@pytest.mark.parametrize("error", FAILURES, ids=["killed", "disk full"])
def test_grade_stopped_at_every_write(tmp_path, monkeypatch, error):
    course = toy_course(tmp_path, 2)
    course.grade(course.hand_in({"s1": paper()}, "first.csv"))
    shutil.copytree(course.out, tmp_path / "start")
    old, late = tables(course), course.hand_in({"s2": paper(a="9")}, "late.csv")
    course.grade(late)
    new = tables(course)
    for patch in interruptions(monkeypatch, error):
        shutil.rmtree(course.out)
        shutil.copytree(tmp_path / "start", course.out)
        attempt(patch, "grade", course.out, late, "--feedback", "none")
        left = tables(course)
        assert all(left[name] in (old[name], new[name]) for name in TABLES)
        assert isinstance(error, Killed) or left in (old, new)
        course.grade(late)
        assert tables(course) == new


def test_a_real_kill_leaves_no_lock_behind(tmp_path):
    course = Course(tmp_path, 1)
    course.enrol([f"s{n}" for n in range(1, 9)])
    process = start(
        "generate", course.assignment, "--roster", course.roster, "--out", course.out, "--formats", "html,csv"
    )
    while process.poll() is None and not (course.out / "students" / "s3").exists():
        continue
    process.kill()
    process.communicate()
    course.generate("--formats", "html,csv")
    assert len(snapshot(course.out / "students")) == 16
    course.mark(course.keys())
    assert set(course.grades().values()) == {("graded", 10)}


def test_two_runs_at_once_lose_nothing(tmp_path):
    course = toy_course(tmp_path, 3)
    files = [course.hand_in({who: paper()}, f"{who}.csv") for who in course.ids]
    processes = [start("grade", course.out, file, "--feedback", "none") for file in files]
    for file, process in zip(files, processes, strict=True):
        output = process.communicate()[0]
        if process.returncode:
            assert b"another grader run" in output
            course.grade(file)
    assert set(course.grades().values()) == {("graded", 8)}


def test_a_busy_folder_says_so(course, monkeypatch):
    monkeypatch.setattr(_folder, "_PATIENCE", 0)
    with _folder.Folder(course.out).locked():
        assert "another grader run" in course.grade(status=1).output


def test_a_report_open_in_excel_gives_a_clear_message(tmp_path, monkeypatch):
    course = toy_course(tmp_path, 2)
    course.grade(course.hand_in({"s1": paper()}, "first.csv"), feedback="html")
    before, real_open = snapshot(course.out / "reports"), Path.open

    def as_windows_would(path, mode="r", *arguments, **options):
        if path.name == "report.xlsx" and mode != "rb":
            raise PermissionError(errno.EACCES, "Permission denied")
        return real_open(path, mode, *arguments, **options)

    with monkeypatch.context() as patch:
        patch.setattr(Path, "open", as_windows_would)
        output = course.grade(course.hand_in({"s2": paper()}), status=1).output
    assert "report.xlsx: cannot be written" in output
    assert "open in Excel" in output
    assert snapshot(course.out / "reports") == before
    course.grade()
    assert course.grades()["s2"] == ("graded", 8)


@pytest.mark.parametrize("name", ["record.json", "received.json", "last-run.json"])
@pytest.mark.parametrize(
    ("damage", "cause"),
    [
        (lambda data: data[: len(data) // 2], "is damaged"),
        (lambda data: b"", "is damaged"),
        (lambda data: data.replace(b"s1", b"s7"), "checksum does not match"),
        (lambda data: data.replace(b'"format": ', b'"format": 9', 1), "from a newer grader"),
    ],
)
def test_a_damaged_or_newer_store_is_refused(tmp_path, name, damage, cause):
    course = toy_course(tmp_path, 1)
    course.grade(course.hand_in({"s1": paper()}, "s1.csv"))
    path, before = course.out / "instructor" / name, tables(course)
    path.write_bytes(damage(path.read_bytes()))
    output = course.grade(status=1).output
    assert f"{name}: " in output
    assert cause in output
    assert tables(course) == before


def test_a_lost_copy_goes_to_review_until_the_file_is_given_again(tmp_path):
    course = toy_course(tmp_path, 1)
    course.grade(file := course.hand_in({"s1": paper()}, "s1.csv"))
    next((course.out / "instructor" / "received").iterdir()).write_text("student_id,item,answer\n")
    course.grade()
    assert course.reviews() == [("s1", "", "lost-copy")]
    course.grade(file)
    assert course.grades() == {"s1": ("graded", 8)}


def test_a_folder_grades_after_a_move_and_without_its_problem_and_submissions_are_untouched(tmp_path):
    course = toy_course(tmp_path / "old", 2)
    file = course.hand_in({"s1": paper()})
    before = file.read_bytes(), file.stat().st_mtime_ns
    course.grade(file)
    assert (file.read_bytes(), file.stat().st_mtime_ns) == before
    course.out, course.folder = shutil.move(course.out, tmp_path / "año nuevo"), tmp_path
    shutil.rmtree(tmp_path / "old")
    course.grade(course.hand_in({"s2": paper(a="7", b="14")}), feedback="html")
    assert course.grades() == {"s1": ("graded", 8), "s2": ("graded", 7)}


def test_marks_do_not_depend_on_locale_time_zone_hash_seed_or_file_order(tmp_path):
    samples, outputs = ROOT / "grader" / "workflows" / "samples", []
    machines = [
        {
            "LC_ALL": "C",
            "TZ": "Pacific/Kiritimati",
            "PYTHONHASHSEED": "1",
            "PYTHONUTF8": "0",
            "PYTHONCOERCECLOCALE": "0",
        },
        {"LC_ALL": "es_ES.UTF-8", "TZ": "America/Lima", "PYTHONHASHSEED": "2"},
    ]
    assignment = tmp_path / "exam.yaml"
    assignment.write_text(
        (samples / "demo.yaml").read_text()
        + "due: 2026-03-02\ntimezone: Europe/Madrid\nlate: {per_day: 10%}\n"
    )
    (tmp_path / "times.csv").write_text("student_id,time\nS01,2026-03-03 00:30\nS02,2026-03-02T22:30Z\n")
    for number, machine in enumerate(machines):
        out, files = tmp_path / str(number), sorted((ROOT / "submissions").iterdir(), reverse=bool(number))
        for command in (
            (
                "generate",
                assignment,
                "--roster",
                samples / "demo-roster.csv",
                "--out",
                out,
                "--seed",
                "demo",
                "--formats",
                "csv",
            ),
            ("grade", out, *files, "--times", tmp_path / "times.csv", "--feedback", "none"),
        ):
            process = start(*command, **machine)
            output = process.communicate()[0]
            assert process.returncode == 0, output
        paths = ["instructor/record.json", "reports/report.html", *(f"reports/{name}.csv" for name in TABLES)]
        outputs.append({path: (out / path).read_bytes() for path in paths})
    assert outputs[0] == outputs[1]
    assert [row["score"] for row in rows(tmp_path / "0" / "reports" / "grades.csv")[:2]] == ["9", "10"]


def test_one_thread_and_many_write_the_same_bytes(tmp_path, monkeypatch):
    written = []
    for threads in (1, 4):
        monkeypatch.setattr(os, "cpu_count", lambda threads=threads: threads)
        course = Course(tmp_path / str(threads), 3, formats="pdf,xlsx")
        written.append({path.relative_to(course.out): data for path, data in snapshot(course.out).items()})
    assert written[0] == written[1]


@pytest.mark.parametrize("version", sorted(path.name for path in (DATA / "stored").iterdir()))
def test_a_folder_from_each_released_format_still_opens_whole(tmp_path, version):
    """Never regenerate these samples: they stand for the folders that instructors already have."""
    course = Course(tmp_path, 1, "  - theory")
    course.out = shutil.copytree(DATA / "stored" / version, tmp_path / "old")
    expected = json.loads((course.out / "expected.json").read_text("utf-8"))
    course.grade(feedback="html")
    assert {who: list(grade) for who, grade in course.grades().items()} == expected["grades"]
    assert course.report("changes") == []
    site = Site(course)
    assert site.paths["s2"] == expected["link"]
    page = site.get("s2").text
    assert "justificante 1" in page
    assert verdicts(page) == expected["checked"]
    run(
        "generate",
        course.out / "assignment.yaml",
        "--roster",
        course.out / "roster.csv",
        "--out",
        course.out,
        "--formats",
        "csv",
    )
    assert rows(course.out / "instructor" / "key.csv") == rows(
        DATA / "stored" / version / "instructor" / "key.csv"
    )
    assert len(
        json.loads(run("check", course.out / "students" / "s1" / "answers.csv", "--json").stdout)
    ) == len(course.keys()["s1"])
    run("bank", "check", course.out / "own" / "toy.yaml", "--variants", 1)


def test_participant_numbers_of_format_1_still_say_who_sent_a_file(tmp_path):
    """The sample is what `--times` stores from a worksheet that numbers s1 to s3 as 901 to 903."""
    course = Course(tmp_path, 1, "  - theory")
    course.out = shutil.copytree(DATA / "stored" / "format-1", tmp_path / "old")
    shutil.move(course.out / "participants.json", course.out / "instructor")
    sent = tmp_path / "Participant_903_assignsubmission_file_answers.csv"
    course.grade(write_csv(sent, [("item", "answer"), *course.keys()["s3"].items()]))
    assert {row["verdict"] for row in course.items()["s3"].values()} == {"correct"}
