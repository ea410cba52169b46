"""`grader moodle`, against what a real Moodle answered.

The toy problem has 8 points, and each day late costs a quarter. Moodle's assignment is out of 10.
"""

import json
import re
import shutil

import pytest

from grader.storage.folder import Folder
from grader.storage.moodle_link import Traffic, load_links
from tests.app.driver import answers
from tests.helpers import ROOT, rows, run, write_csv
from tests.lms.moodle_replay import SETTINGS, TOKEN, issue, stand_in_feedback
from tests.worked import DATA

COMMENT = "plugindata[assignfeedbackcomments_editor][text]"
TEACHERS = '<p>See <b>me</b> after class, señor &amp; <img src="@@PLUGINFILE@@/a.png"></p>'
FIRST_FETCH = {
    "s01": ("graded", 8),  # at 23:59:40
    "s02": ("graded", 6),  # a day late
    "s03": ("graded", 8),  # three days late, with an extension
    "s04": ("review", 8),  # a draft
    "s05": ("graded", 0),
    "s06": ("graded", 4),
    "s07": ("graded", 8),  # two days late, in a group with an override
    "s08": ("graded", 7),  # online text
    "s09": ("missing", 0),
    "s10": ("graded", 6),  # namesakes, who typed no id
    "s11": ("graded", 8),  # a day late, with an override of their own
}


def email(who):
    return f"{who}@example.edu"


def scores(course):
    return {who[:3]: result for who, result in course.grades().items()}


def sent(moodle):
    """The grades that were saved. The users of the recording are numbered from 5."""
    return {f"s{int(one['userid']) - 4:02}": float(one["grade"]) for one in moodle.saved()}


def downloads(moodle):
    return [path for path, _ in moodle.requests if "assignsubmission" in path]


def contents(folder):
    return {path: path.read_bytes() for path in folder.rglob("*") if path.is_file()}


def whole_class(moodle, tmp_path, settings=SETTINGS):
    moodle.run("roster", "roster", moodle.page(), "--out", tmp_path / "class.csv")
    return issue(tmp_path, tmp_path / "class.csv", settings)


def two_students(tmp_path):
    people = [(email(who), "", email(who)) for who in ("s01", "s02")]
    return issue(tmp_path, write_csv(tmp_path / "class.csv", [("student_id", "name", "email"), *people]))


def fetch(moodle, course, scene="fetch", page="homework", **options):
    return moodle.run(scene, "fetch", course.out, moodle.page(page), "--feedback", "none", **options)


def cut_short(moodle, course):
    """Moodle stores the third grade, but its reply is lost."""
    lost = changing("mod_assign_save_grade", 7, lambda _: None)
    return moodle.run("grades cut short", "grades", course.out, status=1, tamper=lost)


@pytest.fixture
def marked(moodle, tmp_path):
    """The class, with its work fetched, a resubmission included."""
    course = whole_class(moodle, tmp_path)
    fetch(moodle, course)
    fetch(moodle, course, "resubmission")
    stand_in_feedback(course)
    return course


