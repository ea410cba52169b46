"""Each student's own page, behind their personal link."""

from collections.abc import Iterator, Mapping
from typing import Any

from flask import Blueprint, Response, abort, g, request

from grader.files.file_errors import FileError
from grader.messages.message import Message, located
from grader.render.html import blocks_html
from grader.web.student.forms import as_typed, echoes, form_body, posted, render
from grader.workflows.self_check import Refused, Reply, Sitting

_USE_LINK = Message("use-link", "Open the personal link that your instructor gave you.")
_CHECKED = Message(
    "checked",
    "Checked: {right} right, {wrong} wrong, {count} unreadable. Checking does not hand in.",
    "Checked: {right} right, {wrong} wrong, {count} unreadable. Checking does not hand in.",
)
_SAVED = Message("saved", "Saved. Saving does not hand in.")
_LOADED = Message("loaded", "Answers loaded: {count}. Look them over, then hand in.")
_NO_FILE = Message("no-file", "Choose a file first.")
_NOT_HANDED_IN = Message("not-handed-in", "You have not handed in yet.")
_HANDED_IN = Message(
    "handed-in",
    "Handed in on {when}, receipt {number}: {count} answer. The last hand-in is the one that counts.",
    "Handed in on {when}, receipt {number}: {count} answers. The last hand-in is the one that counts.",
)
_CHANGED = Message("changed", "You have changed answers since then.")
_UNREADABLE = Message("unreadable-answers", "This cannot be read: {items}.", "These cannot be read: {items}.")
_EXTENSION = Message("extension", "Your own due date is {when}.")
_CLOSED = Message("closed", "Handing in has closed.")

_News = list[Message | str]  # the lines at the top of the page


def assignment_pages() -> Blueprint:
    """The routes of an issued assignment."""
    pages = Blueprint("assignment", __name__)
    pages.get("/", endpoint="index")(
        lambda: render("message.html", g.language, message=_USE_LINK.say(g.language))
    )
    pages.route("/s/<token>", methods=["GET", "POST"], endpoint="sheet")(_sheet)
    pages.post("/s/<token>/read", endpoint="read")(lambda token: echoes(_sitting()))
    pages.get("/s/<token>/solutions", endpoint="solutions")(_solutions)
    return pages


def _sitting() -> Sitting:
    sitting: Sitting | None = g.sitting
    return sitting or abort(404)


def _solutions(token: str) -> str:
    page = _sitting().solutions() or abort(404)
    return render("solutions.html", g.language, title=page["title"], body=blocks_html(page), token=token)


def _sheet(token: str) -> Any:
    own = _sitting()
    action = request.form.get("action", "check") if request.method == "POST" else ""
    texts, news, status = posted(own) if action else own.draft(), _News(), 200
    try:
        if action == "upload":
            texts, news = _upload(own, texts)
        elif action == "hand-in":
            own.hand_in(texts)
    except (Refused, FileError) as refusal:
        news, status = [refusal.message], 422
    if action:
        own.save(texts)
    if action == "download":
        return Response(
            own.filled_file(texts),
            mimetype="text/csv",
            headers={"Content-Disposition": "attachment; filename=answers.csv"},
        )
    replies = own.check(texts, spend=action == "check")
    news += [*_outcome(own, action, texts, replies), *_standing(own, texts)]
    lines = [line if isinstance(line, str) else line.say(own.language) for line in news]
    body = form_body(own, own.page, texts, replies, own.checks_left())
    context = {"title": own.page["title"], "body": body, "own": own, "token": token}
    return render("sheet.html", own.language, news=lines, **context), status


def _upload(own: Sitting, texts: Mapping[str, str]) -> tuple[dict[str, str], _News]:
    """Only the answers in the file replace those on the page. A cell that cannot be trusted is left out, and said."""
    file = request.files.get("file")
    if not file:
        return dict(texts), [_NO_FILE]
    answers, notes = own.read_upload(file.read())
    doubts = [located(key, typed.doubt) for key, typed in answers.items() if typed.doubt]
    loaded = {key: typed.text for key, typed in answers.items() if not typed.doubt}
    return {**texts, **loaded}, [_LOADED.fill(count=len(loaded)), *notes, *doubts]


def _outcome(
    own: Sitting, action: str, texts: Mapping[str, str], replies: Mapping[str, Reply]
) -> Iterator[Message]:
    """What Check or Save did, and which answers cannot be read."""
    readings = own.readings(as_typed(texts))
    unreadable = [key for key, reading in readings.items() if reading.status == "unreadable"]
    if action == "check":
        told = [reply.told for reply in replies.values()]
        right = told.count("correct") + told.count("carried")
        yield _CHECKED.fill(right=right, wrong=told.count("wrong"), count=len(unreadable))
    if action == "save":
        yield _SAVED
    if unreadable:
        yield _UNREADABLE.fill(items=", ".join(unreadable), count=len(unreadable))


def _standing(own: Sitting, texts: Mapping[str, str]) -> Iterator[Message]:
    """Whether the student has handed in, and until when they can."""
    when = own.record.assignment.printed
    if receipt := own.receipt():
        count = sum(map(bool, receipt.answers.values()))
        yield _HANDED_IN.fill(when=when(receipt.time), number=receipt.number, count=count)
        if receipt.answers != texts:
            yield _CHANGED
    else:
        yield _NOT_HANDED_IN
    if own.extension:
        yield _EXTENSION.fill(when=when(own.extension))
    if not own.can_hand_in:
        yield _CLOSED
