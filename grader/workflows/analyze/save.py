"""Write a machine's figure as an image, or as a page with all that is known about it."""

from collections.abc import Iterator, Sequence
from pathlib import Path
from typing import Any

from grader.drawing.plot import on_white
from grader.drawing.scene import Drawing
from grader.files.writing import write_files
from grader.machines.analysis import Analysis
from grader.machines.registry import kind_named
from grader.messages.errors import GraderError
from grader.messages.message import Message, joined, located
from grader.render.blocks import Block, Page, figure, heading, notice, paragraph, side_by_side, styled, table
from grader.render.html import to_html
from grader.render.pdf import converted
from grader.workflows.analyze.report import MachineReport
from grader.workflows.analyze.solve_file import blamed, with_captions

_DOTS_PER_INCH = 300
_WRONG_SUFFIX = Message("figure-format", "end the name in .svg, .pdf, .png or .html.")
_ANIMATION = Message("caption", "The cycle, with the paths of the points")
_RESULTS = Message("results-heading", "Results")


def save_figure(reports: Sequence[MachineReport], path: Path) -> list[Message]:
    """Write the file, in the format that its name ends in, and return notes on any flaws of the drawings."""
    suffix = path.suffix.lower()
    if suffix not in (".svg", ".pdf", ".png", ".html"):
        raise GraderError(located(path, _WRONG_SUFFIX))
    stills, blocks = [], list[Block]()
    for report in reports:
        analysis, marks = report.analysis, _figure_of(report.analysis)
        renderer = kind_named(analysis.spec.kind).renderer()
        with blamed(analysis.source, analysis.spec, analysis.scene.values):
            stills.append(renderer.still(marks, analysis.solved, analysis.scene))
            if suffix == ".html":
                blocks += _blocks(report, marks, stills[-1])
    content = _page(reports[0].analysis, blocks) if suffix == ".html" else _image(on_white(*stills), suffix)
    write_files({path: content}, durable=False)
    return [located(path, joined([flaw, "."], "")) for still in stills for flaw in still.flaws]


def _figure_of(analysis: Analysis[Any, Any]) -> Any:
    """The machine's `figure`. One that is missing, or has nothing but its words, gets its kind's usual marks."""
    source, written = analysis.source, analysis.source.data.get("figure") or {}
    if written.keys() - {"caption", "alt"}:
        return analysis.spec.figure
    usual_marks = kind_named(analysis.spec.kind).reporter().usual_marks
    source = with_captions(source.patched({"figure": dict(usual_marks(analysis)) if usual_marks else {}}))
    return source.validate(type(analysis.spec)).figure


def _image(svg: str, suffix: str) -> bytes:
    if suffix == ".svg":
        return svg.encode()
    return converted(svg, "pdf" if suffix == ".pdf" else "png", _DOTS_PER_INCH)


def _page(first: Analysis[Any, Any], blocks: Sequence[Block]) -> bytes:
    title = Path(first.source.name).stem
    return to_html(
        Page(title=title, language=first.scene.language, footer="", blocks=[heading(1, [title]), *blocks])
    )


def _blocks(report: MachineReport, marks: Any, still: Drawing) -> Iterator[Block]:
    analysis, language = report.analysis, report.analysis.scene.language
    reporter = kind_named(analysis.spec.kind).reporter()
    yield heading(2, [reporter.title.say(language)])
    if analysis.notes:
        yield notice([[note.say(language)] for note in analysis.notes])
    yield from _drawings(analysis, marks, still)
    if reporter.charts and (charts := reporter.charts(analysis)):
        yield heading(2, [charts.title.say(language)])
        yield paragraph([charts.explanation.say(language)])
        for row in charts.rows:
            yield heading(3, [row.heading.say(language)])
            yield side_by_side([figure(plot, [], alt.say(language)) for alt, plot in row.plots])
    yield heading(2, [_RESULTS.say(language)])
    for result in report.tables:
        yield from _table(*result.said(language))


def _table(title: str, header: list[str], rows: list[list[str]]) -> Iterator[Block]:
    top = [[[styled("strong", cell)] for cell in header]] if header else []
    yield heading(3, [title])
    yield table("data", (), (), top + [[[cell] for cell in row] for row in rows])


def _drawings(analysis: Analysis[Any, Any], marks: Any, still: Drawing) -> Iterator[Block]:
    """The figure beside its animation, and then the drawings of a worked solution."""
    renderer, scene = kind_named(analysis.spec.kind).renderer(), analysis.scene
    caption, alt = "".join(run.text for run in scene.label(marks.caption)), marks.alt.say(scene.language)
    shown = [figure(still, [caption], alt)]
    if renderer.moving and (moving := renderer.moving(marks, analysis.solved, scene)) != still:
        shown.append(figure(moving, [_ANIMATION.say(scene.language)], alt))
    yield side_by_side(shown)
    solution = renderer.solution(marks, analysis.solved, scene) if renderer.solution else []
    said = [(words.say(scene.language), drawing) for words, drawing in solution]
    yield side_by_side([figure(drawing, [words], words) for words, drawing in said])
