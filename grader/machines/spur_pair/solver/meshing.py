"""An involute gear in mesh with an external gear or a rack, solved by construction in a transverse section.

The driver's centre is the origin, its mate lies on +x, and the driver turns counter-clockwise. The line of action
is cut with the tips, and the contact ratio is how far the driver's involute turns between the two cuts, in teeth.
"""

from collections.abc import Mapping
from dataclasses import dataclass, replace

import numpy as np

from grader.machines.numerics.batch import Array, Flags
from grader.machines.numerics.bisection import threshold
from grader.machines.spur_pair.solver.cutting import Points, Wheel, leaves_circle


@dataclass(frozen=True)
class Rack:
    """A rack with the shape of the driver's cutter. Its heights are lengths from its middle line."""

    addendum: Array
    dedendum: Array


@dataclass(frozen=True)
class SpurPair:
    """A gear in mesh with its mate, solved for a batch of variants."""

    driver: Wheel
    driven: Wheel | Rack
    centre_distance: Array
    """To the driven gear's centre, or to a rack's middle line."""
    working_angle: Array
    points: Mapping[str, Points]
    """Along the line of action: `driver_tangent`, `start`, `pitch`, `end` and, but for a rack, `driven_tangent`."""
    backlash: Array

    @property
    def rolling_radius(self) -> Array:
        """Of the driver's circle that rolls on its mate's."""
        return np.asarray(self.points["pitch"].real)

    def length(self, start: str, end: str) -> Array:
        """The distance between two points of the line of action, positive the way that the contact moves."""
        ahead = 1j * np.exp(-1j * self.working_angle)
        return np.asarray(((self.points[end] - self.points[start]) / ahead).real)

    def turn(self, start: str, end: str) -> Array:
        """How far the driver turns while the contact goes from one point to another."""

        def foot(contact: Points) -> Array:
            """The bearing of the foot of the driver's involute, when that passes through the contact."""
            slant = np.angle(contact / self.points["driver_tangent"])
            return np.asarray(np.angle(contact) + np.tan(slant) - slant)

        return foot(self.points[end]) - foot(self.points[start])

    @property
    def contact_ratio(self) -> Array:
        """How many pairs of teeth are in contact in a transverse section, on average."""
        return self.turn("start", "end") * self.driver.teeth / (2 * np.pi)

    @property
    def interferes(self) -> Flags:
        """Whether a tip reaches past a point of tangency, where its mate has no involute."""
        margin = self.length("driver_tangent", "start")
        if isinstance(self.driven, Wheel):
            margin = np.minimum(margin, self.length("end", "driven_tangent"))
        return np.asarray(margin < -1e-12 * self.centre_distance)

    @property
    def greatest_addenda(self) -> tuple[Array, Array]:
        """With which the tips of the driver, and of its mate, would just reach the other's point of tangency.

        They count from a gear's pitch circle, and from a rack's middle line. A rack sets its pinion no limit.
        """
        first = self.points["driver_tangent"]
        if isinstance(self.driven, Rack):
            return np.full_like(self.centre_distance, np.nan), self.centre_distance - first.real
        return (
            np.abs(self.points["driven_tangent"]) - self.driver.pitch_radius,
            np.abs(first - self.centre_distance) - self.driven.pitch_radius,
        )

    def sliding(self, point: str) -> Array:
        """How fast the teeth slide there, while the driver turns at 1 rad/s: their two velocities, subtracted."""
        contact, rolling = self.points[point], self.rolling_radius
        of_mate: Points = 1j * rolling
        if isinstance(self.driven, Wheel):
            of_mate = of_mate * (contact - self.centre_distance) / (rolling - self.centre_distance)
        return np.asarray(np.abs(1j * contact - of_mate), dtype=float)

    def force(self, torque: Array) -> Array:
        """The force (x, y, z) on the driver's flank at the pitch point that balances its torque.

        With no friction it is square to the flank, which holds both the profile and the helix through that point.
        """
        radius, angle = self.rolling_radius, self.working_angle
        zero = np.zeros_like(radius)
        profile = np.array([np.cos(angle), -np.sin(angle), zero])
        helix = np.array([zero, radius * self.driver.twist, zero + 1])
        normal = np.cross(helix, profile, axis=0)
        moment = np.cross(np.array([radius, zero, zero]), normal, axis=0)[2]
        return np.asarray(-normal * torque / moment)


