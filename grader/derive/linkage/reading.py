"""Read the shape and the drivers of a linkage into a `Mechanism`, and put givens in place of its numbers."""

import math
from typing import Any

from grader.derive.linkage.mechanism import FRAME, ORIGIN, Guide, Legs, Mechanism, Setting, cartesian
from grader.derive.linkage.names import noun, point
from grader.derive.linkage.sizes import Sizes, as_written
from grader.derive.terms import ZERO, Sum
from grader.machines.formula import Formula
from grader.machines.linkage.parts import DriverSpec, SettingSpec
from grader.machines.linkage.spec import LinkageSpec
from grader.messages.message import Message

RADIUS = Message("derived", "Radius of wheel {number}")


def read_links(spec: LinkageSpec, sizes: Sizes) -> Mechanism:
    """The frame, the links and their slides."""
    draft, mechanism = sizes.draft, Mechanism()
    draft.reserved |= {*spec.ground, *(name for link in spec.links.values() for name in link.all_points)}
    cylinders = {name: driver.cylinder for name, driver in spec.drivers.items() if driver.cylinder}
    halves = [f"{name}_{half}" for name in cylinders for half in ("barrel", "piston")]
    mechanism.numbers = {link: number for number, link in enumerate([FRAME, *spec.links, *halves], 1)}
    mechanism.links[FRAME] = {ORIGIN: Legs()}
    draft.machine["links"] = {name: _read_link(spec, name, mechanism, sizes) for name in spec.links}
    origin = next((name for name, at in spec.ground.items() if not any(sizes.pair(at))), ORIGIN)
    for name, at in spec.ground.items():
        mechanism.links[FRAME][name] = sizes.fixed_place(at, point(name), origin)
        draft.machine["ground"][name] = as_written(mechanism.links[FRAME][name])
    for name, slide in spec.slides.items():
        written = {"link": slide.link, "along": slide.along} if slide.along != FRAME else {"link": slide.link}
        start, angle = read_line(
            mechanism, sizes, slide.link, slide.along, slide.through, slide.angle, written
        )
        mechanism.guides[name] = Guide(slide.link, mechanism.base(slide.link), slide.along, start, angle)
        if slide.along != FRAME and (slide.two_sided or sizes.number(slide.least) < 0):
            written["two_sided"] = "true"
        draft.machine["slides"][name] = written
    for name, (barrel, piston) in cylinders.items():
        mechanism.links |= {f"{name}_barrel": {barrel: Legs()}, f"{name}_piston": {piston: Legs()}}
        mechanism.guides[name] = Guide(f"{name}_piston", piston, f"{name}_barrel", Legs(), ZERO, "cylinder")
    return mechanism


def _read_link(spec: LinkageSpec, name: str, mechanism: Mechanism, sizes: Sizes) -> dict[str, Any]:
    link, number = spec.links[name], mechanism.numbers[name]
    places, length = {link.points[0]: Legs()}, ZERO
    written: dict[str, Any] = {"points": link.points}
    if link.length:
        label = Message("derived", "Length {points}", points=point(*link.points))
        length = sizes.length(f"L{number}", f"L_{number}", label, sizes.number(link.length))
        places[link.points[1]], written["length"] = Legs.of(length), str(length)
    if link.radius and not spec.gears:
        # Before any point on its rim, so that the given is named as a radius.
        sizes.length(f"r{number}", f"r_{number}", RADIUS.fill(number=number), sizes.number(link.radius))
    for carried, at in link.carries.items():
        places[carried] = sizes.on_link(at, carried, link.points[0], length)
        written.setdefault("carries", {})[carried] = as_written(places[carried])
    mechanism.links[name] = places
    return written


def origin_of(mechanism: Mechanism) -> str:
    """The name of the point at (0, 0), if the machine has one there."""
    return next((name for name, at in mechanism.links[FRAME].items() if name and not at), ORIGIN)


def read_line(
    mechanism: Mechanism,
    sizes: Sizes,
    link: str,
    guide: str,
    through: str | Formula,
    slope: Formula,
    written: dict[str, Any],
) -> tuple[Legs, Sum]:
    """Where the line that a link runs along starts, and its angle, in the axes of `guide`. They go in `written` too."""
    number = mechanism.numbers[link]
    what = Message("derived", "the guide of link {number}", number=number)
    if isinstance(through, str):
        start, written["through"] = mechanism.links[guide][through], through
    else:
        if guide == FRAME:
            start = sizes.fixed_place(through, what, origin_of(mechanism))
        else:
            along, across = sizes.pair(through)
            start = cartesian(
                sizes.offset(Message("derived", "Start of {guide}", guide=what), along),
                sizes.offset(Message("derived", "Offset of {guide}", guide=what), across),
            )
        if start:
            written["through"] = as_written(start)
    label = Message("derived", "Angle of {guide}", guide=what)
    if angle := sizes.angle(f"gamma{number}", f"γ_{number}", label, sizes.number(slope)):
        written["angle"] = str(angle)
    return start, angle


