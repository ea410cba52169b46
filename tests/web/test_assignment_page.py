import html
import io
import json
import random
import re
import sqlite3
from concurrent.futures import ThreadPoolExecutor
from datetime import UTC, datetime
from urllib.parse import urlencode, urljoin, urlsplit
from urllib.request import ProxyHandler, build_opener

import numpy as np
import pytest

from grader.workflows import served_record
from tests.helpers import Course, numbers, run, write_csv
from tests.toy import paper, toy_course
from tests.web.served import Site, copied, links, server, verdicts, words

PAST, FUTURE = "due: 2020-01-01\ntimezone: UTC", "due: 2099-01-01\ntimezone: UTC"
SPEEDS = "  - {id: water-pump, parts: [speeds, accelerations]}\n  - {id: theory, draw: 2}"


@pytest.fixture(scope="module")
def issued_once(tmp_path_factory):
    return Course(tmp_path_factory.mktemp("once"), 2, SPEEDS, f"{FUTURE}\nchecks: 2")


@pytest.fixture
def course(issued_once, tmp_path):
    return copied(issued_once, tmp_path)


@pytest.fixture(scope="module")
def shared_site(issued_once, tmp_path_factory):
    return Site(copied(issued_once, tmp_path_factory.mktemp("shared")))


def test_links_are_long_stable_and_revocable(course):
    run("links", course.out, "--public-url", "https://homework.example.edu/")
    first, site = links(course), Site(course)
    assert links(course) == first
    assert all(re.fullmatch(r"https://homework\.example\.edu/s/[0-9a-f]{32}", url) for url in first.values())
    site.press("s1", "save", {"P1.worm_speed": "123456"})
    run("links", course.out, "--revoke", "s1")
    assert site.get("s1").status_code == 404
    assert links(course)["s2"] == first["s2"]
    assert 'value="123456"' in site.app.test_client().get(urlsplit(links(course)["s1"]).path).text


def test_a_link_shows_only_its_own_student_and_no_url_reaches_a_file(course):
    site = Site(course)
    site.press("s1", "hand-in", {"P1.worm_speed": "123456", "student_id": "s2"})
    page = site.get("s2", "?student_id=s1")
    assert "Placeholder 2" in page.text
    assert not re.search("123456|Placeholder 1", page.text)
    assert page.headers["Referrer-Policy"] == "no-referrer"
    own = site.paths["s1"]
    paths = [
        "/instructor/key.csv",
        "/static/../../instructor/key.csv",
        "/static/%2e%2e/app.py",
        "/s/s1",
        f"{own}x",
    ]
    paths += [
        f"{own}/../../instructor/record.json",
        f"{own}/solutions",
        "/practice/water-pump/1",
        "/practice/theory",
    ]
    assert {site.app.test_client().get(path).status_code for path in paths} == {404}


def test_a_check_gives_a_verdict_and_never_the_value(course):
    site, key, given = Site(course), course.keys()["s1"], course.givens()["s1"]
    sun, coriolis = float(key["P1.sun_speed"]), numbers(key["P1.a_coriolis"])
    answers = {
        "P1.worm_speed": f"-{key['P1.worm_speed']}",
        "P1.sun_speed": f"{sun:.4g}",
        "P1.carrier_speed": f"{sun * given['sun_teeth'] / given['ring_teeth']:.5f}",
        "P1.a_coriolis": f"({coriolis[0] / 2:.2f}, {coriolis[1] / 2:.2f})",
        "P2.q1": key["P2.q1"],
    }
    page = site.press("s1", "check", answers).text
    wrong = dict.fromkeys(["P1.worm_speed", "P1.carrier_speed", "P1.a_coriolis"], "wrong")
    assert verdicts(page) == wrong | {"P1.sun_speed": "correct", "P2.q1": "unchecked"}
    assert "The tooth ratio relates speeds" in words(page)
    # Either hint would say how to turn the answer into the key.
    assert not re.search("sense is reversed|factor 2", words(page))
    assert key["P1.carrier_speed"][:5] not in words(page)


