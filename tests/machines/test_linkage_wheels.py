"""Rolling, gears, springs and the equation of motion, against finite differences, energy and sympy's mechanics."""

from functools import cache

import numpy as np
import pytest
import sympy as sp
from numpy.testing import assert_allclose
from pydantic import ValidationError
from sympy.physics import mechanics as me

from grader.machines.linkage.solver.model import Turn, cross, dot, unit
from grader.workflows.analyze.report import analyze
from tests.helpers import ROOT, run
from tests.machines.linkages import WHEELS, linkage, plane, solve

Q, W, A = np.random.default_rng(1).uniform((0.6, -4, -9), (1.2, 4, 9), (5, 3)).T
STEP = 1e-5
PENDULUM = """
ground: {O: [0, 0]}
links: {bar: {points: [O, A], length: 0.6, mass: 2}}
gravity: 9.81
"""


@cache
def solved_at(name, time=0.0):
    solved = solve(linkage(name), q=Q + W * time + A * time**2 / 2, w=W + A * time, a=A)
    assert not solved.faults
    return solved


def close(actual, expected, share=1e-9):
    assert np.isfinite(actual).all()
    assert_allclose(actual, expected, rtol=0, atol=share * max(1, np.abs(expected).max()))


def rate(name, output):
    return (solved_at(name, STEP).outputs[output] - solved_at(name, -STEP).outputs[output]) / (2 * STEP)


def under_effort(name, more=""):
    link = WHEELS[name]["drivers"]["motor"]["link"]
    return linkage(name, f"drivers: {{motor: {{link: {link}, angle: q, speed: w, effort: T{more}}}}}")


@pytest.mark.parametrize("name", WHEELS)
def test_rates_agree_with_finite_differences_and_no_rim_slips(name):
    out, motion = solved_at(name).outputs, solved_at(name).model
    rates = {"position": "velocity", "distance": "velocity", "velocity": "acceleration", "length": "rate"}
    for output in out:
        part, _, quantity = output.rpartition(".")
        if derivative := (rates | {"angle": "omega", "omega": "alpha", "twist": "rate"}).get(quantity):
            close(rate(name, output), out[f"{part}.{derivative}"], 1e-7)
    for contact, pair in motion.graph.contacts.items():
        at = plane(out[f"{contact}.point"])
        close(motion.carried(pair.link, at).velocity, motion.carried(pair.on, at).velocity)
        close(plane(out[f"centre.{pair.link}.{pair.on}"]), at)
    assert (out["count.mobility"] == out["count.gruebler"]).all()


@pytest.mark.parametrize("name", WHEELS)
def test_every_link_obeys_newton_and_euler(name):
    out, motion = solved_at(name).outputs, solved_at(name).model
    model, graph = motion.linkage, motion.graph

    def at(point):
        return plane(out[f"{point}.position"])

    for link in graph.moving_links:
        acting = [(at(load.point), load.force, load.torque) for load in model.loads if load.link == link]
        acting += [
            (at(p), plane(out[key]), 0) for p in model.links[link] if (key := f"{p}.force.{link}") in out
        ]
        for slide, (slider, point, guide) in graph.pairs.items():
            sign = (link == slider) - (link == guide)
            acting.append((at(point), sign * plane(out[f"{slide}.force"]), sign * out[f"{slide}.moment"]))
        for contact, pair in graph.contacts.items():
            sign = (link == pair.link) - (link == pair.on)
            acting.append((plane(out[f"{contact}.point"]), sign * plane(out[f"{contact}.force"]), 0))
            if model.drivers["motor"].coordinate == Turn(contact):
                push = 1j * out["motor.effort"] / (at(pair.centre) - at(pair.on_centre)).conj()
                acting.append((at(pair.centre if sign > 0 else pair.on_centre), sign * push, 0))
        torque = sum(
            out[f"{own}.effort"] for own, driver in model.drivers.items() if driver.coordinate == Turn(link)
        )
        torque += sum(
            out[f"{own}.torque"] for own, spring in model.springs.items() if spring.ends == Turn(link)
        )
        if body := model.masses.get(link):
            centre = motion.carried(link, motion.place(link, body.centre))
            inertia = -body.mass * (centre.acceleration + 1j * model.gravity)
            acting.append((centre.position, inertia, -body.inertia * out[f"{link}.alpha"]))
        close(sum(force for _, force, _ in acting), 0)
        close(torque + sum(cross(place, force) + couple for place, force, couple in acting), 0)


