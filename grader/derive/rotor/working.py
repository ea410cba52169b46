"""The order in which a rotor's sums are solved: each time, one that has no more than two unknowns."""

import math
from itertools import permutations

from grader.derive.rotor.parts import Part, Rotor, axis, sin
from grader.derive.rotor.polygons import Polygon, found_from_sine
from grader.derive.terms import ZERO, Sum, call, cross, norm, total
from grader.messages.message import Message

_ELIMINATED = Message(
    "rotor",
    "Neither sum can be solved alone. The moments give the vectors of masses {b} and {c} in terms of that of mass {d}. "
    "Put them into the forces, resolved square to mass {a}. One equation is left, "
    "{equation}, with these coefficients.",
)


def work_through(rotor: Rotor, is_dynamic: bool) -> bool:
    """Add the steps that find the unknowns, and say whether they find them all."""
    waiting = [Polygon(rotor)]
    if is_dynamic:
        # Moments about the plane that has most unknowns are rid of most.
        planes = sorted(
            (part for part in rotor.parts if "z" not in part.unknown), key=lambda part: -len(part.unknown)
        )
        waiting += [Polygon(rotor, part) for part in planes]
    rotor.weigh()
    while any(part.lacks(*part.unknown) for part in rotor.parts):
        if polygon := next((polygon for polygon in waiting if polygon.can_be_solved), None):
            waiting.remove(polygon)
            polygon.solve()
        elif polygon := _eliminate(rotor, waiting[1:]):
            waiting.insert(0, waiting.pop(waiting.index(polygon)))
        else:
            return False
    return True


def _eliminate(rotor: Rotor, moments: list[Polygon]) -> Polygon | None:
    """Where four masses have one unknown each, and three of those are lengths along known directions, find the fourth.

    It gives back the moments that it took, which can then be solved.
    """
    sought = [part for part in rotor.parts if part.lacks(*part.unknown)]
    choices = [
        (polygon, b, c, d)
        for a, b, c, d in permutations(sought, 4)
        for polygon in moments
        if polygon.about is a
        and a.lacks("size")
        and not any(part.lacks("angle") for part in (a, b, c))
        and not d.lacks("z")
        and {b, c} <= set(polygon.sides)
    ]
    if not choices:
        return None
    best = max(choices, key=lambda choice: abs(math.sin(choice[1].own.angle - choice[2].own.angle)))
    _one_equation(*best)
    return best[0]


def _one_equation(polygon: Polygon, b: Part, c: Part, d: Part) -> None:
    """With the moments about mass a, u_b and u_c are linear in U_d. The forces square to mass a then fix U_d."""
    rotor, draft, a = polygon.rotor, polygon.rotor.draft, polygon.about
    assert a
    bearing, angles = a.known["angle"], {part: part.known["angle"] for part in (b, c)}
    force, moment = Polygon(rotor).closing(), polygon.closing()

    def share(part: Part, other: Part) -> Sum:
        """A mass whose plane is what is unknown has its force among the known ones."""
        if part.lacks("z"):
            return ZERO
        factor = sin(angles[part] - bearing) / (polygon.arm(part) * sin(angles[other] - angles[part]))
        return factor * axis(angles[other])

    names = {"a": a.number, "b": b.number, "c": c.number, "d": d.number}
    why = _ELIMINATED.fill(**names, equation=f"$cross(coefficients, U_{d.number}) = constant$")
    g = draft.step("per_moment", "g", total([share(b, c), share(c, b)]), f"1/{rotor.units['z']}", why)
    arm = polygon.arm(d) if d in polygon.sides else ZERO
    h = draft.always_step("coefficients", "h", axis(bearing) + arm * g)
    k = draft.always_step(
        "constant", "k", cross(axis(bearing), force) + cross(g, moment), rotor.units["size"]
    )
    if d.lacks("angle"):
        heading = draft.step("heading", "γ", call("direction", h), "deg")
        found_from_sine(rotor, d, heading, k / (norm(h) * d.known["size"]), None)
    else:
        rotor.found_size(d, k / cross(h, axis(d.known["angle"])))
