"""From an entry under `ask` to its answer line."""

import math
from collections.abc import Iterator
from itertools import islice

from grader.answers.slot import EXACT_KINDS, Kind, Slot, Tolerance
from grader.bank.problem import Case, Item
from grader.bank.schema import Ask
from grader.messages.message import Message
from grader.notation.units import ANGLE

_DIRECTION_BAND = math.radians(0.5)
# How many axes the value of each kind has. Any other may be a number, a vector or a matrix.
_RANKS = {"number": 0, "direction": 0, "choice": 0, "vector": 1, "equations": 1, "design": 1, "matrix": 2}


def item_slips(case: Case, name: str) -> Iterator[Message]:
    """Where the keys of an answer do not suit each other or its step."""
    kind = _kind(case.spec.ask[name], case.shapes[name])
    for check in (_shape_slips, _kind_slips, _design_slips, _symbol_slips, _tolerance_slips):
        yield from islice(check(case, name, kind), 1)


def build_item(case: Case, name: str) -> Item:
    """The answer line of `name`, which has no slips."""
    ask, shape = case.spec.ask[name], case.shapes[name]
    kind = _kind(ask, shape)
    slot = Slot(
        kind,
        case.units[name],
        _tolerance(case, name, kind),
        shape,
        ask.sense,
        {symbol: case.symbols[symbol] for symbol in ask.symbols},
        tuple(ask.options),
        tuple(case.spec.steps[name].units),
        ask.figures or 0,
    )
    return Item(name, slot, ask.points, ask.label, case.spec.steps[name].symbol, ask.part, ask.convention)


def _kind(ask: Ask, shape: tuple[int, ...]) -> Kind:
    by_rank: tuple[Kind, ...] = ("number", "vector", "matrix")
    by_key: dict[Kind, object] = {
        "choice": ask.options,
        "design": ask.conditions,
        "equations": ask.coordinates,
        "formula": ask.symbols,
    }
    return ask.kind or next(
        (kind for kind, present in by_key.items() if present), by_rank[min(len(shape), 2)]
    )


def _shape_slips(case: Case, name: str, kind: Kind) -> Iterator[Message]:
    ask, rank = case.spec.ask[name], len(case.shapes[name])
    if (rank != _RANKS.get(kind, rank) and not ask.figures) or rank > 2 or kind == "choices":
        yield Message("invalid-item", 'its step does not give an answer of the kind "{kind}".', kind=kind)
    if (ask.part or case.spec.parts) and ask.part not in case.spec.parts:
        yield Message("invalid-item", '"{part}" is not one of the "parts".', part=ask.part)
    if kind == "direction" and case.units[name].dimension != ANGLE:
        yield Message("invalid-item", "a direction needs a unit of angle.")


def _kind_slips(case: Case, name: str, kind: Kind) -> Iterator[Message]:
    ask = case.spec.ask[name]
    if kind in ("number", "exact") and not ask.sense and not ask.convention:
        yield Message(
            "invalid-item",
            'say which way is positive with "sense" or "convention", or write "sense: magnitude".',
        )
    if (kind == "choice") != bool(ask.options):
        yield Message("invalid-item", 'a choice, and only a choice, lists "options".')


def _design_slips(case: Case, name: str, kind: Kind) -> Iterator[Message]:
    ask = case.spec.ask[name]
    if (kind == "design") != bool(ask.conditions):
        yield Message("invalid-item", 'a design, and only a design, lists "conditions".')
    if ask.figures and kind != "design":
        yield Message("invalid-item", 'only a design has "figures". Other answers have "within".')
    if kind == "design" and ask.within:
        yield Message(
            "invalid-item",
            'a design has no "within": write each tolerance into its condition. '
            'If it is of real quantities, add "figures: 3".',
        )
    if kind == "design" and case.units[name].text and not ask.figures and case.source.from_file:
        yield Message("invalid-item", 'a design with a unit is of real quantities, so add "figures: 3".')
    for condition in ask.conditions.values():
        if condition.found and condition.found not in case.spec.steps:
            yield Message(
                "invalid-item", '"found" must name a step, and "{name}" is none.', name=condition.found
            )


def _symbol_slips(case: Case, name: str, kind: Kind) -> Iterator[Message]:
    ask = case.spec.ask[name]
    if (kind in ("formula", "equations")) != bool(ask.symbols):
        yield Message("invalid-item", 'formulas and equations, and only they, list "symbols".')
    if (kind == "equations") != bool(ask.coordinates) or not set(ask.coordinates) <= set(ask.symbols):
        yield Message(
            "invalid-item", 'equations, and only they, list which of their symbols are "coordinates".'
        )
    if kind == "equations" and not case.spec.steps[name].formula.text.startswith("["):
        yield Message("invalid-item", "write the step as a list, [first, second], of what equals zero.")
    if unknown := [symbol for symbol in ask.symbols if symbol not in case.quantities or case.shapes[symbol]]:
        yield Message(
            "invalid-item",
            "{names} cannot be a symbol: it must be a given or a step that is one number.",
            names=", ".join(unknown),
        )
    if bool(ask.symbols) != bool(ask.vary) or not set(ask.vary) <= set(case.spec.given):
        yield Message("invalid-item", 'list under "vary" the givens that the formula is a function of.')


def _tolerance_slips(case: Case, name: str, kind: Kind) -> Iterator[Message]:
    if not (within := case.spec.ask[name].within):
        return
    if within.unit and within.unit.dimension != case.units[name].dimension:
        yield Message("invalid-item", '"within" is not in the same kind of unit as the answer.')
    if kind == "direction" and not within.unit:
        yield Message("invalid-item", 'give "within" for a direction in degrees.')
    if kind in EXACT_KINDS:
        yield Message("invalid-item", 'an exact answer has no "within".')


def _tolerance(case: Case, name: str, kind: Kind) -> Tolerance:
    ask, factor = case.spec.ask[name], case.units[name].factor
    if kind in EXACT_KINDS:
        return Tolerance()
    if ask.within and ask.within.unit:
        return Tolerance(absolute=ask.within.size * ask.within.unit.factor / factor)
    if kind == "direction":
        return Tolerance(absolute=_DIRECTION_BAND / factor)
    return Tolerance(relative=ask.within.size if ask.within else case.spec.tolerance, floor=ask.floor)
