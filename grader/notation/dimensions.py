"""Work out a formula's dimension from those of its names, and find where its units do not fit together.

A number with no unit is in SI, so it fits anywhere. A radian may come and go, as it does in v = ωr.
"""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import reduce
from typing import NamedTuple

from grader.messages.message import Message
from grader.notation.text import to_text
from grader.notation.tree import TRIGONOMETRIC, Apply, Function, Measure, Name, Node, Number, walk
from grader.notation.units import ANGLE, NUMBER, Unit, parse_unit, without_angle

_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_OF_LIKE_THINGS = ("+", "-", "min", "max", "mod", "gcd")
_OF_PURE_NUMBERS = (*TRIGONOMETRIC, "exp", "ln")
_ROOTS = {"sqrt": Fraction(1, 2), "cbrt": Fraction(1, 3)}
# A number as small as this only forgives rounding.
_EPSILON = 1e-6
_AXES = {".x": 1, ".y": 2, ".z": 3}


class UnitSlip(NamedTuple):
    """Something wrong with a formula's units. If it is not `certain`, the formula may be right as it is."""

    message: Message
    certain: bool = True


@dataclass(frozen=True)
class Measured:
    """What is known of the dimension of one number, or of all the components of a vector."""

    powers: tuple[Fraction | int, ...] = NUMBER
    """Of length, mass, time, angle and temperature."""
    unit: Unit | None = None
    """The unit that it was written in, if it is one amount or a multiple of one."""
    bare: bool = False
    """No unit was written anywhere in it."""
    named: bool = False
    """It is made from named values, and not from amounts alone."""
    loose: bool = False
    """It has a factor with no unit that may stand for a quantity in SI, as 0.05 does in 0.05*force."""

    @classmethod
    def of_name(cls, unit: Unit) -> "Measured":
        """A named value that is in this unit."""
        return cls(unit.dimension, unit, bare=not unit.text, named=True, loose=not unit.text)

    @property
    def doubtful(self) -> bool:
        """Whether its real dimension may be other than it seems."""
        return self.bare or (self.loose and self.named)

    @property
    def text(self) -> str:
        """Its unit as it was written, or else in SI."""
        if self.unit and self.unit.text:
            return self.unit.text
        length, mass, time, angle, temperature = self.powers
        powers = {"kg": mass, "m": length, "rad": 0 if length or mass else angle, "s": time, "K": temperature}
        above = [_raised(name, power) for name, power in powers.items() if power > 0]
        below = [_raised(name, -power) for name, power in powers.items() if power < 0]
        return "/".join(["*".join(above) or "1", *below])


# None is zero, or what cannot be known: both fit anything. A list has an entry for each of its members.
Found = Measured | list["Found"] | None
Lookup = Callable[[str], Found]

_PURE = Measured(bare=True)


def _raised(name: str, power: Fraction | int) -> str:
    return name if power == 1 else f"{name}^{float(power):g}"


def components(found: Found) -> Iterator[Measured]:
    """Each component whose dimension is known."""
    if isinstance(found, list):
        for member in found:
            yield from components(member)
    elif found:
        yield found


def same_kind(first: Sequence[Fraction | int], second: Sequence[Fraction | int]) -> bool:
    """Whether two dimensions are the same but for radians."""
    return without_angle(first) == without_angle(second)


