"""Balance a rotor of which some masses, radii, angles and planes are unknown, in every way that it can be balanced.

The conditions are linear in each part's unbalance U = m r (cos θ + i sin θ) and in its moment W = z U. What is known
of a part leaves some of their components free, and ties them with at most two quadratic equations:
|U| is given, and W is along U.
"""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
from typing import Any

import numpy as np
from numpy.typing import NDArray

from grader.machines.numerics.batch import Array, Flags, first_faults, not_a_number
from grader.machines.numerics.quadrics import near_roots
from grader.machines.rotor.solver import Balance, Mass, direction
from grader.messages.message import Message

Plane = NDArray[np.complexfloating[Any, Any]]

# In units of the largest known unbalance and of the length of the rotor.
_BALANCED, _SAME, _RANK, _FARTHEST = 1e-9, 1e-4, 1e-10, 1e5
# The least that the sums may change when the unknowns do, for these to be well defined, and to be defined at all.
_WELL_DEFINED, _DEFINED = 2e-3, 1e-7

_NONE = Message("no-balance", "no values of the unknowns balance this rotor")
_NEGATIVE = Message(
    "no-balance", 'it balances only with a negative mass or radius for "{name}": add 180° to its angle'
)
_NOT_BETWEEN = Message("no-balance", 'it can be balanced, but with no angles that are within "angle_between"')
_ENDLESS = Message(
    "no-balance",
    "the conditions of balance do not fix these unknowns: give one of them, and leave another to be found",
)


@dataclass(frozen=True)
class _Known:
    """The rotor in units of its own size, as (part, variant). What is unknown is 0, and flagged by part."""

    size: Array
    axis: Plane
    z: Array
    seeks_size: Flags
    seeks_angle: Flags
    seeks_z: Flags
    is_dynamic: bool


def balance_unknowns(
    parts: Mapping[str, Mass],
    unknown: Mapping[str, Collection[str]],
    between: Mapping[str, tuple[Array, Array]],
    is_dynamic: bool,
) -> Balance:
    """The ways of balancing the parts. `unknown` names fields of a Mass, whose values in `parts` are 0.

    `between` has the arc, counter-clockwise, that an angle must be on.
    """
    given = np.moveaxis(np.array(list(parts.values())), 1, 0)
    seeks = np.array([[key in unknown.get(name, ()) for name in parts] for key in Mass._fields])
    with np.errstate(all="ignore"):
        found, balanced, stiffness, is_endless = _solutions(
            np.nan_to_num(given, posinf=0, neginf=0), seeks, is_dynamic
        )
        negative = balanced & (found[:2] < 0).any(axis=0)
        positive = balanced & ~negative.any(axis=0)
        allowed = positive.copy()
        for name, (first, last) in between.items():
            allowed &= (found[2, list(parts).index(name)] - first + 1e-12) % (2 * np.pi) <= _arc(first, last)
    checks: list[tuple[Any, Message]] = [(is_endless, _ENDLESS), (np.asarray(~balanced.any(axis=0)), _NONE)]
    for name, own in zip(parts, negative, strict=True):
        checks.append((~positive.any(axis=0) & own.any(axis=0), _NEGATIVE.fill(name=name)))
    faults = first_faults([*checks, (np.asarray(~allowed.any(axis=0)), _NOT_BETWEEN)]) | _faults(
        parts, unknown
    )
    allowed[:, list(faults)] = False
    # By their angles, so that the first is the same on any computer.
    order = np.lexsort([*np.round(found[2, ::-1], 6), ~allowed], axis=0)[: max(1, allowed.sum(axis=0).max())]
    found = np.take_along_axis(np.where(allowed, found, np.nan), order[None, None], axis=2)
    ways = [{name: Mass(*found[:, n, way]) for n, name in enumerate(parts)} for way in range(len(order))]
    is_loose = np.asarray((allowed & (stiffness < _WELL_DEFINED)).any(axis=0))
    return Balance(ways[0], {}, faults, is_loose, is_dynamic, unknown, ways)


