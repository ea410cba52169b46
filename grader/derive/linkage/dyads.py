"""Close a loop that has one or two unknowns, by trigonometry. Each call finds one, and the next call the other."""

import math
from typing import TYPE_CHECKING

from grader.derive.linkage.closure import Closure
from grader.derive.linkage.mechanism import FRAME, ORIGIN, Legs
from grader.derive.linkage.names import noun, place, point, subscript
from grader.derive.terms import ONE, ZERO, Sum, call, component, cross, degrees, dot, norm, polar
from grader.messages.message import Message, Text

if TYPE_CHECKING:
    from grader.derive.linkage.positions import Positions

_OTHER_ASSEMBLY = Message(
    "derived", "That is the other way of assembling {link}. Compare your position with the figure."
)


def close(positions: "Positions", loop: Closure) -> bool:
    """Find one unknown of a loop. False if the loop does not determine any."""
    match len(loop.heads), [bool(run.head) for run in loop.runs.values()]:
        case 1, []:
            _bar(positions, loop)
        case 0, [False]:
            _travel(positions, loop)
        case 2, []:
            _triangle(positions, loop)
        case 1, [False]:
            _bar_to_a_guide(positions, loop)
        case 1, [True]:
            _slotted_bar(positions, loop)
        case 0, [False, False]:
            return _two_travels(positions, loop)
        case _:
            return False
    return True


def _gap(positions: "Positions", loop: Closure, why: Text | None = None) -> Sum:
    start, end = loop.path[0].start, loop.path[-1].end
    is_diagonal = loop.gap == positions.places[end] - positions.places[start] and ORIGIN not in (start, end)
    mark = f"_{subscript(start, end)}" if is_diagonal else positions.mechanism.mark(loop.unknowns[0])
    return positions.step(f"d{mark}", f"d_{mark.lstrip('_')}", loop.gap, "m", why)


def heading(plane: Sum) -> Sum:
    """The angle of a vector from +x."""
    return call("atan2", component(plane, "y"), component(plane, "x"))


def straight(positions: "Positions", head: str, legs: Legs) -> tuple[Sum, Sum]:
    """The length of a vector in a link, and its angle from the link."""
    if len(legs.parts) == 1:
        ((length, angle),) = legs
        return (length, angle) if positions.draft.value(length) > 0 else (-length, angle + degrees(180))
    mark, link = positions.mechanism.mark(head), noun(positions.mechanism, head)
    why = Message("derived", "In the axes of {link}, the line between its two joints is:", link=link)
    whole = positions.step(f"c{mark}", f"c_{mark}", legs.vector, "m", why)
    return positions.step(f"l{mark}", f"l_{mark}", norm(whole), "m"), positions.step(
        f"eps{mark}", f"ε_{mark}", heading(whole), "deg"
    )


def _bar(positions: "Positions", loop: Closure) -> None:
    ((head, legs),) = loop.bars.items()
    _, offset = straight(positions, head, legs)
    why = Message(
        "derived",
        "Both ends of {link} are now placed, and that gives its angle.",
        link=noun(positions.mechanism, head),
    )
    gap = _gap(positions, loop, why)
    positions.found(head, heading(gap) - offset, why if gap == loop.gap else None)


def _travel(positions: "Positions", loop: Closure) -> None:
    ((name, run),) = loop.runs.items()
    why = Message("derived", "Projecting on the guide gives the position along it.")
    positions.found(name, dot(positions.axis(name), loop.gap) * run.sense, why)


def _keep_clear(positions: "Positions", step: Sum, part: Sum, whole: Sum) -> None:
    """Keep a sine or a cosine, which is `part` over `whole`, away from 1, where the loop is about to come apart."""
    if part and not positions.tag:
        own = abs(float(positions.draft.value(part / whole)))
        most = max(0.95, math.ceil(500 * (1 + own)) / 1000)
        positions.draft.require[
            f"{call('abs', part)} <= {most:g}*{whole if len(whole.terms) == 1 else f'({whole})'}"
        ] = step.name


def _triangle(positions: "Positions", loop: Closure) -> None:
    (first, first_legs), (second, second_legs) = loop.bars.items()
    mechanism, draft = positions.mechanism, positions.draft
    links = {"first": noun(mechanism, first), "second": noun(mechanism, second)}
    (near, offset), (far, _) = (
        straight(positions, first, first_legs),
        straight(positions, second, second_legs),
    )
    ends = {"start": place(loop.path[0].start), "end": place(loop.path[-1].end)}
    why = Message(
        "derived",
        "The diagonal between {start} and {end} makes a triangle with {first} and {second}.",
        **links,
        **ends,
    )
    gap, mark = _gap(positions, loop, why), mechanism.mark(first)
    size = positions.step(f"e{mark}", f"e_{mark}", norm(gap), "m", why if gap == loop.gap else None)
    bearing = positions.step(f"phi{mark}", f"φ_{mark}", heading(gap), "deg")
    why = Message("derived", "The law of cosines gives the angle between that diagonal and {first}.", **links)
    corner = positions.step(
        f"beta{mark}", f"β_{mark}", call("acos", (near**2 + size**2 - far**2) / (2 * near * size)), "deg", why
    )
    sense = positions.sense(first, math.sin(positions.own(first) + float(draft.value(offset - bearing))))
    why = Message("derived", "The figure shows whether that angle is added or subtracted.")
    angle = positions.found(first, bearing + sense * corner - offset, why)
    _keep_clear(positions, corner, near**2 + far**2 - size**2, 2 * near * far)
    _note_branch(positions, loop, angle, bearing - sense * corner - offset)
    if len(loop.path) == 2 and ORIGIN not in (line := [loop.path[0].start, loop.path[1].end]):
        positions.branch[loop.path[0].end] = {"left_of" if sense > 0 else "right_of": line}
    else:
        positions.needs_near = True


