"""Add up the forces on the elements of faces that turn about z under an axial force.

Each element carries a pressure along its normal, and friction against its sliding. All that follows is in proportion
to the axial force, so it is found for a force of one newton. Vectors are (radial, tangential, axial).
"""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from grader.machines.numerics.batch import Array, Flags
from grader.machines.numerics.bisection import threshold
from grader.messages.message import Message

_NODES, _WEIGHTS = (column[:, None] for column in np.polynomial.legendre.leggauss(6))
_GREATEST_FRICTION = 1000.0


class Face(NamedTuple):
    """A ring, flat or conical, and how many there are."""

    inner_radius: Array
    outer_radius: Array
    half_angle: Array
    """Between its surface and the axis: a right angle for a flat ring."""
    friction: Array
    rings: Array
    is_collar: bool
    """Collars share the axial force. Plates each carry the whole of it."""
    is_worn: bool
    """Whether it has run in, so that it wears evenly. If not, its pressure is uniform."""


class Thread(NamedTuple):
    """A screw's thread, which bears along its mean helix."""

    mean_radius: Array
    lead: Array
    flank_angle: Array
    friction: Array
    starts: Array


@dataclass(frozen=True)
class Faces:
    """What rubs on one shaft."""

    faces: Mapping[str, Face]
    thread: Thread | None


class FaceLoads(NamedTuple):
    """What one newton of axial force gives. The torque is of all the rings together, and the rest of each."""

    torque: Array
    normal_force: Array
    engaging_force: Array
    """The axial force that would give the same pressure while the face slides along its own slope."""
    greatest_pressure: Array
    least_pressure: Array
    mean_pressure: Array


def width_of(face: Face) -> Array:
    """The width of a face, along its slope."""
    return np.asarray((face.outer_radius - face.inner_radius) / np.sin(face.half_angle))


def face_loads(face: Face) -> FaceLoads:
    """Integrate the pressure and the friction over a face."""
    radius = face.inner_radius + (face.outer_radius - face.inner_radius) * (1 + _NODES) / 2
    area = np.pi * radius * _WEIGHTS * width_of(face)
    pressed = _pressure_shape(face, radius) * area
    share = 1 / face.rings if face.is_collar else 1
    level = share / (pressed * np.sin(face.half_angle)).sum(axis=0)
    normal = level * pressed
    sliding_in = normal * (np.sin(face.half_angle) + face.friction * np.cos(face.half_angle))
    return FaceLoads(
        torque=face.rings * (radius * face.friction * normal).sum(axis=0),
        normal_force=normal.sum(axis=0),
        engaging_force=sliding_in.sum(axis=0) / share,
        greatest_pressure=level * _pressure_shape(face, face.inner_radius),
        least_pressure=level * _pressure_shape(face, face.outer_radius),
        mean_pressure=normal.sum(axis=0) / area.sum(axis=0),
    )


def _pressure_shape(face: Face, radius: Array) -> Array:
    """Wear goes as pressure times sliding speed, and that speed as the radius."""
    return 1 / radius if face.is_worn else np.ones_like(radius)


def helix(thread: Thread) -> Array:
    """The unit vector that runs up the thread."""
    one_turn = np.array([0 * thread.lead, 2 * np.pi * thread.mean_radius, thread.lead])
    return np.asarray(one_turn / np.linalg.norm(one_turn, axis=0))


def contact_force(thread: Thread, sense: int) -> Array:
    """The nut's force on an element of the thread, for a normal force of 1. `sense` is 1 up, and −1 down."""
    ahead, outward = helix(thread), np.array([1.0, 0, 0])[:, None]
    square = np.cross(outward, ahead, axis=0)
    normal = np.cos(thread.flank_angle) * square + np.sin(thread.flank_angle) * outward
    return np.asarray(normal - sense * thread.friction * ahead)


def thread_torque(thread: Thread, sense: int) -> Array:
    """The torque that turns the screw that way under one newton. Round a turn, the radial forces cancel."""
    _, tangential, axial = contact_force(thread, sense)
    return np.asarray(-sense * thread.mean_radius * tangential / axial)


def locking_friction(thread: Thread) -> Array:
    """The least coefficient of friction with which it takes a torque to lower the load."""
    return threshold(
        lambda friction: thread_torque(thread._replace(friction=friction), -1) > 0,
        np.zeros_like(thread.lead),
        np.full_like(thread.lead, _GREATEST_FRICTION),
    )


def checks(model: Faces) -> Iterator[tuple[Flags, Message]]:
    """Each is written as what must hold and then negated, so that a NaN fails it."""
    for name, face in model.faces.items():
        yield (
            ~((face.inner_radius >= 0) & (face.outer_radius > face.inner_radius)),
            Message(
                "impossible-face",
                'the outer radius of "{name}" must be greater than the inner, and neither may be negative',
                name=name,
            ),
        )
        yield (
            ~((face.half_angle > 0) & (face.half_angle <= np.pi / 2 + 1e-12)),
            Message(
                "impossible-face", 'the half-angle of "{name}" must be above 0° and at most 90°', name=name
            ),
        )
        yield (
            ~((face.rings >= 1) & (face.rings == np.rint(face.rings))),
            Message("impossible-face", '"{name}" needs a whole number of faces, 1 or more', name=name),
        )
        yield ~(face.friction >= 0), _NEGATIVE_FRICTION
    if thread := model.thread:
        yield (
            ~((thread.mean_radius > 0) & (thread.lead > 0)),
            Message("impossible-thread", "the lead and the mean diameter must be greater than zero"),
        )
        yield (
            ~((thread.starts >= 1) & (thread.starts == np.rint(thread.starts))),
            Message("impossible-thread", "the thread needs a whole number of starts, 1 or more"),
        )
        yield (
            ~((thread.flank_angle >= 0) & (thread.flank_angle < np.pi / 2)),
            Message("impossible-thread", "the flank angle must be at least 0° and under 90°"),
        )
        yield ~(thread.friction >= 0), _NEGATIVE_FRICTION
        yield (
            ~(contact_force(thread, 1)[2] > 0),
            Message(
                "impossible-thread",
                "the thread jams: it is so steep and rough that no torque raises the load",
            ),
        )


_NEGATIVE_FRICTION = Message("negative-friction", "a coefficient of friction cannot be negative")
