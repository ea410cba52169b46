"""The practice site over the bank."""

import re
from itertools import groupby
from typing import Any

from flask import Blueprint, abort, g, redirect, request, url_for

from grader.messages.language import languages
from grader.messages.message import Message
from grader.render.form_frame import FormFrame
from grader.render.html import blocks_html
from grader.web.student.forms import as_typed, echoes, form_body, posted, render
from grader.workflows.browse import list_bank
from grader.workflows.practice import Practice, new_seed, practice

# A translator puts the name of the catalogue's own language here.
_LANGUAGE_NAME = Message("language-name", "English")
_TOPICS = {
    "exam": Message("exam", "Exam"),
    "linkages": Message("linkages", "Linkages"),
    "motion": Message("motion", "Vectors, relative motion and bodies in space"),
    "gears": Message("gears", "Gears"),
    "cams": Message("cams", "Cams"),
    "balancing": Message("balancing", "Balancing"),
}


def practice_pages() -> Blueprint:
    """The routes of the practice site."""
    pages, entries = Blueprint("practice", __name__), list_bank()
    ids = {entry["id"] for entry in entries}

    def variant(problem: str, seed: str) -> Practice:
        # Only a listed id: anything else could name a file on this machine.
        if problem not in ids or not re.fullmatch(r"[\w-]{1,40}", seed):
            abort(404)
        return practice(problem, seed, g.language)

    @pages.get("/")
    def index() -> str:
        topics = [
            (_TOPICS[topic].say(g.language) if topic in _TOPICS else topic, list(group))
            for topic, group in groupby(entries, lambda entry: entry["topic"])
        ]
        others = {code: _LANGUAGE_NAME.say(code) for code in languages() if code != g.language}
        return render("index.html", g.language, topics=topics, other_languages=others)

    @pages.get("/practice/<problem>")
    def fresh(problem: str) -> Any:
        return redirect(url_for(".sheet", problem=problem, seed=new_seed(), lang=g.language))

    @pages.route("/practice/<problem>/<seed>", methods=["GET", "POST"])
    def sheet(problem: str, seed: str) -> str:
        own, marked = variant(problem, seed), request.method == "POST"
        body = (
            blocks_html(own.feedback(as_typed(posted(own))))
            if marked
            else form_body(own, FormFrame(own.page, own.items), {}, {}, {})
        )
        return render(
            "practice.html",
            g.language,
            title=own.page["title"],
            body=body,
            marked=marked,
            problem=problem,
            seed=seed,
        )

    @pages.post("/practice/<problem>/<seed>/read")
    def read(problem: str, seed: str) -> Any:
        return echoes(variant(problem, seed))

    return pages
