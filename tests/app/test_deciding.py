"""The queue, the history, and changing marks and keys. The toy problem's items are worth one point each, of eight."""

import random

import pytest

from grader.storage.edited_tables import DecisionTable
from grader.storage.folder import Folder
from grader.storage.history import load_history
from tests.app.driver import App, answers, options, overrides, toy_app, upload, values, words
from tests.helpers import ROOT
from tests.toy import TOY, paper

LATE = "due: 2026-03-02 23:59\ntimezone: Europe/Madrid\nlate: {per_day: 25%}"


def agrees_with_the_command(app, course):
    shown = app.grades("week")
    course.grade()
    return shown == course.grades() == app.grades("week")


def test_each_reading_shows_what_it_would_score_and_one_key_chooses_it(tmp_path):
    app, course = toy_app(tmp_path)
    app.drop("week", {"s1.csv": answers("s1", count="3000", pair="(100; 0.04)"), "s2.csv": answers("s2")})
    page = app.get("/a/week/decide")
    offered = options(page)
    assert "3000" in words(page)
    assert [text[-5:] for text in offered.values()] == ["7 / 8", "8 / 8", "7 / 8", "8 / 8"]
    assert "Nothing needs your decision" in app.choose("week", "reading:2", page)
    assert app.grades("week")["s1"] == ("graded", 8)
    assert overrides(course) == [{"student_id": "s1", "item": "P1.count", "answer": "3"}]
    assert agrees_with_the_command(app, course)


def test_like_cases_are_settled_together_and_undone_together(tmp_path):
    app, course = toy_app(tmp_path, 4)
    files = {f"s{n}.csv": answers(f"s{n}", count="3000") for n in (1, 2, 3)}
    app.drop("week", files | {"s4.csv": answers("s4", count="three-ish")})
    first = next(page for at in range(4) if "3000" in (page := app.get("/a/week/decide", at=at)))
    together = app.get("/a/week/decide", case=values(first, "case")[0], alike="")
    ticked = values(together, "case")
    assert len(ticked) == 3
    app.post("/a/week/decide", option="reading:2", case=ticked[:2])
    assert [status for status, _ in app.grades("week").values()] == ["graded", "graded", "review", "review"]
    app.post("/a/week/history/0/undo")
    assert overrides(course) == []
    assert {status for status, _ in app.grades("week").values()} == {"review"}
    assert "Undone" in app.get("/a/week/history")


def test_a_case_that_was_settled_meanwhile_is_not_decided_again(tmp_path):
    app, _ = toy_app(tmp_path)
    app.drop("week", {"s1.csv": answers("s1", count="3000")})
    stale = app.get("/a/week/decide")
    app.choose("week", "zero:", stale)
    app.post("/a/week/decide", option="full:", case=values(stale, "case")[0], status=422)
    assert app.grades("week")["s1"] == ("graded", 7)


@pytest.mark.parametrize(
    ("files", "option", "expected"),
    [
        ({"a.csv": answers("s22")}, "give:s2", {"s2": 8}),
        ({"a.csv": answers("s22")}, "withdraw:", {}),
        ({"a.csv": answers("s1"), "b.csv": answers("s1", count="9")}, "count:b.csv", {"s1": 7}),
        ({"a.csv": answers("s1"), "b.csv": answers("s1", count="9")}, "count:a.csv", {"s1": 8}),
        ({"a.csv": answers("s1").replace("P1.count", "P1.cuont")}, "move:P1.count", {"s1": 8}),
        ({"a.csv": answers("s1").replace("P1.count", "P1.cuont")}, "accept:", {"s1": 7}),
        ({"a.csv": answers("s1") + "s1,P1.count,9\n"}, "reading:1", {"s1": 8}),
        ({"a.csv": answers("s1") + "s1,P1.count,9\n"}, "reading:2", {"s1": 7}),
        ({"photo.png": b"\x89PNG\r\n\x1a\n" + bytes(99)}, "withdraw:", {}),
        ({"a.csv": answers("s1", count="9 or 3")}, "reading:2", {"s1": 8}),
        ({"notes.txt": "I will send it tomorrow"}, "withdraw:", {}),
    ],
)
def test_each_kind_of_doubt_has_an_option_that_settles_it(tmp_path, files, option, expected):
    app, course = toy_app(tmp_path)
    app.drop("week", files)
    assert "Nothing needs your decision" in app.choose("week", option)
    assert {
        who: score for who, (status, score) in app.grades("week").items() if status != "missing"
    } == expected
    assert agrees_with_the_command(app, course)


