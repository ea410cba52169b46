"""Marks go to the platform when they are released, and what does not arrive is named and tried again.

The toy problem has 8 points, and the recorded column is out of 20.
"""

import json
import re
import threading
from datetime import UTC, datetime, timedelta

from werkzeug import Response

from grader.storage.folder import Folder
from grader.storage.lti_link import load_link
from grader.workflows.lti import deliver
from tests.helpers import run, write_csv
from tests.lti.conftest import TEACHER
from tests.lti.platform import CLAIM, GRADES, claims_of
from tests.web.served import words


def grades(hosted):
    return {account: grade for account, (grade, _) in hosted.platform.grades.items()}


def named_under(said, cause):
    return re.findall(r"(?m)^  (\S+)", re.search(rf"{cause}.*\n((?:  .*\n)+)", said)[1])


def due(hours):
    return (datetime.now(UTC) + timedelta(hours=hours)).strftime("%Y-%m-%d %H:%M")


def test_late_extended_draft_zero_and_resubmitted(hosted):
    hosted.issue(f"due: {due(-2)}\ntimezone: UTC\nlate: {{per_day: 10%}}\n")
    extended = [(who, due(24)) for who in ("L001", "L003", "L005", "L006")]
    write_csv(hosted.out / "instructor" / "extensions.csv", [("student_id", "due"), *extended])
    for account, right in (("20", 8), ("21", 8), ("23", 0), ("24", 2)):
        hosted.hand_in(account, right)
    hosted.hand_in("22", action="save")
    said = hosted.lti("release", "--dry-run")
    assert "7.2 out of 8" in said and "never handed in" in said
    hosted.lti("retry")
    assert hosted.platform.asked == ["keys"], "nothing goes before it is released"
    hosted.lti("release")
    assert grades(hosted) == {"20": 18, "21": 20, "23": 0, "24": 5}
    assert hosted.platform.grades["20"][1] == "[Automatic marking: P1 8/8. Late: 0.8 taken off.]"
    hosted.hand_in("24", 6)
    hosted.platform.scores.clear()
    assert "6 out of 8 (last sent: 2)" in hosted.lti("release", "--include-missing")
    # 19 still has time, and 22 is under review. Moodle's list has 18 for a learner.
    assert sorted(hosted.platform.scores) == ["18", "24", "25"]
    assert (grades(hosted)["24"], grades(hosted)["25"]) == (15, 0)
    run("grade", hosted.out, "--feedback", "none")
    assert (
        "L002,Late Placeholder" in (report := (hosted.out / "reports" / "grades.csv").read_text())
        and "7.2" in report
    )


def test_the_page_releases_only_the_marks_that_it_showed(hosted):
    hosted.hand_in("19", 4)
    page = hosted.launch(TEACHER)

    def seen():
        return re.search(r'name="seen" value="(\w+)"', hosted.get(f"{page.request.path}?marks").text)[1]

    first = seen()
    hosted.hand_in("19", 6)
    assert "nothing was released" in hosted.press(page, "release", seen=first).text and not grades(hosted)
    assert "Marks delivered: 1. Not delivered: 0." in words(hosted.press(page, "release", seen=seen()).text)
    assert grades(hosted) == {"19": 15}


def test_the_server_goes_on_trying_after_a_restart(hosted, monkeypatch):
    hosted.hand_in("19")
    hosted.hand_in("20", 4)
    refusal = hosted.platform.exchanges["token refused"]
    hosted.platform.faults["token"] = lambda _: Response(json.dumps(refusal["reply"]), refusal["status"])
    assert named_under(hosted.lti("release", status=1), "did not accept this tool's key") == ["L001", "L002"]
    hosted.platform.faults.clear()
    deliver.deliver(Folder(hosted.out))
    assert not grades(hosted), "it waits before it tries again"
    hosted.hand_in("20", 8)

    class Later(datetime):
        @classmethod
        def now(cls, zone):
            return datetime.now(zone) + timedelta(minutes=1)

    monkeypatch.setattr(deliver, "datetime", Later)
    read_back = threading.Event()
    hosted.platform.faults["results"] = lambda _: read_back.set() if grades(hosted) else None
    hosted.restart()
    hosted.app.extensions["grader.lti"].start()
    assert read_back.wait(60)
    assert "Marks delivered: 2. Not delivered: 0." in hosted.lti("retry")
    assert grades(hosted) == {"19": 20, "20": 10}, "the second hand-in was never released"


