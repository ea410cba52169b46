"""How tall each block of a sheet is, which leaves.py needs to deal the problems onto leaves.

Measuring every block of every sheet would take Typst several times as long as printing them. So it measures a
stand-in, which is the same for many students and never shorter than the block, and each stand-in only once.
"""

import json
import math
import re
from collections.abc import Callable
from typing import Any

from grader.render.blocks import Figure, Page, Rich
from grader.render.plain import plain_text

Heights = dict[float, float]
"""In mm, by the scale of the block's figures."""
SCALES = (1, 0.94, 0.88, 0.82)

# blocks.typ gives a figure's column a width that is a multiple of this, in mm.
_COLUMN_STEP = 4
_HEIGHT_STEP = 3
_FULL_WIDTH = 178
_ONE_LINE = 50  # characters, however wide they are
_MOST_KEPT = 5000
_NUMBER = re.compile(r'\["n", "[^"\\]*"\]')
_SIGNED = re.compile(r'\["row", \["o", "\\u2212"\], \["n", "([\d.,]+)"\]\]|\["n", "([\d.,]+)"\]')
_ALL_ZERO = str.maketrans("123456789", "0" * 9)
_SIZE = re.compile(r'<svg[^>]*? width="([\d.]+)mm" height="([\d.]+)mm"')

_known: dict[tuple[str, str], Heights] = {}


def block_heights(page: Page, measure: Callable[[Page], list[list[float]]]) -> list[Heights]:
    """The heights of each block. `measure` gives those of a page's blocks, at one scale or at all the `SCALES`."""
    keys = [(page["language"], _stand_in(block)) for block in page["blocks"]]
    heights = {key: found for key in keys if (found := _known.get(key))}
    if new := [key for key in dict.fromkeys(keys) if key not in heights]:
        measured = measure({**page, "blocks": [json.loads(block) for _, block in new]})
        heights |= {key: dict(zip(SCALES, own, strict=False)) for key, own in zip(new, measured, strict=True)}
        if len(_known) > _MOST_KEPT:
            _known.clear()
        _known.update(heights)
    return [heights[key] for key in keys]


def figure_height(figure: Figure) -> int:
    """In mm, rounded up and without the caption. It is 0 if the drawing does not say."""
    size = _SIZE.search(figure["svg"])
    return math.ceil(min(figure["width"], _FULL_WIDTH) * float(size[2]) / float(size[1])) if size else 0


def _stand_in(block: Any) -> str:
    """The block as JSON, without what makes no difference to its height. All digits are equally wide."""
    return _NUMBER.sub(lambda number: number[0].translate(_ALL_ZERO), json.dumps(_generic(block)))


def _is_a_short_line(spans: Rich) -> bool:
    """Such as the student's name and id."""
    is_tall = any(isinstance(span, list) or (isinstance(span, dict) and "svg" in span) for span in spans)
    return not is_tall and len(plain_text(spans)) <= _ONE_LINE


def _widened(span: Any) -> Any:
    """A datum such as `x = −8 dm`, with a number that is at least as wide as its own."""
    if not isinstance(span, list) or span[2:3] != [["o", "="]]:
        return span
    value = _SIGNED.sub(
        lambda found: json.dumps(["n", "−" + "0" * max(4, len(found[1] or found[2]))]), json.dumps(span[3])
    )
    return [*span[:3], json.loads(value)]


def _generic(block: Any) -> Any:
    if block["kind"] == "columns":
        return {**block, "blocks": list(map(_generic, block["blocks"]))}
    if block["kind"] == "table":
        return {**block, "rows": [[*row[:-1], list(map(_widened, row[-1]))] for row in block["rows"]]}
    if block["kind"] == "paragraph" and _is_a_short_line(block["text"]):
        return {**block, "text": ["A"]}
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
    tall = _HEIGHT_STEP * math.ceil(height / _HEIGHT_STEP)
    blank = f'<svg xmlns="http://www.w3.org/2000/svg" width="{width}" height="{tall}"/>'
    return {**block, "svg": blank, "width": width, "alt": "", "moving": None}
