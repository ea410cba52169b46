"""The small convolutional network that looks at digit boxes, in plain numpy. `tools/train_digits.py` makes its weights."""

from functools import cache
from pathlib import Path

import numpy as np
from numpy.lib.stride_tricks import sliding_window_view
from numpy.typing import NDArray

Floats = NDArray[np.float32]
Weights = dict[str, Floats]

CROP_HEIGHT, CROP_WIDTH = 84, 64
"""A box of 6 × 8.5 mm and a millimetre around it, at 8 pixels to a millimetre."""
CONTENTS = ("digit", "empty", "spoilt")
CONVOLUTIONS = ((32, 5, 2), (32, 3, 1), (48, 3, 2), (64, 3, 1), (64, 3, 2))
"""The channels, the window and the stride of each convolution. Two dense layers follow."""
WEIGHTS_FILE = Path(__file__).with_name("weights.npz")

_BATCH = 16
"""So few boxes at a time stay in the processor's cache."""


@cache
def shipped_weights() -> Weights:
    with np.load(WEIGHTS_FILE, allow_pickle=False) as arrays:
        return {name: arrays[name].astype(np.float32) for name in arrays.files}


def darkness(crops: NDArray[np.uint8]) -> Floats:
    """How much darker each pixel is than its own crop's paper, from about 0 to 1."""
    sample = crops[:, ::3, ::3].reshape(len(crops), -1)
    rank = sample.shape[1] * 7 // 10
    # A crop that is dark all over is a blot or a shadow, and must not pass for clean paper.
    paper = np.maximum(np.partition(sample, rank)[:, rank], 180).astype(np.float32)
    return (1 - crops / paper[:, None, None]).astype(np.float32, copy=False)


def features(dark: Floats) -> Floats:
    """The network's input, at half the size: the darkness, and the same amplified so that pencil looks like pen."""
    rows = dark[:, ::2] + dark[:, 1::2]
    half = (rows[..., ::2] + rows[..., 1::2]) / 4
    return np.stack([half, np.clip(4 * half, -0.25, 1)], axis=-1)


def scores(dark: Floats, weights: Weights) -> tuple[Floats, Floats]:
    """For each box, the logits of the CONTENTS and those of the ten digits."""
    batches = [
        _forward(features(dark[start : start + _BATCH]), weights) for start in range(0, len(dark), _BATCH)
    ]
    logits = np.concatenate(batches)
    return logits[:, : len(CONTENTS)], logits[:, len(CONTENTS) :]


def probabilities(logits: Floats) -> Floats:
    odds: Floats = np.exp(logits - logits.max(axis=1, keepdims=True))
    odds /= odds.sum(axis=1, keepdims=True)
    return odds


def _forward(values: Floats, weights: Weights) -> Floats:
    def dense(name: str, inputs: Floats) -> Floats:
        return inputs.reshape(-1, len(weights[name])) @ weights[name] + weights[f"{name}_bias"]

    for number, (channels, window, stride) in enumerate(CONVOLUTIONS):
        margin = (window // 2, window // 2)
        padded = np.pad(values, ((0, 0), margin, margin, (0, 0)))
        windows = sliding_window_view(padded, (window, window), axis=(1, 2))[:, ::stride, ::stride]
        outputs = dense(f"convolution{number}", windows.transpose(0, 1, 2, 4, 5, 3))
        values = np.maximum(outputs, 0).reshape(*windows.shape[:3], channels)
    return dense("output", np.maximum(dense("hidden", values), 0))
