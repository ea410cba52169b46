"""Torques, powers and losses of gear trains."""

import numpy as np
import pytest
from pydantic import ValidationError
from pytest import approx

from tests.helpers import ROOT, run
from tests.machines.gears_and_rotors import TRAINS, numbered, pump_givens, solve, train

LOAD = {"output": "true"}


def loaded(name, members, mesh_efficiency=None, **changes):
    own = {key: member | members.get(key, {}) for key, member in TRAINS[name]["members"].items()}
    lossy = {"efficiency": mesh_efficiency} if mesh_efficiency else {}
    return train(name, members=own, meshes=[mesh | lossy for mesh in TRAINS[name]["meshes"]], **changes)


def outputs(spec, **givens):
    solved = solve(spec, **givens)
    assert not solved.faults
    return solved.outputs


def test_a_compound_train_loses_a_share_in_each_mesh():
    spec = loaded("compound", {"input": {"torque": "10"}, "output": LOAD}, "0.9")
    found = outputs(spec, **numbered([20, 40, 20, 60, 20, 80]), speed=100)
    assert found["output.ideal_torque"] == approx(240)
    assert found["output.torque"] == approx(240 * 0.729)
    assert [found[f"{mesh}.power"][0] for mesh in ("g1.g2", "g3.g4", "g5.g6")] == approx([1000, 900, 810])
    assert found["train.frame_torque"] == approx(-10 - 240 * 0.729)


def test_a_train_that_is_driven_from_its_other_end_loses_the_other_way():
    found = outputs(loaded("pair", {"output": {"torque": "-30"}}, "0.8"), z1=20, z2=60, speed=[5, -5])
    assert found["input.torque"] == approx([-10 * 0.8, -10 / 0.8])


def test_a_differential_shares_its_torque_evenly():
    spec = loaded("axle", {"input": {"torque": "100"}, "left": LOAD})
    found = outputs(spec, z1=10, z2=40, speed=80, right_speed=[5, 20, 33])
    assert found["left.torque"] == approx(-200) and found["right.torque"] == approx(-200)


def test_torques_agree_with_virtual_work_and_power_is_conserved():
    found = outputs(loaded("pump", {"carrier": {"torque": "-500"}}, "0.85"), **pump_givens(30))
    assert found["housing.ideal_torque"] == approx(500 * found["carrier.per.housing"])
    assert found["housing.power"] + found["carrier.power"] == approx(found["train.loss"])
    assert (found["train.loss"] > 0).all() and (found["train.efficiency"] < 0.85).all()


def test_a_power_split_has_the_torques_of_the_lever():
    rng = np.random.default_rng(7)
    spec = loaded("planetary", {"carrier": {"power": "20 kW"}, "sun": LOAD})
    speeds = {"speed": rng.uniform(50, 300, 20), "ring_speed": rng.uniform(-300, 300, 20)}
    found = outputs(spec, z1=30, z2=78, **speeds)
    assert found["sun.torque"] == approx(-20000 / speeds["speed"] * 30 / 108)
    assert found["ring.torque"] == approx(found["sun.torque"] * 78 / 30)


def test_an_overall_efficiency_is_shared_among_the_meshes():
    spec = loaded("compound", {"input": {"power": "1 kW"}, "output": LOAD}, efficiency="e")
    found = outputs(spec, **numbered([20, 40, 20, 60, 20, 80]), speed=100, e=[0.729, 1])
    assert found["g3.g4.efficiency"] == approx([0.9, 1], rel=1e-12)
    assert found["output.power"] == approx([-729, -1000], rel=1e-12)


def test_a_high_reduction_cannot_be_driven_backwards():
    teeth = numbered([100, 101, 100, 99])
    pushed = loaded("stepped", {"output": {"torque": "-1"}}, "0.98")
    found = outputs(pushed, **teeth, speed=[-1, 1])
    assert found["train.efficiency"][0] == approx(0.0001 / 0.9999 / (1 / 0.9999 / 0.98**2 - 1))
    assert found["train.efficiency"][1] == 0 and found["carrier.power"][1] > 0
    braked = loaded("stepped", {"carrier": {"torque": "-1"}, "output": LOAD}, "0.98")
    assert "friction locks" in solve(braked, **teeth, speed=1).faults[0].say("en")


@pytest.mark.parametrize(
    ("members", "efficiency", "fault"),
    [
        ({"input": {"torque": "1"}}, None, "do not settle"),
        ({"input": {"torque": "1"}, "idler": LOAD, "output": LOAD}, None, "do not settle"),
        ({"input": {"torque": "1"}, "output": LOAD}, "95", "efficiency must"),
        ({"input": {"power": "1 kW", "speed": "0*speed"}, "output": LOAD}, None, "at rest"),
    ],
)
def test_loads_that_cannot_be_solved_are_a_fault(members, efficiency, fault):
    solved = solve(loaded("idler", members, efficiency), **numbered([20, 30, 40]), speed=1)
    assert fault in solved.faults[0].say("en")


@pytest.mark.parametrize(
    ("members", "efficiency"),
    [({"input": {"torque": "1", "power": "1"}}, None), ({"input": LOAD}, None), ({}, "0.9")],
)
def test_keys_that_do_not_go_together_are_refused(members, efficiency):
    with pytest.raises(ValidationError, match="`"):
        loaded("pair", members, efficiency)


def test_analyze_prints_the_torques():
    """10 kW at 1500 rpm is 63.662 N m, and the ring takes 72/18 of that without losses."""
    rows = [
        line.split()
        for line in run("analyze", ROOT / "docs/examples/epicyclic-reducer.yaml").stdout.splitlines()
    ]
    assert ["ring", f"{63.66198 * 4 * 0.98 * 0.99:.3f}", "254.648", "0", "0"] in rows
