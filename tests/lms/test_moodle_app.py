"""The app's buttons for Moodle, against what a real one answered."""

from grader.lms.roster import read_roster
from grader.workflows.compose.draft import Draft
from tests.app.driver import App, values, words
from tests.lms.moodle_replay import TOKEN, issue, stand_in_feedback

AT = "/a/hw1/moodle"


def confirm(app, page, **options):
    return words(app.post(f"{AT}/confirm", key=values(page, "key")[0], **options))


def test_from_the_address_to_the_grades(moodle, tmp_path, monkeypatch):
    root = tmp_path / "course"
    moodle.run("roster", "roster", moodle.page(), "--out", tmp_path / "class.csv")
    course = issue(root, tmp_path / "class.csv")
    monkeypatch.delenv("GRADER_MOODLE_TOKEN")
    app = App(root)
    for page, task in (
        ("hand-out", "sheets"),
        ("collect", "fetch"),
        ("return", "grades"),
        ("roster", "roster"),
    ):
        assert f"{AT}/preview/{task}" in app.get(f"/a/hw1/{page}")
    assert "Which assignment in Moodle" in app.post(f"{AT}/preview/sheets")
    assert "not encrypted" in app.post(
        f"{AT}/address", url="http://example.edu/mod/assign/view.php?id=1", status=422
    )

    moodle.play("login")
    assert "Username" in app.post(f"{AT}/address", url=moodle.page())
    page = app.post(f"{AT}/sign-in", username="teacher", password="a-password")
    assert "as Teacher Placeholder" in page and TOKEN not in page

    moodle.play("sheets")
    preview = app.post(f"{AT}/preview/sheets")
    assert "11 students will change" in preview and not moodle.saved()
    assert "read back: 11 students" in confirm(app, preview)
    assert "no longer the latest" in confirm(app, preview, status=422)

    for scene in ("fetch", "resubmission"):
        moodle.play(scene)
        confirm(app, app.post(f"{AT}/preview/fetch"))
    assert app.grades("hw1")["s06@example.edu"] == ("graded", 7)

    # The recording has stand-ins for the feedback.
    monkeypatch.setattr("grader.workflows.moodle.for_the_app.grade_as_before", lambda *_, **__: None)
    stand_in_feedback(course)
    moodle.play("grades cut short")
    preview = app.post(f"{AT}/preview/grades", feedback="on")
    assert "--" not in words(preview)
    assert "Zero Placeholder s05@example.edu sin nota → 0" in words(app.get(AT, language="es"))
    course.override("s05@example.edu,P1.a,1,After the preview")
    course.grade()
    assert "han cambiado desde la vista previa" in confirm(app, preview)
    assert not moodle.saved()
    course.override()
    course.grade()
    stand_in_feedback(course)
    moodle.play("grades cut short", tamper=lambda key, reply: None if "userid=7 wor" in key else reply)
    assert "2 de 9 estudiantes" in confirm(app, app.post(f"{AT}/preview/grades", feedback="on"))
    moodle.play("grades finished")
    assert "en Moodle: 6 estudiantes" in confirm(app, app.post(f"{AT}/preview/grades", feedback="on"))

    moodle.play("invalid", "login")
    page = app.post(f"{AT}/preview/fetch")
    assert "ha caducado" in page and 'name="password"' in page
    assert not moodle.unknown
    assert not [path for path in root.rglob("*") if path.is_file() and TOKEN.encode() in path.read_bytes()]


def test_a_draft_takes_its_class_list_and_its_deadline(moodle, tmp_path):
    (tmp_path / "week").mkdir()
    (tmp_path / "week" / "assignment.yaml").write_text(
        "id: w\ntitle: W\ntimezone: Europe/Madrid\nproblems: [theory]\n"
    )
    app, at = App(tmp_path), "/a/week/moodle"
    app.post(f"{at}/address", url=moodle.page())
    app.post(f"{at}/preview/sheets", status=404)
    moodle.play("roster")
    preview = app.post(f"{at}/preview/roster")
    assert not (tmp_path / "week" / "roster.csv").exists()
    app.client.post(f"{at}/confirm", data={"_key": app.key, "key": values(preview, "key")[0]})
    assert len(read_roster(tmp_path / "week" / "roster.csv")) == 11
    assignment = Draft(app.course.folder, app.course.folder.places()[0]).assignment
    assert assignment.printed(assignment.due) == "2026-03-02 23:59 CET"
