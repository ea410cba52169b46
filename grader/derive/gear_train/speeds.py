"""The speeds of a train: mesh by mesh on fixed axes, and by Willis's equation round each carrier."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from grader.derive.gear_train.elimination import Equation, System, Unknown
from grader.derive.gear_train.train import Contact
from grader.derive.gear_train.willis import BasicRatio
from grader.derive.gear_train.working import Working
from grader.derive.ranges import round_below
from grader.derive.terms import ONE, ZERO, Sum
from grader.messages.message import Message, Text, joined
from grader.notation.numbers import plain
from grader.notation.units import ANGLE, ANGULAR_SPEED, parse_unit

# A speed that is a difference must keep this share of the machine's own, or a slip in it would hardly show.
_LEAST_SHARE = 0.2
_MORE_TURNS = 8
_WHY = {
    "external": Message(
        "derived", "Gears {gears} mesh externally, so they turn opposite ways, inversely as their teeth."
    ),
    "internal": Message(
        "derived", "Gears {gears} mesh internally, so they turn the same way, inversely as their teeth."
    ),
    "bevel": Message(
        "derived",
        "The bevel gears {gears} turn inversely as their teeth, with the signs that the statement gives.",
    ),
    "worm": Message(
        "derived",
        "In the worm gearing {gears}, each turn of the worm moves its wheel on by one tooth for each start.",
    ),
}
_UPSIDE_DOWN = Message(
    "derived", "A ratio is upside down. Of two gears in mesh, the one with more teeth turns more slowly."
)
_WRONG_SENSE = {
    "external": (
        "external-keeps-sense",
        Message("derived", "Two external gears turn opposite ways, so each such mesh changes the sign."),
    ),
    "internal": (
        "internal-reverses",
        Message(
            "derived", "A pinion turns the same way as the ring that it runs in, so that mesh keeps the sign."
        ),
    ),
    "bevel": (
        "bevel-sense",
        Message("derived", "Check the sign across the bevel gears against the statement."),
    ),
    "worm": ("worm-sense", Message("derived", "Check the sign across the worm against the statement.")),
}
_FIXED_AXES = Message(
    "derived",
    "The ratio of the teeth holds only between speeds that are measured from the carrier, so subtract its speed from both.",
)
_NOT_ADDED = Message("derived", "That is the speed relative to the carrier. Add the carrier's own.")
_PLANET_SIGN = Message(
    "derived", "Seen from the carrier, an external mesh reverses the sense, and an internal one keeps it."
)


@dataclass(frozen=True)
class Measure:
    """What a train's motion is measured in."""

    unit: str
    letter: str

    @property
    def is_turns(self) -> bool:
        """Whether it is driven through a number of turns, and not at a speed."""
        return self.letter == "N"


def measure_of(work: Working) -> Measure:
    """That of the machine's own inputs."""
    units = work.draft.analysis.units
    if any(unit.dimension == ANGLE for unit in units):
        return Measure("rev", "N")
    unit = next((unit.text for unit in units if unit.dimension == ANGULAR_SPEED), "rad/s")
    return Measure(unit, "ω" if unit.startswith("rad") else "n")


def read_inputs(work: Working, measure: Measure) -> dict[str, Sum]:
    """The speed of each driven or held member. One that the earlier ones settle is left to be found."""
    train, inputs = work.train, dict[str, Sum]()
    rows = [_row(work, contact) for contact in train.contacts]
    given = [name for name, member in train.spec.members.items() if member.speed]
    for name in sorted(given, key=lambda name: bool(work.own(name, "speed"))):
        row = [float(other == name) for other in train.spec.members]
        speed = work.own(name, "speed")
        if speed and np.linalg.matrix_rank(np.array([*rows, row])) == np.linalg.matrix_rank(np.array(rows)):
            continue
        rows.append(row)
        step, symbol, _ = _unknown(work, name, measure)
        inputs[name] = work.load_datum(step, symbol, _label(work, name, measure), speed, measure.unit)
        if speed and measure.is_turns:
            datum = work.draft.data[inputs[name].name]
            datum.step, datum.reach = max(1, datum.step), max(_MORE_TURNS, datum.reach)
            datum.least, datum.must_be = (1, "") if speed > 0 else (datum.least, "not-zero")
    return inputs


def find_speeds(
    work: Working, measure: Measure, inputs: Mapping[str, Sum], ratios: Sequence[BasicRatio]
) -> None:
    """Work out every speed, and offer them with the ratios."""
    train = work.train
    system = System(work, {name: _unknown(work, name, measure) for name in train.spec.members}, dict(inputs))
    system.solve(_equations(system, ratios))
    work.speeds = system.known
    for ratio in ratios:
        ratio.offer()
    part = (
        Message("derived", "Find the turns.") if measure.is_turns else Message("derived", "Find the speeds.")
    )
    for name, speed in system.known.items():
        if name not in inputs and speed:
            symbol, label = system.unknowns[name].symbol, _label(work, name, measure)
            work.offer((name, "speed"), speed, symbol, measure.unit, label, part, **sense_of(work, name))
            _keep_clear_of_zero(work, speed, measure, inputs)
    for name, speed in inputs.items():
        if speed:
            _offer_ratios(work, name, inputs, ratios)