def test_a_reading_or_an_owner_of_the_instructors_own(tmp_path):
    app, _ = toy_app(tmp_path)
    app.drop("week", {"a.csv": answers("nobody", b="8 or 9")})
    app.post("/a/week/decide/own", case=values(app.get("/a/week/decide"), "case")[0], student="s3")
    case = values(app.get("/a/week/decide"), "case")[0]
    app.post("/a/week/decide/own", case=case, note="Only a note", status=422)
    assert "from 0 to 1" in app.post("/a/week/decide/own", case=case, points="5", status=422)
    app.post("/a/week/decide/own", case=case, answer="8")
    assert app.grades("week")["s3"] == ("graded", 8)


def test_times_and_extensions(tmp_path):
    app, course = toy_app(tmp_path, settings=LATE)
    app.drop("week", {f"s{n}.csv": answers(f"s{n}") for n in (1, 2, 3)})
    app.post("/a/week/times", table=upload("times.csv", "student_id,time\ns1,2026-03-02 10:00\n"))
    assert "no time" in words(app.get("/a/week/decide")).replace("has none", "no time")
    app.post("/a/week/student/times?who=s2", when="2026-03-04T09:00")
    app.choose("week", "accept:")
    assert app.grades("week") == {"s1": ("graded", 8), "s2": ("graded", 4), "s3": ("graded", 8)}
    for day, score in ((3, 6), (4, 8)):
        app.post("/a/week/student/extensions?who=s2", when=f"2026-03-0{day}T12:00")
        assert app.grades("week")["s2"] == ("graded", score)
    app.post("/a/week/history/2/undo", status=422)
    app.post("/a/week/history/3/undo")
    assert app.grades("week")["s2"] == ("graded", 6)
    assert agrees_with_the_command(app, course)


def test_a_changed_mark_replaces_the_last_and_is_shown_again_if_the_answer_changes(tmp_path):
    app, course = toy_app(tmp_path)
    app.drop("week", {"s1.csv": answers("s1", count="9")})
    mark = {"item": "P1.count", "seen": "9", "note": "=Right method"}
    app.post("/a/week/student/mark?who=s1", mark, points="0,25")
    app.post("/a/week/student/mark?who=s1", mark, points="50%")
    app.post("/a/week/student/mark?who=s1", mark | {"seen": "7"}, points="1", status=422)
    assert app.grades("week")["s1"] == ("graded", 7.5)
    assert [row["note"] for row in overrides(course)] == ["'=Right method"]
    assert "=Right method" in app.get("/a/week/student/feedback", who="s1")
    app.drop("week", {"s1.csv": answers("s1")})
    assert list(options(app.get("/a/week/decide"))) == ["keep:", "drop:"]
    app.choose("week", "keep:")
    assert app.grades("week")["s1"] == ("graded", 7.5)
    assert agrees_with_the_command(app, course)


def test_rows_written_by_hand_are_kept_listed_and_can_be_undone(tmp_path):
    app, course = toy_app(tmp_path)
    course.mark({"s1": paper(count="9"), "s2": paper(count="3000")})
    table = course.out / "instructor" / "overrides.csv"
    table.write_bytes(
        "alumno;apartado;puntos;quién\n# revisión\ns1;P1.count;0,5;Íñigo\ns9;P1.a;1;\n".encode("cp1252")
    )
    app.choose("week", "drop:")
    app.choose("week", "full:")
    assert table.read_text("utf-8-sig").splitlines() == [
        "alumno;apartado;puntos;quién;note;answer;file;void",
        "# revisión",
        "s1;P1.count;0,5;Íñigo",
        "s2;P1.count;100%;;;;;",
    ]
    app.post("/a/week/history/drop", decision=values(app.get("/a/week/history"), "decision")[0])
    assert app.grades("week")["s1"] == ("graded", 7)
    app.post("/a/week/history/2/undo")
    assert app.grades("week")["s1"] == ("graded", 7.5)