def test_checks_are_limited_for_each_answer_and_unreadable_ones_are_free(course):
    site, right = Site(course), course.keys()["s1"]["P1.worm_speed"]
    told = [
        verdicts(site.press("s1", "check", {"P1.worm_speed": text}).text).get("P1.worm_speed")
        for text in ("1..2", "5 kg", "1", "1.0", "", "2")
    ]
    assert told == [None, None, "wrong", "wrong", None, "wrong"]
    restarted = Site(course)
    assert verdicts(restarted.press("s1", "check", {"P1.worm_speed": right}).text) == {
        "P1.worm_speed": "no-checks-left"
    }
    for action in ("save", "hand-in"):
        assert verdicts(restarted.press("s1", action, {"P1.worm_speed": right}).text) == {}
    assert verdicts(restarted.press("s2", "check", {"P1.worm_speed": "1"}).text) == {"P1.worm_speed": "wrong"}


def test_the_limit_holds_under_parallel_requests_to_two_servers(course):
    sites = [Site(course), Site(course)]
    with ThreadPoolExecutor(8) as pool:
        pages = pool.map(
            lambda n: sites[n % 2].press("s1", "check", {"P1.worm_speed": str(n + 1)}).text, range(16)
        )
        told = [verdicts(page)["P1.worm_speed"] for page in pages]
    assert (told.count("wrong"), told.count("no-checks-left")) == (2, 14)


def test_the_other_reading_of_an_answer_is_no_free_look_at_the_key(course):
    key = course.keys()["s1"]["P1.worm_speed"]
    page = Site(course).press("s1", "check", {"P1.worm_speed": f"{key},000", "P1.sun_speed": "1.5"}).text
    assert verdicts(page)["P1.worm_speed"] == "wrong"


def test_answers_with_few_values_are_checked_only_once_handing_in_has_closed(tmp_path):
    answers = paper(b="-8")
    assert set(
        verdicts(Site(toy_course(tmp_path / "open", 1, FUTURE)).press("s1", "check", answers).text).values()
    ) == {"unchecked"}
    late = Site(toy_course(tmp_path / "late", 1, f"{PAST}\nlate: {{penalty: 10%}}"))
    assert set(verdicts(late.press("s1", "check", answers).text).values()) == {"unchecked"}
    closed = Site(toy_course(tmp_path / "closed", 1, PAST))
    assert "sense is reversed" in words(closed.press("s1", "check", answers).text)
    assert closed.press("s1", "hand-in", answers).status_code == 422


def test_solutions_wait_for_the_last_extension_and_close_handing_in(tmp_path):
    course = toy_course(tmp_path, 2, f"{PAST}\nlate: {{penalty: 10%}}\nsolutions: after-due")
    extensions = write_csv(
        course.out / "instructor" / "extensions.csv", [("student_id", "due"), ("s2", "2099-01-01")]
    )
    site = Site(course)
    assert site.get("s1", "/solutions").status_code == 404
    assert [site.press(who, "hand-in", paper()).status_code for who in course.ids] == [200, 200]
    extensions.unlink()
    assert "Worked solution" in site.get("s1", "/solutions").text
    assert site.press("s1", "hand-in", paper()).status_code == 422


def test_grade_takes_the_last_hand_in_with_its_time(course):
    site, key = Site(course), course.keys()["s1"]
    site.press("s1", "hand-in", key | {"P1.a_B": "(1, 2)"})
    course.grade()
    assert course.grades() == {"s1": ("graded", 4.25), "s2": ("missing", 0)}
    assert "receipt 2: 7 answers" in site.press("s1", "hand-in", key).text
    assert "changed answers since" in site.press("s1", "save", {"P1.a_B": "(1, 2)"}).text
    site.press("s2", "check", course.keys()["s2"])
    course.grade()
    assert course.grades() == {"s1": ("graded", 5), "s2": ("review", 0)}
    stamp = datetime.fromisoformat(course.report("grades")[0]["handed_in"])
    assert 0 <= (datetime.now(UTC) - stamp).total_seconds() < 3600


