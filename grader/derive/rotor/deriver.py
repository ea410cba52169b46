"""Derive a problem from a rotor: its givens, its statement and its figure."""

import math
import re
from collections.abc import Iterable, Iterator, Mapping
from typing import Any

from grader.derive.draft import Describe, Description, Draft
from grader.derive.rotor.parts import FROM_X, LABELS, SYMBOLS, Own, Part, Rotor
from grader.derive.rotor.working import work_through
from grader.derive.terms import ZERO, Sum
from grader.derive.wording import together
from grader.files.fields import NAME_PATTERN
from grader.machines.rotor.spec import OUTPUTS, RotorSpec
from grader.messages.message import Message, Text, joined
from grader.notation.numbers import plain
from grader.notation.numeric import Array

_NAMES = {"mass": "m", "radius": "r", "angle": "theta", "z": "z"}
_ANGLE_REACH = math.radians(25)
_DYNAMIC, _STATIC = Message("rotor", "Balancing a rotor"), Message("rotor", "Static balancing of a rotor")
_SHAFT = Message(
    "rotor",
    "A rigid rotor turns about the $z$ axis. Each of its eccentric masses $m_i$ is at the radius $r_i$, at the angle $θ_i$ "
    "and at the axial position $z_i$. The rest of it is balanced.",
)
_DISC = Message(
    "rotor",
    "A thin rotor turns about the $z$ axis. Each of its eccentric masses $m_i$ is at the radius $r_i$ and at the "
    "angle $θ_i$, and all are in one plane. The rest of it is balanced.",
)
_TO_ADD = Message(
    "rotor",
    "Mass {numbers} is a correction, which is to be added.",
    "Masses {numbers} are corrections, which are to be added.",
)
_UNKNOWNS = Message("rotor", "The unknown is {symbols}.", "The unknowns are {symbols}.")
_COMPLETE = Message("rotor", "The rotor must be in complete balance, static and dynamic.")
_ONLY_STATIC = Message("rotor", "The rotor must be in static balance.")
_BETWEEN = Message("rotor", "Of the solutions, give the one that has {symbol} between {first}° and {last}°.")
_CAPTION = Message("rotor", "What is known of the rotor. Radii are not to scale.")
_DASHED = Message("rotor", "A dashed line is the plane of a mass whose angle is unknown.")
_ALT = Message(
    "rotor",
    "End view of the rotor, with x to the right, y up and z towards the viewer, and any side view with the planes along z.",
)
_BY_TRIAL = Message(
    "cannot-derive",
    "these unknowns lead to an equation of the fourth degree or more, which is not solved by hand. Give one of the "
    "unknown angles, and leave a mass to be found in its place.",
)


def derive_rotor(draft: Draft) -> Describe:
    """Fill in the draft of a rotor, with steps by its sums of forces and of moments."""
    spec: RotorSpec = draft.analysis.spec
    model = draft.analysis.solved.model
    solved = {**model.masses, **model.corrections}
    parts = [
        Part(name, n, _own(solved[name]), spec.unknown.get(name, []), name in spec.corrections)
        for n, name in enumerate(spec.parts, 1)
    ]
    givens = _read(draft, spec, parts)
    rotor = Rotor(draft, parts)
    if not work_through(rotor, spec.is_dynamic):
        raise draft.analysis.source.error(("masses",), _BY_TRIAL)
    arcs = _arcs(
        draft, spec, [{name: _own(mass) for name, mass in way.items()} for way in model.ways[1:]], parts
    )
    _keep_near_its_own(rotor, arcs)
    _write_machine(draft, parts, givens, arcs)
    title = draft.title or (_DYNAMIC if spec.is_dynamic else _STATIC)
    paragraphs = list(_statement(parts, givens, arcs, spec.is_dynamic))
    levels = (("radius", "angle", "z"), ("angle", "z"), ("z",), ())
    description = Description(
        "balancing", title, paragraphs, [_figure(parts, givens, marks) for marks in levels]
    )
    return lambda needed: description


def _own(mass: Iterable[Array]) -> Own:
    return Own(*(float(value[0]) for value in mass))


