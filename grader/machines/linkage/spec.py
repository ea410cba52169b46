"""A planar linkage of pins, slides, wheels and gears, as a problem file describes it."""

from collections import Counter
from collections.abc import Iterator, Mapping
from typing import Literal, Self

import numpy as np
from pydantic import Field, model_validator

from grader.files.yaml import Place
from grader.machines.formula import Formula
from grader.machines.linkage.batch import Batch
from grader.machines.linkage.contact_outputs import contact_notes, contact_outputs
from grader.machines.linkage.contact_sizes import sized_contacts
from grader.machines.linkage.contacts import ContactSpec, GearSpec, RollingSpec, check_held, check_placed
from grader.machines.linkage.dynamics_outputs import dynamics_outputs
from grader.machines.linkage.equations import (
    EquationsSpec,
    automatic_equations,
    broken_constraints,
    equation_outputs,
    inertia_outputs,
    newton_outputs,
)
from grader.machines.linkage.figure_spec import LinkageFigure
from grader.machines.linkage.output_units import unit_of_output
from grader.machines.linkage.outputs import Outputs, motion_outputs
from grader.machines.linkage.parts import (
    A_LINK,
    A_MOVING_LINK,
    A_POINT,
    A_POINT_OF,
    BranchSpec,
    DriverSpec,
    LinkageName,
    LinkSpec,
    LoadSpec,
    SettingSpec,
    SlideSpec,
    check_known,
)
from grader.machines.linkage.running import driver_faults
from grader.machines.linkage.solver.dynamics import accelerated
from grader.machines.linkage.solver.graph import Freedoms, Graph
from grader.machines.linkage.solver.model import GROUND, Coordinate, Linkage, SlidingPair
from grader.machines.linkage.solver.motion import Motion, solve
from grader.machines.linkage.solver.springs import with_springs_set
from grader.machines.linkage.springs import DamperSpec, SpringSpec
from grader.machines.quantities import Acceleration, Length
from grader.machines.spec import VARIES, ZERO, MachineSpec, RunningFault, Solved, Statement
from grader.messages.errors import InvalidValue
from grader.messages.message import Message
from grader.notation.numeric import Values

_ALONG_A_LINE = {"speed": "m/s", "acceleration": "m/s^2", "effort": "N", "until": "mm"}


