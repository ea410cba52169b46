"""The masses of a rotor, with what the working knows of each so far."""

import math
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.derive.draft import Draft
from grader.derive.ranges import round_below
from grader.derive.terms import ONE, ZERO, Sum, call, formula, vector
from grader.machines.rotor.spec import OUTPUTS
from grader.messages.message import Message
from grader.notation.numbers import plain

SYMBOLS = {"mass": "m", "radius": "r", "angle": "θ", "z": "z"}
LABELS = {
    "mass": Message("rotor", "Mass {n}"),
    "radius": Message("rotor", "Radius of mass {n}"),
    "angle": Message("rotor", "Angle of mass {n}"),
    "z": Message("rotor", "Position of mass {n}"),
}
_FIND = Message("rotor", "Find what balances the rotor.")
_WEIGH = Message("rotor", "The unbalance of a mass is that mass times its radius.")
_UNBALANCE = Message("rotor", "Unbalance of mass {n}")
_ALONG_Z = Message("rotor", "Positive along $+z$.")
FROM_X = Message("rotor", "Angles are from $+x$, counter-clockwise, seen with $z$ towards the viewer.")
_WHY_SIZE = Message(
    "rotor",
    "Each mass pulls on the shaft in proportion to its unbalance, which is its mass times its radius.",
)
_WHY_VECTOR = Message("rotor", "An unbalance is a vector that points from the axis to its mass.")
_GO_ON = Message("rotor", "Mass {n} is now known, and counts as the others do.")
_RADIUS_LEFT_OUT = Message(
    "rotor", "The masses are at different radii, so what must cancel is each mass times its own radius."
)
_SWAPPED = Message("rotor", "The angles are from $+x$, so the $x$ component goes with the cosine.")
# A position is right within about this share of the rotor's length.
_POSITION_BAND = 1 / 150


class Own(NamedTuple):
    """A mass of the machine itself, once it is balanced, in SI."""

    mass: float
    radius: float
    angle: float
    z: float


@dataclass(eq=False)
class Part:
    """One mass. `known` has each of its numbers that is given or has been found, and its unbalance as `size`."""

    name: str
    number: int
    own: Own
    unknown: list[str]
    is_correction: bool
    known: dict[str, Sum] = field(default_factory=dict)
    moment: tuple[Sum, Sum] | None = None
    """Its signed moment and the plane that this is about, while neither its unbalance nor its own plane is known."""

    def lacks(self, *keys: str) -> bool:
        """Whether any of these has yet to be found."""
        return not self.known.keys() >= set(keys)


def sin(angle: Sum) -> Sum:
    """The sine, with nothing written for an angle of zero."""
    factor, node = angle.factored()
    if factor == -1:
        return -call("sin", formula(node))
    return call("sin", angle) if angle else ZERO


def cos(angle: Sum) -> Sum:
    """The cosine, with nothing written for an angle of zero."""
    factor, node = angle.factored()
    return call("cos", formula(node) if factor == -1 else angle) if angle else ONE


def axis(angle: Sum) -> Sum:
    """The unit vector at an angle."""
    return vector(cos(angle), sin(angle))


