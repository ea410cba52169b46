"""The tables of a linkage's mobility, motion, forces and cycle."""

from collections.abc import Iterator
from itertools import combinations

import numpy as np

from grader.machines.analysis import Analysis, Printable, ResultTable
from grader.machines.linkage.solver.cycle import cycle_of
from grader.machines.linkage.solver.model import Travel, Turn
from grader.machines.linkage.solver.motion import Motion
from grader.machines.linkage.spec import LinkageSpec
from grader.machines.tables import (
    ACCELERATION,
    ALPHA,
    ANGLE,
    DISTANCE,
    FORCE,
    LENGTH,
    MOMENT,
    NONE,
    OMEGA,
    POSITION,
    RELATIVE_MOTION,
    STROKE,
    VELOCITY,
    Readout,
    by_column,
    by_row,
    cells,
    headed,
    sentence,
    size_of,
    unit_of,
    written,
)
from grader.messages.message import Message, joined

LinkageAnalysis = Analysis[LinkageSpec, Motion]

OF_A_POINT = (POSITION, VELOCITY, ACCELERATION)
OF_A_LINK = (ANGLE, OMEGA, ALPHA)
OF_A_SLIDE = (DISTANCE, VELOCITY, ACCELERATION)
_POLES = (
    Readout("centre_in_own_axes", Message("output", "centre in own axes"), LENGTH),
    Readout("pole_velocity", Message("output", "pole velocity"), "m/s"),
    Readout("acceleration_centre", Message("output", "acceleration centre"), LENGTH),
)
_OF_A_GUIDE = (FORCE, Readout("normal_force", Message("output", "normal force"), "N"), MOMENT)
_COUNTS = {
    "links": Message("output", "links, with the ground"),
    "pins": Message("output", "pins"),
    "slides": Message("output", "slides"),
    "gruebler": Message("output", "mobility by Grübler's count"),
    "mobility": Message("output", "mobility by the rank of the Jacobian"),
}
_CONTACT_COUNTS = {
    "rolling": Message("output", "rolling contacts, which take away two freedoms each"),
    "meshes": Message("output", "meshes, which take away one freedom each"),
}
_OF_A_CONTACT = (
    Readout("point", Message("output", "point of contact"), LENGTH),
    Readout("radius", Message("output", "radius of the wheel"), LENGTH),
    Readout("on_radius", Message("output", "radius of the track or the other gear"), LENGTH),
    Readout("point_velocity", Message("output", "velocity at the contact"), "m/s"),
    Readout("point_acceleration", Message("output", "acceleration of the wheel there"), "m/s^2"),
    Readout("track_acceleration", Message("output", "acceleration of the track there"), "m/s^2"),
)
_AT_A_CONTACT = (
    *_OF_A_GUIDE[:2],
    Readout("tangential_force", Message("output", "tangential force"), "N"),
    Readout("friction_needed", Message("output", "friction needed")),
)
_NO_CENTRE = Message("no-centre", "at infinity, or undefined")


def motion_tables(analysis: LinkageAnalysis) -> Iterator[ResultTable]:
    """Every table but those of the equations and the mass matrix."""
    graph = analysis.solved.model.graph
    counts = [[title, written(analysis[f"count.{name}"])] for name, title in _COUNTS.items()]
    counts[3:3] = [
        [title, written(n)] for name, title in _CONTACT_COUNTS.items() if (n := analysis[f"count.{name}"])
    ]
    yield ResultTable(Message("table", "Mobility"), (), counts)
    yield by_row(analysis, Message("table", "Points"), list(graph.points), OF_A_POINT)
    title = Message("table", "Links, counter-clockwise positive")
    yield by_row(analysis, title, list(graph.moving_links), OF_A_LINK)
    yield by_column(analysis, Message("table", "Slides"), list(graph.pairs), OF_A_SLIDE + RELATIVE_MOTION)
    yield from _contacts(analysis)
    if analysis.spec.drivers:
        yield _centres(analysis)
        yield by_row(
            analysis, Message("table", "Links with no fixed pivot"), list(graph.floating_links), _POLES
        )
    yield from _forces(analysis)
    yield from _cycle(analysis)


def _contacts(analysis: LinkageAnalysis) -> Iterator[ResultTable]:
    contacts = analysis.solved.model.graph.contacts
    circles = [name for name, pair in contacts.items() if pair.on_centre]
    yield by_column(analysis, Message("table", "Contacts without slip"), list(contacts), _OF_A_CONTACT)
    title = Message("table", "Centres of the wheels, along their straight tracks")
    yield by_column(
        analysis, title, [name for name in contacts if name not in circles], OF_A_SLIDE + RELATIVE_MOTION
    )
    yield by_row(
        analysis, Message("table", "Lines of centres, from the track's to the wheel's"), circles, OF_A_LINK
    )


