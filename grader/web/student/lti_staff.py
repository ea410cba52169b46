"""The page that an instructor's launch leads to: link the activity, bring the class list, release the marks."""

import secrets
from collections.abc import Callable
from contextlib import suppress
from typing import Any

from flask import Blueprint, abort, g, redirect, request, url_for

from grader.lms.lti.launch import Launch
from grader.lms.lti.tickets import Tickets
from grader.messages.errors import GraderError
from grader.messages.language import Language
from grader.messages.message import Message, from_template
from grader.notation.numbers import printed
from grader.storage.folder import Folder
from grader.storage.lti_link import load_link
from grader.web.student.words import render
from grader.workflows.lti.accounts import bring_roster, decide, note_staff
from grader.workflows.lti.release import Choices, plan_release, release
from grader.workflows.lti.served import ServedAssignment, ServedTool
from grader.workflows.lti.status import Status

_SECONDS_SIGNED_IN, _SECONDS_FOR_SENDING = 2 * 3600, 15
_LINKED = Message("lti-linked", "The activity is linked. Students who open it land on their own sheet.")
_DECIDED = Message("lti-decided", "That is settled.")
_RELEASED = Message("lti-released", "Marks released: {count}.")


class StaffPages:
    """The instructors who are signed in, each to one activity, and their page."""

    def __init__(self, served: ServedTool, pages: Blueprint) -> None:
        self._served, self._visits = served, Tickets[tuple[Launch, Language]](_SECONDS_SIGNED_IN)
        pages.route("/lti/staff/<ticket>", methods=["GET", "POST"], endpoint="staff")(self._page)

    def enter(self, launch: Launch) -> Any:
        """The reply to an instructor's launch."""
        # The page tells them of any trouble with the folder.
        with suppress(GraderError):
            if assignment := self._served.assignment(launch.placement):
                note_staff(assignment.folder, launch.person, launch.placement)
        self._visits.put(ticket := secrets.token_urlsafe(24), (launch, g.language))
        return redirect(url_for("lti.staff", ticket=ticket), 303)

    def _page(self, ticket: str) -> Any:
        launch, g.language = self._visits.get(ticket) or abort(404)
        g.framed_by, action = launch.origins, request.form.get("action")
        news: list[Message] = []
        trouble: list[Message] = []

        def attempt(work: Callable[[], Any]) -> Any:
            try:
                return work()
            except GraderError as error:
                trouble.append(error.message)
                return None

        assignment = attempt(lambda: self._served.assignment(launch.placement))
        if action == "link" and not assignment and not trouble:
            assignment = attempt(lambda: self._served.link(request.form.get("code", ""), launch))
            if assignment:
                news, action = [_LINKED], "roster"
        if assignment and action:
            news += attempt(lambda: self._act(assignment, action)) or []
        context = attempt(lambda: _context(assignment)) if assignment else None
        page = _render(launch, news=news, trouble=trouble, **context or {})
        return page, 422 if trouble and request.method == "POST" else 200

    def _act(self, assignment: ServedAssignment, action: str) -> list[Message]:
        form, folder, news = request.form, assignment.folder, []
        if action == "roster":
            return bring_roster(folder)
        if action == "decide":
            return [_DECIDED, *_decide(folder, form["account"], form["sheet"])]
        if action == "release":
            choices = Choices("missing" in form, "review" in form, "overwrite" in form)
            news.append(_RELEASED.fill(count=release(folder, form["seen"], choices, assignment.marks)))
        if action in ("release", "retry"):
            self._served.deliver_now(folder, _SECONDS_FOR_SENDING)
        return news


def _decide(folder: Folder, account: str, option: str) -> list[Message]:
    kind, _, student = option.partition(":")
    if kind not in ("student", "take", "new", "none"):
        abort(400)
    holder = load_link(folder).by_student().get(student, account)
    notes = decide(folder, holder, None) if kind == "take" and holder != account else []
    return notes + decide(folder, account, student or None, new=kind == "new")


def _context(assignment: ServedAssignment) -> dict[str, object]:
    record = assignment.pages.issue().record
    context = {
        "title": record.assignment.title,
        "status": Status(load_link(assignment.folder), record.students),
    }
    if "marks" in request.args:
        return context | {"plan": plan_release(assignment.folder, assignment.marks)}
    return context


def _render(launch: Launch, **context: object) -> str:
    language = g.language
    return render(
        "lti_staff.html",
        language,
        placement=launch.placement,
        t=lambda *english, **values: from_template(*english, **values).say(language),
        number=lambda value: printed(round(value, 6), language),
        **context,
    )
