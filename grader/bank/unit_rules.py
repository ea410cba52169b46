"""Check the units of every formula in a problem: its givens, steps, tests and machines."""

import math
import re
from collections.abc import Collection, Iterator
from dataclasses import replace
from weakref import WeakKeyDictionary

from grader.bank.dimensions import wrong_unit
from grader.bank.problem import Case, Problem
from grader.bank.schema import Given, Step
from grader.files.yaml import Place
from grader.machines.formula import Formula
from grader.machines.unit_check import Names, checked_fields, formulas_in, machine_slips
from grader.messages.message import Message, joined
from grader.notation.dimensions import Measured, UnitSlip, bare_number, components, same_kind
from grader.notation.tree import Number
from grader.notation.turns import Terms
from grader.notation.unit_names import unit_names
from grader.notation.units import NUMBER, RATE, parse_unit, weighed_or_not, without_angle

Slips = Iterator[tuple[Place, UnitSlip]]

# What was found when a case was loaded from its file, which spares examining it again.
_doubts: WeakKeyDictionary[Case, list[tuple[Place, UnitSlip]]] = WeakKeyDictionary()


def wrong_units(case: Case, unknown: Collection[str] = ()) -> dict[Place, Message]:
    """For each formula, the first unit that is certainly wrong. The units of the `unknown` names could not be read."""
    slips = list(_slips(case, unknown))
    _doubts[case] = [(place, slip) for place, slip in slips if not slip.certain]
    return {place: slip.message for place, slip in reversed(slips) if slip.certain}


def unit_doubts(problem: Problem, *, only_certain: bool = False) -> list[Message]:
    """A warning for each formula whose units may be wrong. Only a problem that was already issued can have a certain one."""
    doubts = (
        case.source.describe(place, slip.message)
        for case in problem.cases.values()
        for place, slip in (_doubts[case] if case in _doubts else _slips(case))
        if slip.certain or not only_certain
    )
    return list(dict.fromkeys(doubts))


def _slips(case: Case, unknown: Collection[str] = ()) -> Slips:
    spec, names = case.spec, Names()
    for name, quantity in case.quantities.items():
        if name in unknown:
            continue
        if quantity.formula:
            section = "given" if name in spec.given else "steps"
            yield from _result_slips(case, name, (section, name, "is"), quantity.formula, names)
        _note(case, name, names)
    for index, machine in enumerate(spec.machine):
        for place, slip in machine_slips(machine, checked_fields(machine, names)):
            yield ("machine", index, *place), slip
        names.machines.append(machine)
    for place, formula in formulas_in(spec):
        match place:
            case ("given", str(name), "plotted") if not isinstance(formula.tree, Number):
                yield from _result_slips(case, name, place, formula, names)
            # A mistake is meant to be wrong, and its units often are.
            case ("machine" | "mistakes" | "given", *_) | ("steps", _, "is"):
                pass
            case ("steps", str(name), "or" | "same_as", *_) if name not in unknown:
                yield from _result_slips(case, name, place, formula, names)
            case _:
                yield from _placed(place, formula, names.examine(formula)[1])
    yield from _symbol_slips(case)
    yield from _pound_doubts(case)


def _note(case: Case, name: str, names: Names) -> None:
    """Note what later formulas should know of a given or a step."""
    quantity = case.quantities[name]
    names.add(name, quantity.unit, counts=isinstance(quantity, Given) and _counts(quantity))
    if isinstance(quantity, Step) and quantity.units:
        del names.dimensions[name], names.factors[name]
    elif quantity.formula and quantity.unit.dimension in (NUMBER, RATE):
        # Such a unit does not say whether it is of cycles or of radians, but the formula does.
        factors = Terms(names.factors_of).factors(quantity.formula.tree)
        if quantity.unit.dimension == RATE or any(f.unit.text or f.number == math.pi for f in factors):
            names.factors[name] = factors
        if not quantity.unit.text and isinstance(quantity, Step):
            found = names.examine(quantity.formula)[0]
            names.dimensions[name] = (
                replace(found, named=True, unit=None) if isinstance(found, Measured) else found
            )


