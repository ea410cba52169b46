"""Reads boxes that should each hold one handwritten digit or nothing, and says which readings can be trusted."""

from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from grader.intake.paper.digits import network
from grader.intake.paper.digits.network import CROP_HEIGHT, CROP_WIDTH, Floats

# The thresholds are chosen on the validation writers, from the table that `tools.train_digits` prints.
SURE_DIGIT = 0.5
"""It can be low because the key is a second check: a number is taken unseen only if it also earns full marks."""
SURE_EMPTY = 0.98
FAINTEST_INK = 0.06
"""A box with a stroke as dark as this is never surely empty, whatever the network says."""

_PLAIN = 0.95
"""A box that is less certain than this is looked at again, moved by each of these numbers of pixels."""
_SHIFTS = ((2, 2), (-2, -2), (2, -2), (-2, 2))
_INSET = 15
"""Pixels from a crop's edge to where its printed border cannot reach."""
_STROKE_PIXELS = 36
"""More than a speck of dust covers, and fewer than the smallest digit."""


@dataclass(frozen=True)
class BoxReading:
    """What one box seems to hold."""

    content: Literal["digit", "empty", "spoilt"]
    """A spoilt box is struck out, overwritten or blotted, or holds something other than one digit."""
    digit: int
    """The likeliest digit, whatever the content."""
    confidence: float
    """The probability that the content is right, and also the digit if the content is one."""
    ink: float
    """The darkness of the strongest stroke inside the box, from 0 to 1."""

    @property
    def sure(self) -> bool:
        """Whether the reading can be used without being shown to a person."""
        if self.content == "empty":
            return self.confidence >= SURE_EMPTY and self.ink < FAINTEST_INK
        return self.content == "digit" and self.confidence >= SURE_DIGIT


def read_boxes(crops: NDArray[np.uint8], weights: network.Weights | None = None) -> list[BoxReading]:
    """Read grey crops of shape (boxes, CROP_HEIGHT, CROP_WIDTH), in which paper is nearly white."""
    if not len(crops):
        return []
    assert crops.shape[1:] == (CROP_HEIGHT, CROP_WIDTH)
    dark = network.darkness(crops)
    contents, digits = map(network.probabilities, _scores(dark, weights or network.shipped_weights()))
    # A box in which no paper shows is blotted or in shadow, and unlike any that the network was trained on.
    contents[dark[:, _INSET:-_INSET, _INSET:-_INSET].min(axis=(1, 2)) > FAINTEST_INK] = (0, 0, 1)
    return [_reading(*box) for box in zip(contents, digits, _ink(dark).tolist(), strict=True)]


def _scores(dark: Floats, weights: network.Weights) -> tuple[Floats, Floats]:
    """The network's logits. Those of a doubtful box are the mean of several looks, which is wrong less often."""
    contents, digits = network.scores(dark, weights)
    chances = network.probabilities(contents)
    chances[:, 0] *= network.probabilities(digits).max(axis=1)
    doubtful = chances.max(axis=1) < _PLAIN
    if doubtful.any():
        looks = [network.scores(np.roll(dark[doubtful], shift, axis=(1, 2)), weights) for shift in _SHIFTS]
        for logits, others in zip((contents, digits), zip(*looks, strict=True), strict=True):
            logits[doubtful] = np.mean([logits[doubtful], *others], axis=0)
    return contents, digits


def _reading(contents: Floats, digits: Floats, ink: float) -> BoxReading:
    written, empty, spoilt = contents.tolist()
    digit = int(digits.argmax())
    if empty > max(written, spoilt):
        return BoxReading("empty", digit, empty, ink)
    if spoilt > written:
        return BoxReading("spoilt", digit, spoilt, ink)
    return BoxReading("digit", digit, written * float(digits[digit]), ink)


def _ink(dark: Floats) -> Floats:
    """The darkness that a stroke's worth of pixels reaches inside each box, after smoothing the noise away."""
    inside = dark[:, _INSET:-_INSET, _INSET:-_INSET]
    rows = inside[:, :-2] + inside[:, 1:-1] + inside[:, 2:]
    smooth = (rows[..., :-2] + rows[..., 1:-1] + rows[..., 2:]).reshape(len(dark), -1) / 9
    darkest: Floats = np.partition(smooth, -_STROKE_PIXELS)[:, -_STROKE_PIXELS]
    return darkest.clip(0, 1)
