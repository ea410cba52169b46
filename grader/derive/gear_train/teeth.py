"""The tooth counts of a derived train: those that are drawn, and those that follow so that it can still be built."""

import math
from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from itertools import combinations

from grader.derive.gear_train.train import Contact, Train
from grader.derive.gear_train.working import Working
from grader.derive.terms import ONE, Sum, call, total
from grader.messages.message import Message, Text

# Counts this close are close on purpose, for a high reduction or a small shift, so their difference is kept.
_CLOSE = 4
_LEAST_GAP_IN_A_RING = 10
_LEAST = {"external": 16, "internal": 17, "bevel": 10, "worm": 20}

Tally = dict[str, int]
"""A sum of tooth counts, as the factor of each gear."""


def read_teeth(work: Working) -> None:
    """Give every gear its count: a range about its own, a formula in others, or a step for a planet that fills a gap."""
    train, own = work.train, own_teeth(work)
    follows = _eliminated(train, list(_kept_sums(train, own)))
    twins: dict[tuple[object, ...], list[str]] = {}
    for gear in own:
        twins.setdefault((own[gear], *sorted(follows[gear].items())), []).append(gear)
    drawn = [gear for gear in own if follows[gear] == {gear: 1}]
    suns = {planet: found for planet in drawn if (found := _spaced_round(work, planet, drawn))}
    counts: dict[str, Sum] = {}
    for gears in _in_order(list(twins.values()), follows, suns):
        if free := [gear for gear in gears if gear in drawn]:
            gear = free[0]
            count = _drawn(work, gears, own[gear], len(drawn), is_shown=gear not in suns)
            if gear in suns:
                sun, multiple = suns[gear]
                count = _following(work, gears, count + call("mod", -counts[sun] - count, ONE * multiple))
        else:
            factors = sorted(follows[gears[0]].items(), key=lambda term: list(own).index(term[0]))
            extra = own[gears[0]] - _value(follows[gears[0]], own)
            count = _following(work, gears, total(counts[other] * n for other, n in factors) + ONE * extra)
        counts |= dict.fromkeys(gears, count)
    work.teeth = counts
    for name, gear_spec in train.spec.gears.items():
        if gear_spec.between:
            work.teeth[name] = _filling(work, name, *gear_spec.between)


def own_teeth(work: Working) -> dict[str, int]:
    """The machine's counts. A planet that would have half a tooth gets a whole one, and its ring grows to suit."""
    gears = work.train.spec.gears
    own = {name: math.ceil(work.own(name, "teeth")) for name in gears}
    return own | {g.between[1]: own[g.between[0]] + 2 * own[name] for name, g in gears.items() if g.between}


def allowances(work: Working) -> dict[str, str]:
    """The machine's keys that let its variants be built as it is, even if only with profile shift."""
    train, own, keys = work.train, own_teeth(work), {}
    spur = [contact for contact in train.contacts if contact.is_spur]
    if spur and (train.spec.least_teeth or not work.own("train", "teeth_suffice")):
        keys["least_teeth"] = min(17, *(own[gear] for contact in spur for gear in contact.gears))
    gaps = [_value(span(contact), own) for contact in spur if contact.kind == "internal"]
    if min(gaps, default=_LEAST_GAP_IN_A_RING) < _LEAST_GAP_IN_A_RING:
        keys["least_difference"] = min(gaps)
    misfits = [
        abs(_value(span(first), own) - _value(span(second), own))
        for group in train.spanning_alike()
        for first, second in combinations(group, 2)
        if set(first.gears) & set(second.gears)
    ]
    if any(misfits):
        keys["slack"] = max(misfits)
    return {key: str(value) for key, value in keys.items()}


def planet_count(work: Working, carrier: str) -> int:
    """How many planets it has, or 0 if the file does not say or they do not fit."""
    written = work.train.spec.members[carrier].planets
    if written and work.own(carrier, "planets_assemble") and work.own(carrier, "planets_clear"):
        return round(work.number(written))
    return 0


def span(contact: Contact) -> Tally:
    """Twice the distance between the axes of a spur mesh, in modules."""
    return {contact.second: 1, contact.first: -contact.sign}


def _value(tally: Mapping[str, int], own: Mapping[str, int]) -> int:
    return sum(factor * own[gear] for gear, factor in tally.items())


def _less(first: Mapping[str, int], second: Mapping[str, int], times: int = 1) -> Tally:
    terms = {gear: first.get(gear, 0) - times * second.get(gear, 0) for gear in {**first, **second}}
    return {gear: factor for gear, factor in terms.items() if factor}