def test_any_rows_read_back_as_they_were_added(tmp_path):
    dice, folder, expected = random.Random(1), Folder(tmp_path), []
    texts = ["1", "5", "0,5", "-x", "(1, 2)", 'a "b"', "a;b", "=1+1", "ñ", "12 mm", "#3", ""]
    for _ in range(40):
        table = DecisionTable(folder, "overrides", "en")
        removed = dice.sample(range(len(expected)), len(expected) // 4)
        cells = {
            "student_id": "s1",
            **{key: dice.choice(texts) for key in ("item", "points", "note", "answer", "file")},
        }
        expected = [row for at, row in enumerate(expected) if at not in removed] + [cells | {"void": ""}]
        table.path.parent.mkdir(exist_ok=True)
        table.path.write_bytes(table.changed([cells], [table.rows[at].row for at in removed]))
        assert [row.cells for row in DecisionTable(folder, "overrides", "en").rows] == expected


def test_voiding_is_seen_first_and_then_applied(tmp_path):
    app, course = toy_app(tmp_path)
    course.mark({"s1": paper(count="9"), "s2": paper()})
    assert "7 / 8 7 / 7" in words(app.get("/a/week/items/P1.count/preview", action="void"))
    assert overrides(course) == []
    app.post("/a/week/items/P1.count", action="void")
    assert app.grades("week")["s2"] == ("graded", 7)
    assert agrees_with_the_command(app, course)


def test_a_key_is_corrected_after_seeing_what_would_change_and_can_be_put_back(tmp_path):
    app, course = toy_app(tmp_path, text=TOY.replace("a/x + 1, same_as: 3", "a/x + 2, same_as: 4"))
    course.mark({"s1": paper(), "s2": paper(count="4"), "s3": paper(count="9")})
    record = (course.out / "instructor" / "record.json").read_bytes()
    change = {"action": "correct", "key0": "a/x + 1", "check0": "3"}
    app.get("/a/week/items/P1.count/preview", 422, **change | {"check0": "4"})
    seen = words(app.get("/a/week/items/P1.count/preview", **change))
    assert "2 students would change" in seen
    assert (course.out / "instructor" / "record.json").read_bytes() == record
    app.post("/a/week/items/P1.count", change)
    assert [score for _, score in app.grades("week").values()] == [8, 7, 7]
    assert course.keys()["s1"]["P1.count"] == "3"
    assert agrees_with_the_command(app, course)
    app.post("/a/week/resit", who="s3")
    app.post("/a/exam-resit/issue")
    app.drop("exam-resit", {"s3.csv": answers("s3")})
    assert app.grades("exam-resit") == {"s3": ("graded", 8)}
    app.post("/a/week/history/0/undo")
    assert [score for _, score in app.grades("week").values()] == [7, 8, 7]


def test_the_right_option_of_a_question_is_corrected(tmp_path):
    from tests.helpers import Course

    course = Course(tmp_path / "quiz", 1, "  - {id: theory, draw: 1, topics: [cams]}")
    course.mark(course.keys())
    app = App(tmp_path)
    question = next(iter(app.course.marks(app.course.folder.places()[0]).record.questions("s1").values()))
    page = app.get(f"/a/quiz/items/{question}")
    app.post(f"/a/quiz/items/{question}", action="correct", right=values(page, "right")[-1])
    assert app.grades("quiz") == {"s1": ("graded", 0)}


def test_a_decision_made_during_a_run_leaves_the_reports_out_of_date(tmp_path, monkeypatch):
    from grader.workflows import grade

    _, course = toy_app(tmp_path)
    assess = grade.assess
    monkeypatch.setattr(
        grade, "assess", lambda *inputs, marker: course.override("s1,P1.a,0,,,,") or assess(*inputs)
    )
    course.mark({"s1": paper()})
    assert not grade.is_up_to_date(Folder(course.out))


def test_the_sample_of_format_1_of_the_history_opens():
    first, second = load_history(Folder(ROOT / "tests" / "data" / "history-1"))
    assert (first.added, first.undone) == ([{"student_id": "s1", "item": "P1.count", "answer": "3"}], None)
    assert (second.key.item, second.key.after["steps"]["count"]["is"]) == ("P1.count", "a/x + 2")
    assert second.undone > second.time
