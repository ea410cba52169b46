"""Every linkage among the verified worked examples, to nine digits."""

import numpy as np
import pytest

from grader.machines.formula import Formula
from grader.notation.units import parse_unit
from tests.machines.linkages import as_values, linkage, plane, solve
from tests.worked import CASES

DISC = {
    "pin": "P1.position",
    "v_pin": "P1.velocity",
    "omega_lever": "lever.omega",
    "slide_velocity": "slot.velocity",
    "lever_relative_to_pin": "-slot.velocity",
    "v_tip": "P2.velocity",
    "tip_speed": "norm(P2.velocity)",
    "alpha_lever": "lever.alpha",
    "a_tip": "P2.acceleration",
}
SLIDER = {
    "rod_angle": "rod.angle",
    "x_slider": "guide.distance",
    "omega_rod": "rod.omega",
    "v_slider": "guide.velocity",
    "alpha_rod": "rod.alpha",
    "a_slider": "B.acceleration.x",
    "stroke": "guide.stroke",
}
POINTS = "x1: P1.position.x, y1: P1.position.y, x2: P2.position.x, y2: P2.position.y"


def si(quantity):
    unit = 1 if quantity["unit"] in ("SI", "boolean") else parse_unit(quantity["unit"]).factor
    return np.array(quantity["value"], float) * unit


def check(case, spec, routes, leaving=(), **more):
    """Each expected value of the case has a route, or is listed as not being the solver's business."""
    numbers = {name: si(quantity) for name, quantity in CASES[case]["given"].items()}
    givens = {
        name: plane(value) if value.shape == (2,) else value
        for name, value in numbers.items()
        if value.size < 3
    }
    solved = solve(spec, **givens | more)
    assert not solved.faults
    assert {*routes, *leaving} == set(CASES[case]["expect"])
    for name, route in routes.items():
        formula, expected = Formula.parse(route), si(CASES[case]["expect"][name])
        values = as_values(givens | more) | {
            n: solved.outputs[n] for n in formula.names if n in solved.outputs
        }
        floor = 1e-12 * (np.abs(expected).max() or 1)
        assert formula(values)[..., 0] == pytest.approx(expected, rel=1e-10, abs=floor), name


def test_pump_kinematics():
    routes = {
        "slide_distance": "slot.distance",
        "y_A": "A.position.y",
        "v_A2": "slot.transport_velocity",
        "slide_velocity": "slot.velocity",
        "slide_velocity_vector": "slot.relative_velocity",
        "v_B": "B.velocity",
        "a_A2": "slot.transport_acceleration",
        "a_coriolis": "slot.coriolis",
        "slide_acceleration": "slot.acceleration",
        "a_B": "B.acceleration",
        "instant_centre_24": "centre.lever.rod",
        "instant_centre_distance": "norm(centre.rod.lever)",
        "speed_ratio_B_to_A2": "norm(B.velocity) / norm(slot.transport_velocity)",
    }
    check("pump-slotted-lever-kinematics", linkage("pump"), routes)


def test_pump_forces():
    routes = {
        "block_force_magnitude": "norm(slot.force)",
        "force_on_rod_from_block": "A.force.rod",
        "guide_force_x": "guide.force.x",
        "pivot_force_magnitude": "norm(O.force.lever)",
        "torque": "motor.effort",
        "torque_si": "motor.effort",
    }
    check("pump-equilibrium-torque", linkage("pump"), routes)


def test_open_chain():
    vectors = {"v_A": "A.velocity", "v_B": "B.velocity", "a_A": "A.acceleration", "a_B": "B.acceleration"}
    routes = {name: f"[{output}.x, {output}.y, 0]" for name, output in vectors.items()}
    check(
        "two-link-thumb-planar",
        linkage("thumb"),
        routes | {"omega_AB": "second.omega", "alpha_AB": "second.alpha"},
    )


def test_two_driven_sliders():
    routes = {"mobility": "count.mobility", "v2": "P2.velocity", "a2": "P2.acceleration"}
    routes |= {f"{rate}_{bar}": f"bar{bar}.{rate}" for rate in ("omega", "alpha") for bar in ("12", "32")}
    check("double-slider-two-bars", linkage("double-slider"), routes)


def test_disc_and_lever():
    check("disc-and-slotted-lever", linkage("disc-and-lever"), DISC | {"lever_angle": "lever.angle"})


def test_placed_by_one_link_and_driven_by_another():
    changes = """
        drivers: {motor: {link: disc, speed: disc_speed}}
        placed_by: [{link: lever, angle: lever_angle}]
        branch: {P1: {ahead_of: C, along: [O, P2]}}"""
    routes = DISC | {"crank_angle": "disc.direction"}
    check("disc-and-slotted-lever-by-lever-angle", linkage("disc-and-lever", changes), routes)


