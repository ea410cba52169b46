"""Train the reader of handwritten digits: `python -m tools.train_digits NUMBERS MNIST`.

NUMBERS is the folder of the Numbers collection that holds `0001_CH4M`, and MNIST a folder with MNIST's two `t10k`
files. docs/paper.md credits both. Nothing is downloaded. It needs `pip install torch scikit-image`, and takes about a
quarter of an hour on one core. Writers 0017 to 0021 are refused.
"""

import argparse
import time
from pathlib import Path
from random import Random
from typing import NamedTuple

import numpy as np
import torch
from torch import nn
from torch.nn.functional import cross_entropy

from grader.intake.paper.digits import network, reader
from grader.intake.paper.digits.network import CONTENTS, CONVOLUTIONS, CROP_HEIGHT, CROP_WIDTH
from tools.handwriting import hands
from tools.handwriting.boxes import NO_DIGIT, ROW, any_row

BATCH = 64
HIDDEN = 96


class Boxes(NamedTuple):
    crops: np.ndarray
    contents: np.ndarray
    digits: np.ndarray


def simulate(pool: list[hands.Hand], count: int, dice: Random, harsh: bool) -> Boxes:
    """About `count` boxes, each row of them in a hand drawn from the pool."""
    rows = [any_row(dice.choice(pool), dice, harsh) for _ in range(count // len(ROW))]
    labels = [label for _, row in rows for label in row]
    return Boxes(
        np.concatenate([crops for crops, _ in rows]),
        np.array([CONTENTS.index(label.content) for label in labels]),
        np.array([label.digit for label in labels]),
    )


def new_model() -> nn.Sequential:
    """The network of `network.py`, with a batch normalisation after each layer but the last."""
    layers: list[nn.Module] = []
    before, height, width = 2, CROP_HEIGHT // 2, CROP_WIDTH // 2
    for channels, window, stride in CONVOLUTIONS:
        layers += [
            nn.Conv2d(before, channels, window, stride, window // 2, bias=False),
            nn.BatchNorm2d(channels),
            nn.ReLU(True),
        ]
        before, height, width = channels, -(-height // stride), -(-width // stride)
    # A convolution as large as its input is a dense layer, with its weights in the same order as the others'.
    layers += [nn.Conv2d(before, HIDDEN, (height, width), bias=False), nn.BatchNorm2d(HIDDEN), nn.ReLU(True)]
    model = nn.Sequential(*layers, nn.Flatten(), nn.Dropout(0.1), nn.Linear(HIDDEN, len(CONTENTS) + 10))
    return model.to(memory_format=torch.channels_last)


def train(model: nn.Sequential, boxes: Boxes, epochs: int) -> None:
    steps = len(boxes.crops) // BATCH
    optimiser = torch.optim.AdamW(model.parameters(), weight_decay=0.05, fused=True)
    schedule = torch.optim.lr_scheduler.OneCycleLR(
        optimiser, 4e-3, total_steps=epochs * steps, pct_start=0.15
    )
    dice = np.random.default_rng(0)
    for epoch in range(epochs):
        total = 0.0
        for chosen in dice.permutation(steps * BATCH).reshape(steps, BATCH):
            # A shift of a pixel makes a box look new to the strided layers.
            crops = np.roll(boxes.crops[chosen], dice.integers(-1, 2, 2), axis=(1, 2))
            inputs = torch.from_numpy(network.features(network.darkness(crops))).permute(0, 3, 1, 2)
            with torch.autocast("cpu", torch.bfloat16):
                contents, digits = model(inputs).float().split([len(CONTENTS), 10], dim=1)
            loss = _loss(
                contents,
                digits,
                torch.from_numpy(boxes.contents[chosen]),
                torch.from_numpy(boxes.digits[chosen]),
            )
            optimiser.zero_grad()
            loss.backward()
            optimiser.step()
            schedule.step()
            total += loss.item()
        print(f"Epoch {epoch + 1}: loss {total / steps:.4f}, {time.process_time():.0f} s of CPU.", flush=True)


def _loss(
    contents: torch.Tensor, digits: torch.Tensor, content: torch.Tensor, digit: torch.Tensor
) -> torch.Tensor:
    """The digit under a crossing-out counts for little, as it is only ever proposed to a person."""
    misread = cross_entropy(digits, digit, ignore_index=NO_DIGIT, reduction="none", label_smoothing=0.005)
    share = torch.where(content == CONTENTS.index("digit"), 1.0, 0.15)
    return cross_entropy(contents, content) + (share * misread).mean()


def exported(model: nn.Sequential) -> network.Weights:
    """The weights as `network.py` uses them, with each normalisation folded into its layer."""
    weights = {}
    for number, name in enumerate([*(f"convolution{n}" for n in range(len(CONVOLUTIONS))), "hidden"]):
        layer = nn.utils.fuse_conv_bn_eval(model.eval()[3 * number], model[3 * number + 1])
        weights[name], weights[f"{name}_bias"] = layer.weight.permute(2, 3, 1, 0).flatten(0, 2), layer.bias
    weights["output"], weights["output_bias"] = model[-1].weight.T, model[-1].bias
    return {name: values.detach().numpy().copy() for name, values in weights.items()}


def calibrate(weights: network.Weights, boxes: Boxes) -> None:
    """Scale and shift the last layer, so that its probabilities fit how often it is right on unseen writers."""
    contents, digits = network.scores(network.darkness(boxes.crops), weights)
    written = boxes.contents == CONTENTS.index("digit")
    scales = [_best_scale(contents, boxes.contents)] * len(CONTENTS)
    scales += [_best_scale(digits[written], boxes.digits[written])] * 10
    for name in ("output", "output_bias"):
        weights[name] *= np.array(scales, np.float32)
    weights["output_bias"][len(CONTENTS) :] += _best_shift(
        scales[-1] * digits[written], boxes.digits[written]
    )


def _best_shift(logits: np.ndarray, truth: np.ndarray) -> np.ndarray:
    """What to add to each digit's logit, by gradient descent. MNIST's uncrossed 7s make too many European 1s into 7s."""
    shift = np.zeros(10, np.float32)
    for _ in range(200):
        excess = (network.probabilities(logits + shift) - np.eye(10)[truth]).mean(axis=0)
        shift -= 20 * (excess + 0.002 * shift)
    return shift


def _best_scale(logits: np.ndarray, truth: np.ndarray) -> float:
    def surprise(scale: float) -> float:
        return cross_entropy(torch.from_numpy(logits) * scale, torch.from_numpy(truth)).item()

    return min(np.linspace(0.5, 1.5, 41).tolist(), key=surprise)


def report(weights: network.Weights, boxes: Boxes) -> None:
    """Print what each threshold would let through."""
    readings = reader.read_boxes(boxes.crops, weights)
    written, empty, spoilt = (boxes.contents == n for n in range(len(CONTENTS)))
    right = np.array([reading.digit for reading in readings]) == boxes.digits
    confidence = np.array([reading.confidence * (reading.content == "digit") for reading in readings])
    blank = np.array([reading.sure and reading.content == "empty" for reading in readings])
    print(f"Of {written.sum()} digits, {1 - right[written].mean():.2%} are misread.")
    print(f"Surely empty: {blank[empty].mean():.2%} of empty boxes, and {blank[~empty].sum()} with ink.")
    for threshold in (0.5, 0.7, 0.8, 0.9, 0.95, 0.98):
        sure = confidence >= threshold
        print(
            f"At {threshold}: {(sure & right)[written].mean():.2%} of digits pass, {(sure & ~right)[written].mean():.2%}"
            f" pass misread, and {sure[spoilt].mean():.2%} of spoilt boxes pass as digits."
        )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("numbers", type=Path)
    parser.add_argument("mnist", type=Path)
    parser.add_argument("--writers", type=int, nargs="+", default=hands.TRAINING)
    parser.add_argument("--boxes", type=int, default=160_000)
    parser.add_argument("--epochs", type=int, default=6)
    parser.add_argument("--out", type=Path, default=network.WEIGHTS_FILE)
    options = parser.parse_args()
    if held_out := set(options.writers) & {*hands.VALIDATION, *hands.BENCHMARK}:
        parser.error(f"Writer {min(held_out):04} is kept for measuring the reader.")
    try:
        european = hands.writers(options.numbers, options.writers)
        unseen = hands.writers(options.numbers, hands.VALIDATION)
        american = hands.mnist(options.mnist)
    except (ValueError, OSError) as error:
        parser.error(str(error))

    torch.set_num_threads(1)
    torch.manual_seed(0)
    dice = Random(0)
    invented = [hands.stroke_hand(dice, dice.uniform(0.2, 0.5), copies=6) for _ in range(60)]
    pool = european * (200 // len(european)) + [american] * 140 + invented
    model = new_model()
    train(model, simulate(pool, options.boxes, dice, harsh=True), options.epochs)

    weights = exported(model)
    validation = simulate(unseen, 12_000, Random(1), harsh=False)
    calibrate(weights, validation)
    np.savez_compressed(options.out, **{name: values.astype(np.float16) for name, values in weights.items()})
    report(weights, validation)


if __name__ == "__main__":
    main()
