"""From an entry under `ask` to its answer line."""

import math

from grader.answers.slot import EXACT_KINDS, Kind, Slot, Tolerance
from grader.bank.problem import Case, Item
from grader.bank.schema import Ask
from grader.messages.errors import GraderError
from grader.notation.units import ANGLE

_DIRECTION_BAND = math.radians(0.5)


def build_item(case: Case, name: str) -> Item:
    ask, shape = case.spec.ask[name], case.shapes[name]
    kind = _kind(ask, shape)
    if error := _slip(case, name, kind):
        raise error
    slot = Slot(
        kind,
        case.units[name],
        _tolerance(case, name, kind),
        shape,
        ask.sense,
        {symbol: case.symbols[symbol] for symbol in ask.symbols},
        tuple(ask.options),
        tuple(case.spec.steps[name].units),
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


def _slip(case: Case, name: str, kind: Kind) -> GraderError | None:
    ask, rank, unit = case.spec.ask[name], len(case.shapes[name]), case.units[name]
    ranks = {"number": 0, "direction": 0, "choice": 0, "vector": 1, "equations": 1, "design": 1, "matrix": 2}
    unknown = [symbol for symbol in ask.symbols if symbol not in case.quantities or case.shapes[symbol]]
    slips = {
        f"its step does not give a {kind}.": rank != ranks.get(kind, rank) or rank > 2 or kind == "choices",
        f'"{ask.part}" is not one of the "parts".': (ask.part or case.spec.parts)
        and ask.part not in case.spec.parts,
        "a direction needs a unit of angle.": kind == "direction" and unit.dimension != ANGLE,
        'say which way is positive with "sense" or "convention", or write "sense: magnitude".': (
            kind in ("number", "exact") and not ask.sense and not ask.convention
        ),
        'a choice, and only a choice, lists "options".': (kind == "choice") != bool(ask.options),
        'a design, and only a design, lists "conditions".': (kind == "design") != bool(ask.conditions),
        'formulas and equations, and only they, list "symbols".': (kind in ("formula", "equations"))
        != bool(ask.symbols),
        'equations, and only they, list which of their symbols are "coordinates".': (
            (kind == "equations") != bool(ask.coordinates) or not set(ask.coordinates) <= set(ask.symbols)
        ),
        "write the step as a list, [first, second], of what equals zero.": kind == "equations"
        and not case.spec.steps[name].formula.text.startswith("["),
        f"{', '.join(unknown)} cannot be a symbol: it must be a given or a step that is one number.": unknown,
        'list under "vary" the givens that the formula is a function of.': (
            bool(ask.symbols) != bool(ask.vary) or not set(ask.vary) <= set(case.spec.given)
        ),
        '"within" is not in the same kind of unit as the answer.': (
            ask.within and ask.within.unit and ask.within.unit.dimension != unit.dimension
        ),
        'give "within" for a direction in degrees.': kind == "direction"
        and ask.within
        and not ask.within.unit,
        'an exact answer has no "within".': kind in EXACT_KINDS and ask.within,
    }
    return next(
        (case.source.error(("ask", name), message) for message, found in slips.items() if found), None
    )


def _tolerance(case: Case, name: str, kind: Kind) -> Tolerance:
    ask, factor = case.spec.ask[name], case.units[name].factor
    if kind in EXACT_KINDS:
        return Tolerance()
    if ask.within and ask.within.unit:
        return Tolerance(absolute=ask.within.size * ask.within.unit.factor / factor)
    if kind == "direction":
        return Tolerance(absolute=_DIRECTION_BAND / factor)
    return Tolerance(relative=ask.within.size if ask.within else case.spec.tolerance, floor=ask.floor)
