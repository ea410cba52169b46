"""The limit positions of a linkage whose crank turns fully: those at which a dyad stops and turns back."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from grader.derive.linkage.closure import Closure
from grader.derive.linkage.dyads import heading, straight
from grader.derive.linkage.loops import Path
from grader.derive.linkage.mechanism import FRAME, Setting
from grader.derive.linkage.names import noun
from grader.derive.linkage.positions import Positions
from grader.derive.terms import ZERO, Sum, call, component, cross, degrees, norm
from grader.messages.message import Message, Text, joined


class Limit(NamedTuple):
    """The crank's angle at a limit position, and the whole linkage there."""

    crank: Sum
    positions: Positions


class _Candidate(NamedTuple):
    """A direction of the crank's pin at which the dyad might be at rest."""

    angle: Sum
    why: Text
    mistaken: Sum = ZERO


def limits_of(positions: Positions) -> list[Limit]:
    """The two limit positions, or none if the linkage has none that the steps can find."""
    mechanism, own = positions.mechanism, positions.draft.analysis
    (name, driver), *others = mechanism.drivers.items()
    is_plain = (
        not others and not mechanism.contacts and not positions.is_iterated and len(positions.dyads) > 0
    )
    if (
        not is_plain
        or [each.part for each in mechanism.pose] != [driver.part]
        or driver.part not in mechanism.links
    ):
        return []
    if driver.relative_to != FRAME or not own[f"{name}.turns_fully"]:
        return []
    cranks = [link for link in mechanism.numbers if link != FRAME and _revolves(positions, link)]
    found = (_limits(positions, loop, crank) for loop in positions.dyads for crank in cranks)
    return next(filter(None, found), [])


def _revolves(positions: Positions, link: str) -> bool:
    """Whether a link makes whole turns about a fixed pivot."""
    links = positions.mechanism.links
    is_pivoted = bool(links[link].keys() & links[FRAME].keys())
    return is_pivoted and math.isnan(positions.draft.analysis[f"{link}.stroke"])


def _limits(positions: Positions, loop: Closure, crank: str) -> list[Limit]:
    """Where this dyad turns back, if it joins this revolving link to the frame."""
    mechanism, own = positions.mechanism, positions.draft.analysis
    points, frame = mechanism.links[crank], mechanism.links[FRAME]
    path = loop.path if loop.path[-1].end in frame else _reversed(loop.path)
    if crank in loop.heads or path[0].start not in points or path[-1].end not in frame:
        return []
    pivot = next(point for point in points if point in frame)
    if pivot == path[0].start:
        return []
    throw, offset = straight(positions, crank, points[path[0].start] - points[pivot])
    # A rod has extremes of its own, which are no limits of the linkage. A link with a slot has not.
    rod = "" if any(run.head for run in loop.runs.values()) else positions.family[path[0].link][0]
    stops = [f"{part}.at_{end}" for part in loop.unknowns if part != rod for end in ("least", "most")]
    at_rest = []
    for each in _candidates(positions, loop, path, pivot, throw):
        same = (
            stop for stop in stops if _same(positions, each.angle - offset, float(own[f"{stop}.{crank}"]))
        )
        if stop := next(same, ""):
            at_rest.append((each, stop))
    if len(at_rest) != 2:
        return []
    return [
        _limit(positions, crank, offset, candidate, stop, tag)
        for tag, (candidate, stop) in zip("ab", at_rest, strict=True)
    ]


def _limit(
    positions: Positions, crank: str, offset: Sum, candidate: _Candidate, stop: str, tag: str
) -> Limit:
    """Solve the linkage from the angle of this crank, on the branches that the machine has at `stop`."""
    draft, mechanism, (angle, why, mistaken) = positions.draft, positions.mechanism, candidate
    driver, mark = mechanism.pose[0].part, mechanism.mark(crank)
    if crank != driver and tag == "a":
        leads = Message(
            "derived", "Here the crank is {link}, which makes whole turns too.", link=noun(mechanism, crank)
        )
        why = joined([leads, why])
    step = draft.always_step(f"theta{mark}_{tag}", f"θ_{mark}_{tag}", angle - offset, "deg", why)
    if mistaken:
        say = Message(
            "derived",
            "The linkage turns back when the crank is in line with its rod or at right angles to its "
            "slot, not when it lies along an axis.",
        )
        draft.mistake("limits-on-an-axis", say, step, mistaken - offset)
    with draft.passage(
        Message("derived", "Solve the position again for the crank at {angle}.", angle=f"${step}$")
    ):
        there = Positions(draft, mechanism, [Setting(crank, value=step)], tag=tag, at=stop)
    return Limit(there.angle(driver), there)


