"""Lumped vibrating systems and whirling shafts, against published cases and other methods."""

import math
from itertools import pairwise

import numpy as np
import pytest

from tests.machines.spinning_and_shaking import refusal, solved

INCH, PER_MINUTE, HERTZ = 0.0254, math.pi / 30, math.tau
BEVAN_G = {"gravity": "32.2 ft/s^2"}


def on_a_spring(mass="2 kg", stiffness="800 N/m", **more):
    springs = {"coil": {"between": ["ground", "body"], "stiffness": stiffness}}
    return {"kind": "vibration", "masses": {"body": {"mass": mass}}, "springs": springs, **more}


def damper(**size):
    return {"pot": {"between": ["ground", "body"], **size}}


# These three are from Bevan, The Theory of Machines, chapter 15, as worked in github.com/FOSSEE/Python-Textbook-Companions.
def test_bevans_example_4_of_damped_frequency(tmp_path):
    found = solved(
        tmp_path,
        on_a_spring("50 lbf/gravity", "100 lbf/in", dampers=damper(ratio="0.1096586"), values=BEVAN_G),
    )
    natural, damped = found["mode1.frequency"] / HERTZ, found["mode1.damped_frequency"] / HERTZ
    assert [natural, damped, damped / natural] == pytest.approx([4.424, 4.398, 0.994], abs=5e-4)


@pytest.mark.parametrize(
    ("frequency", "printed", "half_digit"), [("50 rad/s", 0.372, 5e-4), ("natural", 3.29, 5e-3)]
)
def test_bevans_example_6_of_forced_amplitude(tmp_path, frequency, printed, half_digit):
    values = BEVAN_G | {"weight": "20 lbf", "k": "50 lbf/in", "natural": "sqrt(k*gravity/weight)"}
    cause = {"on": "body", "frequency": frequency, "force": "30 lbf"}
    system = on_a_spring(
        "weight/gravity", "k", dampers=damper(ratio="0.0912567"), excitation=cause, values=values
    )
    assert solved(tmp_path, system)["body.amplitude"] / INCH == pytest.approx(printed, abs=half_digit)


def test_bevans_example_2_of_a_built_in_shaft(tmp_path):
    values = BEVAN_G | {"wheel_mass": "1120 lbf/gravity"}
    ends = {"A": {"at": "0", "built_in": "true"}, "B": {"at": "5 ft", "built_in": "true"}}
    shaft = {
        "kind": "whirling-shaft",
        "length": "5 ft",
        "diameter": "2 in",
        "modulus": "30e6 psi",
        "supports": ends,
    }
    bending = solved(
        tmp_path, shaft | {"values": values, "discs": {"wheel": {"at": "3 ft", "mass": "wheel_mass"}}}
    )
    section = {"diameter": "2 in", "shear_modulus": "12e6 psi"}
    shafts = {
        "left": {"between": ["ground", "wheel"], "length": "3 ft", **section},
        "right": {"between": ["wheel", "ground"], "length": "2 ft", **section},
    }
    rotors = {"wheel": {"inertia": "wheel_mass*(20 in)^2"}}
    torsion = solved(tmp_path, {"kind": "vibration", "values": values, "rotors": rotors, "shafts": shafts})
    speeds = np.array([bending["mode1.critical_speed"], torsion["mode1.frequency"]]) / PER_MINUTE
    assert speeds == pytest.approx([863, 321], abs=0.5)


@pytest.mark.parametrize("seed", range(4))
def test_geared_rotors_leave_no_torque_in_holzers_table(tmp_path, seed):
    dice = np.random.default_rng(seed)
    inertias, stiffnesses, ratio = dice.uniform(0.1, 9, 4), dice.uniform(1e4, 1e6, 3), dice.uniform(0.3, 5)
    rotors = {name: {"inertia": f"{inertia}"} for name, inertia in zip("abcd", inertias, strict=True)}
    rotors["wheel"] = {"geared_to": "b", "reduction": f"{ratio}"}
    pairs = (["a", "b"], ["wheel", "c"], ["c", "d"])
    shafts = {f"s{n}": {"between": pair, "stiffness": f"{stiffnesses[n]}"} for n, pair in enumerate(pairs)}
    found = solved(tmp_path, {"kind": "vibration", "rotors": rotors, "shafts": shafts})
    assert "mode4.frequency" not in found
    for mode in ("mode1", "mode2", "mode3"):
        square, angle, torque = found[f"{mode}.frequency"] ** 2, found[f"{mode}.a.shape"], 0
        for n, name in enumerate("abc"):
            assert angle == pytest.approx(found[f"{mode}.{name}.shape"], abs=1e-6)
            torque += inertias[n] * square * angle
            if name == "b":
                angle, torque = -angle / ratio, -torque * ratio
            angle = angle - torque / stiffnesses[n]
        assert torque == pytest.approx(-inertias[3] * square * angle, rel=1e-4)


