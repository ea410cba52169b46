"""`Polygon`: the sum of a rotor's forces, or of its moments about a plane, solved for up to two unknowns."""

import math
from dataclasses import dataclass, field

from grader.derive.rotor.parts import Part, Rotor, cos, sin
from grader.derive.terms import ONE, ZERO, Sum, call, component, degrees, norm, total, vector
from grader.messages.message import Message

_PARALLEL = 1e-6
_FORCES = Message(
    "rotor", "The unbalances must add up to zero, so those that are not yet known must make up this vector."
)
_MOMENTS = Message(
    "rotor",
    "Take moments about the plane of mass {n}, which has none there. The moments that are not yet known must make up "
    "this vector.",
)
_ARMS = Message(
    "rotor", "Distances from the plane of mass {n} are signed: one on the side of $-z$ reverses its moment."
)
_ALONG = Message("rotor", "The direction of mass {n} is known, so resolve along it.")
_SQUARE_TO = Message("rotor", "Resolve square to mass {other}, which leaves only mass {n}.")
_TRIANGLE = Message(
    "rotor",
    "The vectors of masses {n} and {other} are known in size, and make a triangle with it. Use the cosine rule.",
)
_TWO_WAYS = Message(
    "rotor", "The equation has two roots. This is the one that fits the statement, with every mass positive."
)
_EITHER_SIDE = Message(
    "rotor",
    "Mass {n} points along that vector if it lies on the side of $+z$, and against it if not. Only this fits.",
)
_NOT_REVERSED = Message(
    "rotor",
    "That follows from the resultant of the known vectors. The unknown ones must cancel it, so reverse it.",
)
_SIZES_ADDED = Message(
    "rotor", "The masses point different ways, so their unbalances add as vectors, and not as sizes."
)
_STATIC = Message(
    "rotor",
    "That cancels the forces alone, which is static balance. The moments along the shaft must cancel too.",
)
_FROM_ORIGIN = Message(
    "rotor", "The moments are about the plane of mass {n}, so measure each distance from that plane."
)
_UNSIGNED = Message(
    "rotor",
    "A mass on the other side of the reference plane has a negative distance, which reverses its moment.",
)
_LEFT_OUT = Message(
    "rotor", "The forces must cancel with every mass included, the one that the moments gave too."
)
_OTHER_ROOT = Message(
    "rotor",
    "That is the other root of the equation, which does not fit the statement or needs a negative mass.",
)
_QUADRANT = Message(
    "rotor", "An arctangent gives only half the directions. Use the signs of both components."
)