def test_a_term(moodle, tmp_path):
    course = whole_class(moodle, tmp_path)
    listed = rows(course.roster)
    assert [row["student_id"] for row in listed] == [email(who) for who in FIRST_FETCH]  # s12 is suspended
    assert (listed[7]["name"], listed[7]["groups"]) == ("Núñez Placeholder", "Evening")

    moodle.run("sheets", "sheets", course.out, moodle.page())
    assert sent(moodle) == dict.fromkeys(FIRST_FETCH, -1)
    assert moodle.saved()[0][COMMENT] == TEACHERS
    assert "nothing to change" in moodle.run("sheets again", "sheets", course.out)

    fetch(moodle, course)
    assert scores(course) == FIRST_FETCH
    assert course.reviews() == [(email("s04"), "draft", "lms-draft")]
    assert rows(course.out / "instructor" / "times.csv")[0]["time"] == "2026-03-02 23:59:40+01:00"
    received = (course.out / "instructor" / "received.json").read_bytes()
    assert "Nothing is new" in fetch(moodle, course)
    assert not downloads(moodle)
    assert (course.out / "instructor" / "received.json").read_bytes() == received

    stand_in_feedback(course)
    said = moodle.run("grades before fetching", "grades", course.out, "--dry-run")
    assert "fetch first: s06@example.edu" in said
    assert "handed in again" in fetch(moodle, course, "resubmission")
    assert len(downloads(moodle)) == 1
    assert scores(course) == FIRST_FETCH | {"s06": ("graded", 7)}

    stand_in_feedback(course)
    said = cut_short(moodle, course)
    assert "connection" in said and "2 of 9 students were done" in said
    assert sent(moodle) == {"s01": 10, "s02": 7.5, "s03": 10}
    assert moodle.saved()[0][COMMENT] == f"[Automatic marking: P1 8/8.] <br>{TEACHERS}"
    uploaded = [fields["file_1"] for _, fields in moodle.requests if "file_1" in fields][:4]
    assert {"notes.txt:The teacher's notes", f"sheet.pdf:The sheet of {email('s01')}"} < set(uploaded)
    moodle.run("grades finished", "grades", course.out)
    assert sent(moodle) == {"s05": 0, "s06": 8.75, "s07": 10, "s08": 8.75, "s10": 7.5, "s11": 10}
    assert "nothing to change" in moodle.run("grades again", "grades", course.out)

    # In Moodle, s02 now has a 9, the gradebook overrides s03's grade, and s07's is locked.
    copied = (f"{email(who)},P1.count,0,Copied" for who in ("s01", "s03", "s07"))
    course.override(*copied, f"{email('s04')},draft,,Counted")
    assert "out of date" in moodle.run("changed in Moodle", "grades", course.out, status=1)
    course.grade()
    stand_in_feedback(course)
    said = moodle.run("changed in Moodle", "grades", course.out, "--include-missing")
    assert sent(moodle) == {"s01": 8.75, "s04": 10, "s09": 0}
    assert moodle.saved()[0][COMMENT] == f"[Automatic marking: P1 7/8.] <br>{TEACHERS}"
    for words in (
        "9 in Moodle, 7.5 here",
        "overrides the assignment's: s03",
        "locked in Moodle's gradebook: s07",
    ):
        assert words in said
    said = moodle.run("overwrite", "grades", course.out, "--include-missing", "--overwrite")
    assert sent(moodle) == {"s02": 7.5}
    assert "9 → 7.5; overwrites a grade that was changed in Moodle" in said
    assert moodle.saved()[0][COMMENT].endswith("<p>Excused in part.</p>")

    # s05 makes a second attempt two days late, s11's is opened and left empty, and s10 removes their work.
    fetch(moodle, course, "second attempt")
    assert [scores(course)[who] for who in ("s05", "s11")] == [("graded", 4), ("graded", 8)]
    assert course.reviews() == [(email("s10"), "", "lms-removed")]
    stand_in_feedback(course)
    moodle.run("second attempt graded", "grades", course.out)
    assert (sent(moodle), moodle.saved()[0]["attemptnumber"]) == ({"s05": 5}, "1")
    assert not [path for path, data in contents(tmp_path).items() if TOKEN.encode() in data]


def test_a_dry_run_or_a_no_changes_nothing(moodle, marked, tmp_path, monkeypatch):
    before, out = contents(tmp_path), marked.out
    jobs = {
        "roster": ("roster", moodle.page(), "--out", marked.assignment),
        "sheets": ("sheets", out),
        "second attempt": ("fetch", out),
        "grades cut short": ("grades", out),
    }
    monkeypatch.setattr("grader.cli.moodle._is_terminal", lambda: True)
    for scene, command in jobs.items():
        for flags, typed in ((["--dry-run"], "y\n"), ([], "\n")):
            said = moodle.run(scene, *command, *flags, input=typed)
            assert "s05@example.edu Zero Placeholder" in said and said.endswith("Nothing was changed.")
            assert ("Go ahead?" in said) == (not flags)
            assert not moodle.saved() and not downloads(moodle)
    assert contents(tmp_path) == before
    monkeypatch.setenv("GRADER_LANGUAGE", "es")
    assert "Se ha traído 1 archivo nuevo" in moodle.run("second attempt", "fetch", out, input="sí\n")


