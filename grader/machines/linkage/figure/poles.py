"""Each floating link's centres of velocity and of acceleration, with the vectors that point round them."""

import cmath

from grader.drawing.scene import Drawing, Run
from grader.drawing.surface import Pen
from grader.machines.linkage.figure.bodies import Bodies
from grader.machines.linkage.figure.pose import Pose
from grader.machines.linkage.figure.surface import LinkageView, fitted
from grader.machines.linkage.solver.centres import acceleration_centre, instant_centre
from grader.machines.linkage.solver.model import GROUND
from grader.machines.linkage.solver.motion import Motion

_LONGEST_ARROW_MM = 18


def draw_acceleration_centres(pose: Pose, motion: Motion, alt: str) -> Drawing:
    """The linkage with its centres I and J, and the velocity and acceleration of each point."""
    index = pose.scene.index
    links = pose.floating_links
    centres = {
        (letter, link): complex(places[index])
        for link in links
        for letter, places in (
            ("I", instant_centre(motion, link, GROUND)),
            ("J", acceleration_centre(motion, link)),
        )
        if cmath.isfinite(places[index])
    }
    motions = {name: motion.point(name) for name in pose.shown_points}
    velocities = {name: complex(own.velocity[index]) for name, own in motions.items()}
    accelerations = {name: complex(own.acceleration[index]) for name, own in motions.items()}

    def draw(view: LinkageView) -> None:
        bodies = Bodies(pose, view)
        bodies.draw()
        bodies.name_points()
        for (letter, link), place in centres.items():
            for name in pose.graph.links[link]:
                if name in motions:
                    view.canvas.line(
                        place, pose.points[name], pen=Pen.CENTRE if letter == "J" else Pen.DASHED
                    )
            number = [Run(str(pose.number(link)), subscript=True)] if len(links) > 1 else []
            view.centre([Run(letter, italic=True), *number], place)
        _arrows(view, pose, "a", accelerations, Pen.THICK)
        _arrows(view, pose, "v", velocities, Pen.SOLID)

    return fitted([*pose.outline, *centres.values()], draw).drawing(alt)


def _arrows(view: LinkageView, pose: Pose, letter: str, vectors: dict[str, complex], pen: Pen) -> None:
    largest = max(map(abs, vectors.values()), default=0)
    for name, vector in vectors.items():
        if vector:
            tip = pose.points[name] + vector / largest * _LONGEST_ARROW_MM * view.canvas.mm
            view.canvas.arrow(pose.points[name], tip, pen=pen)
            view.canvas.label([Run(letter, italic=True), Run(name, subscript=True)], tip, toward=vector)
