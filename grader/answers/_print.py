"""Values as the tables for programs print them. Each reads back as the same answer."""

from string import ascii_lowercase
from typing import Any

from grader.answers._slot import CHOICE_KINDS, Slot
from grader.notation._numbers import plain
from grader.notation._text import to_text


def print_answer(slot: Slot, value: Any) -> str:
    if slot.kind in CHOICE_KINDS:
        return ", ".join(ascii_lowercase[position] for position in value)
    if slot.kind == "formula":
        text = to_text(value)
        # A spreadsheet would run a cell that starts with a minus sign.
        return f"({text})" if text.startswith("-") else text
    return print_numbers(value)


def print_numbers(value: Any) -> str:
    """`1.5`, `(0, -100)` or `[[1, 2], [3, 4]]`."""
    if isinstance(value, int | float):
        return plain(value)
    if isinstance(value[0], int | float):
        return f"({', '.join(map(plain, value))})"
    return "[" + ", ".join(f"[{', '.join(map(plain, row))}]" for row in value) + "]"
