"""The outputs of a linkage's rolling contacts and meshes."""

from collections.abc import Callable
from functools import cache, partial

import numpy as np

from grader.machines.linkage.outputs import Outputs, Recipes, travel_outputs, turn_outputs, under
from grader.machines.linkage.solver.contacts import along_track, line_of_centres, touching
from grader.machines.linkage.solver.forces import Forces, forces
from grader.machines.linkage.solver.model import Real, RoundTrack, dot, where_solved
from grader.machines.linkage.solver.motion import Motion
from grader.messages.message import Message

_LIFTS_OFF = Message(
    "lifts-off",
    'the track of "{name}" would have to pull on its wheel. The results hold only if something keeps the two in contact.',
)


def contact_outputs(motion: Motion) -> Recipes:
    """The outputs of every contact."""
    recipes: Recipes = {}
    solved = cache(partial(forces, motion))
    for name in motion.linkage.contacts:
        recipes |= _motion_at(motion, name)
        if motion.graph.gruebler == len(motion.linkage.drivers):
            recipes |= _force_at(motion, name, solved)
    return recipes


def _motion_at(motion: Motion, name: str) -> Recipes:
    contact, point = motion.linkage.contacts[name], cache(lambda: touching(motion, name).point)
    track = contact.track
    recipes = under(
        name,
        point=point,
        radius=lambda: where_solved(contact.radius, motion.state),
        point_velocity=lambda: motion.carried(contact.pair.link, point()).velocity,
        point_acceleration=lambda: motion.carried(contact.pair.link, point()).acceleration,
        track_acceleration=lambda: motion.carried(contact.pair.on, point()).acceleration,
    )
    if isinstance(track, RoundTrack):
        recipes |= under(name, on_radius=lambda: where_solved(track.radius, motion.state))
        return recipes | turn_outputs(name, partial(line_of_centres, motion, name))
    along = cache(partial(along_track, motion, track.line))
    return recipes | travel_outputs(name, lambda: along()[0], lambda: along()[1])


def _force_at(motion: Motion, name: str, solved: Callable[[], Forces]) -> Recipes:
    def normal() -> Real:
        return dot(solved().contacts[name], touching(motion, name).pressing)

    def tangential() -> Real:
        return dot(solved().contacts[name], touching(motion, name).along)

    recipes = under(
        name, force=lambda: solved().contacts[name], normal_force=normal, tangential_force=tangential
    )
    if name in motion.graph.rolling:
        recipes |= under(
            name, friction_needed=lambda: np.abs(tangential()) / np.where(normal() > 0, normal(), np.nan)
        )
    return recipes


def contact_notes(motion: Motion, outputs: Outputs) -> list[Message]:
    """A note on each wheel that would lift off its track."""
    return [
        _LIFTS_OFF.fill(name=name)
        for name in motion.graph.rolling
        if motion.linkage.is_loaded
        and f"{name}.force" in outputs
        and (outputs[f"{name}.normal_force"] < -1e-9 * np.hypot(*outputs[f"{name}.force"]) - 1e-12).any()
    ]