def _kept_sums(train: Train, own: Mapping[str, int]) -> Iterator[Tally]:
    """The sums of counts that must be the same in every variant as in the machine."""
    for group in train.spanning_alike():
        for first, second in combinations(group, 2):
            gap = _less(span(first), span(second))
            if set(first.gears) & set(second.gears) or abs(_value(gap, own)) <= _CLOSE:
                yield gap
    for contact in train.contacts:
        if contact.kind == "internal" and _value(span(contact), own) < _LEAST_GAP_IN_A_RING:
            yield span(contact)
        # Two planets stay in mesh if one is always as much further from the centre than the other.
        orbits = [orbit for gear in contact.gears if (orbit := _orbit(train, gear))]
        if len(orbits) == 2:
            yield _less(orbits[0], orbits[1])
    has_loops = len(train.contacts) > sum(member.speed is None for member in train.spec.members.values())
    for a, b in combinations(own, 2):
        is_stepped = (
            train.is_planet(a) and train.owner[a] == train.owner[b] and abs(own[a] - own[b]) <= _CLOSE
        )
        if is_stepped or _face_each_other(train, a, b) or (has_loops and own[a] == own[b]):
            yield {a: 1, b: -1}


def _orbit(train: Train, gear: str) -> Tally | None:
    """The span from the centre to the planet that has this gear."""
    on_planet = train.gears_of(train.owner[gear]) if train.is_planet(gear) else []
    meshes = (
        c
        for own in on_planet
        for c in train.contacts_of(own)
        if c.is_spur and not train.is_planet(c.mate(own))
    )
    return next(map(span, meshes), None)


def _face_each_other(train: Train, first: str, second: str) -> bool:
    """Whether they are bevel gears on one axis that share a pinion, as in a differential."""
    mates = [{c.mate(gear) for c in train.contacts_of(gear) if c.kind == "bevel"} for gear in (first, second)]
    return bool(mates[0] & mates[1]) and train.owner[first] in train.axes[train.owner[second]]


