"""A problem's tables, whose columns its formulas call as functions: `lewis.Y(z)`."""

import math
from collections.abc import Iterator, Mapping
from functools import cached_property
from typing import Annotated, Literal

import numpy as np
from numpy.typing import NDArray
from pydantic import Field, StringConstraints, model_validator

from grader.files.fields import NAME_PATTERN, Strict, UnitField, Wording
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numbers import plain, with_unit
from grader.notation.numeric import Array
from grader.notation.temperatures import declared
from grader.notation.tree import Apply, Function, Node, walk
from grader.notation.units import Unit, parse_unit

# Forgives the rounding of unit conversions, so that 3 * 50 mm is on the row for 150 mm.
_SLACK = 1e-9
_BLANK = ("-", "–", "—")


class Column(Strict):
    """A column's heading."""

    label: Wording | None = None
    symbol: str = ""
    unit: UnitField = parse_unit("")


class Table(Strict):
    """Values that are looked up by the first column."""

    caption: Wording
    columns: dict[Annotated[str, StringConstraints(pattern=NAME_PATTERN)], Column] = Field(
        min_length=1, max_length=9
    )
    rows: list[list[str]] = Field(min_length=1, max_length=80)
    between_rows: Literal["none", "interpolate", "round-down", "round-up"] = "none"
    printed: bool = True
    """False for a table that the students have in their book."""

    @model_validator(mode="after")
    def _has_whole_rows(self) -> "Table":
        for number, row in enumerate(self.rows, 1):
            if len(row) != len(self.columns):
                raise InvalidValue(
                    Message(
                        "invalid-table",
                        "row {row} has {found} values for {wanted} columns. Write decimals with a point, and - for a blank",
                        row=number,
                        found=len(row),
                        wanted=len(self.columns),
                    )
                )
            for cell in row[1:]:
                cell_value(cell)
        return self

    @property
    def key(self) -> str:
        """The name of the first column."""
        return next(iter(self.columns))

    @cached_property
    def units(self) -> dict[str, Unit]:
        """Each column's unit."""
        return {name: declared(column.unit, column.symbol) for name, column in self.columns.items()}


def cell_value(cell: str) -> float:
    """The number in a cell, or NaN for a blank. Raises InvalidValue."""
    if cell in _BLANK:
        return math.nan
    above, _, below = cell.replace(",", ".").replace("−", "-").partition("/")
    try:
        value = float(above) / float(below or 1)
    except (ValueError, ZeroDivisionError):
        value = math.nan
    if not math.isfinite(value):
        raise InvalidValue(
            Message("invalid-table", '"{cell}" is not a number. The unit goes under "columns"', cell=cell)
        )
    return value


class LookUp(Function):
    """One column of a table, as a function of the first. It has no value outside the table."""

    arguments = 1
    table_name: str
    table: Table
    column: str
    takes: Unit
    gives: Unit
    keys: Array
    """In SI and in rising order, with the `values` that go with them."""
    values: Array
    words: Mapping[str, float]
    """If the table goes by a given's words, what each stands for."""

    def compute(self, key: Array) -> Array:
        """The column's value for each key."""
        low, high, share = self.rows_round(key)
        return np.asarray(self.values[low] + share * (self.values[high] - self.values[low]))

    def rows_round(self, key: Array) -> tuple[NDArray[np.intp], NDArray[np.intp], Array]:
        """For each key, the two rows that it is read between and how far along, which is NaN if it cannot be read."""
        slack, last = _SLACK * np.abs(self.keys).max(), len(self.keys) - 1
        low = np.clip(np.searchsorted(self.keys, key + slack, side="right") - 1, 0, last)
        high = np.clip(np.searchsorted(self.keys, key - slack), 0, last)
        readable = (key >= self.keys[0] - slack) & (key <= self.keys[-1] + slack)
        match self.table.between_rows:
            case "none":
                readable &= low == high
            case "round-down":
                high = low
            case "round-up":
                low = high
        span = np.where(low == high, np.inf, self.keys[high] - self.keys[low])
        return low, high, np.where(readable, (key - self.keys[low]) / span, np.nan)

    def why_none(self, key: float) -> Message:
        """Why the table has no value for this key."""
        asked, first, last = (
            with_unit(plain(value / self.takes.factor, 6), self.takes) for value in (key, *self.keys[[0, -1]])
        )
        asked = next((word for word, value in self.words.items() if value == key), asked)
        if np.isfinite(self.rows_round(np.array([key]))[2][0]) or self.words:
            message = Message("outside-table", 'the table "{table}" has no {column} for {key}')
        elif self.keys[0] < key < self.keys[-1]:
            message = Message(
                "outside-table", 'the table "{table}" has no row for {key}, and is not read between its rows'
            )
        else:
            message = Message(
                "outside-table", '{key} is outside the table "{table}", which runs from {first} to {last}'
            )
        return message.fill(
            table=self.table_name,
            column=self.column,
            key=f"{self.table.key} = {asked}",
            first=first,
            last=last,
        )


def lookups_of(name: str, table: Table, words: Mapping[str, float]) -> dict[str, LookUp]:
    """A function for each column. `words` are those of the given that the first column is named after.

    Rows for other words are left out, since a case or an assignment may have dropped those. Raises InvalidValue.
    """
    rows = [row for row in table.rows if not words or row[0] in words]
    if missing := [word for word in words if word not in [row[0] for row in rows]]:
        raise InvalidValue(Message("invalid-table", 'add a row that starts with "{word}"', word=missing[0]))
    keys = np.array([words[row[0]] if words else _key_value(row[0], table) for row in rows])
    if len(set(keys)) < len(keys):
        twice = next(row[0] for n, row in enumerate(rows) if keys[n] in keys[:n])
        raise InvalidValue(Message("invalid-table", 'two rows start with "{key}". Keep only one', key=twice))
    order, found = np.argsort(keys), {}
    for position, column in enumerate(table.columns):
        lookup = found[f"{name}.{column}"] = LookUp(f"{name}.{column}")
        lookup.table_name, lookup.table, lookup.column, lookup.words = name, table, column, words
        lookup.takes, lookup.gives = table.units[table.key], table.units[column]
        cells = np.array([cell_value(row[position]) for row in rows]) if position else keys
        lookup.keys, lookup.values = keys[order] * lookup.takes.factor, cells[order] * lookup.gives.factor
    return found


def _key_value(cell: str, table: Table) -> float:
    if cell[:1].isalpha() or cell in _BLANK:
        raise InvalidValue(
            Message(
                "invalid-table",
                'a row starts with "{cell}", which is not a number. To look up by a word, "{key}" must be the name '
                'of a given that has "words"',
                cell=cell,
                key=table.key,
            )
        )
    return cell_value(cell)


def lookups_in(tree: Node) -> Iterator[tuple[LookUp, Node]]:
    """Each look-up in a formula, with what it is looked up by."""
    for node in walk(tree):
        if isinstance(node, Apply) and isinstance(node.op, LookUp):
            yield node.op, node.args[0]
