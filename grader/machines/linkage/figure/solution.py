"""Drawings for a worked solution: the velocity and acceleration polygons, and whichever others are chosen."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from grader.drawing.canvas import along, unit
from grader.drawing.labels import extent
from grader.drawing.scene import Drawing, Run, Scene
from grader.drawing.surface import Fill, Pen, bounds
from grader.machines.linkage.figure.blocks import block_drawings
from grader.machines.linkage.figure.centres import draw_centres
from grader.machines.linkage.figure.centrodes import centrode_drawings
from grader.machines.linkage.figure.limits import limit_drawings
from grader.machines.linkage.figure.poles import draw_acceleration_centres
from grader.machines.linkage.figure.pose import Pose
from grader.machines.linkage.figure.surface import LinkageView, fitted
from grader.machines.linkage.figure_spec import LinkageFigure
from grader.machines.linkage.solver.contacts import along_track
from grader.machines.linkage.solver.model import GROUND, Plane, Real, Turn
from grader.machines.linkage.solver.motion import Motion, SlideMotion
from grader.machines.spec import Solved
from grader.messages.message import Message, joined
from grader.notation.numbers import printed

_VELOCITIES = Message("velocities", "Velocity polygon")
_ACCELERATIONS = Message("accelerations", "Acceleration polygon (n: normal, t: tangential)")
_OF_THE_GUIDE = Message("of-the-guide", "of the moving guide")
_CENTRES = Message("centres", "Instant centres")
_ACCELERATION_CENTRES = Message("acceleration-centres", "Centres of velocity (I) and of acceleration (J)")
_SHORTEST_MM = 1.5
# How far other arrows must be from a label that has no leader, and from the place that a label points at.
_CLEAR_MM, _APART_MM = 2.5, 1.2


class _Vector(NamedTuple):
    tail: complex
    tip: complex
    subscript: str
    pen: Pen = Pen.SOLID


def solution_drawings(
    figure: LinkageFigure, solved: Solved[Motion], scene: Scene
) -> list[tuple[Message, Drawing]]:
    """Each drawing with its caption. A polygon in which nothing moves is left out, as are a structure's centres."""
    motion = solved.model
    pose = Pose.of(figure, motion, scene)
    drawings = []
    for name, caption, terms, letter, units in (
        ("velocities", _VELOCITIES, velocity_vectors, "v", "m/s"),
        ("accelerations", _ACCELERATIONS, _accelerations, "a", "m/s^2"),
    ):
        vectors = terms(pose, motion) if name in figure.solution else []
        if any(vector.tip for vector in vectors):
            polygon = _polygon(vectors, letter, units, caption.say(scene.language), scene)
            drawings.append((_with_key(caption, pose), polygon))
    for name, caption, draw in (
        ("centres", _CENTRES, draw_centres),
        ("acceleration-centres", _ACCELERATION_CENTRES, draw_acceleration_centres),
    ):
        if name in figure.solution and motion.linkage.drivers:
            drawings.append((caption, draw(pose, motion, caption.say(scene.language))))
    for name, several in (
        ("centrodes", centrode_drawings),
        ("slider-forces", block_drawings),
        ("limits", limit_drawings),
    ):
        if name in figure.solution:
            drawings += several(pose, motion)
    return drawings


def _with_key(caption: Message, pose: Pose) -> Message:
    """A polygon names the point of a moving guide under its slider, which the figure does not show."""
    sentences = [caption]
    for slide, point, under in _moving_slides(pose):
        number = pose.number(pose.graph.guided[slide].guide)
        of = Message("of-link", "of link {number}", number=number) if pose.figure.numbered else _OF_THE_GUIDE
        sentence = Message("coincident-point", "{under} is the point {of} that coincides with {point}")
        sentences.append(sentence.fill(under=under, of=of, point=_name(pose, point)))
    return joined(sentences, ". ")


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


def _is_passenger(pose: Pose, link: str, point: str) -> bool:
    """Whether the link's turning shows without this point, whose own two terms would only crowd the polygon."""
    joints = [name for name in pose.graph.links[link] if len(pose.graph.links_at(name)) > 1]
    is_guide = any(pose.graph.guided[slide].guide == link for slide, _, _ in _moving_slides(pose))
    return point not in joints and (len(joints) > 1 or is_guide)


def _under(pose: Pose, point: str, guide: str) -> str:
    """The guide's point under a slider has the guide's number or, if the figure shows none, primes."""
    name, number = _name(pose, point), pose.number(guide)
    if pose.figure.numbered:
        return f"{name}({number})" if name[-1].isdigit() else f"{name}{number}"
    guides = [
        pair.guide for pair in pose.graph.guided.values() if pair.point == point and pair.guide != GROUND
    ]
    return name + "′" * (guides.index(guide) + 1)


def _moving_slides(pose: Pose) -> list[tuple[str, str, str]]:
    """Each slide on a moving guide, with its point and the name of the guide's point under it."""
    return [
        (name, point, _under(pose, point, guide))
        for name, (link, point, guide) in pose.graph.guided.items()
        if guide != GROUND and link in pose.shown_links
    ]


