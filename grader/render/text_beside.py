"""On paper, a statement goes beside its figure, above the data, where that makes the problem shorter."""

import math
from collections.abc import Sequence

from grader.render.block_heights import figure_height
from grader.render.blocks import Block, Columns, Page, side_by_side
from grader.render.plain import plain_text

# Rough sizes in mm. They only choose between layouts, each of which is then measured.
_WIDTH, _GUTTER, _NARROWEST_FIGURE, _NARROWEST_TEXT, _NARROWEST_DATA = 178, 5, 60, 58, 85
_LINE, _CHARACTER, _DATA_ROW, _CAPTION = 4.3, 1.55, 4.4, 8


def with_text_beside(page: Page) -> Page:
    """The page, with the last paragraphs of each problem's statement moved into the block of its figure and data."""
    blocks: list[Block] = []
    kinds = [block["kind"] for block in page["blocks"]]
    for block, following in zip(page["blocks"], [*kinds[1:], ""], strict=False):
        has_no_data = block["kind"] == "figure" and following in ("paragraph", "question")
        columns = side_by_side([block]) if has_no_data else block
        if columns["kind"] == "columns" and (count := _paragraphs_to_move(blocks, columns)):
            block = {**columns, "text": blocks[-count:]}
            del blocks[-count:]
        blocks.append(block)
    return {**page, "blocks": blocks}


def _paragraphs_to_move(before: Sequence[Block], columns: Columns) -> int:
    figure, data = columns["blocks"][0], columns["blocks"][-1]
    if figure["kind"] != "figure" or (data is not figure and data["kind"] != "table"):
        return 0
    room = _WIDTH - _GUTTER - max(figure["width"], _NARROWEST_FIGURE)
    if room < (_NARROWEST_TEXT if data is figure else _NARROWEST_DATA):
        return 0
    column = _DATA_ROW * (len(data["rows"]) + 1) if data["kind"] == "table" else 0.0
    tall, saved = figure_height(figure) + _CAPTION, 0.0
    heights = [max(tall, column)]
    for block in reversed(before):
        if block["kind"] != "paragraph" or not block["sticky"]:
            break
        length = _CHARACTER * len(plain_text(block["text"]))
        column += _LINE * (math.ceil(length / room) + 0.3)
        saved += _LINE * (math.ceil(length / _WIDTH) + 0.3)
        heights.append(max(tall, column) - saved)
    return heights.index(min(heights))
