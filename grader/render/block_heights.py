"""How tall each block of a sheet is, which leaves.typ needs to deal the problems onto leaves.

Measuring every block of every sheet would take Typst several times as long as printing them. So it measures a
stand-in, which is the same for many students and never shorter than the block, and each stand-in only once.
"""

import json
import math
import re
from collections.abc import Callable
from typing import Any, cast

from grader.render.blocks import Figure, Page

Heights = dict[str, float]
"""In points, by the scale of the block's figures."""

# blocks.typ gives a figure's column a width that is a multiple of this, in mm.
_COLUMN_STEP = 4
_FULL_WIDTH = 178
_MOST_KEPT = 5000
_NUMBER = re.compile(r'\["n", "[^"\\]*"\]')
_ALL_ZERO = str.maketrans("123456789", "0" * 9)
_SIZE = re.compile(r'<svg[^>]*? width="([\d.]+)mm" height="([\d.]+)mm"')

_known: dict[tuple[str, str], Heights] = {}


def with_heights(page: Page, measure: Callable[[Page], list[Heights]]) -> Page:
    """The page with `heights` in each block, if it has problems to deal. `measure` gives those of a page's blocks."""
    if not any("continued" in block for block in page["blocks"]):
        return page
    keys = [(page["language"], _stand_in(block)) for block in page["blocks"]]
    heights = {key: found for key in keys if (found := _known.get(key))}
    if new := [key for key in dict.fromkeys(keys) if key not in heights]:
        heights |= zip(new, measure({**page, "blocks": [json.loads(block) for _, block in new]}), strict=True)
        if len(_known) > _MOST_KEPT:
            _known.clear()
        _known.update(heights)
    blocks = [{**block, "heights": heights[key]} for block, key in zip(page["blocks"], keys, strict=True)]
    return cast(Page, {**page, "blocks": blocks})


def figure_height(figure: Figure) -> int:
    """In mm, rounded up and without the caption. It is 0 if the drawing does not say."""
    size = _SIZE.search(figure["svg"])
    return math.ceil(min(figure["width"], _FULL_WIDTH) * float(size[2]) / float(size[1])) if size else 0


def _stand_in(block: Any) -> str:
    """The block as JSON, without what makes no difference to its height. All digits are equally wide."""
    return _NUMBER.sub(lambda number: number[0].translate(_ALL_ZERO), json.dumps(_generic(block)))


def _generic(block: Any) -> Any:
    if block["kind"] == "columns":
        return {**block, "blocks": list(map(_generic, block["blocks"]))}
    if block["kind"] == "question":
        # A question from a pool comes under any number, with its options in any order.
        anywhere = {"item": "", "number": block["number"] and "0a"}
        options = sorted(block["options"], key=json.dumps)
        return {**block, **anywhere, "box": {**block["box"], **anywhere}, "options": options}
    if block["kind"] != "figure":
        return block
    if not (height := figure_height(block)):
        return {**block, "moving": None}
    width = min(_COLUMN_STEP * math.ceil(block["width"] / _COLUMN_STEP), _FULL_WIDTH)
    blank = f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{height}"/>'
    return {**block, "svg": blank, "width": width, "alt": "", "moving": None}
