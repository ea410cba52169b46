"""The readers of typed answers. None of them raises: what cannot be read comes back with its cause."""

import re
from collections.abc import Callable, Iterable, Mapping, Sequence
from typing import Any, Literal

from grader.notation.tree import Node
from grader.notation.typed import causes
from grader.notation.typed.causes import Refusal
from grader.notation.typed.choices import chosen, lone_letter
from grader.notation.typed.clean import check_cell, clean, is_blank
from grader.notation.typed.conversion import is_unit
from grader.notation.typed.doubts import Doubts, weigh
from grader.notation.typed.formulas import Formulas
from grader.notation.typed.markers import without_marker
from grader.notation.typed.numerals import decimal_marks
from grader.notation.typed.pieces import split_shared_unit
from grader.notation.typed.plain import plain_number, plain_vector
from grader.notation.typed.programs import with_list_brackets, without_imaginary_zero
from grader.notation.typed.prose import as_equation, note_name, without_precision, without_prose
from grader.notation.typed.quantity import stated_quantity
from grader.notation.typed.reading import DecimalMark, Habit, Reading, Sense
from grader.notation.typed.senses import (
    note_sense_in_name,
    signed,
    split_sense,
    without_sense,
    without_z_axis,
)
from grader.notation.typed.symbols import vocabulary
from grader.notation.typed.vectors import Scope, number_matrix, vector
from grader.notation.units import UNITS, Unit

MOST_CHARACTERS = 2000

_BLANK = Reading("blank")


def decimal_habit(texts: Iterable[str]) -> DecimalMark | None:
    """The decimal mark of a student's clear answers; None if they show neither or both."""
    marks = decimal_marks(
        [text if text.isascii() else clean(text) for text in texts if len(text) <= MOST_CHARACTERS]
    )
    return marks.pop() if len(marks) == 1 else None


def read_number(text: str, unit: Unit, habit: Habit, sense: Sense | None = None) -> Reading:
    """The reading of a number, as a float. Words such as "clockwise" are read against `sense`."""
    if reading := plain_number(text, habit):
        return reading

    def read(text: str, doubts: Doubts) -> float:
        text = without_z_axis(without_imaginary_zero(without_precision(text)), unit, sense, doubts)
        note_sense_in_name(as_equation(text), doubts)
        text, named = split_sense(text)
        text, shared_unit = _statement(text, unit, doubts)
        return signed(stated_quantity(text, unit, doubts, shared_unit), named, sense) + 0.0

    return _read(text, habit, read)


def read_vector(text: str, unit: Unit, habit: Habit, length: int | None = None) -> Reading:
    """The reading of a vector, or of a plain list such as tooth counts, as a tuple of floats."""
    if len(text) <= MOST_CHARACTERS and (reading := plain_vector(text, habit, length)):
        return reading

    def read(text: str, doubts: Doubts) -> tuple[float, ...]:
        text, shared_unit = _statement(with_list_brackets(without_precision(text)), unit, doubts)
        return vector(text, length, Scope(unit, doubts, shared_unit))

    return _read(text, habit, read)


def read_matrix(text: str, unit: Unit, habit: Habit, shape: tuple[int, int] | None = None) -> Reading:
    """The reading of a matrix, as a tuple of rows."""

    def read(text: str, doubts: Doubts) -> tuple[tuple[float, ...], ...]:
        text, shared_unit = _statement(with_list_brackets(without_precision(text)), unit, doubts)
        return number_matrix(text, shape, Scope(unit, doubts, shared_unit))

    return _read(text, habit, read)


def read_formula(
    text: str, unit: Unit, habit: Habit, symbols: Mapping[str, str], shape: tuple[int, ...] = ()
) -> Reading:
    """The reading of a formula, as a Node.

    It evaluates to a number in `unit`, given the symbols in the sheet's units and radians.
    `symbols` maps each name that the Node may use to the symbol printed for it.
    """
    words = vocabulary(tuple(symbols.items()))

    def read(text: str, doubts: Doubts) -> Node:
        return Formulas(words, unit, doubts).shaped(without_prose(text, formula=True), shape)

    return _read(text, habit, read, "formula")


def read_equations(text: str, habit: Habit, symbols: Mapping[str, str]) -> Reading:
    """The reading of equations, as a tuple of Nodes: each one's left side minus its right side."""
    words = vocabulary(tuple(symbols.items()))
    return _read(
        text, habit, lambda text, doubts: Formulas(words, UNITS["1"], doubts).equations(text), "lettered"
    )


def read_choice(text: str, options: Sequence[str], several: bool = False) -> Reading:
    """The reading of a choice, as sorted positions in `options`, which are lettered a, b, c… in order."""
    if (index := lone_letter(text, options)) is not None:
        return Reading("read", (index,))
    return _read(text, Habit(), lambda text, doubts: chosen(text, options, several, doubts), "lettered")


def with_unit_column(answer: str, unit: str) -> str:
    """An answer and the cell of its unit as one text, which is unreadable if they give different units."""
    answer, unit = answer.strip(), unit.strip()
    if not unit or max(len(answer), len(unit)) > MOST_CHARACTERS:
        return f"{answer} {unit}".strip()
    cell = clean(unit).removeprefix("[").removesuffix("]")
    if is_blank(cell) or cell == "1" or is_blank(clean(answer)):
        return answer
    bare_unit = without_sense(cell)
    if bare_unit and not is_unit(bare_unit):
        return f"{answer} [{unit}?]"
    if re.search(rf"[\d)\]] ?{re.escape(cell)}$", clean(answer)) and not cell[0].isdigit():
        return answer
    return f"{answer} {unit}" if re.fullmatch(r"-?[\d.,]*\d", answer) else f"{answer} [{cell}]"


def _statement(text: str, unit: Unit, doubts: Doubts) -> tuple[str, str]:
    """An answer in numbers without its prose, and the unit that was typed for the whole of it."""
    text, shared_unit = split_shared_unit(as_equation(text), unit)
    note_name(text, unit, shared_unit, doubts)
    return without_prose(text), shared_unit


def _read(
    text: str,
    habit: Habit,
    reader: Callable[[str, Doubts], Any],
    form: Literal["numbers", "formula", "lettered"] = "numbers",
) -> Reading:
    """The reader of a `lettered` answer sees to its own markers: `b)`, or `1)` before an equation."""

    def run(doubts: Doubts) -> Any:
        if form == "lettered":
            return reader(text, doubts)
        unmarked = without_marker(text, doubts, form == "formula")
        check_cell(unmarked)
        return reader(unmarked, doubts)

    try:
        if len(text := text.strip()) > MOST_CHARACTERS or len(text := clean(text)) > 2 * MOST_CHARACTERS:
            raise Refusal(causes.TOO_LONG, most=MOST_CHARACTERS)
        if is_blank(text):
            return _BLANK
        return weigh(run, habit, len(text))
    except Refusal as refusal:
        return Reading("unreadable", message=refusal.message)
