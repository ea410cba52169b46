"""Each student's own page, behind their personal link."""

from collections.abc import Iterator, Mapping
from typing import Any

from flask import Blueprint, Response, abort, g, request

from grader.files.file_errors import FileError
from grader.render.html import blocks_html
from grader.web.student.forms import as_typed, echoes, form_body, posted, render
from grader.web.student.words import words
from grader.workflows.self_check import Refused, Sitting


def assignment_pages() -> Blueprint:
    pages = Blueprint("assignment", __name__)
    pages.get("/", endpoint="index")(
        lambda: render("message.html", g.language, message=words(g.language)["use_link"])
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
    own, say = _sitting(), words(g.language)
    action = request.form.get("action", "check") if request.method == "POST" else ""
    texts, news, status = posted(own) if action else own.draft(), list[str](), 200
    try:
        if action == "upload":
            texts, news = _upload(own, texts)
        elif action == "hand-in":
            own.hand_in(texts)
    except (Refused, FileError) as refusal:
        news, status = (
            [refusal.message.say(own.language)],
            422,
        )
    if action:
        own.save(texts)
    if action == "download":
        return Response(
            own.filled_file(texts),
            mimetype="text/csv",
            headers={"Content-Disposition": "attachment; filename=answers.csv"},
        )
    replies = own.check(texts, spend=action == "check")
    unreadable = [
        key for key, reading in own.readings(as_typed(texts)).items() if reading.status == "unreadable"
    ]
    if action == "check":
        told = [reply.told for reply in replies.values()]
        right = told.count("correct") + told.count("carried")
        news.append(say["checked"].format(right=right, wrong=told.count("wrong"), unreadable=len(unreadable)))
    news += [say["saved"]] * (action == "save") + [
        say["unreadable"].format(items=", ".join(unreadable))
    ] * bool(unreadable)
    body = form_body(own, own.page, texts, replies, own.checks_left())
    context = {"title": own.page["title"], "body": body, "own": own, "token": token}
    return render("sheet.html", own.language, news=[*news, *_standing(own, texts)], **context), status


def _upload(own: Sitting, texts: Mapping[str, str]) -> tuple[dict[str, str], list[str]]:
    """Only the answers in the file replace those on the page. A cell that cannot be trusted is left out, and said."""
    say, file = words(own.language), request.files.get("file")
    if not file:
        return dict(texts), [say["no_file"]]
    answers, notes = own.read_upload(file.read())
    notes += [f"{key}: {typed.doubt.say(own.language)}" for key, typed in answers.items() if typed.doubt]
    loaded = {key: typed.text for key, typed in answers.items() if not typed.doubt}
    return {**texts, **loaded}, [say["loaded"].format(count=len(loaded)), *notes]


def _standing(own: Sitting, texts: Mapping[str, str]) -> Iterator[str]:
    say, when = words(own.language), own.record.assignment.printed
    if receipt := own.receipt():
        count = sum(map(bool, receipt.answers.values()))
        yield say["handed_in"].format(when=when(receipt.time), number=receipt.number, count=count)
        if receipt.answers != texts:
            yield say["changed"]
    else:
        yield say["not_handed_in"]
    if own.extension:
        yield say["extension"].format(when=when(own.extension))
    if not own.can_hand_in:
        yield say["closed"]
