"""The words on the shape of a derived linkage: its links, their points and their joints."""

from collections.abc import Iterator

from grader.derive.linkage.mechanism import FRAME, ORIGIN, Contact, Guide, Legs
from grader.derive.linkage.names import noun, place, point
from grader.derive.linkage.positions import Positions
from grader.derive.linkage.sizes import coordinates
from grader.derive.terms import Sum, degrees, quarter_turns
from grader.derive.wording import together
from grader.messages.message import Message, Text, joined

WAYS = (
    Message("derived", "to the right"),
    Message("derived", "upwards"),
    Message("derived", "to the left"),
    Message("derived", "downwards"),
)
_X_AXIS = Message("derived", "the $x$ axis")


def sense_of(value: Sum) -> Message:
    """Which way a signed given turns."""
    return (
        Message("derived", "counter-clockwise")
        if value.factored()[0] > 0
        else Message("derived", "clockwise")
    )


def size_of(value: Sum) -> str:
    """A signed given in a text, without its sign."""
    return f"${value if value.factored()[0] > 0 else -value}$"


def shape(positions: Positions) -> Iterator[Text]:
    """The links, where their points are, and how they are joined."""
    mechanism = positions.mechanism
    links = [link for link in mechanism.numbers if link != FRAME and not mechanism.is_cylinder(link)]
    stated = {
        link: [name for name in mechanism.links[link] if name in positions.draft.reserved] for link in links
    }
    listed = [joined([noun(mechanism, link), f"({point(*stated[link])})"]) for link in links]
    yield Message(
        "derived",
        "The figure shows a planar mechanism to scale. Its moving links are {links}.",
        links=together(listed),
    )
    yield Message("derived", "Links that share a point are pinned together there.")
    fixed = [f"{point(name)[:-1]} = {_place(legs)}$" for name, legs in mechanism.links[FRAME].items() if name]
    if fixed:
        yield Message("derived", "The frame is link 1. In the axes shown, {points}.", points=together(fixed))
    for link in links:
        for name in stated[link][2 if has_a_line(positions, link) else 1 :]:
            yield on_link(positions, link, name)
    for name, guide in mechanism.guides.items():
        yield _guide(positions, name, guide)
    for name, contact in mechanism.contacts.items():
        yield from _contact(positions, name, contact)


def has_a_line(positions: Positions, link: str) -> bool:
    """Whether a link's x axis runs to a second point."""
    return (
        link in positions.draft.machine["links"]
        and len(positions.draft.machine["links"][link]["points"]) == 2
    )


def _place(legs: Legs) -> str:
    pair = coordinates(legs)
    return f"[{pair[0]}, {pair[1]}]" if pair else str(legs.vector)


def axis_of(positions: Positions, link: str) -> Text:
    """A link's x axis, in words."""
    mechanism = positions.mechanism
    names = list(mechanism.links[link])
    if link not in mechanism.numbers or has_a_line(positions, link):
        return Message(
            "derived", "the line from {start} to {end}", start=point(names[0]), end=point(names[1])
        )
    if not positions.angle(link):
        return _X_AXIS
    for name, guide in mechanism.guides.items():
        if guide.sort != "track" and guide.link == link:
            return Message(
                "derived", "the direction in which {travel} grows", travel=f"$s_{mechanism.mark(name)}$"
            )
    return Message("derived", "the direction of {angle}", angle=f"$θ_{mechanism.mark(link)}$")


def on_link(positions: Positions, link: str, name: str) -> Text:
    """Where a further point of a link is."""
    mechanism = positions.mechanism
    legs = mechanism.links[link][name]
    names = {
        "point": point(name),
        "link": noun(mechanism, link),
        "base": point(mechanism.base(link)),
        "axis": axis_of(positions, link),
    }
    if len(legs.parts) != 1:
        pair = Message(
            "derived",
            "On {link}, {point} has the coordinates {place}, in axes that start at {base} with the first along {axis}.",
            **names,
        )
        return pair.fill(place=f"${_place(legs)}$")
    ((length, angle),) = legs
    names["length"] = size_of(length)
    if names["axis"] is _X_AXIS and (turns := quarter_turns(angle)) is not None:
        way = WAYS[(turns + (2 if length.factored()[0] < 0 else 0)) % 4]
        return Message(
            "derived",
            "At this instant, the point {point} of {link} is at {length} from {base}, {way}.",
            way=way,
            **names,
        )
    if angle:
        angle = angle if length.factored()[0] > 0 else -angle
        return Message(
            "derived",
            "On {link}, {point} is at {length} from {base}, at an angle {angle} {sense} from {axis}.",
            angle=size_of(angle),
            sense=sense_of(angle),
            **names,
        )
    if length.factored()[0] > 0:
        return Message("derived", "On {link}, {point} is at {length} from {base}, along {axis}.", **names)
    return Message(
        "derived",
        "On {link}, {point} is at {length} from {base}, in the sense opposite to that of {axis}.",
        **names,
    )