def test_two_sliders_on_a_bar():
    routes = {
        "y_A": "equations.q[1]",
        "x_B": "floor.distance",
        "jacobian": "equations.jacobian",
        "theta_dot": "equations.q_dot[3]",
        "v_B": "B.velocity.x",
        "jacobian_dot": "equations.jacobian_dot",
        "jacobian_dot_times_q_dot": "matmul(equations.jacobian_dot, equations.q_dot)",
        "a_B": "floor.acceleration",
        "theta_ddot": "equations.q_ddot[3]",
        "omega_bar_ccw": "bar.omega",
    }
    check("two-sliders-on-a-bar", linkage("ladder"), routes)


def test_relative_angle_driver():
    changes = f"""
        drivers:
          motor: {{link: first, relative_to: second, speed: phi_dot, angle: direction(p1) - direction(p2-p1)}}
        equations:
          coordinates: {{{POINTS}, phi: first.angle - second.angle}}
          constraints:
            - x1^2 + y1^2 - 25
            - (x2 - x1)^2 + (y2 - y1)^2 - 17
            - (x2 - B.x)^2 + y2^2 - 25
            - x1*(x2 - x1) + y1*(y2 - y1) - 5*sqrt(17)*cos(phi)"""
    routes = {
        "phi": "equations.q[5]",
        "jacobian": "equations.jacobian",
        "v1": "P1.velocity",
        "v2": "P2.velocity",
    }
    routes |= {"omega_A1": "first.omega", "omega_12": "second.omega", "omega_B2": "third.omega"}
    check("four-bar-driven-at-coupler-joint", linkage("by-points", changes), routes)


def test_cylinder():
    routes = {"v1": "P1.velocity", "v2": "P2.velocity", "omega_A1": "first.omega", "omega_12": "second.omega"}
    check("four-bar-with-linear-actuator", linkage("by-points"), routes | {"omega_B2": "third.omega"})


def test_quick_return():
    routes = {f"p{n}": f"P{n}.position" for n in (1, 2, 3)} | {
        "jacobian": "equations.jacobian",
        "jacobian_rank": "equations.rank",
        "omega_lever": "lever.omega",
        "v_ram": "way.velocity",
        "a_ram": "way.acceleration",
        "time_ratio": "way.time_ratio",
        "stroke": "way.stroke",
    }
    check("quick-return-jacobian", linkage("quick-return"), routes)


def test_newton_step():
    changes = """
        equations:
          coordinates: {x1: A.position.x, y1: A.position.y, x2: B.position.x, y2: B.position.y}
          constraints:
            - x1^2 + y1^2 - crank^2
            - (x2 - x1)^2 + (y2 - y1)^2 - coupler^2
            - (x2 - ground)^2 + y2^2 - rocker^2
            - x1 - crank*cos(theta)
          guess: [1.5, 1, 8, 4]"""
    row = "[{j}[{n}, 3], {j}[{n}, 4], {j}[{n}, 3]*{q}[3] + {j}[{n}, 4]*{q}[4]]"
    rows = [row.format(j="equations.jacobian_at_guess", q="equations.first_iterate", n=n) for n in (2, 3)]
    routes = {name: f"equations.{name}" for name in ("residual", "first_iterate", "converged")}
    check("four-bar-newton-step", linkage("four-bar", changes), routes | {"step_equations": rows})


@pytest.mark.parametrize("g", ["g", "g_alternative"])
def test_mass_matrix(g):
    changes = f"""
        links:
          crank:
            {{points: [O, A], length: pin_radius, mass: disc_mass,
             centre_of_mass: [0, 0], inertia: disc_mass*disc_radius^2/2}}
          rod: {{points: [A, B], length: 0.2, mass: rod_mass}}
          slider: [B]
        gravity: {g}
        equations: {{coordinates: {{x1: A.position.x, y1: A.position.y, x2: B.position.x}}}}"""
    forces = ["generalised_force", "generalised_force_alternative_g"][:: 1 if g == "g" else -1]
    routes = {"disc_element": "crank.mass_matrix", "rod_element": "rod.mass_matrix"}
    routes |= {"mass_matrix": "equations.mass_matrix", forces[0]: "equations.generalised_force"}
    check("slider-crank-mass-matrix", linkage("slider-crank", changes), routes, forces[1:], theta=1)


@pytest.mark.parametrize("case", ["offset-slider-crank-a", "offset-slider-crank-b"])
def test_offset_slider_crank(case):
    check(case, linkage("slider-crank"), SLIDER)


def test_slider_crank_forces():
    routes = {"torque": "motor.effort", "guide_force_y": "guide.force.y"}
    routes["rod_force"] = "dot(A.force.rod, polar(1, rod.angle))"
    check("slider-crank-virtual-work", linkage("slider-crank"), routes)