def _reversed(path: Path) -> Path:
    return tuple(
        edge._replace(start=edge.end, end=edge.start, legs=-edge.legs, sense=-edge.sense)
        for edge in reversed(path)
    )


def _same(positions: Positions, angle: Sum, own: float) -> bool:
    return (
        math.isfinite(gap := float(positions.draft.value(angle)) - own)
        and abs(math.remainder(gap, math.tau)) < 1e-5
    )


def _candidates(
    positions: Positions, loop: Closure, path: Path, pivot: str, throw: Sum
) -> Iterator[_Candidate]:
    """Every direction that the dyad's geometry allows, on either branch."""
    draft, half = positions.draft, degrees(180)
    # What the dyad spans when the crank's pin is imagined at the pivot.
    gap = (
        (loop.gap if path is loop.path else -loop.gap)
        + positions.places[path[0].start]
        - positions.places[pivot]
    )
    rod = positions.family[path[0].link][0]
    if len(loop.runs) == 2:
        slot = next(edge.guide for edge in path if edge.guide)
        why = Message("derived", "The yoke turns back when the crank is at right angles to its slot.")
        yield from (_Candidate(loop.runs[slot].angle + degrees(turn), why) for turn in (90, 270))
        return
    if loop.runs and next(iter(loop.runs.values())).head:
        (run,) = loop.runs.values()
        across = component(loop.bars[run.head].turned(-run.angle).vector, "y") if loop.bars else ZERO
        size, bearing = (
            draft.step("e0", "e_0", norm(gap), "m"),
            draft.step("phi0", "φ_0", heading(gap), "deg"),
        )
        why = Message("derived", "The slotted link turns back when the crank is at right angles to its slot.")
        for side in 1, -1:
            for reach in (throw + across, throw - across) if across else (throw,):
                yield _Candidate(
                    bearing + side * call("acos", reach / size), why, bearing + side * degrees(90)
                )
        return
    if rod not in loop.bars:
        return
    length, _ = straight(positions, rod, loop.bars[rod])
    link = noun(positions.mechanism, rod)
    stretched = Message(
        "derived", "At one limit position, the crank and {link} are stretched out in line.", link=link
    )
    folded = Message("derived", "At the other, {link} is folded back over the crank.", link=link)
    if loop.runs:
        ((name, run),) = loop.runs.items()
        rise = draft.step("h0", "h_0", cross(positions.axis(name), gap), "m")
    else:
        other, _ = straight(positions, *next(bar for bar in loop.bars.items() if bar[0] != rod))
        size, bearing = (
            draft.step("e0", "e_0", norm(gap), "m"),
            draft.step("phi0", "φ_0", heading(gap), "deg"),
        )
    for reach, turn, why in (length + throw, ZERO, stretched), (length - throw, half, folded):
        if loop.runs:
            slope = call("asin", rise / reach) if rise else ZERO
            bearings = [(run.angle + slope, run.angle), (run.angle + half - slope, run.angle + half)]
        else:
            corner = call("acos", (reach**2 + size**2 - other**2) / (2 * reach * size))
            bearings = [(bearing + corner, bearing), (bearing - corner, bearing)]
        yield from _on_its_branch(
            positions,
            loop,
            path,
            [_Candidate(way + turn, why, axis + turn + degrees(360)) for way, axis in bearings],
            rod,
        )


def _on_its_branch(
    positions: Positions, loop: Closure, path: Path, candidates: list[_Candidate], rod: str
) -> list[_Candidate]:
    """With no offset, the two ways along a guide give the same directions, and only the rod's own way is right."""
    if not loop.runs:
        return candidates
    (run,) = loop.runs.values()
    span = positions.draft.value(positions.places[path[0].end] - positions.places[path[0].start])
    angle = float(positions.draft.value(run.angle))
    return [candidates[0 if span[0] * math.cos(angle) + span[1] * math.sin(angle) > 0 else 1]]
