"""The numbers of a machine file: its named constants, and the units written anywhere in it."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

import numpy as np
from pydantic import BaseModel

from grader.files.yaml import Document, Place
from grader.machines.formula import Formula
from grader.machines.kind import InputUnits
from grader.machines.spec import MachineSpec
from grader.messages.errors import InvalidValue
from grader.messages.language import SOURCE_LANGUAGE
from grader.messages.message import Message, joined
from grader.notation.numeric import Array
from grader.notation.tree import FUNCTIONS, Apply, Measure, Name, Node, Number, walk
from grader.notation.units import UNITS, Unit, UnitError, parse_unit, product

_AMOUNT = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*([A-Za-z°%].*)")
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
            value, unit = _constant(text, constants)
        except KeyError as error:
            raise source.error(
                place, Message("undefined-name", "'{name}' is not defined above.", name=error.args[0])
            ) from None
        except InvalidValue as error:
            raise source.error(place, with_full_stop(error.message)) from None
        if not np.isfinite(value).all():
            raise source.error(place, Message("no-value", "has no value. Check its formula."))
        constants.values[name] = value
        if unit:
            constants.units[name] = unit
    return constants


def _constant(written: object, earlier: Constants) -> tuple[Array, Unit | None]:
    if found := _AMOUNT.fullmatch(str(written).strip()):
        try:
            unit = parse_unit(found[2])
            return np.array([float(found[1]) * unit.factor]), unit
        except UnitError:
            pass
    formula = Formula.parse(written)
    values = earlier.values | _unit_names(formula, earlier)
    return formula(values), next(
        filter(None, (_unit(part, earlier) for part in _components(formula.tree))), None
    )


def formulas_in(part: object, place: Place = ()) -> Iterator[tuple[Place, Formula]]:
    """The formulas that the author wrote in a spec, each with its place. Defaults are left out."""
    if isinstance(part, Formula):
        yield place, part
    elif isinstance(part, BaseModel):
        for name, info in type(part).model_fields.items():
            if name in part.model_fields_set:
                yield from formulas_in(getattr(part, name), (*place, info.alias or name))
    elif isinstance(part, dict | list | tuple):
        for key, member in part.items() if isinstance(part, dict) else enumerate(part):
            yield from formulas_in(member, (*place, key))


def with_unit_names(source: Document, spec: MachineSpec, constants: Constants) -> dict[str, Array]:
    """The constants, and the names that finish a unit: to the grammar, `2 rad/s` is 2 rad over something called s."""
    found, formulas = dict[str, Array](), list(formulas_in(spec))
    for place, formula in formulas:
        try:
            found |= _unit_names(formula, constants)
        except InvalidValue as error:
            raise source.error(place, error.message) from None
    for place, formula in formulas:
        if stray := [name for name in _other_names(formula.tree) if name in found]:
            raise source.error(place, UNDEFINED.fill(name=stray[0]))
    return constants.values | found


def _unit_names(formula: Formula, constants: Constants) -> dict[str, Array]:
    names = [tail[0] for node in walk(formula.tree) if (tail := _tail(node))]
    if taken := [name for name in names if name in constants.values]:
        raise InvalidValue(
            Message(
                "unit-or-value",
                '"{name}" could be a unit or your value of that name. Rename the value.',
                name=taken[0],
            )
        )
    if stray := [name for name in _other_names(formula.tree) if name in names]:
        raise InvalidValue(UNDEFINED.fill(name=stray[0]))
    return {name: np.array([UNITS[name].factor]) for name in names}


def _tail(node: Node) -> tuple[str, int] | None:
    """The last factor of a compound unit, and its power."""
    match node:
        case Apply("*" | "/" as op, (head, Name(name))):
            power = 1
        case Apply("*" | "/" as op, (head, Apply("^", (Name(name), Number(exponent))))):
            power = int(exponent)
        case _:
            return None
    while isinstance(head, Apply) and head.op == "neg":
        head = head.args[0]
    # A mass times g is a weight, not grams.
    if name in UNITS and name != "g" and (isinstance(head, Measure) or _tail(head)):
        return name, power if op == "*" else -power
    return None


def _other_names(node: Node) -> Iterator[str]:
    if isinstance(node, Name):
        yield node.name
    elif isinstance(node, Apply):
        for arg in node.args[:1] if _tail(node) else node.args:
            yield from _other_names(arg)


def _components(node: Node) -> tuple[Node, ...]:
    return node.args if isinstance(node, Apply) and node.op == "list" else (node,)


def _unit(node: Node, constants: Constants) -> Unit | None:
    """The unit of an amount or a constant. A bare number other than zero has the empty unit."""
    match node:
        case Number(value):
            return parse_unit("") if value else None
        case Measure(_, unit):
            return unit
        case Name(name):
            return constants.units.get(name)
        case Apply("neg", (inner,)):
            return _unit(inner, constants)
        case Apply(op, (head, _)) if (tail := _tail(node)) and (first := _unit(head, constants)):
            text = f"{first.text}{op}{tail[0]}" + (f"^{abs(tail[1])}" if abs(tail[1]) > 1 else "")
            return product(text, [(first, 1), (UNITS[tail[0]], tail[1])])
    return None


def check_units(
    source: Document, spec: MachineSpec, input_units: InputUnits, constants: Constants
) -> tuple[list[Unit], list[Message]]:
    """The units that the machine is written in, and notes on bare numbers that may not be meant as SI."""
    written = list(_written_units(spec, input_units, constants))
    for place, unit, wanted in written:
        if unit.text and unit.dimension not in [parse_unit(text).dimension for text in wanted]:
            raise source.error(place, _wrong_unit(unit, wanted))
    units = [unit for _, unit, _ in written]
    doubts: dict[tuple[str, ...], Message] = {("deg",): _IN_RADIANS, ("rpm",): _IN_RADIANS_A_SECOND}
    if (length := length_among(units)) != _METRE:
        doubts[("mm",)] = _IN_METRES.fill(unit=length.text)
    bare = {place: doubts[wanted] for place, unit, wanted in written if not unit.text and wanted in doubts}
    return units, [source.describe(place, doubt) for place, doubt in bare.items()]


def _written_units(
    spec: MachineSpec, input_units: InputUnits, constants: Constants
) -> Iterator[tuple[Place, Unit, tuple[str, ...]]]:
    """Each unit that is plain to see where the kind expects one: its place, the unit, and those expected."""
    for place, formula in formulas_in(spec):
        if place[0] != "figure" and (wanted := tuple(input_units(spec, place))):
            for part in _components(formula.tree):
                if unit := _unit(part, constants):
                    yield place, unit, wanted


def _wrong_unit(unit: Unit, wanted: Sequence[str]) -> Message:
    like: Message | str = wanted[0]
    for other in wanted[1:]:
        like = Message("either-unit", "{first} or {second}", first=like, second=other)
    return Message("wrong-unit", "cannot be in {unit}. Use a unit like {like}.", unit=unit.text, like=like)


def length_among(units: Sequence[Unit]) -> Unit:
    """The first unit of length among these, or else the metre."""
    return next((unit for unit in units if unit.dimension == _METRE.dimension), _METRE)
