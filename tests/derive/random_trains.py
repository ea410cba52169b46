"""Random gear trains, as machine files: stages of every kind in a row, with or without loads."""

import json
import random

STAGES = ["pair", "idler", "ring", "reverted", "bevel", "worm"]
STAGES += ["planetary", "stepped", "double_planet", "differential", "closed"]


class _Builder:
    """Each stage takes the member that drives it, and gives back the one that it drives."""

    def __init__(self, seed):
        self.dice = random.Random(seed)
        self.machine = {"kind": "gear-train", "members": {}, "gears": {}, "meshes": [], "coaxial": []}
        self.member_name = self.dice.choice(["shaft{}", "árbol {}"])
        self.gear_name = self.dice.choice(["g{}", "{}"])

    def member(self, **keys):
        name = self.member_name.format(len(self.machine["members"]) + 1)
        self.machine["members"][name] = keys
        return name

    def gear(self, member, teeth=None, **keys):
        name = self.gear_name.format(len(self.machine["gears"]) + 1)
        self.machine["gears"][name] = {"member": member} | (keys or {"teeth": teeth or self.teeth()})
        return name

    def teeth(self, least=18, most=45):
        return self.dice.randint(least, most)

    def mesh(self, kind, *gears, sense=None):
        if kind in ("bevel", "worm"):
            sense = sense or self.dice.choice(["same", "opposite"])
        self.machine["meshes"].append({"kind": kind, "gears": gears} | ({"sense": sense} if sense else {}))

    def three_shafts(self, shaft):
        """The driving one, the driven one and one that is held or driven too, in any order, and the driven one."""
        speed = self.dice.choice([0, 0, f"{self.dice.choice([-1, 1]) * self.dice.randint(2, 9) * 37} rpm"])
        driven, third = self.member(), self.member(speed=speed)
        return *self.dice.sample([shaft, driven, third], 3), driven

    def pair(self, shaft, kind="external", teeth=(None, None)):
        driven = self.member()
        self.mesh(kind, self.gear(shaft, teeth[0]), self.gear(driven, teeth[1]))
        return driven

    def idler(self, shaft):
        self.pair(shaft)
        idler, driven = list(self.machine["gears"])[-1], self.member()
        self.mesh("external", idler, self.gear(driven))
        return driven

    def ring(self, shaft):
        return self.pair(shaft, "internal", (self.teeth(18, 25), self.teeth(60, 90)))

    def bevel(self, shaft):
        return self.pair(shaft, "bevel")

    def worm(self, shaft):
        return self.pair(shaft, "worm", (self.teeth(1, 4), self.teeth(30, 60)))

    def reverted(self, shaft):
        first, second, third = self.teeth(18, 24), self.teeth(40, 50), self.teeth(25, 30)
        fourth = first + second - third + self.dice.choice([0, 15])
        driven = self.pair(self.pair(shaft, teeth=(first, second)), teeth=(third, fourth))
        self.machine["coaxial"].append([shaft, driven])
        return driven

    def simple_set(self, sun, ring, arm):
        teeth, count = self.teeth(), len(self.machine["gears"])
        ends = [self.gear_name.format(count + n) for n in (1, 3)]
        self.gear(sun, teeth)
        planet = self.gear(self.member(carrier=arm), between=ends)
        self.gear(ring, teeth + 2 * self.teeth(18, 30))
        self.mesh("external", ends[0], planet)
        self.mesh("internal", planet, ends[1])

    def planetary(self, shaft):
        sun, ring, arm, driven = self.three_shafts(shaft)
        self.simple_set(sun, ring, arm)
        self.machine["members"][arm]["planets"] = self.dice.choice([3, 4])
        return driven

    def stepped(self, shaft):
        first, last, arm, driven = self.three_shafts(shaft)
        planet, orbit, size = self.member(carrier=arm), self.teeth(60, 75), self.teeth(20, 30)
        for central, teeth in ((first, size), (last, size + self.teeth(1, 9))):
            if self.dice.random() < 0.5:
                self.mesh("external", self.gear(central, orbit - teeth), self.gear(planet, teeth))
            else:
                self.mesh("internal", self.gear(planet, teeth), self.gear(central, orbit + teeth))
        return driven

    def double_planet(self, shaft):
        sun, ring, arm, driven = self.three_shafts(shaft)
        gears = [self.gear(sun, self.teeth(25, 35))]
        gears += [self.gear(self.member(carrier=arm), self.teeth(18, 24)) for _ in range(2)]
        gears.append(self.gear(ring, self.teeth(90, 96)))
        for number, kind in enumerate(["external", "external", "internal"]):
            self.mesh(kind, *gears[number : number + 2])
        return driven

    def differential(self, shaft):
        left, right, cage, driven = self.three_shafts(shaft)
        gears = self.gear(left, 18), self.gear(self.member(carrier=cage), 12), self.gear(right, 18)
        self.mesh("bevel", *gears[:2], sense="same")
        self.mesh("bevel", *gears[1:], sense="opposite")
        return driven

    def closed(self, shaft):
        """Two sets that share two members, so that neither can be solved alone."""
        driven, middle, held = self.member(), self.member(), self.member(speed=0)
        self.simple_set(*self.dice.sample([shaft, middle], 2), driven)
        self.simple_set(*self.dice.sample([middle, driven], 2), held)
        return driven


def random_train(seed):
    """The text of a machine file, and its output member. Seeds in a row start with each kind of stage in turn."""
    builder = _Builder(seed)
    dice, machine = builder.dice, builder.machine
    first = last = builder.member(speed=f"{dice.randint(6, 30) * 100} rpm")
    for stage in [STAGES[seed % len(STAGES)], *dice.sample(STAGES, dice.randint(0, 2))]:
        last = getattr(builder, stage)(last)
    if loading := dice.choice([None, "power", "torque"]):
        machine["members"][last] |= {"output": "true"} if loading == "power" else {"torque": "-300 N*m"}
        machine["members"][first] |= {"power": "5 kW"} if loading == "power" else {}
        for mesh in machine["meshes"] if dice.random() < 0.5 else ():
            mesh["efficiency"] = dice.choice([0.96, 0.98])
    return json.dumps(machine, ensure_ascii=False), last
