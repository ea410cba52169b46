"""An external pair of involute spur gears, solved by construction.

The driver's centre is the origin, the driven gear's is on +x, and the driver turns counter-clockwise. Points are
x + iy. The line of action is cut with the tip circles, and the contact ratio is how far the driver's involute
turns between the two cuts, in teeth.
"""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.machines.numerics.batch import Array, Flags

Points = NDArray[np.inexact[Any]]


class Wheel(NamedTuple):
    """A spur gear's teeth and circles."""

    teeth: Array
    pitch_radius: Array
    base_radius: Array
    tip_radius: Array
    root_radius: Array
    tip_thickness: Array


@dataclass(frozen=True)
class SpurPair:
    """Two gears in mesh, solved for a batch of variants."""

    driver: Wheel
    driven: Wheel
    centre_distance: Array
    working_angle: Array
    points: Mapping[str, Points]
    """Along the line of action: `driver_tangent`, `start`, `pitch`, `end` and `driven_tangent`."""
    approach_angle: Array
    recess_angle: Array
    """How far the driver turns before and after the contact passes the pitch point."""

    def length(self, start: str, end: str) -> Array:
        """The distance between two points of the line of action, positive the way that the contact moves."""
        ahead = 1j * np.exp(-1j * self.working_angle)
        return np.asarray(((self.points[end] - self.points[start]) / ahead).real)

    @property
    def contact_ratio(self) -> Array:
        """How many pairs of teeth are in contact, on average."""
        return (self.approach_angle + self.recess_angle) * self.driver.teeth / (2 * np.pi)

    @property
    def interferes(self) -> Flags:
        """Whether a tip reaches past a point of tangency, where its mate has no involute."""
        margin = np.minimum(self.length("driver_tangent", "start"), self.length("end", "driven_tangent"))
        return np.asarray(margin < -1e-12 * self.centre_distance)


def cut_wheel(module: Array, teeth: Array, angle: Array, addendum: Array, dedendum: Array) -> Wheel:
    """The gear that a standard rack cuts. The addendum and dedendum are in modules."""
    pitch = module * teeth / 2
    base, tip = pitch * np.cos(angle), pitch + addendum * module
    half_tooth = np.pi / (2 * teeth) + involute(angle) - involute(np.arccos(base / tip))
    return Wheel(teeth, pitch, base, tip, pitch - dedendum * module, 2 * tip * half_tooth)


def involute(angle: Array) -> Array:
    """The involute function, tan φ − φ."""
    return np.tan(angle) - angle


def mesh_pair(driver: Wheel, driven: Wheel, distance: Array) -> SpurPair:
    """Two gears put in mesh at this centre distance."""
    angle = np.arccos((driver.base_radius + driven.base_radius) / distance)
    normal = np.exp(-1j * angle)
    first, last = driver.base_radius * normal, distance - driven.base_radius * normal
    ahead = (last - first) / np.abs(last - first)
    pitch = first - ahead * first.imag / ahead.imag
    start = _cut(pitch, -ahead, distance + 0j, driven.tip_radius)
    end = _cut(pitch, ahead, np.zeros_like(pitch), driver.tip_radius)

    def turned(contact: Points) -> Array:
        """The bearing of the foot of the driver's involute, when that passes through the contact."""
        slant = np.angle(contact / normal)
        return np.asarray(np.angle(contact) + involute(slant))

    points = {"driver_tangent": first, "start": start, "pitch": pitch, "end": end, "driven_tangent": last}
    return SpurPair(
        driver, driven, distance, angle, points, turned(pitch) - turned(start), turned(end) - turned(pitch)
    )


def _cut(origin: Points, direction: Points, centre: Points, radius: Array) -> Points:
    """Where a line leaves a circle."""
    offset = (centre - origin) / direction
    return np.asarray(origin + direction * (offset.real + np.sqrt(radius**2 - offset.imag**2)))
