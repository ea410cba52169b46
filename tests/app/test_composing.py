"""From an empty course to issued sheets, and the assignment.yaml that this writes."""

import random

import pytest
import yaml

from grader.files.yaml import parse_yaml
from grader.files.yaml_edit import with_data
from grader.workflows.compose import issue
from tests.app.driver import App, answers, toy_app, upload, values, words
from tests.helpers import rows, run
from tests.toy import TOY

ROSTER = "student_id,name\nA1,Placeholder One\nA2,Placeholder Two\n"
BY_HAND = """\
# Week three: my own notes
id: week3   # never change this
title: "Gears #1"
language: en
problems:
  # the easy one
  - simple-train   # from last year
  - {id: spur-pair, points: 2}  # ask Placeholder
scale: {to: 10, decimals: 1}

# tolerance: 2%
"""


@pytest.fixture(autouse=True)
def quick_formats(monkeypatch):
    monkeypatch.setattr(issue, "FILE_NAMES", {"csv": "answers.csv", "html": "sheet.html"})


def written(root, name):
    return yaml.safe_load((root / name / "assignment.yaml").read_text("utf-8"))


def test_what_is_composed_is_an_ordinary_assignment(tmp_path):
    app = App(tmp_path)
    assert "sample class" in app.get("/")
    app.post("/assignments", title="Tarea 1: poleas")
    base = "/a/tarea-1-poleas"
    app.post(f"{base}/issue", status=422)
    for problem in ("vector-angle", "spur-pair", "rotor-single-plane"):
        app.post(f"{base}/problems", problem=problem)
    app.post(f"{base}/problems/0/vector-angle", action="remove")
    app.post(f"{base}/problems/0/vector-angle", action="remove", status=422)
    app.post(f"{base}/problems/1/rotor-single-plane", action="up")
    app.post(
        f"{base}/settings",
        due="2027-03-02T23:59",
        timezone="Europe/Madrid",
        per_day="10",
        institution="Place",
    )
    assert "no column of ids" in app.post(
        f"{base}/roster", roster=upload("list.csv", "a,b\n1,2\n"), status=422
    )
    assert "Placeholder Two" in app.post(f"{base}/roster", roster=upload("list.csv", ROSTER))
    assert "2 sheets" in app.post(f"{base}/issue")
    data = written(tmp_path, "tarea-1-poleas")
    assert data["problems"] == ["rotor-single-plane", "spur-pair"]
    assert (data["late"], data["institution"]) == ({"per_day": "10%"}, "Place")
    folder = tmp_path / "tarea-1-poleas"
    again = run(
        "generate",
        folder / "assignment.yaml",
        "--roster",
        folder / "roster.csv",
        "--out",
        folder,
        "--formats",
        "csv",
    )
    assert "2 unchanged" in again.output
    app.post(f"{base}/problems", problem="vector-angle", status=422)
    assert "New" in app.post(f"{base}/roster", roster=upload("more.txt", ROSTER + "A3,Placeholder Three\n"))
    assert "3 sheets" in app.post(f"{base}/issue")
    assert "Placeholder Three" in app.post("/assignments", title="", topic="gears")
    assert written(tmp_path, "gears")["institution"] == "Place"


