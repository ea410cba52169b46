"""A page's HTML with a gap at each answer, so that it is written once however often its form is shown."""

import secrets
from collections.abc import Iterable, Mapping

from markupsafe import Markup

from grader.render.blocks import Page
from grader.render.html import blocks_html


class FormFrame:
    """All of a sheet but its controls."""

    def __init__(self, page: Page, item_ids: Iterable[str]) -> None:
        mark = secrets.token_hex(16)
        whole = str(blocks_html(page, {key: Markup(f"{mark}{key}{mark}") for key in item_ids}))
        self._pieces = whole.split(mark)

    def filled(self, controls: Mapping[str, Markup]) -> Markup:
        """The sheet, with each item's control in its place."""
        return Markup("".join(controls[piece] if n % 2 else piece for n, piece in enumerate(self._pieces)))