class Inference:
    """Finds the dimensions of formulas. What does not fit together inside them is added to `slips`."""

    def __init__(self, lookup: Lookup) -> None:
        self.lookup = lookup
        self.slips: list[UnitSlip] = []

    def of(self, node: Node) -> Found:
        """The dimension of a formula."""
        match node:
            case Number(value):
                return _of_number(value)
            case Name(name):
                return self.lookup(name)
            case Measure(_, unit):
                return Measured(unit.dimension, unit)
            # min(length, speed) > 0 asks only for their signs.
            case Apply(op, (Apply("min" | "max", members), Number(value))) if (
                op in _COMPARISONS and not value
            ):
                return self.of(Apply("and", members))
        return self._of_operation(node, [self.of(arg) for arg in node.args])

    def _of_operation(self, node: Apply, args: list[Found]) -> Found:
        op = node.op
        if isinstance(op, Function) and op.takes and op.gives:
            self._key(node, args[0], op.takes)
            return replace(Measured.of_name(op.gives), loose=False)
        if op in _OF_LIKE_THINGS:
            return self.alike(node, args)
        if op in ("*", "/"):
            return _product(args[0], _power(args[1], 1 if op == "*" else -1))
        if op in _ROOTS:
            return _power(args[0], _ROOTS[op])
        if op == "^":
            self._pure(node, args[1:])
            return _power(args[0], constant_of(node.args[1]))
        if op in ("neg", "abs", "floor", "round"):
            return args[0]
        if op == "if":
            return self.alike(node, args[1:])
        if op in (*_COMPARISONS, "atan2"):
            self.alike(node, args)
            return Measured(ANGLE) if op == "atan2" else _PURE
        if op in (*_OF_PURE_NUMBERS, "asin", "acos", "atan") or isinstance(op, Function):
            self._pure(node, args)
            return Measured(ANGLE) if op in ("asin", "acos", "atan") else _PURE
        return _PURE if op in ("pi", "and", "or", "not", "sign") else self._of_vectors(node, args)

    def _of_vectors(self, node: Apply, args: list[Found]) -> Found:
        match node.op:
            case "list":
                return args
            case ".x" | ".y" | ".z":
                return _member(args[0], _AXES[node.op])
            case "index":
                return reduce(_member, map(constant_of, node.args[1:]), args[0])
            case "polar":
                self._pure(node, args[1:])
                return args[0]
            case "norm" | "perp":
                return self.alike(node, list(components(args[0])))
            case "direction":
                self.alike(node, list(components(args[0])))
                return Measured(ANGLE)
            case "dot" | "cross" | "matmul":
                return _product(_shared(args[0]), _shared(args[1]))
            case "solve":
                return _product(_shared(args[1]), _power(_shared(args[0]), -1))
        return _shared(args[0]) if node.op == "transpose" else None

    def alike(self, node: Node, parts: Sequence[Found]) -> Found:
        """The one dimension of parts that are added or compared, or that are the components of one vector."""
        if size := max((len(part) for part in parts if isinstance(part, list)), default=0):
            return [self.alike(node, [_member(part, n + 1) for part in parts]) for n in range(size)]
        known = sorted(components(list(parts)), key=lambda part: (part.bare, part.doubtful))
        if not known:
            return None
        first = known[0]
        if first.bare:
            return replace(first, loose=any(part.loose for part in known)) if all(parts) else None
        for other in known[1:]:
            if other.bare:
                self._beside_bare(node, first)
            elif not same_kind(first.powers, other.powers):
                # Any two numbers may be kept apart, so that a student cannot take one for the other.
                kept_apart = isinstance(node, Apply) and node.op == "!="
                self.slips.append(UnitSlip(_mixed(node, first, other), not other.doubtful and not kept_apart))
        return first

    def _beside_bare(self, node: Node, measured: Measured) -> None:
        """In `r > 50`, with r in mm, the 50 is in metres."""
        unit = measured.unit
        if not unit or unit.factor == 1 or not any(unit.dimension) or not isinstance(node, Apply):
            return
        for arg in node.args[1:] if node.op == "if" else node.args:
            if isinstance(arg, Number) and arg.value > _EPSILON:
                self.slips.append(bare_number(node, arg, unit))

    def _key(self, node: Apply, key: Found, unit: Unit) -> None:
        """What a table is looked up by must measure what its first column does."""
        for part in components(key):
            if isinstance(node.args[0], Number):
                self._beside_bare(node, Measured.of_name(unit))
            elif not same_kind(part.powers, unit.dimension):
                message = Message(
                    "wrong-dimension",
                    "{formula} looks up something in {unit}, but the first column of the table is in {wanted}.",
                    formula=to_text(node),
                    unit=part.text,
                    wanted=unit.text or "1",
                )
                self.slips.append(UnitSlip(message))

    def _pure(self, node: Apply, args: list[Found]) -> None:
        for arg in components(args):
            if not arg.bare and not same_kind(arg.powers, NUMBER):
                message = Message(
                    "wrong-dimension",
                    "{formula} needs an angle or a pure number, but is given something in {unit}.",
                    formula=to_text(node),
                    unit=arg.text,
                )
                # The units of ln(a) - ln(b) cancel.
                self.slips.append(UnitSlip(message, not arg.doubtful and node.op != "ln"))


