"""Lay a machine's outputs out as tables, with their units."""

from collections.abc import Iterable, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from grader.machines.analysis import Analysis, Printable, ResultTable
from grader.messages.language import Language
from grader.messages.message import Message, Text, joined, uses_decimal_comma
from grader.notation.numbers import plain
from grader.notation.numeric import Array
from grader.notation.units import Unit, parse_unit

NONE = Message("no-value", "none")
YES, NO = Message("yes-or-no", "yes"), Message("yes-or-no", "no")
# In a unit, this stands for the machine's own unit of length.
LENGTH = "(length)"
YES_OR_NO = "(yes or no)"
_FIGURES = 6
_NOISE = 1e-11


class Readout(NamedTuple):
    """A quantity that parts of a machine have, and how it is printed."""

    name: str
    """The last part of its dotted name."""
    label: Message
    unit: str = ""


# The names of parts, or else a label for each by its name.
Parts = Iterable[str] | Mapping[str, Printable]

# Those that several kinds have.
ANGLE = Readout("angle", Message("output", "angle"), "deg")
OMEGA = Readout("omega", Message("output", "omega"), "rad/s")
ALPHA = Readout("alpha", Message("output", "alpha"), "rad/s^2")
POSITION = Readout("position", Message("output", "position"), LENGTH)
VELOCITY = Readout("velocity", Message("output", "velocity"), "m/s")
ACCELERATION = Readout("acceleration", Message("output", "acceleration"), "m/s^2")
DISTANCE = Readout("distance", Message("output", "distance"), LENGTH)
STROKE = Readout("stroke", Message("output", "stroke"), LENGTH)
FORCE = Readout("force", Message("output", "force"), "N")
MOMENT = Readout("moment", Message("output", "moment"), "N*m")
TEETH = Readout("teeth", Message("output", "teeth"))
LEAST_TEETH = Readout("least_teeth", Message("output", "least teeth"))
RELATIVE_MOTION = (
    Readout("relative_velocity", Message("output", "relative velocity"), "m/s"),
    Readout("transport_velocity", Message("output", "transport velocity"), "m/s"),
    Readout("relative_acceleration", Message("output", "relative acceleration"), "m/s^2"),
    Readout("transport_acceleration", Message("output", "transport acceleration"), "m/s^2"),
    Readout("coriolis", Message("output", "coriolis"), "m/s^2"),
)


def sentence(title: Message, text: Message) -> ResultTable:
    """A table that holds one sentence."""
    return ResultTable(title, (), [[text]])


def unit_of(analysis: Analysis[Any, Any], text: str) -> Unit:
    """The unit that a `Readout` names, for this machine: `N*m` is `lbf*in` if it is given in inches and pounds."""
    if text in (YES_OR_NO, LENGTH):
        return analysis.length if text == LENGTH else parse_unit("")
    return analysis.scene.system.unit(text.replace(LENGTH, analysis.length.text))


def headed(label: Message, unit: Unit) -> Message:
    """A label with its unit in brackets, if it has one."""
    return joined([label, f"({unit.pretty})"]) if unit.text else label


def size_of(values: Iterable[Array]) -> float:
    """The greatest size of any finite number among these."""
    return max((float(np.abs(value[np.isfinite(value)]).max(initial=0)) for value in values), default=0)


def written(value: Array | float, scale: float = 0) -> Text:
    """A number, a vector or a matrix, to six figures. What is only rounding, beside `scale`, is zero."""
    value = np.asarray(value)
    return _Numbers(value, max(scale, size_of([value]))) if np.isfinite(value).all() else NONE


class _Numbers(NamedTuple):
    value: Array
    scale: float

    def say(self, language: Language) -> str:
        text = self._plain(self.value)
        return text.replace(",", ";").replace(".", ",") if uses_decimal_comma(language) else text

    def _plain(self, value: Array) -> str:
        if value.ndim:
            return "(" + ", ".join(map(self._plain, value)) + ")"
        number = float(value) if abs(value) > _NOISE * self.scale else 0.0
        return (
            plain(number, _FIGURES) if not number or 1e-6 < abs(number) < 1e12 else f"{number:.{_FIGURES}g}"
        )


def cells(analysis: Analysis[Any, Any], names: Sequence[str], unit: str) -> list[Printable]:
    """The outputs of these dotted names, all in one unit. One that this machine does not have is left blank."""
    factor = unit_of(analysis, unit).factor
    values = {name: analysis[name] / factor for name in names if name in analysis}
    scale = max(1, size_of(values.values()))

    def cell(name: str) -> Printable:
        if name not in values:
            return ""
        if unit == YES_OR_NO:
            return YES if values[name] else NO
        return written(values[name], scale)

    return [cell(name) for name in names]


def by_row(
    analysis: Analysis[Any, Any], title: Message, parts: Parts, outputs: Iterable[Readout]
) -> ResultTable:
    """A table with a row for each part, and a column for each output that some part has."""
    labels = parts if isinstance(parts, Mapping) else {part: part.replace(".", ", ") for part in parts}
    header: list[Printable] = [""]
    columns: list[list[Printable]] = []
    for name, label, unit in outputs:
        column = cells(analysis, [f"{part}.{name}" for part in labels], unit)
        if any(column):
            header.append(headed(label, unit_of(analysis, unit)))
            columns.append(column)
    return ResultTable(title, header, list(zip(labels.values(), *columns, strict=True)) if columns else [])


def by_column(
    analysis: Analysis[Any, Any], title: Message, parts: Parts, outputs: Iterable[Readout]
) -> ResultTable:
    """A table with a column for each part, for when there are many outputs."""
    table = by_row(analysis, title, parts, outputs)
    header, *rows = zip(table.header, *table.rows, strict=True)
    return ResultTable(title, header, rows)


def listing(
    analysis: Analysis[Any, Any], title: Message, part: str, outputs: Iterable[Readout]
) -> ResultTable:
    """A table of one part's outputs, with no header."""
    return by_column(analysis, title, [part], outputs)._replace(header=())


def matrix(
    title: Message, rows: Sequence[Printable], columns: Sequence[Printable], values: Array
) -> ResultTable:
    """A table of a matrix, with a name for each row and column."""
    scale = size_of([values])
    body = [[name, *(written(entry, scale) for entry in row)] for name, row in zip(rows, values, strict=True)]
    return ResultTable(title, ["", *columns], body)