def _eliminated(train: Train, sums: Sequence[Tally]) -> dict[str, Tally]:
    """How each count changes with those that are drawn. Rings follow from the rest, and later gears from earlier ones."""
    order = list(train.owner)
    follows = {gear: {gear: 1} for gear in order}
    for kept in sums:
        left: Tally = {}
        for gear, factor in kept.items():
            left = _less(left, follows[gear], -factor)
        left = {gear: factor // math.gcd(*left.values()) for gear, factor in left.items()}
        if whole := [gear for gear, factor in left.items() if abs(factor) == 1]:
            found = max(whole, key=lambda gear: (gear in train.rings, order.index(gear)))
            follows = {g: _less(own, left, own.get(found, 0) * left[found]) for g, own in follows.items()}
    return follows


def _spaced_round(work: Working, planet: str, drawn: Sequence[str]) -> tuple[str, int] | None:
    """For the evenly spaced planet of a simple set: its sun, and what their teeth must add up to a multiple of."""
    train = work.train
    carrier, contacts = train.rides_on.get(train.owner[planet]), train.contacts_of(planet)
    if not carrier or Counter(contact.kind for contact in contacts) != {"external": 1, "internal": 1}:
        return None
    sun = next(contact.mate(planet) for contact in contacts if contact.kind == "external")
    count = planet_count(work, carrier)
    multiple = count // math.gcd(count, 2)
    return (sun, multiple) if multiple > 1 and sun in drawn and not train.is_planet(sun) else None


def _in_order(
    groups: list[list[str]], follows: Mapping[str, Tally], suns: Mapping[str, tuple[str, int]]
) -> Iterator[list[str]]:
    """As in the file, except that each given waits for those that it is worked out from."""
    done: set[str] = set()

    def is_ready(gears: list[str]) -> bool:
        needs = {*follows[gears[0]], *(suns[gear][0] for gear in gears if gear in suns)}
        return needs <= done.union(gears)

    while groups:
        gears = next(filter(is_ready, groups))
        groups.remove(gears)
        done.update(gears)
        yield gears


def _stated(train: Train, gears: Sequence[str]) -> list[str]:
    """Those whose teeth the sheet gives."""
    return [gear for gear in gears if not train.spec.gears[gear].between]


def _label(train: Train, gears: Sequence[str]) -> Text:
    if len(gears) > 1:
        return Message("derived", "Teeth of gears {gears}", gears=train.listed(gears))
    if gears[0] in train.worms:
        return Message("derived", "Starts {of}", of=train.gear(gears[0]).of)
    return Message("derived", "Teeth {of}", of=train.gear(gears[0]).of)


def _drawn(work: Working, gears: Sequence[str], own: int, how_many: int, *, is_shown: bool) -> Sum:
    """A range. With few to draw from, each is wider, so that there are variants enough."""
    train, stated = work.train, _stated(work.train, gears)
    number, is_hidden = train.number[(stated or gears)[0]], not (stated and is_shown)
    reach = max(4, round(own / 4)) if how_many > 3 else max(6, round(own / 3))
    least = max(_LEAST[contact.kind] for contact in train.contacts_of(gears[0]))
    if gears[0] in train.worms:
        reach, least = 1, 1
    name, label = f"size{number}" if is_hidden else f"z{number}", _label(train, stated or gears)
    count = work.draft.datum(
        name, f"z_{number}", label, own, "", reach=reach, must_be="count", is_shape=False
    )
    datum = work.draft.data[count.name]
    datum.step, datum.least, datum.hidden = 1, min(least, own), is_hidden
    return count


def _following(work: Working, gears: Sequence[str], count: Sum) -> Sum:
    """A given that is a formula in earlier ones."""
    train, stated = work.train, _stated(work.train, gears)
    number = train.number[(stated or gears)[0]]
    keys: dict[str, object] = {"symbol": f"z_{number}", "is": str(count), "must_be": "count"}
    keys |= {"label": _label(train, stated)} if stated else {"hidden": "true"}
    return work.draft.given(f"z{number}" if stated else f"fitted{number}", work.draft.value(count), keys)


def _filling(work: Working, planet: str, sun: str, ring: str) -> Sum:
    draft, train, number = work.draft, work.train, work.train.number[planet]
    gap = work.teeth[ring] - work.teeth[sun]
    why = Message(
        "derived",
        "The pitch diameter of ring {ring} spans gear {sun} and two planets.",
        ring=train.number[ring],
        sun=train.number[sun],
    )
    count = draft.always_step(f"z{number}", f"z_{number}", call("/", gap, 2 * ONE), "", why)
    say = Message(
        "derived", "There is a planet on each side of the sun, so each takes half of the difference in teeth."
    )
    draft.mistake("one-planet-in-the-gap", say, count, gap)
    part = Message("derived", "Find the sizes that the gears must have.")
    work.offer((planet, "teeth"), count, f"z_{number}", "", _label(train, [planet]), part, kind="integer")
    return count


def offer_distances(work: Working) -> None:
    """The centre distance of each spur mesh, and the module that it needs to span the same as another."""
    draft, train = work.draft, work.train
    part = Message("derived", "Find the sizes that the gears must have.")
    for group in train.spanning_alike():
        distances, marks = [], ["".join(train.number[gear] for gear in contact.gears) for contact in group]
        for contact, mark in zip(group, marks, strict=True):
            teeth = total(work.teeth[gear] * factor for gear, factor in reversed(span(contact).items()))
            why = Message("derived", "A pitch radius is half the number of teeth, in modules.")
            distances.append(draft.step(f"distance{mark}", f"d_{mark}", call("/", teeth, 2 * ONE), "", why))
            say = Message(
                "derived", "The number of teeth gives the pitch diameter. The radius is half of it."
            )
            draft.mistake("diameters-for-radii", say, distances[-1], teeth)
            gears = train.listed(contact.gears)
            label = Message("derived", "Distance between the axes of gears {gears}, in modules", gears=gears)
            work.offer(
                (*contact.gears, "distance"),
                distances[-1],
                f"d_{mark}",
                "",
                label,
                part,
                sense="magnitude",
                kind="exact",
            )
            if contact is not group[0]:
                why = Message(
                    "derived",
                    "Both pairs span one distance, so the pair with more teeth has the smaller module.",
                )
                ratio = draft.step(f"module_ratio{mark}", f"ρ_{mark}", distances[0] / distances[-1], "", why)
                draft.mistake("modules-upside-down", why, ratio, distances[-1] / distances[0])
                label = Message(
                    "derived",
                    "Module of gears {gears} over that of gears {others}",
                    gears=gears,
                    others=train.listed(group[0].gears),
                )
                # So near 1, any tolerance would accept a guess.
                keys = {"kind": "exact"} if abs(draft.value(ratio) - 1) < 0.1 else {"within": "0.5%"}
                work.offer(
                    (*contact.gears, "module_ratio"),
                    ratio,
                    f"ρ_{mark}",
                    "",
                    label,
                    part,
                    sense="magnitude",
                    **keys,
                )