def bare_number(formula: Node, number: Number, unit: Unit) -> UnitSlip:
    """The doubt about a number that is taken in SI, where its author may have meant `unit`."""
    message = Message(
        "bare-number",
        'in {formula}, {number} has no unit, so it is in SI. For {unit}, add "{unit}".',
        formula=to_text(formula),
        number=to_text(number),
        unit=unit.text,
    )
    return UnitSlip(message, certain=False)


def _mixed(node: Node, first: Measured, second: Measured) -> Message:
    return Message(
        "wrong-dimension",
        "{formula} mixes {first} with {second}, which measure different things. Correct one of them.",
        formula=to_text(node),
        first=first.text,
        second=second.text,
    )


def _of_number(value: Fraction) -> Measured | None:
    if not value:
        return None
    # Halves and small whole numbers are coefficients. 9.81 is g, which is as good as a name.
    coefficient = value < 10 and value.denominator <= 2
    return Measured(unit=parse_unit(""), bare=True, loose=not coefficient, named=9.78 < value < 9.83)


def constant_of(node: Node) -> Fraction | int | None:
    """The value of an exponent or an index that is written as a number or a fraction."""
    match node:
        case Number(value):
            return value.numerator if value.denominator == 1 else value
        case Apply("neg", (inner,)) if (size := constant_of(inner)) is not None:
            return -size
        case Apply("/", (above, Number(below))) if below and (size := constant_of(above)) is not None:
            return size / below
    return None


def _member(found: Found, position: Fraction | int | None) -> Found:
    if not isinstance(found, list):
        return found
    return found[int(position) - 1] if position and 1 <= position <= len(found) else _shared(found)


def _shared(found: Found) -> Measured | None:
    """The dimension of a vector or a matrix, if all its components have the same."""
    known = list(components(found))
    if len({(without_angle(part.powers), part.bare) for part in known}) != 1:
        return None
    return replace(known[0], loose=any(part.loose for part in known))


def _power(base: Found, exponent: Fraction | int | None) -> Found:
    if exponent == 1 or base is None:
        return base
    if isinstance(base, list):
        return [_power(member, exponent) for member in base]
    if exponent is None:
        return None if any(base.powers) else base
    return replace(base, powers=tuple(power * exponent for power in base.powers), unit=None)


def _product(first: Found, second: Found) -> Found:
    if first is None or second is None:
        return None
    if isinstance(first, list):
        return [_product(member, second) for member in first]
    if isinstance(second, list):
        return [_product(first, member) for member in second]
    powers = tuple(a + b for a, b in zip(first.powers, second.powers, strict=True))
    units = [part.unit for part in (first, second) if not part.bare or any(part.powers)]
    return Measured(
        powers,
        units[0] if len(units) == 1 else None,
        bare=first.bare and second.bare,
        named=first.named or second.named,
        loose=first.loose or second.loose,
    )


def divides(node: Node) -> bool:
    """Whether a formula has a division in it."""
    return any(isinstance(part, Apply) and part.op == "/" for part in walk(node))
