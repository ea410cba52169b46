"""Rotors on their shafts, from left to right, with a step down or up at each gear stage. It is not to scale."""

from collections.abc import Iterator, Mapping
from typing import NamedTuple

from grader.drawing.canvas import Canvas, along
from grader.drawing.scene import Drawing, Scene
from grader.drawing.surface import Fill, Pen, Surface, bounds
from grader.machines.vibration.parts import VibrationFigure
from grader.machines.vibration.solver import GROUND
from grader.machines.vibration.spec import VibrationSpec

# In mm on the paper.
_SHAFT, _LONGEST, _SHAFT_RADIUS = 38.0, 135.0, 1.0
_ROTOR, _ROTOR_WIDTH, _GEAR_WIDTH, _CENTRES = 11.0, 6.0, 4.0, 19.0
_MOST_UNEQUAL = 2.8


class Station(NamedTuple):
    """Where a rotor is, and how fast it turns when the first one turns at 1."""

    along: float
    speed: float = 1.0
    height_mm: float = 0.0


def stations(spec: VibrationSpec, lengths: Mapping[str, float], scene: Scene) -> dict[str, Station]:
    """Each rotor's station, for shafts of these lengths."""
    placed: dict[str, Station] = {}
    while len(placed) < len(spec.rotors):
        # What nothing joins to the rest starts a line of its own.
        unjoined = next(name for name in spec.rotors if name not in placed)
        name, station = next(
            _neighbours(spec, lengths, placed, scene), (unjoined, Station(0, 1, -30.0 * len(placed)))
        )
        placed[name] = station
    return placed


def _neighbours(
    spec: VibrationSpec, lengths: Mapping[str, float], placed: Mapping[str, Station], scene: Scene
) -> Iterator[tuple[str, Station]]:
    for name, shaft in spec.shafts.items():
        for sense in (1, -1):
            known, new = shaft.between[::sense]
            if known in placed and new not in (*placed, GROUND):
                yield new, placed[known]._replace(along=placed[known].along + sense * lengths[name])
    for name, rotor in spec.rotors.items():
        for sense in (1, -1) if rotor.geared_to and rotor.reduction else ():
            known, new = (rotor.geared_to or "", name)[::sense]
            if known in placed and new not in placed and rotor.reduction:
                place, speed, height = placed[known]
                is_below_taken = any(
                    (s.along, s.height_mm) == (place, height - _CENTRES) for s in placed.values()
                )
                speed *= -(float(scene.value(rotor.reduction)) ** -sense)
                yield new, Station(place, speed, height + (_CENTRES if is_below_taken else -_CENTRES))


def ends_of(
    between: tuple[str, str], length: float, placed: Mapping[str, Station]
) -> tuple[Station, Station]:
    """The stations of a shaft's two ends, of which one may be built in."""
    first, second = between
    if first == GROUND:
        return placed[second]._replace(along=placed[second].along - length), placed[second]
    if second == GROUND:
        return placed[first], placed[first]._replace(along=placed[first].along + length)
    return placed[first], placed[second]


def draw_rotors(figure: VibrationFigure, spec: VibrationSpec, scene: Scene) -> Drawing:
    """The line of rotors, from the side."""
    length = min(_SHAFT, _LONGEST / len(spec.shafts))
    placed = stations(spec, dict.fromkeys(spec.shafts, length), scene)
    shafts = {
        name: [complex(end.along, end.height_mm) for end in ends_of(shaft.between, length, placed)]
        for name, shaft in spec.shafts.items()
    }
    centres = {name: complex(station.along, station.height_mm) for name, station in placed.items()}
    low, high = bounds([*centres.values(), *(end for ends in shafts.values() for end in ends)])
    paper = Surface(165, (high - low).imag + 60)
    canvas = Canvas(paper, (paper.frame - low - high) / 2)
    for name, (start, end) in shafts.items():
        outward = 1 if start.imag >= (low + high).imag / 2 else -1
        _draw_shaft(canvas, start, end, spec.shafts[name].between)
        canvas.label(
            scene.label(figure.labels.get(name, "")), *along(start, end), toward=-1j * outward, clear_mm=1
        )
        if name in figure.lengths:
            canvas.dimension(start, end, scene.label(figure.lengths[name]), outward * (_ROTOR + 6))
    gears = _gear_radii(spec, scene)
    for name, centre in centres.items():
        size = complex(_GEAR_WIDTH, 2 * gears[name]) if name in gears else complex(_ROTOR_WIDTH, 2 * _ROTOR)
        if name not in gears and not spec.rotors[name].inertia:
            size = 1.5 + 4j
        canvas.box(centre, size, pen=Pen.THICK, fill=Fill.WHITE if name in gears else Fill.GREY)
        for tooth in (-1, 0, 1) if name in gears else ():
            canvas.line(centre + tooth + 0.5j * size.imag, centre + tooth - 0.5j * size.imag, pen=Pen.THIN)
        side = -1 if any(centre == start for start, _ in shafts.values()) else 1
        edge = centre + side * size.real / 2
        canvas.label(scene.label(figure.labels.get(name, "")), edge, edge + 0.3j * size.imag, toward=side)
    return paper.drawing(figure.alt.say(scene.language))


def _draw_shaft(canvas: Canvas, start: complex, end: complex, between: tuple[str, str]) -> None:
    """A shaft, with a wall at an end that is built in and a bearing by any other."""
    canvas.box((start + end) / 2, end - start + 2j * _SHAFT_RADIUS)
    for at, inward, body in ((start, 1, between[0]), (end, -1, between[1])):
        if body == GROUND:
            canvas.ground(at + 7j * inward, at - 7j * inward)
        elif GROUND not in between:
            for side in (1, -1):
                middle = at + 7.5 * inward + 1j * side * (_SHAFT_RADIUS + 0.6)
                canvas.ground(middle + 2 * side, middle - 2 * side)


def _gear_radii(spec: VibrationSpec, scene: Scene) -> dict[str, float]:
    radii: dict[str, float] = {}
    for name, rotor in spec.rotors.items():
        if rotor.geared_to and rotor.reduction:
            ratio = min(max(float(scene.value(rotor.reduction)), 1 / _MOST_UNEQUAL), _MOST_UNEQUAL)
            radii[name] = _CENTRES - radii.setdefault(rotor.geared_to, _CENTRES / (1 + ratio))
    return radii