@pytest.mark.parametrize("name", WHEELS)
def test_the_power_put_in_is_the_rate_of_change_of_the_energy(name):
    out, motion = solved_at(name).outputs, solved_at(name).model
    model = motion.linkage
    power = sum(out[f"{own}.effort"] * driver.speed for own, driver in model.drivers.items())
    power -= sum(out[f"{own}.power"] for own, spring in model.springs.items() if spring.is_damper)
    for load in model.loads:
        power += dot(load.force, motion.point(load.point).velocity) + load.torque * out[f"{load.link}.omega"]
    close(rate(name, "energy.kinetic") + rate(name, "energy.potential"), power, 1e-7)
    if len(model.drivers) == 1:
        _, speed, acceleration = motion.coordinate(model.drivers["motor"].coordinate)
        inertia, slope, force, damping, stiffness = (
            out[f"motor.reduced_{term}"]
            for term in ("inertia", "inertia_slope", "force", "damping", "stiffness")
        )
        close(inertia * acceleration + slope * speed**2 / 2, out["motor.effort"] + force)
        close(rate(name, "motor.reduced_inertia"), slope * speed, 1e-7)
        change = -stiffness * speed - damping * acceleration - rate(name, "motor.reduced_damping") * speed
        close(rate(name, "motor.reduced_force"), change, 1e-7)


@pytest.mark.parametrize("name", ["disc-under-bar", "bowl", "epicyclic", "doubler", "swinging-rack"])
def test_the_written_constraints_hold_and_leave_one_freedom(name):
    from grader.machines.linkage.equations import automatic_equations

    equations, out = automatic_equations(solved_at(name).model), solved_at(name).outputs
    close(equations.residual(), 0)
    close(np.einsum("ijn,jn->in", out["equations.jacobian"], out["equations.q_dot"]), 0)
    assert (out["equations.coordinates"] - out["equations.rank"] == 1).all()


def test_teeth_push_apart_at_their_pressure_angle():
    out = solve(linkage("epicyclic"), q=0.4, w=0, a=0).outputs
    # The sun's torque reaches its teeth at 60 mm.
    close(np.abs(out["inner.tangential_force"]), np.abs(out["motor.effort"]) / 0.06)
    for mesh, angle, way in ("inner", 20, 1), ("outer", 25, -1):
        apart = way * dot(plane(out[f"{mesh}.force"]), unit(out["arm.angle"]))
        close(apart, np.abs(out[f"{mesh}.tangential_force"]) * np.tan(np.radians(angle)))
    close(solved_at("epicyclic").outputs["arm.omega"], W * 60 / (60 + 140))


def test_a_disc_rolls_down_a_slope_at_two_thirds_of_a_block():
    spec = linkage(
        "",
        """
        links: {disc: {points: [C], radius: 0.2, mass: 3}}
        rolling: {slope: {link: disc, angle: q}}
        drivers: {fall: {slide: slope, effort: 0, until: -2}}
        gravity: 9.81
        """,
    )
    out = solve(spec, q=Q).outputs
    close(out["fall.acceleration"], -2 / 3 * 9.81 * np.sin(Q))
    close(out["slope.friction_needed"], np.tan(Q) / 3)
    close(out["fall.final_speed"], -np.sqrt(4 / 3 * 9.81 * 2 * np.sin(Q)))
    close(out["disc.angle"], 0)


