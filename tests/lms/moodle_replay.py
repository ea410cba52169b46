"""A server on loopback that answers as a real Moodle did, from the exchanges in tests/data/lms/exchanges.

Each scene is one command. A request that was not recorded in it fails the test, so what is written to Moodle is
exactly what the real one took. The people are placeholders, and their answers are simulated.
"""

import json
from collections import defaultdict
from email import message_from_bytes, policy
from functools import cache
from http.server import BaseHTTPRequestHandler, ThreadingHTTPServer
from threading import Thread
from urllib.parse import parse_qsl, urlsplit

from tests.helpers import run
from tests.toy import toy_course
from tests.worked import DATA

EXCHANGES = DATA / "lms" / "exchanges" / "moodle-exchanges.json"
TOKEN = "0123456789abcdef0123456789abcdef"
SETTINGS = "due: 2026-03-02 23:59\ntimezone: Europe/Madrid\nlate: {per_day: 25%}"
_UNRECORDED = ("wstoken", "token", "password", "moodlewsrestformat")


def request_key(path, fields):
    """A request as the recording names it."""
    return " ".join([path, *(f"{name}={fields[name]}" for name in sorted(fields) if name not in _UNRECORDED)])


@cache
def recording():
    return json.loads(EXCHANGES.read_text("utf-8"))


class Server:
    """Answers each request with `answer(path, fields)`: a body, or a status, headers and body, or None to hang up."""

    def __init__(self, answer=None):
        self.answer, self.requests = answer or self.answer, []
        outer = self

        class Handler(BaseHTTPRequestHandler):
            protocol_version, wbufsize = "HTTP/1.1", -1

            def do_POST(self):
                fields = _fields(self.headers, self.rfile.read(int(self.headers.get("Content-Length", 0))))
                outer.requests.append((self.path, fields))
                reply = outer.answer(urlsplit(self.path).path.removeprefix("/moodle"), fields)
                if reply is None:
                    self.close_connection = True
                    return
                status, headers, body = reply if isinstance(reply, tuple) else (200, {}, reply)
                data = (body if isinstance(body, str) else json.dumps(body)).encode()
                self.send_response(status)
                for name, value in {"Content-Length": len(data), **headers}.items():
                    self.send_header(name, value)
                self.end_headers()
                self.wfile.write(data)

            do_GET = do_POST

            def log_message(self, *_):
                pass

        Handler.disable_nagle_algorithm = True
        self._server = ThreadingHTTPServer(("127.0.0.1", 0), Handler)
        self.site = f"http://127.0.0.1:{self._server.server_port}/moodle"
        Thread(target=self._server.serve_forever, args=(0.01,), daemon=True).start()

    def close(self):
        self._server.shutdown()
        self._server.server_close()


class Replay(Server):
    """`tamper(key, reply)` may put another reply in the place of a recorded one."""

    def __init__(self):
        self.unknown, self._replies, self._tamper = [], {}, None
        super().__init__()

    def page(self, name="homework"):
        return f"{self.site}/mod/assign/view.php?id={recording()['modules'][name]}"

    def play(self, *scenes, tamper=None):
        self._replies, self._tamper, self.requests = defaultdict(list), tamper, []
        for scene in scenes:
            for request, reply in recording()["scenes"][scene]:
                self._replies[recording()["requests"][request]].append(recording()["replies"][reply])

    def run(self, scene, *arguments, status=0, tamper=None, **options):
        """Run `grader moodle` against one scene, and return what it printed."""
        self.play(scene, tamper=tamper)
        result = run("moodle", *arguments, status=None, **options)
        assert not self.unknown
        assert result.exit_code == status, result.output
        assert TOKEN not in result.output
        return " ".join(result.output.split())

    def answer(self, path, fields):
        key = request_key(path, fields)
        if not (replies := self._replies.get(key)):
            self.unknown.append(key)
            return 500, {}, ""
        reply = replies.pop(0) if len(replies) > 1 else replies[0]
        text = reply["file"] if "pluginfile" in path else json.dumps(reply).replace("SITE/", f"{self.site}/")
        return self._tamper(key, text) if self._tamper else text

    def saved(self):
        """The fields of each grade that was saved in this scene."""
        return [fields for _, fields in self.requests if fields.get("wsfunction") == "mod_assign_save_grade"]


def issue(folder, roster, settings=SETTINGS):
    """The toy problem, issued to a class list. The sheets are stand-ins, since the recording holds their sizes."""
    course = toy_course(folder, 1, settings)
    course.out, course.roster = folder / "hw1", roster
    course.generate("--formats", "csv")
    for own in (course.out / "students").iterdir():
        (own / "sheet.pdf").write_text(f"The sheet of {own.name}")
        (own / "answers.csv").write_text(f"The blank answers of {own.name}")
    return course


def stand_in_feedback(course):
    pages = course.out / "reports" / "feedback"
    pages.mkdir(exist_ok=True)
    for who, (status, score) in course.grades().items():
        if status != "missing":
            (pages / f"{who}.html").write_text(f"The feedback of {who}: {score:g}")


def _fields(headers, body):
    kind = headers.get("Content-Type", "")
    if kind == "application/json":
        return {}
    if not kind.startswith("multipart"):
        return dict(parse_qsl(body.decode(), keep_blank_values=True))
    message = message_from_bytes(f"Content-Type: {kind}\n\n".encode() + body, policy=policy.HTTP)
    fields = {}
    for part in message.iter_parts():
        name, text = (
            part.get_param("name", header="Content-Disposition"),
            part.get_payload(decode=True).decode(),
        )
        fields[name] = f"{part.get_filename()}:{text}" if part.get_filename() else text
    return fields
