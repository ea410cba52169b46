"""Nothing that a student types on the page is lost, whatever happens to their tabs or the instructor's files."""

import io
import random
import shutil
import sqlite3
from contextlib import closing
from datetime import UTC, datetime, timedelta
from html.parser import HTMLParser

import pytest

from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.drafts import Saved, merge
from grader.storage.self_check_db import FORMAT, SelfCheckDb
from grader.web.student.app import create_app
from grader.workflows import self_check
from tests.helpers import ROOT, Course, write_csv
from tests.web.served import Site, copied, verdicts, words

A, B, C = "P1.second_speed", "P1.pitch_line_speed", "P1.shaft_distance"
NUMBERS = {A: "1a", B: "1d"}
PAST, FUTURE = "due: 2020-01-01\ntimezone: UTC\n", "due: 2099-01-01\ntimezone: UTC\n"
DATA = ROOT / "tests" / "data"


class Tab(HTMLParser):
    """A page open in a browser with no scripts. Pressing a button leaves it as it was, as the Back button would."""

    def __init__(self, site, response=None):
        super().__init__()
        self.site, self.fields = site, {}
        self.response = response or site.get("s1")
        self.words = words(self.response.text)
        self.feed(self.response.text)

    def handle_starttag(self, tag, attributes):
        field = dict(attributes)
        if tag == "input" and field["type"] in ("text", "hidden"):
            self.fields[field["name"]] = field["value"]

    @property
    def answers(self):
        return {name: text for name, text in self.fields.items() if text and name.startswith("P")}

    def press(self, action, typed=None):
        return Tab(self.site, self.site.press("s1", action, self.fields | (typed or {})))

    def type(self, sequence, typed):
        """What the page's script posts while the student types."""
        data = self.fields | typed | {"sequence": str(sequence)}
        return self.site.app.test_client().post(self.site.paths["s1"] + "/draft", data=data)


def issue(folder, settings=FUTURE, **options):
    return Course(folder, 2, "  - simple-train", settings, **options)


def database(course):
    return SelfCheckDb(course.out / "instructor" / "self-check.sqlite")


def extend(course, *table):
    return write_csv(course.out / "instructor" / "extensions.csv", [("student_id", "due"), *table])


def watched(course):
    """A site, and the list of what its terminal is told."""
    site, told = Site(course), []
    site.app = create_app(course.out, lambda message: told.append(message.say("en")))
    return site, told


@pytest.fixture(scope="module")
def issued_once(tmp_path_factory):
    return issue(tmp_path_factory.mktemp("once"))


@pytest.fixture
def course(issued_once, tmp_path):
    return copied(issued_once, tmp_path)


@pytest.fixture
def site(course):
    return Site(course)


@pytest.mark.parametrize("action", ["save", "check", "hand-in", "upload", "download"])
def test_a_stale_tab_adds_its_own_answer_and_wipes_nothing(course, site, action):
    stale = Tab(site).press("save", {A: "1"})
    Tab(site).press("save", {A: "2", B: "3"})
    after = stale.press(action, {C: "4"})
    assert Tab(site).answers == {A: "2", B: "3", C: "4"}
    assert action == "download" or f"on another device for: {NUMBERS[A]}, {NUMBERS[B]}." in after.words
    assert set(database(course).checked("s1")) == ({C} if action == "check" else set())
    if action == "hand-in":
        (receipt,) = database(course).receipts()
        assert [receipt.answers[item] for item in (A, B, C)] == ["2", "3", "4"]
        assert "are the ones that were handed in" in after.words


def test_an_answer_changed_in_two_tabs_keeps_the_saved_one_and_shows_the_other(site):
    stale = Tab(site).press("save", {B: "7"})
    Tab(site).press("save", {A: "1", B: "8"})
    after = stale.press("save", {A: "2", B: ""})
    assert after.answers == {A: "1", B: "8"}
    assert '"2" was not saved over it' in after.words
    assert "so it was not erased" in after.words
    assert after.press("save", {A: "2", B: ""}).answers == {A: "2"}


def test_sending_a_form_again_does_not_bring_back_an_erased_answer(site):
    first = Tab(site)
    first.press("save", {A: "1"}).press("save", {A: ""})
    assert first.press("save", {A: "1"}).answers == {}


def test_a_tab_goes_on_working_after_a_download(site):
    tab = Tab(site)
    tab.press("download", {A: "1", B: "2"})
    after = tab.press("save", {A: "3"})
    assert (after.answers, "another tab" in after.words) == ({A: "3"}, False)


@pytest.mark.parametrize("more", [{}, {"revision": "not ours"}])
def test_a_post_with_no_revision_changes_answers_but_erases_none(site, more):
    Tab(site).press("save", {A: "1", B: "2"})
    assert site.press("s1", "check", {A: "", B: "3", C: "4", **more}).status_code == 200
    assert Tab(site).answers == {A: "1", B: "3", C: "4"}


