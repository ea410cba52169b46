"""The figure of a derived train, and a layout in which no shafts cross."""

import math
from collections.abc import Collection, Iterator, Mapping
from itertools import chain, combinations, islice, permutations
from typing import Any, NamedTuple

from grader.derive.gear_train.speeds import Measure
from grader.derive.gear_train.train import Train, grouped
from grader.derive.gear_train.working import Working
from grader.machines.gear_train.figure.layout import arrange
from grader.machines.gear_train.figure.shafts import space
from grader.messages.message import Message

_MOST_LAYOUTS = 200
_CAPTION = Message(
    "derived", "Section through the train. The arrows mark the positive sense; hatched parts are fixed."
)
_ALT = Message(
    "derived", "A schematic section of the gear train that the text describes, with its gears numbered."
)


class Layout(NamedTuple):
    """The gears from left to right, and the carriers whose arm is on the left."""

    gears: list[str]
    flipped: list[str]


def can_be_drawn(train: Train) -> bool:
    """Whether each planet on a crossed axis is a single bevel pinion."""
    pinions = [gear for planet in train.crossed for gear in train.gears_of(planet)]
    kinds = {contact.kind for gear in pinions for contact in train.contacts_of(gear)}
    return len(pinions) == len(train.crossed) and kinds <= {"bevel"}


def figures(work: Working, measure: Measure, shown: Collection[str], layout: Layout) -> list[dict[str, Any]]:
    """With an arrow on each of the `shown` members, then at other heights or plainer, and last none at all."""
    train, name = work.train, work.train.in_file
    symbols = {member: f"{measure.letter}_{train.subscript(member)}" for member in train.spec.members}
    figure: dict[str, Any] = {
        "caption": _CAPTION,
        "alt": _ALT,
        "gears": {name(gear): number for gear, number in train.number.items()},
        "members": {name(carrier): train.letter(carrier) for carrier in train.carriers},
        "arrows": {name(m): f"${symbols[m]}$" for m in symbols if m in shown and m not in train.rides_on},
        "flipped": list(map(name, layout.flipped)),
        "tyres": [name(member) for member in train.spec.figure.tyres] if train.spec.figure else [],
    }
    if train.carriers:
        figure["working"] = {"unit": measure.unit, "symbols": {name(m): own for m, own in symbols.items()}}
    figure = {key: part for key, part in figure.items() if part}
    height = min(90, max(68 if train.carriers else 56, 16 * len(set(train.axes.values()))))
    plain = {key: part for key, part in figure.items() if key not in ("arrows", "tyres")}
    plain["caption"] = Message("derived", "Section through the train. Hatched parts are fixed.")
    return [*(own | {"height": tall} for own in (figure, plain) for tall in (height, height + 25, 48)), {}]


def clearest_layout(work: Working, teeth: Mapping[str, int], ports: Collection[str]) -> Layout:
    """That of the file, unless another has fewer shafts that cross, or fewer inputs and outputs that do not come out."""
    spec, best, fewest = work.train.spec, Layout(list(work.train.owner), []), (math.inf, math.inf)
    for layout in islice(_layouts(work.train), _MOST_LAYOUTS):
        train = spec.model_copy(update={"gears": {gear: spec.gears[gear] for gear in layout.gears}}).train
        spacings = [space(train, view, {}, ports, layout.flipped) for view in arrange(train, teeth, 60)]
        inside = {name for own in spacings for name, shaft in own.shafts.items() if not shaft.side}
        faults = (sum(len(spacing.flaws) for spacing in spacings), len(inside.intersection(ports)))
        if faults < fewest:
            best, fewest = layout, faults
        if not any(fewest):
            break
    return best


def _layouts(train: Train) -> Iterator[Layout]:
    """The least changed come first. Gears that mesh stay together, in one plane."""
    planes = list(dict.fromkeys(grouped(train.owner, (contact.gears for contact in train.contacts)).values()))
    flat = [
        carrier
        for carrier in train.carriers
        if sum(any(train.rides_on.get(train.owner[gear]) == carrier for gear in plane) for plane in planes)
        == 1
        and all(contact.is_spur for contact in train.contacts if contact.carrier == carrier)
    ]
    orders = ([g for plane in order for g in train.owner if g in plane] for order in permutations(planes))
    for gears in chain([list(train.owner)], orders):
        for count in range(len(flat) + 1):
            yield from (Layout(gears, list(flipped)) for flipped in combinations(flat, count))
