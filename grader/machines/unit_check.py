"""Check the units of a machine's formulas. A machine file and the `machine` of a problem are checked alike."""

from collections.abc import Callable, Collection, Iterator, Sequence
from dataclasses import dataclass, field, replace
from typing import Any, TypeVar, cast

from pydantic import BaseModel

from grader.files.yaml import Place
from grader.machines.formula import Formula
from grader.machines.spec import VARIES, MachineSpec
from grader.messages.message import Message
from grader.notation.dimensions import Found, Inference, Measured, UnitSlip, components, divides, same_kind
from grader.notation.tree import Node
from grader.notation.turns import Factor, Factors, conversion_slips
from grader.notation.unit_names import with_whole_units
from grader.notation.units import NUMBER, Unit, parse_unit, weighed_or_not

Part = TypeVar("Part")

# What the solver takes an angle and a turning speed in.
_IN_SI = {"deg": "rad", "rev": "rad", "rpm": "rad/s", "mm": "m"}
# Stands for a unit that is not known. A product that has a mass in it is given the benefit of the doubt.
_UNKNOWN = parse_unit("kg")
MASS_OR_FORCE = Message(
    "wrong-unit",
    "cannot be in {unit}: lb, oz and kg are masses, and lbf, ozf and kp are forces. Write {meant}.",
)


@dataclass
class Names:
    """What is known of the units of the names that formulas may use."""

    dimensions: dict[str, Found] = field(default_factory=dict)
    factors: dict[str, Factors] = field(default_factory=dict)
    machines: list[MachineSpec] = field(default_factory=list)
    """Those whose outputs may be used."""
    spelt_units: bool = False
    """Whether `50 N*m` is one amount. In a problem, that m is a name."""

    def add(self, name: str, unit: Unit, *, counts: bool = False) -> None:
        """Note a value's unit. `counts` says that it is a whole number of things."""
        self.dimensions[name] = replace(Measured.of_name(unit), loose=not unit.text and not counts)
        self.factors[name] = [Factor(name, unit, share=unit.dimension == NUMBER and not counts)]

    def dimension_of(self, name: str) -> Found:
        """The dimension of a value or of an output, if it is known."""
        if name in self.dimensions:
            return self.dimensions[name]
        unit = self._output_unit(name)
        return Measured.of_name(unit) if unit else None

    def factors_of(self, name: str) -> Factors:
        """A value or an output, as the factors of a product."""
        if name in self.factors:
            return self.factors[name]
        return [Factor(name, self._output_unit(name) or _UNKNOWN)]

    def _output_unit(self, name: str) -> Unit | None:
        units = {machine.output_unit(name) for machine in self.machines} - {None}
        return parse_unit(units.pop() or "") if len(units) == 1 and VARIES not in units else None

    def tree(self, formula: Formula) -> Node:
        """A formula's tree, with each unit in one piece."""
        return with_whole_units(formula.tree, self.dimensions) if self.spelt_units else formula.tree

    def examine(self, formula: Formula, wanted: Unit | None = None) -> tuple[Found, list[UnitSlip]]:
        """A formula's dimension, and what is wrong inside it. `wanted` is the unit that it is printed in."""
        inference, tree = Inference(self.dimension_of), self.tree(formula)
        found = inference.of(tree)
        return found, [*inference.slips, *conversion_slips(tree, wanted, self.factors_of)]


@dataclass(frozen=True)
class Field:
    """One formula of a machine, checked."""

    place: Place
    takes: tuple[str, ...]
    parts: list[Measured]
    """Its components, as far as their dimensions are known."""
    slips: list[UnitSlip]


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


def undefined_in(spec: MachineSpec, known: Collection[str]) -> Iterator[tuple[Place, str]]:
    """Each plain name in a machine's sizes that is not `known`. A field with no unit may take words of its own."""
    for place, formula in formulas_in(spec):
        if any(formula.takes) and place[0] not in ("figure", "equations"):
            own = spec.own_names(place)
            yield from (
                (place, name) for name in formula.names if not ("." in name or name in known or name in own)
            )


