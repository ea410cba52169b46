"""A problem's statement: its text, its figures and its data."""

from collections.abc import Iterator, Sequence
from typing import Any

from grader.drawing.scene import Drawing
from grader.machines.kind import Renderer
from grader.machines.registry import kind_named
from grader.machines.spec import Solved
from grader.messages.language import Language
from grader.messages.message import Message
from grader.render.blocks import Block, Figure, Heading, Rich, figure, heading, side_by_side, table
from grader.render.fallback import language_note
from grader.render.lookups import printed_tables
from grader.render.marksheet import points_text
from grader.render.math import row
from grader.render.pictures import picture_drawing, picture_figure, sheet_pictures, unplaced_pictures
from grader.render.view import View

# A figure up to this wide leaves room for the data beside it.
NARROW_MM = 95
_PROBLEM = Message("problem", "Problem {n}. ")
_POINTS = Message("points", "{points} point", "{points} points")


def points_label(points: float, language: Language) -> str:
    """Such as "1 point" or "2.5 points"."""
    return _POINTS.fill(count=plural_count(points), points=points_text(points, language)).say(language)


def plural_count(points: float) -> int:
    """The count that chooses between singular and plural. A fraction takes the form that 2 takes."""
    return round(points) if round(points, 3) == round(points) else 2


def problem_heading(view: View, position: int, aside: str) -> Heading:
    """The numbered title of the problem at `position`, counted from 0."""
    return heading(
        2, [_PROBLEM.fill(n=position + 1).say(view.language), *view.rich(view.case.spec.title)], aside
    )


def statement(view: View, *, moving: bool = False) -> list[Block]:
    """The text, figures and data. With `moving`, a figure that can be animated carries its animation, for HTML."""
    text = view.paragraphs(view.case.spec.text, keep_with_next=True)
    # A picture that ends the text can have the data beside it.
    closing = [last for last in text[-1:] if last["kind"] == "figure"]
    return [
        *language_note(view),
        *text[: len(text) - len(closing)],
        *figures_and_data(view, moving=moving, after=closing),
    ]


def figures_and_data(
    view: View, part: str = "", *, moving: bool = False, after: Sequence[Figure] = ()
) -> list[Block]:
    """Those of one part or, with none, those of the whole problem. Any tables to look values up in follow."""
    pictures = [picture_figure(view, one) for one in unplaced_pictures(view.case) if one.part == part]
    return [*_figures_and_data(view, part, moving, [*after, *pictures]), *printed_tables(view, part)]


def _figures_and_data(view: View, part: str, moving: bool, figures: list[Figure]) -> list[Block]:
    parts, data = [spec.part for spec in figure_specs(view)], list(_data(view, part))
    if part in parts:
        drawn = _animated(view) if moving else still_figures(view)
        figures += [block for block, its in zip(drawn, parts, strict=True) if its == part]
    if figures and data and figures[-1]["width"] <= NARROW_MM:
        return [*figures[:-1], side_by_side([figures[-1], table("data", (0, 0), (), data)])]
    half = (len(data) + 1) // 2 if len(data) > 3 else len(data)
    columns = [table("data", (0, 0), (), rows) for rows in (data[:half], data[half:]) if rows]
    blocks: list[Block] = [*figures]
    if columns:
        blocks.append(side_by_side(columns))
    return blocks


def figure_specs(view: View) -> list[Any]:
    """The settings of each figure."""
    return [spec for machine in view.case.spec.machine if (spec := getattr(machine, "figure", None))]


def first_drawing(view: View) -> Drawing | None:
    """The figure or the picture that stands for a problem in a list."""
    for spec, solved, renderer in drawn_machines(view):
        return renderer.still(spec, solved, view.scene)
    return next((picture_drawing(view, picture) for picture in sheet_pictures(view.case)), None)


def drawn_machines(view: View) -> Iterator[tuple[Any, Solved[object], Renderer]]:
    """Each machine that has a figure: the figure's settings, the solved machine and its renderer."""
    for machine, solved in zip(view.case.spec.machine, view.machines, strict=True):
        if spec := getattr(machine, "figure", None):
            yield spec, solved, kind_named(machine.kind).renderer()


def solution_drawings(view: View) -> Iterator[tuple[Message, Drawing]]:
    """The drawings of the worked solution, with their captions. With `redraw_faulty`, a crowded one is left out."""
    for spec, solved, renderer in drawn_machines(view):
        for caption, drawing in renderer.solution(spec, solved, view.scene) if renderer.solution else ():
            if not (drawing.flaws and view.case.spec.redraw_faulty):
                yield caption, drawing


def still_figures(view: View) -> list[Figure]:
    """The statement's figures, which are drawn only once."""
    if "figures" not in view.drawn:
        view.drawn["figures"] = [
            figure(
                renderer.still(spec, solved, view.scene), view.rich(spec.caption), spec.alt.say(view.language)
            )
            for spec, solved, renderer in drawn_machines(view)
        ]
    return view.drawn["figures"]


def _animated(view: View) -> list[Figure]:
    figures = [still.copy() for still in still_figures(view)]
    for block, (spec, solved, renderer) in zip(figures, drawn_machines(view), strict=True):
        if renderer.moving:
            block["moving"] = renderer.moving(spec, solved, view.scene)
    return figures


def _data(view: View, part: str) -> Iterator[list[Rich]]:
    """A row for each number, and then a phrase for each word that the problem's own text does not say."""
    givens = [
        (name, given, given.label)
        for name, given in view.case.spec.given.items()
        if given.label and not (given.hidden or given.serial or given.plotted) and given.part == part
    ]
    for name, given, label in givens:
        if not given.words:
            yield [view.rich(label), [row(view.symbol(name), ["o", "="], view.amount(name))]]
    for name, given, label in givens:
        if given.words and not _is_said(view, name):
            yield [[*view.rich(label), ": ", *view.rich(f"{{{name}}}")]]


def _is_said(view: View, name: str) -> bool:
    spec, items = view.case.spec, view.case.items.values()
    texts = [
        spec.text,
        *(item.label for item in items),
        *(spec.parts[item.part] for item in items if item.part),
    ]
    return any(f"{{{name}}}" in text.say(view.language) for text in texts)
