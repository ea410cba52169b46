"""Labelled crops of simulated digit boxes, as the page finder would cut them from a scan."""

import io
from dataclasses import replace
from random import Random
from typing import NamedTuple

import numpy as np
from PIL import Image, ImageDraw, ImageFilter

from grader.intake.paper.digits.network import CROP_HEIGHT, CROP_WIDTH
from tools.handwriting import strokes
from tools.handwriting.hands import Hand
from tools.handwriting.scribe import SCALE, Area, Scribe, Style, any_style

CROP_SCALE = 8
"""Pixels to a millimetre in a crop."""
ROW = [Area(2 + 7 * n, 2.5, 6, 8.5) for n in range(8)]
_PAPER = (59, 13.5)
NO_DIGIT = -1


class Label(NamedTuple):
    content: str
    digit: int = NO_DIGIT


def printed_row(grey: int = 153, line: int = 2) -> np.ndarray:
    """Paper with the boxes of ROW printed on it."""
    paper = Image.new("L", (round(_PAPER[0] * SCALE), round(_PAPER[1] * SCALE)), 255)
    for box in ROW:
        corners = [n * SCALE - line / 2 for n in box.at(0, 0)] + [
            n * SCALE + line / 2 - 1 for n in box.at(1, 1)
        ]
        ImageDraw.Draw(paper).rectangle(corners, outline=grey, width=line)
    return np.array(paper)


def cut(row: Image.Image, dice: Random, error: float = 1.0) -> np.ndarray:
    """The crops of a row's picture, each misplaced by about `error` pixels."""
    row = row.resize(
        (round(_PAPER[0] * CROP_SCALE), round(_PAPER[1] * CROP_SCALE)), Image.Resampling.BILINEAR
    )
    crops = []
    for box in ROW:
        left, top = (
            round((n - 1) * CROP_SCALE + max(-5, min(5, dice.gauss(0, error)))) for n in box.at(0, 0)
        )
        crops.append(np.asarray(row.crop((left, top, left + CROP_WIDTH, top + CROP_HEIGHT))))
    return np.array(crops)


def any_row(hand: Hand, dice: Random, harsh: bool) -> tuple[np.ndarray, list[Label]]:
    """A row's crops and what each holds. A harsh row, for training, varies more than real ones should."""
    style = _harsh_style(dice) if harsh else any_style(dice)
    border = dice.choice([dice.randint(110, 190)] * 4 + [dice.randint(0, 255)])
    scribe = Scribe(printed_row(border, dice.choice([2, 2, 3, 3, 4])), hand, style, dice)
    labels = [_fill(scribe, box) for box in ROW]
    if dice.random() < 0.05:
        scribe.strike(Area(ROW[0].left, ROW[0].top, 55, ROW[0].height))
        labels = [Label("spoilt", label.digit) for label in labels]
    elif dice.random() < 0.3:
        _litter(scribe)
    return cut(_scanned(scribe.paper, style, dice), dice, dice.uniform(0.5, 2.5 if harsh else 1.5)), labels


def _harsh_style(dice: Random) -> Style:
    style = replace(
        any_style(dice), size=dice.uniform(0.38, 1), slant=dice.gauss(0, 0.14), wobble=dice.uniform(0, 0.08)
    )
    if dice.random() < 0.08:
        style = replace(style, darkness=dice.uniform(0.12, 0.25))
    return replace(style, stray=dice.uniform(0.2, 0.85))


def _fill(scribe: Scribe, box: Area) -> Label:
    dice = scribe.dice
    digit, other = dice.sample(range(10), 2)
    (kind,) = dice.choices(["digit", "empty", "overwritten", "crossed", "other"], [70, 14, 8, 5, 3])
    if kind == "empty":
        return Label("empty")
    if kind == "other":
        _no_single_digit(scribe, box)
        return Label("spoilt")
    if kind == "overwritten":
        scribe.overwrite(other, digit, box)
        return Label("spoilt", digit)
    scribe.write(digit, box)
    if kind == "crossed":
        scribe.cross_out(box)
        return Label("spoilt", digit)
    return Label("digit", digit)


def _no_single_digit(scribe: Scribe, box: Area) -> None:
    """A minus, a comma, a sign, two digits, or a minus and a digit."""
    dice = scribe.dice
    kind = dice.choice(["minus", "comma", "sign", "two digits", "negative"])
    x, y = dice.uniform(0.3, 0.7), dice.uniform(0.35, 0.65)
    halves = box._replace(width=3), box._replace(left=box.left + 3, width=3)
    tidy = replace(scribe, style=replace(scribe.style, stray=0.15))
    if kind == "minus":
        reach = dice.uniform(0.15, 0.4)
        scribe.line(box.at(x - reach, y), box.at(x + reach, dice.gauss(y, 0.03)))
    elif kind == "comma":
        y = dice.choice([0.15, 0.68, 0.75])
        scribe.line(box.at(x, y), box.at(x - 0.02, y + 0.08), box.at(x - 0.12, y + 0.17))
    elif kind == "sign":
        scribe.place(strokes.drawn(dice.choice(strokes.SIGNS), dice), box)
    elif kind == "two digits":
        for half in halves:
            tidy.write(dice.randrange(10), half)
    else:
        scribe.line(box.at(0.08, y), box.at(0.36, dice.gauss(y, 0.02)))
        tidy.write(dice.randrange(10), halves[1]._replace(left=box.left + 2.7))


def _litter(scribe: Scribe) -> None:
    """What changes no box: specks of dust, a printed decimal mark, and ink from the rows above and below."""
    dice = scribe.dice
    for _ in range(dice.randint(0, 12)):
        y, x = (dice.randrange(n) for n in scribe.paper.shape)
        scribe.paper[y : y + dice.randint(1, 4), x : x + dice.randint(1, 4)] = dice.randint(0, 200)
    x, y = (round(n * SCALE) for n in dice.choice(ROW).at(dice.choice([-0.2, 1.08]), 0.88))
    scribe.paper[y : y + dice.randint(8, 20), x : x + 8] = 0
    box = dice.choice(ROW)
    tidy = replace(scribe, style=replace(scribe.style, stray=0.3, size=0.8))
    tidy.write(dice.randrange(10), box._replace(top=box.top + dice.choice([-1, 1]) * dice.uniform(7.5, 9.5)))


def _scanned(paper: np.ndarray, style: Style, dice: Random) -> Image.Image:
    """A row after a scanner or a camera, with the light flattened again."""
    faint = style.darkness < 0.3
    image = Image.fromarray(paper).rotate(dice.gauss(0, 0.15), Image.Resampling.NEAREST, fillcolor=255)
    scale = dice.uniform(4.5, 10) / SCALE
    image = image.resize((round(image.width * scale), round(image.height * scale)), Image.Resampling.BILINEAR)
    image = image.filter(ImageFilter.GaussianBlur(dice.uniform(0, 0.12 if faint else 0.2) * scale * SCALE))
    grey = np.asarray(image, np.float32) / 255
    noise = np.random.default_rng(dice.getrandbits(32)).standard_normal(grey.shape, np.float32)
    grey = grey ** dice.uniform(0.8, 1.5) * dice.uniform(0.93, 1.02) + noise * dice.uniform(
        0, 0.02 if faint else 0.05
    )
    if style.darkness > 0.7 and dice.random() < 0.12:
        grey = grey > dice.uniform(0.72, 0.8)
    packed = io.BytesIO()
    Image.fromarray(np.clip(255.0 * grey, 0, 255).astype(np.uint8)).save(
        packed, "JPEG", quality=dice.randint(40, 95)
    )
    return Image.open(packed)