def test_parts_points_and_ranges(tmp_path):
    (tmp_path / "problems").mkdir()
    (tmp_path / "problems" / "toy.yaml").write_text(
        TOY.replace("one_of: [2]", "from: 2, to: 9, step: 1"), "utf-8"
    )
    (tmp_path / "problems" / "broken.yaml").write_text("id: broken\n")
    app = App(tmp_path)
    assert "broken.yaml" in app.post("/assignments", title="w")
    app.post("/a/w/problems", problem="toy")
    app.post("/a/w/problems", problem="spur-pair")
    form = {"ask": ["a", "c"], "x.from": "3", "x.to": "3", "x.step": "1", "turn.one_of": "10", "points": "12"}
    page = app.post("/a/w/problems/0/toy", form)
    assert values(page, "x.from") == ["3"]
    first, second = written(tmp_path, "w")["problems"]
    assert first == {
        "id": "toy",
        "points": 12,
        "parts": ["a", "c"],
        "given": {"x": {"from": 3, "to": 3, "step": 1}},
    }
    assert second["points"] > 0
    for wrong in ({"x.from": "5"}, {"ask": []}, {"turn.one_of": ""}):
        app.post("/a/w/problems/0/toy", form | wrong, status=422)
    assert "Solution" in app.get("/a/w/bank/toy/sheet", index=0, solved="").replace("solution", "Solution")
    app.post("/a/w/roster", roster=upload("r.csv", ROSTER))
    app.post("/a/w/issue")
    keys = [
        (row["item"], row["value"], row["points"]) for row in rows(tmp_path / "w" / "instructor" / "key.csv")
    ]
    assert keys[:2] == [("P1.a", "6", "6"), ("P1.c", "18", "6")]


def test_the_comments_of_a_file_written_by_hand_are_kept(tmp_path):
    (tmp_path / "w").mkdir()
    (tmp_path / "w" / "assignment.yaml").write_text(BY_HAND)
    app = App(tmp_path)
    app.post("/a/w/problems", problem="theory")
    app.post("/a/w/settings", scale="100", title="Gears #1")
    expected = BY_HAND.replace("to: 10", "to: 100").replace("Placeholder\n", "Placeholder\n  - theory\n")
    assert (tmp_path / "w" / "assignment.yaml").read_text() == expected


def test_no_edit_loses_a_comment_or_changes_other_data():
    dice, text = random.Random(2), BY_HAND
    texts = [
        "no",
        "null",
        "010",
        "1.50",
        "a: b",
        "# x",
        "23:59",
        "two\nlines",
        "7",
        "-0",
        "ñ",
        " x",
        "2027-03-02",
    ]
    for _ in range(60):
        data = parse_yaml(text, "").data
        problems = data["problems"]
        match dice.randrange(4):
            case 0:
                data[dice.choice(["title", "course", "date"])] = dice.choice(texts)
            case 1:
                problems.insert(
                    dice.randint(0, len(problems)), {"id": dice.choice(texts), "parts": dice.sample(texts, 2)}
                )
            case 2:
                data["problems"] = dice.sample(problems, max(0, len(problems) - 1))
            case _:
                data.pop(dice.choice(["scale", "language", "course"]), None)
        text = with_data(text, data)
        assert parse_yaml(text, "").data == data
        for comment in (
            "my own notes",
            "never change this",
            "the easy one",
            "from last year",
            "ask Placeholder",
            "2%",
        ):
            assert text.count(comment) == 1


def test_settings_change_after_issue_and_no_number_does(tmp_path):
    app, course = toy_app(tmp_path)
    app.drop("week", {"s1.csv": answers("s1", count="9")})
    keys = course.keys()
    course.assignment.unlink()
    assert "deadline first" in app.post("/a/week/settings", per_day="10", status=422)
    assert "note bad" not in app.post("/a/week/settings", scale="100", title="Another")
    assert (course.report("grades")[0]["grade"], course.keys()) == ("87.5", keys)
    assert "Exam" in words(app.get("/"))


def test_the_bank_is_searched_without_scripts(tmp_path):
    app = App(tmp_path)
    app.post("/assignments", title="w")
    page = app.get("/a/w/compose", q="corio", topic="motion")
    shown = [card for card in page.split('<li class="card"')[1:] if " hidden>" not in card]
    assert {"coriolis-earth", "coriolis-turntable"} <= {values(card, "problem")[0] for card in shown}
    assert all("coriolis" in card and 'data-topic="motion"' in card for card in shown)
    assert app.get("/a/w/bank/spur-pair/figure.svg").startswith("<svg")