def changing(function, user, change, after=0):
    """A tamper that edits the replies of one function about one user, once it has been asked a few times."""
    asked = []

    def tamper(key, reply):
        if f"userid={user} " in key and f"wsfunction={function}" in key:
            asked.append(key)
            if len(asked) > after:
                return change(json.loads(reply))
        return reply

    return tamper


def with_grade(grade):
    def change(reply):
        reply["feedback"]["grade"]["grade"] = grade
        return reply

    return change


def test_a_grade_that_does_not_arrive_or_is_cleared_is_named(moodle, marked):
    cut_short(moodle, marked)
    link, status = Folder(marked.out).moodle, "mod_assign_get_submission_status"
    before, error = link.read_bytes(), {"errorcode": "dmlwriteexception", "message": f"No {TOKEN}"}
    for tamper, words, is_saved in (
        (changing(status, 9, with_grade("-1.00000"), 2), "0 was sent, but Moodle has no grade", True),
        (changing(status, 9, with_grade("3.00000"), 1), "has changed since the preview", False),
        (changing("mod_assign_save_grade", 9, lambda _: error), "an error (dmlwriteexception): No …", True),
    ):
        link.write_bytes(before)
        said = moodle.run("grades finished", "grades", marked.out, status=1, tamper=tamper)
        assert "read back: 5 students" in said
        assert words in said.partition("Not saved in Moodle: s05@example.edu")[2]
        assert ("s05" in sent(moodle)) == is_saved
    link.write_bytes(before)
    moodle.run("grades finished", "grades", marked.out)
    broken = changing(status, 5, lambda _: error)
    assert "dmlwriteexception" in moodle.run("grades again", "grades", marked.out, status=1, tamper=broken)
    cleared = changing(status, 5, with_grade("-1.00000"))
    assert "no grade in Moodle, 10 here" in moodle.run("grades again", "grades", marked.out, tamper=cleared)
    assert not moodle.saved()


def test_a_fetch_that_is_cut_short_goes_on_where_it_stopped(moodle, tmp_path):
    course = whole_class(moodle, tmp_path)
    expired = {"error": "Invalid token", "errorcode": "invalidtoken"}
    said = fetch(
        moodle, course, status=1, tamper=lambda key, reply: expired if len(downloads(moodle)) > 3 else reply
    )
    assert "Sign in again" in said
    fetch(moodle, course)
    assert len(downloads(moodle)) == 6
    assert scores(course) == FIRST_FETCH
    assert set(course.uses().values()) == {"counted"}


def test_a_file_that_does_not_come_holds_only_its_student(moodle, tmp_path):
    course = whole_class(moodle, tmp_path)
    said = fetch(
        moodle, course, status=1, tamper=lambda key, reply: "<p>Log in" if "respuestas" in key else reply
    )
    assert "not the file that Moodle lists" in said
    assert scores(course) == FIRST_FETCH | {"s10": ("review", 0)}
    fetch(moodle, course)
    assert (scores(course), len(downloads(moodle))) == (FIRST_FETCH, 1)


def marks_of(course):
    points = {(row["student_id"], row["item"]): row["points"] for row in course.report("items")}
    return course.grades(), points, course.reviews()


def test_it_agrees_with_the_files_downloaded_by_hand_and_mixes_with_them(moodle, tmp_path):
    by_hand = whole_class(moodle, tmp_path)
    shutil.copytree(by_hand.out, tmp_path / "direct")
    download = [
        DATA / "lms" / "exchanges" / "moodle-exchanges-download.zip",
        "--times",
        DATA / "lms" / "exchanges" / "moodle-exchanges-worksheet.csv",
    ]
    by_hand.grade(*download)
    expected = marks_of(by_hand)
    assert [scores(by_hand)[who] for who in ("s02", "s03", "s04")] == [
        FIRST_FETCH[f"s0{n}"] for n in (2, 3, 4)
    ]
    said = moodle.run(
        "grades of work taken by hand", "grades", by_hand.out, moodle.page("by hand"), "--dry-run"
    )
    assert "5 students will change" in said

    fetch(moodle, by_hand, "by hand", "by hand")
    assert marks_of(by_hand) == expected
    assert sorted(by_hand.uses().values()) == ["counted"] * 6 + ["duplicate"] * 6
    by_hand.out = tmp_path / "direct"
    fetch(moodle, by_hand, "by hand", "by hand")
    assert marks_of(by_hand) == expected
    by_hand.grade(*download)
    assert marks_of(by_hand) == expected


