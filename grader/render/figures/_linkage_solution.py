"""Drawings for a worked solution: the velocity and acceleration polygons, and the instant centres."""

import math
from collections.abc import Sequence
from typing import NamedTuple

from grader._language import Phrase
from grader.bank.machines._base import Solved
from grader.bank.machines._linkage_figure import LinkageFigure
from grader.mechanics.linkage._model import GROUND, Turn
from grader.mechanics.linkage._motion import Motion
from grader.notation._numbers import printed
from grader.render.figures._canvas import along
from grader.render.figures._linkage_centres import draw_centres
from grader.render.figures._linkage_paper import View, fitted
from grader.render.figures._linkage_poles import draw_acceleration_centres
from grader.render.figures._linkage_pose import Pose
from grader.render.figures._paper import Fill, Pen, bounds
from grader.render.figures._scene import Drawing, Run, Scene

_VELOCITIES = Phrase("Velocity polygon", "Polígono de velocidades")
_ACCELERATIONS = Phrase(
    "Acceleration polygon (n: normal, t: tangential)", "Polígono de aceleraciones (n: normal, t: tangencial)"
)
_CENTRES = Phrase("Instant centres", "Centros instantáneos de rotación")
_ACCELERATION_CENTRES = Phrase(
    "Centres of velocity (I) and of acceleration (J)", "Polos de velocidades (I) y de aceleraciones (J)"
)
_SHORTEST_MM = 1.5


class _Vector(NamedTuple):
    tail: complex
    tip: complex
    subscript: str
    pen: Pen = Pen.SOLID


def solution_drawings(
    figure: LinkageFigure, solved: Solved[Motion], scene: Scene
) -> list[tuple[Phrase, Drawing]]:
    """A polygon is left out if nothing in it moves, and so are the centres of a structure."""
    motion = solved.model
    pose = Pose.of(figure, motion, scene)
    drawings = []
    for name, caption, terms, letter, unit in (
        ("velocities", _VELOCITIES, _velocities, "v", "m/s"),
        ("accelerations", _ACCELERATIONS, _accelerations, "a", "m/s²"),
    ):
        vectors = terms(pose, motion) if name in figure.solution else []
        if any(vector.tip for vector in vectors):
            drawings.append((caption, _polygon(vectors, letter, unit, caption.say(scene.language), scene)))
    for name, caption, draw in (
        ("centres", _CENTRES, draw_centres),
        ("acceleration-centres", _ACCELERATION_CENTRES, draw_acceleration_centres),
    ):
        if name in figure.solution and motion.linkage.drivers:
            drawings.append((caption, draw(pose, motion, caption.say(scene.language))))
    return drawings


def _name(pose: Pose, point: str) -> str:
    return "".join(run.text for run in pose.point_label(point)) or point


def _chords(pose: Pose) -> list[tuple[str, str, str]]:
    """Each link with its pivot (or else its first point) and one of its other points."""
    chords = []
    for link in pose.shown_links:
        points = [point for point in pose.graph.links[link] if point in pose.shown_points]
        points.sort(key=lambda point: point not in pose.graph.links[GROUND])
        chords += [(link, points[0], other) for other in points[1:]]
    return chords


def _under(point: str, link: int) -> str:
    return f"{point}({link})" if point[-1].isdigit() else f"{point}{link}"


def _moving_slides(pose: Pose) -> list[tuple[str, str, str]]:
    """Each slide on a moving guide, with its point and the name of the guide's point under it."""
    return [
        (name, point, _under(_name(pose, point), pose.number(guide)))
        for name, (link, point, guide) in pose.graph.pairs.items()
        if guide != GROUND and link in pose.shown_links
    ]


def _velocities(pose: Pose, motion: Motion) -> list[_Vector]:
    index = pose.scene.index
    of = {point: complex(motion.point(point).velocity[index]) for point in pose.graph.points}
    vectors = [_Vector(0, of[point], _name(pose, point), Pen.THICK) for point in pose.shown_points]
    for _, base, point in _chords(pose):
        if base not in pose.graph.links[GROUND]:
            vectors.append(_Vector(of[base], of[point], f"{_name(pose, point)}/{_name(pose, base)}"))
    for slide, point, under in _moving_slides(pose):
        transport = complex(motion.slide(slide).transport_velocity[index])
        vectors += [
            _Vector(0, transport, under),
            _Vector(transport, of[point], f"{_name(pose, point)}/{under}"),
        ]
    return vectors


def _accelerations(pose: Pose, motion: Motion) -> list[_Vector]:
    index = pose.scene.index
    of = {point: complex(motion.point(point).acceleration[index]) for point in pose.graph.points}
    vectors = [_Vector(0, of[point], _name(pose, point), Pen.THICK) for point in pose.shown_points]

    def turning(link: str, base: str, point: str, tip: complex, name: str) -> list[_Vector]:
        omega = float(motion.coordinate(Turn(link)).speed[index])
        corner = of[base] - omega**2 * (pose.points[point] - pose.points[base])
        name += "" if base in pose.graph.links[GROUND] else f"/{_name(pose, base)}"
        return [_Vector(of[base], corner, f"{name},n"), _Vector(corner, tip, f"{name},t")]

    for link, base, point in _chords(pose):
        vectors += turning(link, base, point, of[point], _name(pose, point))
    for slide, point, under in _moving_slides(pose):
        terms, guide = motion.slide(slide), pose.graph.pairs[slide].guide
        transport = complex(terms.transport_acceleration[index])
        corner = transport + complex(terms.coriolis[index])
        vectors += turning(guide, pose.graph.bases[guide], point, transport, under)
        vectors += [
            _Vector(transport, corner, "Cor"),
            _Vector(corner, of[point], f"{_name(pose, point)}/{under}"),
        ]
    return vectors


def _polygon(vectors: Sequence[_Vector], letter: str, unit: str, alt: str, scene: Scene) -> Drawing:
    ends = [0j, *(vector.tip for vector in vectors)]
    low, high = bounds(ends)
    alike: list[list[_Vector]] = []
    for vector in vectors:
        same = (
            g
            for g in alike
            if abs(g[0].tail - vector.tail) + abs(g[0].tip - vector.tip) < 1e-9 * abs(high - low)
        )
        if group := next(same, None):
            group.append(vector)
        else:
            alike.append([vector])

    def draw(view: View) -> None:
        canvas = view.canvas
        for group in sorted(alike, key=lambda group: abs(group[0].tip - group[0].tail)):
            tail, tip, _, pen = group[0]
            if abs(tip - tail) > _SHORTEST_MM * canvas.mm:
                canvas.arrow(tail, tip, pen=pen)
                names = [vector.subscript for vector in group if vector.pen is pen]
                runs = [
                    run
                    for name in names
                    for run in (Run(" = "), Run(letter, True), Run(name, subscript=True))
                ]
                canvas.label(runs[1:], *along(tail, tip), toward=(tail + tip) / 2 - sum(ends) / len(ends))
        canvas.dot(0, 0.8, Fill.WHITE)
        length = _round_number(20 * canvas.mm)
        start = complex((low + high).real / 2 - length / 2, low.imag - 9 * canvas.mm)
        canvas.line(
            start + 1j * canvas.mm, start, start + length, start + length + 1j * canvas.mm, pen=Pen.THIN
        )
        canvas.label([Run(f"{printed(length, scene.language, 3)} {unit}")], start + length / 2, toward=-1j)

    return fitted(ends, draw).drawing(alt)


def _round_number(most: float) -> float:
    decade = 10.0 ** math.floor(math.log10(most))
    return max(step * decade for step in (1, 2, 5) if step == 1 or step * decade <= most)
