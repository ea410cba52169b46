"""Units of measure."""

import math
import re
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

Dimension = tuple[int, int, int, int]  # powers of length, mass, time and angle


class UnitError(ValueError):
    pass


@dataclass(frozen=True, slots=True)
class Unit:
    """One of these is `ratio * pi**pi_power` in m, kg, s and rad."""

    text: str
    dimension: Dimension
    ratio: Fraction = Fraction(1)
    pi_power: int = 0

    @property
    def factor(self) -> float:
        return float(self.ratio) * math.pi**self.pi_power

    @property
    def pretty(self) -> str:
        """As a sheet prints it: `N·m`, `m/s²`, `°`."""
        return self.text.replace("*", "·").replace("^2", "²").replace("^3", "³").replace("deg", "°")


_L, _M, _T, _A = (1, 0, 0, 0), (0, 1, 0, 0), (0, 0, 1, 0), (0, 0, 0, 1)
_TABLE = {
    unit.text: unit
    for unit in [
        Unit("m", _L),
        Unit("km", _L, Fraction(1000)),
        Unit("dm", _L, Fraction(1, 10)),
        Unit("cm", _L, Fraction(1, 100)),
        Unit("mm", _L, Fraction(1, 1000)),
        Unit("kg", _M),
        Unit("g", _M, Fraction(1, 1000)),
        Unit("s", _T),
        Unit("rad", _A),
        Unit("deg", _A, Fraction(1, 180), 1),
        Unit("rev", _A, Fraction(2), 1),
        Unit("rpm", (0, 0, -1, 1), Fraction(1, 30), 1),
        Unit("N", (1, 1, -2, 0)),
        Unit("1", (0, 0, 0, 0)),
    ]
}


@cache
def parse_unit(text: str) -> Unit:
    """A unit as problem files write it: `dm/s^2`, `N*m`. Empty and `1` mean a pure number."""
    dimension, ratio, pi_power = (0, 0, 0, 0), Fraction(1), 0
    for sign, name, power in re.findall(r"([*/]?)([^*/^]+)(?:\^(\d))?", text):
        if name not in _TABLE:
            raise UnitError(f'"{name}" is not a known unit')
        unit, n = _TABLE[name], int(power or 1) * (-1 if sign == "/" else 1)
        a, b, c, d = (x + n * y for x, y in zip(dimension, unit.dimension, strict=True))
        dimension, ratio, pi_power = (a, b, c, d), ratio * unit.ratio**n, pi_power + n * unit.pi_power
    return Unit("" if text == "1" else text, dimension, ratio, pi_power)