@dataclass(eq=False)
class Polygon:
    """With no `about`, that of the forces."""

    rotor: Rotor
    about: Part | None = None
    _arms: dict[Part, Sum] = field(default_factory=dict)

    @property
    def sides(self) -> list[Part]:
        """The parts that have a vector in it."""
        plane = self.about and self.about.known["z"]
        return [part for part in self.rotor.parts if not self.about or part.known.get("z") != plane]

    def lacks_length(self, part: Part) -> bool:
        """Whether the length of a part's vector is unknown."""
        return part.lacks("size", "z") if self.about else part.lacks("size")

    @property
    def open_sides(self) -> list[Part]:
        """The parts whose vectors are not wholly known."""
        return [part for part in self.sides if self.lacks_length(part) or part.lacks("angle")]

    @property
    def can_be_solved(self) -> bool:
        """Whether it has one unknown, or two that are not lengths along one line."""
        sides = self.open_sides
        if len(sides) == 2 and not any(part.lacks("angle") for part in sides):
            return abs(math.sin(sides[0].own.angle - sides[1].own.angle)) > _PARALLEL
        return 0 < sum(self.lacks_length(part) + part.lacks("angle") for part in sides) <= 2

    def arm(self, part: Part) -> Sum:
        """What a part's unbalance is multiplied by."""
        if not self.about:
            return ONE
        if part not in self._arms:
            draft, n, place = self.rotor.draft, self.about.number, part.known["z"]
            written = place - self.about.known["z"]
            why = None if any(arm.name in draft.steps for arm in self._arms.values()) else _ARMS.fill(n=n)
            arm = self._arms[part] = draft.step(f"arm_{part.number}", f"d_{part.number}", written, "m", why)
            if arm.name in draft.steps and not written.is_plain:
                draft.mistake("distance-from-origin", _FROM_ORIGIN.fill(n=n), arm, place)
        return self._arms[part]

    def closing(self) -> Sum:
        """The step for the vector that the open sides must add up to."""
        rotor, draft, sides = self.rotor, self.rotor.draft, self.open_sides
        known = {part: rotor.vector_of(part) for part in self.sides if part not in sides}
        arms = {part: self.arm(part) for part in known}
        written = -total(arms[part] * force for part, force in known.items())
        if not written:
            return written
        if not self.about:
            step = draft.always_step(
                "closing_force",
                "F" + "′" * ("closing_force" in draft.steps),
                written,
                rotor.units["size"],
                _FORCES,
            )
            given = [force for part, force in known.items() if not part.unknown]
            draft.mistake("a-mass-left-out", _LEFT_OUT, step, -total(given) or written)
        else:
            why = _MOMENTS.fill(n=self.about.number)
            step = draft.always_step(
                "closing_moment",
                "M" + "′" * ("closing_moment" in draft.steps),
                written,
                rotor.units["moment"],
                why,
            )
            if any(draft.value(arm) < 0 for arm in arms.values()):
                unsigned = total(call("abs", arms[part]) * force for part, force in known.items())
                draft.mistake("distance-unsigned", _UNSIGNED, step, -unsigned)
            if len(sides) == 1 and not sides[0].lacks("z"):
                draft.mistake(
                    "static-balance-only", _STATIC, step, -(self.arm(sides[0]) * total(known.values()))
                )
        draft.mistake("resultant-not-reversed", _NOT_REVERSED, step, -written)
        return step

    def solve(self) -> None:
        """Add the steps that find its unknowns."""
        if self.about:
            for part in self.sides:
                if not part.lacks("z"):
                    self.arm(part)
        known, closing = [part for part in self.sides if part not in self.open_sides], self.closing()
        if not closing and all(map(self.lacks_length, self.open_sides)):
            self._nothing_to_close()
            return
        match sorted(self.open_sides, key=lambda part: part.lacks("angle")):
            case [part] if part.lacks("angle"):
                self._whole_vector(part, closing, known)
            case [part]:
                self._length(part, _along(closing, part.known["angle"]), _ALONG.fill(n=part.number))
            case [first, second] if first.lacks("angle"):
                self._two_angles(first, second, closing)
            case [first, second] if second.lacks("angle"):
                self._length_and_angle(first, second, closing)
            case [first, second]:
                for part, other in (first, second), (second, first):
                    angle = other.known["angle"]
                    length = _square_to(closing, angle) / sin(part.known["angle"] - angle)
                    self._length(part, length, _SQUARE_TO.fill(n=part.number, other=other.number))

    def _nothing_to_close(self) -> None:
        """Each open side is zero for every student: it needs no mass, or lies in the plane of the moments."""
        for part in self.open_sides:
            if self.about and part.lacks("z"):
                part.known["z"] = self.about.known["z"]
            else:
                part.known |= dict.fromkeys([*part.unknown, "size"], ZERO)

    def _whole_vector(self, part: Part, closing: Sum, known: list[Part]) -> None:
        rotor, draft, n = self.rotor, self.rotor.draft, part.number
        if self.about and part.lacks("z"):
            sign = 1 if part.own.z > self.about.own.z else -1
            rotor.found(part, "angle", call("direction", closing * sign), _EITHER_SIDE.fill(n=n))
            self._length(part, norm(closing) * sign, None)
            return
        force = draft.step(f"needed_{n}", f"U_{n}", closing / self.arm(part), rotor.units["size"])
        if part.lacks("size"):
            size = rotor.found_size(part, norm(force))
            if not self.about:
                draft.mistake(
                    "sizes-added", _SIZES_ADDED, size, total(other.known["size"] for other in known)
                )
        angle = rotor.found(part, "angle", call("direction", force))
        if math.isnan(part.own.angle):
            # With the machine's own numbers it needs no mass, and has no angle to go on from.
            rotor.vectors[part] = force
        draft.mistake(
            "wrong-quadrant", _QUADRANT, angle, call("atan", component(force, "y") / component(force, "x"))
        )

    def _length(self, part: Part, length: Sum, why: Message | None) -> None:
        """Note the signed length of a part's vector, whose direction is known."""
        rotor, n = self.rotor, part.number
        if self.about and part.lacks("z"):
            moment = rotor.draft.step(f"moment_{n}", f"w_{n}", length, rotor.units["moment"], why)
            part.moment = moment, self.about.known["z"]
            if not part.lacks("size"):
                rotor.found(part, "z", self.about.known["z"] + moment / part.known["size"])
        else:
            rotor.found_size(part, length / self.arm(part), why)

    def _known_length(self, part: Part) -> Sum:
        rotor, n = self.rotor, part.number
        return rotor.draft.step(
            f"moment_{n}",
            f"w_{n}",
            part.known["size"] * self.arm(part),
            rotor.units["moment" if self.about else "size"],
        )

    def _length_and_angle(self, first: Part, second: Part, closing: Sum) -> None:
        rotor, bearing, length = self.rotor, first.known["angle"], self._known_length(second)
        why = _SQUARE_TO.fill(n=second.number, other=first.number)
        angle = found_from_sine(rotor, second, bearing, _square_to(closing, bearing) / length, why)
        self._length(
            first, _along(closing, bearing) - length * cos(angle - bearing), _ALONG.fill(n=first.number)
        )

    def _two_angles(self, first: Part, second: Part, closing: Sum) -> None:
        rotor, draft = self.rotor, self.rotor.draft
        one, other = self._known_length(first), self._known_length(second)
        size = draft.step("closing_size", "S", norm(closing), rotor.units["moment" if self.about else "size"])
        bearing = draft.step("closing_angle", "γ", call("direction", closing), "deg")
        cosine = (one**2 + size**2 - other**2) / (2 * one * size)
        why = _TRIANGLE.fill(n=first.number, other=second.number)
        opening = draft.step("opening", "β", call("acos", cosine), "deg", why)
        angle = _one_root(rotor, first, bearing + opening, bearing - opening)
        rest = closing - one * vector(cos(angle), sin(angle))
        rotor.found(second, "angle", call("direction", rest / self.arm(second)))


def found_from_sine(rotor: Rotor, part: Part, bearing: Sum, sine: Sum, why: Message | None) -> Sum:
    """Note a part's angle, from the sine of the angle that it makes with a bearing."""
    opening = rotor.draft.step("opening", "β", call("asin", sine), "deg", why)
    return _one_root(rotor, part, bearing + opening, bearing + degrees(180) - opening)


def _one_root(rotor: Rotor, part: Part, *roots: Sum) -> Sum:
    """Note a part's angle, as that of two roots which the machine's own solution takes."""
    draft = rotor.draft
    other, own = sorted(roots, key=lambda root: math.cos(float(draft.value(root)) - part.own.angle))
    turns = round((part.own.angle - float(draft.value(own))) / math.tau)
    angle = rotor.found(part, "angle", own + degrees(360) * turns, _TWO_WAYS)
    draft.mistake("other-solution", _OTHER_ROOT, angle, other)
    return angle


def _along(plane: Sum, angle: Sum) -> Sum:
    return component(plane, "x") * cos(angle) + component(plane, "y") * sin(angle)


def _square_to(plane: Sum, angle: Sum) -> Sum:
    return component(plane, "y") * cos(angle) - component(plane, "x") * sin(angle)
