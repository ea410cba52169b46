"""The tables of a linkage."""

from collections.abc import Iterator, Sequence
from itertools import combinations

import numpy as np

from grader.machines.linkage.solver.model import Travel, Turn
from grader.notation.numeric import ShapeError
from grader.workflows.analyze.machine import Machine
from grader.workflows.analyze.tables import (
    LENGTH,
    NONE,
    ResultTable,
    by_column,
    by_row,
    cells,
    headed,
    matrix,
    sentence,
    size_of,
    written,
)

OF_A_POINT = {"position": LENGTH, "velocity": "m/s", "acceleration": "m/s^2"}
OF_A_LINK = {"angle": "deg", "omega": "rad/s", "alpha": "rad/s^2"}
OF_A_SLIDE = {"distance": LENGTH, "velocity": "m/s", "acceleration": "m/s^2"}
_POLES = {"centre_in_own_axes": LENGTH, "pole_velocity": "m/s", "acceleration_centre": LENGTH}
_SLIDING_TERMS = {
    **dict.fromkeys(["relative_velocity", "transport_velocity"], "m/s"),
    **dict.fromkeys(["relative_acceleration", "transport_acceleration", "coriolis"], "m/s^2"),
}
_COUNTS = {
    "links": "links, with the ground",
    "pins": "pins",
    "slides": "slides",
    "gruebler": "mobility by Grübler's count",
    "mobility": "mobility by the rank of the Jacobian",
}


def linkage_tables(machine: Machine) -> Iterator[ResultTable]:
    graph = machine.solved.model.graph
    yield ResultTable(
        "Mobility", (), [[title, written(machine[f"count.{name}"])] for name, title in _COUNTS.items()]
    )
    yield by_row(machine, "Points", graph.points, OF_A_POINT)
    yield by_row(machine, "Links, counter-clockwise positive", graph.moving_links, OF_A_LINK)
    yield by_column(machine, "Slides", graph.pairs, OF_A_SLIDE | _SLIDING_TERMS)
    if machine.spec.drivers:
        yield _centres(machine)
        yield by_row(machine, "Links with no fixed pivot", graph.floating_links, _POLES)
    yield from _forces(machine)
    yield from _cycle(machine)


def _centres(machine: Machine) -> ResultTable:
    pairs = list(combinations(enumerate(machine.solved.model.graph.links, 1), 2))
    places = cells(machine, [f"centre.{first}.{second}" for (_, first), (_, second) in pairs], LENGTH)
    rows = [
        [f"I{m},{n}", f"{first}, {second}", "at infinity, or undefined" if place == NONE else place]
        for ((m, first), (n, second)), place in zip(pairs, places, strict=True)
    ]
    return ResultTable("Instant centres", ["", "links", headed("position", machine.length)], rows)


def _forces(machine: Machine) -> Iterator[ResultTable]:
    linkage, graph = machine.solved.model.linkage, machine.solved.model.graph
    if not linkage.loads and not linkage.masses:
        yield sentence("Forces", "There are none: the linkage has no loads and no masses.")
        return
    efforts = [
        [name, written(machine[f"{name}.effort"]), "N·m" if isinstance(driver.coordinate, Turn) else "N"]
        for name, driver in linkage.drivers.items()
    ]
    yield ResultTable("Efforts of the drivers", (), efforts)
    if machine.spec.redundant:
        yield sentence("Joint forces", "Statics cannot share the load out among redundant constraints.")
        return
    pins = [
        (at, link) for at in graph.points for link in graph.links_at(at) if f"{at}.force.{link}" in machine
    ]
    forces = [machine[f"{at}.force.{link}"] for at, link in pins]
    scale = size_of(forces)
    rows = [
        [*pin, written(force, scale), written(np.hypot(*force), scale)]
        for pin, force in zip(pins, forces, strict=True)
    ]
    yield ResultTable("Forces of the pins", ["pin", "on", "force (N)", "size (N)"], rows)
    of_guides = {"force": "N", "normal_force": "N", "moment": "N*m"}
    yield by_row(machine, "Forces of the guides on the sliding links", graph.pairs, of_guides)


def _cycle(machine: Machine) -> Iterator[ResultTable]:
    drivers, graph = machine.solved.model.linkage.drivers, machine.solved.model.graph
    if len(drivers) != 1:
        return
    ((name, driver),) = drivers.items()
    unit = LENGTH if isinstance(driver.coordinate, Travel) else "deg"
    if machine[f"{name}.turns_fully"]:
        yield sentence("The cycle", f"The driver {name} turns fully.")
    else:
        title = f"The cycle: how far the driver {name} can go"
        yield by_row(machine, title, [name], dict.fromkeys(["least", "most", "stroke"], unit))
    where = {"driver_at_least": unit, "driver_at_most": unit, "time_ratio": ""}
    for title, parts, own in (
        ("Extreme angles of the links that rock", graph.moving_links, "deg"),
        ("Extreme positions of the slides", graph.pairs, LENGTH),
    ):
        limited = [part for part in parts if part != name and machine[f"{part}.stroke"] > 1e-12]
        yield by_row(machine, title, limited, dict.fromkeys(["least", "most", "stroke"], own) | where)


def inertia_tables(machine: Machine) -> Iterator[ResultTable]:
    if "equations.mass_matrix" not in machine:
        return
    names = mass_coordinates(machine)
    try:
        masses, forces = machine["equations.mass_matrix"], machine["equations.generalised_force"]
    except ShapeError as error:
        yield sentence("Mass matrix", f"There is none: {error}.")
        return
    yield matrix("Mass matrix (kg)", names, names, masses)
    yield matrix("Generalised forces of the loads and weights (N)", ["Q"], names, forces[None])


def mass_coordinates(machine: Machine) -> Sequence[str]:
    if machine.spec.equations:
        return list(machine.spec.equations.coordinates)
    return [f"{axis}_{point}" for point in machine.solved.model.graph.moving_points for axis in "xy"]
