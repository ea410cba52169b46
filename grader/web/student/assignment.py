"""Each student's own page, behind their personal link."""

from typing import Any

from flask import Blueprint, Response, abort, g, jsonify, request

from grader.files.file_errors import FileError
from grader.messages.message import Message, located
from grader.render.html import blocks_html
from grader.storage.drafts import Merge
from grader.web.student.controls import form_body
from grader.web.student.echoes import echoes_of, for_script
from grader.web.student.fields import posted, posting_tab, revision_field
from grader.web.student.notices import left_behind, other_tabs, outcome, standing_of
from grader.web.student.words import render
from grader.workflows.self_check import Checked, Refused, Sitting

_USE_LINK = Message("use-link", "Open the personal link that your instructor gave you.")
_LOADED = Message("loaded", "Answers loaded: {count}. Look them over, then hand in.")
_NO_FILE = Message("no-file", "Choose a file first.")

_News = list[Message | str]  # the lines at the top of the page


def assignment_pages(*, has_front: bool = True) -> Blueprint:
    """The routes of an issued assignment."""
    pages = Blueprint("assignment", __name__)
    if has_front:
        pages.get("/", endpoint="index")(
            lambda: render("message.html", g.language, message=_USE_LINK.say(g.language))
        )
    pages.route("/s/<token>", methods=["GET", "POST"], endpoint="sheet")(_sheet)
    pages.post("/s/<token>/read", endpoint="read")(_read)
    pages.post("/s/<token>/draft", endpoint="draft")(_draft)
    pages.get("/s/<token>/solutions", endpoint="solutions")(_solutions)
    pages.get("/s/<token>/figures/<int:position>/<int:number>", endpoint="figure")(_figure)
    return pages


def save_posted(own: Sitting) -> None:
    """Save the answers in the request, before anything else is done with it."""
    g.posted = posted(own)
    g.merge = own.save(g.posted, posting_tab())
    g.unsaved = []


def _sitting() -> Sitting:
    sitting: Sitting | None = g.sitting
    return sitting if sitting and sitting.student_id in sitting.record.students else abort(404)


def _read(token: str) -> Response:
    own = _sitting()
    return jsonify(for_script(echoes_of(own, posted(own))))


def _draft(token: str) -> Response:
    """The reply to a page that saves as the student types. It spends no check."""
    own = _sitting()
    return jsonify(
        echoes=for_script(echoes_of(own, g.posted)),
        standing=standing_of(own, _texts(own, g.merge))._asdict(),
        behind=left_behind(own, g.merge),
    )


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
    (replies, left), echoes = _check(own, action, merge), echoes_of(own, texts)
    news += outcome(own, action, echoes, replies.values())
    warnings = [*refusals, *other_tabs(own, merge, action == "hand-in" and not refusals)]
    page = render(
        "sheet.html",
        own.language,
        title=own.page["title"],
        standing=standing_of(own, texts),
        warnings=[line.say(own.language) for line in warnings],
        news=[line if isinstance(line, str) else line.say(own.language) for line in news],
        body=form_body(own, own.frame, echoes, replies, left),
        revision=revision_field(merge.saved),
        action=action,
        own=own,
        token=token,
    )
    return page, 422 if refusals else 200


def _texts(own: Sitting, merge: Merge) -> dict[str, str]:
    return {key: merge.saved.answers.get(key, "") for key in own.items}


def _check(own: Sitting, action: str, merge: Merge) -> Checked:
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
    doubts = [
        located(own.record.item_numbers[key], typed.doubt) for key, typed in answers.items() if typed.doubt
    ]
    loaded = {key: typed.text for key, typed in answers.items() if not typed.doubt}
    merge = own.save(g.posted | loaded, posting_tab())
    count = sum(merge.saved.answers[key] == text for key, text in loaded.items())
    return merge, [_LOADED.fill(count=count), *notes, *doubts]