def read_drivers(spec: LinkageSpec, mechanism: Mechanism, sizes: Sizes) -> None:
    """What places the linkage, and what moves it."""
    machine = sizes.draft.machine
    for name, driver in spec.drivers.items():
        setting, written = _read_setting(driver, name, mechanism, sizes)
        mechanism.drivers[name] = setting = _read_motion(driver, setting, mechanism, sizes)
        motion = {"speed": setting.speed, "acceleration": setting.acceleration}
        written |= {key: str(value) for key, value in motion.items() if value}
        if setting.effort is not None:
            written["effort"] = str(setting.effort)
        if driver.until:
            mechanism.drivers[name] = setting._replace(until=_read_end(driver, sizes))
            written["until"] = str(mechanism.drivers[name].until)
        machine["drivers"][name] = written
    if spec.placed_by:
        machine["placed_by"] = [_read_setting(each, "", mechanism, sizes)[1] for each in spec.placed_by]


def _read_setting(
    spec: SettingSpec, name: str, mechanism: Mechanism, sizes: Sizes
) -> tuple[Setting, dict[str, Any]]:
    setting = Setting(spec.link or spec.slide or name, spec.relative_to)
    written = spec.model_dump(include={"link", "relative_to", "slide", "cylinder"}, exclude_defaults=True)
    if not spec.value:
        return setting, written
    mark, value = mechanism.mark(setting.part), sizes.number(spec.value)
    if spec.link:
        symbol = "θ" if setting.relative_to == FRAME else "φ"
        label = Message("derived", "Angle of {link}", link=noun(mechanism, spec.link))
        given = sizes.draft.datum(
            f"{'theta' if symbol == 'θ' else 'phi'}{mark}",
            f"{symbol}_{mark}",
            label,
            value,
            "deg",
            reach=math.radians(20),
        )
    else:
        guide = mechanism.guides[setting.part]
        label = Message("derived", "Position of {point} along its guide", point=point(guide.point))
        if guide.sort == "cylinder":
            label = Message("derived", "Length of the cylinder")
        given = sizes.draft.datum(
            f"s{mark}", f"s_{mark}", label, value, "m", share=0.15 if guide.sort == "cylinder" else 0.3
        )
    written["angle" if spec.link else "distance"] = str(given)
    mechanism.pose.append(setting._replace(value=given))
    return setting, written


def _read_end(driver: DriverSpec, sizes: Sizes) -> Sum:
    value, label = sizes.number(driver.until), Message("derived", "Final position of the driver")
    reach = abs(value - sizes.number(driver.value)) / 4
    name, symbol, unit = ("theta_f", "θ_f", "deg") if driver.link else ("s_f", "s_f", "m")
    return sizes.draft.datum(
        name, symbol, label, value, unit, reach=min(reach, math.radians(20)) if driver.link else reach
    )


def _read_motion(spec: DriverSpec, setting: Setting, mechanism: Mechanism, sizes: Sizes) -> Setting:
    mark = mechanism.mark(setting.part)
    if spec.link:
        link, mark = (
            noun(mechanism, spec.link),
            mark + (mechanism.mark(spec.relative_to) if spec.relative_to != FRAME else ""),
        )
        speed = ("omega", "ω", Message("derived", "Angular velocity of {link}", link=link), "rad/s")
        acceleration = (
            "alpha",
            "α",
            Message("derived", "Angular acceleration of {link}", link=link),
            "rad/s^2",
        )
        effort = ("T", "T", Message("derived", "Driving torque"), "N*m")
    else:
        speed = ("speed", "v", Message("derived", "Driving speed"), "m/s")
        acceleration = ("acceleration", "a", Message("derived", "Driving acceleration"), "m/s^2")
        effort = ("P", "P", Message("derived", "Driving force"), "N")

    def given(kind: tuple[str, str, Message, str], written: Formula | None) -> Sum:
        name, symbol, label, unit = kind
        return sizes.amount(f"{name}{mark}", f"{symbol}_{mark}", label, sizes.number(written), unit)

    return setting._replace(
        speed=given(speed, spec.speed),
        acceleration=given(acceleration, spec.acceleration),
        effort=given(effort, spec.effort) if spec.effort else None,
    )