def _counts(given: Given) -> bool:
    drawn = [*given.one_of, *(word.value for word in given.words.values()), given.low or 0, given.step or 0]
    return given.must_be == "count" or (not given.formula and all(value % 1 == 0 for value in drawn))


def _result_slips(case: Case, name: str, place: Place, formula: Formula, names: Names) -> Slips:
    """What is wrong with a formula that gives the value of `name`."""
    quantity, unit = case.quantities[name], case.units[name]
    # With no unit, a step that is not asked for is just a value in SI.
    found, slips = names.examine(formula, unit if unit.text or name in case.spec.ask else None)
    for part in components(found) if unit.text else ():
        if not part.bare and not same_kind(part.powers, unit.dimension):
            slips.insert(0, _not_in_its_unit(case, quantity, formula, part))
    if isinstance(formula.tree, Number) and formula.tree.value and unit.factor != 1 and any(unit.dimension):
        slips.append(bare_number(formula.tree, formula.tree, unit))
    yield from _placed(place, formula, slips)


def _not_in_its_unit(case: Case, quantity: Given | Step, formula: Formula, found: Measured) -> UnitSlip:
    """Where the formula is out by an acceleration, a pound or a kilo has probably been taken for a force."""
    sentences = [wrong_unit(quantity, formula.text)]
    if found.powers != NUMBER:
        sentences.append(Message("wrong-dimension", "The formula gives {unit}.", unit=_named(found)))
    gap = [
        abs(ours - its)
        for ours, its in zip(without_angle(found.powers), without_angle(quantity.unit.dimension), strict=True)
    ]
    units = [quantity.unit, *(case.units[name] for name in formula.names if name in case.units)]
    is_weighed = gap == [1, 0, 2, 0] and any(map(weighed_or_not, units))
    bare = [
        name
        for name, given in case.spec.given.items()
        if name in formula.names and not (given.unit.text or given.words)
    ]
    if bare and not is_weighed:
        sentences.append(Message("wrong-dimension", "These have no unit: {names}.", names=", ".join(bare)))
    if is_weighed:
        sentences.append(Message("wrong-dimension", "kg and lb are masses; the forces are kp and lbf."))
    return UnitSlip(joined(sentences), not found.doubtful)


def _named(found: Measured) -> str:
    alike = (
        text for text in ("N", "N*m", "W", "Pa", "N/m") if same_kind(found.powers, parse_unit(text).dimension)
    )
    return next(alike, found.text)


def _pound_doubts(case: Case) -> Slips:
    """With no force beside it and no machine to take it, nothing shows whether `lb` was meant as one."""
    pounds = [name for name, given in case.spec.given.items() if re.search(r"\blb\b", given.unit.text)]
    has_forces = any(unit.dimension[1] and unit.dimension[2] for unit in case.units.values())
    if pounds and not has_forces and not case.spec.machine:
        message = Message(
            "mass-or-force", "lb is taken as a mass. Write lbf for a force, or lbm to confirm it."
        )
        yield ("given", pounds[0], "unit"), UnitSlip(message, certain=False)


def _placed(place: Place, formula: Formula, slips: list[UnitSlip]) -> Slips:
    for slip in slips:
        if slip.message.code == "wrong-dimension" and (taken := unit_names(formula.tree)):
            hint = Message(
                "unit-or-value",
                '{slip} Here "{name}" is your value of that name. For the unit, write "(1 {name})".',
                slip=slip.message,
                name=taken[0],
            )
            yield place, slip._replace(message=hint)
        else:
            yield place, slip


def _symbol_slips(case: Case) -> Slips:
    """In a typed formula an angular speed is in rad/s, so a student's right `2*pi*f*t` would be marked wrong."""
    for name, ask in case.spec.ask.items():
        for symbol in ask.symbols:
            if symbol in case.units and "Hz" in case.units[symbol].text:
                message = Message(
                    "hertz-symbol",
                    "{name} is in Hz, so it cannot be a symbol: a student's formula would take it in rad/s."
                    " List a step in rad/s in its place, or give {name} the unit 1/s.",
                    name=symbol,
                )
                yield ("ask", name, "symbols"), UnitSlip(message)