def test_a_file_goes_up_and_comes_back_down(course, tmp_path):
    site, key = Site(course), course.keys()["s1"]
    upload = json.dumps({"student_id": "s1", "answers": key | {"P9.x": "1"}}).encode()
    page = site.press("s1", "upload", {"file": (io.BytesIO(upload), "mine.json")}).text
    assert "Answers loaded: 7" in page
    assert '"P9.x" is not an item' in words(page)
    assert f'value="{key["P1.a_B"]}"' in site.get("s1").text
    (tmp_path / "down.csv").write_bytes(site.press("s1", "download", key).data)
    course.grade(tmp_path / "down.csv")
    assert course.grades()["s1"] == ("graded", 5)
    assert site.press("s1", "upload", {"file": (io.BytesIO(b"%PDF-1.4"), "scan.pdf")}).status_code == 422


def test_size_and_rate_are_limited_with_a_message(course):
    site = Site(course)
    large = site.press("s1", "save", {"P1.a_B": "1" * 1_100_000})
    assert (large.status_code, "1 MB" in large.text) == (413, True)
    responses = [site.get("s2", "/solutions") for _ in range(61)]
    assert [response.status_code for response in responses] == [404] * 60 + [429]
    assert "Wait a minute" in responses[-1].text
    assert site.get("s1", "/solutions").status_code == 404


def test_what_is_typed_stays_text(course):
    page = Site(course).press("s1", "check", {"P1.a_B": '"><script>alert(1)</script>'}).text
    assert "<script>alert" not in page


def test_the_page_and_grade_agree(tmp_path):
    course = Course(tmp_path, 4, settings=PAST)
    site, keys = Site(course), course.keys()
    # Each student mixes their own key with a classmate's, and one slip that is followed through.
    answers = {}
    for n, who in enumerate(course.ids):
        answers[who] = {
            item: keys[course.ids[n - (k % 3 == n % 3)]][item] for k, item in enumerate(keys[who])
        }
        answers[who] |= {
            item: f"{1.3 * float(keys[who][item]):.6f}" for item in ("P1.block_force_magnitude", "P1.torque")
        }
    items = course.mark(answers)
    for who, own in answers.items():
        graded = {item: row["verdict"].replace("mistake", "wrong") for item, row in items[who].items()}
        assert verdicts(site.press(who, "check", own).text) == graded
        assert set(graded.values()) == {"correct", "carried", "wrong"}


def test_an_acknowledged_hand_in_survives_the_server_being_killed(course):
    with server(course.out) as (process, address):
        assert links(course)["s1"].startswith(address)
        data = urlencode({**course.keys()["s1"], "action": "hand-in"}).encode()
        assert (
            b"receipt 1" in build_opener(ProxyHandler({})).open(links(course)["s1"], data, timeout=60).read()
        )
        process.kill()
    course.grade()
    assert course.grades()["s1"] == ("graded", 5)


def test_a_newer_or_damaged_database_is_refused(course):
    run("links", course.out)
    path = course.out / "instructor" / "self-check.sqlite"
    database = sqlite3.connect(path)
    database.execute("PRAGMA user_version = 99")
    database.close()
    assert "newer grader" in course.grade(status=1).output
    path.write_bytes(b"not a database" * 100)
    assert "self-check.sqlite: cannot be used" in course.grade(status=1).output


def test_every_digit_of_a_checked_value_counts(tmp_path):
    site = Site(Course(tmp_path, 1, "  - rotor-two-plane", "checks: 2"))
    told = [
        verdicts(site.press("s1", "check", {"P1.angle_3": str(3_600_000_000_000 + n)}).text)["P1.angle_3"]
        for n in range(3)
    ]
    assert told[2] == "no-checks-left"


def test_a_broken_condition_does_not_print_a_key(tmp_path):
    course = Course(tmp_path, 1, "  - {id: epicyclic-train-design, given: {ratio: 221/1005}}")
    page = Site(course).press("s1", "check", {"P1.teeth": "(20, 20, 20, 20)"}).text
    assert verdicts(page) == {"P1.teeth": "wrong"}
    assert not re.search("784|1.28", words(page))


def test_hints_wait_for_a_classmates_extension(tmp_path):
    course = Course(tmp_path, 2, "  - rotor-two-plane", PAST)
    write_csv(course.out / "instructor" / "extensions.csv", [("student_id", "due"), ("s2", "2099-01-01")])
    page = (
        Site(course)
        .press("s1", "check", {"P1.mass_3": str(10 * float(course.keys()["s1"]["P1.mass_3"]))})
        .text
    )
    assert verdicts(page) == {"P1.mass_3": "wrong"}
    assert "power of ten" not in page