@pytest.mark.parametrize("cause", ["force", "base"])
def test_the_steady_response_is_what_is_left_after_stepping_through_time(tmp_path, cause):
    system = on_a_spring(
        dampers=damper(damping="30"), excitation={"on": "body", "frequency": "25 rad/s", cause: "0.5"}
    )
    system["masses"]["top"] = {"mass": "0.5 kg"}
    system["springs"]["upper"] = {"between": ["body", "top"], "stiffness": "200 N/m"}
    system["dampers"]["light"] = {"between": ["body", "top"], "damping": "4"}
    found = solved(tmp_path, system)

    def rates(time, state):
        x, y, u, v = state
        wave = 0.5 * np.exp(25j * time)
        floor, push = (wave, 0) if cause == "base" else (0, wave)
        lower, upper = 800 * (floor - x) + 30 * (25j * floor - u), 200 * (x - y) + 4 * (u - v)
        return np.array([u, v, (push + lower - upper) / 2, upper / 0.5]), lower

    state, step = np.zeros(4, dtype=complex), math.tau / 25 / 60
    for time in np.arange(20 * 60) * step:
        first = rates(time, state)[0]
        second = rates(time + step / 2, state + step / 2 * first)[0]
        third = rates(time + step / 2, state + step / 2 * second)[0]
        state = state + step / 6 * (
            first + 2 * second + 2 * third + rates(time + step, state + step * third)[0]
        )
    for name, motion in zip(("body", "top"), state, strict=False):
        assert found[f"{name}.amplitude"] * np.exp(-1j * found[f"{name}.phase"]) == pytest.approx(
            motion, rel=1e-4
        )
    assert found["ground.force"] == pytest.approx(abs(rates(0, state)[1]), rel=1e-4)
    passed = abs(state[0]) if cause == "base" else found["ground.force"]
    assert found["ground.transmissibility"] == pytest.approx(passed / 0.5, rel=1e-4)


@pytest.mark.parametrize(("last", "cycles"), [(19.9, 1), (5, 4), (0.001, 1), (2, 60)])
def test_a_damper_is_found_from_its_decay(tmp_path, last, cycles):
    dampers = damper() | {"air": {"between": ["ground", "body"], "damping": "0.01"}}
    decay = {"of": "body", "from": "20 mm", "to": f"{last} mm", "cycles": f"{cycles}"}
    found = solved(tmp_path, on_a_spring(dampers=dampers, decay=decay))
    decrement = math.log(20 / last) / cycles
    assert found["pot.damping"] == pytest.approx(
        80 * decrement / math.hypot(math.tau, decrement) - 0.01, rel=1e-8
    )
    assert found["pot.critical_damping"] == pytest.approx(80 - 0.01)


def test_an_overdamped_mass_has_no_damped_frequency(tmp_path):
    found = solved(tmp_path, on_a_spring(dampers=damper(damping="200")))
    assert found["mode1.damping_ratio"] == pytest.approx(2.5)
    assert np.isnan(found["mode1.damped_frequency"])


DRIVEN = {"on": "body", "frequency": "20 rad/s"}
DECAY = {"of": "body", "from": "5 mm", "cycles": "2"}


@pytest.mark.parametrize(
    ("data", "said"),
    [
        (on_a_spring(stiffness="-5 N/m"), '"springs.coil.stiffness" must be greater than zero'),
        (on_a_spring("0 kg"), "a body has no inertia"),
        (on_a_spring(excitation=DRIVEN | {"force": "1 N"}), "grows without limit"),
        (on_a_spring(excitation=DRIVEN | {"torque": "1 N*m"}), "rotors, and only they"),
        (on_a_spring(excitation=DRIVEN | {"on": "bodi", "force": "1 N"}), '"bodi" is not among the bodies'),
        (on_a_spring(dampers=damper()), 'give each damper its "damping"'),
        (on_a_spring(dampers=damper(), decay=DECAY | {"to": "6 mm"}), "no coefficient of the damper"),
        (on_a_spring(decay=DECAY | {"cycles": "2.5"}), "must be a whole number"),
        (on_a_spring(dampers=damper(damping="1", at="1 m")), '"at" is a place on the lever'),
        (on_a_spring(rotors={"disc": {"inertia": "1"}}), "list either"),
    ],
)
def test_a_system_that_cannot_be_is_refused(tmp_path, data, said):
    assert said in refusal(tmp_path, data)


