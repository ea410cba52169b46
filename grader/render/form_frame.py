"""A page's HTML with gaps at each answer, so that it is written once however often its form is shown."""

import secrets
from collections.abc import Collection, Mapping

from markupsafe import Markup

from grader.render.blocks import Page
from grader.render.html import blocks_html


class FormFrame:
    """All of a sheet but its controls and the notes under them."""

    def __init__(self, page: Page, item_ids: Collection[str]) -> None:
        mark = secrets.token_hex(16)
        gaps = [{key: Markup(f"{mark}{kind}{key}{mark}") for key in item_ids} for kind in "cn"]
        self._pieces = str(blocks_html(page, *gaps)).split(mark)

    def filled(self, controls: Mapping[str, str], notes: Mapping[str, str]) -> Markup:
        """The sheet, with each item's control and notes in place. Both are HTML."""
        pieces = self._pieces.copy()
        pieces[1::2] = [(controls if gap[0] == "c" else notes)[gap[1:]] for gap in pieces[1::2]]
        return Markup("".join(pieces))
