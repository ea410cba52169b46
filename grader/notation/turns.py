"""Find where a formula converts a unit by hand, which is once too often.

Every value is in SI, and a hertz is a turn each second, so a frequency `f` in Hz is already in rad/s. A textbook's
`2*pi*f`, `1/f` and `w/(2*pi)` are then all out by 2π, and a second route that is written the same way agrees with them.
Each product in a formula is taken apart into its factors, and its turns, angles and π's are counted.
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from functools import cached_property

from grader.messages.message import Message
from grader.notation.dimensions import UnitSlip, constant_of
from grader.notation.tree import Apply, Function, Measure, Name, Node, Number
from grader.notation.units import ANGLE, ANGULAR_SPEED, LENGTH, NUMBER, RATE, TIME, Unit, parse_unit

_NO_UNIT, _RADIAN = parse_unit(""), parse_unit("rad")
# Numbers that are written out in place of an expression in π: its coefficient, and the power of π.
_WITH_PI = ((1, 1), (2, 1), (4, 2), (1, -1), (1 / 2, -1), (30, -1), (1 / 30, 1), (180, -1))
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
_SUMS = ("+", "-", "min", "max")
_KEEPS_SIZE = ("neg", "abs", "floor", "round", "norm", "perp", ".x", ".y", ".z", "index", "polar", "mod")


@dataclass(frozen=True)
class Factor:
    """One factor of a product: a name, an amount with its unit, a number, or π."""

    name: str = ""
    unit: Unit = _NO_UNIT
    number: float | None = None
    power: float = 1
    share: bool = False
    """A named pure number that does not count anything, such as a damping ratio."""

    @property
    def is_turns(self) -> bool:
        """Whether it is a quantity in turns. `1 rev` and `1 Hz` are not: they say what a turn is."""
        return counts_turns(self.unit) and self.number != 1


Factors = list[Factor]
Lookup = Callable[[str], Factors]
_PI = Factor(number=math.pi)


def counts_turns(unit: Unit) -> bool:
    """Whether a unit counts whole turns or cycles, as rev, rpm and Hz do."""
    return any(name in unit.text for name in ("rev", "rpm", "Hz"))


class Product:
    """The factors of one term, and what they add up to."""

    def __init__(self, factors: Factors) -> None:
        self.factors = factors

    def _angle_of(self, factors: Iterable[Factor]) -> float:
        return sum(factor.power * factor.unit.dimension[3] for factor in factors)

    @cached_property
    def pi(self) -> float:
        """The power of π."""
        return sum(factor.power for factor in self.factors if factor.number == math.pi)

    @property
    def free_pi(self) -> float:
        """The power of π, less one that may belong to the area of a circle."""
        areas = (f for f in self.factors if f.unit.dimension == LENGTH)
        if any(abs(f.power) >= 2 and f.power * self.pi > 0 for f in areas):
            return self.pi - math.copysign(min(1, abs(self.pi)), self.pi)
        return self.pi

    @property
    def angle(self) -> float:
        """The power of angle, in any unit."""
        return self._angle_of(self.factors)

    @property
    def written_angle(self) -> float:
        """The power of angle that comes from amounts such as `1 rev` or `360°`."""
        return self._angle_of(f for f in self.factors if f.number is not None)

    @property
    def turns(self) -> float:
        """The power of the quantities in turns, less those that are divided by an angle."""
        turns = self._angle_of(f for f in self.factors if f.is_turns)
        angles = self._angle_of(
            f for f in self.factors if not f.is_turns and (f.unit.dimension == ANGLE or f.number == 1)
        )
        if turns * angles >= 0:
            return turns
        return math.copysign(max(0, abs(turns) - abs(angles)), turns)

    @property
    def in_turns(self) -> Factor | None:
        """The first quantity in turns."""
        return next((factor for factor in self.factors if factor.is_turns), None)

    @property
    def has_mass(self) -> bool:
        """Whether a mass or a force is among its factors."""
        return any(factor.unit.dimension[1] for factor in self.factors)

    @property
    def only_counts(self) -> bool:
        """Whether it has only times, rates, angles and numbers. With no radius in it, no radian can drop out."""
        return all(f.unit.dimension in (NUMBER, TIME, RATE, ANGLE, ANGULAR_SPEED) for f in self.factors)

    def has(self, numbers: Iterable[float], sign: float) -> bool:
        """Whether one of these bare numbers multiplies it, or with a negative `sign`, divides it."""
        own = [f.number for f in self.factors if f.number and not f.unit.text and f.power * sign > 0]
        return any(math.isclose(number, written) for number in numbers for written in own)


class Terms:
    """Takes a formula apart. Products that stand alone inside it, such as a sine's angle, are added to `inner`."""

    def __init__(self, lookup: Lookup) -> None:
        self.lookup = lookup
        self.inner: list[Factors] = []

    def outermost(self, node: Node) -> list[Factors]:
        """The terms that a formula's value is made of, each of which is in the formula's own unit."""
        match node:
            case Apply("if", (test, *branches)):
                self.inner.append(self.factors(test))
                return [term for branch in branches for term in self.outermost(branch)]
            case Apply(op, args) if op in (*_SUMS, "list", "neg", "abs"):
                return [term for arg in args for term in self.outermost(arg)]
        return [self.factors(node)]

    def factors(self, node: Node) -> Factors:
        """A formula as one product. A sum in it is stood for by its plainest term."""
        match node:
            case Number(value):
                return _of_number(float(value))
            case Name(name):
                return self.lookup(name)
            case Measure(amount, unit):
                size = float(constant_of(amount) or 0)
                return [Factor(f"{size:g} {unit.text}", unit, size)]
            case Apply("pi"):
                return [_PI]
            case Apply("*" | "/" | "dot" | "cross" as op, (left, right)):
                return _times(self.factors(left), _raised(self.factors(right), -1 if op == "/" else 1))
            case Apply("^", (base, exponent)) if power := constant_of(exponent):
                return _raised(self.factors(base), float(power))
            case Apply(op, (inside,)) if op in _ROOTS:
                return _raised(self.factors(inside), _ROOTS[op])
        return self._of_function(node)

    def _of_function(self, node: Apply) -> Factors:
        if node.op in (*_SUMS, "if", "list"):
            terms = [Product(term) for term in self.outermost(node)]
            if len({term.pi for term in terms}) > 1:
                self.inner += [term.factors for term in terms]
            plainest = min(terms, key=lambda term: (abs(term.pi), -abs(term.turns), -abs(term.angle)))
            return [factor for factor in plainest.factors if not factor.share]
        kept = node.args[:1] if node.op in _KEEPS_SIZE else ()
        for arg in node.args[len(kept) :]:
            self.inner.extend(self.outermost(arg))
        if node.op in ("asin", "acos", "atan", "atan2", "direction"):
            return [Factor(unit=_RADIAN)]
        if isinstance(node.op, Function) and node.op.gives:
            return [Factor(str(node.op), node.op.gives)]
        return self.factors(kept[0]) if kept else []


