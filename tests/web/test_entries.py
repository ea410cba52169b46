"""A grid's entries, joined into one text, are read as each would be alone, and come back as they were typed."""

import random

import numpy as np
import pytest

from grader.answers.entries import entry_faults, join_entries, split_entries
from grader.answers.read import Typed, habit_of, read_answer
from grader.answers.slot import Slot
from grader.notation.typed.reading import Habit
from grader.notation.units import parse_unit

# Each with its value in m/s.
CLEAR = {"0": 0, "7": 7, "-12": -12, "1,5": 1.5, "-0,25": -0.25, "2.75": 2.75, "1,5e-3": 0.0015, "3/4": 0.75}
CLEAR |= {"−2": -2, "sqrt(4)": 2, "2*(1 + 2)": 6, "40 cm/s": 0.4, "3 m/s": 3, "1,25*10^2": 125}
BROKEN = ["", "cos(", "1;2", "1, 2", "1..2", "5 kg", "30°"]
SHAPES = [(2,), (3,), (4,), (2, 2), (2, 3), (1, 3)]


def slot(shape):
    return Slot("matrix" if len(shape) == 2 else "vector", parse_unit("m/s"), shape=shape)


def read(shape, text, language="es"):
    return read_answer(slot(shape), Typed(text), habit_of([Typed(text)], language))


def test_entries_are_read_as_each_would_be_alone():
    dice = random.Random(16)
    for _ in range(300):
        shape = dice.choice(SHAPES)
        entries = dice.choices(list(CLEAR), k=int(np.prod(shape)))
        text = join_entries(shape, entries)
        reading = read(shape, text, dice.choice(["en", "es"]))
        assert np.ravel(reading.value).tolist() == pytest.approx([CLEAR[entry] for entry in entries]), text
        assert split_entries(slot(shape), text, Habit()) == entries


def test_an_empty_or_broken_entry_is_never_read_and_is_pointed_at():
    dice = random.Random(17)
    for _ in range(200):
        shape = dice.choice(SHAPES)
        entries = dice.choices(list(CLEAR), k=int(np.prod(shape)))
        place = dice.randrange(len(entries))
        entries[place] = broken = dice.choice(BROKEN)
        text = join_entries(shape, entries)
        assert read(shape, text).status == "unreadable", text
        shown = split_entries(slot(shape), text, Habit())
        assert shown[place] in (broken, f"({broken})")
        assert list(entry_faults(slot(shape), shown, Habit())) == [place]


@pytest.mark.parametrize(
    ("shape", "text", "entries"),
    [
        ((2,), "(1.5, -2)", ["1.5", "-2"]),
        ((2,), "1,5;2", ["1,5", "2"]),
        ((2,), "(1,5, 2,5)", ["1,5", "2,5"]),
        ((2, 2), "[[1, 2], [3, 4]]", ["1", "2", "3", "4"]),
        ((2, 2), "1 2\r\n3 4", ["1", "2", "3", "4"]),
        ((2, 2), "[1, 2; 3, 4]", ["1", "2", "3", "4"]),
        ((2,), "5∠30°", None),
        ((2,), "(3, 4) cm/s", None),
        ((2,), "(3; 4 cm/s)", None),
        ((2,), "3i + 4j", None),
        ((2,), "86,6", None),
        ((2,), "(1, 2, 3)", None),
        ((2, 2), "diag(1, 2)", None),
        ((2, 2), "[[1, 2], [3, 4]]^T", None),
    ],
)
def test_an_older_text_fills_the_grid_only_if_it_then_says_the_same(shape, text, entries):
    assert split_entries(slot(shape), text, Habit("es")) == entries