def with_formulas(part: Part, change: Callable[[Place, Formula], Formula], place: Place = ()) -> Part:
    """A copy of a spec, in which `change` has had its way with each formula that the author wrote."""
    changed: Any = part
    if isinstance(part, Formula):
        changed = change(place, part)
    elif isinstance(part, BaseModel):
        keys = {name: type(part).model_fields[name].alias or name for name in part.model_fields_set}
        changed = part.model_copy(
            update={
                name: with_formulas(getattr(part, name), change, (*place, key)) for name, key in keys.items()
            }
        )
    elif isinstance(part, dict):
        changed = {key: with_formulas(member, change, (*place, key)) for key, member in part.items()}
    elif isinstance(part, list | tuple) and type(part) in (list, tuple):
        members = [with_formulas(member, change, (*place, n)) for n, member in enumerate(part)]
        changed = members if isinstance(part, list) else tuple(members)
    return cast(Part, changed)


def checked_fields(spec: MachineSpec, names: Names) -> list[Field]:
    """Every formula of a machine, with what is wrong with its units."""
    names = replace(names, machines=[*names.machines, spec])
    return [_checked(spec, place, formula, names) for place, formula in formulas_in(spec)]


def _checked(spec: MachineSpec, place: Place, formula: Formula, names: Names) -> Field:
    takes = spec.units_taken(place, formula)
    names = _with_own_names(spec, place, names)
    wanted = parse_unit(_IN_SI.get(takes[0], takes[0])) if len(takes) == 1 else None
    found, slips = names.examine(formula, wanted)
    parts = list(components(found))
    if takes:
        for part in parts:
            if slip := _misfit(formula, part, takes):
                slips.insert(0, slip._replace(message=spec.wrong_unit(place, part.text) or slip.message))
    else:
        inference = Inference(names.dimension_of)
        inference.alike(names.tree(formula), parts)
        slips += inference.slips
    return Field(place, takes, parts, slips)


def _with_own_names(spec: MachineSpec, place: Place, names: Names) -> Names:
    """A path's `t` has the dimension of its time. A bare coefficient of it is in SI, as in `3*t^2`."""
    own = spec.own_names(place)
    if not own:
        return names
    dimensions, factors = dict(names.dimensions), dict(names.factors)
    for name, formula in own.items():
        found = names.examine(formula)[0] if formula else None
        known = found if isinstance(found, Measured) and not found.bare else None
        dimensions[name] = replace(known, bare=True, named=True) if known else None
        factors[name] = [Factor(name, (known and known.unit) or parse_unit("s"))]
    return replace(names, dimensions=dimensions, factors=factors)


def _misfit(formula: Formula, part: Measured, takes: Sequence[str]) -> UnitSlip | None:
    def fits(unit: Unit) -> bool:
        # An amount must have the right angle in it or none, but a product may lose its radians.
        angle_fits = not part.unit or part.loose or part.powers[3] in (0, unit.dimension[3])
        return same_kind(part.powers, unit.dimension) and angle_fits

    def fits_as(unit: Unit) -> bool:
        return any(same_kind(unit.dimension, parse_unit(text).dimension) for text in takes)

    if part.bare or any(fits(parse_unit(text)) for text in takes):
        return None
    if takes == ("",):
        message = Message(
            "wrong-unit", "cannot be in {unit}. It is a pure number, with no unit.", unit=part.text
        )
        return UnitSlip(message, not (part.doubtful and divides(formula.tree)))
    if part.unit and (meant := next((unit for unit in weighed_or_not(part.unit) if fits_as(unit)), None)):
        return UnitSlip(MASS_OR_FORCE.fill(unit=part.text, meant=meant.text))
    like: Message | str = takes[0]
    for other in takes[1:]:
        like = Message("either-unit", "{first} or {second}", first=like, second=other)
    if part.doubtful:
        message = Message(
            "wrong-unit",
            "comes out in {unit}, unless a number in it is a quantity in SI. Write each unit, so that it gives {like}.",
            unit=part.text,
            like=like,
        )
        return UnitSlip(message, certain=False)
    return UnitSlip(
        Message("wrong-unit", "cannot be in {unit}. Use a unit like {like}.", unit=part.text, like=like)
    )


def machine_slips(spec: MachineSpec, fields: Sequence[Field]) -> Iterator[tuple[Place, UnitSlip]]:
    """What is wrong with each of a machine's fields, and then with their units taken together."""
    for checked in fields:
        yield from ((checked.place, slip) for slip in checked.slips)
    written = {checked.place: part for checked in fields for part in checked.parts if not part.doubtful}
    yield from ((place, UnitSlip(message)) for place, message in spec.unit_conflicts(written))
