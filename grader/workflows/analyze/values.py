"""The numbers of a machine file: its named constants, and the units written anywhere in it."""

import re
from collections.abc import Iterable, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import TypeVar

import numpy as np

from grader.files.yaml import Document, Place
from grader.machines.formula import Formula
from grader.machines.spec import MachineSpec
from grader.machines.unit_check import Names, checked_fields, formulas_in, machine_slips, with_formulas
from grader.messages.errors import GraderError, InvalidValue
from grader.messages.language import SOURCE_LANGUAGE
from grader.messages.message import Message, joined, one_per_line
from grader.notation.dimensions import UnitSlip, components
from grader.notation.numeric import Array
from grader.notation.temperatures import Scales
from grader.notation.tree import FUNCTIONS, Measure, Number, walk
from grader.notation.turns import Factor, Terms
from grader.notation.unit_names import other_names, unit_names
from grader.notation.units import UNITS, Unit, UnitError, parse_unit

Spec = TypeVar("Spec", bound=MachineSpec)

# Values of these names are stiffnesses and the like, far more often than anybody writes the units.
_VALUES_FIRST = {"K", "kp", "tf"}
_AMOUNT = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*([A-Za-z°ºΔ%].*)")
_METRE = parse_unit("m")
UNDEFINED = Message("undefined-name", '"{name}" is not defined. Add it under "values".')
_IN_RADIANS = Message("bare-number", 'a number with no unit is in radians. For degrees, add "deg".')
_IN_RADIANS_A_SECOND = Message("bare-number", 'a number with no unit is in rad/s. For rpm, add "rpm".')
_IN_METRES = Message("bare-number", 'a number with no unit is in metres. For {unit}, add "{unit}".')


@dataclass
class Constants:
    """A file's `values`, in SI, as a batch of one. A formula's unit is known only when it is plain to see."""

    values: dict[str, Array] = field(default_factory=dict)
    units: dict[str, Unit] = field(default_factory=dict)
    names: Names = field(default_factory=lambda: Names(spelt_units=True))
    notes: list[Message] = field(default_factory=list)
    scales: Scales = field(default_factory=Scales)


def with_full_stop(message: Message) -> Message:
    """A fault or an error of a formula, as a whole sentence."""
    return message if message.say(SOURCE_LANGUAGE).endswith(".") else joined([message, "."], "")


def read_constants(source: Document) -> Constants:
    """Work out a file's `values`, each from the earlier ones."""
    written, constants = source.data.get("values") or {}, Constants()
    if not isinstance(written, dict):
        advice = Message("bad-values", 'list each value on a line of its own, like "crank: 40 mm".')
        raise source.error(("values",), advice)
    for name, text in written.items():
        place = ("values", name)
        if not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII) or name in (*FUNCTIONS, "pi", "and", "or", "not"):
            raise source.error(
                place, Message("bad-name", "cannot be a name. Use letters, digits and _, as in theta_2.")
            )
        try:
            formula = _on_its_scale(name, _formula_of(text), constants.scales)
            value = formula(constants.values | _unit_names(formula, constants))
        except KeyError as error:
            raise source.error(
                place, Message("undefined-name", "'{name}' is not defined above.", name=error.args[0])
            ) from None
        except InvalidValue as error:
            raise source.error(place, with_full_stop(error.message)) from None
        if not np.isfinite(value).all():
            raise source.error(place, Message("no-value", "has no value. Check its formula."))
        constants.values[name] = value
        constants.notes += _judged(source, ((place, slip) for slip in _note_unit(name, formula, constants)))
    return constants


def _formula_of(written: object) -> Formula:
    """A value's formula. An amount that stands alone may have any unit, such as `5%` or `3 N/mm`."""
    if found := _AMOUNT.fullmatch(str(written).strip()):
        with suppress(UnitError, OverflowError):
            amount = Measure(Number(Fraction(float(found[1]))), parse_unit(found[2]))
            return Formula(found[0], amount)
    return Formula.parse(written)


def _on_its_scale(name: str, formula: Formula, scales: Scales) -> Formula:
    """A temperature that is written out keeps its scale. One that is worked out is in kelvins."""
    if isinstance(formula.tree, Measure):
        scales.units[name] = formula.tree.unit
        return formula
    tree, scales.units[name] = scales.settled(formula.tree)
    return replace(formula, tree=tree)


