"""A vector or a matrix as one text, and as the text of each of its entries, which a grid shows.

Only the one text is stored and marked. Semicolons separate its entries, so a comma in an entry is never a separator.
"""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace
from math import prod

from grader.answers.read import Typed, read_answer
from grader.answers.slot import Slot
from grader.messages.message import Message
from grader.notation.typed.clean import clean
from grader.notation.typed.lists import CLEAR_COMMA
from grader.notation.typed.pieces import groups, outside, split, unwrapped
from grader.notation.typed.quantity import split_unit
from grader.notation.typed.read import MOST_CHARACTERS
from grader.notation.typed.reading import Habit

# An empty entry is never taken for a zero: it makes the answer unreadable.
_EMPTY = "?"
_WHOLE_LIST = re.compile(r"[(\[].*(?:;|, ).*[)\]]")


def has_entries(slot: Slot) -> bool:
    """Whether the answer is a list or a matrix that a grid can hold.

    Any equivalent set of equations will do, so they have none. In a matrix of one column, the brackets that keep
    a unit to its entry would be read as those of the row.
    """
    return bool(slot.shape) and slot.shape[1:] != (1,) and slot.kind != "equations" and not slot.options


def join_entries(shape: Sequence[int], entries: Sequence[str]) -> str:
    """The one text for these entries, which go row by row.

    >>> join_entries((2,), ["1,5", "-2"])
    '(1,5; -2)'
    """
    first, *others = entries = [entry.strip() for entry in entries]
    if not any(others) and (not first or _WHOLE_LIST.fullmatch(first)):
        return first
    cells = [f"({entry})" if _would_spill(entry) else entry or _EMPTY for entry in entries]
    # In a bare list, the last entry's unit would be that of them all, and the first one's could make it a modulus.
    if not all(map(_has_unit, cells)):
        cells = [f"({cell})" if _has_unit(cell) else cell for cell in cells]
    rows = ["; ".join(cells[start : start + shape[-1]]) for start in range(0, len(cells), shape[-1])]
    return f"({rows[0]})" if len(shape) == 1 else "[" + "; ".join(f"[{row}]" for row in rows) + "]"


def split_entries(slot: Slot, text: str, habit: Habit) -> list[str] | None:
    """The entries of a text, or None unless they surely say the same. `5∠30°` has none."""
    size = prod(slot.shape)
    if not text.strip():
        return [""] * size
    if len(text) > 2 * MOST_CHARACTERS:
        return None
    for entries in _splits(text.strip(), len(slot.shape)):
        if len(entries) != size or any("\n" in entry for entry in entries):
            continue
        joined = join_entries(slot.shape, entries)
        if joined == text or _read_alike(slot, joined, text, habit):
            return entries
    return None


def entry_faults(slot: Slot, entries: Sequence[str], habit: Habit) -> dict[int, Message | None]:
    """By its place, why each entry that is at fault cannot be read. An empty one has None."""
    single = replace(slot, kind="formula" if slot.symbols else "number", shape=(), sense=None, mixed_units=())
    readings = [read_answer(single, Typed(entry), habit) for entry in entries]
    return {place: reading.message for place, reading in enumerate(readings) if reading.status != "read"}


def _is_plain(entry: str) -> bool:
    return not entry.strip("0123456789.,-")


def _would_spill(entry: str) -> bool:
    return not _is_plain(entry) and bool(outside(clean(entry[:MOST_CHARACTERS]), r"[;\n\t]"))


def _has_unit(entry: str) -> bool:
    return not _is_plain(entry) and bool(split_unit(clean(entry[:MOST_CHARACTERS]))[1])


def _read_alike(slot: Slot, one: str, other: str, habit: Habit) -> bool:
    first, second = (read_answer(slot, Typed(text), habit) for text in (one, other))
    return first.status == "read" and first[:2] == second[:2] and first.assumed == second.assumed


def _as_typed(entry: str) -> str:
    """An entry without what `join_entries` puts round one that has a unit."""
    bare = unwrapped(entry)
    return bare if _has_unit(bare) else entry


def _splits(text: str, rank: int) -> Iterator[list[str]]:
    """Ways to cut a text into entries. The first undoes `join_entries`, even while a bracket is still open."""
    own = text[rank:-rank].replace("]; [", "; ").split("; ")
    own = ["" if entry == _EMPTY else entry for entry in own]
    yield list(map(_as_typed, own))
    yield own
    inside = unwrapped(text)
    if rank == 1:
        rows = [inside]
    elif inside.startswith(("[", "(")):
        rows = [inside[start + 1 : end - 1] for start, end in groups(inside)]
    else:
        rows = split(inside, r";?\s*\n" if "\n" in inside else ";")
    for separator in (r"[;\t]", CLEAR_COMMA, ",", r"\s+"):
        yield ["" if entry == _EMPTY else entry for row in rows for entry in split(row, separator)]
