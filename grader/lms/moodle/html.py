"""Blocks as HTML that stands inside a Moodle page: no style sheet, TeX for formulas and PNG for figures."""

import html
from collections.abc import Iterable, Mapping
from functools import lru_cache

from grader.lms.moodle.cloze import Html
from grader.lms.moodle.tex import to_tex
from grader.render.blocks import Block, Figure, InlinePicture, QuestionBlock, Rich, Span, TableBlock
from grader.render.pdf import converted

_PPI = 170
_PIXELS_PER_MM = 4.4
# A brace could start a cloze field, and a backslash or a dollar sign a formula.
_LITERAL = str.maketrans({"{": "&#123;", "}": "&#125;", "\\": "<span>\\</span>", "$": "<span>$</span>"})
_STYLES = {
    "strong": "<strong>{}</strong>",
    "code": "<code>{}</code>",
    "line": "<br>{}",
    "note": "<br><small>{}</small>",
    "aside": "<small>{}</small>",
}
_CELLS = {"grid": "border:1px solid #999;padding:4px 8px", "data": "padding:2px 8px"}


def moodle_html(blocks: Iterable[Block], fields: Mapping[str, str]) -> Html:
    """`fields` holds, by item, what goes where a printed sheet leaves room for the answer."""
    writer = _Writer(fields)
    return Html("\n".join(map(writer.block, blocks)), writer.images)


class _Writer:
    def __init__(self, fields: Mapping[str, str]) -> None:
        self.fields = fields
        self.images: dict[str, bytes] = {}

    def rich(self, spans: Rich) -> str:
        return "".join(map(self.span, spans))

    def span(self, span: Span) -> str:
        if isinstance(span, str):
            return html.escape(span, quote=False).translate(_LITERAL)
        if isinstance(span, list):
            return _formula(to_tex(span))
        if span["style"] == "answer":
            return self.fields[span["item"]]
        if span["style"] == "picture":
            return f"<br>{self.image(span)}<br>"
        return _STYLES.get(span["style"], "{}").format(self.rich(span["spans"]))

    def block(self, block: Block) -> str:
        match block["kind"]:
            case "masthead":
                return f"<h3>{self.span(block['title'])}</h3>"
            case "heading":
                return f"<h4>{self.rich(block['text'])}</h4>"
            case "notice":
                return f"<ul>{''.join(f'<li>{self.rich(line)}</li>' for line in block['lines'])}</ul>"
            case "equation":
                # The empty group keeps the space before a leading equals sign.
                pieces = (_formula(r"\displaystyle {}" + to_tex(piece)) for piece in block["pieces"])
                return f'<p style="margin-left:1.5em">{" ".join(pieces)}</p>'
            case "figure":
                return self.figure(block)
            case "columns":
                style = "display:inline-block;vertical-align:middle;max-width:100%;margin-right:1.5em"
                inner = (f'<div style="{style}">{self.block(column)}</div>' for column in block["blocks"])
                return f"<div>{''.join(inner)}</div>"
            case "table":
                return self.table(block)
            case "question":
                return self.question(block)
        return f"<p>{self.rich(block['text'])}</p>"

    def question(self, block: QuestionBlock) -> str:
        item, options = block["item"], "".join(f"<li>{self.rich(option)}</li>" for option in block["options"])
        text = (
            f"<strong>{block['number']}</strong> {self.rich(block['text'])} <small>({block['aside']})</small>"
        )
        listed = f'<ol style="list-style-type:lower-alpha">{options}</ol>' if options else ""
        cells = (self.rich(block["symbol"]), self.fields[item], self.span(block["unit"]))
        reply = "".join(f'<td style="padding:2px 4px">{cell}</td>' for cell in cells if cell)
        table = f"<table><tr>{reply}</tr></table>"
        return f'<p>{text}</p>{listed}<div style="overflow-x:auto;margin:0 0 1em 1.5em">{table}</div>'

    def figure(self, block: Figure) -> str:
        return f"<p>{self.image(block)}<br><small>{self.rich(block['caption'])}</small></p>"

    def image(self, block: Figure | InlinePicture) -> str:
        name = f"figure{len(self.images) + 1}.png"
        self.images[name] = _png(block["svg"])
        alt, width = html.escape(block["alt"]).replace("{", "&#123;"), round(_PIXELS_PER_MM * block["width"])
        return f'<img src="@@PLUGINFILE@@/{name}" alt="{alt}" width="{width}" style="max-width:100%;height:auto">'

    def table(self, block: TableBlock) -> str:
        style = _CELLS.get(block["style"], _CELLS["grid"])

        def row(tag: str, cells: Iterable[Rich]) -> str:
            texts = list(map(self.rich, cells))
            across = f' colspan="{len(block["widths"])}"' if len(texts) == 1 < len(block["widths"]) else ""
            return (
                "<tr>" + "".join(f'<{tag}{across} style="{style}">{text}</{tag}>' for text in texts) + "</tr>"
            )

        rows = [row("th", ([title] for title in block["header"]))] if block["header"] else []
        rows += [row("td", cells) for cells in block["rows"]]
        table = f'<table style="border-collapse:collapse">{"".join(rows)}</table>'
        return f'<div style="overflow-x:auto;margin-bottom:1em">{table}</div>'


def _formula(tex: str) -> str:
    return rf"\({html.escape(tex, quote=False)}\)"


@lru_cache(maxsize=32)
def _png(svg: str) -> bytes:
    return converted(svg, "png", _PPI)