class Rotor:
    """The parts in the order of their numbers, and the steps and offers for each thing that becomes known of one."""

    def __init__(self, draft: Draft, parts: list[Part]) -> None:
        self.draft, self.parts = draft, parts
        masses = [draft.data[part.known["mass"].name].unit for part in parts if not part.lacks("mass")]
        mass, length = (masses or [draft.result_unit("kg")])[0].text, draft.analysis.length.text
        self.units = {"mass": mass, "radius": length, "z": length, "angle": "deg"}
        self.units |= {"size": f"{mass}*{length}", "moment": f"{mass}*{length}^2"}
        self.length = max(part.own.z for part in parts) - min(part.own.z for part in parts)
        self.vectors: dict[Part, Sum] = {}

    def weigh(self) -> None:
        """Work out the unbalance of each mass whose size and radius are given."""
        radii = [
            part.known["radius"] for part in self.parts if part.lacks("mass") and not part.lacks("radius")
        ]
        for count, part in enumerate(part for part in self.parts if not part.lacks("mass", "radius")):
            mass, n = part.known["mass"], part.number
            size = part.known["size"] = self.draft.step(
                f"size_{n}",
                f"u_{n}",
                mass * part.known["radius"],
                self.units["size"],
                None if count else _WHY_SIZE,
            )
            self._offer_size(part, size)
            if radii:
                self.draft.mistake("masses-for-unbalances", _RADIUS_LEFT_OUT, size, mass * radii[0])

    def vector_of(self, part: Part) -> Sum:
        """The unbalance of a part whose size and angle are known, as a vector."""
        if part not in self.vectors:
            size, angle, n = part.known["size"], part.known["angle"], part.number
            written = size * axis(angle) if angle else vector(size, ZERO)
            why = None if self.vectors else _WHY_VECTOR
            if {"mass", "angle"} <= set(part.unknown):
                why = _GO_ON.fill(n=n)
            step = self.vectors[part] = self.draft.step(
                f"unbalance_{n}", f"U_{n}", written, self.units["size"], why
            )
            if not part.unknown:
                self.draft.mistake("sine-for-cosine", _SWAPPED, step, size * vector(sin(angle), cos(angle)))
        return self.vectors[part]

    def found_size(self, part: Part, written: Sum, why: Message | None = None) -> Sum:
        """Note a part's unbalance, and with it the mass or the radius that was unknown. It gives back the first step."""
        size = self.draft.always_step(
            f"size_{part.number}", f"u_{part.number}", written, self.units["size"], why
        )
        self._offer_size(part, size)
        sought, other = ("mass", "radius") if "mass" in part.unknown else ("radius", "mass")
        self.found(part, sought, size / part.known[other])
        # Later steps go on from the mass itself, as they would from a student's answer.
        part.known["size"] = part.known["mass"] * part.known["radius"]
        if part.moment:
            moment, plane = part.moment
            self.found(part, "z", plane + moment / part.known["size"])
        return size

    def found(self, part: Part, key: str, written: Sum, why: Message | None = None) -> Sum:
        """Note one of a part's four numbers, and offer it."""
        symbol, unit = f"{SYMBOLS[key]}_{part.number}", self.units[key]
        step = part.known[key] = self.draft.always_step(
            f"{OUTPUTS[key]}_{part.number}", symbol, written, unit, why
        )
        ask: dict[str, object] = {"sense": "magnitude"}
        if key == "angle":
            ask = {"kind": "direction", "sense": "ccw", "convention": FROM_X}
            earlier = (other for other in self.parts if "angle" in other.unknown and not other.lacks("angle"))
            if sum(math.isclose(math.cos(other.own.angle - part.own.angle), 1) for other in earlier) > 1:
                ask["carry"] = (
                    "false"  # it only restates an earlier angle, as both corrections of one mass do
                )
        elif key == "z":
            ask = {"within": self.amount(key, (self.length or 1) * _POSITION_BAND), "convention": _ALONG_Z}
        label = LABELS[key].fill(n=part.number)
        self.draft.offer(f"{part.name}.{OUTPUTS[key]}", step, symbol, unit, label, _FIND, **ask)
        return step

    def amount(self, key: str, size: float) -> str:
        """A round amount of one of the four numbers that is no more than a size in SI, with its unit."""
        unit = self.draft.result_unit(self.units[key])
        return f"{plain(round_below(size / unit.factor))} {unit.text}"

    def _offer_size(self, part: Part, size: Sum) -> None:
        n, heading = part.number, _FIND if {"mass", "radius"} & set(part.unknown) else _WEIGH
        label = _UNBALANCE.fill(n=n)
        self.draft.offer(
            f"{part.name}.unbalance", size, f"u_{n}", self.units["size"], label, heading, sense="magnitude"
        )
