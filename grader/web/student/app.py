"""The Flask application: which pages exist, and the limits on every request."""

import sys
import zlib
from functools import cache
from pathlib import Path
from typing import TYPE_CHECKING, Any

from flask import Flask, Response, abort, g, request
from flask_limiter import Limiter
from werkzeug.exceptions import HTTPException

from grader.messages.language import SOURCE_LANGUAGE, Language, languages
from grader.messages.message import Message
from grader.render.html import style_sheet
from grader.storage.folder import Folder
from grader.storage.lti_tool import find_tool
from grader.web.spare_time import SpareTime
from grader.web.student.assignment import assignment_pages, save_posted
from grader.web.student.practice import practice_pages
from grader.web.student.words import explanation, fate_of_answers, render
from grader.workflows.practice_index import PracticeIndex
from grader.workflows.self_check import SelfCheck
from grader.workflows.served_folder import Announce

if TYPE_CHECKING:
    from grader.workflows.lti.served import ServedTool

LARGEST_REQUEST = 1_000_000
# A student's request is read up to here, so that a photo chosen by mistake does not take their answers with it.
LARGEST_READ = 30 * LARGEST_REQUEST
_LARGEST_PDF = 15 * LARGEST_REQUEST
_SECONDS_KEPT = 30 * 24 * 3600
_SHORTEST_SESSION = 64  # a personal link's token is shorter
_POLICY = (
    "default-src 'self'; style-src 'self' 'unsafe-inline'; img-src 'self' data:; "
    "form-action 'self'; frame-ancestors {}; base-uri 'none'"
)
_HEADERS = {
    # The link is the student's password, so it must not reach another site or a shared cache.
    "Referrer-Policy": "no-referrer",
    "Cache-Control": "no-store",
    "X-Content-Type-Options": "nosniff",
}


def _to_standard_error(message: Message) -> None:
    print(message, file=sys.stderr)


def create_app(directory: Path | None = None, announce: Announce = _to_standard_error) -> Flask:
    """The practice site or, with an issued folder, its students' pages.

    It is never both, since practice could be asked for the assignment's own questions. The instructor is
    told through `announce` when a file of the folder cannot be read. With LTI set up, the folder may be a course.
    """
    app, (issued, lti) = Flask(__package__), _open(directory, announce) if directory else (None, None)
    app.config.update(MAX_CONTENT_LENGTH=LARGEST_REQUEST, MAX_FORM_MEMORY_SIZE=LARGEST_REQUEST)
    app.config["SEND_FILE_MAX_AGE_DEFAULT"] = _SECONDS_KEPT
    app.jinja_env.globals.update(page_style=style_sheet(), asset=_asset)
    app.jinja_env.trim_blocks = app.jinja_env.lstrip_blocks = True

    app.extensions["grader.issued"], app.extensions["grader.lti"] = issued, lti
    _add_pages(app, issued, lti)

    # This is registered early, so answers are saved before any limit can refuse their request.
    @app.before_request
    def identify() -> None:
        g.language = issued.language if issued else _visitors_language()
        token = (request.view_args or {}).get("token")
        is_posted = request.endpoint in ("assignment.sheet", "assignment.draft") and request.method == "POST"
        if is_posted:
            _read_form()
        g.sitting = issued.sitting(token) if issued and token else None
        if lti and not g.sitting and not (token and len(token) < _SHORTEST_SESSION):
            _identify_launched(lti, token)
        if is_posted and g.sitting:
            save_posted(g.sitting)
            if (request.content_length or 0) > (_LARGEST_PDF if _has_pdf() else LARGEST_REQUEST):
                abort(413)

    @app.after_request
    def protect(response: Response) -> Response:
        for name, value in _HEADERS.items():
            response.headers.setdefault(name, value)
        response.headers["Content-Security-Policy"] = _POLICY.format(
            " ".join(g.get("framed_by") or ["'none'"])
        )
        return response

    @app.errorhandler(HTTPException)
    def explain(error: HTTPException) -> Any:
        language = g.get("language", SOURCE_LANGUAGE)
        message, unsaved = (
            explanation(error.code, is_launched="framed_by" in g).say(language),
            g.get("unsaved", []),
        )
        fate = fate_of_answers(saved="merge" in g, unsaved=bool(unsaved))
        context = {"fate": fate and fate.say(language), "unsaved": unsaved}
        return render("message.html", language, message=message, **context), error.code

    app.extensions["grader.limiter"] = Limiter(
        _visitor, app=app, default_limits=[_rate], storage_uri="memory://"
    )
    return app