def test_no_order_of_tabs_overwrites_an_answer_that_the_tab_had_not_seen():
    """The model keeps, for each tab, the set of edits that it has seen or made."""
    dice = random.Random(14)
    for _ in range(200):
        saved, last_edit, tabs = Saved(), {}, []
        for step in range(20):
            if not tabs or dice.random() < 0.4:
                tabs.append((saved.shown_in(str(step)), dict(saved.answers), set(last_edit.values())))
            tab, fields, seen = dice.choice(tabs)
            fields[dice.choice("abc")] = dice.choice(["", "1", "2"])
            expected = {item: saved.answers.get(item, "") for item in "abc"}
            for item in "abc":
                if fields.get(item, "") != expected[item] and last_edit.get(item) in {None, *seen}:
                    expected[item], last_edit[item] = fields.get(item, ""), (step, item)
                    seen.add(last_edit[item])
            saved = merge(saved, {item: fields.get(item, "") for item in "abc"}, tab).saved
            assert saved.answers == expected


def test_the_page_says_what_is_not_handed_in(site):
    tab = Tab(site).press("check", {A: "1"})
    assert "You have not handed in yet" in tab.words
    tab = tab.press("hand-in")
    assert "not handed in" not in tab.words
    tab.press("save", {B: "2"})
    assert (
        f"since you handed in: {NUMBERS[B]}. The changes are saved, but they are not handed in"
        in Tab(site).words
    )


def test_a_file_of_another_assignment_issue_or_student_changes_nothing(course, site, tmp_path):
    def filled(folder, who):
        text = (folder.out / "students" / who / "answers.csv").read_text("utf-8")
        return text.replace(f"{A},", f"{A},99")

    own, resit = filled(course, "s1"), issue(tmp_path / "resit", seed="resit")
    tab = Tab(site).press("save", {A: "1"})
    for text, why in [
        (own.replace("exam1", "last-week"), '"last-week"'),
        (filled(resit, "s1"), "another issue"),
        (filled(course, "s2"), '"s2"'),
        (f"email,{A}\np2@example.edu,99", '"p2@example.edu"'),
    ]:
        tab = tab.press("upload", {B: "2", "file": (io.BytesIO(text.encode()), "answers.csv")})
        assert (tab.response.status_code, why in tab.words, "Answers loaded" in tab.words) == (
            422,
            True,
            False,
        )
        assert Tab(site).answers == {A: "1", B: "2"}
    assert tab.press("upload", {"file": (io.BytesIO(own.encode()), "answers.csv")}).answers == {
        A: "99",
        B: "2",
    }


@pytest.mark.parametrize(
    "bad",
    [b"student_id,due\ns11,2099-01-01\n", b"student_id,due\ns1,soon\n", b"who,when\ns1,2099\n", b"%PDF-1.4"],
)
def test_a_bad_table_of_extensions_leaves_the_last_good_one_in_force(tmp_path, bad):
    course = issue(tmp_path, f"{PAST}solutions: after-due")
    path = extend(course, ("s1", "2099-01-01"))
    site, told = watched(course)
    path.write_bytes(bad)
    tab = Tab(site).press("hand-in", {A: "1"})
    assert ("receipt 1" in tab.words, "own due date is 2099" in tab.words) == (True, True)
    assert site.press("s2", "hand-in", {A: "1"}).status_code == 422
    assert len(told) == 2
    assert "extensions.csv" in told[0]
    extend(course)
    assert site.get("s1", "/solutions").status_code == 200
    assert len(told) == 3


def test_a_bad_row_at_the_start_stops_nobody_and_opens_nothing(tmp_path):
    course = issue(tmp_path, f"{PAST}solutions: after-due")
    extend(course, ("s1", "the 31st"), ("s22", "2099-01-01"))
    site, told = watched(course)
    assert ("the 31st" in told[0], "s22" in told[1]) == (True, True)
    assert site.get("s2", "/solutions").status_code == 404
    assert site.press("s1", "hand-in", {A: "1"}).status_code == 200
    negated = str(-float(course.keys()["s2"][A]))
    page = site.press("s2", "check", {A: negated}).text
    assert (verdicts(page), "sense is reversed" in page) == ({A: "wrong"}, False)
    assert database(course).drafts()[1].answers[A] == negated


@pytest.mark.parametrize(
    "content", [None, b'{"format": 1, "content": {"secr', b'{"format": 1, "content": {}}']
)
def test_a_record_that_cannot_be_read_loses_no_answer(course, content):
    site, told = watched(course)
    record = course.out / "instructor" / "record.json"
    record.write_bytes(content) if content else record.unlink()
    assert "receipt 1" in Tab(site).press("hand-in", {A: "1"}).words
    assert (len(told), "record.json" in told[0]) == (2, True)


def test_answers_are_saved_although_their_request_is_refused(site, monkeypatch):
    photo = (io.BytesIO(bytes(3_000_000)), "photo.jpg")
    refused = Tab(site).press("hand-in", {A: "1", "file": photo})
    assert (refused.response.status_code, "you typed were saved" in refused.words) == (413, True)
    monkeypatch.setattr(self_check.Sitting, "check", lambda *_, **__: 1 / 0)
    assert site.press("s1", "check", {B: "2"}).status_code == 500
    monkeypatch.undo()
    while site.press("s1", "download", {}).status_code != 429:
        pass
    assert site.press("s1", "save", {C: "3"}).status_code == 429
    site.app.extensions["grader.limiter"].reset()
    assert Tab(site).answers == {A: "1", B: "2", C: "3"}


