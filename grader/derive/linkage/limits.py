"""The limit positions of a linkage whose crank turns fully: those at which its first dyad stops and turns back."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from grader.derive.linkage.closure import Closure
from grader.derive.linkage.dyads import heading, straight
from grader.derive.linkage.loops import Path
from grader.derive.linkage.mechanism import FRAME
from grader.derive.linkage.names import noun
from grader.derive.linkage.positions import Positions
from grader.derive.terms import ZERO, Sum, call, component, cross, degrees, norm
from grader.messages.message import Message, Text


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
    crank, loop = mechanism.links[driver.part], positions.dyads[0]
    path = (
        loop.path
        if loop.path[0].start in crank and loop.path[-1].end in mechanism.links[FRAME]
        else _reversed(loop.path)
    )
    pivots = [point for point in crank if point in mechanism.links[FRAME]]
    if (
        driver.relative_to != FRAME
        or not own[f"{name}.turns_fully"]
        or path[0].start not in crank
        or not pivots
    ):
        return []
    throw, offset = straight(positions, driver.part, crank[path[0].start] - crank[pivots[0]])
    candidates = list(_candidates(positions, loop, path, pivots[0], throw))
    stops = [
        float(own[f"{part}.driver_at_{end}"])
        for part in (*loop.heads, *loop.runs)
        for end in ("least", "most")
    ]
    at_rest = [
        each for each in candidates if any(_same(positions, each.angle - offset, stop) for stop in stops)
    ]
    if len(at_rest) != 2:
        return []
    limits = []
    for tag, (angle, why, mistaken) in zip("ab", at_rest, strict=True):
        mark = mechanism.mark(driver.part)
        step = positions.draft.always_step(
            f"theta{mark}_{tag}", f"θ_{mark}_{tag}", angle - offset, "deg", why
        )
        if mistaken:
            say = Message(
                "derived",
                "The linkage turns back when the crank is in line with its rod or at right angles to its "
                "slot, not when it lies along an axis.",
            )
            positions.draft.mistake("limits-on-an-axis", say, step, mistaken - offset)
        with positions.draft.passage(
            Message("derived", "Solve the position again for the crank at {angle}.", angle=f"${step}$")
        ):
            limits.append(
                Limit(
                    step,
                    Positions(
                        positions.draft, mechanism, [mechanism.pose[0]._replace(value=step)], positions, tag
                    ),
                )
            )
    return limits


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
