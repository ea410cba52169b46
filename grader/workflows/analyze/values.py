"""The numbers of a machine file: its named constants, and the units written anywhere in it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass, field

import numpy as np
from pydantic import BaseModel

from grader.files.yaml import Document, Place
from grader.machines.formula import Formula
from grader.machines.spec import MachineSpec
from grader.notation.numeric import Array, ShapeError
from grader.notation.parser import NotationError
from grader.notation.tree import FUNCTIONS, Apply, Measure, Name, Node, Number, walk
from grader.notation.units import UNITS, Unit, UnitError, parse_unit, product

_AMOUNT = re.compile(r"([-+]?(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?)\s*([A-Za-z°%].*)")
_LENGTHS = "length radius base_radius offset distance z spacing about crank rod module centre_distance"
_LENGTHS += " ground carries through least most near centre_of_mass at"
# By key: the units that it may be written in.
_WANTED = {
    **dict.fromkeys(_LENGTHS.split(), ("mm",)),
    **dict.fromkeys(["angle", "phase", "pressure_angle", "shaft_angle"], ("deg",)),
    **dict.fromkeys(["speed", "omega"], ("rpm",)),
    **dict.fromkeys(["acceleration", "alpha"], ("rad/s^2", "m/s^2")),
    "lift": ("mm",),
    "velocity": ("m/s",),
    "gravity": ("m/s^2",),
    "mass": ("kg",),
    "inertia": ("kg*m^2",),
    "force": ("N",),
    "torque": ("N*m",),
}
_METRE = parse_unit("m")


@dataclass
class Constants:
    """In SI, as a batch of one. A formula's unit is known only when it is plain to see."""

    values: dict[str, Array] = field(default_factory=dict)
    units: dict[str, Unit] = field(default_factory=dict)


def read_constants(source: Document) -> Constants:
    written, constants = source.data.get("values") or {}, Constants()
    if not isinstance(written, dict):
        raise source.error(("values",), 'list each value on a line of its own, like "crank: 40 mm".')
    for name, text in written.items():
        if not re.fullmatch(r"[A-Za-z]\w*", name, re.ASCII) or name in (*FUNCTIONS, "pi", "and", "or", "not"):
            raise source.error(
                ("values", name), "cannot be a name. Use letters, digits and _, as in theta_2."
            )
        try:
            value, unit = _constant(text, constants)
        except KeyError as error:
            raise source.error(("values", name), f"{error} is not defined above.") from None
        except (NotationError, ShapeError, ValueError) as error:
            raise source.error(("values", name), f"{error}.") from None
        if not np.isfinite(value).all():
            raise source.error(("values", name), "has no value. Check its formula.")
        constants.values[name] = value
        constants.units |= {name: unit} if unit else {}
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
    """Those that the author wrote, without the defaults."""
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
        except ValueError as error:
            raise source.error(place, f"{error}.") from None
    for place, formula in formulas:
        if stray := [name for name in _other_names(formula.tree) if name in found]:
            raise source.error(place, f'"{stray[0]}" is not defined. Add it under "values".')
    return constants.values | found


def _unit_names(formula: Formula, constants: Constants) -> dict[str, Array]:
    names = [tail[0] for node in walk(formula.tree) if (tail := _tail(node))]
    if taken := [name for name in names if name in constants.values]:
        raise ValueError(f'"{taken[0]}" could be a unit or your value of that name. Rename the value')
    if stray := [name for name in _other_names(formula.tree) if name in names]:
        raise ValueError(f'"{stray[0]}" is not defined. Add it under "values"')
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
    """Of an amount or a constant. A bare number other than zero has the empty unit."""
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


def check_units(source: Document, spec: MachineSpec, constants: Constants) -> tuple[list[Unit], list[str]]:
    """The units that the machine is written in, and notes on bare numbers that may not be meant as SI."""
    written = [
        (place, unit, wanted)
        for place, formula in formulas_in(spec)
        if (wanted := _wanted(source, place))
        for part in _components(formula.tree)
        if (unit := _unit(part, constants))
    ]
    for place, unit, wanted in written:
        if unit.text and unit.dimension not in [parse_unit(text).dimension for text in wanted]:
            raise source.error(place, f"cannot be in {unit.text}. Use a unit like {' or '.join(wanted)}.")
    units = [unit for _, unit, _ in written]
    length = length_among(units)
    doubts = {
        ("deg",): 'is in radians. For degrees, add "deg".',
        ("rpm",): 'is in rad/s. For rpm, add "rpm".',
    }
    doubts |= {} if length == _METRE else {("mm",): f'is in metres. For {length.text}, add "{length.text}".'}
    notes = [
        source.describe(place, f"a number with no unit {doubts[wanted]}")
        for place, unit, wanted in written
        if not unit.text and wanted in doubts
    ]
    return units, list(dict.fromkeys(map(str, notes)))


def length_among(units: list[Unit]) -> Unit:
    return next((unit for unit in units if unit.dimension == _METRE.dimension), _METRE)


def _wanted(source: Document, place: Place) -> tuple[str, ...] | None:
    if place[0] in ("figure", "equations", "vectors"):
        return None
    key = place[-2] if len(place) > 1 and place[-2] in ("ground", "carries") else place[-1]
    if place[0] == "drivers" and key == "speed" and "link" not in source.data["drivers"][place[1]]:
        return ("m/s",)
    if place[0] == "members" and key == "speed":
        return ("rpm", "rev")
    return _WANTED.get(str(key))
