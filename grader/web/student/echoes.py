"""What the page says under each answer about how it is read."""

from collections.abc import Mapping
from functools import lru_cache
from typing import Any, NamedTuple

from grader.answers.entries import entry_faults, has_entries, split_entries
from grader.answers.read import Typed, habit_of
from grader.answers.slot import Slot
from grader.messages.message import Message, joined, located
from grader.notation.typed.reading import Habit, Reading
from grader.web.student.fields import entry_places
from grader.workflows.worksheet import Worksheet, echo_of, remembered_reading

_COMPONENT = Message("entry-place", "Entry {number}")
_CELL = Message("entry-place", "Row {row}, column {column}")
_EMPTY = Message(
    "empty-entries",
    "{count} entry is still empty. Type 0 where there is a zero.",
    "{count} entries are still empty. Type 0 where there is a zero.",
)


class Echo(NamedTuple):
    """One answer as it was typed, and how it is read."""

    typed: str
    reading: Reading
    text: str
    entries: list[str] | None = None
    """Those of a vector or a matrix, unless its text cannot be shown in a grid."""
    faulty: tuple[int, ...] = ()
    """Where the entries that cannot be read are."""


def as_typed(texts: Mapping[str, str]) -> dict[str, Typed]:
    """The form's texts as answers to read."""
    return {key: Typed(text) for key, text in texts.items()}


def place_name(place: tuple[int, ...]) -> Message:
    """What an entry is called."""
    return _CELL.fill(row=place[0], column=place[1]) if len(place) == 2 else _COMPONENT.fill(number=place[0])


def echoes_of(sheet: Worksheet, texts: Mapping[str, str]) -> dict[str, Echo]:
    """The echo of every item, answered or not."""
    habit = habit_of(as_typed(texts).values(), sheet.language)
    return {key: _echo(item.slot, texts.get(key, ""), habit) for key, item in sheet.items.items()}


# A page shows all its answers at each request, and few of them have changed.
@lru_cache(maxsize=20_000)
def _echo(slot: Slot, typed: str, habit: Habit) -> Echo:
    reading = remembered_reading(slot, Typed(typed), habit)
    entries = split_entries(slot, typed, habit) if has_entries(slot) else None
    faults = entry_faults(slot, entries, habit) if entries and reading.status == "unreadable" else {}
    text = _explained(slot, faults).say(habit.language) if faults else echo_of(slot, reading, habit.language)
    return Echo(typed, reading, text, entries, tuple(place for place, why in faults.items() if why))


def _explained(slot: Slot, faults: Mapping[int, Message | None]) -> Message:
    """The first entry that cannot be read, and how many are empty."""
    places = entry_places(slot.shape)
    unreadable = [located(place_name(places[n]), why) for n, why in faults.items() if why]
    empty = len(faults) - len(unreadable)
    return joined(unreadable[:1] + ([_EMPTY.fill(count=empty)] if empty else []))


def for_script(echoes: Mapping[str, Echo]) -> dict[str, dict[str, Any]]:
    """The echoes as the page's script takes them."""
    return {
        key: {
            "status": echo.reading.status,
            "text": echo.text,
            "typed": echo.typed,
            "entries": echo.entries,
            "faulty": echo.faulty,
        }
        for key, echo in echoes.items()
    }