def test_exact_piston_motion():
    routes = {
        "x_exact": "guide.most - guide.distance",
        "v_exact": "-guide.velocity",
        "a_exact": "-guide.acceleration",
    }
    series = ["x_series", "v_series", "a_series", "root_series_coefficients"]
    check("slider-crank-series-vs-exact", linkage("slider-crank"), routes, series)


def test_radial_engine():
    others = range(1, 5)
    knuckles = ", ".join(f"K{n}: 'polar(0.6, {72 * n}°)'" for n in others)
    links = "".join(f", rod{n}: {{points: [K{n}, P{n}], length: 3.4}}" for n in others)
    links += "".join(f", piston{n}: [P{n}]" for n in range(5))
    slides = ", ".join(f"bore{n}: {{link: piston{n}, angle: {72 * n}°, least: 0}}" for n in range(5))
    changes = f"""
        ground: {{O: [0, 0]}}
        links: {{crank: {{points: [O, A], length: 1}},
                master: {{points: [A, P0], length: 4, carries: {{{knuckles}}}}}{links}}}
        slides: {{{slides}}}
        drivers: {{motor: {{link: crank, angle: 20°}}}}"""
    routes = {"moving_links": "count.links - 1", "lower_pairs": "count.pairs"}
    for count in "count.gruebler", "count.mobility", "equations.coordinates - equations.rank":
        check("radial-engine-mobility", linkage("radial", changes), routes | {"mobility": count})


def test_ladder_centrodes():
    changes = """
        links: {top: [A], bar: {points: [B], carries: {A: [0, length]}}, foot: [B]}
        drivers: {fall: {link: bar, angle: angle, speed: angle_rate}}
        placed_by: []
        equations: {coordinates: {a: bar.angle}}"""
    routes = {
        "centre_fixed": "centre.bar.ground",
        "centre_body": "bar.centre_in_own_axes",
        "pole_speed": "norm(bar.pole_velocity)",
        "fixed_centrode_radius": "norm(centre.bar.ground)",
        "moving_centrode_radius": "norm(bar.centre_in_own_axes - [0, length/2])",
    }
    check(
        "ladder-centrodes",
        linkage("ladder", changes),
        routes,
        ["fixed_centrode_centre", "moving_centrode_centre"],
    )


def test_free_body():
    changes = """
        links: {across: [S], up: [R], body: {points: [R], carries: {P: point}}}
        slides: {level: {link: across}, upright: {link: up, along: across, angle: 90°, two_sided: true}}
        drivers:
          first: {slide: level, distance: 0, speed: v_ref.x, acceleration: a_ref.x}
          second: {slide: upright, distance: 0, speed: v_ref.y, acceleration: a_ref.y}
          third: {link: body, angle: 0, speed: omega, acceleration: alpha}"""
    routes = {
        "velocity_centre": "centre.body.ground",
        "acceleration_centre": "body.acceleration_centre",
        "a_point": "P.acceleration",
        "lag_angle": "abs(direction(P.acceleration) - direction(body.acceleration_centre - P.position))",
    }
    check("acceleration-centre", linkage("free", changes), routes)


def test_four_bar():
    routes = {
        "centre_count": "count.centres",
        "A": "A.position",
        "B": "B.position",
        "centre_13": "centre.ground.coupler",
        "centre_24": "centre.crank.rocker",
        "v_B": "B.velocity",
        "a_B": "B.acceleration",
        "a_A_magnitude": "norm(A.acceleration)",
        "torque_ratio": "1 / abs(motor.effort)",
        "transmission_angle": "rocker.angle - coupler.angle",
        "crank_turns_fully": "motor.turns_fully",
    }
    routes |= {
        f"{rate}_{link}": f"{link}.{rate}" for rate in ("omega", "alpha") for link in ("coupler", "rocker")
    }
    check("four-bar-instant-centres", linkage("four-bar"), routes)


def test_carousel_horse_relative_to_its_platform():
    changes = """
        ground: {B: [0, 0]}
        links:
          crank: {points: [B, A], length: sqrt(3)*R}
          rod: {points: [A, C], length: R, carries: {D: [R/3, 0]}}
          horse: [C]
        slides: {pole: {link: horse, angle: 90°}}
        drivers: {motor: {link: crank, angle: -60°, speed: -omega0}}
        branch: {C: {below: A}}"""
    routes = {
        f"{rate[0]}_{point}": f"[0, {point}.{rate}.x, {point}.{rate}.y]"
        for rate in ("velocity", "acceleration")
        for point in "ACD"
    } | {"omega_rod": "rod.omega", "alpha_rod": "rod.alpha"}
    check(
        "carousel-horse-consistent", linkage("horse", changes), routes, ["v_D_abs", "a_coriolis", "a_D_abs"]
    )
