"""Each student's own page, behind their personal link."""

from collections.abc import Iterator, Mapping
from typing import Any

from flask import Blueprint, Response, abort, g, request

from grader.files.file_errors import FileError
from grader.messages.message import Message, located
from grader.render.html import blocks_html
from grader.storage.drafts import Merge
from grader.storage.self_check_db import Receipt
from grader.web.student.forms import as_typed, echoes, form_body, posted, posting_tab, render, revision_field
from grader.workflows.self_check import Checked, Refused, Reply, Sitting

_USE_LINK = Message("use-link", "Open the personal link that your instructor gave you.")
_CHECKED = Message(
    "checked",
    "Checked: {right} right, {wrong} wrong, {count} unreadable. Checking does not hand in.",
    "Checked: {right} right, {wrong} wrong, {count} unreadable. Checking does not hand in.",
)
_SAVED = Message("saved", "Saved. Saving does not hand in.")
_LOADED = Message("loaded", "Answers loaded: {count}. Look them over, then hand in.")
_NO_FILE = Message("no-file", "Choose a file first.")
_NOT_HANDED_IN = Message("not-handed-in", "You have not handed in yet. Saving and checking do not hand in.")
_HANDED_IN = Message(
    "handed-in",
    "Handed in on {when}, receipt {number}: {count} answer. The last hand-in is the one that counts.",
    "Handed in on {when}, receipt {number}: {count} answers. The last hand-in is the one that counts.",
)
_CHANGED = Message(
    "changed",
    "You have changed answers since you handed in: {items}. The changes are saved, but they are not handed in.",
)
_NEWER = Message(
    "newer-answers",
    "This page was out of date. It now shows what you saved in another tab or on another device for: {items}.",
)
_NOT_TAKEN = Message(
    "not-taken",
    '{item} was changed in another tab or on another device, so "{text}" was not saved over it. '
    "Enter it again if it is the one that you want.",
)
_NOT_ERASED = Message(
    "not-taken", "{item} was changed in another tab or on another device, so it was not erased."
)
_NEWER_HANDED_IN = Message(
    "newer-handed-in", "The answers now on this page are the ones that were handed in. Look them over."
)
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
    pages.get("/s/<token>/figures/<int:position>/<int:number>", endpoint="figure")(_figure)
    return pages


def save_posted(own: Sitting) -> None:
    """Save the answers in the request, before anything else is done with it."""
    g.merge = own.save(posted(own), posting_tab())
    g.unsaved = []


def _sitting() -> Sitting:
    sitting: Sitting | None = g.sitting
    return sitting if sitting and sitting.student_id in sitting.record.students else abort(404)


def _figure(token: str, position: int, number: int) -> Response:
    svg = _sitting().figure(position, number) or abort(404)
    return Response(svg, mimetype="image/svg+xml", headers={"Cache-Control": "private, max-age=3600"})


def _solutions(token: str) -> str:
    page = _sitting().solutions() or abort(404)
    return render("solutions.html", g.language, title=page["title"], body=blocks_html(page), token=token)


def _sheet(token: str) -> Any:
    own = _sitting()
    action = request.form.get("action", "check") if request.method == "POST" else ""
    merge: Merge = g.merge if action else Merge(own.draft(), [], {})
    news, refusals = _News(), []
    try:
        if action == "upload":
            merge, news = _upload(own, merge)
        elif action == "hand-in":
            own.hand_in(_texts(own, merge))
    except (Refused, FileError) as refusal:
        refusals = [refusal.message]
    texts = _texts(own, merge)
    if action == "download":
        return Response(
            own.filled_file(texts),
            mimetype="text/csv",
            headers={"Content-Disposition": "attachment; filename=answers.csv"},
        )
    (replies, left), receipt = _replies(own, action, merge), own.receipt()
    news += [*_outcome(own, action, texts, replies), *_standing(own, receipt)]
    is_handed_in = action == "hand-in" and not refusals
    warnings = [*refusals, *_other_tabs(merge, is_handed_in), *_not_handed_in(texts, receipt)]
    page = render(
        "sheet.html",
        own.language,
        title=own.page["title"],
        warnings=[line.say(own.language) for line in warnings],
        news=[line if isinstance(line, str) else line.say(own.language) for line in news],
        body=form_body(own, own.frame, texts, replies, left),
        revision=revision_field(merge.saved),
        own=own,
        token=token,
    )
    return page, 422 if refusals else 200


def _texts(own: Sitting, merge: Merge) -> dict[str, str]:
    return {key: merge.saved.answers.get(key, "") for key in own.items}


def _replies(own: Sitting, action: str, merge: Merge) -> Checked:
    """An answer that this tab did not show spends no check, and gets no verdict."""
    texts = _texts(own, merge)
    seen = texts.keys() - merge.newer - merge.refused.keys()
    replies, left = own.check(texts, spend=seen if action == "check" else ())
    return Checked({key: reply for key, reply in replies.items() if key in seen}, left)


def _upload(own: Sitting, merge: Merge) -> tuple[Merge, _News]:
    """Only the answers in the file replace those on the page. A cell that cannot be trusted is left out, and said."""
    file = request.files.get("file")
    if not file:
        return merge, [_NO_FILE]
    answers, notes = own.read_upload(file.read())
    doubts = [located(key, typed.doubt) for key, typed in answers.items() if typed.doubt]
    loaded = {key: typed.text for key, typed in answers.items() if not typed.doubt}
    merge = own.save(posted(own) | loaded, posting_tab())
    count = sum(merge.saved.answers[key] == text for key, text in loaded.items())
    return merge, [_LOADED.fill(count=count), *notes, *doubts]


def _other_tabs(merge: Merge, is_handed_in: bool) -> Iterator[Message]:
    """How the saved answers differ from those that this tab posted."""
    if merge.newer:
        yield _NEWER.fill(items=", ".join(merge.newer))
    for item, text in merge.refused.items():
        yield _NOT_TAKEN.fill(item=item, text=text) if text else _NOT_ERASED.fill(item=item)
    if is_handed_in and (merge.newer or merge.refused):
        yield _NEWER_HANDED_IN


def _not_handed_in(texts: Mapping[str, str], receipt: Receipt | None) -> Iterator[Message]:
    """That nothing is handed in, or which saved answers are not."""
    if not receipt:
        yield _NOT_HANDED_IN
    elif changed := [key for key, text in texts.items() if text != receipt.answers.get(key, "")]:
        yield _CHANGED.fill(items=", ".join(changed))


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


def _standing(own: Sitting, receipt: Receipt | None) -> Iterator[Message]:
    """What the student has handed in, and until when they can."""
    when = own.record.assignment.printed
    if receipt:
        count = sum(map(bool, receipt.answers.values()))
        yield _HANDED_IN.fill(when=when(receipt.time), number=receipt.number, count=count)
    if own.extension:
        yield _EXTENSION.fill(when=when(own.extension))
    if not own.can_hand_in:
        yield _CLOSED
