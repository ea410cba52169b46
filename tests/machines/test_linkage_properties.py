"""The solver against second methods, on many drawn variants."""

from functools import cache
from itertools import combinations

import numpy as np
import pytest
from numpy.testing import assert_allclose

from grader.machines.linkage.solver.cycle import sweep
from grader.machines.linkage.solver.model import Turn, cross, dot
from grader.machines.linkage.solver.natural import natural_equations
from tests.machines.linkages import CRANK_DRIVEN, drawn, linkage, plane, solve

SIZE = 16


@cache
def solved_at(name, time=0.0):
    spec, givens = linkage(name), drawn(name, SIZE)
    givens["theta"] = givens["theta"] + givens["omega"] * time + givens["alpha"] * time**2 / 2
    givens["omega"] = givens["omega"] + givens["alpha"] * time
    solved = solve(spec, **givens)
    assert not solved.faults
    return solved


def close(actual, expected, share):
    assert np.isfinite(actual).all()
    assert_allclose(actual, expected, rtol=0, atol=share * max(1, np.abs(expected).max()))


@pytest.mark.parametrize("name", [*CRANK_DRIVEN, "parallel-bars"])
def test_rates_agree_with_finite_differences(name):
    step = 1e-6
    before, now, after = (solved_at(name, time).outputs for time in (-step, 0, step))
    rates = {"position": "velocity", "distance": "velocity", "velocity": "acceleration", "omega": "alpha"}
    rates |= {"jacobian": "jacobian_dot", "q_dot": "q_ddot"}
    for output in now:
        part, _, quantity = output.rpartition(".")
        # The pump's B is placed on its rod by a formula in theta, so it is not the same point throughout.
        if quantity in rates and not (name == "pump" and part in ("B", "equations")):
            close((after[output] - before[output]) / (2 * step), now[f"{part}.{rates[quantity]}"], 1e-7)


@pytest.mark.parametrize("name", CRANK_DRIVEN)
def test_power_balances(name):
    solved = solved_at(name)
    motion, gravity = solved.model, solved.model.linkage.gravity
    power = solved.outputs["motor.effort"] * motion.linkage.drivers["motor"].speed
    for load in motion.linkage.loads:
        power += dot(load.force, motion.point(load.point).velocity)
        power += load.torque * solved.outputs[f"{load.link}.omega"]
    for link, body in motion.linkage.masses.items():
        _, velocity, acceleration = motion.carried(link, motion.place(link, body.centre))
        _, omega, alpha = motion.coordinate(Turn(link))
        power -= body.mass * dot(velocity, acceleration + 1j * gravity) + body.inertia * omega * alpha
    close(power, 0, 1e-9)


@pytest.mark.parametrize("name", [name for name in CRANK_DRIVEN if name != "watt"])
def test_every_link_is_in_equilibrium(name):
    solved = solved_at(name)
    out, model = solved.outputs, solved.model.linkage
    for link in list(model.links)[1:]:
        acting = [(load.point, load.force, load.torque) for load in model.loads if load.link == link]
        acting += [(p, plane(out[key]), 0) for p in model.links[link] if (key := f"{p}.force.{link}") in out]
        for slide, (slider, point, guide) in solved.model.graph.pairs.items():
            sign = (link == slider) - (link == guide)
            acting.append((point, sign * plane(out[f"{slide}.force"]), sign * out[f"{slide}.moment"]))
        driving = out["motor.effort"] * (link == model.drivers["motor"].coordinate.link)
        close(sum(force for _, force, _ in acting), 0, 1e-10)
        close(
            driving + sum(cross(plane(out[f"{p}.position"]), f) + torque for p, f, torque in acting), 0, 1e-9
        )


def test_mass_matrix_and_generalised_force_give_the_driving_power():
    solved = solved_at("watt")
    out, (_, rates, second_rates) = solved.outputs, natural_equations(solved.model, mixed=False).solved
    needed = (
        np.einsum("ijn,jn->in", out["equations.mass_matrix"], second_rates)
        - out["equations.generalised_force"]
    )
    close((rates * needed).sum(axis=0), out["motor.effort"] * out["crank.omega"], 1e-11)


