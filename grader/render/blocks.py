"""A document as plain data. The HTML and the Typst templates both print these blocks, so they cannot differ."""

from collections.abc import Sequence
from typing import Any, TypedDict

from grader.drawing.scene import Drawing
from grader.messages.language import Language
from grader.render.math import Math

Span = str | Math | dict[str, Any]
Rich = list[Span]
Block = dict[str, Any]


class Page(TypedDict):
    title: str
    language: Language
    footer: str
    blocks: list[Block]


def styled(style: str, *spans: Span) -> Span:
    """`strong`, `code`, `line` (a line of its own) or `note` (a line in small type)."""
    return {"style": style, "spans": list(spans)}


def answer_box(item_id: str) -> Span:
    """Room to write an answer in."""
    return {"style": "answer", "item": item_id, "spans": []}


def heading(level: int, text: Rich, aside: str = "") -> Block:
    return {"kind": "heading", "level": level, "text": text, "aside": aside}


def paragraph(text: Rich, *, keep_with_next: bool = False) -> Block:
    return {"kind": "paragraph", "text": text, "sticky": keep_with_next}


def notice(lines: Sequence[Rich]) -> Block:
    return {"kind": "notice", "lines": list(lines)}


def equation(pieces: Sequence[Math], *, centred: bool = False) -> Block:
    """A line may break between the pieces."""
    return {"kind": "equation", "pieces": list(pieces), "centred": centred}


def figure(drawing: Drawing, caption: Rich, alt: str, moving: Drawing | None = None) -> Block:
    block = {"kind": "figure", "svg": drawing.svg, "width": drawing.width_mm, "caption": caption, "alt": alt}
    # Left as an object, which the PDF's JSON leaves out.
    return block | {"moving": moving}


def table(
    style: str, widths: Sequence[float], header: Sequence[str], rows: Sequence[Sequence[Rich]]
) -> Block:
    """`style` is `data`, with no rules, or `grid`. Widths are in mm; 0 fits the content and -1 takes the rest."""
    return {
        "kind": "table",
        "style": style,
        "widths": list(widths),
        "header": list(header),
        "rows": list(rows),
    }


def side_by_side(blocks: Sequence[Block]) -> Block:
    return {"kind": "columns", "blocks": list(blocks)}


def question(item_id: str, text: Rich, aside: str, options: Sequence[Rich]) -> Block:
    return {"kind": "question", "item": item_id, "text": text, "aside": aside, "options": list(options)}