def stop_background_work(app: Flask) -> None:
    """End the thread and the helper process that a served application has, for a program that goes on running."""
    app.extensions["grader.spare_time"].stop()
    if issued := app.extensions["grader.issued"]:
        issued.issue().served.close()
    if lti := app.extensions["grader.lti"]:
        lti.stop()


def _open(directory: Path, announce: Announce) -> tuple[SelfCheck | None, "ServedTool | None"]:
    if not (path := find_tool(directory)):
        return SelfCheck(directory, announce), None
    from grader.workflows.lti.served import ServedTool

    issued = SelfCheck(directory, announce) if Folder(directory).record.is_file() else None
    return issued, ServedTool(directory, path, issued, announce)


def _identify_launched(lti: "ServedTool", token: str | None) -> None:
    """Only the LMS may frame a student's sheet. A page that shows nobody's work may be in any frame."""
    g.framed_by = ["*"]
    if token:
        g.sitting, origins = lti.sitting(token)
        if g.sitting:
            g.language, g.framed_by = g.sitting.language, origins


def _add_pages(app: Flask, issued: SelfCheck | None, lti: "ServedTool | None") -> None:
    if lti:
        from grader.web.student.lti import lti_pages

        app.register_blueprint(assignment_pages(has_front=False))
        app.register_blueprint(lti_pages(lti))
        app.extensions["grader.spare_time"] = SpareTime(app, lti.preparations)
    elif issued:
        app.register_blueprint(assignment_pages())
        app.extensions["grader.spare_time"] = SpareTime(app, issued.preparations)
    else:
        bank = PracticeIndex()
        jobs = bank.preparations()
        app.register_blueprint(practice_pages(bank))
        app.extensions["grader.spare_time"] = SpareTime(app, lambda: jobs)


@cache
def _asset(name: str) -> str:
    """A static file's address, which changes with its content, so that browsers may keep it."""
    return f"/static/{name}?v={zlib.crc32((Path(__file__).parent / 'static' / name).read_bytes()):x}"


def _has_pdf() -> bool:
    file = request.files.get("file")
    return bool(file and (file.filename or "").lower().endswith(".pdf"))


def _read_form() -> None:
    """Hold on to the posted answers, so that the page of an error can show any that were not saved."""
    request.max_content_length = LARGEST_READ
    fields = list(request.form.items(multi=True))
    if sum(len(text) for _, text in fields) > LARGEST_REQUEST:
        abort(413)
    g.unsaved = [(name, text) for name, text in fields if text and name.startswith("P")]


def _visitors_language() -> Language:
    asked = request.args.get("lang") or request.accept_languages.best_match(languages())
    return asked if asked and asked in languages() else SOURCE_LANGUAGE


def _visitor() -> str:
    """A class behind one router shares an address, so students are told apart by their links."""
    return f"student {g.sitting.student_id}" if g.sitting else f"address {request.remote_addr}"


def _rate() -> str:
    """For each visitor and page. Echoes and drafts are sent while typing, and figures and launches come by the dozen."""
    if (request.endpoint or "").endswith((".read", ".draft", ".figure", ".login", ".launch")):
        return "300/minute" if g.sitting else "3000/minute"
    return "60/minute" if g.sitting else "300/minute"
