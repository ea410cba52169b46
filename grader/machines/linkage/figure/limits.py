"""A linkage in the two limit positions of each of its outputs."""

from itertools import combinations

import numpy as np

from grader.drawing.scene import Drawing, Run
from grader.drawing.surface import Fill, Pen
from grader.machines.linkage.figure.bodies import PIN_RADIUS, Bodies
from grader.machines.linkage.figure.pose import Pose
from grader.machines.linkage.figure.surface import LinkageView, fitted
from grader.machines.linkage.solver.cycle import cycle_of
from grader.machines.linkage.solver.model import GROUND, Coordinate, Travel, Turn
from grader.machines.linkage.solver.motion import Motion
from grader.messages.message import Message

_CAPTION = Message("limits", "Limit positions of link {number}: solid with one prime, and dashed with two")


def limit_drawings(pose: Pose, motion: Motion) -> list[tuple[Message, Drawing]]:
    """A captioned drawing for each link that rocks on a fixed pivot, or goes to and fro on the ground."""
    if len(motion.linkage.drivers) != 1:
        return []
    graph, drawings = pose.graph, []
    outputs: list[tuple[str, Coordinate]] = [
        (link, Turn(link)) for link in pose.shown_links if link not in graph.floating_links
    ]
    outputs += [(pair.link, Travel(name)) for name, pair in graph.guided.items() if pair.guide == GROUND]
    for link, coordinate in outputs:
        with np.errstate(all="ignore"):
            found = cycle_of(motion).extremes(coordinate)
            if np.isfinite(found.state_at_least[:, pose.scene.index]).all():
                least, most = (
                    Pose.of(pose.figure, motion.held_at(state), pose.scene) for state in found[-2:]
                )
                caption = _CAPTION.fill(number=pose.number(link))
                drawings.append((caption, _draw(least, most, caption.say(pose.scene.language))))
    return drawings


def _draw(least: Pose, most: Pose, alt: str) -> Drawing:
    def draw(view: LinkageView) -> None:
        canvas, fixed = view.canvas, least.graph.links[GROUND]
        for link in most.shown_links:
            for ends in combinations(most.points_of(link), 2):
                canvas.line(*ends, pen=Pen.DASHED)
        for track in most.tracks.values():
            canvas.line(
                track.start, track.at(track.last), pen=Pen.CENTRE if track.guide == GROUND else Pen.DASHED
            )
        for centre, radius in most.discs.values():
            canvas.circle(centre, radius, Pen.DASHED)
        Bodies(least, view).draw()
        for point in least.shown_points:
            runs = least.point_label(point)
            stays = point in fixed or abs(most.points[point] - least.points[point]) < canvas.mm
            canvas.label(
                runs if stays or not runs else [*runs, Run("′")], least.points[point], clear_mm=PIN_RADIUS
            )
            if runs and not stays:
                canvas.dot(most.points[point], PIN_RADIUS, Fill.WHITE)
                canvas.label([*runs, Run("″")], most.points[point], clear_mm=PIN_RADIUS)

    return fitted([*least.outline, *most.outline], draw).drawing(alt)