def mesh_pair(driver: Wheel, driven: Wheel | Rack, distance: Array) -> SpurPair:
    """A gear and its mate, put in mesh at this distance."""
    if isinstance(driven, Rack):
        return _with_rack(driver, driven, distance)
    angle = np.arccos((driver.base_radius + driven.base_radius) / distance)
    normal = np.exp(-1j * angle)
    first, last = driver.base_radius * normal, distance - driven.base_radius * normal
    ahead = (last - first) / np.abs(last - first)
    pitch = first - ahead * first.imag / ahead.imag
    start = leaves_circle(pitch, -ahead, distance + 0j, driven.tip_radius)
    end = leaves_circle(pitch, ahead, 0j, driver.tip_radius)
    points = {"driver_tangent": first, "start": start, "pitch": pitch, "end": end, "driven_tangent": last}
    return SpurPair(driver, driven, distance, angle, points, _backlash(driver, driven, distance))


def _with_rack(driver: Wheel, rack: Rack, distance: Array) -> SpurPair:
    cutter, radius = driver.cutter, driver.pitch_radius
    ahead, pitch = cutter.ahead, radius + 0j
    start = pitch + ahead * (distance - rack.addendum - radius) / ahead.real
    end = leaves_circle(pitch, ahead, 0j, driver.tip_radius)
    points = {"driver_tangent": driver.tangent, "start": start, "pitch": pitch, "end": end}
    gap = cutter.pitch / 2 + 2 * (distance - radius) * ahead.real / ahead.imag
    return SpurPair(driver, rack, distance, cutter.angle, points, gap - driver.thickness(radius))


def _backlash(driver: Wheel, driven: Wheel, distance: Array) -> Array:
    """What a tooth of each gear leaves of one pitch, on the circles that roll on each other."""
    radius = distance * driver.teeth / (driver.teeth + driven.teeth)
    return 2 * np.pi * radius / driver.teeth - driver.thickness(radius) - driven.thickness(distance - radius)


def tight_distance(driver: Wheel, driven: Wheel | Rack) -> Array:
    """The distance that leaves no backlash. It is NaN if the teeth are too thin ever to close."""
    if isinstance(driven, Rack):
        return driver.pitch_radius + driver.shift
    standard, shifts = driver.pitch_radius + driven.pitch_radius, driver.shift + driven.shift
    if not shifts.any():
        return standard
    nearest, farthest = driver.base_radius + driven.base_radius, standard + np.abs(shifts)
    closed = threshold(lambda distance: _backlash(driver, driven, distance) > 0, nearest, farthest)
    closed = np.where(_backlash(driver, driven, nearest) < 0, closed, np.nan)
    return np.where(np.abs(shifts) < 1e-12 * standard, standard, closed)


def closing_shift(pair: SpurPair) -> Array:
    """How much more the driver must be shifted to leave no backlash at the pair's distance."""
    driver, module = pair.driver, pair.driver.cutter.module
    thicker = mesh_pair(replace(driver, shift=driver.shift + module), pair.driven, pair.centre_distance)
    return module * pair.backlash / (pair.backlash - thicker.backlash)


def with_shortened_tips(driver: Wheel, driven: Wheel, distance: Array) -> tuple[Wheel, Wheel]:
    """Both gears, turned down until they have the clearance of unshifted ones at this distance."""
    lost = driver.pitch_radius + driver.shift + driven.pitch_radius + driven.shift - distance
    return replace(driver, addendum=driver.addendum - lost), replace(driven, addendum=driven.addendum - lost)


def least_pinion(driver: Wheel, driven: Wheel | Rack) -> Array:
    """The teeth, not rounded, of the smallest pinion that is free of interference at this ratio, with no shift.

    At one ratio and module, the room for the tips grows in proportion to the teeth.
    """
    driver = replace(driver, shift=0 * driver.shift)
    if isinstance(driven, Wheel):
        driven = replace(driven, shift=0 * driven.shift)
    own, mates = mesh_pair(driver, driven, tight_distance(driver, driven)).greatest_addenda
    smaller = np.minimum(driver.teeth, driven.teeth) if isinstance(driven, Wheel) else driver.teeth
    return np.asarray(smaller * np.fmax(driver.addendum / own, driven.addendum / mates))
