"""A document as plain data. The HTML writer and the Typst template both print these blocks, so they cannot differ."""

from collections.abc import Sequence
from typing import Literal, TypedDict

from grader.drawing.scene import Drawing
from grader.messages.language import Language
from grader.render.math import Math

Style = Literal["strong", "code", "line", "note"]
TableStyle = Literal["data", "grid"]


class Styled(TypedDict):
    """Spans in bold, in code type, on a `line` of their own, or as a `note`: a line in small type."""

    style: Style
    spans: "Rich"


class AnswerBox(TypedDict):
    """Room to write an item's answer in."""

    style: Literal["answer"]
    item: str
    spans: "Rich"


Span = str | Math | Styled | AnswerBox
Rich = list[Span]


class Heading(TypedDict):
    """A title, with a few words at its right."""

    kind: Literal["heading"]
    level: int
    text: Rich
    aside: str


class Paragraph(TypedDict):
    """Running text. A sticky one stays on the same page as the next block."""

    kind: Literal["paragraph"]
    text: Rich
    sticky: bool


class Notice(TypedDict):
    """A list in a box."""

    kind: Literal["notice"]
    lines: list[Rich]


class Equation(TypedDict):
    """A displayed formula. A line may break between its pieces."""

    kind: Literal["equation"]
    pieces: list[Math]
    centred: bool


class Figure(TypedDict):
    """A drawing with its caption. Only HTML shows the `moving` one."""

    kind: Literal["figure"]
    svg: str
    width: float
    caption: Rich
    alt: str
    moving: Drawing | None


class TableBlock(TypedDict):
    """Rows of cells, with rules if its style is `grid`. Widths are in mm; 0 fits the content and -1 takes the rest."""

    kind: Literal["table"]
    style: TableStyle
    widths: list[float]
    header: list[str]
    rows: list[Sequence[Rich]]


class Columns(TypedDict):
    """Blocks side by side."""

    kind: Literal["columns"]
    blocks: list["Block"]


class QuestionBlock(TypedDict):
    """A multiple-choice question, with room for its answer."""

    kind: Literal["question"]
    item: str
    text: Rich
    aside: str
    options: list[Rich]


Block = Heading | Paragraph | Notice | Equation | Figure | TableBlock | Columns | QuestionBlock


class Page(TypedDict):
    """A whole document."""

    title: str
    language: Language
    footer: str
    blocks: list[Block]


def styled(style: Style, *spans: Span) -> Span:
    """The spans in a style."""
    return {"style": style, "spans": list(spans)}


def answer_box(item_id: str) -> Span:
    """Room for an item's answer."""
    return {"style": "answer", "item": item_id, "spans": []}


def heading(level: int, text: Rich, aside: str = "") -> Heading:
    """A heading. Level 1 is the document's title."""
    return {"kind": "heading", "level": level, "text": text, "aside": aside}


def paragraph(text: Rich, *, keep_with_next: bool = False) -> Paragraph:
    """A paragraph."""
    return {"kind": "paragraph", "text": text, "sticky": keep_with_next}


def notice(lines: Sequence[Rich]) -> Notice:
    """A boxed list."""
    return {"kind": "notice", "lines": list(lines)}


def equation(pieces: Sequence[Math], *, centred: bool = False) -> Equation:
    """A displayed formula."""
    return {"kind": "equation", "pieces": list(pieces), "centred": centred}


def figure(drawing: Drawing, caption: Rich, alt: str, moving: Drawing | None = None) -> Figure:
    """A figure, at the size that it was drawn."""
    return Figure(
        kind="figure", svg=drawing.svg, width=drawing.width_mm, caption=caption, alt=alt, moving=moving
    )


def table(
    style: TableStyle, widths: Sequence[float], header: Sequence[str], rows: Sequence[Sequence[Rich]]
) -> TableBlock:
    """A table. An empty header is left out."""
    return TableBlock(kind="table", style=style, widths=list(widths), header=list(header), rows=list(rows))


def side_by_side(blocks: Sequence[Block]) -> Columns:
    """The blocks as columns."""
    return {"kind": "columns", "blocks": list(blocks)}


def question(item_id: str, text: Rich, aside: str, options: Sequence[Rich]) -> QuestionBlock:
    """A multiple-choice question."""
    return {"kind": "question", "item": item_id, "text": text, "aside": aside, "options": list(options)}
