"""A simulated student with a pen, who writes digits in boxes and sometimes spoils them."""

from dataclasses import dataclass, replace
from itertools import product
from random import Random
from typing import NamedTuple

import numpy as np
from PIL import Image, ImageDraw, ImageFilter

from tools.handwriting import strokes
from tools.handwriting.hands import Hand

SCALE = 12
"""Pixels to a millimetre, on the paper that is written on."""


class Area(NamedTuple):
    """A rectangle, in millimetres from the top left of the paper."""

    left: float
    top: float
    width: float
    height: float

    def at(self, across: float, down: float) -> tuple[float, float]:
        """The point at these fractions of its width and height."""
        return self.left + across * self.width, self.top + down * self.height


@dataclass(frozen=True)
class Style:
    """What stays the same in all that one student writes."""

    darkness: float = 0.8
    """From 0 to 1. A hard pencil is about 0.25."""
    spread: float = 0.0
    """How far the ink spreads beyond a ballpoint's line, in millimetres."""
    grain: float = 0.0
    """The share of the ink that the paper's grain may leave out."""
    size: float = 0.68
    """A digit's height, as a share of its box's."""
    slant: float = 0.0
    stray: float = 0.35
    """How far a digit usually is from the middle of its box, in millimetres."""
    wobble: float = 0.0
    """How much each digit is bent, as a share of its size. Training bends them, to have more shapes."""


def any_style(dice: Random) -> Style:
    """A ballpoint, a pencil or a felt pen, in a large or small and tidy or untidy hand."""
    ballpoint = Style(dice.uniform(0.55, 0.95), dice.choice([0, 0, 0.06]), dice.uniform(0, 0.2))
    pencil = Style(dice.uniform(0.25, 0.55), dice.choice([0, 0.08]), dice.uniform(0.2, 0.5))
    felt = Style(dice.uniform(0.8, 1), dice.uniform(0.1, 0.22))
    (pen,) = dice.choices([ballpoint, pencil, felt], [6, 2, 2])
    return replace(pen, size=dice.uniform(0.5, 0.88), slant=dice.gauss(0, 0.07), stray=dice.uniform(0.2, 0.6))