def _read(draft: Draft, spec: RotorSpec, parts: list[Part]) -> dict[Part, dict[str, str]]:
    """Make a given of each number, and give back their names. A zero is printed, but is in no formula."""
    # With fewer unknowns than conditions, the data meet the rest, which they would not if they all varied.
    is_spare = sum(len(part.unknown) for part in parts) < (4 if spec.is_dynamic else 2)
    in_line = all(abs(math.sin(part.own.angle - parts[0].own.angle)) < 1e-9 for part in parts)
    # The corrections of masses that all point one way are only as varied as that one angle.
    is_lone = all(
        part.is_correction or (not part.unknown and part.own.angle == parts[0].own.angle) for part in parts
    )
    givens: dict[Part, dict[str, str]] = {part: {} for part in parts}
    for part in parts:
        for key, value in part.own._asdict().items():
            if getattr(spec.parts[part.name], key) is None:
                continue
            reach = {"angle": 0 if is_spare else _ANGLE_REACH, "z": _room(part, parts)}.get(
                key, 0 if is_spare and not in_line else 0.3 * value
            )
            reach = 2.4 * reach if is_lone and key == "angle" else reach * bool(value)
            given = _given(draft, part, key, value, reach)
            if is_lone and key == "angle":
                draft.data[given.name].step = 5
            is_zero = key in ("angle", "z") and not (value or reach)
            givens[part][key], part.known[key] = given.name, ZERO if is_zero else given
    return givens


def _given(draft: Draft, part: Part, key: str, value: float, reach: float) -> Sum:
    """Masses that share a plane or a direction go on sharing it."""
    n, is_size = part.number, key in ("mass", "radius")
    return draft.datum(
        f"{_NAMES[key]}{n}",
        f"{SYMBOLS[key]}_{n}",
        LABELS[key].fill(n=n),
        value,
        {"mass": "kg", "angle": "deg"}.get(key, "m"),
        reach=reach,
        must_be="positive" if is_size and value else "",
        alike="" if is_size else key,
    )


def _room(part: Part, parts: list[Part]) -> float:
    """How far a plane may move to each side, and keep its place among the others."""
    gaps = [abs(other.own.z - part.own.z) for other in parts if "z" not in other.unknown]
    return 0.3 * min((gap for gap in gaps if gap > 1e-9), default=abs(part.own.z))


def _arcs(
    draft: Draft, spec: RotorSpec, others: list[dict[str, Own]], parts: list[Part]
) -> dict[Part, tuple[float, float]]:
    """In degrees, arcs that hold the machine's own solution and no other: those that it states, and then round ones."""
    arcs = {
        part: (
            math.degrees(draft.analysis.scene.value(arc[0])),
            math.degrees(draft.analysis.scene.value(arc[1])),
        )
        for part in parts
        if (arc := spec.parts[part.name].angle_between)
    }
    arcs = {part: (first, last if last >= first else last + 360) for part, (first, last) in arcs.items()}

    def ahead(way: Mapping[str, Own], part: Part) -> float:
        return math.degrees(way[part.name].angle - part.own.angle) % 360

    while others:
        turning = (part for part in parts if "angle" in part.unknown)
        part = max(turning, key=lambda part: 180 - abs(ahead(others[0], part) - 180))
        clear = min(20, (180 - abs(ahead(others[0], part) - 180)) / 2)
        gaps = [gap for way in others if clear < (gap := ahead(way, part)) < 360 - clear]
        own = math.degrees(part.own.angle)
        ends = own - min(90, (360 - max(gaps)) / 2), own + min(90, min(gaps) / 2)
        step = next((step for step in (30, 10, 5) if step <= min(own - ends[0], ends[1] - own)), 1)
        first, last = (step * round(end / step) for end in ends)
        known = arcs.get(part, (first, last))
        turns = 360 * round((own - sum(known) / 2) / 360)
        arcs[part] = max(first, known[0] + turns), min(last, known[1] + turns)
        others = [way for way in others if ahead(way, part) not in gaps]
    return arcs


