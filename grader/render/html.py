"""Self-contained HTML: inline style, SVG and MathML, and no script.

Every text passes through `_text`, which escapes it. Only drawings and a form's controls go in as they are.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cache, lru_cache
from math import prod

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup, escape

from grader.messages.language import SOURCE_LANGUAGE, Language
from grader.messages.message import Message
from grader.render.blocks import (
    AnswerBox,
    Block,
    Figure,
    Masthead,
    Page,
    QuestionBlock,
    Rich,
    Span,
    TableBlock,
)
from grader.render.mathml import to_mathml

_SET_IT_MOVING = Message("set-it-moving", "Set it moving")
# A screen shows figures and columns larger than paper does.
_FIGURE_SCALE, _COLUMN_SCALE = 1.15, 1.25
_NARROWEST_FIGURE_MM = 60


@cache
def templates() -> Environment:
    """The Jinja environment of the templates beside this module."""
    environment = Environment(
        loader=PackageLoader("grader.render"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters["mathml"] = lambda math: rich_html([math])
    return environment


def to_html(page: Page) -> bytes:
    """The page as a whole HTML file."""
    whole = templates().get_template("page.html").render(page=page, body=blocks_html(page))
    return whole.encode("utf-8", "replace")


def blocks_html(
    page: Page, controls: Mapping[str, Markup] | None = None, notes: Mapping[str, Markup] | None = None
) -> Markup:
    """The blocks as HTML. By item, `controls` go where a printed sheet leaves room for the answer, and `notes` below."""
    return Markup("".join(map(_Writer(page["language"], controls or {}, notes or {}).block, page["blocks"])))


def rich_html(spans: Rich) -> Markup:
    """The spans as HTML."""
    return Markup(_Writer(SOURCE_LANGUAGE, {}, {}).rich(spans))


def style_sheet() -> Markup:
    """The CSS that the blocks need."""
    return Markup(templates().get_template("page.css").render())


@lru_cache(maxsize=4096)
def _text(text: str) -> str:
    return str(escape(text))


@dataclass(frozen=True)
class _Writer:
    language: Language
    controls: Mapping[str, Markup]
    notes: Mapping[str, Markup]

    def rich(self, spans: Rich) -> str:
        return "".join(map(self.span, spans))

    def span(self, span: Span) -> str:
        if isinstance(span, str):
            return _text(span)
        if isinstance(span, list):
            return f"<math>{to_mathml(span)}</math>"
        if span["style"] == "picture":
            return f'<span class="picture" style="width: {round(_FIGURE_SCALE * span["width"])}mm">{span["svg"]}</span>'
        inside = self.control(span) if span["style"] == "answer" else self.rich(span["spans"])
        return f'<span class="{span["style"]}">{inside}</span>'

    def control(self, box: AnswerBox) -> str:
        """The form's control for an item, or else an empty box for each entry of its answer."""
        if box["item"] in self.controls:
            return str(escape(self.controls[box["item"]]))
        # How many equations there are may be a question too.
        shape = [] if box["kind"] == "equations" else box["shape"]
        across = 1 if not shape or (box["formulas"] and len(shape) == 1) else shape[-1]
        return f'<span class="blanks {box["kind"]}-blanks" style="--across: {across}">{"<span></span>" * prod(shape)}</span>'

    def block(self, block: Block) -> str:
        match block["kind"]:
            case "masthead":
                return self.masthead(block)
            case "heading":
                tag, title = f"h{block['level']}", self.rich(block["text"])
                return f"<{tag}><span>{title}</span> <small>{_text(block['aside'])}</small></{tag}>\n"
            case "paragraph":
                return f"<p>{self.rich(block['text'])}</p>\n"
            case "notice":
                return f'<ul class="notice">{self.list_items(block["lines"])}</ul>\n'
            case "equation":
                pieces = "".join(
                    f'<math displaystyle="true">{to_mathml(piece)}</math>' for piece in block["pieces"]
                )
                return (
                    f'<div class="{"equation centred" if block["centred"] else "equation"}">{pieces}</div>\n'
                )
            case "figure":
                return self.figure(block)
            case "columns":
                return f'<div class="columns">{"".join(map(self.block, block["blocks"]))}</div>\n'
            case "table":
                return self.table(block)
            case "question":
                return self.question(block)

    def masthead(self, block: Masthead) -> str:
        title = f"<h1><span>{_text(block['title'])}</span> <small>{_text(block['aside'])}</small></h1>\n"
        logo = (
            f'<img src="data:image/png;base64,{escape(block["logo"]["png"])}" alt="">'
            if block["logo"]
            else ""
        )
        who = "".join(
            f'<div class="{key}">{_text(text)}</div>'
            for key, text in (("institution", block["institution"]), ("course", block["course"]))
            if text
        )
        dates = "".join(f"<div>{_text(date)}</div>" for date in block["dates"])
        if not (logo or who or dates):
            return title
        return (
            f'<div class="letterhead">{logo}<div>{who}</div><div class="dates">{dates}</div></div>\n{title}'
        )

    def list_items(self, lines: list[Rich]) -> str:
        return "".join(f"<li>{self.rich(line)}</li>" for line in lines)

    def figure(self, block: Figure) -> str:
        drawn, room = (
            round(_FIGURE_SCALE * mm) for mm in (block["width"], max(block["width"], _NARROWEST_FIGURE_MM))
        )
        lines = [
            f'<figure style="width: {room}mm; --drawn: {drawn}mm">',
            f'<div class="still">{block["svg"]}</div>',
        ]
        if moving := block["moving"]:
            play = _text(_SET_IT_MOVING.say(self.language))
            lines.append(f'<div class="moving">{moving.svg}</div>')
            checked = " checked" if block.get("playing") else ""
            lines.append(f'<label class="play"><input type="checkbox"{checked}> {play}</label>')
        lines.append(f"<figcaption>{self.rich(block['caption'])}</figcaption>\n</figure>\n")
        return "\n".join(lines)

    def table(self, block: TableBlock) -> str:
        lines, titles = [f'<table class="{block["style"]}">'], list(map(_text, block["header"]))
        if titles:
            tags = (
                f'<th style="width: {round(_COLUMN_SCALE * mm)}mm">' if mm > 0 else "<th>"
                for mm in block["widths"]
            )
            header = "".join(f"{tag}{title}</th>" for tag, title in zip(tags, titles, strict=False))
            lines.append(f"<thead><tr>{header}</tr></thead>")
        for row in block["rows"]:
            opening = (
                f'<td colspan="{len(block["widths"])}">' if len(row) == 1 < len(block["widths"]) else "<td>"
            )
            # On a phone, each cell is shown under its column's title.
            cells = (
                f'<td data-title="{titles[n]}">{self.rich(cell)}</td>'
                if titles and opening == "<td>"
                else f"{opening}{self.rich(cell)}</td>"
                for n, cell in enumerate(row)
            )
            lines.append(f"<tr>{''.join(cells)}</tr>")
        return "\n".join([*lines, "</table>\n"])

    def question(self, block: QuestionBlock) -> str:
        form = "choice" if block["options"] else "wide" if block["box"]["wide"] else "beside"
        options = f"<ol>{self.list_items(block['options'])}</ol>" if block["options"] else ""
        # In upright type, 1l would be taken for eleven.
        number = re.sub("[a-z]+", r"<i>\g<0></i>", _text(block["number"]))
        width = round(_COLUMN_SCALE * block["width"])
        notes = f'<div class="notes">{escape(own)}</div>\n' if (own := self.notes.get(block["item"])) else ""
        return (
            f'<div class="question {form}" data-item="{_text(block["item"])}" style="--box: {width}mm">\n'
            f'<b class="number">{number}</b>\n'
            f'<div class="asked">{self.rich(block["text"])}{options}</div>\n'
            f'<div class="reply"><span class="symbol">{self.rich(block["symbol"])}</span>'
            f'{self.span(block["box"])}<span class="unit">{_text(block["unit"])}</span></div>\n'
            f'<small class="points">{_text(block["aside"])}</small>\n'
            f"{notes}</div>\n"
        )