def test_answers_that_cannot_be_saved_are_shown_for_copying(site, monkeypatch):
    def full(*_, **__):
        raise GraderError(Message("cannot-use", "The disk is full."))

    monkeypatch.setattr(SelfCheckDb, "save_draft", full)
    page = words(site.press("s1", "hand-in", {A: "<b>12"}).text)
    assert ("could not be saved" in page, f"{A} = <b>12" in page) == (True, True)


def test_the_instructor_gets_the_last_draft_from_before_handing_in_closed(tmp_path, monkeypatch):
    course, start = issue(tmp_path, f"{PAST}solutions: after-due"), datetime(2019, 12, 31, tzinfo=UTC)
    site = Site(course)
    for days, who, action, text in [(0, "s1", "save", "1"), (1, "s1", "check", "1"), (3, "s2", "save", "2")]:
        monkeypatch.setattr(self_check, "now", lambda days=days: start + timedelta(days))
        site.press(who, action, {A: text})
    assert Tab(site).press("hand-in", {A: "5"}).response.status_code == 422
    assert Tab(site).answers == {A: "5"}
    database(course).rename("s1", "s9")
    ((who, time, answers),) = database(course).drafts()
    assert (who, time, answers[A]) == ("s9", start, "1")
    with closing(sqlite3.connect(course.out / "instructor" / "self-check.sqlite")) as raw:
        assert not [line for line in raw.iterdump() if "'s1'" in line]


def tables(path):
    with closing(sqlite3.connect(path)) as raw:
        names = [name for (name,) in raw.execute("SELECT name FROM sqlite_master WHERE type = 'table'")]
        return {name: raw.execute(f"SELECT * FROM {name}").fetchall() for name in names}


def schema(path):
    with closing(sqlite3.connect(path)) as raw:
        return [*raw.execute("PRAGMA user_version"), *raw.execute("SELECT sql FROM sqlite_master")]


@pytest.mark.parametrize("sample", ["stored/format-1", "terms/format-1", "terms/format-2"])
def test_a_format_1_database_keeps_all_that_it_held(tmp_path, sample):
    path = shutil.copy(DATA / sample / "instructor" / "self-check.sqlite", tmp_path / "copy.sqlite")
    before = tables(path)
    drafts = SelfCheckDb(path).drafts()
    assert before.items() <= tables(path).items()
    assert [(draft.student_id, draft.time) for draft in drafts] == sorted(
        (who, None) for who, _ in before["drafts"]
    )
    assert schema(path) == schema(DATA / "self-check" / f"format-{FORMAT}.sqlite")


def test_a_format_2_database_opens(tmp_path):
    """Never regenerate it. s1 saved 1 and handed it in, saved 2 an hour later, and saved 3 once handing in had closed."""
    stored = SelfCheckDb(shutil.copy(DATA / "self-check" / "format-2.sqlite", tmp_path / "copy.sqlite"))
    assert stored.drafts() == [("s1", datetime(2026, 3, 1, 11, tzinfo=UTC), {A: "2"})]
    assert (stored.draft("s1").answers, stored.draft("s1").revision) == ({A: "3"}, 3)
    assert [receipt.answers for receipt in stored.receipts()] == [{A: "1"}]


def test_drafts_are_saved_as_they_are_typed_and_use_up_nothing(course, site):
    tab = Tab(site)
    replies = [tab.type(n, {A: str(n)}) for n in range(1, 71)]
    assert {reply.status_code for reply in replies} == {200}
    assert replies[-1].json["echoes"][A]["text"].startswith("Read as 70")
    assert database(course).checked("s1") == {}
    assert "Checks left: 2" in tab.press("check", {A: "70"}).words


def test_a_draft_that_was_overtaken_changes_nothing(site):
    tab = Tab(site)
    tab.type(2, {A: "12"})
    tab.type(1, {A: "1", B: "5"})
    assert Tab(site).answers == {A: "12"}
    tab.press("hand-in", {A: "123", "sequence": "4"})
    assert tab.type(3, {A: "12"}).json["standing"]["state"] == "handed-in"
    assert Tab(site).answers == {A: "123"}


def test_a_draft_from_an_old_tab_overwrites_nothing_and_says_so(site):
    old, new = Tab(site), Tab(site)
    new.type(1, {A: "2"})
    reply = old.type(9, {A: "1", B: "3"}).json
    assert "is not saved: 1a." in reply["behind"]
    assert Tab(site).answers == {A: "2", B: "3"}


def test_the_sign_follows_the_typing(site):
    def state(tab, sequence, text):
        return tab.type(sequence, {A: text}).json["standing"]["state"]

    first = Tab(site)
    assert state(first, 1, "1") == "not-handed-in"
    after = first.press("hand-in", {A: "1"})
    assert [state(after, 1, "2"), state(after, 2, "1")] == ["changed", "handed-in"]
