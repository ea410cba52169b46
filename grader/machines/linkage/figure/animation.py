"""A linkage moving through its cycle: one SVG, animated with SMIL and no script."""

from dataclasses import replace
from functools import partial

import numpy as np

from grader.drawing.scene import Drawing, Scene
from grader.drawing.surface import Pen
from grader.machines.kind import CycleFilm
from grader.machines.linkage.contact_outputs import contact_outputs
from grader.machines.linkage.figure.bodies import Bodies
from grader.machines.linkage.figure.frames import frames_of
from grader.machines.linkage.figure.pose import Pose
from grader.machines.linkage.figure.solution import velocity_vectors
from grader.machines.linkage.figure.still import draw_linkage
from grader.machines.linkage.figure.surface import LinkageView, fitted
from grader.machines.linkage.figure.velocity_film import MovingVector, velocity_film
from grader.machines.linkage.figure_spec import LinkageFigure
from grader.machines.linkage.solver.model import GROUND, Indices, Plane, Real, Travel, Turn
from grader.machines.linkage.solver.motion import Motion, set_in_motion
from grader.machines.spec import Solved

_SECONDS = 5


def animate_linkage(figure: LinkageFigure, solved: Solved[Motion], scene: Scene) -> Drawing:
    """The moving figure. A driver that cannot turn fully goes to and fro, and a structure stays still."""
    if not (figure.moves and solved.model.linkage.drivers):
        return draw_linkage(figure, solved, scene)
    film = _Film(Pose.of(figure, solved.model, scene), *frames_of(solved, scene.index))
    return fitted(film.outline, film.draw).drawing(figure.alt.say(scene.language))


def film_cycle(figure: LinkageFigure, solved: Solved[Motion], scene: Scene) -> CycleFilm | None:
    """The moving figure with its velocity polygon. The first driver keeps its speed, and any others stand still."""
    if not (figure.moves and solved.model.linkage.drivers):
        return None
    film = _Film(Pose.of(figure, solved.model, scene), *frames_of(solved, scene.index))
    driver = next(iter(film.frames.linkage.drivers.values()))
    values = film.frames.coordinate(driver.coordinate).value[film.order]
    is_turn, speed = isinstance(driver.coordinate, Turn), float(driver.speed[0])
    length = scene.system.unit("mm")
    values = np.degrees(np.unwrap(values)) if is_turn else values / length.factor
    onward = np.sign(np.diff(values))
    onward = np.append(onward, onward[0])
    gaps = sum(np.abs(film.paths[point] - place) for point, place in film.pose.points.items())
    return CycleFilm(
        machine=fitted(film.outline, partial(film.draw, places_names=True)).drawing(
            figure.alt.say(scene.language)
        ),
        velocities=velocity_film(
            film.velocities(onward * (abs(speed) or 1)), _SECONDS, scene, to_scale=bool(speed)
        ),
        seconds=_SECONDS,
        driver=values.round(2).tolist(),
        unit="°" if is_turn else f" {length.pretty}",
        start=int(np.argmin(np.where(onward * speed >= 0, gaps, np.inf))),
    )


class _Film:
    def __init__(self, pose: Pose, frames: Motion, turns_fully: bool) -> None:
        self.frames = frames
        self.order = self._order(turns_fully)
        self.paths = {point: self.frames.point(point).position[self.order] for point in pose.graph.points}
        tracks = {}
        for name, track in pose.tracks.items():
            travels = [track.first, *self.frames.coordinate(Travel(name)).value[self.order]]
            tracks[name] = track._replace(first=min(travels), last=max(travels))
        runways = {}
        for name, way in pose.runways.items():
            travels = [way.line.first, *contact_outputs(frames)[f"{name}.distance"]()[self.order].real]
            runways[name] = way._replace(line=way.line._replace(first=min(travels), last=max(travels)))
        rims = {link: [rim._replace(arc=None) for rim in own] for link, own in pose.rims.items()}
        self.pose = replace(pose, tracks=tracks, runways=runways, rims=rims)

    def _order(self, turns_fully: bool) -> Indices:
        """The frames as they are played, ending on the first."""
        order = np.flatnonzero(np.isfinite(self.frames.state[0]))
        driver = next(iter(self.frames.linkage.drivers.values()))
        order = np.append(order, order[0] if turns_fully else order[-2::-1])
        return order[::-1] if driver.speed[0] < 0 else order

    def _turned(self, link: str) -> Real:
        return np.unwrap(self.frames.coordinate(Turn(link)).value[self.order]) - self.pose.angles[link]

    def velocities(self, speeds: Real) -> list[MovingVector]:
        """The sides of the velocity polygon, with the first driver at these speeds in the frames as they are played."""
        linkage, zero = self.frames.linkage.take(self.order), np.zeros(len(self.order))
        drivers = {
            name: replace(driver, speed=zero if n else speeds, acceleration=zero)
            for n, (name, driver) in enumerate(linkage.drivers.items())
        }
        with np.errstate(all="ignore"):
            chain, states = self.frames.chain.take(self.order), self.frames.state[:, self.order]
            motion = set_in_motion(replace(linkage, drivers=drivers), chain, states, {})
        poses = (replace(self.pose, scene=replace(self.pose.scene, index=n)) for n in range(len(self.order)))
        return [
            MovingVector(
                sides[0].subscript,
                *np.nan_to_num(np.array([(side.tail, side.tip) for side in sides], complex).T),
            )
            for sides in zip(*(velocity_vectors(pose, motion) for pose in poses), strict=True)
        ]

    @property
    def outline(self) -> list[complex]:
        return [
            *self.pose.outline,
            *(place for point in self.pose.shown_points for place in self.paths[point]),
            *(
                place + own[0].radius * corner
                for link, own in self.pose.rims.items()
                if link != GROUND
                for place in self.paths[self.pose.graph.bases[link]][::4]
                for corner in (1 + 1j, -1 - 1j)
            ),
        ]

    def draw(self, view: LinkageView, *, places_names: bool = False) -> None:
        """With `places_names`, each fixed point's name is kept clear of its support, which takes longer."""
        pose, bodies, canvas = self.pose, Bodies(self.pose, view), view.canvas
        bodies.guides()
        bodies.hatch_tracks()
        for point in pose.shown_points:
            if point not in pose.graph.links[GROUND]:
                canvas.line(*self.paths[point].tolist(), pen=Pen.THIN)
        for link in bodies.back_to_front():
            with view.sheet.moving(*self._course(view, pose.graph.bases[link]), self._turned(link), _SECONDS):
                bodies.link(link)
                bodies.wheels.show_turning(link)
                bodies.springs.wound_on(link)
        bodies.springs.stretch(self.paths, _SECONDS)
        bodies.supports()
        for point in pose.shown_points:
            if places_names and point in pose.graph.links[GROUND]:
                bodies.pin(point)
                canvas.label(pose.point_label(point), pose.points[point], clear_mm=1.2)
                continue
            with view.sheet.moving(*self._course(view, point), np.zeros(len(self.order)), _SECONDS):
                bodies.pin(point)
                beside = 6.6 + 6.6j if point in pose.figure.pistons else 2.6 + 3.4j
                view.sheet.write(pose.point_label(point), canvas.on_paper(pose.points[point]) + beside)

    def _course(self, view: LinkageView, point: str) -> tuple[complex, Plane]:
        here = self.pose.points[point]
        return view.canvas.on_paper(here), (self.paths[point] - here) / view.canvas.mm
