"""Values as the tables for programs print them. Each reads back as the same answer."""

from string import ascii_lowercase
from typing import Any

from grader.answers._slot import CHOICE_KINDS, Slot
from grader.notation._numbers import plain
from grader.notation._text import to_text
from grader.notation._tree import Node


def print_answer(slot: Slot, value: Any) -> str:
    if slot.kind in CHOICE_KINDS:
        return ", ".join(ascii_lowercase[position] for position in value)
    if slot.kind == "equations":
        return "; ".join(f"{_formula(tree)} = 0" for tree in value)
    return _formula(value) if slot.kind == "formula" else print_numbers(value)


def _formula(tree: Node) -> str:
    text = to_text(tree)
    # A spreadsheet would run a cell that starts with a minus sign.
    return f"({text})" if text.startswith("-") else text


def print_numbers(value: Any, figures: int = 10) -> str:
    """`1.5`, `(0, -100)` or `[[1, 2], [3, 4]]`."""
    if isinstance(value, int | float):
        return plain(value, figures)
    members = [print_numbers(member, figures) for member in value]
    if isinstance(value[0], int | float):
        return f"({', '.join(members)})"
    return "[" + ", ".join(f"[{row[1:-1]}]" for row in members) + "]"
