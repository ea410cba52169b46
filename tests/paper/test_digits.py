"""The reader of digit boxes, on digits drawn from strokes and from a font. No person's handwriting is here."""

from random import Random

import numpy as np
import pytest
from PIL import Image, ImageDraw, ImageFont

from grader.intake.paper.digits import network
from grader.intake.paper.digits.reader import read_boxes
from tools.handwriting import hands, strokes
from tools.handwriting.boxes import ROW, any_row, cut, printed_row
from tools.handwriting.scribe import Area, Scribe, Style

PENS = {
    "ballpoint": Style(),
    "faint pencil": Style(darkness=0.25, grain=0.4),
    "felt pen": Style(darkness=1, spread=0.2),
    "small": Style(size=0.45),
    "leaving the box": Style(size=0.95, stray=0.5),
}


def scribe_with(style=PENS["ballpoint"], seed=0):
    dice = Random(seed)
    return Scribe(printed_row(), hands.stroke_hand(dice, copies=1), style, dice)


def read(scribe):
    return read_boxes(cut(Image.fromarray(scribe.paper), scribe.dice))


def sure_digits(readings):
    return [box.digit if box.sure and box.content == "digit" else None for box in readings]


@pytest.mark.parametrize("pen", PENS)
def test_digits_are_read_in_any_pen(pen):
    written, seen = [], []
    for seed in range(10):
        scribe = scribe_with(PENS[pen], seed)
        for box in ROW:
            written.append(len(written) % 10)
            scribe.write(written[-1], box)
        seen += sure_digits(read(scribe))
    assert sum(digit == truth for digit, truth in zip(seen, written, strict=True)) >= 0.95 * len(written)


@pytest.mark.parametrize(
    ("digit", "shape"), [(digit, shape) for digit in (1, 7) for shape in strokes.DIGITS[digit]]
)
def test_european_ones_and_crossed_sevens(digit, shape):
    scribe = scribe_with()
    for box in ROW:
        scribe.place(strokes.drawn(shape, scribe.dice, shake=0.15), box)
    assert [box.digit for box in read(scribe)] == [digit] * len(ROW)


def test_the_digits_of_a_font_that_was_never_trained_on():
    for digit in range(10):
        glyph = Image.new("L", (80, 100))
        ImageDraw.Draw(glyph).text((10, 0), str(digit), fill=255, font=ImageFont.load_default(70))
        scribe = scribe_with()
        scribe.place(glyph.crop(glyph.getbbox()), ROW[0])
        assert read(scribe)[0].digit == digit


def test_a_box_between_two_digits_is_surely_empty():
    scribe = scribe_with(Style(size=0.85, stray=0.3))
    for digit, box in zip((2, 4, 7, 8), ROW[::2], strict=True):
        scribe.write(digit, box)
    assert [(box.content, box.sure) for box in read(scribe)[1::2]] == [("empty", True)] * 4


@pytest.mark.parametrize("darkness", [0.08, 0.12, 0.2])
def test_faint_ink_is_never_taken_for_an_empty_box(darkness):
    for seed in range(5):
        scribe = scribe_with(Style(darkness=darkness), seed)
        for digit, box in enumerate(ROW, seed):
            scribe.write(digit % 10, box)
        assert not any(box.sure and box.content == "empty" for box in read(scribe))


def test_no_box_of_a_struck_row_is_sure():
    for seed in range(8):
        scribe = scribe_with(seed=seed)
        for digit, box in enumerate(ROW[:6], seed):
            scribe.write(digit % 10, box)
        scribe.strike(Area(ROW[0].left, ROW[0].top, 55, ROW[0].height))
        assert not any(box.sure for box in read(scribe))


@pytest.mark.parametrize("way", ["crossed out", "overwritten"])
def test_spoilt_digits_are_seldom_sure(way):
    readings = []
    for seed in range(12):
        scribe = scribe_with(seed=seed)
        for box in ROW:
            old, new = scribe.dice.sample(range(10), 2)
            if way == "overwritten":
                scribe.overwrite(old, new, box)
            else:
                scribe.write(old, box)
                scribe.cross_out(box)
        readings += read(scribe)
    assert sum(box.sure for box in readings) <= 0.05 * len(readings)


def test_a_minus_in_a_box_is_neither_a_digit_nor_nothing():
    scribe = scribe_with()
    for box in ROW:
        scribe.line(box.at(0.25, 0.5), box.at(0.75, 0.5))
    assert not any(box.sure for box in read(scribe))


@pytest.mark.parametrize("grey", [0, 60, 120, 160])
def test_a_box_that_is_dark_all_over_is_not_sure(grey):
    assert not read_boxes(np.full((1, 84, 64), grey, np.uint8))[0].sure


def test_a_reading_does_not_depend_on_the_other_boxes():
    dice = Random(3)
    crops = np.concatenate([any_row(hands.stroke_hand(dice), dice, harsh=True)[0] for _ in range(3)])
    for crop, together in zip(crops, read_boxes(crops), strict=True):
        (alone,) = read_boxes(crop[None])
        assert (alone.content, alone.digit) == (together.content, together.digit)
        assert alone.confidence == pytest.approx(together.confidence, abs=1e-4)


def test_no_boxes():
    assert read_boxes(np.empty((0, 84, 64), np.uint8)) == []


def test_the_weights_are_small():
    assert network.WEIGHTS_FILE.stat().st_size < 600_000


@pytest.mark.parametrize("writer", range(17, 22))
def test_the_writers_kept_for_acceptance_are_refused(writer, tmp_path):
    with pytest.raises(ValueError, match=f"{writer:04} is kept for acceptance"):
        hands.writers(tmp_path, [1, writer])


def test_no_writer_has_two_uses():
    assert sorted([*hands.TRAINING, *hands.VALIDATION, *hands.BENCHMARK]) == list(range(1, 17))
