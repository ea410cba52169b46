"""The outline of teeth: what is left of a blank when the cutter has rolled past, with its fillets and any undercut."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from grader.machines.spur_pair.solver.cutting import Wheel

_RADII, _ON_CUTTER = 12, 60


class Toothed(NamedTuple):
    """One variant of a gear, as far as its outline needs it."""

    teeth: int
    tooth: NDArray[np.complex128]
    """One tooth that points along +x, counter-clockwise from root to root."""

    def outline(self, centre: complex, bearing: float, numbers: range | None = None) -> list[complex]:
        """These teeth, or all of them. Tooth 0 points along the bearing."""
        turns = bearing + 2 * np.pi * np.array(numbers or range(self.teeth)) / self.teeth
        return list((centre + np.outer(np.exp(1j * turns), self.tooth)).ravel().tolist())


def toothed(wheel: Wheel, index: int) -> Toothed:
    """A gear's tooth, from its root to its tip or to where it comes to a point."""
    root, tip = wheel.root_radius[index], wheel.tip_radius[index]
    radii = root + (tip - root) * np.linspace(0, 1, _RADII) ** 1.5
    flank = radii * np.exp(1j * np.maximum(half_tooth(wheel, index, radii), 0))
    return Toothed(round(wheel.teeth[index]), np.concatenate([flank.conj(), flank[::-1]]))


def half_tooth(wheel: Wheel, index: int, radii: NDArray[np.float64]) -> NDArray[np.float64]:
    """The angle from the middle of a tooth to its flank, at each radius: the least that any point of the cutter leaves."""
    rolling, middle = wheel.pitch_radius[index], wheel.pitch_radius[index] + wheel.shift[index]
    heights = radii - np.outer(np.linspace(0, 1, _ON_CUTTER) ** 2, radii - wheel.root_radius[index])
    sideways = wheel.cutter.pitch[index] / 4 + (middle - heights) * np.tan(wheel.cutter.angle[index])
    reach = np.sqrt(np.maximum(radii**2 - heights**2, 0))
    # Each point of the cutter crosses each circle twice: on its way in, and on its way out.
    left = [np.arctan2(way * reach, heights) - (way * reach - sideways) / rolling for way in (-1, 1)]
    return np.asarray(np.min(left, axis=(0, 1)))


def rack_outline(
    gap: complex, pitch: float, angle: float, heights: tuple[float, float], numbers: range
) -> list[complex]:
    """The teeth of a rack that runs along x and points up. `gap` is the middle of space 0, on its middle line."""
    addendum, dedendum = heights
    slope = float(np.tan(angle))
    top, bottom = (
        complex(pitch / 4 + addendum * slope, addendum),
        complex(pitch / 4 - dedendum * slope, -dedendum),
    )
    space = (-top.conjugate(), -bottom.conjugate(), bottom, top)
    return [gap + number * pitch + corner for number in numbers for corner in space]
