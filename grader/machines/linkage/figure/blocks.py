"""The free-body diagram of each sliding block. All its forces meet at its pin."""

import cmath

from grader.drawing.canvas import Canvas, unit
from grader.drawing.scene import Drawing, Run
from grader.drawing.surface import Fill, Pen
from grader.machines.linkage.figure.bodies import PIN_RADIUS
from grader.machines.linkage.figure.guides import BLOCK
from grader.machines.linkage.figure.pose import Pose
from grader.machines.linkage.figure.surface import FRAME_MM, LinkageSurface
from grader.machines.linkage.solver.forces import forces
from grader.machines.linkage.solver.motion import Motion
from grader.messages.message import Message
from grader.notation.numbers import printed

_ARROW_MM = 19
_ENLARGED = 1.8

Force = tuple[list[Run], complex]


def block_drawings(pose: Pose, motion: Motion) -> list[tuple[Message, Drawing]]:
    """A captioned diagram for each block. There are none if redundant constraints leave the forces unknown."""
    if pose.graph.gruebler != len(motion.linkage.drivers):
        return []
    drawings = []
    guides = {track.guide for track in pose.tracks.values()}
    guides |= {link for pair in pose.graph.contacts.values() for link in (pair.link, pair.on)}
    for slide, track in pose.tracks.items():
        is_block = len(pose.graph.links[track.link]) == 1 and not track.is_cylinder
        if is_block and track.link in pose.shown_links and track.link not in guides:
            number = pose.number(track.link)
            caption = Message(
                "slider-forces",
                "Forces on slider {number}, in their true senses (not to scale)",
                number=number,
            )
            if acting := forces_on_block(pose, motion, slide):
                drawings.append((caption, _draw(pose, slide, acting, caption.say(pose.scene.language))))
    return drawings


def forces_on_block(pose: Pose, motion: Motion, slide: str) -> list[Force]:
    """The forces of the pin and the guide, and the one that balances them: the loads, weight and inertia."""
    solved, index = forces(motion), pose.scene.index
    block, pin, guide = pose.graph.pairs[slide]

    def name(*sources: str) -> list[Run]:
        numbers = "+".join(f"{pose.number(source)}{pose.number(block)}" for source in sources)
        return [Run("F", italic=True), Run(numbers, subscript=True)]

    of_pin = complex(solved.pins[pin, block][index])
    of_guide = 1j * pose.tracks[slide].axis * float(solved.normals[slide][index])
    acting = [
        (name(*(link for link in pose.graph.links_at(pin) if link != block)), of_pin),
        (name(guide), of_guide),
        ([Run("F", italic=True)], -of_pin - of_guide),
    ]
    return [(runs, force) for runs, force in acting if abs(force) > 1e-9 * (abs(of_pin) + abs(of_guide))]


def _draw(pose: Pose, slide: str, acting: list[Force], alt: str) -> Drawing:
    sheet, axis = LinkageSurface(), pose.tracks[slide].axis
    canvas, newton = Canvas(sheet, FRAME_MM / 2), pose.scene.system.unit("N")
    canvas.box(0, _ENLARGED * BLOCK, cmath.phase(axis))
    for runs, force in acting:
        tip = _ARROW_MM * unit(force)
        canvas.arrow(0, tip, pen=Pen.THICK)
        size = printed(abs(force) / newton.factor, pose.scene.language, 5)
        canvas.label([Run("|"), *runs, Run(f"| = {size} {newton.pretty}")], tip, toward=force)
    canvas.dot(0, PIN_RADIUS, Fill.WHITE)
    canvas.label(pose.point_label(pose.graph.pairs[slide].point), 0, clear_mm=PIN_RADIUS)
    return sheet.drawing(alt)
