"""A sheet as a form, and the form as it comes back."""

import re
import secrets
from collections.abc import Mapping

from flask import Response, get_template_attribute, jsonify, render_template, request
from markupsafe import Markup

from grader.answers.read import Typed
from grader.messages.language import Language
from grader.messages.message import Message
from grader.render.form_frame import FormFrame
from grader.render.html import rich_html
from grader.storage.drafts import Saved, Tab
from grader.web.student.words import words
from grader.workflows.self_check import Reply
from grader.workflows.worksheet import Worksheet

_ANSWER_TO = Message("answer-to", "Answer to {item}")
_CHECKS_LEFT = Message("checks-left", "Checks left: {count}")


def posted(sheet: Worksheet) -> dict[str, str]:
    """The text of each answer in the request. Ticked boxes arrive as several values under one name."""
    fields = request.form
    return {key: ", ".join(filter(None, map(str.strip, fields.getlist(key)))) for key in sheet.record.points}


def revision_field(saved: Saved) -> str:
    """The hidden field by which a form says, when it comes back, which saved answers it was filled with."""
    tab = saved.shown_in(secrets.token_hex(6))
    return " ".join([tab.id, str(tab.revision), *(f"{item}:{text}" for item, text in tab.digests.items())])


def posting_tab() -> Tab | None:
    """What the request's `revision_field` says, or None if it has none."""
    found = re.fullmatch(r"(\w{1,20}) (\d{1,9})((?: \S+)*+)", request.form.get("revision", ""))
    if not found:
        return None
    return Tab(found[1], int(found[2]), dict(re.findall(r" ([^\s:]++):(\w+)", found[3])))


def as_typed(texts: Mapping[str, str]) -> dict[str, Typed]:
    """The form's texts as answers to read."""
    return {key: Typed(text) for key, text in texts.items()}


def echoes(sheet: Worksheet) -> Response:
    """How each posted answer is read, as JSON for the page's script."""
    readings = sheet.readings(as_typed(posted(sheet)))
    return jsonify(
        {
            key: {"status": reading.status, "text": sheet.echo(key, reading)}
            for key, reading in readings.items()
        }
    )


def form_body(
    sheet: Worksheet,
    frame: FormFrame,
    texts: Mapping[str, str],
    replies: Mapping[str, Reply],
    left: Mapping[str, int],
) -> Markup:
    """The sheet, with a control for each answer. `left` has how many checks each one still has."""
    control, say, controls = get_template_attribute("control.html", "control"), words(sheet.language), {}
    for key, reading in sheet.readings(as_typed(texts)).items():
        reply = replies.get(key)
        state = {
            "text": texts.get(key, ""),
            "reading": reading,
            "echo": sheet.echo(key, reading),
            "name": _ANSWER_TO.fill(item=key).say(sheet.language),
            "left": _CHECKS_LEFT.fill(count=left[key]).say(sheet.language) if key in left else "",
            "told": reply.told if reply else "",
            "hint": rich_html(reply.hint) if reply else "",
        }
        controls[key] = control(key, sheet.items[key].slot, state, say)
    return frame.filled(controls)


def render(template: str, language: Language, **context: object) -> str:
    """A whole page in this language."""
    return render_template(template, language=language, say=words(language), **context)
