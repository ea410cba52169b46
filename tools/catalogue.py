"""Write docs/catalogue.md and its figures from the bank: `python -m tools.catalogue`."""

import re
from functools import cache, partial
from itertools import groupby
from pathlib import Path

from grader.bank.catalogue import find_problem, problem_files
from grader.bank.load import load_problem
from grader.bank.syllabus import course_order
from grader.drawing.plot import on_white
from grader.render.pictures import described, picture_drawing, sheet_pictures
from grader.render.plain import plain_text
from grader.render.statement import drawn_machines
from grader.render.view import views_of
from grader.workflows.pick import DEFAULT_SEED, pick_variant

ROOT = Path(__file__).parent.parent
PAGE = ROOT / "docs" / "catalogue.md"
FIGURES = ROOT / "docs" / "catalogue"
INTRODUCTION = """\
# Catalogue

Every problem in the bank, in the order of a course, with its level and the time that a prepared student needs.
`grader bank show ID --solution --out preview.pdf` prints a whole sheet, and
`grader init DIR --topic NAME` writes an assignment on one topic. An assignment can pick `parts`, single answers and `cases`
by the names below, and give `partial_credit` for the named mistakes.

Each figure is of one variant, and where a problem has cases, the answers are worded as in that variant.
This page is written by `python -m tools.catalogue`.
"""


@cache
def views():
    problems = course_order(load_problem(find_problem(name)) for name in problem_files())
    return [views_of(p, [pick_variant(p, {}, DEFAULT_SEED)[0]], "en")[0] for p in problems]


def page():
    topics = {topic: list(own) for topic, own in groupby(views(), lambda view: view.case.spec.topic)}
    index = [
        f"| {topic} | {', '.join(f'[{view.problem.id}](#{view.problem.id})' for view in own)} |"
        for topic, own in topics.items()
    ]
    parts = [INTRODUCTION.strip(), "\n".join(["| Topic | Problems |", "|---|---|", *index])]
    for topic, own in topics.items():
        parts += [f"## Topic: {topic}", *(part for view in own for part in _entry(view))]
    return "\n\n".join(parts) + "\n"


def figures(view):
    """By file name: each figure and picture in words, and what draws it."""
    found = [
        (spec.alt.en, partial(renderer.still, spec, solved, view.scene))
        for spec, solved, renderer in drawn_machines(view)
    ]
    found += [
        (described(view, one), partial(picture_drawing, view, one)) for one in sheet_pictures(view.case)
    ]
    return {f"{view.problem.id}{f'-{n}' if n > 1 else ''}.svg": one for n, one in enumerate(found, 1)}


def _entry(view):
    problem, title = view.problem, view.problem.first.spec.title
    yield f"### {problem.id}"
    effort = f"{problem.first.spec.level} · about {problem.minutes:g} minutes"
    yield f"**{title.en}** · *{title.es}* · {effort} · {round(sum(problem.points.values()), 9):g} points"
    for name, (alt, _) in figures(view).items():
        yield f"![{_escaped(alt)}](catalogue/{name})"
    yield _questions(problem) if problem.questions else _answers(view)
    mistakes = [code for case in problem.cases.values() for code in case.spec.mistakes]
    for label, names in (
        ("Cases", filter(None, problem.usual_cases)),
        (
            "Cases that are set only by name",
            [name for name in problem.cases if name not in problem.usual_cases],
        ),
        ("Named mistakes", mistakes),
    ):
        if listed := ", ".join(f"`{name}`" for name in dict.fromkeys(names)):
            yield f"{label}: {listed}."


def _questions(problem):
    topics = sorted(question.topic for question in problem.questions.values())
    rows = [f"| `{topic}` | {len(list(own))} |" for topic, own in groupby(topics)]
    summary = (
        f"Multiple choice: {len(problem.points)} questions, or as many as `draw` says, from any `topics`."
    )
    return "\n".join([summary, "", "| Topic | Questions |", "|---|---|", *rows])


def _answers(view):
    def words(text):
        return _escaped(plain_text(view.rich(text)))

    lines = ["| Name | Asks for | Kind | Points |", "|---|---|---|---|"]
    for part, items in groupby(view.case.items.values(), lambda item: item.part):
        if part:
            lines.append(f"| **Part `{part}`** | {words(view.case.spec.parts[part])} | | |")
        lines += [f"| `{i.name}` | {words(i.label)} | {i.slot.kind} | {i.points:g} |" for i in items]
    return "\n".join(lines)


def _escaped(text):
    return re.sub(r"([|*\[\]<])", r"\\\1", " ".join(text.split()))


def main():
    FIGURES.mkdir(exist_ok=True)
    for old in FIGURES.glob("*.svg"):
        old.unlink()
    for view in views():
        for name, (_, draw) in figures(view).items():
            (FIGURES / name).write_bytes(on_white(draw()).encode() + b"\n")
    PAGE.write_bytes(page().encode())


if __name__ == "__main__":
    main()
