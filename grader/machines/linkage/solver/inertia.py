"""The mass matrix and the generalised forces in natural coordinates.

A link is the usual element of two points, its first two, so its matrix is constant. A link with one
point, or one that slides on the ground, is a particle.
"""

from collections.abc import Sequence

import numpy as np

from grader.machines.linkage.solver.model import GROUND, Linkage, Plane, Real, Turn, unit, where_solved
from grader.machines.linkage.solver.motion import Motion
from grader.machines.linkage.solver.springs import spring_loads
from grader.messages.errors import InvalidValue
from grader.messages.message import Message

Component = tuple[str, int]
"""A point, and 0 for its x or 1 for its y."""


def _translates(linkage: Linkage, link: str) -> bool:
    return any(slide.pair.link == link and slide.pair.guide == GROUND for slide in linkage.slides.values())


def _nodes(linkage: Linkage, link: str) -> list[str]:
    return list(linkage.links[link])[: 1 if _translates(linkage, link) else 2]


def _check_particle(linkage: Linkage, link: str, *turning_effects: Real | Plane) -> None:
    if not _translates(linkage, link) and np.any(np.abs(turning_effects) > 0):
        raise InvalidValue(
            Message(
                "invalid-equations",
                'natural coordinates cannot follow the turning of "{link}": give it a second point',
                link=link,
            )
        )


def _block(weight: Plane) -> Real:
    """The matrix that multiplies [x, y] as this complex number would."""
    return np.array([[weight.real, -weight.imag], [weight.imag, weight.real]])


def element_matrix(linkage: Linkage, link: str) -> Real:
    """A link's mass matrix, in the order x, y of its first point, then x, y of its second."""
    body, nodes = linkage.masses[link], _nodes(linkage, link)
    mass = body.mass.astype(complex)
    if len(nodes) == 1:
        _check_particle(linkage, link, body.inertia, body.centre)
        return _block(mass)
    chord = linkage.links[link][nodes[1]]
    first_moment = mass * body.centre / chord
    second_moment = (body.inertia + mass * np.abs(body.centre) ** 2) / np.abs(chord) ** 2
    coupling = first_moment - second_moment
    weights = [[mass - 2 * first_moment.real + second_moment, coupling], [coupling.conj(), second_moment]]
    return np.vstack([np.hstack([_block(weight) for weight in row]) for row in weights])


def mass_matrix(motion: Motion, coordinates: Sequence[Component | None]) -> Real:
    """The mass matrix of the whole linkage.

    A coordinate that is None, such as an angle, carries no mass. Raises ValueError if one is missing.
    """
    total = np.zeros((len(coordinates), len(coordinates), motion.linkage.size))
    for link in motion.linkage.masses:
        chosen = _selection(motion, _nodes(motion.linkage, link), coordinates)
        total += np.einsum("ia,jb,abn->ijn", chosen, chosen, element_matrix(motion.linkage, link))
    return where_solved(total, motion.state)


def generalised_force(motion: Motion, coordinates: Sequence[Component | None]) -> Real:
    """The generalised force of the loads, weights, springs and dampers. The drivers' efforts are not in it."""
    linkage = motion.linkage
    loads = []
    for load in *linkage.loads, *spring_loads(motion):
        link = load.link or motion.graph.links_at(load.point)[0]
        if link != GROUND:
            loads.append((link, linkage.links[link][load.point], load.force, load.torque))
    for link, body in linkage.masses.items():
        loads.append((link, body.centre, np.asarray(-1j * body.mass * linkage.gravity), 0 * body.mass))
    total = np.zeros((len(coordinates), linkage.size))
    for link, local, force, torque in loads:
        nodes, shares = _nodes(linkage, link), [force]
        if len(nodes) == 1:
            _check_particle(linkage, link, local, torque)
        else:
            chord = linkage.links[link][nodes[1]]
            couple = 1j * torque * unit(motion.coordinate(Turn(link)).value) / chord.conj()
            on_second = (local / chord).conj() * force + couple
            shares = [force - on_second, on_second]
        components = [part for share in shares for part in (share.real, share.imag)]
        total += np.einsum("ia,an->in", _selection(motion, nodes, coordinates), components)
    return where_solved(total, motion.state)


def _selection(motion: Motion, nodes: list[str], coordinates: Sequence[Component | None]) -> Real:
    """Which of the coordinates is each component of these points."""
    components = [(node, axis) for node in nodes for axis in (0, 1)]
    for point, axis in components:
        if (point, axis) not in coordinates and not _is_fixed(motion, point, axis):
            raise InvalidValue(
                Message(
                    "invalid-equations",
                    "{point}.position.{axis} moves, so it must be one of the coordinates",
                    point=point,
                    axis="xy"[axis],
                )
            )
    return np.array([[own == component for component in components] for own in coordinates], float)


def _is_fixed(motion: Motion, point: str, axis: int) -> bool:
    links = motion.graph.links_at(point)
    return GROUND in links or any(
        not (np.abs(np.cos(slide.angle - axis * np.pi / 2)) > 1e-12).any()
        for slide in motion.linkage.slides.values()
        if slide.pair.link in links and slide.pair.guide == GROUND
    )
