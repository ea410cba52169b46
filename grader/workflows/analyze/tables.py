"""Results as tables of text, with their units."""

from collections.abc import Iterable, Mapping, Sequence
from typing import NamedTuple

import numpy as np

from grader.notation.numbers import plain
from grader.notation.numeric import Array
from grader.notation.units import Unit, parse_unit
from grader.workflows.analyze.machine import Machine

NONE = "none"
LENGTH, YES_OR_NO = "(length)", "(yes or no)"
_FIGURES = 6
_NOISE = 1e-11

Quantities = Mapping[str, str]
"""The unit of each, by the last part of its output's name."""


class ResultTable(NamedTuple):
    title: str
    header: Sequence[str]
    rows: Sequence[Sequence[str]]


def sentence(title: str, text: str) -> ResultTable:
    return ResultTable(title, (), [[text]])


def unit_of(machine: Machine, text: str) -> Unit:
    return machine.length if text == LENGTH else parse_unit("" if text == YES_OR_NO else text)


def headed(title: str, unit: Unit) -> str:
    return f"{title} ({unit.pretty})" if unit.text else title


def size_of(values: Iterable[Array]) -> float:
    return max((float(np.abs(value[np.isfinite(value)]).max(initial=0)) for value in values), default=0)


def written(value: Array | float, scale: float = 0) -> str:
    """A number, a vector or a matrix. What is only rounding, beside `scale`, is zero."""
    value = np.asarray(value)
    if not np.isfinite(value).all():
        return NONE
    scale = max(scale, size_of([value]))
    if value.ndim:
        return "(" + ", ".join(written(part, scale) for part in value) + ")"
    number = float(value) if abs(value) > _NOISE * scale else 0.0
    return plain(number, _FIGURES) if not number or 1e-6 < abs(number) < 1e12 else f"{number:.{_FIGURES}g}"


def cells(machine: Machine, outputs: Sequence[str], unit: str) -> list[str]:
    """Outputs of one quantity. One that this machine does not have is left blank."""
    values = {name: machine[name] / unit_of(machine, unit).factor for name in outputs if name in machine}
    if unit == YES_OR_NO:
        return [("yes" if values[name] else "no") if name in values else "" for name in outputs]
    scale = max(1, size_of(values.values()))
    return [written(values[name], scale) if name in values else "" for name in outputs]


def by_row(machine: Machine, title: str, parts: Iterable[str], quantities: Quantities) -> ResultTable:
    """A row for each part."""
    parts = list(parts)
    columns = {
        headed(name.replace("_", " "), unit_of(machine, unit)): column
        for name, unit in quantities.items()
        if any(column := cells(machine, [f"{part}.{name}" for part in parts], unit))
    }
    rows = zip((part.replace(".", ", ") for part in parts), *columns.values(), strict=True)
    return ResultTable(title, ["", *columns], list(rows) if columns else [])


def by_column(machine: Machine, title: str, parts: Iterable[str], quantities: Quantities) -> ResultTable:
    """A column for each part, for when there are many quantities."""
    table = by_row(machine, title, parts, quantities)
    header, *rows = zip(table.header, *table.rows, strict=True)
    return ResultTable(title, header, rows)


def listing(machine: Machine, title: str, part: str, quantities: Quantities) -> ResultTable:
    return by_column(machine, title, [part], quantities)._replace(header=())


def matrix(title: str, rows: Sequence[str], columns: Sequence[str], values: Array) -> ResultTable:
    scale = size_of([values])
    body = [[name, *(written(entry, scale) for entry in row)] for name, row in zip(rows, values, strict=True)]
    return ResultTable(title, ["", *columns], body)
