"""A document as plain data. The HTML writer and the Typst template both print these blocks, so they cannot differ."""

from collections.abc import Sequence
from typing import Literal, NotRequired, TypedDict

from grader.answers.slot import Kind, Slot
from grader.course.letterhead import Logo, PaperSize
from grader.drawing.scene import Drawing
from grader.messages.language import Language
from grader.render.math import Math

Style = Literal["strong", "code", "line", "note", "aside"]
TableStyle = Literal["data", "grid", "lookup"]


class Styled(TypedDict):
    """Spans in bold, in code type, on a `line` of their own, or in small type: an `aside`, or on its own line a `note`."""

    style: Style
    spans: "Rich"


class AnswerBox(TypedDict):
    """Room to write an item's answer in. It fills the width that it is given, and is as tall as it needs."""

    style: Literal["answer"]
    item: str
    """Its id, such as `P2.v_B`."""
    number: str
    """Its short number, such as `2b`."""
    kind: Kind
    shape: list[int]
    """Empty for one value. For equations, how many there are."""
    formulas: bool
    """Whether its entries are formulas or equations, which take more room than numbers."""
    wide: bool
    """Whether it goes under its question, at full width. If not, it is beside it, in a column of 40 to 64 mm."""
    spans: "Rich"


class InlinePicture(TypedDict):
    """An author's picture inside an option, a label or the like. It stands on a line of its own."""

    style: Literal["picture"]
    svg: str
    width: float
    alt: str
    spans: "Rich"


Span = str | Math | Styled | AnswerBox | InlinePicture
Rich = list[Span]


class Masthead(TypedDict):
    """What opens a student's page: who sets it, its title, and when it is for."""

    kind: Literal["masthead"]
    logo: Logo | None
    institution: str
    course: str
    dates: list[str]
    title: str
    aside: str


class Heading(TypedDict):
    """A title, with a few words at its right."""

    kind: Literal["heading"]
    level: int
    text: Rich
    aside: str
    continued: NotRequired[str]
    """What is added to the title on a later leaf. A section that has this is kept on one leaf if it can be."""


class Paragraph(TypedDict):
    """Running text. A sticky one stays on the same page as the next block."""

    kind: Literal["paragraph"]
    text: Rich
    sticky: bool
    items: NotRequired[list[str]]
    """Only in a note that several items share: their ids. Each leaf that has one of them shows the note."""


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
    playing: NotRequired[bool]
    """Whether it moves as soon as the page opens."""


class TableBlock(TypedDict):
    """Rows of cells, with rules unless its style is `data`. Widths are in mm; 0 fits the content and -1 takes the rest.

    A row that has one cell runs across the table. A phone stacks the cells of a `grid`, but not of a `lookup`.
    """

    kind: Literal["table"]
    style: TableStyle
    widths: list[float]
    header: list[str]
    rows: list[Sequence[Rich]]


class Columns(TypedDict):
    """Blocks side by side."""

    kind: Literal["columns"]
    blocks: list["Block"]
    text: NotRequired[list["Block"]]
    """Only on paper: paragraphs that go above the data, with the figure at their right."""


class QuestionBlock(TypedDict):
    """One item of a sheet: what is asked, and then `symbol = [box] unit` and its points."""

    kind: Literal["question"]
    item: str
    number: str
    """Empty on a sheet that goes by ids. The text then opens with the id."""
    text: Rich
    options: list[Rich]
    symbol: Rich
    box: AnswerBox
    width: float
    """Of the column of boxes, in mm. It is 0 where every answer of the problem is a letter."""
    unit: str
    aside: str


Block = Masthead | Heading | Paragraph | Notice | Equation | Figure | TableBlock | Columns | QuestionBlock


class Page(TypedDict):
    """A whole document."""

    title: str
    language: Language
    footer: str
    blocks: list[Block]
    paper: NotRequired[PaperSize]
    """A4 if it is left out."""
    room: NotRequired[str]
    """The title of the room for working that fills a leaf on which the next problem does not fit."""


def styled(style: Style, *spans: Span) -> Span:
    """The spans in a style."""
    return {"style": style, "spans": list(spans)}


def answer_box(item_id: str, number: str, slot: Slot) -> AnswerBox:
    """Room for an item's answer. One number, or a short list of them, fits beside its question."""
    fits = slot.shape <= (4 if slot.kind in ("design", "integer") else 3,) and len(slot.shape) < 2
    return AnswerBox(
        style="answer",
        item=item_id,
        number=number,
        kind=slot.kind,
        shape=list(slot.shape),
        formulas=bool(slot.symbols),
        wide=bool(slot.symbols) or not fits,
        spans=[],
    )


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
