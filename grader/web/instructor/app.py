"""The Flask application: its pages, its language, and what happens when something is refused."""

from typing import Any
from urllib.parse import urlsplit

from flask import Flask, Response, abort, current_app, g, jsonify, redirect, render_template, request, url_for
from jinja2 import StrictUndefined
from werkzeug.exceptions import HTTPException

from grader.messages.errors import MessageError, failure_of
from grader.messages.language import languages, reader_language
from grader.messages.message import Message, Text
from grader.web.instructor.guard import guard
from grader.web.instructor.pages import (
    collect,
    compose,
    decide,
    give_back,
    gradebook,
    handwriting,
    home,
    items,
    making,
    moodle,
    students,
)
from grader.web.instructor.printing import FILTERS, GLOBALS, say, shown
from grader.web.instructor.rewording import without_keys
from grader.web.instructor.state import OpenCourse

_MOST_FILES_IN_A_DROP = 60_000
_REFUSALS = {
    403: Message(
        "app-refusal", "Open the address that the app printed when it started. It changes each time."
    ),
    404: Message("app-refusal", "That is not in this course, or is no longer there."),
}
_BAD_REQUEST = Message(
    "app-refusal", "That request could not be understood. Load the page again, and try once more."
)


def create_app(course: OpenCourse, token: str) -> Flask:
    """The app of one course."""
    app = Flask(__package__)
    app.config.update(MAX_FORM_PARTS=_MOST_FILES_IN_A_DROP, MAX_FORM_MEMORY_SIZE=10_000_000)
    app.extensions["grader.course"] = course
    app.jinja_options = {
        "undefined": StrictUndefined,
        "finalize": shown,
        "trim_blocks": True,
        "lstrip_blocks": True,
    }
    app.jinja_env.globals.update(GLOBALS, course=course)
    app.jinja_env.filters.update(FILTERS)

    @app.before_request
    def choose_language() -> None:
        chosen = request.args.get("language") or request.cookies.get("grader-language")
        g.language = chosen if chosen in languages() else reader_language()

    guard(app, token)

    @app.before_request
    def find_assignment() -> Any:
        if request.method == "POST":
            g.is_editing = course.editing.acquire()
        if "name" not in g:
            return None
        g.place = next((place for place in course.folder.places() if place.name == g.name), None) or abort(
            404
        )
        if request.blueprint not in ("compose", "home", "moodle") and not g.place.is_issued:
            return redirect(url_for("compose.problems"))
        return None

    @app.teardown_request
    def finish_editing(error: BaseException | None) -> None:
        if g.pop("is_editing", False):
            course.editing.release()

    @app.url_value_preprocessor
    def take_name(endpoint: str | None, values: dict[str, Any] | None) -> None:
        if values and "name" in values:
            g.name = values.pop("name")

    @app.url_defaults
    def keep_name(endpoint: str, values: dict[str, Any]) -> None:
        if "name" in g and app.url_map.is_endpoint_expecting(endpoint, "name"):
            values.setdefault("name", g.name)

    app.after_request(_for_the_script)
    app.register_error_handler(Exception, _explain)
    for part in (
        home,
        compose,
        making,
        collect,
        decide,
        handwriting,
        students,
        items,
        give_back,
        gradebook,
        moodle,
    ):
        app.register_blueprint(part.pages)
    return app


def _is_from_script() -> bool:
    return request.headers.get("X-Requested-With") == "grader"


def _for_the_script(response: Response) -> Response:
    """The script sends a form without leaving the page, so it is told where to go and not taken there."""
    if _is_from_script() and response.location:
        response = jsonify(go=response.location)
    if "language" in request.args and g.get("form_key"):
        response.set_cookie("grader-language", g.language, max_age=10**8, samesite="Strict")
    return response


def _explain(error: Exception) -> Any:
    why: Text
    if isinstance(error, HTTPException):
        why, status = _REFUSALS.get(error.code or 0, _BAD_REQUEST), error.code
    elif isinstance(error, MessageError | OSError):
        why, status = failure_of(error), 422
    elif current_app.testing:
        raise error
    else:
        current_app.logger.exception(error)
        why, status = failure_of(error), 500
    if request.method == "POST" and (request.endpoint or "").rpartition(".")[2].startswith("change_"):
        why = without_keys(why)
    if _is_from_script():
        return jsonify(error=say(why)), status
    if "form_key" not in g:
        return render_template("refused.html", why=why), status
    came_from = urlsplit(request.referrer or "")
    back = came_from.path if came_from.netloc == request.host and not came_from.path.startswith("//") else "/"
    return render_template("error.html", why=why, back=back), status
