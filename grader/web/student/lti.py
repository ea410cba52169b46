"""The addresses that an LMS calls, and where a launch then leads."""

import re
from typing import Any

from flask import Blueprint, Response, g, jsonify, redirect, request, url_for

from grader.lms.lti.failures import PlatformError
from grader.lms.lti.launch import LAUNCH_PATH, Launch, LaunchRefused
from grader.lms.lti.registration import KEYS_PATH, LOGIN_PATH, REGISTER_PATH, key_set
from grader.messages.errors import GraderError
from grader.messages.language import languages
from grader.messages.message import Message, joined
from grader.web.student.lti_staff import StaffPages
from grader.web.student.words import render
from grader.workflows.lti.served import ServedTool
from grader.workflows.lti.setup import accept_registration

_FROM_THE_LMS = Message("lti-from-lms", "Open the activity in your LMS.")
_REFUSED = Message("lti-refused", "You could not be signed in.")
_TRY_AGAIN = Message(
    "lti-try-again", "Open the activity again in your LMS. If this goes on, tell your instructor."
)
_NOT_READY = Message("lti-not-ready", "This activity has no assignment yet. Ask your instructor to open it.")
_BUSY = Message("lti-busy", "Your sheet cannot be opened just now.")
_TEST_STUDENT = Message(
    "lti-test-student",
    "This is a test student, who gets no sheet and no mark. A real student lands on their own sheet here. "
    "Leave the student view to bring the class list or release the marks.",
)
_NO_SHEET = Message(
    "lti-no-sheet",
    "This account is not taken for a student's, so it has no sheet. If you are one, tell your instructor.",
)
_WAITING = Message(
    "lti-waiting",
    "It is not certain which sheet is yours, so your instructor has to say. Tell them, and then open the activity again.",
)
_REGISTERED = Message(
    "lti-registered", "The tool is registered. You can close this window, and turn it on in the LMS."
)
_NO_DEPLOYMENT = Message(
    "lti-registered", "The LMS gave no deployment ID. The first launch will show it, and how to add it."
)


def lti_pages(served: ServedTool) -> Blueprint:
    """The routes of the tool."""
    pages = Blueprint("lti", __name__)
    staff = StaffPages(served, pages)

    @pages.get(KEYS_PATH)
    def keys() -> Response:
        return jsonify(key_set(served.tool))

    @pages.route(LOGIN_PATH, methods=["GET", "POST"])
    def login() -> Any:
        return redirect(served.launches.begin(served.tool, request.values.to_dict()), 303)

    @pages.route(LAUNCH_PATH, methods=["GET", "POST"])
    def launch() -> Any:
        if request.method != "POST":
            return _notice(_FROM_THE_LMS)
        launch = served.launches.finish(served.tool, request.form.to_dict())
        if (locale := re.split("[-_]", launch.locale.lower())[0]) in languages():
            g.language = locale
        return staff.enter(launch) if launch.role == "staff" else _lead_to_sheet(served, launch)

    @pages.get(f"{REGISTER_PATH}/<invitation>")
    def register(invitation: str) -> Any:
        if "openid_configuration" not in request.args:
            return _notice(
                Message("lti-paste", "Paste this address into the LMS, where it adds an LTI Advantage tool.")
            )
        try:
            platform = accept_registration(served.path, invitation, request.args.to_dict())
        except GraderError as error:
            return _notice(error.message), 400
        if platform.deployments:
            return render("lti_registered.html", g.language, message=_REGISTERED.say(g.language))
        return _notice(joined([_REGISTERED, _NO_DEPLOYMENT]))

    @pages.errorhandler(GraderError)
    def explain(error: GraderError) -> Any:
        if isinstance(error, LaunchRefused | PlatformError):
            status = 403 if isinstance(error, LaunchRefused) else 502
            return _notice(joined([_REFUSED, error.message, _TRY_AGAIN])), status
        # It names the server's files, which are no business of a visitor's.
        served.tell(error.message)
        return _notice(joined([_BUSY, _TRY_AGAIN])), 503

    pages.get("/", endpoint="index")(lambda: _notice(_FROM_THE_LMS))
    return pages


def _lead_to_sheet(served: ServedTool, launch: Launch) -> Any:
    if launch.role != "student":
        return _notice(_TEST_STUDENT if launch.role == "test-student" else _NO_SHEET)
    if not (assignment := served.assignment(launch.placement)):
        return _notice(_NOT_READY), 404
    account = assignment.account(launch)
    if not account.student_id:
        return _notice(_WAITING if account.standing == "waiting" else _NO_SHEET)
    token = served.session(assignment, account.student_id, launch.origins)
    return redirect(url_for("assignment.sheet", token=token), 303)


def _notice(message: Message) -> str:
    return render("message.html", g.language, message=message.say(g.language))
