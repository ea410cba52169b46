"""From what a student typed to a value of the kind that the line asks for."""

from collections.abc import Iterable
from functools import lru_cache
from typing import NamedTuple

from grader.answers.slot import CHOICE_KINDS, Slot
from grader.messages.language import Language
from grader.messages.message import Message
from grader.notation.typed.read import (
    decimal_habit,
    read_choice,
    read_equations,
    read_formula,
    read_matrix,
    read_number,
    read_vector,
)
from grader.notation.typed.reading import Habit, Reading


class Typed(NamedTuple):
    """One answer as it was handed in."""

    text: str = ""
    machine_number: bool = False
    """It was stored as a number, not as text, so its point is certainly a decimal point."""
    doubt: Message | None = None
    """The cause, when the file itself shows that the text cannot be trusted."""
    from_instructor: bool = False
    """A reading given in overrides.csv. It settles a doubt, so its separator is the decimal one."""
    assumed: Message | None = None
    """What had to be guessed to get it out of its file. It matters only if the answer is not right."""


def habit_of(answers: Iterable[Typed], language: Language) -> Habit:
    """How a student writes numbers, judging by all of their answers."""
    return Habit(language, decimal_habit(typed.text for typed in answers if not typed.machine_number))


def read_answer(slot: Slot, typed: Typed, habit: Habit) -> Reading:
    """The reading of one answer, as the kind of value that the slot asks for."""
    if typed.doubt:
        return Reading("unreadable", message=typed.doubt)
    if typed.machine_number or typed.from_instructor:
        settled = habit._replace(decimal="point" if "." in typed.text else "comma")
        reading = _read(slot, typed.text, settled)._replace(others=(), assumed=None)
    else:
        reading = _read(slot, typed.text, habit)
    return reading._replace(assumed=typed.assumed) if typed.assumed else reading


def _read(slot: Slot, text: str, habit: Habit) -> Reading:
    if slot.kind in CHOICE_KINDS:
        return read_choice(text, _option_texts(slot, habit.language), several=slot.kind == "choices")
    if slot.kind == "equations":
        return read_equations(text, habit, slot.symbols)
    if slot.kind == "formula":
        return read_formula(text, slot.unit, habit, slot.symbols, slot.shape)
    match slot.shape:
        case (length,):
            return read_vector(text, slot.unit, habit, length)
        case (rows, columns):
            return read_matrix(text, slot.unit, habit, (rows, columns))
    return read_number(text, slot.unit, habit, slot.sense)


@lru_cache(maxsize=4096)
def _option_texts(slot: Slot, language: Language) -> list[str]:
    return [option.say(language).replace("$", "") for option in slot.options]
