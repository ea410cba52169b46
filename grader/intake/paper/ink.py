"""Ink on a straightened page that is no digit: ticks, writing in a free box, and anything outside the boxes."""

from collections.abc import Iterable
from typing import Literal

import numpy as np
from numpy.typing import NDArray
from PIL import Image, ImageFilter

from grader.course.paper.layout import Rect
from grader.intake.paper.straighten import PIXELS_PER_MM, FlatPage

Tick = Literal["empty", "ticked", "blotted", "unclear"]

# How much darker than the paper a faint pencil is, out of 255.
_FAINTEST = 18
# In mm²: more than a speck of dust, and less than a minus sign.
_LEAST_WRITING = 0.9
# In mm² of solid black.
_LEAST_DIFFERENCE = 0.55
# Shares of the inside of a tick's box.
_MOST_WHEN_EMPTY, _LEAST_WHEN_TICKED, _MOST_WHEN_TICKED = 0.025, 0.12, 0.85
# The share of a side of a box that shows in a scan which keeps light greys.
_LEAST_BORDER = 0.6


class Ink:
    """Which pixels of a page are darker than its paper and its noise."""

    def __init__(self, page: FlatPage) -> None:
        smooth = 255 - np.asarray(Image.fromarray(page.pixels).filter(ImageFilter.BoxBlur(1)))
        low, paper = np.percentile(smooth[::7, ::7], [16, 50])
        self._darkness = FlatPage(smooth, [])
        self._threshold = paper + max(_FAINTEST, 5 * (paper - low))

    def tick(self, box: Rect) -> Tick:
        """What is in a small box. One that is filled in may be a tick, or one that was taken back."""
        inside = self._darkness.crop(box.grown(-0.65))
        inked = inside > self._threshold
        if _without_border(inked).mean() <= _MOST_WHEN_EMPTY:
            return "empty"
        if _without_border(inked).mean() < _LEAST_WHEN_TICKED or not inked[4:-4, 4:-4].any():
            return "unclear"
        return "blotted" if (inside > 0.55 * inside.max()).mean() > _MOST_WHEN_TICKED else "ticked"

    def shows_border(self, box: Rect) -> bool:
        """Whether a box's grey border came through. A scan that loses it, as in black and white, loses pencil too."""
        inked = self._darkness.crop(box.grown(0.5)) > self._threshold
        top, left = inked[:PIXELS_PER_MM].any(axis=0), inked[:, :PIXELS_PER_MM].any(axis=1)
        return bool(min(top.mean(), left.mean()) > _LEAST_BORDER)

    def differ(self, first: Rect, second: Rect) -> bool:
        """Whether something is written on just one of two parts that were printed alike."""
        amounts = [self._darkness.crop(part).sum() / 255 / PIXELS_PER_MM**2 for part in (first, second)]
        return bool(abs(float(amounts[0]) - float(amounts[1])) > _LEAST_DIFFERENCE)

    def has_writing(self, area: Rect, apart_from: Iterable[Rect] = ()) -> bool:
        """Whether anything is written in an area, outside some parts of it."""
        inked = self._darkness.crop(area) > self._threshold
        for part in apart_from:
            edges = part.x - area.x, part.y - area.y, part.right - area.x, part.bottom - area.y
            left, top, right, bottom = (max(0, round(PIXELS_PER_MM * edge)) for edge in edges)
            inked[top:bottom, left:right] = False
        return bool(inked.sum() >= _LEAST_WRITING * PIXELS_PER_MM**2)


def _without_border(inked: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """The inside of a box, less any whole line along its edge: that is its border, a little out of place."""
    edge = np.isin(np.arange(len(inked)), (0, 1, len(inked) - 2, len(inked) - 1))
    rows, columns = (edge & (inked.mean(axis=axis) > 0.7) for axis in (1, 0))
    return np.asarray(inked[~rows][:, ~columns], dtype=bool)