def test_the_speed_after_a_stroke_is_that_of_the_motion_stepped_in_time():
    spec, torque, steps = under_effort("disc-on-floor"), 14, 10

    def slope(state):
        out = solve(spec, q=state[0], w=state[1], T=torque).outputs
        return np.array([state[1], out["motor.acceleration"], out["shock.power"]])

    state = start = np.array([Q, np.abs(W) * [0, 1, 1, 1, 1], 0 * Q])
    for _ in range(steps):
        slopes = [slope(state)]
        for share in 0.5, 0.5, 1:
            slopes.append(slope(state + share * 0.2 / steps * slopes[-1]))
        state = state + 0.2 / steps * np.average(slopes, axis=0, weights=[1, 2, 2, 1])
    before, after = (solve(spec, q=q, w=w, T=torque).outputs for q, w, _ in (start, state))
    gained = sum(after[name] - before[name] for name in ("energy.kinetic", "energy.potential"))
    close(gained + state[2], torque * (state[0] - Q), 1e-3)
    until = solve(under_effort("disc-on-floor", ", until: end"), q=Q, w=start[1], T=torque, end=state[0])
    close(until.outputs["motor.final_speed"], state[1], 2e-4)


def test_a_pendulum_comes_to_rest_below_and_cannot_swing_above_its_start():
    spec = linkage("", PENDULUM + "drivers: {swing: {link: bar, angle: q, effort: T, until: end}}")
    out = solve(spec, q=[0, 0, 2, 0], T=[0, 0, 0, 3], end=[-np.pi / 2, -3.3, 4, 0.1]).outputs
    fall = np.array([1, np.nan, np.sin(2) - np.sin(4), np.nan])
    assert_allclose(out["swing.final_speed"], [-1, 1, 1, 1] * np.sqrt(3 * 9.81 * fall / 0.6), rtol=1e-10)
    close(out["swing.equilibrium"], [-np.pi / 2, -np.pi / 2, 1.5 * np.pi, -np.arccos(3 / (2 * 9.81 * 0.3))])


def test_a_torsion_spring_counts_the_turns_that_are_stated():
    wound = (
        PENDULUM + "drivers: {turn: {link: bar, angle: 7}}\nsprings: {hinge: {link: bar, stiffness: 2, %s}}"
    )
    close(solve(linkage("", wound % "free_angle: 0.5")).outputs["hinge.torque"], -13)
    close(solve(linkage("", wound % "twist: -8")).outputs["hinge.energy"], 64)
    spec = linkage("planet", "springs: {hinge: {link: rod, stiffness: 2, free_angle: 360°}}")
    out = solve(spec, q=Q, w=0, a=0).outputs
    close(out["hinge.twist"], out["rod.angle"])


class Multibody:
    """Rigid bodies in sympy's mechanics, each with three coordinates, joined by making velocities equal."""

    def __init__(self, solved):
        self.out, self.frame, self.origin = solved.outputs, me.ReferenceFrame("N"), me.Point("N0")
        self.origin.set_vel(self.frame, 0)
        self.bodies, self.q, self.now, self.constraints, self.loads = {}, [], {}, [], []

    def body(self, link, mass, inertia, centre, velocity):
        x, y, angle = q = me.dynamicsymbols(f"x_{link} y_{link} t_{link}")
        own = self.frame.orientnew(link, "Axis", (angle, self.frame.z))
        point = self.origin.locatenew(link, x * self.frame.x + y * self.frame.y)
        point.set_vel(self.frame, point.pos_from(self.origin).dt(self.frame))
        self.bodies[link] = me.RigidBody(link, point, own, mass, (me.inertia(own, 0, 0, inertia), point))
        self.loads.append((point, -9.81 * mass * self.frame.y))
        self.q += q
        values = [*centre, self.out[f"{link}.angle"]], [*velocity, self.out[f"{link}.omega"]]
        for symbol, value, speed in zip(q, *values, strict=True):
            self.now |= {symbol.diff(): speed[0], symbol: value[0]}

    def place(self, link, along=0):
        body = self.bodies[link]
        return body.masscenter.pos_from(self.origin) + along * body.frame.x

    def join(self, first, second, place):
        """The two bodies' points at this place have one velocity."""
        gap = me.Vector(0)
        for link, sign in (first, 1), (second, -1):
            if body := self.bodies.get(link):
                spin = body.frame.ang_vel_in(self.frame).cross(place - self.place(link))
                gap += sign * (body.masscenter.vel(self.frame) + spin)
        return [gap.dot(self.frame.x), gap.dot(self.frame.y)]

    def accelerations(self):
        lagrangian = me.Lagrangian(self.frame, *self.bodies.values())
        method = me.LagrangesMethod(
            lagrangian, self.q, self.loads, frame=self.frame, nonhol_coneqs=self.constraints
        )
        method.form_lagranges_equations()
        masses, forcing = (
            np.array(me.msubs(m, self.now), float) for m in (method.mass_matrix_full, method.forcing_full)
        )
        found = np.linalg.solve(masses, forcing)[len(self.q) : 2 * len(self.q), 0]
        return dict(zip(self.bodies, found[2::3], strict=True))


