"""A gear as a rack cuts it, by rolling on its pitch circle.

The gear's axis is z, through the origin, and the rack lies across +x. Points of a transverse section are x + iy.
"""

from dataclasses import dataclass
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.machines.numerics.batch import Array

Points = NDArray[np.inexact[Any]]


class Cutter(NamedTuple):
    """A rack, whose flanks are parallel planes in space."""

    module: Array
    """Square to its teeth. Shifts and heights are counted in it."""
    normal: Array
    """The unit vector (x, y, z) square to a flank."""
    spacing: Array
    """The distance between two like flanks."""

    @property
    def pitch(self) -> Array:
        """From one tooth to the next in a transverse section."""
        return np.asarray(self.spacing / self.normal[1])

    @property
    def ahead(self) -> Points:
        """The direction square to a flank in a transverse section."""
        across = self.normal[0] + 1j * self.normal[1]
        return np.asarray(across / np.abs(across))

    @property
    def angle(self) -> Array:
        """The transverse pressure angle."""
        return np.asarray(np.arctan2(self.normal[0], self.normal[1]))


def skewed_rack(module: Array, angle: Array, helix: Array) -> Cutter:
    """A straight rack turned about x through the helix angle. A positive one cuts a right-hand gear."""
    turned = np.cos(angle) * np.exp(-1j * helix)
    return Cutter(module, np.array([np.sin(angle), turned.real, turned.imag]), np.pi * module * np.cos(angle))


@dataclass(frozen=True)
class Wheel:
    """A gear. Its shift, addendum and dedendum are lengths, and the last two count from the cutter's middle line."""

    cutter: Cutter
    teeth: Array
    shift: Array
    addendum: Array
    dedendum: Array

    @property
    def pitch_radius(self) -> Array:
        """Of the circle that the cutter rolls on."""
        return self.teeth * self.cutter.pitch / (2 * np.pi)

    @property
    def tangent(self) -> Points:
        """The point nearest the axis on the line along which the cutter touches the flank."""
        ahead = self.cutter.ahead
        return np.asarray(self.pitch_radius - ahead * (self.pitch_radius / ahead).real)

    @property
    def base_radius(self) -> Array:
        """Of the circle where the flank begins."""
        return np.asarray(np.abs(self.tangent), dtype=float)

    @property
    def tip_radius(self) -> Array:
        """Of the circle that bounds the teeth."""
        return self.pitch_radius + self.shift + self.addendum

    @property
    def root_radius(self) -> Array:
        """Of the circle that the cutter's tips reach."""
        return self.pitch_radius + self.shift - self.dedendum

    @property
    def undercut_depth(self) -> Array:
        """How far inside the pitch circle a cutter's straight flank may reach without undercutting."""
        return np.asarray(self.pitch_radius - self.tangent.real)

    @property
    def twist(self) -> Array:
        """How far a tooth winds counter-clockwise for each metre along +z."""
        _, across, along = self.cutter.normal
        return np.asarray(-along / across / self.pitch_radius)

    def thickness(self, radius: Array) -> Array:
        """Of a tooth, along the circle of this radius in a transverse section.

        The cutter touches the flank where their common normal passes through the pitch point. So find that
        point on this circle, and how far the cutter had to roll from the middle of the tooth to be there.
        """
        ahead, pitch_point = self.cutter.ahead, self.pitch_radius + 0j
        contact = leaves_circle(pitch_point, ahead, 0j, radius)
        on_flank = pitch_point + self.shift + 0.25j * self.cutter.pitch
        rolled = ((contact - on_flank) / ahead).real / ahead.imag
        return np.asarray(2 * radius * (np.angle(contact) - rolled / self.pitch_radius))


def leaves_circle(origin: Points, direction: Points, centre: Points | complex, radius: Array) -> Points:
    """Where a line leaves a circle. One that misses it only by rounding touches it."""
    offset = (centre - origin) / direction
    square = radius**2 - offset.imag**2
    square = np.where(np.abs(square) < 1e-14 * radius**2, 0, square)
    return np.asarray(origin + direction * (offset.real + np.sqrt(square)))
