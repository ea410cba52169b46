"""Close loops that cannot be taken one at a time, by Newton-Raphson iterations on their equations."""

import math
from collections.abc import Mapping, Sequence
from typing import TYPE_CHECKING, Any

from grader.derive.linear import Equation, listed_step, matrix_of, matrix_step, member, smallest_system
from grader.derive.linkage.closure import Closure, closure_of
from grader.derive.linkage.loops import paths_between
from grader.derive.linkage.mechanism import Contact
from grader.derive.terms import ONE, ZERO, Sum, call, component, degrees, formula, perp, polar
from grader.derive.wording import together
from grader.messages.message import Message
from grader.notation.numbers import plain

if TYPE_CHECKING:
    from grader.derive.linkage.positions import Positions

_ITERATIONS = 5
_LONGEST_PATH = 6


def iterate(positions: "Positions", unknowns: Sequence[str]) -> bool:
    """Find the fewest unknowns whose loops close together. False if there are none."""
    draft, guides = positions.draft, positions.mechanism.guides
    loops = [
        closure_of(positions, path)
        for path in paths_between(positions.edges, positions.places, _LONGEST_PATH)
    ]
    guess = {name: _guess(positions, name) for name in unknowns}
    equations = [_equation(loop, axis, guess) for loop in loops if loop.unknowns for axis in "xy"]
    contacts = positions.mechanism.contacts.values()
    equations += [positions.rolled(contact, guess) for contact in contacts if contact.phase is not None]
    if positions.tag or not (system := smallest_system(draft, equations, [[name] for name in unknowns])):
        return False
    names, equations = system
    units = {name: "m" if name in guides else "rad" for name in names}
    printed = list(units.values()) if "m" in units.values() else ["deg"] * len(names)
    symbols = [f"${'s' if name in guides else 'θ'}_{positions.mechanism.mark(name)}$" for name in names]
    why = Message(
        "derived",
        "No loop can be closed alone, so {unknowns} are found together by Newton-Raphson. Start from values "
        "read off the figure.",
        unknowns=together(symbols),
    )
    found = start = listed_step(
        draft, "q0", "q_0", call("list", *(guess[name] for name in names)), printed, why
    )
    for number in range(1, _ITERATIONS + 1):
        current = guess | {name: member(found, n) for n, name in enumerate(names)}
        equations = [
            positions.rolled(each.about, current)
            if isinstance(each.about, Contact)
            else _equation(each.about[0], each.about[1], current)
            for each in equations
        ]
        errors, slopes = call("list", *(each.known for each in equations)), matrix_of(equations, names)
        if number == 1:
            why = Message(
                "derived",
                "These are the x and y components by which each loop fails to close, and their derivatives.",
            )
            errors, slopes = (
                listed_step(draft, "Phi", "Φ", errors, [each.unit for each in equations], why),
                matrix_step(draft, "J", "J", equations, units, None),
            )
        keys: dict[str, Any] = {"shown": "false"} if number > 1 else {}
        before = found
        symbol = f"q_{number}" if number < _ITERATIONS else "q"
        found = listed_step(
            draft, f"q{number}", symbol, found - call("solve", slopes, errors), printed, **keys
        )
    for n, name in enumerate(names):
        why = Message("derived", "Repeat that step until $q$ no longer changes.")
        step = positions.found(name, member(found, n), None if n else why)
        if name not in guides:
            # The last iteration changes almost nothing, and has not wandered to another assembly.
            draft.require[f"abs({member(found, n) - member(before, n)}) < 0.001°"] = step.name
            draft.require[f"abs({member(found, n) - member(start, n)}) < 20°"] = step.name
    positions.is_iterated = positions.needs_near = True
    return True


def _guess(positions: "Positions", name: str) -> Sum:
    if name not in positions.mechanism.guides:
        return degrees(round(math.degrees(positions.own(name))))
    unit = positions.draft.result_unit("m")
    return formula(f"{plain(positions.own(name) / unit.factor, 2)} {unit.text}")


def _equation(loop: Closure, axis: str, at: Mapping[str, Sum]) -> Equation:
    """One component of a loop's error at these values of its unknowns, with its derivatives."""
    turning = {head: legs.turned(at[head]).vector for head, legs in loop.bars.items()}
    slopes, error = {}, -loop.gap
    for name, run in loop.runs.items():
        angle = at.get(run.head, ZERO) + run.angle
        slopes[name] = polar(ONE, angle) * run.sense
        if run.head:
            turning[run.head] = turning.get(run.head, ZERO) + polar(at[name], angle) * run.sense
        else:
            error += polar(at[name], angle) * run.sense
    for head, whole in turning.items():
        error += whole
        slopes[head] = sum((perp(Sum({node: factor})) for node, factor in whole.terms.items()), ZERO)
    return Equation(
        {name: component(slope, axis) for name, slope in slopes.items()},
        component(error, axis),
        "m",
        (loop, axis),
    )
