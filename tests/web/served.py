"""A real `grader serve` on a free loopback port, and its pages through Flask's test client."""

import html
import re
import shutil
import subprocess
import sys
from contextlib import contextmanager
from copy import copy
from threading import Thread
from urllib.parse import urlsplit

from werkzeug.serving import make_server

from grader.web.student.app import create_app, stop_background_work
from tests.helpers import ROOT, rows, run


@contextmanager
def server(*arguments):
    """Yields the process and its address."""
    command = [sys.executable, "-u", "-m", "grader", "serve", *map(str, arguments), "--port", "0"]
    with subprocess.Popen(command, cwd=ROOT, stdout=subprocess.PIPE, text=True) as process:
        try:
            yield (
                process,
                next(
                    found[1] for line in process.stdout if (found := re.search(r"Serving on (\S+)/ ", line))
                ),
            )
        finally:
            process.kill()


@contextmanager
def in_a_thread(app):
    """Yields the address of an application that is served by this process, which is quicker to start."""
    listening = make_server("127.0.0.1", 0, app, threaded=True)
    Thread(target=listening.serve_forever, args=[0.05], daemon=True).start()
    try:
        yield f"http://127.0.0.1:{listening.port}"
    finally:
        listening.shutdown()
        if "grader.spare_time" in app.extensions:
            stop_background_work(app)


def copied(course, folder):
    """The same course in another folder, which is quicker than issuing it again."""
    twin = copy(course)
    twin.folder, twin.out = folder, shutil.copytree(course.out, folder / "issued")
    return twin


def links(course):
    return {row["student_id"]: row["url"] for row in rows(course.out / "instructor" / "links.csv")}


def words(page):
    return " ".join(html.unescape(re.sub(r"(?s)<(svg|style).*?</\1>|<[^>]*>", " ", page)).split())


def verdicts(page):
    return {item: told for told, item in re.findall(r'class="told ([\w-]+)" id="told-([\w.]+)"', page)}


class Site:
    def __init__(self, course):
        run("links", course.out)
        self.app = create_app(course.out)
        self.paths = {who: urlsplit(url).path for who, url in links(course).items()}

    def get(self, who, suffix=""):
        return self.app.test_client().get(self.paths[who] + suffix)

    def press(self, who, action, answers):
        return self.app.test_client().post(self.paths[who], data={**answers, "action": action})
