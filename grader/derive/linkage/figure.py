"""The marks on the figure of a derived linkage problem."""

from collections.abc import Iterator
from typing import Any

from grader.derive.linkage.load_statement import force_in_words
from grader.derive.linkage.mechanism import FRAME, Mechanism
from grader.derive.linkage.positions import Positions
from grader.derive.linkage.reading import origin_of
from grader.derive.linkage.sizes import as_written, coordinates
from grader.derive.linkage.statement import size_of
from grader.derive.terms import Sum
from grader.messages.message import Message

Mark = dict[str, Any]

_CAPTION = Message("derived", "The mechanism at the instant given, to scale.")
# In the order in which they are given up when the figure is crowded. The statement says all that they show.
_DISPENSABLE = ("corners", "lines", "dimensions", "axes", "rotations", "angles", "arrows")


def figures(positions: Positions, speeds: bool, loaded: bool, solution: list[str]) -> list[Mark]:
    """The figure with every mark, and then with fewer and fewer."""
    mechanism, machine = positions.mechanism, positions.draft.machine
    own = positions.draft.analysis.source.data.get("figure") or {}
    origin = origin_of(mechanism) or ["0", "0"]
    full = {
        "caption": _CAPTION,
        "alt": Message(
            "derived",
            "A planar mechanism of {count} links, as the statement describes it.",
            count=len(mechanism.numbers),
        ),
        **{key: own[key] for key in ("slabs", "pistons") if key in own},
        "axes": origin,
        "dimensions": list(_dimensions(mechanism, origin)),
        "lines": [
            {"between": link["points"], "label": f"${link['length']}$"}
            for link in machine["links"].values()
            if "length" in link
        ],
        "angles": list(_angles(mechanism)),
        "corners": list(_corners(mechanism, machine)),
        "rotations": list(_rotations(mechanism, speeds, loaded)),
        "arrows": list(_arrows(positions, speeds, loaded)),
    }
    plainer = [
        {key: marks for key, marks in full.items() if marks and key not in _DISPENSABLE[:count]}
        for count in range(len(_DISPENSABLE) + 1)
    ]
    return [figure | {"solution": solution} for n, figure in enumerate(plainer) if figure not in plainer[:n]]


def _dimensions(mechanism: Mechanism, origin: str | list[str]) -> Iterator[Mark]:
    """Each distance on the frame, once."""
    ends: list[tuple[Any, Any]] = [(name, legs) for name, legs in mechanism.links[FRAME].items() if name]
    ends += [
        (as_written(guide.start), guide.start)
        for guide in mechanism.guides.values()
        if guide.guide == FRAME and guide.sort == "slide"
    ]
    marked = set()
    for end, legs in ends:
        for axis, size in zip("xy", coordinates(legs) or (), strict=False):
            if size and (axis, str(size)) not in marked:
                marked.add((axis, str(size)))
                yield {"between": [origin, end], "along": axis, "label": size_of(size)}
    for setting in mechanism.pose:
        guide = mechanism.guides.get(setting.part)
        if guide and guide.guide == FRAME and guide.sort == "slide" and setting.value:
            yield {"between": [as_written(guide.start), guide.point], "label": size_of(setting.value)}


def _angles(mechanism: Mechanism) -> Iterator[Mark]:
    for setting in mechanism.pose:
        if setting.part not in mechanism.guides:
            relative = {"relative_to": setting.relative_to} if setting.relative_to != FRAME else {}
            yield {"link": setting.part, **relative, "signed": "true", "label": size_of(setting.value)}


def _corners(mechanism: Mechanism, machine: Mark) -> Iterator[Mark]:
    for link, written in machine["links"].items():
        for name in written.get("carries", {}) if "length" in written else ():
            (_, angle), *others = mechanism.links[link][name].parts or [(Sum(), Sum())]
            if not others and angle.is_plain and (angle.name or (-angle).name):
                yield {"between": [written["points"][1], written["points"][0], name], "label": size_of(angle)}


def _rotations(mechanism: Mechanism, speeds: bool, loaded: bool) -> Iterator[Mark]:
    turning = [
        (each.part, each.speed)
        for each in mechanism.drivers.values()
        if speeds and each.part in mechanism.numbers
    ]
    turning += [(load.link, load.torque) for load in mechanism.loads if loaded]
    for link, value in turning:
        if value:
            yield {
                "link": link,
                **({"sense": "-1"} if value.factored()[0] < 0 else {}),
                "label": size_of(value),
            }


def _arrows(positions: Positions, speeds: bool, loaded: bool) -> Iterator[Mark]:
    mechanism = positions.mechanism
    for load in mechanism.loads if loaded else ():
        if load.force:
            yield {"at": load.at, "direction": str(load.force), "label": force_in_words(load.force)[0]}
    for driver in mechanism.drivers.values() if speeds else ():
        guide = mechanism.guides.get(driver.part)
        if guide and guide.guide == FRAME and driver.speed and not positions.axis(driver.part).name:
            direction = positions.axis(driver.part) * (1 if driver.speed.factored()[0] > 0 else -1)
            yield {
                "at": guide.point,
                "direction": str(direction),
                "beside": "true",
                "label": size_of(driver.speed),
            }
