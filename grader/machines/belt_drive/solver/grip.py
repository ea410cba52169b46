"""How the tension grows round a drum, from the equilibrium of one element that is about to slip.

An element is a brake block, or a very short piece of a belt. Its vectors are radial + i tangential.
"""

import numpy as np
from numpy.typing import NDArray

from grader.machines.numerics.batch import Array

# So many pieces are a smooth band, to about twelve figures.
PIECES = 1e7


def tension_ratio(
    wrap: Array, friction: Array, elements: Array | float = PIECES, groove_angle: Array | float = np.pi
) -> Array:
    """The tight side's tension over the slack side's. It is infinite where a block would wedge.

    The pulls on an element's two ends balance the drum's force on it, so they have no resultant square to that force.
    """
    slack_way, tight_way = (1j * np.exp(0.5j * side * wrap / elements) for side in (-1, 1))
    drum = np.sin(groove_angle / 2) - 1j * friction
    leverage = _cross(drum, tight_way)
    growth = _cross(drum, slack_way - tight_way) / leverage
    # Each element multiplies the tension alike. Logarithms keep the figures of so small a growth.
    return np.where(leverage > 0, np.exp(elements * np.log1p(growth)), np.inf)


def centrifugal_tension(mass_per_length: Array, radius: Array, speed: Array) -> Array:
    """The tension that keeps an element on its circle with no help from the pulley."""
    angle = 1 / PIECES
    inertia = mass_per_length * radius * angle * speed**2 / radius
    return np.asarray(inertia / abs(np.exp(0.5j * angle) - np.exp(-0.5j * angle)))


def _cross(first: NDArray[np.complex128], second: NDArray[np.complex128]) -> Array:
    return np.asarray((np.conj(first) * second).imag)
