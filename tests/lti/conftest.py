"""A course with the toy problem, served to the replayed platform."""

import logging
import re
import shutil

import pytest

from grader.web.student.app import create_app, stop_background_work
from tests.helpers import rows, run
from tests.lti.platform import CLIENT, Platform
from tests.toy import TOY, paper

TEACHER, ASSISTANT = "17", "18"
ASSIGNMENT = "id: hw1\ntitle: Homework 1\nlanguage: en\nbanks: [own]\nproblems: [toy]\n"


class Hosted:
    """The course's folder and its server, as the instructor and the students meet them."""

    def __init__(self, folder, platform):
        self.folder, self.platform, self.course = folder, platform, folder / "course"
        self.out, self.told = self.course / "hw1", []
        self.start()

    def start(self):
        self.app = create_app(self.course, lambda message: self.told.append(str(message)))

    def restart(self):
        stop_background_work(self.app)
        self.start()

    def get(self, address):
        return self.app.test_client(use_cookies=False).get(address)

    def post(self, address, **fields):
        return self.app.test_client(use_cookies=False).post(address, data=fields, follow_redirects=True)

    def sign_in(self, account, changes=(), key=None):
        sent_on = self.app.test_client().post("/lti/login", data=self.platform.login(account))
        assert "Set-Cookie" not in sent_on.headers
        return self.platform.reply_to(sent_on.location, changes, key)

    def launch(self, account, changes=(), key=None):
        return self.post("/lti/launch", **self.sign_in(account, changes, key))

    def press(self, page, action, **fields):
        return self.post(page.request.path, action=action, **fields)

    def hand_in(self, account, right=8, action="hand-in"):
        answers = dict(list(paper().items())[:right]) or {"P1.a": "77"}
        assert self.press(self.launch(account), action, **answers).status_code == 200

    def lti(self, command, *options, status=0):
        return run("lti", command, self.out, *options, status=status).output

    def issue(self, settings="", name="hw1"):
        (self.folder / "hw.yaml").write_text(ASSIGNMENT + settings, "utf-8")
        return run("lti", "issue", self.folder / "hw.yaml", "--out", self.course / name).output

    def link(self, changes=(), said=None):
        code = re.search(r"\w{4}-\w{4}-\w{4}", said or self.lti("status"))[0]
        return self.press(self.launch(TEACHER, changes), "link", code=code)

    def students(self):
        return sorted({row["student_id"] for row in rows(self.out / "instructor" / "key.csv")})


@pytest.fixture(scope="session")
def _installed(tmp_path_factory):
    folder, platform = tmp_path_factory.mktemp("lti"), Platform()
    logging.getLogger("werkzeug").setLevel(logging.WARNING)
    (folder / "own").mkdir()
    (folder / "own" / "toy.yaml").write_text(TOY, "utf-8")
    said = run("lti", "setup", folder / "course", "--public-url", "https://homework.example.edu").output
    platform.tool_key = re.search(r"(?s)-----BEGIN.*KEY-----", said)[0]
    options = ["--platform", "moodle", "--site", platform.site, "--client-id", CLIENT, "--deployment", "1"]
    run("lti", "register", folder / "course", *options)
    hosted = Hosted(folder, platform)
    hosted.issue()
    unlinked = shutil.copytree(folder, tmp_path_factory.mktemp("lti") / "unlinked")
    hosted.link()
    stop_background_work(hosted.app)
    yield platform, unlinked, folder
    platform.server.shutdown()


def _hosted(platform, template, tmp_path):
    platform.reset()
    hosted = Hosted(shutil.copytree(template, tmp_path / "host"), platform)
    yield hosted
    stop_background_work(hosted.app)


@pytest.fixture
def unlinked(_installed, tmp_path):
    """An assignment with no students, which no activity leads to yet."""
    yield from _hosted(_installed[0], _installed[1], tmp_path)


@pytest.fixture
def hosted(_installed, tmp_path):
    """The assignment once the teacher has linked it, which also brings the class list."""
    yield from _hosted(_installed[0], _installed[2], tmp_path)
