"""Look through the bank."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from pathlib import Path
from typing import Any

from grader.bank.catalogue import find_problem, problem_files
from grader.bank.load import load_problem
from grader.bank.problem import Problem, Variant
from grader.bank.schema import Given
from grader.bank.syllabus import course_order, level_name
from grader.course.record import Record
from grader.course.students import Student
from grader.files.writing import write_files
from grader.files.yaml import Document
from grader.messages.errors import GraderError
from grader.messages.language import Language
from grader.messages.message import Message
from grader.notation.numbers import plain
from grader.render.blocks import Block, Page, figure, notice
from grader.render.guide import guide
from grader.render.html import to_html
from grader.render.pdf import to_pdf
from grader.render.pictures import every_picture, picture_drawing
from grader.render.plain import to_plain
from grader.render.sheet import class_views, problem_blocks
from grader.render.solution import solution_section
from grader.render.view import View, views_of
from grader.workflows.pick import pick_variant

PRACTISING = Student("practice", "")
_LEVEL_AND_TIME = Message("effort", "Level: {level}. Time: about {minutes:g} minutes.")
_TIME = Message("effort", "Time: about {minutes:g} minutes.")
_GRID = Message("grid", '{file}: a label with "at: [30, 70]" is centred 30 across and 70 down.')
_GRID_MM = 170
_EITHER_SIGN = Message("range", "{values}, of either sign")


def list_bank() -> list[dict[str, Any]]:
    """The id, topic, titles, points, items, level and minutes of each shipped problem, in the order of a course."""
    entries = []
    for problem in course_order(load_problem(find_problem(name)) for name in problem_files()):
        spec, points = problem.first.spec, round(sum(problem.points.values()), 9)
        titles = {"title": spec.title.en, "title_es": spec.title.es}
        asked = {"points": points, "items": list(problem.points)}
        entries.append(
            {
                "id": spec.id,
                "topic": spec.topic,
                **titles,
                **asked,
                "level": spec.level,
                "minutes": problem.minutes,
            }
        )
    return entries


def lone_record(
    problem: Problem, variant: Variant, language: Language, points: float | None = None
) -> Record:
    """One variant as an assignment of its own, so that it is printed and marked like any other."""
    title = problem.first.spec.title.say(language)
    entry = {"id": problem.id, "points": f"{points:g}"} if points else problem.id
    source = Document(
        problem.id, {"id": problem.id, "title": title, "language": language, "problems": [entry]}
    )
    return Record("", source, [problem], {PRACTISING.id: PRACTISING}, {PRACTISING.id: [variant]})


def preview(
    name: str,
    settings: Mapping[str, str],
    seed: str,
    language: Language,
    *,
    solved: bool,
    out: Path | None,
    grid: bool = False,
) -> tuple[Page, Message, list[tuple[str, Message | str]]]:
    """The page, which is also written to `out`; its level and time; and each printed given, with what it is drawn from."""
    suffix = out.suffix.lower() if out else ""
    if out and suffix not in (".pdf", ".html"):
        raise GraderError(Message("unknown-format", "{path}: end the name in .pdf or .html.", path=out))
    if grid and not out:
        raise GraderError(Message("grid-needs-a-file", "The grid is drawn in a file. Add --out preview.pdf."))
    problem = load_problem(find_problem(name))
    variant, _ = pick_variant(problem, settings, seed)
    page = variant_page(problem, variant, language, solved=solved, moving=suffix == ".html")
    if grid:
        page["blocks"] += _grids(views_of(problem, [variant], language)[0])
    if out:
        write_files({out: to_pdf(page).data if suffix == ".pdf" else to_html(page)})
    return page, _effort(problem), _ranges(problem, variant.case)


def _grids(view: View) -> Iterator[Block]:
    """Each picture, enlarged and ruled."""
    for picture in every_picture(view.case):
        drawing = picture_drawing(view, picture, grid=True)
        width = min(_GRID_MM, _GRID_MM * drawing.width_mm / drawing.height_mm)
        yield figure(
            replace(drawing, width_mm=width), [_GRID.fill(file=picture.file).say(view.language)], picture.file
        )


def variant_page(
    problem: Problem,
    variant: Variant,
    language: Language,
    *,
    solved: bool = False,
    moving: bool = True,
    points: float | None = None,
) -> Page:
    """The sheet of one variant, with its worked solution if `solved`."""
    record = lone_record(problem, variant, language, points)
    (view,) = class_views(record, [PRACTISING.id])[0]
    lines = record.lines(PRACTISING.id)
    blocks = problem_blocks(view, lines, moving=moving)
    blocks.append(notice(guide([line.item for line in lines], language)))
    blocks += solution_section(view) if solved else []
    return Page(title=record.assignment.title, language=language, footer=problem.id, blocks=blocks)


def working_text(problem: Problem, variant: Variant, language: Language) -> str:
    """The worked solution of one variant, as plain text."""
    return to_plain(solution_section(views_of(problem, [variant], language)[0], figures=False))


def _effort(problem: Problem) -> Message:
    if level := level_name(problem.first.spec.level):
        return _LEVEL_AND_TIME.fill(level=level, minutes=problem.minutes)
    return _TIME.fill(minutes=problem.minutes)


def _ranges(problem: Problem, case: str) -> list[tuple[str, Message | str]]:
    rows: list[tuple[str, Message | str]] = (
        [("case", ", ".join(problem.cases))] if len(problem.cases) > 1 else []
    )
    for name, given in problem.cases[case].spec.given.items():
        if not given.hidden:
            source = _drawn_from(given)
            rows.append((name, _EITHER_SIGN.fill(values=source) if given.either_sign else source))
    return rows


def _drawn_from(given: Given) -> Message | str:
    if given.formula:
        return given.formula.text.strip()
    unit = f" {given.unit.text}".rstrip()
    if given.low is None:
        return ", ".join(given.words or map(plain, given.one_of)) + unit
    low, high, step = (f"{number:g}" for number in (given.low, given.high, given.step))
    return Message("range", "{low} to {high} in steps of {step}", low=low, high=high, step=step + unit)
