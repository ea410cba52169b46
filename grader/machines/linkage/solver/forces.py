"""Joint forces and driving efforts, from the multipliers of the constraints. Pins and slides have no friction.

A link that has a mass adds its weight and its inertia forces to the loads, and so do springs and dampers.
"""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from grader.machines.linkage.solver.chain import combine, mix
from grader.machines.linkage.solver.contacts import touching
from grader.machines.linkage.solver.model import Load, Plane, Real, Turn, cross, dot
from grader.machines.linkage.solver.motion import Motion
from grader.machines.linkage.solver.springs import spring_loads


@dataclass(frozen=True)
class Forces:
    """The forces in a linkage's drivers, pins, slides and contacts."""

    efforts: Mapping[str, Real]
    """The torque or force that each driver applies, in the sense in which its coordinate grows."""
    pins: Mapping[tuple[str, str], Plane]
    """The force that the pin at a point applies to a link, by (point, link)."""
    normals: Mapping[str, Real]
    """The force of each guide on its sliding link, positive to the left of the slide's direction."""
    moments: Mapping[str, Real]
    """The couple of each guide on its sliding link, with the force taken at the sliding point."""
    contacts: Mapping[str, Plane]
    """The force of each track on its wheel."""


def forces(motion: Motion) -> Forces:
    """The forces that keep the linkage in its motion under its loads."""
    graph, freedoms = motion.graph, motion.jacobian.freedoms
    loads, contacts = all_loads(motion), {}
    carried, torques, tangential = _balanced(motion, loads)
    if graph.contacts:
        # The multipliers give the force along each rim. Put where it acts, it loads the pins as well.
        for name, along in zip(graph.contacts, tangential, strict=True):
            contact, touch = motion.linkage.contacts[name], touching(motion, name)
            contacts[name] = (
                along * touch.along + np.abs(along) * np.tan(contact.pressure_angle) * touch.pressing
            )
            loads.append(_load_at(motion, contact.pair.link, touch.point, contacts[name]))
            loads.append(_load_at(motion, contact.pair.on, touch.point, -contacts[name]))
        carried, torques, _ = _balanced(motion, loads)
        for edge, force in zip(graph.edges, carried, strict=True):
            if (name := edge.slide or edge.link) in graph.rolling:
                # What the edge carries along the track is the push of a driver on the wheel's centre.
                pressing = touching(motion, name).pressing
                contacts[name] = contacts[name] - dot(force, pressing) * pressing
    reactions = -torques - _generalised(motion, carried)
    normals = -cross(motion.posture.axes, carried)
    return Forces(
        efforts=dict(zip(motion.linkage.drivers, mix(freedoms.from_given.T, reactions), strict=True)),
        pins=_pin_forces(motion, carried, loads),
        normals={
            edge.slide: row
            for edge, row in zip(graph.edges, normals, strict=True)
            if edge.slide and edge.slide in graph.pairs
        },
        moments=dict(zip(graph.pairs, mix(freedoms.from_ties.T, reactions), strict=True)),
        contacts=contacts,
    )


def all_loads(motion: Motion) -> list[Load]:
    """The loads that are stated, and those of the weights, the inertia, the springs and the dampers."""
    return [*motion.linkage.loads, *_body_loads(motion), *spring_loads(motion)]


def _balanced(motion: Motion, loads: Sequence[Load]) -> tuple[Plane, Real, Real]:
    """The force that each edge carries at its head, the torque on each link, and the multiplier of each contact."""
    graph, freedoms = motion.graph, motion.jacobian.freedoms
    carried = np.zeros_like(motion.posture.vectors)
    torques = np.zeros_like(motion.state)
    for load in loads:
        carried += graph.paths[load.point][:, None] * load.force
        if load.link:
            torques[graph.angle_row[load.link]] += load.torque
    unbalanced = mix(freedoms.from_unknowns.T, torques + _generalised(motion, carried))
    multipliers = -np.einsum("kln,kn->ln", motion.jacobian.inverse, unbalanced)
    x, y, tangential = np.split(multipliers, [len(graph.loops), 2 * len(graph.loops)])
    return carried + combine(graph.loops.T, x + 1j * y), torques, tangential


def _load_at(motion: Motion, link: str, place: Plane, force: Plane) -> Load:
    base = motion.graph.bases[link]
    return Load(link, base, force, cross(place - motion.point(base).position, force))


def _body_loads(motion: Motion) -> list[Load]:
    loads = []
    for link, body in motion.linkage.masses.items():
        base, centre = motion.graph.bases[link], motion.carried(link, motion.place(link, body.centre))
        force = np.asarray(-body.mass * (centre.acceleration + 1j * motion.linkage.gravity), complex)
        torque = cross(centre.position - motion.point(base).position, force)
        loads.append(
            Load(link, base, force, torque - body.inertia * motion.coordinate(Turn(link)).acceleration)
        )
    return loads


def _generalised(motion: Motion, carried: Plane) -> Real:
    """The work, per unit of each angle and travel, of the forces that the edges carry at their heads."""
    work = np.zeros_like(motion.state)
    np.add.at(work, motion.graph.angles, cross(motion.posture.vectors, carried))
    np.add.at(work, motion.graph.travels, dot(motion.posture.axes, carried))
    return work


def _pin_forces(motion: Motion, carried: Plane, loads: list[Load]) -> dict[tuple[str, str], Plane]:
    pins: dict[tuple[str, str], Plane] = defaultdict(lambda: np.zeros(motion.linkage.size, complex))
    graph = motion.graph
    for edge, force in zip(graph.edges, carried, strict=True):
        at_head, at_tail = graph.guided[edge.slide].link if edge.slide else edge.link, edge.link
        if arm := graph.rolling.get(edge.link):
            at_head, at_tail = arm.link, arm.on
        pins[edge.head, at_head] += force
        pins[edge.tail, at_tail] -= force
    for load in loads:
        if load.link:
            pins[load.point, load.link] -= load.force
    return pins
