"""Write a machine's figure as an image, or as a page with all that is known about it."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from grader.drawing.plot import on_white
from grader.drawing.scene import Drawing
from grader.files.writing import write_files
from grader.machines.renderer import renderer_of
from grader.messages.errors import GraderError
from grader.render.blocks import Block, Page, figure, heading, notice, side_by_side, styled, table
from grader.render.html import to_html
from grader.render.pdf import converted
from grader.workflows.analyze.cycle import cycle_blocks
from grader.workflows.analyze.figure import figure_of
from grader.workflows.analyze.machine import blamed
from grader.workflows.analyze.report import Report

_DOTS_PER_INCH = 300


def save_figure(reports: Sequence[Report], path: Path) -> list[str]:
    """Returns notes on any flaws of the drawings."""
    suffix = path.suffix.lower()
    if suffix not in (".svg", ".pdf", ".png", ".html"):
        raise GraderError(f"{path}: end the name in .svg, .pdf, .png or .html.")
    stills, blocks = [], list[Block]()
    for report in reports:
        machine, spec = report.machine, figure_of(report.machine)
        with blamed(machine.source, machine.spec, machine.scene.values):
            stills.append(renderer_of(machine.spec.kind).still(spec, machine.solved, machine.scene))
            blocks += _blocks(report, spec, stills[-1]) if suffix == ".html" else ()
    title = Path(reports[0].machine.source.name).stem
    page = Page(title=title, language="en", footer="", blocks=[heading(1, [title]), *blocks])
    write_files({path: to_html(page) if blocks else _image(on_white(*stills), suffix)}, durable=False)
    return [f"{path}: {flaw}." for still in stills for flaw in still.flaws]


def _image(svg: str, suffix: str) -> bytes:
    if suffix == ".svg":
        return svg.encode()
    return converted(svg, "pdf" if suffix == ".pdf" else "png", _DOTS_PER_INCH)


def _blocks(report: Report, spec: Any, still: Drawing) -> Iterator[Block]:
    machine = report.machine
    yield heading(2, [machine.spec.kind.replace("-", " ").capitalize()])
    if machine.notes:
        yield notice([[note] for note in machine.notes])
    yield from _drawings(report, spec, still)
    if machine.spec.kind == "linkage":
        yield from cycle_blocks(machine)
    yield heading(2, ["Results"])
    for caption, header, rows in report.tables:
        top = [[[styled("strong", cell)] for cell in header]] if header else []
        yield heading(3, [caption])
        yield table("data", (), (), top + [[[cell] for cell in row] for row in rows])


def _drawings(report: Report, spec: Any, still: Drawing) -> Iterator[Block]:
    machine = report.machine
    renderer, alt = renderer_of(machine.spec.kind), spec.alt.en
    caption = "".join(run.text for run in machine.scene.label(spec.caption))
    shown = [figure(still, [caption], alt)]
    if renderer.moving and (moving := renderer.moving(spec, machine.solved, machine.scene)) != still:
        shown.append(figure(moving, ["The cycle, with the paths of the points"], alt))
    yield side_by_side(shown)
    drawings = renderer.solution(spec, machine.solved, machine.scene) if renderer.solution else []
    yield side_by_side([figure(drawing, [str(words)], str(words)) for words, drawing in drawings])
