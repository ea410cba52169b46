"""What can be asked of a linkage: each output that the steps reach, with its label, its sense and its group."""

from itertools import permutations
from typing import Any

import numpy as np

from grader.derive.draft import Draft
from grader.derive.linkage.centres import Centres
from grader.derive.linkage.mechanism import FRAME, Mechanism
from grader.derive.linkage.names import noun, point, subscript
from grader.derive.linkage.positions import Positions
from grader.derive.linkage.rates import Rates
from grader.derive.terms import ONE, ZERO, Sum, component, perp
from grader.messages.message import Message, Text

COUNTS = Message("derived", "Count the links and the joints.")
POSITION = Message("derived", "Solve the position problem.")
CENTRES = Message("derived", "Locate the instant centres.")
VELOCITIES = Message("derived", "Find the velocities.")
ACCELERATIONS = Message("derived", "Find the accelerations.")
DYNAMICS = Message("derived", "Reduce the mechanism to its driver.")
FORCES = Message("derived", "Find the forces.")
CYCLE = Message("derived", "Now consider a whole turn of the crank.")
RELEASE = Message("derived", "Now follow the motion to the final position.")
PARTS = (COUNTS, POSITION, CENTRES, VELOCITIES, DYNAMICS, ACCELERATIONS, FORCES, RELEASE, CYCLE)

CCW, DIRECTION, MAGNITUDE = {"sense": "ccw"}, {"kind": "direction"}, {"sense": "magnitude"}
_WORDS = {"velocity": Message("derived", "Velocity"), "acceleration": Message("derived", "Acceleration")}
_SENSES = {(1, 0): "right", (-1, 0): "left", (0, 1): "up", (0, -1): "down"}