@pytest.mark.parametrize("name", [*CRANK_DRIVEN, "parallel-bars"])
def test_the_motion_satisfies_the_natural_equations(name):
    solved = solved_at(name)
    equations = natural_equations(solved.model, mixed=True)
    _, rates, second_rates = equations.solved
    jacobian, change = equations.value(equations.jacobian), equations.value(equations.jacobian_dot)
    close(equations.residual(), 0, 1e-11)
    close((jacobian * rates).sum(axis=1), 0, 1e-9)
    close((jacobian * second_rates + change * rates).sum(axis=1), 0, 1e-8)
    assert (len(rates) - equations.rank() == 1).all()
    assert (solved.outputs["count.mobility"] == 1).all()


def test_gruebler_misses_a_redundant_bar():
    assert (solved_at("parallel-bars").outputs["count.gruebler"] == 0).all()


@pytest.mark.parametrize("name", ["four-bar", "watt", "triad"])
def test_centres_obey_kennedy(name):
    solved = solved_at(name)
    for trio in combinations(solved.model.graph.links, 3):
        a, b, c = (plane(solved.outputs[f"centre.{i}.{j}"]) for i, j in combinations(trio, 2))
        close(cross(b - a, c - a) / (1 + abs(b - a) * abs(c - a)), 0, 1e-9)


def test_centres_do_not_need_the_driver_to_move():
    moving, still = (solve(linkage("watt"), theta=1, omega=omega).outputs for omega in (3, 0))
    close(still["centre.coupler.output"], moving["centre.coupler.output"], 1e-13)


def test_links_at_rest_for_an_instant_still_have_a_centre():
    # Crank and coupler are in line here, so everything beyond them has stopped.
    out = solve(linkage("watt"), theta=np.arccos(0.8) + np.array([0, 1e-7]), omega=1).outputs
    assert abs(out["tie.omega"][0]) < 1e-14
    close(*out["centre.tie.ground"].T, 1e-5)


def test_four_bars_agree_with_pylinkage():
    from pylinkage.solver.joints import solve_revolute

    givens, out = drawn("four-bar", SIZE), solved_at("four-bar").outputs
    for n in range(SIZE):
        pin, pivot = givens["crank"][n] * np.exp(1j * givens["theta"][n]), givens["ground"][n]
        hint = pin + 1j * (pivot - pin) * (-1) ** givens["crossed"][n]
        circles = pin.real, pin.imag, givens["coupler"][n], pivot, 0.0, givens["rocker"][n]
        theirs = solve_revolute(hint.real, hint.imag, *circles)
        close(out["B.position"][:, n], theirs, 1e-12)


@pytest.mark.parametrize("scale", [1e-4, 1, 1e3])
def test_any_four_bar_is_solved_on_its_branch_or_is_a_fault(scale):
    rng = np.random.default_rng(7)
    d, a, b, c = scale * 10 ** rng.uniform(-1, 1, (4, 5000))
    theta, crossed = rng.uniform(-7, 7, 5000), rng.integers(0, 2, 5000)
    solved = solve(
        linkage("four-bar"), ground=d, crank=a, coupler=b, rocker=c, theta=theta, crossed=crossed, omega=1
    )
    pin, joint = a * np.exp(1j * theta), plane(solved.outputs["B.position"])
    buildable = (abs(b - c) < abs(d - pin)) & (abs(d - pin) < b + c)
    assert set(solved.faults) == set(np.flatnonzero(~buildable))
    assert all("joint B cannot be assembled" in fault.say("en") for fault in solved.faults.values())
    assert np.isnan(joint[~buildable]).all()
    assert_allclose(
        [abs(joint - pin)[buildable], abs(joint - d)[buildable]], [b[buildable], c[buildable]], 1e-12
    )
    assert ((cross(d - pin, joint - pin) < 0) == crossed)[buildable].all()


def test_the_pump_keeps_its_digits_at_any_angle_and_size():
    rng = np.random.default_rng(8)
    theta = np.append(rng.uniform(-7, 7, 2000), np.radians([0, 180, 89.99, 90.01]))
    x = np.sign(np.cos(theta)) * 10 ** rng.uniform(-3, 2, len(theta))
    solved = solve(linkage("pump"), theta=theta, guide_x=x, omega=3, force_y=1)
    assert not solved.faults
    assert_allclose(solved.outputs["B.velocity"][1], 3 * x / np.cos(theta) ** 2, 1e-11)
    assert_allclose(solved.outputs["motor.effort"], -x / np.cos(theta) ** 2, 1e-11)


