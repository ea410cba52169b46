import json
import os
import re
import subprocess
import sys

import pandas as pd
import pytest

import grader
from tests.helpers import ROOT, rows, run, solve
from tests.toy import paper, toy_course
from tools.sample_class import fresh_files


def test_the_demo_really_grades_the_sample_class(tmp_path):
    output = run("demo", tmp_path).output
    grades = {
        row["student_id"]: (row["status"], float(row["score"]))
        for row in rows(tmp_path / "reports" / "grades.csv")
    }
    # Each score is 10 less the points of the slips that sample_class.py makes.
    expected = dict.fromkeys(["S01", "S02", "S03", "S07"], ("graded", 10))
    expected |= {"S04": ("graded", 9.5), "S05": ("graded", 7.8), "S06": ("graded", 7.5), "S08": ("review", 9)}
    expected |= {
        "S09": ("graded", 6.95),
        "S10": ("graded", 9.25),
        "S11": ("review", 0),
        "S12": ("missing", 0),
    }
    assert grades == expected
    named = [line.split()[0] for line in output.partition("Open:\n")[2].splitlines()[:-1]]
    assert len(named) == 5
    assert all(map(os.path.exists, named))


def test_the_sample_class_answers_the_exam_as_it_is_drawn_today():
    assert {path.name: path.read_bytes() for path in (ROOT / "submissions").iterdir()} == fresh_files()


def test_init_writes_files_that_work_and_overwrites_nothing(tmp_path):
    run("init", tmp_path)
    assignment = tmp_path / "assignment.yaml"
    run(
        "generate",
        assignment,
        "--roster",
        tmp_path / "roster.csv",
        "--out",
        tmp_path / "out",
        "--formats",
        "csv",
    )
    assert len(rows(tmp_path / "out" / "instructor" / "key.csv")) == 3 * 28
    for command in ("init", "demo"):
        assert "left alone" in run(command, tmp_path, status=1).output


def test_every_commented_setting_of_init_works(tmp_path):
    run("init", tmp_path)
    assignment = tmp_path / "assignment.yaml"
    text, count = re.subn(r"(?m)^# ([a-z_]+: )", r"\1", assignment.read_text("utf-8"))
    assignment.write_text(text, "utf-8")
    run(
        "generate",
        assignment,
        "--roster",
        tmp_path / "roster.csv",
        "--out",
        tmp_path / "out",
        "--formats",
        "html",
    )
    assert count >= 9
    assert "2027-03-02 23:59 CET" in (tmp_path / "out" / "students" / "A001" / "sheet.html").read_text(
        "utf-8"
    )


def test_bank_list_and_show():
    listed = {entry["id"]: entry["topic"] for entry in json.loads(run("bank", "list", "--json").stdout)}
    assert listed.items() >= {"water-pump": "exam", "rotor-two-plane": "exam", "theory": "exam"}.items()
    shown = run("bank", "show", "water-pump", "--language", "es", "--set", "theta=120deg").output
    assert "Bomba de agua" in shown
    assert "θ = 120°" in shown
    assert "P1.torque" in shown


def test_solve_draws_the_rest_to_fit():
    assert solve("water-pump", theta="45deg")["givens"]["guide_x"]["value"] > 0
    assert solve("water-pump", theta="2 rad")["givens"]["guide_x"]["value"] < 0
    assert solve("water-pump", ring_teeth=15)["givens"]["sun_teeth"]["value"] < 15
    assert (
        solve("water-pump", "--seed", "a")
        == solve("water-pump", "--seed", "a")
        != solve("water-pump", "--seed", "b")
    )


def test_solve_only_warns_about_numbers_that_would_not_be_issued():
    result = run("solve", "water-pump", "--set", "sun_teeth=20", "--set", "ring_teeth=61", "--json")
    assert "would not be issued" in result.stderr
    assert json.loads(result.stdout)["answers"]["planet_teeth"]["value"] == 20.5


@pytest.mark.parametrize(
    ("arguments", "status", "message"),
    [
        ("solve nope", 1, "There is no problem"),
        ("solve water-pump --set crank=1", 1, "Its givens: diff_carrier_speed"),
        ("solve water-pump --set theta=5kg", 1, "theta=5kg"),
        ("solve water-pump --set sun_teeth=20.5", 1, "whole number"),
        ("solve water-pump --set theta=90deg", 1, "does not cross"),
        ("solve water-pump --set theta=60deg --set guide_x=-1m", 1, "does not cross"),
        ("solve rotor-two-plane --set z3=1m --set z4=100cm", 1, "coincide"),
        ("solve water-pump --set theta", 2, "NAME=VALUE"),
        ("generate nope.yaml --roster r --out o", 1, "nope.yaml: cannot be opened"),
        ("generate a.yaml --roster r --out o --formats doc", 2, "choose from"),
        ("grade", 2, "Missing argument"),
    ],
)
def test_exit_status(arguments, status, message):
    assert message in run(*arguments.split(), status=status).output


def test_output_survives_a_windows_code_page():
    command = [sys.executable, "-m", "grader", "solve", "water-pump"]
    done = subprocess.run(
        command, cwd=ROOT, capture_output=True, env=os.environ | {"PYTHONIOENCODING": "cp1252"}, check=True
    )
    assert b"torque" in done.stdout


@pytest.mark.skipif(os.name == "nt", reason="needs a pseudo-terminal")
def test_a_terminal_gets_a_progress_bar_and_a_pipe_does_not(course, tmp_path):
    import pty

    assert "Writing" not in course.output
    reader, writer = pty.openpty()
    arguments = [
        "generate",
        course.assignment,
        "--roster",
        course.roster,
        "--out",
        tmp_path / "new",
        "--formats",
        "csv",
    ]
    subprocess.run(
        [sys.executable, "-m", "grader", *arguments],
        cwd=ROOT,
        stderr=writer,
        env=os.environ | {"TERM": "xterm"},
        check=True,
    )
    assert b"Writing" in os.read(reader, 100_000)


def test_the_python_api_returns_data_frames(tmp_path):
    assert grader.__all__ == ["GraderError", "generate", "grade", "gradebook", "solve"]
    solved = grader.solve("water-pump", {"guide_x": "-0.5 m", "theta": 120, "force_y": 1})
    assert solved.loc["torque", "value"] == 20
    course = toy_course(tmp_path, 2)
    with pytest.warns(UserWarning, match="too few variants"):
        key = grader.generate(str(course.assignment), course.roster, tmp_path / "api", formats=["csv"])
    assert isinstance(key, pd.DataFrame)
    assert key["points"].sum() == 16
    grades = grader.grade(tmp_path / "api", course.hand_in({"s1": paper(a="9")}), feedback="none")
    assert grades[["status", "score"]].to_numpy().tolist() == [["graded", 7], ["missing", 0]]
    with pytest.raises(grader.GraderError, match="no problem"):
        grader.solve("nope")
