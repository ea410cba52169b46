"""Put every formula of a problem that has temperatures on the right scale."""

from collections.abc import Callable
from contextlib import suppress
from dataclasses import replace
from typing import TypeVar

from grader.bank.schema import Given, ProblemFile, Step
from grader.files.yaml import Place
from grader.machines.formula import Formula
from grader.machines.unit_check import with_formulas
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.temperatures import Scales, declared
from grader.notation.units import UNITS

Quantity = TypeVar("Quantity", Given, Step)


def on_their_scales(
    spec: ProblemFile, refuse: Callable[[Place, Message], None], unknown: set[str]
) -> ProblemFile:
    """The problem, with its formulas rewritten. `refuse` is told of each that confuses a temperature with a difference.

    It is not told of those that use a name which is not defined, or whose unit is `unknown`.
    """
    quantities: dict[str, Given | Step] = {**spec.given, **spec.steps}
    units = [own.unit for own in quantities.values()]
    units += [unit for table in spec.tables.values() for unit in table.units.values()]
    if not any(unit.dimension[4] for unit in units):
        return spec
    scales = Scales()
    for name, quantity in quantities.items():
        unit = scales.units[name] = declared(quantity.unit, quantity.symbol)
        if quantity.formula:
            with suppress(InvalidValue):
                scales.units[name] = scales.settled(quantity.formula.tree, unit)[1]

    def rewritten(place: Place, formula: Formula) -> Formula:
        match place:
            case ("given" | "steps", str(name), "is" | "or" | "same_as", *_) | ("mistakes", _, _, str(name)):
                unit = scales.units.get(name, UNITS["K"])
            case _:
                unit = UNITS["K"]
        try:
            return replace(formula, tree=scales.settled(formula.tree, unit)[0])
        except InvalidValue as error:
            # A mistake may well be that very confusion.
            is_clear = all("." in name or name in quantities.keys() - unknown for name in formula.names)
            if place[0] != "mistakes" and is_clear and place[1] not in unknown:
                refuse(place, error.message)
            return formula

    def with_units(own: dict[str, Quantity]) -> dict[str, Quantity]:
        return {name: one.model_copy(update={"unit": scales.units[name]}) for name, one in own.items()}

    spec = spec.model_copy(update={"given": with_units(spec.given), "steps": with_units(spec.steps)})
    return with_formulas(spec, rewritten)
