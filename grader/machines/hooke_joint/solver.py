"""Hooke's joint, solved from the one thing that its cross imposes: its two arms stay at right angles.

The input shaft lies along x, and the output shaft in the xy plane, turned from it about z. At the angle zero the
input yoke's arm lies along y, in the plane of the shafts, and the output yoke's along z.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from grader.machines.frames.solver import Point, Rates, ReferenceFrame
from grader.machines.numerics.batch import Array, Flags, first_faults, not_finite
from grader.messages.message import Message

_X, _Y, _Z = np.eye(3)[:, :, None]
_LOCKED, _NEARLY_LOCKED = 1e-9, np.cos(np.radians(85))


@dataclass(frozen=True)
class Joint:
    """A joint solved for a batch of variants."""

    output: Rates
    """The output shaft's angle, in [0, 2π), and its speed and acceleration."""
    greatest_ratio: Array
    least_ratio: Array
    output_axis: Array
    input_arm: Array
    faults: Mapping[int, Message]
    near_singular: Flags


def solve_joint(shaft_angle: Array, driven: Rates) -> Joint:
    """The motion of the output shaft. `driven` is the input shaft's angle, speed and acceleration."""
    with np.errstate(all="ignore"):
        bend, one = np.cos(shaft_angle), np.ones_like(shaft_angle)
        axis = bend * _X + np.sin(shaft_angle) * _Y
        output = _output(axis, driven)
        # The joint is symmetric about the plane of the shafts and across it, so the extremes are there.
        ratios = [_output(axis, Rates(angle * one, one, 0 * one)).first for angle in (0, np.pi / 2)]
        arm = _arm(_X, _Y, driven).position
    faults = first_faults(
        [
            (
                not_finite(np.array([shaft_angle, *driven])),
                Message("not-a-number", "the joint has a value that is not a number"),
            ),
            (
                bend < _LOCKED,
                Message("locked", "the shafts are bent by 90° or more, so the joint cannot turn"),
            ),
        ]
    )
    return Joint(output, np.maximum(*ratios), np.minimum(*ratios), axis, arm, faults, bend < _NEARLY_LOCKED)


class Ripple(NamedTuple):
    """How the speed of a shaft varies over a turn, when a steady shaft drives it through any number of joints.

    At the angle ψ it is greatest·cos²(ψ − fastest_at) + least·sin²(ψ − fastest_at): a quadratic form in (cos ψ, sin ψ).
    """

    greatest: Array
    least: Array
    fastest_at: Array


def ripple_after(shaft_angle: Array, before: Ripple) -> Ripple:
    """The ripple of a joint's output shaft, from that of its input shaft.

    The joint divides the form's cos² term by the cosine of its bend, and multiplies the sin² term by it.
    """
    mean, swing = (before.greatest + before.least) / 2, (before.greatest - before.least) / 2
    along, across = swing * np.cos(2 * before.fastest_at), swing * np.sin(2 * before.fastest_at)
    first, second = (mean + along) / np.cos(shaft_angle), (mean - along) * np.cos(shaft_angle)
    mean, along = (first + second) / 2, (first - second) / 2
    swing = np.hypot(along, across)
    return Ripple(mean + swing, mean - swing, np.round(np.arctan2(across, along) / 2, 12) % np.pi)


def _output(axis: Array, driven: Rates) -> Rates:
    first = _arm(_X, _Y, driven)
    # The other arm is square to the first and to its own shaft.
    second = np.cross(axis, first.position, axis=0)
    angle = np.arctan2((second * np.cross(axis, _Z, axis=0)).sum(axis=0), second[2]) % (2 * np.pi)
    angle = np.where(2 * np.pi - angle < 1e-12, 0, angle)
    # Each derivative of the constraint is linear in the output's derivative of the same order.
    zero = np.zeros_like(angle)
    slope = _constraint(
        _arm(_X, _Y, Rates(driven.value, zero, zero)), _arm(axis, _Z, Rates(angle, zero + 1, zero))
    ).first
    speed = -_constraint(first, _arm(axis, _Z, Rates(angle, zero, zero))).first / slope
    return Rates(angle, speed, -_constraint(first, _arm(axis, _Z, Rates(angle, speed, zero))).second / slope)


def _arm(axis: Array, at_zero: Array, shaft: Rates) -> Point:
    """The end of a unit arm that a shaft carries round."""
    size = len(shaft.value)
    rest = np.zeros((3, size))
    yoke = ReferenceFrame.fixed(size).carrying(
        Rates(rest, rest, rest), Rates(*(axis * rate for rate in shaft))
    )
    return yoke.point(Rates(at_zero + rest, rest, rest))


def _constraint(a: Point, b: Point) -> Rates:
    """The dot product of the two arms, which must stay zero."""
    return Rates(
        (a.position * b.position).sum(axis=0),
        (a.velocity * b.position + a.position * b.velocity).sum(axis=0),
        (a.acceleration * b.position + 2 * a.velocity * b.velocity + a.position * b.acceleration).sum(axis=0),
    )