def sense_of(work: Working, member: str) -> dict[str, object]:
    """How an item says which way is positive."""
    if member in work.train.crossed:
        return {
            "convention": Message("derived", "About its own pin, with the sign that the statement gives.")
        }
    return {"sense": "ccw"}


def relative(work: Working, speeds: Mapping[str, Sum], member: str, carrier: str | None) -> Sum:
    """A member's speed as seen from a carrier, or from the frame."""
    return (
        speeds[member] - speeds[carrier] if carrier and member not in work.train.crossed else speeds[member]
    )


def _unknown(work: Working, member: str, measure: Measure) -> Unknown:
    mark = work.train.subscript(member)
    return Unknown(
        f"{'turns' if measure.is_turns else 'speed'}_{mark}", f"{measure.letter}_{mark}", measure.unit
    )


def _label(work: Working, member: str, measure: Measure) -> Text:
    of = work.train.member(member).of
    label = (
        Message("derived", "Turns {of}", of=of)
        if measure.is_turns
        else Message("derived", "Speed {of}", of=of)
    )
    if member in work.train.crossed:
        return Message("derived", "{what}, relative to its carrier", what=label)
    return (
        Message("derived", "{what}, seen from the frame", what=label)
        if member in work.train.rides_on
        else label
    )


def _factors(work: Working, first: str, last: str, carrier: str | None, ratio: Sum) -> dict[str, Sum]:
    """Of the equation which says that `last` turns `ratio` times as fast as `first`, seen from the carrier."""
    factors: dict[str, Sum] = {}
    for member, factor in ((last, ONE), (first, -ratio)):
        factors[member] = factors.get(member, ZERO) + factor
        if carrier and member not in work.train.crossed:
            factors[carrier] = factors.get(carrier, ZERO) - factor
    return factors


def _row(work: Working, contact: Contact) -> list[float]:
    """A mesh's equation for the machine's own teeth, with a column for each member."""
    first, last = (work.train.owner[gear] for gear in contact.gears)
    above, below = (ONE * round(2 * work.own(gear, "teeth")) for gear in contact.gears)
    factors = _factors(work, first, last, contact.carrier, above / below * contact.sign)
    return [float(work.draft.value(factors.get(name, ZERO))) for name in work.train.spec.members]


def _equations(system: System, ratios: Sequence[BasicRatio]) -> list[Equation]:
    train = system.work.train
    equations = [_on_fixed_axes(system, contact) for contact in train.contacts if not contact.carrier]
    for ratio in ratios:
        has_planet = not train.rides_on.keys().isdisjoint((ratio.first, ratio.last))
        if not has_planet or len(ratio.path) == 1:
            equations.append(_by_willis(system, ratio, 2 if has_planet else 1))
    # A second mesh between the same two members is in no ratio, and may be what locks them together.
    used = {contact for ratio in ratios for contact, _ in ratio.path}
    for contact in train.contacts:
        if contact.carrier and contact not in used:
            first, last = (train.owner[gear] for gear in contact.gears)
            ratio = BasicRatio(system.work, contact.carrier, first, last, [(contact, contact.first)])
            equations.append(_by_willis(system, ratio, 2))
    return equations


def _on_fixed_axes(system: System, contact: Contact) -> Equation:
    work, train = system.work, system.work.train
    gear_on = {train.owner[gear]: gear for gear in contact.gears}

    def passed(to: str, *, is_inverted: bool = False) -> Sum:
        own, mate = gear_on[to], contact.mate(gear_on[to])
        above, below = (work.teeth[gear] for gear in ((own, mate) if is_inverted else (mate, own)))
        speed = system.known[train.owner[mate]] * contact.sign
        return speed if above == below else speed * above / below

    def slips(to: str, step: Sum) -> None:
        work.draft.mistake("ratio-upside-down", _UPSIDE_DOWN, step, passed(to, is_inverted=True))
        work.draft.mistake(*_WRONG_SENSE[contact.kind], step, -passed(to))

    ratio = work.teeth[contact.first] / work.teeth[contact.second] * contact.sign
    first, last = gear_on
    why = _WHY[contact.kind].fill(gears=train.listed(contact.gears))
    return Equation(_factors(work, first, last, None, ratio), lambda: why, solved=passed, slips=slips)