@dataclass
class Scribe:
    """Writes on `paper`, a grey picture at SCALE pixels to a millimetre."""

    paper: np.ndarray
    hand: Hand
    style: Style
    dice: Random

    def write(self, digit: int, box: Area) -> None:
        self.place(self.dice.choice(self.hand[digit]), box)

    def overwrite(self, old: int, new: int, box: Area) -> None:
        """One digit on top of another, the second often pressed harder."""
        self.write(old, box)
        harder = replace(
            self.style, darkness=min(1, self.style.darkness * 1.25), spread=self.style.spread + 0.07
        )
        replace(self, style=self.dice.choice([self.style, harder])).write(new, box)

    def place(self, glyph: Image.Image, box: Area) -> None:
        """Copy a picture of ink to about the middle of a box."""
        dice, style = self.dice, self.style
        height = box.height * style.size * dice.uniform(0.88, 1.12)
        width = height * glyph.width / glyph.height * dice.uniform(0.85, 1.1)
        if (excess := width / (box.width * dice.uniform(0.8, 1.12))) > 1:
            width, height = width / excess, height / excess**0.5
        size = max(2, round(width * SCALE)), max(2, round(height * SCALE))
        ink = self._bent(glyph.resize(size, Image.Resampling.BILINEAR))
        x, y = (middle + np.clip(dice.gauss(0, style.stray), -1.5, 1.5) for middle in box.at(0.5, 0.5))
        self._stamp(ink, round(x * SCALE - ink.width / 2), round(y * SCALE - ink.height / 2))

    def line(self, *points: tuple[float, float]) -> None:
        """A freehand curve through some points."""
        curve = strokes.smooth(np.array(points)) * SCALE
        corner = curve.min(axis=0).astype(int) - 8
        ink = Image.new("L", tuple((2 * (curve.max(axis=0) - corner + 8)).astype(int).tolist()))
        ImageDraw.Draw(ink).line(
            (2 * (curve - corner)).ravel().tolist(), fill=255, width=self.dice.randint(5, 9)
        )
        self._stamp(ink.reduce(2), *corner)

    def tick(self, box: Area) -> None:
        """A cross or a tick in a small box."""
        shapes = [[(0.1, 0.1), (0.9, 0.9)], [(0.9, 0.1), (0.1, 0.9)]], [[(0.1, 0.5), (0.4, 0.9), (1.1, -0.1)]]
        for points in self.dice.choice(shapes):
            self.line(*(self._near(box, *point, 0.08) for point in points))

    def strike(self, row: Area) -> None:
        """One or two lines along a row, or a wave."""
        if self.dice.random() < 0.2:
            turns = max(4, round(row.width / self.dice.uniform(1.5, 4)))
            self.line(*(self._near(row, n / turns, 0.3 + 0.4 * (n % 2), 0.01) for n in range(turns + 1)))
            return
        for _ in range(self.dice.choice([1, 1, 2])):
            start, end = self.dice.uniform(0.3, 0.7), self.dice.uniform(0.3, 0.7)
            middle = (start + end) / 2 + self.dice.gauss(0, 0.04)
            self.line(row.at(-0.02, start), row.at(0.5, middle), row.at(1.02, end))

    def cross_out(self, box: Area) -> None:
        """Cancel one box with a cross, slashes, a line or a scribble."""
        rising, falling = [(0.05, 0.9), (0.95, 0.1)], [(0.05, 0.1), (0.95, 0.9)]
        level = [(0, 0.5), (1, 0.5)]
        turns = self.dice.randint(5, 16)
        zigzag = [(0.1 + 0.8 * (n % 2), 0.15 + 0.7 * n / turns) for n in range(turns + 1)]
        tangle = [(self.dice.uniform(0.1, 0.9), self.dice.uniform(0.1, 0.9)) for _ in range(2 * turns)]
        ways = [
            [rising, falling],
            [rising, falling],
            [rising],
            [falling],
            [rising, rising],
            [level],
            [level, level],
        ]
        for points in self.dice.choice([*ways, [zigzag], [[(y, x) for x, y in zigzag]], [tangle]]):
            self.line(*(self._near(box, *point, 0.07) for point in points))

    def _near(self, box: Area, across: float, down: float, error: float) -> tuple[float, float]:
        return box.at(self.dice.gauss(across, error), self.dice.gauss(down, error))

    def _bent(self, glyph: Image.Image) -> Image.Image:
        """A glyph with a margin, slanted, turned a little, and bent by moving the nodes of a 3 × 3 grid."""
        dice, wobble = self.dice, self.style.wobble
        margin = 6 + glyph.height // 5
        width, height = glyph.width + 2 * margin, glyph.height + 2 * margin
        xs, ys = (0, width // 2, width), (0, height // 2, height)
        slant, tilt = dice.gauss(self.style.slant, 0.03 + wobble), dice.gauss(0, 0.03 + wobble)
        source = {
            (x, y): (
                x - margin + slant * (y - height / 2) + dice.gauss(0, wobble * glyph.width),
                y - margin + tilt * (x - width / 2) + dice.gauss(0, wobble * glyph.height),
            )
            for x, y in product(xs, ys)
        }
        mesh = [
            ((x0, y0, x1, y1), (*source[x0, y0], *source[x0, y1], *source[x1, y1], *source[x1, y0]))
            for (x0, x1), (y0, y1) in product((xs[:2], xs[1:]), (ys[:2], ys[1:]))
        ]
        return glyph.transform((width, height), Image.Transform.MESH, mesh, Image.Resampling.BILINEAR)

    def _stamp(self, picture: Image.Image, left: int, top: int) -> None:
        """Darken the paper with some ink, as this pen leaves it."""
        style = self.style
        if spread := style.spread * SCALE:
            picture = picture.filter(ImageFilter.GaussianBlur(0.7 * spread))
        ink = np.minimum(np.asarray(picture, np.float32) * ((1 + 1.2 * spread) / 255), 1)
        if style.grain:
            ink *= 1 - style.grain * np.random.default_rng(self.dice.getrandbits(32)).random(
                ink.shape, np.float32
            )
        ink = ink[max(0, -top) :, max(0, -left) :]
        under = self.paper[max(0, top) :, max(0, left) :][: ink.shape[0], : ink.shape[1]]
        under[:] = under * (1 - style.darkness * ink[: under.shape[0], : under.shape[1]])
