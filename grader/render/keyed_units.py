"""The units in which a step's numbers are put into its formula, so that a calculator gives the printed result.

A calculator sees bare numbers. So each choice of units is tried by following, through the formula, how large one
of its results is in SI. Of the choices that come out right, the one with the fewest conversions is taken.
"""

import math
import re
from collections import Counter
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import lru_cache
from itertools import product
from typing import NamedTuple

from grader.bank.problem import Case
from grader.notation.numeric import evaluate
from grader.notation.tree import TRIGONOMETRIC, Apply, Measure, Name, Node, Number, names_in, walk
from grader.notation.units import ANGLE, ANGULAR_SPEED, LENGTH, UNITS, Unit, parse_unit

_DEGREE = UNITS["deg"].factor
_SI_NAMES = {UNITS[name].dimension: name for name in ("1", "m", "kg", "s", "rad", "N", "J", "W", "Pa", "K")}
_FACTOR = re.compile(r"(^|[*/])([A-Za-z]+|%)(?:\^(-?\d))?")
_SPELT_OUT = {"psi": "lbf/in^2", "ksi": "kip/in^2"}
_GIVE_ANGLES = ("asin", "acos", "atan", "atan2", "direction")
_COMPARISONS = ("<", "<=", ">", ">=", "==", "!=")


class Entered(NamedTuple):
    """A value that is put into a formula: a name, one component of it, or an amount that the formula holds."""

    node: Node
    own: Unit
    unit: Unit
    """The one that it is put in with."""


class Keyed(NamedTuple):
    """A formula as it is keyed in."""

    tree: Node
    """Its names are `0`, `1` and so on: places in `entered`."""
    entered: tuple[Entered, ...]
    result: Unit
    """The unit of what the calculator shows."""
    in_radians: bool
    """Whether it has a sine or the like, and the calculator must be set to radians for it."""


class _Choice(NamedTuple):
    length: str
    """The unit for every length, or "" to leave them."""
    others_in_si: bool
    angles_in_radians: bool
    """Apart from those inside a sine, while the calculator is set to degrees."""
    calculator_in_degrees: bool


class _Mismatch(Exception):
    """Bare numbers in these units would give a wrong result."""


@lru_cache(maxsize=4096)
def keyed(case: Case, tree: Node, unit: Unit) -> Keyed:
    """The simplest way to key in a formula whose result is wanted in `unit`. All in SI is always one way."""
    units = [unit, *(case.units[name] for name in names_in(tree))]
    found = (name for own in units for _, name, _ in _FACTOR.findall(own.text))
    lengths = list(dict.fromkeys(["", *(name for name in found if UNITS[name].dimension == LENGTH), "m"]))
    results = [unit, *(own for own in units if own.dimension == unit.dimension)]
    results += [_in_units(unit, _Choice(length, True, True, False)) for length in lengths]
    ways = []
    for length, *flags in product(lengths, (False, True), (False, True), (True, False)):
        if way := _way(case, tree, _Choice(str(length), *map(bool, flags)), results):
            ways.append(way)
            if not _effort(way, unit):
                break
    return min(ways, key=lambda way: _effort(way, unit))


def _effort(way: Keyed, unit: Unit) -> float:
    """The data are converted in preference to the result, unless the step is nothing but a conversion."""
    efforts = {names_in(one.node) or one.node: _effort_of(one) for one in way.entered if one.unit != one.own}
    of_result = 0.5 if isinstance(way.tree, Name) else 1.5
    return sum(efforts.values()) + (0 if way.result == unit else of_result)


def _effort_of(one: Entered) -> float:
    """A conversion into SI is the most usual. From km/h to mm/s is two steps in one."""
    if math.isclose(one.unit.factor, 1):
        return 1
    return 1.3 if differ_by_tens(one.own, one.unit) else 2.2


def differ_by_tens(first: Unit, second: Unit) -> bool:
    """Whether one unit is a power of ten times the other."""
    power = math.log10(first.factor / second.factor)
    return math.isclose(power, round(power), abs_tol=1e-9)


def _way(case: Case, tree: Node, choice: _Choice, results: Sequence[Unit]) -> Keyed | None:
    entered: list[Entered] = []

    def enter(node: Node, in_a_sine: bool) -> Node:
        match node:
            case Measure(amount, own) if names_in(amount):
                return enter(Apply("*", (amount, Measure(Number(Fraction(1)), own))), in_a_sine)
            case Measure(_, own):
                pass
            case Name(name) | Apply(".x" | ".y" | ".z" | "index", (Name(name), *_)):
                own = case.units[name]
            case Apply("polar", (length, angle)):
                return Apply("polar", (enter(length, in_a_sine), enter(angle, True)))
            case Apply(op, args):
                return Apply(op, tuple(enter(arg, in_a_sine or op in TRIGONOMETRIC) for arg in args))
            case _:
                return node
        stays = in_a_sine and choice.calculator_in_degrees and own.text == "deg"
        entered.append(Entered(node, own, own if stays else _in_units(own, choice)))
        return Name(str(len(entered) - 1))

    bare = enter(tree, False)
    try:
        size = _size(bare, entered, _DEGREE if choice.calculator_in_degrees else 1.0)
    except _Mismatch:
        return None
    result = next((unit for unit in results if size is None or math.isclose(size, _weight(unit))), None)
    has_angles = any(
        isinstance(node, Apply) and node.op in (*TRIGONOMETRIC, "polar", *_GIVE_ANGLES) for node in walk(bare)
    )
    if not result:
        return None
    return Keyed(bare, tuple(entered), result, has_angles and not choice.calculator_in_degrees)