def _line(positions: Positions, guide: str, start: Legs, angle: Sum) -> tuple[Text | str, Text]:
    """Where a line of a link starts and which way it runs, in words."""
    mechanism = positions.mechanism
    named = [name for name, legs in mechanism.links[guide].items() if legs == start]
    where: Text | str = (
        place(next((name for name in named if name), ORIGIN)) if named else f"${_place(start)}$"
    )
    if not named and guide != FRAME:
        where = Message(
            "derived",
            "the point {place} of axes that start at {base} with the first along {axis}",
            place=where,
            base=point(mechanism.base(guide)),
            axis=axis_of(positions, guide),
        )
    turns = quarter_turns(angle)
    if guide == FRAME and turns is not None:
        return where, WAYS[turns]
    axis = _X_AXIS if guide == FRAME else axis_of(positions, guide)
    if not angle and not start and has_a_line(positions, guide):
        return where, Message("derived", "towards {point}", point=point(list(mechanism.links[guide])[1]))
    if not angle:
        return where, Message("derived", "along {axis}", axis=axis)
    return where, Message(
        "derived",
        "at an angle {angle} {sense} from {axis}",
        angle=size_of(angle),
        sense=sense_of(angle),
        axis=axis,
    )


def _guide(positions: Positions, name: str, guide: Guide) -> Text:
    mechanism = positions.mechanism
    names = {
        "link": noun(mechanism, guide.link),
        "guide": noun(mechanism, guide.guide),
        "point": point(guide.point),
        "travel": f"$s_{mechanism.mark(name)}$",
    }
    if guide.sort == "cylinder":
        numbers = {"barrel": mechanism.numbers[guide.guide], "piston": mechanism.numbers[guide.link]}
        sentence = Message(
            "derived",
            "A cylinder of length {travel} joins {start} to {point}. Its barrel is link {barrel}, and its "
            "piston is link {piston}.",
            **numbers,
        )
        return sentence.fill(start=point(mechanism.base(guide.guide)), **names)
    start = guide.start
    if contact := mechanism.contacts.get(name):
        start -= Legs.of(contact.radius * contact.sense, guide.angle + degrees(90))
    names["start"], names["way"] = _line(positions, guide.guide, start, guide.angle)
    measured = (
        [Message("derived", "Its position along that line is {travel}.", **names)]
        if _is_measured(positions, name)
        else []
    )
    if not contact:
        return joined(
            [
                Message(
                    "derived",
                    "{link} slides on {guide}, with {point} on a line that runs from {start} {way}.",
                    **names,
                ),
                *measured,
            ]
        )
    names["radius"] = f"${contact.radius}$"
    if contact.pressure_angle is None:
        first = Message(
            "derived",
            "{link}, of centre {point} and radius {radius}, rolls without slipping on {guide}.",
            **names,
        )
    else:
        first = Message(
            "derived",
            "{link}, of centre {point} and pitch radius {radius}, meshes with a rack on {guide}.",
            **names,
        )
    second = Message("derived", "It touches a line that runs from {start} {way}.", **names)
    if guide.guide == FRAME and not guide.angle and contact.sense > 0:
        return joined([first, second, *measured])
    side = (
        Message("derived", "Looking that way, it is on the left of the line.")
        if contact.sense > 0
        else Message("derived", "Looking that way, it is on the right of the line.")
    )
    return joined([first, second, side, *measured])


def _is_measured(positions: Positions, name: str) -> bool:
    """Whether the sheet speaks of the travel along a guide."""
    mechanism, draft = positions.mechanism, positions.draft
    settings = {each.part for each in (*mechanism.pose, *mechanism.drivers.values())} | set(positions.settled)
    is_asked = any(
        offer in draft.asked for output, offer in draft.offers.items() if output.startswith(f"{name}.")
    )
    link = mechanism.guides[name].link
    gives_axes = len(mechanism.links[link]) > 1 or any(
        link == each.guide for each in mechanism.guides.values()
    )
    return (
        name in settings
        or is_asked
        or gives_axes
        or bool(name in mechanism.contacts and mechanism.contacts[name].phase is not None)
    )


def _contact(positions: Positions, name: str, contact: Contact) -> Iterator[Text]:
    mechanism = positions.mechanism
    if not contact.travel:
        sizes = contact.teeth or (contact.radius, contact.on_radius)
        size = Message("derived", "{count} teeth") if contact.teeth else Message("derived", "radius {count}")
        wheel, other = (
            Message(
                "derived",
                "{link} (centre {centre}, {size})",
                link=noun(mechanism, link, wheel=True),
                centre=point(centre),
                size=size.fill(count=f"${count}$"),
            )
            for link, centre, count in zip(
                (contact.wheel, contact.on), (contact.centre, contact.on_centre), sizes, strict=True
            )
        )
        how = Message("derived", "externally") if contact.sense > 0 else Message("derived", "internally")
        if contact.pressure_angle is None:
            yield Message(
                "derived",
                "{wheel} rolls {how} on {other}, without slipping.",
                wheel=wheel,
                other=other,
                how=how,
            )
        else:
            yield Message("derived", "{wheel} meshes {how} with {other}.", wheel=wheel, other=other, how=how)
    if contact.phase is not None:
        names = {
            "wheel": noun(mechanism, contact.wheel),
            "other": noun(mechanism, contact.on, wheel=True),
            "angle": f"${contact.phase}$",
        }
        if contact.travel:
            yield Message(
                "derived",
                "Where {travel} is 0, {wheel} is turned {angle} from {other}.",
                travel=f"$s_{mechanism.mark(name)}$",
                **names,
            )
        else:
            yield Message(
                "derived",
                "When {other} has the angle of {arm}, {wheel} is turned {angle} from them.",
                arm=noun(mechanism, contact.arm),
                **names,
            )