def test_answers_taken_by_hand_are_held_once_a_photo_has_replaced_them(moodle, tmp_path):
    course = whole_class(moodle, tmp_path)
    course.grade(DATA / "lms" / "exchanges" / "moodle-exchanges-download.zip")

    def as_photo(key, reply):
        return "GIF89a".ljust(len(reply), "\0") if "pluginfile" in key and email("s01") in reply else reply

    fetch(moodle, course, "by hand", "by hand", tamper=as_photo)
    assert course.reviews() == [(email("s01"), "", "lms-removed"), (email("s04"), "draft", "lms-draft")]


def test_decisions_outlive_a_fetch(moodle, tmp_path):
    course = whole_class(moodle, tmp_path)
    course.grade(
        write_csv(
            tmp_path / "e-mailed.csv",
            [row.split(",", 2) for row in answers(email("s05")).replace('"', "").splitlines()],
        )
    )
    fetch(moodle, course)
    assert scores(course)["s05"][0] == "review"
    times = course.out / "instructor" / "times.csv"
    times.write_text(times.read_text().replace("2026-03-03 10:00:07", "2026-03-02 10:00:07"))
    run("withdraw", course.out, next(label for label in course.uses() if "Draft" in label))
    shutil.rmtree(course.out / "students")
    run("rename", course.out, email("s01"), "A001")
    fetch(moodle, course, "resubmission")
    assert [scores(course)[who] for who in ("A00", "s02", "s04")] == [
        ("graded", 8),
        ("graded", 8),
        ("missing", 0),
    ]
    # A worksheet from before the resubmission must not bring its time back.
    old = [("student_id", "time", "status"), (email("s06"), "2026-03-01 10:00", "Submitted for grading")]
    course.grade("--times", write_csv(tmp_path / "old.csv", old))
    assert "2026-03-02 22:00:00" in times.read_text()


def test_a_due_date_that_is_earlier_in_moodle_costs_nothing_without_a_review(moodle, tmp_path):
    course = whole_class(moodle, tmp_path, SETTINGS.replace("03-02", "03-03"))
    assert "is earlier than the one here" in fetch(moodle, course)
    assert scores(course)["s02"] == ("review", 8)


def test_a_later_due_date_and_automatic_attempts_with_a_non_editing_teacher(moodle, tmp_path):
    course = two_students(tmp_path)
    assert "Moodle's counts" in fetch(moodle, course, "later due date", "reopens")
    assert scores(course) == {"s01": ("graded", 7), "s02": ("graded", 6)}
    stand_in_feedback(course)
    assert "new attempts automatically" in moodle.run("reopens grades", "grades", course.out)
    assert sent(moodle) == {"s01": 8.75, "s02": 7.5}
    assert "nothing to change" in moodle.run("reopens again", "grades", course.out)
    assert "Nothing is new" in fetch(moodle, course, "reopens fetch", "reopens")
    assert "would clear their earlier grade" in moodle.run("reopens again", "sheets", course.out)


def test_marking_workflow_never_costs_a_hidden_comment(moodle, tmp_path):
    course = two_students(tmp_path)
    assert "once you set them to Released" in moodle.run(
        "workflow sheets", "sheets", course.out, moodle.page("workflow")
    )
    fetch(moodle, course, "workflow fetch", "workflow")
    stand_in_feedback(course)
    assert "Not saved in Moodle: s02" in moodle.run("workflow grades", "grades", course.out, status=1)
    assert [(one["workflowstate"], COMMENT in one) for one in moodle.saved()] == [
        ("", False),
        ("inmarking", False),
    ]
    moodle.run("workflow released", "grades", course.out)
    assert sent(moodle) == {"s01": 87.5, "s02": 100}
    assert moodle.saved()[1][COMMENT].endswith("A hidden comment")


