"""Values as the tables for programs print them. Each reads back as the same answer."""

from string import ascii_lowercase
from typing import Any

from grader.answers.slot import CHOICE_KINDS, Slot
from grader.messages.language import Language
from grader.messages.message import uses_decimal_comma
from grader.notation.numbers import as_fraction, plain
from grader.notation.text import to_text
from grader.notation.tree import Name, Node, substitute

_NUMBERS = (int, float)


def print_answer(slot: Slot, value: Any) -> str:
    """A value of the slot's kind, without its unit."""
    if isinstance(value, float):
        return plain(value)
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
    """A number, vector or matrix: `1.5`, `(0, -100)` or `[[1, 2], [3, 4]]`."""
    if isinstance(value, _NUMBERS):
        return plain(value, figures)
    if isinstance(value[0], _NUMBERS):
        return f"({', '.join([plain(member, figures) for member in value])})"
    return "[" + ", ".join(f"[{print_numbers(row, figures)[1:-1]}]" for row in value) + "]"


def print_for_student(slot: Slot, value: Any, language: Language, figures: int = 10) -> str:
    """A value in the sheet's own symbols and notation, with its unit."""
    if slot.symbols:
        symbols: dict[str, Node] = {name: Name(symbol) for name, symbol in slot.symbols.items()}
        value = (
            [substitute(tree, symbols) for tree in value]
            if slot.kind == "equations"
            else substitute(value, symbols)
        )
    ratio = as_fraction(value) if slot.kind == "exact" and not slot.shape else None
    text = print_numbers(value, figures) if slot.is_numeric else print_answer(slot, value)
    text = str(ratio) if ratio else text
    if uses_decimal_comma(language) and not slot.options:
        text = with_decimal_commas(text)
    return f"{text} {slot.unit.pretty}".strip()


def with_decimal_commas(printed: str) -> str:
    """`(1.5, 2)` as `(1,5; 2)`."""
    return printed.replace(",", ";").replace(".", ",")
