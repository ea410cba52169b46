"""Units of measure, by the names that problem files give them."""

import math
import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache
from typing import Literal

from grader.messages.errors import InvalidValue
from grader.messages.message import Message

Dimension = tuple[int, ...]  # powers of length, mass, time, angle and temperature
NUMBER, LENGTH, MASS, TIME = (0, 0, 0, 0, 0), (1, 0, 0, 0, 0), (0, 1, 0, 0, 0), (0, 0, 1, 0, 0)
ANGLE, ANGULAR_SPEED, RATE = (0, 0, 0, 1, 0), (0, 0, -1, 1, 0), (0, 0, -1, 0, 0)
TEMPERATURE = (0, 0, 0, 0, 1)
_FORCE, _ENERGY, _POWER, _PRESSURE = (1, 1, -2, 0, 0), (2, 1, -2, 0, 0), (2, 1, -3, 0, 0), (-1, 1, -2, 0, 0)

_RAISED = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "^")
_FACTOR = re.compile(r"([A-Za-z]+|[1%])(?:\^(-?[1-9]))?")
_MOST_FACTORS = 8
_SIGNS = str.maketrans({"·": "*", "⋅": "*", "²": "^2", "³": "^3", "⁴": "^4", "º": "°", "µ": "u", "μ": "u"})
_UNKNOWN = Message("unknown-unit", '"{text}" is not a known unit ({hint})')
_DID_YOU_MEAN = Message("unknown-unit", "did you mean {name}?")


class UnitError(InvalidValue):
    """Text that is not a unit."""


@dataclass(frozen=True, slots=True)
class Unit:
    """A unit of measure. One of it is `ratio * pi**pi_power` in m, kg, s, rad and K."""

    text: str
    dimension: Dimension
    ratio: Fraction = Fraction(1)
    pi_power: int = 0
    stands_for: Literal["temperature", "difference", ""] = ""
    """Degrees measure either, and the kelvin alone does not say which."""
    zero: Fraction = Fraction(0)
    """For a temperature, where its scale starts, in K. Values are held as multiples of the unit, without this."""

    @property
    def factor(self) -> float:
        """Its size in SI."""
        return float(self.ratio) * math.pi**self.pi_power

    @property
    def pretty(self) -> str:
        """Its name as a sheet prints it: `N·m`, `m/s²`, `°`."""
        text = re.sub(
            r"\^-?\d", lambda power: power[0].translate(_RAISED), re.sub(r"^1/(\w+)$", r"\1^-1", self.text)
        )
        above, *below = text.split("/")
        if len(below) > 1 and "*" not in "".join(below):
            text = f"{above}/({'*'.join(below)})"
        return text.replace("*", "·").replace("deg", "°").replace("um", "µm")


def _family(dimension: Dimension, pi_power: int = 0, /, **sizes: Fraction | int | str) -> dict[str, Unit]:
    return {name: Unit(name, dimension, Fraction(size), pi_power) for name, size in sizes.items()}


_POUND, _FOOT, _GRAVITY = Fraction("0.45359237"), Fraction("0.3048"), Fraction("9.80665")
_LBF = _POUND * _GRAVITY

UNITS: dict[str, Unit] = {
    **_family(NUMBER, **{"1": "1", "%": "0.01"}),
    **_family(LENGTH, km=1000, hm=100, dam=10, m=1, dm="0.1", cm="0.01", mm="0.001", um="1e-6"),
    **_family(LENGTH, **{"in": _FOOT / 12}, ft=_FOOT, yd=3 * _FOOT, mi=5280 * _FOOT),
    **_family(MASS, t=1000, kg=1, g="0.001", mg="1e-6", lb=_POUND, oz=_POUND / 16, slug=_LBF / _FOOT),
    **_family(TIME, h=3600, min=60, s=1, ms="0.001", us="1e-6"),
    **_family(ANGLE, rad=1, mrad="0.001"),
    **_family(ANGLE, 1, deg="1/180", arcmin="1/10800", gon="1/200", rev=2),
    # What goes round in this course is a shaft, so a hertz is a turn each second.
    **_family(ANGULAR_SPEED, 1, rpm="1/30", mHz="0.002", Hz=2, kHz=2000),
    **_family(_FORCE, MN=10**6, kN=1000, daN=10, N=1, mN="0.001", kgf=_GRAVITY, lbf=_LBF),
    **_family(_ENERGY, MJ=10**6, kJ=1000, J=1, mJ="0.001"),
    **_family(_POWER, MW=10**6, kW=1000, W=1, mW="0.001", CV=75 * _GRAVITY, hp=550 * _FOOT * _LBF),
    **_family(_PRESSURE, GPa=10**9, MPa=10**6, bar=10**5, kPa=1000, Pa=1, psi=_LBF * 144 / _FOOT**2),
    **_family(MASS, lbm=_POUND, blob=12 * _LBF / _FOOT),
    **_family(_FORCE, kp=_GRAVITY, tf=1000 * _GRAVITY, kip=1000 * _LBF, ozf=_LBF / 16),
    **_family(_ENERGY, kWh=3_600_000, kcal="4186.8", cal="4.1868", Btu="1055.05585262"),
    **_family(_PRESSURE, atm=101_325, ksi=_LBF * 144_000 / _FOOT**2),
    **_family((1, 0, -1, 0, 0), knot="1852/3600"),
    "K": Unit("K", TEMPERATURE),
    "degC": Unit("degC", TEMPERATURE, stands_for="temperature", zero=Fraction("273.15")),
    "degF": Unit("degF", TEMPERATURE, Fraction(5, 9), 0, "temperature", Fraction("459.67") * 5 / 9),
}


