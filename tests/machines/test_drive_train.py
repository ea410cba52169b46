"""Drive trains, against published examples, closed forms and the balance of energy."""

import math
from functools import partial

import numpy as np
import pytest

from tests.helpers import run
from tests.machines import drives
from tests.machines.drives import assert_published, filled

outputs, fault = partial(drives.outputs, "drive-train"), partial(drives.fault, "drive-train")
close = partial(pytest.approx, rel=1e-9)


def test_a_falling_load_drives_the_motor_backwards():
    text = """shafts:
      motor: {inertia: <I_motor>}
      drum: {ratio: <ratio>, efficiency: share, inertia: <I_drum>, hanging: {mass: <mass>, radius: <drum_radius>}}
    """
    found = outputs(filled(text, "hoist-falling-load"), share=np.array([1, 0.9]))
    ideal, lossy = -found["drum.load_acceleration"]
    assert_published("hoist-falling-load", a_ideal=ideal, a_lossy=lossy)


def test_the_ratio_that_accelerates_a_load_most():
    text = "shafts: {motor: {inertia: <I_motor>, torque: <torque>}, load: {ratio: i, inertia: <I_load>}}"
    ratios = np.linspace(1, 10, 901)
    found = outputs(filled(text, "best-gear-ratio"), i=ratios)
    best = found["load.acceleration"].argmax()
    load, motor = (found[f"{shaft}.acceleration"][best] for shaft in ("load", "motor"))
    assert_published("best-gear-ratio", ratio=ratios[best], alpha_load=load, alpha_motor=motor)


def test_a_clutch_brings_two_rotors_to_one_speed():
    text = """shafts:
      first: {inertia: <m1>*<k1>^2, speed: <speed1>}
      second: {inertia: <m2>*<k2>^2, clutch: <clutch_torque>}
    """
    found = outputs(filled(text, "clutch-engagement"))
    assert found["first.speed"] == close(found["second.speed"])
    assert_published(
        "clutch-engagement",
        speed=found["second.speed"],
        time=found["run.time"],
        energy_lost=found["run.heat"],
    )


def test_a_steady_motor_loses_as_much_in_the_clutch_as_the_rotor_gains():
    found = outputs("shafts: {motor: {speed: 50, steady: true}, rotor: {inertia: 2, clutch: 20}}")
    assert (found["run.time"], found["run.heat"], found["rotor.speed"]) == close((5, 2500, 50))


@pytest.mark.parametrize("sense", [1, -1])
def test_a_brake_stops_a_rotor_either_way(sense):
    rotor = f"shafts: {{rotor: {{inertia: 3, speed: {40 * sense}, friction: 12}}}}\n"
    found = outputs(rotor + "until: {shaft: rotor, speed: 0}")
    assert (found["run.time"], found["rotor.turned"], found["run.heat"]) == close((10, 200 * sense, 2400))
    assert outputs(rotor + "until: {time: 4}")["rotor.speed"] == close(24 * sense)


def test_a_motor_whose_torque_falls_with_speed():
    motor = "shafts: {motor: {inertia: 2, torque: 100, damping: 0.5}}\n"
    assert outputs(motor + "until: {shaft: motor, speed: 180}")["run.time"] == close(4 * math.log(10))
    assert outputs(motor + "until: {time: 6}")["motor.speed"] == close(200 * (1 - math.exp(-1.5)))
    assert "never reaches" in fault(motor + "until: {shaft: motor, speed: 210}")


def test_a_constant_power_from_rest():
    motor = "shafts: {motor: {inertia: 2, power: 900}}\n"
    assert outputs(motor + "until: {time: 4}")["motor.speed"] == close(60)
    assert outputs(motor + "until: {shaft: motor, speed: 60}")["run.time"] == close(4)


def test_the_losses_hold_a_load_that_the_motor_nearly_balances():
    text = """gravity: 10\nshafts:
      motor: {inertia: 1, torque: push}
      drum: {ratio: 10, efficiency: 0.5, hanging: {mass: 100, radius: 1}}
    """
    found = outputs(text, push=np.array([49.0, 51, 199, 201]))
    assert np.sign(found["motor.acceleration"]).tolist() == [-1, 0, 0, 1]
    assert found["drum.tension"][1:3] == close([1000, 1000])


def test_any_train_keeps_its_energy():
    rng = np.random.default_rng(7)
    values = {name: rng.uniform(0.5, 3, 60) for name in ("a", "b", "c", "i", "j", "m")}
    values |= {"e": rng.uniform(0.5, 1, 60), "f": rng.uniform(0.5, 1, 60), "push": rng.uniform(-20, 20, 60)}
    text = """until: {time: 0.5}\nshafts:
      motor: {inertia: a, torque: push, speed: 100}
      middle: {inertia: b, ratio: i, efficiency: e, friction: 1}
      drum: {inertia: c, ratio: j, efficiency: f, hanging: {mass: m, radius: 0.3}}
    """
    found = outputs(text, **values)
    work = values["push"] * found["motor.turned"] - values["m"] * 9.81 * found["drum.rise"]
    assert found["run.start_energy"] + work == close(found["run.end_energy"] + found["run.heat"])
    # Whichever way the power flows, a stage only loses some.
    assert set(np.sign(found["middle.torque_received"])) == {-1, 1}
    assert (found["run.heat"] > found["middle.turned"]).all()


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("shafts: {a: {torque: 1}}", "no inertia"),
        ("shafts: {a: {inertia: 1, torque: 1, damping: 1}}\nuntil: {time: 1e5}", "shorter time"),
        ("shafts: {a: {inertia: -1}}", "negative"),
        ("shafts: {a: {inertia: 1}, b: {ratio: 0}}", "ratio is not positive"),
        ("shafts: {a: {inertia: 1}, b: {efficiency: 90}}", "between 0 and 1"),
        ("shafts: {a: {inertia: 1/0}}", "not a number"),
        ("shafts: {a: {inertia: 1, speed: 5, friction: 1}}\nuntil: {time: 6}", "stops before"),
        ("shafts: {a: {inertia: 1, torque: 1, friction: 2}}\nuntil: {shaft: a, speed: 1}", "never reaches"),
        ("shafts: {a: {inertia: 1, speed: 5}, b: {inertia: 1, clutch: 1, friction: 2}}", "cannot start"),
        (
            "shafts: {a: {inertia: 1, speed: 5, torque: 9}, b: {inertia: 1, clutch: 1}}",
            "never stops slipping",
        ),
    ],
)
def test_an_impossible_train_says_why(text, said):
    assert said in fault(text)


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("shafts: {a: {ratio: 2}}", "nothing drives the first"),
        ("shafts: {a: {}, b: {clutch: 1}, c: {clutch: 1}}", "only one clutch"),
        ("shafts: {a: {speed: 1}, b: {speed: 2}}", "just one of the shafts"),
        ("shafts: {a: {}}\nuntil: {shaft: b, speed: 1}", "not among the shafts"),
        ("shafts: {a: {}}\nuntil: {speed: 1}", 'a "shaft" and its "speed"'),
    ],
)
def test_a_slip_in_the_file_is_named(tmp_path, text, said):
    (tmp_path / "m.yaml").write_text(f"kind: drive-train\n{text}\n")
    assert said in run("analyze", tmp_path / "m.yaml", status=1).output