def angle_opposite(side, first, second):
    return np.arccos((first**2 + second**2 - side**2) / (2 * first * second))


def test_a_rockers_swing_and_time_ratio():
    g, out = drawn("four-bar", SIZE), solved_at("four-bar").outputs
    reaches = np.array([g["coupler"] - g["crank"], g["coupler"] + g["crank"]])
    folded, stretched = angle_opposite(reaches, g["ground"], g["rocker"])
    skew = abs(np.subtract(*angle_opposite(g["rocker"], g["ground"], reaches)))
    close(out["rocker.stroke"], stretched - folded, 1e-12)
    close(out["rocker.time_ratio"], (np.pi + skew) / (np.pi - skew), 1e-12)
    close(out["rocker.least"], np.where(g["crossed"], folded - np.pi, np.pi - stretched), 1e-12)
    assert np.isnan(out["crank.stroke"]).all()


def test_a_time_ratio_needs_one_maximum_in_a_turn():
    # The ram passes over the lever's pivot twice in a turn. Every 30°, some turns start on an extreme.
    theta = np.radians(np.arange(0, 360, 30))
    changes = """
        ground: {A: [0, 0], B: [0, 2]}
        links: {crank: {points: [B, P], length: 1}, lever: [A], block: [P], shoe: [R], ram: [R]}
        slides:
          lower: {link: block, along: lever}
          upper: {link: shoe, along: lever}
          way: {link: ram, through: [0, 5]}
        drivers: {motor: {link: crank, angle: theta}}"""
    out = solve(linkage("shaper", changes), theta=theta).outputs
    assert np.isnan(out["upper.time_ratio"]).all()
    close(out["upper.stroke"], 5 / np.cos(np.pi / 6) - 5, 1e-12)
    for part, ratio in ("way", 2), ("lever", 2), ("lower", 1):
        close(out[f"{part}.time_ratio"], ratio, 1e-9)


def test_a_driver_turns_fully_or_stops_at_its_dead_points():
    rng = np.random.default_rng(9)
    d, a, b, c = rng.uniform(1, 10, (4, 400))
    solved = solve(
        linkage("four-bar"), ground=d, crank=a, coupler=b, rocker=c, theta=rng.uniform(0, np.pi, 400)
    )
    good, out = np.isfinite(solved.outputs["crank.angle"]), solved.outputs
    passes_zero, passes_half_turn = abs(d - a) > abs(b - c), d + a < b + c
    assert (out["motor.turns_fully"] == (passes_zero & passes_half_turn))[good].all()
    with np.errstate(invalid="ignore"):
        low, high = angle_opposite(b - c, a, d), angle_opposite(b + c, a, d)
    expected = np.select([passes_zero, passes_half_turn], [2 * high, 2 * (np.pi - low)], high - low)
    assert_allclose(out["motor.stroke"][good], expected[good], atol=1e-11)


def test_a_parallelogram_is_followed_through_its_change_points():
    out = solve(
        linkage("four-bar"), ground=5, crank=2, coupler=5, rocker=2, theta=np.arange(1, 30) / 10
    ).outputs
    assert (out["motor.turns_fully"] == 1).all()
    close(out["coupler.stroke"], 0, 1e-6)


def test_a_motion_without_end_has_no_stroke():
    out = solved_at("pump").outputs
    assert np.isnan(out["guide.stroke"]).all()
    assert not out["motor.turns_fully"].any()


def test_the_end_of_a_lever_stops_its_crank():
    givens = {"centre_distance": 4, "crank_radius": 3, "lever_length": 5, "crank_angle": 2, "disc_speed": 1}
    out = solve(linkage("disc-and-lever"), **givens).outputs
    close([out["motor.least"], out["motor.most"]], [[np.pi / 2], [3 * np.pi / 2]], 1e-11)


def test_a_sweep_stays_on_its_branch():
    givens = {name: value[1] for name, value in drawn("four-bar", SIZE).items()}
    frames, turns_fully = sweep(solved_at("four-bar").model, 1, 36)
    afresh = solve(
        linkage("four-bar"), **givens | {"theta": givens["theta"] + np.radians(np.arange(0, 360, 10))}
    )
    assert turns_fully
    close(frames.point("P").acceleration, plane(afresh.outputs["P.acceleration"]), 1e-11)
