"""The practice site over the bank."""

import re
from collections.abc import Mapping
from itertools import groupby
from typing import Any

from flask import Blueprint, Response, abort, g, get_template_attribute, jsonify, redirect, request, url_for
from markupsafe import Markup

from grader.bank.syllabus import LEVELS, topic_name
from grader.messages.language import languages
from grader.messages.message import Message
from grader.render.blocks import Block, Page
from grader.render.html import blocks_html
from grader.web.student.controls import form_body
from grader.web.student.echoes import as_typed, echoes_of, for_script
from grader.web.student.fields import posted
from grader.web.student.words import render, words
from grader.workflows.practice import Practice, new_seed, practice
from grader.workflows.practice_index import PracticeIndex

# A translator puts the name of the catalogue's own language here.
_LANGUAGE_NAME = Message("language-name", "English")


def practice_pages(bank: PracticeIndex) -> Blueprint:
    """The routes of the practice site."""
    pages = Blueprint("practice", __name__)

    def variant(problem: str, seed: str) -> Practice:
        # Only a listed id: anything else could name a file on this machine.
        if problem not in bank.ids or not re.fullmatch(r"[\w-]{1,40}", seed):
            abort(404)
        return practice(problem, seed, g.language)

    @pages.get("/")
    def index() -> str:
        return _index(bank)

    @pages.get("/figures/<problem>.svg")
    def figure(problem: str) -> Response:
        svg = (problem in bank.ids and bank.figure(problem, g.language)) or abort(404)
        return Response(svg, mimetype="image/svg+xml", headers={"Cache-Control": "max-age=86400"})

    @pages.get("/practice/<problem>")
    def fresh(problem: str) -> Any:
        return redirect(url_for(".sheet", problem=problem, seed=new_seed(), lang=g.language))

    @pages.route("/practice/<problem>/<seed>", methods=["GET", "POST"])
    def sheet(problem: str, seed: str) -> str:
        own = variant(problem, seed)
        is_working = (
            request.method == "GET" or "more" in request.form or request.form.get("action") == "check"
        )
        return _working(own) if is_working else _marked(own)

    @pages.post("/practice/<problem>/<seed>/read")
    def read(problem: str, seed: str) -> Response:
        own = variant(problem, seed)
        return jsonify(for_script(echoes_of(own, posted(own))))

    return pages


def _index(bank: PracticeIndex) -> str:
    """A search hides the problems that do not match, so that the page's script can show them again."""
    query, level, entries = request.args.get("q", ""), request.args.get("level", ""), bank.listed(g.language)
    topics = [
        (topic, topic_name(topic).say(g.language), list(group))
        for topic, group in groupby(entries, lambda entry: entry.topic)
    ]
    found = {entry.id for entry in entries if entry.matches(query) and level in ("", entry.level)}
    return _render("index.html", topics=topics, found=found, query=query, level=level)


def _working(own: Practice) -> str:
    """The form, with a verdict for each answer and the help that has been asked for."""
    texts, asked = posted(own), _help_asked(own)
    is_checked = request.form.get("action") == "check"
    # Asking for help keeps the verdicts that are on the page, and gives no new one.
    wanted = texts.keys() if is_checked else request.form.getlist("checked")
    replies = (
        {key: reply for key, reply in own.check(as_typed(texts)).items() if key in wanted} if wanted else {}
    )
    right = [key for key, reply in replies.items() if reply.told == "correct"]
    helps = {key: _help(own, key, asked.get(key, 0), key in replies, key in right) for key in own.items}
    return _render_problem(
        own,
        form_body(own, own.frame, echoes_of(own, texts), replies, {}, helps),
        marked=False,
        right=len(right) if is_checked else None,
        helped=any(count > 1 for count in asked.values()),
    )


def _marked(own: Practice) -> str:
    result = own.mark(as_typed(posted(own)))
    right = sum(marked.mark.outcome.verdict == "correct" for marked in result.marked)
    helped = any(count > 1 for count in _help_asked(own).values())
    # The page has its own heading, and a place where the worked solution starts.
    title, *blocks = own.marked_page(result)["blocks"]
    start = next((n for n, block in enumerate(blocks) if block["kind"] == "heading"), 0)
    body = _html(own, blocks[:start]) + Markup('<div id="solution"></div>') + _html(own, blocks[start:])
    return _render_problem(own, body, marked=True, right=right, helped=helped, score=title.get("aside"))


def _html(own: Practice, blocks: list[Block]) -> Markup:
    return blocks_html(Page(title="", language=own.language, footer="", blocks=blocks))


def _help_asked(own: Practice) -> Mapping[str, int]:
    """By item, how much help has been asked for: 1 is the hint, and each one after it is a step."""
    asked = {key: max(0, request.form.get(f"help:{key}", 0, type=int)) for key in own.items}
    if (more := request.form.get("more")) in asked:
        asked[more] += 1
    return asked


def _help(own: Practice, key: str, count: int, is_checked: bool, is_right: bool) -> Markup:
    hint, steps = own.help(key) if count else ([], [])
    shown = {
        "hint": _html(own, hint),
        "steps": [_html(own, step) for step in steps[: count - 1]],
        "has_more": len(steps) >= count,
    }
    state = {"count": count, "is_checked": is_checked, "is_right": is_right}
    macro = get_template_attribute("help.html", "help")
    return Markup(macro(key, own.record.item_numbers[key], words(own.language), **shown, **state))


def _render_problem(own: Practice, body: Markup, **context: object) -> str:
    problem = own.record.problems[0]
    topic = topic_name(problem.first.spec.topic).say(own.language)
    return _render(
        "practice.html",
        title=own.record.assignment.title,
        own=own,
        problem=problem,
        topic=topic,
        body=body,
        **context,
    )


def _render(template: str, **context: object) -> str:
    others = {code: _LANGUAGE_NAME.say(code) for code in languages() if code != g.language}
    levels = {code: name.say(g.language).capitalize() for code, name in LEVELS.items()}
    return render(template, g.language, other_languages=others, levels=levels, **context)
