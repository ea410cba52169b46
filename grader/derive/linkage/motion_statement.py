"""The words on the position and the motion of a derived linkage problem."""

from collections.abc import Iterator

from grader.derive.linkage.mechanism import FRAME, Mechanism, Setting
from grader.derive.linkage.names import noun, point
from grader.derive.linkage.needs import Needs
from grader.derive.linkage.positions import Positions
from grader.derive.linkage.statement import has_a_line, sense_of, size_of
from grader.derive.terms import ZERO
from grader.derive.wording import together
from grader.messages.message import Message, Text, joined

_SIDES = {
    "left_of": Message("derived", "{point} is to the left of the line from {start} to {end}"),
    "right_of": Message("derived", "{point} is to the right of the line from {start} to {end}"),
}


def instant(positions: Positions, needs: Needs) -> Iterator[Text]:
    """The instant that the sheet is about."""
    mechanism = positions.mechanism
    yield Message(
        "derived",
        "The angle of a link is that of the line from its first point to its second, counter-clockwise from the $x$ axis.",
    )
    settled = [
        Setting(part) for part in positions.settled if part in mechanism.guides or has_a_line(positions, part)
    ]
    placed = [_setting(mechanism, each) for each in (*mechanism.pose, *settled)]
    yield Message("derived", "At the instant shown, {settings}.", settings=together(placed))
    sides = [
        _SIDES[key].fill(point=point(name), start=point(line[0]), end=point(line[1]))
        for name, branch in positions.branch.items()
        for key, line in branch.items()
        if key in _SIDES and isinstance(line, list)
    ]
    if sides:
        yield Message("derived", "It is assembled as drawn: {sides}.", sides=together(sides))
    if positions.is_iterated:
        yield Message("derived", "Its loop equations must be solved numerically, starting from the figure.")
    for driver in mechanism.drivers.values():
        if needs.speeds or needs.accelerations or (needs.loads and not driver.speed):
            yield from _motion(
                mechanism, driver if needs.speeds else driver._replace(speed=ZERO), needs.accelerations
            )
        if needs.cycle:
            yield Message(
                "derived",
                "The driving crank is {link}, which makes whole turns.",
                link=noun(mechanism, driver.part),
            )
        if needs.end:
            yield Message(
                "derived",
                "With the same loads, it then moves on until {setting}.",
                setting=_setting(mechanism, driver._replace(value=driver.until)),
            )


def _setting(mechanism: Mechanism, setting: Setting) -> Text:
    value = f"${setting.value}$"
    if guide := mechanism.guides.get(setting.part):
        if guide.sort == "cylinder":
            return Message("derived", "the length of the cylinder is {value}", value=value)
        return Message("derived", "the position of {point} is {value}", point=point(guide.point), value=value)
    link = noun(mechanism, setting.part)
    if setting.relative_to == FRAME:
        return Message("derived", "the angle of {link} is {angle}", link=link, angle=value)
    return Message(
        "derived",
        "the angle from {other} to {link} is {angle}",
        link=link,
        other=noun(mechanism, setting.relative_to),
        angle=value,
    )


def _motion(mechanism: Mechanism, driver: Setting, accelerations: bool) -> Iterator[Text]:
    subject: Text | str
    if guide := mechanism.guides.get(driver.part):
        subject, is_growing = f"$s_{mechanism.mark(driver.part)}$", driver.speed.factored()[0] > 0
        if guide.sort == "cylinder":
            subject = Message("derived", "the cylinder")
            moving = (
                Message("derived", "{subject} extends at {speed}")
                if is_growing
                else Message("derived", "{subject} retracts at {speed}")
            )
        else:
            subject = Message("derived", "the position {travel}", travel=subject)
            moving = (
                Message("derived", "{subject} grows at the rate {speed}")
                if is_growing
                else Message("derived", "{subject} shrinks at the rate {speed}")
            )
        gaining = Message(
            "derived",
            "the second derivative of {travel} is {signed}",
            travel=f"$s_{mechanism.mark(driver.part)}$",
            signed=f"${driver.acceleration}$",
        )
    else:
        subject = noun(mechanism, driver.part)
        if driver.relative_to != FRAME:
            subject = Message(
                "derived",
                "seen from {other}, {link}",
                link=subject,
                other=noun(mechanism, driver.relative_to),
            )
        moving = Message("derived", "{subject} turns {sense} at {speed}", sense=sense_of(driver.speed))
        gaining = Message(
            "derived",
            "its angular acceleration is {size}, {sense}",
            size=size_of(driver.acceleration),
            sense=sense_of(driver.acceleration),
        )
    if not driver.speed:
        is_held = driver.effort is None and not driver.acceleration
        moving = (
            Message("derived", "{subject} is held at rest")
            if is_held
            else Message("derived", "{subject} starts from rest")
        )
    moving = moving.fill(subject=subject, speed=size_of(driver.speed))
    if accelerations and driver.acceleration:
        yield Message("derived", "{moving}, and {gaining}.", moving=moving, gaining=gaining)
    elif accelerations and driver.speed and driver.effort is None:
        yield Message("derived", "{moving}, and that speed is constant.", moving=moving)
    else:
        yield joined([moving, "."], "")
