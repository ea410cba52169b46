"""Run the app on this computer only."""

import logging
import secrets
import webbrowser
from collections.abc import Callable
from pathlib import Path
from threading import Thread
from typing import Any

from waitress.server import create_server

from grader.messages.errors import GraderError, system_cause
from grader.messages.language import reader_language
from grader.messages.message import Message
from grader.web.instructor.app import create_app
from grader.web.instructor.state import OpenCourse
from grader.web.spare_time import SpareTime
from grader.workflows.course_folder import open_course

_CANNOT_LISTEN = Message(
    "cannot-listen", "Cannot listen on port {port} ({cause}). Leave out --port, or try another."
)
_OPEN = Message("app-address", "The course in {folder} is open at this address, which is its password too:")
_KEEP_OPEN = Message("app-running", "Leave this window open while you work. Press Ctrl+C to stop.")


def run_app(
    directory: Path, port: int | None, announce: Callable[[object], None], *, opens_browser: bool
) -> None:
    """Serve a course until interrupted."""
    course, token = OpenCourse(open_course(directory)), secrets.token_urlsafe(24)
    logging.getLogger("waitress.queue").setLevel(logging.ERROR)
    app, preparations = create_app(course, token), course.preparations(reader_language())
    try:
        server: Any = create_server(app, host="127.0.0.1", port=port or 0, threads=8)
    except OSError as error:
        raise GraderError(_CANNOT_LISTEN.fill(port=port, cause=system_cause(error))) from None
    address = f"http://127.0.0.1:{server.effective_port}/?token={token}"
    for line in (_OPEN.fill(folder=course.folder.root), address, _KEEP_OPEN):
        announce(line)
    course.resume()
    spare_time = SpareTime(app, lambda: preparations)
    spare_time.start(at_once=False)
    if opens_browser:
        Thread(target=webbrowser.open, args=(address,), daemon=True).start()
    server.run()
    spare_time.stop()
