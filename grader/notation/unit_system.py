"""The units that a machine or a problem is given in, and so those that its results are printed in."""

import re
from collections.abc import Iterable
from dataclasses import dataclass

from grader.notation.units import LENGTH, MASS, UNITS, Unit, parse_unit

_FEET = {"in": "in", "ft": "ft", "yd": "ft", "mi": "ft"}
_MASSES = ("lb", "lbm", "oz", "slug", "blob")
_POUNDS = {*_MASSES, "lbf", "ozf", "kip", "psi", "ksi"}
_IN_POUNDS = {"N": "lbf", "kN": "kip", "W": "hp", "kW": "hp", "kPa": "psi", "MPa": "psi", "GPa": "psi"}
_IN_POUNDS |= {"Pa": "psi", "bar": "psi", "kJ": "ft*lbf"}
_WORD = re.compile(r"[A-Za-z]+")


@dataclass(frozen=True)
class UnitSystem:
    """Metric units, or inches and pounds. Lengths and loads are decided apart, since a file may mix them."""

    inches: str = ""
    """`in` or `ft`, if lengths are not metric."""
    pounds: str = ""
    """The unit of mass, if masses and forces are not metric."""

    def unit(self, metric: str) -> Unit:
        """The unit that takes the place of a metric one: `lbf*in` for `N*m`. In a metric system, it is that one."""
        dimension = parse_unit(metric).dimension
        if not (self.pounds if dimension[1] else self.inches):
            return parse_unit(metric)
        length = self.inches or "in"
        others = {**_IN_POUNDS, "J": f"{length}*lbf", "kg": self.pounds, "g": "oz", "km": "mi"}
        others |= dict.fromkeys(("m", "dm", "cm", "mm"), length)
        return parse_unit(_WORD.sub(lambda word: others.get(word[0], word[0]), metric))


METRIC = UnitSystem()


def system_of(units: Iterable[Unit]) -> UnitSystem:
    """The system of what is written in these units. The first length decides, and so does the first mass or force."""
    words = [word for unit in units for word in _WORD.findall(unit.text)]
    length = next((word for word in words if UNITS[word].dimension == LENGTH), "")
    # Power decides last, because horsepower goes with millimetres as often as with inches.
    loads = [word for word in words if UNITS[word].dimension[1] and UNITS[word].dimension[2] != -3]
    is_in_pounds = loads[0] in _POUNDS if loads else length in _FEET or (not length and "hp" in words)
    inches = _FEET.get(length, "") if length or not is_in_pounds else "in"
    mass = next((word for word in loads if UNITS[word].dimension == MASS and word in _MASSES), "lb")
    return UnitSystem(inches, mass if is_in_pounds else "")