def _times(first: Factors, second: Factors) -> Factors:
    """The factors of both, each once."""
    powers: dict[Factor, float] = defaultdict(float)
    for factor in (*first, *second):
        powers[replace(factor, power=1)] += factor.power
    return [replace(factor, power=power) for factor, power in powers.items() if power]


def _raised(factors: Factors, power: float) -> Factors:
    return [replace(factor, power=factor.power * power) for factor in factors]


def _of_number(value: float) -> Factors:
    for coefficient, power in _WITH_PI:
        if math.isclose(value, coefficient * math.pi**power, rel_tol=1.1e-3):
            whole = (
                Factor(number=coefficient) if coefficient >= 1 else Factor(number=1 / coefficient, power=-1)
            )
            return [whole, replace(_PI, power=power)]
    return [Factor(number=value)]


def conversion_slips(tree: Node, wanted: Unit | None, lookup: Lookup) -> Iterator[UnitSlip]:
    """What a formula converts twice. `wanted` is the unit that its result is printed in, if it has one."""
    terms = Terms(lookup)
    outermost = [Product(term) for term in terms.outermost(tree)]
    for product in (*outermost, *map(Product, terms.inner)):
        yield from _multiplied_out(product)
    for product in outermost if wanted else ():
        for rule in (_divided_into_turns, _turn_left_out, _cycles_or_radians, _prefix_converted):
            yield from rule(product, wanted or _NO_UNIT)


def _already_in_radians(factor: Factor) -> Message:
    si = "rad/s" if factor.unit.dimension == ANGULAR_SPEED else Message("unit-name", "radians")
    return Message(
        "converted-twice",
        "{name} is printed in {unit}, but in formulas it is already in {si}. Do not convert it."
        ' Where the formula needs a count of turns or cycles, write "{name}/(1 rev)".',
        name=factor.name,
        unit=factor.unit.text,
        si=si,
    )


def _converted_for_you(wanted: Unit) -> Message:
    si = "rad/s" if wanted.dimension == ANGULAR_SPEED else Message("unit-name", "radians")
    return Message(
        "converted-twice",
        "the formula must give {si}, which is then printed in {unit} for you. Do not convert it: take out the 2*pi,"
        ' 60 or 180. If it counts turns or cycles, multiply the count by "1 rev", as in "1 rev/period".',
        si=si,
        unit=wanted.text,
    )