def _note_branch(positions: "Positions", loop: Closure, angle: Sum, other: Sum) -> None:
    positions.dyads.append(loop)
    if not positions.tag:
        head = loop.heads[0]
        say = _OTHER_ASSEMBLY.fill(link=noun(positions.mechanism, head))
        positions.draft.mistake(f"other-assembly-{positions.mechanism.mark(head).lower()}", say, angle, other)


def _bar_to_a_guide(positions: "Positions", loop: Closure) -> None:
    ((head, legs),), ((name, run),) = loop.bars.items(), loop.runs.items()
    mechanism, draft, mark = positions.mechanism, positions.draft, positions.mechanism.mark(head)
    length, offset = straight(positions, head, legs)
    why = Message(
        "derived",
        "Across the guide, {link} must span this distance, which gives its slope to the guide.",
        link=noun(mechanism, head),
    )
    rise = positions.step(f"h{mark}", f"h_{mark}", cross(positions.axis(name), loop.gap), "m", why)
    slope = call("asin", rise / length) if rise else ZERO
    sense = positions.sense(head, math.cos(positions.own(head) + float(draft.value(offset - run.angle))))
    ahead, behind = run.angle + slope - offset, run.angle + degrees(180) - slope - offset
    angle = positions.found(head, ahead if sense > 0 else behind)
    _keep_clear(positions, angle, rise, length)
    _note_branch(positions, loop, angle, behind if sense > 0 else ahead)
    if not _name_the_side(positions, loop, sense):
        positions.needs_near = True


def _name_the_side(positions: "Positions", loop: Closure, sense: int) -> bool:
    """State the branch as the side of its rod's other end that a slider is on, if its guide is level or upright."""
    ((name, run),) = loop.runs.items()
    if (
        len(loop.path) != 2
        or positions.mechanism.guides[name].guide != FRAME
        or "polar" in str(polar(ONE, run.angle))
    ):
        return False
    rod = next(edge for edge in loop.path if edge.guide != name)
    x, y = positions.draft.value(positions.axis(name)) * sense * (1 if rod is loop.path[0] else -1)
    side = ("right_of" if x > 0 else "left_of") if abs(x) > abs(y) else ("above" if y > 0 else "below")
    positions.branch[loop.path[0].end] = {side: rod.start if rod is loop.path[0] else rod.end}
    return True


def _slotted_bar(positions: "Positions", loop: Closure) -> None:
    ((name, run),) = loop.runs.items()
    fixed = loop.bars.get(run.head, Legs()).turned(-run.angle).vector
    along, across = component(fixed, "x"), component(fixed, "y")
    guide = positions.mechanism.guides[name]
    why = Message(
        "derived",
        "The distance between {start} and {end} tells how far {point} is along its guide.",
        start=place(loop.path[0].start),
        end=place(loop.path[-1].end),
        point=point(guide.point),
    )
    gap = _gap(positions, loop, why)
    reach = call("sqrt", norm(gap) ** 2 - across**2) if across else norm(gap)
    sense = positions.sense(name, run.sense * positions.own(name) + float(positions.draft.value(along)))
    travel = positions.found(name, (sense * reach - along) * run.sense, why if gap == loop.gap else None)
    _keep_clear(positions, travel, across, norm(gap))
    positions.dyads.append(loop)
    written = positions.draft.machine.get("slides", {}).get(name, {})
    positions.needs_near |= bool(along) or "two_sided" in written


def _two_travels(positions: "Positions", loop: Closure) -> bool:
    (first, run), (second, _) = loop.runs.items()
    one, other = positions.axis(first), positions.axis(second)
    if abs(positions.draft.value(cross(one, other))) < 1e-6:
        return False
    why = Message(
        "derived",
        "The two guides cross there. Projecting across one of them leaves the position along the other.",
    )
    travel = positions.found(first, cross(loop.gap, other) / cross(one, other) * run.sense, why)
    if "u" in str(dot(one, other)):
        _keep_clear(positions, travel, dot(one, other), ONE)
    positions.dyads.append(loop)
    return True
