"""`FreeBodies`: the forces at the joints, from the equilibrium of each link, the last group first."""

from collections.abc import Iterator
from typing import NamedTuple

from grader.derive.linear import Equation, smallest_system, solve_together
from grader.derive.linkage.joints import Action, Joints, Unknown
from grader.derive.linkage.mechanism import Load
from grader.derive.linkage.names import noun, subscript
from grader.derive.linkage.positions import Positions
from grader.derive.terms import ONE, ZERO, Sum, call, component, cross, dot, perp, total, vector
from grader.derive.wording import together
from grader.messages.message import Message, Text

_AXES = (vector(ONE, ZERO), vector(ZERO, ONE))


class _Balance(NamedTuple):
    """Where an equation came from: the moments on a link about a point, or its forces along a direction."""

    link: str
    about: str
    weights: dict[str, Sum]
    """What each unknown is multiplied by. For one that is a vector, it is a scalar product."""


class FreeBodies:
    """Finds each joint's force. Those that statics cannot share out are left unknown."""

    def __init__(self, positions: Positions, loads: list[Load]) -> None:
        self.positions, self.draft, self.mechanism = positions, positions.draft, positions.mechanism
        self.joints = Joints(positions, loads)
        self.found: dict[str, Sum] = {}
        while self._sum_the_forces() or self._solve_a_group():
            pass

    def force(self, actions: list[Action]) -> Sum | None:
        """The resultant of some actions, or None if one is still unknown."""
        if any(each.unknown and each.unknown not in self.found for each in actions):
            return None
        return total(
            self.found[each.unknown] * each.force if each.unknown else each.force for each in actions
        )

    def _open(self, link: str) -> list[Action]:
        return [each for each in self.joints.on[link] if each.unknown and each.unknown not in self.found]

    def _known(self, link: str) -> Iterator[Load]:
        for each in self.joints.on[link]:
            if size := self.found.get(each.unknown) if each.unknown else ONE:
                yield Load(link, each.at, size * each.force, size * each.torque)

    def _found(self, name: str, value: Sum, why: Text | None) -> None:
        unknown = self.joints.unknowns[name]
        self.found[name] = step = self.draft.step(unknown.step, unknown.symbol, value, unknown.unit, why)
        if unknown.sense and step:
            # A tooth pushes the gears apart whichever way it drives, so the sense of its force is part of the formula.
            self.draft.require[f"{step} {'>' if unknown.sense > 0 else '<'} 0"] = step.name

    def _sum_the_forces(self) -> bool:
        """A link with only one unknown force."""
        for link in reversed(self.joints.on):
            forces = [each for each in self._open(link) if each.force]
            if len(forces) == 1 and self.joints.unknowns[forces[0].unknown].is_vector:
                others = total(load.force for load in self._known(link))
                why = Message(
                    "derived", "The forces on {link} add up to zero.", link=noun(self.mechanism, link)
                )
                self._found(forces[0].unknown, -others * forces[0].force, why)
                return True
        return False

    def _equations(self, link: str) -> Iterator[Equation]:
        actions, known, arm = self._open(link), list(self._known(link)), self.joints.arm
        for about in dict.fromkeys(each.at for each in actions if each.force):
            weights = [self._moment_weight(each, arm(about, each.at)) for each in actions]
            moment = total(
                cross(arm(about, load.at), load.force) + load.torque
                for load in known
                if load.force or load.torque
            )
            yield self._equation(link, about, actions, weights, moment, "N*m")
        if not any(each.force for each in actions) and actions:
            about = actions[0].at
            moment = total(cross(arm(about, load.at), load.force) + load.torque for load in known)
            yield self._equation(link, about, actions, [each.torque for each in actions], moment, "N*m")
        guides = [name for name, guide in self.mechanism.guides.items() if link in (guide.link, guide.guide)]
        axes = [
            axis for name in guides for axis in (self.positions.axis(name), perp(self.positions.axis(name)))
        ]
        for axis in (*axes, *_AXES) if actions else ():
            weights = [
                each.force * axis if self._is_vector(each) else dot(axis, each.force) for each in actions
            ]
            yield self._equation(
                link, "", actions, weights, dot(axis, total(load.force for load in known)), "N"
            )

    def _is_vector(self, action: Action) -> bool:
        return self.joints.unknowns[action.unknown].is_vector

    def _moment_weight(self, action: Action, arm: Sum) -> Sum:
        return (
            action.force * perp(arm) if self._is_vector(action) else cross(arm, action.force) + action.torque
        )

    def _equation(
        self, link: str, about: str, actions: list[Action], weights: list[Sum], known: Sum, unit: str
    ) -> Equation:
        merged: dict[str, Sum] = {}
        for action, weight in zip(actions, weights, strict=True):
            merged[action.unknown] = merged.get(action.unknown, ZERO) + weight
        factors = {
            part: component(weight, part[-1]) if part != name else weight
            for name, weight in merged.items()
            for part in _parts(name, self.joints.unknowns[name])
        }
        return Equation(factors, known, unit, _Balance(link, about, merged))

    def _solve_a_group(self) -> bool:
        """The fewest joints whose forces follow from the equations that have no others."""
        unknowns = {
            name: each for name, each in reversed(self.joints.unknowns.items()) if name not in self.found
        }
        equations = [equation for link in reversed(self.joints.on) for equation in self._equations(link)]
        groups = [_parts(name, each) for name, each in unknowns.items()]
        if not (system := smallest_system(self.draft, equations, groups)):
            return False
        parts, equations = system
        names = list(dict.fromkeys(part.partition(".")[0] for part in parts))
        if len(parts) == 1:
            (equation,) = equations
            self._found(parts[0], -equation.known / equation.factors[parts[0]], self._sentence(equation))
        elif len(names) == 1:
            self._from_two_balances(names[0], equations)
        else:
            self._together(names, parts, equations)
        return True

    def _sentence(self, equation: Equation) -> Text:
        link, about, _ = equation.about
        if about:
            return Message(
                "derived",
                "Take moments about {point} on {link}.",
                point=self.joints.named(about),
                link=noun(self.mechanism, link),
            )
        return Message(
            "derived",
            "Resolve the forces on {link} at right angles to those that are not wanted.",
            link=noun(self.mechanism, link),
        )

    def _from_two_balances(self, name: str, equations: list[Equation]) -> None:
        """The force at a dyad's middle pin: each of its links gives one component."""
        known = []
        for equation in equations:
            link, about, _ = equation.about
            mark = self.mechanism.mark(link) + subscript(about)
            step = (f"M{mark}", f"ΣM_{mark}") if about else (f"R{mark}", f"ΣF_{mark}")
            why = Message(
                "derived", "{balance} The loads that are known give:", balance=self._sentence(equation)
            )
            known.append(self.draft.step(*step, equation.known, equation.unit, why))
        first, second = (equation.about.weights[name] for equation in equations)
        why = Message(
            "derived",
            "Each of {links} then fixes one component of the force at {point}. One that has no other load "
            "can only push or pull along its line.",
            links=together(list(dict.fromkeys(noun(self.mechanism, each.about.link) for each in equations))),
            point=self.joints.named(self.joints.unknowns[name].at),
        )
        self._found(name, (known[0] * perp(second) - known[1] * perp(first)) / cross(first, second), why)

    def _together(self, names: list[str], parts: list[str], equations: list[Equation]) -> None:
        unknowns = self.joints.unknowns
        links = list(dict.fromkeys(noun(self.mechanism, each.about.link) for each in equations))
        symbols = [f"${unknowns[name].symbol}$" for name in names]
        why = Message(
            "derived",
            "The moments and forces on {links} make a system $A*x = b$ in the components of {unknowns}.",
            links=together(links),
            unknowns=together(symbols),
        )
        units = {part: unknowns[part.partition(".")[0]].unit for part in parts}
        found = solve_together(self.draft, "F", equations, units, why)
        for name in names:
            own = [found[part] for part in _parts(name, unknowns[name])]
            self._found(name, call("list", *own) if len(own) > 1 and any(own) else own[0], None)


def _parts(name: str, unknown: Unknown) -> list[str]:
    return [f"{name}.x", f"{name}.y"] if unknown.is_vector else [name]
