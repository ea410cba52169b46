"""Run a design with the linkage solver, which knows nothing of how it was found."""

import numpy as np

from grader.machines.linkage.spec import LinkageSpec
from grader.machines.numerics.batch import Array, Flags
from grader.machines.synthesis.solver import Dimensions, Plane
from grader.notation.numeric import Values

_SAMPLES = 13
_COMMON = {"kind": "linkage", "drivers": {"motor": {"link": "crank", "angle": "turned"}}}
_BARS = {
    "crank": {"points": ["O2", "A"], "length": "first"},
    "coupler": {"points": ["A", "B"], "length": "second"},
}
_FOUR_BAR = LinkageSpec.model_validate(
    {
        **_COMMON,
        "ground": {"O2": "near", "O4": "far"},
        "links": {**_BARS, "rocker": {"points": ["O4", "B"], "length": "third"}},
        "branch": {"B": {"left_of": ["A", "O4"], "opposite_if": "flipped"}},
    }
)
_SLIDER_CRANK = LinkageSpec.model_validate(
    {
        **_COMMON,
        "ground": {"O2": "near"},
        "links": {**_BARS, "block": ["B"]},
        "slides": {"guide": {"link": "block", "through": "[far.x, far.y]"}},
        "branch": {"B": {"right_of": "A", "opposite_if": "flipped"}},
    }
)


def as_vector(place: Plane) -> Array:
    """Points of the plane as [x, y]."""
    return np.array([place.real, place.imag])


def run(design: Dimensions, angles: Array, flipped: Flags | bool = False) -> Values:
    """The linkage solver's outputs with the crank at these angles, which may be several rows for each variant.

    B is to the left of the line from A to O4, or a slider to the right of A, unless `flipped`.
    """

    def each(value: Array | Plane | Flags | bool) -> Array:
        return np.broadcast_to(value, angles.shape).ravel()

    values = {
        "near": as_vector(each(design.crank_pivot) + 0j),
        "far": as_vector(each(design.rocker_pivot) + 0j),
        "first": each(design.crank),
        "second": each(design.coupler),
        "turned": angles.ravel(),
        "flipped": each(flipped).astype(float),
    }
    if design.rocker is None:
        return _SLIDER_CRANK.solve(values, angles.size).outputs
    return _FOUR_BAR.solve(values | {"third": each(design.rocker)}, angles.size).outputs


def pins(design: Dimensions, angles: Array, flipped: Flags | bool = False) -> tuple[Plane, Plane]:
    """Where A and B are with the crank at these angles. They are NaN where the links do not reach."""
    outputs = run(design, angles, flipped)
    a, b = (np.array([1, 1j]) @ outputs[f"{pin}.position"] for pin in "AB")
    return a.reshape(angles.shape), b.reshape(angles.shape)


def least_transmission(design: Dimensions, start: Array, turn: Array) -> Array:
    """The least acute angle between the coupler and the rocker, or the normal to the guide, as the crank turns.

    It is NaN if the linkage locks on the way.
    """
    # Besides even steps, the crank along the frame or square to the guide: samples would pass over those extremes.
    axis = np.angle(design.frame) if design.rocker is not None else np.full_like(start, np.pi / 2)
    ahead = (np.sign(turn) * (np.array([axis, axis + np.pi]) - start)) % (2 * np.pi)
    shares = np.vstack([np.linspace(0, 1, _SAMPLES)[:, None] + 0 * turn, np.minimum(ahead / np.abs(turn), 1)])
    a, b = pins(design, start + shares * turn)
    between = (a - b) / (1j if design.rocker is None else design.rocker_pivot - b)
    return np.asarray(np.arctan2(np.abs(between.imag), np.abs(between.real)).min(axis=0))