class LinkageSpec(MachineSpec):
    """A machine of the kind `linkage`."""

    kind: Literal["linkage"]
    ground: dict[LinkageName, Length] = Field(default_factory=dict)
    links: dict[LinkageName, LinkSpec] = Field(min_length=1)
    slides: dict[LinkageName, SlideSpec] = Field(default_factory=dict)
    rolling: dict[LinkageName, RollingSpec] = Field(default_factory=dict)
    gears: dict[LinkageName, GearSpec] = Field(default_factory=dict)
    springs: dict[LinkageName, SpringSpec] = Field(default_factory=dict)
    dampers: dict[LinkageName, DamperSpec] = Field(default_factory=dict)
    drivers: dict[LinkageName, DriverSpec] = Field(default_factory=dict)
    placed_by: list[SettingSpec] = Field(default_factory=list)
    branch: dict[str, BranchSpec] = Field(default_factory=dict)
    redundant: int = Field(default=0, ge=0)
    loads: list[LoadSpec] = Field(default_factory=list)
    gravity: Acceleration = ZERO
    equations: EquationsSpec | None = None
    figure: LinkageFigure | None = None

    output_units = {
        "m": "position distance centre_in_own_axes acceleration_centre",
        "m/s": "velocity pole_velocity relative_velocity transport_velocity",
        "m/s^2": "acceleration relative_acceleration transport_acceleration coriolis",
        "rad": "angle direction",
        "rad/s": "omega",
        "rad/s^2": "alpha",
        "N": "force normal_force",
        "N*m": "moment",
        "": (
            "time_ratio turns_fully links pins slides rolling meshes pairs gruebler centres mobility rank "
            "coordinates constraints"
        ),
        VARIES: (
            "least most stroke driver_at_least driver_at_most q q_dot q_ddot jacobian jacobian_dot residual "
            "jacobian_at_guess first_iterate converged mass_matrix generalised_force"
        ),
    }
    directions = (
        "angle",
        "direction",
        "least",
        "most",
        "driver_at_least",
        "driver_at_most",
        "at_least",
        "at_most",
        "q",
        "first_iterate",
        "converged",
    )

    def solve(self, values: Values, size: int) -> Solved[Motion]:
        """The linkage's motion, with its centres, forces and equations as outputs that wait to be asked for."""
        batch = Batch(values, size)
        motion = solve(self._linkage(batch), batch.faults)
        motion = accelerated(with_springs_set(motion))
        recipes = motion_outputs(motion) | inertia_outputs(motion, self.equations)
        recipes |= contact_outputs(motion) | dynamics_outputs(motion)
        faults = motion.faults
        if self.equations:
            stated = self.equations.written(motion, Outputs(recipes), values)
            faults = {**broken_constraints(self.equations, stated), **faults}
            recipes |= equation_outputs(lambda: stated)
            if self.equations.guess:
                recipes |= newton_outputs(stated, self.equations.guess, values)
        else:
            recipes |= equation_outputs(lambda: automatic_equations(motion))
        outputs = Outputs(recipes)
        return Solved(motion, outputs, faults, motion.near_singular, contact_notes(motion, outputs))

    def running_faults(self, solved: Solved[Motion], statement: Statement) -> Iterator[RunningFault]:
        """A driver that is said to turn fully and cannot, and a change point in its way."""
        for name, driver in self.drivers.items():
            yield from driver_faults(name, driver, solved.model, statement)

    def units_taken(self, place: Place, formula: Formula) -> tuple[str, ...]:
        """A driver turns a link, or else it moves a slide or a cylinder along. A spring is in torsion, or it is not."""
        match place:
            case ("drivers", str(name), str(key)) if key in _ALONG_A_LINE and not self.drivers[name].link:
                return (_ALONG_A_LINE[key],)
            case ("springs", str(name), "stiffness") if self.springs[name].link:
                return ("N*m/rad",)
            case ("dampers", str(name), "damping") if self.dampers[name].link:
                return ("N*m*s/rad",)
        return formula.takes

    def own_names(self, place: Place) -> Mapping[str, Formula | None]:
        """In a constraint, a coordinate hides a given of the same name."""
        return (
            self.equations.coordinates if self.equations and place[:2] == ("equations", "constraints") else {}
        )

    def output_unit(self, name: str) -> str | None:
        """An extreme or an effort is that of a turn or of a travel, according to its part."""
        match name.split("."):
            case ["centre", _, _]:
                return "m"
            case [_, "force", _]:
                return "N"
            case [part, "effort"] if part in self.drivers:
                return "N*m" if self.drivers[part].link else "N"
            case [part, "least" | "most" | "stroke"] if part in self.links or part in self.slides:
                return "rad" if part in self.links else "m"
        return unit_of_output(self, name) or super().output_unit(name)

    @property
    def contacts(self) -> dict[str, ContactSpec]:
        """The rolling contacts, and then the meshes."""
        return {**self.rolling, **self.gears}

    def graph(self) -> Graph:
        """How its parts are connected."""
        links, slides = self._links_and_slides()
        points = {GROUND: list(self.ground)} | {name: link.all_points for name, link in links.items()}
        pairs = {
            name: SlidingPair(slide.link, points[slide.link][0], slide.along)
            for name, slide in slides.items()
        }
        return Graph(points, pairs, {name: contact.pair(links) for name, contact in self.contacts.items()})

    def _linkage(self, batch: Batch) -> Linkage:
        links, slides = self._links_and_slides()
        points = {GROUND: {name: batch.point(at, name) for name, at in self.ground.items()}}
        points |= {name: batch.points(name, link) for name, link in links.items()}
        lines = {name: batch.slide(name, slide, points) for name, slide in slides.items()}
        pose = {
            key: batch.number(value, Message("quantity", "the position of {name}", name=key[0]))
            for key, value in self._pose()
        }
        contacts = {}
        if self.contacts:
            graph = self.graph()
            contacts = sized_contacts(batch, self.contacts, graph, links, points, lines)
            pose |= dict.fromkeys(self._placing(graph).unplaced(), np.zeros(batch.size))
        return Linkage(
            links=points,
            slides=lines,
            contacts=contacts,
            radii={name: batch.radius(link.radius, name) for name, link in links.items() if link.radius},
            springs={name: part.sized(name, batch) for name, part in (self.springs | self.dampers).items()},
            pose=pose,
            drivers={name: batch.driver(name, driver) for name, driver in self.drivers.items()},
            sides=batch.sides(self.branch),
            near={
                point: batch.vector(at.near, Message("quantity", "branch {point}: near", point=point))
                for point, at in self.branch.items()
                if at.near
            },
            loads=[batch.load(load, links[load.link]) for load in self.loads],
            masses={
                name: batch.mass(name, link, link.mass or ZERO)
                for name, link in links.items()
                if link.mass or link.inertia
            },
            gravity=batch.number(self.gravity, Message("quantity", "gravity")),
            size=batch.size,
        )

    def _links_and_slides(self) -> tuple[dict[str, LinkSpec], dict[str, SlideSpec]]:
        """A cylinder is two more links, one sliding in the other."""
        links, slides = dict(self.links), dict(self.slides)
        for name, driver in self.drivers.items():
            if driver.cylinder:
                barrel, piston = f"{name}_barrel", f"{name}_piston"
                links[barrel], links[piston] = (LinkSpec(points=[end]) for end in driver.cylinder)
                slides[name] = SlideSpec(link=piston, along=barrel)
        return links, slides

    def _pose(self) -> list[tuple[Coordinate, Formula]]:
        settings = [*self.drivers.items(), *(("", setting) for setting in self.placed_by)]
        return [(setting.coordinate(name), setting.value) for name, setting in settings if setting.value]

    def _placing(self, graph: Graph, *more: Coordinate) -> Freedoms:
        """What is left to find in the position problem."""
        phased = [name for name, contact in self.contacts.items() if contact.phase]
        return Freedoms(graph, [*(coordinate for coordinate, _ in self._pose()), *more], phased)

    @model_validator(mode="after")
    def _consistent(self) -> Self:
        links, slides = self._links_and_slides()
        points = {GROUND: list(self.ground)} | {name: link.all_points for name, link in links.items()}
        self._check_names_are_unique()
        for name, contact in self.contacts.items():
            contact.check_names(name, links, points)
        self._check_references(points, slides)
        self._check_dynamics(points)
        graph = self.graph()
        check_held(graph)
        self._check_freedoms(graph)
        if self.figure:
            sliding = [pair.link for pair in graph.pairs.values() if pair.guide == GROUND]
            arms = [name for name in graph.rolling if name in graph.angle_row]
            others = [*self.contacts, *self.springs, *self.dampers]
            self.figure.check_names(points, graph.points, sliding, arms, others)
        return self

    @property
    def _points(self) -> list[str]:
        on_links = [point for link in self.links.values() for point in link.all_points]
        return list(dict.fromkeys([*self.ground, *on_links]))

    def _check_names_are_unique(self) -> None:
        cylinders = [name for name, driver in self.drivers.items() if driver.cylinder]
        halves = [f"{name}_{half}" for name in cylinders for half in ("barrel", "piston")]
        for name, uses in Counter([*self._points, *self.links, *self.slides, *self.drivers, *halves]).items():
            if uses > 1:
                raise InvalidValue(
                    Message(
                        "name-taken",
                        '"{name}" names two parts: each point, link, slide and driver needs its own',
                        name=name,
                    )
                )
        taken = {*self._points, *self.links, *self.slides, *self.drivers, *halves}
        for name in *self.rolling, *self.gears, *self.springs, *self.dampers:
            if name in taken:
                raise InvalidValue(
                    Message(
                        "name-taken",
                        '"{name}" names two parts: each contact, spring and damper needs its own',
                        name=name,
                    )
                )
            taken.add(name)

    def _check_dynamics(self, links: dict[str, list[str]]) -> None:
        for name, part in (self.springs | self.dampers).items():
            part.check_names(name, links, self._points)
        for name, driver in self.drivers.items():
            if driver.effort and not any(link.mass or link.inertia for link in self.links.values()):
                raise InvalidValue(
                    Message(
                        "no-inertia",
                        "{name}: an `effort` gives an acceleration only if some link has a `mass`",
                        name=name,
                    )
                )
            if driver.until and len(self.drivers) > 1:
                raise InvalidValue(
                    Message("invalid-linkage", "{name}: `until` needs a linkage with one driver", name=name)
                )

    def _check_references(self, links: dict[str, list[str]], slides: dict[str, SlideSpec]) -> None:
        moving = list(links)[1:]
        arms = [name for name, contact in self.rolling.items() if contact.is_round(self.links)]
        tracks = [name for name in self.rolling if name not in arms]
        for name, slide in slides.items():
            place = Message("part", "slide {name}", name=name)
            check_known(slide.link, moving, A_MOVING_LINK, place)
            check_known(
                slide.along,
                [link for link in links if link != slide.link],
                Message("expected-name", "a guide"),
                place,
            )
            check_known(slide.through, links[slide.along], A_POINT_OF.fill(link=slide.along), place)
        for where, setting in *self.drivers.items(), *(("placed_by", setting) for setting in self.placed_by):
            check_known(setting.link, moving + arms, A_MOVING_LINK, where)
            check_known(setting.relative_to, [*links, *arms], A_LINK, where)
            check_known(setting.slide, [*slides, *tracks], Message("expected-name", "a slide"), where)
        for name, driver in self.drivers.items():
            for end in driver.cylinder or ():
                check_known(end, self._points, A_POINT, name)
        for point, branch in self.branch.items():
            origin, line, _ = branch.side() or (None, None, 0)
            for named in point, origin, *(line or ()):
                check_known(named, self._points, A_POINT, "branch")
        for load in self.loads:
            check_known(load.link, moving, A_MOVING_LINK, "loads")
            check_known(load.at, links[load.link], A_POINT_OF.fill(link=load.link), "loads")

    def _check_freedoms(self, graph: Graph) -> None:
        freedoms, pose = graph.gruebler + self.redundant, self._pose()
        driven = [driver.coordinate(name) for name, driver in self.drivers.items()]
        if graph.contacts:
            placing = self._placing(graph, *self._placing(graph).unplaced())
            check_placed(placing, len(self.drivers), len(pose), self.redundant)
            Freedoms(graph, driven).check_determined()
            return
        if len(self.drivers) != freedoms:
            raise InvalidValue(
                Message(
                    "wrong-mobility",
                    "{links} links with the ground, {pins} pins and {slides} slides leave {freedoms} "
                    "degrees of freedom, but there are {drivers} drivers: give one driver for each, or "
                    "say how many constraints are `redundant`",
                    links=len(graph.links),
                    pins=graph.pins,
                    slides=len(graph.pairs),
                    freedoms=freedoms,
                    drivers=len(self.drivers),
                )
            )
        if len(pose) != freedoms:
            raise InvalidValue(
                Message(
                    "wrong-mobility",
                    "the position needs {freedoms} angles or distances, and {given} are given: give one "
                    "in each driver, or under `placed_by`",
                    freedoms=freedoms,
                    given=len(pose),
                )
            )
        Freedoms(graph, [coordinate for coordinate, _ in pose]).check_determined()
        Freedoms(graph, driven).check_determined()