def test_a_grid_is_marked_as_its_entries_with_decimal_commas(tmp_path):
    course = Course(tmp_path, 1, "  - mass-matrix", FUTURE, language="es")
    site, fields = Site(course), {}
    for item, text in course.keys()["s1"].items():
        for place, entry in np.ndenumerate(np.array(numbers(text))):
            name = f"{item}[{','.join(str(n + 1) for n in place)}]" if place else item
            fields[name] = f"{entry:.7f}".replace(".", ",")
    assert all(f'name="{name}"' in site.get("s1").text for name in list(fields)[::7])
    site.press("s1", "hand-in", fields)
    course.grade()
    assert {row["verdict"] for row in course.items()["s1"].values()} == {"correct"}


def grid_fields(page):
    """The fields of P1.a_B, as a browser with no scripts would post them."""
    found = re.findall(r'name="((?:shown:)?P1\.a_B[^"]*)"[^>]* value="([^"]*)"( disabled)?', page)
    return {name: html.unescape(text) for name, text, disabled in found if not disabled}


@pytest.mark.parametrize(
    ("saved", "typed", "kept"),
    [
        ("(1.5, 2)", {}, "(1.5, 2)"),
        ("(1.5, 2)", {"P1.a_B[2]": "3,5"}, "(1.5; 3,5)"),
        ("(1.5, 2)", {"P1.a_B": "5∠30°"}, "5∠30°"),
        ("(1.5, 2)", {"P1.a_B": "5∠30°", "P1.a_B[2]": "3"}, "(1.5; 3) = 5∠30°"),
        ("5∠30°", {}, "5∠30°"),
        ("", {"P1.a_B[1]": "7"}, "(7; ?)"),
    ],
)
def test_a_grid_and_its_one_box_never_undo_each_other(shared_site, saved, typed, kept):
    shown = grid_fields(shared_site.press("s1", "save", {"P1.a_B": saved}).text) if saved else {}
    assert ("P1.a_B[1]" in shown) == saved.startswith("(")
    posted = (shown or {"P1.a_B[2]": ""}) | typed
    assert grid_fields(shared_site.press("s1", "save", posted).text)["P1.a_B"] == kept


def test_the_page_gives_no_help(shared_site):
    page = shared_site.press("s1", "check", {"more": "P1.a_B", "help:P1.a_B": "9"}).text
    assert not re.search('name="more"|class="help"|class="motion"|Worked solution', page)


def test_a_figure_that_was_not_drawn_in_time_is_served_behind_the_link(shared_site, monkeypatch):
    monkeypatch.setattr(served_record, "_SECONDS_FOR_FIGURES", -1)
    client, own = shared_site.app.test_client(), shared_site.paths["s2"]
    images = [
        urljoin(own, address) for address in re.findall(r'<img src="([^"]+)"', shared_site.get("s2").text)
    ]
    assert [client.get(address).text[:4] for address in images] == ["<svg", "<svg"]
    missing = [f"{own}/figures/0/2", f"{own}/figures/7/0", f"{own}x/figures/0/0"]
    assert {client.get(address).status_code for address in missing} == {404}


def test_a_class_that_checks_at_once_gets_the_verdicts_of_grade(tmp_path):
    course, dice = Course(tmp_path, 12, "  - rotor-two-plane", PAST), random.Random(16)
    answers = {
        who: {item: str(float(text) * dice.choice([1, 1, 1.3])) for item, text in key.items()}
        for who, key in course.keys().items()
    }
    with server(course.out), ThreadPoolExecutor(12) as pool:

        def check(who):
            data = urlencode({**answers[who], "action": "check"}).encode()
            return verdicts(build_opener(ProxyHandler({})).open(links(course)[who], data, 60).read().decode())

        told = dict(zip(answers, pool.map(check, answers), strict=True))
    assert told == {
        who: {item: row["verdict"].replace("mistake", "wrong") for item, row in own.items()}
        for who, own in course.mark(answers).items()
    }
