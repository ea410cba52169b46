"""The torques of a train: by the balance of power where that is enough, or else member by member."""

import math
from collections.abc import Iterator, Sequence
from functools import reduce
from operator import mul

from grader.derive.gear_train.elimination import Equation, System, Unknown
from grader.derive.gear_train.loads import Loads
from grader.derive.gear_train.speeds import relative, sense_of
from grader.derive.gear_train.teeth import planet_count
from grader.derive.gear_train.train import Contact
from grader.derive.gear_train.willis import BasicRatio
from grader.derive.gear_train.working import Working
from grader.derive.terms import ONE, ZERO, Sum, call, total
from grader.messages.message import Message, Text

_WRONG_WAY = Message(
    "derived", "That is the torque that the train exerts. The one applied to it from outside is the opposite."
)
_UPSIDE_DOWN = Message("derived", "The ratio is upside down: the slower shaft has the greater torque.")
_GAINED = Message(
    "derived", "The efficiency is on the wrong side. The power that leaves is less than that which enters."
)
_SIZES = Message(
    "derived", "The torques add up to zero each with its own sign, and they do not all have the same sense."
)
_WHOLE = Message("derived", "The whole train is in equilibrium, so the outside torques add up to zero.")
# The order in which equations are tried.
_POWER, _COAXIAL, _SET, _MESH, _MEMBER = range(5)