def by_beam_elements(nodes, rigidities, held):
    """The flexibility at each node, from Hermite beam elements. `held` are freedoms: 2n is a deflection, 2n + 1 a slope."""
    matrix = np.zeros((2 * len(nodes),) * 2)
    pattern = np.array([[12, 6, -12, 6], [6, 4, -6, 2], [-12, -6, 12, -6], [6, 2, -6, 4]])
    for n, ((start, end), rigidity) in enumerate(zip(pairwise(nodes), rigidities, strict=True)):
        size = np.array([1, end - start] * 2)
        matrix[2 * n : 2 * n + 4, 2 * n : 2 * n + 4] += (
            rigidity / (end - start) ** 3 * pattern * np.outer(size, size)
        )
    free = np.ix_(*[np.setdiff1d(range(len(matrix)), held)] * 2)
    flexibility = np.zeros_like(matrix)
    flexibility[free] = np.linalg.inv(matrix[free])
    return flexibility[::2, ::2]


@pytest.mark.parametrize("seed", range(12))
def test_a_stepped_shaft_agrees_with_beam_elements_and_its_estimates_bracket_it(tmp_path, seed):
    dice = np.random.default_rng(seed)
    nodes, diameters = np.append(0, dice.uniform(0.1, 0.4, 6).cumsum()), dice.uniform(0.03, 0.06, 6)
    order, count = dice.permutation(7), 1 + seed % 3
    built_in = {node: count == 1 or dice.random() < 0.4 for node in order[:count]}
    discs, masses, speed = order[count : count + 3], dice.uniform(5, 50, 3), dice.uniform(50, 900)
    found = solved(
        tmp_path,
        {
            "kind": "whirling-shaft",
            "length": f"{nodes[-1]}",
            "diameter": f"{diameters[0]}",
            "steps": [{"at": f"{nodes[n]}", "diameter": f"{diameters[n]}"} for n in range(1, 6)],
            "modulus": "200 GPa",
            "supports": {
                f"s{n}": {"at": f"{nodes[n]}", "built_in": str(own).lower()} for n, own in built_in.items()
            },
            "discs": {
                f"d{n}": {"at": f"{nodes[n]}", "mass": f"{mass}", "eccentricity": "0.001"}
                for n, mass in zip(discs, masses, strict=True)
            },
            "speed": f"{speed} rad/s",
        },
    )
    held = [2 * n for n in built_in] + [2 * n + 1 for n, own in built_in.items() if own]
    flexibility = by_beam_elements(nodes, 200e9 * math.pi * diameters**4 / 64, held)[np.ix_(discs, discs)]
    exact, sag = np.sort(np.linalg.eigvals(flexibility * masses).real ** -0.5), flexibility @ masses * 9.81
    whirl = np.linalg.solve(
        np.linalg.inv(flexibility) - np.diag(masses) * speed**2, masses * speed**2 * 0.001
    )
    assert [found[f"mode{n}.critical_speed"] for n in (1, 2, 3)] == pytest.approx(exact)
    assert [found[f"d{n}.deflection"] for n in discs] == pytest.approx(sag)
    assert [found[f"d{n}.whirl"] for n in discs] == pytest.approx(whirl)
    assert sum(found[f"s{n}.force"] for n in built_in) == pytest.approx(9.81 * masses.sum())
    assert found["estimate.dunkerley"] == pytest.approx((flexibility.diagonal() @ masses) ** -0.5)
    assert found["estimate.rayleigh"] == pytest.approx(math.sqrt(9.81 * (masses @ sag) / (masses @ sag**2)))
    assert found["estimate.dunkerley"] < exact[0] < found["estimate.rayleigh"]


BARE = {
    "kind": "whirling-shaft",
    "length": "2 m",
    "diameter": "50 mm",
    "bore": "30 mm",
    "modulus": "200 GPa",
    "density": "7800",
}
PINNED = {"A": {"at": "0"}, "B": {"at": "2 m"}}


@pytest.mark.parametrize(
    ("supports", "roots"),
    [(PINNED, (math.pi, math.tau)), ({"A": {"at": "0", "built_in": "true"}}, (1.875104, 4.694091))],
)
def test_a_bare_tube_has_the_frequencies_of_a_uniform_beam(tmp_path, supports, roots):
    found = solved(tmp_path, BARE | {"supports": supports})
    scale = math.sqrt(200e9 / 7800 * (0.05**2 + 0.03**2) / 16) / 2**2
    assert [found[f"mode{n}.critical_speed"] / scale for n in (1, 2)] == pytest.approx(
        np.square(roots), rel=2e-4
    )


@pytest.mark.parametrize(
    ("change", "said"),
    [
        ({"supports": {"A": {"at": "0"}}}, "needs a second support"),
        ({"supports": {"A": {"at": "1 m"}, "B": {"at": "1 m"}}}, "two supports are in the same place"),
        ({"discs": {"fan": {"at": "3 m", "mass": "1 kg"}}}, '"discs.fan" is not on the shaft'),
        ({"bore": "60 mm"}, '"bore" must be less than the diameter'),
    ],
)
def test_a_shaft_that_cannot_be_is_refused(tmp_path, change, said):
    assert said in refusal(tmp_path, BARE | {"supports": PINNED} | change)