def _multiplied_out(product: Product) -> Iterator[UnitSlip]:
    """`2*pi*f` and `pi*d*n`. The π of `4*F/(pi*f*X)` or of `pi*r^2*n` may be there for another reason."""
    turns, factor = product.turns, product.in_turns
    if factor and turns * product.pi > 0 and abs(product.pi) >= min(1, abs(turns)):
        doubled = product.has((2, 4, 8), turns) or product.has((30, 60), -turns)
        certain = product.free_pi != 0 and (doubled or not product.has_mass)
        yield UnitSlip(_already_in_radians(factor), certain)


def _divided_into_turns(product: Product, wanted: Unit) -> Iterator[UnitSlip]:
    """`w/(2*pi)` in Hz, `60*f` in rpm, and `180 - theta` in degrees."""
    surplus, factor = product.angle - wanted.dimension[3], product.in_turns
    if wanted.dimension[3] != 1 or product.written_angle > 0 or surplus > 0:
        return
    if counts_turns(wanted) and product.pi <= -1:
        yield UnitSlip(_converted_for_you(wanted), product.free_pi < 0)
    if wanted.text == "deg" and product.has((90, 180, 270, 360), 1) and surplus + product.pi < 0:
        yield UnitSlip(
            Message(
                "converted-twice",
                "the formula must give radians, which are then printed in degrees for you. Do not convert it,"
                ' and write a fixed angle with its unit, as in "180 deg".',
            )
        )
    between = factor.unit.factor / wanted.factor if factor and counts_turns(wanted) else 1
    if between != 1 and (product.has([between], 1) or product.has([1 / between], -1)):
        yield UnitSlip(_converted_for_you(wanted))


def _turn_left_out(product: Product, wanted: Unit) -> Iterator[UnitSlip]:
    """`1/f` in seconds, `f*t` as a count, and `1/T` in Hz. A π stands for the angle that they lack."""
    surplus = product.angle - wanted.dimension[3]
    if not product.only_counts or not surplus or product.pi * surplus < 0:
        return
    # In 1/(zeta*w), the radian does drop out. So it may from an angular speed that is written in 1/s.
    certain = not any(factor.share and factor.power * surplus > 0 for factor in product.factors)
    in_seconds = any(f.unit.dimension == RATE and f.unit.factor == 1 for f in product.factors)
    if counts_turns(wanted) and surplus < 0:
        if any(factor.name for factor in product.factors):
            yield UnitSlip(_converted_for_you(wanted), certain and ("Hz" in wanted.text or not in_seconds))
    elif (factor := product.in_turns) and wanted.dimension in (NUMBER, TIME, RATE):
        if wanted.dimension != RATE or wanted.factor != 1:
            yield UnitSlip(_already_in_radians(factor), certain and not in_seconds)
        elif "Hz" in factor.unit.text:
            yield UnitSlip(_already_in_radians(factor), certain=False)


def _cycles_or_radians(product: Product, wanted: Unit) -> Iterator[UnitSlip]:
    """`v/r` is in rad/s and `v/wavelength` in cycles a second, and nothing but their meaning tells them apart."""
    units = [wanted, *(factor.unit for factor in product.factors)]
    unclear = [unit for unit in units if "Hz" in unit.text or (unit.dimension == RATE and "min" in unit.text)]
    surplus = product.angle - wanted.dimension[3]
    if not unclear or product.pi or product.has_mass or any(factor.power % 1 for factor in product.factors):
        return
    if unclear[0].dimension == RATE:
        if wanted.dimension[0] or wanted.dimension[3]:
            message = Message(
                "cycles-or-radians",
                "{unit} is taken here as radians a minute. For turns a minute, use rpm.",
                unit=unclear[0].text,
            )
            yield UnitSlip(message, certain=False)
    elif abs(surplus) == 1 and not product.only_counts:
        message = Message(
            "cycles-or-radians",
            "the frequency is taken here in rad/s, as in v = ω*r. If so, confirm it by multiplying or dividing"
            ' by "1 rad". If it counts cycles, as with a wavelength, use "1 rev" there.',
        )
        yield UnitSlip(message, certain=False)


def _prefix_converted(product: Product, wanted: Unit) -> Iterator[UnitSlip]:
    """`r/1000` with r in mm, and `P/1000` in kW. A thousandth may really be meant."""
    sized = [(f.unit, f.unit.factor**f.power) for f in product.factors if f.name and f.number is None]
    for unit, size in (*sized, (wanted, 1 / wanted.factor)):
        if unit.pi_power or not any(unit.dimension) or 1 / 50 < size < 50:
            continue
        if product.has([size], 1) or product.has([1 / size], -1):
            message = Message(
                "converted-twice",
                "the formula seems to convert {unit}. Every value is already in SI, and the result is converted for you.",
                unit=unit.text,
            )
            yield UnitSlip(message, certain=False)