class Balance:
    """One working of a train's torques: with its losses, or without them."""

    def __init__(self, work: Working, loads: Loads, *, is_ideal: bool) -> None:
        self.work, self.loads, self.train = work, loads, work.train
        self.efficiencies = {} if is_ideal else loads.efficiencies
        self.prefix = "ideal_" if is_ideal and work.train.spec.has_losses else ""
        self.prime = "" if is_ideal else "′"
        self.turning = [name for name in loads.ports if work.speeds.get(name)]
        self.overall = None if is_ideal else loads.overall or self._in_series()
        """The efficiency of the whole train, if that is known before its torques are."""
        self.system = System(work, dict(self._unknowns()))

    def solve(self, ratios: Sequence[BasicRatio]) -> None:
        """Add the steps, and offer their results."""
        loads, members = self.loads, self.train.spec.members
        self.system.known |= {name: ZERO for name in members if name not in loads.ports} | loads.torques
        equations = [*self._of_power(), *self._of_one_axis()]
        # An efficiency of the whole train does not say what each mesh loses.
        if self.efficiencies or not self.overall:
            equations += [self._of_set(ratio) for ratio in ratios if self._only_passes_on(ratio)]
            equations += [*map(self._of_mesh, self.train.contacts), *map(self._of_member, members)]
        self.system.solve(equations)
        self._offer_torques()
        self._offer_casing()

    def enters(self, member: str) -> bool:
        """Whether power comes into the train there."""
        return self.work.own(member, f"{self.prefix}power") > 0

    def driver(self, contact: Contact) -> str:
        """The gear that gives a mesh its power, as seen from its carrier."""
        return contact.first if self.work.own(*contact.gears, f"{self.prefix}power") > 0 else contact.second

    def given_to(self, contact: Contact, gear: str) -> Sum | None:
        """The power that a gear gives a mesh, or None if the steps do not reach it."""
        torque = self.system.known.get(_on(gear, contact))
        speed = relative(self.work, self.work.speeds, self.train.owner[gear], contact.carrier)
        return None if torque is None else -torque * speed

    def flows(self) -> Iterator[str]:
        """Tests that power flows in a variant as it does in the machine, which the steps take for granted."""
        for name in self.turning if self.overall else ():
            if power := self.system.known.get(name, ZERO) * self.work.speeds[name]:
                yield f"{power if self.enters(name) else -power} > 0"
        for contact in () if self.overall else self.efficiencies:
            if given := self.given_to(contact, self.driver(contact)):
                yield f"{given} > 0"

    def step(self, unknown: Unknown, value: Sum, why: Text | None = None) -> Sum:
        """A step, unless it is zero."""
        return (
            self.work.draft.always_step(unknown.name, unknown.symbol, value, unknown.unit, why)
            if value
            else ZERO
        )

    def offer(self, words: Sequence[str], unknown: Unknown, value: Sum, label: Text, **keys: object) -> None:
        """Offer an output. Its last word gets the prefix of this working."""
        part = Message("derived", "Find the torques and powers.")
        if self.prefix:
            part = Message("derived", "Find the torques and powers that there would be with no losses.")
        elif self.train.spec.has_losses:
            part = Message("derived", "Find the torques and powers with the losses.")
        output = (*words[:-1], self.prefix + words[-1])
        self.work.offer(output, value, unknown.symbol, unknown.unit, label, part, **keys)

    def for_all_planets(self, label: Text, contact: Contact) -> Text:
        """The label of a mesh's result, which is for all its planets if there are several."""
        if contact.carrier and planet_count(self.work, contact.carrier) > 1:
            return Message("derived", "{what}, for all the planets together", what=label)
        return label

    def _unknowns(self) -> Iterator[tuple[str, Unknown]]:
        train, unit = self.train, self.loads.torque_unit
        for name in train.spec.members:
            mark = train.subscript(name)
            yield name, Unknown(f"{self.prefix}torque_{mark}", f"M{self.prime}_{mark}", unit)
        for contact in train.contacts:
            for gear in contact.gears:
                mark = train.number[contact.mate(gear)] + train.number[gear]
                yield (
                    _on(gear, contact),
                    Unknown(f"{self.prefix}mesh_torque{mark}", f"T{self.prime}_{mark}", unit),
                )

    def _in_series(self) -> Sum | None:
        """The product of the efficiencies, if all the power crosses each mesh that has one."""
        work = self.work
        if len(self.turning) != 2 or not self.efficiencies:
            return None
        whole = abs(work.own(self.turning[0], "ideal_power"))
        if any(
            c.carrier or not math.isclose(abs(work.own(*c.gears, "ideal_power")), whole)
            for c in self.efficiencies
        ):
            return None
        why = Message(
            "derived", "All the power crosses one mesh after another, so their efficiencies multiply."
        )
        product = work.draft.step("train_efficiency", "η_T", reduce(mul, self.efficiencies.values()), "", why)
        say = Message(
            "derived", "Each mesh loses a share of what the last one passed on, so the efficiencies multiply."
        )
        if product.name in work.draft.steps:
            mean = total(self.efficiencies.values()) / len(self.efficiencies)
            work.draft.mistake("efficiencies-averaged", say, product, mean)
        return product

    def _share(self, contact: Contact) -> Sum:
        """What a mesh passes on. One that carries no power loses none."""
        carries = self.work.own(*contact.gears, f"{self.prefix}power")
        return self.efficiencies.get(contact, ONE) if carries else ONE

    def _of_power(self) -> Iterator[Equation]:
        draft, known, speeds = self.work.draft, self.system.known, self.work.speeds

        def factors(efficiency: Sum) -> dict[str, Sum]:
            return {name: speeds[name] * (efficiency if self.enters(name) else ONE) for name in self.turning}

        def solved(to: str, efficiency: Sum = self.overall or ONE) -> Sum:
            others = factors(efficiency)
            own = others.pop(to)
            return -total(known[name] * factor for name, factor in others.items()) / own

        def slips(to: str, step: Sum) -> None:
            draft.mistake("torque-of-the-train", _WRONG_WAY, step, -step)
            if len(self.turning) == 2:
                other = next(name for name in self.turning if name != to)
                draft.mistake(
                    "torque-upside-down", _UPSIDE_DOWN, step, step * (speeds[to] / speeds[other]) ** 2
                )
            if self.overall:
                draft.mistake("efficiency-gained", _GAINED, step, solved(to, ONE / self.overall))

        why = Message("derived", "With no losses, the work of all the outside torques adds up to zero.")
        if self.overall:
            why = Message(
                "derived", "The power that leaves the train is that which enters, times the efficiency."
            )
        if self.overall or not self.efficiencies:
            yield Equation(
                factors(self.overall or ONE),
                lambda: why,
                _POWER,
                solved=solved,
                slips=slips,
                is_shortcut=True,
            )

    def _of_one_axis(self) -> Iterator[Equation]:
        """With no mesh on fixed axes, no bearing takes a torque."""
        known, ports = self.system.known, self.loads.ports

        def slips(to: str, step: Sum) -> None:
            sizes = total(call("abs", known[name]) for name in ports if name != to and known[name])
            self.work.draft.mistake("sizes-added", _SIZES, step, call("sign", step) * sizes)

        if all(contact.carrier for contact in self.train.contacts) and self.train.crossed.isdisjoint(ports):
            yield Equation(dict.fromkeys(ports, ONE), lambda: _WHOLE, _COAXIAL, slips=slips, is_shortcut=True)

    def _only_passes_on(self, ratio: BasicRatio) -> bool:
        """Whether it joins two central gears by planets that have no other mesh and no load."""
        train = self.train
        between = [train.owner[gear] for _, gear in ratio.path[1:]]
        meshes = [sum(len(train.contacts_of(gear)) for gear in train.gears_of(planet)) for planet in between]
        are_free = all(planet in train.rides_on and planet not in self.loads.ports for planet in between)
        return set(meshes) == {2} and are_free and train.rides_on.keys().isdisjoint((ratio.first, ratio.last))

    def _of_set(self, ratio: BasicRatio) -> Equation:
        (start, first), (end, planet) = ratio.path[0], ratio.path[-1]
        last, share = end.mate(planet), reduce(mul, (self._share(contact) for contact, _ in ratio.path))
        driver = first if self.driver(start) == first else last

        def factors(turns: Sum) -> dict[str, Sum]:
            shares = (share, ONE) if driver == first else (ONE, share)
            return {_on(first, start): shares[0], _on(last, end): shares[1] * turns}

        why = Message(
            "derived",
            "Seen from the carrier, power passes between gears {gears}, so their torques go inversely as their speeds.",
            gears=self.train.listed([first, last]),
        )
        why = self._with_losses(why, share, driver)
        return Equation(factors(ratio.in_teeth), lambda: why, _SET, lambda: factors(ratio.in_use))

    def _with_losses(self, why: Message, share: Sum, driver: str) -> Message:
        if share == ONE:
            return why
        return Message(
            "derived",
            "{reason} With their axes held still, {driver} drives, so the torque on its mate is cut by the efficiency.",
            reason=why,
            driver=self.train.gear(driver).name,
        )

    def _of_mesh(self, contact: Contact) -> Equation:
        work, known, efficiency = self.work, self.system.known, self._share(contact)
        driver = self.driver(contact)
        driven = contact.mate(driver)

        def passed(to: str, share: Sum = efficiency, *, is_inverted: bool = False) -> Sum:
            own, mate = (driven, driver) if to == _on(driven, contact) else (driver, driven)
            above, below = (work.teeth[gear] for gear in ((mate, own) if is_inverted else (own, mate)))
            above, below = (ONE, ONE) if above == below else (above, below)
            torque = known[_on(mate, contact)] * -contact.sign
            return torque * share * above / below if own == driven else torque * above / (share * below)

        def slips(to: str, step: Sum) -> None:
            work.draft.mistake("mesh-torque-upside-down", _UPSIDE_DOWN, step, passed(to, is_inverted=True))
            work.draft.mistake(
                "efficiency-gained",
                _GAINED,
                step,
                passed(to, ONE / efficiency) if efficiency != ONE else step,
            )

        why = Message(
            "derived",
            "One force acts between gears {gears}, so the torques that they put on each other go with their teeth.",
            gears=self.train.listed(contact.gears),
        )
        why = self._with_losses(why, efficiency, driver)
        lever = efficiency * work.teeth[driven] / work.teeth[driver] * contact.sign
        return Equation(
            {_on(driven, contact): ONE, _on(driver, contact): lever},
            lambda: why,
            _MESH,
            solved=passed,
            slips=slips,
        )

    def _of_member(self, member: str) -> Equation:
        """A carrier is taken together with its planets, which the central gears push back on."""
        train = self.train
        riders = [name for name, arm in train.rides_on.items() if arm == member and name not in train.crossed]
        factors = dict.fromkeys([member, *riders], ONE)
        for contact in train.contacts:
            for gear in contact.gears:
                pushes_back = contact.carrier == member and not train.is_planet(gear)
                if factor := int(train.owner[gear] == member) - int(pushes_back):
                    factors[_on(gear, contact)] = ONE * factor
        why = Message(
            "derived",
            "The torques on {member} add up to zero, where {torque} is that of gear $i$ on gear $j$.",
        )
        if member in train.carriers:
            why = Message(
                "derived", "Take {member} together with its planets. Each central gear pushes back on them."
            )
        why = why.fill(member=train.member(member).name, torque=f"$T{self.prime}_ij$")

        def slips(to: str, step: Sum) -> None:
            if to == member:
                self.work.draft.mistake("torque-of-the-train", _WRONG_WAY, step, -step)

        return Equation(factors, lambda: why, _MEMBER + (member in train.rides_on), slips=slips)

    def _offer_torques(self) -> None:
        work, train, known, unknowns = self.work, self.train, self.system.known, self.system.unknowns
        for name in self.loads.ports:
            label = Message("derived", "Outside torque on {member}", member=train.member(name).name)
            self.offer((name, "torque"), unknowns[name], known.get(name, ZERO), label, **sense_of(work, name))
        for contact in train.contacts:
            for gear in contact.gears:
                mate, key = contact.mate(gear), _on(gear, contact)
                label = Message(
                    "derived", "Torque {of} on {gear}", of=train.gear(mate).of, gear=train.gear(gear).name
                )
                whole, sense = self.for_all_planets(label, contact), sense_of(work, train.owner[gear])
                self.offer((gear, mate, "torque"), unknowns[key], known.get(key, ZERO), whole, **sense)

    def _offer_casing(self) -> None:
        torques = [self.system.known.get(name) for name in self.turning if name not in self.train.crossed]
        if None in torques:
            return
        casing = Unknown(f"{self.prefix}frame_torque", f"M{self.prime}_0", self.loads.torque_unit)
        value = self.step(casing, -total(filter(None, torques)), _WHOLE)
        self.work.draft.mistake("torque-of-the-train", _WRONG_WAY, value, -value)
        label = Message("derived", "Torque that holds the casing, with all that is fixed to it")
        self.offer(("train", "frame_torque"), casing, value, label, sense="ccw")


def _on(gear: str, contact: Contact) -> str:
    """The name of the torque that a mesh puts on one of its gears. No member can have it."""
    return f"{gear}\n{contact.mate(gear)}"