def test_anonymous_submissions_with_no_feedback_types(moodle, tmp_path):
    course, page = two_students(tmp_path), moodle.page("blind")
    assert "Núñez" in moodle.run("blind roster", "roster", page, "--out", tmp_path / "list.csv")
    assert '"Feedback files"' in moodle.run("no feedback files", "sheets", course.out, page, status=1)
    fetch(moodle, course, "blind fetch", "blind")
    assert "reveal the identities" in moodle.run("blind grades", "grades", course.out)
    assert sent(moodle) == {"s01": 8.75}


def test_a_groups_file_counts_only_for_the_id_in_it(moodle, tmp_path):
    course = two_students(tmp_path)
    fetch(moodle, course, "groups fetch", "groups")
    assert scores(course) == {"s01": ("review", 6), "s02": ("missing", 0)}
    moodle.run("groups grades", "grades", course.out, "--include-review", "--include-missing")
    assert sent(moodle) == {"s01": 7.5}


def test_a_rubric_that_a_non_editing_teacher_cannot_see_stops_the_run(moodle, tmp_path):
    course = two_students(tmp_path)
    fetch(moodle, course, "rubric fetch", "rubric")
    assert "rubric" in moodle.run("rubric unseen", "grades", course.out, status=1)
    assert len(moodle.saved()) == 1


def test_a_scale_takes_sheets_and_a_rubric_nothing(moodle, tmp_path):
    course = two_students(tmp_path)
    assert "rubric" in moodle.run("rubric", "sheets", course.out, moodle.page("rubric"), status=1)
    moodle.run("scale sheets", "sheets", course.out, moodle.page("scale"))
    assert sent(moodle) == {"s01": 2, "s02": -1}
    course.grade()
    assert "graded with a scale" in moodle.run("scale grades", "grades", course.out, status=1)


def test_late_work_is_held_while_a_filter_hides_the_overrides(moodle, tmp_path):
    course = two_students(tmp_path)
    assert "Clear the filters" in fetch(moodle, course, "filtered", "filtered")
    assert scores(course) == {"s01": ("review", 6), "s02": ("graded", 8)}
    fetch(moodle, course, "filter cleared", "filtered")
    assert scores(course)["s01"] == ("graded", 6)


def test_a_class_list_keeps_its_ids_and_needs_no_identity_fields(moodle, tmp_path):
    out = write_csv(
        tmp_path / "class.csv", [("student_id", "name", "email"), ("A7", "Late Placeholder", email("s02"))]
    )
    moodle.run("roster", "roster", moodle.page(), "--out", out)
    assert [row["student_id"] for row in rows(out)][:3] == [email("s01"), "A7", email("s03")]

    def bare(key, reply):
        return reply.replace('"email"', '"hidden"')

    out = tmp_path / "bare.csv"
    assert "moodle-42" in moodle.run("roster", "roster", moodle.page(), "--out", out, tamper=bare)
    course = issue(tmp_path, out)
    fetch(moodle, course, tamper=bare)
    assert course.grades()["moodle-14"] == FIRST_FETCH["s10"]


def test_the_commands_in_the_manual(moodle, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    manual = (ROOT / "docs" / "moodle.md").read_text("utf-8")
    shown = re.findall(r"(?m)^grader moodle (.*)", re.sub(r'"https://\S+"', moodle.page(), manual))
    roster, sheets, fetched, grades = map(str.split, shown)
    moodle.run("roster", *roster)
    issue(tmp_path, tmp_path / "class.csv")
    moodle.run("sheets", *sheets)
    moodle.run("fetch", *fetched, "--feedback", "none")
    assert "8 students will change" in moodle.run("grades before fetching", *grades, "--dry-run")


def test_format_1_opens(tmp_path):
    folder = Folder(tmp_path)
    folder.instructor.mkdir()
    shutil.copy(DATA / "lms" / "exchanges" / "moodle-format-1.json", folder.moodle)
    links = load_links(folder)
    assert links.last == "https://moodle.example.edu/mod/assign/view.php?id=5"
    assert links.use(links.last) == {
        6: Traffic("Late Placeholder_12", "5f1c", [7.5], 0, {"/sheet.pdf": "ab"}, ["ab"])
    }
