"""What the sheet says of a train. It is complete without the figure."""

from collections.abc import Iterator, Mapping

from grader.derive.gear_train.loads import Loads
from grader.derive.gear_train.speeds import Measure
from grader.derive.gear_train.teeth import planet_count
from grader.derive.gear_train.train import Contact, Train
from grader.derive.gear_train.working import Working
from grader.derive.terms import Sum
from grader.derive.wording import Capitalised, together
from grader.messages.message import Message, Text, joined


def title(work: Working) -> Text:
    """The caption of the machine's own figure, or else its kind."""
    train = work.train
    if work.draft.title:
        return work.draft.title
    if train.crossed:
        return Message("derived", "Gear train with a differential")
    if train.carriers:
        return Message("derived", "Epicyclic gear train")
    return (
        Message("derived", "Reverted gear train") if train.spec.coaxial else Message("derived", "Gear train")
    )


def paragraphs(work: Working, measure: Measure, inputs: Mapping[str, Sum], loads: Loads | None) -> list[Text]:
    """How it is built, how it meshes and is driven, and then what loads it."""
    groups = [
        [*_bodies(work), *_meshes(work.train)],
        [*_drives(work.train, measure, inputs), *_senses(work.train)],
    ]
    if loads:
        groups.append(list(_loading(work, inputs, loads)))
    return [joined(map(Capitalised, sentences)) for sentences in groups]


def _bodies(work: Working) -> Iterator[Text]:
    train = work.train
    for name in train.spec.members:
        gears = train.gears_of(name)
        if name in train.carriers:
            yield from _carrier(work, name)
        elif len(gears) > 1 and name in train.rides_on:
            yield Message(
                "derived",
                "Gears {gears} are fixed together, as one stepped planet.",
                gears=train.listed(gears),
            )
        elif len(gears) > 1:
            yield Message("derived", "Gears {gears} are fixed to one shaft.", gears=train.listed(gears))
    for pair in train.spec.coaxial:
        names = together([train.member(name).name for name in pair])
        yield Message("derived", "{members} turn separately about one axis.", members=names)
    if train.carriers:
        yield Message("derived", "Only the axes of the planets move.")
    else:
        yield Message("derived", "All the axes are fixed.")


def _carrier(work: Working, name: str) -> Iterator[Text]:
    train, carrier = work.train, work.train.member(name).name
    planets = together([train.member(planet).name for planet, arm in train.rides_on.items() if arm == name])
    if (count := planet_count(work, name)) > 1:
        sentence = Message("derived", "{carrier} carries {planets} (there are {times} alike).", times=count)
    else:
        sentence = Message("derived", "{carrier} carries {planets}.")
    yield sentence.fill(carrier=carrier, planets=planets)
    if gears := train.gears_of(name):
        yield Message(
            "derived",
            "{carrier} forms one body with {gears}.",
            carrier=carrier,
            gears=together([train.gear(g).name for g in gears]),
        )


def _meshes(train: Train) -> Iterator[Text]:
    def pairs(kind: str) -> list[str]:
        return ["-".join(train.number[gear] for gear in c.gears) for c in train.contacts if c.kind == kind]

    if external := pairs("external"):
        yield Message(
            "derived",
            "The mesh {pairs} is external.",
            "The meshes {pairs} are external.",
            count=len(external),
            pairs=together(external),
        )
    for contact in train.contacts:
        if contact.kind == "internal":
            pinion, ring = (train.number[gear] for gear in contact.gears)
            yield Message("derived", "Gear {pinion} meshes inside ring {ring}.", pinion=pinion, ring=ring)
        elif not contact.is_spur:
            yield _crossed_mesh(train, contact)
    for name, gear in train.spec.gears.items():
        if gear.between:
            gears = train.listed([gear.between[0], name, gear.between[1]])
            yield Message("derived", "Gears {gears} have one module and no profile shift.", gears=gears)


def _crossed_mesh(train: Train, contact: Contact) -> Text:
    first, second = (train.number[gear] for gear in contact.gears)
    if contact.kind == "worm":
        sentence = Message("derived", "Worm {first} meshes with wheel {second}, and {signs}.")
    else:
        sentence = Message("derived", "The bevel gears {first} and {second} mesh, and {signs}.")
    signs = Message("derived", "their speeds have the same sign")
    if contact.sign < 0:
        signs = Message("derived", "their speeds have opposite signs")
    if contact.carrier:
        signs = Message("derived", "relative to their carrier {signs}", signs=signs)
    return sentence.fill(first=first, second=second, signs=signs)


def _drives(train: Train, measure: Measure, inputs: Mapping[str, Sum]) -> Iterator[Text]:
    for name, speed in inputs.items():
        if not speed:
            sentence = Message("derived", "{member} is held still.")
        elif measure.is_turns:
            sentence = Message("derived", "{member} is driven through {speed} turns.")
        else:
            sentence = Message("derived", "{member} is driven at the constant speed {speed}.")
        yield sentence.fill(member=train.member(name).name, speed=f"${speed}$")


def _senses(train: Train) -> Iterator[Text]:
    if all(contact.is_spur or contact.carrier for contact in train.contacts):
        yield Message("derived", "Senses are as seen from the right, with counter-clockwise positive.")
    else:
        yield Message(
            "derived",
            "Look at each shaft from the right, in the view where it is horizontal: counter-clockwise is positive.",
        )


def _loading(work: Working, inputs: Mapping[str, Sum], loads: Loads) -> Iterator[Text]:
    train = work.train
    for name in loads.ports:
        member = train.member(name).name
        if name in loads.powers:
            power = loads.powers[name]
            enters = work.draft.value(power) > 0
            sentence = (
                Message("derived", "The power {power} enters at {member}.")
                if enters
                else Message("derived", "The power {power} leaves at {member}.")
            )
            yield sentence.fill(power=f"${power if enters else -power}$", member=member)
        elif name in loads.torques:
            yield Message(
                "derived",
                "The torque {torque} acts on {member}.",
                torque=f"${loads.torques[name]}$",
                member=member,
            )
        elif name not in inputs:
            yield Message("derived", "{member} is coupled to a load.", member=member)
    yield Message(
        "derived",
        "Members that are not driven, held or loaded turn freely. Torques have the same positive senses as speeds, "
        "and an outside torque is one that is applied to the train.",
    )
    if loads.overall:
        yield Message(
            "derived",
            "The efficiency is the power that leaves over that which enters, and all the losses are in the meshes.",
        )
    elif loads.efficiencies:
        yield Message(
            "derived",
            "The efficiency of a mesh is the share of power that it passes on, as seen from what holds its axes. "
            "There are no other losses.",
        )
    else:
        yield Message("derived", "There are no losses.")