def _by_willis(system: System, ratio: BasicRatio, rank: int) -> Equation:
    work, known = system.work, system.known
    first, last, carrier = ratio.first, ratio.last, ratio.carrier
    is_usual = carrier not in (first, last)

    def ride(member: str) -> Sum:
        return ZERO if member in work.train.crossed else known[carrier]

    def scaled(speed: Sum, to: str) -> Sum:
        if to == last:
            return ratio.in_use * speed
        return speed / ratio.in_use if ratio.in_use.name else ratio.reversed.in_teeth * speed

    def solved(to: str) -> Sum | None:
        if to == carrier or not is_usual:
            return None
        return ride(to) + scaled(relative(work, known, first if to == last else last, carrier), to)

    def slips(to: str, step: Sum) -> None:
        draft, other = work.draft, first if to == last else last
        if is_usual and to != carrier:
            spin = scaled(relative(work, known, other, carrier), to)
            draft.mistake("carrier-not-added-back", _NOT_ADDED, step, spin)
            if known[other]:
                draft.mistake("epicyclic-as-fixed-axes", _FIXED_AXES, step, scaled(known[other], to))
            if not ratio.in_use.name and all(contact.is_spur for contact, _ in ratio.path):
                draft.mistake("mesh-sign-on-carrier", _PLANET_SIGN, step, ride(to) - spin)
        elif is_usual and not (known[first] and known[last]):
            wrong = scaled(known[first], last) + scaled(known[last], first)
            draft.mistake("epicyclic-as-fixed-axes", _FIXED_AXES, step, -wrong)

    return Equation(
        _factors(work, first, last, carrier, ratio.in_teeth),
        lambda: _willis_sentence(system, ratio),
        rank,
        lambda: _factors(work, first, last, carrier, ratio.in_use),
        solved,
        slips,
    )


def _willis_sentence(system: System, ratio: BasicRatio) -> Text:
    work, arm = system.work, system.symbol(ratio.carrier)
    sides = [
        system.symbol(member) if member in work.train.crossed else f"({system.symbol(member)} - {arm})"
        for member in (ratio.last, ratio.first)
    ]
    (_, start), (contact, gear) = ratio.path[0], ratio.path[-1]
    return Message(
        "derived",
        "Willis's equation between gears {gears} is {equation}.",
        gears=work.train.listed([start, contact.mate(gear)]),
        equation=f"${'/'.join(sides)} = {ratio.in_use}$",
    )


def _keep_clear_of_zero(work: Working, speed: Sum, measure: Measure, inputs: Mapping[str, Sum]) -> None:
    draft = work.draft
    if not any(sign in str(draft.steps[speed.name].formula) for sign in (" + ", " - ")):
        return
    largest = max(abs(float(draft.value(given))) for given in inputs.values())
    own = abs(float(draft.value(speed)))
    own = own if own > 1e-9 * largest else largest / 4
    least = round_below(_LEAST_SHARE * own / parse_unit(measure.unit).factor)
    draft.require[f"abs({speed}) >= {plain(least, 6)} {measure.unit}"] = speed.name


def _offer_ratios(
    work: Working, driven: str, inputs: Mapping[str, Sum], ratios: Sequence[BasicRatio]
) -> None:
    """Each member's turns for one turn of a driven one. With other inputs, the train is worked again with those at rest."""
    draft, train = work.draft, work.train
    marks = {name: f"{train.subscript(name)}_{train.subscript(driven)}" for name in train.spec.members}
    unknowns = {name: Unknown(f"per_{mark}", f"i_{mark}", "") for name, mark in marks.items()}
    is_alone = sum(map(bool, inputs.values())) == 1
    system = System(work, unknowns, dict.fromkeys(inputs, ZERO) | {driven: ONE})
    if not is_alone:
        system.solve(_equations(system, ratios))
        if first := next((draft.steps[value.name] for value in system.known.values() if value.name), None):
            again = Message(
                "derived",
                "Work the train again for one turn {of}, with the other inputs at rest.",
                of=train.member(driven).of,
            )
            first.why = joined([again, first.why or ""])
    part = Message("derived", "Find the transmission ratios.")
    for name, speed in work.speeds.items():
        if name in inputs or not speed:
            continue
        label = Message(
            "derived",
            "Turns {of} for each turn {of_driven}",
            of=train.member(name).of,
            of_driven=train.member(driven).of,
        )
        step, symbol, _ = unknowns[name]
        if is_alone:
            value = draft.always_step(step, symbol, speed / inputs[driven])
            say = Message(
                "derived", "That is the ratio the other way up: the driven member's speed goes below."
            )
            draft.mistake("transmission-upside-down", say, value, inputs[driven] / speed)
        else:
            value = system.known.get(name, ZERO)
            label = Message("derived", "{what}, with the other inputs at rest", what=label)
        work.offer(
            (name, "per", driven),
            value,
            symbol,
            "",
            label,
            part,
            convention=Message("derived", "With its sign."),
            within="0.5%",
        )
