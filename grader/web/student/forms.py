"""A sheet as a form, and the form as it comes back."""

from collections.abc import Mapping
from typing import Any

from flask import Response, get_template_attribute, jsonify, render_template, request
from markupsafe import Markup

from grader.answers.read import Typed
from grader.render.blocks import Page
from grader.render.html import blocks_html, rich_html
from grader.web.student.words import words
from grader.workflows.self_check import Reply
from grader.workflows.worksheet import Worksheet


def posted(sheet: Worksheet) -> dict[str, str]:
    """Ticked boxes arrive as several values under one name."""
    return {key: ", ".join(filter(None, map(str.strip, request.form.getlist(key)))) for key in sheet.items}


def as_typed(texts: Mapping[str, str]) -> dict[str, Typed]:
    return {key: Typed(text) for key, text in texts.items()}


def echoes(sheet: Worksheet) -> Response:
    readings = sheet.readings(as_typed(posted(sheet)))
    return jsonify(
        {
            key: {"status": reading.status, "text": sheet.echo(key, reading)}
            for key, reading in readings.items()
        }
    )


def form_body(
    sheet: Worksheet,
    page: Page,
    texts: Mapping[str, str],
    replies: Mapping[str, Reply],
    left: Mapping[str, int],
) -> Markup:
    control, say, controls = get_template_attribute("control.html", "control"), words(sheet.language), {}
    for key, reading in sheet.readings(as_typed(texts)).items():
        reply = replies.get(key)
        state = {
            "text": texts.get(key, ""),
            "reading": reading,
            "echo": sheet.echo(key, reading),
            "left": left.get(key),
        }
        state |= {"told": reply.told if reply else "", "hint": rich_html(reply.hint) if reply else ""}
        controls[key] = control(key, sheet.items[key].slot, state, say)
    return blocks_html(page, controls)


def render(template: str, language: Any, **context: object) -> str:
    return render_template(template, language=language, say=words(language), **context)