def test_one_students_trouble_stops_nobody_else(hosted):
    for account in ("19", "20", "21", "22"):
        hosted.hand_in(account)
    statuses = {"19": 409, "20": 400, "21": 200}
    hosted.platform.faults["score"] = lambda request: (
        Response("[]", status) if (status := statuses.get(request.json["userId"])) else None
    )
    said = hosted.lti("release", status=1)
    assert "Marks delivered: 1. Not delivered: 3." in said
    assert [named_under(said, cause) for cause in ("HTTP 409", "HTTP 400", "does not show it")] == [
        ["L001"],
        ["L002"],
        ["L003"],
    ]
    statuses.clear()
    assert named_under(hosted.lti("retry", status=1), "HTTP 400") == ["L002"]
    assert sorted(hosted.platform.scores) == ["19", "21", "22"]


def test_a_grade_that_was_changed_in_the_lms_is_kept_and_named(hosted):
    hosted.hand_in("19")
    hosted.lti("release")
    hosted.platform.grades |= {"19": (17.5, "[Automatic marking: P1 8/8.] See me."), "20": (12, "On paper.")}
    said = hosted.lti("release", "--include-missing", status=1)
    assert (named_under(said, "has put 17.5"), named_under(said, "has put 12")) == (["L001"], ["L002"])
    hosted.lti("release", "--include-missing", "--overwrite", status=1)
    assert hosted.platform.grades["19"] == (20, "[Automatic marking: P1 8/8.] See me.")
    assert hosted.platform.grades["20"] == (12, "On paper."), "a 0 for nothing received replaces no grade"


def test_a_grade_that_does_not_stick_is_given_up_and_named(hosted):
    hosted.hand_in("19")
    hosted.platform.grades["19"] = (15, "")
    hosted.platform.faults["score"] = lambda _: Response()
    assert "tried again" in hosted.lti("release", "--overwrite", status=1)
    hosted.lti("retry", status=1)
    said = hosted.lti("retry", status=1)
    assert named_under(said, "but shows 15") == ["L001"] and "tried again" not in said


def test_a_waiting_mark_is_dropped_when_it_is_no_longer_that_accounts(hosted):
    hosted.hand_in("19")
    hosted.platform.faults["column"] = lambda _: Response(status=503)
    hosted.lti("release", status=1)
    hosted.lti("match", "19", "--none")
    assert not load_link(Folder(hosted.out)).deliveries


def test_an_activity_with_no_column_gets_one_if_it_may(hosted):
    exchanges, endpoint = hosted.platform.exchanges, hosted.platform.here(claims_of("teacher"))[GRADES]
    exchanges["new column"]["reply"]["id"] = endpoint.pop("lineitem")
    exchanges["new column"]["reply"]["scoreMaximum"] = 20
    hosted.hand_in("19", 4)
    hosted.launch(TEACHER, {GRADES: None})
    assert "takes no grades" in hosted.lti("release", status=1)
    hosted.launch(TEACHER, {GRADES: endpoint | {"lineitems": exchanges["columns"]["url"]}})
    hosted.lti("release")
    assert "new column" in hosted.platform.asked and grades(hosted) == {"19": 10}


def test_a_platform_that_only_takes_scores(hosted):
    endpoint = hosted.platform.here(claims_of("teacher"))[GRADES]
    hosted.launch(
        TEACHER, {GRADES: endpoint | {"scope": [own for own in endpoint["scope"] if own.endswith("/score")]}}
    )
    hosted.hand_in("19", 4)
    assert "were not checked there" in hosted.lti("release") and grades(hosted) == {"19": 10}


def test_marks_released_to_one_activity_do_not_follow_to_another(hosted):
    hosted.hand_in("19")
    hosted.platform.faults["column"] = lambda _: Response(status=503)
    hosted.lti("release", status=1)
    hosted.platform.faults.clear()
    hosted.link({f"{CLAIM}resource_link": {"id": "2"}})
    assert "No mark has been released" in hosted.lti("retry") and not grades(hosted)
    assert "no assignment yet" in hosted.launch("19").text
