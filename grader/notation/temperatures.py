"""Keep temperatures apart from differences of temperature, and bring their scales together in a formula.

Every other value is a multiple of its unit, but 20 °C is not twice 10 °C. So a temperature is held in kelvins above
the zero of its own scale, and wherever a formula passes from one scale to another, the 273.15 K is written into it.
"""

from dataclasses import dataclass, field, replace
from fractions import Fraction
from typing import NamedTuple

from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.dimensions import constant_of
from grader.notation.text import to_text
from grader.notation.tree import Apply, Function, Measure, Name, Node, Number
from grader.notation.units import TEMPERATURE, UNITS, Unit, as_difference

_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")
_KELVIN = UNITS["K"]
_HOW_TO_SAY = Message(
    "temperature-or-difference",
    "A rise or a fall takes the unit Δ°C, Δ°F or ΔK, or a symbol that starts with Δ. "
    'An absolute temperature takes "kelvin".',
)
_MULTIPLIED = Message(
    "temperature-or-difference",
    "{formula} is a temperature on a scale that does not start at zero, so it can only be added to or compared. {how}",
)
_NEITHER = Message(
    "temperature-or-difference", "{formula} is neither a temperature nor a difference of temperatures. {how}"
)
_NOT_A_TEMPERATURE = Message(
    "temperature-or-difference", "{formula} is not known to be a temperature, but {unit} is for one. {how}"
)
_NOT_A_DIFFERENCE = Message(
    "temperature-or-difference",
    "{formula} is a temperature, but its unit or its symbol is that of a difference. Subtract the other temperature.",
)
_UNLIKE = Message(
    "temperature-or-difference", "{formula} sets a temperature against what may be a difference. {how}"
)
_BARE = Message(
    "temperature-or-difference",
    'in {formula}, {number} needs a unit. Write a temperature as in "80 °C", and a difference as in "10 K".',
)


class _Level(NamedTuple):
    known: Fraction = Fraction(0)
    """How many known temperatures are added up in a value: 1 in a temperature, and 0 in a difference."""
    spread: tuple[Fraction, Fraction] = (Fraction(0), Fraction(1))
    """The least and the most that the other terms may add to that. A value in plain K may be either."""
    zero: Fraction = Fraction(0)
    """What is added to the value to have it in kelvins."""

    def may_be(self, count: int) -> bool:
        return self.spread[0] <= count - self.known <= self.spread[1]

    def times(self, factor: Fraction | int) -> "_Level":
        low, high = sorted(end * factor for end in self.spread)
        return _Level(self.known * factor, (low, high), self.zero * factor)

    def plus(self, other: "_Level") -> "_Level":
        spread = (self.spread[0] + other.spread[0], self.spread[1] + other.spread[1])
        return _Level(self.known + other.known, spread, self.zero + other.zero)


def _level_of(unit: Unit) -> _Level:
    if not unit.stands_for:
        return _Level()
    return _Level(Fraction(unit.stands_for == "temperature"), (Fraction(0), Fraction(0)), unit.zero)


def declared(unit: Unit, symbol: str) -> Unit:
    """The unit of a quantity. With a symbol such as ΔT, degrees are those of a difference."""
    return as_difference(unit) if unit.dimension == TEMPERATURE and symbol[:1] in ("Δ", "∆") else unit


@dataclass
class Scales:
    """Rewrites formulas in the names whose `units` it knows. Its methods raise InvalidValue."""

    units: dict[str, Unit] = field(default_factory=dict)

    def settled(self, tree: Node, unit: Unit = _KELVIN) -> tuple[Node, Unit]:
        """The formula on the scale of `unit`, and that unit. Plain K learns from the formula what it stands for."""
        written, (tree, level) = tree, self._of(tree)
        fits = [count for count in (0, 1) if level.may_be(count)]
        if level.known and not fits:
            raise _refusal(_NEITHER, written)
        if unit.stands_for == "temperature" and (1 not in fits or (unit.zero and not level.known)):
            raise _refusal(_NOT_A_TEMPERATURE.fill(unit=unit.pretty), written)
        if unit.stands_for == "difference" and level.known and 0 not in fits:
            raise _refusal(_NOT_A_DIFFERENCE, written)
        if unit == _KELVIN and len(fits) == 1 and (level.known or not any(level.spread)):
            unit = replace(unit, stands_for="temperature" if fits[0] else "difference")
        return _shifted(tree, level.zero - unit.zero, unit), unit

    def _of(self, node: Node) -> tuple[Node, _Level]:
        match node:
            case Name(name) if name in self.units:
                return node, _level_of(self.units[name])
            case Measure(_, unit) | Apply("neg", (Measure(_, unit),)) if unit.stands_for:
                return node, _level_of(unit)
            case Apply(Function(takes=Unit() as takes, gives=Unit() as gives) as op, (key,)):
                return Apply(op, (self.settled(key, takes)[0],)), _level_of(gives)
            case Apply():
                return self._of_operation(node, [self._of(arg) for arg in node.args])
        return node, _Level()

    def _of_operation(self, node: Apply, args: list[tuple[Node, _Level]]) -> tuple[Node, _Level]:
        whole, levels = Apply(node.op, tuple(tree for tree, _ in args)), [level for _, level in args]
        if node.op in ("+", "-"):
            _refuse_bare(node, args)
            return whole, levels[0].plus(levels[1].times(1 if node.op == "+" else -1))
        if node.op == "neg":
            return whole, levels[0].times(-1)
        if node.op in ("*", "/") and (factor := constant_of(node.args[1])):
            return whole, levels[0].times(factor if node.op == "*" else 1 / Fraction(factor))
        if node.op == "*" and (factor := constant_of(node.args[0])):
            return whole, levels[1].times(factor)
        if node.op in (*_COMPARISONS, "min", "max", "if", "list"):
            tests = [args.pop(0)[0]] if node.op == "if" else []
            alike, level = _on_one_scale(node, args)
            return Apply(node.op, (*tests, *alike)), _Level() if node.op in _COMPARISONS else level
        for written, level in zip(node.args, levels, strict=True):
            if level.zero and not level.may_be(0):
                raise _refusal(_MULTIPLIED, written)
        return Apply(node.op, tuple(_shifted(tree, level.zero) for tree, level in args)), _Level()


def _on_one_scale(node: Apply, args: list[tuple[Node, _Level]]) -> tuple[list[Node], _Level]:
    _refuse_bare(node, args)
    levels = [level for _, level in args]
    if any(level.zero for level in levels) and len({level.known for level in levels}) > 1:
        raise _refusal(_UNLIKE, node)
    first = levels[0] if len({level.known for level in levels}) == 1 else _Level()
    return [_shifted(tree, level.zero - first.zero) for tree, level in args], first


def _refuse_bare(node: Apply, args: list[tuple[Node, _Level]]) -> None:
    if any(level.zero and level.known for _, level in args):
        for tree, _ in args:
            if constant_of(tree) is not None:
                raise _refusal(_BARE.fill(number=to_text(tree)), node)


def _shifted(tree: Node, kelvins: Fraction, unit: Unit = _KELVIN) -> Node:
    if not kelvins:
        return tree
    degree = as_difference(unit if unit.dimension == TEMPERATURE else _KELVIN)
    return Apply("+" if kelvins > 0 else "-", (tree, Measure(Number(abs(kelvins) / degree.ratio), degree)))


def _refusal(message: Message, formula: Node) -> InvalidValue:
    return InvalidValue(message.fill(formula=to_text(formula), how=_HOW_TO_SAY))