def _solutions(given: Array, seeks: Flags, is_dynamic: bool) -> tuple[Array, Flags, Array, Flags]:
    """The candidates as (field, part, candidate, variant), which balance it and how firmly, and where they have no end."""
    mass, radius, angle, z = given
    placed = z[~seeks[3]]
    unit, origin, length = (
        _or_one(np.abs(mass * radius).max(axis=0)),
        placed.mean(axis=0),
        _or_one(np.ptp(placed, axis=0)),
    )
    known = _Known(
        mass * radius / unit,
        np.exp(1j * angle),
        (z - origin) / length,
        seeks[0] | seeks[1],
        seeks[2],
        seeks[3],
        is_dynamic,
    )
    sizes, axes, places, is_endless = _forces_first(known) if known.seeks_z.sum() == 2 else _candidates(known)
    stiffness, balanced = _tested(known, sizes, axes, places)
    sizes = unit * np.where(np.abs(sizes) < 1e-12, 0, sizes)
    found = np.array(
        [sizes / radius[:, None], sizes / mass[:, None], direction(sizes * axes), origin + length * places]
    )
    is_endless |= (balanced & (stiffness < _DEFINED)).sum(axis=0) > 1
    return np.where(seeks[..., None, None], found, given[:, :, None]), balanced, stiffness, is_endless


def _or_one(scale: Array) -> Array:
    return np.where(scale > 0, scale, 1.0)


def _arc(first: Array, last: Array) -> Array:
    return np.where(last >= first, last - first, (last - first) % (2 * np.pi)) + 2e-12


def _faults(parts: Mapping[str, Mass], unknown: Mapping[str, Collection[str]]) -> dict[int, Message]:
    checks: list[tuple[Flags, Message]] = []
    for name, part in parts.items():
        seeks_size = not {"mass", "radius"}.isdisjoint(unknown.get(name, ()))
        checks += [
            (np.asarray(~np.isfinite(np.array(part)).all(axis=0)), not_a_number(name)),
            (part.radius < 0, Message("impossible-rotor", 'the radius of "{name}" is negative', name=name)),
            (part.mass < 0, Message("negative-mass", 'the mass of "{name}" is negative', name=name)),
            (
                ((part.mass + part.radius if seeks_size else part.unbalance) == 0) & (name in unknown),
                Message(
                    "impossible-rotor",
                    '"{name}" has no mass or no radius, so it can balance nothing',
                    name=name,
                ),
            ),
        ]
    return first_faults(checks)


def _linear_forms(known: _Known) -> tuple[Plane, Plane]:
    """Each part's U and W, as (part, variant, coefficient): a constant, and then a factor of each free component."""
    counts = (known.seeks_size | known.seeks_angle) * (1 + known.seeks_angle) + known.seeks_z * (
        1 + known.seeks_angle
    )
    forces, moments = np.zeros((2, *known.size.shape, 1 + counts.sum()), dtype=complex)
    columns = iter(range(1, 1 + counts.sum()))
    for part, axis in enumerate(known.axis):
        ways = [1, 1j] if known.seeks_angle[part] else [axis]
        if known.seeks_size[part] or known.seeks_angle[part]:
            for way in ways:
                forces[part, :, next(columns)] = way
        else:
            forces[part, :, 0] = known.size[part] * axis
        if known.seeks_z[part]:
            for way in ways:
                moments[part, :, next(columns)] = way
        else:
            moments[part] = known.z[part, :, None] * forces[part]
    return forces, moments


def _quadratic_forms(known: _Known, forces: Plane, moments: Plane) -> list[Array]:
    """The equations that tie the free components, each as (variant, coefficient, coefficient)."""
    forms = []
    for part in np.flatnonzero(known.seeks_angle):
        left = forces[part, :, :, None].conj()
        if not known.seeks_size[part]:
            forms.append((left * forces[part, :, None]).real)
            forms[-1][:, 0, 0] = -(known.size[part] ** 2)
        if known.seeks_z[part]:
            crossed = (left * moments[part, :, None]).imag
            forms.append(crossed + crossed.swapaxes(1, 2))
    return forms


