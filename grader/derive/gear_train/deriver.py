"""Derives the problem of a gear train."""

from collections.abc import Mapping, Sequence
from typing import Any

from grader.derive.draft import Describe, Description, Draft
from grader.derive.gear_train.figure import can_be_drawn, clearest_layout, figures
from grader.derive.gear_train.loads import Loads, read_loads
from grader.derive.gear_train.powers import offer_powers
from grader.derive.gear_train.speeds import Measure, find_speeds, measure_of, read_inputs
from grader.derive.gear_train.statement import paragraphs, title
from grader.derive.gear_train.teeth import allowances, offer_distances, own_teeth, planet_count, read_teeth
from grader.derive.gear_train.torques import Balance
from grader.derive.gear_train.train import Train
from grader.derive.gear_train.willis import BasicRatio, basic_ratios
from grader.derive.gear_train.working import Working
from grader.derive.terms import Sum

# Each step here is an equation to set up, where most of a linkage's are arithmetic.
_EFFORT = 2.2


def derive_gear_train(draft: Draft) -> Describe:
    """Fill in the draft with the teeth, the speeds and any torques. Loads that no answer needs are left out."""
    work = Working(draft, Train(draft.analysis.spec))
    measure = measure_of(work)
    read_teeth(work)
    offer_distances(work)
    inputs = read_inputs(work, measure)
    ratios = list(basic_ratios(work))
    find_speeds(work, measure, inputs, ratios)
    of_motion = set(draft.values)
    loads = read_loads(work) if work.train.spec.is_loaded else None
    flows = _find_loads(work, measure, loads, ratios) if loads else []
    _write_machine(work, inputs, loads)

    def describe(needed: set[str]) -> Description:
        used = None if needed <= of_motion else loads
        work.mark_restated()
        asked = [output for output, offer in draft.offers.items() if offer in draft.asked]
        shown = [
            name
            for name, member in work.train.spec.members.items()
            if inputs.get(name) or (used and member.output) or _is_asked(name, asked)
        ]
        _write_machine(work, inputs, used)
        figure: list[dict[str, Any]] = [{}]
        if can_be_drawn(work.train):
            layout = clearest_layout(work, own_teeth(work), shown)
            figure, gears = figures(work, measure, shown, layout), draft.machine["gears"]
            draft.machine["gears"] = {gear: gears[gear] for gear in map(work.train.in_file, layout.gears)}
        if used:
            draft.require |= dict.fromkeys(flows, "")
        return Description("gears", title(work), paragraphs(work, measure, inputs, used), figure, _EFFORT)

    return describe


def _find_loads(work: Working, measure: Measure, loads: Loads, ratios: Sequence[BasicRatio]) -> list[str]:
    """Work out the torques with no losses, and then with any that there are. Gives back the tests that those need."""
    for is_ideal in (True, False) if work.train.spec.has_losses else (True,):
        balance = Balance(work, loads, is_ideal=is_ideal)
        balance.solve(ratios)
        if not measure.is_turns:
            offer_powers(balance)
    return list(balance.flows())


def _is_asked(member: str, outputs: Sequence[str]) -> bool:
    """Whether an answer is about its motion."""
    return any(output == f"{member}.speed" or output.startswith(f"{member}.per.") for output in outputs)


def _write_machine(work: Working, inputs: Mapping[str, Sum], loads: Loads | None) -> None:
    """The machine as the problem has it, with a given in place of each number."""
    train, spec, name = work.train, work.train.spec, work.train.in_file
    meshes = [
        {"kind": mesh.kind, "gears": list(map(name, mesh.gears)), "sense": mesh.sense}
        | {"efficiency": loads and loads.efficiencies.get(contact)}
        for contact, mesh in zip(train.contacts, spec.meshes, strict=True)
    ]
    gears = {
        name(key): {"member": name(gear.member)}
        | ({"between": list(map(name, gear.between))} if gear.between else {"teeth": str(work.teeth[key])})
        for key, gear in spec.gears.items()
    }
    machine = {
        "kind": spec.kind,
        "members": {name(member): _member(work, member, inputs, loads) for member in spec.members},
        "gears": gears,
        "meshes": list(map(_written, meshes)),
        "coaxial": [list(map(name, pair)) for pair in spec.coaxial],
        **allowances(work),
        "efficiency": loads and loads.overall,
        "figure": work.draft.machine.get("figure"),
    }
    work.draft.machine = _written(machine)


def _member(work: Working, name: str, inputs: Mapping[str, Sum], loads: Loads | None) -> dict[str, Any]:
    member = work.train.spec.members[name]
    keys: dict[str, Any] = {
        "speed": str(inputs[name]) if name in inputs else None,
        "carrier": member.carrier and work.train.in_file(member.carrier),
        "planets": str(planet_count(work, name) or ""),
    }
    if loads and name in loads.powers:
        keys["power"] = str(loads.powers[name])
    elif loads and name in loads.torques:
        keys["torque"] = str(loads.torques[name])
    elif loads and name in loads.ports and name not in inputs:
        keys["output"] = "true"
    return _written(keys)


def _written(keys: Mapping[str, Any]) -> dict[str, Any]:
    """Without the keys that have nothing to say."""
    return {key: str(part) if isinstance(part, Sum) else part for key, part in keys.items() if part}
