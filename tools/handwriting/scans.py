"""What a scanner or a phone makes of a page: a grey picture at SCALE pixels to a millimetre."""

from collections.abc import Callable
from itertools import product
from random import Random

import numpy as np
from PIL import Image, ImageFilter

from tools.handwriting.scribe import SCALE

Warp = Callable[[np.ndarray, np.ndarray], tuple[np.ndarray, np.ndarray]]
"""From a place in the picture to the place on the page that it shows, both in millimetres from the middle."""

_CELLS = 24


def scan(page: Image.Image, dice: Random) -> Image.Image:
    """A scan at 150 to 300 dpi, skewed by up to 3°, shifted by up to 3 mm, blurred and noisy."""
    angle, right, down = (dice.uniform(-3, 3) for _ in range(3))
    scale = dice.choice([150, 200, 200, 300]) / 25.4
    picture = _warped(page, lambda x, y: _turned(x + right, y + down, angle), scale, 1, 245)
    return _sensed(picture, dice.uniform(0.9, 1), dice.uniform(0.03, 0.14) * scale, dice)


def photograph(page: Image.Image, dice: Random) -> Image.Image:
    """A photo of a page that lies on a desk, bowed by up to 4 mm, turned by up to 6°, in perspective and unevenly lit."""
    angle = dice.uniform(-6, 6)
    lean_x, lean_y = dice.uniform(-3e-4, 3e-4), dice.uniform(-4e-4, 4e-4)
    bow_x, bow_y = dice.uniform(-3, 3), dice.choice([-1, 1]) * dice.uniform(1.5, 4)
    curl = dice.uniform(-1, 1)

    def warp(x: np.ndarray, y: np.ndarray) -> tuple[np.ndarray, np.ndarray]:
        depth = 1 + lean_x * x + lean_y * y
        x, y = _turned(x / depth, y / depth, angle)
        arch = np.cos(np.pi * x / 210)
        return x + bow_x * np.cos(np.pi * y / 297), y + bow_y * arch * (1 + curl * y / 297) + curl * np.sin(
            y / 47
        )

    scale = dice.uniform(6.5, 9)
    picture = _warped(page, warp, scale, 1.22, dice.randint(50, 150))
    lamps = np.array([[dice.uniform(0.6, 0.95) for _ in range(3)] for _ in range(4)], np.float32)
    light = np.asarray(Image.fromarray(lamps).resize(picture.size, Image.Resampling.BILINEAR))
    return _sensed(picture, light, dice.uniform(0.06, 0.16) * scale, dice)


def _turned(x: np.ndarray, y: np.ndarray, degrees: float) -> tuple[np.ndarray, np.ndarray]:
    cos, sin = np.cos(np.radians(degrees)), np.sin(np.radians(degrees))
    return cos * x - sin * y, sin * x + cos * y


def _warped(page: Image.Image, warp: Warp, scale: float, field: float, background: int) -> Image.Image:
    """A picture at `scale` pixels to a millimetre, which takes in `field` times the page's width and height."""
    page = page.resize(
        (round(page.width * scale / SCALE), round(page.height * scale / SCALE)), Image.Resampling.BOX
    )
    width, height = round(page.width * field), round(page.height * field)
    xs, ys = (np.linspace(0, side, _CELLS + 1).round().astype(int) for side in (width, height))
    seen = warp(*np.meshgrid((xs - width / 2) / scale, (ys - height / 2) / scale, indexing="ij"))
    source = np.stack(seen, axis=-1) * scale + np.array(page.size) / 2
    mesh = [
        (
            (xs[i], ys[j], xs[i + 1], ys[j + 1]),
            source[[i, i, i + 1, i + 1], [j, j + 1, j + 1, j]].ravel().tolist(),
        )
        for i, j in product(range(_CELLS), repeat=2)
    ]
    return page.transform(
        (width, height), Image.Transform.MESH, mesh, Image.Resampling.BILINEAR, fillcolor=background
    )


def _sensed(picture: Image.Image, light: float | np.ndarray, blur: float, dice: Random) -> Image.Image:
    grey = np.asarray(picture.filter(ImageFilter.GaussianBlur(blur)), np.float32) * light
    grey += dice.uniform(1, 8) * np.random.default_rng(dice.getrandbits(32)).standard_normal(
        grey.shape, np.float32
    )
    return Image.fromarray(grey.clip(0, 255).astype(np.uint8))
