"""Solve a problem's machines, and hold its steps against them."""

from collections import ChainMap
from collections.abc import Collection, Iterator, MutableMapping
from dataclasses import dataclass
from typing import cast

import numpy as np

from grader.answers.equations import first_failing
from grader.answers.print import print_numbers
from grader.bank.graph import batch_size, formula_value, holds, machine_sizes, sheet_symbols, subset
from grader.bank.name_hints import name_hint
from grader.bank.problem import Case
from grader.files.yaml import Place
from grader.machines.formula import Formula
from grader.machines.spec import Solved
from grader.machines.unit_check import undefined_in
from grader.messages.errors import GraderError
from grader.messages.message import Message, joined, one_per_line
from grader.notation.numeric import Array, Flags, ShapeError, Values, exists, largest, spread
from grader.notation.tree import Apply, walk
from grader.notation.units import ANGLE

_AGREEMENT = 1e-8
_NOT_A_GIVEN = Message(
    "unknown-name", "uses '{name}', which is not a given or an output of an earlier machine."
)


@dataclass(frozen=True)
class Machines:
    """A problem's machines, solved for a batch of variants."""

    solved: list[Solved[object]]
    values: Values
    """The givens, any design, and every machine's outputs. Other steps are left out, so that nothing leans on them."""
    faults: dict[int, Message]
    near_singular: Flags


def solve_machines(case: Case, known: Values) -> Machines:
    """Solve the machines in order, each from the givens and the outputs of those before it."""
    size = batch_size(known)
    values = ChainMap({name: known[name] for name in (*case.spec.given, *case.designs)})
    solved, faults, near_singular = [], dict[int, Message](), np.zeros(size, dtype=bool)
    for index, machine in enumerate(case.spec.machine):
        try:
            result = machine.solve(values, size)
        except KeyError as error:
            raise case.source.error(("machine", index), _NOT_A_GIVEN.fill(name=error.args[0])) from None
        except ShapeError as error:
            raise case.source.error(("machine", index), error.message) from None
        values.maps.append(cast(MutableMapping[str, Array], result.outputs))
        solved.append(result)
        faults = {**result.faults, **faults}
        near_singular |= result.near_singular
    return Machines(solved, values, faults, near_singular)


def cross_check(case: Case, values: Values, machines: Machines, rows: Flags, *, strict: bool = True) -> None:
    """Raise an author's error if two routes to a step differ in any of `rows`.

    Unless `strict`, a route that has no value for these numbers is passed over.
    """
    for name, place, route, other in _routes(case, values, machines):
        compared, unit = rows & exists(values[name]) & (strict | exists(other)), case.units[name]
        for row in np.flatnonzero(compared & ~_agree(case, name, values, other, route))[:1]:
            ours, theirs = (
                print_numbers((v[..., row] / unit.factor).tolist()) for v in (values[name], other)
            )
            raise case.source.error(
                place,
                Message(
                    "routes-disagree",
                    "the two routes disagree: the step gives {ours} and {formula} gives {theirs},"
                    " for {givens}. Correct one of them.",
                    ours=ours,
                    formula=route.text,
                    theirs=f"{theirs} {unit.text}".strip(),
                    givens=describe_givens(case, values, int(row)),
                ),
            )
    # With numbers of the user's own, the free choice that a design of real quantities makes may be a poor one.
    for name in (name for name, item in case.items.items() if strict or not item.slot.figures):
        if slip := _slip_in_key(case, name, subset(values, rows & exists(values[name]))):
            raise case.source.error(("ask", name), slip)


def disagreeing(case: Case, values: Values, machines: Machines) -> Flags:
    """The variants in which two routes to some step differ."""
    differs = np.zeros(batch_size(values), dtype=bool)
    for name, _, route, other in _routes(case, values, machines):
        differs |= exists(values[name]) & ~_agree(case, name, values, other, route)
    return differs


def _routes(case: Case, values: Values, machines: Machines) -> Iterator[tuple[str, Place, Formula, Array]]:
    """Each other route to each step: the step's name, where the route is written, its formula and its value."""
    for name, step in case.spec.steps.items():
        routes: list[tuple[Place, Formula, Values]] = [
            (("steps", name, "or", index), route, values) for index, route in enumerate(step.other_routes)
        ]
        if step.same_as:
            routes.append((("steps", name, "same_as"), step.same_as, machines.values))
        for place, route, inputs in routes:
            yield name, place, route, _follow(case, place, route, inputs, values[name])


