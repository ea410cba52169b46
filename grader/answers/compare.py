"""Whether answers are close enough to their keys, for a whole class at once."""

from typing import TypeVar

import numpy as np

from grader.answers.slot import Slot
from grader.notation.numeric import Array, Flags, every_component, largest

# key.csv prints 10 figures. This much slack makes those values exact, and keeps a band's edges inside it.
_PRINTING = 1e-9
# A small component is allowed this share of the tolerance of the largest one.
SMALL_COMPONENT = 0.1

_Size = TypeVar("_Size", float, Array)


def within(slot: Slot, answer: Array, key: Array, share: float = 1.0, bands: Array | None = None) -> Flags:
    """Whether each answer is within the tolerance of its key.

    Both are in the slot's unit. `share` narrows the band. NaN is never within anything.
    A caller who asks about the same keys again and again can give their `bands`.
    """
    with np.errstate(invalid="ignore", over="ignore"):
        gap = answer - key
        if slot.kind == "direction":
            turn = 2 * np.pi / slot.unit.factor
            gap = (gap + turn / 2) % turn - turn / 2
        allowed = share * (band(slot, key) if bands is None else bands)
        return every_component((np.abs(gap) <= with_slack(allowed, key)) & np.isfinite(key))


def with_slack(allowed: _Size, key: _Size) -> _Size:
    """A band, widened for numbers that were printed to ten figures."""
    return allowed + _PRINTING * (allowed + abs(key))


def band(slot: Slot, key: Array) -> Array:
    """How far each component may be from the key."""
    tolerance, size = slot.tolerance, np.abs(key)
    allowed = tolerance.absolute + tolerance.relative * np.maximum(
        size, SMALL_COMPONENT * _largest_alike(slot, key)
    )
    return np.where(size < tolerance.floor, np.maximum(allowed, tolerance.floor), allowed)


def _largest_alike(slot: Slot, key: Array) -> Array:
    """For each component, the largest of those in the same unit."""
    if not slot.mixed_units:
        return largest(key)
    components = key.reshape(len(slot.mixed_units), *key.shape[len(slot.shape) :])
    sizes = np.empty_like(components)
    for dimension in {unit.dimension for unit in slot.mixed_units}:
        alike = np.array([unit.dimension == dimension for unit in slot.mixed_units])
        sizes[alike] = largest(components[alike])
    return sizes.reshape(key.shape)