def _keep_near_its_own(rotor: Rotor, arcs: Mapping[Part, tuple[float, float]]) -> None:
    """The steps follow one root, so draws must keep that root the solution, and a believable one."""
    tests = rotor.draft.require
    for part, (first, last) in arcs.items():
        middle, half = (
            plain(angle, 6) for angle in ((first + last) / 2 % 360, round(0.47 * (last - first), 1))
        )
        tests[f"cos({part.known['angle']} - {middle}°) >= cos({half}°)"] = ""
    if not any(part.unknown and not part.is_correction for part in rotor.parts):
        return
    for part in rotor.parts:
        for key in {"mass", "radius"}.intersection(part.unknown):
            if own := getattr(part.own, key):
                low, high = rotor.amount(key, own / 4), rotor.amount(key, 6 * own)
                tests[f"{part.known[key]} >= {low} and {part.known[key]} <= {high}"] = ""
        if "z" in part.unknown and rotor.length:
            tests[
                f"abs({part.known['z']}) <= {rotor.amount('z', 2.5 * (abs(part.own.z) + rotor.length))}"
            ] = ""


def _name(part: Part) -> str:
    """What the problem's machine calls a part. A formula must be able to name it."""
    return part.name if re.fullmatch(NAME_PATTERN, part.name) else f"part{part.number}"


def _write_machine(
    draft: Draft,
    parts: list[Part],
    givens: Mapping[Part, dict[str, str]],
    arcs: Mapping[Part, tuple[float, float]],
) -> None:
    sections: dict[str, dict[str, Any]] = {"masses": {}, "corrections": {}}
    for part in parts:
        keys: dict[str, Any] = {**givens[part]}
        if part.unknown and not part.is_correction:
            keys["unknown"] = part.unknown
        if part in arcs:
            keys["angle_between"] = [f"{plain(end, 6)} deg" for end in arcs[part]]
        sections["corrections" if part.is_correction else "masses"][_name(part)] = keys
        draft.routes |= {
            f"{part.name}.{end}": f"{_name(part)}.{end}" for end in (*OUTPUTS.values(), "unbalance")
        }
    draft.machine |= {key: section for key, section in sections.items() if section}


def _statement(
    parts: list[Part],
    givens: Mapping[Part, dict[str, str]],
    arcs: Mapping[Part, tuple[float, float]],
    is_dynamic: bool,
) -> Iterator[Text]:
    yield joined([_SHAFT if any("z" in own for own in givens.values()) else _DISC, FROM_X])
    added = [str(part.number) for part in parts if part.is_correction]
    symbols = [f"${SYMBOLS[key]}_{part.number}$" for part in parts for key in part.unknown]
    sentences = [_TO_ADD.fill(count=len(added), numbers=together(added))] if added else []
    sentences += [
        _COMPLETE if is_dynamic else _ONLY_STATIC,
        _UNKNOWNS.fill(count=len(symbols), symbols=together(symbols)),
    ]
    for part, arc in arcs.items():
        first, last = (plain(end, 6).replace("-", "−") for end in arc)
        sentences.append(_BETWEEN.fill(symbol=f"$θ_{part.number}$", first=first, last=last))
    yield joined(sentences)


def _figure(
    parts: list[Part], givens: Mapping[Part, dict[str, str]], marks: tuple[str, ...]
) -> dict[str, Any]:
    planes = {own["z"] for own in givens.values() if "z" in own}
    has_dashes = len(planes) > 1 and any("angle" in part.unknown and "z" in givens[part] for part in parts)
    figure: dict[str, Any] = {"caption": joined([_CAPTION, _DASHED]) if has_dashes else _CAPTION, "alt": _ALT}
    labelled = set[str]()
    for part in parts:
        labels = {"label": f"$m_{part.number}$"}
        for key in marks:
            given, is_drawn = givens[part].get(key), key == "z" or "angle" in givens[part]
            if given and is_drawn and given not in labelled and (key == "z" or part.known[key]):
                labels[key] = f"${given}$"
                labelled.add(given)
        figure.setdefault("corrections" if part.is_correction else "masses", {})[_name(part)] = labels
    return figure