def _centres(analysis: LinkageAnalysis) -> ResultTable:
    pairs = list(combinations(enumerate(analysis.solved.model.graph.links, 1), 2))
    places = cells(analysis, [f"centre.{first}.{second}" for (_, first), (_, second) in pairs], LENGTH)
    rows: list[list[Printable]] = [
        [f"I{m},{n}", f"{first}, {second}", _NO_CENTRE if place is NONE else place]
        for ((m, first), (n, second)), place in zip(pairs, places, strict=True)
    ]
    header: list[Printable] = ["", Message("output", "links"), headed(POSITION.label, analysis.length)]
    return ResultTable(Message("table", "Instant centres"), header, rows)


def _forces(analysis: LinkageAnalysis) -> Iterator[ResultTable]:
    linkage, graph = analysis.solved.model.linkage, analysis.solved.model.graph
    if not linkage.is_loaded:
        why = Message("no-forces", "There are none: the linkage has no loads and no masses.")
        yield sentence(Message("table", "Forces"), why)
        return
    efforts: list[list[Printable]] = []
    for name, driver in linkage.drivers.items():
        unit = unit_of(analysis, "N*m" if isinstance(driver.coordinate, Turn) else "N")
        efforts.append([name, written(analysis[f"{name}.effort"] / unit.factor), unit.pretty])
    yield ResultTable(Message("table", "Efforts of the drivers"), (), efforts)
    if analysis.spec.redundant:
        why = Message("no-forces", "Statics cannot share the load out among redundant constraints.")
        yield sentence(Message("table", "Joint forces"), why)
        return
    yield _pin_forces(analysis)
    title = Message("table", "Forces of the guides on the sliding links")
    yield by_row(analysis, title, list(graph.pairs), _OF_A_GUIDE)
    yield by_row(
        analysis,
        Message("table", "Forces on the wheels at their contacts"),
        list(graph.contacts),
        _AT_A_CONTACT,
    )


def _pin_forces(analysis: LinkageAnalysis) -> ResultTable:
    graph, unit = analysis.solved.model.graph, unit_of(analysis, "N")
    forces = {
        (at, link): analysis[f"{at}.force.{link}"] / unit.factor
        for at in graph.points
        for link in graph.links_at(at)
        if f"{at}.force.{link}" in analysis
    }
    scale = size_of(forces.values())
    return ResultTable(
        Message("table", "Forces of the pins"),
        [
            Message("output", "pin"),
            Message("output", "on"),
            headed(FORCE.label, unit),
            headed(Message("output", "size"), unit),
        ],
        [[*pin, written(force, scale), written(np.hypot(*force), scale)] for pin, force in forces.items()],
    )


def _cycle(analysis: LinkageAnalysis) -> Iterator[ResultTable]:
    drivers, graph = analysis.solved.model.linkage.drivers, analysis.solved.model.graph
    if len(drivers) != 1:
        return
    ((name, driver),) = drivers.items()
    unit = LENGTH if isinstance(driver.coordinate, Travel) else "deg"
    if analysis[f"{name}.turns_fully"]:
        turns = Message("turns-fully", "The driver {driver} turns fully.", driver=name)
        yield sentence(Message("table", "The cycle"), joined([turns, *_period(analysis.solved.model)]))
    elif np.isfinite(period := cycle_of(analysis.solved.model).period[0]):
        repeats = Message("period", "The motion repeats each time that {driver} moves {distance} {unit}.")
        distance = written(period / analysis.length.factor)
        yield sentence(
            Message("table", "The cycle"),
            repeats.fill(driver=name, distance=distance, unit=analysis.length.pretty),
        )
    else:
        title = Message("table", "The cycle: how far the driver {driver} can go", driver=name)
        yield by_row(analysis, title, [name], _extremes(unit))
    where = (
        Readout("driver_at_least", Message("output", "driver at least"), unit),
        Readout("driver_at_most", Message("output", "driver at most"), unit),
        Readout("time_ratio", Message("output", "time ratio")),
    )
    for title, parts, own_unit in (
        (Message("table", "Extreme angles of the links that rock"), list(graph.angle_row)[1:], "deg"),
        (Message("table", "Extreme positions of the slides"), list(graph.travel_row), LENGTH),
    ):
        limited = [part for part in parts if part != name and analysis[f"{part}.stroke"] > 1e-12]
        yield by_row(analysis, title, limited, [*_extremes(own_unit), *where])


def _period(motion: Motion) -> Iterator[Message]:
    """What there is to say of a geared cycle that is not one turn of the driver."""
    turns = cycle_of(motion).period[0] / (2 * np.pi)
    if motion.linkage.contacts and np.isnan(turns):
        yield Message(
            "period", "The motion has not repeated after twelve turns, so its extremes are not given."
        )
    elif abs(turns - 1) > 1e-9:
        yield Message(
            "period", "The motion repeats each time that it turns {angle}°.", angle=written(360 * turns)
        )


def _extremes(unit: str) -> list[Readout]:
    return [
        Readout("least", Message("output", "least"), unit),
        Readout("most", Message("output", "most"), unit),
        STROKE._replace(unit=unit),
    ]
