"""Closed forms for a loop with two unknowns. They start Newton-Raphson on the right branch."""

import numpy as np

from grader.machines.linkage.solver.chain import Posture, combine
from grader.machines.linkage.solver.graph import Dyad, Follower, Freedoms
from grader.machines.linkage.solver.model import Plane, Real, cross, dot, unit

Root = tuple[Real, ...]
_ROUNDING = 1e-13


def roots(dyad: Dyad | Follower, freedoms: Freedoms, posture: Posture) -> list[Root]:
    """Every solution, NaN where it does not exist. The posture has its unknowns at zero."""
    if isinstance(dyad, Follower):
        assert posture.couplings and posture.misses is not None
        slope = posture.couplings.slopes(freedoms)[dyad.contact, dyad.unknowns[0]]
        return [(-posture.misses[dyad.contact] / slope,)]
    first, second = dyad.unknowns
    a, b = (combine(dyad.loop * freedoms.turning[:, unknown], posture.vectors) for unknown in dyad.unknowns)
    rest = combine(dyad.loop * ~freedoms.turning[:, dyad.unknowns].any(axis=1), posture.vectors)
    u, v = (combine(dyad.loop * freedoms.sliding[:, unknown], posture.axes) for unknown in dyad.unknowns)
    # Angles come before travels among the unknowns.
    if freedoms.is_angle[second]:
        return _two_bars(a, b, rest)
    if not freedoms.is_angle[first]:
        return _two_slides(u, v, rest)
    if (freedoms.turning[:, first] * freedoms.sliding[:, second]).any():
        return _slotted_bar(a, v, rest)
    return _bar_and_slide(a, v, rest)


def _both_roots(square: Real, size: Real) -> list[Real]:
    root = np.sqrt(np.where(square >= -_ROUNDING * size, np.maximum(square, 0), np.nan))
    return [root, -root]


def _turn(start: Plane, end: Plane) -> Real:
    return np.asarray(np.angle(end * start.conj()))


def _two_bars(a: Plane, b: Plane, rest: Plane) -> list[Root]:
    """a·exp(iα) + b·exp(iβ) + rest = 0, by Heron's formula, which keeps its digits in a flat triangle."""
    p, q, r = np.abs(a), np.abs(b), np.abs(rest)
    square = (p + q + r) * (q + r - p) * (p + r - q) * (p + q - r)
    towards = unit(np.angle(-rest))
    heights = _both_roots(square, (p + q + r) * p * q * r)
    firsts = [_turn(a, towards * (r * r + (p - q) * (p + q) + 1j * height)) for height in heights]
    return [(first, _turn(b, -rest - a * unit(first))) for first in firsts]


def _bar_and_slide(bar: Plane, axis: Plane, rest: Plane) -> list[Root]:
    """bar·exp(iα) + s·axis + rest = 0"""
    length, across = np.abs(bar), cross(axis, rest)
    return [
        (_turn(bar, axis * (along - 1j * across)), -along - dot(axis, rest))
        for along in _both_roots((length - across) * (length + across), length**2)
    ]


def _slotted_bar(bar: Plane, axis: Plane, rest: Plane) -> list[Root]:
    """(bar + s·axis)·exp(iα) + rest = 0"""
    length, across = np.abs(rest), cross(axis, bar)
    return [
        (_turn(axis * (along + 1j * across), -rest), along - dot(axis, bar))
        for along in _both_roots((length - across) * (length + across), length**2)
    ]


def _two_slides(u: Plane, v: Plane, rest: Plane) -> list[Root]:
    """s·u + t·v + rest = 0. Parallel lines do not meet."""
    sine = np.where(np.abs(cross(u, v)) > _ROUNDING, cross(u, v), np.nan)
    return [(cross(v, rest) / sine, cross(rest, u) / sine)]