def test_a_planet_and_its_piston_accelerate_as_in_sympy():
    solved = solve(under_effort("planet"), q=0.9, w=3, T=6)
    out, system = solved.outputs, Multibody(solved)
    for link, mass, inertia, ends in (
        ("arm", 1, 0.15**2 / 12, "OC"),
        ("planet", 2, 0.05**2, "CC"),
        ("rod", 1, 0.45**2 / 12, "AB"),
        ("piston", 1, 0, "BB"),
    ):
        system.body(
            link,
            mass,
            inertia,
            *(sum(out[f"{p}.{key}"] for p in ends) / 2 for key in ("position", "velocity")),
        )
    frame, arm, piston = system.frame, system.bodies["arm"].frame, system.bodies["piston"]
    x, y = system.join("planet", None, 0.1 * arm.x)
    system.constraints = [
        *system.join("arm", None, system.place("arm", -0.075)),
        *system.join("arm", "planet", system.place("planet")),
        *system.join("planet", "rod", system.place("planet", 0.04)),
        *system.join("rod", "piston", system.place("piston")),
        *(each.diff() for each in system.q[-2:]),
        x * arm.y.dot(frame.x) + y * arm.y.dot(frame.y),
    ]
    system.loads += [(arm, 6 * frame.z), (piston.masscenter, -80 * frame.x)]
    for link, alpha in system.accelerations().items():
        close(out[f"{link}.alpha"], alpha)


def test_a_hoop_on_a_peg_has_two_freedoms_and_accelerates_as_in_sympy():
    drivers = (
        "{motor: {link: peg_rim, angle: -1, speed: 2, effort: 0}, spin: {link: peg, speed: -5, effort: 0.3}}"
    )
    solved = solve(linkage("hoop", f"drivers: {drivers}"))
    out, system = solved.outputs, Multibody(solved)
    system.body("peg", 1, 0.05**2 / 2, out["O.position"], out["O.velocity"])
    system.body("hoop", 2, 0.08, out["C.position"], out["C.velocity"])
    touch = -system.place("hoop") * sp.Rational(50, 150)
    system.constraints = [*system.join("peg", None, system.place("peg")), *system.join("hoop", "peg", touch)]
    system.loads.append((system.bodies["peg"].frame, 0.3 * system.frame.z))
    for link, alpha in system.accelerations().items():
        close(out[f"{link}.alpha"], alpha)


def test_limit_positions_are_where_the_crank_and_the_rod_fall_in_line():
    out = solve(linkage("four-bar"), ground=9, crank=2, coupler=8, rocker=6, theta=1).outputs
    for end, reach, fold in ("least", 10, 0), ("most", 6, np.pi):
        bearing = np.arccos((81 + reach**2 - 36) / (18 * reach))
        close(plane(out[f"rocker.at_{end}.B"]), reach * unit(bearing))
        close(out[f"rocker.at_{end}.coupler"], bearing)
        close(out[f"rocker.at_{end}.crank"], bearing - fold)


def test_a_geared_cycle_lasts_until_the_links_are_back():
    out, offset = solved_at("geared-crank").outputs, 0.03
    close(out["bore.stroke"], np.sqrt(0.37**2 - offset**2) - np.sqrt(0.23**2 - offset**2))
    lag = np.arcsin(offset / 0.23) - np.arcsin(offset / 0.37)
    close(out["bore.time_ratio"], (np.pi + lag) / (np.pi - lag))
    # The gear turns 2/5 as far as the pinion, the other way, from 1 rad.
    close(out["bore.driver_at_most"], 2.5 * (1 + np.arcsin(offset / 0.37)))
    assert np.isnan(out["wheel.stroke"]).all() and out["motor.turns_fully"].all()