def on_one_scale(source: Document, spec: Spec, constants: Constants) -> Spec:
    """The machine, with any temperatures in its formulas brought to one scale."""

    def settled(place: Place, formula: Formula) -> Formula:
        try:
            return replace(formula, tree=constants.scales.settled(formula.tree)[0])
        except InvalidValue as error:
            raise source.error(place, error.message) from None

    units = [
        node.unit for _, own in formulas_in(spec) for node in walk(own.tree) if isinstance(node, Measure)
    ]
    has_scales = any(unit.zero for unit in (*units, *constants.scales.units.values()))
    return with_formulas(spec, settled) if has_scales else spec


def _note_unit(name: str, formula: Formula, constants: Constants) -> list[UnitSlip]:
    """Note what later formulas should know of a value's unit. Returns what is wrong with it."""
    names = constants.names
    found, slips = names.examine(formula)
    # A value with no unit may be any quantity in SI.
    parts = [replace(part, named=True, loose=part.loose or part.bare) for part in components(found)]
    names.dimensions[name] = list(parts) if isinstance(found, list) and len(parts) == len(found) else None
    if parts and len({(part.powers, part.bare) for part in parts}) == 1:
        names.dimensions[name] = parts[0]
    names.factors[name] = Terms(names.factors_of).factors(names.tree(formula))
    if unit := next((part.unit for part in parts if part.unit), None):
        constants.units[name] = unit
        if isinstance(formula.tree, Measure):
            names.factors[name] = [Factor(name, unit)]
    return slips


def with_unit_names(source: Document, spec: MachineSpec, constants: Constants) -> dict[str, Array]:
    """The constants, and the names that finish a unit: to the grammar, `2 rad/s` is 2 rad over something called s."""
    found, formulas = dict[str, Array](), list(formulas_in(spec))
    for place, formula in formulas:
        try:
            found |= _unit_names(formula, constants)
        except InvalidValue as error:
            raise source.error(place, error.message) from None
    for place, formula in formulas:
        if stray := [name for name in other_names(formula.tree) if name in found]:
            raise source.error(place, UNDEFINED.fill(name=stray[0]))
    return constants.values | found


def _unit_names(formula: Formula, constants: Constants) -> dict[str, Array]:
    own = _VALUES_FIRST & constants.values.keys()
    names = unit_names(formula.tree, own)
    if taken := [name for name in names if name in constants.values]:
        raise InvalidValue(
            Message(
                "unit-or-value",
                '"{name}" could be a unit or your value of that name. Rename the value.',
                name=taken[0],
            )
        )
    if stray := [name for name in other_names(formula.tree, own) if name in names]:
        raise InvalidValue(UNDEFINED.fill(name=stray[0]))
    return {name: np.array([UNITS[name].factor]) for name in names}


def check_units(source: Document, spec: MachineSpec, names: Names) -> tuple[list[Unit], list[Message]]:
    """The units that the machine is written in, and notes on numbers that may not be meant as they are taken."""
    fields = checked_fields(spec, names)
    notes = _judged(source, machine_slips(spec, fields))
    written = [(own, part) for own in fields if own.takes and own.place[0] != "figure" for part in own.parts]
    units = [part.unit for _, part in written if part.unit]
    doubts: dict[tuple[str, ...], Message] = {("deg",): _IN_RADIANS, ("rpm",): _IN_RADIANS_A_SECOND}
    if (length := length_among(units)) != _METRE:
        doubts[("mm",)] = _IN_METRES.fill(unit=length.text)
    bare = {
        own.place: doubts[own.takes]
        for own, part in written
        if part.bare and part.unit and own.takes in doubts
    }
    return units, notes + [source.describe(place, doubt) for place, doubt in bare.items()]


def _judged(source: Document, slips: Iterable[tuple[Place, UnitSlip]]) -> list[Message]:
    """A note for each slip that is only a doubt. Raises GraderError for those that are certain."""
    notes, errors = [], dict[Place, Message]()
    for place, slip in slips:
        if slip.certain:
            errors.setdefault(place, source.describe(place, slip.message))
        else:
            notes.append(source.describe(place, slip.message))
    if errors:
        raise GraderError(one_per_line(errors.values()))
    return notes


def length_among(units: Sequence[Unit]) -> Unit:
    """The first unit of length among these, or else the metre."""
    return next((unit for unit in units if unit.dimension == _METRE.dimension), _METRE)
