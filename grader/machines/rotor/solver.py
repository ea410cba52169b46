"""Balance a rigid rotor that turns about z, with a correction mass in each of one or two planes.

One plane brings the centre of mass onto the axis: Σmx = Σmy = 0. Two also make the axis a principal one:
Σmxz = Σmyz = 0. These are solved together, as one linear system in the corrections' mx and my.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.machines.numerics.batch import Array, Flags, first_faults, not_a_number, not_finite
from grader.messages.message import Message

_ROUNDING = 1e-12
# A correction this much smaller than the terms that it is the difference of has a poorly defined angle.
_NEARLY_CANCELLED = 1e-3


class Mass(NamedTuple):
    """A point mass on the rotor, in cylindrical coordinates."""

    mass: Array
    radius: Array
    angle: Array
    z: Array

    @property
    def unbalance(self) -> Array:
        """Its mass times its radius."""
        return self.mass * self.radius


class CorrectionPlane(NamedTuple):
    """Where a correction may go: at this radius, and this far along the axis."""

    radius: Array
    z: Array


@dataclass(frozen=True)
class Balance:
    """A rotor solved for a batch of variants. A correction's angle is NaN where it needs no mass."""

    masses: Mapping[str, Mass]
    corrections: Mapping[str, Mass]
    faults: Mapping[int, Message]
    near_singular: Flags
    is_dynamic: bool
    unknown: Mapping[str, Collection[str]] = field(default_factory=dict)
    """For a rotor with unknowns, which fields of which masses had to be found. Its corrections are among its masses."""
    ways: Sequence[Mapping[str, Mass]] = ()
    """For such a rotor, each way of balancing it, with NaN in a variant that has fewer. `masses` is the first."""

    @property
    def count(self) -> Array:
        """In how many ways a rotor with unknowns can be balanced."""
        return np.asarray(
            np.sum([np.isfinite(next(iter(way.values())).mass) for way in self.ways], axis=0), dtype=float
        )


def balance(masses: Mapping[str, Mass], planes: Mapping[str, CorrectionPlane], size: int) -> Balance:
    """The correction that each plane needs."""
    masses = {name: Mass(*(np.broadcast_to(v, size) for v in mass)) for name, mass in masses.items()}
    planes = {
        name: CorrectionPlane(*(np.broadcast_to(v, size) for v in plane)) for name, plane in planes.items()
    }
    with np.errstate(all="ignore"):
        faults = _faults(masses, planes)
        sound = np.ones(size, dtype=bool)
        sound[list(faults)] = False
        shares = np.full((len(planes), len(masses), size), np.nan, dtype=complex)
        shares[..., sound] = _shares(masses, planes, sound)
        needed, gross = shares.sum(axis=1), np.abs(shares).sum(axis=1)
        noise = _ROUNDING * gross.sum(axis=0)
        needed[np.abs(needed) <= noise] = 0
        corrections = {
            name: Mass(np.abs(unbalance) / plane.radius, plane.radius, direction(unbalance), plane.z)
            for (name, plane), unbalance in zip(planes.items(), needed, strict=True)
        }
        is_small = (np.abs(needed) <= _NEARLY_CANCELLED * gross).any(axis=0)
        return Balance(masses, corrections, faults, is_small, len(planes) == 2)


def _shares(
    masses: Mapping[str, Mass], planes: Mapping[str, CorrectionPlane], chosen: Flags
) -> NDArray[np.complex128]:
    """The mx + i my that each plane needs for each mass. Row k of the system is Σ m (x + iy) z^k."""
    powers = np.arange(len(planes))[:, None]
    system = np.stack([plane.z[chosen] for plane in planes.values()], axis=-1)[:, None] ** powers
    heights = np.stack([mass.z[chosen] for mass in masses.values()], axis=-1)[:, None]
    offsets = np.stack([(m.unbalance * np.exp(1j * m.angle))[chosen] for m in masses.values()], axis=-1)
    return np.moveaxis(np.linalg.solve(system, -offsets[:, None] * heights**powers), 0, -1).astype(complex)


def direction(vector: NDArray[np.complexfloating[Any, Any]]) -> Array:
    """The angle in [0, 2π). A vector of no length has none."""
    angle = np.angle(vector) % (2 * np.pi)
    return np.where(vector == 0, np.nan, np.where(np.minimum(angle, 2 * np.pi - angle) < _ROUNDING, 0, angle))


def _faults(masses: Mapping[str, Mass], planes: Mapping[str, CorrectionPlane]) -> dict[int, Message]:
    checks: list[tuple[Flags, Message]] = []
    parts: list[tuple[str, Mass | CorrectionPlane]] = [*masses.items(), *planes.items()]
    for name, part in parts:
        checks.append((not_finite(np.array(part)), not_a_number(name)))
        checks.append(
            (part.radius < 0, Message("impossible-rotor", 'the radius of "{name}" is negative', name=name))
        )
    checks += [
        (plane.radius == 0, Message("impossible-rotor", 'the radius of "{name}" is zero', name=name))
        for name, plane in planes.items()
    ]
    checks += [
        (mass.mass < 0, Message("negative-mass", 'the mass of "{name}" is negative', name=name))
        for name, mass in masses.items()
    ]
    if len(planes) == 2:
        (first, near), (second, far) = planes.items()
        length = np.abs([part.z for _, part in parts]).max(axis=0)
        coincide = np.abs(near.z - far.z) <= _ROUNDING * length
        checks.append(
            (
                coincide,
                Message(
                    "impossible-rotor",
                    'planes "{first}" and "{second}" coincide, so they cannot balance a moment',
                    first=first,
                    second=second,
                ),
            )
        )
    return first_faults(checks)
