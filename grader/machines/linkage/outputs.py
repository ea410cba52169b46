"""The named outputs of a solved linkage. Each is worked out when it is first asked for."""

from collections.abc import Callable, Iterator, Mapping
from functools import cache, partial
from itertools import permutations
from typing import Any

import numpy as np

from grader.machines.linkage.solver.centres import acceleration_centre, instant_centre, pole_velocity
from grader.machines.linkage.solver.chain import combine, mix
from grader.machines.linkage.solver.cycle import Extremes, cycle_of
from grader.machines.linkage.solver.forces import Forces, forces
from grader.machines.linkage.solver.model import (
    GROUND,
    Coordinate,
    Plane,
    Real,
    Travel,
    Turn,
    direction,
    unit,
    where_solved,
    wrapped,
)
from grader.machines.linkage.solver.motion import CoordinateMotion, Motion, SlideMotion, mobility
from grader.notation.numeric import Array

Recipes = dict[str, Callable[[], Real | Plane]]


class Outputs(Mapping[str, Array]):
    """Outputs by name, each computed once, when it is first read. A plane vector comes as [x, y]."""

    def __init__(self, recipes: Recipes) -> None:
        self._recipes = recipes
        self._known: dict[str, Array] = {}

    def __getitem__(self, name: str) -> Array:
        if name not in self._known:
            with np.errstate(all="ignore"):
                value = self._recipes[name]()
            self._known[name] = np.stack([value.real, value.imag]) if np.iscomplexobj(value) else value.real
        return self._known[name]

    def __contains__(self, name: object) -> bool:
        return name in self._recipes

    def __iter__(self) -> Iterator[str]:
        return iter(self._recipes)

    def __len__(self) -> int:
        return len(self._recipes)


def under(part: str, **recipes: Callable[[], Any]) -> Recipes:
    """The recipes, named `part.name`."""
    return {f"{part}.{name}": recipe for name, recipe in recipes.items()}


def motion_outputs(motion: Motion) -> Recipes:
    """The outputs of every point, link, slide and driver, with the centres, forces and counts."""
    graph = motion.graph
    recipes = _counts(motion)
    for point in graph.points:
        recipes |= _point(motion, point)
    for link in graph.moving_links:
        recipes |= _link(motion, link)
    for slide in graph.pairs:
        recipes |= travel_outputs(
            slide, partial(motion.coordinate, Travel(slide)), partial(motion.slide, slide)
        )
    for first, second in permutations(graph.links, 2):
        recipes[f"centre.{first}.{second}"] = partial(instant_centre, motion, first, second)
    if len(motion.linkage.drivers) == 1:
        recipes |= _cycle_outputs(motion)
    return recipes | _force_outputs(motion) | under("count", mobility=partial(mobility, motion))


