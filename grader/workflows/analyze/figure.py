"""The figure of a machine: as its file describes it, or else with each part named."""

from typing import Any

import numpy as np

from grader.machines.registry import spec_of
from grader.workflows.analyze.machine import Machine, with_captions


def figure_of(machine: Machine) -> Any:
    """A `figure` with nothing but its words gets the usual marks too."""
    source, written = machine.source, machine.source.data.get("figure") or {}
    if written.keys() - {"caption", "alt"}:
        return machine.spec.figure
    source = with_captions(source.patched({"figure": _usual_marks(machine)}))
    spec: Any = source.validate(spec_of(machine.spec.kind))
    return spec.figure


def _named(names: Any) -> dict[str, str]:
    return {name: name for name in names}


def _usual_marks(machine: Machine) -> dict[str, Any]:
    spec = machine.spec
    match spec.kind:
        case "linkage":
            return {"rotations": _rotations(machine)}
        case "gear-train":
            driven = [name for name, m in spec.members.items() if m.role == "driven" and not m.carrier]
            return {
                "gears": {name: f"{name} ({machine[f'{name}.teeth']:g})" for name in spec.gears},
                "members": _named(machine.solved.model.train.carriers),
                "arrows": {name: f"$ω_{name}$" for name in driven},
                "height": "75",
            }
        case "cam":
            return {"segments": _named(spec.programme)}
        case "hooke-joint":
            return {"shaft_angle": "$β$", **_named(["input", "output"])}
        case "vectors":
            vectors = {name: machine.scene.pick(value) for name, value in machine.solved.model.items()}
            marks = [
                {"value": _vector(v), "components": "true", "label": f"${n}$"} for n, v in vectors.items()
            ]
            return _space(list(vectors.values())) | {"vectors": marks}
        case "frames":
            return _frames(machine)
    return {}


def _rotations(machine: Machine) -> list[dict[str, str]]:
    drivers = machine.solved.model.linkage.drivers
    return [
        {"link": driver.link, "sense": str(np.sign(drivers[name].speed[0])), "label": "$ω$"}
        for name, driver in machine.spec.drivers.items()
        if driver.link and drivers[name].speed[0]
    ]


def _vector(value: Any) -> list[str]:
    return [f"{part:.12f}" for part in value]


def _space(places: list[Any], directions: Any = ()) -> dict[str, Any]:
    flat = not any(vector[2] for vector in (*places, *directions))
    return {"view": "xy" if flat else "z-up", "axes": {"to": _vector(np.max([np.zeros(3), *places], axis=0))}}


def _frames(machine: Machine) -> dict[str, Any]:
    frames, points = machine.spec.frames, machine.spec.points
    places = {name: f"{name}.origin" for name in frames} | {name: f"{name}.position" for name in points}
    arrows = [
        {"at": name, "direction": f"{name}.{rate}", "label": f"${rate[0]}_{name}$", "pen": pen}
        for name in points
        for rate, pen in (("velocity", "thick"), ("acceleration", "solid"))
        if machine[f"{name}.{rate}"].any()
    ]
    turning = [name for name in frames if machine[f"{name}.omega"].any()]
    # A plane view shows a turn about z, but no other.
    tilts = [np.array([0, 0, machine[f"{name}.omega"][:2].any()]) for name in turning]
    space = _space(
        [machine[at] for at in places.values()], [*tilts, *(machine[a["direction"]] for a in arrows)]
    )
    spins = [{"at": places[name], "label": f"$ω_{name}$"} for name in turning]
    omegas = [f"{name}.omega" for name in turning]
    if space["view"] == "xy":
        space["rotations"] = [spin | {"axis": omega} for spin, omega in zip(spins, omegas, strict=True)]
    else:
        arrows += [spin | {"direction": omega, "mm": "20"} for spin, omega in zip(spins, omegas, strict=True)]
    carried = {**frames, **points}
    return space | {
        "arrows": arrows,
        "points": [{"at": name, "label": f"${name}$"} for name in points],
        "lines": [
            {"through": [places.get(part.on, "[0, 0, 0]"), places[name]], "pen": "dashed"}
            for name, part in carried.items()
        ],
    }
