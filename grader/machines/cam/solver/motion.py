"""The motion that a cam gives its follower: a programme of rises, dwells and returns.

Only the displacement of each law is written down. Its derivatives come from automatic differentiation.
"""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

import numpy as np

from grader.machines.numerics.batch import Array, Flags, not_a_number
from grader.machines.numerics.taylor import TaylorSeries
from grader.messages.message import Message

LAWS = {"parabolic": 1, "harmonic": 2, "cycloidal": 3}
ROUNDING = 1e-10
# A law is smooth on each half of its segment, so the halves are swept apart, each up to its own ends.
HALVES = ((0.0, 0.5, False), (0.5, 1.0, True))


class Segment(NamedTuple):
    """One rise, dwell or return, for a batch of variants."""

    law: Array
    lift: Array
    """Negative in a return and zero in a dwell."""
    span: Array
    start: Array
    height: Array
    """The displacement at its start."""

    def displacement(self, share: Array, late: Flags | bool, order: int = 3) -> TaylorSeries:
        """The displacement at that share of the span, as a series in the cam angle. `late` tells the second half."""
        u = TaylorSeries.line(share, 1 / np.where(self.span > 0, self.span, 1), order)
        risen = TaylorSeries((0.0 * share * self.span,) * (order + 1))
        for name, number in LAWS.items():
            if (self.law == number).any():
                risen += _risen(name, u, late) * (self.law == number)
        return risen * self.lift + self.height

    def peak(self, order: int) -> Array:
        """The greatest size of that derivative, jumps apart. Every law has it at a quarter point."""
        halves = (self.displacement(np.linspace(a, b, 3)[:, None], late) for a, b, late in HALVES)
        return np.asarray(np.max([np.abs(half.derivative(order)) for half in halves], axis=(0, 1)))


Programme = Mapping[str, Segment]


def _risen(law: str, u: TaylorSeries, late: Flags | bool) -> TaylorSeries:
    if law == "harmonic":
        return (u * np.pi).cos() * -0.5 + 0.5
    if law == "cycloidal":
        return u + (u * (2 * np.pi)).sin() * (-0.5 / np.pi)
    from_end = u + np.where(late, -1.0, 0.0)
    return from_end * from_end * np.where(late, -2.0, 2.0) + np.where(late, 1.0, 0.0)


def displacement_at(programme: Programme, angle: Array) -> TaylorSeries:
    """The displacement at a cam angle. Where two stretches meet, the one that ends there counts, except at zero."""
    angle = (angle + ROUNDING) % (2 * np.pi) - ROUNDING
    found, pending = TaylorSeries.line(0.0, 0.0, 3), np.ones(angle.shape, dtype=bool)
    for segment in programme.values():
        inside = pending & (segment.span > 0) & (angle <= segment.start + segment.span + ROUNDING)
        share = np.clip((angle - segment.start) / np.where(inside, segment.span, 1), 0, 1)
        found += segment.displacement(share, share > 0.5 + ROUNDING) * inside
        pending = pending & ~inside
    return found


def jumps(programme: Programme) -> Iterator[tuple[Array, Array]]:
    """At the start and the middle of each segment, the cam angle and the jump in the second derivative."""

    def bend(segment: Segment, share: float, late: bool) -> Array:
        return np.asarray(segment.displacement(np.array(share), late).derivative(2))

    noise = ROUNDING * np.max([segment.peak(2) for segment in programme.values()], axis=0)
    before = np.zeros_like(noise)
    for segment in programme.values():
        before = np.where(segment.span > 0, bend(segment, 1, True), before)
    for segment in programme.values():
        entering = np.where(segment.span > 0, bend(segment, 0, False) - before, 0)
        for share, jump in ((0, entering), (0.5, bend(segment, 0.5, True) - bend(segment, 0.5, False))):
            yield segment.start + share * segment.span, np.where(np.abs(jump) > noise, jump, 0)
        before = np.where(segment.span > 0, bend(segment, 1, True), before)


def programme_checks(programme: Programme) -> Iterator[tuple[Flags, Message]]:
    """Where the programme is impossible, and why."""
    noise = ROUNDING * sum(np.abs(segment.lift) for segment in programme.values())
    for name, segment in programme.items():
        yield np.asarray(~np.isfinite(segment).all(axis=0)), not_a_number(name)
        yield (
            ~np.isin(segment.law, list(LAWS.values())),
            Message("impossible-cam", 'the law of "{name}" is not 1, 2 or 3', name=name),
        )
        no_room = (segment.span < 0) | ((segment.span == 0) & (segment.lift != 0))
        yield (
            no_room,
            Message(
                "impossible-cam",
                '"{name}" has no part of the turn: check the angles, which must add up to 360°',
                name=name,
            ),
        )
        yield (
            segment.height + segment.lift < -noise,
            Message("impossible-cam", '"{name}" takes the follower below where it started', name=name),
        )
    yield (
        np.abs(segment.start + segment.span - 2 * np.pi) > ROUNDING,
        Message("impossible-cam", "the angles do not add up to 360°"),
    )
    yield (
        segment.height + segment.lift > noise,
        Message("impossible-cam", "the returns do not bring the follower back to its start"),
    )