def _counts(motion: Motion) -> Recipes:
    graph = motion.graph
    links, slides = len(graph.links), len(graph.pairs)
    counts = {
        "links": links,
        "pins": graph.pins,
        "slides": slides,
        "pairs": graph.pins + slides + len(graph.contacts),
    }
    counts |= {"rolling": len(graph.rolling), "meshes": graph.meshes}
    counts |= {"gruebler": graph.gruebler, "centres": links * (links - 1) // 2}
    return {f"count.{name}": partial(np.full, motion.linkage.size, float(n)) for name, n in counts.items()}


def _point(motion: Motion, name: str) -> Recipes:
    return under(
        name,
        position=lambda: motion.point(name).position,
        velocity=lambda: motion.point(name).velocity,
        acceleration=lambda: motion.point(name).acceleration,
    )


def _link(motion: Motion, name: str) -> Recipes:
    rates = partial(motion.coordinate, Turn(name))

    def centre_in_own_axes() -> Plane:
        origin = motion.point(motion.graph.bases[name]).position
        return (instant_centre(motion, name, GROUND) - origin) * unit(-rates().value)

    return turn_outputs(name, rates) | under(
        name,
        centre_in_own_axes=centre_in_own_axes,
        pole_velocity=lambda: pole_velocity(motion, name),
        acceleration_centre=lambda: acceleration_centre(motion, name),
    )


def turn_outputs(name: str, rates: Callable[[], CoordinateMotion]) -> Recipes:
    """The outputs of something that turns."""
    return under(
        name,
        angle=lambda: wrapped(rates().value),
        direction=lambda: direction(rates().value),
        omega=lambda: rates().speed,
        alpha=lambda: rates().acceleration,
    )


def travel_outputs(
    name: str, rates: Callable[[], CoordinateMotion], terms: Callable[[], SlideMotion]
) -> Recipes:
    """The outputs of a point that runs along a line."""
    return under(
        name,
        distance=lambda: rates().value,
        velocity=lambda: rates().speed,
        acceleration=lambda: rates().acceleration,
        relative_velocity=lambda: terms().relative_velocity,
        relative_acceleration=lambda: terms().relative_acceleration,
        transport_velocity=lambda: terms().transport_velocity,
        transport_acceleration=lambda: terms().transport_acceleration,
        coriolis=lambda: terms().coriolis,
    )


def part_in(motion: Motion, state: Real, part: str) -> Real | Plane:
    """Where a point is in another state, or the angle of a link, or the distance of a slide."""
    graph = motion.graph
    if part in graph.points:
        return combine(graph.paths[part], motion.chain.at(state).vectors)
    value = mix(graph.row(graph.coordinates()[part]), state)
    return wrapped(value) if part in graph.angle_row else value


def _cycle_outputs(motion: Motion) -> Recipes:
    cycle, coordinates = partial(cycle_of, motion), motion.graph.coordinates()
    parts = [*motion.graph.moving_points, *coordinates]

    def at_limit(found: Callable[[], Extremes], end: str, part: str) -> Real | Plane:
        return part_in(motion, found().state_at_least if end == "least" else found().state_at_most, part)

    def extremes_of(name: str, coordinate: Coordinate) -> Recipes:
        found = cache(lambda: cycle().extremes(coordinate))
        poses = {
            f"{name}.at_{end}.{part}": partial(at_limit, found, end, part)
            for end in ("least", "most")
            for part in parts
        }
        return poses | under(
            name,
            least=lambda: found().least,
            most=lambda: found().most,
            stroke=lambda: found().most - found().least,
            driver_at_least=lambda: found().driver_at_least,
            driver_at_most=lambda: found().driver_at_most,
            time_ratio=lambda: found().time_ratio,
        )

    ((name, driver),) = motion.linkage.drivers.items()
    recipes = under(name, turns_fully=lambda: where_solved(cycle().turns_fully, motion.state))
    recipes |= extremes_of(name, driver.coordinate)
    for part, coordinate in coordinates.items():
        recipes |= extremes_of(part, coordinate)
    return recipes


def _force_outputs(motion: Motion) -> Recipes:
    graph, solved = motion.graph, cache(partial(forces, motion))

    def entry(table: Callable[[Forces], Mapping[Any, Any]], key: object) -> Any:
        return table(solved())[key]

    def on_slider(slide: str) -> Plane:
        return 1j * motion.slide(slide).axis * solved().normals[slide]

    recipes: Recipes = {
        f"{name}.effort": partial(entry, lambda f: f.efforts, name) for name in motion.linkage.drivers
    }
    if graph.gruebler != len(motion.linkage.drivers):
        # Statics cannot share a load out among redundant constraints.
        return recipes
    for slide in graph.pairs:
        recipes |= under(
            slide,
            force=partial(on_slider, slide),
            normal_force=partial(entry, lambda f: f.normals, slide),
            moment=partial(entry, lambda f: f.moments, slide),
        )
    for point in graph.points:
        if len(links := graph.links_at(point)) > 1:
            recipes |= {
                f"{point}.force.{link}": partial(entry, lambda f: f.pins, (point, link)) for link in links
            }
    return recipes