def as_difference(unit: Unit) -> Unit:
    """The same degrees, for a difference of temperatures."""
    return replace(unit, stands_for="difference", zero=Fraction(0))


def without_angle(dimension: Sequence[Fraction | int]) -> tuple[Fraction | int, ...]:
    """A dimension with its radians left out, as they may be from any product."""
    return (*dimension[:3], *dimension[4:])


def product(text: str, powers: Iterable[tuple[Unit, int]]) -> Unit:
    """The unit, called `text`, that is these units raised to their powers and multiplied."""
    dimension: Dimension = NUMBER
    ratio, pi_power = Fraction(1), 0
    for unit, n in powers:
        dimension = tuple(x + n * y for x, y in zip(dimension, unit.dimension, strict=True))
        ratio, pi_power = ratio * unit.ratio**n, pi_power + n * unit.pi_power
    return Unit(text, dimension, ratio, pi_power)


@cache
def parse_unit(text: str) -> Unit:
    """A unit as problem files write it: `dm/s^2`, `N*m`, `1/m`. Empty and `1` mean a pure number."""
    text = re.sub(r"\s*([*/^])\s*", r"\1", text.strip().translate(_SIGNS))
    text = re.sub("° ?", "deg", text.replace("℃", "°C").replace("℉", "°F"))
    text = re.sub(r"/\(([^()/]+)\)$", lambda below: "/" + below[1].replace("*", "/"), text)
    if found := re.fullmatch(r"([Δ∆] ?|delta_)?(degC|degF|K)", text):
        return as_difference(UNITS[found[2]]) if found[1] else UNITS[found[2]]
    if text == "kelvin":
        return replace(UNITS["K"], stands_for="temperature")
    pieces = re.split(r"([*/])", text or "1")
    signs, factors = ["*", *pieces[1::2]], pieces[::2]
    if len(factors) > _MOST_FACTORS:
        raise UnitError(Message("unknown-unit", "a unit has at most {most} factors", most=_MOST_FACTORS))
    powers = [_power(factor, sign, text) for sign, factor in zip(signs, factors, strict=True)]
    return product("" if text == "1" else text, powers)


def weighed_or_not(unit: Unit) -> list[Unit]:
    """The units that differ from this one only in having pounds or kilos of force for those of mass, or the reverse."""
    pairs = [
        ("lb", "lbf"),
        ("oz", "ozf"),
        ("kg", "kp"),
        ("lbf", "lb"),
        ("ozf", "oz"),
        ("kp", "kg"),
        ("kgf", "kg"),
    ]
    texts = (re.sub(rf"\b{written}\b", other, unit.text) for written, other in pairs)
    return [parse_unit(text) for text in texts if text != unit.text]


def _power(factor: str, sign: str, text: str) -> tuple[Unit, int]:
    found = _FACTOR.fullmatch(factor)
    if not found and (meant := _meant(text)):
        raise UnitError(_UNKNOWN.fill(text=text, hint=_DID_YOU_MEAN.fill(name=meant)))
    if not found:
        raise UnitError(
            Message(
                "unknown-unit", '"{text}" is not a known unit; write units like N*m, mm/s^2 or 1/m', text=text
            )
        )
    if found[1] not in UNITS:
        raise UnitError(_UNKNOWN.fill(text=found[1], hint=_hint(found[1])))
    return UNITS[found[1]], int(found[2] or 1) * (-1 if sign == "/" else 1)


def _hint(unknown: str) -> Message:
    if re.fullmatch(r"(cycle|ciclo|turn|vuelta|rev)s?|cyc|[cr]ps|cpm", unknown.lower()):
        return Message("unknown-unit", "turns and cycles are written rev, rev/s, Hz or rpm")
    match [name for name in UNITS if name.lower() == unknown.lower()]:
        case [name]:
            return _DID_YOU_MEAN.fill(name=name)
        case [first, second]:
            return Message("unknown-unit", "did you mean {first} or {second}?", first=first, second=second)
    if meant := _meant(unknown):
        return _DID_YOU_MEAN.fill(name=meant)
    return Message("unknown-unit", "join factors with * and /, as in N*m/s")


def _meant(text: str) -> str:
    """How a file writes what a student may type as `Nm`, `kp/cm2` or `grados`."""
    from grader.notation.typed.conversion import as_files_write

    return {"C": "°C", "F": "°F"}.get(text) or as_files_write(text)
