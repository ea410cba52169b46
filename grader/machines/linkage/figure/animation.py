"""A linkage moving through its cycle: one SVG, animated with SMIL and no script."""

from dataclasses import replace

import numpy as np

from grader.drawing.scene import Drawing, Scene
from grader.drawing.surface import Pen
from grader.machines.linkage.figure.bodies import Bodies
from grader.machines.linkage.figure.pose import Pose
from grader.machines.linkage.figure.still import draw_linkage
from grader.machines.linkage.figure.surface import LinkageView, fitted
from grader.machines.linkage.figure_spec import LinkageFigure
from grader.machines.linkage.solver.cycle import sweep
from grader.machines.linkage.solver.model import GROUND, Indices, Plane, Real, Travel, Turn
from grader.machines.linkage.solver.motion import Motion
from grader.machines.spec import Solved

_FRAMES = 60
_SECONDS = 5
# How far a cylinder or a sliding bar may move each way, as a share of its length, and still look whole.
_PLAY = 0.17


def animate_linkage(figure: LinkageFigure, solved: Solved[Motion], scene: Scene) -> Drawing:
    """The moving figure. A driver that cannot turn fully goes to and fro, and a structure stays still."""
    if not (figure.animated and solved.model.linkage.drivers):
        return draw_linkage(figure, solved, scene)
    # Found for the whole batch at once, which is far quicker than following each variant by itself.
    known = solved.outputs.get(f"{next(iter(solved.model.linkage.drivers))}.turns_fully")
    film = _Film(
        Pose.of(figure, solved.model, scene), solved.model, may_turn=known is None or bool(scene.pick(known))
    )
    return fitted(film.outline, film.draw).drawing(figure.alt.say(scene.language))


def _with_stops(pose: Pose, motion: Motion) -> Motion:
    slides = dict(motion.linkage.slides)
    for name, track in pose.tracks.items():
        first, *others = pose.points_of(track.link)
        length = track.first if track.is_cylinder else max((abs(end - first) for end in others), default=0)
        if length:
            least = np.maximum(slides[name].least, track.first - _PLAY * length)
            most = np.minimum(slides[name].most, track.first + _PLAY * length)
            slides[name] = replace(slides[name], least=least, most=most)
    return replace(motion, linkage=replace(motion.linkage, slides=slides))


class _Film:
    def __init__(self, pose: Pose, motion: Motion, may_turn: bool) -> None:
        turns_fully = False
        if may_turn:
            self.frames, turns_fully = sweep(motion, pose.scene.index, _FRAMES)
        if not turns_fully:
            self.frames, _ = sweep(_with_stops(pose, motion), pose.scene.index, _FRAMES // 2)
        self.order = self._order(turns_fully)
        self.paths = {point: self.frames.point(point).position[self.order] for point in pose.graph.points}
        tracks = {}
        for name, track in pose.tracks.items():
            travels = [track.first, *self.frames.coordinate(Travel(name)).value[self.order]]
            tracks[name] = track._replace(first=min(travels), last=max(travels))
        self.pose = replace(pose, tracks=tracks)

    def _order(self, turns_fully: bool) -> Indices:
        """The frames as they are played, ending on the first."""
        order = np.flatnonzero(np.isfinite(self.frames.state[0]))
        driver = next(iter(self.frames.linkage.drivers.values()))
        order = np.append(order, order[0] if turns_fully else order[-2::-1])
        return order[::-1] if driver.speed[0] < 0 else order

    def _turned(self, link: str) -> Real:
        return np.unwrap(self.frames.coordinate(Turn(link)).value[self.order]) - self.pose.angles[link]

    @property
    def outline(self) -> list[complex]:
        return [
            *self.pose.outline,
            *(place for point in self.pose.shown_points for place in self.paths[point]),
        ]

    def draw(self, view: LinkageView) -> None:
        pose, bodies, canvas = self.pose, Bodies(self.pose, view), view.canvas
        bodies.guides()
        for point in pose.shown_points:
            if point not in pose.graph.links[GROUND]:
                canvas.line(*self.paths[point].tolist(), pen=Pen.THIN)
        for link in bodies.back_to_front():
            with view.sheet.moving(*self._course(view, pose.graph.bases[link]), self._turned(link), _SECONDS):
                bodies.link(link)
        bodies.supports()
        for point in pose.shown_points:
            with view.sheet.moving(*self._course(view, point), np.zeros(len(self.order)), _SECONDS):
                bodies.pin(point)
                beside = 6.6 + 6.6j if point in pose.figure.pistons else 2.6 + 3.4j
                view.sheet.write(pose.point_label(point), canvas.on_paper(pose.points[point]) + beside)

    def _course(self, view: LinkageView, point: str) -> tuple[complex, Plane]:
        here = self.pose.points[point]
        return view.canvas.on_paper(here), (self.paths[point] - here) / view.canvas.mm
