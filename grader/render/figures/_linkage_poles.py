"""Each floating link's centres of velocity and of acceleration, with the accelerations that point round them."""

import cmath

from grader.mechanics.linkage._centres import acceleration_centre, instant_centre
from grader.mechanics.linkage._model import GROUND
from grader.mechanics.linkage._motion import Motion
from grader.render.figures._linkage_bodies import PIN_RADIUS, Bodies
from grader.render.figures._linkage_paper import View, fitted
from grader.render.figures._linkage_pose import Pose
from grader.render.figures._paper import Fill, Pen
from grader.render.figures._scene import Drawing, Run

_LONGEST_ARROW_MM = 22


def draw_acceleration_centres(pose: Pose, motion: Motion, alt: str) -> Drawing:
    index = pose.scene.index
    links = [link for link in pose.shown_links if not {*pose.graph.links[link]} & {*pose.graph.links[GROUND]}]
    centres = {
        (letter, link): complex(places[index])
        for link in links
        for letter, places in (
            ("I", instant_centre(motion, link, GROUND)),
            ("J", acceleration_centre(motion, link)),
        )
        if cmath.isfinite(places[index])
    }
    accelerations = {name: complex(motion.point(name).acceleration[index]) for name in pose.shown_points}
    largest = max(map(abs, accelerations.values()), default=0)

    def draw(view: View) -> None:
        canvas = view.canvas
        Bodies(pose, view).draw()
        for name in pose.shown_points:
            canvas.label(pose.point_label(name), pose.points[name], clear_mm=PIN_RADIUS)
        for (letter, link), place in centres.items():
            for name in pose.graph.links[link] if letter == "J" else ():
                if name in accelerations:
                    canvas.line(place, pose.points[name], pen=Pen.CENTRE)
            canvas.dot(place, 1.1, Fill.WHITE)
            canvas.dot(place, 0.35)
            number = [Run(str(pose.number(link)), subscript=True)] * (len(links) > 1)
            canvas.label([Run(letter, italic=True), *number], place, clear_mm=1.1)
        for name, acceleration in accelerations.items():
            if acceleration:
                tip = pose.points[name] + acceleration / largest * _LONGEST_ARROW_MM * canvas.mm
                canvas.arrow(pose.points[name], tip, pen=Pen.THICK)
                canvas.label([Run("a", italic=True), Run(name, subscript=True)], tip, toward=acceleration)

    return fitted([*pose.outline, *centres.values()], draw).drawing(alt)