@lru_cache(maxsize=4096)
def _in_units(unit: Unit, choice: _Choice) -> Unit:
    """The unit of the same quantity that is made of the chosen ones."""
    powers = Counter[str]()
    for sign, name, power in _FACTOR.findall(unit.text):
        for new, times in _replacements(name, choice):
            powers[new] += times * int(power or 1) * (-1 if sign == "/" else 1)
    factors = [(name if abs(power) == 1 else f"{name}^{abs(power)}", power) for name, power in powers.items()]
    above = "*".join(text for text, power in factors if power > 0) or "1"
    new_unit = parse_unit("/".join([above, *(text for text, power in factors if power < 0)]))
    return unit if math.isclose(new_unit.factor, unit.factor) else new_unit


def _replacements(name: str, choice: _Choice) -> Iterator[tuple[str, int]]:
    dimension = UNITS[name].dimension
    if dimension == LENGTH:
        yield choice.length or name, 1
    elif dimension == ANGULAR_SPEED and choice.angles_in_radians:
        yield from (("rad", 1), ("s", -1))
    elif name == "knot":
        yield from ((choice.length or "m", 1), ("s", -1)) if choice.others_in_si else ((name, 1),)
    elif dimension in (ANGLE, ANGULAR_SPEED):
        yield "rad" if choice.angles_in_radians else name, 1
    else:
        yield _SI_NAMES[dimension] if choice.others_in_si else name, 1


@lru_cache(maxsize=4096)
def _weight(unit: Unit) -> float:
    """Its size in SI, with each prefixed unit in it thrown off by an amount of its own.

    Tonnes times mm/s² do give newtons, but only by chance, and a student should see both conversions.
    """
    weight = unit.factor
    for sign, name, power in _FACTOR.findall(_SPELT_OUT.get(unit.text, unit.text)):
        if UNITS[name].ratio != 1 and not UNITS[name].pi_power:
            weight *= (1.1 + math.sqrt(list(UNITS).index(name)) / 97) ** (
                int(power or 1) * (-1 if sign == "/" else 1)
            )
    return weight


def _size(node: Node, entered: Sequence[Entered], angle: float) -> float | None:
    """The weight of a result of 1. It is None for a written zero, which suits any unit.

    `angle` is the size of the calculator's unit of angle. Raises _Mismatch.
    """
    if isinstance(node, Name):
        return _weight(entered[int(node.name)].unit)
    if not isinstance(node, Apply):
        return None if node == Number(Fraction(0)) else 1.0
    sizes = [_size(arg, entered, angle) for arg in node.args]
    if node.op in ("+", "-", "list", "min", "max", "mod"):
        return _common(sizes)
    known = [1.0 if size is None else size for size in sizes]
    if node.op == "^" and not names_in(node.args[1]):
        return float(known[0] ** evaluate(node.args[1], {})[0])
    return _size_after(node.op, sizes, known, angle)


def _size_after(op: str, sizes: Sequence[float | None], known: Sequence[float], angle: float) -> float:
    match op:
        case "*" | "dot" | "cross" | "matmul":
            return known[0] * known[1]
        case "/":
            return known[0] / known[1]
        case "solve":
            return known[1] / known[0]
        case "sqrt" | "cbrt":
            return float(known[0] ** (1 / 2 if op == "sqrt" else 1 / 3))
        case "neg" | "abs" | "norm" | "perp" | "transpose" | "index" | ".x" | ".y" | ".z":
            return known[0]
        case "polar":
            _common([sizes[1], angle])
            return known[0]
    # The rest take values that are alike, or angles, or pure numbers.
    is_scale_free = op in ("atan2", "direction", "sign", *_COMPARISONS)
    _common([*sizes, None if is_scale_free else angle if op in TRIGONOMETRIC else 1.0])
    return angle if op in _GIVE_ANGLES else 1.0


def _common(sizes: Sequence[float | None]) -> float | None:
    known = [size for size in sizes if size is not None]
    if not all(math.isclose(size, known[0]) for size in known):
        raise _Mismatch
    return known[0] if known else None
