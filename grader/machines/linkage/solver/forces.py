"""Joint forces and driving efforts, from the multipliers of the constraints. There is no friction.

A link that has a mass adds its weight and its inertia forces to the loads.
"""

from collections import defaultdict
from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from grader.machines.linkage.solver.chain import combine, mix
from grader.machines.linkage.solver.model import Load, Plane, Real, Turn, cross, dot
from grader.machines.linkage.solver.motion import Motion


@dataclass(frozen=True)
class Forces:
    """The forces in a linkage's drivers, pins and slides."""

    efforts: Mapping[str, Real]
    """The torque or force that each driver applies, in the sense in which its coordinate grows."""
    pins: Mapping[tuple[str, str], Plane]
    """The force that the pin at a point applies to a link, by (point, link)."""
    normals: Mapping[str, Real]
    """The force of each guide on its sliding link, positive to the left of the slide's direction."""
    moments: Mapping[str, Real]
    """The couple of each guide on its sliding link, with the force taken at the sliding point."""


def forces(motion: Motion) -> Forces:
    """The forces that keep the linkage in its motion under its loads."""
    graph, freedoms = motion.graph, motion.jacobian.freedoms
    loads = [*motion.linkage.loads, *_body_loads(motion)]
    carried = np.zeros_like(motion.posture.vectors)
    torques = np.zeros_like(motion.state)
    for load in loads:
        carried += graph.paths[load.point][:, None] * load.force
        torques[graph.angle_row[load.link]] += load.torque
    unbalanced = mix(freedoms.from_unknowns.T, torques + _generalised(motion, carried))
    x, y = np.split(-np.einsum("kln,kn->ln", motion.jacobian.inverse, unbalanced), 2)
    carried += combine(graph.loops.T, x + 1j * y)
    reactions = -torques - _generalised(motion, carried)
    normals = -cross(motion.posture.axes, carried)
    return Forces(
        efforts=dict(zip(motion.linkage.drivers, mix(freedoms.from_given.T, reactions), strict=True)),
        pins=_pin_forces(motion, carried, loads),
        normals={edge.slide: row for edge, row in zip(graph.edges, normals, strict=True) if edge.slide},
        moments=dict(zip(graph.pairs, mix(freedoms.from_ties.T, reactions), strict=True)),
    )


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
    for edge, force in zip(motion.graph.edges, carried, strict=True):
        pins[edge.head, motion.graph.pairs[edge.slide].link if edge.slide else edge.link] += force
        pins[edge.tail, edge.link] -= force
    for load in loads:
        pins[load.point, load.link] -= load.force
    return pins