class Offers:
    """Adds outputs to a draft. One that the solver does not give is passed over, since nothing could check it."""

    def __init__(self, draft: Draft, mechanism: Mechanism) -> None:
        self.draft, self.mechanism = draft, mechanism

    def add(
        self, output: str, value: Sum | None, symbol: str, unit: str, label: Text, part: Text, **keys: Any
    ) -> None:
        """One output and, if it is a vector, each of its components."""
        own = self.draft.analysis
        if not value or output not in own or not np.isfinite(own[output]).all():
            return
        if keys != DIRECTION and np.abs(own[output]).max() < 1e-10:
            return
        step = self.draft.steps.get(value.name)
        if ".force." in output and step and symbol not in ("", step.symbol):
            # An unloaded bar passes a force on unchanged, but at each pin it has a symbol of its own.
            value = self.draft.always_step(output.replace(".", "_"), symbol, value, unit)
        self.draft.offer(output, value, symbol, unit, label, part, **keys)
        if output in self.draft.offers and self.draft.value(value).ndim:
            for axis, sense in ("x", "right"), ("y", "up"):
                one = Message("derived", "{label}, {axis} component", label=label, axis=f"${axis}$")
                if abs(self.draft.value(size := component(value, axis))) > 1e-10:
                    self.draft.offer(
                        f"{output}.{axis}", size, f"{symbol}_{axis}", unit, one, part, sense=sense
                    )

    def along(self, positions: Positions, name: str) -> dict[str, Any]:
        """The keys that say which way is positive along a guide."""
        guide, axis = self.mechanism.guides[name], positions.axis(name)
        if guide.sort == "cylinder":
            return {"convention": Message("derived", "Positive in the sense that extends the cylinder.")}
        if guide.guide == FRAME and not axis.name:
            x, y = self.draft.value(axis)
            if (x, y) in _SENSES:
                return {"sense": _SENSES[x, y]}
        mark = f"$s_{self.mechanism.mark(name)}$"
        return {
            "convention": Message("derived", "Positive in the sense in which {travel} grows.", travel=mark)
        }

    def across(self, positions: Positions, name: str) -> dict[str, Any]:
        """The keys that say which way is positive across a guide."""
        if "sense" in self.along(positions, name):
            x, y = self.draft.value(perp(positions.axis(name)))
            return {"sense": _SENSES[x, y]}
        mark = f"$s_{self.mechanism.mark(name)}$"
        return {
            "convention": Message(
                "derived", "Positive to the left, looking in the sense in which {travel} grows.", travel=mark
            )
        }

    def counts(self) -> None:
        """The links, the pairs and Grübler's count."""
        mechanism, step = self.mechanism, self.draft.always_step
        points = dict.fromkeys(name for link in mechanism.numbers for name in mechanism.links[link])
        pins = sum(len(mechanism.links_at(name)) - 1 for name in points)
        slides = sum(guide.sort != "track" for guide in mechanism.guides.values())
        meshes = sum(contact.pressure_angle is not None for contact in mechanism.contacts.values())
        why = Message(
            "derived",
            "The frame counts as a link. A pin that joins three links counts twice, and rolling without slip "
            "leaves one freedom, as a pin does.",
        )
        links = step("n_links", "n", ONE * len(mechanism.numbers), "", why)
        lower = step("n_pairs", "p_1", ONE * (pins + slides + len(mechanism.contacts) - meshes))
        higher = step("n_meshes", "p_2", ONE * meshes) if meshes else ZERO
        mobility = step("mobility", "G", 3 * (links - ONE) - 2 * lower - higher)
        whole = {"kind": "integer", "carry": "false"}
        self.add(
            "count.links",
            links,
            "n",
            "",
            Message("derived", "Number of links, with the frame"),
            COUNTS,
            **whole,
        )
        self.add(
            "count.gruebler",
            mobility,
            "G",
            "",
            Message("derived", "Degrees of freedom by Grübler's formula"),
            COUNTS,
            **whole,
        )
        if redundant := len(mechanism.drivers) - round(float(self.draft.value(mobility))):
            why = Message(
                "derived",
                "Grübler's formula ignores the special sizes that make some constraints redundant. Each of "
                "those gives a freedom back.",
            )
            mobility = step("true_mobility", "G_r", mobility + redundant * ONE, "", why)
        self.add(
            "count.mobility", mobility, "G", "", Message("derived", "Degrees of freedom"), COUNTS, **whole
        )
        centres = step("n_centres", "N", links * (links - ONE) / 2)
        self.add(
            "count.centres",
            centres,
            "N",
            "",
            Message("derived", "Number of instant centres"),
            COUNTS,
            **whole,
        )

    def position(self, positions: Positions) -> None:
        """The angles, the places and the travels."""
        for link in self.moving_links:
            label = Message("derived", "Angle of {link}", link=noun(self.mechanism, link))
            for word in "angle", "direction":
                self.add(
                    f"{link}.{word}",
                    positions.angle(link),
                    f"θ_{self.mechanism.mark(link)}",
                    "deg",
                    label,
                    POSITION,
                    **DIRECTION,
                )
        for name, place in positions.places.items():
            if name not in self.mechanism.links[FRAME]:
                self.add(
                    f"{name}.position",
                    place,
                    f"r_{subscript(name)}",
                    "m",
                    Message("derived", "Position of {point}", point=point(name)),
                    POSITION,
                )
        for name, guide in self.mechanism.guides.items():
            label = Message("derived", "Position of {point} along its guide", point=point(guide.point))
            self.add(
                f"{name}.distance",
                positions.travels[name],
                f"s_{self.mechanism.mark(name)}",
                "m",
                label,
                POSITION,
                **self.along(positions, name),
            )
        for name, contact in self.mechanism.contacts.items():
            label = Message(
                "derived",
                "Position of the point of contact of {link}",
                link=noun(self.mechanism, contact.wheel),
            )
            self.add(f"{name}.point", positions.touching(name), "r_c", "m", label, POSITION)

    def centres(self, centres: Centres) -> None:
        """The instant centres, under both their names."""
        for pair, place in centres.places.items():
            for first, second in permutations(pair):
                symbol = f"I_{centres.mark(first, second)}"
                self.add(
                    f"centre.{first}.{second}",
                    place,
                    symbol,
                    "m",
                    Message("derived", "Position of the instant centre {centre}", centre=f"${symbol}$"),
                    CENTRES,
                )

    def rates(self, rates: Rates) -> None:
        """The velocities or the accelerations of the links, the points and the slides."""
        is_speed, level = not rates.velocities, rates.level
        part, word = (VELOCITIES, "velocity") if is_speed else (ACCELERATIONS, "acceleration")
        of_link = (
            Message("derived", "Angular velocity of {link}")
            if is_speed
            else Message("derived", "Angular acceleration of {link}")
        )
        of_point = (
            Message("derived", "Velocity of {point}")
            if is_speed
            else Message("derived", "Acceleration of {point}")
        )
        for link in self.moving_links:
            symbol, label = (
                f"{level.link[1]}_{self.mechanism.mark(link)}",
                of_link.fill(link=noun(self.mechanism, link)),
            )
            self.add(f"{link}.{level.link[0]}", rates.of(link), symbol, level.link[2], label, part, **CCW)
        for name, value in rates.points.items():
            self.add(
                f"{name}.{word}",
                value,
                f"{level.point[1]}_{subscript(name)}",
                level.point[2],
                of_point.fill(point=point(name)),
                part,
            )
        for name in self.mechanism.guides:
            self._sliding(rates, name, word, part, of_point)
        for name, contact in self.mechanism.contacts.items():
            rim = (
                rates.points[contact.centre]
                + rates.carried(contact.wheel, -contact.radius * rates.positions.normal(name)).known
            )
            label = Message(
                "derived",
                "{what} of the point of {link} that is in contact",
                what=_WORDS[word],
                link=noun(self.mechanism, contact.wheel),
            )
            self.add(f"{name}.point_{word}", rim, f"{level.point[1]}_c", level.point[2], label, part)

    def _sliding(self, rates: Rates, name: str, word: str, part: Text, of_point: Message) -> None:
        guide, mark, positions = self.mechanism.guides[name], self.mechanism.mark(name), rates.positions
        letter, unit, sliding = rates.level.point[1], rates.level.point[2], point(guide.point)
        on = noun(self.mechanism, guide.guide)
        relative = Message(
            "derived", "{label} relative to {link}", label=of_point.fill(point=sliding), link=on
        )
        along = Message("derived", "{label} along its guide", label=of_point.fill(point=sliding))
        symbol = f"{rates.level.travel[1]}_{mark}"
        self.add(
            f"{name}.{word}",
            rates.of(name),
            symbol,
            unit,
            along if guide.guide == FRAME else relative,
            part,
            **self.along(positions, name),
        )
        self.add(
            f"{name}.relative_{word}",
            rates.of(name) * positions.axis(name),
            f"{letter}_r{mark}",
            unit,
            relative,
            part,
        )
        if guide.guide != FRAME:
            base = self.mechanism.base(guide.guide)
            under = rates.points[base] + rates.carried(guide.guide, positions.arm(base, guide.point)).known
            label = Message(
                "derived",
                "{what} of the point of {link} that is under {point}",
                what=_WORDS[word],
                link=on,
                point=sliding,
            )
            self.add(f"{name}.transport_{word}", under, f"{letter}_t{mark}", unit, label, part)
        label = Message("derived", "Coriolis acceleration of {point} on {link}", point=sliding, link=on)
        self.add(f"{name}.coriolis", rates.coriolis(name), f"a_c{mark}", unit, label, part)

    def acceleration_centres(self, accelerations: Rates) -> None:
        """Each link's point of zero acceleration."""
        for link in self.moving_links:
            base, speeds = self.mechanism.base(link), accelerations.velocities
            own, spin, alpha = (
                accelerations.points[base],
                speeds.of(link) if speeds else ZERO,
                accelerations.of(link),
            )
            if own and (spin or alpha):
                value = accelerations.positions.places[base] + (spin**2 * own + alpha * perp(own)) / (
                    spin**4 + alpha**2
                )
                label = Message(
                    "derived",
                    "Position of the centre of acceleration of {link}",
                    link=noun(self.mechanism, link),
                )
                self.add(
                    f"{link}.acceleration_centre",
                    value,
                    f"J_{self.mechanism.mark(link)}",
                    "m",
                    label,
                    ACCELERATIONS,
                )

    @property
    def moving_links(self) -> list[str]:
        """Every link but the frame."""
        return [link for link in self.mechanism.links if link != FRAME]