def _terms(motion: Motion, name: str) -> SlideMotion:
    """The motion of a block on its guide, or of a wheel's centre along its track."""
    return (
        motion.slide(name)
        if name in motion.graph.pairs
        else along_track(motion, motion.linkage.lines[name])[1]
    )


def velocity_vectors(pose: Pose, motion: Motion) -> list[_Vector]:
    """The sides of the velocity polygon, in the same order for every position."""
    index = pose.scene.index
    of = {point: complex(motion.point(point).velocity[index]) for point in pose.graph.points}
    vectors = [_Vector(0, of[point], _name(pose, point), Pen.THICK) for point in pose.shown_points]
    for _, base, point in _chords(pose):
        if base not in pose.graph.links[GROUND]:
            vectors.append(_Vector(of[base], of[point], f"{_name(pose, point)}/{_name(pose, base)}"))
    for slide, point, under in _moving_slides(pose):
        transport = complex(_terms(motion, slide).transport_velocity[index])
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
        if not _is_passenger(pose, link, point):
            vectors += turning(link, base, point, of[point], _name(pose, point))
    for slide, point, under in _moving_slides(pose):
        terms, guide = _terms(motion, slide), pose.graph.guided[slide].guide
        transport = complex(terms.transport_acceleration[index])
        corner = transport + complex(terms.coriolis[index])
        vectors += turning(guide, pose.graph.bases[guide], point, transport, under)
        vectors += [
            _Vector(transport, corner, "Cor"),
            _Vector(corner, of[point], f"{_name(pose, point)}/{under}"),
        ]
    return vectors


def _polygon(vectors: Sequence[_Vector], letter: str, units: str, alt: str, scene: Scene) -> Drawing:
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

    def draw(view: LinkageView) -> None:
        canvas = view.canvas
        shown = [group for group in alike if abs(group[0].tip - group[0].tail) > _SHORTEST_MM * canvas.mm]
        shown.sort(key=lambda group: abs(group[0].tip - group[0].tail))
        for group in shown:
            tail, tip, _, pen = group[0]
            canvas.arrow(tail, tip, pen=pen)
            names = [vector.subscript for vector in group if vector.pen is pen]
            runs = [
                run for name in names for run in (Run(" = "), Run(letter, True), Run(name, subscript=True))
            ]
            _name_arrow(view, runs[1:], group[0], [other[0] for other in shown if other is not group])
        canvas.dot(0, 0.8, Fill.WHITE)
        unit = scene.system.unit(units)
        length = _round_number(20 * canvas.mm / unit.factor) * unit.factor
        start = complex((low + high).real / 2 - length / 2, low.imag - 9 * canvas.mm)
        canvas.line(
            start + 1j * canvas.mm, start, start + length, start + length + 1j * canvas.mm, pen=Pen.THIN
        )
        size = printed(length / unit.factor, scene.language, 3)
        canvas.label([Run(f"{size} {unit.pretty}")], start + length / 2, toward=-1j)

    return fitted(ends, draw).drawing(alt)


def _name_arrow(view: LinkageView, runs: Sequence[Run], arrow: _Vector, others: Sequence[_Vector]) -> None:
    """Beside the arrow where no other could claim the label, or else at the end of a leader."""
    mm, half = view.canvas.mm, extent(runs) / 2
    left = 1j * unit(arrow.tip - arrow.tail)
    depth = abs(left.real) * half.real + abs(left.imag) * half.imag

    stations = along(arrow.tail, arrow.tip)
    spots = [(anchor, side) for anchor in stations for side in (left, -left)]
    middles = [anchor + side * (depth + 0.5) * mm for anchor, side in spots]
    corners = np.array([half, -half, half.conjugate(), -half.conjugate(), 0]) * mm
    room = _distances_mm(np.add.outer(middles, corners), others, mm).min(axis=1).clip(max=_CLEAR_MM)
    clearance = dict(zip(stations, _distances_mm(np.array(stations), others, mm).tolist(), strict=True))
    anchor, side = spots[room.argmax()]
    if room.max() >= _CLEAR_MM and clearance[anchor] > _APART_MM:
        view.canvas.label(runs, anchor, toward=side)
    else:
        apart = [at for at in stations if clearance[at] > _APART_MM] or [
            max(stations, key=clearance.__getitem__)
        ]
        view.canvas.callout(runs, *apart, toward=side)


def _distances_mm(places: Plane, arrows: Sequence[_Vector], mm: float) -> Real:
    """How far each place is from the nearest arrow. It is rounded, so that noise never decides between two places."""
    tails = np.array([arrow.tail for arrow in arrows], dtype=complex)
    spans = np.array([arrow.tip for arrow in arrows], dtype=complex) - tails
    offsets = places[..., None] - tails
    gaps = np.abs(offsets - spans * (offsets / spans).real.clip(0, 1))
    return np.asarray(gaps.min(axis=-1, initial=math.inf) / mm).round(6)


def _round_number(most: float) -> float:
    decade = 10.0 ** math.floor(math.log10(most))
    return max(step * decade for step in (1, 2, 5) if step == 1 or step * decade <= most)
