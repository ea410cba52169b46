"""Write a machine's figure as an image, or as a page with all that is known about it."""

from collections.abc import Iterator
from pathlib import Path
from typing import Any, Literal, cast

import typst

from grader._errors import GraderError
from grader.files._writing import write_files
from grader.render._blocks import Block, Page, figure, heading, notice, side_by_side, styled, table
from grader.render._html import to_html
from grader.render.figures._kinds import renderer_of
from grader.render.figures._plot import on_white
from grader.render.figures._scene import Drawing
from grader.workflows.analyze._cycle import cycle_blocks
from grader.workflows.analyze._figure import figure_of
from grader.workflows.analyze._machine import blamed
from grader.workflows.analyze._report import Report

_IMAGE = b'#set page(width: auto, height: auto, margin: 2mm)\n#image(bytes(sys.inputs.svg), format: "svg")'
_DOTS_PER_INCH = 300


def save_figure(report: Report, path: Path) -> list[str]:
    """Returns notes on any flaws of the drawing."""
    machine, suffix = report.machine, path.suffix.lower()
    if suffix not in (".svg", ".pdf", ".png", ".html"):
        raise GraderError(f"{path}: end the name in .svg, .pdf, .png or .html.")
    spec = figure_of(machine)
    with blamed(machine.source, machine.spec, machine.scene.values):
        still = renderer_of(machine.spec.kind).still(spec, machine.solved, machine.scene)
        if suffix == ".html":
            data = to_html(_page(report, spec, still))
        else:
            data = on_white(still).encode() if suffix == ".svg" else _converted(still, suffix)
    write_files({path: data}, durable=False)
    return [f"{path}: {flaw}." for flaw in still.flaws]


def _converted(drawing: Drawing, suffix: str) -> bytes:
    kind: Literal["pdf", "png"] = "pdf" if suffix == ".pdf" else "png"
    inputs = {"svg": drawing.svg}
    return cast(bytes, typst.compile(_IMAGE, format=kind, ppi=_DOTS_PER_INCH, sys_inputs=inputs))


def _page(report: Report, spec: Any, still: Drawing) -> Page:
    machine, title = report.machine, Path(report.machine.source.name).stem
    blocks = [heading(1, [title]), *([notice([[note] for note in machine.notes])] if machine.notes else [])]
    blocks += _drawings(report, spec, still)
    blocks += cycle_blocks(machine) if machine.spec.kind == "linkage" else ()
    blocks.append(heading(2, ["Results"]))
    for caption, header, rows in report.tables:
        top = [[[styled("strong", cell)] for cell in header]] if header else []
        blocks += [heading(3, [caption]), table("data", (), (), top + [[[c] for c in row] for row in rows])]
    return Page(title=title, language="en", footer="", blocks=blocks)


def _drawings(report: Report, spec: Any, still: Drawing) -> Iterator[Block]:
    machine = report.machine
    renderer, alt = renderer_of(machine.spec.kind), spec.alt.en
    caption = "".join(run.text for run in machine.scene.label(spec.caption))
    shown = [figure(still, [caption], alt)]
    if renderer.moving and (moving := renderer.moving(spec, machine.solved, machine.scene)) != still:
        shown.append(figure(moving, ["The cycle, with the paths of the points"], alt))
    yield side_by_side(shown)
    drawings = renderer.solution(spec, machine.solved, machine.scene) if renderer.solution else []
    yield side_by_side([figure(drawing, [words.en], words.en) for words, drawing in drawings])