def _candidates(known: _Known) -> tuple[Array, Plane, Array, Flags]:
    """Each part's signed size, axis and place, as (part, candidate, variant), and the variants that have no end of them."""
    forces, moments = _linear_forms(known)
    forms = _quadratic_forms(known, forces, moments)
    sums = np.stack([forces.sum(axis=0), moments.sum(axis=0)][: 1 + known.is_dynamic], axis=1)
    rows = np.concatenate([sums.real, sums.imag], axis=1)
    _, strengths, directions = np.linalg.svd(rows[..., 1:])
    freedoms = directions.shape[1] - (strengths > _RANK).sum(axis=1)
    one_way = -np.linalg.pinv(rows[..., 1:], _RANK) @ rows[..., :1]
    points = np.full((2 ** len(forms), *rows[:, 0].shape), np.nan)
    for count in set(freedoms[freedoms <= len(forms)].tolist()):
        own = freedoms == count
        # From 1 and the freedoms that the sums leave, to 1 and the free components.
        spans = np.concatenate(
            [one_way[own], directions[own, directions.shape[1] - count :].swapaxes(1, 2)], axis=2
        )
        spans = np.concatenate([np.tile(np.eye(1, count + 1), (own.sum(), 1, 1)), spans], axis=1)
        roots = np.zeros((own.sum(), 1, 0))
        if count:
            # With equations to spare, any mixtures of them have the same roots, and some more that fail the test.
            mixes = np.eye(count, len(forms)) + 0.37 * np.triu(np.ones((count, len(forms))), 1) * (
                count < len(forms)
            )
            mixed = np.einsum("ef,fvij->veij", mixes, np.array(forms)[:, own])
            roots = near_roots(spans.swapaxes(1, 2)[:, None] @ mixed @ spans[:, None])
        points[: 2**count, own] = np.einsum("vij,vcj->cvi", spans, np.insert(roots, 0, 1, axis=2))
    force, moment = (np.einsum("pvi,cvi->pcv", each, points) for each in (forces, moments))
    axes = np.where(known.seeks_angle[:, None, None], np.exp(1j * np.angle(force)), known.axis[:, None])
    sizes = np.where(known.seeks_size[:, None, None], (force / axes).real, known.size[:, None])
    places = np.where(known.seeks_z[:, None, None], (moment / axes).real / sizes, known.z[:, None])
    is_consistent = np.abs(rows[..., 1:] @ one_way + rows[..., :1]).max(axis=(1, 2)) < _BALANCED
    return sizes, axes, places, (freedoms > len(forms)) & is_consistent


def _forces_first(known: _Known) -> tuple[Array, Plane, Array, Flags]:
    """The candidates of a rotor with two unknown planes. The forces alone fix the rest, which is much quicker."""
    sizes, axes, places, is_endless = _candidates(
        replace(known, seeks_z=np.zeros_like(known.seeks_z), is_dynamic=False)
    )
    forces, places = np.nan_to_num(sizes * axes), places.copy()
    wanted = -(forces * places)[~known.seeks_z].sum(axis=0)
    sought = np.moveaxis(forces[known.seeks_z], 0, -1)
    system = np.stack([sought.real, sought.imag], axis=-2)
    found = np.linalg.pinv(system, _RANK) @ np.stack([wanted.real, wanted.imag], axis=-1)[..., None]
    places[known.seeks_z] = np.moveaxis(found[..., 0], -1, 0)
    in_line = np.abs(np.linalg.det(system)) < _RANK
    return sizes, axes, places, is_endless | (in_line & _tested(known, sizes, axes, places)[1]).any(axis=0)


def _tested(known: _Known, sizes: Array, axes: Plane, places: Array) -> tuple[Array, Flags]:
    """For each candidate, how firmly the sums fix the unknowns, and whether it balances the rotor and is no repeat."""
    forces, powers = sizes * axes, np.array([np.ones_like(places), places])[: 1 + known.is_dynamic]
    terms = powers * forces
    balanced = np.abs(terms.sum(axis=1)).max(axis=0) <= _BALANCED * np.abs(terms).max(axis=(0, 1))
    balanced &= (np.abs(places) < _FARTHEST).all(axis=0) & (np.abs(sizes) < _FARTHEST).all(axis=0)
    for later in range(1, len(balanced)):
        gaps = np.abs(terms[:, :, :later] - terms[:, :, later, None]).max(axis=(0, 1))
        balanced[later] &= ~(balanced[:later] & (gaps < _SAME)).any(axis=0)
    by_z = np.array([0 * forces, forces])[: 1 + known.is_dynamic]
    changes = [(powers * axes)[:, known.seeks_size], 1j * terms[:, known.seeks_angle], by_z[:, known.seeks_z]]
    slopes = np.where(balanced, np.concatenate(changes, axis=1), 0)
    slopes = np.concatenate([slopes.real, slopes.imag]).transpose(2, 3, 0, 1)
    return np.linalg.svd(slopes, compute_uv=False)[..., -1], balanced
