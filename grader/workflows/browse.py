"""Look through the bank."""

from collections.abc import Mapping
from pathlib import Path
from typing import Any

from grader.bank.catalogue import find_problem, problem_files
from grader.bank.load import load_problem
from grader.bank.problem import Problem, Variant
from grader.course.record import Record
from grader.course.students import Student
from grader.files.writing import write_files
from grader.files.yaml import Document
from grader.messages.errors import GraderError
from grader.messages.language import Language
from grader.notation.numbers import plain
from grader.render.blocks import Page
from grader.render.html import to_html
from grader.render.pdf import to_pdf
from grader.render.plain import to_plain
from grader.render.sheet import class_views, problem_blocks
from grader.render.solution import solution_section
from grader.render.view import views_of
from grader.workflows.pick import pick_variant

PRACTISING = Student("practice", "")


def list_bank() -> list[dict[str, Any]]:
    entries = []
    for name in problem_files():
        problem = load_problem(find_problem(name))
        spec, points = problem.first.spec, round(sum(problem.points.values()), 9)
        titles = {"title": spec.title.en, "title_es": spec.title.es}
        entries.append(
            {"id": spec.id, "topic": spec.topic, **titles, "points": points, "items": list(problem.points)}
        )
    return sorted(entries, key=lambda entry: (entry["topic"], entry["id"]))


def lone_record(problem: Problem, variant: Variant, language: Language) -> Record:
    """One variant as an assignment of its own, so that it is printed and marked like any other."""
    title = problem.first.spec.title.say(language)
    source = Document(
        problem.id, {"id": problem.id, "title": title, "language": language, "problems": [problem.id]}
    )
    return Record("", source, [problem], {PRACTISING.id: PRACTISING}, {PRACTISING.id: [variant]})


def preview(
    name: str, settings: Mapping[str, str], seed: str, language: Language, *, solved: bool, out: Path | None
) -> tuple[Page, list[tuple[str, str]]]:
    """The page, which is also written to `out`; and each printed given, with what it is drawn from."""
    suffix = out.suffix.lower() if out else ""
    if out and suffix not in (".pdf", ".html"):
        raise GraderError(f"{out}: end the name in .pdf or .html.")
    problem = load_problem(find_problem(name))
    variant, _ = pick_variant(problem, settings, seed)
    page = variant_page(problem, variant, language, solved=solved, moving=suffix == ".html")
    if out:
        write_files({out: to_pdf(page).data if suffix == ".pdf" else to_html(page)})
    return page, _ranges(problem)


def variant_page(
    problem: Problem, variant: Variant, language: Language, *, solved: bool = False, moving: bool = True
) -> Page:
    record = lone_record(problem, variant, language)
    (view,) = class_views(record, [PRACTISING.id])[0]
    blocks = problem_blocks(view, record.lines(PRACTISING.id), moving=moving)
    blocks += solution_section(view) if solved else []
    return Page(title=record.assignment.title, language=language, footer=problem.id, blocks=blocks)


def working_text(problem: Problem, variant: Variant, language: Language) -> str:
    return to_plain(solution_section(views_of(problem, [variant], language)[0], figures=False))


def _ranges(problem: Problem) -> list[tuple[str, str]]:
    rows = [("case", ", ".join(problem.cases))] if len(problem.cases) > 1 else []
    for key, given in problem.first.spec.given.items():
        if given.formula:
            source = given.formula.text
        elif given.low is not None:
            source = f"{given.low:g} to {given.high:g} in steps of {given.step:g} {given.unit.text}"
        else:
            source = f"{', '.join(given.words or map(plain, given.one_of))} {given.unit.text}"
        rows += [] if given.hidden else [(key, source.strip() + ", of either sign" * given.either_sign)]
    return rows
