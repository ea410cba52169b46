"""Moodle: sign in, see what a job would change, and confirm it."""

from functools import partial
from typing import Literal

from flask import Blueprint, Response, abort, render_template, request

from grader.lms.moodle.direct.address import Address, read_address
from grader.lms.moodle.direct.sign_in import token_for_password, token_in, ways_in
from grader.lms.moodle.direct.tokens import forget_token, given_token
from grader.messages.errors import GraderError
from grader.messages.message import Message
from grader.storage.moodle_link import load_links
from grader.web.instructor.pages.common import go
from grader.web.instructor.state import course, place
from grader.workflows.compose.draft import Draft
from grader.workflows.jobs import Job, Work
from grader.workflows.moodle.account import address_for, is_signed_in, sign_in
from grader.workflows.moodle.fetch import plan_fetch
from grader.workflows.moodle.for_the_app import (
    carry_out,
    keep_class_list,
    plan_class_list,
    plan_current_grades,
    previewed,
    remember_address,
)
from grader.workflows.moodle.plan import Plan, Sending
from grader.workflows.moodle.roster import RosterPlan
from grader.workflows.moodle.sheets import plan_sheets

pages = Blueprint("moodle", __name__, url_prefix="/a/<name>/moodle")

Task = Literal["roster", "sheets", "fetch", "grades"]

_ASKING = Message("job", "Asking Moodle")
_CARRYING_OUT = Message("job", "Working with Moodle")
_BUSY = Message("moodle-busy", "Wait until the job that is running has finished.")
_STALE = Message("stale-page", "That preview is no longer the latest. Load this page again.")


@pages.get("")
def overview() -> str:
    """The address and the sign-in, or else each job's button, with the last preview or outcome."""
    address, job = _address(), _last_job()
    is_expired = bool(job and job.failure and job.failure.code in ("moodle-token", "moodle-access"))
    is_in = bool(address and is_signed_in(address.site))
    needs_sign_in = address and (not is_in or (is_expired and not given_token()))
    return render_template(
        "moodle.html",
        draft=None if place().is_issued else Draft(course().folder, place()),
        address=address,
        is_signed_in=is_in,
        is_given=bool(given_token()),
        ways=ways_in(address.site) if address and needs_sign_in else None,
        last=job,
        task=course().moodle_tasks.get(place().name),
        plan=job.outcome if job and isinstance(job.outcome, Plan) else None,
        key=id(job),
    )


@pages.post("/address")
def set_address() -> Response:
    """Say which assignment in Moodle this one is."""
    _refuse_if_busy()
    remember_address(place().folder, read_address(request.form["url"]))
    return _afresh()


@pages.post("/sign-in")
def enter() -> Response:
    """Sign in with a password, or with what was pasted."""
    site, form = address_for(place().folder, None).site, request.form
    if "pasted" in form:
        token = token_in(site, form["pasted"])
    else:
        token = token_for_password(site, form["username"].strip(), form["password"])
    course().notices.append(sign_in(site, token))
    return _afresh()


@pages.post("/sign-out")
def leave() -> Response:
    """Remove the site's token from this computer."""
    forget_token(address_for(place().folder, None).site)
    return _afresh()


@pages.post("/preview/<any(roster, sheets, fetch, grades):task>")
def preview(task: Task) -> Response:
    """Start working out what a job would change. Without an address or a sign-in, the page asks for them."""
    _refuse_if_busy()
    if task != "roster" and not place().is_issued:
        abort(404)
    if (address := _address()) and is_signed_in(address.site):
        course().moodle_tasks[place().name] = task
        course().start(place().name, "moodle", _ASKING, partial(previewed, _planning(task, address)))
    return go(".overview")


@pages.post("/confirm")
def confirm() -> Response:
    """Carry out the very plan that was shown."""
    _refuse_if_busy()
    job = _last_job()
    if not (job and isinstance(job.outcome, Plan) and request.form.get("key", type=int) == id(job)):
        raise GraderError(_STALE)
    if isinstance(job.outcome, RosterPlan):
        course().notices += keep_class_list(course().folder, place(), job.outcome)
        _afresh()
        return go("compose.roster" if place().is_issued else "compose.problems")
    course().start(place().name, "moodle", _CARRYING_OUT, partial(carry_out, job.outcome))
    return go(".overview")


@pages.post("/cancel")
def cancel() -> Response:
    """Put a preview away."""
    return _afresh()


def _planning(task: Task, address: Address) -> Work:
    folder, form = place().folder, request.form
    if task == "roster":
        return partial(plan_class_list, course().folder, place(), address)
    if task == "grades":
        sending = Sending("missing" in form, "review" in form, "overwrite" in form, "feedback" in form)
        course().moodle_choices[place().name] = sending
        return partial(plan_current_grades, folder, address, sending)
    return partial(plan_sheets if task == "sheets" else plan_fetch, folder, address)


def _address() -> Address | None:
    page = load_links(place().folder).last
    return read_address(page) if page else None


def _last_job() -> Job | None:
    return next(reversed(course().ended(place().name, "moodle")), None)


def _afresh() -> Response:
    course().dismiss(place().name, "moodle")
    return go(".overview")


def _refuse_if_busy() -> None:
    if course().running(place().name):
        raise GraderError(_BUSY)
