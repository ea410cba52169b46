"""What the sheet calls the points and the links of a mechanism."""

import re

from grader.derive.linkage.mechanism import FRAME, ORIGIN, Mechanism
from grader.messages.message import Message, Text

_ORIGIN = Message("derived", "the origin")


def point(*names: str) -> str:
    """Points in a text, one after another, as the figure prints them."""
    if all(re.fullmatch("[A-Z]", name) for name in names):
        return f"${''.join(names)}$"
    # Names that are words would run together.
    between = "–" if any(re.search("[A-Za-z_]{2}", name) for name in names) else ""
    return between.join("$" + re.sub(r"^([A-Za-z]+)(\d+)$", r"\1_\2", name) + "$" for name in names)


def place(name: str) -> Text | str:
    """A point, or the origin."""
    return _ORIGIN if name == ORIGIN else point(name)


def subscript(*points: str) -> str:
    """Points as the subscript of a symbol, or as part of a step's name."""
    return "".join(points).replace("_", "")


def noun(mechanism: Mechanism, link: str, *, wheel: bool = False) -> Message:
    """A link in a sentence, such as "bar 3". With `wheel`, it is known to be one."""
    if link == FRAME and wheel:
        return Message("derived", "the fixed wheel")
    if link == FRAME:
        return Message("derived", "the frame")
    if link not in mechanism.numbers:
        return Message("derived", "the line {points}", points=point(*mechanism.links[link]))
    number, places = mechanism.numbers[link], list(mechanism.links[link].values())
    if mechanism.is_cylinder(link):
        return Message("derived", "part {number} of the cylinder", number=number)
    circles = [
        each
        for contact in mechanism.contacts.values()
        for each in (contact.wheel, contact.on_centre and contact.on)
    ]
    if wheel or link in mechanism.radii or link in circles:
        return Message("derived", "wheel {number}", number=number)
    if len(places) <= 2 and any(link == guide.link for guide in mechanism.guides.values()):
        return Message("derived", "slider {number}", number=number)
    if len(places) == 1 and any(link == guide.guide for guide in mechanism.guides.values()):
        return Message("derived", "lever {number}", number=number)
    if any(angle for legs in places for _, angle in legs):
        return Message("derived", "plate {number}", number=number)
    return Message("derived", "bar {number}", number=number)
