"""Self-contained HTML: inline style, SVG and MathML, and no script."""

from collections.abc import Mapping
from functools import cache
from typing import Any

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from grader.messages.message import Message
from grader.render.blocks import Page, Rich
from grader.render.math import Math
from grader.render.mathml import to_mathml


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
    environment.filters["mathml"] = _mathml
    environment.globals["set_it_moving"] = Message("set-it-moving", "Set it moving")
    return environment


def to_html(page: Page) -> bytes:
    """The page as a whole HTML file."""
    return (
        templates()
        .get_template("page.html")
        .render(page=page, body=blocks_html(page))
        .encode("utf-8", "replace")
    )


def blocks_html(page: Page, controls: Mapping[str, Markup] | None = None) -> Markup:
    """The blocks as HTML. `controls` holds, by item, what goes where a printed sheet leaves room for the answer."""
    return Markup(
        "".join(_macros().show(block, page["language"], controls or {}) for block in page["blocks"])
    )


def rich_html(spans: Rich) -> Markup:
    """The spans as HTML."""
    return Markup(_macros().rich(spans, {}))


def style_sheet() -> Markup:
    """The CSS that the blocks need."""
    return Markup(templates().get_template("page.css").render())


def _macros() -> Any:
    return templates().get_template("blocks.html").module


def _mathml(math: Math, display: bool = False) -> Markup:
    style = ' displaystyle="true"' if display else ""
    return Markup(f"<math{style}>{to_mathml(math)}</math>")