def test_analyze_lists_every_turning_point_of_a_planet_that_needs_two_turns():
    (report,) = analyze(ROOT / "docs/examples/geared-linkage.yaml", "en")
    arm = np.linspace(0, 4 * np.pi, 40001)
    pin = 0.15 * unit(arm) + 0.04 * unit(np.radians(20) + 2.5 * (arm - np.radians(60)))
    piston = pin.real + np.sqrt(0.4**2 - pin.imag**2)
    turns = np.flatnonzero(np.diff(np.sign(np.diff(piston)))) + 1
    listed = [limit for limit in report.as_json()["limits"] if "bore" in limit["events"]]
    close([limit["driver"] for limit in listed], arm[turns], 1e-4)
    close([limit["pose"]["bore"] for limit in listed], piston[turns], 1e-7)


@pytest.mark.parametrize("name", ["rolling-disc", "geared-linkage"])
def test_the_page_of_an_example_has_its_tables_and_a_clean_figure(name, tmp_path):
    said = run("analyze", ROOT / f"docs/examples/{name}.yaml", "--figure", tmp_path / "page.html")
    page = (tmp_path / "page.html").read_text("utf-8")
    assert (
        "Contacts without slip" in page and "Limit positions and dead points" in page and "<animate" in page
    )
    assert "nan" not in page.split("<body")[1].replace("dominant", "") and not said.stderr


@pytest.mark.parametrize(
    ("name", "changes", "said"),
    [
        ("rim-pin", "rolling: {floor: {link: disc}}", "does not say how a wheel is turned"),
        ("rim-pin", "placed_by: [{link: disc, angle: 0}]", "stated more than once"),
        ("rim-pin", "rolling: {floor: {link: disc, on: flor}}", '"flor" is not another link'),
        ("rim-pin", "rolling: {floor: {link: rod}}", "give its `radius`"),
        ("rim-pin", "rolling: {floor: {link: disc, inside: true, angle: 1}}", "for a straight track"),
        ("rim-pin", "rolling: {}\ngears: {floor: {link: disc}}", "no slide guides ground past C"),
        ("rim-pin", "springs: {floor: {between: [O, C], stiffness: 1, stretch: 0}}", "names two parts"),
        ("rim-pin", "springs: {coil: {between: [O, C], stiffness: 1}}", "free_length, stretch"),
        (
            "planet",
            "gears: {}\nrolling: {mesh: {link: planet, on_centre: O, on_radius: 0.1}}",
            "list it under `gears`",
        ),
        ("planet", "gears: {mesh: {link: planet, teeth: [1, 2]}}", "give its `on_centre`"),
        ("four-bar", "drivers: {motor: {link: crank, angle: 1, effort: 2}}", "some link has a `mass`"),
    ],
)
def test_a_slip_in_the_file_is_named_with_its_fix(name, changes, said):
    with pytest.raises(ValidationError, match=said):
        linkage(name, changes)


@pytest.mark.parametrize(
    ("name", "changes", "good", "bad", "said"),
    [
        (
            "planet",
            "gears: {mesh: {link: planet, on_centre: O, on_radius: v, phase: 0}}",
            0.1,
            0.12,
            "do not touch",
        ),
        ("rack", "ground: {O: [0, 0], Q: [0.6, v]}", 0.08, 0.09, "does not touch its rack"),
        ("rack", "gears: {mesh: {link: pinion, on: rack, angle: v}}", 0, 0.1, "must be parallel"),
        (
            "rack",
            "springs: {coil: {between: [Q, A], stiffness: 1, stretch: v}}",
            0.1,
            2,
            "more than its whole length",
        ),
        (
            "rack",
            "links: {crank: {points: [O, A], length: 0.1}, rod: {points: [A, B], length: 0.35}, rack: [B],"
            " pinion: {points: [Q], inertia: 1}}\ndrivers: {motor: {link: crank, angle: v, effort: 1}}",
            1,
            0,
            "no mass resists",
        ),
    ],
)
def test_an_impossible_variant_does_not_spoil_the_others(name, changes, good, bad, said):
    solved = solve(linkage(name, changes), v=[good, bad], q=0.9, w=1, a=0)
    assert list(solved.faults) == [1] and said in solved.faults[1].say("en")
    assert np.isfinite(solved.outputs["A.acceleration"][:, 0]).all()
