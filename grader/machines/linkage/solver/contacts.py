"""Where a wheel touches its track or its gear, and how it moves along it."""

from typing import NamedTuple

import numpy as np

from grader.machines.linkage.solver.model import GROUND, Plane, RoundTrack, Slide, Turn, dot, unit
from grader.machines.linkage.solver.motion import CoordinateMotion, Motion, SlideMotion


class Touch(NamedTuple):
    """A point of contact, and two unit vectors there."""

    point: Plane
    along: Plane
    """Counter-clockwise round the wheel."""
    pressing: Plane
    """The way in which the track can push the wheel."""


def touching(motion: Motion, name: str) -> Touch:
    """Where a contact is."""
    contact = motion.linkage.contacts[name]
    track = contact.track
    if isinstance(track, RoundTrack):
        away = unit(line_of_centres(motion, name).value)
        is_enclosed = track.inside & (contact.radius < track.radius)
        outward = np.where(is_enclosed, away, -away)
        pressing = -away if track.inside else away
    else:
        pressing = np.asarray(1j * track.side * _axis(motion, track.line))
        outward = -pressing
    return Touch(
        motion.point(contact.pair.centre).position + contact.radius * outward, 1j * outward, pressing
    )


def line_of_centres(motion: Motion, name: str) -> CoordinateMotion:
    """How the line from the centre of a round track to that of its wheel turns."""
    track, arm = (
        motion.linkage.contacts[name].track,
        motion.coordinate(Turn(motion.graph.arm(name) or GROUND)),
    )
    return arm._replace(value=arm.value + np.angle(track.reach)) if isinstance(track, RoundTrack) else arm


def _axis(motion: Motion, line: Slide) -> Plane:
    return unit(motion.coordinate(Turn(line.pair.guide)).value + line.angle)


def along_track(motion: Motion, line: Slide) -> tuple[CoordinateMotion, SlideMotion]:
    """The travel of a wheel's centre along a straight track or a rack, and its motion split there."""
    _, centre, guide = line.pair
    own, axis = motion.point(centre), _axis(motion, line)
    under = motion.carried(guide, own.position)
    speed = dot(own.velocity - under.velocity, axis)
    # The Coriolis term is square to the track, so it drops out here.
    acceleration = dot(own.acceleration - under.acceleration, axis)
    distance = dot(own.position - motion.place(guide, line.through), axis)
    coriolis = 2j * motion.coordinate(Turn(guide)).speed * speed * axis
    return CoordinateMotion(distance, speed, acceleration), SlideMotion(
        axis, under.velocity, speed * axis, under.acceleration, acceleration * axis, coriolis
    )
