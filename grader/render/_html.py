"""Self-contained HTML: inline style, SVG and MathML, and no script."""

from functools import cache

from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from grader.render._blocks import Page
from grader.render._math import Math, to_mathml


@cache
def templates() -> Environment:
    environment = Environment(
        loader=PackageLoader("grader.render"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        auto_reload=False,
    )
    environment.filters["mathml"] = _mathml
    return environment


def to_html(page: Page) -> bytes:
    return templates().get_template("page.html").render(page=page).encode("utf-8", "replace")


def _mathml(math: Math, display: bool = False) -> Markup:
    style = ' displaystyle="true"' if display else ""
    return Markup(f"<math{style}>{to_mathml(math)}</math>")
