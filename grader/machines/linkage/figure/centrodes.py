"""The fixed and moving centrodes of a link, touching at its instant centre."""

import cmath
from itertools import groupby

import numpy as np

from grader.drawing.canvas import unit
from grader.drawing.scene import Drawing, Run
from grader.drawing.surface import Pen
from grader.machines.linkage.figure.bodies import Bodies
from grader.machines.linkage.figure.pose import Pose
from grader.machines.linkage.figure.surface import LinkageView, fitted
from grader.machines.linkage.solver.centres import instant_centre, pole_velocity
from grader.machines.linkage.solver.cycle import sweep
from grader.machines.linkage.solver.model import GROUND, Plane, Turn
from grader.machines.linkage.solver.motion import Motion
from grader.messages.message import Message

_CAPTION = Message("caption", "The centrodes, tangent at I")
_FIXED = Message("fixed", "fixed centrode")
_MOVING = Message("moving", "moving centrode")
_POSITIONS = 180
_HALF_TANGENT_MM = 13


def centrode_drawings(pose: Pose, motion: Motion) -> list[tuple[Message, Drawing]]:
    """A captioned drawing for each floating link whose centre is near enough. The paths need a single driver."""
    if len(motion.linkage.drivers) != 1:
        return []
    drawings = []
    for link in pose.floating_links:
        if pose.is_near(complex(instant_centre(motion, link, GROUND)[pose.scene.index])):
            drawings.append((_CAPTION, _draw(pose, motion, link)))
    return drawings


def centrodes(pose: Pose, motion: Motion, link: str) -> tuple[Plane, Plane]:
    """The fixed centrode, and the moving one where the link now holds it."""
    frames, turns_fully = sweep(motion, pose.scene.index, _POSITIONS)
    base, fixed = pose.graph.bases[link], instant_centre(frames, link, GROUND)
    turned = np.exp(1j * (pose.angles[link] - frames.coordinate(Turn(link)).value))
    moving = pose.points[base] + (fixed - frames.point(base).position) * turned
    closes = turns_fully and not motion.linkage.contacts
    order = np.arange(len(fixed) + closes) % len(fixed)
    return fixed[order], moving[order]


def _stretches(pose: Pose, curve: Plane) -> list[list[complex]]:
    return [list(run) for near, run in groupby(curve.tolist(), pose.is_near) if near]


def _draw(pose: Pose, motion: Motion, link: str) -> Drawing:
    index, language = pose.scene.index, pose.scene.language
    centre = complex(instant_centre(motion, link, GROUND)[index])
    tangent = unit(complex(pole_velocity(motion, link)[index]))
    fixed, moving = (_stretches(pose, curve) for curve in centrodes(pose, motion, link))

    def draw(view: LinkageView) -> None:
        canvas, bodies = view.canvas, Bodies(pose, view)
        bodies.draw()
        for stretches, pen in (fixed, Pen.SOLID), (moving, Pen.DASHED):
            for stretch in stretches:
                canvas.line(*stretch, pen=pen)
        if cmath.isfinite(tangent):
            reach = tangent * _HALF_TANGENT_MM * canvas.mm
            canvas.line(centre - reach, centre + reach, pen=Pen.THIN)
        for place in pose.points_of(link):
            canvas.line(centre, place, pen=Pen.CENTRE)
        view.centre([Run("I", italic=True)], centre)
        bodies.name_points()
        for stretches, name in (moving, _MOVING), (fixed, _FIXED):
            # The two are hardest to tell apart near the centre.
            places = [place for stretch in stretches for place in stretch[::6]] or [centre]
            places.sort(key=lambda place: -abs(place - centre))
            canvas.callout([Run(name.say(language))], *view.roomiest_first(places[: len(places) // 2 + 1]))

    places = [*pose.outline, centre, *(place for stretch in fixed + moving for place in stretch)]
    return fitted(places, draw).drawing(_CAPTION.say(language))
