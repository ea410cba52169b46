"""Digits and signs drawn from strokes of our own, so that tests need nobody's handwriting.

A shape is a list of strokes, split by `|`. A stroke is a smooth curve through points `x,y`, on a grid that is 10 high.
"""

from random import Random

import numpy as np
from PIL import Image, ImageDraw

DIGITS = {
    0: [
        "3,0 .6,2 0,6 1.5,9.6 4,9.6 5.8,6 5.4,2 3,0 2,.6",
        "2.6,.3 .4,3 .4,8 3,10 5.6,7.5 5.6,2.5 3.8,0 1.5,1.2",
    ],
    1: [
        "1,0 .9,5 .8,10",
        "0,3.5 1.8,2 3,0 | 3,0 3,5 2.9,10",
        "0,7 2.4,3.6 4.2,0 | 4.2,0 4.4,5 4.6,10",
        "0,5 2.4,2.6 4.4,0 | 4.4,0 3.9,5 3.5,10",
        ".5,2.6 2,1.4 3,0 | 3,0 3,10 | .3,10 5.7,9.9",
        "0,4.4 2,2.3 3.6,0 | 3.6,0 3.2,9.8 | .2,10 6,9.7",
    ],
    2: [
        ".4,2.2 2,.2 4.5,.5 5.2,3 3,6.8 0,10 | 0,10 3,9.7 6.2,9.9",
        ".6,2 3,0 5,2 4,6.5 1.6,9.8 0,9 1,7.6 3.5,8.8 6.4,10",
        ".5,.8 3,0 5,.8 3,5.4 .4,9.4 2,9.9 6.2,9.5",
    ],
    3: [
        ".5,1.2 2.8,0 5,1.4 4.4,3.6 2.2,4.7 | 2.2,4.7 4.8,5.4 5.6,7.8 3.2,10 0,8.8",
        ".4,.2 5.2,0 | 5.2,0 2,4.2 | 2,4.2 4.8,4.8 5.5,7.6 3,10 0,9",
    ],
    4: [
        "1.6,0 .9,3.4 0,6.2 | 0,6.2 6.2,6 | 4.5,2.5 4.3,10",
        "4.4,0 0,6.8 | 0,6.8 6.4,6.7 | 4.4,0 4.4,10",
        ".5,0 .2,4 1.5,5.2 5,4.6 | 5.2,0 4.9,5 4.7,10",
        "3.4,0 0,6.6 | 0,6.6 6.2,6.5 | 4.2,4.2 3.9,10",
    ],
    5: [
        "1.2,.2 .7,4.5 | .7,4.5 3.2,3.8 5.4,5.8 4.9,8.8 2.4,10 0,8.9 | 1.2,.2 5.8,0",
        "6,0 1.6,.5 | 1.6,.5 1.1,3.6 4,4.8 5,7.6 3,9.9 0,9.3",
    ],
    6: [
        "4.6,0 1.8,2 .2,6 1.2,9.5 4,9.7 5.5,7.3 3.8,5.1 1.6,5.8 .4,7.4",
        "3.4,0 1,3.6 .3,8 2.6,10 5.3,8.2 4.6,5.6 2.5,6.8 2,9.6",
    ],
    7: [
        "0,.3 5.8,0 | 5.8,0 3.6,5 2,10",
        "0,.3 5.4,0 | 5.4,0 3.8,5 2.4,10 | 1.2,5.3 6.3,5",
        "0,.6 2.4,.3 4.8,0 | 4.8,0 4.2,5 3.6,10 | 1.4,5.6 6.6,5.1",
        "0,2 .2,.2 | .2,.2 5.4,0 | 5.4,0 2.6,10 | 1.6,5.2 6.2,5.1",
    ],
    8: [
        "4.8,1.2 2.8,0 .7,1.6 1.8,4 4.6,6.2 5.2,8.6 2.8,10 .3,8.5 1.4,5.9 4,3.6 4.9,1.2",
        "2.8,0 .8,2 2.8,4.4 4.8,2 2.8,0 | 2.8,4.4 .2,7 1.4,9.7 4.2,9.7 5.4,7 2.8,4.4",
    ],
    9: [
        "5,1 2.8,0 .3,2 1.2,4.6 3.8,4.2 5.1,1 | 5.1,1 4.8,5.5 4.3,10",
        "5,1 2.8,0 .3,2 1.2,4.6 3.8,4.3 5.2,1.2 | 5.2,1.2 5.3,6.5 3.6,9.8 .4,9",
        "5.2,2 3.4,0 .6,1.2 .8,4 3.4,4.6 5.3,2.4 | 5.3,2.4 4,6.6 1.8,10",
    ],
}
SIGNS = [
    "0,0 6,10 | 6,0 0,10",
    "0,5 8,5 | 4,1 4,9",
    "0,3.5 7,3.4 | 0,6.5 7,6.6",
    ".3,2 2.6,0 5,1.8 2.8,5 2.6,7.4 | 2.6,9.6 2.7,10",
    "5.5,0 0,0 | 0,0 0,10 | 0,10 5.5,10 | 0,5 4.5,5",
    "0,10 0,0 | 0,0 6,10 | 6,10 6,0",
    "0,5.5 2.4,10 | 2.4,10 7.5,0",
]
"""Things that are no digit: a cross, plus, equals, a question mark, E, N and a tick."""

_UNIT = 14
"""Pixels to a step of the grid, before the drawing is halved to smooth it."""


def drawn(shape: str, dice: Random, shake: float = 0.3) -> Image.Image:
    """A shape as white ink on black, with each point moved by about `shake` steps of the grid."""
    image = Image.new("L", (12 * _UNIT, 14 * _UNIT))
    moved: dict[str, np.ndarray] = {}
    width = dice.randint(6, 9)
    for stroke in shape.split("|"):
        for point in stroke.split():
            # Strokes that share a point still meet there.
            moved.setdefault(point, np.array([dice.gauss(float(n) + 2, shake) for n in point.split(",")]))
        curve = smooth(np.array([moved[point] for point in stroke.split()])) * _UNIT
        ImageDraw.Draw(image).line(curve.ravel().tolist(), fill=255, width=width, joint="curve")
    return image.crop(image.getbbox()).reduce(2)


def smooth(points: np.ndarray) -> np.ndarray:
    """A Catmull-Rom curve through some points."""
    ends = np.vstack([points[0], points, points[-1]])
    a, b, c, d = (ends[n : n + len(points) - 1, None] for n in range(4))
    t = np.linspace(0, 1, 5, endpoint=False)[:, None]
    curve = b + (t * (c - a) + t**2 * (2 * a - 5 * b + 4 * c - d) + t**3 * (3 * b - a - 3 * c + d)) / 2
    return np.vstack([curve.reshape(-1, 2), points[-1]])
