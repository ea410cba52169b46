"""Hands: one writer's pictures of each digit, from public data or from strokes."""

import gzip
from collections.abc import Iterable
from pathlib import Path
from random import Random

import numpy as np
from PIL import Image, ImageFilter

from tools.handwriting import strokes

Hand = dict[int, list[Image.Image]]
"""For each digit, its pictures: white ink on black, cut to the ink."""

TRAINING = (1, 2, 5, 6, 7, 10, 11, 13, 16)
VALIDATION = (4, 9, 14)
"""The writers on whom confidence is calibrated and thresholds are chosen."""
BENCHMARK = (3, 8, 12, 15)
"""The writers on whom nothing is trained or tuned."""
RESERVED = range(17, 22)
"""The writers who are kept for acceptance. Nothing here opens their files."""


def writers(folder: Path, numbers: Iterable[int]) -> list[Hand]:
    """Some hands of the Numbers collection, whose folders are like `0001_CH4M/7/*.png`."""
    numbers = list(numbers)
    if refused := [number for number in numbers if number in RESERVED]:
        raise ValueError(f"Writer {refused[0]:04} is kept for acceptance, as are all from 0017 to 0021.")
    return [_writer(folder, number) for number in numbers]


def _writer(folder: Path, number: int) -> Hand:
    hand = {}
    for digit in range(10):
        pattern = f"{number:04}_*/{digit}/*.png"
        inks = [_ink(path) for path in sorted(folder.glob(pattern))]
        hand[digit] = [ink for ink in inks if ink]
        if not hand[digit]:
            raise ValueError(f"{folder} has no digit in {pattern}. Give the folder that holds 0001_CH4M.")
    return hand


def _ink(path: Path) -> Image.Image | None:
    """A scanned digit without its paper, or None if the picture is blank."""
    with Image.open(path) as scan:
        grey = np.asarray(scan.convert("L"), np.float32)
    dark = np.median(grey) - grey - 8
    inked = dark > max(dark.max() / 3, 10)
    if inked.sum() < 20:
        return None
    ink = np.clip(dark / np.percentile(dark[inked], 75), 0, 1)
    # Percentiles, so that a speck far from the digit is cut off.
    (top, bottom), (left, right) = (np.percentile(places, [1, 99]).astype(int) for places in inked.nonzero())
    return Image.fromarray((255 * ink).astype(np.uint8)).crop((left - 3, top - 3, right + 4, bottom + 4))


def mnist(folder: Path) -> Hand:
    """The 10,000 digits of MNIST's `t10k` files as one hand, thinned to the line of a ballpoint."""
    from skimage.morphology import skeletonize

    pictures = gzip.decompress((folder / "t10k-images-idx3-ubyte.gz").read_bytes())
    labels = gzip.decompress((folder / "t10k-labels-idx1-ubyte.gz").read_bytes())[8:]
    hand: Hand = {digit: [] for digit in range(10)}
    for picture, digit in zip(
        np.frombuffer(pictures, np.uint8, offset=16).reshape(-1, 28, 28), labels, strict=True
    ):
        large = np.asarray(Image.fromarray(picture).resize((84, 84), Image.Resampling.BICUBIC))
        line = Image.fromarray(skeletonize(large > 110).astype(np.uint8) * 255)
        ink = np.asarray(line.filter(ImageFilter.GaussianBlur(1.2)), np.float32)
        image = Image.fromarray(np.clip(4.5 * ink - 60, 0, 255).astype(np.uint8))
        hand[digit].append(image.crop(image.getbbox()))
    return hand


def stroke_hand(dice: Random, shake: float = 0.2, copies: int = 3) -> Hand:
    """An invented hand, which keeps to one form of each digit."""
    forms = {digit: dice.choice(shapes) for digit, shapes in strokes.DIGITS.items()}
    return {digit: [strokes.drawn(form, dice, shake) for _ in range(copies)] for digit, form in forms.items()}