def _slip_in_key(case: Case, name: str, values: Values) -> Message | None:
    ask = case.spec.ask[name]
    if not values[name].size:
        return None
    for code, condition in ask.conditions.items():
        for row in np.flatnonzero(~holds([condition.test], values))[:1]:
            return Message(
                "invalid-key",
                'the key breaks the condition "{condition}" for {givens}.',
                condition=code,
                givens=describe_givens(case, values, int(row)),
            )
    if ask.coordinates:
        symbols = sheet_symbols(case, ask.symbols, values)
        if number := first_failing(
            case.written_key(name), symbols, machine_sizes(case, name, symbols), _AGREEMENT
        ):
            return Message(
                "invalid-key",
                "equation {number} does not hold at the solved position, in the sheet's units.",
                number=number,
            )
    elif (
        ask.symbols
        and not _agree(case, name, values, formula_value(case, name, case.formula_keys[name], values)).all()
    ):
        return Message(
            "invalid-key",
            "the formula does not hold in the sheet's units. Give it and its symbols matching units.",
        )
    return None


def describe_givens(case: Case, values: Values, row: int) -> str:
    """The givens of one variant of a batch, as in `r=40mm, n=300rpm`."""
    return ", ".join(
        f"{name}={print_numbers((values[name][..., row] / given.unit.factor).tolist())}{given.unit.text}"
        for name, given in case.spec.given.items()
    )


def unknown_in_routes(case: Case, known: Collection[str]) -> Iterator[tuple[Place, Message]]:
    """Each name in a `same_as` that is not among the `known` givens and outputs."""
    for step_name, step in case.spec.steps.items():
        for name in (name for name in (step.same_as.names if step.same_as else ()) if name not in known):
            message = Message(
                "unknown-name", "'{name}' is not a given or an output of the machine.", name=name
            )
            stem = name.split(".")[0] + "."
            near = [own for own in known if own.startswith(stem)] or [own for own in known if "." in own]
            if name in case.spec.steps:
                fix = Message(
                    "known-names", "A second route starts again from the givens, and cannot use a step."
                )
            elif near and "." in name:
                fix = Message("known-names", "There are: {names}.", names=", ".join(near[:30]))
            else:
                fix = name_hint(name, list(case.spec.given), case.spec)
            yield ("steps", step_name, "same_as"), joined([message, fix])


def unknown_in_machines(case: Case, known: Collection[str]) -> Iterator[tuple[Place, Message]]:
    """Each plain name in the sizes of a machine that is not among the `known` ones."""
    for index, machine in enumerate(case.spec.machine):
        for place, name in undefined_in(machine, known):
            yield ("machine", index, *place), _NOT_A_GIVEN.fill(name=name)


def _follow(case: Case, place: Place, route: Formula, inputs: Values, like: Array) -> Array:
    try:
        other = route(inputs)
    except KeyError:
        unknown = (case.source.describe(*slip) for slip in unknown_in_routes(case, inputs))
        raise GraderError(one_per_line(unknown)) from None
    except ShapeError as error:
        raise case.source.error(place, error.message) from None
    if other.shape[:-1] != like.shape[:-1]:
        raise case.source.error(
            place, Message("wrong-shape", "has a different number of components from the step.")
        )
    return spread(other, like.shape[-1])


def _agree(case: Case, name: str, values: Values, other: Array, route: Formula | None = None) -> Flags:
    unit = case.units[name]
    # Near zero, a result is only as precise as the larger quantities of its kind that it came from.
    peers = [largest(values[peer]) for peer, its in case.units.items() if its.dimension == unit.dimension]
    scale = np.fmax(largest(values[name]), 1e-2 * np.fmax(unit.factor, np.fmax.reduce(peers)))
    scale = np.where(largest(values[name]) == 0, np.fmax(scale, 100 * unit.factor), scale)
    with np.errstate(invalid="ignore"):
        gap = values[name] - other
        if unit.dimension == ANGLE and unit.text != "rev":
            gap = np.where(_is_direction(case, name, values, route), (gap + np.pi) % (2 * np.pi) - np.pi, gap)
        return np.asarray(largest(gap) <= _AGREEMENT * scale)


def _is_direction(case: Case, name: str, values: Values, route: Formula | None) -> Flags | bool:
    """Whether whole turns make no difference to an angle. To an angle turned through, they do."""
    # An answer that the assignment leaves out no longer says what kind it is.
    left_out = name in (case.source.data.get("changes") or {}).get("ask", {}) and name not in case.items
    if left_out or not case.source.from_file:
        return True
    item, formula = case.items.get(name), case.spec.steps[name].formula
    if item and item.slot.kind == "direction":
        return True
    if not any(_loses_turns(case, each) for each in (formula, route) if each):
        return False
    # Such a route can vouch for −30° as 330°, but not for how many turns an answer has.
    return item is None or (bool(route and _loses_turns(case, route)) and np.abs(values[name]) < 2 * np.pi)


def _loses_turns(case: Case, formula: Formula) -> bool:
    """Whether a formula takes an angle from a position: from a vector, or from a solved machine."""
    directions = {word for machine in case.spec.machine for word in machine.directions}
    return any(word in directions for name in formula.names for word in name.split(".")[1:]) or any(
        isinstance(node, Apply) and node.op in ("direction", "atan2") for node in walk(formula.tree)
    )
